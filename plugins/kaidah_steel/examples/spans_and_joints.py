"""Worked examples of beams, roofs and joints."""

from typing import Any

from kaidah import Example
from kaidah_steel.examples.members import ARITHMETIC, BJ41, IN_2002, IN_2015, IN_2020

_BEAM = {
    "section": "WF 300x150x6.5x9",
    "steel": "BJ 37",
    "span": "6 m",
    "Lb": "1.5 m",
    "width": "2 m",
    "dead": "4 kPa",
    "live": "2.5 kPa",
}
_LIFT = {
    **_BEAM,
    "stiffened": True,
    "span": "2 m",
    "Lb": "2 m",
    "impact": 1.5,
    "points": [{"at": "0.5 m", "dead": "20 kN", "live": "40 kN"}],
}
_TWO = [{"at": x, "live": "20 kN"} for x in ("1.5 m", "0.5 m")]
_GIRDER = {
    "section": "WF 500x200x10x16",
    "steel": "BJ 37",
    "span": "12 m",
    "Lb": "2 m",
    "bearing": "150 mm",
    "held_at_points": "no",
    "points": [{"at": "6 m", "dead": "50 kN", "live": "30 kN"}],
}
_PURLIN = {
    "section": "CNP 150x50x20x2.3",
    "steel": "BJ 37",
    "span": "3.6 m",
    "spacing": "1.2 m",
    "slope": "20 deg",
    "sag_rods": 1,
    "sheeting_restrains": True,
    "dead": "0.1 kPa",
    "live": "0.96 kPa",
    "wind": "0.8 kPa",
    "suction": "0.8 kPa",
    "cleats": True,
}
_JOINT: dict[str, Any] = {
    "column": "WF 400x400x20x35",
    "steel": BJ41,
    "beams": [{"section": "WF 400x200x8x13", "span": "7 m", "Vg": "100 kN", "hinge": "200 mm"}],
    "height": "4 m",
    "roof": False,
    "continuity_plates": True,
    "panel_modelled": True,
    "Pu": "2000 kN",
}
_PLATES = {"shape": "I", "d": "400 mm", "bf": "200 mm", "tw": "9 mm", "tf": "14 mm"}
_WELDED_BEAM = {**_JOINT["beams"][0], "section": {**_PLATES, "fabrication": "welded"}}
_THIN = {"shape": "I", "d": "600 mm", "bf": "200 mm", "tw": "6 mm", "tf": "16 mm"}

