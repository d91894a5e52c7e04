"""Limit states: demand ≤ capacity under their working, and rules in one table."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from kaidah_report.blocks import (
    Column,
    Faint,
    Inline,
    Paragraph,
    Row,
    Step,
    Stored,
    Strong,
    Table,
    joined,
    lines,
)
from kaidah_report.maths.pieces import width
from kaidah_report.pages.formulas import op_of
from kaidah_report.pages.lines import Lines
from kaidah_report.pages.notes import Notes
from kaidah_report.wording import uncapitalised

_LINE, _CELL = 27.0, 11.0  # the room for maths, in ems
_FLOOR = re.compile("(^|_)(min|least|req|required)($|_|\0)")
_CEILING = re.compile("(^|_)(max|most|limit|allowed)($|_|\0)")


class Limits:
    def __init__(self, lines: Lines, notes: Notes) -> None:
        self.lines, self.notes, self.maths, self.say = lines, notes, lines.maths, lines.say
        self.check, self.formulas, self.full = lines.check, lines.formulas, lines.edit.full

    def _title(self, limit: Stored) -> Inline:
        names = [self.maths.named[name] for name, _ in self.lines.edit.terms(limit)]
        varies = any(len(each["values"]) > 1 for each in names)
        # The symbols of an item that is written out say which it is.
        item = limit["item"] if any(isinstance(x["values"][0], list) for x in names) else None
        where = [
            self.lines.tag(limit["row"]) * varies,
            "" if item is None else f"no.\u00a0{item + 1}",
        ]
        where.append(self.say("advisory", "anjuran") * limit["advisory"])
        said = ", ".join(filter(None, where))
        return [self.notes.prose(limit["title"]), Faint(said and f" ({said})")]

    def _term(self, limit: Stored, term: Any) -> Any:
        item = limit["item"] if self.formulas.size(term) else None
        return self.formulas.written(term, limit["row"] or 0, item).formula

    def _side(self, limit: Stored, side: int, room: float, *, worked: bool) -> str:
        """A demand or a capacity: its symbols, its numbers if it is `worked`, and its value."""
        maths, row = self.maths, limit["row"] or 0
        term, value = self._term(limit, limit["terms"][side]), limit[("demand", "capacity")[side]]
        names = [self.maths.named[name] for name, _ in self.formulas.reads(term, row)]
        single = len(names) == 1 and (isinstance(term, str) or op_of(term) == "abs")
        forms = self.lines.forms(term, row, room, 1 + (worked and not single)) if names else []
        forms = [form for form in forms if width(form) < (3 if worked else 1.5) * room]
        if value is None:
            return forms[0] if forms else maths.category(self.say("not known", "belum diketahui"))
        result = maths.quantity(value, *self._unit(limit))
        brief = (
            room == _CELL and not (worked or single) and width(maths.chain([*forms, result])) > room
        )
        return result if brief else maths.chain([*forms, result])

    def _unit(self, limit: Stored) -> tuple[str, str]:
        """Both sides are shown in the unit that either of them prefers."""
        for term in (self._term(limit, each) for each in limit["terms"]):
            named = self.maths.named[term] if isinstance(term, str) else {}
            if named.get("show") and named["unit"] == limit["unit"]:
                return limit["unit"], named["show"]
        return limit["unit"], ""

    def _remarks(self, limit: Stored) -> list[Inline]:
        needs = [] if limit["kind"] == "scope" else limit["needs"]
        said = [*self._ends(limit), *(self.notes.prose(need) for need in needs)]
        return [Faint(each) for each in said]

    def _ends(self, limit: Stored) -> Iterator[Inline]:
        """Where facts that nobody gave decide a limit state, its worst and its best."""
        ends, say = limit.get("ends"), self.say
        if not ends or (limit["verdict"] == "pass" and not self.full):
            return
        if all(ends["worst"][key] == ends["best"][key] for key in ("ratio", "verdict")):
            return
        titles = say("At worst", "Keadaan terburuk"), say("At best", "Keadaan terbaik")
        for end, title in zip((ends["worst"], ends["best"]), titles, strict=True):
            facts = joined(self._fact(fact, end["row"] or 0) for fact in end["at"])
            ratio = say.display.ratio(end["ratio"])
            ratio = ratio and say(", ratio ", ", rasio ") + ratio
            yield [f"{title} (", *facts, f"): {say.display.verdict(end['verdict'])}{ratio}"]

    def _fact(self, fact: Stored, row: int) -> Inline:
        name, say = self.notes.name(fact["input"]), self.say
        if step := self.maths.named.get(fact.get("step", "")):
            value = self.formulas.value(step["name"], row)
            return [name, f" = {say.value(value, step['unit'], step['show'])}"]
        choice = fact["choice"]
        return [
            name,
            say(" without a bound", " tanpa batas") if choice is None else f": {say.value(choice)}",
        ]

    def line(self, limit: Stored, *, worked: bool) -> Step:
        say, maths = self.say, self.maths
        sides = [self._side(limit, side, _LINE, worked=worked) for side in (0, 1)]
        maths.room = _LINE
        known = limit["demand"] is not None and limit["capacity"] is not None
        sign = ">" if known and (limit["ratio"] or 0) > 1 + 1e-9 else "≤"
        sign = ">" if known and limit["verdict"] == "fail" else sign
        test = maths.equation("", [sides[0], maths.bounded(sign, sides[1])], "")
        body = lines(test if known or limit["ratio"] is None else "", *self._remarks(limit))
        ratio = say.display.ratio(limit["ratio"])
        outcome: Inline = [Strong(ratio), " " * bool(ratio), say.verdict(limit["verdict"])]
        return Step(self._title(limit), body, say.cite_limit(self.check, limit), outcome)

    def _is_bound(self, term: Any) -> bool:
        """Whether a side is what a code sets, rather than what the structure has."""
        names = [self.maths.named[name] for name, _ in self.formulas.reads(term, 0)]
        clauses = [self.check["clauses"][x["clause"]] for x in names if x.get("clause") is not None]
        return not names or any(not clause["method"] for clause in clauses)

    def _is_scaled(self, term: Any) -> bool:
        """Whether it is a share of something, as bf/3 is, or has a floor, as max(300 mm, …) has."""
        op = op_of(term)
        if op == "div":
            return isinstance(term["args"][1], float)
        if op == "max":
            return any(op_of(arg) == "quantity" for arg in term["args"])
        return op == "mul" and isinstance(share := term["args"][0], str) and self._is_bound(share)

    def _is_least(self, limit: Stored) -> bool:
        """Whether a rule sets a least value, and not a greatest. Either reading is true."""
        demand, capacity = (self._term(limit, term) for term in limit["terms"])
        for term, words in ((capacity, _CEILING), (demand, _FLOOR)):
            if isinstance(term, str) and words.search(term):
                return words is _FLOOR
        if isinstance(capacity, str) and "origins" in self.maths.named[capacity]:
            return not (isinstance(demand, str) and "origins" in self.maths.named[demand])
        if self._is_scaled(demand) and not self._is_scaled(capacity):
            return True
        named = isinstance(demand, str) and isinstance(capacity, str)
        return self._is_bound(demand) and (named or not self._is_bound(capacity))

    def _rule(self, test: Any, row: int) -> list[Inline]:
        """A rule with no ratio: in symbols and in numbers, or the choices that settle it."""
        choices: list[str] = []
        left = self.formulas.numeric(test, row, choices)
        if isinstance(left, bool) or not self.formulas.reads(left, row):
            # A fact that nobody gave has only been tried at some value.
            choices = [name for name in choices if "fact" not in self.maths.named[name]] or choices
            said = {repr(x): x for x in (self.lines.stated(name, row) for name in choices)}
            given = self.say("as the data state", "sesuai data yang diisi")
            return ["–", lines(*said.values()) if said else given]
        parts = [self.lines.forms(part, row, _CELL + 2) for part in _each(left)]
        return [lines(*(self.maths.equation("", [x[side]]) for x in parts)) for side in (0, 1)]

    def _sides(self, limit: Stored) -> list[Inline]:
        """What is required, and what is provided."""
        maths, row = self.maths, limit["row"] or 0
        if limit["kind"] != "ratio":
            test = self._term(limit, limit["terms"][0])
            return ["–", "–"] if op_of(test) == "gap" else self._rule(test, row)
        least = limit["detailing"] and self._is_least(limit)
        worked = self.full or limit["verdict"] == "fail"
        sides = [self._side(limit, side, _CELL, worked=worked) for side in (0, 1)]
        required, provided = sides if least else sides[::-1]
        required = maths.bounded("≥" if least else "≤", required)
        maths.room = _CELL + 2
        return [maths.equation("", [required]), maths.equation("", [provided])]

    def table(self, limits: Sequence[Stored], caption: str) -> Table:
        say = self.say
        rows = [
            Row([
                lines(self._title(limit), *self._remarks(limit)),
                *self._sides(limit),
                say.display.ratio(limit["ratio"]),
                say.verdict(limit["verdict"]),
                Faint(say.cite_limit(self.check, limit)),
            ])
            for limit in limits
        ]  # fmt: skip
        columns = [
            Column(say("Rule", "Ketentuan"), 27.5),
            Column(say("Required", "Syarat"), 22),
            Column(say("Provided", "Nilai yang ada"), 19),
            Column(say("Ratio", "Rasio"), 5.5, True),
            Column(say("Verdict", "Hasil"), 10.5),
            Column(say("Clause", "Pasal"), 19),
        ]
        return Table(columns, rows, caption)

    def idle(self, limits: Sequence[Stored]) -> Paragraph:
        """The limit states that do not apply and, in a full report, when they would."""
        say, found = self.say, []
        for limit in limits:
            title: list[Inline] = [self.notes.prose(limit["title"], uncapitalised)]
            if self.full and limit["when"] is not None:
                test = self.formulas.written(limit["when"], row := limit["row"] or 0).formula
                if said := self.lines.condition(test, row):
                    title += [" (", *joined(said), say(" does not hold)", " tidak terpenuhi)")]
            found.append(title)
        return Paragraph([Strong(say("Not applicable: ", "Tidak berlaku: ")), *joined(found), "."])


def _each(test: Any) -> list[Any]:
    """The conditions that must all hold."""
    return [x for arg in test["args"] for x in _each(arg)] if op_of(test) == "and" else [test]
