"""The piles in plan with their loads, and one pile's capacity against its depth."""

from itertools import count, takewhile
from typing import Any

import numpy as np

from kaidah import Figure, InputError, Mark, Record, Result, Text, run_many
from kaidah.services import inputs_of
from kaidah_materials import Layer, Reading
from kaidah_materials.marks import dimension, rectangle
from kaidah_piles.checks.single.check import SinglePile

_LOADED = Text("Pile loads in the governing combination", "Beban tiang pada kombinasi penentu")
_NUMBERED = Text("The cap, and the piles' numbers", "Denah pile cap dan nomor tiang")
_DEPTHS = 120
_CURVES: dict[str, tuple[Text, Any]] = {
    "Qp": (Text("Tip, ultimate", "Ujung, ultimit"), "faint"),
    "Qs": (Text("Shaft, ultimate", "Selimut, ultimit"), "plain"),
    "Qa_soil": (Text("Allowable, by the soil", "Izin tanah"), "accent"),
}


def plan(result: Result) -> list[Figure]:
    """Each pile with its load in the governing row; the most loaded stands out.

    A cap's lines leave no room for the loads, so its piles have their numbers in the table.
    """
    xs, ys, D = result.get("x"), result.get("y"), result.get("D")
    if not (xs and ys and D):
        return []
    loads = result.get("P_piles") or [None] * len(xs)
    worst = max((abs(load) for load in loads if load is not None), default=None)
    cap = _cap(result, xs, ys)
    marks = [*cap] or _extent(xs, ys, D)
    square = result.get("side") or result.get("pile.shape") == "square"
    for number, (x, y, load) in enumerate(zip(xs, ys, loads, strict=True), 1):
        style: Any = "accent" if load is not None and abs(load) == worst else "plain"
        value = None if load is None or cap else (load, "N")
        told: dict[str, Any] = {"value": value, "label": str(number) if cap else ""}
        if square:
            marks.append(Mark("polygon", rectangle((x, y), D, D).points, style, **told))
        else:
            marks.append(Mark("circle", [(x, y)], style, radius=D / 2, **told))
    gap = 0.6 * D if cap else 0.0  # a pile under the column keeps room for its number
    for name, ends in (("x", [(gap, 0.0), (gap + D, 0.0)]), ("y", [(0.0, gap), (0.0, gap + D)])):
        marks.append(Mark("arrow", ends, "faint", label=name))
    return [Figure(_NUMBERED if cap else _LOADED, marks)]


def _cap(result: Result, xs: list[float], ys: list[float]) -> list[Mark]:
    Lx, Ly, b, h = map(result.get, ("L_x", "L_y", "column.b", "column.h"))
    if not (Lx and Ly and b and h):
        return []
    x, y, gap = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2, max(Lx, Ly) / 10
    marks = [rectangle((x, y), Lx, Ly, "plain"), rectangle((0, 0), b, h, "faint")]
    if d := result.get("d"):
        marks.append(rectangle((0, 0), min(b + d, Lx), min(h + d, Ly), "limit"))
    below, beside = y - Ly / 2 - gap, x + Lx / 2 + gap
    marks.append(dimension((x - Lx / 2, below), (x + Lx / 2, below), "Lx"))
    return [*marks, dimension((beside, y - Ly / 2), (beside, y + Ly / 2), "Ly")]


def _extent(xs: list[float], ys: list[float], D: float) -> list[Mark]:
    """The distances between the outer piles' centres."""
    above, beside = max(ys) + D, max(xs) + 1.5 * D
    marks = [dimension((min(xs), above), (max(xs), above))] if max(xs) > min(xs) else []
    if max(ys) > min(ys):
        marks.append(dimension((beside, min(ys)), (beside, max(ys))))
    return marks


def _written(result: Result, record: type[Record], prefix: str = "") -> dict[str, Any]:
    """The simple inputs of a record, as they would be given again."""
    found: dict[str, Any] = {}
    for name, each in inputs_of(record).items():
        if each.form in ("quantity", "choice", "flag") and not each.load:
            value = result.get(prefix + name)
            if value is not None:
                unit = each.of.unit if each.form == "quantity" else ""
                found[name] = (value, unit) if unit else value
    return found


def _listed(result: Result, name: str, record: type[Record]) -> list[dict[str, Any]]:
    return list(takewhile(bool, (_written(result, record, f"{name}[{i}].") for i in count(1))))


def profile(result: Result) -> list[Figure]:
    """The same check at every length that its log allows."""
    bases, head = result.get("z_base"), result.get("head_depth")
    if not bases or None in bases or bases[-1] <= head:
        return []
    inputs = _written(result, SinglePile)
    if pile := _written(result, inputs_of(SinglePile)["pile"].of, "pile."):
        inputs["pile"] = pile
    name, record = ("sondir", Reading) if inputs["method"] == "sondir" else ("layers", Layer)
    inputs[name] = _listed(result, name, record)
    if inputs["method"] == "sondir" and (layers := _listed(result, "layers", Layer)):
        inputs["layers"] = layers
    factors = (result.get(f"FS[{i}]") for i in count(1))
    if FS := list(takewhile(lambda each: each is not None, factors)):
        inputs["FS"] = FS
    lengths = np.linspace(0, bases[-1] - head, _DEPTHS + 1)[1:]
    inputs["length"] = lengths, "mm"
    try:
        runs = run_many(result.type, codes=result.codes, **inputs)
    except InputError:  # the result came from editions that are not installed
        return []
    marks = []
    for key, (label, style) in _CURVES.items():
        pairs = zip(head + lengths, runs.array(key), strict=True)
        if points := [(depth, Q) for depth, Q in pairs if np.isfinite(Q)]:
            marks.append(Mark("line", points, style, label=label))
    if Qa := result.get("Qa"):
        point = [(result["z_tip"], Qa)]
        marks.append(Mark("points", point, "limit", label="Qa", value=(Qa, "N")))
    title = Text("Capacity against depth", "Daya dukung terhadap kedalaman")
    x, y = Text("Depth of the tip", "Kedalaman ujung"), Text("Capacity", "Daya dukung")
    return [Figure(title, marks, x=(x, "mm"), y=(y, "N"))] if marks else []
