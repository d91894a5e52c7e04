"""A member's real lengths: between the joints that hold it, however it is cut into pieces."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from math import cos, radians, sin
from typing import NamedTuple

import numpy as np

from kaidah import Text
from kaidah_csi.model.geometry import Joints, Vector, X, Z, unit
from kaidah_csi.model.structure import Member, Model

_ACROSS = 0.17  # the sine of 10 degrees
_APART = 0.34  # the sine of 20 degrees, by which two holders must differ to hold both ways
_ALONG = 0.966  # the cosine of 15 degrees, within which one holder holds one way
_ROUNDS = 8  # of beams that rest on beams
_NO_JOINTS = Text(
    "it may be one piece of a longer member: export all joints and members' ends",
    "mungkin potongan batang yang lebih panjang: ekspor semua titik dan ujung batang",
)
_NO_FLOORS = Text(
    "no beam holds one of its ends both ways, and the export has no floors' corners: export them",
    "salah satu ujungnya tidak ditahan balok ke dua arah, dan sudut lantai tidak ada: ekspor itu",
)
_ELASTIC = Text(
    "it goes on past a joint that only a spring or a link holds",
    "batang menerus melewati titik yang hanya ditahan pegas atau link",
)


class Span(NamedTuple):
    """The lengths over which a member is free to move along its local axes 2 and 3."""

    major: float
    minor: float
    faces: float | None
    """What the offsets take from `major` of a beam, or from the shorter length of a column."""
    seen: bool = False
    """Whether the export shows the joints. If not, the member is taken as held at its ends."""
    doubt: Text | None = None


class Line:
    """A straight run of members, with each joint's distance along it."""

    def __init__(self, joints: Joints, pieces: Sequence[tuple[str, bool]]) -> None:
        self.reach: dict[str, tuple[float, float]] = {}
        self.joints: list[tuple[float, str]] = []
        self.after: dict[float, float] = {}
        self.before: dict[float, float] = {}
        start = 0.0
        for id, forward in pieces:
            member, order = joints.members[id], slice(None, None, 1 if forward else -1)
            self.reach[id] = start, end = start, start + (member.length or 0)
            self.joints += zip((start, end), joints.ends[id][order], strict=True)
            if member.offsets:
                self.after[start], self.before[end] = list(member.offsets)[order]
            start = end
        self.length, self.forward = start, dict(pieces)
        self.joints = list(dict.fromkeys(self.joints))
        self.tips = self.joints[0][1], self.joints[-1][1]
        members = [joints.members[id] for id in self.reach]
        self.level = all(member.role == "beam" for member in members)
        self.upright = all(member.role == "column" for member in members)
        self.concrete = all(member.profile.kind == "concrete" for member in members)
        self.rests: dict[str, float] = {}
        """Where a run of beams is carried."""

    def carried_around(self, distance: float) -> bool:
        return bool(self.rests) and min(self.rests.values()) <= distance <= max(self.rests.values())


