"""The symbols and words of slabs and stairs."""

from itertools import product

from kaidah import Notation, Term, Text
from kaidah_materials import strip_notation
from kaidah_slabs.checks.analysed.slab_inputs import Direction
from kaidah_slabs.checks.slab.span import Span

_OVER_ROWS = {
    "M_greatest": Term("M_max", "Greatest design moment", "Momen desain terbesar"),
    "M_size": Term("M_abs", "Greatest moment of either sign", "Momen mutlak terbesar"),
    "M_along": Term("M_{abs,x}", "Greatest moment along x", "Momen terbesar arah x"),
    "M_across": Term("M_{abs,y}", "Greatest moment along y", "Momen terbesar arah y"),
    "M_sagging": Term("M_max^+", "Greatest sagging moment", "Momen positif terbesar"),
    "M_hogging": Term("M_max^−", "Greatest hogging moment", "Momen negatif terbesar"),
    "V_greatest": Term("V_max", "Greatest shear", "Geser terbesar"),
}
_IN_ROW = {"M": "M_i", "V": "V_i"}
_STEPS = {
    **strip_notation.STEPS,
    # Loads, and actions in a span
    "D": Term("D", "Dead load, with the slab", "Beban mati, termasuk pelat", main=True),
    "qu": Term("q_u", main=True),
    "wu": Term("w_u", "Factored load on a metre", "Beban terfaktor per meter"),
    "ln": Term("l_n", "Clear span", "Bentang bersih", unit="m"),
    "ln_mean": Term("l_{n,m}", "Mean of the clear spans", "Rata-rata bentang bersih", unit="m"),
    "k_support": Term("k", "Divisor at the support", "Pembagi momen tumpuan"),
    "k_first": Term(
        "k_1", "Factor for the first interior support", "Faktor tumpuan interior pertama"
    ),
    "Mu": Term("M_u", "Factored moment", "Momen terfaktor", main=True),
    "Mu_first": Term(
        "M_u1", "Moment at the first interior support", "Momen tumpuan interior pertama", main=True
    ),
    "Vu": Term("V_u", "Factored shear", "Geser terfaktor", main=True),
    "d": Term("d", "Effective depth", "Tinggi efektif"),
    "d_shear": Term("d_v", "Least effective depth", "Tinggi efektif terkecil"),
    "As_distribution": Term(
        Text("A_{s,d}", "A_{s,bagi}"), "Steel across, in a metre", "Tulangan bagi per meter"
    ),
    # Two-way panels
    "ln_x": Term("l_{n,x}", "Clear span along x", "Bentang bersih arah x", unit="m"),
    "ln_y": Term("l_{n,y}", "Clear span along y", "Bentang bersih arah y", unit="m"),
    "l2": Term("l_2", "Width of the frame", "Lebar portal", unit="m"),
    "Mo": Term("M_o", "Static moment", "Momen statik", main=True),
    "M_positive": Term("M^+", "Frame's sagging moment", "Momen lapangan portal", main=True),
    "M_interior": Term(
        "M_int^−", "Frame's interior hogging moment", "Momen tumpuan interior portal", main=True
    ),
    "M_exterior": Term(
        Text("M_ext^−", "M_eks^−"),
        "Frame's exterior hogging moment",
        "Momen tumpuan eksterior portal",
    ),
    "b_column": Term(
        Text("b_cs", "b_lk"), "Width of the column strip", "Lebar lajur kolom", unit="m"
    ),
    "b_slab": Term(
        Text("b_s", "b_p"), "Column strip beside the beam", "Lajur kolom di samping balok", unit="m"
    ),
    "k_column": Term(Text("k_cs", "k_lk"), "Column strip's share", "Bagian lajur kolom"),
    "M_column_positive": Term(
        Text("M_cs^+", "M_lk^+"),
        "Column strip's sagging moment",
        "Momen lapangan lajur kolom",
        main=True,
    ),
    "M_column_interior": Term(
        Text("M_cs^−", "M_lk^−"),
        "Column strip's hogging moment",
        "Momen tumpuan lajur kolom",
        main=True,
    ),
    "rc.panel_coefficients:Mu_bottom": Term("M_l", "Sagging moment", "Momen lapangan", main=True),
    "rc.panel_coefficients:Mu_top": Term("M_t", "Hogging moment", "Momen tumpuan", main=True),
    "k_neighbour": Term("k_n", "Factor for a longer neighbour", "Faktor bentang tetangga"),
    "X_held": Term(
        "X_e", "Coefficient of a simple span as strong", "Koefisien bentang sederhana setara"
    ),
    "r_affine": Term("r", "Ratio of the equivalent spans", "Rasio bentang ekuivalen"),
    "X_needed": Term(
        Text("X_req", "X_perlu"), "Coefficient for equilibrium", "Koefisien untuk keseimbangan"
    ),
    "k_equilibrium": Term(
        "λ_y", "Collapse load over design load", "Beban runtuh dibagi beban desain"
    ),
    # Sizes
    "ln_slab_x": Term(
        "l_{b,x}", "Span between beams, along x", "Bentang antarbalok arah x", unit="m"
    ),
    "ln_slab_y": Term(
        "l_{b,y}", "Span between beams, along y", "Bentang antarbalok arah y", unit="m"
    ),
    "be": Term("b_e", "Width of the beam's flange", "Lebar sayap balok"),
    "Ib": Term("I_b", "Second moment of the beam", "Momen inersia balok"),
    "alpha_f": Term("α_f", "Stiffness of beam over slab", "Rasio kekakuan balok dan pelat"),
    "alpha_fm": Term("α_fm", "Mean stiffness ratio", "Rasio kekakuan rata-rata", main=True),
    "k_h": Term("h/l_n", "Least thickness over span", "Rasio tebal dan bentang terkecil"),
    "h_min": Term("h_min", "Least thickness", "Tebal minimum", main=True),
    "s_max": Term("s_max", "Largest spacing of bars", "Spasi maksimum tulangan"),
    "cover_min": Term("c_{c,min}", "Least cover", "Selimut minimum"),
    # Punching
    "d_mean": Term("d", "Mean effective depth", "Tinggi efektif rata-rata"),
    "A_floor": Term("A_t", "Floor that the column carries", "Luas lantai yang dipikul kolom"),
    "Msc": Term("M_sc", "Moment into the column", "Momen ke kolom"),
    "bx": Term("b_x", "Critical section along x", "Penampang kritis arah x"),
    "by": Term("b_y", "Critical section along y", "Penampang kritis arah y"),
    **strip_notation.PUNCHING,
    "gamma_f": Term("γ_f", "Share of the moment by flexure", "Bagian momen melalui lentur"),
    "phi_vc": Term("φv_c", "Design punching stress", "Kuat geser dua arah desain", main=True),
    "phi_Vp": Term("φV_p", "Punching strength", "Kuat geser dua arah"),
    "b_transfer": Term(
        Text("b_slab", "b_pelat"), "Width that transfers moment", "Lebar penyalur momen"
    ),
    "Mf": Term("M_f", "Moment transferred, on a metre", "Momen tersalur per meter", main=True),
    "Vug": Term("V_ug", "Gravity shear", "Geser gravitasi", main=True),
    "drift_limit": Term("(Δ/h)_max", "Largest drift ratio", "Rasio simpangan maksimum", main=True),
    # Stairs
    "alpha": Term("α", "Slope of the flight", "Kemiringan tangga"),
    "L": Term("L", "Span, in plan", "Bentang datar", unit="m"),
    "D_landing": Term(Text("D_l", "D_b"), "Dead load of a landing", "Beban mati bordes", main=True),
    "D_flight": Term(Text("D_f", "D_t"), "Dead load of the flight", "Beban mati tangga", main=True),
    "wu_landing": Term(
        Text("w_{u,l}", "w_{u,b}"),
        "Factored load on a landing",
        "Beban terfaktor bordes",
        main=True,
    ),
    "wu_flight": Term(
        Text("w_{u,f}", "w_{u,t}"),
        "Factored load on the flight",
        "Beban terfaktor tangga",
        main=True,
    ),
    "Delta_w": Term("Δw", "Further load on the flight", "Tambahan beban pada tangga"),
    "R_lower": Term("R_A", "Lower reaction", "Reaksi bawah", main=True),
    "R_upper": Term("R_B", "Upper reaction", "Reaksi atas", main=True),
    "rc.stair:x": Term("x", "Point of zero shear", "Titik geser nol", unit="m"),
    "u": Term("u", "Flight before that point", "Panjang tangga sebelum titik itu", unit="m"),
    "rc.stair:Mu_top": Term(
        "M_u^−", "Hogging moment, on a metre", "Momen tumpuan per meter", main=True
    ),
    "d_bottom": Term(Text("d_bot", "d_bwh"), "Effective depth, bottom", "Tinggi efektif, bawah"),
    "d_top": Term(Text("d_top", "d_atas"), "Effective depth, top", "Tinggi efektif, atas"),
    "L_slope": Term("L_s", "Span along the slope", "Bentang miring", unit="m"),
    # Forces from an analysis
    "rc.design_moment:Mu": Term("M_u^*", "Design moment", "Momen desain", main=True),
    "Msc_quake": Term("M_{sc,E}", "Column's moment, with earthquake", "Momen kolom, dengan gempa"),
    "k_strip": Term("k_b", "A metre over the width", "Satu meter dibagi lebar", main=True),
    "M_N": Term("M_N", "Moment that stands for tension", "Momen pengganti gaya tarik", main=True),
    "N_strip": Term("N_u", "Compression, on a metre", "Gaya tekan, per meter"),
    "rc.least_slab_moment:M2_min": Term("M_{2,min}", "Least moment", "Momen minimum"),
    "rc.bowing:EI": Term("{EI}_eff", "Effective stiffness", "Kekakuan efektif"),
    "rc.bowing:Pc": Term("P_c", "Buckling load", "Beban tekuk kritis"),
    "rc.bowing:delta": Term("δ", "Moment magnifier", "Faktor pembesaran momen", main=True),
    "M_bowed": Term("M_u", "Moment about the bars", "Momen terhadap tulangan", main=True),
    "rc.analysed_stair:Ase": Term("A_se", "Bars, with the compression", "Luas tulangan efektif"),
    **_OVER_ROWS,
    **{
        f"{name}_row": Term(_IN_ROW[name[0]], "In one load row", "Pada satu baris beban")
        for name in _OVER_ROWS
        if name != "M_sagging"
    },
}
_INPUTS = {
    **strip_notation.INPUTS,
    "method": Term("", "Method", "Metode"),
    "dead": Term("D_a", "Added dead load", "Beban mati tambahan", unit="kPa"),
    "rc.stair:dead": Term("D_a", "Finishes and railings", "Penutup dan sandaran", unit="kPa"),
    "rc.stair:live": Term("q_L", unit="kPa"),
    "live": Term("L", unit="kPa"),
    "x": Term("x", "Along x", "Arah x"),
    "y": Term("y", "Along y", "Arah y"),
    "distribution": Term(Text("d", "bagi"), "Bars across", "Tulangan bagi"),
    "SDS": Term("S_DS", "Short-period acceleration", "Percepatan desain periode pendek"),
    "SDC": Term(Text("{SDC}", "{KDS}"), "Seismic design category", "Kategori desain seismik"),
    "drift_ratio": Term("Δ/h", "Storey drift ratio", "Rasio simpangan tingkat"),
    "riser": Term(Text("h_r", "h_o")),
    "tread": Term(Text("l_t", "l_a")),
    "flight": Term(Text("L_f", "L_t"), "Flight, in plan", "Panjang datar tangga", unit="m"),
    "lower_landing": Term("L_A", "Lower landing", "Bordes bawah", unit="m"),
    "upper_landing": Term("L_B", "Upper landing", "Bordes atas", unit="m"),
    "supports": Term("", "Supports", "Tumpuan"),
    "width": Term("b", "Width", "Lebar"),
    "span": Term("L_s", "Span along the slope", "Bentang miring", unit="m"),
    "position": Term("", "Position", "Letak bentang"),
    "Mux": Term("m_ux", "Moment along x", "Momen arah x", unit="kNm/m"),
    "Muy": Term("m_uy", "Moment along y", "Momen arah y", unit="kNm/m"),
    "Muxy": Term("m_uxy", unit="kNm/m"),
    "Vux": Term("v_ux", "Shear along x", "Geser arah x"),
    "Vuy": Term("v_uy", "Shear along y", "Geser arah y"),
    "Mu": Term("M_u", "Factored moment", "Momen terfaktor"),
    "Vu": Term("V_u"),
    "Pu": Term("P_u", "Factored axial force", "Gaya aksial terfaktor"),
    "ends": Term("", "Ends", "Ujung"),
    "bottom": Term(Text("bot", "bwh")),
    "top": Term(Text("top", "atas"), "Top bars", "Tulangan atas"),
}
_SPAN = {
    "span": Term("l", "Span", "Bentang", unit="m"),
    "support": Term("c", "Width of the supports", "Lebar tumpuan"),
    "position": Term("", "Position", "Letak bentang"),
    "edge": Term("", "Outer end", "Ujung luar"),
    "spans": Term("n", "Number of spans", "Jumlah bentang"),
    "adjacent": Term("l_a", "Neighbouring span", "Bentang tetangga", unit="m"),
    "opposite": Term("l_o", "Other neighbouring span", "Bentang tetangga lainnya", unit="m"),
    "beam_depth": Term("h_b", "Depth of the beams", "Tinggi balok"),
    "beam_width": Term("b_w", "Width of the beams", "Lebar balok"),
    "X_span": Term("X_l", "Coefficient in the span", "Koefisien lapangan"),
    "X_support": Term("X_t", "Coefficient at the support", "Koefisien tumpuan"),
    "bottom": Term(Text("bot", "bwh")),
    "top": Term(Text("top", "atas"), "Top bars", "Tulangan atas"),
    "column_bottom": Term(
        Text("cs+", "lk+"), "Bottom bars, column strip", "Tulangan bawah lajur kolom"
    ),
    "column_top": Term(Text("cs−", "lk−"), "Top bars, column strip", "Tulangan atas lajur kolom"),
    "d": Term("d_max", "Stated effective depth", "Tinggi efektif yang ditetapkan"),
}
_DIRECTION = {
    name: _SPAN[name] for name in ("span", "position", "beam_depth", "beam_width", "bottom", "top")
}
_MATS = {
    "bottom": ("bot", "bwh", "bottom", "lapangan"),
    "top": ("top", "atas", "top", "tumpuan"),
    "column_bottom": ("cs+", "lk+", "column strip, bottom", "lajur kolom, lapangan"),
    "column_top": ("cs−", "lk−", "column strip, top", "lajur kolom, tumpuan"),
}
_SUFFIXES = {
    **strip_notation.SUFFIXES,
    "pushed": Term("N", "with compression", "dengan gaya tekan"),
    "opposite": Term("o", "other neighbour", "tetangga lainnya"),
    "interior": Term("i", "interior column", "kolom interior"),
    "edge_x": Term(Text("ex", "tx"), "edge column x", "kolom tepi x"),
    "edge_y": Term(Text("ey", "ty"), "edge column y", "kolom tepi y"),
    "corner": Term(Text("c", "s"), "corner column", "kolom sudut"),
    "band_x": Term("fx", "over the column, x", "di atas kolom, x", main=False),
    "band_y": Term("fy", "over the column, y", "di atas kolom, y", main=False),
    "panel": Term("p", "two-way panel", "panel dua arah"),
    **{
        f"{position}_{axis}": Term(
            Text(f"{position[0]},{axis}", f"{id[0]},{axis}"),
            f"{position} span {axis}",
            f"bentang {id} {axis}",
        )
        for position, id in (("simple", "sederhana"), ("end", "ujung"))
        for axis in "xy"
    },
    "far_x": Term("ox", "other end along x", "ujung lain arah x"),
    "far_y": Term("oy", "other end along y", "ujung lain arah y"),
    **{
        f"{mat}_{axis}": Term(Text(f"{a},{axis}", f"{b},{axis}"), f"{en} {axis}", f"{id} {axis}")
        for (mat, (a, b, en, id)), axis in product(_MATS.items(), "xy")
    },
}
_WORDS = {
    **strip_notation.WORDS,
    "Shares of the static moment": Text("Share of Mo", "Bagian Mo"),
    "Thickness over clear span, flat plates": Text(
        "Thickness over span", "Rasio tebal dan bentang"
    ),
    "Column strip's share": Text("Column strip's share", "Bagian lajur kolom"),
    "Design practice for floors": Text("Design practice for floors", "Praktik desain pelat"),
    "Yield lines (Johansen)": Text("Yield lines (Johansen)", "Garis leleh (Johansen)"),
    "one_way": Text("one-way", "satu arah"),
    "beams": Text("beams on four sides", "balok pada empat sisi"),
    "columns": Text("columns", "kolom"),
    "Wood-Armer": Text("Wood-Armer", "Wood-Armer"),
    "direct": Text("direct design", "desain langsung"),
    "coefficients": Text("tabulated coefficients", "koefisien tabel"),
    "simple": Text("simple", "sederhana"),
    "cantilever": Text("cantilever", "kantilever"),
    "continuous": Text("continuous", "menerus"),
    "end": Text("end", "ujung"),
    "interior": Text("interior", "interior"),
    "exterior": Text("exterior", "eksterior"),
    "positive": Text("positive", "positif"),
    "unrestrained": Text("unrestrained", "bebas berputar"),
    "integral": Text("integral", "monolit"),
    "interior span": Text("interior span", "bentang interior"),
    "end span, with beams": Text("end span, with beams", "bentang ujung, dengan balok"),
    "end span, flat plate": Text("end span, flat plate", "bentang ujung, pelat datar"),
    "end span, unrestrained": Text("end span, unrestrained", "bentang ujung, bebas berputar"),
    "stiff beams": Text("stiff beams", "balok kaku"),
}

NOTATION = Notation(
    steps=_STEPS,
    inputs=_INPUTS,
    records={Span: _SPAN, Direction: _DIRECTION},
    suffixes=_SUFFIXES,
    words=_WORDS,
)
