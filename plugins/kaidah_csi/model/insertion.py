"""Where a member's section lies beside its joints: its cardinal point and its joint offsets."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from kaidah.services import Origin, fold
from kaidah_csi.model.framing import Framing, Node, depth_way
from kaidah_csi.model.geometry import Vector
from kaidah_csi.model.structure import Member, Model
from kaidah_csi.reading.table import LENGTH, Table, unit_of

TITLES = ("Frame Assignments - Insertion Point", "Frame Insertion Point")
_OFFSETS = [(f"{axis}{end}", f"JtOffset{axis}{end}") for end in "IJ" for axis in "XYZ"]
_FLUSH = 2.0  # mm, within which rounded offsets put a beam at a column's side
_STEP = 6  # bars are cranked through a column at no more than 1 in this


class Inserted(NamedTuple):
    """From the joints to the section's centre."""

    up: float
    """Along axis 2, as a share of the depth."""
    aside: float
    """Along axis 3, as a share of the width. Its sense is not certain."""
    offsets: Vector
    """At ends I and J."""
    system: str
    """Of the offsets: "local", "global", or empty if the section cannot be placed."""
    origin: Origin


class Sized(NamedTuple):
    """A member, with the depth and the width that its check has."""

    member: Member
    h: float
    b: float


def read_insertions(model: Model) -> dict[str, Inserted] | None:
    """Those that are not at their centre; None if the export has no such table."""
    if not (tables := model.named(*TITLES)):
        return None
    return {id: each for table in tables for id, each in _rows(model, table).items()}


def _rows(model: Model, table: Table) -> dict[str, Inserted]:
    known = {table.find(*names) for names in _OFFSETS}
    for at, name in enumerate(table.names):
        if at not in known and (unit := unit_of(table.units[at])) and unit.dimension == LENGTH:
            raise table.fault(None, f"{name} is no joint offset that Kaidah knows, like XI.", at)
    columns = [[x or 0.0 for x in table.quantities(LENGTH, *names)] for names in _OFFSETS]
    words = [table.filled("Cardinal Point", "CardinalPt"), table.texts("Offset CSys", "CoordSys")]
    words += [table.texts("Mirror2"), table.texts("Mirror3")]
    rows = zip(model.ids(table), table.origins(), np.array(columns).T, *words, strict=True)
    found = {}
    for id, origin, offsets, point, system, *mirrors in rows:
        if not (number := re.match(r"\s*(1[01]|[1-9])\b", point)):
            raise table.fault(None, f"{point[:40]!r} is no cardinal point. Export it again.")
        # Points 1 to 9 run from the bottom left to the top right; 10 and 11 are central.
        level, side = divmod(int(number[1]) - 1, 3) if int(number[1]) < 10 else (1, 1)
        system = fold(system) if offsets.any() else "global"
        mirrored = "yes" in map(fold, mirrors) and (level, side) != (1, 1)
        system *= system in ("local", "global") and not mirrored
        if (level, side) != (1, 1) or offsets.any():
            shares = (1 - level) / 2, (side - 1) / 2
            found[id] = Inserted(*shares, offsets.reshape(2, 3), system, origin)
    return found


class Eccentricities:
    """How far each beam's axis passes from its column's, across the beams of one plane."""

    def __init__(self, framing: Framing, inserted: dict[str, Inserted]) -> None:
        self._spans, self.inserted = framing.spans, inserted

    def at(
        self, node: Node, plane: int, column: Sized, beams: Sequence[Sized]
    ) -> list[float] | None:
        """None if a member cannot be placed, or a beam's axis misses the column.

        Left may be either side of a section. Of the two readings, one that keeps the beams within
        the column is the model's. If both do, the greater eccentricity stands.
        """
        own = [self.inserted.get(x.member.id) for x in (column, *beams)]
        if not all(each.system for each in own if each):
            return None
        x, y = depth_way(column.member)
        across, width = np.array(((-y, x, 0), (x, y, 0))[plane]), (column.b, column.h)[plane]
        readings = []
        for sense in (1, -1):
            centre, *axes = (
                self._shift(each, node.at, sense) @ across for each in (column, *beams)
            )
            room = [(width - beam.b) / 2 for beam in beams]
            found = [
                _snapped(float(at - centre), most) for at, most in zip(axes, room, strict=True)
            ]
            within = all(abs(e) <= most for e, most in zip(found, room, strict=True))
            worst = max(map(abs, found))
            readings.append((within, worst < width / 2, worst, found))
        _, meets, _, found = max(readings)
        return found if meets else None

    def are_stepped(self, node: Node, column: Sized, beams: Sequence[Sized]) -> bool:
        """Whether joint offsets set beams at levels that their bars cannot bridge.

        Cardinal points alone tell nothing, since most models draw every beam on its centre.
        """
        shifts = np.array([self._shift(x, node.at, 1)[2] for x in beams])
        drawn = np.array([self._shift(x, node.at, 1, moved=False)[2] for x in beams])
        tops = shifts + [x.h / 2 for x in beams]
        return bool(min(np.ptp(shifts - drawn), np.ptp(tops)) > min(column.h, column.b) / _STEP)

    def _shift(self, sized: Sized, joint: str, sense: int, *, moved: bool = True) -> Vector:
        member, joints = sized.member, self._spans.joints
        if not (own := self.inserted.get(member.id)):
            return np.zeros(3)
        axes = np.array([joints.direction[member.id], *self._spans.axes(member)])
        offset = own.offsets[int(joint == joints.ends[member.id][1])] * moved
        shift: Vector = np.array([0, own.up * sized.h, sense * own.aside * sized.b]) @ axes
        shift += offset @ axes if own.system == "local" else offset
        return shift


def _snapped(offset: float, flush: float) -> float:
    near = flush > 0 and abs(abs(offset) - flush) <= _FLUSH
    return float(np.copysign(flush, offset)) if near else round(offset, 1) + 0.0
