"""Which edges of a special wall need hoops, and how far those must reach."""

from collections.abc import Sequence
from functools import reduce

import kaidah_walls.provisions as code
from kaidah import Calc, Rises, Text, known
from kaidah.maths import (
    Expr,
    cases,
    kN,
    minimum,
    otherwise,
    when,
)
from kaidah_materials.declarations import rule
from kaidah_walls.checks.wall import column
from kaidah_walls.checks.wall.edges import Edge, edge_stresses, most_of, neutral_axis
from kaidah_walls.checks.wall.hoops import Need, edge_ratio, thinnest
from kaidah_walls.checks.wall.legs import Leg
from kaidah_walls.checks.wall.section import Section
from kaidah_walls.checks.wall.slenderness import storey_of
from kaidah_walls.checks.wall.verdicts import Rules

OUTPUTS = {
    "c_limit": Text("Neutral axis that needs a boundary element", "Sumbu netral batas"),
    "boundary_length_required": Text(
        "Length of boundary element required", "Panjang elemen batas perlu"
    ),
    "boundary_height_required": Text(
        "Height of boundary element required", "Tinggi elemen batas perlu"
    ),
}
LIMITS = (
    rule(
        "boundary_elements",
        "Hoops at each edge that needs them",
        "Sengkang pada tiap tepi yang memerlukannya",
    ),
    rule(
        "boundary_length",
        "Length of the hoops from the edge",
        "Panjang elemen batas",
        capacity="boundary_length",
    ),
    rule(
        "boundary_height",
        "Height of the boundary elements",
        "Tinggi elemen batas",
        capacity="boundary_height",
    ),
    rule(
        "boundary_thickness",
        "Thickness of the boundary elements",
        "Tebal elemen batas",
        "clear_height",
    ),
)
PROPERTIES = (
    Rises("c", "Pu", when=lambda v: v["Pu"] > 0),
    Rises("sigma_max", "Mu", when=lambda v: v["shape"] == "rectangle"),
)
_NEEDED = "an edge needs a boundary element or does not"
_SQUAT = Text(
    'the displacement method is for walls at least twice as high as long: use `method` = "stress"',
    "cara perpindahan hanya untuk dinding setinggi dua kali panjangnya atau lebih: "
    'pakai `method` = "stress"',
)
_CONTINUOUS = Text(
    "the wall is continuous from its base to its top, and yields at one section only",
    "dinding menerus dari dasar sampai puncak, dan hanya leleh pada satu penampang kritis",
)


