"""Tables of members, which may run to thousands: worst first, grouped, and as a picture."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from kaidah_report.blocks import (
    Block,
    Column,
    Faint,
    Folded,
    Heading,
    Inline,
    Link,
    Picture,
    Pictures,
    Row,
    Stored,
    Table,
    lines,
)
from kaidah_report.chapters.outline import brief
from kaidah_report.figures.plots import ratio_strips
from kaidah_report.wording import Words, uncapitalised, worst_first

_TAGS = ("storey", "section")


def results_table(
    results: Iterable[Stored], say: Words, places: Mapping[str, Link], *, alike: bool = False
) -> Table:
    """A line for each result. Those that are `alike` stand under the title of their kind."""
    rows = []
    for each in results:
        about = (brief(each) if each["id"] in places else each["description"]) or ", ".join(
            each["tags"].values()
        )
        load, place = say.combination(each["load"]), places.get(each["id"])
        load = f"{load[:-2]}\u00a0m" if load.endswith(" m") else load
        cells: list[Inline] = [
            [linked(each, places), Faint(f" {place.text}" if place else "")],
            about if alike and about else [say.text(each["title"]), Faint(about and f" · {about}")],
            [_governing(each, say), Faint(load and f" · {load}"), _tighter(each, say)],
            say.display.ratio(each["ratio"]),
            say.verdict(each["verdict"]),
        ]
        rows.append(Row(cells, verdict=each["verdict"]))
    columns = [
        Column(say("Check", "Pemeriksaan"), 29 if alike else 19),
        Column(say("Description", "Uraian"), 15 if alike else 25),
        Column(say("Governed by", "Yang menentukan"), 62 if alike else 40),
        Column(say("Ratio", "Rasio"), 7 if alike else 6, True),
        Column(say("Verdict", "Hasil"), 14 if alike else 17),
    ]
    return Table(columns, rows)


def linked(result: Stored, places: Mapping[str, Link]) -> Inline:
    """A result's id, which leads to its working if the report has that."""
    id: str = result["id"]
    return Link(id, places[id].anchor) if id in places else id


def _governing(result: Stored, say: Words) -> str:
    return say.plain(result["governing"]["title"]) if result["governing"] else ""


def _tighter(result: Stored, say: Words) -> Inline:
    """A detailing rule that is nearer its limit than the ratio beside it says."""
    rules = (x for x in result.get("limits", ()) if x["detailing"] and not x["advisory"])
    worst = max(rules, key=lambda limit: limit["ratio"] or 0, default=None)
    if not worst or (worst["ratio"] or 0) <= (result["ratio"] or 0):
        return ""
    title, ratio = uncapitalised(say.plain(worst["title"])), say.display.ratio(worst["ratio"])
    return Faint(say(" · detailing: ", " · pendetailan: ") + f"{title}, {ratio}")


def members(
    checks: Sequence[Stored],
    others: Sequence[Stored],
    say: Words,
    places: Mapping[str, Link],
    most: int | None,
) -> Iterator[Block]:
    """Each table that has members without working, together with those that have it."""
    tables: dict[str, list[Stored]] = {x["id"].partition("/")[0]: [] for x in others}
    for each in (*checks, *others) if others else ():
        tables.get(each["id"].partition("/")[0], []).append(each)
    for name, found in tables.items():
        ranked = worst_first(found)
        yield Heading(f"{say.text(found[0]['title'])}: {name} ({len(found)})", 4)
        tag = next((tag for tag in _TAGS if any(tag in each["tags"] for each in found)), "")
        strips: dict[str, list[tuple[float, str]]] = defaultdict(list)
        for each in (each for each in found if each["ratio"] is not None):
            strips[each["tags"].get(tag, "")].append((each["ratio"], each["verdict"]))
        if strips:
            strips = dict(sorted(strips.items(), key=lambda x: _by_number(x[0]), reverse=True))
            caption = say("Each member's highest ratio", "Rasio tertinggi tiap komponen")
            yield Pictures([Picture(ratio_strips(strips, say), f"{caption}, {name}")])
        caption = say(
            "The worst member of each storey and section",
            "Komponen terburuk tiap lantai dan penampang",
        )
        if tag and len((groups := _groups(ranked, say, places)).rows) < len(ranked):
            yield groups._replace(caption=f"{caption}, {name}")
        rest = [each for each in ranked if "steps" not in each]
        yield from _listing(rest, say, most)


def _by_number(name: str) -> list[str]:
    """So that "L10" follows "L9"."""
    return [part.zfill(9) for part in re.split(r"(\d{1,9})", name)]


def _listing(rest: list[Stored], say: Words, most: int | None) -> Iterator[Block]:
    count = len(rest)
    title = say(
        f"{count} members whose working is not stored, worst first",
        f"{count} komponen yang perhitungannya tidak disimpan, dari yang terburuk",
    )
    if most is not None and count > most:
        title += say(
            f". The first {most} follow; the HTML report and the workbook list all",
            f". Berikut {most} yang pertama; laporan HTML dan Excel memuat semuanya",
        )
    table = results_table(rest[:most], say, {}, alike=True)
    yield Folded(title, [table]) if most is None else table._replace(caption=title)


def _groups(ranked: list[Stored], say: Words, places: Mapping[str, Link]) -> Table:
    groups, rows = defaultdict(list), []
    for each in ranked:
        groups[tuple(each["tags"].get(tag, "–") for tag in _TAGS)].append(each)
    for key, group in groups.items():
        worst, verdicts = group[0], [each["verdict"] for each in group]
        unfinished = verdicts.count("incomplete") + verdicts.count("out_of_scope")
        cells: list[Inline] = [
            *key,
            *map(str, (len(group), verdicts.count("fail"), unfinished)),
            lines(linked(worst, places), Faint(_governing(worst, say))),
            say.display.ratio(worst["ratio"]),
            say.verdict(worst["verdict"]),
        ]
        rows.append(Row(cells, verdict=worst["verdict"]))
    columns = [
        Column(say("Storey", "Lantai"), 10),
        Column(say("Section", "Penampang"), 17),
        Column(say("Count", "Jumlah"), 8, True),
        Column(say("Fail", "Gagal"), 7, True),
        Column(say("Not judged", "Belum dinilai"), 8, True),
        Column(say("Worst member", "Komponen terburuk"), 26),
        Column(say("Ratio", "Rasio"), 7, True),
        Column(say("Verdict", "Hasil"), 17),
    ]
    return Table(columns, rows)
