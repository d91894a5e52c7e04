"""Worked examples of strip footings, settlement, basement floors and flotation."""

from functools import partial
from typing import Any

from kaidah import Example

_OLD, _NEW = ["SNI 2847:2013"], ["SNI 2847:2019"]
_example = partial(Example, codes=_NEW, source="model-computed by a separate script")
_MIX = {"fc": "25 MPa", "fy": "420 MPa", "cover": "50 mm", "exposure": "exposed"}
_STRIP: dict[str, Any] = {
    **_MIX,
    "B": "1.6 m",
    "h": "300 mm",
    "wall": "200 mm",
    "wall_material": "masonry",
    "centred": True,
    "bars": "D13-150",
    "distribution": "D13-200",
    "hooked": False,
    "soil_cover": "1 m",
    "soil_weight": "18 kN/m3",
    "q_allowable": "200 kPa",
    "friction": 0.4,
    "service": [{"P": "150 kN/m", "M": "-12 kNm/m", "V": "8 kN/m"}],
    "Pu": "210 kN/m",
    "Mu": "-17 kNm/m",
    "Vu": "11 kN/m",
}
_FLOOR: dict[str, Any] = {
    **_MIX,
    "system": "beams",
    "h": "300 mm",
    "span": "6 m",
    "cross_span": "5 m",
    "support": "one_end",
    "even_spans": True,
    "water_height": "2.5 m",
    "dead": "1 kPa",
    "live": "4 kPa",
    "top": "D16-150",
    "bottom": "D16-125",
}
_AFLOAT: dict[str, Any] = {
    "water_height": "4 m",
    "building": {"area": "1200 m2", "weight": "78000 kN", "piles": 0},
    "bay": {"area": "64 m2", "weight": "1500 kN", "piles": 4},
    "Ta": "400 kN",
}
_CLAY = {"soil": "clay", "unit_weight": "18 kN/m3", "Es": "20 MPa", "e0": 0.9, "Cc": 0.25}
_PAD: dict[str, Any] = {
    "B": "2 m",
    "L": "3 m",
    "depth": "1.5 m",
    "P": "800 kN",
    "water_table": "2 m",
    "layers": [
        {"depth": "4 m", "soil": "sand", "unit_weight": "19 kN/m3", "Es": "30 MPa"},
        {"depth": "11 m", **_CLAY, "Cr": 0.03, "OCR": 1.4},
    ],
    "allowable_settlement": "50 mm",
    "neighbour": {"settlement": "20 mm", "distance": "6 m"},
}

EXAMPLES = [
    _example(
        "under masonry",
        "rc.strip_footing",
        _STRIP,
        values={"q_max": ["150.4 kPa"], "Mu_face": "46.11 kNm", "Vu_face": "82.95 kN"},
        verdict="pass",
    ),
    _example(
        "under a concrete wall",
        "rc.strip_footing",
        {
            **_STRIP,
            "B": "10 ft",
            "h": "20 in",
            "wall": "12 in",
            "wall_material": "concrete",
            "fc": "3000 psi",
            "fy": "60 ksi",
            "cover": "3.06 in",
            "bars": "D22.2-254",
            "service": [{"P": "35 kip/ft", "M": "0 kNm/m", "V": "0 kN/m"}],
            "Pu": "48 kip/ft",
            "Mu": "0 kNm/m",
            "Vu": "0 kN/m",
        },
        codes=_OLD,
        values={"Mu_face": "159.4 kip.ft", "Vu_face": "49.21 kip"},  # 48.6 and 15.0 on a foot
        source="McCormac and Brown, Design of Reinforced Concrete, 9th edition, example 12.1",
    ),
    _example(
        "an edge panel",
        "rc.basement_floor",
        _FLOOR,
        values={"Mu_top": "48.85 kNm", "Mu_bottom": "59.71 kNm", "Vu": "91.6 kN"},
        verdict="pass",
    ),
    _example(
        "a lift pit",
        "rc.basement_floor",
        {**_FLOOR, "support": "simple", "span": "2.5 m", "cross_span": None},
        codes=_OLD,
        values={"Mu_top": "24.89 kNm", "Mu_bottom": "16.59 kNm", "Vu": "39.83 kN"},
        verdict="pass",
    ),
    _example(
        "a podium on piles",
        "soil.flotation",
        _AFLOAT,
        values={"ratio:building": 0.9055, "ratio:bay": 0.9659},
        verdict="pass",
    ),
    _example(
        "a lower factor",
        "soil.flotation",
        {**_AFLOAT, "safety_factor": 1.3, "Ta": "300 kN"},
        values={"ratio:building": 0.7848, "ratio:bay": 1.067},
        fails=["bay"],
    ),
    _example(
        "sand over stiff clay",
        "footing.settlement",
        _PAD,
        values={"immediate": "12.37 mm", "consolidation": "12.96 mm"},
        verdict="pass",
    ),
    _example(
        "fill on soft clay",
        "footing.settlement",
        {
            **_PAD,
            "layers": [
                {"depth": "6 m", **_CLAY},
                {"depth": "8 m", "soil": "rock", "unit_weight": "23 kN/m3"},
            ],
            "surcharge": "10 kPa",
            "neighbour": None,
        },
        values={"immediate": "16.41 mm", "consolidation": "232 mm"},
        fails=["settlement"],
    ),
]

# Limit states that fail alone only in unusual members.
_FINE = {"diameter": "6 mm", "spacing": "28 mm"}
_HEAVY = {"Pu": "600 kN/m", "q_allowable": "400 kPa", "bars": "D16-100"}
_ALONE: list[tuple[str, str, dict[str, Any]]] = [
    ("rc.strip_footing", "clear_spacing", {**_STRIP, "bars": _FINE}),
    ("rc.strip_footing", "shear", {**_STRIP, **_HEAVY}),
    ("rc.strip_footing", "anchorage", {**_STRIP, "bars": "D25-200"}),
    ("rc.strip_footing", "distribution_spacing", {**_STRIP, "distribution": "D19-475"}),
    ("rc.strip_footing", "bar_grade", {**_STRIP, "fy": "560 MPa", "bars": "D13-125"}),
    ("rc.strip_footing", "deformed_bars", {**_STRIP, "bars": "Ø13-150"}),
    (
        "rc.basement_floor",
        "thickness",
        {**_FLOOR, "span": "8 m", "cross_span": "8 m", "water_height": "1 m"},
    ),
    ("rc.basement_floor", "clear_spacing", {**_FLOOR, "top": _FINE}),
    ("rc.basement_floor", "deformed_bars", {**_FLOOR, "top": "Ø16-150"}),
]
EXAMPLES += [
    Example(f"{limit} alone", kind, inputs, codes=_NEW, fails=[limit])
    for kind, limit, inputs in _ALONE
]
