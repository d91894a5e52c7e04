"""Stored formulas as an engineer writes them: one branch, one item of a list, no idle term."""

import math
import operator
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from kaidah.services import at_row
from kaidah_report.blocks import Stored

LONG = 3
"""A list of at least so many items is worked out for one of them, and shown in a table."""
_MANY_PAIRS = 8
_ARITHMETIC = {"add", "sub", "mul", "div", "pow"}
_TOTALS = {"sum", "largest", "smallest", "all", "any"}
_RUNNING = {"sum_to", "sum_from", "diff"}
_OPPOSITE = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne", "ne": "eq"}
_OPPOSITE |= {"and": "or", "or": "and", "all": "any", "any": "all"}
_CELL = re.compile(r"([^[]+)\[(\d+)\](.*)")


class Written(NamedTuple):
    """A formula to print, the conditions that chose it, and its equation's number."""

    formula: Any
    since: list[Any]
    eq: str


def op_of(formula: Any) -> str:
    return formula["op"] if type(formula) is dict else ""


class Formulas:
    """It adds to `named` what it makes up: a list's item, and a list of inputs as one column.

    Such an entry says what it is part `of`.
    """

    def __init__(self, check: Stored, named: dict[str, Any]) -> None:
        self.check, self.named = check, named
        self.columns: dict[str, list[str]] = {}
        """For each long list of inputs, the names of its columns."""
        self.cells: dict[str, tuple[str, int]] = {}
        """Each input in such a list: its column, and its place."""
        self.has_totals = False
        self._steps: dict[tuple[str, int, int | None], Written] = {}
        self.long = LONG
        """As `LONG`, but a calculation that carries pairs throughout works out one of the two."""
        if check["calculation"]:
            pairs = sum(self.size(x["name"]) == 2 for x in check["steps"] if x.get("main"))
            self.long -= pairs >= _MANY_PAIRS
        self._gather_columns()

    def _gather_columns(self) -> None:
        lists: dict[str, dict[str, dict[int, Stored]]] = {}
        for each in self.check["inputs"]:
            if "[" in each["path"] and (found := _CELL.fullmatch(each["path"])):
                column = lists.setdefault(found[1], {}).setdefault(found[3], {})
                column[int(found[2]) - 1] = each
        for head, columns in lists.items():
            count = 1 + max(max(column) for column in columns.values())
            if not LONG <= count <= len(self.check["inputs"]):
                continue
            for rest, column in columns.items():
                name, first = f"{head}[]{rest}", column[min(column)]
                values = [column[i]["values"][0] if i in column else None for i in range(count)]
                spelt = re.sub(r"_\d+$", "", first["symbol"])
                self.named[name] = {**first, "name": name, "symbol": spelt, "values": [values]}
                if "notation" in (whole := self.check.get("mentioned", {}).get(head + rest, {})):
                    self.named[name]["notation"] = whole["notation"]
                self.columns.setdefault(head, []).append(name)
                self.cells |= {each["name"]: (name, at) for at, each in column.items()}

    def value(self, name: str, row: int) -> Any:
        return at_row(self.named[name]["values"], row)

    def varies(self, name: str) -> bool:
        return len(self.named[name]["values"]) > 1

    def size(self, formula: Any) -> int:
        """How many items it has; 0 if it is no list."""
        if isinstance(formula, str):
            value = self.named[formula]["values"][0]
            return len(value) if type(value) is list else 0
        op = op_of(formula)
        if not op or op in _TOTALS or op == "item":
            return 0
        if op == "items":
            return len(formula["indices"])
        sizes = [self.size(arg) for arg in formula.get("args", ())]
        return sum(size or 1 for size in sizes) if op == "stack" else max(sizes, default=0)

    def item(self, name: str, index: int, *, numbered: bool = False) -> str:
        """The name of one item of a list. Its symbol shows its number if it is `numbered`."""
        if (key := f"{name}\0{index}{'#' * numbered}") not in self.named:
            whole = self.named[name]
            values = [each[index] if isinstance(each, list) else None for each in whole["values"]]
            number = str(index + 1) * numbered
            self.named[key] = {**whole, "values": values, "of": name, "number": number, "at": index}
        return key

    def step(self, name: str, row: int, item: int | None = None) -> Written:
        if (found := self._steps.get(key := (name, row, item))) is None:
            step = self.named[name]
            found = self._steps[key] = self.written(step["formula"], row, item, step["eq"])
        return found

    def written(self, formula: Any, row: int, item: int | None = None, eq: str = "") -> Written:
        since: list[Any] = []
        eqs: list[str] = []
        shown = self._rewrite(formula, row, item, since, eqs)
        return Written(shown, since, eqs[-1] if eqs else eq)

    def reads(self, formula: Any, row: int) -> list[tuple[str, int]]:
        """The names that a written formula prints, each with the row that its value is under."""
        found, pending, named = [], [formula], self.named
        while pending:
            if type(node := pending.pop()) is str:
                each = named[node]
                found.append((each.get("of", node), row if len(each["values"]) > 1 else 0))
            elif type(node) is dict and "args" in node:
                if "row" in node:
                    found += [key for arg in node["args"] for key in self.reads(arg, node["row"])]
                else:
                    pending += node["args"][::-1]
        return found

    def have_same_numbers(self, *keys: tuple[str, int]) -> bool:
        """Whether some steps put the same values into the same arithmetic, under one clause."""

        def numbers(node: Any, row: int) -> Any:
            if isinstance(node, str):
                return self.value(node, row)
            if op_of(node) and "args" in node:
                return node["op"], [numbers(arg, node.get("row", row)) for arg in node["args"]]
            return node

        first, *rest = (
            (self.named[name]["clause"], numbers(self.step(name, row).formula, row))
            for name, row in keys
        )
        return isinstance(first[1], tuple) and all(each == first for each in rest)

    def items_in(self, formula: Any, row: int) -> Iterator[tuple[tuple[str, int], int]]:
        """The lists of which a written formula prints one item, and which item."""
        if isinstance(formula, str) and "at" in (each := self.named[formula]):
            yield (each["of"], row * self.varies(formula)), each["at"]
        for arg in formula.get("args", ()) if op_of(formula) else ():
            yield from self.items_in(arg, row)

    def _rewrite(
        self, node: Any, row: int, item: int | None, since: list[Any], eqs: list[str]
    ) -> Any:
        if isinstance(node, str):
            return self.item(node, item) if item is not None and self.size(node) else node
        if not isinstance(node, dict) or not node.get("args") or node["op"] == "greatest":
            return node
        op, args = node["op"], node["args"]
        if item is None and op in _ARITHMETIC:  # by far the most common, so it is told first
            inner = [
                self._rewrite(arg, row, None, since, []) if type(arg) is dict else arg
                for arg in args
            ]
            return _tidied({"op": op, "args": inner})
        if op == "cases" and (taken := self._taken(node, row, item)) is not None:
            values = [*args[1::2], args[-1]]
            tests = [negated(test) for test in args[:-1][: 2 * taken : 2]]
            tests += args[:-1][2 * taken : 2 * taken + 1]
            if op_of(values[taken]) != "gap" and sum(op_of(x) != "gap" for x in values) == 1:
                # A condition that only keeps a formula within its range chooses nothing.
                tests = [test for test in tests if _is_slenderness(test)]
            elif op_of(values[taken]) == "div" and values[1:] == [0]:
                tests = [test for test in tests if not _is_above_zero(test)]
            since += [self._rewrite(test, row, item, [], []) for test in tests]
            eqs += filter(None, [node["eqs"][taken]])
            return self._rewrite(values[taken], row, item, since, eqs)
        if op == "stack" and (part := self._of_stack(args, item)):
            return self._rewrite(part[0], row, part[1], since, eqs)
        if op == "item" or (op == "items" and item is not None):
            index = node["index"] if op == "item" else node["indices"][item]
            if size := self.size(args[0]):
                return self._other_item(args[0], row, index % size)
        if op in _RUNNING and item is not None:
            return self._running(op, args[0], row, item)
        whole = op in _TOTALS or op in _RUNNING or op in ("item", "items")
        at, why = (None, []) if whole else (item, since)
        inner = [
            arg if at is None and type(arg) is not dict else self._rewrite(arg, row, at, why, [])
            for arg in args
        ]
        if op in ("sum", "largest", "smallest"):
            return self._total(op, inner, args[0], range(self.size(args[0])))
        return _tidied({**node, "args": inner, **({"at": item} if op == "table" else {})})

    def _other_item(self, node: Any, row: int, index: int) -> Any:
        """An item other than the line's own, so its names show their number."""

        def numbered(part: Any) -> Any:
            if isinstance(part, str) and (whole := self.named[part]).get("number") == "":
                return self.item(whole["of"], whole["at"], numbered=True)
            listed = isinstance(part, dict) and "args" in part
            return {**part, "args": [numbered(arg) for arg in part["args"]]} if listed else part

        return numbered(self._rewrite(node, row, index, [], []))

    def _running(self, op: str, node: Any, row: int, item: int) -> Any:
        """One item of a list of differences, or of running sums."""
        if op == "diff":
            items = [self._other_item(node, row, at) for at in (item, item - 1) if at >= 0]
            return {"op": "sub", "args": items} if item else items[0]
        span = range(item + 1) if op == "sum_to" else range(item, self.size(node))
        whole = self._rewrite(node, row, None, [], [])
        return self._total(f"Σ_{{{span[0] + 1}…{span[-1] + 1}}}", [whole], node, span)

    def _total(self, op: str, args: list[Any], items: Any, span: range) -> Any:
        """It says which items it is `over`, so that their numbers can be printed."""
        self.has_totals = True
        return {"op": op, "args": args, "over": (items, span)}

    def _taken(self, node: Stored, row: int, item: int | None) -> int | None:
        taken = at_row(node["taken"], row)
        if isinstance(taken, list):
            taken = taken[item] if item is not None else taken[0] if len(set(taken)) == 1 else -1
        return taken if taken >= 0 else None

    def _of_stack(self, args: list[Any], item: int | None) -> tuple[Any, int | None] | None:
        """One formula that gives every item, or else the part that holds `item`."""
        if len(args) == 1:
            return args[0], item if self.size(args[0]) else None
        if self.cells and len(args) >= LONG:
            general = self._general(args[0], 0, len(args))
            rest = (self._general(arg, at, len(args)) for at, arg in enumerate(args))
            if general != args[0] and all(each == general for each in rest):
                return general, item
        for arg in args if item is not None else ():
            if item < ((size := self.size(arg)) or 1):  # type: ignore[operator]
                return arg, item if size else None
            item -= size or 1  # type: ignore[operator]
        return None

    def _general(self, node: Any, at: int, count: int) -> Any:
        """A formula with the inputs of item `at` replaced by their columns."""
        if isinstance(node, str):
            column, place = self.cells.get(node, (node, -1))
            return column if place == at and self.size(column) == count else node
        if not isinstance(node, dict) or "args" not in node:
            return node
        return {**node, "args": [self._general(arg, at, count) for arg in node["args"]]}

    def numeric(self, test: Any, row: int, categories: list[str]) -> Any:
        """What is left of a condition once its choices are settled: True, False, or a formula.

        The names of those choices are added to `categories`.
        """
        op = op_of(test)
        if isinstance(test, str):
            if not isinstance(value := self.value(test, row), bool):
                return test
            categories.append(test)
            return value
        if op == "truth":
            return bool(test["value"])
        if op == "not":
            inner = self.numeric(test["args"][0], row, categories)
            return not inner if isinstance(inner, bool) else negated(inner)
        if op in ("and", "or"):
            known = (arg for arg in test["args"] if not _is_gap(arg))  # it was settled without them
            parts = [self.numeric(arg, row, categories) for arg in known]
            if any(part is (op == "or") for part in parts):
                return op == "or"
            left = [part for part in parts if not isinstance(part, bool)]
            return {**test, "args": left} if left[1:] else left[0] if left else op == "and"
        if op in ("eq", "ne"):
            words = [self._word(arg, row) for arg in test["args"]]
            if None not in words:
                keys = (x["args"] if op_of(x) == "table" else [x] for x in test["args"])
                categories += [key for each in keys for key in each if isinstance(key, str)]
                return (words[0] == words[1]) == (op == "eq")
        return test

    def holding(self, test: Any, row: int) -> Any:
        """A condition that is true, by one of its alternatives if that one plainly holds."""
        if (op := op_of(test)) not in ("and", "or"):
            return test
        parts = [self.holding(arg, row) for arg in test["args"]]
        left = [part for part in parts if op == "and" or not self._is_false(part, row)]
        if op == "or":
            left = [part for part in left if self._is_false(negated(part), row)][:1] or left
        return left[0] if len(left) == 1 else {**test, "args": parts}

    def _is_false(self, test: Any, row: int) -> bool:
        if (op := op_of(test)) not in ("lt", "le", "gt", "ge"):
            return False
        sides = [self.value(x, row) if isinstance(x, str) else x for x in test["args"]]
        sides = [x["value"] if op_of(x) == "quantity" else x for x in sides]
        known = all(isinstance(x, int | float) for x in sides)
        return known and not math.isclose(*sides) and not getattr(operator, op)(*sides)

    def _word(self, node: Any, row: int) -> str | None:
        if op_of(node) == "table":
            table = self.check["tables"][node["table"]]
            line, column = (at_row(node["cells"][key], row) for key in ("row", "left"))
            single = isinstance(line, int) and line >= 0
            value = list(table["rows"].values())[line][column] if single else None
        else:
            value = node.get("value") if op_of(node) else None
            value = self.value(node, row) if isinstance(node, str) else value
        return value if isinstance(value, str) else None


