"""The steps for connecting plates, and for the parts of whole connections."""

from kaidah import Term, Text

STEPS = {
    # Plates
    "Ag": Term("A_g", "Gross area", "Luas bruto"),
    "An": Term("A_n", "Net area", "Luas neto"),
    "Agv": Term("A_gv", "Gross area in shear", "Luas geser bruto"),
    "Anv": Term("A_nv", "Net area in shear", "Luas geser neto"),
    "Ant": Term("A_nt", "Net area in tension", "Luas tarik neto"),
    "L_v": Term("L_v", "Length in shear", "Panjang bidang geser"),
    "Z_net": Term("Z_net", "Plastic modulus at the holes", "Modulus plastis neto"),
    "b_least": Term("b_min", "Width that holes and edges take", "Lebar untuk lubang dan tepinya"),
    "b_W": Term("b_eff", "Effective width", "Lebar efektif"),
    "My": Term("M_y", "Yield moment", "Momen leleh"),
    "lambda_b": Term("λ_b", "Slenderness in bending", "Kelangsingan lentur"),
    "phi_Rn_ty": Term("φR_{n,ty}", "Tensile yielding", "Kuat leleh tarik", main=True),
    "phi_Rn_tr": Term("φR_{n,tr}", "Tensile rupture", "Kuat keruntuhan tarik", main=True),
    "phi_Rn_vy": Term("φR_{n,vy}", "Shear yielding", "Kuat leleh geser", main=True),
    "phi_Rn_vr": Term("φR_{n,vr}", "Shear rupture", "Kuat keruntuhan geser", main=True),
    "phi_Rn_bs": Term("φR_{n,bs}", "Block shear", "Kuat geser blok", main=True),
    "phi_Rn_c": Term("φR_{n,c}", "Strength in compression", "Kuat tekan", main=True),
    "phi_Rn_pb": Term("φR_{n,pb}", "Bearing in contact", "Kuat tumpu kontak", main=True),
    "phi_Mn_plate": Term("φM_n", "Yielding in bending", "Kuat leleh lentur", main=True),
    "phi_Mn_net": Term("φM_{n,net}", "Rupture in bending", "Kuat keruntuhan lentur", main=True),
    "phi_Rn_block": Term(
        Text("φR_{n,blk}", "φR_{n,blok}"), "Block shear strength", "Kuat geser blok terkecil"
    ),
    "phi_N_net": Term("φP_n", "Axial strength", "Kuat aksial"),
    "phi_V_net": Term("φV_n", "Shear strength", "Kuat geser"),
    "phi_M_net": Term("φM_{n,min}", "Bending strength", "Kuat lentur"),
    "M": Term("M_u", "Moment on the section", "Momen pada penampang"),
    "u_block": Term("r_bs", "Ratio in block shear", "Rasio geser blok", main=True),
    "u_net": Term("r_net", "Ratio at the holes", "Rasio pada penampang neto", main=True),
    "u_M": Term("r_M", "Ratio in bending", "Rasio lentur", main=True),
    "u": Term("r", "Ratio of the section", "Rasio penampang"),
    "u_part": Term("r_p", "Ratio of the lapped part", "Rasio bagian yang menumpang"),
    # A simple connection
    "V_design": Term("V_d", "Reaction for design", "Reaksi untuk desain"),
    "h_plate": Term("h_p", "Depth of the plate", "Tinggi pelat"),
    "h_flat": Term("h", "Flat depth of the web", "Tinggi rata badan"),
    "h_net": Term("h_net", "Depth less the holes", "Tinggi neto"),
    "h_min": Term("h_min", "Least depth", "Tinggi pelat minimum", main=True),
    "e": Term("e", "Eccentricity of the bolts", "Eksentrisitas baut"),
    "k_e": Term("k_e", "Share of the eccentricity", "Porsi eksentrisitas"),
    "e_beam": Term("l_{e,b}", "Bolts to the beam's end", "Baut ke ujung balok"),
    "M_e": Term("M_e", "Moment on the bolts", "Momen pada kelompok baut", main=True),
    "phi_V_yield": Term(
        "φV_y", "Reaction that yields the plate", "Reaksi saat pelat leleh", main=True
    ),
    "phi_V_rupture": Term(
        "φV_r", "Reaction that ruptures the plate", "Reaksi saat pelat runtuh", main=True
    ),
    "t_max": Term("t_max", "Thickest ply that can turn", "Tebal maksimum agar berotasi", main=True),
    "C_1": Term("C'", "Lever arm of the bolts", "Lengan momen kelompok baut"),
    "M_max": Term("M_max", "Moment that breaks the bolts", "Momen saat baut putus"),
    "t_yield": Term(
        "t_y", "Thickest plate that yields first", "Tebal maksimum agar leleh dahulu", main=True
    ),
    "u_rotation": Term(
        "r_t", "Ratio of thickness for rotation", "Rasio tebal untuk rotasi", main=True
    ),
    "w_develop": Term(
        "w_p", "Leg that lets the plate yield", "Ukuran las agar pelat leleh", main=True
    ),
    "Cv": Term("C_v", "Factor for shear buckling", "Koefisien tekuk geser"),
    "phi_Vn": Term("φV_n", "Shear strength of the web", "Kuat geser badan"),
    "h_o": Term("h_o", "Depth under the cope", "Tinggi di bawah coakan"),
    "A_f": Term("A_f", "Area of the flange's outstands", "Luas tonjolan sayap"),
    "y_t": Term("y_t", "Centroid from the cut", "Titik berat dari coakan"),
    "S_net": Term("S_net", "Elastic modulus at the cope", "Modulus penampang coakan"),
    "f": Term("f", "Adjustment for the cope's length", "Faktor panjang coakan"),
    "steel.cope_flexure:k": Term("k", "Buckling coefficient", "Koefisien tekuk pelat"),
    "steel.cope_flexure:Fcr": Term("F_cr", "Buckling stress", "Tegangan tekuk", main=True),
    "phi_Mn_cope": Term(
        "φM_{n,c}", "Bending strength at the cope", "Kuat lentur pada coakan", main=True
    ),
    # An end plate
    "M_design": Term("M_d", "Moment for design", "Momen untuk desain"),
    "z": Term("z", "Lever arm", "Lengan momen"),
    "F_M": Term("F_M", "Force from the moment", "Gaya kopel akibat momen", main=True),
    "T_axial": Term("T_u", "Axial tension", "Gaya tarik aksial"),
    "F_flange": Term("F_fu", "Force in a flange", "Gaya sayap", main=True),
    "pf_min": Term("p_{f,min}", "Room for a wrench", "Ruang minimum untuk kunci", main=True),
    "b_p": Term("b_eff", "Effective width", "Lebar efektif"),
    "s": Term("s", "Spacing of the rows", "Spasi baris baut"),
    "p": Term("p", "Width for one bolt", "Lebar untuk satu baut"),
    "b": Term("b", "Bolt to the web", "Baut ke muka badan"),
    "b_1": Term("b'", "Lever arm of the bolt", "Lengan baut"),
    "rho": Term("ρ", "Ratio of the lever arms", "Rasio lengan ungkit"),
    "delta": Term("δ", "Net share of the width", "Rasio lebar neto"),
    "t_c": Term("t_c", "Thickness without prying", "Tebal tanpa aksi ungkit", main=True),
    "k_t": Term("k_t", "Squared ratio of thickness", "Kuadrat rasio tebal"),
    "Q": Term("Q", "Factor for prying", "Faktor aksi ungkit", main=True),
    "phi_Tn": Term(
        "φT_n", "Strength of one bolt, as a tee", "Kuat tarik per baut, model T", main=True
    ),
    "s_y": Term("s_y", "Spread of the yield lines", "Sebaran garis leleh"),
    "steel.column_flange_lines:c": Term("c", "Distance between the rows", "Jarak antarbaris baut"),
    "p_s": Term("p_s", "Bolt to the stiffener", "Baut ke pengaku"),
    "Y_p": Term("Y_p", "Parameter of the yield lines", "Parameter garis leleh pelat"),
    "Y_c": Term("Y_c", "Parameter of the yield lines", "Parameter garis leleh"),
    "phi_Mnp": Term("φM_np", "Moment that breaks the bolts", "Momen saat baut putus"),
    "t_req": Term(
        Text("t_req", "t_perlu"),
        "Thickness for no prying",
        "Tebal perlu agar tanpa ungkit",
        main=True,
    ),
    "phi_Tn_lines": Term("φT_{n,Y}", "Strength by yield lines", "Kuat tarik menurut garis leleh"),
    "phi_Rn_flange": Term("φR_{n,f}", "Strength of the bare flange", "Kuat sayap tanpa pengaku"),
    # A web under a concentrated force
    "l_b": Term("l_b", "Loaded length", "Panjang tumpuan"),
    "steel.web_local_yielding:k": Term("k", "Flange and fillet", "Tebal sayap dan lengkung sudut"),
    "steel.web_crippling:k_t": Term("k_w", "Factor for the web's thickness", "Faktor tebal badan"),
    "n_b": Term("l_b/d", "Loaded length over the depth", "Rasio panjang tumpuan"),
    "phi_Rn_wy": Term(
        "φR_{n,wy}", "Local yielding of the web", "Kuat leleh lokal badan", main=True
    ),
    "phi_Rn_wc": Term("φR_{n,wc}", "Crippling of the web", "Kuat pelipatan badan", main=True),
    "phi_Rn_wb": Term("φR_{n,wb}", "Buckling of the web", "Kuat tekuk tekan badan", main=True),
    "k_p": Term("k_p", "Factor for the axial force", "Faktor gaya aksial"),
    "phi_Rv": Term("φR_v", "Shear strength of the panel", "Kuat geser panel", main=True),
    "Fy_local": Term("F_{y,eff}", "Yield stress that counts", "Tegangan leleh efektif"),
    "steel.end_plate:phi_Rn_c_s": Term(
        "φR_{n,st}", "Strength that the stiffeners add", "Kekuatan tambahan dari pengaku", main=True
    ),
    # A splice
    "P_splice": Term("P_s", "Axial force on the splice", "Gaya aksial sambungan"),
    "M_splice": Term("M_s", "Moment on the splice", "Momen sambungan"),
    "P_contact": Term("P_c", "Least force past ends in contact", "Gaya minimum pada ujung menumpu"),
    "P_design": Term("P_d", "Axial force for design", "Gaya aksial untuk desain"),
    "k_f": Term("k_f", "One flange's share of the area", "Porsi luas satu sayap"),
    "F_side": Term(
        Text("F_eq", "F_ek"), "Force that equals sideways load", "Gaya ekuivalen beban samping"
    ),
    "N_web": Term("N_w", "Axial force in the web", "Gaya aksial badan"),
    "L_b": Term("L_b", "Reach of the bolts", "Jangkauan baut"),
    "h": Term("h_p", "Depth of the plates", "Tinggi pelat"),
    "steel.splice:Z_net_w": Term(
        "Z_{net,w}", "Net modulus of both web plates", "Modulus neto kedua pelat badan", main=True
    ),
    "steel.splice:phi_Mn_plate_w": Term(
        "φM_{n,w}", "Yielding of one web plate", "Kuat leleh lentur satu pelat badan", main=True
    ),
    "steel.splice:phi_Mn_net_w": Term(
        "φM_{n,net,w}", "Rupture of both plates", "Kuat keruntuhan lentur kedua pelat", main=True
    ),
    "steel.splice:phi_M_net": Term(main=True),
    "u_plates": Term("r_p", "Ratio of the plates", "Rasio pelat", main=True),
}
# These checks have many limit states, so the lines that seldom govern are given by value.
_DETAILS = {
    "steel.bolts": ["phi_Rn_bs_v_2", "phi_Rn_bs_n_2"],
    "steel.end_plate": ["phi_Rn_bearing", "phi_Rn_tearout", "phi_Rnt", "phi_rn_BM", "f_v", "f_n"],
    "steel.splice": [
        "phi_Rn_tearout",
        "M_e_f",
        "v_x",
        "v_y",
        "Tb_w",
        "Fe",
        "Fcr",
        "phi_Rn_c_w",
        "phi_Rn_tr_w",
        "phi_Rn_bs_f_m",
        "phi_Rn_bs_w_m",
        "phi_Rn_bs_w_n",
        "u_block",
    ],
}
STEPS |= {f"{check}:{name}": Term(main=False) for check in _DETAILS for name in _DETAILS[check]}
