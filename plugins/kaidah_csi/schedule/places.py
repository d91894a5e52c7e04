"""From the places that drawings name, such as the left support, to those that a check has."""

from collections.abc import Mapping
from functools import lru_cache

from attrs import evolve

from kaidah import InputError, Text
from kaidah_csi.schedule.cells import with_legs
from kaidah_csi.schedule.entries import Cell
from kaidah_csi.schedule.headings import has_word
from kaidah_materials import Bars, Hoops

_ZONES = ("", "_left", "_right", "_mid", "_joint")
_NOTES = {
    "heavier": Text("the heavier of its two supports", "yang lebih berat dari kedua tumpuan"),
    "lighter": Text("the lighter of its two supports", "yang lebih ringan dari kedua tumpuan"),
}


def placed(read: Mapping[str, Cell]) -> dict[str, Cell]:
    """An entry's parts as its cells name them, turned into those of `HEADINGS`."""
    parts = dict(read)
    for zone in _ZONES:
        _count_legs(parts, zone)
        _name_faces(parts, zone)
    for part in ("top", "bottom", "hoops"):
        names = [name for zone in _ZONES[:3] if (name := part + zone) in parts]
        if names and names != [part]:
            parts[part] = _of_both([parts.pop(name) for name in names], hoops=part == "hoops")
    if "bars" in parts and parts.keys() & {"top", "bottom", "top_mid", "bottom_mid"}:
        cell = parts.pop("bars")
        if not has_word(cell.origin.column, "tengah|middle") or "side_bars" in parts:
            raise InputError(
                f"{cell.origin}: these bars of a beam are on no face. Add them to its top or "
                "bottom bars, as in 3D22+2D22, or head them `side bars`."
            )
        parts["side_bars"] = cell
    return parts


@lru_cache(maxsize=256)
def layers_of(text: str) -> list[tuple[int, str]]:
    """Each layer's count, and its bar, such as D22."""
    layers = (Bars.parse(layer) for layer in text.split("+"))
    return [
        (int(str(x["count"])), "DP"[x["surface"] == "plain"] + f"{_mm(x['diameter']):g}")
        for x in layers
    ]


def _mm(length: object) -> float:
    number, unit = str(length).replace(",", ".").split()
    return float(number) * (10 if unit.casefold() == "cm" else 1)


def _count_legs(parts: dict[str, Cell], zone: str) -> None:
    """Legs that have a cell of their own join their hoops. A support's serve both supports."""
    if not (legs := parts.pop(f"legs{zone}", None)):
        return
    for name in (f"hoops{each}" for each in ([zone] if zone else _ZONES[:3])):
        if hoops := parts.get(name):
            try:
                parts[name] = hoops._replace(value=with_legs(str(hoops.value), int(legs.value)))
            except InputError as error:
                raise InputError(f"{hoops.origin}: {error}") from None


def _name_faces(parts: dict[str, Cell], zone: str) -> None:
    """The tension bars are the top ones at a support, and the bottom ones in the span."""
    span = zone == "_mid"
    faces = ("bottom", "top") if span else ("top", "bottom")
    for force, face in zip(("tension", "compression"), faces, strict=True):
        if cell := parts.pop(force + zone, None):
            if other := parts.get(face + zone):
                raise InputError(f"{cell.origin}: {other.origin} has these bars too. Keep one.")
            parts[face + zone] = cell._replace(read_as="by force" if span else "")


def _of_both(cells: list[Cell], *, hoops: bool) -> Cell:
    """More hoops never harm, so the lighter ones may serve both ends. More long bars do harm."""
    if len(cells) == 1:
        return cells[0]._replace(read_as="only")
    if hoops:
        each = [Hoops.parse(str(cell.value)) for cell in cells]
        weights = [(int(str(x["legs"])), -_mm(x["spacing"])) for x in each]
        one_bar = len({(_mm(x["diameter"]), x["surface"]) for x in each}) == 1
        if one_bar and (least := tuple(map(min, zip(*weights, strict=True)))) in weights:
            cell = cells[weights.index(least)]
            return cell if len(set(weights)) == 1 else _noted(cell, "lighter")
        areas = [n * _mm(x["diameter"]) ** 2 / -s for x, (n, s) in zip(each, weights, strict=True)]
    else:
        layers = [layers_of(str(cell.value)) for cell in cells]
        if all(x == layers[0] for x in layers):
            return cells[0]
        areas = [sum(n * float(bar[1:]) ** 2 for n, bar in x) for x in layers]
    return _noted(cells[areas.index(max(areas))], "heavier")


def _noted(cell: Cell, read_as: str) -> Cell:
    return Cell(cell.value, evolve(cell.origin, note=_NOTES[read_as]), read_as)
