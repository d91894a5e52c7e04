"""Worked examples of `steel.member`."""

from typing import Any

from kaidah import Example

IN_2002, IN_2015, IN_2020 = (
    ["SNI 1729:2002"],
    ["SNI 1729:2015", "SNI 7860:2015"],
    ["SNI 1729:2020", "SNI 7860:2020"],
)
_AISC = "AISC Design Examples, as quoted in public test suites and verification manuals"
_SEPARATE = "model-computed by a separate implementation"
ARITHMETIC = "model-computed from statics and the clause, apart from this code"
_A992 = {"Fy": "50 ksi", "Fu": "65 ksi", "E": "29000 ksi"}
BJ41 = {"name": "BJ 41", "Ry": 1.5}


def _W(d: float, bf: float, tw: float, tf: float, r: float) -> dict[str, Any]:
    """An American shape, with its design k less tf as the radius."""
    sizes = {"d": d, "bf": bf, "tw": tw, "tf": tf, "r": r}
    return {"shape": "I"} | {name: f"{size} in" for name, size in sizes.items()}


def _published(name: str, section: Any, values: dict[str, Any], **inputs: Any) -> Example:
    inputs = {"section": section, "steel": _A992, **inputs}
    return Example(
        name, "steel.member", inputs, codes=IN_2020, values=values, source=_AISC, tolerance=0.01
    )


def _member(
    name: str, codes: list[str], section: Any, verdict: str = "pass", **inputs: Any
) -> Example:
    inputs = {"section": section, "steel": BJ41, "length": "3 m", "Lb": "3 m", **inputs}
    return Example(name, "steel.member", inputs, codes=codes, verdict=verdict)


def _computed(name: str, section: Any, values: dict[str, Any], **inputs: Any) -> Example:
    inputs = {"section": section, "steel": "BJ 37", "second_order": True, **inputs}
    return Example(
        name,
        "steel.member",
        inputs,
        codes=IN_2020,
        values=values,
        source=ARITHMETIC,
        tolerance=0.01,
        verdict="pass",
    )


_W18X50 = _W(18.0, 7.5, 0.355, 0.57, 0.402)
_W16X31 = _W(15.9, 5.53, 0.275, 0.44, 0.402)
_HSS = {"shape": "box", "d": "12 in", "b": "8 in", "t": "0.1875 in"}
_FLOOR = {
    "section": "WF 400x200x7x11",
    "steel": "BJ 41",
    "length": "7 m",
    "Mux": "166.84 kNm",
    "Vu": "95.34 kN",
}
_KING = {"shape": "KC", "d": "800 mm", "bf": "450 mm", "tw": "16 mm", "tf": "38 mm", "r": "0 mm"}
_WELDED = {"shape": "I", "d": "500 mm", "bf": "300 mm", "tw": "6 mm", "tf": "9 mm"}
_ALL: dict[str, Any] = {
    "Pu": "60 kN",
    "Mux": "8 kNm",
    "Muy": "2 kNm",
    "Vu": "20 kN",
    "Vuy": "5 kN",
    "Tu": "0.01 kNm",
}
_SWAY: dict[str, Any] = {
    "restraints_x": {"GA": 1, "GB": 2, "sway": True},
    "restraints_y": {"GA": 1, "GB": 1, "sway": False},
    "storey_x": {"P": "9000 kN", "H": "600 kN", "drift": "10 mm", "height": "3 m"},
    "second_order": False,
    "Cmx": 1,
    "Cmy": 1,
}
_TIE: dict[str, Any] = {"Pu": "-100 kN", "An": "700 mm2", "connection_length": "200 mm"}

