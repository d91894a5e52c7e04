"""The beams that end in a wall, and the room that their bars have there."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from kaidah_csi.model.framing import Framing
from kaidah_csi.model.outlines import NEAR, Leg, Panel
from kaidah_csi.model.panels import Panels
from kaidah_csi.model.structure import Member, Model

_IN_LINE = 0.17  # the sine of 10 degrees
INSET = 50  # mm, from a face to the main bars or to the tail of a hook


class Room(NamedTuple):
    """A wall's `depth` along a beam, and its concrete `beside` the beam's faces.

    The depth is zero if the beam is so wide that its corner bars miss the wall. `sine` is that of
    the angle at which the bars meet the wall's far face.
    """

    depth: float
    beside: float
    sine: float
    panel: Panel


class WallEnds:
    """Only the geometry. The beam's check judges the hooks."""

    def __init__(self, model: Model, framing: Framing) -> None:
        self._model, self._framing, self._joints = model, framing, framing.spans.joints
        self._levels: dict[float, list[tuple[Leg, Panel]]] = {}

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

    def rooms(self, id: str) -> list[Room | None]:
        """For each of those ends that carries a moment; None where the export lacks the wall."""
        pinned = self._framing.released.get(id, (False, False))
        beam, joints = self._joints.members[id], self._joints.ends[id]
        return [
            max(self._rooms(beam, joints[end]), key=lambda each: each[:2], default=None)
            for end in self.of(id)
            if not pinned[end]
        ]

    def _rooms(self, beam: Member, joint: str) -> Iterator[Room]:
        """That of each wall at a joint."""
        (x, y, z), way = self._model.points[joint], self._away(beam.id, joint)
        place, width = complex(x, y), beam.profile.width or 0
        below, above = (self._cut(z + side * NEAR) for side in (-2, 2))
        level = below if any(leg.holds(place) for leg, _ in below) else above
        for leg, panel in level:
            if not (panel.thickness and leg.holds(place)):
                continue
            back, forth = _run(leg, place, [each for each, _ in level])
            if (across := abs((way / leg.way).imag)) >= _IN_LINE:
                beside = min(back, forth) * across - width / 2
                yield Room(panel.thickness / across, max(beside, 0), across, panel)
            elif leg.holds(place + 3 * NEAR * way) or width - 2 * INSET <= panel.thickness:
                yield Room(back + forth, max(panel.thickness - width, 0) / 2, 1, panel)
            else:
                yield Room(0, 0, 1, panel)

    @cached_property
    def _panels(self) -> Panels:
        return self._model.optional(Panels)

    def _cut(self, z: float) -> list[tuple[Leg, Panel]]:
        if z not in self._levels:
            panels = (each for own in self._panels.named.values() for each in own)
            self._levels[z] = [(leg, each) for each in panels if (leg := each.cut(z))]
        return self._levels[z]


def _run(leg: Leg, place: complex, level: Sequence[Leg]) -> tuple[float, float]:
    """How far a straight wall goes on to each side of a place, over all its panels."""
    line = [leg]
    for each in line:
        line += [other for other in level if other not in line and each.meets(other)]
    ends = [((end - place) / leg.way).real for each in line for end in (each.a, each.b)]
    return -min(ends), max(ends)
