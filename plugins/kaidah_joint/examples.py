"""Worked examples of joints."""

from typing import Any

from kaidah import Example

_OLD, _NEW = ["SNI 2847:2013"], ["SNI 2847:2019"]
_SEPARATE = "model-computed by a separate implementation"
_BEAM = {
    "b": "350 mm",
    "h": "550 mm",
    "d": "486 mm",
    "top": "6D22",
    "bottom": "3D22",
    "slab_bars": "0 mm2",
}
_COLUMN = {
    "b": "600 mm",
    "h": "600 mm",
    "height": "3.6 m",
    "bars": "16D25",
    "hx": "117.25 mm",
    "nl": 16,
    "P_max": "3400 kN",
    "Mn_x": "900 kNm",
    "Mn_above": "900 kNm",
}
_HOTEL: dict[str, Any] = {
    "frame": "SRPMK",
    "fc": "30 MPa",
    "fy": "420 MPa",
    "fyt": "280 MPa",
    "cover": "40 mm",
    "column": _COLUMN,
    "beams": [_BEAM, _BEAM],
    "transverse_beams": ["300 mm", "250 mm"],
    "transverse_depth": "550 mm",
    "roof": False,
    "hoops": "5D13-100",
    "cross_legs": 5,
}
_DEEP = {
    "b": "350 mm",
    "h": "700 mm",
    "d": "620 mm",
    "top": "5D22",
    "bottom": "4D22",
    "slab_bars": "0 mm2",
}
_HOSPITAL: dict[str, Any] = {
    **_HOTEL,
    "frame": "SRPMM",
    "fy": "400 MPa",
    "column": {"b": "500 mm", "h": "700 mm", "height": "4.5 m", "bars": "12D22"},
    "beams": [_DEEP, _DEEP],
    "transverse_beams": ["350 mm"],
    "hoops": "2D10-125",
    "cross_legs": 2,
}
# The book's areas of 4.36 and 2.24 in2, as four bars each; the height gives its column shear.
_BOOK = {
    "b": "24 in",
    "h": "24 in",
    "d": "21.5 in",
    "top": {"count": 4, "diameter": "1.178 in"},
    "bottom": {"count": 4, "diameter": "0.8444 in"},
}

