"""Worked examples of links."""

from kaidah import Example

_OLD = ["SNI 1729:2002"]
_2015 = ["SNI 1729:2015", "SNI 7860:2015"]
_2020 = ["SNI 1729:2020", "SNI 7860:2020"]
_FRAME = {
    "position": "centre",
    "lateral_bracing": "400 kN",
    "stiffeners": {
        "width": "165 mm",
        "thickness": "15 mm",
        "spacing": "175 mm",
        "end_distance": "175 mm",
    },
}
_PADANG = {
    **_FRAME,
    "section": "WF 350x350x14x22",
    "steel": "BJ 41",
    "e": "35 cm",
    "bay": "3.4 m",
    "storey_height": "3 m",
    "plastic_drift": "22.22 mm",
    "Vu": "23825.68 kg",
    "Pu": "5022.92 kg",
}
_BEAM = {
    **_FRAME,
    "section": "WF 400x200x8x13",
    "steel": {"name": "BJ 41", "Ry": 1.3, "tested": True},
    "e": "1 m",
    "bay": "7 m",
    "storey_height": "4 m",
    "plastic_drift": "20 mm",
    "Vu": "300 kN",
    "Pu": "100 kN",
}
_W18X50 = {
    "shape": "I",
    "d": "18 in",
    "bf": "7.5 in",
    "tw": "0.355 in",
    "tf": "0.57 in",
    "r": "0.402 in",
}
_DEEP = {**_BEAM, "section": "WF 700x300x13x24", "plastic_drift": "10 mm"}
_TWO_SIDED = {"width": "140 mm", "thickness": "14 mm", "spacing": "250 mm", "sides": 2}

EXAMPLES = [
    Example(
        "hotel in Padang",
        "ebf.link",
        _PADANG,
        codes=_OLD,
        values={
            "Vp": "655.2 kN",
            "phi_Vn": "589.68 kN",
            "gamma_limit": 0.08,
            "link_class": "shear",
        },
        source="a design report for a steel hotel in Padang, which takes 1 kgf as 10 N",
        verdict="pass",
    ),
    Example(
        "hotel in Padang, long bay",
        "ebf.link",
        {**_PADANG, "bay": "7 m", "plastic_drift": "16.27 mm"},
        codes=_OLD,
        values={"gamma_p": 0.108467, "length_ratio": 0.307892, "Mp": "744.8 kNm"},
        source="model-computed by a separate implementation",
        tolerance=0.007,
        fails=["rotation"],
    ),
    Example(
        "W18x50",
        "ebf.link",
        {**_BEAM, "section": _W18X50, "steel": {"Fy": "50 ksi", "Ry": 1.1}, "e": "36 in"},
        codes=_2015,
        values={"Vp": "179.6 kip", "Mp": "5050 kip-in"},
        source="steelcalculator.app/reference/link-beam",
        verdict="pass",
    ),
    Example(
        "too long for its axial force",
        "ebf.link",
        {**_BEAM, "e": "1.3 m", "Pu": "500 kN"},
        codes=_2020,
        values={
            "Vp": "435.93 kN",
            "Mp": "297.331 kNm",
            "length_ratio": 1.90599,
            "gamma_limit": 0.06164,
        },
        source="model-computed by a separate implementation",
        fails=["length"],
    ),
    Example("axial force, 2002", "ebf.link", {**_BEAM, "Pu": "350 kN"}, codes=_OLD, verdict="pass"),
    Example(
        "flexural", "ebf.link", {**_BEAM, "e": "2.5 m", "Vu": "200 kN"}, codes=_2020, verdict="pass"
    ),
    Example("deep", "ebf.link", {**_DEEP, "stiffeners": _TWO_SIDED}, codes=_2020, verdict="pass"),
    Example(
        "deep, stiffened on one side",
        "ebf.link",
        {**_DEEP, "stiffeners": {**_TWO_SIDED, "sides": 1}},
        codes=_OLD,
        fails=["stiffener_sides"],
    ),
    Example(
        "next to a column",
        "ebf.link",
        {**_BEAM, "position": "end", "connection_qualified": False},
        codes=_2015,
        fails=["column_connection"],
    ),
]
