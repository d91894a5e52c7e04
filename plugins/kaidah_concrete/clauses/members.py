"""Rules for the beams and columns of any frame."""

import kaidah_concrete.provisions as code
from kaidah import Calc, Text
from kaidah.maths import (
    Area,
    Condition,
    Force,
    Length,
    Moment,
    MPa,
    Number,
    Stress,
    cases,
    maximum,
    minimum,
    missing,
    mm,
    otherwise,
    when,
)
from kaidah_concrete.editions import (
    ACI_11,
    SIPILCALC,
    SNI_2013,
    SNI_2019,
    STRUCTUREPOINT,
    TEXTBOOK,
    both,
    everywhere,
    later,
)
from kaidah_materials import bowing
from kaidah_materials.provisions import concrete

_FLANGE = Text("Effective flange width", "Lebar efektif sayap")
_UNSTABLE = Text("the column buckles under this load", "kolom tertekuk oleh beban ini")
_MAGNIFIER = Text("Moment magnifier", "Faktor pembesaran momen")
_SPAN_OVER_DEPTH = {"simple": 16, "one_end": 18.5, "both_ends": 21, "cantilever": 8}


@both(concrete.least_concrete, "5.1.1", "19.2.1.1", SIPILCALC, read=later("19.2.1.1"))
def least_concrete(calc: Calc) -> Stress:
    return calc.step("fc_min", 17 * MPa)


@both(concrete.main_bars, "9.4", "20.2.2.4")
def main_bars(calc: Calc) -> Stress:
    return calc.step("fy_max", 550 * MPa)


@both(concrete.deformed_bars, "3.5.1", "20.2.1.1", read=later("20.2.1.1"))
def deformed_bars(calc: Calc, deformed: Condition) -> None:
    calc.require("deformed_bars", deformed)


@both(concrete.member_cover, "7.7.1", "20.6.1.3.1", SIPILCALC, earlier=ACI_11)
def member_cover(calc: Calc) -> Length:
    return calc.step("cover_min", 40 * mm)


@both(concrete.beam_depth, "9.5.2.1", "9.3.1.1", SIPILCALC, read=later("9.3.1.1"))
def beam_depth(calc: Calc, span: Length, support: concrete.Support, fy: Stress) -> Length:
    return calc.step("h_min", span / _SPAN_OVER_DEPTH[support] * (0.4 + fy / (700 * MPa)))


@both(code.beam_bracing, "10.4.1", "9.2.3.1", read=later("9.2.3.1"))
def beam_bracing(calc: Calc, b: Length) -> Length:
    return calc.step("l_braced", 50 * b, Text("Longest unbraced length", "Panjang bebas maksimum"))


@both(concrete.skin_bars, "10.6.7", "9.7.2.3", SIPILCALC, read=later("9.7.2.3"))
def skin_bars(calc: Calc, h: Length) -> Condition:
    return h > 900 * mm


@SNI_2013.clause("8.12", answers=code.flange_width, basis=TEXTBOOK)
def flange_2013(
    calc: Calc, bw: Length, hf: Length, sides: Number, span: Length, clear_span: Length
) -> Length:
    widest = cases(
        when(sides > 1, minimum(span / 4, bw + 16 * hf)),
        otherwise(bw + minimum(span / 12, 6 * hf)),
        jump="T and L beams have their own rules",
    )
    return calc.step("bf_max", widest, _FLANGE)


@SNI_2019.clause("6.3.2.1", answers=code.flange_width, basis=later("6.3.2.1"))
def flange_2019(
    calc: Calc, bw: Length, hf: Length, sides: Number, span: Length, clear_span: Length
) -> Length:
    overhang = cases(
        when(sides > 1, 2 * minimum(clear_span / 8, 8 * hf)),
        otherwise(minimum(clear_span / 12, 6 * hf)),
        jump="T and L beams have their own rules",
    )
    return calc.step("bf_max", bw + overhang, _FLANGE)


@both(code.column_steel, "10.9.1", "10.6.1.1", SIPILCALC, earlier=ACI_11)
def column_steel(calc: Calc) -> code.SteelRatios:
    return {"least": calc.step("rho_min", 0.01), "most": calc.step("rho_max", 0.08)}


@both(code.column_bar_count, "10.9.2", "10.7.3.1", SIPILCALC, read=later("10.7.3.1"))
def column_bar_count(calc: Calc, enclosed: bool) -> Number:
    return calc.step("n_min", 6 if enclosed else 4)


