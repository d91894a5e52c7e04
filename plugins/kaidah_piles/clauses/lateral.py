"""Long piles on elastic springs, lateral group action, and the limits on a pile that is pushed."""

import kaidah_piles.provisions as code
from kaidah import RECALLED, Calc, Text
from kaidah.maths import (
    Expr,
    Force,
    Length,
    Moment,
    Number,
    Table,
    UnitWeight,
    atan,
    cases,
    cos,
    exp,
    largest,
    maximum,
    mm,
    not_covered,
    otherwise,
    pi,
    sin,
    sqrt,
    stack,
    unit,
    when,
)
from kaidah_piles.editions import (
    AASHTO,
    CLOSED_FORMS,
    EULER,
    GEOTECH_ID,
    HETENYI,
    MAGNIFIER,
    MATLOCK_REESE,
    PRACTICE,
    ROW_FACTORS,
    SNI_8460,
)
from kaidah_piles.provisions import HeadLoads, Layout, Shaft

_SHORT = Text(
    'the pile is too short for this closed form: use `method` = "p-y"',
    'tiang terlalu pendek untuk rumus tertutup ini: pakai `method` = "p-y"',
)
_SLENDER = Text(
    '`P_max` is too near the buckling load for this closed form: use `method` = "p-y"',
    '`P_max` terlalu dekat dengan beban tekuk untuk rumus tertutup ini: pakai `method` = "p-y"',
)
_CLOSE = Text(
    "the factors for a group need piles at least 2.5 diameters apart",
    "faktor kelompok memerlukan jarak tiang sedikitnya 2,5 diameter",
)
_EXTENDED = Text(
    "AASHTO gives the rows' factors from 3 to 5 diameters only. This program extrapolates them "
    "down to 2.5 diameters, and up to a factor of 1 at 8. The factor on the first row's "
    "moment is its own, not AASHTO's.",
    "AASHTO memberi faktor baris hanya untuk jarak 3 sampai 5 diameter. Program ini "
    "mengekstrapolasinya turun sampai 2,5 diameter, dan naik sampai faktor 1 pada 8 diameter. "
    "Faktor pada momen baris pertama berasal dari program ini, bukan dari AASHTO.",
)
# The moments of a free head's H T and M, at every 0.2 T down to 1.4 T, where the first is greatest.
_A_M = (0, 0.198, 0.379, 0.532, 0.649, 0.727, 0.767, 0.772)
_B_M = (1, 0.999, 0.987, 0.960, 0.914, 0.852, 0.775, 0.688)
# The source has 3 and 5 diameters. Its line runs on to 2.5, and the loss ends at 8.
_ROWS = Table(
    "p-multipliers",
    (2.5, 3, 5, 8),
    {"1": (0.75, 0.8, 1, 1), "2": (0.2875, 0.4, 0.85, 1), "3": (0.2, 0.3, 0.7, 1)},
    ends="open",
)


@MAGNIFIER.clause("", answers=code.axial_magnifier, basis=RECALLED)
def axial_magnifier(calc: Calc, P: Force, Pcr: Force) -> Number:
    """Its 0.75 keeps it above the exact growth of the moment."""
    stable = when(P <= Pcr / 3, 1 / (1 - P / (0.75 * Pcr)))
    return calc.step("magnifier", cases(stable, otherwise(not_covered(_SLENDER))))


def _scaled(factor: Expr | int, value: Expr) -> Expr:
    return factor * value if isinstance(factor, Expr) else value


def _response(
    calc: Calc, shaft: Shaft, Pcr: Expr, flexibility: Expr, lever: Expr, loaded: tuple[Expr, ...]
) -> code.Response:
    """From a free head's deflection and the greatest moment, each for a unit of H."""
    grown: Expr | int = 1
    if shaft.P is not None:
        grown = code.axial_magnifier(calc, P=shaft.P, Pcr=calc.step("P_cr", Pcr))
    H = calc.step("H_limit", shaft.limit / _scaled(grown, flexibility))
    found: code.Response = {
        "H_limit": H,
        "M_limit": calc.step("M_limit", _scaled(grown, H * lever)),
    }
    if loaded:
        y_free, y, M = (_scaled(grown, each) for each in loaded)
        found["y_free"] = calc.step("y_free", y_free)
        found["y"] = calc.step("y_fixed", y) if shaft.fixed else found["y_free"]
        found["M"] = calc.step("M_pile", M)
    return found


