"""Worked examples of slabs and stairs whose forces the checks find."""

from typing import Any

from kaidah import Example

_MIX = {"fc": "25 MPa", "fy": "420 MPa", "cover": "20 mm"}
_OLD, _NEW = ["SNI 2847:2013", "SNI 1726:2012"], ["SNI 2847:2019", "SNI 1726:2019"]
_SEPARATE = "model-computed by a separate script"
_INDOORS = {**_MIX, "exposure": "indoors"}
_FLOOR = {**_INDOORS, "dead": "1.5 kPa", "live": "2.5 kPa"}
_STRIP = {
    "span": "3 m",
    "support": "300 mm",
    "spans": 4,
    "adjacent": "3 m",
    "position": "end",
    "edge": "integral",
    "bottom": "D10-200",
    "top": "D10-200",
}
_ONE_WAY: dict[str, Any] = {
    **_FLOOR,
    "method": "one_way",
    "h": "130 mm",
    "x": _STRIP,
    "distribution": "D10-300",
}
_US = {
    "support": "16 in",
    "spans": 3,
    "position": "end",
    "bottom": "D12-275",
    "top": "D12-275",
    "column_top": "D12-100",
}
_PLATE: dict[str, Any] = {
    "method": "direct",
    "fc": "4 ksi",
    "fy": "60 ksi",
    "cover": "20 mm",
    "exposure": "indoors",
    "SDC": "B",
    "h": "7 in",
    "unit_weight": "150 pcf",
    "dead": "20 psf",
    "live": "40 psf",
    "x": {**_US, "span": "18 ft", "adjacent": "18 ft"},
    "y": {**_US, "span": "14 ft", "adjacent": "14 ft"},
}
_BAY = {
    "support": "300 mm",
    "beam_width": "300 mm",
    "beam_depth": "500 mm",
    "bottom": "D10-200",
    "top": "D10-200",
}
_PANEL: dict[str, Any] = {
    **_INDOORS,
    "method": "coefficients",
    "h": "120 mm",
    "dead": "1.8 kPa",
    "live": "3 kPa",
    "x": {**_BAY, "span": "3 m", "X_span": 36, "X_support": 76},
    "y": {**_BAY, "span": "4.5 m", "X_span": 17, "X_support": 57},
}
_ON_BEAMS = {**_BAY, "spans": 4, "top": "D10-150", "position": "interior"}
_STAIR: dict[str, Any] = {
    **_INDOORS,
    "h": "220 mm",
    "riser": "170 mm",
    "tread": "300 mm",
    "flight": "2.7 m",
    "lower_landing": "0 m",
    "upper_landing": "1.2 m",
    "dead": "1.2 kPa",
    "live": "4.79 kPa",
    "bottom": "D13-150",
    "distribution": "D10-175",
}


def _slab(name: str, inputs: dict[str, Any], **more: Any) -> Example:
    return Example(name, "rc.slab", inputs, codes=_NEW, **more)


