"""A check's inputs and governing forces, as tables."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest

from kaidah.services import at_row
from kaidah_report.blocks import (
    Beside,
    Block,
    Column,
    Faint,
    Inline,
    Link,
    Maths,
    Picture,
    Pictures,
    Row,
    Stored,
    Strong,
    Table,
    joined,
    lines,
)
from kaidah_report.pages.inputs import Inputs, by_record
from kaidah_report.pages.lines import Lines
from kaidah_report.wording import uncapitalised

_FIELDS = 8  # of a record from another check, past which only those in use are repeated
_SHORT = 5  # fields of a record that fit on a line beside a sketch
_BESIDE = 14  # rows that a sketch is tall


class Data(Inputs):
    """`places` leads to each check of the report."""

    def __init__(self, lines: Lines, places: Mapping[str, Link]) -> None:
        super().__init__(lines.maths, lines.formulas)
        self.lines, self.places = lines, places
        self.loads = [each for each in self.check["inputs"] if each["form"] == "load"]

    def _lender(self, inputs: Sequence[Stored]) -> Inline:
        origins = (each["origins"][0] for each in inputs)
        ids = dict.fromkeys(origin["check"] for origin in origins if origin["kind"] == "check")
        links = joined((self.places.get(id, id) for id in ids), ", ")
        return Faint([self.say(" (from ", " (dari "), *links, ")"]) if links else ""

    def given(self, printed: set[str], pictures: Sequence[Picture]) -> Iterator[Block]:
        """What the check was given, with its sketch beside it."""
        every = (*self.fixed, *([] if self._is_tabled() else self._loaded(printed)))
        shown = (each for each in every if self.is_telling(each) or each["name"] in printed)
        shown = (each for each in shown if each["values"][0] is not None)
        single: list[list[Inline]] = []
        records: list[list[Inline]] = []
        longest = 0
        for head, inputs in by_record(shown).items():
            lent = inputs[_FIELDS:] and all(x["origins"][0]["kind"] == "check" for x in inputs)
            own = [x for x in inputs if not lent or x["name"] in printed or x["form"] == "label"]
            longest = max(longest, len(own))
            value = [*self.summed_up(head, own), self._lender(inputs)]
            (records if inputs[1:] else single).append([Faint(self.heading(head, inputs)), value])
        # Others stand two abreast.
        beside = pictures[:1] if len(pictures) % 2 and (single or records) else []
        narrow = len(records) >= _BESIDE / 3 and longest <= _SHORT
        first = single[:_BESIDE] if beside and not narrow else []
        rest = single[len(first) :]
        if beside and not first:  # the records stand by the sketch, and what fits goes with them
            spare = max(_BESIDE - len(records), 0)
            records, rest = records + rest[:spare], rest[spare:]
        pairs = zip_longest(rest[: (half := (len(rest) + 1) // 2)], rest[half:], fillvalue=["", ""])
        tables = [
            _table(records, *((36, 64) if beside and not first else (24, 76))),
            _table(first, 58, 42),
            _table([[*left, *right] for left, right in pairs], 29, 21, 29, 21),
        ]
        yield from [Pictures(pictures)] if pictures and not beside else []
        caption = f"Data ({self.check['id']})"
        for table in (table for table in tables if table.rows):
            with_sketch = beside and table is tables[bool(first)]
            table, caption = table._replace(caption=caption), ""
            yield Beside(table, beside) if with_sketch else table
        yield from [Pictures(pictures[1:])] if beside and pictures[1:] else []

    def _is_tabled(self) -> bool:
        """One row of forces that has no name and no cases stands among the data."""
        combined = any("terms" in origin for each in self.loads for origin in each["origins"])
        return combined or any(self.check["rows"]) or self.check["row_count"] > 1

    def _loaded(self, printed: set[str]) -> list[Stored]:
        loads = [each for each in self.loads if any(each["values"])]
        return loads or [each for each in self.loads if each["name"] in printed]

    def sourced(self) -> Table:
        """Every input, with where it came from."""
        say, rows, formulas = self.say, [], self.lines.formulas
        columns = [self.maths.named[name] for names in formulas.columns.values() for name in names]
        for each in (*self.fixed, *columns, *self.loads):
            for row in range(len(each["values"])):
                origin, value = at_row(each["origins"], row), each["values"][row]
                place = self.places.get(origin["check"]) if origin["kind"] == "check" else None
                listed = isinstance(value, list)
                tag = self.lines.tag(row) * (len(each["values"]) > 1)
                symbol = self.maths.markup_of(each) and each["form"] != "label"
                cells: list[Inline] = [
                    self._path(each) + (tag and f" ({tag})"),
                    Maths([self.maths.label(each["name"])]) if symbol else "",
                    say("see its table", "lihat tabelnya")
                    if listed
                    else say.value(value, each["unit"], each.get("show", "")),
                    Faint([say("from ", "dari "), place] if place else say.origin(origin)),
                ]
                rows.append(Row(cells, self.lines.anchors[row].get(each["name"], "")))
        titles = [("Description", "Uraian"), ("Symbol", "Simbol"), ("Value", "Nilai")]
        titles += [("Source", "Sumber")]
        heads = [Column(say(*x), share) for x, share in zip(titles, (36, 11, 19, 34), strict=True)]
        return Table(heads, rows, say("Inputs", "Data masukan") + f" ({self.check['id']})")

    def _path(self, each: Stored) -> str:
        head, title = each["name"].partition(".")[0], self.maths.title_of(each)
        if "." not in each["path"]:
            return title
        return f"{self.heading(head, self.fixed)}: {uncapitalised(title)}"

    def forces(self, printed: set[str]) -> Iterator[Table]:
        """The load cases, and the combinations of them that govern."""
        say, check = self.say, self.check
        if not (loads := self._loaded(printed)) or not self._is_tabled():
            return
        units = [say.unit(each["unit"], each.get("show", "")) for each in loads]

        def row(name: Inline, values: Sequence[float | None]) -> Row:
            pairs = zip(values, units, strict=True)
            return Row([name, *(say.number(value, factor) for value, (_, factor) in pairs)])

        rows = [row(name, values) for name, values in self._cases(loads)]
        for at, name in enumerate(check["rows"]):
            label = say.combination(name) or say("As given", "Sesuai masukan")
            named = Strong(": ".join(filter(None, [self.lines.tag(at), label])))
            rows.append(row(named, [at_row(each["values"], at) for each in loads]))
        columns = [Column(say("Load", "Beban"), max(100 - 13 * len(loads), 46))]
        for each, (unit, _) in zip(loads, units, strict=True):
            head: Inline = [self.head(each["name"]), Faint(unit and f" ({unit})")]
            columns.append(Column(head, 13, True))
        caption = say("Governing forces", "Gaya yang menentukan")
        if (count := check["row_count"]) > 1:
            caption += say(f", of {count} distinct loads", f", dari {count} beban yang berbeda")
        note = lines(legend(self.lines, loads), self._signless(loads))
        yield Table(columns, rows, f"{caption} ({check['id']})", note)

    def _signless(self, loads: Sequence[Stored]) -> str:
        """Say so if a case enters some forces of one combination with the opposite sign."""
        factors: dict[tuple[int, str], set[float]] = {}
        for row in range(len(self.check["rows"])):
            for term in (
                x for each in loads for x in at_row(each["origins"], row).get("terms", ())
            ):
                factors.setdefault((row, term["case"]), set()).add(term["factor"])
        cases = ", ".join(dict.fromkeys(case for (_, case), own in factors.items() if len(own) > 1))
        return cases and self.say(
            f"{cases}: a response spectrum has no sign, so each force is tried with both.",
            f"{cases}: respons spektrum tidak bertanda, jadi tiap gaya dicoba dengan kedua tanda.",
        )

    def _cases(self, loads: Sequence[Stored]) -> Iterator[tuple[Inline, Sequence[float]]]:
        """Each load case's values. At another station, a case has other values."""
        found: dict[tuple[str, tuple[float, ...]], list[int]] = {}
        for row, _ in sorted(enumerate(self.check["rows"]), key=lambda pair: -len(pair[1])):
            terms = [at_row(each["origins"], row).get("terms", ()) for each in loads]
            values = [{term["case"]: term["value"] for term in each} for each in terms]
            for case in dict.fromkeys(case for each in values for case in each):
                found.setdefault((case, tuple(x.get(case, 0.0) for x in values)), []).append(row)
        names = [case for case, _ in found]
        for (case, numbers), rows in sorted(found.items(), key=lambda x: names.index(x[0][0])):
            tags = ", ".join(map(self.lines.tag, sorted(rows))) * (names.count(case) > 1)
            name = self.say("Case ", "Kasus ") + case
            yield [name, Faint(tags and f" ({tags})")], numbers


def _table(rows: Sequence[Sequence[Inline]], *shares: float) -> Table:
    return Table([Column("", share) for share in shares], [Row(cells) for cells in rows])


def legend(writer: Lines, entries: Iterable[Stored]) -> Inline:
    """What the symbols at the head of a table mean."""
    maths, once = writer.maths, {each["name"]: each for each in entries}
    return joined(
        [Maths([maths.label(each["name"])]), ": " + uncapitalised(maths.title_of(each))]
        for each in once.values()
        if maths.markup_of(each) and each["title"]
    )
