"""Expected strength, and the width-to-thickness limits of members that yield in earthquakes."""

import kaidah_steel.provisions as code
from kaidah import RECALLED, Basis, Calc, Text, known
from kaidah.maths import (
    Area,
    Condition,
    Force,
    Length,
    MPa,
    Number,
    Stress,
    cases,
    constant,
    maximum,
    missing,
    otherwise,
    sqrt,
    when,
)
from kaidah_materials import LOW_RY, Section, Strengths
from kaidah_steel.editions import (
    RATIOS,
    SNI_1729_2002,
    SNI_7860_2015,
    SNI_7860_2020,
)

_RY = Text("Expected yield stress", "Tegangan leleh terekspektasi")
_RT = Text("Expected tensile strength", "Kuat tarik terekspektasi")
_AXIAL = Text("Axial load ratio", "Rasio beban aksial")
_PADANG = "a design report for a steel hotel in Padang"
_EXCERPTS = Basis("secondary", "public program excerpts of the parent AISC 341-10, origin unknown")
_PROGRAM = Basis("secondary", "a public program for the parent AISC 341-16, origin unknown")
_TALLEY = Basis("secondary", "the parent AISC 341-16 in github.com/otaithleigh/libtalley-py")


@SNI_1729_2002.clause("15.5.2", answers=code.Ry, basis=RECALLED)
def Ry_2002(calc: Calc, steel: Strengths, rolled: Condition) -> Number:
    # Between BJ 41 and BJ 50 the larger ratio applies, as it raises the demands.
    by_grade = cases(
        when(~rolled, 1.1),
        when(steel.Fy < 290 * MPa, 1.5),
        otherwise(1.3),
        jump="the clause lists one ratio for each group of grades",
    )
    if known(steel.Ry):  # the clause allows a value from tests
        if not steel.tested:
            least = calc.step("Ry_listed", by_grade)
            calc.scope((steel.Ry >= least) | missing(LOW_RY), LOW_RY)
        return steel.Ry
    return calc.step("Ry", by_grade, _RY)


@SNI_7860_2015.clause("A3.2", answers=code.Ry, basis=RECALLED)
def Ry_given(calc: Calc, steel: Strengths, rolled: Condition) -> Number:
    return steel.Ry  # no value for the BJ or JIS grades is tabulated


@SNI_7860_2015.clause("Table A3.1", answers=code.listed_ratios, basis=RATIOS)
def listed_ratios(calc: Calc, grade: str, section: Section | None) -> code.ListedRatios:
    """A36 has one Ry for rolled shapes and one for plates. A mill's tubes are of other grades."""
    Rt = calc.step("Rt", constant(1.2 if grade == "A36" else 1.1), _RT)
    if grade != "A36":
        return {"Ry": calc.step("Ry", constant(1.1), _RY), "Rt": Rt}
    if section is None or (section.shape in ("box", "pipe") and section.fabrication != "welded"):
        return {"Rt": Rt}
    by_form = cases(when(section.rolled, 1.5), otherwise(1.3), jump="rolled shapes or plates")
    return {"Ry": calc.step("Ry", by_form, _RY), "Rt": Rt}


@SNI_1729_2002.clause("15.5.1", answers=code.ductile_grade, basis=RECALLED)
def grade_2002(calc: Calc, column: bool) -> Stress:
    return calc.step("Fy_limit", (450 if column else 350) * MPa)


@SNI_7860_2015.clause("A3.1", answers=code.ductile_grade, basis=RECALLED)
def grade_2015(calc: Calc, column: bool) -> Stress:
    return calc.step("Fy_limit", (450 if column else 345) * MPa)


@SNI_7860_2020.clause("A3.1", answers=code.ductile_grade, basis=RECALLED)
def grade_2020(calc: Calc, column: bool) -> Stress:
    return calc.step("Fy_limit", (485 if column else 345) * MPa)


@SNI_1729_2002.clause(
    "Table 15.7-1", answers=code.ductile_flange, basis=Basis("secondary", _PADANG)
)
def flange_2002(calc: Calc, steel: Strengths, highly: Condition) -> Number:
    return calc.step("flange_limit", 135 / sqrt(steel.Fy / MPa))


@SNI_7860_2015.clause("Table D1.1", answers=code.ductile_flange, basis=_EXCERPTS)
def flange_2015(calc: Calc, steel: Strengths, highly: Condition) -> Number:
    root = sqrt(steel.E / steel.Fy)
    limit = cases(when(highly, 0.30 * root), otherwise(0.38 * root), jump="two classes of member")
    return calc.step("flange_limit", limit)


@SNI_7860_2020.clause("Table D1.1", answers=code.ductile_flange, basis=_TALLEY)
def flange_2020(calc: Calc, steel: Strengths, highly: Condition) -> Number:
    root = sqrt(steel.E / (steel.Ry * steel.Fy))
    limit = cases(when(highly, 0.32 * root), otherwise(0.40 * root), jump="two classes of member")
    return calc.step("flange_limit", limit)


