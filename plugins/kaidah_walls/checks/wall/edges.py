"""The edges of a special wall that bending compresses: their stress, neutral axis and moment."""

from collections.abc import Sequence

from attrs import frozen

import kaidah_walls.provisions as code
from kaidah import Calc, Text
from kaidah.maths import (
    Expr,
    largest,
    maximum,
    minimum,
    mm,
    smallest,
    stack,
    total,
)
from kaidah_walls.checks.wall.legs import Leg
from kaidah_walls.checks.wall.section import Plane, Section

OUTPUTS = {
    "Mn": Text("Greatest nominal moment", "Momen nominal terbesar"),
    "c": Text("Neutral axis at the greatest axial force", "Sumbu netral pada gaya aksial terbesar"),
    "sigma_max": Text("Greatest stress at the edge", "Tegangan tepi terbesar"),
}
Point = tuple[Expr, Expr]


@frozen(eq=False)
class Edge:
    """An end of `leg`, where another leg may be `crossing` it. `corners` are its outer points."""

    sheet: Calc
    leg: Leg
    crossing: Leg | None
    plane: Plane
    corners: Sequence[Point]


def edges_of(calc: Calc, section: Section) -> list[Edge]:
    """Each edge that differs from the others. The first is an end of the web."""
    wall, web = section.wall, section.legs[0]
    lw, face, zero = wall.length, wall.h / 2, 0 * mm
    if not wall.flanges:
        return [Edge(calc, web, None, section.along_web(calc, 1), [])]
    flange = section.legs[1]
    junction, outer, back = (calc.sub(name) for name in ("junction", "tip", "back"))
    near, far = ([(x, face), (x, -face)] for x in (zero, lw))
    if wall.flanges == 2:
        edges = [Edge(calc, web, flange, section.along_web(calc, 1), near + far)]
    else:
        edges = [
            Edge(calc, web, None, section.along_web(calc, 1), far),
            Edge(junction, web, flange, section.along_web(junction, -1), near),
        ]
    tip = flange.length - face if len(wall.sides) == 1 else flange.length / 2
    tips = [
        (x, side * tip)
        for x in (zero, lw if wall.flanges == 2 else flange.h)
        for side in wall.sides
    ]
    edges.append(Edge(outer, flange, None, section.across_web(outer, 1), tips))
    if len(wall.sides) == 1:
        # The web is the flanges' own flange. Its ends have their own edges, so its middle decides.
        middle = lw / 2 if wall.flanges == 2 else section.web_acting / 2
        edges.append(Edge(back, flange, web, section.across_web(back, -1), [(middle, -face)]))
    return edges


def nominal_moments(section: Section, edges: Sequence[Edge]) -> list[Expr]:
    """For each leg, the greatest nominal moment in its plane."""
    fy = section.wall.fy
    found = [e.sheet.step("Mn", section.strongest(e.sheet.sub("n"), e.plane, fy)) for e in edges]
    return [
        most_of([M for M, e in zip(found, edges, strict=True) if e.leg is leg])
        for leg in section.legs
    ]


def most_of(values: Sequence[Expr]) -> Expr:
    """The greatest of one value or more."""
    return maximum(*values) if len(values) > 1 else values[0]


def neutral_axis(section: Section, edge: Edge) -> Expr:
    """Its depth at the nominal moment, under the greatest axial force."""
    found = section.bend(edge.sheet.sub("deep"), edge.plane, section.wall.fy, section.P_max)
    return edge.sheet.step("c", found["c"])


def edge_stresses(calc: Calc, section: Section, edges: Sequence[Edge]) -> list[Expr]:
    """The greatest elastic compression at each edge, over all the load rows."""
    wall = section.wall
    if not wall.flanges:
        stress = wall.Pu / section.Ag + 6 * abs(wall.Mu) / (wall.h * wall.length**2)
        return [calc.greatest("sigma_max", calc.step("sigma", stress))]
    area = total(section.plates.b * section.plates.h)
    along, across = (
        _Elastic.of(calc.sub("in"), section.plates),
        _Elastic.of(calc.sub("out"), section.across),
    )
    found = []
    for edge in edges:
        x, y = (stack(each) for each in zip(*edge.corners, strict=True))
        k_in, k_out = (
            edge.sheet.step("k_in", along.by_Mu(x, y)),
            edge.sheet.step("k_out", across.by_Mu_out(x, y)),
        )
        stress = wall.Pu / area + largest(wall.Mu * k_in + wall.Mu_out * k_out)
        found.append(edge.sheet.greatest("sigma_max", edge.sheet.step("sigma", stress)))
    return found


def centre_of(area: Expr, at: Expr) -> Expr:
    """The centroid of some plates, along one axis."""
    return total(area * at) / total(area)


def second_moment(area: Expr, side: Expr, at: Expr, centre: Expr) -> Expr:
    """Of plates with this `side` and their middles `at` along one axis, about a `centre`."""
    return total(area * (side**2 / 12 + (at - centre) ** 2))


@frozen(eq=False)
class _Elastic:
    """An uncracked section. An L has a product of inertia, so each moment bends it both ways."""

    plates: code.Plates
    x: Expr
    y: Expr
    Ixx: Expr
    Iyy: Expr
    Ixy: Expr

    @staticmethod
    def of(calc: Calc, p: code.Plates) -> "_Elastic":
        area = p.b * p.h
        x, y = calc.step("x_e", centre_of(area, p.x)), calc.step("y_e", centre_of(area, p.y))
        Ixx = calc.step("I_along", second_moment(area, p.b, p.x, x))
        Iyy = calc.step("I_across", second_moment(area, p.h, p.y, y))
        return _Elastic(
            p, x, y, Ixx, Iyy, calc.step("I_product", total(area * (p.x - x) * (p.y - y)))
        )

    def by_Mu(self, x: Expr, y: Expr) -> Expr:
        """The stress from a unit moment, at the nearest point of the effective flange."""
        y = maximum(
            minimum(y, largest(self.plates.y + self.plates.h / 2)),
            smallest(self.plates.y - self.plates.h / 2),
        )
        return (self.Iyy * (x - self.x) - self.Ixy * (y - self.y)) / self._determinant

    def by_Mu_out(self, x: Expr, y: Expr) -> Expr:
        """The stress from a unit moment, at the nearest point of the effective web."""
        x = minimum(x, largest(self.plates.x + self.plates.b / 2))
        return (self.Ixx * (y - self.y) - self.Ixy * (x - self.x)) / self._determinant

    @property
    def _determinant(self) -> Expr:
        return self.Ixx * self.Iyy - self.Ixy**2
