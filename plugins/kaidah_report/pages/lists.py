"""Lists side by side: a row for each storey, layer or pile."""

from collections.abc import Iterator, Sequence

from kaidah_report.blocks import Column, Faint, Inline, Row, Strong, Table, joined, lines
from kaidah_report.maths.pieces import width
from kaidah_report.pages.data import Data, legend
from kaidah_report.pages.editing import Key
from kaidah_report.wording import uncapitalised

_WIDEST, _LONGEST = 11, 80  # columns and rows
_LINE = 16  # items of a lone list that stand on one line
_TALL, _RUN = 15, 5  # rows of a table that is set in runs, and the fewest in a run
_NARROW = 70  # the least width, of a hundred


class Lists:
    def __init__(self, data: Data, *, inputs: bool = True) -> None:
        self.data, self.lines, self.maths, self.say = data, data.lines, data.maths, data.say
        self.edit, self.formulas = data.lines.edit, data.lines.formulas
        self._waiting = dict(self.formulas.columns) if inputs else {}

    def _inputs(self, head: str) -> list[Key]:
        entries = (self.maths.named[name] for name in self._waiting.pop(head))
        shown = (each for each in entries if self.edit.full or each.get("main", True))
        return [(x["name"], 0) for x in shown if any(v is not None for v in x["values"][0])]

    def _read(self, keys: Sequence[Key]) -> set[str]:
        """All from which some steps come, with each list of inputs by its columns."""
        read = (name for key in self.edit.ancestry(keys) for name, _ in self.edit.reads(key))
        return {self.formulas.cells.get(name, [name])[0] for name in read}

    def _sources(self, keys: Sequence[Key]) -> set[str]:
        """The lists of inputs from which some steps come."""
        return {name.partition("[]")[0] for name in self._read(keys)}

    def _is_lent(self, head: str) -> bool:
        """Whether a list comes from another check, whose page has the whole of it."""
        origins = {self.maths.named[name]["origins"][0]["kind"] for name in self._waiting[head]}
        return origins - {"default", "catalogue"} == {"check"} and not self.edit.full

    def of_inputs(self, later: Sequence[Key]) -> Iterator[Table]:
        """The lists of inputs that will not share a table with the `later` steps."""
        size = self.formulas.size
        by_size: dict[int, list[str]] = {}
        for head, columns in self._waiting.items():
            count = size(columns[0])
            alike = [key for key in later if size(key[0]) == count]
            if head not in self._sources(alike) and not self._is_lent(head):
                by_size.setdefault(count, []).append(head)
        for heads in by_size.values():
            plain = all(len(self._waiting[head]) == 1 for head in heads)
            for own in [heads] if plain else [[head] for head in heads]:
                first, *rest = (self.data.heading(head, ()) for head in own)
                title = "; ".join([first, *map(uncapitalised, rest)])
                yield from self._tables([key for head in own for key in self._inputs(head)], title)

    def of_steps(self, keys: Sequence[Key]) -> Iterator[Table]:
        size = self.formulas.size
        by_size: dict[int, list[Key]] = {}
        for key in keys:
            if size(key[0]) >= self.formulas.long and self.formulas.value(*key) is not None:
                by_size.setdefault(size(key[0]), []).append(key)
        for count, steps in by_size.items():
            sources = self._sources(steps)
            heads = [x for x, names in self._waiting.items() if size(names[0]) == count]
            heads = [head for head in heads if head in sources]
            gathered = [self.formulas.value(*x) for x in steps if not self.edit.is_printed(x)]
            lent = {name for head in heads if self._is_lent(head) for name in self._waiting[head]}
            idle = lent and lent - self._read(steps)
            inputs = [key for head in heads for key in self._inputs(head) if key[0] not in idle]
            inputs = [key for key in inputs if self.formulas.value(*key) not in gathered]
            repeated = [self._content(key) for key in steps]
            inputs = [key for key in inputs if self._content(key) not in repeated]
            title = self.say.text(self.edit.group_of(self.maths.named[steps[0][0]]).title)
            caption = (
                self.data.heading(heads[0], ()) if heads else title or self.say("Values", "Nilai")
            )
            yield from self._tables([*inputs, *steps], caption)

    def _content(self, key: Key) -> tuple[str, object]:
        return self.maths.title_of(self.maths.named[key[0]]), self.formulas.value(*key)

    def _tables(self, keys: Sequence[Key], title: str) -> Iterator[Table]:
        if not keys:
            return
        count = self.formulas.size(keys[0][0])
        if len(keys) == 1 and count <= _LINE:
            named = self.maths.named[keys[0][0]]
            cells = [Faint(self.maths.title_of(named) or title), self.lines.stated(*keys[0])]
            yield Table([Column("", 24), Column("", 76)], [Row(cells)])
            return
        worked = {
            self.edit.items[x] for x in keys if x in self.edit.items and self.edit.is_printed(x)
        }
        items, cut = list(range(count)), ""
        if count > _LONGEST and not self.edit.full:
            step = -(-count // (_LONGEST // 3))
            items = sorted({*range(0, count, step), count - 1, *worked})
            cut = self.say(
                f"Of its {count} rows, {len(items)} are shown; the full report has all. ",
                f"Dari {count} baris ditampilkan {len(items)}; laporan lengkap memuat semuanya. ",
            )
        parts = -(-len(keys) // _WIDEST)
        size = -(-len(keys) // parts)
        for start in range(0, len(keys), size):
            own = keys[start : start + size]
            more = self.say(", continued", ", lanjutan") * bool(start)
            caption = f"{title}{more} ({self.lines.check['id']})"
            entries = [self.maths.named[name] for name, _ in own]
            note: Inline = [cut, *joined([legend(self.lines, entries), *self._clauses(own)])]
            yield _in_runs(self._table(own, items, worked))._replace(caption=caption, note=note)

    def _clauses(self, keys: Sequence[Key]) -> list[Inline]:
        """Those of the columns that have no line of working."""
        silent = [
            x for x in keys if "formula" in self.maths.named[x[0]] and not self.edit.is_printed(x)
        ]
        read = [*silent, *(each for key in silent for each in self.edit.reads(key))]
        cited = dict.fromkeys(self.maths.named[name].get("clause") for name, _ in read)
        return [self.say.cite(self.lines.check, index) for index in cited if index is not None]

    def _table(self, keys: Sequence[Key], items: Sequence[int], worked: set[int]) -> Table:
        say, maths = self.say, self.maths
        columns = [Column("No.", 4.5, True)]
        body: list[list[Inline]] = [
            [Strong(str(i + 1)) if i in worked else str(i + 1)] for i in items
        ]
        factors = [x for key in keys for x in self.formulas.value(*key)]
        # A table of load factors has many noughts, which would hide the rest.
        sparse = 3 * factors.count(0) > len(factors) and not any(
            maths.named[name]["unit"] for name, _ in keys
        )
        for name, row in keys:
            named, values = maths.named[name], self.formulas.value(name, row)
            unit, factor = say.unit(named["unit"], named.get("show", ""))
            about = ", ".join(
                filter(None, [unit, self.lines.tag(row) * self.formulas.varies(name)])
            )
            texts = [say.number(values[item], factor) for item in items]
            if sparse:
                texts = ["–" if text == "0" else text for text in texts]
            worded = any(isinstance(value, str) for value in values)
            head = 2.1 * width(maths.label(name)) if maths.markup_of(named) else 14
            share = min(max(8, head, 1.1 * max(map(len, texts))), 24)
            columns.append(Column(lines(self.data.head(name), Faint(about)), share, not worded))
            for cells, text in zip(body, texts, strict=True):
                cells.append(text)
        return Table(columns, [Row(cells) for cells in body])


def _in_runs(table: Table) -> Table:
    """A narrow table is continued beside itself if it is tall, and is never stretched far."""
    wide = sum(column.share for column in table.columns)
    tall = len(table.rows) > _TALL or wide < _NARROW / 2
    runs = max(min(int(125 // wide), len(table.rows) // _RUN, 4), 1) if tall else 1
    height, blank = -(-len(table.rows) // runs), Row([""] * len(table.columns))
    rows = [*table.rows, *[blank] * (runs * height - len(table.rows))]
    columns = [*table.columns, Column("", max(_NARROW / runs - wide, 3))]
    body = [[x for row in rows[at::height] for x in (*row.cells, "")] for at in range(height)]
    end = -1 if runs * wide > _NARROW - 3 else None
    return Table((columns * runs)[:end], [Row(cells[:end]) for cells in body])
