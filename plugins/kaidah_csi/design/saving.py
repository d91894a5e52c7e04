"""Writing a designed schedule, and naming it in the project."""

import csv
import io
import re
import tomllib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, groupby, product
from operator import itemgetter
from string import ascii_uppercase

from kaidah import InputError
from kaidah.services import toml_value
from kaidah_csi.design.designer import Type
from kaidah_csi.model.structure import Member
from kaidah_csi.model.walls import Walls
from kaidah_csi.schedule.entries import HEADINGS, Value, name_key
from kaidah_csi.schedule.walls import OF_A_LEG, RANGE

Grid = list[list[Value]]
_OF_WALLS = (
    *("pier", "spandrel", "storey", "curtains", "bars", "bars_along_b", "diagonals", "edge"),
    *(*OF_A_LEG, "legs_along_b", "boundary_height", "crossties"),
)
_SIZE = r"[\s_(-]+\(?\d+ ?[xX×/] ?\d+"


def named(types: Sequence[Type], members: Sequence[Member], taken: set[str]) -> dict[str, Type]:
    """A section's commonest type has the section's name, and the others are B1A, B1B and so on.

    `taken` are the names in the project's other schedules.
    """
    left = Counter(member.section for member in members)
    for each in types:
        left[each.section] -= len(each.members)
    others = set(map(name_key, taken))
    keys = others | {name_key(x) for name in left for x in (name, _stem(name))}
    found: dict[str, Type] = {}
    for each in sorted(types, key=lambda x: (x.shape.kind != "beam", x.section, -len(x.members))):
        name = each.section
        # A section's row would also reach those of its members that were not designed.
        if (
            not name
            or name in found
            or left[name]
            or name_key(name) in others
            or _shared(name, left)
        ):
            name = next(x for x in _variants(_stem(name) or "Type") if name_key(x) not in keys)
        keys.add(name_key(name))
        found[name] = each
    return found


def _stem(section: str) -> str:
    return re.split(_SIZE, section)[0]


def _shared(name: str, sections: Mapping[str, int]) -> bool:
    """Whether a schedule would read this name as another section's too."""
    others = (x for each in sections if each != name for x in (each, _stem(each)))
    return name_key(name) in map(name_key, others)


def _variants(stem: str) -> Iterator[str]:
    gap = "" if stem[-1].isdigit() else "-"
    letters = (x for n in count(1) for x in product(ascii_uppercase, repeat=n))
    return (stem + gap + "".join(each) for each in letters)


def grids(types: Mapping[str, Type]) -> dict[str, Grid]:
    """The beams' types, the columns' types, and the members whose type is not their section's."""
    found: dict[str, Grid] = {}
    for title, beams in (("Beams", True), ("Columns", False)):
        rows = {
            name: (
                {} if x.shape.kind == "round" else {"b": round(x.shape.b), "h": round(x.shape.h)}
            )
            | x.parts
            for name, x in types.items()
            if (x.shape.kind == "beam") == beams
        }
        parts = [part for part in HEADINGS if any(part in row for row in rows.values())]
        found[title] = [["type", *(HEADINGS[part] for part in parts)]]
        found[title] += [[name, *(row.get(x, "") for x in parts)] for name, row in rows.items()]
    found["Members"] = [["member", "type"]]
    for name, each in types.items():
        found["Members"] += [[id, name] for id in sorted(each.members) if name != each.section]
    return {title: grid for title, grid in found.items() if len(grid) > 1}


def wall_grids(types: Sequence[Type], walls: Walls) -> dict[str, Grid]:
    """One row for each label and each run of storeys with the same bars."""
    bars, found = {id: x.proposal.parts for x in types for id in x.members}, {}
    for kind, parts in walls.parts.items():
        storeys = list(dict.fromkeys(part.storey for part in parts.values()))
        own = {(x.label, x.storey): bars.get(f"{kind} {id}") for id, x in parts.items()}
        rows: list[dict[str, Value]] = []
        for label in sorted({label for label, _ in own}):
            for cells, run in groupby(((x, own.get((label, x))) for x in storeys), itemgetter(1)):
                for storey in _runs([name for name, _ in run]) if cells else ():
                    rows.append({kind: label, "storey": storey, **dict(cells or ())})
        names = sorted({x for row in rows for x in row if not x.endswith("_mid")}, key=_place)
        if rows:
            head: list[Value] = [re.sub("[._]", " ", name) for name in names]
            cells_of = ([_whole(row.get(name, "")) for name in names] for row in rows)
            found[f"{kind.title()}s"] = [head, *cells_of]
    return found


def _place(part: str) -> tuple[bool, int]:
    return part.startswith("flange."), _OF_WALLS.index(part.removeprefix("flange."))


def _whole(value: Value) -> Value:
    return round(value) if isinstance(value, float) else value


def _runs(storeys: list[str]) -> list[str]:
    plain = not any(re.search(RANGE, name) for name in storeys)
    return [f"{storeys[0]} to {storeys[-1]}"] if plain and len(storeys) > 1 else storeys


def as_csv(tables: Mapping[str, Grid]) -> bytes:
    """One table under another. Excel reads it as UTF-8, and takes no name for a formula."""
    text, width = io.StringIO(), max(len(grid[0]) for grid in tables.values())
    for row in [row for grid in tables.values() for row in ([], *grid)][1:]:
        cells = (re.sub(r"^(?=[=+\-@])", "'", str(cell)) for cell in row)
        csv.writer(text).writerow([*cells, *[""] * (width - len(row))])
    return text.getvalue().encode("utf-8" if text.getvalue().isascii() else "utf-8-sig")


def as_xlsx(tables: Mapping[str, Grid]) -> bytes:
    """One sheet for each table."""
    from xlsxwriter import Workbook

    content = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with Workbook(content, options) as book:
        bold = book.add_format({"bold": True, "bottom": 1})
        for title, grid in tables.items():
            sheet = book.add_worksheet(title)
            for at, row in enumerate(grid):
                sheet.write_row(at, 0, row, None if at else bold)
            sheet.autofit()
            sheet.freeze_panes(1, 1)
    return content.getvalue()


def with_schedule(text: str, source: str, file: str) -> str:
    """A project's text with one more of `schedules`, and nothing else changed."""
    wanted = tomllib.loads(text)
    own = wanted["sources"][source]
    had = "schedules" in own
    own["schedules"] = [*own.get("schedules", ()), file]
    line = f"schedules = {toml_value(own['schedules'])}"
    head = rf"""^[ \t]*\[\s*sources\s*\.\s*["']?{re.escape(source)}["']?\s*\][^\r\n]*(\r?\n)"""
    listing = r"""^[ \t]*schedules\s*=\s*\[(?:"(?:\\.|[^"\\])*"|'[^']*'|[^\]"'])*\]"""
    if start := re.search(head, text, re.MULTILINE):
        before, after = text[: start.end()], text[start.end() :]
        if had:
            after = re.sub(listing, lambda _: line, after, count=1, flags=re.MULTILINE)
        changed = before + (after if had else line + start[1] + after)
        if tomllib.loads(changed) == wanted:
            return changed
    raise InputError(f"write the source under a heading [sources.{source}] of its own.")
