"""Shear and torsion in concrete of normal weight."""

import kaidah_concrete.provisions as code
from kaidah import Basis, Calc, Text
from kaidah.maths import (
    Area,
    Condition,
    Expr,
    Force,
    Length,
    Moment,
    MPa,
    Number,
    Stress,
    cases,
    constant,
    maximum,
    minimum,
    mm,
    otherwise,
    sqrt,
    when,
)
from kaidah_concrete.editions import (
    ACI_11,
    ACI_25,
    HOSPITAL,
    PARENT,
    SNI_2013,
    SNI_2019,
    both,
    everywhere,
    later,
)
from kaidah_materials.provisions import concrete

_CONCRETE = Text("Shear strength of the concrete", "Kuat geser beton")
_STEEL = Text("Shear strength of the stirrups", "Kuat geser tulangan")
_MINIMUM = Text("Minimum shear steel", "Tulangan geser minimum")
_SPACING = Text("Largest spacing of shear steel", "Spasi maksimum tulangan geser")
_DESIGN = Text("Design shear strength", "Kuat geser desain")
_THRESHOLD = Text("Torsion that may be neglected", "Ambang batas torsi")
_HIGH = "the spacing is halved under high shear"
_PUNCHING = Text("Two-way shear stress of the concrete", "Tegangan geser dua arah beton")


def root(fc: Expr) -> Expr:
    """The square root of the concrete's strength, as a stress."""
    return sqrt(fc / MPa) * MPa


def capped_root(fc: Expr) -> Expr:
    """The same, as far as shear, torsion and bond may count on it."""
    return minimum(sqrt(fc / MPa), 8.3) * MPa


def for_shear(fy: Expr) -> Expr:
    """The yield stress that shear and torsion may count on."""
    return minimum(fy, 420 * MPa)


@both(concrete.phi_shear, "9.3.2.3", "21.2.1", PARENT, earlier=ACI_11)
def phi_shear(calc: Calc) -> Number:
    return calc.step("phi_v", 0.75)


@everywhere(code.phi_brittle_shear, "9.3.4", "21.2.4.1", later("21.2.4.1"))
def phi_brittle_shear(calc: Calc, brittle: Condition) -> Number:
    usual = otherwise(concrete.phi_shear(calc))
    return calc.step("phi_ve", cases(when(brittle, 0.6), usual, jump="shear comes first or not"))


def _with_axial(calc: Calc, plain: Expr, Nu: Expr, Ag: Expr, pulled: Expr) -> Expr:
    factor = cases(when(Nu >= 0, 1 + Nu / (14 * MPa * Ag)), otherwise(maximum(pulled, 0)))
    effect = calc.step("k_N", factor, Text("Effect of axial force", "Pengaruh gaya aksial"))
    return calc.step("Vc", plain * effect, _CONCRETE)


@SNI_2013.clause("11.2", answers=concrete.concrete_shear, basis=ACI_11)
def concrete_2013(
    calc: Calc, bw: Length, d: Length, fc: Stress, Nu: Force | None = None, Ag: Area | None = None
) -> Force:
    plain = 0.17 * capped_root(fc) * bw * d
    if Nu is None or Ag is None:
        return calc.step("Vc", plain, _CONCRETE)
    return _with_axial(calc, plain, Nu, Ag, 1 + 0.29 * Nu / (Ag * MPa))


@SNI_2019.clause("22.5", answers=concrete.concrete_shear, basis=PARENT)
def concrete_2019(
    calc: Calc, bw: Length, d: Length, fc: Stress, Nu: Force | None = None, Ag: Area | None = None
) -> Force:
    plain = 0.17 * capped_root(fc) * bw * d
    if Nu is None or Ag is None:
        return calc.step("Vc", plain, _CONCRETE)
    return _with_axial(calc, plain, Nu, Ag, 1 + Nu / (3.5 * MPa * Ag))


@both(code.steel_shear, "11.4.7", "22.5.10", PARENT, earlier=ACI_11)
def steel_shear(
    calc: Calc, Av: Area, s: Length, fyt: Stress, bw: Length, d: Length, fc: Stress
) -> code.SteelShear:
    title = Text("Most that stirrups may carry", "Batas kuat geser tulangan")
    most = calc.step("Vs_max", 0.66 * root(fc) * bw * d, title)
    return {
        "Vs": calc.step("Vs", minimum(Av * for_shear(fyt) * d / s, most), _STEEL),
        "Vs_max": most,
    }


@both(concrete.minimum_shear_steel, "11.4.6.3", "9.6.3.3", PARENT, earlier=ACI_11)
def minimum_shear_steel(calc: Calc, bw: Length, fc: Stress, fyt: Stress) -> Length:
    stress = maximum(0.062 * sqrt(fc / MPa), 0.35) * MPa
    return calc.step("Av_s_min", stress * bw / for_shear(fyt), _MINIMUM, unit="mm2/mm")


def _moderate(bw: Expr, d: Expr, fc: Expr) -> Expr:
    return 0.33 * root(fc) * bw * d


def _halved(d: Expr) -> Expr:
    return minimum(d / 4, 300 * mm)


@both(concrete.shear_spacing, "11.4.5", "9.7.6.2.2", PARENT, earlier=ACI_11)
def shear_spacing(calc: Calc, Vs: Force | None, bw: Length, d: Length, fc: Stress) -> Length:
    """Without `Vs`, the spacing that holds under any shear."""
    widest = minimum(d / 2, 600 * mm)
    if Vs is not None:
        widest = cases(when(Vs <= _moderate(bw, d, fc), widest), otherwise(_halved(d)), jump=_HIGH)
    return calc.step("s_shear", widest, _SPACING)