EXAMPLES = [
    Example(
        "interior, hotel in Kulon Progo",
        "rc.joint",
        _HOTEL,
        codes=_NEW,
        values={"Vj": "1581.54 kN", "Aj": "360000 mm2", "gamma": 1.0, "phi_Vn": "1676.03 kN"},
        source=_SEPARATE,
        verdict="pass",
    ),
    Example(
        "the report's hoops",
        "rc.joint",
        {**_HOTEL, "hoops": "3D13-100", "column": {**_COLUMN, "hx": "234.5 mm", "nl": 12}},
        codes=_OLD,
        fails=["hoops"],
    ),
    Example(
        "exterior, hotel in Kulon Progo",
        "rc.joint",
        {**_HOTEL, "beams": [_BEAM], "anchorage": "hooked"},
        codes=_NEW,
        values={"Vj": "1058.08 kN"},
        source=_SEPARATE,
        verdict="pass",
    ),
    Example(
        "Wight and MacGregor, example 19-3",
        "rc.joint",
        {
            **_HOTEL,
            "fc": "4 ksi",
            "fy": "60 ksi",
            "column": {"b": "24 in", "h": "24 in", "height": "120.6 in"},
            "beams": [_BOOK, _BOOK],
            "transverse_beams": ["24 in"] * 2,
            "transverse_depth": "24 in",
        },
        codes=_NEW,
        values={"Vj": "413 kip", "Aj": "576 in2"},
        source="Wight and MacGregor, 7th edition, as in github.com/albertp16/concretedesignpy",
    ),
    Example(
        "eccentric corner at the roof",
        "rc.joint",
        {
            **_HOTEL,
            "roof": True,
            "beams": [{**_BEAM, "top": "3D19", "bottom": "2D19", "offset": "-100 mm"}],
            "anchorage": "straight",
            "transverse_beams": ["500 mm"],
        },
        codes=_OLD,
        fails=["anchorage"],
    ),
    Example(
        "a deep beam on a thin column",
        "rc.joint",
        {
            **_HOTEL,
            "beams": [{**_BEAM, "h": "1300 mm", "d": "1230 mm", "top": "3D22"}],
            "anchorage": "hooked",
        },
        codes=_NEW,
        fails=["depth"],
    ),
    Example(
        "unequal beams under a slab",
        "rc.joint",
        {
            **_HOTEL,
            "beams": [
                {**_BEAM, "top": "4D22", "slab_bars": "400 mm2"},
                {**_BEAM, "h": "450 mm", "d": "386 mm", "top": "3D22", "slab_bars": "400 mm2"},
            ],
            "transverse_depth": "400 mm",
            "anchorage": "hooked",
        },
        codes=_NEW,
        verdict="pass",
    ),
    Example(
        "straight bars in an intermediate frame",
        "rc.joint",
        {**_HOSPITAL, "beams": [_DEEP], "anchorage": "straight"},
        codes=_OLD,
        fails=["anchorage"],
    ),
    Example(
        "hooks too short in compression",
        "rc.joint",
        {
            **_HOTEL,
            "fyt": "420 MPa",
            "column": {**_COLUMN, "h": "450 mm", "P_max": "1500 kN"},
            "beams": [{**_BEAM, "top": "3D25", "bottom": "2D25"}],
            "anchorage": "hooked",
        },
        codes=_NEW,
        values={"l_compression_top": "445.1 mm"},
        source="model-computed: 0.75 x 0.24 x 420 x 25 / sqrt(30), and 100 mm for the bend",
        fails=["anchorage_compression"],
    ),
    Example(
        "no room for the second layer's hooks",
        "rc.joint",
        {
            **_HOSPITAL,
            "column": {**_HOSPITAL["column"], "h": "350 mm"},
            "beams": [{**_DEEP, "d": None, "d_top": "620 mm", "d_bottom": "639 mm"}],
            "anchorage": "hooked",
        },
        codes=_NEW,
        values={"l_inner_top": "253 mm"},
        source="model-computed: 350 less 40 of cover, the hoop's 10, a bar's 22 and a gap of 25",
        fails=["anchorage_inner"],
    ),
    Example(
        "a single hoop round twelve bars",
        "rc.joint",
        {
            **_HOTEL,
            "fyt": "420 MPa",
            "column": {**_COLUMN, "b": "460 mm", "h": "460 mm", "bars": "12D22"}
            | {"hx": None, "nl": 4, "P_max": "1000 kN"},
            "beams": [{**_BEAM, "top": "3D19", "bottom": "2D19"}] * 2,
            "hoops": "2D16-90",
            "cross_legs": 2,
        },
        codes=_NEW,
        fails=["bar_support"],
    ),
    Example(
        "large bars",
        "rc.joint",
        {**_HOTEL, "beams": [{**_BEAM, "top": "2D32"}] * 2},
        codes=_OLD,
        fails=["bar_size"],
    ),
    Example(
        "hospital in Solo",
        "rc.joint",
        _HOSPITAL,
        codes=_OLD,
        values={"Vj": "1191.73 kN", "Aj": "350000 mm2", "Av_s_required": "0.625 mm2/mm"},
        source=_SEPARATE,
        verdict="pass",
    ),
    Example(
        "wide beams across",
        "rc.joint",
        {**_HOSPITAL, "transverse_beams": ["550 mm"] * 2},
        codes=_NEW,
        verdict="pass",
    ),
    Example(
        "light ties",
        "rc.joint",
        {**_HOSPITAL, "beams": [_DEEP], "hoops": "2D8-200", "cross_legs": 4, "anchorage": "hooked"},
        codes=_NEW,
        fails=["ties"],
    ),
    Example(
        "ordinary frame", "rc.joint", {**_HOSPITAL, "frame": "SRPMB"}, codes=_NEW, verdict="pass"
    ),
]
