"""What a limit state that fails says about the next bars to try.

A lesson only steers the search, mostly by scaling what was tried by the ratio. The checks judge.
"""

from collections.abc import Iterator, Mapping
from math import ceil, inf
from typing import Any, NamedTuple

import numpy as np

from kaidah import Result
from kaidah_csi.design.needs import FACES, SIZES, Needs

_STEP = 1.02  # the least by which anything grows
_NEAR, _AMPLE = 1.25, 0.04  # a ratio, and a share of steel
_SPAN, _SUPPORT = 2, 1  # as `rc.beam` numbers its zones
_CLOSE_HOOPS = Needs(hoop_size=13, spacing=100)
"""They shorten the length that a beam's bars need in compression."""
_ABSENT = (
    "skin_bars",
    "torsion_bars",
    "crossties",
    "boundary_height",
    "flexure_negative",
    "flexure_positive",
)
"""These may be incomplete for want of some bars."""
_STEEP = ("flexure", "flexure_across", "sliding", "out_of_plane")
"""Near the axial strength, their ratios rise much faster than the steel that they need."""
_OF_HOOPS = ("hoops", "hoops_axial", "ties", "ties_across", "confinement")
_OF_HELD_BARS = ("bar_support", "held_spacing", "hx", "every_bar")


class Fault(NamedTuple):
    """A limit state that does not hold, and the factor by which to strengthen the member."""

    name: str
    limit: Any
    factor: float


def faults(result: Result, tries: dict[tuple[str, str], int]) -> Iterator[Fault]:
    """The factor grows with the `tries` at a limit state, so that a hopeless search ends soon."""
    for name, limit in result.limits.items():
        absent = limit.verdict == "incomplete" and name in _ABSENT
        skew = name == "shear" and result.verdict == "out_of_scope" and result.type == "rc.column"
        slender = _at_worst(result, limit)
        if not limit.advisory and (
            limit.verdict == "fail" or absent or slender or (skew and (limit.ratio or 0) > 0.75)
        ):
            before = tries[result.id, name] = tries.get((result.id, name), -1) + 1
            haste = 1 + 0.03 * max(before - 1, 0) ** 2
            most = 1.6 if name in _STEEP and result.type in ("rc.column", "rc.wall") else 20
            yield Fault(name, limit, min(max(limit.ratio or slender, _STEP), most) * haste)


def _at_worst(result: Result, limit: Any) -> float:
    """A column's ratio at the worst `K` or end moments, if more bars may settle it; or 0."""
    doubtful = limit.verdict == "incomplete" and limit.name in ("flexure", "second_order")
    if not (doubtful and result.type == "rc.column" and limit.demand and limit.capacity):
        return 0
    ratio = float(limit.demand / limit.capacity)
    near = 1 < ratio <= _NEAR and result.get("rho") < _AMPLE and result.get("Q") is not None
    return ratio * near


def member_lesson(result: Result, fault: Fault, tried: Needs) -> Needs:
    """What a beam or a column needs beyond what was `tried`; nothing if no bars would help."""
    name, limit, factor = fault
    found: Mapping[str, float] = {}
    if name in ("shear", "capacity_shear"):
        zone = "hoops_mid" if _in_middle(result, limit, tried) else "hoops"
        found = {zone: getattr(tried, zone) * factor}
    elif name == "minimum_stirrups":
        found = {"hoops_mid": tried.hoops_mid * factor}
    elif name in ("hoop_spacing_mid", "stirrup_spacing", "tie_spacing", "torsion_spacing"):
        found = spacing_lesson(limit.capacity or tried.spacing_mid / factor, tried, "_mid")
    elif name == "hoop_spacing":
        found = spacing_lesson(limit.capacity or tried.spacing / factor, tried, "")
    elif name == "tie_size":
        found = {"hoop_size": tried.hoop_size + 1}
    elif name == "bar_spacing":
        found = {"clear": max(limit.demand or 0, tried.clear + 2)}
    elif name == "maximum_steel":
        found = {"most": tried.most / (limit.ratio or _STEP)}
    elif result.type == "rc.beam":
        found = _of_beam(result, fault, tried)
    else:
        return column_lesson(fault, tried)
    return Needs(**found)