EXAMPLES = [
    _slab(
        "one-way end span",
        _ONE_WAY,
        values={
            "qu": "9.544 kPa",
            "Mu_bottom_x": "4.970 kNm",
            "Mu_top_x": "6.958 kNm",
            "phi_Mn_top_x": "15.01 kNm",
            "h_min": "125 mm",
        },
        source=_SEPARATE,
        verdict="pass",
    ),
    _slab("plain bars", {**_ONE_WAY, "distribution": "Ø10-300"}, fails=["deformed_bars"]),
    _slab(
        "short and heavily loaded",
        {
            **_ONE_WAY,
            "h": "200 mm",
            "live": "95 kPa",
            "distribution": "D10-200",
            "x": {"span": "1.8 m", "support": "0 mm", "position": "simple", "bottom": "D19-150"},
        },
        fails=["shear"],
    ),
    _slab(
        "balcony",
        {
            **_ONE_WAY,
            "exposure": "exposed",
            "cover": "40 mm",
            "x": {"span": "1.2 m", "position": "cantilever", "top": "D10-150"},
        },
        verdict="pass",
    ),
    _slab(
        "one-way interior span",
        {**_ONE_WAY, "x": {**_STRIP, "position": "interior"}},
        verdict="pass",
    ),
    _slab(
        "flat plate",
        _PLATE,
        values={
            "qu": "193 psf",
            "Mo_x": "93.82 kip.ft",
            "M_exterior_x": "24.39 kip.ft",
            "M_positive_x": "48.79 kip.ft",
            "M_interior_x": "65.67 kip.ft",
            "M_column_positive_x": "29.27 kip.ft",
            "M_column_interior_x": "49.25 kip.ft",
            "h_min": "6.67 in",
            "Vu_interior": "48.00 kip",
            "phi_Vp_interior": "94.92 kip",
        },
        source="StructurePoint's flat plate to ACI 318-14, as in github.com/natashahirt/menegroth",
        tolerance=0.01,
        verdict="pass",
    ),
    _slab(
        "flat plate in a swaying building",
        {**_PLATE, "SDC": "D", "drift_ratio": 0.012},
        # 0.035 - (1.2 x 107.5 + 40) psf x 248.8 ft² / (20 x 94.92 kip)
        values={"drift_limit_interior": 0.01285},
        source=_SEPARATE,
        tolerance=0.02,
        verdict="pass",
    ),
    _slab(
        "flat plate that drifts a little",
        {**_PLATE, "SDC": None, "drift_ratio": 0.004},
        verdict="pass",
    ),
    _slab(
        "panel on beams",
        _PANEL,
        values={
            "qu": "10.416 kPa",
            "Mu_bottom_x": "3.375 kNm",
            "Mu_bottom_y": "1.594 kNm",
            "Mu_top_x": "7.125 kNm",
            "Mu_top_y": "5.343 kNm",
        },
        source="M. Noer Ilham (2010)",
        verdict="pass",
    ),
    _slab(
        "direct design with beams",
        {
            **_FLOOR,
            "method": "direct",
            "h": "130 mm",
            "x": {**_ON_BEAMS, "span": "4 m", "adjacent": "4.5 m"},
            "y": {**_ON_BEAMS, "span": "5 m", "adjacent": "5 m"},
        },
        verdict="pass",
    ),
    Example(
        "flight and landing",
        "rc.stair",
        _STAIR,
        codes=_NEW,
        values={"wu_flight": "18.835 kN/m", "Mu": "34.60 kNm", "Vu": "36.10 kN"},
        source=_SEPARATE,
        verdict="pass",
    ),
    Example(
        "built-in flight",
        "rc.stair",
        {**_STAIR, "ends": "continuous", "top": "D13-150", "lower_landing": "0.8 m"},
        codes=_OLD,
        verdict="pass",
    ),
    Example(
        "plain bars across",
        "rc.stair",
        {**_STAIR, "distribution": "Ø10-175"},
        codes=_NEW,
        fails=["deformed_bars"],
    ),
    Example(
        "a short flight under plant",
        "rc.stair",
        {**_STAIR, "flight": "0.9 m", "upper_landing": "0 m", "live": "180 kPa"},
        codes=_NEW,
        fails=["shear"],
    ),
]

# Limit states that fail alone only in unusual members.
_SQUARE = {**_PLATE["x"], "support": "12 in", "bottom": "D12-200", "column_top": "D12-160"}
_FINE = {"diameter": "6 mm", "spacing": "28 mm"}
_ALONE: list[tuple[str, str, dict[str, Any]]] = [
    ("rc.slab", "transfer", {**_PLATE, "fc": "68 MPa", "x": _SQUARE, "y": _SQUARE}),
    ("rc.slab", "drift", {**_PLATE, "SDC": "D", "drift_ratio": 0.015}),
    ("rc.slab", "shrinkage_spacing", {**_ONE_WAY, "distribution": "D13-475"}),
    ("rc.stair", "strain", {**_STAIR, "bottom": "D25-100"}),
    ("rc.stair", "spacing", {**_STAIR, "bottom": "D19-350"}),
    ("rc.slab", "clear_spacing", {**_ONE_WAY, "x": {**_STRIP, "bottom": _FINE}}),
    ("rc.stair", "clear_spacing", {**_STAIR, "bottom": _FINE}),
    ("rc.stair", "shrinkage_spacing", {**_STAIR, "distribution": "D16-475"}),
]
EXAMPLES += [
    Example(f"{limit} alone", kind, inputs, codes=_NEW, fails=[limit])
    for kind, limit, inputs in _ALONE
]
