"""The steps of a member's strength. Other plugins' checks show those of the clauses too."""

from kaidah import Term, Text

COMPRESSION = {
    "Pc": Term("P_{u,c}", "Compression", "Gaya tekan"),
    "Lcx": Term("L_cx", unit="m"),
    "Lcy": Term("L_cy", unit="m"),
    "K": Term("K", "Effective length factor", "Faktor panjang efektif", main=True),
    "slenderness": Term("L_c/r", "Slenderness", "Kelangsingan", main=True),
    "slenderness_e": Term(
        "(L_c/r)_e", "Slenderness of the first mode", "Kelangsingan ragam penentu", main=True
    ),
    "slenderness_m": Term(
        "(L_c/r)_m", "Slenderness, built up", "Kelangsingan komponen tersusun", main=True
    ),
    "slenderness_limit": Term("(L_c/r)_max", "Greatest slenderness", "Kelangsingan maksimum"),
    "L_ra": Term("L/r_a", "Slenderness about the leg", "Kelangsingan terhadap kaki siku"),
    "angle_limit": Term("(L_c/r)_max", "End of the rule for angles", "Batas aturan siku"),
    "Fe": Term("F_e", "Elastic buckling stress", "Tegangan tekuk elastis", main=True),
    "Fez": Term("F_ez", "Torsional buckling stress", "Tegangan tekuk torsi", main=True),
    "Fes": Term("F_es", "Buckling stress, axis of symmetry", "Tegangan tekuk, sumbu simetri"),
    "Fet": Term("F_et", "Flexural-torsional buckling stress", "Tegangan tekuk torsi-lentur"),
    "I_0": Term("I_o", "Polar moment about the shear centre", "Inersia polar di pusat geser"),
    "H": Term("H", "Flexural constant", "Konstanta lentur"),
    "y_a": Term("y_a", "Braces from the shear centre", "Jarak pengekang dari pusat geser"),
    "k_a": Term("k_a", "Ratio of the polar moments", "Rasio momen inersia polar"),
    "Cw_a": Term("C_{w,a}", "Equivalent warping constant", "Konstanta pilin ekuivalen"),
    "J_a": Term("J_a", "Equivalent torsion constant", "Konstanta torsi ekuivalen"),
    "lambda_c": Term("λ_c", "Slenderness parameter", "Parameter kelangsingan", main=True),
    "omega": Term("ω", "Buckling factor", "Faktor tekuk", main=True),
    "Fcr": Term("F_cr", "Critical stress", "Tegangan kritis", main=True),
    "lambda_over_r": Term(
        "λ/λ_r", "Slenderness of plates over its limit", "Kelangsingan pelat dibagi batasnya"
    ),
    "x_welded": Term(
        "λ̄_k", "Relative slenderness, welded flange", "Kelangsingan relatif sayap las"
    ),
    "Qs": Term("Q_s", "Factor for outstands", "Faktor elemen tanpa pengaku"),
    "Qa": Term("Q_a", "Factor for webs and walls", "Faktor elemen dengan pengaku"),
    "Q": Term("Q"),
    "Ae_c": Term("A_e"),
    "Pn": Term("P_n", "Nominal compressive strength", "Kuat tekan nominal", main=True),
    "phi_Pn": Term("φP_n", "Design compressive strength", "Kuat tekan desain", main=True),
}
for _key, (_en, _id) in {
    "f": ("flange", "sayap"),
    "w": ("web", "badan"),
    "d": ("side d", "sisi d"),
    "b": ("side B", "sisi B"),
}.items():
    COMPRESSION |= {
        f"x_{_key}": Term(
            f"λ̄_{_key}", f"Relative slenderness, {_en}", f"Kelangsingan relatif {_id}"
        ),
        f"lambda_r_{_key}": Term(
            f"λ_{{r,{_key}}}", f"Slender limit, {_en}", f"Batas langsing {_id}"
        ),
        f"z_{_key}": Term(f"z_{_key}", f"Local buckling ratio, {_en}", f"Rasio tekuk lokal {_id}"),
        f"rho_{_key}": Term(f"ρ_{_key}", f"Effective share, {_en}", f"Bagian efektif {_id}"),
    }

