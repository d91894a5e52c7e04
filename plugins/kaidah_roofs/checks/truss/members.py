"""Every member as a strut and as a tie, and a chord as a beam between its joints too."""

from collections.abc import Iterator
from typing import NamedTuple

from kaidah import Calc, Falls, Limit, Text, known
from kaidah.maths import (
    Expr,
    cases,
    constant,
    largest,
    maximum,
    minimum,
    otherwise,
    smallest,
    stack,
    total,
    when,
)
from kaidah_materials.provisions import angles
from kaidah_materials.provisions import steel_members as code
from kaidah_roofs.checks.ends.parts import Member
from kaidah_roofs.checks.truss.inputs import ROLES, Inputs
from kaidah_roofs.checks.truss.layout import Layout
from kaidah_roofs.checks.truss.loads import Combinations, Loads

TITLES = {
    "top": Text("Top chord", "Batang atas"),
    "bottom": Text("Bottom chord", "Batang bawah"),
    "web": Text("Web", "Batang pengisi"),
}
GROUP = Text("Members: A top, B bottom, C web", "Batang: A atas, B bawah, C pengisi")
_ECCENTRIC = Text(
    "a chord of one angle is not covered: use two angles, or analyse the truss elsewhere and "
    "check each member with `steel.member`",
    "batang tepi siku tunggal tidak dicakup: pakai siku ganda, atau analisis rangka secara "
    "terpisah dan periksa tiap batang dengan `steel.member`",
)
_LONG_ANGLE = Text(
    "a single angle in compression is too slender for the rule for loading through one leg",
    "siku tunggal yang tertekan terlalu langsing untuk aturan pembebanan melalui satu kaki",
)
AMONG_MANY = "varying a whole truss does not isolate it, so the plugin's own tests do"
_PART = "a member is judged only for a force that it has"


def _limits(role: str) -> Iterator[Limit]:
    def title(en: str, id: str) -> Text:
        return Text(f"{TITLES[role].en}: {en}", f"{TITLES[role].id}: {id}")

    yield Limit(
        f"{role}_compression",
        title("compression", "tekan"),
        demand="suction",
        exempt="a stronger steel surely helps only a stocky strut, as a property says",
        never_alone=AMONG_MANY,
    )
    yield Limit(
        f"{role}_tension",
        title("yield", "leleh tarik"),
        demand="suction",
        capacity="steel.Fy",
        never_alone=AMONG_MANY,
    )
    if role != "web":
        yield Limit(
            f"{role}_bending",
            title("axial force with bending", "interaksi aksial dan lentur"),
            demand="spacing",
            capacity="steel.E",
            when=lambda v: v[f"ratio:{role}_bending"] < 1,  # its two lines part beyond the limit
        )
    yield Limit(
        f"{role}_connectors",
        title("spacing of connectors", "jarak konektor"),
        demand=f"{role}.connector_spacing",
        exempt="what lengthens a member may also lengthen its spacing",
        detailing=True,
    )


LIMITS = (
    *(each for role in ROLES for each in _limits(role)),
    *(
        Limit(
            name,
            title,
            demand="bottom.bracing",
            exempt="its limit is a constant",
            advisory=True,
            detailing=True,
        )
        for name, title in (
            ("slenderness", Text("Slenderness in compression", "Kelangsingan tekan")),
            ("tension_slenderness", Text("Slenderness in tension", "Kelangsingan tarik")),
        )
    ),
)


def _stronger_steel_helps(role: str) -> Falls:
    """Below 0.65 Fy, the curves for columns and for thin legs change branch with a small dip."""
    return Falls(
        f"ratio:{role}_compression",
        "steel.Fy",
        when=lambda v: v[f"Fcr_{role}"] > 0.65 * v["steel.Fy"],
    )


PROPERTIES = tuple(map(_stronger_steel_helps, ROLES))


class Axial(NamedTuple):
    """Lists over the members of one role: lengths, factored forces and design strengths."""

    L: Expr
    Ly: Expr
    C: Expr
    T: Expr
    phi_Pn: Expr
    phi_Tn: Expr
    strut: Expr  # the greatest slenderness of those in compression
    tie: Expr  # the same, of those in tension


def _where(force: Expr, value: Expr) -> Expr:
    return cases(when(force > 0, value), otherwise(0), jump=_PART)


def _out_of_plane(calc: Calc, truss: Inputs, plan: Layout, role: str, L: Expr) -> Expr:
    """A chord holds the web members' ends. A joint among web members alone is not held."""
    on_chords = {joint for each in ROLES[:2] for bar in plan.bars[each] for joint in bar}
    loose = [role != "web" or not on_chords.issuperset(bar) for bar in plan.bars[role]]
    if not any(loose):
        return L
    # No `worse`, since a longer double angle may have its connectors further apart.
    free = calc.between(getattr(truss, role).bracing, smallest(L), total(L))
    if not all(loose):
        free = free * stack(map(int, loose))
    return calc.step("Ly", maximum(L, free))


