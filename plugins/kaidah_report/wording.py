"""Words, numbers and citations as every report shows them."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from kaidah.services import Display
from kaidah_report.blocks import COLOURS, Badge, Inline, Stored, lines

SEVERITY = ("computed", "pass", "incomplete", "out_of_scope", "fail")
_PLACES = {"to": "s.d.", "and": "dan", "or": "atau", "Table": "Tabel", "Tables": "Tabel"}
_PLACES |= {"Figure": "Gambar", "Appendix": "Lampiran", "Chapter": "Bab", "Part": "Bagian"}
_PLACES |= {"Eq": "Pers", "Commentary": "Penjelasan", "chapter": "bab", "Section": "Pasal"}
_PLACE = re.compile(rf"(?<![A-Za-z])(?:{'|'.join(_PLACES)})(?![A-Za-z])")
_FACTOR = re.compile(r"(?<![\w.])(\d+)\.(?=\d+ ?(?:[^\W\d]|\())")
_SECTION = re.compile(r"[A-N]\d+(?:\.\d+)?(?:, [A-N]\d+)*(?=-|$)")
_QUOTED = re.compile("(?<= ')[^']+(?=')")
_TYPED = re.compile(r"^[-@[]|[ =/]|\.(?:csv|json|toml|xlsx)$")
_SHORT, _SUBSCRIPTS = {"A", "It", "In", "To", "Di", "Ke"}, {"ux", "uy", "nx", "ny"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def spelt(unit: str) -> str:
    """A unit with raised powers."""
    raised = re.sub(r"(?<=[a-z])\^?(-?\d)(?![\d.])", lambda m: m[1].translate(_RAISED), unit)
    return "°" if raised == "deg" else raised.replace("kNm", "kN·m")


@lru_cache(maxsize=1024)
def _unit(display: Display, unit: str, show: str) -> tuple[str, float]:
    name, factor = display.unit(unit, show)
    return spelt(name), factor


def _spans_sections(clause: Stored) -> bool:
    return "," in clause["number"] or " to " in clause["number"]


def number_of(clause: Stored, eq: str) -> str:
    """A clause's number or, if it spans several sections, the one that a step's `eq` names."""
    section = _SECTION.match(eq) if _spans_sections(clause) else None
    return section[0] if section else str(clause["number"])


def _section_behind(check: Stored, limit: Stored) -> str:
    """The section that gave a limit state's capacity, if its clause spans several."""
    if not _spans_sections(check["clauses"][limit["clause"]]):
        return ""
    step = next((x for x in check["steps"] if x["name"] == limit["terms"][-1]), None)
    section = _SECTION.match(step["eq"]) if step and step["clause"] == limit["clause"] else None
    return section[0] if section else ""


def worst_first(results: Iterable[Stored]) -> list[Stored]:
    """By verdict, then by ratio."""
    return sorted(results, key=lambda x: (-SEVERITY.index(x["verdict"]), -(x["ratio"] or 0)))


def is_typed(quoted: str) -> bool:
    """Whether text in backticks is a command, a setting or a file, and not an input's name."""
    return _TYPED.search(quoted) is not None


def uncapitalised(title: str) -> str:
    """A title as it stands within a sentence. A symbol or an abbreviation keeps its capital."""
    first = title.partition(" ")[0].rstrip(",")
    word = first[2:] and first[1:].islower() and first[1:] not in _SUBSCRIPTS
    return title[0].lower() + title[1:] if word or (first in _SHORT and first != title) else title


