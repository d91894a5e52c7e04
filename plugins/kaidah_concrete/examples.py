"""Worked examples of beams, columns and bar lengths."""

from collections.abc import Mapping

from kaidah import Example

_OLD, _NEW = ["SNI 2847:2013"], ["SNI 2847:2019"]
_SEPARATE = "model-computed by a separate implementation"
_COMMON = {"fc": "30 MPa", "fy": "420 MPa", "fyt": "420 MPa", "cover": "40 mm"}


def _without(inputs: Mapping[str, object], *names: str) -> dict[str, object]:
    return {name: value for name, value in inputs.items() if name not in names}


_BARE = _COMMON | {
    "frame": "SRPMK",
    "b": "350 mm",
    "h": "600 mm",
    "span": "6 m",
    "clear_span": "5.4 m",
    "support": "both_ends",
    "Vg": "100 kN",
    "loads": [
        {"name": "support", "Mu": "-240 kNm", "Vu": "170 kN"},
        {"name": "span", "Mu": "120 kNm", "Vu": "40 kN"},
    ],
}
_BEAM = _BARE | {
    "top": "4D22",
    "bottom": "3D22",
    "continuous": "2D22",
    "hoops": "3D10-100",
    "hoops_mid": "2D10-150",
    "Vu_mid": "150 kN",
    "Vg_mid": "100 kN",
}
_CURTAILED = _BEAM | {
    "top_mid": "2D22",
    "bottom_mid": "4D22",
    "loads": [
        {"name": "support", "zone": 1, "Mu": "-240 kNm", "Vu": "170 kN"},
        {"name": "quarter", "zone": 3, "Mu": "-90 kNm", "Vu": "110 kN"},
        {"name": "span", "zone": 2, "Mu": "240 kNm", "Vu": "40 kN"},
    ],
}
_PLAIN = {"frame": "SRPMB", "support": "both_ends"}
_WALL = {"room": "300 mm", "fc": "35 MPa", "tail_cover": "50 mm", "side_cover": "100 mm"}
_GIRDER = _BEAM | {
    "frame": "SRPMM",
    "b": "450 mm",
    "h": "950 mm",
    "flange": {"width": "1100 mm", "thickness": "120 mm", "sides": 1},
    "top": "5D25+2D25",
    "bottom": "5D25",
    "continuous": "3D25",
    "hoops": "2D13-100",
    "hoops_mid": "2D13-125",
    "torsion_bars": "8D16",
    "skin_spacing": "200 mm",
    "span": "9 m",
    "clear_span": "8.4 m",
    "Vg_mid": "70 kN",
    "Vu_mid": "300 kN",
    "loads": [{"Mu": "-700 kNm", "Vu": "300 kN", "Tu": "60 kNm", "Pu": "-50 kN"}],
}
_COLUMN = _COMMON | {
    "frame": "SRPMK",
    "b": "600 mm",
    "h": "600 mm",
    "bars": "16D25",
    "hoops": "5D13-100",
    "hoops_mid": "3D13-150",
    "clear_height": "3.2 m",
    "K": 1,
    "Q": 0.03,
    "M1_M2": 1,
    "beta_dns": 1,
    "loads": [{"Pu": "3000 kN", "Mux": "500 kNm", "Muy": "200 kNm", "Vuy": "250 kN"}],
}
_OWN_ENDS = {
    "Mux_foot": "300 kNm",
    "Mux_head": "180 kNm",
    "Muy_foot": "-60 kNm",
    "Muy_head": "150 kNm",
    "Pu_sustained": "1800 kN",
}
_ROUND = _without(_COLUMN, "b", "h") | {
    "diameter": "600 mm",
    "bars": "10D22",
    "hoops": "D13-60",
    "hoops_mid": "D13-70",
    "spiral": True,
    "loads": [{"Pu": "2500 kN", "Mux": "250 kNm", "Vuy": "150 kN"}],
}
_KULON_PROGO = {
    "fc": "30 MPa",
    "fy": "420 MPa",
    "fyt": "280 MPa",
    "cover": "40 mm",
    "frame": "SRPMK",
}

