"""A pile's deflection and moment against depth."""

from typing import Any

import numpy as np

from kaidah import Figure, Mark, Result, Text
from kaidah_piles.springs import deflections

_DEPTH = Text("Depth below the head", "Kedalaman dari kepala tiang")
_FREE, _FIXED = Text("Free head", "Kepala bebas"), Text("Fixed head", "Kepala terjepit")
_ALLOWED = Text("Allowable", "Izin")
_SCALED = Text("The same, scaled down to Ha", "Yang sama, diskalakan ke Ha")
_SPRINGS = 60
_Curves = tuple[Any, Any, Any]


def curves(result: Result) -> list[Figure]:
    """Under the governing row or, with no load, under the one at the allowed deflection."""
    loaded, fixed = result.get("H_head") is not None, result.get("head") == "fixed"
    shapes = [_shape(result, loaded, fixed=held) for held in ((False, True) if fixed else (False,))]
    if not all(shapes):
        return []
    bent, moments = [], []
    for shape, label in zip(filter(None, shapes), (_FREE, _FIXED), strict=False):
        z, y, M = shape
        own = fixed == (label is _FIXED)
        bent.append(Mark("line", _points(z, y), "accent" if own else "plain", label=label))
        if own:
            moments += _moments(result, z, np.array(M), label, loaded)
    bent.append(_limit(z[-1], result["deflection_limit"], "mm"))
    if Ma := result.get("M_allowed"):
        moments.append(_limit(z[-1], Ma * np.sign(max(M, key=abs) or 1), "kN·m"))
    under = (
        Text("", "")
        if loaded
        else Text(", with a free head at its limit", ", saat kepala bebas mencapai batas")
    )
    return [
        Figure(Text(en + under.en, id + under.id), marks, x=(_DEPTH, "mm"), y=(Text(en, id), unit))
        for en, id, marks, unit in (
            ("Deflection", "Defleksi", bent, "mm"),
            ("Moment", "Momen", moments, "kN·m"),
        )
    ]


def _moments(result: Result, z: Any, M: Any, head: Text, loaded: bool) -> list[Mark]:
    """The moment that is judged: the first row's, and scaled to Ha if there is no load."""
    if lead := result.get("k_lead"):
        M, head = lead * M, Text(f"{head.en}, first row", f"{head.id}, baris pertama")
    share = 1 if loaded else (result.get("Ha") or result["H_limit"]) / result["H_limit"]
    if share >= 1:
        return [Mark("line", _points(z, M), "accent", label=head)]
    return [
        Mark("line", _points(z, M), label=head),
        Mark("line", _points(z, share * M), "accent", label=_SCALED),
    ]


def _points(z: Any, values: Any) -> list[tuple[float, float]]:
    return list(zip(z, values, strict=True))


def _limit(depth: float, value: float, unit: str) -> Mark:
    points = [(0, value), (depth, value)]
    return Mark("line", points, "limit", label=_ALLOWED, value=(abs(value), unit))


def _shape(result: Result, loaded: bool, *, fixed: bool) -> _Curves | None:
    if result.get("H_limit") is None or (loaded and result.get("M_max") is None):
        return None
    if result.get("method") != "p-y":
        return _on_elastic_springs(result, loaded, fixed)
    case = (("limit", "held"), ("free", "fixed"))[loaded][fixed]
    y, M = result.get(f"y_nodes_{case}"), result.get(f"M_nodes_{case}")
    return ([0, *result["z_spring"]], y, M) if y and M and None not in (*y, *M) else None


def _on_elastic_springs(result: Result, loaded: bool, fixed: bool) -> _Curves:
    """The closed forms give only peaks. These curves are of the same springs, magnified."""
    L, f = result["length"], result["p_multiplier"]
    ends = L * np.linspace(0, 1, _SPRINGS + 1) ** 2
    z, t = (ends[1:] + ends[:-1]) / 2, np.diff(ends)
    k = t * (result["k_soil"] if result["method"] == "Hetenyi" else f * result["nh"] * z)
    H, M = (result["H_head"], result["M_top"]) if loaded else (result["H_limit"], 0)
    pile = (result.get("EI_pile") or result["EI"], 0, H, M)
    soil = (z, 1e9 * k, k, 0 * z, 0 * z)  # so strong that it never yields
    arguments = [np.full((1, 1), float(x)) for x in pile] + [x.reshape(-1, 1, 1) for x in soil]
    y = np.ravel(deflections(*arguments, fixed=fixed, pushed=False)) * (
        result.get("magnifier") or 1
    )
    depths = np.append(0, z)
    return depths, y, -np.maximum(z - depths[:, None], 0) @ (k * y[1:])
