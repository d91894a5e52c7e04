"""The last touches to a formula, which differ between its symbols and its numbers."""

from functools import reduce
from typing import Any

from kaidah_report.maths.symbols import is_compound
from kaidah_report.maths.typeset import Typesetter
from kaidah_report.pages.formulas import op_of

_SUMS = ("add", "sub", "neg")
_SPREAD = {"largest": "max", "smallest": "min"}


class Shaping:
    """An empirical formula loses its MPa and mm, as in a standard, while those are the units shown.

    A division stands on the line if it is `flat`, or in another, or in an exponent.
    """

    def __init__(self, maths: Typesetter) -> None:
        self.maths, self.named = maths, maths.named
        self._bare = () if maths.display.units == "kgf-cm" else ("MPa", "mm", "N", "s")

    def __call__(self, node: Any, *, symbols: bool, flat: bool) -> Any:
        if type(node) is not dict:
            return node
        if not (args := node.get("args")):
            # The printer would leave out the 1 of a unit, as it may in a product.
            return {"op": "one", "args": [node]} if _unit_in(node).isalpha() else node
        op = node["op"]
        if "spread" in node:
            flat = flat or len(node["spread"]) > 1
            items = [self(each, symbols=False, flat=flat) for each in node["spread"]]
            if op in _SPREAD and items[1:]:
                return {"op": _SPREAD[op], "args": items}
            return reduce(lambda a, b: {"op": "add", "args": [a, b]}, items)
        if op == "abs" and not symbols and self._is_positive(args[0]):
            return args[0]
        if op in ("mul", "div") and (unit := _unit_in(args[1])):
            name, based = args[0], unit in self._bare and isinstance(args[0], str | dict)
            if op == "div" and isinstance(name, str) and (bare := self._without_unit(name, unit)):
                return bare
            if self._is_strip(op, name, unit):
                return {**node, "args": [name, {"op": "one", "args": [args[1]]}]}
            if based and (op == "mul" or (symbols and unit != "N")):
                return self(name, symbols=symbols, flat=flat)
        inner = [
            arg
            if type(arg) is not dict or (op in ("mul", "div", "pow") and _unit_in(arg))
            else self(arg, symbols=symbols, flat=flat or op == "div" or (op == "pow" and at == 1))
            for at, arg in enumerate(args)
        ]
        if op == "div" and flat:
            top, bottom = inner
            loose = op_of(bottom) in (*_SUMS, "mul", "slash") or self._is_compound(bottom, symbols)
            loose = loose or (not symbols and self._is_per(bottom))
            inner = [_bracketed(top, op_of(top) in _SUMS), _bracketed(bottom, loose)]
            return {"op": "slash", "args": inner}
        if op == "pow":
            loose = op_of(inner[0]) in ("slash", "sqrt") or self._is_compound(inner[0], symbols)
            inner[0] = _bracketed(inner[0], loose)
        elif op in ("min", "max"):  # one within another of its kind needs no brackets
            parts = [x["args"] if type(x) is dict and x["op"] == op else [x] for x in inner]
            inner = [x for part in parts for x in part]
        elif op == "mul":
            inner = [
                _bracketed(x, op_of(x) == "slash" or self._is_compound(x, symbols)) for x in inner
            ]
        return {**node, "args": inner}

    def _is_strip(self, op: str, node: Any, unit: str) -> bool:
        """Whether a unit is a true factor of a name, as the 1 mm of a strip is."""
        own = self.named[node]["unit"] if isinstance(node, str) else ""
        return unit == "mm" and bool(own) and (op == "mul" or own != unit)

    def _is_positive(self, node: Any) -> bool:
        values = self.named[node]["values"] if isinstance(node, str) else [None]
        return all(type(value) is float and value >= 0 for value in values)

    def _is_per(self, node: Any) -> bool:
        """Whether its value is printed with a unit such as m/s."""
        named = self.named[node] if isinstance(node, str) else None
        return bool(named and "/" in self.maths.say.unit(named["unit"], named.get("show", ""))[0])

    def _is_compound(self, node: Any, symbols: bool) -> bool:
        """Whether it is printed as a symbol such as Av/s."""
        if not symbols or not isinstance(node, str):
            return False
        return is_compound(self.maths.markup_of(self.named[node]))

    def _without_unit(self, name: str, unit: str) -> str:
        """The name of its bare number, if it is shown in this unit anyway."""
        named = self.named[name]
        shown, factor = self.maths.display.unit(named["unit"], named.get("show", ""))
        if shown != unit or not self._bare or any(type(x) is not float for x in named["values"]):
            return ""
        bare = {"unit": "", "show": "", "values": [value / factor for value in named["values"]]}
        self.named.setdefault(f"{name}\0", {"of": name, **named, **bare})
        return f"{name}\0"


def _unit_in(node: Any) -> str:
    one = type(node) is dict and node["op"] == "quantity" and node["number"] == 1
    return str(node["unit"]) if one else ""


def _bracketed(node: Any, needed: bool) -> Any:
    return {"op": "brackets", "args": [node]} if needed else node
