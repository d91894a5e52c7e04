"""The steps for the knee and apex of a gable frame, and for splices between unlike columns."""

from kaidah import Term, Text

_GABLE = {
    "beta": Term("β", "Slope of the haunch's flange", "Kemiringan sayap voute", main=True),
    "D": Term("D", "Whole depth at the plate", "Tinggi total pada pelat"),
    "t_top": Term(Text("t_top", "t_atas"), "Top flange, along the plate", "Sayap atas pada pelat"),
    "t_bottom": Term(
        Text("t_bot", "t_bawah"), "Lowest flange, along the plate", "Sayap bawah pada pelat"
    ),
    "y_row": Term("y", "Depth of the row", "Kedalaman baris"),
    "s": Term("s", "Least spacing of the rows", "Spasi baris terkecil"),
    "p_room": Term("p_f", "Least room beside a bolt", "Ruang terkecil di samping baut"),
    "V_plate": Term("V_p", "Shear along the plate", "Geser sepanjang pelat", main=True),
    "N_plate": Term("N_p", "Force square to the plate", "Gaya tegak lurus pelat"),
    "N_pull": Term("N_t", "Pull square to the plate", "Tarik tegak lurus pelat", main=True),
    "e_bolts": Term("e", "Centre line to the bolts' centroid", "Sumbu ke titik berat baut"),
    "y_bolts": Term("ȳ", "Centroid of the bolts", "Titik berat baut"),
    "k_pull": Term("k_N", "A bolt's share of the pull", "Porsi tarik aksial satu baut"),
    "N_flange": Term("N_f", "Axial force on a flange", "Gaya aksial pada sayap"),
    "h_row": Term("h", "Lever arm of the row", "Lengan baris"),
    "h_squares": Term("Σh^2", "Sum of the squared arms", "Jumlah kuadrat lengan"),
    "h_sum": Term("Σh", "Sum of the arms", "Jumlah lengan"),
    "T_moment": Term("T_M", "Tension from the moment", "Tarik akibat momen", main=True),
    "T_row": Term("T_u", "Tension in a bolt of the row", "Tarik satu baut pada baris", main=True),
    "T_max": Term("T_{u,max}", "Tension on the worst bolt", "Tarik baut terbesar"),
    "a_tee": Term("a", "Bolt to the free edge", "Baut ke tepi bebas"),
    "b_tee": Term("b", "Bolt to the web or flange", "Baut ke muka badan atau sayap"),
    "phi_Rn_bolt": Term("φR_n", "Least of shear and bearing", "Terkecil dari geser dan tumpu"),
    "l_end": Term("l_e", "Bolt to the plate's end", "Baut ke ujung pelat"),
    "F_along": Term("F", "Force along the flange", "Gaya searah sayap"),
    "k_skew": Term("k_s", "Factor for a leaning flange", "Faktor las miring"),
    "phi_Rn_weld": Term("φR_{n,w}", "Strength of the welds", "Kuat desain las", main=True),
    "k_slope": Term("k_v", "Steepest slope of the flanges", "Kemiringan sayap terbesar"),
    "V_web": Term("V_w", "Shear in the web", "Geser pada badan", main=True),
    "h_web_plate": Term("h_w", "Web between the outer flanges", "Badan di antara sayap terluar"),
    "u_web": Term("r_w", "Ratio of the web", "Rasio badan", main=True),
    "lambda_f": Term("λ_f", "Slenderness of the flanges", "Kelangsingan sayap"),
    "lambda_w": Term("λ_w", "Slenderness of the webs", "Kelangsingan badan"),
    "lambda_f_max": Term("λ_pf", "Limit for a compact flange", "Batas sayap kompak"),
    "lambda_w_max": Term("λ_{w,max}", "Limit for a stocky web", "Batas badan tanpa tekuk geser"),
    "kink": Term("ψ", "Angle of the haunch to the rafter", "Sudut voute terhadap balok atap"),
    "F_haunch": Term("F_L", "Force along the rafter", "Gaya searah balok atap"),
    "F_toe": Term("F_T", "Force across it, at the toe", "Gaya melintang di ujung voute"),
    "phi_Rn_fb": Term("φR_{n,fb}", "Local bending of the flange", "Kuat lentur lokal sayap"),
}
_SPLICES = {
    "M_cross": Term("M_u", "Greater of the two moments", "Momen terbesar dari kedua sumbu"),
    "V_cross": Term("V_u", "Greater of the two shears", "Geser terbesar dari kedua arah"),
    "e_inside": Term("e_i", "Step between the inner faces", "Selisih muka dalam sayap"),
    "t_filler": Term(Text("t_fill", "t_isi"), "Thickness of the fillers", "Tebal pelat pengisi"),
    "k_filler": Term(
        Text("k_fill", "k_isi"), "Factor for fillers", "Faktor pelat pengisi", main=True
    ),
    "h_f": Term("h_f", "Factor on slip for fillers", "Faktor selip pelat pengisi"),
    "phi_Rnv_filled": Term(
        "φR'_nv", "Shear strength through fillers", "Kuat geser melalui pelat pengisi", main=True
    ),
    "e_flange": Term("e", "Between the two flanges' middles", "Jarak sumbu kedua sayap", main=True),
    "T_end": Term("T_f", "Pull in a flange", "Tarik pada sayap", main=True),
    "M_plate": Term("M_{u,p}", "Moment in the plate", "Momen pada pelat", main=True),
    "V_overhang": Term("V_{u,p}", "Shear in the plate", "Geser pada pelat", main=True),
}
_SEISMIC = {
    "V_least": Term("V_min", "Least shear", "Geser minimum", main=True),
    "M_least": Term("M_min", "Least moment", "Momen minimum", main=True),
    "M_hinge": Term("M_pr", "Moment at the rafter's hinge", "Momen sendi plastis balok atap"),
    "M_max": Term("M_{u,max}", "Greatest moment of all rows", "Momen terbesar semua beban"),
    "M_sag": Term("M_{u,+}", "Greatest sagging moment", "Momen positif terbesar"),
    "M_hog": Term("M_{u,−}", "Greatest hogging moment", "Momen negatif terbesar"),
    **{
        f"Vu{axis}_max": Term(
            f"V_{{u{axis},max}}", "Greatest shear of all rows", "Geser terbesar semua beban"
        )
        for axis in ("", "x", "y")
    },
}
# A knee has many limit states, so the lines that seldom govern are given by value.
_DETAILS = (
    *("phi_Rn_bearing", "phi_Rn_tearout", "phi_Rnt", "phi_Rn_vy", "phi_Rn_vr", "phi_Rn_ty"),
    *("phi_rn", "f_v", "phi_Rn_wc", "phi_Rn_wy", "phi_Rn_c", "Fe", "Fcr", "Fnt_v", "V_bolt"),
    *("phi_Rnv", "t_c_c", "Q_c", "f_n", "f_u_h", "phi_rn_h", "phi_Rn_ty_c"),
)
STEPS = {
    **{f"steel.gable_joint:{name}": term for name, term in _GABLE.items()},
    **{f"steel.gable_joint:{name}": Term(main=False) for name in _DETAILS},
    "steel.gable_joint:phi_Rn_c_s": Term(
        "φR_{n,st}", "Strength that the stiffeners add", "Kekuatan tambahan dari pengaku", main=True
    ),
    **_SPLICES,
    **_SEISMIC,
}
SUFFIXES = {
    **{
        f"{check}:{axis}": Term(axis, f"about {axis}", f"terhadap {axis}")
        for check in ("steel.splice", "steel.butt_splice")
        for axis in "xy"
    },
    "top": Term(Text("t", "a"), "top flange", "sayap atas", main=False),
    "low": Term("b", "lowest flange", "sayap bawah"),
    "toe": Term(Text("e", "u"), "at the toe", "di ujung voute"),
    "steel.gable_joint:h": Term(Text("h", "v"), "haunch", "voute"),
    "steel.gable_joint:s": Term("s", "stiffened", "berpengaku", main=False),
}
