"""Worked examples of shear connections and end plates."""

from kaidah import Example
from kaidah_connections.examples.variants import (
    BEAM,
    MIDDLE,
    NEW,
    OLD,
    OVERSIZE,
    SEPARATE,
    SLIP,
    beam_with,
    failing,
    varied,
)

_TAB = Example(
    "single plate",
    "steel.shear_connection",
    {
        **BEAM,
        "kind": "plate",
        "rows": 4,
        "pitch": "70 mm",
        "gap": "15 mm",
        "plate": {"t": "10 mm", "a": "60 mm", "end": "40 mm", "edge": "40 mm", "steel": "BJ 37"},
        "weld": "7 mm E70",
        "t_support": "12 mm",
        "support_steel": "BJ 37",
        "conventional": False,
        "Vu": "150 kN",
    },
    codes=NEW,
    values={
        "V_design": "150 kN",
        "h_plate": "290 mm",
        "V_bolt": "53.796 kN",
        "phi_Rn_block": "347.7 kN",
    },
    source=SEPARATE,
    verdict="pass",
)
_COPE = {"depth": "40 mm", "length": "100 mm", "end": "45 mm"}
_ANGLES = Example(
    "angles on a coped beam",
    "steel.shear_connection",
    varied(
        _TAB.inputs,
        {"kind": "angles", "weld": None, "plate.t": "8 mm", "plate.edge": "35 mm", "cope": _COPE},
    ),
    codes=MIDDLE,
    values={"V_bolt": "37.5 kN", "phi_Rn_block": "534.12 kN"},
    source=SEPARATE,
    verdict="pass",
)
_GRADE_50 = {"Fy": "50 ksi", "Fu": "65 ksi"}
_IN_INCHES = {
    "steel": _GRADE_50,
    "support_steel": _GRADE_50,
    # Kaidah adds 2 mm to a hole for its net area, and the source adds 1/16 in to 13/16 in.
    "bolt": {"size": {"d": "0.75 in"}, "grade": "A325", "dh": "0.7963 in", "edges": "machine cut"},
    "pitch": "3 in",
    "gap": "0.5 in",
    "t_support": "0.71 in",
}

_SPLICED = Example(
    "extended, to a like plate",
    "steel.end_plate",
    {
        **BEAM,
        "kind": "extended",
        "support": "plate",
        "plate": {
            "t": "22 mm",
            "width": "200 mm",
            "gauge": "100 mm",
            "pf": "45 mm",
            "end": "40 mm",
            "steel": "BJ 37",
        },
        "flange_weld": "10 mm E70",
        "web_weld": "6 mm E70",
        "Mu": "150 kNm",
        "Vu": "100 kN",
    },
    codes=NEW,
    values={
        "M_design": "150 kNm",
        "T_bolt": "96.899 kN",
        "t_c": "30.771 mm",
        "phi_Tn": "116.68 kN",
    },
    source=SEPARATE,
    verdict="pass",
)
_COLUMN = {
    "section": {
        "shape": "I",
        "d": "400 mm",
        "bf": "400 mm",
        "tw": "13 mm",
        "tf": "21 mm",
        "r": "22 mm",
    },
    "steel": "BJ 37",
    "beams": 2,
    "Pu": "2500 kN",
    "end": "2 m",
    "doubler": "8 mm",
}
_ON_COLUMN = Example(
    "extended, on a column",
    "steel.end_plate",
    {**_SPLICED.inputs, "support": "column", "column": _COLUMN, "Pu": "-20 kN"}
    | {"seismic_frame": "none"},
    codes=MIDDLE,
    verdict="pass",
)
_THIN = {
    "bolt": "M16 A325",
    "plate.t": "5 mm",
    "plate.pf": "30 mm",
    "web_weld": "11 mm E70",
    "Mu": "15 kNm",
    "Vu": "440 kN",
    "section": beam_with("tw", 26),
}
_NARROW = {"shape": "I", "d": "400 mm", "bf": "120 mm", "tw": "8 mm", "tf": "32 mm"}
_STIFFENERS = {"t": "12 mm", "width": "100 mm", "weld": "6 mm E70", "steel": "BJ 37"}

