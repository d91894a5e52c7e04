"""What piles lose by standing close together: four efficiencies, block failure and spacing."""

import kaidah_piles.provisions as code
from kaidah import RECALLED, Calc, Text
from kaidah.maths import (
    Expr,
    Force,
    Length,
    Number,
    Stress,
    atan,
    cases,
    constant,
    cos,
    deg,
    largest,
    m,
    maximum,
    minimum,
    mm,
    not_covered,
    otherwise,
    pi,
    sin,
    smallest,
    sqrt,
    stack,
    total,
    when,
)
from kaidah_materials.clay import bearing_factor
from kaidah_piles.editions import (
    BLOCK,
    CONVERSE,
    COURSE,
    FELD,
    LOS_ANGELES,
    LYTHOS,
    PRACTICE,
    SEILER,
    SNI_8460,
)
from kaidah_piles.provisions import Layout, Outline

_TOO_CLOSE = Text(
    "Seiler-Keeney gives no efficiency at so small a spacing: choose another `method`",
    "Seiler-Keeney tidak berlaku untuk jarak sekecil ini: pilih `method` lain",
)


@CONVERSE.clause("", answers=code.converse_labarre, basis=LYTHOS)
def converse_labarre(calc: Calc, at: Layout, r: Number, c: Number, s: Length) -> Number:
    theta = calc.step("theta", atan(at.pile.D / s), unit="deg")
    return calc.step("eta_CL", 1 - theta / deg * ((c - 1) * r + (r - 1) * c) / (90 * r * c))


@LOS_ANGELES.clause("", answers=code.los_angeles, basis=LYTHOS)
def los_angeles(calc: Calc, at: Layout, r: Number, c: Number, s: Length) -> Number:
    pairs = r * (c - 1) + c * (r - 1) + sqrt(2) * (r - 1) * (c - 1)
    return calc.step("eta_LA", 1 - at.pile.D * pairs / (pi * s * r * c))


@SEILER.clause("", answers=code.seiler_keeney, basis=LYTHOS)
def seiler_keeney(calc: Calc, at: Layout, r: Number, c: Number, s: Length) -> Number:
    g = calc.step("g_SK", 36 * (s / m) / (75 * (s / m) ** 2 - 7))
    eta = calc.step("eta_0", 1 - g * (r + c - 2) / (r + c - 1) + 0.3 / (r + c))
    valid = when((g > 0) & (eta > 0), minimum(eta, 1))
    return calc.step("eta_SK", cases(valid, otherwise(not_covered(_TOO_CLOSE))))


@FELD.clause("", answers=code.feld, basis=LYTHOS)
def feld(calc: Calc, at: Layout, r: Number, c: Number, s: Length) -> Number:
    if at.gaps:
        # Far enough to reach a diagonal neighbour, but not the second pile in a line.
        near = (when(gap <= 1.9 * smallest(gap), 1) for gap in at.gaps)
        each = stack(total(cases(x, otherwise(0), jump="neighbours are counted")) for x in near)
        count = total(calc.step("neighbours", each))
    else:
        count = 2 * (r * (c - 1) + c * (r - 1)) + 4 * (r - 1) * (c - 1)
    return calc.step("eta_Feld", 1 - calc.step("n_adjacent", count) / (16 * constant(at.n)))


@SNI_8460.clause("9.7.1", answers=code.least_spacing, basis=RECALLED)
def least_spacing(calc: Calc, pile: Outline) -> Length:
    return calc.step("s_min", pile.perimeter if pile.square else 2.5 * pile.D)


def _extent(items: Expr) -> Expr:
    return largest(items) - smallest(items)


def _hull(calc: Calc, at: Layout, s: Expr) -> tuple[Expr, Expr, Expr]:
    """Widths, and lower bounds on the perimeter (Cauchy) and area (Oler) around listed piles."""
    angles = [k * deg for k in range(0, 180, 30)]
    widths = calc.step("w", stack(_extent(at.x * cos(a) + at.y * sin(a)) for a in angles))
    around = calc.step("p_centres", 2 * sin(15 * deg) * total(widths), unit="m")
    inside = sqrt(3) / 2 * s**2 * maximum(at.n - 1 - around / (2 * s * cos(15 * deg)), 0)
    D = at.pile.D
    return widths + D, around + pi * D, inside + around * D / 2 + pi * D**2 / 4


def skempton(calc: Calc, B: Expr, L: Expr, depth: Expr) -> Expr:
    """The bearing factor of clay under a buried rectangle."""
    return calc.step("Nc", bearing_factor(B, L, depth))


@BLOCK.clause("", answers=code.block, basis=LYTHOS)
def block(calc: Calc, at: Layout, s: Length, length: Length, su: Stress, su_tip: Stress) -> Force:
    if at.gaps:
        sides, perimeter, area = _hull(calc, at, s)
    else:
        sides = stack([_extent(at.x), _extent(at.y)]) + at.pile.D
    sides = calc.step("sides", sides, unit="m")
    B, L = calc.step("B_g", smallest(sides), unit="m"), calc.step("L_g", largest(sides), unit="m")
    if not at.gaps:
        perimeter, area = 2 * (B + L), B * L
    Nc = skempton(calc, B, L, length)
    perimeter, area = calc.step("p_g", perimeter, unit="m"), calc.step("A_g", area, unit="m2")
    return calc.step("Qu_block", perimeter * length * su + area * Nc * su_tip)


@PRACTICE.clause("", answers=code.largest_settlement, basis=COURSE)
def largest_settlement(calc: Calc) -> Length:
    return 150 * mm
