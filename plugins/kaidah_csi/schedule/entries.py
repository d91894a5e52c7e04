"""A bar schedule's entries, and which of them a member has."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from kaidah import InputError
from kaidah.services import Origin, did_you_mean, fold
from kaidah_csi.model.structure import Member

HEADINGS = {
    "b": "b [mm]",
    "h": "h [mm]",
    "top": "top support",
    "bottom": "bottom support",
    "top_mid": "top span",
    "bottom_mid": "bottom span",
    "bars": "bars",
    "bars_along_b": "bars along b",
    "hoops": "stirrups support",
    "hoops_mid": "stirrups span",
    "legs_along_b": "legs along b support",
    "legs_along_b_mid": "legs along b span",
    "hoops_joint": "stirrups joint",
    "side_bars": "side bars",
    "torsion_bars": "torsion bars",
    "cover": "cover [mm]",
}
"""Each part that an entry may have, and the heading under which a schedule is written."""
Value = str | int | float
"""Bars as drawings write them, a count, or a length in mm."""


class Cell(NamedTuple):
    """One part of an entry.

    It is the "heavier" or the "lighter" of two supports that differ, the "only" one that is given,
    or a span's face that was named "by force", if `read_as` says so.
    """

    value: Value
    origin: Origin
    read_as: str = ""


class Entry(NamedTuple):
    """The bars of a section or, with a `member`, of that member on one `storey` or on all.

    A member's entry may name a `section` of the schedule, whose parts it has besides its own.
    """

    section: str
    member: str
    storey: str
    parts: Mapping[str, Cell]
    origin: Origin
    kind: str = ""
    """Whether `member` is the label of a "pier" or a "spandrel"."""
    noted: Sequence[tuple[str, Cell]] = ()
    """The strengths that its remarks and its sheet's notes name."""


class Schedule:
    """A member's own entry wins over its label's, and that over its section's."""

    def __init__(self, entries: Iterable[Entry], members: Sequence[Member]) -> None:
        self._entries: dict[tuple[str, str, str], Entry] = {}
        for entry in (each for each in entries if not each.kind):
            key = (
                name_key(entry.member),
                name_key(entry.storey),
                "" if entry.member else name_key(entry.section),
            )
            if (first := self._entries.setdefault(key, entry)) is not entry:
                name = entry.member or entry.section
                raise InputError(f"{entry.origin}: {name!r} is also at {first.origin}. Keep one.")
        self._used: set[tuple[str, str, str]] = set()
        self.noted: dict[str, list[tuple[str, Cell]]] = {}
        """The strengths that stand in words beside each member's entries."""
        self.parts = {member.id: self._parts(member) for member in members}
        """What the schedule gives each member."""
        left = [entry for key, entry in self._entries.items() if key not in self._used]
        for entry in (each for each in left if each.member or each.storey):
            name = "-".join(filter(None, (entry.storey, entry.member or entry.section)))
            if name in self.parts and not entry.member:
                raise InputError(
                    f"{entry.origin}: {entry.section!r} is read as a section, and {entry.storey} "
                    "has none of that name. If it is a member's label, head its column `label`."
                )
            hint = did_you_mean(name, self.parts)
            raise InputError(f"{entry.origin}: the export has no member {name!r}.{hint}")
        self.unused = [entry.section for entry in left]
        """The sections that no member has."""

    def _first(self, *keys: tuple[str, str, str]) -> Entry | None:
        found = [key for key in keys if key in self._entries]
        self._used.update(found)
        return self._entries[found[0]] if found else None

    def _parts(self, member: Member) -> dict[str, Cell]:
        storey, label = (
            name_key(member.storey),
            name_key(member.id.removeprefix(f"{member.storey}-")),
        )
        own = self._first((name_key(member.id), "", ""), (label, storey, ""), (label, "", ""))
        # A drawing's type B1 is the model's section "B1 350x550".
        section = (own and own.section) or member.section
        names = map(name_key, (section, re.split(r"[\s_(-]+\(?\d+ ?[xX×/] ?\d+", section)[0]))
        typical = self._first(*(("", at, name) for name in names for at in (storey, "")))
        if own and own.section and not (typical or own.parts):
            raise InputError(
                f"{own.origin}: the schedule has no type {own.section!r}. Add its row."
            )
        self.noted[member.id] = [x for each in (typical, own) if each for x in each.noted]
        base, over = (dict(each.parts) if each else {} for each in (typical, own))
        # What goes with bars that are replaced does not carry over.
        for part, others in _WITH.items():
            base = {k: x for k, x in base.items() if part not in over or k not in others}
        return base | over


_WITH = {"bars": ("bars_along_b",), "hoops": ("legs_along_b",), "hoops_mid": ("legs_along_b_mid",)}


def name_key(name: str) -> str:
    """Without case or spaces. A mark between digits stays, as B1-1 is not B11."""
    return "-".join(map(fold, re.split(r"(?<=\d)[\W_]+(?=\d)", name)))
