"""Reading a bar schedule, laid out in rows or, as on drawings, in columns."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from kaidah import InputError, Problem
from kaidah_csi.schedule.cells import (
    check_spaced,
    count_of,
    is_bars,
    length_of,
    values_of,
    values_under,
)
from kaidah_csi.schedule.entries import HEADINGS, Cell, Entry, Value
from kaidah_csi.schedule.headings import KEYS, in_zone, part_of, unit_of, zone_of
from kaidah_csi.schedule.notes import strengths_in
from kaidah_csi.schedule.places import placed
from kaidah_csi.schedule.walls import LENGTHS, wall_kind, wall_part
from kaidah_materials import Spaced
from kaidah_tables import Sheet, read_sheets

_MOST_ROWS = 50_000
_STEEL = {"top", "bottom", "tension", "compression", "bars", "hoops"}
_VAGUE = ("", "bars", "position")
"""Under a heading of such a part, a word may say what its line holds, or in which zone."""
_NOTHING = ("", "-", "–", "—")
_NO_TABLE = (
    "it holds no bar schedule. Its headings are section or member, and any of these: "
    f"{', '.join(HEADINGS.values())}."
)


class _Spot(NamedTuple):
    text: str
    row: int
    column: int


_Line = Sequence[_Spot]


def read_schedule(path: Path, name: str) -> list[Entry]:
    """The entries of every visible sheet."""
    found: list[Entry] = []
    for sheet in (each for each in read_sheets(path, name) if not each.hidden):
        if sheet.frame.height > _MOST_ROWS:
            raise sheet.fault(None, f"a bar schedule has at most {_MOST_ROWS:,} rows.")
        rows = enumerate(sheet.frame.fill_null("").rows())
        lines = [[_Spot(text, row, at) for at, text in enumerate(cells)] for row, cells in rows]
        lines = [line for line in lines if any(each.text for each in line)]
        entries = _entries(sheet, lines) or _entries(sheet, list(zip(*lines, strict=True)))
        for spot in (x for line in lines for x in line if not entries and is_bars(x.text)):
            raise sheet.fault(spot.row, _NO_TABLE)
        found += _noted(sheet, lines, entries)
    if not found:
        raise InputError(Problem(name, _NO_TABLE))
    return found


def _noted(sheet: Sheet, lines: Sequence[_Line], entries: Sequence[Entry]) -> Iterator[Entry]:
    """A line with bars speaks of its own entry, and wins over the others, which speak of all."""
    notes: dict[int | None, list[tuple[str, Cell]]] = defaultdict(list)
    for line in lines:
        origin, texts = sheet.origin(line[0].row), [each.text for each in line]
        for name, value in strengths_in(" ".join(texts)):
            notes[origin.row if any(map(is_bars, texts)) else None].append(
                (name, Cell(value, origin))
            )
    for entry in entries:
        rows = dict.fromkeys(cell.origin.row for cell in entry.parts.values())
        own = [each for row in rows for each in notes[row]]
        yield entry._replace(noted=own + [x for x in notes[None] if x[0] not in dict(own)])


def _headings(lines: Sequence[_Line]) -> list[str]:
    """One text for each column. A heading over several columns stands for each of them."""
    upper, joined = "", []
    for cells in zip(*([each.text for each in line] for line in lines), strict=True):
        first, *rest = cells
        upper = first or (upper if any(rest) else "")
        joined.append(" ".join(dict.fromkeys(filter(None, (upper, *rest)))))
    return joined


def _header(lines: Sequence[_Line]) -> tuple[list[str], int] | None:
    """The headings that start at the first line, and how many lines they take."""
    if not {part_of(each.text) for each in lines[0]} & {"section", "member", "wall"}:
        return None

    def continues(line: _Line) -> bool:
        texts = [each.text for each in line if each.text not in _NOTHING]
        return all(
            not re.search(r"\d", x) and (part_of(x) or zone_of(x) or unit_of(x)) for x in texts
        )

    count = 1
    while count < min(len(lines), 3) and continues(lines[count]):
        count += 1
    headings = _headings(lines[:count])
    parts = set(map(part_of, headings))
    named = parts & {"section", "member", "wall"}
    alone = sum(bool(each.text) for each in lines[0]) < 2  # a title
    below = (_line_part(list(zip(headings, x, strict=True))) for x in lines[count:])
    by_line = any(map(zone_of, headings)) and _STEEL.intersection(map(part_of, below))
    steel = parts & _STEEL or by_line or len(named) > 1 or wall_kind(headings)
    return (headings, count) if not alone and named and steel else None


def _words(cells: Sequence[tuple[str, _Spot]]) -> list[str]:
    """The cells that may say what a line holds, or in which zone."""
    vague = (x.text for heading, x in cells if part_of(heading) in _VAGUE and not zone_of(heading))
    return [text for text in vague if not is_bars(text)]


def _line_part(cells: Sequence[tuple[str, _Spot]]) -> str:
    """Such as "Atas", in a table whose headings name only the zones."""
    if any(part_of(heading) in _STEEL - {"bars"} for heading, _ in cells):
        return ""
    return next((text for text in _words(cells) if part_of(text) not in ("", *KEYS)), "")


def _entries(sheet: Sheet, lines: Sequence[_Line]) -> list[Entry]:
    """A sheet may hold several tables, one under another."""
    found: dict[tuple[str, ...], Entry] = {}
    walls: list[Entry] = []
    headings: list[str] = []
    names: dict[str, str] = {}
    at = 0
    while at < len(lines):
        line = lines[at]
        if not any(is_bars(each.text) for each in line) and (header := _header(lines[at : at + 5])):
            headings, names, at = header[0], {}, at + header[1]
            continue
        at += 1
        cells = [(h, x) for h, x in zip(headings, line, strict=False) if x.text not in _NOTHING]
        if "wall" not in map(part_of, headings):
            names = _take(sheet, cells, names, found)
        elif kind := wall_kind(headings):
            walls += _wall(sheet, kind, cells)
    return [*(x._replace(parts=placed(x.parts)) for x in found.values()), *walls]


def _wall(sheet: Sheet, kind: str, cells: Sequence[tuple[str, _Spot]]) -> Iterator[Entry]:
    """One line of a table of piers or spandrels."""
    names, parts = dict[str, str](), dict[str, Cell]()
    for heading, spot in cells:
        if (part := wall_part(kind, heading)) in KEYS:
            names.setdefault(part, spot.text)
            continue
        try:
            for name, value in _wall_values(part, spot.text, unit_of(heading)):
                cell = Cell(value, sheet.origin(spot.row, heading))
                if (other := parts.setdefault(name, cell).value) != value:
                    raise InputError(f"this row also gives {other} for `{name}`. Keep one.")
        except InputError as error:
            raise sheet.fault(spot.row, str(error), spot.column) from None
    if parts:
        row = cells[0][1].row
        if "member" not in names:
            raise sheet.fault(row, f"these bars have no {kind}. Name one.")
        yield Entry("", names["member"], names.get("storey", ""), parts, sheet.origin(row), kind)


def _wall_values(part: str, text: str, unit: str) -> Iterator[tuple[str, Value]]:
    name = part.removeprefix("flange.")
    if name in LENGTHS:
        yield part, length_of(text, unit, LENGTHS[name])
    elif name in ("curtains", "legs_along"):
        yield part, count_of(text)
    elif name in ("vertical", "horizontal", "crossties"):
        # Drawings write two curtains as 2D13-200.
        if name != "crossties" and (both := re.match(r"2\s*[-xX×]?\s*(?=[^\d\s])", text)):
            text = text[both.end() :]
            yield "curtains", 2
        check_spaced(Spaced, text)
        yield part, text
    else:
        yield from ((part, value) for _, value in values_of(name, text, unit))


def _take(
    sheet: Sheet,
    cells: Sequence[tuple[str, _Spot]],
    before: dict[str, str],
    found: dict[tuple[str, ...], Entry],
) -> dict[str, str]:
    """Add one line to its entry, and return its names, which the next line may share."""
    names = {part: x.text for heading, x in cells[::-1] if (part := part_of(heading)) in KEYS}
    word = _line_part(cells) if any(zone_of(heading) for heading, _ in cells) else ""
    if word:
        cells = [(f"{word} {h}" if zone_of(h) else h, x) for h, x in cells if x.text != word]
    places = (x.text for heading, x in cells if part_of(heading) in ("position", ""))
    zone = next(filter(None, map(zone_of, places)), "")
    parts = [pair for heading, spot in cells for pair in _parts(sheet, heading, spot, zone)]
    if not (parts or {"member", "section"} <= names.keys()):
        return before
    first = cells[0][1]
    if not names.keys() & {"member", "section"}:
        if not ((zone or word) and before):
            raise sheet.fault(first.row, "these bars have no section or member. Name one.")
        names = before | names
    section, member, storey = (names.get(key, "") for key in ("section", "member", "storey"))
    key = section, member, storey
    entry = found.setdefault(key, Entry(*key, {}, sheet.origin(first.row)))
    held = dict(entry.parts)
    for part, cell in parts:
        if (other := held.setdefault(part, cell)).value != cell.value:
            raise InputError(
                f"{cell.origin}: {member or section} has {cell.value} here, and {other.value} for "
                f"the same place at {other.origin}. Keep one, or if these are the two supports, "
                "head them `left` and `right`."
            )
    found[key] = entry._replace(parts=held)
    return names


def _parts(sheet: Sheet, heading: str, spot: _Spot, zone: str) -> Iterator[tuple[str, Cell]]:
    origin = sheet.origin(spot.row, heading)
    try:
        for name, value in values_under(heading, spot.text):
            yield from (
                (each, Cell(value, origin)) for each in in_zone(name, zone_of(heading) or zone)
            )
    except InputError as error:
        raise sheet.fault(spot.row, str(error), spot.column) from None
