"""What the checks of a steel frame's joints and bays take from its members' own checks."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import count, takewhile
from typing import Any

from kaidah import InputError, Text
from kaidah.services import Input, Row, Unknown
from kaidah_csi.model.steel_forces import SteelForces
from kaidah_csi.model.structure import Member
from kaidah_csi.serving.answers import with_ratios
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.lenders import Checked, checked_members
from kaidah_csi.serving.source import Served

_UNCHECKED = Text(
    "each of its members must be in just one steel.member check, and each brace in one cbf.brace",
    "tiap komponennya harus ada dalam tepat satu steel.member, dan tiap bresing dalam satu "
    "cbf.brace",
)
_WAITS = Text(
    "a member that it takes values from is not fully checked: settle that first",
    "komponen yang nilainya dipakai belum diperiksa lengkap: selesaikan itu dahulu",
)
_FAILS = Text(
    "It takes values from a member that fails.",
    "Pemeriksaan ini memakai nilai dari komponen yang tidak memenuhi.",
)
UNSEEN = Text(
    "export Point Object Connectivity and each member's connectivity, which show the frame",
    "ekspor Point Object Connectivity dan konektivitas tiap batang, yang menunjukkan rangkanya",
)


class NotJudged(Exception):
    """A row cannot be judged at all, for the reason that is this error's argument."""


def members_forces(served: Served) -> SteelForces | None:
    """Those of the combinations that the source's steel members are checked under."""
    for entry in served.context.entries.values():
        table = entry.get("table")
        ours = isinstance(table, Mapping) and table.get("export") == served.name
        ours &= entry.get("type") == "steel.member"
        if ours and (actions := Served(entry["table"], served.context).actions):
            return SteelForces(actions)
    return None


class SteelRows(ABC):
    """The rows of one type of check. `lent` are the inputs that only its members' checks give."""

    type: str
    lent: tuple[str, ...]

    def __init__(self, served: Served, inputs: Mapping[str, Input]) -> None:
        if not inputs.keys() >= set(self.lent):
            raise InputError(f'`members = "{served.what}"` is for a {self.type} check.')
        self.served, self.inputs, self.steelwork = served, inputs, served.steelwork

    @abstractmethod
    def places(self) -> Mapping[str, tuple[Member, Sequence[str]]]:
        """By id: the member that names a row, and the joints where the row stands."""

    @abstractmethod
    def fill(self, draft: Draft, id: str) -> None:
        """Give a row its values, and strike it off the census."""

    def rows(self, own: Mapping[str, Row]) -> Iterator[Row]:
        """`own` are the user's values for single rows."""
        places = self.places()
        for id in self.served.chosen(places):
            member, joints = places[id]
            draft = Draft(self.served, self.inputs, id, member.origin, own.get(id))
            for name in filter(draft.stated, self.lent):
                raise InputError(
                    f"this check takes `{name}` from its members' checks. Change it there, or "
                    "leave the row out with `without` and give it a check of its own."
                )
            try:
                self.fill(draft, id)
            except NotJudged as error:
                draft.hold(reason := error.args[0])
                for name in (x for x, each in self.inputs.items() if each.required and x != "id"):
                    draft.put(name, Unknown(reason))
            yield draft.row(joints, storey=member.storey, section=member.section)

    def strike(self, kind: str, *ids: str) -> None:
        """Tell the census that these have a check."""
        self.served.census.steel.get(kind, set()).difference_update(ids)

    @cached_property
    def forces(self) -> SteelForces | None:
        """The members' forces, split for capacity design."""
        return members_forces(self.served)

    @cached_property
    def _members(self) -> dict[str, list[Checked]]:
        return checked_members(self.served, "steel.member")

    def checked(
        self,
        draft: Draft,
        members: Sequence[Member],
        among: Mapping[str, list[Checked]] | None = None,
    ) -> list[Checked]:
        """Their `steel.member` checks, or those `among` others. An unfinished one holds the row."""
        found = [(self._members if among is None else among).get(m.id, []) for m in members]
        if any(len(each) != 1 for each in found):
            raise NotJudged(_UNCHECKED)
        if any(each["section.d"] is None for (each,) in found):
            raise NotJudged(_WAITS)
        verdicts = {each.verdict for (each,) in found}
        if verdicts & {"incomplete", "out_of_scope"}:
            draft.hold(_WAITS)
        if "fail" in verdicts:
            draft.warn(_FAILS)
        return [each for (each,) in found]

    def grade(self, member: Checked) -> dict[str, Any]:
        """Its steel, with any steps of strength by thickness."""
        steel = dict(member.record(self.inputs["steel"].of, "steel."))
        prefixes = takewhile(lambda x: member[f"{x}Fy"], (f"steel.bands[{n}]." for n in count(1)))
        if bands := [
            {"t_max": (member[f"{x}t_max"], "mm"), "Fy": (member[f"{x}Fy"], "MPa")}
            for x in prefixes
        ]:
            steel["bands"] = bands
        if not steel.keys() & {"Fy", "bands"}:
            raise NotJudged(_WAITS)
        return steel

    def give_member(self, draft: Draft, member: Checked, section: str = "section") -> None:
        """Its section, its steel and its wall."""
        steel, origins = with_ratios(self.served, self.grade(member))
        draft.put("steel", steel, member.origin("steel"))
        draft.cite(origins)
        record = member.record(self.inputs[section].of, "section.")
        draft.put(section, dict(record), member.origin("section"))
        self.lend(draft, member, "wall_factor")

    def lend(self, draft: Draft, member: Checked, *names: str) -> None:
        """Those of these inputs that the member has."""
        for name in (name for name in names if name in self.inputs):
            if (value := member.written(self.inputs[name], name)) is not None:
                draft.offer(name, value, member.origin(name))


def buckling(member: Checked) -> tuple[float, float]:
    """The unbraced length and the K of a member, about the axis where their product is greater."""
    length = member["length"]
    if not length:
        raise NotJudged(_WAITS)
    most = max(length, member["Lb"] or 0, member["Ly"] or 0)
    pairs = [(member[f"L{x}"] or most, member[f"K{x}"] or member["K"] or 1) for x in "xy"]
    return max(pairs, key=lambda pair: pair[0] * pair[1])
