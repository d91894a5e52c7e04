"""The cranks, where the force in each flange turns a corner and must be held."""

import kaidah_floors.provisions as code
from kaidah import Calc, Limit, Text, known
from kaidah.maths import Expr, maximum, minimum, mm, sin, sqrt
from kaidah_floors.checks.stringer.inputs import Inputs
from kaidah_floors.checks.stringer.statics import Forces
from kaidah_materials import Properties, Strengths
from kaidah_materials.provisions import plates

LIMITS = (
    Limit(
        "crank_flange",
        Text("Flange at a crank", "Sayap di tekukan"),
        demand="dead",
        capacity="steel.Fy",
    ),
    Limit(
        "crank",
        Text("Web or stiffener at a crank", "Badan atau pengaku di tekukan"),
        demand="dead",
        capacity="steel.Fy",
    ),
)
_FILLETS = Text(
    "only cranks whose welds have complete penetration are covered",
    "hanya tekukan dengan las penetrasi penuh yang dicakup",
)


def judge(
    calc: Calc, stair: Inputs, shape: Properties, steel: Strengths, forces: Forces, Nu: Expr
) -> None:
    """The flanges are given all the moment, and either crank is taken to squeeze the web."""
    if not forces.cranks:
        calc.skip("crank_flange", "crank")
        return
    calc.group(Text("Cranks", "Tekukan"))
    calc.scope(bool(stair.butt_welded), _FILLETS)
    s, Fy, E = stair.section, steel.Fy, steel.E
    M = calc.step("M_crank", maximum(*forces.cranks) if forces.cranks[1:] else forces.cranks[0])
    flange = calc.step("F_flange", M / (s.d - s.tf) + Nu / 2)
    radial = calc.step("F_radial", 2 * flange * sin(forces.slope / 2))
    if known(t := stair.stiffener):
        calc.skip("crank_flange")
        slenderness = calc.step("lambda_st", 0.75 * (s.d - 2 * s.tf) * sqrt(12) / t)
        Fy = stair.steel.at(calc.sub("plate"), t).Fy
        area = (s.bf - s.tw) * t
        strength = plates.plate_compression(
            calc.sub("plate"), Ag=area, slenderness=slenderness, Fy=Fy, E=E
        )
        calc.judge("crank", radial, strength)
        return
    area = code.kinked_flange(calc, section=s) * s.tf
    calc.judge("crank_flange", flange, plates.plate_tension_yield(calc, Ag=area, Fy=Fy))
    lengths = [each.length for each in stair.landings.values()]
    end = minimum(stair.run, *lengths)
    yielding = plates.web_local_yielding(calc, section=s, lb=0 * mm, Fy=Fy, end=end)
    buckling = plates.web_compression_buckling(calc, section=s, h=shape.h_web, Fy=Fy, E=E, end=end)
    calc.judge("crank", radial, minimum(yielding, buckling))
