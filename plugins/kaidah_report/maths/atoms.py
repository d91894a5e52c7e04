"""The smallest parts of a formula: symbols, numbers with their units, signs and words."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, ClassVar

from kaidah.services import Display, Printer
from kaidah_report.blocks import Stored, clean
from kaidah_report.maths.pieces import Piece, atom, join, width
from kaidah_report.maths.symbols import Part, parts_of, symbol_of
from kaidah_report.wording import Words, spelt, uncapitalised

_REMEMBERED = 50_000
_WORDY = 32  # letters of a title that still stands well in a formula
_NARROW = dict.fromkeys(",;/()[]{}|", 0.5) | {"·": 0.75}


@cache
def _shared(notation: type, display: Display) -> tuple[dict[str, Piece], dict[object, Piece]]:
    """Texts, and signs and symbols, which recur from check to check."""
    return {}, {}


class Atoms(Printer):
    """A format fills in `forms`, whose slots take markup, and the four methods at the end."""

    forms: ClassVar[Mapping[str, str]]
    room = 40.0
    """The width of a line, in ems."""

    def __init__(self, check: Stored, display: Display) -> None:
        super().__init__(check, display)
        self.say = Words(display, check.get("words", {}))
        self.anchors: Mapping[str, str] = {}
        """Where each name leads, under the load row being set."""
        self._labels: dict[str, Piece] = {}
        self._links: dict[tuple[str, str], Piece] = {}
        self._texts, self._known = _shared(type(self), display)  # type: ignore[arg-type]
        if len(self._texts) + len(self._known) > _REMEMBERED:
            _shared.cache_clear()

    def markup_of(self, named: Stored) -> str:
        """The symbol of a stored input or step; nothing if it is shown in words."""
        notation = named.get("notation")
        if notation is None:
            return symbol_of(named.get("symbol", named.get("name", "")))
        return notation if isinstance(notation, str) else self.say.text(notation)

    def title_of(self, named: Stored) -> str:
        """What a stored input or step is, in words."""
        name: str = named.get("symbol", named.get("name", ""))
        return self.say.plain(named["title"]) or name.replace("_", " ") * (
            not self.markup_of(named)
        )

    def label(self, name: str) -> str:
        """A name's symbol or, if it has none, its title. It leads nowhere."""
        if name not in self._labels:
            named = self.named[name]
            if markup := self.markup_of(named):
                markup += "^*" * (self._is_worse(name) and "^" not in markup)
                self._labels[name] = self.typeset(markup, named.get("number", ""))
            else:
                words = self.title_of(named)
                if "notation" not in named and len(words) > _WORDY:
                    words = named.get("symbol", name).replace("_", " ")
                self._labels[name] = self._prose(uncapitalised(words))
        return self._labels[name]

    def _is_worse(self, name: str) -> bool:
        """Whether it is a step's other value, at the worst of the facts that nobody gave."""
        twin = self.named.get(name.removesuffix("_worst")) if name.endswith("_worst") else None
        return twin is not None and twin["values"] != self.named[name]["values"]

    def typeset(self, markup: str, number: str = "") -> Piece:
        """A symbol such as "M_{pr,+}", with the `number` of an item after its subscript."""
        if (key := (markup, number, "")) not in self._known:
            *parts, last = parts_of(markup)
            below = ",".join(x for x in (last.below, number) if x and not (number and x == "i"))
            whole = join(*map(self._part, [*parts, last._replace(below=below)]))
            self._known[key] = atom(whole, whole.width)
        return self._known[key]

    def _part(self, part: Part) -> str:
        if part.kind == "group":
            base = self._fence("()", self.typeset(part.base))
        elif part.kind == "letter":
            base = atom(self.letter(part.base), 0.65)
        else:
            base = self._sign(part.base) if part.kind == "sign" else self._text(part.base)
        if part.barred:
            base = atom(self.forms["bar"].format(base), base.width)
        if part.below:
            below, form = self._text(part.below), self.forms["primed" if part.prime else "below"]
            base = atom(form.format(base, below), base.width + 0.72 * below.width)
        elif part.prime:
            base = atom(self.forms["prime"].format(base), base.width + 0.3)
        return self.power(base, self._text(part.above)) if part.above else base

    def quantity(self, value: Any, unit: str = "", show: str = "") -> Piece:
        """A stored value with its unit."""
        if type(value) is not float:
            return self._quantity(value, unit, show)
        if (found := self._known.get(key := (value, unit, show))) is None:
            found = self._known[key] = self._quantity(value, unit, show)
        return found

    def _quantity(self, value: Any, unit: str, show: str) -> Piece:
        name, factor = self.say.unit(unit, show)

        def one(item: Any) -> str:
            if isinstance(item, str):
                return self.category(item)
            if item is None or isinstance(item, bool):
                return self._text(self.say.number(item))
            return self._digits(self.display.number(item / factor))

        value = value[0] if isinstance(value, list) and len(value) == 1 else value
        if isinstance(value, list):
            return self._with_unit(self.listing([one(item) for item in value]), name)
        return self._with_unit(one(value), "" if value is None else name)

    def _text(self, text: str) -> Piece:
        if text not in self._texts:
            self._texts[text] = atom(self.upright(clean(text)), 0.5 * len(text))
        return self._texts[text]

    def _prose(self, text: str) -> Piece:
        """Text of any length, which may break between words."""
        if len(text) < 30:
            return self._text(text)
        space = atom(self.forms["space"], 0.3)
        return join(*(x for word in text.split(" ") for x in (self._text(word), space, None)))

    def _sign(self, sign: str) -> Piece:
        if sign not in self._known:
            self._known[sign] = atom(self.operator(sign), _NARROW.get(sign, 1.3))
        return self._known[sign]

    def _fence(self, pair: str, inner: str) -> Piece:
        if width(inner) > 0.6 * self.room:
            return self._loose(pair, inner)
        return atom(self.fenced(pair, inner), width(inner) + 1)

    def _loose(self, pair: str, inner: str) -> Piece:
        """Brackets between which a line may break."""
        return join(self._sign(pair[0]), inner, self._sign(pair[1]))

    def _series(self, items: Sequence[str], separator: str = "") -> Piece:
        mark = self._sign(separator or self.separator)
        parts = [part for item in items for part in (mark, None, item)]
        return join(*parts[2:]) if items else self._text(" ")

    def _digits(self, text: str) -> Piece:
        digits, _, power = text.partition("e")
        piece = self._text(digits.replace("-", "−"))
        if power:
            raised = self.power(self._text("10"), self._digits(power))
            piece = join(piece, self._sign("×"), raised)
        return piece

    def _with_unit(self, number: str, unit: str) -> Piece:
        space = [atom(self.forms["thin"], 0.3)] * (unit not in ("", "°"))
        return join(number, *space, *([self._text(unit)] if unit else []))

    def symbol(self, name: str) -> str:
        """A name's label, which leads to its origin where a format has links."""
        label = self._labels.get(name) or self.label(name)
        anchor = self.anchors and self.anchors.get(self.named[name].get("of", name))
        if not anchor or "link" not in self.forms:
            return label
        if (key := (name, anchor)) not in self._links:
            self._links[key] = atom(self.forms["link"].format(label, anchor), width(label))
        return self._links[key]

    def value(self, name: str, value: Any) -> str:
        each = self.named[name]
        return self.quantity(value, each["unit"], each.get("show", ""))

    def number(self, number: float | None, unit: str) -> str:
        if number is None:
            return self._text(unit)
        if (key := (number, unit)) not in self._known:
            digits = self._digits(self.display.number(number, 12))
            self._known[key] = self._with_unit(digits, spelt(unit))
        return self._known[key]

    def pi(self) -> str:
        return atom(self.letter("π"), 0.6)

    def category(self, text: str) -> str:
        return self._prose(self.say.word(text))

    def words(self, text: str) -> str:
        return self._prose(f"[{text}]")

    def letter(self, letter: str) -> str:
        """One Latin or Greek letter, in italics."""
        raise NotImplementedError

    def upright(self, text: str) -> str:
        """Untrusted text."""
        raise NotImplementedError

    def operator(self, sign: str) -> str:
        """A sign, or a bracket that does not stretch."""
        raise NotImplementedError

    def fenced(self, pair: str, inner: str) -> str:
        """Brackets that stretch."""
        raise NotImplementedError
