"""A pier's shape in plan, from the panels that it is made of."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from kaidah.services import Origin
from kaidah_csi.model.structure import Point

NEAR = 12.0  # mm
SQUARE = 0.02  # the sine of about one degree


class Leg(NamedTuple):
    """The centre line of a straight stretch of wall. A place in plan is the number x + iy."""

    a: complex
    b: complex
    thicknesses: tuple[float | None, ...] = ()
    """Of each of its panels, where the export gives it."""

    @property
    def length(self) -> float:
        return abs(self.b - self.a)

    @property
    def way(self) -> complex:
        return (self.b - self.a) / self.length

    @property
    def middle(self) -> complex:
        return (self.a + self.b) / 2

    def local(self, place: complex) -> complex:
        """How far a place is along it from `a`, and how far aside."""
        return (place - self.a) / self.way

    def holds(self, place: complex) -> bool:
        """Whether a place lies on it."""
        at = self.local(place)
        return abs(at.imag) < NEAR and -NEAR < at.real < self.length + NEAR

    def meets(self, other: "Leg") -> bool:
        """Whether the two lie in one line, and touch or overlap."""
        ends = self.local(other.a), self.local(other.b)
        low, high = sorted(end.real for end in ends)
        in_line = all(abs(end.imag) < NEAR for end in ends)
        return in_line and low < self.length + NEAR and high > -NEAR


class Panel(NamedTuple):
    """An area object of a wall."""

    corners: Sequence[Point]
    thickness: float | None
    fc: float | None
    origin: Origin | None
    """Of its thickness."""

    def cut(self, z: float) -> Leg | None:
        """Where a level plane passes through it."""
        found = []
        for (x, y, low), (u, v, high) in pairwise([*self.corners, self.corners[0]]):
            if (low < z) != (high < z):
                found.append(complex(x, y) + complex(u - x, v - y) * (z - low) / (high - low))
        return _across(found, (self.thickness,))


class Outline(NamedTuple):
    """A shape that `rc.wall` takes, with the directions in plan of its x and y."""

    shape: str
    web: Leg
    flanges: Sequence[Leg]
    x: complex
    y: complex


def _across(places: Sequence[complex], thicknesses: tuple[float | None, ...]) -> Leg | None:
    legs = (Leg(a, b, thicknesses) for a, b in combinations(places, 2))
    return max((x for x in legs if x.length > NEAR), key=lambda x: x.length, default=None)


def _joined(legs: list[Leg]) -> list[Leg]:
    """The longest first. The longer of two gives the line, as its direction is surer."""
    legs.sort(key=lambda leg: -leg.length)
    for (i, one), (j, other) in combinations(enumerate(legs), 2):
        if one.meets(other):
            both = _across([*one[:2], *other[:2]], one.thicknesses + other.thicknesses)
            return _joined([both or one, *(x for n, x in enumerate(legs) if n not in (i, j))])
    return legs


def legs_of(panels: Sequence[Panel]) -> list[Leg]:
    """The pier's legs; none if they are not the same at every height."""
    levels = sorted({corner[2] for panel in panels for corner in panel.corners})
    # Two cuts in each band show a sloping edge too.
    bands = [(low, high) for low, high in pairwise(levels) if high - low > NEAR]
    heights = [low + share * (high - low) for low, high in bands for share in (0.1, 0.9)]
    cuts = [_joined([leg for panel in panels if (leg := panel.cut(z))]) for z in heights]
    for cut in cuts[1:]:
        if len(cut) != len(cuts[0]) or not all(any(_same(a, b) for b in cut) for a in cuts[0]):
            return []
    return cuts[0] if cuts else []


def _same(one: Leg, other: Leg) -> bool:
    alike = abs(one.middle - other.middle) < NEAR and abs(one.length - other.length) < NEAR
    return alike and one.meets(other) and {*one.thicknesses} == {*other.thicknesses}


def outline_of(legs: Sequence[Leg]) -> Outline | None:
    """None for any other shape. The longer leg of an L is its web."""
    if len(legs) == 1:
        return Outline("rectangle", legs[0], (), legs[0].way, legs[0].way * 1j)
    return next(_flanged(legs), None) if len(legs) in (2, 3) else None


def _flanged(legs: Sequence[Leg]) -> Iterator[Outline]:
    for leg in legs:
        flanges = [each for each in legs if each is not leg]
        for web in (leg, leg._replace(a=leg.b, b=leg.a)):
            ends = list(zip(flanges, web[:2], strict=False))
            if not all(x.holds(end) and abs((x.way / web.way).real) < SQUARE for x, end in ends):
                continue
            offsets = [flange.middle - end for flange, end in ends]
            first, last = flanges[0], flanges[-1]
            if abs(first.length - last.length) > NEAR or abs(offsets[0] - offsets[-1]) > NEAR:
                continue
            if abs(offsets[0]) < NEAR:
                yield Outline("TI"[len(flanges) - 1], web, flanges, web.way, web.way * 1j)
            elif abs(abs(offsets[0]) - first.length / 2) < NEAR:
                tips = offsets[0] / abs(offsets[0])
                yield Outline("LC"[len(flanges) - 1], web, flanges, web.way, tips)