MEMBERS = [
    Example(
        "floor beam of a hotel in Padang",
        "steel.member",
        {**_FLOOR, "Lb": "1 m", "Cb": 1.0},
        codes=IN_2015[:1],
        values={
            "Mp": "281.964 kNm",
            "Lp": "2229.32 mm",
            "Lr": "6486.64 mm",
            "Vn": "415.8 kN",
            "phi_Mnx": "253.768 kNm",
        },
        source=_SEPARATE,
        verdict="pass",
    ),
    Example(
        "the same beam, unbraced",
        "steel.member",
        {**_FLOOR, "Lb": "7 m", "Cb": 1.14},
        codes=IN_2015[:1],
        values={"phi_Mnx": "161.407 kNm"},
        source=_SEPARATE,
        fails=["flexure_x", "interaction"],
    ),
    Example(
        "welded King Cross",
        "steel.member",
        {
            "section": _KING,
            "steel": "BJ 41",
            "length": "3 m",
            "Lb": "3 m",
            "Pu": "710 t",
            "Mux": "48 tm",
            "Muy": "79 tm",
        },
        codes=IN_2015[:1],
        values={"phi_Pn": "19894.5 kN"},
        source=_SEPARATE,
        verdict="pass",
    ),
    _published(
        "D.1",
        _W(8.28, 5.27, 0.25, 0.4, 0.3),
        {"phi_Tn": "277 kip", "x_lag": "0.831 in", "phi_Tn_rupture": "211 kip"},
        length="25 ft",
        An="4.76 in2",
        connection_length="9 in",
        connected_by="flanges",
        side_welds_only=False,
        Pu="-180 kip",
    ),
    _published(
        "E.1D",
        _W(14.0, 14.5, 0.44, 0.71, 0.6),
        {"phi_Pn": "927 kip"},
        length="30 ft",
        Ly="15 ft",
        Lz="15 ft",
        Pu="840 kip",
    ),
    *(
        _published(f"E.1E, {L}", _W16X31, {"phi_Pn": P}, length=L)
        for L, P in (("5 ft", "313 kip"), ("10 ft", "190 kip"), ("15 ft", "87.1 kip"))
    ),
    *(
        _published(f"E.10, {L}", _HSS, {"phi_Pn": P}, length=L)
        for L, P in (("18 ft", "178 kip"), ("24 ft", "151 kip"), ("40 ft", "74.4 kip"))
    ),
    _published("F.1-1A", _W18X50, {"Mnx": "421 kip-ft"}, length="35 ft", Lb="1 ft"),
    _published("F.1-2", _W18X50, {"phi_Mnx": "305 kip-ft"}, length="35 ft", Lb="140 in", Cb=1.01),
    _published(
        "F.1-3",
        _W18X50,
        {"Cb_m": 1.30, "phi_Mnx": "288 kip-ft"},
        length="35 ft",
        Lb="210 in",
        moments=[f"{M} kip-ft" for M in (0, 116.4, 199.5, 249.4, 266)],
        Mux="266 kip-ft",
    ),
    _published("G.1", _W(23.7, 7.04, 0.43, 0.59, 0.5), {"phi_Vn": "306 kip"}, length="10 ft"),
    _published("G.6", _W(20.6, 8.14, 0.35, 0.43, 0.5), {"phi_Vny": "189 kip"}, length="10 ft"),
]
for _codes in (IN_2002, IN_2015, IN_2020):
    _year = _codes[0][-4:]
    MEMBERS += [
        _member(
            f"sway column, {_year}",
            _codes,
            "WF 300x300x11x17",
            **_ALL | {"Pu": "900 kN"},
            **_SWAY,
            ductility="moderately",
            role="column",
            steel={"name": "BJ 34", "Ry": 1.1},
        ),
        _member(
            f"ductile beam, {_year}",
            _codes,
            "WF 400x200x8x13",
            Lb="2 m",
            Mux="200 kNm",
            Vu="200 kN",
            ductility="highly",
            second_order=True,
            deflection="5 mm",
            steel={"name": "BJ 37", "Ry": 1.1},
            moments=["1 kNm"] * 5,
        ),
        _member(f"welded girder, {_year}", _codes, _WELDED, Mux="80 kNm", Muy="5 kNm", Vu="60 kN"),
        _member(f"box, {_year}", _codes, "BOX 200x100x6", **_ALL),
        _member(
            f"pipe, {_year}",
            _codes,
            {"shape": "pipe", "d": "200 mm", "t": "4 mm"},
            **_ALL,
            An="2000 mm2",
            connection_length="250 mm",
        ),
        _member(f"channel, {_year}", _codes, "UNP 200x80x7.5x11", **_ALL),
        _member(f"angle tie, {_year}", _codes, "L 70x70x6", **_TIE),
        _member(
            f"double angle, {_year}", _codes, "2L 70x70x6", Pu="60 kN", connector_spacing="600 mm"
        ),
    ]
