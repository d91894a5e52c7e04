"""What the checks have shown that some members need, and the bars that are proposed for it."""

from itertools import product
from math import inf, pi
from typing import NamedTuple

from kaidah_csi.schedule.entries import Value

FACES = ("top", "bottom", "top_mid", "bottom_mid")
SIZES = (13, 16, 19, 22, 25, 29, 32)
HOOP_SIZES = (10, 13, 16)
CROWDED = 0.5
"""By how much a proposal falls short if its bars stand too close."""
_THIN_BAR, _THIN_HOOP = 10, 8  # only in a section with little room for the others
_SPACINGS = (250, 200, 150, 125, 100, 90, 80, 75, 70, 60, 50)
_CLOSEST = 75  # mm; hoops stand closer only where a rule on spacing asks for it


class Shape(NamedTuple):
    """A "beam", "column", "round" column, "pier" or "spandrel"; in mm.

    A pier's `b` is its thickness and `h` its length, and `flange` has a width and a thickness.
    """

    kind: str
    b: float
    h: float
    cover: float
    flange: tuple[float, float] | None = None


class Needs(NamedTuple):
    """Lower bounds and then, from `spacing` on, upper bounds; in mm.

    `hoops` is the legs' area over their spacing. In a column it is for each mm of the core's width.
    """

    top: float = 0
    bottom: float = 0
    top_mid: float = 0
    bottom_mid: float = 0
    bars: float = 0
    outer: float = 2
    """Bars in a beam's outer layer, or in a whole column."""
    clear: float = 0
    hoops: float = 0
    hoops_mid: float = 0
    leg: float = 0
    """One leg's area over its spacing, for torsion."""
    legs: float = 2
    hoop_size: float = 0
    torsion: float = 0
    torsion_count: float = 0
    torsion_size: float = 0
    uncut: float = 0
    """1 if a beam's top bars, or a column's end hoops, all run through."""
    lean: float = 0
    """1 if the least area at the supports comes before the usual size of bar."""
    vertical: float = 0
    """One curtain's bar area over its spacing."""
    horizontal: float = 0
    end: float = 0
    """The area of the bars at one end of a pier, or in one diagonal of a spandrel."""
    reach: float = 0
    """How far a pier's hoops reach from each end."""
    reach_flange: float = 0
    height: float = 0
    diagonal: float = 0
    """1 if a spandrel has diagonals. Its `hoops_mid` is then for each mm of its core's width."""
    edge: float = 0
    spacing: float = inf
    spacing_mid: float = inf
    pitch: float = inf
    """`spacing` in diameters of the long bars."""
    pitch_mid: float = inf
    held: float = inf
    """The distance between a column's held bars."""
    skin: float = inf
    """The spacing of side bars, or of a pier's curtains."""
    ties: float = inf
    size: float = inf
    most: float = inf
    """The area of a beam's face, or of a whole column."""

    def joined(self, other: "Needs") -> "Needs":
        """The stricter of each bound."""
        pairs = enumerate(zip(self, other, strict=True))
        return Needs(*(min(pair) if at >= _UPPER else max(pair) for at, pair in pairs))

    def spacings(self, size: int) -> tuple[list[int], list[int]]:
        """The round spacings that the ends and the middle may have, widest first."""
        middle = min(self.spacing_mid, self.pitch_mid * size)
        ends = min(self.spacing, self.pitch * size, middle)
        return _up_to(ends, ends), _up_to(middle, ends)


_UPPER = Needs._fields.index("spacing")


class Proposal(NamedTuple):
    """`parts` are a schedule's cells, and `gives` the bounds that they just meet.

    `steel` is the mean area along the member, hoops included. `short` is 0 if every need is met.
    """

    parts: tuple[tuple[str, Value], ...]
    gives: Needs
    steel: float
    short: float


def gap(shape: Shape, side: float, size: int, hoop: int) -> float:
    """The clear distance between the fewest bars along a side: two, or six in a circle."""
    return (side - 2 * (shape.cover + hoop) - size) / (1 + (shape.kind == "round")) - size


def fitting(shape: Shape, needs: Needs, clear: float = 1) -> list[tuple[int, int]]:
    """Each size of bar and of hoop that a frame member can hold at all.

    Thin ones are among them where the usual would stand less than `clear` apart.
    """
    side = min(shape.b, shape.h)
    narrow = gap(shape, side, SIZES[0], HOOP_SIZES[0]) < clear
    pairs = product((*[_THIN_BAR] * narrow, *SIZES), (*[_THIN_HOOP] * narrow, *HOOP_SIZES))
    found = [pair for pair in pairs if gap(shape, side, *pair) > 0]
    least = min(needs.hoop_size, max((hoop for _, hoop in found), default=0))
    return [(size, hoop) for size, hoop in found if hoop >= least]


def steps_from(usual: int, size: int) -> int:
    """How many sizes lie between a bar and the usual one."""
    sizes = (_THIN_BAR, *SIZES)
    return abs(sizes.index(size) - sizes.index(usual))


def area(size: float) -> float:
    """Of one bar."""
    return pi * size**2 / 4


def lack(needed: float, given: float) -> float:
    """By what share something falls short."""
    return max(needed / given - 1 - 1e-9, 0)


def widest(spacings: list[int], steel: float, needed: float) -> int:
    """The first spacing at which some steel gives what is needed, or else the last."""
    return next((each for each in spacings if steel / each >= needed), spacings[-1])


def awkwardness(spacing: int) -> float:
    """What a site would rather not build, as a factor on the hoops' steel."""
    return 1 + 0.12 * bool(spacing % 25) + 0.2 * (spacing < 100)


def _up_to(most: float, closest: float) -> list[int]:
    allowed = [each for each in _SPACINGS if each <= most] or [_SPACINGS[-1]]
    least = next((each for each in _SPACINGS if each <= min(closest, _CLOSEST)), _SPACINGS[-1])
    return [each for each in allowed if each >= least]
