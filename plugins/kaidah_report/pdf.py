"""PDF through typst. Every text reaches typst as a string, never as markup."""

import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from kaidah.services import Display
from kaidah_report import blocks as b
from kaidah_report.document import SIGNED, Document, Options
from kaidah_report.figures.canvas import POINTS, size_of
from kaidah_report.maths.notations import Typst, quoted
from kaidah_report.maths.typst_lines import set_line
from kaidah_report.typesetting import Typesetting, typesetting

_MEMBERS, _SHORT_TABLE, _RUN = 100, 7, 20
_NEW_PAGE = "#pagebreak(weak: true)\n"
_LONG_WORD = re.compile(r"[^\s]{16}(?=[^\s]{6})")


class Source(b.Writer):
    """Inline parts are markup, and blocks are calls of the functions in report.typ."""

    def __init__(self, setting: Typesetting, most: int = _RUN) -> None:
        """A new page starts after the `most` checks."""
        self._setting, self._most = setting, most
        self._texts: dict[object, str] = {}  # the names of plain texts, which often recur
        self._run = 0  # checks since the last page break

    def text(self, text: str) -> str:
        breakable = _LONG_WORD.sub("\\g<0>\u200b", text) if len(text) > 21 else text
        return f"#{quoted(breakable)};" if text else ""

    def write(self, part: "b.Inline | b.Block") -> str:
        if not isinstance(part, list):
            return super().write(part)
        found, run = [], ""  # typst takes longer over two texts than over one
        for each in part:
            if isinstance(each, str):
                run += each
            else:
                found += [run and super().write(run), self.write(each)]
                run = ""
        return "".join(found) + (run and super().write(run))

    def maths(self, maths: b.Maths, *, alone: bool = False) -> str:
        first, *rest = maths.lines
        if not rest:
            return set_line(f"{maths.left} {first}", alone=alone)
        found = [f"{maths.left} {first}", *(f"{'quad' * bool(maths.left)} {x}" for x in rest)]
        text = "\\ ".join(set_line(line, alone=True) for line in found)
        return text.replace("$];\\ #tall[", "$];\\ #under-tall[")

    def link(self, link: b.Link) -> str:
        return f'#link("#{link.anchor}")[{self.write(link.text)}];'

    def badge(self, badge: b.Badge) -> str:
        ink = b.COLOURS[badge.verdict][0]
        return f'#badge("{ink}")[{self.write(badge.text)}];'

    def faint(self, faint: b.Faint) -> str:
        content = self.write(faint.content)
        return content and f"#faint[{content}];"

    def strong(self, strong: b.Strong) -> str:
        return f"#bold[{self.write(strong.content)}];"

    def lines(self, lines: b.Lines) -> str:
        return "\\ ".join(map(self._line, lines.parts))

    def _line(self, content: b.Inline) -> str:
        """What has a line or a cell to itself."""
        if isinstance(content, b.Maths):
            return self.maths(content, alone=True)
        return self.write(content)

    def heading(self, heading: b.Heading) -> str:
        if heading.level == 4:
            return f"#lead({self._named(heading.text)})"
        label = heading.anchor and f"<{heading.anchor}>"
        text = self.write(f"{heading.number}\u2002{heading.text}".strip())
        # Typst lays out the runs between page breaks side by side, so no run should be long.
        fresh = heading.anchor in ("summary", "project") or (
            heading.number and self._run >= self._most
        )
        self._run *= not fresh
        return f"{_NEW_PAGE * bool(fresh)}#titled[#heading(level: {heading.level})[{text}]{label}]"

    def paragraph(self, paragraph: b.Paragraph) -> str:
        return f"#prose({self._named(paragraph.content)})"

    def bullets(self, bullets: b.Bullets) -> str:
        return f"#list({self._cells(bullets.items)})"

    def _named(self, content: b.Inline) -> str:
        words = content.content if isinstance(content, b.Faint) else content
        key = (type(content), words) if isinstance(words, str) else None
        if (name := self._texts.get(key)) is None:
            name = self._setting.named(self._line(content))
            if key:
                self._texts[key] = name
        return name

    def _cells(self, cells: Iterable[b.Inline]) -> str:
        return "".join([f"{self._named(cell)}," for cell in cells])

    def table(self, table: b.Table, kind: str = "") -> str:
        shares = "".join(f"{column.share}fr," for column in table.columns)
        sides = "".join("right," if column.numeric else "left," for column in table.columns)
        head = self._cells(column.title for column in table.columns) if table.headed else ""
        rows = "\n".join(self._cells(row.cells) for row in table.rows)
        kind = kind or ("long-sheet" if head and len(table.rows) > _SHORT_TABLE else "sheet")
        caption = table.caption and f"#caption[{self.write(b.caption(table))}]\n"
        note = self.write(table.note)
        body = f"#{kind}(({shares}), ({sides}), ({head}),\n{rows})"
        return caption + body + (note and f"\n#note[{note}]")

    def working(self, working: b.Working) -> str:
        steps = (self._step(each, last=each is working.steps[-1]) for each in working.steps)
        return f"#working[{''.join(steps)}]"

    def _step(self, step: b.Step, *, last: bool) -> str:
        if step.outcome:
            return f"#limit({self._cells([step.title, step.body, step.outcome, step.margin])})"
        if step.title or step.margin:
            return f"#step({self._cells([step.title, step.body, step.margin])})"
        leading = str(not last).lower()  # it gives the load or the values of what follows
        return f"#ruled(sticky: {leading}, {self._named(step.body)})"

    def file(self, picture: b.Picture) -> str:
        """The name under which typst finds a user's picture."""
        assert isinstance(picture.content, bytes)
        return quoted(self._setting.picture(picture.content, picture.kind.partition("/")[2]))

    def _pictures(self, pictures: Sequence[b.Picture], room: float) -> str:
        """Drawings shrink a little, if they then fit side by side."""
        sizes = [size_of(each.content) for each in pictures if isinstance(each.content, str)]
        fitting = (room - 10 * len(sizes)) / (sum(width for width, _ in sizes) or 1)
        scale = fitting if 0.75 * POINTS < fitting < POINTS else POINTS
        found = []
        for each in pictures:
            caption = self.write(b.caption(each))
            if isinstance(each.content, str):
                wide, high = size_of(each.content)
                points = wide * min(scale, room / wide, 640 / high)
                found.append(f"drawing({quoted(each.content)}, {points:.1f}pt)[{caption}],")
            else:
                found.append(f"photo({self.file(each)})[{caption}],")
        return "".join(found)

    def pictures(self, pictures: b.Pictures) -> str:
        return f"#pictures({self._pictures(pictures.pictures, 495)})"

    def beside(self, beside: b.Beside) -> str:
        return f"#beside([{self.write(beside.table)}], {self._pictures(beside.pictures, 250)})"

    def section(self, section: b.Section) -> str:
        heading, *rest = section.blocks
        found, opening = [self.write(heading)], True
        self._run += 1
        for block, following in zip_longest(rest, rest[1:]):
            # The verdict and its warnings stay with what follows.
            opening = opening and isinstance(block, b.Paragraph) and following is not None
            found.append(
                f"#block(sticky: true)[{self.write(block)}]" if opening else self.write(block)
            )
        return "\n".join(found)


