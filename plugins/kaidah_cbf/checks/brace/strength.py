"""The brace's design strengths in compression and in tension."""

from typing import NamedTuple

import kaidah_cbf.provisions as code
from kaidah import Calc, Falls, Holds, Limit, Rises, Text, known
from kaidah.maths import Expr, maximum
from kaidah_cbf.checks.brace.inputs import Inputs
from kaidah_cbf.checks.limits import stocky
from kaidah_cbf.provisions.member import Member
from kaidah_materials.provisions import steel_members

_COMPRESSION, _TENSION = Text("Compression", "Tekan"), Text("Tension", "Tarik")


class Strength(NamedTuple):
    """The brace as a strut, and as a tie with the net area `An`, of which `Ae` is effective."""

    strut: steel_members.Compression
    An: Expr
    Ae: Expr
    yielding: Expr
    rupture: Expr


def find(calc: Calc, brace: Inputs, member: Member) -> Strength:
    """The strengths that the steel code gives."""
    calc.group(_COMPRESSION)
    KL = brace.K * brace.length
    strut = member.compression(calc, KL, KL)
    calc.group(_TENSION)
    An, U, lap = member.net_area(calc, brace.An), brace.U, brace.connection_length
    if known(lap) and not known(U):
        by_web, side_welds = brace.connected_by == "web", bool(brace.side_welds_only)
        U = member.shear_lag(calc, lap, by_web=by_web, side_welds=side_welds)
    Ae = calc.step("Ae", U * An)
    return Strength(strut, An, Ae, member.tension_yield(calc), member.tension_rupture(calc, Ae))


def judge(calc: Calc, has: Strength, push: Expr, pull: Expr, phi_Pn: Expr) -> None:
    """Judge a compression against `phi_Pn`, and a tension against both strengths of a tie."""
    calc.group(_COMPRESSION)
    calc.judge("compression", push, phi_Pn)
    calc.group(_TENSION)
    calc.judge("tension", pull, has.yielding)
    calc.judge("rupture", pull, has.rupture)


def design_forces(calc: Calc, brace: Inputs, has: Strength) -> tuple[Expr, Expr, Expr]:
    """The compression and the tension of a brace that yields, and its strength as a strut."""
    calc.group(_COMPRESSION)
    design = code.factors(
        calc, special=brace.special, vee=brace.vee, Pu=brace.Pu, phi_Pn=has.strut["phi_Pn"]
    )
    # An SRBKB's braces may work in tension only, unless the edition sets their strength as struts.
    strut = brace.special or design["phi_Pn"] is not has.strut["phi_Pn"]
    _both_sways(calc, brace, -design["Pu"], design["phi_Pn"], strut)
    return maximum(design["Pu"], 0), maximum(-design["Pu"], 0), design["phi_Pn"]


def _both_sways(calc: Calc, brace: Inputs, pull: Expr, phi_Pn: Expr, strut: bool) -> None:
    """A pull that would buckle the brace if reversed needs a like push among the loads."""
    # Gravity pulls on a V.
    reverses = brace.configuration == "inverted-V" or (strut and brace.configuration != "V")
    if reverses and known(brace.Pu):
        push = calc.greatest("Pu_push", brace.Pu)
        calc.scope((pull <= phi_Pn) | (2 * push >= -brace.Pu), _ONE_SWAY)


LIMITS = (
    Limit(
        "compression",
        Text("Compression", "Tekan"),
        demand="Pu",
        capacity="steel.Fy",
        when=stocky,
    ),
    Limit("tension", Text("Tensile yielding", "Leleh tarik"), demand="Pu", capacity="steel.Fy"),
    Limit("rupture", Text("Tensile rupture", "Keruntuhan tarik"), demand="Pu", capacity="An"),
)
OUTPUTS = {
    "slenderness": Text("Slenderness KL/r", "Kelangsingan KL/r"),
    "omega": Text("Buckling factor", "Faktor tekuk"),
    "Fe": Text("Elastic buckling stress", "Tegangan tekuk elastis"),
    "Fcr": Text("Critical stress", "Tegangan kritis"),
    "phi_Pn": Text("Design compressive strength", "Kuat tekan desain"),
    "phi_Tn": Text("Design strength in tensile yielding", "Kuat leleh tarik desain"),
    "Ae": Text("Effective net area", "Luas neto efektif"),
}
PROPERTIES = (
    Falls("phi_Pn", "length"),
    Falls("phi_Pn", "K"),
    Rises("Ae", "connection_length"),
    Holds("a strut is no stronger than a tie", lambda v: v["phi_Pn"] <= v["phi_Tn"] * 1.000001),
)

_ONE_SWAY = Text(
    "the opposite sway may turn this tension into a compression that the brace cannot carry: add "
    "that load",
    "goyangan arah sebaliknya dapat mengubah tarik ini menjadi tekan yang tidak mampu dipikul "
    "bresing: tambahkan beban itu",
)
