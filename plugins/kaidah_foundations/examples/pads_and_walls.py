"""Worked examples of basement walls, tie beams and pad footings."""

from typing import Any

from kaidah import Example

_MIX = {"fc": "25 MPa", "fy": "420 MPa", "cover": "20 mm"}
_OLD, _NEW = ["SNI 2847:2013", "SNI 1726:2012"], ["SNI 2847:2019", "SNI 1726:2019"]
_SEPARATE = "model-computed by a separate script"
_WALL: dict[str, Any] = {
    **_MIX,
    "cover": "50 mm",
    "exposure": "exposed",
    "h": "300 mm",
    "height": "3.5 m",
    "top": "propped",
    "soil_weight": "19 kN/m3",
    "friction_angle": "30 deg",
    "level_backfill": True,
    "water_height": "2 m",
    "surcharge": "10 kPa",
    "earthquake": "8 kPa",
    "axial": "100 kN/m",
    "soil_face": "D16-150",
    "inner_face": "D16-200",
    "horizontal": "D13-250",
}
_TIE: dict[str, Any] = {
    **_MIX,
    "cover": "50 mm",
    "exposure": "exposed",
    "fyt": "280 MPa",
    "b": "350 mm",
    "h": "600 mm",
    "clear_span": "5.4 m",
    "column_load": "2500 kN",
    "SDS": 0.8,
    "support": "both_ends",
    "dead": "10 kN/m",
    "live": "0 kN/m",
    "top": "4D19",
    "bottom": "3D19",
    "hoops": "D10-150",
}
_PAD: dict[str, Any] = {
    **_MIX,
    "cover": "75 mm",
    "exposure": "cast_on_soil",
    "hooked": False,
    "B": "2.2 m",
    "L": "2.8 m",
    "h": "550 mm",
    "column_b": "400 mm",
    "column_h": "500 mm",
    "bars_x": "D16-150",
    "bars_y": "D16-150",
    "soil_cover": "1 m",
    "soil_weight": "18 kN/m3",
    "q_allowable": "250 kPa",
    "friction": 0.4,
    "service": [{"P": "950 kN", "Mx": "100 kNm", "Vx": "20 kN"}],
    "Pu": "1300 kN",
    "Mux": "-150 kNm",
}
_RELIEVED = {"service": [{"P": "500 kN", "Mx": "100 kNm", "My": "120 kNm", "Vx": "20 kN"}]}

EXAMPLES = [
    Example(
        "propped, with water",
        "rc.basement_wall",
        _WALL,
        codes=_NEW,
        values={"Mu_base": "74.44 kNm", "Vu": "124.04 kN", "R_top": "62.02 kN"},
        source=f"{_SEPARATE}, by numerical integration",
        verdict="pass",
    ),
    Example(
        "cantilever",
        "rc.basement_wall",
        {**_WALL, "top": "free", "pressure": "active", "height": "2.5 m", "K": 0.36},
        codes=_OLD,
        verdict="pass",
    ),
    Example(
        "plain horizontal bars",
        "rc.basement_wall",
        {**_WALL, "horizontal": "Ø12-200"},
        codes=_NEW,
        fails=["deformed_bars"],
    ),
    Example(
        "under a wall",
        "rc.tie_beam",
        _TIE,
        codes=_NEW,
        values={"Tu": "200 kN", "Mu_top": "61.40 kNm", "Mu_bottom": "43.86 kNm", "Vu": "65.38 kN"},
        source=_SEPARATE,
        verdict="pass",
    ),
    Example(
        "held at one end",
        "rc.tie_beam",
        {**_TIE, "support": "one_end"},
        codes=_NEW,
        values={"Mu_top": "68.22 kNm", "Mu_bottom": "55.82 kNm"},
        source=_SEPARATE,
        verdict="pass",
    ),
    Example(
        "a tenth of the column",
        "rc.tie_beam",
        {
            **_TIE,
            "share": 0.1,
            "end_moment": "15 kNm",
            "special_frame": False,
            "exposure": "indoors",
        },
        codes=_OLD,
        verdict="pass",
    ),
    Example(
        "plain main bars",
        "rc.tie_beam",
        {**_TIE, "top": "4Ø19"},
        codes=_NEW,
        fails=["deformed_bars"],
    ),
    Example(
        "pad with a moment",
        "rc.footing",
        _PAD,
        codes=_NEW,
        values={"Mu_x": "95.73 kNm", "Mu_y": "164.6 kNm"},
        source=_SEPARATE,
        verdict="pass",
    ),
    Example(
        "square pad",
        "rc.footing",
        {
            **_PAD,
            "B": "9 ft",
            "L": "9 ft",
            "h": "24 in",
            "column_b": "16 in",
            "column_h": "16 in",
            "fc": "3000 psi",
            "fy": "60 ksi",
            "cover": "3.5 in",
            "Pu": "496 kip",
            "Mux": "0 kNm",
            "bars_x": "D25.4-305",
            "bars_y": "D25.4-305",
            "service": [{"P": "360 kip"}],
        },
        codes=_OLD,
        values={"Vu_punching": "442.09 kip", "Mu_x": "147.3 kip.ft"},  # 404 kip.ft on 9 ft
        source="McCormac and Brown, Design of Reinforced Concrete, 9th edition, example 12.2",
    ),
    Example(
        "lifting pad",
        "rc.footing",
        {**_PAD, "hooked": True, "Pu": "600 kN", "Muy": "260 kNm", "Vux": "40 kN", **_RELIEVED},
        codes=_OLD,
        verdict="pass",
    ),
    Example(
        "lifting corner",
        "rc.footing",
        {**_PAD, "Pu": "600 kN", "Mux": "220 kNm", "Muy": "200 kNm", **_RELIEVED},
        codes=_NEW,
        verdict="pass",
    ),
    Example(
        "plain bars in a pad",
        "rc.footing",
        {**_PAD, "bars_x": "Ø16-150"},
        codes=_NEW,
        fails=["deformed_bars"],
    ),
]

