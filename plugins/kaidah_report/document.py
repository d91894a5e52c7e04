"""A whole report as blocks: the title block, the summary, the chapters and the sources."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from functools import cached_property, partial
from itertools import chain, count
from typing import NamedTuple

from kaidah.services import Display, fingerprint
from kaidah_report.blocks import (
    Block,
    Column,
    Faint,
    Heading,
    Link,
    Paragraph,
    Row,
    Section,
    Stored,
    Table,
    lines,
)
from kaidah_report.chapters import additions
from kaidah_report.chapters.conclusion import Conclusion
from kaidah_report.chapters.members import members, results_table
from kaidah_report.chapters.outline import Chapter, Design, Numbering, Outline, chapter_of
from kaidah_report.chapters.owner import owners_page
from kaidah_report.chapters.reliance import relied_on
from kaidah_report.chapters.schedules import materials, schedule, schedule_row
from kaidah_report.chapters.sources import clauses_of, codes, sources
from kaidah_report.chapters.summary import caution, summary
from kaidah_report.pages.check import Notation, Setting, pages_of
from kaidah_report.pages.formulas import Formulas
from kaidah_report.pages.inputs import Inputs
from kaidah_report.pages.notes import Notes
from kaidah_report.sharing import shared
from kaidah_report.wording import SEVERITY, Words, worst_first

DETAILS = {
    "summary": ("summary", "ringkas"),
    "standard": ("standard", "standar"),
    "full": ("full", "lengkap"),
}
_TITLE_BLOCK = {
    "project": ("Project", "Proyek"),
    "client": ("Client", "Pemberi tugas"),
    "location": ("Location", "Lokasi"),
    "firm": ("Firm", "Konsultan"),
    "engineer": ("Engineer", "Perencana"),
    "checker": ("Checker", "Pemeriksa"),
    "date": ("Date", "Tanggal"),
    "revision": ("Revision", "Revisi"),
}
SIGNED = ("Name, licence number and date", "Nama, nomor lisensi, dan tanggal")
_CALCULATION = ("Structural calculation report", "Laporan perhitungan struktur")
_AUDIT = ("Structural audit report", "Laporan audit struktur")
_FINGERPRINT = ("Fingerprint", "Kode verifikasi")
_HOW_TO_READ = (
    "A ratio is the demand divided by the capacity, and must not exceed 1. Each line of working "
    "gives a symbol, its formula, the numbers and the result, with its clause in the margin, "
    "where “idem” repeats the one above. LC1, LC2 … name a check's governing load combinations. "
    "Numbers are rounded for print only. A dagger (†) marks a clause that is not confirmed against "
    "a source.",
    "Rasio adalah kebutuhan dibagi kapasitas, dan tidak boleh melebihi 1. Tiap baris perhitungan "
    "memuat simbol, rumus, angka, dan hasilnya, dengan pasal di tepi; “idem” berarti sama dengan "
    "di atasnya. KB1, KB2 … adalah kombinasi beban yang menentukan pada pemeriksaan itu. "
    "Angka hanya dibulatkan pada cetakan. Tanda † menunjukkan pasal yang belum dicocokkan dengan "
    "sumbernya.",
)


class Options(NamedTuple):
    """`template` is a firm's own file, and `progress` is told what is being done."""

    detail: str = "standard"
    template: bytes | None = None
    progress: Callable[[str], None] | None = None


