"""The symbols and titles of the steps of lateral load, settlement, downdrag and lifting."""

from kaidah import Term, Text

LOG = {
    "t_layer": Term("t_l", "Thickness of the layer", "Tebal lapisan"),
    "z_upper": Term("z_1", "Top of the layer", "Puncak lapisan"),
    "z_lower": Term("z_2", "Base of the layer", "Dasar lapisan"),
    "sigma_top": Term("σ_1", "Total stress at its top", "Tegangan total di puncaknya"),
    "A_pile": Term("A_c", "Area of the concrete", "Luas beton"),
    "FS_least": Term(
        Text("{FS}_{L,min}", "{FK}_{L,min}"), "Soil liquefies below this", "Batas likuifaksi"
    ),
}
DRAG = {
    "z_liquefied": Term("z_L", "Base of the soil that liquefies", "Dasar tanah terlikuifaksi"),
    "z_held": Term("z_0", "Friction counts from", "Awal gesekan positif", main=True),
    "t_crust": Term("t_c", "Thickness above that depth", "Tebal di atas kedalaman itu"),
    "F_crust": Term("F_c", "Drag after liquefaction", "Gesekan pascalikuifaksi", main=True),
    "z_from": Term("z_a", "Top of the part that drags", "Puncak bagian yang menarik"),
    "t_settling": Term("t_d", "Thickness that settles", "Tebal yang turun"),
    "t_wet": Term("t_u", "Its part under water", "Bagiannya di bawah air"),
    "u_mean": Term("u", "Mean pore pressure", "Tekanan air pori rata-rata"),
    "sigma_mean": Term("σ'_v", "Mean effective stress", "Tegangan efektif rata-rata", main=True),
    "beta_drag": Term("β_n", "Coefficient of downdrag", "Koefisien gesekan negatif"),
    "fn": Term("f_n", "Unit downdrag", "Gesekan negatif satuan", main=True),
    "F_negative": Term("F_d", "Downdrag, summed", "Jumlah gesekan negatif", main=True),
    "Qn": Term("Q_n", main=True),
    "Qa_net": Term(
        Text("Q_net", "Q_neto"), "Less the downdrag", "Dikurangi gesekan negatif", main=True
    ),
}
LIFTING = {
    "w_pile": Term("w", "Weight of the pile", "Berat sendiri tiang", main=True),
    "M_sling": Term("M_1", "Moment at the sling", "Momen di titik angkat", main=True),
    "R_toe": Term("R", "Reaction at the toe", "Reaksi di ujung bawah", main=True),
    "M_span": Term("M_2", "Moment in the span", "Momen lapangan", main=True),
    "impact": Term("k_d", "Factor for impact", "Faktor kejut"),
    "M_lift": Term("M_max", main=True),
}
LATERAL = {
    "n_rows": Term("n_r", "Rows along the load", "Jumlah baris searah beban"),
    "s_over_D": Term("s/D", "Spacing in diameters", "Rasio jarak tiang", main=True),
    "f_row_1": Term("f_1", "Factor of the first row", "Faktor baris pertama"),
    "f_row_2": Term("f_2", "Factor of the second row", "Faktor baris kedua"),
    "f_row_3": Term("f_3", "Factor of the other rows", "Faktor baris lainnya"),
    "f_mean": Term("f_m", "Mean factor of the rows", "Faktor rata-rata baris", main=True),
    "k_lead": Term(
        "k_M", "Factor on the first row's moment", "Faktor momen baris pertama", main=True
    ),
    "p_multiplier": Term("f_m"),
    "I_pile": Term("I", "Second moment of area", "Momen inersia"),
    "EI_pile": Term("{EI}", "Bending stiffness", "Kekakuan lentur", main=True),
    "H_head": Term("H_0", "Lateral load on the head", "Beban lateral di kepala"),
    "M_top": Term("M_0", "Moment on the head", "Momen di kepala"),
    # Closed forms
    "k_soil": Term("k", "Stiffness of the soil", "Kekakuan tanah", main=True),
    "R_pile": Term("R", "Characteristic length", "Panjang karakteristik", main=True),
    "T_stiffness": Term("T", "Characteristic length", "Panjang karakteristik", main=True),
    "x_peak": Term(
        "x", "Depth of the peak moment, over R", "Kedalaman momen puncak, dibagi R", main=True
    ),
    "A_m": Term("A_m", "Moment coefficient of H", "Koefisien momen akibat H"),
    "B_m": Term("B_m", "Moment coefficient of M", "Koefisien momen akibat M"),
    "M_depths": Term("M_z", "Moment at every 0.2 T", "Momen pada setiap 0,2 T", main=True),
    "P_cr": Term("P_cr", "Buckling load in the soil", "Beban tekuk di dalam tanah", main=True),
    "magnifier": Term("δ", "Magnifier for axial load", "Faktor pembesaran aksial", main=True),
    # Springs
    "cell_share": Term("ξ", "Place of the cell", "Urutan relatif sel"),
    "z_cell": Term("z_c", "Base of the cell", "Dasar sel"),
    "t_cell": Term("Δz", "Length of the cell", "Panjang sel"),
    "z_spring": Term("z", "Depth of the spring", "Kedalaman pegas"),
    "t_inside": Term("t", "Part of a layer in the cell", "Bagian lapisan di dalam sel"),
    "w_cell": Term("Δσ", "Weight of the cell's soil", "Berat tanah dalam sel"),
    "sigma_spring": Term("σ'_v", "Effective stress", "Tegangan efektif"),
    "t_sand": Term(Text("t_s", "t_p"), "Sand in the cell", "Tebal pasir dalam sel"),
    "t_clay": Term(Text("t_c", "t_k"), "Clay in the cell", "Tebal lempung dalam sel"),
    "phi_cell": Term("φ'", "Angle of friction", "Sudut geser dalam"),
    "nh_cell": Term("n_h", "Subgrade constant", "Konstanta reaksi tanah"),
    "su_cell": Term("s_u", "Undrained strength", "Kuat geser niralir"),
    "eps_cell": Term("ε_50", "Strain at half the peak", "Regangan setengah puncak"),
    "wedge": Term("β", "Angle of the wedge", "Sudut baji"),
    "K_a": Term("K_a", "Coefficient of active pressure", "Koefisien tekanan aktif"),
    "C_wedge": Term("C_1", "Coefficient of the wedge", "Koefisien baji"),
    "C_face": Term("C_2", "Coefficient of the face", "Koefisien muka tiang"),
    "C_flow": Term("C_3", "Coefficient of flow at depth", "Koefisien aliran dalam"),
    "A_static": Term("A", "Factor for static load", "Faktor beban statik"),
    "pu_sand": Term(Text("p_{u,s}", "p_{u,p}"), "Resistance of sand", "Tahanan pasir", main=True),
    "pu_clay": Term(Text("p_{u,c}", "p_{u,k}"), "Resistance of clay", "Tahanan lempung", main=True),
    "y50": Term("y_50", "Deflection at half of it", "Defleksi pada setengahnya"),
    "F_sand": Term(
        Text("F_{u,s}", "F_{u,p}"), "Strength of a sand spring", "Kekuatan pegas pasir", main=True
    ),
    "k_sand": Term(Text("k_s", "k_p"), "Its first stiffness", "Kekakuan awalnya", main=True),
    "F_clay": Term(
        Text("F_{u,c}", "F_{u,k}"), "Strength of a clay spring", "Kekuatan pegas lempung", main=True
    ),
    "F_ultimate": Term("F_u", "Strength of the spring", "Kekuatan pegas"),
    # The solution and its proof
    "z_nodes": Term(
        "z",
        "Depth (no. 1 is the head, no. 2 is spring 1)",
        "Kedalaman (no. 1 ialah kepala, no. 2 ialah pegas 1)",
    ),
    "y_node": Term("y", "Deflection of a node", "Defleksi titik simpul"),
    "y_nodes": Term("y", "Deflection", "Defleksi"),
    "F_springs": Term("F", "Force in the spring", "Gaya pegas"),
    "y_springs": Term("y", "Deflection", "Defleksi"),
    "y_head": Term("y_0", "Deflection of the head", "Defleksi kepala"),
    "M_peak": Term("M_p", "Greatest moment", "Momen terbesar", main=True),
    "F_springs_limit": Term(
        "F", "Spring's force, free head", "Gaya pegas, kepala bebas", main=True
    ),
    "y_springs_limit": Term(
        "y", "Free head's deflection under Hy", "Defleksi akibat Hy, kepala bebas"
    ),
    "H_soil_limit": Term(
        "H_y",
        "Load that takes a free head to its limit",
        "Beban pada defleksi izin, kepala bebas",
        main=True,
    ),
    "M_nodes": Term("M", "Moment", "Momen", main=True),
    "turn_top": Term("θ_1", "Slope at a span's top", "Rotasi di puncak segmen"),
    "turn_base": Term("θ_2", "Slope at its base", "Rotasi di dasar segmen"),
    "H_soil": Term("ΣF", "Sum of the springs' forces", "Jumlah gaya pegas"),
    "residual_turn": Term("r_θ", "Residual of the slopes", "Residu rotasi"),
    "residual_head": Term("r_0", "Residual of the head's slope", "Residu rotasi kepala"),
    "residual_H": Term("r_H", "Residual of the forces", "Residu gaya"),
    "residual_M": Term("r_M", "Residual of the moments", "Residu momen"),
    # Results
    **{
        f"pile.on_springs:{name}": Term(main=False)
        for name in ("H_limit", "M_limit", "y_free", "y_fixed", "M_pile")
    },
    "deflection_limit": Term(Text("y_a", "y_izin")),
    "y_free": Term(
        Text("y_free", "y_bebas"), "Deflection of a free head", "Defleksi kepala bebas", main=True
    ),
    "y_fixed": Term(
        Text("y_fixed", "y_jepit"),
        "Deflection of a fixed head",
        "Defleksi kepala terjepit",
        main=True,
    ),
    "deflection": Term("y_0"),
    "deflection_free": Term(Text("y_free", "y_bebas")),
    "M_pile": Term("M_t", "Greatest moment in the pile", "Momen terbesar pada tiang", main=True),
    "M_max": Term("M_max", main=True),
    "M_service": Term("M_s", "Service moment of the shaft", "Momen layan tiang", main=True),
    "M_crack": Term(
        "M_{a,1}", "Moment that cracks the pile", "Momen retak pada beban aksial", main=True
    ),
    "M_press": Term("M_{a,2}", "Moment by the pressed face", "Momen menurut sisi tekan", main=True),
    "Ma_head": Term("M_{a,h}"),
    "M_allowed": Term("M_a", main=True),
    "M_turn": Term(
        "M_r", "Springs' moment about each spring", "Momen tahanan terhadap tiap pegas", main=True
    ),
    "turning_used": Term(
        "η", "Share of the soil's strength", "Bagian kekuatan tanah yang terpakai", main=True
    ),
    "turning_ratio": Term("η_s", "With the safety factor", "Dengan faktor keamanan", main=True),
    "L_free": Term("L_0", "Length with no support", "Panjang tanpa tumpuan"),
    "L_e": Term("L_e", "Effective length", "Panjang efektif", main=True),
    "P_euler": Term("P_e", "Buckling load", "Beban tekuk", main=True),
    "P_buckling": Term(
        "P_{a,e}", "Allowable, against buckling", "Beban izin terhadap tekuk", main=True
    ),
    "H_limit": Term(
        "H_y", "Load at the allowable deflection", "Beban pada defleksi izin", main=True
    ),
    "M_limit": Term(
        "M_y",
        "Moment under Hy, with the head as given",
        "Momen akibat Hy, kepala tiang sesuai data",
        main=True,
    ),
    "H_moment": Term("H_M", "Load at the allowable moment", "Beban pada momen izin", main=True),
    "H_ultimate": Term("H_u", "Load that fails the soil", "Beban runtuh tanah", main=True),
    "H_turning": Term("H_t", "Load that the soil allows", "Beban izin tanah", main=True),
    "Ha": Term("H_a", main=True),
}
SETTLEMENT = {
    "raft_depth": Term("z_r", main=True),
    "P_lasting": Term("Q", "Lasting load", "Beban tetap", main=True),
    "widths": Term("w", "Width, at every 15°", "Lebar, pada setiap 15°"),
    "B_x": Term("B_x", "Side of the raft", "Sisi rakit", main=True),
    "B_y": Term("B_y", "Its other side", "Sisi rakit lainnya", main=True),
    "raft_pressure": Term("q", main=True),
    "d_upper": Term("d_1", "Layer's top below the raft", "Puncak lapisan dari rakit"),
    "d_lower": Term("d_2", "Its base below the raft", "Dasar lapisan dari rakit"),
    "sigma_end": Term(
        "σ'_e", "Effective stress at the log's end", "Tegangan efektif di akhir data"
    ),
    "added_end": Term("Δσ_e", "Added stress there", "Tambahan tegangan di sana"),
    "slice": Term("i", "Number of the slice", "Nomor irisan"),
    "growth": Term("r", "Growth from slice to slice", "Rasio tebal antaririsan"),
    "t_slice": Term("Δh", "Thickness of the slice", "Tebal irisan"),
    "z_slice": Term("z", "Its middle below the raft", "Tengah irisan dari rakit"),
    "sigma_slice": Term("σ'_0", "Effective stress", "Tegangan efektif awal"),
    "added_slice": Term("Δσ", "Added stress", "Tambahan tegangan", main=True),
    "e0_slice": Term("e_0", "Void ratio", "Angka pori"),
    "Cc_slice": Term("C_c", "Compression index", "Indeks kompresi"),
    "Cr_slice": Term("C_r", "Recompression index", "Indeks rekompresi"),
    "OCR_slice": Term("{OCR}", "Overconsolidation ratio", "Rasio konsolidasi berlebih"),
    "Es_layer": Term("E_s", "Modulus of the soil", "Modulus elastisitas tanah"),
    "added_layer": Term("Δσ_m", "Mean added stress", "Tambahan tegangan rata-rata", main=True),
    "t_loaded": Term("t", "Thickness below the raft", "Tebal di bawah rakit"),
    "settlement_layers": Term("S_{c,l}"),
    "settlement": Term("S_c", main=True),
    "settlement_immediate": Term("S_e", main=True),
    "shortening": Term("S_p", main=True),
    "settlement_total": Term("S", main=True),
    "S_estimate": Term("S", "Estimate of the settlement", "Perkiraan penurunan"),
    "z_weak": Term("d_w", "Loaded clay below the raft", "Jarak lempung dari rakit"),
    "su_weak": Term("s_u", "Undrained strength", "Kuat geser niralir"),
    "B_weak": Term("B'", "Width of the spread load", "Lebar sebaran beban"),
    "L_weak": Term("L'", "Its length", "Panjang sebaran beban"),
    "q_spread": Term("q'", "Pressure on the clay", "Tekanan pada lempung", main=True),
    "qu_deep": Term("q_u", "Ultimate pressure", "Daya dukung ultimit", main=True),
    "qa_deep": Term("q_a", "Allowable pressure", "Daya dukung izin", main=True),
    "distortion_limit": Term("β_a", "Allowable angular distortion", "Distorsi sudut izin"),
    "S_difference": Term("ΔS", "Difference in settlement", "Beda penurunan", main=True),
    "S_uneven": Term("ΔS_a", "Allowable difference", "Beda penurunan izin", main=True),
}
