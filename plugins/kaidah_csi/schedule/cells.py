"""What one cell of a bar schedule says."""

import re
import unicodedata
from collections.abc import Iterator

from kaidah import InputError
from kaidah.services import Unknown
from kaidah_csi.schedule.entries import Value
from kaidah_csi.schedule.headings import GRADES, KEYS, LEGS, has_word, part_of, unit_of
from kaidah_materials import Bars, Hoops, Spaced

_NOTATION = re.compile(r"(?i)^\d*\s*-?\s*[DSPØ∅Φϕ⌀]\s*\d")
_SIZE = re.compile(r"(?i)(\d+(?:[.,]\d+)?)\s*(mm|cm|m)?")
_FACTORS = {"mm": 1, "cm": 10, "m": 1000}
_FURTHER = "extra|ekstra|additional|tambahan|layer|lapis|baris"
_NUMBERS = {"dua": 2, "tiga": 3, "empat": 4, "lima": 5, "enam": 6}
_NUMBERS |= {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6}
_IN_WORDS = re.compile(
    rf"(?i)(?:^|[\s,;(\[])(\d{{1,2}}|{'|'.join(_NUMBERS)})[ -]?(?:{LEGS})s?(?![a-z]{{2}})[)\]]?"
)


def is_bars(text: str) -> bool:
    """A name such as D1 or S2 is too small to be a bar, and has no count or spacing."""
    text = split_legs(text)[0]
    return bool(_NOTATION.match(text)) and not re.fullmatch(r"[A-Za-z]\s*\d+[A-Za-z]?", text)


def split_legs(text: str) -> tuple[str, int | None]:
    """A text without its legs in words, such as "(3 kaki)", and their number."""
    if not (found := _IN_WORDS.search(text)):
        return text, None
    rest = f"{text[: found.start()]} {text[found.end() :]}".strip(" ,;-–")
    return rest, _NUMBERS.get(found[1].casefold()) or int(found[1])


def with_legs(hoops: str, legs: int) -> str:
    """A count that is already there must be that of the legs, or of closed hoops."""
    bare = hoops.lstrip("0123456789")
    if (count := hoops.removesuffix(bare)) and legs not in (int(count), 2 * int(count)):
        raise InputError(f"{hoops!r} does not have {legs} legs. Give their number once.")
    return f"{legs}{bare.lstrip(' -')}"


def values_under(heading: str, text: str) -> Iterator[tuple[str, Value]]:
    """The parts that a cell gives in a table of beams or columns."""
    part, text = part_of(heading), " ".join(unicodedata.normalize("NFKC", text).split())
    if is_bars(text) and has_word(heading, _FURTHER):
        raise InputError("write all the bars of a face in one cell, with its layers as 3D22+2D22.")
    if is_bars(text) and part == "legs":  # under a heading such as "Sengkang 3 kaki"
        legs = split_legs(heading)[1]
        for name, hoops in values_of("hoops", text, ""):
            yield name, with_legs(str(hoops), legs) if legs else hoops
    else:
        yield from values_of(part, text, unit_of(heading))


def values_of(part: str, text: str, unit: str) -> Iterator[tuple[str, Value]]:
    """The parts that a cell gives, under a heading for `part` that names a `unit` or none."""
    if not part and is_bars(text):
        raise InputError("these bars stand under no heading that Kaidah knows. Rename it.")
    if part == "size":
        sides = re.split(r"\s*[xX×/]\s*", text.strip("() "))
        if len(sides) == 2:
            unit = unit_of(sides[1]) or unit
            yield from zip("bh", (length_of(side, unit, 100) for side in sides), strict=True)
    elif part in ("b", "h", "cover"):
        yield part, length_of(text, unit, 10 if part == "cover" else 100)
    elif part in GRADES:
        yield part, _grade(text, *GRADES[part])
    elif part.endswith("along_b") or part == "legs":
        rest, legs = split_legs(text)
        yield part, legs if legs and not rest else count_of(text)
    elif part == "hoops":
        hoops, legs = split_legs(text)
        check_spaced(Hoops, hoops)
        yield part, hoops if legs is None else with_legs(hoops, legs)
    elif part and part not in KEYS:
        for layer in text.split("+"):
            Bars.parse(layer)
        yield part, text


def check_spaced(kind: type[Spaced], text: str) -> None:
    """Refuse what is not bars at a spacing in mm."""
    if isinstance(spacing := kind.parse(text)["spacing"], Unknown):
        raise InputError(f"in {text!r}, {spacing.reason.en}.")


def _grade(text: str, least: float, most: float) -> float:
    """In MPa. Concrete named K has a cube's strength in kgf/cm², which is not converted."""
    found = re.fullmatch(r"(?i)(?:fc'?|bj ?t[sp])?[ -]*(\d+(?:[.,]\d+)?) ?(?:mpa|[ab])?", text)
    if not (found and least <= (number := float(found[1].replace(",", "."))) <= most):
        raise InputError(f"{text[:40]!r} is not a strength in MPa. Write one, or drop its column.")
    return number


def count_of(text: str) -> int:
    """A whole number."""
    if not re.fullmatch(r"\d{1,3}", text):
        raise InputError(f"{text[:40]!r} is not a whole number.")
    return int(text)


def length_of(text: str, unit: str, least: float) -> float:
    """With no unit, a number is in mm if it can be. In mm, 1.200 has a mark of thousands."""
    if unit in ("", "mm"):
        text = re.sub(r"^([1-9]\d?)[.,\s](\d{3})(?=(\s*mm)?$)", r"\1\2", text)
    if not (found := _SIZE.fullmatch(text)):
        raise InputError(f"{text[:40]!r} is not a length. Write it like 350.")
    number, unit = float(found[1].replace(",", ".")), (found[2] or unit).casefold()
    if not unit and number < least:
        raise InputError(f"{text!r} has no unit, and is too small for mm. Put [cm] in its heading.")
    return round(number * _FACTORS[unit or "mm"], 3)