@both(concrete.ties, "7.10.5", "25.7.2", SIPILCALC, read=later("9.7.6.4"))
def ties(calc: Calc, db: Length, dt: Length, side: Length) -> concrete.Ties:
    size = cases(when(db <= 32 * mm, 10 * mm), otherwise(13 * mm), jump="two classes of bar size")
    return {
        "dt_min": calc.step("dt_min", size),
        "s_max": calc.step("s_tie", minimum(16 * db, 48 * dt, side)),
    }


@both(concrete.bar_support, "7.10.5.3", "25.7.2.3", read=later("9.7.6.4.4"))
def bar_support(calc: Calc, clear: Length) -> Number:
    """The most bar spacings between two held bars: a free bar lies within 150 mm of a held one."""
    most = cases(when(clear <= 150 * mm, 2), otherwise(1), jump="beyond 150 mm every bar is held")
    return calc.step("gaps_max", most)


@both(code.spirals, "7.10.4", "25.7.3", SIPILCALC, earlier=TEXTBOOK)
def spirals(calc: Calc, dt: Length) -> code.Spiral:
    return {
        "dt_min": calc.step("dt_min", 10 * mm),
        "s_min": calc.step("s_spiral_min", 25 * mm + dt),
        "s_max": calc.step("s_spiral", 75 * mm + dt),
    }


@both(code.spiral_ratio, "10.9.3", "25.7.3.3", earlier=TEXTBOOK)
def spiral_ratio(calc: Calc, Ag: Area, Ach: Area, fc: Stress, fyt: Stress) -> Number:
    return calc.step("rho_s_min", 0.45 * (Ag / Ach - 1) * fc / minimum(fyt, 700 * MPa))


@both(code.sway_magnifier, "10.10.7", "6.6.4.6", earlier=ACI_11, read=later("6.6.4.3 and 6.6.4.6"))
def sway_magnifier(calc: Calc, Q: Number) -> code.Sway:
    sways = Q > 0.05
    delta = cases(when(sways, 1 / (1 - Q)), otherwise(1), jump="up to 0.05 a storey does not sway")
    return {"sways": sways, "delta": calc.step("delta_s", delta, _MAGNIFIER)}


@both(code.slenderness_limit, "10.10.1", "6.2.5", STRUCTUREPOINT, earlier=ACI_11)
def slenderness_limit(calc: Calc, M1_M2: Number, sways: Condition | None) -> code.SlendernessLimit:
    unbraced, limit = calc.step("lambda_sway", 22), minimum(34 - 12 * M1_M2, 40)
    if sways is not None:
        limit = cases(when(sways, unbraced), otherwise(limit), jump="two classes of storey")
    title = Text("Slenderness that may be neglected", "Kelangsingan yang boleh diabaikan")
    return {"sway": unbraced, "limit": calc.step("lambda_max", limit, title)}


@both(
    concrete.second_order_limit,
    "10.10.2.1",
    "6.2.6",
    read=later("6.2.5.3", "it applies the limit to the end moments"),
)
def second_order_limit(calc: Calc) -> Number:
    return calc.step("delta_max", 1.4)


@both(concrete.moment_magnifier, "10.10.6", "6.6.4.5", STRUCTUREPOINT, earlier=ACI_11)
def moment_magnifier(
    calc: Calc,
    Pu: Force,
    M2: Moment,
    M1_M2: Number,
    h: Length,
    length: Length,
    Ig: concrete.Inertia,
    Es_Ise: concrete.Rigidity,
    fc: Stress,
    beta_dns: Number,
) -> concrete.MagnifiedMoment:
    Ec = bowing.concrete_modulus(fc)
    EI = calc.step("EI", (0.2 * Ec * Ig + Es_Ise) / (1 + beta_dns))
    Pc = bowing.buckling_load(calc, EI, length)
    least = bowing.least_moment(calc, maximum(Pu, 0), h)
    Cm = cases(
        when(M2 < least, 1),
        otherwise(0.6 + 0.4 * M1_M2),
        jump="the least moment is taken in single curvature",
    )
    Cm, share = calc.step("Cm", Cm), calc.step("p", maximum(Pu, 0) / (0.75 * Pc))
    delta = cases(when(share < 1, maximum(Cm / (1 - share), 1)), otherwise(missing(_UNSTABLE)))
    delta = calc.step("delta", delta, _MAGNIFIER)
    return {"Mc": delta * maximum(M2, least), "Cm": Cm, "share": share}


@everywhere(code.beam_range, "10.3.5, 10.7.1", "9.5.2.1, 9.9.1.1", later("9.5.2.1 and 9.9.1.1"))
def beam_range(calc: Calc, b: Length, h: Length, fc: Stress) -> code.BeamRange:
    return {"P_max": 0.1 * fc * b * h, "deep_span": 4 * h}