SPANS_AND_JOINTS = [
    Example(
        "floor beam",
        "steel.beam",
        _BEAM,
        codes=IN_2020[:1],
        values={"Mu": "81.14 kNm", "Ru": "54.10 kN", "delta_live": "5.851 mm"},
        source=ARITHMETIC,
        verdict="pass",
    ),
    Example(
        "lift beam",
        "steel.beam",
        _LIFT,
        codes=IN_2002,
        values={"Ru": "112.03 kN", "Mu": "53.26 kNm"},
        source=ARITHMETIC,
        verdict="pass",
    ),
    Example(
        "two loads",
        "steel.beam",
        {**_LIFT, "points": _TWO},
        codes=IN_2020[:1],
        verdict="pass",
    ),
    Example(
        "seated lift beam",
        "steel.beam",
        {**_LIFT, "stiffened": None, "bearing": "100 mm", "points": _TWO},
        codes=IN_2020[:1],
        verdict="pass",
    ),
    Example(
        "post over a support",
        "steel.beam",
        {
            **_LIFT,
            "stiffened": None,
            "bearing": "150 mm",
            "points": [{"at": "0 m", "dead": "70 kN"}],
        },
        codes=IN_2020[:1],
        values={"phi_Rn_wb": "80.27 kN"},
        source=ARITHMETIC,
        fails=["web_bearing"],
    ),
    Example(
        "girder under a post",
        "steel.beam",
        _GIRDER,
        codes=IN_2020[:1],
        values={"phi_Rn_sw": "71.14 kN"},
        source=ARITHMETIC,
        fails=["web_sidesway"],
    ),
    Example(
        "the same girder, its top flange held",
        "steel.beam",
        {**_GIRDER, "held_at_points": "top flange cannot turn", "Lb_bottom": "6 m", "points": _TWO},
        codes=IN_2020[:1],
        verdict="pass",
    ),
    Example(
        "stringer",
        "steel.beam",
        {
            **_BEAM,
            "section": "UNP 250x90x9x13",
            "slope": "30 deg",
            "width": "0.8 m",
            "held_against_twist": True,
        },
        codes=IN_2015[:1],
        verdict="pass",
    ),
    Example(
        "thin web",
        "steel.beam",
        {**_BEAM, "section": _THIN, "span": "2 m", "live": "110 kPa", "stiffened": True},
        codes=IN_2015[:1],
        fails=["shear"],
    ),
    Example(
        "purlin",
        "steel.purlin",
        _PURLIN,
        codes=IN_2020[:1],
        values={"T_rod": "1.489 kN"},
        source=ARITHMETIC,
        verdict="pass",
    ),
    Example(
        "short purlin",
        "steel.purlin",
        {**_PURLIN, "span": "0.5 m", "wind": "150 kPa"},
        fails=["shear"],
    ),
    Example(
        "seated purlin",
        "steel.purlin",
        {**_PURLIN, "cleats": None, "bearing": "50 mm"},
        values={"phi_Rn": "7.757 kN"},
        source=ARITHMETIC,
        verdict="pass",
    ),
    Example(
        "short seated purlin",
        "steel.purlin",
        {**_PURLIN, "span": "1 m", "wind": "15 kPa", "cleats": False, "bearing": "50 mm"},
        fails=["crippling"],
    ),
    Example(
        "purlin under clip-fixed roofing",
        "steel.purlin",
        {**_PURLIN, "section": "CNP 150x65x20x2.8", "span": "1.8 m", "sheeting_restrains": False},
        values={"W_n": "4065 mm2"},
        source=ARITHMETIC,
        tolerance=0.01,
        verdict="pass",
    ),
    Example(
        "sag rod",
        "steel.sag_rod",
        {"diameter": "10 mm", "steel": "BJ 37", "purlins": 6, "T": "1.1 kN", "angle": "20 deg"},
        codes=IN_2020[:1],
        values={"Tu": "7.024 kN", "phi_Tn_thread": "16.35 kN"},
        source=ARITHMETIC,
        verdict="pass",
    ),
    Example(
        "exterior joint",
        "steel.joint",
        _JOINT,
        codes=IN_2015,
        values={"sum_Mpb": "661.6 kNm", "phi_Rv": "1844.9 kN"},
        source=ARITHMETIC,
        verdict="pass",
    ),
    Example(
        "the same joint in 2020, with an elastic panel and no plates",
        "steel.joint",
        {**_JOINT, "panel_modelled": False, "continuity_plates": False, "welded_webs": True},
        codes=IN_2020,
        values={"sum_Mpb": "718.1 kNm", "phi_Rv": "1284 kN", "Pf_1": "1439 kN"},
        source=ARITHMETIC,
        fails=["panel_shear"],
    ),
    Example(
        "light beam on a heavy column",
        "steel.joint",
        {**_JOINT, "column": "WF 400x400x30x50", "continuity_plates": False},
        codes=IN_2015,
        verdict="pass",
    ),
    Example(
        "interior joint",
        "steel.joint",
        {**_JOINT, "beams": _JOINT["beams"] * 2, "doubler": "30 mm"},
        codes=IN_2002,
        verdict="pass",
    ),
    Example(
        "welded beam, with the Ry of plates",
        "steel.joint",
        {**_JOINT, "steel": {"name": "BJ 41", "Ry": 1.1}, "beams": [_WELDED_BEAM]},
        codes=IN_2002,
        verdict="pass",
    ),
    Example("roof joint", "steel.joint", {**_JOINT, "roof": True}, codes=IN_2015, verdict="pass"),
]