@HETENYI.clause("", answers=code.hetenyi, basis=CLOSED_FORMS)
def hetenyi(calc: Calc, shaft: Shaft, kh: UnitWeight, loads: HeadLoads | None) -> code.Response:
    k = calc.step("k_soil", kh * shaft.D, unit="kPa")
    R = calc.step("R_pile", (4 * shaft.EI / k) ** 0.25, unit="m")
    calc.scope(shaft.length >= 4 * R, _SHORT)
    loaded: tuple[Expr, ...] = ()
    if loads:
        H, M = loads
        if shaft.fixed:
            peak = H * R / 2
        else:
            x = pi / 2 - atan((H * R + 2 * M) / maximum(H * R, 1 * unit("Nmm")))
            x = calc.step("x_peak", x, unit="rad")
            peak = maximum(abs(M), exp(-x) * ((H * R + M) * sin(x) + M * cos(x)))
        loaded = (2 * abs(H + M / R) / (k * R), H / (k * R), peak)
    lever = R / 2 if shaft.fixed else 0.3224 * R
    return _response(calc, shaft, sqrt(k * shaft.EI), 2 / (k * R), lever, loaded)


@MATLOCK_REESE.clause("", answers=code.reese_matlock, basis=CLOSED_FORMS)
def reese_matlock(
    calc: Calc, shaft: Shaft, nh: UnitWeight, loads: HeadLoads | None
) -> code.Response:
    EI = shaft.EI
    T = calc.step("T_stiffness", (EI / nh) ** 0.2, unit="m")
    calc.scope(shaft.length >= 5 * T, _SHORT)
    loaded: tuple[Expr, ...] = ()
    if loads:
        H, M = loads
        if shaft.fixed:
            peak = 0.93 * H * T
        else:
            A, B = calc.step("A_m", stack(_A_M)), calc.step("B_m", stack(_B_M))
            # Against a moment that opposes it, H's own moment bounds those at greater depth.
            along = calc.step("M_depths", A * H * T + B * maximum(M, 0))
            peak = maximum(abs(M), largest(along))
        loaded = (abs(2.435 * H * T + 1.623 * M) * T**2 / EI, 0.93 * H * T**3 / EI, peak)
    lever = (0.93 if shaft.fixed else 0.772) * T
    return _response(calc, shaft, 0.71 * EI / T**2, 2.435 * T**3 / EI, lever, loaded)


@AASHTO.clause("", answers=code.shadowing, basis=ROW_FACTORS)
def shadowing(calc: Calc, at: Layout, s: Length) -> code.Shadowing:
    """Listed piles may all stand in line. At one deflection, a moment grows as √f."""
    rows = calc.step("n_rows", at.n if at.gaps else max(at.rows, at.columns))
    apart = calc.step("s_over_D", s / at.pile.D)
    calc.scope(apart >= 2.499, _CLOSE)
    calc.assume(_EXTENDED)
    f1, f2, f3 = (calc.step(f"f_row_{row}", _ROWS.at(row, apart)) for row in "123")
    mean = calc.step("f_mean", (f1 + f2 + (rows - 2) * f3) / rows)
    return {"mean": mean, "moment": calc.step("k_lead", sqrt(f1 / mean))}


@SNI_8460.clause("9.7.3.1", answers=code.deflection_limit, basis=GEOTECH_ID)
def deflection_limit(calc: Calc, strong: bool) -> Length:
    return calc.step("deflection_limit", (25 if strong else 12) * mm)


@EULER.clause("", answers=code.unsupported_buckling, basis=RECALLED)
def unsupported_buckling(calc: Calc, shaft: Shaft, free_length: Length) -> Force:
    """The pile sways, and is fixed 4 diameters into the soil below."""
    column = free_length + 4 * shaft.D
    Le = calc.step("L_e", column if shaft.fixed else 2 * column, unit="m")
    return calc.step("P_euler", pi**2 * shaft.EI / Le**2)


@PRACTICE.clause("", answers=code.service_moment, basis=RECALLED)
def service_moment(calc: Calc, phi_Mn: Moment) -> Moment:
    """A factored lateral load is at most 1.6 times its service value, or 1 / 0.6 for wind."""
    return calc.step("M_service", 0.6 * phi_Mn)
