"""Printing stored formulas. Brackets are decided here, once, for every format."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from kaidah._base.display import Display
from kaidah._base.text import Text
from kaidah._trace.reader import at_row

_OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _POWER, _ATOM = range(8)
_LEVELS = {"or": _OR, "and": _AND, "add": _SUM, "sub": _SUM, "mul": _PRODUCT, "div": _PRODUCT}
_LEVELS |= dict.fromkeys(("lt", "le", "gt", "ge", "eq", "ne"), _COMPARE)
_SIGNS = {"add": "+", "sub": "-", "mul": "×", "div": "/", "lt": "<", "le": "<=", "gt": ">"}
_SIGNS |= {"ge": ">=", "eq": "==", "ne": "!="}
_NUMBERS = (int, float)
_WORDS = {"and": "dan", "or": "atau", "not": "bukan", "if": "jika", "otherwise": "selain itu"}


class Printer:
    """Prints the formulas of one traced check as plain text.

    Another format overrides the methods from `symbol` down, each of which takes printed parts.
    """

    stacked: ClassVar[bool] = False
    """Whether fractions and exponents are set on their own lines, and so need no brackets."""

    def __init__(self, check: Mapping[str, Any], display: Display) -> None:
        self.check, self.display = check, display
        self.named: dict[str, Mapping[str, Any]] = {
            each["name"]: each for each in (*check["inputs"], *check["steps"])
        }

    def formula(self, formula: Any, row: int | None = 0, *, values: bool = False) -> str:
        """A formula in symbols or, with `values`, with its numbers under a load row put in."""
        return self._print(formula, row, values)[0]

    def branch(self, formula: Any, row: int | None = 0) -> tuple[Any, list[Any], str]:
        """Through any outer `cases`: the formula taken, the conditions that held, its equation."""
        conditions, eq = [], ""
        while isinstance(formula, dict) and formula["op"] == "cases":
            taken, args = at_row(formula["taken"], row), formula["args"]
            taken = taken[0] if isinstance(taken, list) and len(set(taken)) == 1 else taken
            if not isinstance(taken, int) or taken < 0:
                break
            eq = formula["eqs"][taken] or eq
            conditions += [_negated(test) for test in args[:-1][: 2 * taken : 2]]
            conditions += args[:-1][2 * taken : 2 * taken + 1]
            formula = args[min(2 * taken + 1, len(args) - 1)]
        return formula, conditions, eq

    def cells(self, formula: Any, row: int | None = 0) -> list[str]:
        """The table cells that a formula used, in words."""
        if not isinstance(formula, dict):
            return []
        found = [text for arg in formula.get("args", ()) for text in self.cells(arg, row)]
        if formula["op"] == "table":
            table = self.check["tables"][formula["table"]]
            at = [at_row(formula["cells"][key], row) for key in ("row", "left", "right")]
            for line, *columns in zip(*at, strict=True) if isinstance(at[0], list) else [at]:
                key, cells = list(table["rows"].items())[line]
                for column in columns if line >= 0 else ():
                    head = self.display.value(table["columns"][column])
                    head = f"{head} {table['column_unit']}".strip()
                    cell = f"{self.display.value(cells[column])} {table['unit']}".strip()
                    found.append(f"{formula['table']} [{key}; {head}] = {cell}")
        return list(dict.fromkeys(found))

    def _print(self, node: Any, row: int | None, values: bool) -> tuple[str, int]:
        """The printed node, and how tightly it binds."""
        if isinstance(node, str):
            each = self.named[node]
            value = at_row(each["values"], row)
            if not values or value is None or (isinstance(value, list) and len(value) > 6):
                return self.symbol(node), _ATOM
            number = isinstance(value, _NUMBERS) and not isinstance(value, bool)
            level = _SUM if number and value < 0 else _PRODUCT if each["unit"] else _ATOM
            if number and self._has_power(value):
                level = min(level, _PRODUCT)
            return self.value(node, value), level
        if not isinstance(node, dict):
            wide = self._has_power(node)
            return self.number(node, ""), _SUM if node < 0 else _PRODUCT if wide else _ATOM
        if node["op"] == "quantity":
            bare = node["number"] == 1 and node["unit"].isalpha()
            level = _SUM if node["number"] < 0 else _ATOM if bare else _PRODUCT
            return self.number(None if bare else node["number"], node["unit"]), level
        row = node.get("row", row)  # a "greatest" names the row that it took
        if "args" not in node or node["op"] == "pi":
            return self._leaf(node), _ATOM
        return self._operation(node, [self._print(arg, row, values) for arg in node["args"]])

    def _has_power(self, number: float) -> bool:
        """Whether it is printed with a power of ten. Most are plainly not, which is soon told."""
        return not 1e-3 < abs(number) < 1e6 and "e" in self.display.number(number)

    def _leaf(self, node: Mapping[str, Any]) -> str:
        if node["op"] == "pi":
            return self.pi()
        if node["op"] == "gap":
            return self.words(self.display.text(Text("unknown", "belum diketahui")))
        if "origin" in node:
            return self.words(self.display.origin(node["origin"]))
        return self.category(self.display.value(node["value"]))

    def _operation(
        self, node: Mapping[str, Any], args: Sequence[tuple[str, int]]
    ) -> tuple[str, int]:
        op, texts = node["op"], [text for text, _ in args]

        def part(index: int, level: int) -> str:
            return self.group(texts[index]) if args[index][1] < level else texts[index]

        if op == "div" and self.stacked:
            return self.fraction(*texts), _POWER
        if op in _LEVELS:
            level = _LEVELS[op]
            right = node["args"][1]
            signed = op == "add" and args[1][1] == _SUM  # a + (-b)
            tight = op in ("sub", "div") or level == _COMPARE or signed
            if op == "mul" and isinstance(right, dict) and right["op"] == "div":
                tight = not self.stacked
            return self.infix(op, part(0, level), part(1, level + tight)), level
        if op == "pow":
            return self.power(part(0, _ATOM), part(1, 0 if self.stacked else _ATOM)), _POWER
        if op in ("neg", "not"):
            return self.prefix(op, part(0, _PRODUCT)), _SUM if op == "neg" else _NOT
        if op == "cases":
            pairs = list(zip(texts[1::2], texts[:-1:2], strict=True))
            return self.cases(pairs, texts[-1]), _ATOM
        if op == "stack":
            return self.listing(texts), _ATOM
        if op in ("item", "items"):
            return self.item(part(0, _ATOM), node.get("indices") or [node["index"]]), _POWER
        return self.call(node["table"] if op == "table" else op, texts), _ATOM

    def word(self, word: str) -> str:
        """One of "and", "or", "not", "if" and "otherwise", in the reader's language."""
        return self.display.say(word, _WORDS[word])

    @property
    def separator(self) -> str:
        """What stands between arguments: a comma, unless commas mark decimals."""
        return self.display.separator

    def symbol(self, name: str) -> str:
        """An input or a step."""
        return str(self.named[name].get("symbol", name))

    def value(self, name: str, value: Any) -> str:
        """The value of an input or a step, with its unit."""
        each = self.named[name]
        text = self.display.value(value, each["unit"], each.get("show", ""))
        return self.category(text) if isinstance(value, str) else text

    def number(self, number: float | None, unit: str) -> str:
        """A clause's constant, exactly as written; just the unit if `number` is None."""
        return f"{'' if number is None else self.display.number(number, 12)} {unit}".strip()

    def pi(self) -> str:
        """The constant."""
        return "pi"

    def category(self, text: str) -> str:
        """A category, which may be a user's text."""
        return f'"{text}"'

    def words(self, text: str) -> str:
        """A remark in place of a formula."""
        return f"<{text}>"

    def group(self, inner: str) -> str:
        """Brackets."""
        return f"({inner})"

    def infix(self, op: str, left: str, right: str) -> str:
        """Arithmetic, a comparison, "and" or "or"."""
        return f"{left} {_SIGNS.get(op) or self.word(op)} {right}"

    def prefix(self, op: str, inner: str) -> str:
        """A "neg" or a "not"."""
        return f"-{inner}" if op == "neg" else f"{self.word(op)} {inner}"

    def fraction(self, top: str, bottom: str) -> str:
        """A division, in a `stacked` format."""
        raise NotImplementedError

    def power(self, base: str, exponent: str) -> str:
        """A power."""
        return f"{base}^{exponent}"

    def call(self, name: str, args: Sequence[str]) -> str:
        """A function, or a table's name with its row and column."""
        return f"{name}({f'{self.separator} '.join(args)})"

    def cases(self, branches: Sequence[tuple[str, str]], otherwise: str) -> str:
        """Each (value, condition), and the value when none holds."""
        lines = [f"{value} {self.word('if')} {test}" for value, test in branches]
        return "{" + "; ".join([*lines, f"{otherwise} {self.word('otherwise')}"]) + "}"

    def item(self, items: str, indices: Sequence[int]) -> str:
        """Items of a list; `indices` count from 0 and are printed from 1."""
        ends = dict.fromkeys((indices[0] + 1, indices[-1] + 1))
        step = abs(indices[1] - indices[0]) if len(indices) > 1 else 1
        spelt = "..".join(map(str, ends)) if step == 1 else " ".join(str(i + 1) for i in indices)
        return f"{items}[{spelt}]"

    def listing(self, items: Sequence[str]) -> str:
        """A list."""
        return f"[{f'{self.separator} '.join(items)}]"


_OPPOSITE = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne", "ne": "eq"}


def _negated(test: Any) -> Any:
    if isinstance(test, dict) and test["op"] in _OPPOSITE:
        return {**test, "op": _OPPOSITE[test["op"]]}
    if isinstance(test, dict) and test["op"] == "not":
        return test["args"][0]
    return {"op": "not", "args": [test]}
