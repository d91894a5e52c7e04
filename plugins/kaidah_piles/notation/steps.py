"""The symbols and titles of the steps of piles, groups and caps."""

from kaidah import Term, Text
from kaidah_materials import strip_notation

SINGLE = {
    "D": Term("D", "Size of the pile", "Ukuran tiang"),
    # The log
    "t": Term("t", "Thickness of the layer", "Tebal lapisan"),
    "soil": Term("", "Soil", "Tanah"),
    "N": Term("N", "Blows", "Jumlah pukulan"),
    "su": Term("s_u", "Undrained strength", "Kuat geser niralir"),
    "qc_log": Term("q_c", "Cone resistance", "Tahanan konus"),
    **{
        f"pile.{method}:fs": Term("f_s", "Unit friction", "Gesekan satuan", main=True)
        for method in ("meyerhof", "decourt", "decourt_log", "reese_wright")
    },
    "fs": Term("f_s", "Sleeve friction", "Hambatan lekat lokal"),
    "z_base": Term("z_b", "Base of the layer", "Dasar lapisan"),
    "z_top": Term("z_t", "Top of the layer", "Puncak lapisan"),
    "z_tip": Term("z_p", "Depth of the tip", "Kedalaman ujung tiang"),
    "z_s": Term("z_s", "Top of the tip's zone", "Puncak zona ujung"),
    "t_step": Term("Δz", "Step between readings", "Interval bacaan"),
    "t_logged": Term("t_r", "Length that a reading stands for", "Panjang yang diwakili bacaan"),
    "t_tip": Term("t_p", "Thickness in the tip's zone", "Tebal dalam zona ujung"),
    "t_upper": Term("t_1", "Thickness above the tip's zone", "Tebal di atas zona ujung"),
    "t_lower": Term("t_2", "Thickness in the last 2 m", "Tebal dalam 2 m terakhir"),
    "t_under": Term("t_3", "Thickness within 1 m under the tip", "Tebal hingga 1 m di bawah ujung"),
    "t_deep": Term("t_4", "Thickness from there to 4D", "Tebal selanjutnya hingga 4D"),
    "t_above": Term("t_8D", "Thickness within 8D above the tip", "Tebal hingga 8D di atas ujung"),
    "t_below": Term("t_4D", "Thickness within 4D under the tip", "Tebal hingga 4D di bawah ujung"),
    "t_punched": Term(
        "t_10D", "Thickness within 10D under the tip", "Tebal hingga 10D di bawah ujung"
    ),
    "t_shaft": Term("t_s", "Thickness along the shaft", "Tebal sepanjang selimut"),
    "t_whole": Term("t_L", "Thickness along the pile", "Tebal sepanjang tiang"),
    "t_drag": Term("t_n", "Thickness that drags", "Tebal yang menarik tiang"),
    # What the soil holds
    "N_used": Term("N'", "Blows that count", "Pukulan yang dihitung"),
    "N_p": Term("N_p", "Mean N about the tip", "N rata-rata di sekitar ujung"),
    "N_s": Term("N_s", "Mean N along the shaft", "N rata-rata sepanjang selimut"),
    "N_below": Term("N_b", "Mean N under the tip", "N rata-rata di bawah ujung"),
    "Lb": Term("L_b", "Embedment in the bearing layer", "Panjang di lapisan pendukung"),
    "K_tip": Term("K_p", "Soil coefficient at the tip", "Koefisien tanah di ujung"),
    "pile.decourt:alpha": Term("α", "Factor on a bored tip", "Faktor ujung tiang bor"),
    "alpha": Term("α", "Adhesion factor", "Faktor adhesi"),
    "beta": Term("β", "Factor on the shaft", "Faktor selimut"),
    "H": Term("H", "Distance under the tip", "Jarak di bawah ujung"),
    "H_weak": Term("H_w", "Distance to the weaker layer", "Jarak ke lapisan lemah"),
    "q_weak": Term("q_0", "Tip pressure in that layer", "Tahanan ujung di lapisan itu"),
    "qp_spread": Term(
        "q_pd", "Tip pressure that deeper layers carry", "Tahanan ujung menurut lapisan dalam"
    ),
    "qp_punching": Term(
        "q_pw", "Tip pressure over weaker layers", "Tahanan ujung di atas lapisan lemah"
    ),
    "qc_above": Term("q_{c,8D}", "Cone resistance above the tip", "Tahanan konus di atas ujung"),
    "qc_below": Term("q_{c,4D}", "Cone resistance under the tip", "Tahanan konus di bawah ujung"),
    "qc_mean": Term("q_{c,m}", "Mean cone resistance", "Tahanan konus rata-rata", main=True),
    "qc_tip": Term("q_{c,p}", "Cone resistance at the tip", "Tahanan konus di ujung", main=True),
    "qc_bored": Term(
        "q_{c,b}", "Cone resistance of a bored pile", "Tahanan konus tiang bor", main=True
    ),
    "JHL_shaft": Term("{JHL}_s", "Friction along the shaft", "Hambatan lekat sepanjang selimut"),
    "JHL_bored": Term("{JHL}_b", "Friction of a bored pile", "Hambatan lekat tiang bor", main=True),
    "qp": Term("q_p", "Ultimate pressure under the tip", "Tahanan ujung satuan ultimit", main=True),
    "pile.meyerhof:qp_0": Term(main=False),
    "pile.reese_wright:qp_0": Term(main=False),
    "F_s": Term(
        "F_s", "Friction summed along the shaft", "Jumlah gesekan sepanjang selimut", main=True
    ),
    "F_last": Term("F_2", "Friction in the last 2 m", "Gesekan dalam 2 m terakhir"),
    "z_neutral": Term("z_n", "Base of the soil that drags", "Dasar tanah yang menarik tiang"),
    "F_drag": Term("F_n", "Estimate of downdrag", "Perkiraan gesekan negatif"),
    # What the pile is allowed
    "Ap": Term("A_p", "Area of the tip", "Luas ujung", main=True),
    "p": Term("p", "Perimeter", "Keliling", main=True),
    "Qp": Term("Q_p", main=True),
    "Qs": Term("Q_s", main=True),
    "Qu": Term("Q_u", main=True),
    "SF_tip": Term(Text("{SF}_p", "{FK}_p"), "Safety factor on the tip", "Faktor keamanan ujung"),
    "SF_shaft": Term(
        Text("{SF}_s", "{FK}_s"), "Safety factor on the shaft", "Faktor keamanan selimut"
    ),
    "SF_min": Term(Text("{SF}_min", "{FK}_min"), "Least safety factor", "Faktor keamanan minimum"),
    "Qa_soil": Term(Text("Q_{a,s}", "Q_{a,t}"), main=True),
    "Qa_material": Term(Text("Q_{a,m}", "Q_{a,b}")),
    "Pa_concrete": Term("P_a", "Allowable load of the concrete", "Beban izin beton", main=True),
    "Qa": Term("Q_a", main=True),
    "Qa_lost": Term("ΔQ_a", "Capacity that downdrag takes", "Daya dukung yang hilang"),
    "Qs_doubted": Term("ΔQ_s", "Friction that is in doubt", "Gesekan yang diragukan"),
    "Ta_soil": Term(Text("T_{a,s}", "T_{a,t}"), main=True),
    "T_own": Term(
        "T_max", "Most tension that the pile may take", "Tarik terbesar yang boleh dipikul"
    ),
    "Ta": Term("T_a", main=True),
}
GROUP = {
    "x": Term("x", "Pile's place along x", "Letak tiang arah x", unit="m"),
    "y": Term("y", "Pile's place along y", "Letak tiang arah y", unit="m"),
    "r": Term("r", "Distances to the other piles", "Jarak ke tiang lain"),
    "s": Term("s_c", "Least spacing of centres", "Jarak as ke as terkecil"),
    "s_min": Term("s_min", "Least spacing allowed", "Jarak minimum"),
    # The load on each pile
    "P_total": Term("ΣP", "Load on the group", "Beban pada kelompok", main=True),
    "Mx_base": Term(
        "M_{x,0}", "Moment about x at the heads", "Momen sumbu x di kepala tiang", main=True
    ),
    "My_base": Term(
        "M_{y,0}", "Moment about y at the heads", "Momen sumbu y di kepala tiang", main=True
    ),
    "sum_x2": Term("Σx^2", "Sum of squares along x", "Jumlah kuadrat arah x"),
    "sum_y2": Term("Σy^2", "Sum of squares along y", "Jumlah kuadrat arah y"),
    "x_c": Term("x̄", "Centroid of the piles, along x", "Titik berat tiang arah x"),
    "y_c": Term("ȳ", "Centroid of the piles, along y", "Titik berat tiang arah y"),
    "u": Term("u", "From the centroid along x", "Jarak dari titik berat arah x", unit="m"),
    "pile.load_sharing:v": Term(
        "v", "From the centroid along y", "Jarak dari titik berat arah y", unit="m"
    ),
    "Mx_c": Term(
        "M_{x,c}", "Moment about x at the centroid", "Momen sumbu x di titik berat", main=True
    ),
    "My_c": Term(
        "M_{y,c}", "Moment about y at the centroid", "Momen sumbu y di titik berat", main=True
    ),
    "Mz_c": Term("M_{z,c}", "Twist about the centroid", "Puntir terhadap titik berat"),
    "I_uu": Term("Σu^2", "Sum of squares along x", "Jumlah kuadrat arah x"),
    "I_vv": Term("Σv^2", "Sum of squares along y", "Jumlah kuadrat arah y"),
    "I_uv": Term("Σuv", "Sum of products", "Jumlah hasil kali"),
    "Delta": Term("Δ", "Determinant of those sums", "Determinan jumlah tersebut", unit="m4"),
    "k_u": Term("k_u", "Rise of the load along x", "Gradien beban arah x"),
    "k_v": Term("k_v", "Rise of the load along y", "Gradien beban arah y"),
    "P_piles": Term("P_i", main=True),
    "P_max": Term("P_max", main=True),
    "P_min": Term("P_min", main=True),
    # Efficiency
    "n_x": Term("n_x", "Piles along x", "Jumlah tiang arah x"),
    "n_y": Term("n_y", "Piles along y", "Jumlah tiang arah y"),
    "theta": Term("θ", "Angle of size over spacing", "Sudut ukuran terhadap jarak", main=True),
    "eta_CL": Term("η_CL", "Efficiency, Converse-Labarre", "Efisiensi Converse-Labarre", main=True),
    "eta_LA": Term("η_LA", "Efficiency, Los Angeles", "Efisiensi Los Angeles", main=True),
    "g_SK": Term("g", "Term of the spacing", "Suku jarak tiang"),
    "eta": Term("η", "Efficiency before its bound", "Efisiensi sebelum dibatasi", main=True),
    "eta_SK": Term("η_SK", "Efficiency, Seiler-Keeney", "Efisiensi Seiler-Keeney", main=True),
    "neighbours": Term("n_i", "Neighbours of each pile", "Tetangga tiap tiang"),
    "n_adjacent": Term("Σn", "Neighbours of all the piles", "Jumlah tetangga semua tiang"),
    "eta_Feld": Term("η_F", "Efficiency, Feld", "Efisiensi Feld", main=True),
    "efficiency_converse_labarre": Term("E_CL", main=True),
    "efficiency_los_angeles": Term("E_LA", main=True),
    "efficiency_seiler_keeney": Term("E_SK", main=True),
    "efficiency_feld": Term("E_F", main=True),
    "efficiency": Term("E_g", main=True),
    # Capacity
    "k_E": Term("k_E", "Increase for earthquake", "Kenaikan untuk gempa"),
    "Qa_pile": Term(
        "Q_{a,p}",
        "Allowable load, within the pile's own",
        "Daya dukung izin, dibatasi bahan",
        main=True,
    ),
    "Qa_group": Term("Q_{a,g}", main=True),
    "w": Term("w", "Widths of the group", "Lebar kelompok", unit="m"),
    "sides": Term("l_g", "Sides of the block", "Sisi blok"),
    "p_centres": Term("p_c", "Perimeter around the centres", "Keliling melalui as tiang"),
    "B_g": Term("B_g", "Width of the block", "Lebar blok"),
    "L_g": Term("L_g", "Length of the block", "Panjang blok"),
    "p_g": Term("p_g", "Perimeter of the block", "Keliling blok"),
    "A_g": Term("A_g", "Area of the block", "Luas blok"),
    "Nc": Term("N_c", "Bearing capacity factor", "Faktor daya dukung", main=True),
    "Qu_block": Term(
        "Q_{u,b}", "Ultimate load of the block", "Daya dukung ultimit blok", main=True
    ),
    "Qa_block": Term("Q_{a,b}", main=True),
    "T_pile": Term("T_1", "Tension on the worst pile", "Tarik pada tiang terburuk", main=True),
    "T_group": Term("T_g", "Tension on the group", "Tarik pada kelompok", main=True),
    "k_z": Term(
        "k_z", "Lateral load from twist, per length", "Beban lateral akibat puntir per jarak"
    ),
    "H_max": Term("H_max", main=True),
    "M_head": Term("M_h", main=True),
    "lateral_ratio": Term(
        "ρ_HM", "Lateral load with the head's moment", "Beban lateral bersama momen", main=True
    ),
    "kern": Term("e_k", "Radius of the kern", "Jari-jari inti"),
    "M_own": Term(
        "M_max", "Most moment that the pile may take", "Momen terbesar yang boleh dipikul"
    ),
}
CAP = {
    "L_x": Term("L_x"),
    "L_y": Term("L_y"),
    "weight": Term("W"),
    "d": Term("d", "Effective depth", "Tinggi efektif", main=True),
    "d_min": Term("d_min", "Least effective depth", "Tinggi efektif minimum"),
    "R": Term(
        "R_i",
        "Pile's push, with the cap's weight",
        "Reaksi tiang, dengan berat pile cap",
        main=True,
    ),
    # As a beam
    "a_pos": Term("a^+", "Pile past the column's face, +", "Tiang di luar muka kolom, +"),
    "a_neg": Term("a^−", "Pile past the column's face, −", "Tiang di luar muka kolom, −"),
    "M_sag": Term("M_u", "Moment at the column's face", "Momen di muka kolom", main=True),
    "M_hog": Term("M_u^−", "Moment under uplift", "Momen akibat gaya angkat", main=True),
    "As": Term("A_s", "Area of the bars", "Luas tulangan"),
    **{f"pile.cap:{name}_{axis}": Term(main=True) for name in ("As", "c_y") for axis in "xy"},
    **{
        f"pile.cap:Mn_{axis}": Term(
            f"M_{{n,{axis}}}",
            f"Nominal moment, along {axis}",
            f"Momen nominal, arah {axis}",
            main=True,
        )
        for axis in "xy"
    },
    "d_shear": Term("d_v", "Effective depth for shear", "Tinggi efektif untuk geser"),
    "s_clear": Term("s_c", "Clear spacing of the bars", "Spasi bersih tulangan"),
    "phi_M": Term(
        "φM", "Design moment, evenly spaced bars", "Kuat lentur desain, spasi merata", main=True
    ),
    "l_tie": Term("l_t", "Length at full force", "Panjang dengan gaya penuh"),
    "l_available": Term("l_a", "Length available for anchorage", "Panjang penyaluran tersedia"),
    "share": Term("k", "Share of the pile's load", "Bagian reaksi tiang"),
    "V": Term("V_u", "Factored shear", "Geser terfaktor", main=True),
    "phi_Vc": Term("φV_c", "Design shear strength", "Kuat geser desain", main=True),
    # A cap has many limit states, so its page gives these by value.
    **{
        f"pile.cap:{name}": Term(main=False)
        for name in ("Mx_base", "My_base", "M_hog", "epsilon_t", "phi", "V_x", "V_y", "vc_pile")
    },
    # Punching
    "a": Term("a_c", "Pile outside the column", "Jarak tiang di luar kolom"),
    "pile.cap:beta": Term("β", "Column's long side over its short", "Rasio sisi kolom"),
    "b_x": Term("b_x", "Critical section along x", "Penampang kritis arah x"),
    "b_y": Term("b_y", "Critical section along y", "Penampang kritis arah y"),
    "pile.cap_corner:b": Term("b", "Perimeter of a pile alone", "Keliling satu tiang", main=True),
    **strip_notation.PUNCHING,
    **{f"pile.cap:{name}": Term(main=True) for name in ("bo_pile", "share_col")},
    "pile.cap:v_direct": Term(main=False),
    "phi_vc": Term("φv_c", "Design punching stress", "Kuat geser dua arah desain", main=True),
    # At the column's face
    "pile.cap_crushing:w": Term("w", "Distance to the nearest pile", "Jarak ke tiang terdekat"),
    "v_face": Term("v_f", "Stress at the column's face", "Tegangan di muka kolom"),
    "pile.cap:v": Term("v", "Two-way stress", "Tegangan dua arah", main=True),
    "v_deep": Term("v_d", "Strength of a deep cap", "Kuat geser pile cap tebal", main=True),
    "v_deep_face": Term(main=False),
    "v_ratio": Term("ρ_v", "Stress over nominal strength", "Rasio tegangan dan kuat nominal"),
}
