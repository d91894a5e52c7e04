"""What fails, what is not judged, what was assumed, and which clauses rest on memory."""

from collections import Counter
from collections.abc import Iterator, Mapping

from kaidah_report.blocks import (
    Block,
    Bullets,
    Faint,
    Heading,
    Inline,
    Link,
    Paragraph,
    Stored,
    Strong,
    joined,
)
from kaidah_report.chapters.members import linked
from kaidah_report.chapters.schedules import named
from kaidah_report.chapters.sources import (
    by_source,
    is_recalled,
    numbers,
    recalled_rows,
    superseded,
)
from kaidah_report.pages.notes import SHOWN, WHATEVER, Notes
from kaidah_report.wording import Words, worst_first

_FAILING = 40  # members that are named for one limit state
_OWN = (WHATEVER, SHOWN)  # they say that nothing was assumed


class Conclusion:
    """It must be `told` of each check's notes before it is written."""

    def __init__(
        self, trace: Stored, clauses: list[Stored], say: Words, places: Mapping[str, Link]
    ) -> None:
        self.trace, self.clauses, self.say, self.places = trace, clauses, say, places
        self.results = worst_first([*trace["checks"], *trace["others"]])
        self._notes: dict[tuple[str, str], tuple[Inline, list[Inline]]] = {}
        self._omitted: dict[str, dict[str, Inline]] = {}
        self._absent: dict[str, list[Inline]] = {}

    def tell(self, notes: Notes) -> None:
        check = notes.check
        for note in notes.own():
            if not any(words in note["text"]["en"] for words in _OWN):
                key = note["kind"], note["text"]["en"]
                if key not in self._notes:
                    self._notes[key] = notes.phrase(note["text"]), []
                self._notes[key][1].append(linked(check, self.places))
        if absent := notes.absent():
            self._absent.setdefault(absent, []).append(linked(check, self.places))
        for each in check.get("omits", ()):
            omitted = self._omitted.setdefault(self.say.text(check["title"]), {})
            if each["name"] not in omitted:
                omitted[each["name"]] = notes.omitted(each)

    def blocks(self, chapter: str) -> Iterator[Block]:
        say = self.say
        yield Paragraph(self._verdict())
        yield from superseded(self.trace, say)
        parts = {
            say("What fails", "Yang tidak memenuhi"): self._failures(),
            say("What is not judged", "Yang belum dinilai"): self._unjudged(),
            say("What was assumed", "Yang diasumsikan"): self._assumed(),
            say(
                "Clauses that rest on memory", "Pasal yang bersumber dari ingatan"
            ): self._recalled(),
        }
        for number, (title, blocks) in enumerate(parts.items(), 1):
            yield Heading(title, 2, number=f"{chapter}.{number}")
            yield from list(blocks) or [Paragraph(say("None.", "Tidak ada."))]

    def _verdict(self) -> Inline:
        say, counts = self.say, Counter(each["verdict"] for each in self.results)
        total, failing = len(self.results), counts["fail"]
        open_ = counts["incomplete"] + counts["out_of_scope"]
        said = say(
            f"Checks in this report: {total}. Passing: {counts['pass']}. Failing: {failing}. "
            f"Not finished: {open_}. Calculations with nothing to judge: {counts['computed']}. ",
            f"Pemeriksaan dalam laporan ini: {total}. Memenuhi: {counts['pass']}. "
            f"Tidak memenuhi: {failing}. Belum tuntas: {open_}. "
            f"Perhitungan tanpa penilaian: {counts['computed']}. ",
        )
        if failing:
            plain = say(
                "The design does not meet the codes.", "Desain ini belum memenuhi peraturan."
            )
        elif open_ or self.trace["verdict"] not in ("pass", "computed"):
            plain = say(
                "The design is not yet shown to meet the codes.",
                "Desain ini belum terbukti memenuhi peraturan.",
            )
        elif counts["pass"]:
            plain = say(
                "Every limit state that was judged holds. That covers the members in this report, "
                "and not what is listed below.",
                "Semua keadaan batas yang dinilai memenuhi. Hasil ini berlaku untuk komponen "
                "dalam laporan ini, tidak untuk hal yang tercantum di bawah.",
            )
        else:
            plain = say("Nothing was judged.", "Tidak ada yang dinilai.")
        return [said, Strong(plain)]

    def _failures(self) -> Iterator[Block]:
        say = self.say
        found: dict[str, list[Inline]] = {}
        for each in (each for each in self.results if each["verdict"] == "fail"):
            failing = [
                x for x in each.get("limits", ()) if x["verdict"] == "fail" and not x["advisory"]
            ]
            governing = {
                "title": each["title"],
                **(each["governing"] or {}),
                "ratio": each["ratio"],
            }
            for limit in failing or [governing]:
                ratio = say.display.ratio(limit["ratio"])
                title = f"{say.text(each['title'])}. {say.plain(limit['title'])}"
                found.setdefault(title, []).append(
                    [linked(each, self.places), ratio and f" ({ratio})"]
                )
        items = [[f"{title}: ", *named(ids, say, _FAILING), "."] for title, ids in found.items()]
        yield from [Bullets(items)] if items else []

    def _unjudged(self) -> Iterator[Block]:
        say = self.say
        needs: dict[str, list[Inline]] = {}
        for each in self.results:
            for need in each["needs"]:
                needs.setdefault(say.plain(need), []).append(linked(each, self.places))
        items: list[Inline] = [[*named(ids, say), f": {need}."] for need, ids in needs.items()]
        items += [
            say("The verdict does not cover ", "Hasil ini tidak mencakup ")
            + f"{x['count']} {say.text(x['what'])}".removesuffix(".")
            + "."
            for x in self.trace.get("unjudged", ())
        ]
        items += [[*named(ids, say), f". {absent}."] for absent, ids in self._absent.items()]
        yield from [Bullets(items)] if items else []
        if self._omitted:
            yield Paragraph(
                say(
                    "The checks leave out the following, which the engineer must judge. Where a "
                    "section is named, that kind of check can judge it, if it is made for the "
                    "member in question.",
                    "Hal berikut tidak tercakup dalam pemeriksaan, dan harus dinilai perencana. "
                    "Jika suatu subbab disebut, jenis pemeriksaan itu dapat menilainya, asalkan "
                    "dibuat untuk komponen yang bersangkutan.",
                )
            )
            pairs = self._omitted.items()
            yield Bullets(
                [[Strong(f"{kind}: "), *joined(own.values()), "."] for kind, own in pairs]
            )

    def _assumed(self) -> Iterator[Block]:
        say = self.say
        warning = Strong(say("Warning: ", "Peringatan: "))
        items: list[Inline] = [
            [warning if kind == "warning" else "", text, Faint([" (", *named(ids, say), ")"]), "."]
            for (kind, _), (text, ids) in sorted(
                self._notes.items(), key=lambda x: x[0][0] != "warning"
            )
        ]
        yield from [Bullets(items)] if items else []
        yield Paragraph(
            say(
                "The inputs are the engineer's, and were not compared with the drawings. Each "
                "check lists the defaults that it took, and the parts and loads that it took as "
                "absent.",
                "Data masukan berasal dari perencana, dan tidak dicocokkan dengan gambar. Tiap "
                "pemeriksaan mencantumkan nilai bawaan yang dipakainya, serta bagian dan beban "
                "yang dianggap tidak ada.",
            )
        )

    def _recalled(self) -> Iterator[Block]:
        say, clauses = self.say, self.clauses
        recalled, rows = list(filter(is_recalled, clauses)), recalled_rows(self.trace, say)
        if recalled:
            yield Paragraph(
                say(
                    f"Of the {len(clauses)} rules used, {len(recalled)} were written into the "
                    "program from memory, and are not confirmed against a source. They are marked "
                    "†. Compare them with the standard before you sign.",
                    f"Dari {len(clauses)} ketentuan yang dipakai, {len(recalled)} ditulis ke "
                    "dalam program dari ingatan, dan belum dicocokkan dengan sumbernya. Ketentuan "
                    "itu bertanda †. Cocokkan dengan standarnya sebelum menandatangani.",
                )
            )
        items: list[Inline] = [
            [Strong(f"{source}: "), f"{numbers(own, say)}."]
            for source, own in by_source(recalled, say).items()
        ]
        if rows:
            items.append(
                [Strong(say("Catalogue rows: ", "Baris katalog: ")), "; ".join(rows) + "."]
            )
        yield from [Bullets(items)] if items else []