EXAMPLES = [
    Example("special frame", "rc.beam", _BEAM, codes=_NEW, verdict="pass"),
    Example("other bars in the span", "rc.beam", _CURTAILED, codes=_NEW, verdict="pass"),
    Example("girder in torsion", "rc.beam", _GIRDER, codes=_OLD, verdict="pass"),
    Example(
        "Wight and MacGregor 4-1M",
        "rc.beam",
        _PLAIN
        | {"b": "250 mm", "h": "565 mm", "d": "500 mm", "fc": "20 MPa", "fy": "420 MPa"}
        | {"bottom": {"count": 3, "diameter": "25.48 mm"}, "Mu": "200 kNm"},
        codes=_NEW,
        values={"Mn_positive": "273 kNm", "c_positive": "178 mm", "epsilon_t_positive": 0.00543},
        source="Wight and MacGregor, example 4-1M, as in github.com/albertp16/concretedesignpy",
        verdict="incomplete",
    ),
    Example(
        "ordinary frame",
        "rc.beam",
        _BEAM
        | {"frame": "SRPMB", "flange": {"width": "900 mm", "thickness": "120 mm", "sides": 2}}
        | {"hoops": "2D10-200", "hoops_mid": "2D10-200", "bottom": "4D25+2D25"},
        codes=_NEW,
        verdict="pass",
    ),
    Example(
        "no bars",
        "rc.beam",
        _BARE | {"loads": [{"Mu": "-240 kNm", "Vu": "170 kN", "Tu": "9 kNm"}]},
        codes=_NEW,
        verdict="incomplete",
    ),
    Example(
        "heavy, with hoops of no stated grade",
        "rc.beam",
        _without(_BEAM, "fyt", "span", "Vg", "Vg_mid", "Vu_mid")
        | {
            "fc": "40 MPa",
            "d": "525 mm",
            "b": "400 mm",
            "top": "4D32+2D32",
            "continuous": "4D32",
            "bottom": "4D32",
            "hoops_mid": "2D10-240",
            "clear_span": "2.5 m",
            "loads": [{"Mu": "-240 kNm"}],
        },
        codes=_NEW,
        verdict="incomplete",
    ),
    Example(
        "thin, in torsion",
        "rc.beam",
        _PLAIN
        | {
            "b": "200 mm",
            "h": "400 mm",
            "d": "340 mm",
            "fc": "25 MPa",
            "cover": "40 mm",
            "hoops": "D10-100",
            "Tu": "6 kNm",
        },
        codes=_NEW,
        verdict="incomplete",
    ),
    Example(
        "plain bars",
        "rc.beam",
        _PLAIN | {"b": "200 mm", "h": "300 mm", "fc": "20 MPa", "top": "2Ø12"},
        codes=_OLD,
        fails=["deformed_bars"],
    ),
    Example(
        "compression bars with too few ties",
        "rc.beam",
        _COMMON
        | _PLAIN
        | {"fc": "20 MPa", "b": "300 mm", "h": "600 mm", "top": "3D13", "bottom": "3D32"}
        | {"hoops": "D10-250", "Mu": "380 kNm"},
        codes=_NEW,
        fails=["tie_spacing"],
    ),
    Example(
        "heavy, in compression",
        "rc.beam",
        _without(_BEAM, "hoops_mid", "Vu_mid", "Vg_mid")
        | _PLAIN
        | {"b": "300 mm", "top": "4D25+4D25", "bottom": "2D25", "clear_span": "3 m"}
        | {"loads": [{"Mu": "-620 kNm", "Pu": "265 kN"}, {"Mu": "-100 kNm", "Pu": "600 kN"}]},
        codes=_NEW,
        fails=["flexure_negative", "ductility"],
    ),
    Example(
        "top bars that hold by themselves",
        "rc.beam",
        _without(_BEAM, "bottom", "continuous", "hoops_mid", "Vu_mid", "Vg_mid")
        | _PLAIN
        | {"loads": [{"Mu": "-100 kNm"}]},
        codes=_NEW,
        fails=[],
    ),
    Example(
        "cantilever among special frames",
        "rc.beam",
        _BEAM
        | {"support": "cantilever", "span": "3 m", "clear_span": "2.7 m"}
        | {"loads": [{"Mu": "-240 kNm", "Vu": "170 kN"}]},
        codes=_NEW,
        verdict="pass",
    ),
    Example(
        "compression bars that one hoop cannot hold",
        "rc.beam",
        _COMMON
        | _PLAIN
        | {"fc": "20 MPa", "b": "400 mm", "h": "600 mm", "top": "5D16", "bottom": "4D32"}
        | {"hoops": "D10-200", "Mu": "520 kNm"},
        codes=_NEW,
        fails=["tie_legs"],
    ),
    Example(
        "thin bars for torsion",
        "rc.beam",
        _GIRDER | {"frame": "SRPMB", "torsion_bars": "32D8"},
        codes=_NEW,
        fails=["torsion_bar_size"],
    ),
    Example(
        "too few bars for torsion",
        "rc.beam",
        _GIRDER | {"frame": "SRPMB", "torsion_bars": "2D36"},
        codes=_NEW,
        fails=["torsion_bar_count"],
    ),
    Example(
        "hooks too long for a wall",
        "rc.beam",
        _BEAM | {"end_support": {"room": "250 mm"}},
        codes=_NEW,
        fails=["anchorage"],
    ),
    Example(
        "well covered hooks in a wall",
        "rc.beam",
        _BEAM | {"frame": "SRPMM", "end_support": _WALL},
        codes=_NEW,
        verdict="pass",
    ),
    Example(
        "plain hoops",
        "rc.beam",
        _PLAIN | {"b": "200 mm", "h": "300 mm", "fc": "20 MPa", "hoops": "Ø8-100"},
        codes=_OLD,
        fails=["deformed_hoops"],
    ),
    Example(
        "plain hoops",
        "rc.column",
        {"frame": "SRPMB", "b": "300 mm", "h": "300 mm", "fc": "20 MPa", "hoops": "Ø10-100"},
        codes=_OLD,
        fails=["deformed_hoops"],
    ),
    Example("special frame", "rc.column", _COLUMN, codes=_NEW, verdict="pass"),
    Example(
        "hotel in Kulon Progo",
        "rc.column",
        _KULON_PROGO
        | {"b": "600 mm", "h": "600 mm", "bars": "20D32", "hoops": "5D13-100", "supported_bars": 16}
        | {"Pu": "4151.27 kN", "Mux": "500 kNm", "Muy": "300 kNm"},
        codes=_NEW,
        values={
            "phi_Pn_max": "8073.27 kN",
            "phi_Mn": "835.577 kNm",
            "Ash_s_required": "6.5169 mm2/mm",
        },
        source=_SEPARATE,
        fails=["every_bar"],
    ),
    Example(
        "held bars too far apart",
        "rc.column",
        _without(_COLUMN, "fyt", "loads", "hoops_mid", "clear_height")
        | {"b": "800 mm", "h": "800 mm", "bars": "12D32", "hoops": "4D13-100", "Pu": "6000 kN"},
        codes=_NEW,
        fails=["held_spacing"],
    ),
    Example(
        "five bars in a ring",
        "rc.column",
        {"diameter": "400 mm", "fc": "25 MPa", "frame": "SRPMK", "bars": "5D19"},
        codes=_NEW,
        fails=["bar_count"],
    ),
    Example(
        "plain bars",
        "rc.column",
        {"frame": "SRPMB", "b": "200 mm", "h": "200 mm", "fc": "20 MPa", "bars": "4Ø12"},
        codes=_OLD,
        fails=["deformed_bars"],
    ),
    Example(
        "no hoops",
        "rc.column",
        {"b": "320 mm", "h": "320 mm", "fc": "25 MPa", "frame": "SRPMK", "bars": "8D22", "Q": 0.1},
        codes=_NEW,
        verdict="incomplete",
    ),
    Example(
        "ties too far apart",
        "rc.column",
        {
            "frame": "SRPMB",
            "b": "300 mm",
            "h": "300 mm",
            "fc": "25 MPa",
            "bars": "8D13",
            "hoops": "D10-250",
        },
        codes=_OLD,
        fails=["tie_spacing"],
    ),
    Example("spiral", "rc.column", _ROUND, codes=_NEW, verdict="pass"),
    Example(
        "slender, in an ordinary frame",
        "rc.column",
        _COLUMN
        | {"frame": "SRPMB", "b": "400 mm", "h": "500 mm", "bars": "10D22", "bars_along_b": 3}
        | {
            "hoops": "3D10-200",
            "hoops_mid": "3D10-200",
            "legs_along_b": 3,
            "legs_along_b_mid": 3,
            "clear_height": "3.6 m",
        }
        | {"loads": [{"Pu": "900 kN", "Mux": "150 kNm", "Vuy": "90 kN"}]},
        codes=_OLD,
        verdict="pass",
    ),
    Example(
        "in a storey that sways",
        "rc.column",
        _COLUMN
        | {"frame": "SRPMB", "b": "500 mm", "h": "500 mm", "bars": "12D25"}
        | {"hoops": "4D10-150", "hoops_mid": "4D10-150", "clear_height": "4.2 m"}
        | {"K": 1.8, "Q": 0.1, "curvature": "single", "beta_dns": 0.6}
        | {"loads": [{"Pu": "2000 kN", "Mux": "220 kNm", "Muy": "70 kNm", "Vuy": "90 kN"}]},
        codes=_NEW,
        values={"Mc": "297 kNm"},
        source="model-computed: 1 / (1 - Q) = 1.111, times 1.158 between held ends",
        verdict="pass",
    ),
    Example(
        "slender, with each row's own end moments",
        "rc.column",
        _COLUMN
        | {"frame": "SRPMB", "clear_height": "7.5 m", "curvature": "single"}
        | {"loads": [{"Pu": "3000 kN", "Mux": "300 kNm", "Muy": "150 kNm"} | _OWN_ENDS]},
        codes=_NEW,
        verdict="pass",
    ),
    Example(
        "in a storey that is too soft",
        "rc.column",
        _COLUMN
        | {"frame": "SRPMB", "K": 2, "Q": 0.3, "M1_M2": 0.5, "curvature": "double"}
        | {"loads": [{"Pu": "1000 kN", "Mux": "100 kNm", "Muy": "100 kNm"}]},
        codes=_NEW,
        fails=["sway"],
    ),
    Example(
        "intermediate frame", "rc.column", _COLUMN | {"frame": "SRPMM"}, codes=_OLD, verdict="pass"
    ),
]

_BAR = {"fc": "25 MPa", "fy": "420 MPa", "cover": "40 mm"}
_BAR |= {"diameter": "22 mm", "spacing": "120 mm"}
EXAMPLES += [
    Example(
        "top D22",
        "rc.development",
        {**_BAR, "top": True},
        codes=_NEW,
        values={"ld": "942.1 mm", "ldh": "443.5 mm", "lst": "1274.8 mm", "lsc": "656.0 mm"},
        source=_SEPARATE,
        verdict="computed",
    ),
    Example(
        "a lap",
        "rc.development",
        {**_BAR, "top": False, "kind": "lap", "provided": "1 m"},
        codes=_OLD,
        verdict="pass",
    ),
]
