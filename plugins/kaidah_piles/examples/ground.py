"""Worked examples of lateral load, settlement, downdrag and lifting."""

from typing import Any

from kaidah import Example
from kaidah_piles.examples import CODES, GROUP, THREE

_MODEL = "model-computed, apart from this plugin's code"
_FINE = "model-computed on 150 beam elements, apart from this plugin's code"
_Inputs = dict[str, Any]


def _example(kind: str, name: str, inputs: _Inputs, **expected: Any) -> Example:
    expected.setdefault("source", _MODEL if "values" in expected else "")
    return Example(name, f"pile.{kind}", inputs, codes=CODES, **expected)


def layer(thickness: float, soil: str, weight: float, **tests: Any) -> _Inputs:
    """A layer from its thickness in metres, and its unit weight in kN/m3."""
    return {"thickness": f"{thickness} m", "soil": soil, "unit_weight": f"{weight} kN/m3", **tests}


LONG: _Inputs = {"diameter": "600 mm", "length": "20 m", "EI": "160000 kN.m2", "P_max": "1500 kN"}
LONG |= {"head": "free", "earthquake": "design", "Ma": "200 kNm"}
HETENYI: _Inputs = LONG | {"method": "Hetenyi", "kh": "20000 kN/m3", "H": "120 kN", "M": "60 kNm"}
MATLOCK: _Inputs = LONG | {"method": "Reese-Matlock", "nh": "5000 kN/m3", "H": "60 kN"}
ROWS: _Inputs = {"rows": 2, "columns": 3, "spacing": "2.1 m", "head": "fixed", "Ma": "140 kNm"}
SAND = layer(20, "sand", 19, friction_angle="33 deg", nh="16000 kN/m3")
SOFT = layer(25, "clay", 16, su="20 kPa", eps50=0.02)
PY: _Inputs = LONG | {"method": "p-y", "water_table": "0 m", "earthquake": "strong"}
PY_SAND: _Inputs = PY | {"length": "15 m", "layers": [SAND], "Ma": "450 kNm", "H": "180 kN"}
SPUN: _Inputs = {"method": "p-y", "pile": "SPUN 500 B", "Ec": "34 GPa", "length": "16 m"}
SPUN |= {"head": "free", "earthquake": "design", "P_min": "100 kN", "P_max": "1200 kN"}
SPUN["layers"] = [SAND | {"thickness": "3 m"}, SOFT | {"su": "60 kPa", "eps50": 0.007}]
SPUN |= {"head_depth": "1 m", "water_table": "0.5 m", "FS": [0.7, 2], "H": "15 kN"}
SPUN |= {"level_ground": True, "FS_depth": ["1.5 m", "15.5 m"], "crust_holds": False}

_CLAYS = ((16, 18, 0.82, 0.3), (4, 18.9, 0.7, 0.2), (2, 19, 0.75, 0.25))
DAS: _Inputs = {"rows": 3, "columns": 4, "spacing": "1 m", "spacing_y": "0.95 m", "P": "2000 kN"}
DAS |= {"diameter": "300 mm", "head_depth": "1 m", "length": "15 m", "water_table": "2 m"}
DAS |= {"sublayers": 1, "allowable_settlement": "150 mm", "distance": "60 m"}
DAS["layers"] = [
    layer(2, "sand", 16.2),
    *(layer(t, "clay", weight, e0=e0, Cc=Cc, N=8) for t, weight, e0, Cc in _CLAYS),
    layer(10, "rock", 23),
]
STIFF = layer(12, "clay", 19, e0=0.8, Cc=0.2, Cr=0.02, OCR=1.4, su="90 kPa", Es="50 MPa")
OVER_CLAY: _Inputs = {"rows": 2, "columns": 3, "spacing": "1.5 m", "pile": "SPUN 500 A1"}
OVER_CLAY |= {"head_depth": "1.5 m", "length": "14 m", "bearing_depth": "8 m", "P": "3000 kN"}
OVER_CLAY |= {"water_table": "2 m", "allowable_settlement": "100 mm", "weight": "150 kN"}
OVER_CLAY |= {"distance": "7 m", "neighbour": "20 mm", "Es_per_blow": "1.5 MPa"}
OVER_CLAY["layers"] = [
    layer(8, "silt", 17, N=5),
    layer(11, "sand", 20, N=35),
    STIFF,
    layer(6, "gravel", 21, N=60),
]
_LENS = [layer(16, "sand", 20, Es="90 MPa"), STIFF | {"thickness": "0.4 m", "su": "12 kPa"}]
LENS: _Inputs = {"piles": THREE, "side": "300 mm", "length": "15.5 m", "bearing_depth": "12 m"}
LENS |= {"water_table": "3 m", "allowable_settlement": "65 mm", "distance": "8 m", "P": "900 kN"}
LENS |= {"building": {"width": "16 m", "length": "32 m", "weight": "12000 kN"}}
LENS |= {"layers": [*_LENS, layer(15, "sand", 20, Es="90 MPa")], "neighbour": "10 mm"}

