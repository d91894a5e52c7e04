"""The symbols and words of piles, groups and caps."""

from kaidah import Notation, Term, Text
from kaidah_piles.checks.cap.inputs import Column
from kaidah_piles.checks.layout import Position
from kaidah_piles.checks.pile import Pile
from kaidah_piles.notation import ground, steps

_INPUTS = {
    "diameter": Term("D", "Diameter", "Diameter", listed="schedule"),
    "side": Term("D", "Side", "Sisi", listed="schedule"),
    "method": Term("", "Method", "Metode"),
    "length": Term("L", unit="m", listed="schedule"),
    "safety_factor": Term(Text("{SF}", "{FK}")),
    "P": Term("P"),
    # One pile
    "installation": Term("", "Installation", "Cara pemasangan"),
    "head_depth": Term("z_h", "Depth of the head", "Kedalaman kepala tiang", unit="m"),
    "Np": Term("N_p"),
    "Ns": Term("N_s"),
    "K": Term("K", unit="kPa"),
    "qc": Term("q_c"),
    "JHL": Term("{JHL}"),
    "adhesion": Term("α_c", "Adhesion factor", "Faktor adhesi"),
    "su_per_blow": Term(
        "s_u/N", "Clay's strength for each blow", "Kuat geser lempung per pukulan", unit="kPa"
    ),
    "pile_fc": Term("f'_c", listed="materials"),
    "Ta_material": Term(
        Text("T_{a,m}", "T_{a,b}"), "Allowable tension of the pile", "Tarik izin bahan tiang"
    ),
    "neutral_depth": Term("z_N", "Depth of the neutral plane", "Kedalaman bidang netral", unit="m"),
    "surcharge": Term("q_s", "Surcharge", "Beban merata di permukaan", unit="kPa"),
    "water_table": Term(Text("z_w", "z_{MAT}"), unit="m"),
    "FS": Term(
        Text("{FS}_L", "{FK}_L"), "Safety against liquefaction", "Faktor keamanan likuifaksi"
    ),
    "segment": Term("L", unit="m"),
    "sling": Term("a", "Head to the sling", "Jarak titik angkat", unit="m"),
    # Lateral load
    "head": Term("", "Head", "Kepala tiang"),
    "earthquake": Term("", "Earthquake", "Gempa"),
    "level_ground": Term("", "Level ground", "Tanah datar"),
    "EI": Term("{EI}", unit="kN·m2"),
    "Ec": Term("E_c", "Modulus of the concrete", "Modulus elastisitas beton"),
    "kh": Term("k_h", "Subgrade modulus", "Modulus reaksi tanah"),
    "nh": Term("n_h", "Subgrade constant", "Konstanta reaksi tanah"),
    "pile.lateral:Ma": Term("M_{a,0}", "Allowable moment, as given", "Momen izin yang diberikan"),
    "phi_Mn": Term("φM_n", "Design moment strength", "Kuat lentur desain"),
    "P_min": Term("P_min", "Least axial load", "Beban aksial terkecil"),
    "P_max": Term("P_max", "Greatest axial load", "Beban aksial terbesar"),
    "H": Term("H", "Lateral load", "Beban lateral"),
    "M": Term("M", "Moment on the head", "Momen di kepala tiang"),
    # Settlement
    "bearing_depth": Term("z_b", "Top of the bearing soil", "Puncak tanah pendukung", unit="m"),
    "Es_per_blow": Term("E_s/N", "Modulus for each blow", "Modulus tanah per pukulan"),
    "sublayers": Term("n_i", "Slices in each clay", "Jumlah irisan tiap lempung"),
    "distance": Term("l", "Distance to the next group", "Jarak ke kelompok tetangga", unit="m"),
    "neighbour": Term("S_2", "Settlement of that group", "Penurunan kelompok tetangga"),
    "building": Term("", "The building", "Gedung"),
    "building.width": Term("B_g", unit="m"),
    "building.length": Term("L_g", unit="m"),
    "building.weight": Term("W_g"),
    # Groups
    "lateral": Term("", "Lateral check of the pile", "Pemeriksaan lateral tiang"),
    "lateral.D": Term("D_L", "Size of the pile for Ha", "Ukuran tiang untuk Ha"),
    "lateral.length": Term("L_L", "Length of the pile for Ha", "Panjang tiang untuk Ha", unit="m"),
    "lateral.head": Term("", "Head for Ha", "Kepala tiang untuk Ha"),
    "lateral.deflection_limit": Term("y_{a,L}", "Deflection for Ha", "Defleksi untuk Ha"),
    "lateral.M_allowed": Term("M_{a,L}", "Allowable moment for Ha", "Momen izin untuk Ha"),
    "lateral.Ma_head": Term("M_{a,h}"),
    "lateral.Ha": Term("H_a"),
    "lateral.p_multiplier": Term("f_{m,L}"),
    "lateral.P_min": Term("P_{min,L}", "Least axial load for Ha", "Beban aksial terkecil untuk Ha"),
    "lateral.P_max": Term(
        "P_{max,L}", "Greatest axial load for Ha", "Beban aksial terbesar untuk Ha"
    ),
    "rows": Term("m"),
    "columns": Term("n"),
    "spacing": Term("s", "Spacing of centres", "Jarak as ke as"),
    **{
        f"pile.{check}:{name}": Term(symbol, listed="schedule")
        for check in ("group", "cap")
        for name, symbol in (("rows", "m"), ("columns", "n"))
    },
    "pile.cap:spacing": Term("s", "Spacing of centres", "Jarak as ke as", listed="schedule"),
    "spacing_y": Term("s_y", "Spacing along y", "Jarak searah y"),
    "piles": Term("", "Pile centres", "Koordinat tiang"),
    "tie_beams": Term("", "Tie beams that take the moment", "Sloof pemikul momen"),
    "Qa": Term("Q_a", "Allowable compression of a pile", "Daya dukung tekan izin tiang"),
    "Ta": Term("T_a", "Allowable tension of a pile", "Daya dukung tarik izin tiang"),
    "Ha": Term("H_a", "Allowable lateral load of a pile", "Daya dukung lateral izin tiang"),
    "Ma": Term("M_a"),
    "block_weight": Term("W_b", "Weight of the piles and soil", "Berat tiang dan tanahnya"),
    "soil": Term("", "Soil", "Tanah"),
    "su": Term("s_u", "Undrained strength, mean", "Kuat geser niralir rata-rata", unit="kPa"),
    "su_tip": Term(
        "s_{u,p}", "Undrained strength at the tips", "Kuat geser niralir di ujung", unit="kPa"
    ),
    "seismic_factor": Term("k_s", "Factor in seismic rows", "Pengali pada baris gempa"),
    "weight": Term("W", "Weight of the cap and its soil", "Berat pile cap dan tanah"),
    "height": Term("h_0", "Loads above the heads", "Tinggi beban di atas kepala", unit="m"),
    "settlement": Term("S", "Computed settlement", "Penurunan hasil hitungan"),
    "allowable_settlement": Term("S_a"),
    "Mx": Term("M_x", "Moment about x", "Momen terhadap sumbu x"),
    "My": Term("M_y", "Moment about y", "Momen terhadap sumbu y"),
    "Hx": Term("H_x"),
    "Hy": Term("H_y"),
    "Mz": Term("M_z", "Twist", "Puntir"),
    "seismic": Term("δ_E", "Mark of a row with earthquake", "Penanda kombinasi gempa"),
    # Caps
    "thickness": Term("h", listed="schedule"),
    "edge": Term("e", "Pile's centre to the edge", "Jarak as tiang ke tepi", listed="schedule"),
    "embedment": Term("l_e", "Piles' reach into the cap", "Tiang masuk ke pile cap"),
    "bars_x": Term("x"),
    "bars_y": Term("y"),
    "top": Term(Text("top", "atas")),
    "hooked": Term("", "Bottom bars hooked", "Tulangan bawah berkait"),
    "top_hooked": Term("", "Top bars hooked", "Tulangan atas berkait"),
    "Pu": Term("P_u"),
    "Mux": Term("M_ux", "Factored moment about x", "Momen terfaktor sumbu x"),
    "Muy": Term("M_uy", "Factored moment about y", "Momen terfaktor sumbu y"),
    "Vux": Term("V_ux"),
    "Vuy": Term("V_uy"),
}
_PILE = {
    "": Term(listed="schedule"),
    "D": Term("D"),
    "wall": Term("t_w"),
    "Pa": Term("P_a", listed="materials"),
    "Mcr": Term("M_cr", "Cracking moment", "Momen retak", listed="materials"),
    "Mu": Term("M_ult", "Breaking moment", "Momen patah", listed="materials"),
}
_SUFFIXES = {
    "soil": Term(Text("s", "t"), "by the soil", "menurut tanah"),
    "own": Term(Text("m", "b"), "by the pile", "menurut bahan"),
    "limit": Term(Text("a", "i"), "at the allowable deflection", "pada defleksi izin"),
    "held": Term(Text("af", "ij"), "fixed head under that load", "kepala terjepit pada beban itu"),
    "free": Term(Text("free", "bebas"), "free head", "kepala bebas"),
    "fixed": Term(Text("fixed", "jepit"), "fixed head", "kepala terjepit"),
    "wide": Term(Text("est", "taks"), "estimate", "taksiran", main=False),
    "x": Term("x", "along x", "arah x"),
    "y": Term("y", "along y", "arah y"),
    "top": Term(Text("top", "atas"), "top", "atas", main=False),
    "pos": Term("+", "at d, + side", "pada d, sisi +"),
    "neg": Term("−", "at d, − side", "pada d, sisi −"),
    "pos_face": Term(Text("f+", "m+"), "at the face, + side", "di muka, sisi +"),
    "neg_face": Term(Text("f−", "m−"), "at the face, − side", "di muka, sisi −"),
    "cast": Term("b", "bottom", "sisi bawah"),
    "formed": Term("s", "sides", "sisi samping"),
    "col": Term(Text("c", "k"), "at the column", "di kolom"),
    "pile": Term(Text("p", "t"), "at a corner pile", "di tiang sudut"),
    "face": Term(Text("f", "m"), "at the face", "di muka kolom"),
}
_NAMES = (
    *("Decourt", "Meyerhof", "Meyerhof (1976)", "Reese-Wright", "sondir"),
    *("Converse-Labarre", "Los Angeles", "Seiler-Keeney", "Feld", "Feld (1943)"),
    *("Hetenyi", "Hetenyi (1946)", "Reese-Matlock", "p-y", "Matlock", "Matlock (1970)"),
    *("API RP 2A", "Burland (1973)"),
)
_WORDS = {
    "Decourt and Quaresma": Text("Decourt and Quaresma", "Decourt dan Quaresma"),
    "Indonesian piling practice": Text(
        "Indonesian piling practice", "Praktik fondasi tiang di Indonesia"
    ),
    "Reese and Wright (1977)": Text("Reese and Wright (1977)", "Reese dan Wright (1977)"),
    "Statics of a rigid pile cap": Text("Statics of a rigid pile cap", "Statika pile cap kaku"),
    "Los Angeles group action": Text("Los Angeles group action", "Aksi kelompok Los Angeles"),
    "Seiler and Keeney (1944)": Text("Seiler and Keeney (1944)", "Seiler dan Keeney (1944)"),
    "Terzaghi and Peck, with Skempton's Nc": Text(
        "Terzaghi and Peck, with Skempton's Nc", "Terzaghi dan Peck, dengan Nc Skempton"
    ),
    "CRSI design of pile caps": Text("CRSI design of pile caps", "Desain pile cap menurut CRSI"),
    **{name: Text(name, name) for name in _NAMES},
    "Matlock and Reese (1960)": Text("Matlock and Reese (1960)", "Matlock dan Reese (1960)"),
    "Beam on p-y springs": Text("Beam on p-y springs", "Model pegas p-y"),
    "Euler's buckling load": Text("Euler's buckling load", "Beban tekuk Euler"),
    "Tomlinson's equivalent raft": Text("Tomlinson's equivalent raft", "Rakit ekuivalen Tomlinson"),
    "Statics of a lifted pile": Text("Statics of a lifted pile", "Statika tiang yang diangkat"),
    "Magnifier of a slender column": Text(
        "Magnifier of a slender column", "Pembesaran kolom langsing"
    ),
    "AASHTO LRFD": Text("AASHTO LRFD, extended", "AASHTO LRFD, diperluas"),
    "p-multipliers": Text("p-multipliers", "pengali p"),
    "free": Text("free", "bebas"),
    "fixed": Text("fixed", "terjepit"),
    "design": Text("design", "rencana"),
    "strong": Text("strong", "kuat"),
    "round": Text("round", "bulat"),
    "square": Text("square", "persegi"),
    "driven": Text("driven", "pancang"),
    "bored": Text("bored", "bor"),
    "alpha": Text("α", "α"),
    "beta": Text("β", "β"),
}

NOTATION = Notation(
    steps={
        **steps.SINGLE,
        **steps.GROUP,
        **steps.CAP,
        **ground.LOG,
        **ground.DRAG,
        **ground.LIFTING,
        **ground.LATERAL,
        **ground.SETTLEMENT,
    },
    inputs=_INPUTS,
    records={
        Pile: _PILE,
        Position: {"x": Term("x", unit="m"), "y": Term("y", unit="m")},
        Column: {"b": Term("c_1"), "h": Term("c_2")},
    },
    suffixes=_SUFFIXES,
    words=_WORDS,
)
