"""An answer as the project will hold it. One that could not be read later is refused at once."""

import re
import tomllib
from collections.abc import Collection, Mapping
from contextlib import suppress
from fnmatch import fnmatchcase
from typing import Any

from kaidah import InputError
from kaidah.services import Input, did_you_mean, fold, read_quantity

_FLAGS = {"true": True, "yes": True, "ya": True, "false": False, "no": False, "tidak": False}
_KINDS = ("D", "L", "Lr", "R", "W", "Ex", "Ey", "none")


def value_of(declared: Input, text: str) -> Any:
    """Of a check's input."""
    if text[0] == "@":
        return text
    if declared.form in ("flag", "choice"):
        words: Mapping[str, Any] = _FLAGS
        if declared.form == "choice":
            words = {word: word for word in declared.of} | dict(declared.aliases)
        for word, value in words.items():
            if fold(word) == fold(text):
                return value
        choices = declared.of if declared.form == "choice" else ("true", "false")
        raise InputError(f"{text[:40]!r} is not one of its choices.{did_you_mean(text, choices)}")
    if declared.form != "quantity":
        return _inline(text) if text[0] in "[{" else text
    if declared.catalogue and text[0].isalpha():
        return text
    number = read_quantity(text, declared.of)
    with suppress(ValueError):
        return int(text) if text.isdigit() else float(text.replace(",", ".")) and number
    return text


def _inline(text: str) -> Any:
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except (tomllib.TOMLDecodeError, RecursionError):
        raise InputError('write it as in a project, like { d = "300 mm" }.') from None


def _items(text: str) -> list[str]:
    """A comma between two digits is a decimal mark, as in 1,2D+1,6L. A shell may drop quotes."""
    inner = text[1:-1] if text[0] + text[-1] in ("[]", "{}") else text
    found = [x.strip().strip("\"'") for x in re.split(r";|,(?!\d)|(?<!\d),", inner)]
    if not any(found):
        raise InputError("name at least one.")
    return [each for each in found if each]


def names_among(text: str, known: Collection[str], what: str) -> list[str]:
    """One name or several, each of which may be a pattern."""
    names = [text] if text in known else _items(text)
    for name in names:
        if not any(each == name or fnmatchcase(each, name) for each in known):
            raise InputError(f"the export has no {what} {name[:40]!r}.{did_you_mean(name, known)}")
    return names


def editions_among(text: str, standards: Mapping[str, str]) -> list[str]:
    """`standards` holds the standard of each edition that is installed."""
    spelt, found = {fold(name): name for name in standards}, dict[str, str]()
    for item in _items(text):
        if not (name := spelt.get(fold(item.replace(" 03-", " ")))):
            raise InputError(f"there is no edition {item[:40]!r}.{did_you_mean(item, standards)}")
        if (other := found.setdefault(standards[name], name)) != name:
            raise InputError(f"{other} and {name} are editions of one standard. Keep one.")
    return list(found.values())


def kinds_among(text: str, cases: Collection[str]) -> dict[str, str]:
    """From pairs such as Dead=D."""
    found, spelt = {}, {fold(kind): kind for kind in _KINDS}
    for item in _items(text):
        case, _, kind = (x.strip().strip("\"'") for x in item.rpartition("="))
        if not case or fold(kind) not in spelt:
            raise InputError(f"write each like Dead=D. A kind is one of {', '.join(_KINDS)}.")
        if case not in cases:
            raise InputError(
                f"the export has no load case {case[:40]!r}.{did_you_mean(case, cases)}"
            )
        found[case] = spelt[fold(kind)]
    return found
