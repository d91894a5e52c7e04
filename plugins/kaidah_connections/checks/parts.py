"""Connecting plates: their steel, their strength, and their room on a section."""

from kaidah import Calc, Fact, Record, Text, given, known
from kaidah.maths import Expr, Length, MPa, maximum, minimum, mm
from kaidah_materials import Fillet, Section, Steel, Strengths
from kaidah_materials.provisions import fasteners, plates

_ON_FILLET = Text(
    "the web's plates ride up the root fillets: make them less deep",
    "pelat pada badan naik ke lengkung akar profil: kurangi tingginya",
)


class Plate(Record):
    """A connecting plate or angle."""

    t: Length = given("Thickness", "Tebal", above=0)
    steel: Steel = given("Its steel", "Mutu bajanya", left_out=Fact())


def strengths_of(
    calc: Calc, steel: Steel, t: Expr, *, may_be_too_strong: bool = False
) -> Strengths:
    """Those of a part's steel. One that is not stated lies between BJ 34 and a quenched plate."""
    if known(steel):
        return steel.at(calc, t)
    Fy = calc.between(steel.Fy, 210 * MPa, 690 * MPa, worse=None if may_be_too_strong else "lower")
    Fu = calc.between(steel.Fu, 340 * MPa, 900 * MPa, worse="lower")
    E = calc.between(steel.E, 150_000 * MPa, 250_000 * MPa, worse="lower")
    return Strengths(Fy, Fu, E, steel.Ry, steel.Rt)


def tensile_strength(calc: Calc, Ag: Expr, Fy: Expr, Fu: Expr, U: Expr | None = None) -> Expr:
    """The lesser of yielding and rupture, for a part without holes."""
    return minimum(
        plates.plate_tension_yield(calc, Ag=Ag, Fy=Fy),
        plates.plate_tension_rupture(calc, Ae=Ag if U is None else U * Ag, Fu=Fu),
    )


def least_fillet(calc: Calc, weld: Fillet, t: Expr, part: Expr) -> Expr:
    """The least leg of the fillet that joins a `part` of this thickness to a plate of `t`."""
    thin, thick = minimum(t, part), maximum(t, part)
    return fasteners.fillet_size(calc, weld=weld, t_thin=thin, t_thick=thick, t_edge=part)["least"]


def round_flange(section: Section) -> Expr:
    """The length of a fillet weld on both faces of a flange, clear of the web and its roots."""
    return 2 * section.bf - section.tw - 2 * section.fillet


def root(section: Section) -> Expr:
    """What a plate or a nut must leave free of a root fillet, whose last third is nearly flat."""
    return 2 * section.r / 3 if known(section.r) else 0 * mm


def least_gauge(section: Section, dh: Expr, seat: Expr) -> Expr:
    """The gauge at which a flange's holes, and a `seat` round each, clear its root fillets."""
    return section.tw + 2 * maximum(dh / 2 + section.fillet, seat / 2 + root(section))


def lies_on_web(calc: Calc, section: Section, depth: Expr) -> None:
    """Bar a pass unless a plate of this depth can lie flat on the web."""
    flat = section.d - 2 * (section.tf + root(section))
    if section.shape == "KC":  # it lies on one arm, between a flange and the other web
        flat = (flat - section.tw) / 2 - root(section)
    calc.scope(depth <= flat, _ON_FILLET)