def _is_slenderness(test: Any) -> bool:
    """Whether it has the form of h/tw ≤ 3.76 √(E/Fy)."""
    match test:
        case {
            "op": "lt" | "le" | "gt" | "ge",
            "args": [
                {"op": "div", "args": [str(), str()]},
                {"op": "mul", "args": [float(), {"op": "sqrt", "args": [root]}]},
            ],
        }:
            return op_of(root) == "div" and all(type(x) is str for x in root["args"])
    return False


def _is_above_zero(test: Any) -> bool:
    return op_of(test) == "gt" and test["args"][1] == 0


def _is_gap(test: Any) -> bool:
    return op_of(test) == "gap" or (op_of(test) == "not" and _is_gap(test["args"][0]))


def _tidied(node: Stored) -> Any:
    """Without a factor of one, or a term of zero."""
    op, args = node["op"], node["args"]
    if op not in _ARITHMETIC:
        return node
    if op in ("mul", "div") and (args[0] == 0 or (op == "mul" and args[1] == 0)):
        return 0
    if op == "mul" and type(args[0]) is dict and "value" in args[0] and args[0]["value"] == 0:
        return 0
    idle = 1 if op in ("mul", "div", "pow") else 0 if op in ("add", "sub") else None
    if idle is not None and args[1] == idle:
        return args[0]
    if op in ("mul", "add") and args[0] == idle:
        return args[1]
    return {"op": "neg", "args": args[1:]} if op == "mul" and args[0] == -1 else node


def negated(test: Any) -> Any:
    op = op_of(test)
    if op in ("and", "or", "all", "any"):
        return {"op": _OPPOSITE[op], "args": [negated(arg) for arg in test["args"]]}
    if op in _OPPOSITE:
        return {**test, "op": _OPPOSITE[op]}
    return test["args"][0] if op == "not" else {"op": "not", "args": [test]}