DRAGGED: _Inputs = {"method": "Decourt", "pile": "SPUN 500 A1", "length": "20 m", "P": "1000 kN"}
DRAGGED |= {"safety_factor": 2.5, "water_table": "2 m", "surcharge": "30 kPa"}
DRAGGED |= {"layers": [layer(12, "clay", 16, N=3, beta=0.25), layer(14, "sand", 20, N=30)]}
DRAGGED |= {"neutral_depth": "12 m"}
LIQUEFIED: _Inputs = {"method": "Meyerhof", "pile": "SPUN 500 A1", "length": "16 m"}
LIQUEFIED |= {"safety_factor": 2.5, "FS": [2, 2, 0.6, 2]}
LIQUEFIED["FS_depth"] = ["0.5 m", "2.5 m", "6 m", "16 m"]
LIQUEFIED["layers"] = [
    {"thickness": "1 m", "predrilled": True},
    *(layer(t, "sand", 19, N=N) for t, N in ((3, 10), (4, 6), (16, 30))),
]
LIFTED: _Inputs = {"pile": "SQUARE 250 A", "segment": "12 m", "sling": "3.6 m"}
HELD: _Inputs = {"Ha": "40 kN", "p_multiplier": 0.5, "P_min": "0 kN", "P_max": "800 kN"}
HELD |= {"D": "400 mm"}

EXAMPLES = [
    _example(
        "lateral",
        "on even springs",
        HETENYI,
        values={"deflection": "9.1896 mm", "M_max": "153.4 kNm", "Ha": "185.69 kN"},
        verdict="pass",
    ),
    _example(
        "lateral",
        "the fixed heads of a group bend too much",
        MATLOCK | ROWS,
        values={
            "deflection": "4.2052 mm",
            "deflection_free": "11.01 mm",
            "M_max": "163.55 kNm",
            "p_multiplier": 0.5875,
        },
        fails=["bending"],
    ),
    _example(
        "lateral",
        "through sand that liquefies",
        SPUN,
        values={
            "deflection": "3.1781 mm",
            "M_max": "36.409 kNm",
            "Ha": "43.332 kN",
            "M_allowed": "155.91 kNm",
            "ratio:buckling": 0.2241,
            "ratio:turning": 0.03228,
        },
        source=_FINE,
        tolerance=0.02,
        verdict="pass",
    ),
    _example(
        "settlement",
        "friction piles in clay",
        DAS,
        values={"settlement": "183.5 mm", "raft_depth": "11 m"},
        source="model-computed; it agrees with figures that are recalled, and were not read, from "
        "Das, Principles of Foundation Engineering: 162.4, 15.7 and 5.4 mm",
        fails=["settlement"],
    ),
    _example(
        "settlement",
        "in sand over stiff clay",
        OVER_CLAY,
        values={
            "settlement": "4.2547 mm",
            "settlement_immediate": "20.244 mm",
            "shortening": "2.4801 mm",
            "ratio:weak_layer": 0.1371,
            "ratio:distortion": 0.2991,
        },
        verdict="pass",
    ),
    _example(
        "settlement",
        "over a soft lens",
        LENS,
        values={"settlement_total": "9.5687 mm", "ratio:weak_layer": 2.094},
        fails=["weak_layer"],
    ),
    _example(
        "single",
        "under a fill",
        DRAGGED,
        values={"Qp": "2356.2 kN", "Qs": "1382.3 kN", "Qn": "401.14 kN", "Qa": "1094.3 kN"},
        verdict="pass",
    ),
    _example(
        "single",
        "through sand that liquefies",
        LIQUEFIED,
        values={"Qs": "753.98 kN", "Qn": "96.604 kN", "Qa": "1147.5 kN"},
    ),
    _example("lifting", "a slender pile", LIFTED, values={"M_lift": "15.188 kNm"}, verdict="pass"),
    _example(
        "group",
        "with a lateral check",
        GROUP | {"soil": "sand", "lateral": HELD, "Hx": "120 kN"},
        values={"ratio:lateral": 0.5},
        verdict="pass",
    ),
]
