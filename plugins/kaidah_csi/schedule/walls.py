"""The tables of piers and of spandrels in a bar schedule, and which row a member takes."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fnmatch import fnmatchcase

from kaidah import InputError
from kaidah.services import did_you_mean
from kaidah_csi.schedule.entries import Cell, Entry, name_key
from kaidah_csi.schedule.headings import GRADES, HOOPS, has_word, part_of

OF_A_LEG = (
    *("vertical", "horizontal", "end_bars", "end_spacing"),
    *("hoops", "legs_along", "boundary_length"),
)
"""The parts that a web and a flange both have. The flange's start with `flange.`."""
LENGTHS = {
    **dict.fromkeys(("thickness", "b", "h", "edge", "end_spacing"), 50),
    **dict.fromkeys(("length", "boundary_length", "boundary_height"), 100),
    "cover": 10,
}
"""The parts that are lengths, and the least that each can be in mm."""
_END, _BAR = "end|boundary|ujung|batas", "bar|rebar|tulangan"
_SPACING, _LEGS, _COVER = "spacing|spasi|jarak", "legs|kaki", "cover|selimut|decking"
_STOREY = "storey", "storey|story|floor|level|lantai|tingkat"
_MAIN = "bars", f"{_BAR}|main|longitudinal|utama|pokok"
_WORDS: Mapping[str, Sequence[tuple[str, ...]]] = {
    "spandrel": (
        ("legs_along_b", _LEGS, "b"),
        ("hoops", HOOPS),
        ("edge", "edge|tepi"),
        ("diagonals", "diagonal"),
        ("cover", _COVER),
        ("side_bars", "side|skin|web|samping|pinggang|badan"),
        ("top", "top|atas"),
        ("bottom", "bottom|bot|bawah"),
        ("b", "b|width|thickness|lebar|tebal"),
        ("h", "h|depth|height|tinggi"),
        _MAIN,
        _STOREY,
        ("member", "spandrel|coupling|perangkai|kopel"),
    ),
    "pier": (
        ("legs_along_b", _LEGS, "b"),
        ("legs_along", _LEGS, "along|searah|sejajar"),
        ("crossties", "crosstie|cross|silang"),
        ("boundary_length", _END, "length|panjang"),
        ("boundary_height", _END, "height|tinggi"),
        ("hoops", HOOPS),
        ("end_spacing", _END, _SPACING),
        ("end_bars", _END),
        ("vertical", "vertical|vertikal"),
        ("horizontal", "horizontal|horisontal"),
        ("curtains", "curtain|layer|lapis"),
        ("cover", _COVER),
        ("thickness", "thickness|tebal|t"),
        ("length", "length|panjang"),
        ("bars_along_b", "along|searah|sisi|muka", "b"),
        _MAIN,
        _STOREY,
        ("member", "pier|wall|dinding|pilar"),
    ),
}
_STEEL = {"vertical", "horizontal", "bars", "diagonals", "hoops", "top"}
RANGE = r"(?i)\s+(?:to|s/d|s\.d\.?|sampai|[-–])\s+|\s*\.\.+\s*"


def wall_part(kind: str, heading: str) -> str:
    """What a heading holds in a table of piers or of spandrels; empty for a remark."""
    if (grade := part_of(heading)) in GRADES:
        return grade
    found = (part for part, *words in _WORDS[kind] if all(has_word(heading, x) for x in words))
    part = next(found, "")
    if has_word(heading, "flange|sayap"):
        return f"flange.{part}" if part in (*OF_A_LEG, "thickness") else ""
    return part


def wall_kind(headings: Sequence[str]) -> str:
    """Whether these are the headings of a table of "pier", of "spandrel" or of neither."""
    for kind in _WORDS:
        parts = {wall_part(kind, heading) for heading in headings}
        if "member" in parts and parts & _STEEL:
            return kind
    return ""


class WallSchedule:
    """A label's own rows win over a pattern's, and of those the row with the fewest storeys.

    `members` gives each id its storey and label, from the lowest up.
    """

    def __init__(
        self, entries: Iterable[Entry], kind: str, members: Mapping[str, tuple[str, str]]
    ) -> None:
        self._storeys = list(dict.fromkeys(storey for storey, _ in members.values()))
        self.unused: list[str] = []
        """The labels that the model lacks."""
        ranked: dict[str, list[tuple[tuple[bool, int], Entry]]] = {id: [] for id in members}
        for entry in (each for each in entries if each.kind == kind):
            named = dict(_named(entry.member, members))
            if not named:
                self.unused.append(entry.member)
                continue
            storeys = self._among(entry)
            for id in (id for id in named if members[id][0] in storeys):
                ranked[id].append(((named[id], len(storeys) + (not entry.storey)), entry))
        self.parts = {id: _best(id, found) for id, found in ranked.items()}
        """What the schedule gives each member."""

    def _among(self, entry: Entry) -> Sequence[str]:
        """One storey, a run of them such as `L1 to L3`, or all."""
        if not entry.storey:
            return self._storeys
        keys = [name_key(each) for each in self._storeys]
        ends = [entry.storey] if name_key(entry.storey) in keys else re.split(RANGE, entry.storey)
        for end in (end for end in ends if name_key(end) not in keys):
            raise InputError(
                f"{entry.origin}: no {entry.kind} is on a storey {end!r}."
                f"{did_you_mean(end, self._storeys)} Write several like `L1 to L3`."
            )
        places = [keys.index(name_key(end)) for end in ends]
        return self._storeys[min(places) : max(places) + 1]


def _named(name: str, members: Mapping[str, tuple[str, str]]) -> Iterator[tuple[str, bool]]:
    """The members that a name stands for, and whether only as a pattern."""
    for id, (_, label) in members.items():
        if "*" not in name and name_key(name) == name_key(label):
            yield id, False
        elif "*" in name and fnmatchcase(label.casefold(), name.casefold()):
            yield id, True


def _best(id: str, found: list[tuple[tuple[bool, int], Entry]]) -> Mapping[str, Cell]:
    found.sort(key=lambda each: each[0])
    if len(found) > 1 and found[0][0] == found[1][0]:
        first, second = found[0][1].origin, found[1][1].origin
        raise InputError(f"{second}: {id!r} is also at {first}. Keep one.")
    return found[0][1].parts if found else {}
