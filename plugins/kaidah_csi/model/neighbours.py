"""What stands around a pier or a spandrel: the rest of its wall, and its openings."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from kaidah import Text
from kaidah_csi.model.outlines import NEAR, Leg
from kaidah_csi.model.structure import Model
from kaidah_csi.model.walls import Part, Walls

_STACKED = Text(
    "it is only a part of a deeper beam: give the whole beam one spandrel label",
    "ini hanya bagian dari balok yang lebih tinggi: beri seluruh balok satu label spandrel",
)


class Neighbours:
    """They are found by their places, as a label may change from one storey to the next."""

    def __init__(self, model: Model, walls: Walls) -> None:
        self._model, self._parts, self._panels = model, walls.parts, walls.panels

    def next_to(self, pier: Part, side: int) -> list[Part]:
        """The piers that it stands on (0) or that stand on it (1), whatever their labels."""
        level = round(pier.levels[side] / 100)
        near = (x for n in (-1, 0, 1) for x in self._by_level.get((1 - side, level + n), ()))
        return [x for x in near if x is not pier and (x.label == pier.label or _over(x, pier))]

    @cached_property
    def _by_level(self) -> dict[tuple[int, int], list[Part]]:
        found = defaultdict(list)
        for pier in (each for each in self._parts["pier"].values() if each.width):
            for side, level in enumerate(pier.levels):
                found[side, round(level / 100)].append(pier)
        return found

    def stack(self, pier: Part) -> list[Part]:
        """The whole wall that a pier is one storey of, from its base."""
        found = {pier.id: pier}
        for side in (0, 1):
            reached = [pier]
            for each in reached:
                reached += (new := [x for x in self.next_to(each, side) if x.id not in found])
                found |= {x.id: x for x in new}
        return sorted(found.values(), key=lambda each: each.levels)

    def columns_in(self, pier: Part) -> Iterator[tuple[str, Leg]]:
        """Each column that stands in a pier or at its end, and the panel that it meets."""
        middle = sum(pier.levels) / 2
        legs = [leg for panel in self._panels.of_pier(pier.id) if (leg := panel.cut(middle))]
        for id, place in self._columns.get(pier.storey, ()) if pier.width else ():
            yield from ((id, leg) for leg in legs or [pier.line] if leg.holds(place))

    @cached_property
    def _columns(self) -> dict[str, list[tuple[str, complex]]]:
        """By storey, each with its place in plan."""
        found, points = defaultdict(list), self._model.points
        for member in self._model.members:
            if member.role == "column" and member.ends and member.ends[0] in points:
                found[member.storey].append((member.id, complex(*points[member.ends[0]][:2])))
        return found

    def opening(self, pier: Part) -> float | None:
        """The height of the lower opening beside a flat pier; None if the export does not tell."""
        if not self._panels.named or self._beside is None:
            return None
        (low, high), line, found = pier.levels, pier.line, []
        for place in (line.a - 3 * NEAR * line.way, line.b + 3 * NEAR * line.way):
            solid = sorted(
                (foot, head)
                for leg, foot, head in self._beside
                if foot < high and head > low and leg.holds(place)
            )
            gaps, reached = [], low
            for foot, head in (*solid, (high, high)):
                gaps.append(foot - reached)
                reached = max(reached, head)
            found += [max(gaps)] * (max(gaps) > NEAR)
        return round(min(found, default=high - low), 1)

    @cached_property
    def _beside(self) -> list[tuple[Leg, float, float]] | None:
        """Every panel and concrete beam, with the heights of its foot and its head."""
        found, points = [], self._model.points
        for panel in (each for own in self._panels.named.values() for each in own):
            heights = [corner[2] for corner in panel.corners]
            if leg := panel.cut((min(heights) + max(heights)) / 2):
                found.append((leg, min(heights), max(heights)))
        for beam in self._model.members:
            if beam.role == "beam" and beam.profile.kind == "concrete":
                if not (beam.ends and points.keys() >= {*beam.ends}):
                    return None
                (x, y, z), (u, v, _) = (points[end] for end in beam.ends)
                if (leg := Leg(complex(x, y), complex(u, v))).length > NEAR:
                    found.append((leg, z - (beam.profile.depth or 0), z))
        return found

    def pieces(self, spandrel: Part) -> list[Part] | Text:
        """Spandrels that meet end to end are pieces of one beam."""
        pieces = [spandrel]
        for each in pieces:
            for other in self._touching(each, pieces):
                if abs(other.levels[0] - each.levels[0]) + abs(other.width - each.width) > NEAR:
                    return _STACKED
                pieces.append(other)
        return pieces

    def _touching(self, one: Part, known: Sequence[Part]) -> Iterator[Part]:
        for other in self._parts["spandrel"].values():
            apart = abs(other.levels[0] - one.levels[0]) - (other.width + one.width) / 2
            near = other.width and apart < NEAR and other not in known
            if near and Leg(*one.centres).meets(Leg(*other.centres)):
                yield other


def _over(one: Part, other: Part) -> bool:
    return one.line.holds(other.centres[0]) or other.line.holds(one.centres[0])
