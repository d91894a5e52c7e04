"""The p-y curves of sand and clay, and a pile that bends against them."""

from functools import partial, reduce
from operator import add

import kaidah_piles.provisions as code
from kaidah import RECALLED, Calc, Text
from kaidah.maths import (
    Angle,
    Expr,
    ForcePerLength,
    Length,
    Number,
    Stress,
    Table,
    cases,
    cos,
    deg,
    differences,
    exp,
    kN,
    largest,
    maximum,
    minimum,
    mm,
    otherwise,
    running_total,
    sin,
    stack,
    tan,
    total,
    when,
)
from kaidah_piles.editions import API_SAND, MATLOCK, OPENPILE, SPRINGS
from kaidah_piles.provisions import LAYERED, HeadLoads, Shaft, Springs
from kaidah_piles.springs import CLAY_P, CLAY_Y, deflections

_CLAY = Table(
    "Matlock",
    (*(-y for y in CLAY_Y[:0:-1]), *CLAY_Y),
    {"p": (*(-p for p in CLAY_P[:0:-1]), *CLAY_P)},
    ends="open",
)
_PROVED = Text(
    "The deflections are found by iteration. They balance the head's loads within 1 N, and their "
    "moments give back the pile's slopes within 0.0000001 rad.",
    "Defleksi dicari dengan iterasi. Hasilnya seimbang dengan beban kepala dalam batas 1 N, dan "
    "momennya menghasilkan kembali rotasi tiang dalam batas 0,0000001 rad.",
)


@API_SAND.clause("", answers=code.sand_resistance, basis=OPENPILE)
def sand_resistance(calc: Calc, z: Length, stress: Stress, phi: Angle, D: Length) -> ForcePerLength:
    a, b = phi / 2, calc.step("wedge", 45 * deg + phi / 2, unit="deg")
    Ka = calc.step("K_a", (1 - sin(phi)) / (1 + sin(phi)))
    sides = tan(phi) * sin(b) / (cos(a) * tan(b - phi)) + tan(b) * (tan(phi) * sin(b) - tan(a))
    C1 = calc.step("C_wedge", tan(b) ** 2 * tan(a) / tan(b - phi) + 0.4 * sides)
    C2 = calc.step("C_face", tan(b) / tan(b - phi) - Ka)
    C3 = calc.step("C_flow", Ka * (1 / Ka**4 - 1) + 0.4 * tan(phi) / Ka**2)
    A = calc.step("A_static", maximum(3 - 0.8 * z / D, 0.9))
    return calc.step("pu_sand", A * stress * minimum(C1 * z + C2 * D, C3 * D), unit="kN/m")


@MATLOCK.clause("", answers=code.clay_resistance, basis=OPENPILE)
def clay_resistance(
    calc: Calc, z: Length, stress: Stress, su: Stress, eps50: Number, D: Length
) -> code.ClayCurve:
    pu = minimum((3 * su + stress) * D + 0.5 * su * z, 9 * su * D)
    return {"pu": calc.step("pu_clay", pu, unit="kN/m"), "y50": calc.step("y50", 2.5 * eps50 * D)}


def _forces(springs: Springs, y: Expr) -> Expr:
    parts = []
    if springs.sand:
        most, k = springs.sand
        parts.append((most, 1 - 2 / (exp(2 * k * y / most) + 1)))  # the hyperbolic tangent
    if springs.clay:
        most, y50 = springs.clay
        parts.append((most, _CLAY.at("p", y / y50)))
    held = (cases(when(F > 0, F * used), otherwise(0), jump=LAYERED) for F, used in parts)
    return reduce(add, held)


def _bent(
    calc: Calc, shaft: Shaft, springs: Springs, loads: HeadLoads | None, *, fixed: bool
) -> tuple[Expr, Expr, Expr]:
    """The head's deflection and load, and the greatest moment. Without `loads`, it is at its limit.

    Statics turn the solver's deflections into moments. The residuals show that those moments bend
    the pile into the same shape, and that they meet the conditions at the head.
    """
    z, EI = springs.z, shaft.EI

    def proof(*guesses: Expr) -> tuple[Expr, dict[str, Expr]]:
        nodes = calc.step("z_nodes", stack([0, z]), unit="m")
        y, h = calc.step("y_nodes", stack(guesses)), differences(z)
        F = calc.step("F_springs", _forces(springs, calc.step("y_springs", y[1:])))
        V, about_head = (running_total(each, from_end=True) for each in (F, F * z))
        M = stack([-about_head + nodes[:-1] * V, 0])
        M = calc.step("M_nodes", M if shaft.P is None else M + shaft.P * (y[-1] - y))
        chord = (y[1:] - y[:-1]) / h
        top = calc.step("turn_top", chord - (2 * M[:-1] + M[1:]) * h / (6 * EI))
        base = calc.step("turn_base", chord + (M[:-1] + 2 * M[1:]) * h / (6 * EI))
        H = calc.step("H_soil", total(F))
        kink = calc.step("residual_turn", largest(abs(top[1:] - base[:-1])))
        push = calc.step("residual_H", H - loads.H) if loads else None
        holds = abs(y[0] - shaft.limit) <= 0.001 * mm if push is None else abs(push) <= 0.001 * kN
        if fixed:
            holds &= abs(calc.step("residual_head", top[0])) <= 1e-7
        else:
            left = calc.step("residual_M", M[0] - loads.M if loads else M[0])
            holds &= abs(left) <= 1 * kN * mm
        y0 = calc.step("y_head", abs(y[0]))
        return holds & (kink <= 1e-7), {"y": y0, "H": H, "M": calc.step("M_peak", largest(abs(M)))}

    none = (0 * z, 0 * z)
    head = loads or (shaft.limit, 0)
    arguments = [EI, 0 if shaft.P is None else shaft.P, *head, z]
    found = calc.solve(
        partial(deflections, fixed=fixed, pushed=loads is None),
        [*arguments, *(springs.sand or none), *(springs.clay or none)],
        {f"y_node_{i}": "mm" for i in range((z.size or 0) + 1)},
        proof,
    )
    return found["y"], found["H"], found["M"]


@SPRINGS.clause("", answers=code.on_springs, basis=RECALLED)
def on_springs(
    calc: Calc, shaft: Shaft, springs: Springs, loads: HeadLoads | None
) -> code.Response:
    calc.assume(_PROVED)
    _, H, M = _bent(calc.sub("limit"), shaft, springs, None, fixed=False)
    H = calc.step("H_limit", H)
    if shaft.fixed:
        M = _bent(calc.sub("held"), shaft, springs, HeadLoads(H, 0 * H * mm), fixed=True)[2]
    found: code.Response = {"H_limit": H, "M_limit": calc.step("M_limit", M)}
    if loads:
        y, _, M = _bent(calc.sub("free"), shaft, springs, loads, fixed=False)
        found["y_free"] = found["y"] = calc.step("y_free", y)
        if shaft.fixed:
            y, _, M = _bent(calc.sub("fixed"), shaft, springs, loads, fixed=True)
            found["y"] = calc.step("y_fixed", y)
        found["M"] = calc.step("M_pile", M)
    return found
