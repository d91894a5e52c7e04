"""The beams that end in a wall, and the room that their bars have there."""

from collections.abc import Iterator
from functools import cached_property
from math import inf, sqrt

from kaidah_csi.model.framing import Framing
from kaidah_csi.model.outlines import NEAR, Leg
from kaidah_csi.model.panels import Panels
from kaidah_csi.model.structure import Member, Model

_IN_LINE = 0.17  # the sine of 10 degrees
_INSET = 50  # mm, from a face to the main bars or to the tail of a hook
_HOOK = 0.7 * 0.24  # SNI 2847:2019, 25.4.3, with the factor for good cover
_LEAST_DIAMETERS, _LEAST_HOOK = 8, 150


class WallEnds:
    """It only tells where anchorage may govern, and proves none."""

    def __init__(self, model: Model, framing: Framing) -> None:
        self._model, self._framing, self._joints = model, framing, framing.spans.joints
        self._levels: dict[float, list[tuple[Leg, float | None]]] = {}

    def of(self, id: str) -> list[int]:
        """The ends of a beam where its bars stop in a wall, with no column and no beam beyond."""
        ends = enumerate(self._joints.ends.get(id, ()))
        return [n for n, joint in ends if joint in self._joints.walled and self._stops(id, joint)]

    def _away(self, id: str, joint: str) -> complex:
        x, y, _ = self._joints.direction[id].tolist()
        return complex(x, y) * (1 if self._joints.ends[id][0] == joint else -1)

    def _stops(self, id: str, joint: str) -> bool:
        joints, way = self._joints, self._away(id, joint).conjugate()
        met = (joints.members[x] for x in (*joints.ending[joint], *joints.crossing.get(joint, ())))
        if any(x.role == "column" and x.profile.kind == "concrete" for x in met):
            return False
        turns = (self._away(other, joint) * way for other in joints.ending[joint])
        return not any(turn.real < 0 and abs(turn.imag) < _IN_LINE for turn in turns)

    def thickest_bar(self, id: str, fy: float, fc: float) -> float:
        """The diameter whose shortest hook just fits at the ends that carry a moment.

        `fc` serves where the export does not give the wall's own.
        """
        pinned, found = self._framing.released.get(id, (False, False)), [inf]
        for end in (end for end in self.of(id) if not pinned[end]):
            rooms = self._rooms(self._joints.members[id], self._joints.ends[id][end])
            sizes = (
                room / max(_HOOK * fy / sqrt(own or fc), _LEAST_DIAMETERS) * (room >= _LEAST_HOOK)
                for room, own in rooms
            )
            found.append(max(sizes, default=inf))
        return min(found)

    def _rooms(self, beam: Member, joint: str) -> Iterator[tuple[float, float | None]]:
        """The length for a hook in each wall at a joint, and that wall's concrete."""
        (x, y, z), way = self._model.points[joint], self._away(beam.id, joint)
        place = complex(x, y)
        below, above = (
            [each for each in self._cut(z + side * NEAR) if each[0].holds(place)]
            for side in (-2, 2)
        )
        for leg, fc in below or above:
            thickness, across = leg.thicknesses[0] or inf, abs((way / leg.way).imag)
            if across >= _IN_LINE:
                yield max(thickness - _INSET, 0) / across, fc
            elif leg.holds(place + 3 * NEAR * way):  # the beam lies in the wall
                yield inf, fc
            else:  # the corner bars of a wider beam miss the wall
                yield inf if (beam.profile.width or 0) - 2 * _INSET <= thickness else 0, fc

    @cached_property
    def _panels(self) -> Panels:
        return self._model.optional(Panels)

    def _cut(self, z: float) -> list[tuple[Leg, float | None]]:
        if z not in self._levels:
            panels = (each for own in self._panels.named.values() for each in own)
            self._levels[z] = [(leg, each.fc) for each in panels if (leg := each.cut(z))]
        return self._levels[z]
