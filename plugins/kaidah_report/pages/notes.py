"""Warnings, assumptions and omissions, with symbols and titles where the trace names an input."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from kaidah_report.blocks import Inline, Link, Maths, Paragraph, Stored, Strong, joined
from kaidah_report.maths.typeset import Typesetter
from kaidah_report.wording import is_typed, uncapitalised

SHOWN = "The values shown are for `"
WHATEVER = " whatever `"
_DEFAULT = re.compile(r"(\S+) = .*, by default")
_LEFT_OUT = re.compile(r"(.*): not given, so (zero|not there)")
_CHOICE = re.compile(r'"([^"]*)"|true|false')
_NAMED = re.compile(
    r'`([^`]+)`(?: = (true|false|"[^"]*"(?: (?:or|atau) "[^"]*")*)| \(((?:[^()]|\([^()]*\))*)\))?'
)


class Notes:
    """`kinds` leads to the report's first check of each type."""

    def __init__(self, maths: Typesetter, kinds: Mapping[str, Link]) -> None:
        self.maths, self.say, self.check, self._kinds = maths, maths.say, maths.check, kinds
        self._inputs = {each["path"]: each for each in self.check["inputs"]}

    def _described(self, path: str) -> Stored | None:
        whole, mentioned = re.sub(r"\[[^]]*\]", "", path), self.check.get("mentioned", {})
        found = self._inputs.get(path) or mentioned.get(whole) or self.maths.named.get(path)
        known = (*mentioned.items(), *self._inputs.items())
        ends = (each for key, each in known if key.endswith(f".{whole}"))
        return found or next(ends, None)

    def title(self, path: str) -> str:
        """An input in words, after the record that holds it."""
        if not (found := self._described(path)):
            return path.replace("_", " ")
        title = uncapitalised(self.say.plain(found["title"]))
        outer = self._described(path.partition(".")[0]) if "." in path else None
        return f"{title} ({uncapitalised(self.say.text(outer['title']))})" if outer else title

    def name(self, path: str) -> Inline:
        """An input by its symbol or, if it has none, in words."""
        found = self._described(path)
        if not found and is_typed(path):
            return f"“{path}”"
        markup = self.maths.markup_of({"name": path, **found} if found else {"name": path})
        return Maths([self.maths.typeset(markup)]) if markup else f"“{self.title(path)}”"

    def prose(self, text: Stored, change: Callable[[str], str] = str) -> Inline:
        said = change(self.say.quoting(self.say.text(text)))
        found: list[Inline] = []
        at = 0
        for match in _NAMED.finditer(said) if "`" in said else ():
            found += [said[at : match.start()], self.name(match[1])]
            at = match.end()
            if match[2]:
                found.append(" = " + _CHOICE.sub(self._choice, match[2]))
            elif match[3]:  # its title follows
                symbol: list[Inline] = [found[-1], " "] if isinstance(found[-1], Maths) else []
                found[-1] = [*symbol, f"({match[3]})" if symbol else f"“{match[3]}”"]
        return [*found, said[at:]] if found else said

    def _choice(self, match: re.Match[str]) -> str:
        return self.say.value(match[0] == "true" if match[1] is None else match[1])

    def phrase(self, text: Stored) -> Inline:
        """As a sentence without its full stop."""
        return self.prose(text, _phrase)

    def own(self, kind: str = "") -> list[Stored]:
        """The notes that are not about defaults or what was left out."""
        chosen = (note for note in self.check["notes"] if kind in ("", note["kind"]))
        return [
            note
            for note in chosen
            if not (
                _DEFAULT.fullmatch(note["text"]["en"]) or _LEFT_OUT.fullmatch(note["text"]["en"])
            )
        ]

    def left_out(self) -> Iterator[Inline]:
        """Defaults, loads that are taken as zero, and parts that are taken as absent."""
        say, texts = self.say, [note["text"]["en"] for note in self.check["notes"]]
        defaults = [found[1] for found in map(_DEFAULT.fullmatch, texts) if found]
        patterns = {re.sub(r"\[\d+\]", "", path): path for path in defaults[::-1]}
        if stated := [self._default(path) for path in list(patterns.values())[::-1]]:
            yield [say("Defaults: ", "Nilai bawaan: "), *joined(stated)]
        if paths := self._not_given("zero"):
            start = say("Not given, so zero: ", "Tidak diisi, dianggap nol: ")
            yield [start, *joined(map(self._explained, paths), ", ")]
        if absent := self.absent():
            yield absent

    def absent(self) -> str:
        """The parts and facts that are taken as not there, if any."""
        titles = "; ".join(dict.fromkeys(map(self.title, self._not_given("not there"))))
        start = self.say("Not given, so not there: ", "Tidak diisi, dianggap tidak ada: ")
        return titles and start + titles

    def _not_given(self, taken: str) -> list[str]:
        found = (_LEFT_OUT.fullmatch(note["text"]["en"]) for note in self.check["notes"])
        return [path for x in found if x and x[2] == taken for path in x[1].split(", ")]

    def _explained(self, path: str) -> Inline:
        """An input by its title and its symbol, for one that the table of data may not have."""
        name = self.name(path)
        return [self.title(path), " ", name] if isinstance(name, Maths) else name

    def _unknown(self, notes: Iterable[Stored]) -> Iterator[Inline]:
        """What the symbols mean that some notes have for inputs that nobody gave."""
        paths = dict.fromkeys(x[1] for note in notes for x in _NAMED.finditer(note["text"]["en"]))
        if said := [self._explained(x) for x in paths if isinstance(self.name(x), Maths)]:
            yield [self.say("Not given: ", "Tidak diisi: "), *joined(said)]

    def _default(self, path: str) -> Inline:
        if not (each := self._inputs.get(path)):
            return self.title(path)
        value = self.say.value(each["values"][0], each["unit"], each.get("show", ""))
        if isinstance(self.name(path), Maths):
            return [self._explained(path), f" = {value}"]
        return f"{self.title(path)}: {value}"

    def omitted(self, omission: Stored) -> Inline:
        title, link = (
            self.prose(omission["title"], uncapitalised),
            self._kinds.get(omission["judged_by"]),
        )
        start = self.say(" (needs its own check, as in ", " (perlu pemeriksaan sendiri, seperti ")
        return [title, start, link, ")"] if link else title

    def warnings(self) -> Iterator[Paragraph]:
        say = self.say
        needs = [self.phrase(need) for need in self.check["needs"]]
        yield from _run_in(say("Not checked", "Belum diperiksa"), needs, ". ")
        warnings = [self.phrase(note["text"]) for note in self.own("warning")]
        yield from _run_in(say("Warnings", "Peringatan"), warnings, ". ")

    def closing(self, *, full: bool) -> Iterator[Paragraph]:
        say, check, omits = self.say, self.check, self.check.get("omits", ())
        ends = (limit["ends"] for limit in check["limits"] if "ends" in limit)
        moved = (
            full
            or check["calculation"]
            or any(x["worst"]["ratio"] != x["best"]["ratio"] for x in ends)
        )
        own = [x for x in self.own("assumption") if moved or not x["text"]["en"].startswith(SHOWN)]
        unknown = self._unknown(x for x in own if WHATEVER in x["text"]["en"])
        assumed = [*unknown, *(self.phrase(note["text"]) for note in own), *self.left_out()]
        yield from _run_in(say("Assumed", "Asumsi"), assumed, ". ")
        title = say("Not judged by this check", "Tidak dinilai di sini")
        yield from _run_in(title, [self.omitted(each) for each in omits], "; ")


def _phrase(text: str) -> str:
    first = text.partition(" ")[0]
    return (text[:1].upper() + text[1:] if first.isalpha() and first[2:] else text).rstrip(".")


def _run_in(title: str, parts: list[Inline], between: str) -> Iterator[Paragraph]:
    if parts:
        yield Paragraph([Strong(f"{title}: "), *joined(parts, between), "."])
