"""The symbols and words with which a report shows steel floors and stairs."""

from kaidah import Notation, Term, Text
from kaidah_floors.notation import beams, slabs, stairs

_STEPS = {
    "strip": Term("b", "Width of the strip", "Lebar lajur", unit="m"),
    "hc": Term("t_c", "Concrete above the ribs", "Tebal beton di atas rusuk"),
    "EI": Term("{EI}", "Flexural stiffness", "Kekakuan lentur"),
    "k_pond": Term("k_g", "Mean share of a sag", "Faktor genangan"),
    "q_C": Term("q_C", "Live load during casting", "Beban pelaksanaan", unit="kPa"),
    "qu": Term("q_u", "Factored load", "Beban terfaktor", main=True, unit="kPa"),
    "w_self": Term(Text("w_self", "w_bs"), "Own weight", "Berat sendiri"),
    "wD": Term("w_D", "Dead line load", "Beban mati garis", main=True),
    "wL": Term("w_L", "Live line load", "Beban hidup garis", main=True),
    "wu": Term("w_u", "Factored line load", "Beban garis terfaktor", main=True),
    "Mu": Term("M_u", "Factored moment", "Momen terfaktor", main=True),
    "Ru": Term("V_u", "Factored shear", "Geser terfaktor", main=True),
    "delta_0": Term("δ_0", "Sag before ponding", "Lendutan awal", main=True),
    "delta_wet": Term("δ_C", "Sag under wet concrete", "Lendutan akibat beton basah", main=True),
    "wet_limit": Term(Text("δ_{C,lim}", "δ_{C,izin}"), "Sag allowed", "Lendutan izin saat cor"),
    "delta_live": Term("δ_L", "Live deflection", "Lendutan beban hidup", main=True),
    "delta_total": Term("δ", "Total deflection", "Lendutan total", main=True),
    "live_limit": Term(
        Text("δ_{L,lim}", "δ_{L,izin}"), "Live deflection allowed", "Lendutan hidup izin"
    ),
    "delta_limit": Term(Text("δ_lim", "δ_izin"), "Deflection allowed", "Lendutan izin"),
}
_INPUTS = {
    "span": Term("L", "Span", "Bentang", unit="m"),
    "thickness": Term("t_s", "Thickness of the slab", "Tebal pelat", listed="schedule"),
    "unit_weight": Term("γ_c"),
    "mesh": Term("m", "Mesh", "Tulangan pelat"),
    "dead": Term("q_SD", "Superimposed dead load", "Beban mati tambahan", unit="kPa"),
    "live": Term("q_L", "Live load", "Beban hidup", unit="kPa"),
    "SDS": Term("S_DS", "Short-period acceleration", "Percepatan desain periode pendek"),
    "construction": Term("q_{C,0}", "Stated casting load", "Beban pelaksanaan", unit="kPa"),
    "Lb": Term("L_b", "Unbraced length", "Panjang tak terkekang", unit="m"),
    "live_ratio": Term("n_L", "Span over live deflection", "Pembagi lendutan hidup", main=False),
    "total_ratio": Term("n_T", "Span over total deflection", "Pembagi lendutan total", main=False),
}
# These are given by value, to keep each check to two pages.
_BY_VALUE = {
    "steel.composite_beam": "Lp Mn_local Mn_uniform Mn_lateral Vn wD wL",
    "steel.stringer": "Lp Mn_local Mn_uniform Mn_lateral Vn slenderness Fez Fe Fcr Pn B1 Ru",
    "steel.tread": "My Me Mn_local Mn_lateral Vn wD Ru",
}
_WORDS = {
    "across": "tegak lurus",
    "along": "sejajar",
    "AISC 360-22, Commentary": "AISC 360-22, Penjelasan",
    "AISC Design Guide 3": "AISC Design Guide 3",
    "AISC Design Guide 11": "AISC Design Guide 11",
    "Chosen limits on deflection": "Batas lendutan perencana",
    "Maker's load table": "Tabel beban pabrik",
    "SNI 1727, stairs": "SNI 1727, tangga",
    "Mechanics of beams and plates": "Mekanika balok dan pelat",
}

NOTATION = Notation(
    steps={
        **{
            f"{kind}:{name}": Term(main=False)
            for kind, names in _BY_VALUE.items()
            for name in names.split()
        },
        **_STEPS,
        **beams.STEPS,
        **slabs.STEPS,
        **stairs.STEPS,
    },
    inputs={**_INPUTS, **beams.INPUTS, **slabs.INPUTS, **stairs.INPUTS},
    suffixes={**beams.SUFFIXES, **stairs.SUFFIXES},
    words={word: Text(word, id) for word, id in _WORDS.items()},
)
