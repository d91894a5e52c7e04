"""Formulas that wrap. The kernel's `Printer` decides the brackets; this decides the lines."""

from collections.abc import Iterable, Sequence
from typing import cast

from kaidah_report.blocks import Maths
from kaidah_report.maths.atoms import Atoms
from kaidah_report.maths.pieces import Piece, atom, join, width

_SIGNS = {"add": "+", "sub": "−", "lt": "<", "le": "≤", "gt": ">", "ge": "≥"}
_SIGNS |= {"eq": "=", "ne": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTIONS = {
    "atan": ("arctan", "arctan"),
    "acos": ("arccos", "arccos"),
    "log10": ("log", "log"),
    "max": ("max", "maks"),
    "largest": ("max", "maks"),
    "smallest": ("min", "min"),
    "greatest": ("max over loads", "maks semua beban"),
    "sum": ("Σ", "Σ"),
    "sum_to": ("running sum", "jumlah kumulatif"),
    "sum_from": ("running sum from the end", "jumlah kumulatif dari akhir"),
    "diff": ("differences", "selisih"),
    "all": ("all", "semua"),
    "any": ("any", "salah satu"),
}


class Typesetter(Atoms):
    stacked = True
    times = "×"
    """The sign of a product."""

    def equation(self, left: str, parts: Iterable[str], sign: str = "=") -> Maths:
        """`left` = each distinct part in turn, on as few lines as will hold them."""
        room = self.room - (width(left) if left else 0)
        found: list[list[str]] = [[]]
        used = 0.0
        for index, part in enumerate(dict.fromkeys(parts)):
            piece = join(self._sign(sign), part) if sign and (left or index) else cast(Piece, part)
            if used and used + piece.width > room:
                found, used = [*found, []], 0.0
            fits = used + piece.width <= room
            for markup, size in [(piece, piece.width)] if fits else piece.chunks():
                if used and used + size > room:
                    found, used = [*found, [self.forms["indent"]]], 2.0
                found[-1].append(markup)
                used += size
        first = self.room - room + used if len(found) == 1 else self.room
        return Maths([" ".join(line) for line in found], str(left), first)

    def chain(self, parts: Iterable[str], sign: str = "=") -> Piece:
        """The distinct parts, with a sign between each two."""
        mark = self._sign(sign)
        return join(*[x for part in dict.fromkeys(parts) for x in (None, mark, part)][2:])

    def after(self, word: str, part: str) -> Piece:
        """A part after a word."""
        return join(self._text(word), atom(self.forms["space"], 0.3), part)

    def bounded(self, sign: str, part: str) -> Piece:
        """A part after a sign of comparison."""
        return join(self._sign(sign), part)

    def _spaced(self, word: str) -> Piece:
        space = atom(self.forms["space"], 0.3)
        return join(space, self._text(self.word(word)), space)

    def group(self, inner: str) -> str:
        return self._fence("()", inner)

    def infix(self, op: str, left: str, right: str) -> str:
        sign = self.times if op == "mul" else _SIGNS.get(op)
        return join(left, None, self._sign(sign) if sign else self._spaced(op), right)

    def prefix(self, op: str, inner: str) -> str:
        return join(self._text("−") if op == "neg" else self._spaced(op), inner)

    def fraction(self, top: str, bottom: str) -> str:
        size = max(width(top), width(bottom))
        if size > 0.8 * self.room:
            return join(self.group(top), None, self._sign("/"), self.group(bottom))
        return atom(self.forms["fraction"].format(top, bottom), size + 0.4)

    def power(self, base: str, exponent: str) -> str:
        *start, last = (
            cast(Piece, base).chunks() if width(base) > 0.6 * self.room else [(base, width(base))]
        )
        raised = atom(
            self.forms["power"].format(last[0], exponent), last[1] + 0.75 * width(exponent)
        )
        return (
            join(*(x for chunk in start for x in (atom(*chunk), None)), raised) if start else raised
        )

    def call(self, name: str, args: Sequence[str]) -> str:
        """Beside a trace's functions: "brackets", "slash", "one" of a unit, and "Σ_{1…4}"."""
        if name == "slash":
            top, bottom = args
            scaled = cast(Piece, bottom).parts and self._sign("×") in bottom  # as 2 × 10⁷ mm³
            return join(top, None, self._sign("/"), self.group(bottom) if scaled else bottom)
        if name == "one":
            return join(self._text("1"), atom(self.forms["thin"], 0.3), args[0])
        inner = self._series(args)
        if name == "brackets":
            return self.group(inner)
        if name[0] == "Σ":
            return join(self.typeset(name), self.group(inner))
        if name in _FENCES and inner.width <= 0.6 * self.room:
            return self._fence(_FENCES[name], inner)
        if name == "sqrt" and inner.width <= 0.8 * self.room:
            return atom(self.forms["root"].format(inner), inner.width + 1.2)
        if name == "sqrt":  # no root sign breaks across lines
            return self.power(self.group(inner), self._digits(self.display.number(0.5)))
        word = self.say(*_FUNCTIONS.get(name, ("", ""))) or self.say.word(name.rstrip("'"))
        named = self._text(word)
        if name in self.check["tables"]:  # its row and column, which are no function's arguments
            return join(named, atom(self.forms["space"], 0.3), self._fence("[]", inner))
        return join(atom(self.forms["function"].format(named), named.width), self.group(inner))

    def cases(self, branches: Sequence[tuple[str, str]], otherwise: str) -> str:
        rows = [(value, join(self._spaced("if"), test)) for value, test in branches]
        rows.append((otherwise, self._spaced("otherwise")))
        size = 2 + sum(max(map(width, column)) for column in zip(*rows, strict=True))
        if size > 0.8 * self.room:
            inner = self._series([join(*row) for row in rows], ";")
            return join(self._sign("{"), inner, self._sign("}"))
        body = self.forms["between"].join(self.forms["case"].format(*row) for row in rows)
        return atom(self.forms["cases"].format(body), size)

    def item(self, items: str, indices: Sequence[int]) -> str:
        return join(items, self._prose(super().item("", indices)))

    def listing(self, items: Sequence[str]) -> str:
        return self._fence("[]", self._series(items))
