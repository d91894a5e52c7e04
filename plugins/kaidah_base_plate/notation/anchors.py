"""The steps for the anchors, the lug, and the forces that an earthquake demands."""

from kaidah import Term, Text

STEPS = {
    "with_overstrength": Term("", "With overstrength", "Dengan kuat lebih"),
    # Tension
    "fc_a": Term("f'_{c,a}", "Concrete strength for anchorage", "Kuat tekan untuk pengangkuran"),
    "phi_st": Term("φ_st", "Factor for steel in tension", "Faktor reduksi tarik baja"),
    "phi_sv": Term("φ_sv", "Factor for steel in shear", "Faktor reduksi geser baja"),
    "phi_cb": Term("φ_cb", "Factor for breakout", "Faktor reduksi jebol"),
    "phi_cp": Term("φ_cp", "Factor for pullout and pryout", "Faktor reduksi cabut dan rompal"),
    "k_E": Term("k_E", "Seismic factor on the concrete", "Faktor gempa pada beton"),
    "p": Term("p", "Thread pitch", "Jarak ulir"),
    "Ase": Term("A_se", "Area at the thread", "Luas efektif pada ulir", main=True),
    "futa": Term("f_uta", "Tensile strength that counts", "Kuat tarik yang diperhitungkan"),
    "Nsa": Term("N_sa", "Steel strength in tension", "Kuat tarik nominal baja", main=True),
    "phi_Nsa": Term("φN_sa", "Design strength of the steel", "Kuat tarik desain baja", main=True),
    "ca_far": Term("c_{a,max}", "Rods to the far end", "Angkur ke ujung yang jauh"),
    "hef": Term("h'_ef", "Embedment that counts", "Kedalaman yang diperhitungkan"),
    "ANc": Term("A_Nc", "Projected area of the cone", "Luas proyeksi kerucut"),
    "ANco": Term("A_Nco", "Projected area for one free rod", "Luas proyeksi satu angkur bebas"),
    "Nb": Term("N_b", "Basic breakout strength", "Kuat jebol dasar", main=True),
    "psi_ed_N": Term("ψ_{ed,N}", "Factor for an edge", "Faktor tepi"),
    "psi_c_N": Term("ψ_{c,N}", "Factor for cracking", "Faktor retak"),
    "psi_ec_N": Term("ψ_{ec,N}", "Factor for eccentricity", "Faktor eksentrisitas"),
    "Ncbg0": Term("N_cb0", "Breakout, concentric", "Kuat jebol konsentris", main=True),
    "Ncbg": Term("N_cbg", "Breakout strength", "Kuat jebol nominal", main=True),
    "phi_Ncbg_row": Term(
        Text("φN_{cbg,r}", "φN_{cbg,b}"),
        "Design breakout of a row",
        "Kuat jebol desain satu baris",
        main=True,
    ),
    "phi_Ncbg_group": Term(
        Text("φN_{cbg,g}", "φN_{cbg,k}"),
        "Design breakout of all rods",
        "Kuat jebol desain kelompok",
    ),
    "psi_c_P": Term("ψ_{c,P}", "Factor for cracking", "Faktor retak"),
    "Np": Term("N_p", "Basic pullout strength", "Kuat cabut dasar", main=True),
    "Npn": Term("N_pn", "Pullout strength", "Kuat cabut nominal", main=True),
    "phi_Npn": Term("φN_pn", "Design pullout strength", "Kuat cabut desain", main=True),
    "ca_min": Term("c_{a,min}", "Rods to the nearest face", "Angkur ke tepi beton terdekat"),
    "Nsb": Term("N_sb", "Blowout strength of a lone rod", "Kuat ambrol angkur tunggal", main=True),
    "Nsb_rod": Term(
        "N_{sb,1}", "Its share in the group", "Kuat ambrol per angkur kelompok", main=True
    ),
    "k_corner": Term("k_1", "Share at a corner", "Faktor angkur sudut"),
    "k_row": Term("k_2", "Share in a row", "Faktor kelompok sebaris", main=True),
    "k_pair": Term("k_3", "Share in a pair along a side", "Faktor pasangan di sisi"),
    "phi_Nsb": Term("φN_sb", "Design blowout strength", "Kuat ambrol desain"),
    "s_min": Term("s_min", "Least spacing", "Spasi minimum", main=True),
    "ca_req": Term(
        Text("c_{a,req}", "c_{a,perlu}"),
        "Least distance to a face",
        "Jarak tepi beton minimum",
        main=True,
    ),
    "b_head": Term("b_h", "Width of a head", "Lebar kepala angkur"),
    # Anchor reinforcement
    "phi_Rn_bars_N": Term(
        "φR_{n,N}", "Strength of one row's bars", "Kuat desain tulangan per baris", main=True
    ),
    "phi_Rn_bars_V": Term(
        "φR_{n,V}", "Strength of the legs, each way", "Kuat desain sengkang per arah", main=True
    ),
    "z_bars": Term("z", "Depth of the crack", "Kedalaman retak"),
    "l_above": Term(
        Text("l_top", "l_atas"), "Bar above the crack", "Tulangan di atas retak", main=True
    ),
    "l_below": Term(
        Text("l_bot", "l_bawah"), "Bar below the crack", "Tulangan di bawah retak", main=True
    ),
    "s_bars": Term("s_b", "Least spacing of the bars", "Spasi tulangan minimum"),
    "n_bars_max": Term("n_{b,max}", "Most bars that fit", "Tulangan terbanyak yang muat"),
    "z_ties": Term("z_s", "Depth in which ties count", "Kedalaman zona sengkang"),
    "n_legs_max": Term("n_{s,max}", "Most legs that fit", "Kaki sengkang terbanyak yang muat"),
    # Shear
    "V": Term("V_ua", "Resultant shear", "Resultan geser"),
    "A_c": Term("A_c", "Area in contact", "Luas bidang kontak"),
    "mu": Term("μ", "Coefficient of friction", "Koefisien gesek"),
    "phi_Vf": Term("φV_f", "Design strength in friction", "Kuat gesek desain", main=True),
    "n_shear": Term("n_v", "Rods that share the shear", "Angkur yang memikul geser"),
    "V_rod": Term("V_{ua,1}", "Shear in one rod", "Geser satu angkur"),
    "Vsa": Term(
        "V_sa", "Steel strength, on a grout pad", "Kuat geser baja, di atas grout", main=True
    ),
    "phi_Vsa": Term("φV_sa", "Design strength of the steel", "Kuat geser desain baja", main=True),
    "lc": Term("l_c", "Clear distance from the hole", "Jarak bersih dari lubang"),
    "phi_Rn_hole": Term("φR_n", "Design strength at a hole", "Kuat desain pada lubang"),
    "kcp": Term("k_cp", "Factor for pryout", "Faktor rompal"),
    "Vcpg": Term("V_cpg", "Pryout strength", "Kuat rompal nominal"),
    "phi_Vcp": Term(
        "φV_cp", "Design pryout, for one rod", "Kuat rompal desain per angkur", main=True
    ),
    "ca1": Term("c_a1", "Distance to the face", "Jarak ke tepi beton"),
    "AVc": Term("A_Vc", "Projected area of the wedge", "Luas proyeksi bidang jebol"),
    "AVco": Term("A_Vco", "Projected area for one free rod", "Luas proyeksi satu angkur bebas"),
    "Vb": Term("V_b", "Basic breakout strength", "Kuat jebol dasar", main=True),
    "psi_ed_V": Term("ψ_{ed,V}", "Factor for an edge", "Faktor tepi"),
    "psi_c_V": Term("ψ_{c,V}", "Factor for cracking", "Faktor retak"),
    "psi_h_V": Term("ψ_{h,V}", "Factor for depth", "Faktor tebal beton"),
    "Vcbg": Term("V_cbg", "Breakout strength", "Kuat jebol nominal", main=True),
    "phi_Vcbg_N": Term("φV_{cbg,N}", "Design breakout, along N", "Kuat jebol desain searah N"),
    "phi_Vcbg_B": Term("φV_{cbg,B}", "Design breakout, along B", "Kuat jebol desain searah B"),
    "r_cb": Term("r_cb", "Ratio in breakout, both ways", "Rasio jebol, dua arah", main=True),
    "r_N": Term("r_N", "Highest ratio in tension", "Rasio tarik tertinggi"),
    "r_V": Term("r_V", "Highest ratio in shear", "Rasio geser tertinggi"),
    "r_NV": Term("r_NV", "Tension with shear", "Interaksi tarik dan geser", main=True),
    "Ab": Term("A_b", "Area of a rod", "Luas angkur"),
    "M_rod": Term("M_l", "Moment in a rod", "Momen pada angkur"),
    "fv": Term("f_v", "Shear stress in a rod", "Tegangan geser angkur"),
    "ft": Term("f_t", "Tensile stress in a rod", "Tegangan tarik angkur"),
    "Fnt": Term("F_nt", "Nominal tensile stress", "Tegangan tarik nominal"),
    "phi_Fnv": Term("φF_nv", "Design shear stress", "Tegangan geser desain"),
    "phi_Fnt": Term(
        "φF'_nt",
        "Tensile stress that shear leaves",
        "Tegangan tarik desain dengan geser",
    ),
    # The lug
    "n_pulled": Term("n_T", "Rods that pull", "Jumlah angkur yang tertarik"),
    "psi_brg": Term("ψ_{brg,sl}", "Factor for uplift", "Faktor gaya angkat"),
    "h_ef_sl": Term("h_{ef,sl}", "Depth of the lug that bears", "Kedalaman tumpu kunci geser"),
    "phi_q_brg": Term(
        "φq_brg", "Bearing strength per width", "Kuat tumpu desain per lebar", main=True
    ),
    "phi_Vcb": Term("φV_{cb,sl}", "Design breakout strength", "Kuat jebol desain", main=True),
    "v_lug": Term("v_sl", "Shear per width of the lug", "Geser per lebar kunci geser"),
    "m_lug": Term("M_sl", "Moment per width of the lug", "Momen per lebar kunci geser", main=True),
    "a_w": Term("a_w", "Distance between its welds", "Jarak antarlas"),
    "q_lug": Term("q_sl", "Force on the lug's weld", "Gaya pada las kunci geser", main=True),
    "q_n_lug": Term("q_{n,sl}", "Force from the lug's moment", "Gaya las akibat momen", main=True),
    "phi_rn_lug_T": Term(main=True),
    "q_along": Term("q_{v,sl}", "Shear along that weld", "Geser searah las"),
    "r_lug": Term("r_sl", "Bending with shear", "Interaksi lentur dan geser", main=True),
    "t_min": Term("t_{p,min}", "Least thickness of the plate", "Tebal pelat minimum"),
    "c_sl": Term("c_sl", "Lug to the rods", "Kunci geser ke angkur"),
    "hef_min": Term(
        "h_{ef,min}", "Embedment that parts the cones", "Kedalaman agar kerucut terpisah", main=True
    ),
    "n_min": Term("n_min", "Least rods beside a lug", "Angkur minimum dengan kunci geser"),
    # Earthquake
    "V_least": Term("V_min", "Least shear on the base", "Geser minimum dasar kolom", main=True),
    "M_least": Term("M_min", "Least moment on the base", "Momen minimum dasar kolom", main=True),
    "Vu_max_row": Term("V_{N,i}", "Shear of a load row, along N", "Geser baris beban searah N"),
    "Vuy_max_row": Term("V_{B,i}", "Shear of a load row, along B", "Geser baris beban searah B"),
    "Mux_max_row": Term("M_{x,i}", "Moment of a load row about x", "Momen baris beban sumbu x"),
    "Muy_max_row": Term("M_{y,i}", "Moment of a load row about y", "Momen baris beban sumbu y"),
    "Vu_max": Term("V_{N,max}", "Greatest shear along N", "Geser terbesar searah N"),
    "Vuy_max": Term("V_{B,max}", "Greatest shear along B", "Geser terbesar searah B"),
    "Mux_max": Term("M_{x,max}", "Greatest moment about x", "Momen terbesar sumbu x"),
    "Muy_max": Term("M_{y,max}", "Greatest moment about y", "Momen terbesar sumbu y"),
}
