"""Strengths that a schedule states outside its columns: in a title, a note or a remark."""

import re
from collections.abc import Iterator

from kaidah_csi.schedule.headings import GRADES, HOOPS, has_word

_NUMBER = r"[\s:=≥'’-]*(\d+(?:[.,]\d+)?)"
_STRENGTH = re.compile(
    rf"(?i)\b(f['’]?c|fy[tsv]?|bj ?t[sp]|k|mutu beton|mutu baja|mutu sengkang){_NUMBER}"
)
_CUBE = 0.083  # MPa of a cylinder, for each kgf/cm² of a cube


def strengths_in(text: str) -> Iterator[tuple[str, float]]:
    """Each as `fc`, `fy` or `fyt`, in MPa."""
    start = 0
    for found in _STRENGTH.finditer(text):
        word, value = found[1].casefold(), float(found[2].replace(",", "."))
        lead, start = text[start : found.end()], found.end()
        if word == "k":  # or it names a column
            name, value = "fc", value * _CUBE * has_word(lead, "mutu|beton|concrete")
        elif word.endswith(("c", "beton")):
            name = "fc"
        elif has_word(lead, f"{HOOPS}|fy[tsv]"):
            name = "fyt"
        else:  # plain bars may be those of a slab
            name, value = "fy", value * (not word.endswith("tp"))
        if GRADES[name][0] <= value <= GRADES[name][1]:
            yield name, value
