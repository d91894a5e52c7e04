"""The rows of `rc.joint`: one for each column's head and each plane that has beams."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from attrs import evolve

from kaidah import InputError, Text
from kaidah.services import Input, Origin, Row, Unknown, inputs_of, read_quantity
from kaidah_csi.model.framing import Node, depth_way
from kaidah_csi.model.insertion import TITLES, Eccentricities, Sized, read_insertions
from kaidah_csi.model.structure import Member
from kaidah_csi.serving.bars import whole_ties
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.lenders import Checked, checked_members
from kaidah_csi.serving.source import Served
from kaidah_materials import Hoops

_FRAMES = ("SRPMB", "SRPMM", "SRPMK")
_OF_MEMBERS = ("column", "beams", "transverse_beams", "transverse_depth")
_OF_HOOPS = ("legs", "diameter", "spacing")
_UNFINISHED = ("incomplete", "out_of_scope")
_SKEW = Text(
    "a joint is covered only where beams end square to the column, one on each face: "
    "check it in an rc.joint of its own",
    "joint hanya dicakup bila balok berakhir tegak lurus kolom, satu pada tiap muka: "
    "periksa dalam rc.joint tersendiri",
)
_ROUND = Text("the joint of a round column is not covered", "joint kolom bulat tidak dicakup")
_UNCHECKED = Text(
    "each of its beams must be in just one rc.beam check, and each column in one rc.column",
    "tiap baloknya harus ada dalam tepat satu rc.beam, dan tiap kolomnya dalam satu rc.column",
)
_WAITS = Text(
    "one of its beams or columns is not fully checked: settle that first",
    "salah satu balok atau kolomnya belum diperiksa lengkap: selesaikan itu dahulu",
)
_FAILS = Text(
    "It takes values from a beam or a column that fails.",
    "Joint ini memakai nilai dari balok atau kolom yang tidak memenuhi.",
)
_THROUGH = Text(
    "the column's end hoops, by `hoops_through = true`",
    "sengkang tumpuan kolom, karena `hoops_through = true`",
)
_TO_THE_NODE = Text(
    "the column's ties, which are given for its whole length from node to node",
    "sengkang kolom, yang diberikan untuk seluruh panjangnya dari titik ke titik",
)
_UNSAID = Text(
    "nothing states the joint's hoops: give `stirrups joint` in the schedule, or "
    "`--set hoops_through=true` if the column's end hoops go on through it",
    "sengkang joint belum dinyatakan: isi `sengkang joint` dalam daftar tulangan, atau "
    "`--set hoops_through=true` jika sengkang tumpuan kolom menerus melaluinya",
)
_ON_AXIS = Text(
    f"Assumed: the beams lie on the column's axis. If they do not, export '{TITLES[0]}'.",
    f"Asumsi: balok terletak pada as kolom. Jika tidak, ekspor '{TITLES[0]}'.",
)
_UNPLACED = Text(
    "its insertion points are mirrored, are in a coordinate system of their own, or put a beam "
    "beside the column: check it in an rc.joint of its own",
    "titik sisipnya dicerminkan, memakai sistem koordinat sendiri, atau menaruh balok di samping "
    "kolom: periksa dalam rc.joint tersendiri",
)
_STEPPED = Text(
    "joint offsets set its beams at different levels: check each in an rc.joint of its own",
    "offset titik menaruh baloknya pada elevasi berbeda: periksa tiap balok dalam rc.joint sendiri",
)
_UNREAD = Text(
    "the table of insertion points cannot be read: mend it, or leave it out if no beam is offset",
    "tabel titik sisip tidak terbaca: perbaiki, atau hilangkan jika tidak ada balok yang bergeser",
)
_OFFSET = Text(
    "from the insertion points of the beam and its column", "dari titik sisip balok dan kolomnya"
)
_OWN_HOOPS = Text(
    "the column's hoops stop at the joint: give `stirrups joint` in the schedule",
    "sengkang kolom berhenti di joint: isi `sengkang joint` dalam daftar tulangan",
)
_LEGS = Text(
    "give its column's `legs_along_b`, and `bars_along_b` if the faces differ",
    "isi `legs_along_b` kolomnya, dan `bars_along_b` bila tiap muka berbeda",
)
_HEIGHT = Text("between the columns' mid-heights", "antara tengah tinggi kolom")
_ABOVE = Text("whether a column stands on its head", "apakah ada kolom di atas puncaknya")
_FACE = Text("from the column's bars", "dari tulangan kolom")


def _sized(members: Sequence[Member], checks: Sequence[Checked]) -> list[Sized]:
    return [Sized(member, x["h"], x["b"]) for member, x in zip(members, checks, strict=True)]


@cache
def _sizes(hoops: str) -> list[float]:
    """As a check holds them."""
    parts, declared = Hoops.parse(hoops), inputs_of(Hoops)
    return [float(read_quantity(str(parts.get(x, 2)), declared[x].of)) for x in _OF_HOOPS]


def planes(nodes: Mapping[str, Node]) -> dict[str, tuple[Node, int]]:
    """By id: each joint, and 0 for the plane of its column's depth or 1 for the other."""
    found: dict[str, tuple[Node, int]] = {}
    for name, node in nodes.items():
        x, y = depth_way(node.below)
        axes = "XY" if abs(x) >= abs(y) else "YX"
        found |= {f"{name}-{axes[at]}": (node, at) for at in (0, 1) if node.beams[at]}
    return found


