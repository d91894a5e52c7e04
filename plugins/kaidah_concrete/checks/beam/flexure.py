"""A beam in bending: its strength, its ductility and its least steel."""

from collections.abc import Sequence

import kaidah_concrete.provisions as code
from kaidah import Calc, Limit, Text, known
from kaidah.maths import Expr, cases, maximum, minimum, missing, otherwise, when
from kaidah_concrete.checks.beam.inputs import BeamInputs
from kaidah_concrete.checks.beam.section import SENSES, Section
from kaidah_concrete.checks.beam.stretches import Stretch, ask_for_change, sides_of, strength_at
from kaidah_concrete.checks.beam.ties import judge_ties
from kaidah_concrete.checks.declarations import listed, rule
from kaidah_materials.provisions import concrete

LIMITS = (
    Limit(
        "flexure_negative",
        Text("Hogging moment", "Momen negatif"),
        demand="Mu",
        capacity="fc",
        when=lambda v: v["Mu"] < 0,
    ),
    Limit(
        "flexure_positive",
        Text("Sagging moment", "Momen positif"),
        demand="Mu",
        capacity="fc",
        when=lambda v: v["Mu"] > 0,
    ),
)
STEEL_LIMITS = (
    rule(
        "ductility",
        "Least tensile strain",
        "Regangan tarik minimum",
        "bottom.count",
        "b",
        when=lambda v: (v["Mu"] > 0) & (v["epsilon_t_positive"] < v["epsilon_t_negative"]),
    ),
    rule(
        "minimum_steel",
        "Minimum flexural steel",
        "Tulangan lentur minimum",
        "Mu",
        "fy",
        when=lambda v: v["Pu"] >= 0,
    ),
)

_HELP = Text(
    "give both `top` and `bottom`: the compressed bars may decide it",
    "isi `top` dan `bottom`: tulangan tekan dapat menentukan hasilnya",
)


def _unless_helped(section: Section, side: int, needed: Expr, found: Expr) -> Expr:
    """What a face has by itself. If that is too little, bars that were not given might help."""
    if section.given[1 - side]:
        return found
    return cases(when(needed <= found, found), otherwise(missing(_HELP)))


def design_moments(calc: Calc, beam: BeamInputs) -> list[Expr]:
    """The hogging and the sagging demand. Axial tension adds to both, on its longest lever."""
    title = Text("Moment that stands for axial tension", "Momen pengganti gaya tarik aksial")
    pull = calc.step("M_N", maximum(-beam.Pu, 0) * beam.h / 2, title)
    return [
        calc.step(
            "Mu_negative", maximum(pull - beam.Mu, 0), Text("Hogging moment", "Momen negatif")
        ),
        calc.step(
            "Mu_positive", maximum(pull + beam.Mu, 0), Text("Sagging moment", "Momen positif")
        ),
    ]


def least_steel(calc: Calc, beam: BeamInputs, side: int, d: Expr) -> Expr:
    """The least steel in the top (0) or the bottom (1)."""
    bw = beam.b
    if side == 0 and beam.support == "cantilever" and known(beam.flange):
        bw = minimum(2 * bw, beam.flange.width)
    return concrete.minimum_flexural_steel(calc, bw=bw, d=d, fc=beam.fc, fy=beam.fy)


def required_steel(calc: Calc, section: Section, side: int, Mu: Expr) -> code.RequiredSteel:
    """The steel that a moment needs with the top (0) or the bottom (1) in tension."""
    beam = section.beam
    return code.required_steel(
        calc,
        block=section.block,
        Mu=Mu,
        b=beam.b,
        d=section.faces[side].d,
        d2=beam.h - section.faces[1 - side].d,
        fy=beam.fy,
    )


def judge_flexure(calc: Calc, stretches: Sequence[Stretch], demands: Sequence[Expr]) -> None:
    """Judge strength, ductility and the least steel, for each sense of bending that occurs."""
    beam, least, relied_on = stretches[0].section.beam, [], []
    carried = []
    for side, (sense, Mu) in enumerate(zip(SENSES, demands, strict=True)):
        each = [_unless_helped(x.section, side, Mu, x.phi_Mn[side]) for x in stretches]
        phi_Mn = strength_at(beam, Mu, each)
        if len(each) > 1:
            phi_Mn = calc.sub(sense).step("phi_Mn_zone", phi_Mn)
            carried.append(Mu <= minimum(*each))
        calc.judge(f"flexure_{sense}", Mu, phi_Mn, when=Mu > 0, under=code.uniaxial_strength)
    if carried and known(beam.zone):
        ask_for_change(calc, beam, carried[0] & carried[1])
    for stretch, side, face in sides_of(stretches):
        sheet = stretch.sheet.sub(SENSES[side])
        steel = required_steel(sheet, stretch.section, side, demands[side])
        area = least_steel(sheet, beam, side, face.d)
        if beam.frame != "SRPMK":
            area = code.waived_minimum_steel(sheet, As_min=area, As_required=steel["tension"])
        least.append(area)
        relied_on.append(stretch.only(steel["compression"] > 0))
    judge_ties(calc, stretches, listed(relied_on))
    bent = None if beam.frame == "SRPMK" else in_tension(stretches, demands)
    strain, eps_t = concrete.minimum_strain(calc), missing(_HELP)
    if all(stretches[0].section.given):
        eps_t = listed(x.eps_t[side] for x, side, _ in sides_of(stretches))
    calc.judge("ductility", strain, eps_t, when=bent, under=concrete.minimum_strain)
    areas = listed(face.As for *_, face in sides_of(stretches))
    calc.judge(
        "minimum_steel", listed(least), areas, when=bent, under=concrete.minimum_flexural_steel
    )


def in_tension(stretches: Sequence[Stretch], demands: Sequence[Expr]) -> Expr | None:
    """Whether each top and bottom is pulled. All are, wherever an earthquake forms hinges."""
    if stretches[0].section.beam.detailed_as != "SRPMB":
        return None
    return listed(x.only(demands[side] > 0) for x, side, _ in sides_of(stretches))