@both(concrete.web_strength, "11.1.1", "22.5.1", PARENT, read=later("22.5.1 and 22.5.8"))
def web_strength(
    calc: Calc, Vc: Force, Av: Area, s: Length, fyt: Stress, bw: Length, d: Length, fc: Stress
) -> Force:
    """Stirrups too far apart for high shear count only as far as their spacing allows."""
    Vs = code.steel_shear(calc, Av=Av, s=s, fyt=fyt, bw=bw, d=d, fc=fc)["Vs"]
    usable = cases(
        when(s <= _halved(d), Vs), otherwise(minimum(Vs, _moderate(bw, d, fc))), jump=_HIGH
    )
    usable = calc.step("Vs_usable", usable)
    return calc.step("phi_Vn", concrete.phi_shear(calc) * (Vc + usable), _DESIGN)


@both(code.required_stirrups, "11.4.7.2", "22.5.10.1", PARENT, read=later("22.5.8.1"))
def required_stirrups(
    calc: Calc, V: Force, Vc: Force, fyt: Stress, d: Length
) -> code.RequiredStirrups:
    Vs = calc.step("Vs_required", maximum(V / concrete.phi_shear(calc) - Vc, 0))
    area = calc.step("Av_s_required", Vs / (for_shear(fyt) * d), unit="mm2/mm")
    return {"Vs": Vs, "Av_s": area}


@both(
    concrete.stirrups_needed,
    "11.4.6.1",
    "9.6.3.1",
    read=later("10.6.2.1", "it keeps this rule for columns, and restates it for beams"),
)
def stirrups_needed(calc: Calc, V: Force, Vc: Force) -> Condition:
    return V > 0.5 * concrete.phi_shear(calc) * Vc


@both(code.torsion_threshold, "11.5.1", "22.7.4", read=later("22.7.4.1"))
def torsion_threshold(calc: Calc, Acp: Area, pcp: Length, fc: Stress, Nu: Force) -> Moment:
    axial = sqrt(maximum(1 + Nu / (0.33 * Acp * capped_root(fc)), 0))
    cracking = 0.083 * capped_root(fc) * Acp**2 / pcp * axial
    return calc.step("phi_Tth", concrete.phi_shear(calc) * cracking, _THRESHOLD)


@both(code.torsion_section, "11.5.3.1", "22.7.7.1", HOSPITAL, earlier=ACI_11)
def torsion_section(
    calc: Calc,
    Tu: Moment,
    V: Force,
    Vc: Force,
    bw: Length,
    d: Length,
    Aoh: Area,
    ph: Length,
    fc: Stress,
) -> code.TorsionStress:
    stress = sqrt((V / (bw * d)) ** 2 + (Tu * ph / (1.7 * Aoh**2)) ** 2)
    limit = concrete.phi_shear(calc) * (Vc / (bw * d) + 0.66 * root(fc))
    return {"stress": calc.step("v_torsion", stress), "limit": calc.step("v_limit", limit)}


@both(code.torsion_steel, "11.5", "22.7.6", HOSPITAL, read=later("22.7.6.1, 9.6.4 and 9.7.6.3"))
def torsion_steel(
    calc: Calc,
    Tu: Moment,
    bw: Length,
    Acp: Area,
    Aoh: Area,
    ph: Length,
    fc: Stress,
    fy: Stress,
    fyt: Stress,
) -> code.TorsionSteel:
    fy, fyt = for_shear(fy), for_shear(fyt)
    leg = Tu / (concrete.phi_shear(calc) * 2 * 0.85 * Aoh * fyt)
    At_s = calc.step(
        "At_s", leg, Text("One leg, for torsion", "Satu kaki, untuk torsi"), unit="mm2/mm"
    )
    least = 0.42 * root(fc) * Acp / fy - maximum(At_s, 0.175 * MPa * bw / fyt) * ph * fyt / fy
    Al = maximum(At_s * ph * fyt / fy, calc.step("Al_min", least))
    return {
        "At_s": At_s,
        "Al": calc.step("Al", Al, Text("Long bars for torsion", "Tulangan longitudinal torsi")),
        "s_max": calc.step("s_torsion", minimum(ph / 8, 300 * mm)),
    }


@both(code.torsion_bar_details, "11.5.6.2", "9.7.5", read=later("9.7.5"))
def torsion_bar_details(calc: Calc, s: Length) -> code.TorsionBars:
    return {
        "db_min": calc.step("db_torsion", maximum(0.042 * s, 10 * mm)),
        "s_max": calc.step("s_torsion_bars", 300 * mm),
    }


@both(concrete.punching_stress, "11.11.2.1", "22.6.5.2", HOSPITAL, earlier=ACI_11)
def punching_stress(
    calc: Calc, fc: Stress, d: Length, bo: Length, beta: Number, alpha_s: Number
) -> Stress:
    factor = minimum(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha_s * d / bo))
    return calc.step("vc", factor * capped_root(fc), _PUNCHING)


@everywhere(code.round_shear_depth, "11.2.3", "22.5.2.2", later("22.5.2.1"))
def round_shear_depth(calc: Calc, diameter: Length) -> Length:
    return calc.step("d", 0.8 * diameter)


@ACI_25.clause(
    "22.5.1.11", answers=code.biaxial_shear_limit, basis=Basis("text", "ACI 318-25 22.5.1.11")
)
def biaxial_shear_limit(calc: Calc) -> Number:
    """SNI 2847 has no rule for both shears at once."""
    return constant(1.5)