def judge_boundaries(
    calc: Calc, section: Section, edges: Sequence[Edge], pier: code.Pier
) -> list[Need]:
    """Judge `LIMITS`. It returns what each leg's hoops are needed for."""
    wall, rules, by_drift = section.wall, Rules(), section.wall.method == "displacement"
    stress_limit = code.boundary_by_stress(
        calc, fc=wall.fc, continued=bool(wall.boundary_continues)
    )
    # A section above the base does not know the base's Mu/Vu, which is at most the wall's height.
    hinge = code.wall_hinge_height(
        calc.sub("most"),
        length=most_of([leg.length for leg in section.legs]),
        height=wall.height,
        Mu=wall.height * kN,
        Vu=1 * kN,
    )
    yielding = calc.step("yielding", (wall.elevation < hinge) | pier["pier"])
    db = {leg: thinnest(leg) for leg in section.legs}
    ties = {
        leg: code.boundary_ties(leg.sheet, fy=wall.fy, db=db[leg], yielding=yielding)
        for leg in section.legs
    }
    tied = {leg: edge_ratio(leg) > ties[leg]["rho"] for leg in section.legs}
    confined: dict[Leg, list[Expr]] = {leg: [] for leg in section.legs}
    limits = {leg: _drift_limit(section, leg) for leg in section.legs} if by_drift else {}

    def reach(leg: Leg, length: Expr, applies: Expr) -> None:
        if known(leg.bars.hoops):  # hoops that meet in the middle confine all of the leg
            rules.add(
                "boundary_length",
                minimum(length, leg.length / 2),
                leg.bars.boundary_length,
                applies,
            )

    stresses = edge_stresses(calc, section, edges)
    for edge, sigma in zip(edges, stresses, strict=True):
        sheet, leg, c = edge.sheet, edge.leg, neutral_axis(section, edge)
        needed = sigma > stress_limit
        if by_drift:
            needed = ((c >= limits[leg]) & yielding) | (pier["pier"] & needed)
        needed = sheet.step("needs_boundary", needed)
        flange = edge.crossing.h if edge.crossing else None
        length = code.boundary_length(sheet, c=c, length=leg.length, flange=flange)
        required = sheet.step(
            "boundary_length_required", cases(when(needed, length), otherwise(0), jump=_NEEDED)
        )
        reach(leg, required, needed)
        confined[leg].append(needed)
        if edge.crossing:
            whole = section.web_acting if edge.crossing is section.legs[0] else edge.crossing.length
            reach(edge.crossing, whole, needed)
            confined[edge.crossing].append(needed)
            length = code.boundary_length(sheet.sub("tied"), c=c, length=leg.length, flange=None)
        reach(leg, length, tied[leg] & ~needed)
        if not calc.waives(code.boundary_thickness):
            least = code.boundary_thickness(
                sheet,
                clear_height=storey_of(calc, wall),
                c=c,
                length=leg.length,
                height=wall.height,
            )
            rules.add("boundary_thickness", least, leg.h, needed)
            if edge.crossing:
                rules.add("boundary_thickness", least, edge.crossing.h, needed)

    web = section.legs[0]
    if known(wall.hoops):  # a column has one hoop round all of it
        rules.add("boundary_length", web.length - wall.cover, wall.boundary_length, pier["column"])
    needs = [
        Need(
            leg,
            leg.sheet.step("confined", reduce(Expr.__or__, confined[leg])),
            tied[leg],
            ties[leg],
            db[leg],
            pier["column"] if leg is web else None,
        )
        for leg in section.legs
    ]
    column.bound_scope(calc, wall, pier["pier"], stresses, needs)
    if bare := [need.any for need in needs if not known(need.leg.bars.hoops)]:
        calc.require(
            "boundary_elements",
            ~reduce(Expr.__or__, bare),
            under=code.boundary_by_drift if by_drift else code.boundary_by_stress,
        )
    else:
        calc.skip("boundary_elements")
    if by_drift:
        calc.assume(_CONTINUOUS)
        for need in needs:
            _height(rules, section, need)
    rules.judge(
        calc,
        {
            "boundary_length": code.boundary_length,
            "boundary_height": code.wall_hinge_height,
            "boundary_thickness": code.boundary_thickness,
        },
    )
    return needs


def _drift_limit(section: Section, leg: Leg) -> Expr:
    wall = section.wall
    delta = abs(wall.delta_u if leg is section.legs[0] else wall.delta_u_out)
    found = code.boundary_by_drift(leg.sheet, length=leg.length, height=wall.height, delta_u=delta)
    leg.sheet.scope(found["applies"], _SQUAT)
    return found["c_limit"]


def _height(rules: Rules, section: Section, need: Need) -> None:
    """Only the rows that bend the critical section most say how far up it yields."""
    wall, leg = section.wall, need.leg
    M, V = (wall.Mu, wall.Vu) if leg is section.legs[0] else (wall.Mu_out, wall.Vu_out)
    most = leg.sheet.greatest("M_max", abs(M))
    height = code.wall_hinge_height(
        leg.sheet, length=leg.length, height=wall.height, Mu=abs(M), Vu=abs(V)
    )
    applies = need.confined & (abs(M) >= 0.9 * most) & (most > 0)
    rules.add("boundary_height", height, wall.boundary_height, applies)
