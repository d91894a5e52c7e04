"""The symbols and words of beams, columns and the lengths of bars."""

from kaidah import Notation, Term, Text
from kaidah_concrete.checks.beam.inputs import EndSupport, Flange, Layers
from kaidah_concrete.notation import beams, columns, sections, shear

_TOP, _BOTTOM, _MIDDLE = Text("top", "atas"), Text("bot", "bawah"), Text("m", "l")
_INPUTS = {
    "b": Term("b", listed="schedule"),
    "h": Term("h", listed="schedule"),
    "rc.column:h": Term("h", "Side along y", "Sisi searah y", listed="schedule"),
    "rc.column:diameter": Term("D", listed="schedule"),
    "rc.development:diameter": Term("d_b"),
    "d": Term("d_0", "Stated effective depth", "Tinggi efektif yang diisi"),
    "rc.beam:top": Term(_TOP, listed="schedule"),
    "bottom": Term(_BOTTOM, listed="schedule"),
    "top_mid": Term(
        Text("top,m", "atas,l"), "Top bars in the span", "Tulangan atas lapangan", listed="schedule"
    ),
    "bottom_mid": Term(
        Text("bot,m", "bawah,l"),
        "Bottom bars in the span",
        "Tulangan bawah lapangan",
        listed="schedule",
    ),
    "continuous": Term(Text("c", "m"), "Continuous bars", "Tulangan menerus", listed="schedule"),
    "torsion_bars": Term("t", "Bars for torsion", "Tulangan torsi", listed="schedule"),
    "bars": Term("", listed="schedule"),
    "hoops": Term(Text("h", "s"), listed="schedule"),
    "hoops_mid": Term(
        Text("hm", "sl"), "Hoops in the middle", "Sengkang lapangan", listed="schedule"
    ),
    "skin_spacing": Term("s_sk"),
    "aggregate": Term("d_agg"),
    "span": Term("l", unit="m"),
    "clear_span": Term("l_n", unit="m"),
    "support": Term("", "Supports", "Tumpuan"),
    "end_support": Term("", "Hooks in a wall", "Kait di dinding"),
    "end_support.confined": Term("", "Hoops round the hooks", "Sengkang di sekitar kait"),
    "deflection_checked": Term(
        "", "Deflections checked elsewhere", "Lendutan dihitung terpisah", main=False
    ),
    "Vg": Term("V_g", "Factored gravity shear", "Geser gravitasi terfaktor"),
    "Vg_mid": Term(
        Text("V_{g,m}", "V_{g,l}"), "Gravity shear in the middle", "Geser gravitasi lapangan"
    ),
    "Vu_mid": Term(Text("V_{u,m}", "V_{u,l}"), "Shear in the middle", "Geser terfaktor lapangan"),
    "Ve_max": Term("V_{e,max}", "Cap on the capacity shear", "Batas geser kapasitas"),
    "Mu": Term("M_u", "Factored moment", "Momen terfaktor"),
    "Pu": Term("P_u", "Factored axial force", "Gaya aksial terfaktor"),
    "Vu": Term("V_u"),
    "Tu": Term("T_u"),
    "rc.beam:zone": Term(
        "z", "Zone: 1 support, 2 span, 3 both", "Daerah: 1 tumpuan, 2 lapangan, 3 keduanya"
    ),
    "Mux": Term("M_ux"),
    "Muy": Term("M_uy"),
    "Mux_foot": Term("M_{ux,I}", "Mux at the foot", "Mux di kaki"),
    "Mux_head": Term("M_{ux,J}", "Mux at the head", "Mux di puncak"),
    "Muy_foot": Term("M_{uy,I}"),
    "Muy_head": Term("M_{uy,J}"),
    "Pu_sustained": Term(Text("P_{u,sus}", "P_{u,tetap}")),
    "Vux": Term("V_ux"),
    "Vuy": Term("V_uy"),
    "bars_along_b": Term("n_b", "Bars on a face of width b", "Tulangan pada muka selebar b"),
    "legs_along_b": Term("n_x", "Legs parallel to b", "Jumlah kaki sejajar b"),
    "legs_along_b_mid": Term(
        Text("n_{x,m}", "n_{x,l}"),
        "Legs parallel to b, in the middle",
        "Kaki sejajar b di lapangan",
    ),
    "spiral": Term("", "Spiral", "Sengkang spiral", main=False),
    "supported_bars": Term("n_{l,0}", "Bars stated as held", "Tulangan tertumpu yang diisi"),
    "clear_height": Term("l_u", unit="m"),
    "K": Term("K"),
    "Q": Term("Q", "Stability index", "Indeks stabilitas"),
    "M1_M2": Term("(M_1/M_2)_0", "Ratio of the end moments", "Rasio momen ujung"),
    "curvature": Term("", "Curvature", "Kelengkungan"),
    "beta_dns": Term("β_dns"),
    "spacing": Term("s"),
    "rc.development:top": Term("", "Top bar", "Tulangan atas"),
    "kind": Term("", "Kind of length", "Jenis panjang"),
    "provided": Term(Text("l_prov", "l_ada"), "Length provided", "Panjang terpasang"),
}
_SUFFIXES = {
    "top": Term(_TOP, "top", "atas"),
    "bottom": Term(_BOTTOM, "bottom", "bawah"),
    "negative": Term("neg", "hogging", "negatif"),
    "positive": Term("pos", "sagging", "positif"),
    "mid": Term(_MIDDLE, "in the middle", "di lapangan"),
    "hinge": Term("p", "at a hinge", "di sendi plastis"),
    "x": Term("x", "x", "x"),
    "y": Term("y", "y", "y"),
    "B": Term(""),
    # What follows is only worked out in the full report.
    "span": Term(Text("c", "m"), "continuous bars", "tulangan menerus", main=False),
    "pr": Term("pr", "probable stress", "tegangan mungkin", main=False),
    "h": Term("p", "at a hinge", "di sendi plastis", main=False),
    "P": Term("P", "in compression", "dengan gaya tekan", main=False),
    "strut": Term("x", "as a strut", "sebagai batang tekan", main=False),
    "sideways": Term("y", "sideways", "ke samping", main=False),
    "side": Term(Text("side", "sisi"), "for the side cover", "untuk selimut samping", main=False),
    "trial": Term(Text("trial", "coba"), "proposal", "usulan", main=False),
    "c": Term("c", "in compression", "tekan", main=False),
    "t": Term("t", "in tension", "tarik", main=False),
    "unbent": Term("0", "with no moment", "tanpa momen", main=False),
    "row": Term("u", "in this row", "pada baris ini", main=False),
    "single": Term("1", "single curvature", "kelengkungan tunggal", main=False),
    "tied": Term(Text("tied", "kait"), "legs with a bar", "kaki yang mengait", main=False),
    "at": Term("i", "samples", "sampel", main=False),
    **{
        f"{key}{axis}": Term(f"{key}{axis}", f"{en} {axis}", f"{id} {axis}", main=False)
        for key, en, id, axes in (
            ("n", "nominal", "nominal", "xy12"),
            ("h", "hinge", "sendi", "xy12"),
            ("b", "first hinge", "sendi awal", "xy12"),
            ("d", "design", "desain", "12"),
        )
        for axis in axes
    },
}

