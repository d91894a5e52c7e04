"""A step as a line: symbol = formula = numbers = result, and why that formula."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from kaidah.services import at_row
from kaidah_report.blocks import Faint, Inline, Maths, Step, Stored, joined, lines
from kaidah_report.maths.pieces import width
from kaidah_report.maths.typeset import Typesetter
from kaidah_report.pages import inputs
from kaidah_report.pages.editing import Edit, Key
from kaidah_report.pages.formulas import op_of
from kaidah_report.pages.inputs import ROOM
from kaidah_report.pages.shaping import Shaping
from kaidah_report.pages.totals import Totals
from kaidah_report.wording import number_of, uncapitalised

_CELL = 20.0  # in less room than this, divisions are not stacked
_SHORT, _LONGEST = 14.0, 4 * ROOM
_ONE_LINE = ROOM - 10  # what a symbol and its result leave
_TALL = 1.5  # ems that nested brackets round a fraction add, in symbols and in numbers
_ENDS = {"worst": ("at worst", "keadaan terburuk"), "best": ("at best", "keadaan terbaik")}
_CONDITIONS = 2  # the last ones say most


class Lines:
    """`anchors` says where each name leads, under each load row."""

    def __init__(self, maths: Typesetter, edit: Edit, anchors: Sequence[Mapping[str, str]]) -> None:
        self.maths, self.say, self.check = maths, maths.say, maths.check
        self.edit, self.formulas, self.anchors = edit, edit.formulas, anchors
        self._printed: set[Key] = set()
        self._said = set[str]()
        self._shaped = Shaping(maths)

    def tag(self, row: int | None) -> str:
        """The short name of a load row, if the check shows several."""
        if row is None or len(self.check["rows"]) < 2:
            return ""
        return self.say("LC", "KB") + str(row + 1)

    def forms(self, formula: Any, row: int, room: float = ROOM, count: int = 2) -> list[str]:
        """In symbols and, unless the `count` is one, in numbers."""
        maths, found = self.maths, []
        maths.room = room
        maths.anchors = self.anchors[formula.get("row", row) if op_of(formula) else row]
        for values in (False, True)[:count]:
            maths.times = "×" if values else "·"
            if values and self.formulas.has_totals:
                formula = Totals(self.formulas, row).spread(formula)
            shown = self._shaped(formula, symbols=not values, flat=room < _CELL)
            found.append(maths.formula(shown, row, values=values))
        if found[1:] and self.formulas.has_totals:  # a long list keeps its symbol among numbers
            same = found[1].replace(maths.operator("×"), maths.operator("·")) == found[0]
            found[1] = found[0] if same else found[1]
        return found

    def stated(self, name: str, row: int = 0) -> Inline:
        return inputs.stated(self.maths, name, row)

    def condition(self, test: Any, row: int, room: float = ROOM) -> list[Inline]:
        """What there is to say of a condition: its choices, or its symbols and numbers."""
        categories: list[str] = []
        left = self.formulas.numeric(test, row, categories)
        if isinstance(left, bool) or not self.formulas.reads(left, row):
            return [self.stated(name, row) for name in dict.fromkeys(categories)]
        shown = self._test(left, row, min(room, _CELL - 1), 2)
        if width(shown) > ROOM and not self.edit.full:
            shown = self._test(left, row, min(room, _CELL - 1), 1)
        self.maths.room = room - 4
        return [self.maths.equation("", [shown])]

    def _test(self, test: Any, row: int, room: float, count: int) -> str:
        """Each side of a comparison with its numbers: "Lb = 2 m ≤ Lp = 3 m"."""
        op, maths = op_of(test), self.maths
        if op in ("and", "or"):
            parts = [self._test(arg, row, room, count) for arg in test["args"]]
            mixed = [op_of(arg) == {"and": "or", "or": "and"}[op] for arg in test["args"]]
            return maths.infix(
                op, *(maths.group(x) if y else x for x, y in zip(parts, mixed, strict=True))
            )
        if op in ("all", "any"):
            word = self.say("every", "semua") if op == "all" else self.say("some", "ada")
            return maths.after(word, self._test(test["args"][0], row, room, count))
        if op in ("lt", "le", "gt", "ge", "eq", "ne"):
            return maths.infix(
                op, *(maths.chain(self.forms(x, row, room, count)) for x in test["args"])
            )
        return maths.chain(self.forms(test, row, room, count), "→")

    def _since(self, tests: Sequence[Any], row: int) -> Inline:
        """Why a line has its formula, unless an earlier line of its group said the same."""
        held = (self.formulas.holding(test, row) for test in tests)
        found = {repr(x): x for test in held for x in self.condition(test, row)}
        if not self.edit.full:
            found = {key: found[key] for key in list(found)[-_CONDITIONS:] if key not in self._said}
            self._said.update(found)
        return Faint([self.say("since ", "karena "), *joined(found.values())]) if found else ""

    def worked(
        self, keys: Sequence[Key], stated: Sequence[Key] = (), *, abridged: bool
    ) -> Iterator[Step]:
        """The lines of some steps, with the details that they read.

        A detail is stated at the start or, if it follows from a line, just before it is needed.
        A clause is cited in full only when it changes.
        """
        cited, under, lines_ = None, None, set(keys)
        later = [key for key in stated if self.edit.ancestry([key]) & lines_]
        self._said.clear()
        yield from self._values([key for key in stated if key not in later])
        for key in keys:
            self._printed.add(key)
            if not self.edit.is_printed(key):
                continue
            (name, row), item = key, self.edit.items.get(key)
            if self.formulas.varies(name) and row != under:
                under, cited = row, None
                load = f"{self.tag(row)}: {self.say.combination(self.check['rows'][row])}"
                yield Step("", Faint(self.say("Under ", "Akibat ") + load.rstrip(": ")))
            if later and (due := set(self.edit.reads(key, item)).intersection(later)):
                yield from self._values([each for each in later if each in due])
                later = [each for each in later if each not in due]
            step = self.maths.named[name]
            same, eq = abridged and step["clause"] == cited, self.formulas.step(name, row, item).eq
            margin = self.say.cite(self.check, None if same else step["clause"], eq)
            margin = margin or "idem" * (cited is not None and same)
            cited, title = step["clause"], self._title(name) or " "
            title += "" if item is None else f", no.\u00a0{item + 1}"
            body = self._body(name, row, item, abridged=abridged)
            yield Step(title, body, margin, anchor=self.anchors[row].get(name, ""))
        yield from self._values(later)

    def _title(self, name: str) -> str:
        title, end = self.maths.title_of(self.maths.named[name]), self.edit.end_of(name)
        return ", ".join(filter(None, [title, end and self.say(*_ENDS[end])]))

    def _body(self, name: str, row: int, item: int | None, *, abridged: bool) -> Inline:
        maths, written = self.maths, self.formulas.step(name, row, item)
        own = name if item is None else self.formulas.item(name, item)
        value, formula = self.formulas.value(own, row), written.formula
        left = maths.label(name) if maths.markup_of(maths.named[name]) else ""
        cells = self._cells(formula, row) if self.check["tables"] else ()
        remarks = [self._since(written.since, row), *map(Faint, cells)]
        forms: list[str] = []
        if op_of(formula) in ("solved", "external", "gap"):
            told = formula.get("origin")
            remarks.append(
                Faint(self.say.origin(told) if told else self.say.text(formula["reason"]))
            )
        elif isinstance(value, bool):
            remarks = [*self.condition(formula, row), *remarks]
        elif op_of(formula) == "table" and value is not None:
            remarks.insert(1, self._looked_up(formula, row))
        else:
            forms = self.forms(formula, row)
            renamed = isinstance(formula, str) and maths.label(formula) == left
            forms = [] if isinstance(formula, int | float) else forms
            forms = forms[1:] if value is not None and renamed else forms
            forms = [form for form in forms if not abridged or width(form) < _LONGEST]
            if abridged and (name, row) in self.edit.terse and sum(map(width, forms)) > _ONE_LINE:
                forms = forms[:1]
        if value is None:
            unknown = Faint(self.say("not known", "belum diketahui"))
            return lines(maths.equation(left, forms[:1]) if forms else "", unknown, *remarks)
        tall = _tall_brackets(formula) if sum(map(width, forms)) > _ONE_LINE else 0
        maths.room = ROOM - _TALL * tall * (tall > 1)
        return _flowed(maths.equation(left, [*forms, maths.value(own, value)]), remarks)

    def _looked_up(self, formula: Any, row: int) -> Inline:
        """ "from Table 6, row SD, at Ss = 0.75"."""
        maths, say = self.maths, self.say

        def key(arg: Any) -> Inline:
            if isinstance(arg, str) and not maths.markup_of(named := maths.named[arg]):
                return say.value(self.formulas.value(arg, row), named["unit"])
            if op_of(arg) and isinstance(arg.get("value"), str):
                return say.word(arg["value"])
            return maths.equation("", self.forms(arg, row))

        line, column = map(key, formula["args"])
        start = say("from ", "dari ") + say.word(formula["table"].rstrip("'"))
        named = isinstance(self.check["tables"][formula["table"]]["columns"][0], str)
        across = say(", column ", ", kolom ") if named else say(", at ", ", pada ")
        return Faint([start, say(", row ", ", baris "), line, across, column])

    def _cells(self, formula: Any, row: int) -> Iterator[str]:
        """The two cells of a table between which a value was interpolated."""
        for arg in formula.get("args", ()) if op_of(formula) else ():
            yield from self._cells(arg, row)
        if op_of(formula) != "table":
            return
        at = [at_row(formula["cells"][key], row) for key in ("row", "left", "right")]
        if isinstance(at[0], list):
            at = [-1] * 3 if formula.get("at") is None else [each[formula["at"]] for each in at]
        if at[0] >= 0 and at[1] != at[2]:
            table, say = self.check["tables"][formula["table"]], self.say
            cells = list(table["rows"].values())[at[0]]
            ends = (
                f"{say.number(cells[column])} {table['unit']}".strip()
                + say(" at ", " pada ")
                + f"{say.number(table['columns'][column])} {table['column_unit']}".strip()
                for column in at[1:]
            )
            yield say("interpolated from ", "interpolasi dari ") + say(" and ", " dan ").join(ends)

    def _values(self, keys: Sequence[Key]) -> Iterator[Step]:
        """Details by their values, and by their formulas where those are short."""
        found = []
        for name, row in (key for key in keys if self.edit.is_brief(key)):
            step = self.maths.named[name]
            about = [self.tag(row) * self.formulas.varies(name), self._number(step)]
            if self.maths.markup_of(step):
                about.insert(0, uncapitalised(self._title(name)))
            said = ", ".join(filter(None, about))
            found.append([self._value(name, row), Faint(said and f" ({said})")])
            self._printed.add((name, row))
        if found:
            yield Step("", [Faint(self.say("With ", "Dengan ")), *joined(found)])

    def _number(self, step: Stored) -> str:
        """The clause of a factor that no formula explains."""
        clause = step["clause"] is not None and self.check["clauses"][step["clause"]]
        number = number_of(clause, step["eq"]) if clause and not clause["method"] else ""
        if not clause or not number or len(number) > 12 or " to " in number:
            return ""
        recalled: bool = clause["basis"]["level"] == "recalled"
        return self.say.place(number) + "†" * recalled

    def _value(self, name: str, row: int) -> Inline:
        maths, formula = self.maths, self.formulas.step(name, row).formula
        read = self.formulas.reads(formula, row)
        known = all(key in self._printed or "formula" not in maths.named[key[0]] for key in read)
        known = known and self.formulas.size(name) < self.formulas.long
        if read and known and maths.markup_of(maths.named[name]) and op_of(formula) != "table":
            form = self.forms(formula, row, _CELL - 1, 1)[0]
            if width(form) <= _SHORT:
                maths.room, result = ROOM, maths.value(name, self.formulas.value(name, row))
                return maths.equation("", [maths.label(name), form, result])
        return self.stated(name, row)


def _tall_brackets(node: Any, depth: int = 0) -> int:
    """The most bracketed sums that stand around one fraction."""
    if (op := op_of(node)) == "div":
        return depth
    args = node.get("args", ()) if op else ()
    inner = (_tall_brackets(x, depth + (op == "mul" and op_of(x) in ("add", "sub"))) for x in args)
    return max(inner, default=0)


def _flowed(equation: Maths, remarks: Sequence[Inline]) -> Inline:
    """A remark follows its equation, or stands under it if there is no room."""
    if not (said := joined(remarks)):
        return equation
    fits = equation.width + 0.9 * _ems(said) < ROOM
    return [equation, "\u2003", *said] if fits else lines(equation, said)


def _ems(part: Inline) -> float:
    if isinstance(part, str):
        return 0.47 * len(part)
    if isinstance(part, Maths):
        return part.width
    return sum(map(_ems, part)) if isinstance(part, list) else _ems(part[0])  # type: ignore[arg-type]
