"""The steps of a column."""

from kaidah import Term, Text

STEPS = {
    "d_c": Term("d'"),
    "Ast": Term("A_st"),
    "Ag": Term("A_g", "Gross area", "Luas bruto"),
    "Ach": Term("A_ch", "Area of the core", "Luas inti"),
    "s_b": Term("s_b", "Spacing of the bars along b", "Spasi tulangan searah b"),
    "s_h": Term("s_h", "Spacing of the bars along h", "Spasi tulangan searah h"),
    "s_bar": Term("s_l", "Spacing of the bars", "Spasi tulangan"),
    "r_s": Term("r_s", "Radius to the bars", "Jari-jari ke pusat tulangan"),
    "Dc": Term("D_c", "Diameter of the core", "Diameter inti"),
    "psi": Term("ψ", "Angles of the bars", "Sudut posisi tulangan"),
    "x_bar": Term("x_i"),
    "y_bar": Term("y_i"),
    "d_x": Term("d_x", "Effective depth along x", "Tinggi efektif searah x"),
    "d_y": Term("d_y", "Effective depth along y", "Tinggi efektif searah y"),
    "Ig": Term("I_g", "Gross second moment of area", "Momen inersia bruto"),
    "Ig_x": Term("I_gx", "Gross second moment about x", "Momen inersia bruto terhadap x"),
    "Ig_y": Term("I_gy", "Gross second moment about y", "Momen inersia bruto terhadap y"),
    "bc_x": Term("b_cx", "Width of the core along x", "Lebar inti searah x"),
    "bc_y": Term("b_cy", "Width of the core along y", "Lebar inti searah y"),
    "P_min": Term("P_min"),
    "Po": Term(
        "P_o", "Nominal strength in pure compression", "Kuat tekan nominal murni", main=True
    ),
    "phi_Pn_max": Term("φP_{n,max}", main=True),
    "phi_Tn": Term("φP_nt", main=True),
    "r_M": Term("M_1/M_2"),
    "M_end": Term("M_2", "Greater end moment", "Momen ujung terbesar"),
    "M_rows_row": Term("M_u1", "Size of the moment in this row", "Besar momen pada baris ini"),
    "M_rows": Term("M_{u1,max}", "Greatest moment of the rows", "Momen terbesar semua baris"),
    "r_row": Term("(M_1/M_2)_u", "M1/M2 in this row", "M1/M2 pada baris ini"),
    "beta_row": Term("β_{dns,u}", "Sustained share in this row", "Bagian tetap pada baris ini"),
    "r_held": Term("(M_1/M_2)_eff"),
    "K_held": Term("K_ns", "Length factor between held ends", "Faktor panjang tanpa goyangan"),
    "lambda": Term("{KL}/r", main=True),
    "lambda_max": Term("({KL}/r)_max"),
    "lambda_sway": Term(
        "({KL}/r)_s", "Slenderness limit with sway", "Batas kelangsingan bergoyang"
    ),
    "lambda_stocky": Term(
        "({KL}/r)_0", "Slenderness limit about this axis", "Batas kelangsingan sumbu ini"
    ),
    "delta_s": Term("δ_s", "Magnifier for sway", "Faktor pembesaran goyangan", main=True),
    "delta_max": Term("δ_max", "Largest magnifier", "Faktor pembesaran maksimum"),
    "delta": Term("δ", main=True),
    "EI": Term("{EI}", "Effective stiffness", "Kekakuan efektif"),
    "Pc": Term("P_c", main=True),
    "p": Term("p", "Force over design buckling load", "Rasio gaya terhadap beban tekuk"),
    "Cm": Term("C_m", "Factor for the end moments", "Faktor momen ujung"),
    "M2_min": Term("M_{2,min}", "Least moment", "Momen minimum"),
    "Mc": Term("M_c", main=True),
    "Mc_x": Term("M_cx", "Design moment about x", "Momen desain terhadap x", main=True),
    "Mc_y": Term("M_cy", "Design moment about y", "Momen desain terhadap y", main=True),
    "phi_ramp": Term("φ_i"),
    "Mn_x": Term("M_nx^*"),
    "Mn_y": Term("M_ny^*"),
    "P_peak": Term("P_M", "Axial force at the greatest moment", "Gaya aksial pada momen terbesar"),
    "Mpr_x": Term("M_{pr,x}", "Probable moment about x", "Momen mungkin terhadap x"),
    "Mpr_y": Term("M_{pr,y}", "Probable moment about y", "Momen mungkin terhadap y"),
    "Mn_max": Term("M_{n,max}"),
    "Mn_max_x": Term(
        "M_{nx,max}", "Greatest nominal moment about x", "Momen nominal terbesar terhadap x"
    ),
    "Mn_max_y": Term(
        "M_{ny,max}", "Greatest nominal moment about y", "Momen nominal terbesar terhadap y"
    ),
    "n_min": Term("n_min", "Fewest bars", "Jumlah tulangan minimum"),
    "n_legs": Term("n_{l,max}"),
    "nl": Term("n_l"),
    "hx": Term("h_x"),
    "gaps_x": Term("n_sx"),
    "gaps_y": Term("n_sy"),
    "s_spiral": Term("s_{max,sp}", "Largest pitch of the spiral", "Spasi maksimum spiral"),
    "s_spiral_min": Term("s_{min,sp}", "Least pitch of the spiral", "Spasi minimum spiral"),
    "rho_s_min": Term(
        "ρ_{s,min}", "Least volume of the spiral", "Rasio volume spiral minimum", main=True
    ),
    "Ash_s_required": Term(Text("(A_sh/s)_req", "(A_sh/s)_perlu")),
}
