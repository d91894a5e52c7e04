"""Worked examples of bolt and weld groups."""

from kaidah import Example
from kaidah_connections.examples.variants import MIDDLE, NEW, OLD, SEPARATE, failing, varied

_AISC = "AISC Design Example {}, as quoted in github.com/Kodestruct/Kodestruct.Design"
_GUIDE = "AISC Design Guide 29, example 5.1, as quoted in github.com/Kodestruct/Kodestruct.Design"
_PADANG = "a design report for a steel hotel in Padang"

_BRACKET = {
    "bolt": "M20 A325",
    "rows": 4,
    "columns": 2,
    "pitch": "70 mm",
    "gauge": "80 mm",
    "end": "40 mm",
    "edge": "40 mm",
    "t1": "10 mm",
    "t2": "12 mm",
    "steel": "BJ 37",
    "runs": "x",
    "width": "400 mm",
    "pulled": True,
    "ex": "200 mm",
    "prying": 1.2,
    "Vux": "10 kN",
    "Vuy": "100 kN",
    "Muz": "0 kNm",
    "Pu": "-40 kN",
    "Mux": "10 kNm",
    "Muy": "1 kNm",
}
_THREE_QUARTER = {
    "size": {"d": "0.75 in", "As": "0.334 in2"},
    "grade": {"Fu": "120 ksi", "group": "A325"},
}
_IN_LINE = {"runs": "y", "pulled": True}
_SLIP = {**_THREE_QUARTER, "slip_class": "A"}
_GUSSET = {
    "bolt": {"size": {"d": "0.875 in"}, "grade": "A325", "threads": "excluded", "dh": "0.9375 in"},
    "rows": 1,
    "planes": 2,
    "t1": "1 in",
    "t2": "1 in",
    "steel": {"Fy": "50 ksi", "Fu": "65 ksi"},
    "end": "1.5 in",
    "edge": "3 in",
    **_IN_LINE,
    "width": "8 in",
    "Vuy": "50 kip",
}
_LAP = {
    "bolt": {"size": "M20", "grade": "8.8", "slip_class": "A"},
    "rows": 3,
    "pitch": "70 mm",
    "end": "40 mm",
    "edge": "40 mm",
    "t1": "10 mm",
    "t2": "10 mm",
    "steel": "BJ 37",
    **_IN_LINE,
    "width": "100 mm",
    "Vuy": "100 kN",
}
_COVERS = Example(
    "gusset between covers",
    "steel.bolts",
    {
        **_LAP,
        "bolt": "M20 A325",
        "rows": 4,
        "columns": 2,
        "pitch": "60 mm",
        "gauge": "60 mm",
        "edge": "70 mm",
        "planes": 2,
        "t1": "12 mm",
        "t2": "6 mm",
        "width": "350 mm",
        "Vuy": "500 kN",
    },
    codes=NEW,
    values={"phi_Rn_bs_n_2": "331.7 kN", "phi_Rn_block_n": "584.8 kN"},
    source=SEPARATE,
    verdict="pass",
)
_BOLTS = [
    _COVERS,
    *failing(
        _COVERS,
        {
            "block_shear": {"Vuy": "640 kN"},
            "net_section": {"width": "200 mm", "Vuy": "540 kN"},
            "pull_through": {"Vuy": "100 kN", "Pu": "-800 kN", "prying": 1.2},
        },
    ),
    Example(
        "bracket",
        "steel.bolts",
        {**_BRACKET, "Muz": "10 kNm", "ex": "100 mm"},
        codes=NEW,
        values={"V_bolt": "43.4585 kN", "T_bolt": "29.5536 kN"},
        source=SEPARATE,
        verdict="pass",
    ),
    Example("bracket, 2002", "steel.bolts", _BRACKET, codes=OLD, verdict="pass"),
    Example(
        "hotel in Padang",
        "steel.bolts",
        {
            **_IN_LINE,
            "bolt": {"size": "M24", "grade": {"Fu": "8250 kg/cm2"}, "threads": "excluded"},
            "rows": 1,
            "planes": 2,
            "t1": "2.2 cm",
            "t2": "2.2 cm",
            "steel": {"Fy": "2500 kg/cm2", "Fu": "4100 kg/cm2"},
        },
        codes=OLD,
        values={"phi_Rnv": "27967.5 kg", "phi_Rn_bearing": "38966.4 kg"},
        source=_PADANG,
    ),
    Example(
        "tension with shear",
        "steel.bolts",
        {**_IN_LINE, "bolt": _THREE_QUARTER, "rows": 1, "Vuy": "8 kip"},
        codes=MIDDLE,
        values={"phi_Rnt_v": "25.4 kip"},
        source=_AISC.format("J.3"),
    ),
    Example(
        "short slots",
        "steel.bolts",
        {**_IN_LINE, "bolt": {**_SLIP, "hole": "SSLT"}, "rows": 1, "planes": 2, "Vuy": "10 kip"},
        codes=MIDDLE,
        values={"phi_Rn_slip": "19.0 kip"},
        source=_AISC.format("J.4A"),
    ),
    Example(
        "long slots",
        "steel.bolts",
        {**_IN_LINE, "bolt": {**_SLIP, "hole": "LSLP"}, "rows": 1, "planes": 2, "Vuy": "10 kip"},
        codes=MIDDLE,
        values={"phi_Rn_slip": "13.3 kip"},
        source=_AISC.format("J.4B"),
    ),
    Example(
        "slip with tension",
        "steel.bolts",
        {
            **_IN_LINE,
            "bolt": _SLIP,
            "rows": 4,
            "columns": 2,
            "pitch": "3 in",
            "gauge": "3 in",
            "Pu": "-72 kip",
        },
        codes=MIDDLE,
        values={"phi_Rn_slip": "6.8 kip"},
        source=_AISC.format("J.5") + ": 54.4 kip for eight",
    ),
    Example(
        "brace to gusset",
        "steel.bolts",
        _GUSSET,
        codes=NEW,
        values={
            "phi_Rnv": "61.3 kip",
            "phi_Rnt": "40.6 kip",
            "phi_Rn_bearing": "102 kip",
            "phi_Rn_tearout": "60.3 kip",
        },
        source=_GUIDE,
        verdict="pass",
    ),
    Example(
        "thin gusset",
        "steel.bolts",
        {**_GUSSET, "end": "70 mm", "t1": "11 mm"},
        codes=NEW,
        fails=["bearing"],
    ),
    Example("slip-critical lap", "steel.bolts", _LAP, codes=NEW, verdict="pass"),
    Example(
        "slip-critical lap, 2002",
        "steel.bolts",
        _LAP | {"flat_bar": False},
        codes=OLD,
        verdict="pass",
    ),
    Example(
        "oversize holes in bearing",
        "steel.bolts",
        varied(_LAP, {"bolt.slip_class": None, "bolt.hole": "oversize"}),
        codes=NEW,
        fails=["holes"],
    ),
]