MEMBERS += [
    _member(
        "truss angle",
        IN_2020,
        "L 100x100x10",
        length="2 m",
        Lb="2 m",
        one_leg=True,
        Pu="80 kN",
        Mux="1 kNm",
        Muy="0.5 kNm",
    ),
    _member(
        "double angle in bending",
        IN_2015,
        "2L 70x70x6",
        Mux="1 kNm",
        Pu="5 kN",
        connector_spacing="600 mm",
    ),
    _member("slender welded column", IN_2015, _WELDED, Pu="500 kN"),
    _member("thin pipe", IN_2020, {"shape": "pipe", "d": "900 mm", "t": "3 mm"}, **_ALL),
    _member("long deep box", IN_2020, {**_HSS, "b": "2 in"}, length="60 m", Lb="60 m", Mux="1 kNm"),
    _member("long flat box", IN_2020, {**_HSS, "d": "2 in"}, length="60 m", Lb="60 m", Muy="1 kNm"),
    _member(
        "long flat box, 2002", IN_2002, {**_HSS, "d": "2 in"}, length="60 m", Lb="60 m", Muy="1 kNm"
    ),
    _member("thin box in torsion", IN_2020, {**_HSS, "t": "0.1 in"}, Tu="1 kNm"),
    _member(
        "ductile beam with few braces",
        IN_2020,
        "WF 400x200x8x13",
        "fail",
        ductility="highly",
        role="beam",
        Mux="50 kNm",
    ),
    _member(
        "brace of an ordinary V",
        IN_2020,
        "WF 200x200x8x12",
        steel={"name": "BJ 37", "Ry": 1.5},
        ductility="moderately",
        role="brace",
        vee=True,
        Pu="300 kN",
    ),
    _member(
        "ductile beam of strong steel",
        IN_2015,
        "WF 400x400x30x50",
        "fail",
        steel="BJ 55",
        ductility="highly",
        role="beam",
        Mux="50 kNm",
    ),
    _member(
        "cantilever", IN_2020, "WF 400x200x8x13", K=2.1, Cb=1.67, second_order=True, Mux="100 kNm"
    ),
    _member("no moments", IN_2020, "WF 400x200x8x13", moments=["0 kNm"] * 5, Pu="1 kN"),
    _member("lipped channel", IN_2020, "CNP 150x50x20x2.3", "out_of_scope", Mux="1 kNm"),
    _member("heavy torsion", IN_2020, "WF 400x200x8x13", "out_of_scope", Tu="5 kNm"),
    _computed(
        "strut held by a deck",
        "WF 400x200x8x13",
        {"phi_Pn": "816 kN"},
        length="8 m",
        Lx="8 m",
        Ly="1 m",
        Lz="8 m",
        braced_at="flange",
        Pu="700 kN",
    ),
    _computed(
        "channel with side welds",
        "UNP 200x80x7.5x11",
        {"U_w": 0.784},
        length="3 m",
        An="3100 mm2",
        connection_length="220 mm",
        connected_by="web",
        side_welds_only=True,
        Pu="-550 kN",
    ),
    _computed(
        "angle in tension and bending",
        "L 100x100x10",
        {"phi_Mn_wz": "5.669 kNm"},
        length="1 m",
        Lb="1 m",
        one_leg=False,
        An="1800 mm2",
        U=0.9,
        Pu="-80 kN",
        Mux="3 kNm",
    ),
    _computed(
        "column whose row has its own end moments",
        "WF 300x300x10x15",
        {"Cb_row": 1.087, "Cm_row_x": 0.92, "Cm_y": 0.8, "Cm_row_y": 0.923, "B1_y": 1.22},
        length="6 m",
        Lb="6 m",
        second_order=False,
        Pu="900 kN",
        Mux="-50 kNm",
        Muy="26 kNm",
        Mux_start="-50 kNm",
        Mux_A="-47.5 kNm",
        Mux_B="-45 kNm",
        Mux_C="-42.5 kNm",
        Mux_end="-40 kNm",
        Mntx_start="-50 kNm",
        Mntx_end="-40 kNm",
        Mnty_start="15 kNm",
        Mnty_end="30 kNm",
    ),
    _computed(
        "moderately ductile box column",
        {"shape": "box", "d": "300 mm", "b": "300 mm", "t": "12 mm", "r": "24 mm"},
        {"wall_limit": 28.21},
        steel={"name": "BJ 41", "Ry": 1.4},
        length="4 m",
        ductility="moderately",
        role="column",
        Pu="800 kN",
    ),
]