class JointRows:
    """A joint takes its members from their own checks, so the two can never disagree."""

    def __init__(self, served: Served, inputs: Mapping[str, Input]) -> None:
        if not {"column", "beams"} <= inputs.keys():
            raise InputError('`members = "joint"` is for an rc.joint check.')
        self.served, self.inputs = served, inputs
        self._column_record, self._beam_record = inputs["column"].of, inputs["beams"].of.of
        self._beams, self._columns = (
            checked_members(served, f"rc.{x}") for x in ("beam", "column")
        )
        inserted = served.cached("inserted", lambda: served.model.optional(read_insertions))
        self._placed = None if inserted is None else Eccentricities(served.framing, inserted)

    def rows(self, own: Mapping[str, Row]) -> Iterator[Row]:
        """`own` are the user's values for single joints."""
        every = planes(self.served.framing.nodes)
        for id in self.served.chosen(every):
            node, plane = every[id]
            draft = Draft(self.served, self.inputs, id, node.below.origin, own.get(id))
            for name in filter(draft.stated, _OF_MEMBERS):
                raise InputError(
                    f"a joint takes `{name}` from its members' checks. Change it there, or leave "
                    "the joint out with `without` and give it a check of its own."
                )
            if reason := self._fill(draft, node, plane):
                draft.hold(reason)
                for name in (name for name, each in self.inputs.items() if each.required):
                    draft.put(name, Unknown(reason) if name != "id" else id)
            yield draft.row([node.at], storey=node.below.storey, section=node.below.section)

    def _fill(self, draft: Draft, node: Node, plane: int) -> Text | None:
        """Returns why the joint cannot be judged at all, if it cannot."""
        stack = [each for each in (node.below, node.above) if each]
        found = [
            [checks.get(member.id, []) for member in members]
            for checks, members in (
                (self._columns, stack),
                (self._beams, node.beams[plane]),
                (self._beams, node.beams[1 - plane]),
            )
        ]
        if not node.regular:
            return _SKEW
        if any(len(each) != 1 for group in found for each in group):
            return _UNCHECKED
        columns, beams, across = ([each[0] for each in group] for group in found)
        if columns[0]["diameter"]:
            return _ROUND
        needed = [each[name] for each in beams for name in ("d_top", "d_bottom", "fy", "frame")]
        needed += [each[name] for each in beams for name in ("top.count", "bottom.count", "fc")]
        needed += [each[name] for each in (columns[0], *beams, *across) for name in "bh"]
        if None in (*needed, columns[0]["fc"]):
            return _WAITS
        verdicts = {each.verdict for each in (*columns, *beams)}
        if not verdicts.isdisjoint(_UNFINISHED) or any(x.verdict in _UNFINISHED for x in across):
            draft.hold(_WAITS)
        if "fail" in verdicts:
            draft.warn(_FAILS)
        self._materials(draft, columns[0], beams)
        self._hoops(draft, node.below, columns[0], plane)
        self._column(draft, stack, columns, plane)
        self._beams_of(draft, node, plane, columns[0], beams)
        members = node.below, *node.beams[plane], *node.beams[1 - plane]
        post, *arms = _sized(members, (columns[0], *beams, *across))
        if self._placed and self._placed.are_stepped(node, post, arms):
            draft.hold(_STEPPED)
        if across:
            draft.put("transverse_beams", [(each["b"], "mm") for each in across])
            draft.cite({f"transverse_beams[{n}]": x.origin("b") for n, x in enumerate(across, 1)})
            self._lend(draft, "transverse_depth", min(across, key=lambda each: each["h"]), "h")
        draft.offer("roof", not node.above, evolve(node.below.origin, note=_ABOVE))
        return None

    def _beams_of(
        self, draft: Draft, node: Node, plane: int, column: Checked, beams: Sequence[Checked]
    ) -> None:
        """Each as its own check has it, and where the model puts it beside the column's axis."""
        records = [each.record(self._beam_record) for each in beams]
        draft.put("beams", records)
        draft.cite({f"beams[{n}]": each.origin() for n, each in enumerate(beams, 1)})
        if not self._placed:
            if self.served.model.named(*TITLES):
                draft.hold(_UNREAD)
            else:
                draft.warn(_ON_AXIS)
            return
        members, inserted = [node.below, *node.beams[plane]], self._placed.inserted
        post, *arms = _sized(members, (column, *beams))
        if (offsets := self._placed.at(node, plane, post, arms)) is None:
            draft.hold(_UNPLACED)
        for n, offset in enumerate(offsets or ()):
            records[n] = {**records[n], "offset": (offset, "mm")}
            row = inserted.get(members[n + 1].id) or inserted.get(node.below.id) or members[n + 1]
            draft.cite({f"beams[{n + 1}].offset": evolve(row.origin, note=_OFFSET)})

    def _through(self, member: Member, column: Checked) -> Origin | None:
        """Who says that the column's hoops go on through the joint, if anyone does."""
        served = self.served
        if served.source.get("hoops_through"):
            return Origin("file", file=served.context.origin("").file, note=_THROUGH)
        ties = whole_ties(member, served.schedule.parts[member.id], served.reinforcing)
        if ties and _sizes(ties.value) == [column[f"hoops.{x}"] for x in _OF_HOOPS]:
            return evolve(ties.origin, note=_TO_THE_NODE)
        return None

    def _lend(self, draft: Draft, name: str, member: Checked, own: str = "") -> None:
        if (value := member.written(self.inputs[name], own or name)) is not None:
            draft.offer(name, value, member.origin(own or name))

    def _materials(self, draft: Draft, column: Checked, beams: Sequence[Checked]) -> None:
        """It has the weakest concrete of its members, and the strictest class of frame."""
        members = [column, *beams]
        classed = (each for each in members if each["frame"])
        self._lend(draft, "frame", max(classed, key=lambda each: _FRAMES.index(each["frame"])))
        self._lend(draft, "fc", min(members, key=lambda each: each["fc"]))
        self._lend(draft, "fy", max(beams, key=lambda each: each["fy"]))
        self._lend(draft, "fyt", column)
        self._lend(draft, "cover", column)

    def _hoops(self, draft: Draft, member: Member, column: Checked, plane: int) -> None:
        """Those that the schedule gives the joint, or else the column's, turned to this plane."""
        if draft.stated("hoops"):
            return
        if cell := self.served.schedule.parts[member.id].get("hoops_joint"):
            hoops, origin = dict(self.inputs["hoops"].of.parse(cell.value)), cell.origin
            origins = [origin, origin]
        elif self.served.source.get("hoops_through") is False:
            draft.put("hoops", Unknown(_OWN_HOOPS))
            return
        elif hoops := dict(column.record(self.inputs["hoops"].of, "hoops.")):
            if not (through := self._through(member, column)):
                draft.put("hoops", Unknown(_UNSAID))
                return
            origin, origins = through, [column.origin("hoops.legs")] * 2
        else:
            return
        count, along = column["bars.count"], column["bars_along_b"]
        alike = column["b"] == column["h"] and count and count / 4 + 1 == (along or count // 4 + 1)
        legs = [hoops["legs"], hoops["legs"] if alike else None]
        if column["legs_along_b"] and hoops["legs"] == column["hoops.legs"]:
            legs[1], origins[1] = column["legs_along_b"], column.origin("legs_along_b")
        unknown = Unknown(_LEGS)
        draft.put("hoops", hoops | {"legs": legs[plane]} if legs[plane] else unknown, origin)
        draft.cite({"hoops.legs": origins[plane]})
        draft.offer("cross_legs", legs[1 - plane] or unknown, origins[1 - plane])

    def _column(
        self, draft: Draft, stack: Sequence[Member], columns: Sequence[Checked], plane: int
    ) -> None:
        """The joint's `h` lies along its beams, so in the second plane the column is turned."""
        below, declared = columns[0], inputs_of(self._column_record)
        values = {k: x for k, x in below.record(self._column_record).items() if k != "hoops"}
        taken = {"b": (below, "bh"[plane]), "h": (below, "hb"[plane])}
        taken["Mn_x"] = below, ("Mn_x", "Mn_y")[plane]
        taken["P_max"] = max(columns, key=lambda each: each["P_max"] or 0), "P_max"
        if len(stack) > 1:
            (a, b), (x, y) = map(depth_way, stack)
            turned = abs(x * a + y * b) < 0.5
            taken["Mn_above"] = columns[1], ("Mn_x", "Mn_y")[plane != turned]
        origins: dict[str, Origin] = {}
        for name, (member, own) in taken.items():
            values[name], origins[name] = member.written(declared[name], own), member.origin(own)
        count, along = below["bars.count"], below["bars_along_b"]
        if count and not count % 2 and (along or not count % 4):
            along = along or count // 4 + 1
            values["bars_along_b"] = count // 2 + 2 - along if plane else along
            origins["bars_along_b"] = evolve(stack[0].origin, note=_FACE)
        height: Any = sum(each.length or 0 for each in stack) / len(stack)
        values["height"], origins["height"] = (height, "mm"), evolve(stack[0].origin, note=_HEIGHT)
        draft.put("column", {k: x for k, x in values.items() if x is not None}, below.origin())
        draft.cite({f"column.{name}": origin for name, origin in origins.items()})