_C = {
    "weld": "6 mm E70",
    "pattern": "C",
    "length": "250 mm",
    "width": "100 mm",
    "joint": "lap",
    "t1": "10 mm",
    "t2": "12 mm",
    "steel": "BJ 37",
    "tie": "no",
    "ex": "100 mm",
    "Vuy": "80 kN",
    "Muz": "8 kNm",
}
_ALL = {
    "Vux": "10 kN",
    "Vuy": "80 kN",
    "Muz": "1 kNm",
    "Pu": "20 kN",
    "Mux": "15 kNm",
    "Muy": "1 kNm",
}
_STANDING = {**_C, **_ALL, "ex": None, "joint": "tee"}
_PAIR = {"weld": "0.3125 in E70", "pattern": "two lines", "length": "1 in", "width": "1 in"}
_TIE = Example(
    "bar between side welds",
    "steel.weld",
    {
        **_C,
        "pattern": "two lines",
        "length": "160 mm",
        "t2": "10 mm",
        "tie": "y",
        "area": "1000 mm2",
        "ex": None,
        "Muz": "0 kNm",
        "Vuy": "200 kN",
    },
    codes=MIDDLE,
    values={"phi_Rn_bs_t": "623.1 kN", "phi_Rn_tr_t": "241.4 kN"},
    source=SEPARATE,
    verdict="pass",
)
_ONE_END = Example(
    "lap welded at one end",
    "steel.weld",
    {**_TIE.inputs, "pattern": "line", "restrained": True, "Vux": "150 kN", "Vuy": "0 kN"},
    codes=NEW,
    values={"lap_min": "50 mm"},
    source=SEPARATE,
    verdict="pass",
)
_WELDS = [
    _TIE,
    _ONE_END,
    *failing(_ONE_END, {"opening": {"restrained": False}, "lap": {"width": "40 mm"}}),
    *failing(
        _TIE,
        {
            "tie": {"Vuy": "250 kN"},
            "lapped_part": {"Muz": "4 kNm"},
            "block_shear": {"t2": "4 mm", "width": "40 mm", "area": "1500 mm2", "Vuy": "190 kN"},
        },
    ),
    Example(
        "bracket",
        "steel.weld",
        _C,
        codes=NEW,
        values={"f_u": "596.86 N/mm", "L_w": "450 mm"},
        source=SEPARATE,
        verdict="pass",
    ),
    Example(
        "hotel in Padang",
        "steel.weld",
        {
            "weld": {"size": "14.142 mm", "electrode": {"Fu": "4921 kg/cm2"}},
            "pattern": "line",
            "length": "20 cm",
            "steel": "BJ 50",
        },
        codes=OLD,
        values={"phi_rn": "2214.45 kg/cm"},
        source=_PADANG,
    ),
    Example(
        "at 60 degrees",
        "steel.weld",
        {**_PAIR, "Vux": "8.66 kip", "Vuy": "5 kip"},
        codes=MIDDLE,
        values={"phi_rn": "9.75 kip/in"},
        source=_AISC.format("J.2") + ": 19.5 kip/in for two",
    ),
    Example(
        "one sixteenth",
        "steel.weld",
        {**_PAIR, "weld": "0.0625 in E70", "pattern": "line", "Vuy": "1 kip"},
        codes=MIDDLE,
        values={"phi_rn": "1.392 kip/in"},
        source=_AISC.format("J.2"),
    ),
    Example("box", "steel.weld", {**_STANDING, "pattern": "box"}, codes=OLD, verdict="pass"),
    Example(
        "round an I",
        "steel.weld",
        {**_STANDING, "pattern": "I", "section": "WF 300x150x6.5x9"},
        codes=NEW,
        verdict="pass",
    ),
    Example("lap, 2002", "steel.weld", {**_C, "pattern": "two lines"}, codes=OLD, verdict="pass"),
]

EXAMPLES = [*_BOLTS, *_WELDS]