class Document:
    """The parts of a report, which each format puts in its own order."""

    def __init__(self, trace: Stored, display: Display, options: Options | None = None) -> None:
        self.trace, self.say, self.checks = trace, Words(display), trace["checks"]
        self.options = options or Options()
        self.opening = list(owners_page(trace, self.say))
        """An audit's first page."""
        self.kind = self.say(*_AUDIT if self.opening else _CALCULATION)
        self.title: str = trace["project"].get("title") or self.kind
        self.counts = Counter(x["verdict"] for x in worst_first([*self.checks, *trace["others"]]))
        self.outline = Outline(trace, self.say, merged=self.options.detail != "full")
        added = trace.get("report", {})
        self.logo = additions.picture(added["logo"]) if "logo" in added else None
        self._notes: dict[tuple[str, str], list[Stored]] = {}
        for note in added.get("notes", ()):
            self._notes.setdefault(additions.place_of(note), []).append(note)

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(self.trace)

    @cached_property
    def _clauses(self) -> list[Stored]:
        return relied_on(self.trace, clauses_of(self.trace))

    @property
    def seal(self) -> str:
        """What every page shows, to tie it to the trace."""
        return f"{self.say(*_FINGERPRINT)} {self.fingerprint}"

    def tell(self, doing: str) -> None:
        if self.options.progress:
            self.options.progress(doing)

    def title_block(self) -> Table:
        say, project = self.say, self.trace["project"]
        rows = [(say(*words), project.get(key)) for key, words in _TITLE_BLOCK.items()]
        editions = dict.fromkeys(code for check in self.checks for code in check["codes"])
        rows += [
            (say("Codes", "Peraturan"), ", ".join(editions)),
            (say("Units", "Satuan"), say.display.units),
            (say("Detail", "Tingkat rincian"), say(*DETAILS[self.options.detail])),
            (say(*_FINGERPRINT), self.fingerprint),
        ]
        filled = [Row([Faint(label), text]) for label, text in rows if text]
        # A trace whose stored verdict is better than its checks' never reads as a pass.
        verdict = max([self.trace["verdict"], *self.counts], key=SEVERITY.index)
        counts = ", ".join(f"{n} {say.display.verdict(v)}" for v, n in self.counts.items())
        filled.append(Row([Faint(say("Verdict", "Hasil")), [say.verdict(verdict), f" {counts}"]]))
        if verdict == "pass":
            scope = say(
                "Only the limit states judged here. The conclusion lists what is not judged.",
                "Hanya keadaan batas yang dinilai di sini. Yang belum dinilai ada di kesimpulan.",
            )
            filled.append(Row([Faint(say("Scope", "Cakupan")), scope]))
        if left := [f"{x['count']} {say.text(x['what'])}" for x in self.trace.get("unjudged", ())]:
            label = say("The verdict does not cover", "Hasil ini tidak mencakup")
            filled.append(Row([Faint(label), lines(*left)]))
        return Table([Column("", 20), Column("", 80)], filled)

    def revisions(self) -> list[Table]:
        """The user's table of revisions, or nothing. It follows the title block."""
        return additions.revisions(self.trace, self.say)

    def contents(self) -> list[Block]:
        """The chapters, for a format that makes no list of its own."""
        headings = (chapter.heading for chapter in self.outline.chapters)
        links = [Link(f"{each.number} {each.text}", each.anchor) for each in headings]
        return [
            Heading(self.say("Contents", "Daftar isi"), 4, "contents"),
            Paragraph(lines(*links)),
        ]

    def summary(self, most: int | None = None) -> Iterator[Block]:
        return summary(self.trace, self.say, self.outline.places, most)

    def sources(self, *, full: bool = False) -> Iterator[Block]:
        full = full or self.options.detail == "full"
        return sources(self.trace, [] if full else self._clauses, self.say, full=full)

    def body(
        self, notation: Notation, most: int | None = None, *, folds: bool = False
    ) -> Iterator[Block]:
        """All that follows the cover and the contents.

        `most` caps the lists of members without working. `folds` asks for `Folded` details.
        Ask for it first: other processes then make pages while this one makes the cover.
        """
        blocks = self._body(notation, most, folds=folds)
        return chain([next(blocks)], blocks)

    def _body(self, notation: Notation, most: int | None, *, folds: bool) -> Iterator[Block]:
        number = Numbering(self.say)
        with self._pages(self.outline.designs, notation, folds=folds) as pages:
            yield from self.summary(most)
            yield caution(self._clauses, self.say)
            yield from number(self._chapters(notation, pages, most))
        yield from number(self.sources())

    def sections(
        self, notation: Notation, ids: Sequence[str] = (), *, folds: bool = False
    ) -> Iterator[Block]:
        """Some checks, or all, with no chapters around them."""
        asked = set(ids)
        designs = [
            design
            for design in self.outline.designs
            if not asked or any(each["id"] in asked for each in (design.check, *design.alike))
        ]
        with self._pages(designs, notation, folds=folds) as pages:
            yield from map(self._section, designs, pages)

    def _pages(
        self, designs: Sequence[Design], notation: Notation, *, folds: bool
    ) -> AbstractContextManager[Iterator[list[Block]]]:
        display, outline = self.say.display, self.outline
        described = {design.check["id"] for design in designs if design.described}
        setting = Setting(
            notation, display, self.options.detail, folds, outline.places, outline.kinds, described
        )
        jobs = [(design.check, design.anchor) for design in designs]
        # A language that notes the phrases it lacks must hear of them in this process.
        alone = bool(getattr(display.lang, "lacking", None))
        return shared(partial(pages_of, setting), jobs, alone=alone)

    def _chapters(
        self, notation: Notation, pages: Iterator[list[Block]], most: int | None
    ) -> Iterator[Block]:
        say, designs, done = self.say, self.outline.designs, count(1)
        maths = {each.anchor: notation(each.check, say.display) for each in designs}
        inputs = {key: Inputs(x, Formulas(x.check, x.named)) for key, x in maths.items()}
        conclusion = Conclusion(self.trace, self._clauses, say, self.outline.places)
        sizes: list[Row] = []
        for chapter in self.outline.chapters:
            yield chapter.heading
            yield from additions.notes(self._notes.get(("chapter", chapter.key), ()))
            if chapter.key == "project":
                yield from self._project()
            elif chapter.key == "materials":
                yield from materials(((each, inputs[each.anchor]) for each in designs), say)
            elif chapter.key == "schedules":
                yield from schedule(sizes, say)
            elif chapter.key == "conclusion":
                yield from conclusion.blocks(chapter.heading.number)
            yield from self._members(chapter, most)
            for design in chapter.designs:
                self.tell(f"{next(done)}/{len(designs)} {design.check['id']}")
                yield from filter(None, [design.kind, self._section(design, next(pages))])
                sizes += schedule_row(design, inputs[design.anchor], say)
                for each in (
                    maths[design.anchor],
                    *(notation(x, say.display) for x in design.alike),
                ):
                    conclusion.tell(Notes(each, self.outline.kinds))

    def _project(self) -> Iterator[Block]:
        say, block = self.say, self.title_block()
        yield block._replace(caption=say("The project", "Data proyek"))
        yield from codes(self.trace, self._clauses, say)
        yield Paragraph(say(*_HOW_TO_READ))

    def _members(self, chapter: Chapter, most: int | None) -> Iterator[Block]:
        others = [each for each in self.trace["others"] if chapter_of(each) == chapter.key]
        return members(self.checks, others, self.say, self.outline.places, most)

    def _section(self, design: Design, pages: Sequence[Block]) -> Section:
        say, check = self.say, design.check
        ids = dict.fromkeys(
            id for x in (check, *design.alike) for id in (x["id"], x["id"].partition("/")[0])
        )
        added = [note for id in ids for note in self._notes.pop(("check", id), ())]
        blocks = [design.heading, pages[0], *additions.notes(added), *pages[1:]]
        if design.alike:
            caption = say(
                "Other members of the design of ", "Komponen lain dengan desain yang sama dengan "
            )
            table = results_table(design.alike, say, {}, alike=True)
            blocks.append(table._replace(caption=caption + check["id"]))
        return Section(check["verdict"], blocks)