def judge(
    calc: Calc, truss: Inputs, plan: Layout, role: str, member: Member, L: Expr, C: Expr, T: Expr
) -> Axial:
    """Judge one role's members under their axial forces. K is 1 about both axes."""
    _, section, p, steel = member
    Ly, double = _out_of_plane(calc, truss, plan, role, L), section.shape == "2L"
    if not double and role != "web":
        calc.scope(False, _ECCENTRIC)
    apart = None
    if double:
        stated = calc.between(
            member.angles.connector_spacing, smallest(L) / 100, largest(L), worse="higher"
        )
        apart = minimum(stated, L)
    column = code.compression(
        calc,
        section=section,
        shape=p,
        steel=steel,
        Lx=L,
        Ly=Ly,
        connector_spacing=apart,
        one_leg=not double,
    )
    calc.judge(f"{role}_compression", C, column["phi_Pn"], when=C > 0, under=code.compression)
    phi_Tn = code.tension_yield(calc, A=p.A, Fy=steel.Fy)
    calc.judge(f"{role}_tension", T, phi_Tn, when=T > 0, under=code.tension_yield)
    if apart is None:
        calc.skip(f"{role}_connectors")
        calc.scope(
            _where(C, column.get("governing", 0 * L / L)) <= angles.longest_angle(calc), _LONG_ANGLE
        )
    else:
        least = minimum(L / p.rx, Ly / p.ry)
        most = angles.connectors(calc, slenderness=column["slenderness"], least=least)
        calc.judge(f"{role}_connectors", apart / p.r_min, most, when=C > 0, under=angles.connectors)
    free = maximum(L / p.rx, Ly / p.ry) if double else Ly / p.r_min
    strut, tie = largest(_where(C, column["slenderness"])), largest(_where(T, free))
    return Axial(
        L, Ly, C, T, column["phi_Pn"], phi_Tn, calc.step("strut", strut), calc.step("tie", tie)
    )


def judge_slenderness(calc: Calc, found: list[Axial]) -> None:
    """The most slender strut of the truss, and the most slender tie."""
    if calc.waives(code.slenderness_limits):
        calc.skip("slenderness", "tension_slenderness")
        return
    most = code.slenderness_limits(calc)
    calc.judge(
        "slenderness",
        maximum(*(each.strut for each in found)),
        most["compression"],
        under=code.slenderness_limits,
    )
    calc.judge(
        "tension_slenderness",
        maximum(*(each.tie for each in found)),
        most["tension"],
        under=code.slenderness_limits,
    )


def moment(
    calc: Calc, truss: Inputs, role: str, L: Expr, dx: Expr, loads: Loads, sums: Combinations
) -> Expr | None:
    """The factored moment in a chord that is loaded between its joints, as a simple span."""
    between = {
        "top": known(truss.purlin_spacing),
        "bottom": known(truss.ceiling) and not truss.ceiling_at_joints,
    }
    if not between[role]:
        return None
    c, s = calc.step("cos_slope", abs(dx) / L), truss.spacing
    dead = calc.step("wn_D", loads.dead[role] * c)
    if role == "bottom":  # a panel's whole ceiling may hang from its middle
        return calc.step("Mu", calc.step("wu", sums.factored(dead)) * L**2 / 4)
    # This bounds the moment of point loads at that spacing, wherever they stand.
    arm = (L**2 + truss.purlin_spacing**2) / 8
    live = calc.step("wn_L", maximum(loads.live * s * c**2, loads.worker * c * L / 4 / arm))
    down = sums.factored(dead, live, loads.inward * s)
    up = sums.factored(-dead, None, loads.outward * s)
    w = calc.step("wu", maximum(calc.step("wu_in", down), calc.step("wu_out", up)))
    return calc.step("Mu", w * arm)


def judge_bending(
    calc: Calc, role: str, member: Member, axial: Axial, Mu: Expr, rupture: Expr
) -> None:
    """The greatest moment is taken to act with the greatest axial force of either sense."""
    _, section, p, steel = member
    phi_Mn = code.flexure_x(
        calc, section=section, shape=p, steel=steel, Lb=axial.Ly, Cb=constant(1)
    )
    B1 = code.amplification(calc, Pu=axial.C, E=steel.E, I=p.Ix, length=axial.L)
    # Rupture has its own limit state, and the interaction needs a strength above zero.
    phi_Tn = minimum(axial.phi_Tn, maximum(rupture, 0.001 * axial.phi_Tn))
    share = calc.step("P_ratio", maximum(axial.C / axial.phi_Pn, axial.T / phi_Tn))
    used = code.combined(calc, axial=share, bending=B1 * Mu / phi_Mn)
    calc.judge(f"{role}_bending", used, 1, under=code.combined)