class Words:
    """One language and one system of units. `words` are one check's translations."""

    def __init__(self, display: Display, words: Mapping[str, Stored] | None = None) -> None:
        self.display, self.text, self._words = display, display.text, words or {}

    def word(self, word: str) -> str:
        """A choice, a category, or the name of a table or a method."""
        return self.text(self._words.get(word)) or word

    def of(self, check: Stored) -> "Words":
        """The same, with a check's translations."""
        return Words(self.display, check.get("words"))

    def quoting(self, said: str) -> str:
        """A phrase with the words that it quotes, such as a catalogue's rows, translated."""
        return _QUOTED.sub(lambda x: self.word(x[0]), said) if "'" in said else said

    def __call__(self, en: str, id: str) -> str:
        return self.display.say(en, id)

    def unit(self, unit: str, show: str = "") -> tuple[str, float]:
        """The unit shown, with raised powers, and what to divide a stored value by."""
        return _unit(self.display, unit, show)

    def number(self, value: Any, factor: float = 1.0) -> str:
        """One stored value without its unit."""
        if value is None or isinstance(value, str):
            return "–" if value is None else self.word(value)
        if isinstance(value, bool):
            return self.display.value(value)
        digits, _, power = self.display.number(value / factor).partition("e")
        return digits.replace("-", "−") + (f"×10{power.translate(_RAISED)}" if power else "")

    def value(self, value: Any, unit: str = "", show: str = "") -> str:
        name, factor = self.unit(unit, show)
        if isinstance(value, list):
            items = f"{self.display.separator} ".join(self.number(item, factor) for item in value)
            return f"[{items}] {name}".strip()
        gap = " " * (name not in ("", "°"))
        return "–" if value is None else f"{self.number(value, factor)}{gap}{name}"

    def verdict(self, verdict: str) -> Badge:
        if verdict not in COLOURS:
            raise KeyError(verdict)
        return Badge(self.display.verdict(verdict).upper(), verdict)

    def departure(self, clause: Stored) -> str:
        """What a house rule departs from, if anything."""
        start = self("departs from ", "menyimpang dari ")
        return start + clause["replaces"] if clause["replaces"] else ""

    def plain(self, text: Stored | None) -> str:
        """A phrase that names inputs, for where their symbols are not at hand."""
        if "`" not in (said := self.text(text)):
            return said
        said = re.sub(r"`[^`]+` \((.*)\)", r"“\1”", said)
        return re.sub(
            "`([^`]+)`", lambda x: x[1] if is_typed(x[1]) else re.sub("[_.]", " ", x[1]), said
        )

    def origin(self, origin: Stored) -> str:
        """Where a value came from."""
        if origin["kind"] != "combination":
            return self.display.origin(origin)
        places = dict.fromkeys(term["origin"].get("file", "") for term in origin["terms"])
        return ", ".join(filter(None, [self("combination", "kombinasi"), *places]))

    def place(self, number: str) -> str:
        """The number of a clause, which plugins write with English words."""
        if self.display.lang == "en":
            return number
        return _PLACE.sub(lambda word: self(word[0], _PLACES[word[0]]), number)

    def cite(self, check: Stored, index: int | None, eq: str = "") -> Inline:
        """A clause for the margin. A dagger marks one that is unconfirmed."""
        if index is None:
            return eq and f"({self.place(eq)})"
        clause = check["clauses"][index]
        number = number_of(clause, eq)
        eq = f"({self.place(eq)})" if eq and eq != number else ""
        dagger = "†" if clause["basis"]["level"] == "recalled" else ""
        source = self.text(check.get("words", {}).get(clause["source"])) or clause["source"]
        cited = f"{source} {self.place(number)}".strip() + dagger
        cited = f"{cited} {eq}".strip()
        departure = self.departure(clause)
        return lines(cited, Badge(departure, "out_of_scope")) if departure else cited

    def cite_limit(self, check: Stored, limit: Stored) -> Inline:
        cited = dict.fromkeys((limit["clause"], limit["mandated_by"]))
        own = limit["clause"]
        eqs = {own: _section_behind(check, limit)} if own is not None else {}
        return lines(*(self.cite(check, x, eqs.get(x, "")) for x in cited if x is not None))

    def combination(self, name: str) -> str:
        """A load row's name, with the language's decimal mark in its factors and its station."""
        name = name.replace(" - ", " − ")
        if self.display.lang == "en":
            return name
        name = _FACTOR.sub(rf"\g<1>{self.display.decimal}", name)
        return re.sub(r" at (?=[\d,.]+ m$)", lambda _: self(" at ", " pada "), name)

    def load(self, check: Stored, row: int | None) -> str:
        """A stored load row's name, with the word for it; empty if it has none."""
        name = check["rows"][row] if row is not None and check["rows"] else ""
        return self("load ", "beban ") + self.combination(name) if name else ""