def _settings(report: Document) -> str:
    say, trace, display = report.say, report.trace, report.say.display
    project = trace["project"]
    revision = project.get("revision") and f"Rev. {project['revision']}"
    made = (report.fingerprint, display.lang, display.units, report.options.detail)
    settings = {
        "title": report.title,
        "kind": report.kind,
        "firm": project.get("firm", ""),
        "foot": " · ".join(
            filter(None, [f"Kaidah {trace['kaidah']}", project.get("date"), revision])
        ),
        "seal": report.seal,
        "keywords": ":".join(["kaidah", *made]),  # `kaidah verify` makes the pages again from these
        "lang": display.lang,
        "contents": say("Contents", "Daftar isi"),
        "page-word": say("Page", "Halaman"),
        "prepared": say("Prepared by", "Dibuat oleh"),
        "checked": say("Checked by", "Diperiksa oleh"),
        "signed": say(*SIGNED),
        "engineer": project.get("engineer", ""),
        "checker": project.get("checker", ""),
    }
    return "".join(f"{key}: {quoted(b.clean(text))}," for key, text in settings.items())


def document(report: Document) -> bytes:
    blocks = report.body(Typst, _MEMBERS)
    with typesetting() as setting:
        writer = Source(setting, 1 if report.options.detail == "full" else _RUN)
        for block in blocks:
            setting.add(writer.write(block))
        opening = writer.all(report.opening)
        front = "".join(
            writer.table(x, "front-sheet") for x in (report.title_block(), *report.revisions())
        )
        logo = writer.file(report.logo) if report.logo else "none"
        opening = f"[{opening}]" if opening else "none"
        report.tell(report.say("setting the pages", "menyusun halaman"))
        return setting.pdf(f"report.with(({_settings(report)}), {logo}, [{front}], {opening})")


def excerpt(trace: b.Stored, ids: Sequence[str], display: Display, detail: str) -> bytes:
    """The pages of some checks alone."""
    report = Document(trace, display, Options(detail))
    with typesetting() as setting:
        setting.add(_Unlinked(setting).all(report.sections(Typst, ids), "\n" + _NEW_PAGE))
        return setting.pdf(f"styled.with(({_settings(report)}))")


class _Unlinked(Source):
    def link(self, link: b.Link) -> str:
        return self.write(link.text)
