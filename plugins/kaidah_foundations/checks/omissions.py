"""The failure modes that the checks of foundations do not judge."""

from kaidah import Omission, Text
from kaidah_materials.concrete_omissions import BAR_LENGTHS, DEFLECTION, DURABILITY
from kaidah_materials.declarations import omitted

_FLOTATION = omitted(
    "flotation", "Flotation of the building", "Terangkatnya bangunan oleh air", "soil.flotation"
)
_WATERTIGHTNESS = omitted(
    "watertightness", "Watertightness and deflection", "Kekedapan dan lendutan"
)
_LIQUEFACTION = omitted("liquefaction", "Liquefaction", "Likuifaksi", "soil.liquefaction")
_ON_SOIL = (
    omitted("settlement", "Settlement", "Penurunan", "footing.settlement"),
    _LIQUEFACTION,
    omitted(
        "water",
        "Buoyancy of a footing below the water table",
        "Gaya apung pada telapak di bawah muka air tanah",
    ),
    omitted(
        "inclined_load",
        "The loss of bearing capacity under an inclined load, for which `q_allowable` must allow",
        "Turunnya daya dukung akibat beban miring, yang harus tercakup dalam `q_allowable`",
    ),
)
WALL = (
    omitted(
        "stability", "The base, and overturning and sliding", "Fondasi, serta guling dan gelincir"
    ),
    _FLOTATION,
    Omission(
        "prop",
        Text(
            "The prop, and backfilling before it is in place",
            "Penopang, dan pengurugan sebelum penopang terpasang",
        ),
    ),
    Omission(
        "backfill",
        Text(
            "Pressure from swelling or heavily compacted backfill",
            "Tekanan urugan yang mengembang atau dipadatkan berat",
        ),
    ),
    Omission(
        "in_plane",
        Text(
            "Forces in the wall's plane, and an eccentric vertical load",
            "Gaya sebidang dinding, dan beban vertikal eksentris",
        ),
    ),
    _WATERTIGHTNESS,
    BAR_LENGTHS,
    DURABILITY,
)
TIE_BEAM = (
    Omission(
        "settlement",
        Text(
            "Moments from differential settlement, unless they are in `end_moment`",
            "Momen akibat beda penurunan, kecuali sudah termasuk dalam `end_moment`",
        ),
    ),
    Omission(
        "torsion", Text("Torsion and point loads", "Puntir dan beban terpusat"), judged_by="rc.beam"
    ),
    DEFLECTION,
    BAR_LENGTHS,
    DURABILITY,
)
FOOTING = (
    *_ON_SOIL,
    omitted(
        "dowels",
        "The column's dowels, and the joint between column and pad",
        "Stek kolom, dan joint antara kolom dan telapak",
    ),
    omitted("ties", "Ties between pads", "Pengikat antartelapak", "rc.tie_beam"),
    DURABILITY,
)
STRIP_FOOTING = (
    *_ON_SOIL,
    omitted("wall", "The wall, and its dowels", "Dinding dan steknya"),
    omitted(
        "lengthwise",
        "Bending along the footing, from point loads, openings or forces in the wall's plane",
        "Lentur memanjang akibat beban terpusat, bukaan atau gaya sebidang dinding",
    ),
    DURABILITY,
)
FLOOR = (
    _FLOTATION,
    omitted(
        "supports",
        "The beams, under loads that act up and down",
        "Balok penumpu, terhadap beban ke atas dan ke bawah",
        "rc.beam",
    ),
    omitted(
        "soil_pressure",
        "Pressure from soil that swells or liquefies, or that takes a share of the columns' load",
        "Tekanan tanah yang mengembang, terlikuifaksi, atau ikut memikul beban kolom",
    ),
    omitted(
        "point_loads",
        "Wheel loads, pits, openings and the walls' thrust",
        "Beban roda, pit, bukaan dan dorongan dinding",
    ),
    _WATERTIGHTNESS,
    BAR_LENGTHS,
    DURABILITY,
)
FLOTATION = (
    omitted(
        "floor", "The floor between its supports", "Pelat di antara tumpuannya", "rc.basement_floor"
    ),
    omitted(
        "piles",
        "Pull-out of the piles as one block, and their anchorage in the caps",
        "Tercabutnya tiang sebagai satu blok, dan pengangkurannya pada pile cap",
    ),
    omitted(
        "excavation",
        "Heave and piping in the excavation",
        "Terangkatnya dasar galian dan erosi buluh",
    ),
    omitted(
        "earthquake",
        "Uplift from an earthquake, and from soil that liquefies",
        "Gaya angkat akibat gempa, dan akibat tanah yang terlikuifaksi",
    ),
)
SETTLEMENT = (
    omitted("differential", "Differential settlement", "Beda penurunan"),
    omitted(
        "neighbours",
        "Stress from other foundations, tilt, and a falling water table",
        "Tegangan dari fondasi lain, kemiringan, dan turunnya muka air tanah",
    ),
    omitted(
        "creep",
        "Creep, swelling and collapse of the soil",
        "Rangkak, pengembangan dan keruntuhan struktur tanah",
    ),
    omitted(
        "bearing",
        "The bearing capacity, of a weak layer too",
        "Daya dukung, termasuk lapisan lemah di bawahnya",
    ),
    _LIQUEFACTION,
)
