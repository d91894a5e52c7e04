"""The symbols and words with which a report shows a braced frame."""

from kaidah import Notation, Term, Text
from kaidah_cbf.checks.gusset.inputs import Bolts, BraceEnd, Welds
from kaidah_cbf.provisions import Bracing

_STEPS = {
    # Braces
    "layout": Term("", "Layout", "Konfigurasi"),
    "wall_ratio": Term("t_des/t"),
    "T_yield": Term("T_y"),
    "Ae": Term("A_en", "Effective net area", "Luas neto efektif", main=True),
    "K_e": Term("K_e", "Least length factor", "Faktor panjang terkecil"),
    "slenderness_e": Term("(L_c/r)_e", "Least slenderness", "Kelangsingan terkecil", main=True),
    "Fye": Term("F_ye", "Expected yield stress", "Tegangan leleh terekspektasi"),
    "T_expected": Term("T_e", main=True),
    "C_expected": Term("C_e", main=True),
    "C_post_buckling": Term("C_pb", main=True),
    "T_connection": Term("T_c", "Tension on a connection", "Tarik perlu sambungan", main=True),
    "C_connection": Term("C_c", "Compression on a connection", "Tekan perlu sambungan", main=True),
    "M_connection": Term(
        "M_c", "Moment on a rigid connection", "Momen perlu sambungan kaku", main=True
    ),
    "slenderness_limit": Term(
        "(L_c/r)_max", "Limit on slenderness", "Batas kelangsingan", main=True
    ),
    "flange_limit": Term(
        "(b/t)_max", "Limit on a flange or a wall", "Batas sayap atau dinding", main=True
    ),
    "web_limit": Term("(h/t_w)_max", "Limit on the web", "Batas badan", main=True),
    "Fy_limit": Term("F_{y,max}", "Highest yield stress", "Tegangan leleh maksimum"),
    "Ae_required": Term(
        Text("A_{en,req}", "A_{en,perlu}"),
        "Effective net area needed",
        "Luas neto efektif perlu",
        main=True,
    ),
    "Pu_design": Term("P_ud", "Design force of the brace", "Gaya desain bresing", main=True),
    "P_limit": Term("P_max", "Greatest compression allowed", "Gaya tekan maksimum", main=True),
    "Pu_push": Term("P_{u,max}", "Greatest compression", "Gaya tekan terbesar"),
    "Pu_max_row": Term("P_{u,abs}", "Size of the axial force", "Besar gaya aksial"),
    "Pu_max": Term("P_{u,max}", "Greatest axial force", "Gaya aksial terbesar"),
    "P_required": Term("P_r", main=True),
    # Beams and columns
    "L_brace": Term("L_d", "Length between work points", "Panjang antara titik kerja"),
    "sin_theta": Term("{sin}θ", "Sine of the brace's slope", "Sinus kemiringan bresing"),
    "cos_theta": Term("{cos}θ", "Cosine of the brace's slope", "Kosinus kemiringan bresing"),
    "T": Term("T", "Force in the pulled brace", "Gaya bresing tarik"),
    "C": Term("C", "Force in the buckled brace", "Gaya bresing yang tertekuk"),
    "Q_unbalanced": Term("Q_b", main=True),
    "cbf.beam:Q": Term("Q_b", "Vertical force", "Gaya vertikal", main=True),
    "cbf.beam:P": Term("P_r", "Axial force", "Gaya aksial", main=True),
    "M_required": Term("M_nt", "First-order moment", "Momen orde satu", main=True),
    "V_required": Term("V_r", main=True),
    "V_apex": Term("V_a", "Shear where the braces meet", "Geser di pertemuan bresing", main=True),
    "P_lateral": Term("P_br", main=True),
    "N_storey": Term("N_i", "From each storey above", "Dari tiap tingkat di atas", main=True),
    "N_above": Term("ΣN_i", "From the storeys above", "Dari tingkat di atas"),
    "N_push": Term("N_c", "Compression from the braces", "Tekan dari bresing", main=True),
    "N_pull": Term("N_t", "Tension from the braces", "Tarik dari bresing", main=True),
    "E_column": Term("P_E", "Seismic force", "Gaya seismik", main=True),
    "T_required": Term("T_r", main=True),
    # The lap of a gusset
    "cbf.gusset:P": Term("P", "Larger brace force", "Gaya bresing terbesar"),
    "t_wall": Term("t_2", "Wall at the welds", "Tebal dinding pada las"),
    "weld_spread": Term("g_w", "Distance between the welds", "Jarak antara las"),
    "lap_length": Term("l", "Length of the lap", "Panjang sambungan"),
    "lap_width": Term("g_l", "Width of the lap", "Lebar sambungan"),
    "Agv": Term("A_gv", "Gross area in shear", "Luas geser bruto"),
    "Anv": Term("A_nv", "Net area in shear", "Luas geser neto"),
    "Ant": Term("A_nt", "Net area in tension", "Luas tarik neto"),
    "Ant_sides": Term("A_nt2", "Net area towards the sides", "Luas tarik neto ke sisi"),
    "A_shear": Term("A_v", "Area beside the welds", "Luas di sisi las"),
    "phi_Rn_inner": Term("φr_n1", "Strength of an inner bolt", "Kuat baut dalam", main=True),
    "phi_Rn_end": Term("φr_n2", "Strength of an end bolt", "Kuat baut ujung", main=True),
    "phi_Rn_line": Term(
        "φR_nl", "Strength of one line of bolts", "Kuat satu baris baut", main=True
    ),
    # Its plate and its edges
    "whitmore_spread": Term("b_30", "Width of the spread at 30°", "Lebar sebaran 30°", main=True),
    "whitmore_width": Term("b_W", "Whitmore width", "Lebar Whitmore", main=True),
    "A_whitmore": Term("A_W", "Area of the Whitmore section", "Luas penampang Whitmore"),
    "slenderness": Term("L_c/r", "Slenderness", "Kelangsingan", main=True),
    "e": Term("e", "Eccentricity", "Eksentrisitas"),
    "Mu": Term("M_u", "Moment on the gusset", "Momen pada pelat buhul", main=True),
    "phi_Mn": Term("φM_n", "Design flexural strength", "Kuat lentur desain", main=True),
    "clearance_required": Term("c_min", main=True),
    "alpha_bar": Term("ᾱ", "Middle of the weld on the beam", "Titik tengah las pada balok"),
    "beta": Term("β", "Middle of the weld on the column", "Titik tengah las pada kolom"),
    "alpha": Term("α", "Centre for no moment", "Titik berat tanpa momen"),
    "r_ufm": Term("r", "Distance to the work point", "Jarak ke titik kerja"),
    "Hb": Term("H_b", main=True),
    "Vb": Term("V_b", main=True),
    "Hc": Term("H_c", main=True),
    "Vc": Term("V_c", main=True),
    "Mb": Term("M_b", main=True),
    "N_eq": Term("N_eq", "Normal force with the moment", "Gaya normal termasuk momen"),
    "cbf.gusset:interaction": Term(
        "η", "Tension with shear", "Interaksi tarik dan geser", main=True
    ),
    "f_peak": Term("f_max", "Peak force per length", "Gaya per panjang terbesar"),
    "f_mean": Term("f_m", "Mean force per length", "Gaya per panjang rata-rata"),
    "f_weld": Term("f_w", "Force on the welds", "Gaya pada las", main=True),
    "sin_weld": Term("{sin}θ_w", "Sine of the force's angle", "Sinus sudut gaya terhadap las"),
    "k_ds": Term("k_ds", "Gain from the force's direction", "Kenaikan akibat arah gaya"),
    "cbf.gusset:phi_rn_beam": Term(main=False),
    "cbf.gusset:phi_rn_BM_beam": Term(main=False),
    "f_develop": Term(
        "f_e", "Force that develops the gusset", "Gaya leleh geser pelat buhul", main=True
    ),
}
# What a brace hands on keeps its symbol in each check that refers to it.
_BAY = {
    "configuration": Term("", "Layout", "Konfigurasi"),
    "bay": Term("L", unit="m"),
    "storey_height": Term("h_sx", unit="m"),
    "P_fuse": Term("P_d", "Force from the link or damper", "Gaya dari link atau peredam"),
}
_SYSTEM = {
    "system": Term("", "System", "Sistem rangka"),
    "P_amplified": Term("P_Ω", "Force with overstrength", "Gaya dengan kuat lebih"),
}
_NET = {
    "connected_by": Term("", "Connected part", "Bagian yang disambung"),
    "An": Term("A_n", "Net area", "Luas neto"),
}
_STRENGTHS = {
    "Pn": Term("C_n"),
    "T_yield": Term("T_y"),
    "T_expected": Term("T_e"),
    "C_expected": Term("C_e"),
    "C_post_buckling": Term("C_pb"),
}
_DEMANDS = {
    "T_connection": Term("T_c", "Tension on the connection", "Tarik perlu sambungan"),
    "C_connection": Term("C_c", "Compression on the connection", "Tekan perlu sambungan"),
    "M_connection": Term("M_c", "Moment on a rigid connection", "Momen perlu sambungan kaku"),
    "wall_ratio": Term("t_des/t", "Design over nominal wall", "Rasio tebal dinding desain"),
    "Ae_required": Term(
        Text("A_{en,req}", "A_{en,perlu}"), "Effective net area needed", "Luas neto efektif perlu"
    ),
}
_INPUTS = {
    "wall_factor": Term("t_des/t", "Design over nominal wall", "Rasio tebal dinding desain"),
    "K": Term("K"),
    "length": Term("L_b", unit="m"),
    "end_to_end": Term("L_e", "Length from end to end", "Panjang ujung ke ujung", unit="m"),
    "U": Term("U"),
    "connection_length": Term("l", "Length of the lap", "Panjang sambungan"),
    "side_welds_only": Term("", "Side welds only", "Hanya las memanjang"),
    "tension_share": Term("k_T", "Share of the braces in tension", "Bagian gaya bresing tarik"),
    "P_gravity": Term("P_g", "Factored gravity force", "Gaya gravitasi terfaktor"),
    "Pu": Term("P_u", "Factored axial force", "Gaya aksial terfaktor"),
    "brace": Term("", "Brace", "Bresing"),
    "brace_above": Term(Text("above", "atas"), "Brace above", "Bresing di atas"),
    "wu": Term("w_u", "Factored uniform load", "Beban merata terfaktor"),
    "Qu": Term("Q_u", "Factored point load", "Beban terpusat terfaktor"),
    "Lb": Term("L_b", "Spacing of lateral braces", "Jarak pengekang lateral", unit="m"),
    "Cb": Term("C_b"),
    "continuous": Term("", "Continuous between columns", "Menerus di antara kolom"),
    "one_sided": Term("", "Shear from one end", "Geser dari satu ujung"),
    "lateral_bracing": Term("φP_br", "Strength of a lateral brace", "Kuat pengekang lateral"),
    "braces": Term("", "Braces", "Bresing"),
    "P_gravity_min": Term("P_{g,min}", "Least gravity force", "Gaya gravitasi terkecil"),
    "P_other": Term("P_2", "Force from another bay", "Gaya dari rangka lain"),
    "E_amplified": Term("P_EΩ", "Force with overstrength", "Gaya dengan kuat lebih"),
    "Ae": Term("A_en", "Effective net area", "Luas neto efektif"),
    "t": Term("t_p", listed="schedule"),
    "brace.section": Term("br", "Section", "Penampang"),
    "brace.steel": Term("br", "Steel", "Baja"),
    "beam": Term("b"),
    "column": Term(Text("c", "k")),
    "frame_steel": Term(Text("f", "r")),
    "edge_weld": Term(Text("e", "t"), "Weld to the frame", "Las ke rangka"),
    "spliced": Term("", "Splice plates", "Pelat penyambung"),
    "t_brace": Term("t_1", "Thickness on the brace's side", "Tebal di sisi bresing"),
    "width": Term("b_p", "Width of the gusset", "Lebar pelat buhul", listed="schedule"),
    "buckling_length": Term("L_p", "Free length of the gusset", "Panjang bebas pelat buhul"),
    "clearance": Term("c", "Clearance for the fold", "Ruang bebas lipatan"),
    "flexural_strength": Term("φM_c", "Strength of a rigid end", "Kuat lentur sambungan kaku"),
    "column_face": Term("", "Face of the column", "Sisi kolom"),
    "along_beam": Term("L_b"),
    "along_column": Term(Text("L_c", "L_k")),
    "clip": Term("c_0"),
}
_BOLTS = {
    "lines": Term("n_l", "Lines of bolts", "Jumlah baris baut"),
    "per_line": Term("n"),
    "pitch": Term("s"),
    "gauge": Term("g"),
    "end": Term("l_e", "End distance", "Jarak ujung"),
    "planes": Term("n_s"),
}
_WELDS = {
    "length": Term("l"),
    "count": Term("n_w", "Number of welds", "Jumlah las"),
    "spread": Term("g"),
}
_SUFFIXES = {
    "e": Term("e", "expected", "terekspektasi"),
    "nominal": Term("n", "with the nominal wall", "dengan tebal nominal"),
    "gross": Term("g", "on the gross area", "pada luas bruto", main=False),
    "full": Term("I", "struts at full strength", "sebelum tekuk"),
    "buckled": Term("II", "struts buckled", "setelah tekuk"),
    "balanced": Term("III", "own braces in balance", "bresing seimbang"),
    "above": Term(Text("above", "atas"), "storey above", "tingkat atas"),
    "push": Term("c", "compression", "tekan"),
    "pull": Term("t", "tension", "tarik"),
    "brace": Term("br", "of the brace", "bresing"),
    "gusset": Term("p", "of the gusset", "pelat buhul"),
    "lap": Term("e", "on one face", "satu sisi"),
    "end": Term(Text("e", "u"), "at the end", "di ujung"),
    "edge": Term(Text("e", "t"), "at the edges", "di tepi"),
    "beam": Term("b", "at the beam", "pada balok"),
    # The column's edge is worked like the beam's, so a report gives only its values.
    "column": Term(Text("c", "k"), "at the column", "pada kolom", main=False),
    "beam_member": Term("b", "of the beam", "balok", main=False),
    "column_member": Term(Text("c", "k"), "of the column", "kolom", main=False),
    "frame": Term(),
}

NOTATION = Notation(
    steps=_STEPS,
    inputs=_INPUTS | _BAY | _SYSTEM | _NET,
    records={
        Bracing: _BAY | _SYSTEM | _STRENGTHS,
        BraceEnd: _BAY | _NET | _DEMANDS,
        Bolts: _BOLTS,
        Welds: _WELDS,
    },
    suffixes=_SUFFIXES,
    borrows=("materials",),
    words={
        "Statics of a braced bay": Text("Statics of a braced bay", "Statika rangka bresing"),
        "AISC Steel Construction Manual": Text(
            "AISC Steel Construction Manual", "Manual Konstruksi Baja AISC"
        ),
        "AISC Design Guide 24": Text("AISC Design Guide 24", "AISC Design Guide 24"),
        "diagonal": Text("single diagonal", "diagonal tunggal"),
        "inverted-V": Text("inverted V", "V terbalik"),
        "flanges": Text("flanges", "sayap"),
        "flange": Text("flange", "sayap"),
        "web": Text("web", "badan"),
    },
)
