"""MathML, typst and LaTeX."""

import re
from html import escape

from kaidah_report.blocks import clean
from kaidah_report.maths.pieces import Piece, atom, join, width
from kaidah_report.maths.symbols import GREEK
from kaidah_report.maths.typeset import Typesetter
from kaidah_report.maths.typst_lines import GAP, TALL

_NUMBER = re.compile(r'"?−?[0-9.,]+"?')


class MathML(Typesetter):
    forms = {
        "below": "<msub><mrow>{}</mrow>{}</msub>",
        "primed": "<msubsup><mrow>{}</mrow>{}<mo>′</mo></msubsup>",
        "bar": "<mover>{}<mo>‾</mo></mover>",
        "prime": "<msup><mrow>{}</mrow><mo>′</mo></msup>",
        "fraction": "<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>",
        "power": "<msup><mrow>{}</mrow><mrow>{}</mrow></msup>",
        "function": "{}",
        "root": "<msqrt>{}</msqrt>",
        "cases": "<mrow><mo>{{</mo><mtable>{}</mtable></mrow>",
        "case": "<mtr><mtd>{}</mtd><mtd>{}</mtd></mtr>",
        "between": "",
        "thin": '<mspace width=".2em"></mspace>',
        "space": '<mspace width=".3em"></mspace>',
        "indent": '<mspace width="2em"></mspace>',
        "link": '<mrow data-to="{1}" role="link" tabindex="0">{0}</mrow>',
    }

    def letter(self, letter: str) -> str:
        return (
            f'<mi mathvariant="normal">{letter}</mi>'
            if "Α" <= letter <= "Ω"
            else f"<mi>{letter}</mi>"
        )

    def upright(self, text: str) -> str:
        tag = "mn" if text[:1].isdigit() else "mtext"
        return f"<{tag}>{escape(text)}</{tag}>"

    def operator(self, sign: str) -> str:
        if sign in "()[]{}/":
            return f'<mo stretchy="false" lspace="0" rspace="0">{sign}</mo>'
        return f'<mo form="infix">{escape(sign)}</mo>'

    def fenced(self, pair: str, inner: str) -> str:
        mo = "<mo>" if "<mfrac>" in inner or "<mtable>" in inner else '<mo stretchy="false">'
        return f"<mrow>{mo}{pair[0]}</mo>{inner}{mo}{pair[1]}</mo></mrow>"


def quoted(text: str) -> str:
    """A typst string, in which nothing is markup or code."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def needs_other_fonts(text: str) -> bool:
    """Whether it has a script that typst's own fonts lack. They do have the letters of maths."""
    return re.search("[\u0530-\u1dff\u2e80-\U0001d3ff\U0001d800-\U0010ffff]", text) is not None


class Typst(Typesetter):
    forms = {
        "below": "{}_{}",
        "primed": "{}'_{}",
        "prime": "{}'",
        "bar": "macron({})",
        "fraction": "frac({}, {})",
        "power": "attach({}, tr: {})",
        "function": "op({})",
        "root": "sqrt({})",
        "cases": "cases({})",
        "case": "{} & {}",
        "between": ", ",
        "thin": "thick",
        "space": "thick",
        "indent": "wide",
    }

    def letter(self, letter: str) -> str:
        return letter

    def upright(self, text: str) -> str:
        if text.isascii() and (text.isdigit() or (len(text) == 1 and text.isalpha())):
            return text if text.isdigit() else f"upright({text})"
        return quoted(text)

    def _with_unit(self, number: str, unit: str) -> Piece:
        """As one text where it can be, since typst lays out each text of an equation apart."""
        if unit in ("", "°") or not _NUMBER.fullmatch(number):
            return super()._with_unit(number, unit)
        markup = quoted(number.strip('"') + GAP + clean(unit))
        return atom(markup, width(number) + 0.3 + 0.5 * len(unit))

    def _loose(self, pair: str, inner: str) -> Piece:
        if pair != "()" or "frac(" not in inner:
            return super()._loose(pair, inner)
        return join(atom(TALL[0], 0.5), inner, atom(TALL[1], 0.5))

    def operator(self, sign: str) -> str:
        if sign in ",;":
            return f"\\{sign} thin"
        return f"\\{sign}" if sign in "/()[]{}" else sign.replace("·", "⋅")

    def fenced(self, pair: str, inner: str) -> str:
        name = {"||": "abs", "⌊⌋": "floor", "⌈⌉": "ceil"}.get(pair)
        return f"{name}({inner})" if name else f"{pair[0]}{inner}{pair[1]}"


_COMMANDS = {letter: name for name, letter in GREEK.items()} | {"π": "pi", "ε": "varepsilon"}
_COMMANDS |= {"·": "cdot", "ℓ": "ell"}
_COMMANDS |= {"×": "times", "<": "lt", "≤": "le", ">": "gt", "≥": "ge", "≠": "ne", "|": "vert"}
_COMMANDS |= {"[": "lbrack", "]": "rbrack", "{": "lbrace", "}": "rbrace"}
_COMMANDS |= {"⌊": "lfloor", "⌋": "rfloor", "→": "rightarrow", "⌈": "lceil", "⌉": "rceil"}
_ACTIVE = re.compile(r"[\\{}$&#^_%~<>|`*\[\]@]")


class LaTeX(Typesetter):
    """For Markdown, so it holds no character that Markdown or HTML would act on."""

    forms = {
        "below": "{}_{{{}}}",
        "primed": "{}'_{{{}}}",
        "prime": "{}'",
        "bar": r"\bar{{{}}}",
        "fraction": r"\dfrac{{{}}}{{{}}}",
        "power": "{{{}}}^{{{}}}",
        "function": "{}",
        "root": r"\sqrt{{{}}}",
        "cases": r"\begin{{cases}} {} \end{{cases}}",
        "case": "{} & {}",
        "between": r" \cr ",
        "thin": "~",
        "space": "~",
        "indent": r"\qquad",
    }

    def letter(self, letter: str) -> str:
        return f"\\{_COMMANDS[letter]}" if letter in _COMMANDS else letter

    def upright(self, text: str) -> str:
        if re.fullmatch("−?[0-9][0-9.,]*|−", text):
            return text.replace(",", "{,}").replace("−", "-")
        # Viewers disagree on escapes inside \text, so an active character becomes its wide twin.
        return r"\text{" + _ACTIVE.sub(lambda found: chr(ord(found[0]) + 0xFEE0), text) + "}"

    def operator(self, sign: str) -> str:
        return self.letter(sign.replace("−", "-"))

    def fenced(self, pair: str, inner: str) -> str:
        return rf"\left{self.letter(pair[0])} {inner} \right{self.letter(pair[1])}"