class Spans:
    """A joint holds a member in the directions of the supports, areas and members that it has."""

    def __init__(self, model: Model) -> None:
        self.joints = joints = Joints(model)
        # Where a member's place is unknown, a joint that looks free may not be.
        self._unseen = [m for m in model.members if m.id not in joints.members]
        self._blind = bool(
            {m.role for m in model.members} - {m.role for m in model.members if m.ends} - {"frame"}
        )
        self._floorless = not model.titled("Floor Object Conn", "Connectivity - Area")
        self._has_areas = bool(model.titled("Area Section Assign", "Forces - Area"))
        self._unplaced = set(_maybe_cut(model, joints)) - joints.members.keys()
        self.sees_all = not (self._blind or self._unseen)
        """Whether the export places every member."""
        self.lines = lines = [Line(joints, pieces) for pieces in joints.lines()]
        self._line = {id: line for line in lines for id in line.reach}
        for joint, ids in joints.crossing.items():
            for id in ids:
                line, first = self._line[id], joints.ends[id][not self._line[id].forward[id]]
                apart = float(np.linalg.norm(joints.at[joint] - joints.at[first]))
                line.joints.append((line.reach[id][0] + apart, joint))
        self._grounded = {
            line
            for line in lines
            if line.upright
            and min(line.joints, key=lambda at: joints.at[at[1]][2])[1] in joints.ground
        }
        self._held: dict[tuple[Line, str], list[Vector]] = {}
        self._across: dict[tuple[Line, str], list[Vector] | None] = {}
        self._rest_beams([line for line in lines if line.level])

    def _others(self, line: Line, joint: str) -> list[str]:
        joints = self.joints
        meeting = (*joints.ending[joint], *joints.crossing.get(joint, ()))
        found = [id for id in meeting if id not in line.reach and id not in joints.loose]
        if not (line.level and line.concrete):
            return found
        # A column that stands on a concrete beam is its load, and does not shorten its span.
        height = joints.at[joint][2]
        return [
            id
            for id in found
            if joints.members[id].role != "column"
            or any(joints.at[end][2] < height for end in joints.ends[id])
        ]

    def _holders(self, line: Line, joint: str) -> list[Vector]:
        if (line, joint) not in self._held:
            members = (self.joints.direction[id] for id in self._others(line, joint))
            self._held[line, joint] = [*self.joints.fixed.get(joint, ()), *members]
        return self._held[line, joint]

    def _rest_beams(self, lines: Sequence[Line]) -> None:
        """A beam rests on columns, walls and supports, and beyond those on a beam that does."""
        meetings: dict[str, dict[Line, float]] = defaultdict(dict)
        for line in lines:
            for distance, joint in line.joints:
                meetings[joint][line] = distance
                if any(abs(way[2]) > _APART for way in self._holders(line, joint)):
                    line.rests[joint] = distance
        pairs = [
            (joint, line, here, other, there)
            for joint, met in meetings.items()
            for line, here in met.items()
            for other, there in met.items()
            if other is not line and joint not in line.rests
        ]
        for _ in range(_ROUNDS):
            pairs = [p for p in pairs if not p[1].carried_around(p[2]) and p[0] not in p[3].rests]
            found = [p for p in pairs if p[3].carried_around(p[4])]
            # An edge beam rests on the tips of cantilevers.
            found = found or [p for p in pairs if len(p[1].rests) < min(2, len(p[3].rests))]
            for joint, line, here, *_ in found:
                line.rests[joint] = here

    def _ways(self, line: Line, joint: str) -> list[Vector] | None:
        """The directions across a line in which a joint holds it; None if in every one."""
        if (line, joint) not in self._across:
            ways = None
            if not (joint in line.rests and self._braced_by_bending(line, joint)):
                meeting = (*self.joints.ending[joint], *self.joints.crossing.get(joint, ()))
                axis = self.joints.direction[next(id for id in meeting if id in line.reach)]
                holders = [*self._holders(line, joint), *[Z] * (joint in line.rests)]
                across = (each - (each @ axis) * axis for each in holders)
                ways = [unit(each) for each in across if each @ each > _ACROSS**2]
                if any(1 - (a @ b) ** 2 > _APART**2 for a, b in combinations(ways, 2)):
                    ways = None
            self._across[line, joint] = ways
        return self._across[line, joint]

    def holds_both_ends(self, member: Member) -> bool:
        """Whether each of the member's own ends is held in every direction across it."""
        line = self._line[member.id]
        return all(self._ways(line, joint) is None for joint in self.joints.ends[member.id])

    def _holds(self, line: Line, joint: str, way: Vector) -> bool:
        ways = self._ways(line, joint)
        return ways is None or any(abs(each @ way) > _ALONG for each in ways)

    def _braced_by_bending(self, line: Line, joint: str) -> bool:
        """A wall, a support or a column holds a beam sideways too. A truss's post does not."""
        columns = (self._line[id] in self._grounded for id in self._others(line, joint))
        return any(columns) or any(abs(way[2]) > _APART for way in self.joints.fixed.get(joint, ()))

    def _free(self, member: Member, way: Vector) -> tuple[float, float]:
        """The nearest holds at or beyond the member's two ends."""
        line = self._line[member.id]
        start, end = line.reach[member.id]
        before = sorted((each for each in line.joints if 0 < each[0] <= start), reverse=True)
        after = sorted(each for each in line.joints if end <= each[0] < line.length)
        return (
            next((at for at, joint in before if self._holds(line, joint, way)), 0),
            next((at for at, joint in after if self._holds(line, joint, way)), line.length),
        )

    def of(self, member: Member) -> Span | None:
        """None if the export gives no length."""
        if not member.length:
            return None
        own = Span(member.length, member.length, member.offsets and sum(member.offsets))
        if member.id not in self._line:
            return own._replace(doubt=_NO_JOINTS if member.id in self._unplaced else None)
        line = self._line[member.id]
        ends = self.joints.ends[member.id]
        if all(joint in line.tips or self._ways(line, joint) is None for joint in ends):
            return own._replace(seen=True)
        major, minor = (self._free(member, way) for way in self.axes(member))
        outer = min(major[0], minor[0]), max(major[1], minor[1])
        if outer == line.reach[member.id]:
            return own._replace(seen=True)
        if self._blind:
            return own
        passed = {joint for at, joint in line.joints if outer[0] < at < outer[1]}
        if any(not other.ends or passed & {*other.ends} for other in self._unseen):
            return own._replace(seen=True, doubt=_NO_JOINTS)
        if passed & self.joints.elastic:
            return own._replace(seen=True, doubt=_ELASTIC)
        storeys = {self.joints.members[id].storey for id in line.reach}
        if self._floorless and not line.level and (len(storeys) > 1 or self._has_areas):
            return own._replace(seen=True, doubt=_NO_FLOORS)
        if member.angle is None:
            major = minor = outer
        start, end = major if line.level else min(major, minor, key=lambda at: at[1] - at[0])
        faced = start in line.after and end in line.before
        faces = line.after[start] + line.before[end] if faced else None
        return Span(round(major[1] - major[0], 3), round(minor[1] - minor[0], 3), faces, True)

    def axes(self, member: Member) -> tuple[Vector, Vector]:
        """Unturned, axis 2 points up, or along global X if the member is vertical."""
        first, turn = self.joints.direction[member.id], radians(member.angle or 0)
        up = X if 1 - first[2] ** 2 < 1e-6 else Z
        second = unit(up - (up @ first) * first)
        third = np.cross(first, second)
        return cos(turn) * second + sin(turn) * third, cos(turn) * third - sin(turn) * second


def _maybe_cut(model: Model, joints: Joints) -> Iterator[str]:
    """The members that meet just one other, of their own role, at a joint with no support."""
    meeting: dict[str, list[Member]] = defaultdict(list)
    for member in model.members:
        if not member.ends:
            return
        for joint in member.ends:
            meeting[joint].append(member)
    for joint, met in meeting.items():
        if len(met) == 2 and met[0].role == met[1].role and joint not in joints.restrained:
            yield from (member.id for member in met)
