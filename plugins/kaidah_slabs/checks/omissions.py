"""The failure modes that the checks of slabs and stairs do not judge."""

from kaidah import Omission, Text
from kaidah_materials import vertical_earthquake
from kaidah_materials.concrete_omissions import BAR_LENGTHS, DEFLECTION, DURABILITY

_POINT_LOADS = Omission(
    "point_loads",
    Text("Point loads, line loads and openings", "Beban terpusat, beban garis dan bukaan"),
)
_SUPPORTS = Omission("supports", Text("The supporting beams", "Balok penumpu"), judged_by="rc.beam")
_UPWARD = Omission(
    "upward",
    Text(
        "A net upward load of 0.2D on a cantilever, in design categories D to F",
        "Beban neto ke atas 0,2D pada kantilever, untuk KDS D sampai F",
    ),
)
SLAB = (
    DEFLECTION,
    _POINT_LOADS,
    vertical_earthquake.OMISSION,
    _UPWARD,
    BAR_LENGTHS,
    Omission(
        "corner_bars", Text("Bars at the outer corners of a panel", "Tulangan di sudut luar panel")
    ),
    Omission(
        "integrity_bars",
        Text(
            "Integrity bars through the columns, drop panels and shear reinforcement",
            "Tulangan integritas yang menembus kolom, penebalan panel dan tulangan geser",
        ),
    ),
    Omission(
        "sway",
        Text(
            "Moments from sway, in a flat plate that helps to resist it",
            "Momen akibat goyangan, pada pelat datar yang ikut menahannya",
        ),
    ),
    Omission(
        "diaphragm",
        Text("Forces in the floor's plane", "Gaya sebidang lantai"),
        judged_by="seismic.diaphragm",
    ),
    _SUPPORTS,
    DURABILITY,
)
STAIR = (
    DEFLECTION,
    _POINT_LOADS,
    vertical_earthquake.OMISSION,
    Omission(
        "sway",
        Text(
            "Forces from sway, in a flight that braces its storey",
            "Gaya akibat goyangan, pada tangga yang mengakukan tingkatnya",
        ),
    ),
    Omission(
        "bends",
        Text(
            "The crossing and anchorage of bars at each bend",
            "Persilangan dan pengangkuran tulangan pada tiap tekukan",
        ),
    ),
    BAR_LENGTHS,
    _SUPPORTS,
    DURABILITY,
)

_ANALYSIS = Omission(
    "analysis",
    Text(
        "Whether the rows hold every place, combination and pattern of live load",
        "Apakah baris beban mencakup semua titik, kombinasi dan pola beban hidup",
    ),
)
_PUNCHING = Omission(
    "punching", Text("Punching under a point load", "Geser dua arah akibat beban terpusat")
)
_ACROSS = Omission(
    "across",
    Text(
        "Bending across the flight, in its plane, and twisting",
        "Lentur melintang, lentur sebidang dan puntir pada tangga",
    ),
)
_IN_THE_ROWS = (_POINT_LOADS.name, vertical_earthquake.OMISSION.name, _UPWARD.name)
ANALYSED_SLAB = (
    _ANALYSIS,
    _PUNCHING,
    *(each for each in SLAB if each.name not in (*_IN_THE_ROWS, "integrity_bars", "sway")),
)
ANALYSED_STAIR = (_ANALYSIS, _ACROSS, *(each for each in STAIR if each.name not in _IN_THE_ROWS))
