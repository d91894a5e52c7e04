"""The page that says what matters first: failures, what is not checked, and every check."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from kaidah_report.blocks import (
    Badge,
    Block,
    Bullets,
    Column,
    Faint,
    Heading,
    Inline,
    Link,
    Paragraph,
    Row,
    Stored,
    Table,
    lines,
    titled,
)
from kaidah_report.chapters.members import linked, results_table
from kaidah_report.chapters.schedules import named
from kaidah_report.chapters.sources import clauses_of
from kaidah_report.findings import audits
from kaidah_report.wording import Words, worst_first

_NAMED = 6  # of the members that share a need


def summary(
    trace: Stored, say: Words, places: Mapping[str, Link], most: int | None
) -> Iterator[Block]:
    """`most` caps the findings of an audit."""
    yield Heading(say("Summary", "Ringkasan"), 1, "summary")
    yield from titled(say("Failures", "Tidak memenuhi"), 4, _failures(trace, say, places))
    yield from titled(say("Not checked", "Belum diperiksa"), 4, _unchecked(trace, say, places))
    yield from titled(say("Warnings", "Peringatan"), 4, _warnings(trace, say, places))
    departures: list[Inline] = [
        f"{each['source']} {each['number']}, {say.text(each['title'])}: {say.departure(each)}"
        for each in clauses_of(trace)
        if each["replaces"]
    ]
    title = say("Departures from the standard", "Penyimpangan dari standar")
    yield from titled(title, 4, Bullets(departures))
    yield from audits(trace, say, most)
    table = results_table(worst_first(trace["checks"]), say, places)
    yield from titled(say("Checks, worst first", "Pemeriksaan, dari yang terburuk"), 4, table)


def caution(clauses: list[Stored], say: Words) -> Paragraph:
    """What the summary's verdicts do not say."""
    total, levels = len(clauses), Counter(each["basis"]["level"] for each in clauses)
    text, secondary, recalled = levels["text"], levels["secondary"], levels["recalled"]
    bases = say(
        f"Rules used: {total}. Confirmed in the source's own text: {text}. Only in a secondary "
        f"source: {secondary}. From memory, and not confirmed (†): {recalled}. ",
        f"Ketentuan yang dipakai: {total}. Dicocokkan dengan naskah aslinya: {text}. Hanya dengan "
        f"sumber sekunder: {secondary}. Dari ingatan, dan belum dicocokkan (†): {recalled}. ",
    )
    start = say(
        "What these verdicts leave out, and what they assume, is listed in the ",
        "Hal yang tidak tercakup dan yang diasumsikan dalam hasil ini tercantum pada ",
    )
    link = Link(say("conclusion", "kesimpulan"), "conclusion")
    return Paragraph([bases * bool(total), start, link, "."])


def _failures(trace: Stored, say: Words, places: Mapping[str, Link]) -> Table:
    rows = []
    for check in worst_first(x for x in trace["checks"] if x["verdict"] == "fail"):
        for limit in check["limits"]:
            if limit["verdict"] == "fail" and not limit["advisory"]:
                title = lines(say.plain(limit["title"]), Faint(say.load(check, limit["row"])))
                ratio = Badge(say.display.ratio(limit["ratio"]) or "×", "fail")
                cited = Faint(say.cite_limit(check, limit))
                rows.append(Row([linked(check, places), title, ratio, cited], verdict="fail"))
    if count := sum(each["verdict"] == "fail" for each in trace["others"]):
        text = say(f"{count} more members fail", f"{count} komponen lain tidak memenuhi")
        link = Link(say("Conclusion", "Kesimpulan"), "conclusion")
        rows.append(Row([link, text, "", ""], verdict="fail"))
    columns = [
        Column(say("Check", "Pemeriksaan"), 22),
        Column(say("Limit state", "Keadaan batas"), 45),
        Column(say("Ratio", "Rasio"), 8, True),
        Column(say("Clause", "Pasal"), 25),
    ]
    return Table(columns, rows)


def _warnings(trace: Stored, say: Words, places: Mapping[str, Link]) -> Bullets:
    found: dict[str, list[Inline]] = {}
    words = {check["type"]: say.of(check) for check in trace["checks"]}
    for check in (*trace["checks"], *trace["others"]):
        texts = [each["text"] for each in check.get("notes", ()) if each["kind"] == "warning"]
        own = say.of(check) if "notes" in check else words.get(check["type"], say)
        for text in (*texts, *check.get("warnings", ())):
            said = own.quoting(say.plain(text))
            found.setdefault(said.rstrip("."), []).append(linked(check, places))
    return Bullets([[*named(ids, say, _NAMED), f": {text}."] for text, ids in found.items()])


def _unchecked(trace: Stored, say: Words, places: Mapping[str, Link]) -> Table:
    groups, rows = defaultdict(list), []
    for each in worst_first(x for x in (*trace["checks"], *trace["others"]) if x["needs"]):
        groups[each["verdict"], tuple(map(say.plain, each["needs"]))].append(each)
    for (verdict, needs), group in groups.items():
        rest = len(group) - _NAMED
        more = say(f"and {rest} more", f"dan {rest} lainnya") if rest > 0 else ""
        names = lines(*(linked(each, places) for each in group[:_NAMED]), Faint(more))
        rows.append(Row([names, say.verdict(verdict), lines(*needs)], verdict=verdict))
    columns = [
        Column(say("Check", "Pemeriksaan"), 22),
        Column(say("Verdict", "Hasil"), 18),
        Column(say("What is needed", "Yang diperlukan"), 60),
    ]
    return Table(columns, rows)