TENSION = {
    "Pt": Term("T_u", "Tension", "Gaya tarik"),
    "phi_Tn": Term(
        "φT_{n,y}", "Design tensile yield strength", "Kuat leleh tarik desain", main=True
    ),
    "tension_limit": Term(
        "(L/r)_max", "Greatest slenderness in tension", "Kelangsingan tarik maksimum"
    ),
    "An_min": Term("A_{n,min}", "Least net area", "Luas neto minimum"),
    "x_lag": Term("x̄_U", "Eccentricity of the connection", "Eksentrisitas sambungan"),
    "U": Term("U", "Shear lag factor", "Faktor lag geser", main=True),
    "U_w": Term("U_w", "Factor for side welds", "Faktor las memanjang", main=True),
    "Ae": Term("A_e", "Effective net area", "Luas neto efektif", main=True),
    "phi_Tn_rupture": Term(
        "φT_{n,u}", "Design rupture strength", "Kuat keruntuhan tarik desain", main=True
    ),
    "phi_Tn_thread": Term(
        "φT_{n,u}", "Design strength at the thread", "Kuat tarik desain pada ulir", main=True
    ),
}
FLEXURE = {
    "Cb": Term("C'_b", "Moment gradient factor", "Faktor gradien momen"),
    "Cb_row": Term("C_{b,row}", "Cb for this row", "Cb untuk baris ini"),
    "Mp": Term("M_p", "Plastic moment", "Momen plastis", main=True),
    "My": Term("M_y", "Yield moment", "Momen leleh", main=True),
    "Mr": Term("M_r", "Elastic limit", "Momen batas tekuk"),
    "fL": Term("f_L", "Yield less residual stress", "Tegangan leleh dikurangi tegangan sisa"),
    "lambda_f": Term("λ", "Slenderness of the flange", "Kelangsingan sayap"),
    "lambda_p": Term("λ_p", "Compact limit", "Batas kompak"),
    "lambda_r": Term("λ_r", "Noncompact limit", "Batas nonkompak"),
    "kc": Term("k_c", "Restraint of the flange by the web", "Kekangan sayap oleh badan"),
    "section_class": Term("", "Class of the section", "Klasifikasi penampang"),
    "Mn_local": Term(Text("M_{n,loc}", "M_{n,lok}"), "Local buckling", "Tekuk lokal", main=True),
    "Mn_web": Term("M_{n,w}", "Local buckling of the webs", "Tekuk lokal badan", main=True),
    "rts": Term("r_ts", "Effective radius of gyration", "Radius girasi efektif"),
    "j": Term("j", "Torsional parameter", "Parameter torsi"),
    "X1": Term("X_1", "First buckling coefficient", "Koefisien tekuk pertama"),
    "X2": Term("X_2", "Second buckling coefficient", "Koefisien tekuk kedua"),
    "k_lateral": Term(
        "k_LT", "Stiffness against lateral buckling", "Kekakuan terhadap tekuk lateral"
    ),
    "Lp": Term(
        "L_p",
        "Longest Lb for the plastic moment",
        "Batas Lb untuk momen plastis",
        main=True,
        unit="m",
    ),
    "Lr": Term(
        "L_r", "Longest Lb for inelastic buckling", "Batas Lb untuk tekuk inelastis", unit="m"
    ),
    "Mn_uniform": Term(
        "M_{n,0}", "Strength under a uniform moment", "Kuat lentur pada momen seragam", main=True
    ),
    "Mn_lateral": Term("M_{n,LT}", "Lateral-torsional buckling", "Tekuk torsi-lateral", main=True),
    "x_leg": Term("λ̄", "Relative slenderness of the leg", "Kelangsingan relatif kaki"),
    "u": Term("u", "Length parameter of the angle", "Parameter panjang siku"),
    "B": Term("B_LT", "Asymmetry parameter", "Parameter asimetri"),
    "Me": Term("M_cr", "Elastic buckling moment", "Momen tekuk elastis", main=True),
    "S": Term("S", "Elastic modulus", "Modulus penampang elastis"),
    "Mnx": Term("M_nx", "Nominal strong-axis moment", "Kuat lentur nominal, x", main=True),
    "Mny": Term("M_ny", "Nominal weak-axis moment", "Kuat lentur nominal, y"),
    "phi_Mnx": Term("φM_nx", "Design strong-axis moment", "Kuat lentur desain, x", main=True),
    "phi_Mny": Term("φM_ny", "Design weak-axis moment", "Kuat lentur desain, y", main=True),
    "phi_Mn_wz": Term(
        "φM_{n,wz}",
        "Design moment on the principal axes",
        "Kuat lentur desain sumbu utama",
        main=True,
    ),
}
SHEAR = {
    "Aw": Term("A_w", "Shear area", "Luas geser"),
    "x_v": Term("λ̄_v", "Relative slenderness in shear", "Kelangsingan relatif geser"),
    "Cv": Term("C_v", "Shear strength coefficient", "Koefisien kuat geser"),
    "phi_v": Term("φ_v", "Resistance factor for shear", "Faktor ketahanan geser"),
    "steel.member:phi_v": Term(main=True),
    "steel.member:Cv": Term(main=True),
    "steel.member:Cv_y": Term(main=False),
    "Vn": Term("V_n", "Nominal shear strength", "Kuat geser nominal", main=True),
    "phi_Vn": Term("φV_n", "Design shear strength", "Kuat geser desain", main=True),
    "Vny": Term("V_ny", "Nominal shear across the web", "Kuat geser nominal, y", main=True),
    "phi_Vny": Term("φV_ny", "Design shear across the web", "Kuat geser desain, y", main=True),
}
INTERACTION = {
    "P_ratio": Term("η_P", "Share used by the axial force", "Rasio gaya aksial", main=True),
    "Mx_ratio": Term("η_Mx", "Share used about x", "Rasio momen terhadap x", main=True),
    "My_ratio": Term("η_My", "Share used about y", "Rasio momen terhadap y", main=True),
    "M_end": Term("M_2", "Greater end moment without sway", "Momen ujung terbesar tanpa goyangan"),
    "M1_M2": Term("r_M", "End moment ratio M1/M2", "Rasio momen ujung M1/M2"),
    "Cm": Term("C'_m", "Equivalent moment factor", "Faktor momen ekuivalen"),
    "Cm_row": Term("C'_{m,row}", "Cm for this row's moment", "Cm untuk momen baris ini"),
    "Pe1": Term("P_e1", "Euler load", "Beban tekuk Euler"),
    "B1": Term("B_1", "Amplification by bowing", "Pengali efek P-δ", main=True),
    "Pe_storey": Term("P_e2", "Buckling load of the storey", "Beban tekuk tingkat", main=True),
    "B2": Term("B_2", "Amplification by sway", "Pengali efek P-Δ", main=True),
    "B2_max": Term("B_{2,max}", "Greatest B2", "B2 maksimum"),
    "B2_K1": Term("B_{2,K}", "Greatest B2 with K = 1", "B2 maksimum untuk K = 1"),
    "stiffness": Term("k_EI", "Factor on the frame's stiffness", "Faktor kekakuan rangka"),
    "tau_b": Term("τ_b", "Factor for partial yielding", "Faktor leleh sebagian"),
    "used_uniform": Term("η_1", "Interaction if Cb is doubted", "Interaksi jika Cb diragukan"),
    "used_free": Term("η_z", "Interaction with a free flange", "Interaksi dengan sayap bebas"),
    "M_sagging": Term("M_{ux,+}", "Greatest positive moment", "Momen positif terbesar"),
    "M_hogging": Term("M_{ux,−}", "Greatest negative moment", "Momen negatif terbesar"),
    "M_hogging_row": Term("M'_ux", "Moment with its sign changed", "Momen dengan tanda dibalik"),
    "M_greatest": Term("M_{ux,max}", "Greatest moment", "Momen terbesar"),
    "M_greatest_row": Term("M_{ux,0}", "Moment without its sign", "Nilai mutlak momen"),
    "interaction": Term("η", "Interaction", "Interaksi", main=True),
    "delta_limit": Term(Text("δ_lim", "δ_izin"), "Greatest deflection allowed", "Lendutan izin"),
}
TORSION = {
    "T_negligible": Term("T_0", "Torsion that may be neglected", "Torsi yang boleh diabaikan"),
    "a_w": Term("a", "Torsional bending constant", "Konstanta lentur torsi"),
    "k_w": Term("k_ω", "Decay of warping along the span", "Peluruhan pilin sepanjang bentang"),
    "W_n": Term("W_n", "Greatest sectorial coordinate", "Koordinat sektorial terbesar"),
    "f_w": Term("f_ω", "Warping stress", "Tegangan pilin"),
    "phi_Fn": Term("φF_n", "Design stress for warping", "Tegangan pilin desain"),
    "T_warping": Term("φT_ω", "Torsion that warping allows", "Kuat torsi menurut pilin"),
}
DUCTILITY = {
    "Ry": Term("R_y", "Expected yield ratio", "Rasio tegangan leleh terekspektasi"),
    "Ry_listed": Term("R_{y,min}", "Least ratio without tests", "Rasio minimum tanpa pengujian"),
    "Rt": Term("R_t", "Expected tensile ratio", "Rasio kuat tarik terekspektasi"),
    "Fy_limit": Term("F_{y,max}", "Greatest yield stress", "Tegangan leleh maksimum"),
    "flange_ratio": Term("b/t_f", "Slenderness of the flange", "Kelangsingan sayap", main=True),
    "web_ratio": Term("h/t_w", "Slenderness of the web", "Kelangsingan badan", main=True),
    "wall_ratio": Term("b/t", "Slenderness of the wall", "Kelangsingan dinding", main=True),
    "Ca": Term("C_a", main=True),
    "flange_limit": Term(
        "(b/t_f)_max", "Limit for the flange", "Batas kelangsingan sayap", main=True
    ),
    "web_limit": Term("(h/t_w)_max", "Limit for the web", "Batas kelangsingan badan", main=True),
    "wall_limit": Term("(b/t)_max", "Limit for the wall", "Batas kelangsingan dinding", main=True),
    "Lb_limit": Term(
        "L_{b,max}", "Greatest spacing of braces", "Jarak pengekang maksimum", main=True, unit="m"
    ),
}
STEPS = COMPRESSION | TENSION | FLEXURE | SHEAR | INTERACTION | TORSION | DUCTILITY
