"""A line of typst's maths as markup. Where nothing is stacked it is text, which is set sooner."""

import re
from functools import lru_cache

_TOKEN = re.compile(
    r"""((_?)(?:"([^"\\]*(?:\\.[^"\\]*)*)"|upright\((.)\)|(\d+))|([a-z]{2,}\(?)|\\?(\S))"""
)
# Typst keeps the spaces beside a quoted text, which a slash, a minus and a degree must not have.
_TIGHT = re.compile(r'(?<=") (?=\\/)| (?="°")|(?<=[^\\]\\/) (?=")|(?<="−") ')
GAP = "\u202f"  # narrow, and no place to break a line
TALL = "⦅⦆"  # brackets that grow if their line has a fraction
_COMPARED = re.compile("\u00a0(?=[=≤≥])")
_LONG = re.compile("[/(+⋅×]|[=≤≥].*[=≤≥]")
_FULL = 80  # letters of markup that may fill a line
_LOW = re.compile(r'"\+low\("|"\)\+"')
_SPELT = {"thin": GAP, "thick": GAP, "quad": "\u2003", "wide": "\u2003\u2003"}
_OPENERS = {"op(": ("", ""), "abs(": ("|", "|"), "(": ("(", ")")}
_SIGNS = {sign: f"{GAP}{sign}{GAP}" for sign in "+−×⋅"}
_SIGNS |= {sign: f"\u00a0{sign}\u00a0" for sign in "=<>≤≥≠→"} | {"'": "′", "h": "ℎ"}
_ITALICS = (("A", "Z", "𝐴"), ("a", "z", "𝑎"), ("α", "ω", "𝛼"))
_SHOWN = {
    chr(code): chr(code - ord(first) + ord(italic))
    for first, last, italic in _ITALICS
    for code in range(ord(first), ord(last) + 1)
} | _SIGNS


@lru_cache(maxsize=4096)
def set_line(line: str, *, alone: bool = False) -> str:
    """It calls `flat` and `low`, or `tall`, of report.typ. A line that is `alone` needs no box."""
    if "frac(" in line or "cases(" in line:
        line = line.replace(TALL[0], "opening").replace(TALL[1], "closing")
        return f"#tall[$display({_TIGHT.sub('', line)})$];"
    line = line.replace(TALL[0], "\\(").replace(TALL[1], "\\)")
    text = _as_text(line)
    if text is None:
        return f"#box[${_TIGHT.sub('', line)}$];"
    if not _LONG.search(_LOW.sub("", text)):
        return f'#flat("{text}");'
    if len(text) > _FULL:
        text = text.replace("/", "/\u2060")  # and never within kN/m
    flat = f'flat("{_COMPARED.sub(" ", text)}")'  # if it does not fit, it breaks at a comparison
    return f"#{flat};" if alone else f"#box({flat});"


def _as_text(line: str) -> str | None:
    """What goes between a string's quotes; None if it has a root, a power or a bar."""
    found, closers = [], []
    for whole, below, text, letter, digits, word, sign in _TOKEN.findall(line):
        if not (word or sign):
            text = text or letter or digits
            found.append(f'"+low("{text}")+"' if below else text)
        elif whole in _OPENERS:
            opener, closer = _OPENERS[whole]
            found.append(opener)
            closers.append(closer)
        elif whole == ")" and closers:
            found.append(closers.pop())
        elif word in _SPELT:
            found.append(_SPELT[word])
        elif word or sign in '_"\\':
            return None
        else:
            found.append(_SHOWN.get(sign, sign))
    return "".join(found).strip("\u00a0" + GAP)