# Limit states that fail alone only in unusual members.
# Limit states that fail alone only in unusual members.
_LIGHT = {"height": "2 m", "water_height": "0 m", "h": "200 mm"}
_THICK = {"h": "900 mm", "B": "4.5 m", "L": "4.5 m", "hooked": True}
_SMALL = {"B": "1.2 m", "L": "1.2 m", "Pu": "80 kN", "Mux": "0 kNm", "service": [{"P": "60 kN"}]}
_NARROW = {"B": "1.1 m", "L": "4 m", "hooked": True, "bars_x": "D13-100", "bars_y": "D25-100"}
_LONG = {"b": "450 mm", "h": "500 mm", "clear_span": "11 m", "dead": "0 kN/m", "top": "5D19"}
_LONG |= {"bottom": "5D19"}
_POST = {"column_b": "150 mm", "column_h": "150 mm", "Pu": "700 kN", "Mux": "0 kNm"}
_FINE = {"diameter": "6 mm", "spacing": "28 mm"}
_ALONE: list[tuple[str, str, dict[str, Any]]] = [
    ("rc.tie_beam", "depth", {**_TIE, **_LONG, "support": "one_end"}),
    ("rc.tie_beam", "tie_size", {**_TIE, "hoops": "D8-150"}),
    ("rc.tie_beam", "crack_control", {**_TIE, "b": "450 mm", "bottom": "2D25"}),
    (
        "rc.footing",
        "factored_sliding",
        {**_PAD, "Pu": "450 kN", "Mux": "0 kNm", "Vuy": "330 kN", "service": [{"P": "350 kN"}]},
    ),
    ("rc.basement_wall", "clear_spacing", {**_WALL, "soil_face": _FINE}),
    ("rc.basement_wall", "thickness", {**_WALL, **_LIGHT, "h": "180 mm"}),
    ("rc.basement_wall", "horizontal_spacing", {**_WALL, "horizontal": "D16-475"}),
    (
        "rc.basement_wall",
        "bar_grade",
        {**_WALL, "fy": "560 MPa", "soil_face": "D13-100", "inner_face": "D13-100"},
    ),
    ("rc.footing", "spacing", {**_PAD, **_THICK, "bars_x": "D36-500", "bars_y": "D25-200"}),
    ("rc.footing", "bearing", {**_PAD, **_POST}),
    ("rc.footing", "clear_spacing", {**_PAD, "bars_x": _FINE}),
    ("rc.footing", "shear", {**_PAD, **_NARROW, "q_allowable": "400 kPa"}),
    (
        "rc.footing",
        "depth",
        {**_PAD, **_SMALL, "h": "230 mm", "hooked": True, "bars_x": "D10-150", "bars_y": "D10-150"},
    ),
    (
        "rc.tie_beam",
        "shear",
        {**_TIE, "clear_span": "2.5 m", "dead": "150 kN/m", "top": "4D22", "bottom": "4D19"},
    ),
    (
        "rc.tie_beam",
        "strain",
        {
            **_TIE,
            "top": "3D36",
            "hoops": "D13-150",
            "h": "400 mm",
            "fc": "21 MPa",
            "bottom": "3D25",
        },
    ),
]
EXAMPLES += [
    Example(f"{limit} alone", kind, inputs, codes=_NEW, fails=[limit])
    for kind, limit, inputs in _ALONE
]