@SNI_1729_2002.clause("Table 15.7-1", answers=code.ductile_web, basis=RECALLED)
def web_2002(calc: Calc, steel: Strengths, Pu: Force, A: Area, highly: bool) -> Number:
    Ca, root = calc.step("Ca", Pu / (0.9 * steel.Fy * A), _AXIAL), sqrt(steel.Fy / MPa)
    limit = cases(
        when(Ca <= 0.125, 1365 * (1 - 1.54 * Ca) / root),
        otherwise(maximum(500 * (2.33 - Ca), 665) / root),
    )
    return calc.step("web_limit", limit)


@SNI_7860_2015.clause("Table D1.1", answers=code.ductile_web, basis=_EXCERPTS)
def web_2015(calc: Calc, steel: Strengths, Pu: Force, A: Area, highly: bool) -> Number:
    Ca, root = calc.step("Ca", Pu / (0.9 * steel.Fy * A), _AXIAL), sqrt(steel.E / steel.Fy)
    low = 2.45 * (1 - 0.93 * Ca) if highly else 3.76 * (1 - 2.75 * Ca)
    high = 0.77 * (2.93 - Ca) if highly else 1.12 * (2.33 - Ca)
    limit = cases(when(Ca <= 0.125, low * root), otherwise(maximum(high, 1.49) * root))
    return calc.step("web_limit", limit)


@SNI_7860_2020.clause("Table D1.1", answers=code.ductile_web, basis=_TALLEY)
def web_2020(calc: Calc, steel: Strengths, Pu: Force, A: Area, highly: bool) -> Number:
    expected = steel.Ry * steel.Fy
    Ca, root = calc.step("Ca", Pu / (0.9 * expected * A), _AXIAL), sqrt(steel.E / expected)
    low = 2.57 * (1 - 1.04 * Ca) if highly else 3.96 * (1 - 3.04 * Ca)
    high = 0.88 * (2.68 - Ca) if highly else 1.29 * (2.12 - Ca)
    limit = cases(when(Ca <= 0.114, low * root), otherwise(maximum(high, 1.57) * root))
    return calc.step("web_limit", limit)


@SNI_1729_2002.clause("15.7.8", answers=code.ductile_bracing, basis=RECALLED)
def bracing_2002(calc: Calc, steel: Strengths, ry: Length, highly: bool) -> Length:
    return calc.step("Lb_limit", (17_500 if highly else 25_250) * ry / (steel.Fy / MPa))


@SNI_7860_2015.clause("D1.2", answers=code.ductile_bracing, basis=RECALLED)
def bracing_2015(calc: Calc, steel: Strengths, ry: Length, highly: bool) -> Length:
    return calc.step("Lb_limit", (0.086 if highly else 0.17) * ry * steel.E / steel.Fy)


@SNI_7860_2020.clause("D1.2", answers=code.ductile_bracing, basis=RECALLED)
def bracing_2020(calc: Calc, steel: Strengths, ry: Length, highly: bool) -> Length:
    return calc.step("Lb_limit", (0.095 if highly else 0.19) * ry * steel.E / (steel.Ry * steel.Fy))


@SNI_1729_2002.clause("Table 15.7-1", answers=code.ductile_wall, basis=RECALLED)
def wall_2002(calc: Calc, steel: Strengths, pipe: bool, highly: bool) -> Number:
    fy = steel.Fy / MPa
    return calc.step("wall_limit", 9000 / fy if pipe else 290 / sqrt(fy))


@SNI_7860_2015.clause("Table D1.1", answers=code.ductile_wall, basis=RECALLED)
def wall_2015(calc: Calc, steel: Strengths, pipe: bool, highly: bool) -> Number:
    ratio, (box, tube) = steel.E / steel.Fy, (0.55, 0.038) if highly else (0.64, 0.044)
    return calc.step("wall_limit", tube * ratio if pipe else box * sqrt(ratio))


@SNI_7860_2020.clause("Table D1.1", answers=code.ductile_wall, basis=_PROGRAM)
def wall_2020(calc: Calc, steel: Strengths, pipe: bool, highly: bool) -> Number:
    ratio, (box, tube) = steel.E / (steel.Ry * steel.Fy), (0.65, 0.053) if highly else (0.76, 0.062)
    return calc.step("wall_limit", tube * ratio if pipe else box * sqrt(ratio))


@SNI_7860_2015.clause("Table D1.1", answers=code.frame_box_wall, basis=RECALLED)
def frame_box_2015(calc: Calc, steel: Strengths) -> Number:
    return calc.step("wall_limit", 1.12 * sqrt(steel.E / steel.Fy))


@SNI_7860_2020.clause("Table D1.1", answers=code.frame_box_wall, basis=_PROGRAM)
def frame_box_2020(calc: Calc, steel: Strengths) -> Number:
    return calc.step("wall_limit", 1.18 * sqrt(steel.E / (steel.Ry * steel.Fy)))
