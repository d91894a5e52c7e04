"""How a steel frame fits together: its moment joints, its cantilevers and what holds its beams."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from kaidah_csi.model.framing import Framing, depth_way
from kaidah_csi.model.structure import Member, Model

NEAR = 5.0  # mm
_SQUARE = 0.966  # the cosine of 15 degrees
_LEVEL = 0.02  # a beam's slope


class Arm(NamedTuple):
    """A beam that is fixed to a column: its pieces from there to its next support."""

    pieces: list[Member]
    span: float


class MomentJoint(NamedTuple):
    """The beams that are fixed to a column's head, in one plane."""

    at: str
    columns: list[Member]
    """The one below, and any above."""
    arms: list[Arm]
    on_flanges: bool
    regular: bool
    """Whether each beam ends here, level and square to the column, with at most one on a face."""


class SteelFrame:
    """It knows no shape where the export lacks some members' ends."""

    def __init__(self, model: Model, framing: Framing) -> None:
        self.framing, self.joints, self.seen = framing, framing.spans.joints, framing.seen
        self.members = {
            m.id: m
            for m in model.members
            if m.profile.kind == "steel"
            or not (m.profile.kind or model.sections.seems_concrete(m.section))
        }
        self.lines = {id: line for line in framing.spans.lines for id in line.reach}

    def meeting(self, joint: str, role: str) -> list[Member]:
        """The members of a role, and of any material, that end at a joint or pass through it."""
        joints = self.joints
        ids = (*joints.ending.get(joint, ()), *joints.crossing.get(joint, ()))
        return [joints.members[id] for id in ids if joints.members[id].role == role]

    def height(self, joint: str) -> float:
        """A joint's Z."""
        return float(self.joints.at[joint][2])

    def between(self, beam: Member, low: float, high: float) -> list[Member]:
        """The pieces of a beam's line that lie between two distances along it."""
        reach = self.lines[beam.id].reach.items()
        return [
            self.joints.members[id] for id, (a, b) in reach if a < high - NEAR and b > low + NEAR
        ]

    def is_cantilever(self, member: Member) -> bool:
        """A level beam beyond its last support, or a column that leads only to a free head."""
        if not self.seen:
            return False
        line = self.lines[member.id]
        if member.role == "column":
            joints, foot = self.joints, min(line.tips, key=self.height)
            others = {*joints.ending[foot], *joints.crossing.get(foot, ())} - joints.loose
            return member.id in joints.loose and bool(others or foot in joints.restrained)
        level = abs(self.joints.direction[member.id][2]) < _LEVEL
        middle = sum(line.reach[member.id]) / 2
        return bool(level and line.level and line.rests) and not line.carried_around(middle)

    def is_held_fast(self, member: Member) -> bool:
        """Whether it is no cantilever, and no piece of a longer member."""
        return not self.is_cantilever(member) and self.framing.spans.holds_both_ends(member)

    def crossed_at(self, beam: Member) -> list[float]:
        """Where other beams meet a beam's line, leaving out those that lead to a free end."""
        line, loose = self.lines[beam.id], self.joints.loose
        return [
            at
            for at, joint in line.joints
            if any(
                x.id not in line.reach and x.id not in loose for x in self.meeting(joint, "beam")
            )
        ]

    def between_cross_beams(self, beam: Member) -> float | None:
        """The longest stretch of a beam between the beams, columns and supports that meet it."""
        if not self.seen:
            return None
        line, restrained = self.lines[beam.id], self.joints.restrained
        posts = (at for at, x in line.joints if x in restrained or self.meeting(x, "column"))
        holds = sorted({0.0, line.length, *posts, *self.crossed_at(beam)})
        start, end = line.reach[beam.id]
        stretches = pairwise(holds)
        own = [b - a for a, b in stretches if a < end - NEAR and b > start + NEAR]
        return round(max(own), 3) if own else None

    def _arms(self, beam: Member, joint: str) -> Iterator[tuple[Arm, bool]]:
        """A beam from a joint onwards, unless it is pinned or free, and whether it points away."""
        line, ends = self.lines[beam.id], self.joints.ends[beam.id]
        if joint in ends and self.framing.released.get(beam.id, (False, False))[joint == ends[1]]:
            return
        here = next(at for at, name in line.joints if name == joint)
        for away in (joint == ends[0],) if joint in ends else (True, False):
            way = 1 if away == line.forward[beam.id] else -1
            beyond = {x: (at - here) * way for at, x in line.joints if (at - here) * way > NEAR}
            columns = [apart for x, apart in beyond.items() if self.meeting(x, "column")]
            rests = [apart for x, apart in beyond.items() if x in line.rests]
            if columns or rests or not self.is_cantilever(beam):
                span = min(columns) if columns else max(rests or beyond.values())
                pieces = self.between(beam, *sorted((here, here + way * span)))
                yield Arm(pieces[::way], round(span, 3)), away

    @cached_property
    def moment_joints(self) -> dict[str, MomentJoint]:
        """By the column below and the axis, such as `L1-C2-X`. Unseen, each column may have one."""
        if not self.seen:
            columns = (m for m in self.members.values() if m.role == "column")
            return {m.id: MomentJoint("", [m], [], on_flanges=True, regular=False) for m in columns}
        return {id: each for joint in list(self.joints.ending) for id, each in self._planes(joint)}

    def _planes(self, joint: str) -> Iterator[tuple[str, MomentJoint]]:
        ends, z = self.joints.ends, self.height(joint)
        columns = [m for m in self.meeting(joint, "column") if m.id in self.members]
        below = [m for m in columns if min(map(self.height, ends[m.id])) < z - NEAR]
        if not below:
            return
        columns = [below[0], *(m for m in columns if m is not below[0])]
        a, b = depth_way(below[0])
        whole = joint in ends[below[0].id]
        plain = whole and len(below) == 1 and len(columns) <= 2
        plain &= all(m.angle is not None for m in columns)
        plain &= all(abs(x * a + y * b) > _SQUARE for x, y in map(depth_way, columns))
        planes: dict[bool, list[tuple[Arm, bool, bool]]] = {}
        for beam in self.meeting(joint, "beam"):
            x, y, rise = self.joints.direction[beam.id].tolist()
            along, across = ((u / (hypot(x, y) or 1)) for u in (x * a + y * b, y * a - x * b))
            share = max(along, across, key=abs)
            upright = beam.angle is not None and abs((beam.angle + 90) % 180 - 90) < 1
            square = abs(share) > _SQUARE and abs(rise) < _LEVEL and joint in ends[beam.id]
            for arm, away in self._arms(beam, joint):
                face = (share > 0) == away
                planes.setdefault(share is along, []).append((arm, face, square and upright))
        for on_flanges, found in planes.items():
            arms, faces, squares = zip(*found, strict=True)
            axis = "XY"[on_flanges != (abs(a) >= abs(b))]
            name = below[0].id if whole else f"{below[0].id}-at-{joint}"
            regular = plain and all(squares) and len(set(faces)) == len(faces)
            yield f"{name}-{axis}", MomentJoint(joint, columns, [*arms], on_flanges, regular)

    @cached_property
    def in_moment_frames(self) -> set[str]:
        """The beams that are fixed to columns, and those columns over their whole height."""
        if not self.seen:
            pinned = {id for id, ends in self.framing.released.items() if all(ends)}
            framed = {id for id, m in self.members.items() if m.role in ("beam", "column")}
            return framed - pinned
        found: set[str] = set()
        for joint in self.moment_joints.values():
            found.update(piece.id for arm in joint.arms for piece in arm.pieces)
            found.update(self.lines[joint.columns[0].id].reach)
        return found & self.members.keys()
