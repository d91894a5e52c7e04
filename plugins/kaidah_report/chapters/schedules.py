"""The materials, and the sections and bars, of all the checks together."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from kaidah_report.blocks import (
    Column,
    Faint,
    Inline,
    Link,
    Row,
    Stored,
    Strong,
    Table,
    joined,
    lines,
)
from kaidah_report.chapters.outline import Design, is_built
from kaidah_report.pages.inputs import Inputs, by_record
from kaidah_report.wording import Words, uncapitalised

_NAMED = 12


def named(links: Sequence[Inline], say: Words, most: int = _NAMED) -> list[Inline]:
    """Some members, and a count of the rest. Neighbours from one table name it once."""
    rest, shown, before = len(links) - most, list[Inline](), ""
    for link in links[:most]:
        table, _, member = link.text.partition("/") if isinstance(link, Link) else ("", "", "")
        same = member and table == before
        shown.append(link._replace(text=member) if isinstance(link, Link) and same else link)
        before = table if member else ""
    more = say(f"and {rest} more", f"dan {rest} lainnya") if rest > 0 else ""
    return joined([*shown, more], ", ")


def _members(design: Design) -> list[Inline]:
    return [Link(each["id"], design.anchor) for each in (design.check, *design.alike)]


def _listed(data: Inputs, where: str) -> Iterator[tuple[str, str, list[Stored]]]:
    chosen = (x for x in data.fixed if x.get("listed") == where and x["values"][0] is not None)
    for head, inputs in by_record(filter(data.is_telling, chosen)).items():
        yield data.heading(head, data.fixed), head, inputs


class _Material(NamedTuple):
    title: str
    fields: dict[str, Any]
    shown: Inline
    members: dict[str, Inline]
    depth: int  # the least nested has the plainest title and symbols


def _materials(data: Inputs) -> Iterator[tuple[str, _Material]]:
    """Each material of a check, under its name or, if it has none, its symbols."""
    labels = {each["path"]: each for each in data.fixed if each["form"] == "label"}
    for title, record, listed in _listed(data, "materials"):
        parts: dict[str, list[Stored]] = {}
        for each in listed:
            owners = (path for path in labels if f"{each['path']}.".startswith(f"{path}."))
            parts.setdefault(max(owners, key=len, default=record), []).append(each)
        for head, inputs in parts.items():
            if label := labels.get(head):
                inputs = [label, *(each for each in inputs if each is not label)]
            fields = {x["path"].removeprefix(head): x["values"][0] for x in inputs}
            shown = data.summed_up(head, inputs)
            if not label and (origin := inputs[0]["origins"][0])["kind"] == "catalogue":
                shown = [Strong(origin["entry"]), "; ", *shown]
            own = data.maths.title_of(label) if label else title
            material = _Material(own, fields, shown, {}, head.count("."))
            yield label["values"][0] if label else repr(shown), material


def materials(designs: Iterable[tuple[Design, Inputs]], say: Words) -> list[Table]:
    """Each material once, with the checks and tables of members that use it."""
    found: dict[str, list[_Material]] = {}
    used = [(design, *pair) for design, data in designs for pair in _materials(data)]
    for design, name, new in sorted(used, key=lambda x: (-len(x[2].fields), x[2].depth)):
        alike = found.setdefault(name, [])
        same = next((x for x in alike if new.fields.items() <= x.fields.items()), new)
        alike += [new] * (same is new)
        for check in (design.check, *design.alike):
            table = check["id"].partition("/")[0]
            same.members.setdefault(table, Link(table, design.anchor))
    rows = [
        Row([each.title, each.shown, Faint(named(list(each.members.values()), say))])
        for alike in found.values()
        for each in alike
    ]
    columns = [
        Column("Material", 25),
        Column(say("Grade and properties", "Mutu dan sifat"), 48),
        Column(say("Used in", "Dipakai pada"), 27),
    ]
    return [Table(columns, rows, say("Materials", "Mutu material"))] if rows else []


def _is_main_choice(given: Stored) -> bool:
    """A name does not say it: "L 90x90x7" may be one angle or two."""
    return given["form"] == "choice" and bool(given.get("main"))


def schedule_row(design: Design, data: Inputs, say: Words) -> list[Row]:
    """A design's sizes, if it has any. A name such as "6D22" stands for all of its fields."""
    sizes: list[Inline] = []
    for title, head, inputs in _listed(data, "schedule"):
        labels = tuple(each["path"] + "." for each in inputs if each["form"] == "label")
        said = (x for x in inputs if _is_main_choice(x) or not x["path"].startswith(labels))
        value = data.summed_up(head, list(said), terse=True)
        sizes.append([Faint(uncapitalised(title) + " "), value])
    check = design.check
    cells: list[Inline] = [
        lines(named(_members(design), say)),
        say.text(check["title"]),
        joined(sizes, " · "),
        say.display.ratio(check["ratio"]),
        say.verdict(check["verdict"]),
    ]
    return [Row(cells, verdict=check["verdict"])] if sizes and is_built(check) else []


def schedule(rows: Sequence[Row], say: Words) -> list[Table]:
    columns = [
        Column(say("Member", "Komponen"), 17),
        Column(say("Kind", "Jenis"), 18),
        Column(say("Section, bars and fasteners", "Penampang, tulangan, dan alat sambung"), 46),
        Column(say("Ratio", "Rasio"), 6, True),
        Column(say("Verdict", "Hasil"), 13),
    ]
    return (
        [Table(columns, rows, say("Sections and bars", "Penampang dan tulangan"))] if rows else []
    )