EXAMPLES = [
    _TAB,
    _ANGLES,
    Example(
        "single plate, 2002",
        _TAB.type,
        {**_TAB.inputs, "bolt": SLIP, "Vu": "100 kN"},
        codes=OLD,
        verdict="pass",
    ),
    Example(
        "slip-critical plate",
        _TAB.type,
        {**_TAB.inputs, "bolt": SLIP, "Vu": "100 kN"},
        codes=NEW,
        verdict="pass",
    ),
    Example(
        "conventional plate",
        _TAB.type,
        {
            **_IN_INCHES,
            "kind": "plate",
            "section": {
                "shape": "I",
                "d": "16.3 in",
                "bf": "7.07 in",
                "tw": "0.38 in",
                "tf": "0.63 in",
                "r": "0.4 in",
            },
            "rows": 4,
            "plate": {
                "t": "0.25 in",
                "a": "3 in",
                "end": "1.25 in",
                "edge": "1.5 in",
                "steel": _GRADE_50,
            },
            "weld": "5 mm E70",
            "Vu": "49.6 kip",
        },
        codes=NEW,
        values={"phi_Rn_vy_p": "86.4 kip", "phi_Rn_vr_p": "58.5 kip", "phi_Rn_block": "65.3 kip"},
        source="AISC Design Example II.A-17A, as quoted in github.com/marcel1983/openconex",
        verdict="pass",
    ),
    *failing(
        _TAB,
        {
            "holes": {"bolt": OVERSIZE},
            "bearing": {"pitch": "77 mm", "plate.a": "84 mm", "section": beam_with("tw", 4)},
            "plate_rupture": {"pitch": "57 mm", "plate.t": "6 mm", "plate.a": "54 mm"},
            "spacing_max": {"rows": 2, "pitch": "210 mm", "Vu": "80 kN"},
        },
    ),
    *failing(
        _ANGLES,
        {
            "plate_block": {
                "pitch": "73 mm",
                "plate.t": "6 mm",
                "plate.end": "44 mm",
                "plate.edge": "28 mm",
                "Vu": "410 kN",
                "section": beam_with("tw", 15),
            },
            "web_shear": {
                "plate.a": "69 mm",
                "cope.depth": "70 mm",
                "cope.end": "55 mm",
                "Vu": "320 kN",
            },
        },
    ),
    Example(
        "strong plate on a weak support",
        _TAB.type,
        varied(
            _TAB.inputs,
            {
                "support_steel": {"Fy": "240 MPa", "Fu": "240 MPa"},
                "pitch": "60 mm",
                "plate.t": "9 mm",
                "plate.a": "69 mm",
                "weld": "6 mm E70",
                "Vu": "130 kN",
                "bolt": SLIP,
            },
        ),
        codes=OLD,
        fails=["weld"],
    ),
    _SPLICED,
    _ON_COLUMN,
    Example(
        "flush, slip-critical",
        _SPLICED.type,
        {**_SPLICED.inputs, "kind": "flush", "bolt": SLIP, "groove_welded": True, "Mu": "50 kNm"},
        codes=NEW,
        verdict="pass",
    ),
    Example(
        "stiffened column, 2002",
        _SPLICED.type,
        varied(_ON_COLUMN.inputs, {"column.stiffeners": _STIFFENERS, "column.beams": 1}),
        codes=OLD,
        verdict="pass",
    ),
    Example(
        "thin flange with stiffeners",
        _SPLICED.type,
        varied(
            _ON_COLUMN.inputs,
            {
                "column.section": "WF 300x300x10x15",
                "column.stiffeners": _STIFFENERS,
                "column.beams": 1,
                "column.Pu": "500 kN",
            },
        ),
        codes=NEW,
        values={"Y_c_c_s": "5937 mm", "phi_Mnp_c_s": "226.1 kNm"},
        source=SEPARATE,
        verdict="pass",
    ),
    *failing(
        _SPLICED,
        {
            "holes": {"bolt": OVERSIZE},
            "bolt_shear": {
                "web_weld": "20 mm E70",
                "Mu": "33 kNm",
                "Vu": "720 kN",
                "section": beam_with("tw", 31),
            },
            "bearing": {**_THIN, "plate.end": "57 mm"},
            "tearout": {**_THIN, "plate.end": "22 mm", "Vu": "350 kN", "Mu": "5 kNm"},
            "plate_shear": {
                "section": _NARROW,
                "bolt": "M36 A325",
                "groove_welded": True,
                "Mu": "330 kNm",
                "plate": {
                    "t": "40 mm",
                    "width": "220 mm",
                    "gauge": "120 mm",
                    "pf": "55 mm",
                    "end": "50 mm",
                    "steel": "BJ 37",
                },
            },
            "spacing_min": {"plate.pf": "165 mm", "Mu": "20 kNm"},
            "spacing_max": {
                "plate.t": "8 mm",
                "plate.width": "290 mm",
                "plate.gauge": "200 mm",
                "Mu": "5 kNm",
            },
        },
    ),
    *failing(
        _ON_COLUMN,
        {
            "column_web_yield": {
                "column.end": "300 mm",
                "column.section.r": "0 mm",
                "column.beams": 1,
            },
            "stiffener_width": {"column.stiffeners": {**_STIFFENERS, "width": "50 mm"}},
        },
    ),
]