NOTATION = Notation(
    steps={**sections.STEPS, **shear.STEPS, **beams.STEPS, **columns.STEPS},
    inputs=_INPUTS,
    records={
        EndSupport: {
            "room": Term(Text("l_av", "l_ada"), "Room for the hooks", "Ruang untuk kait"),
            "fc": Term("f'_{c,w}", "Concrete of the support", "Mutu beton tumpuan"),
            "tail_cover": Term(
                "c_e", "Cover beyond the hooks", "Selimut belakang kait", main=False
            ),
            "side_cover": Term("c_s", "Cover beside the hooks", "Selimut samping kait", main=False),
        },
        Flange: {"width": Term("b_f"), "thickness": Term("h_f"), "sides": Term("n_f")},
        Layers: {"inner": Term("n_i", "Bars in the inner layers", "Tulangan lapis dalam")},
    },
    suffixes=_SUFFIXES,
    words={
        "simple": Text("simply supported", "tumpuan sederhana"),
        "one_end": Text("one end continuous", "satu ujung menerus"),
        "both_ends": Text("both ends continuous", "kedua ujung menerus"),
        "cantilever": Text("cantilever", "kantilever"),
        "single": Text("single", "tunggal"),
        "double": Text("double", "ganda"),
        "straight": Text("straight", "lurus"),
        "hook": Text("hook", "kait"),
        "compression": Text("compression", "tekan"),
        "lap": Text("lap in tension", "lewatan tarik"),
        "compression_lap": Text("lap in compression", "lewatan tekan"),
    },
)
