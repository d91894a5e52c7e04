"""A beam in shear, from the analysis and from its own hinges."""

from collections.abc import Sequence

from attrs import frozen

import kaidah_concrete.provisions as code
from kaidah import Calc, Falls, Limit, Rises, Symmetric, Text, known
from kaidah.maths import Expr, maximum, minimum
from kaidah_concrete.checks.beam.section import Moments, Section
from kaidah_concrete.checks.beam.stretches import past_hinges
from kaidah_concrete.checks.declarations import listed
from kaidah_concrete.checks.stirrups import HINGING, Web, doubt_cap, judge_stirrups, web_of, zones
from kaidah_materials.provisions import concrete

OUTPUTS = {
    "Ve": Text("Capacity-design shear", "Gaya geser desain kapasitas"),
    "Vc": Text("Shear strength of the concrete", "Kuat geser beton"),
    "phi_Vn": Text("Design shear strength", "Kuat geser desain"),
}
LIMITS = (
    Limit("shear", Text("Shear", "Geser"), demand="Vu", capacity="fyt"),
    Limit(
        "capacity_shear",
        Text("Shear from hinging", "Geser akibat sendi plastis"),
        demand="Vu",
        capacity="fyt",
    ),
)
PROPERTIES = (
    Rises("Ve", "Vg"),
    Falls("Ve", "clear_span"),
    Falls("phi_Vn", "hoops.spacing"),
    Symmetric("Vu"),
    Symmetric("Vg"),
)
_ABOVE_ENDS = Text(
    "`Vg_mid` is more than `Vg`: give the greatest gravity shear anywhere in the beam as `Vg`",
    "`Vg_mid` melebihi `Vg`: isi `Vg` dengan geser gravitasi terbesar di sepanjang balok",
)
_NO_ROW = Text(
    "`Vg` is far more than the beam can carry: give it as the `Vu` of a load row too",
    "`Vg` jauh melebihi kekuatan balok: isi juga sebagai `Vu` pada satu baris beban",
)


@frozen(eq=False)
class Shears:
    """`Vu`, `V` (with the shear from hinging) and its `Vc` at the ends and in the middle."""

    Vu: Sequence[Expr]
    V: Sequence[Expr]
    Vc: Sequence[Expr]
    sway: Expr | None = None  # the hinges' own part


def shears_of(
    calc: Calc, section: Section, moments: Moments, d: Expr, Vu: Expr, Pu: Expr
) -> Shears:
    """The shear to design for. `Pu` earns the concrete nothing in compression."""
    beam = section.beam
    Ag = beam.b * beam.h
    Vc = concrete.concrete_shear(calc, bw=beam.b, d=d, fc=beam.fc, Nu=minimum(Pu, 0), Ag=Ag)
    analysed = [Vu, Vu]
    if known(beam.hoops_mid) or known(beam.Vu_mid):
        most = beam.Vu_mid if known(beam.Vu_mid) else calc.greatest("Vu_end", abs(beam.Vu))
        analysed[1] = abs(calc.between(beam.Vu_mid, 0, most, worse="higher"))
        if known(beam.zone):
            analysed[1] = maximum(analysed[1], past_hinges(beam, Vu))
    if beam.detailed_as == "SRPMB":
        if known(beam.Vu_mid) and not known(beam.hoops_mid):  # one set of hoops carries both
            analysed[0] = maximum(*analysed)
        return Shears(analysed, analysed, [Vc, Vc])
    calc.group(HINGING)
    special = beam.frame == "SRPMK"
    # Compression strengthens each hinge by at most its force on half the depth.
    title = Text("What compression adds to both hinges", "Tambahan momen kedua sendi akibat tekan")
    boost = calc.step("M_P", calc.greatest("P_max", maximum(beam.Pu, 0)) * beam.h, title)
    sway = {
        "moments": sum(moments.Mpr if special else moments.Mn_hinge) + boost,
        "clear_span": beam.clear_span,
        "Vg": abs(beam.Vg),
        "most": beam.Ve_max,
    }
    hinging: code.HingeShear
    if special:
        hinging = found = code.special_beam_shear(calc, **sway)
        hinge = code.hinge_concrete_shear(
            calc, Vc=Vc, Pu=Pu, Ag=Ag, fc=beam.fc, mostly_seismic=found["mostly_seismic"]
        )
    else:
        hinging, hinge = code.intermediate_beam_shear(calc, **sway), Vc
        doubt_cap(calc, beam.Ve_max, hinging["Ve"], maximum(Vu, abs(beam.Vg)))
    Ve = middle = hinging["Ve"]
    if known(beam.hoops_mid) or known(beam.Vg_mid):
        Vg_mid = calc.between(beam.Vg_mid, 0, abs(beam.Vg), worse="higher")
        middle = calc.step("Ve_mid", minimum(hinging["sway"] + abs(Vg_mid), Ve))
    V = [maximum(Ve, analysed[0]), maximum(middle, analysed[1])]
    return Shears(analysed, V, [hinge, Vc], hinging["sway"])


def judge_shear(calc: Calc, section: Section, shears: Shears, d: Expr, twisted: Expr) -> list[Web]:
    """Judge the shear from analysis and from hinging, at the ends and in the middle."""
    beam, webs = section.beam, []
    size = {"bw": beam.b, "d": d, "fc": beam.fc, "fyt": beam.fyt}
    both = zones(calc, beam.hoops, beam.hoops_mid, beam.detailed_as)
    for (sheet, hoops), V, share in zip(both, shears.V, shears.Vc, strict=False):
        needed = concrete.stirrups_needed(sheet, V=V, Vc=share) | twisted
        webs.append(web_of(sheet, hoops.area, hoops.spacing, shears.Vc[1], needed, **size))
    strengths = [web.phi_Vn for web in webs]
    calc.judge("shear", listed(shears.Vu[: len(webs)]), listed(strengths))
    judge_stirrups(calc, webs)
    if beam.detailed_as == "SRPMB":
        calc.skip("capacity_shear")
        if known(beam.Vg):  # at d from the face, a spread load leaves over half of it
            calc.scope(abs(beam.Vg) <= 2 * strengths[0], _NO_ROW)
        return webs
    calc.group(HINGING)
    if special := beam.frame == "SRPMK":
        Av, s = beam.hoops.area, beam.hoops.spacing
        strengths[0] = concrete.web_strength(calc.sub("hinge"), Vc=shears.Vc[0], Av=Av, s=s, **size)
    under = code.special_beam_shear if special else code.intermediate_beam_shear
    calc.judge("capacity_shear", listed(shears.V[: len(webs)]), listed(strengths), under=under)
    if shears.sway is not None and known(beam.Vg_mid) and known(beam.Vg):  # Ve caps the middle's
        Vg_mid = abs(beam.Vg_mid)
        calc.scope((Vg_mid <= abs(beam.Vg)) | (shears.sway + Vg_mid <= strengths[-1]), _ABOVE_ENDS)
    return webs