def spacing_lesson(most: float, tried: Needs, zone: str) -> dict[str, float]:
    """A limit of so many bar diameters does not bind thicker bars."""
    if most % tried.size == 0 and most >= 6 * tried.size:
        return {f"pitch{zone}": most / tried.size}
    return {f"spacing{zone}": most}


def _in_middle(result: Result, limit: Any, tried: Needs) -> bool:
    """Whether the strength that falls short is that of the hoops beyond the ends."""

    def among(name: str) -> bool:
        known = result.get(name) is not None
        return known and bool(np.isclose(result.rows(name), limit.capacity or 0).any())

    if tried.hoops_mid >= tried.hoops:
        return False
    if result.type == "rc.beam":
        return among("mid.phi_Vn")
    return not (among("phi_Vn_x") or among("phi_Vn_y"))


def _of_beam(result: Result, fault: Fault, tried: Needs) -> Mapping[str, float]:
    name, limit, factor = fault
    areas = [getattr(tried, face) for face in FACES]
    if name.startswith("flexure"):
        return _flexure(result, fault, tried)
    if name in ("minimum_steel", "continuous_steel", "span_strength"):
        return dict.fromkeys(FACES, min(areas) * factor)
    if name == "ductility":  # bars in compression raise the strain
        return dict.fromkeys(FACES, min(min(areas) * 1.25, max(areas)))
    if name == "anchorage":  # a hook is so many diameters long
        size = tried.size / (limit.ratio or inf)
        return {"size": size} if size >= SIZES[0] else {}
    lessons: dict[str, Mapping[str, float]] = {
        "face_strength": {"bottom": tried.bottom * factor},
        "crack_control": {"outer": tried.outer + 1},
        "bar_support": {"legs": tried.legs + 1},
        "tie_legs": {"legs": tried.legs + 1, "hoops_mid": tried.hoops_mid * _STEP},
        "skin_bars": {"skin": limit.capacity or 250},
        "torsion_hoops": {"leg": tried.leg * factor},
        "torsion_bars": {"torsion": limit.demand or 0},
        "torsion_bar_count": {"torsion_count": ceil(limit.demand or 0)},
        "torsion_bar_size": {"torsion_size": limit.demand or 0},
    }
    return lessons.get(name, {})


def _flexure(result: Result, fault: Fault, tried: Needs) -> dict[str, float]:
    """The supports and the span each grow by their own worst moment."""
    sense = fault.name.removeprefix("flexure_")
    face, sign = ("top", -1) if sense == "negative" else ("bottom", 1)
    zones = {face: f"phi_Mn_{sense}", f"{face}_mid": f"phi_Mn_mid_{sense}"}
    strengths = {name: result.get(output) for name, output in zones.items()}
    if fault.limit.verdict != "fail":  # the export may not tell where its load rows act
        return dict.fromkeys(zones, max(getattr(tried, name) for name in zones))
    if not all(strengths.values()) or result.get("zone") is None:
        name = "top" if face == "top" else "bottom_mid"  # the zone that never has fewer bars
        return {name: getattr(tried, name) * fault.factor}
    moments, places = sign * result.rows("Mu"), result.rows("zone")
    ratios = {
        name: float(moments[places != other].max(initial=0)) / strengths[name]
        for name, other in zip(zones, (_SPAN, _SUPPORT), strict=True)
    }
    # An axial force adds to the moments, so the worst zone grows by the check's own ratio.
    ratios[max(ratios, key=ratios.__getitem__)] = fault.factor
    return {name: getattr(tried, name) * ratio for name, ratio in ratios.items() if ratio > 1}


def column_lesson(fault: Fault, tried: Needs) -> Needs:
    """What a column needs, by its own check or by that of the joint at its head."""
    name, limit, factor = fault
    if name in ("tension", "minimum_steel"):
        return Needs(bars=tried.bars * factor)
    if name in ("compression", "flexure", "second_order", "strong_column"):
        return Needs(bars=tried.bars * factor**1.2)  # the concrete's share does not grow
    if name in _OF_HOOPS:
        return Needs(hoops=tried.hoops * factor)
    if name in _OF_HELD_BARS:
        return Needs(held=tried.held - 1) if tried.held > 1 else Needs()
    if name == "spacing":
        return Needs(**spacing_lesson(limit.capacity or tried.spacing / factor, tried, ""))
    if name == "bar_count":
        return Needs(outer=tried.outer + 1)
    return _CLOSE_HOOPS if name == "anchorage_compression" else Needs()
