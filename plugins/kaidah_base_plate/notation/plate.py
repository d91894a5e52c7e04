"""The steps for the pressure under the plate, its bending, and the column's weld."""

from kaidah import Term, Text

STEPS = {
    # Geometry
    "n_row": Term("n_r", "Rods in a row", "Angkur per baris"),
    "f": Term("f", "Centre to a row", "Pusat ke baris angkur"),
    "g": Term("g", "Centre of a row to its outer rod", "Tengah baris ke angkur terluar"),
    "s": Term("s", "Spacing in a row", "Spasi dalam baris"),
    "ca_N": Term("c_{a,N}", "Rods to the pedestal's end", "Angkur ke ujung pedestal"),
    "ca_B": Term("c_{a,B}", "Rods to the pedestal's side", "Angkur ke sisi pedestal"),
    "dh_max": Term("d_{h,max}", "Largest recommended hole", "Lubang terbesar yang dianjurkan"),
    "edge_min": Term(
        "l_{e,min}", "Least distance to the plate's edge", "Jarak minimum ke tepi pelat", main=True
    ),
    "gap_min": Term(
        "l_{k,min}", "Least distance to the column", "Jarak minimum ke kolom", main=True
    ),
    "s_rods": Term("s_a1", "Least spacing of the rods", "Spasi angkur terkecil"),
    "ca_rods": Term("c_a", "Rods to the nearest face", "Angkur ke tepi beton terdekat"),
    "gap": Term("l_k", "Nearest rod to the column", "Angkur terdekat ke kolom"),
    # Bearing
    "Mx": Term("M_{ux,sl}", "Moment, with the lug's couple", "Momen, termasuk kopel kunci geser"),
    "My": Term("M_{uy,sl}", "Moment, with the lug's couple", "Momen, termasuk kopel kunci geser"),
    "A1": Term("A_1", "Area of the plate", "Luas pelat"),
    "A2": Term("A_2", "Similar area on the pedestal", "Luas sebangun pada pedestal"),
    "k_A": Term(
        "k_A", "Root of the ratio of areas, up to 2", "Akar rasio luas tumpu, paling besar 2"
    ),
    "phi_c": Term("φ_c", "Factor for bearing", "Faktor reduksi tumpu"),
    "fp_max": Term("f_{p,max}", main=True),
    "alpha": Term(
        "α",
        "Weight of case x",
        "Bobot kasus x",
        main=True,
    ),
    "M_x": Term("M_x", "Case x: both moments taken about x", "Kasus x: kedua momen pada sumbu x"),
    "M_y": Term("M_y", "Case y: both moments taken about y", "Kasus y: kedua momen pada sumbu y"),
    "f_y": Term(
        "f_B",
        "Arm of a tension that is linear along B",
        "Lengan tarik yang linear searah B",
        main=True,
    ),
    "a": Term("a", "Pressed edge to the rods", "Tepi tekan ke angkur"),
    "M_a": Term("M_a", "Moment about the rods", "Momen terhadap angkur"),
    "fp_req": Term(
        "f_{p,min}", "Least pressure for equilibrium", "Tekanan terkecil agar seimbang", main=True
    ),
    "fp_required": Term(
        Text("f_{p,req}", "f_{p,perlu}"), "Pressure that is needed", "Tekanan tumpu perlu"
    ),
    "fp_limit": Term("f_{p,lim}", "Pressure that the block may have", "Batas tekanan pada blok"),
    "fp_limit_y": Term(
        "f_{p,lim,y}",
        "Limit in case y; its mean with x is fp,max",
        "Batas kasus y; reratanya dengan x ialah fp,max",
        main=True,
    ),
    "q_max": Term("q_max", "Greatest pressure per length", "Gaya tumpu maksimum per panjang"),
    "e_crit": Term(Text("e_crit", "e_krit"), "Critical eccentricity", "Eksentrisitas kritis"),
    "regime": Term("", "How the load is carried", "Cara beban dipikul"),
    "Y": Term("Y", "Bearing length", "Panjang tumpu"),
    "Y_x": Term(main=True),
    "fp": Term("f_p", "Bearing stress", "Tegangan tumpu"),
    "fp_x": Term("f_{p,x}", "Pressure of case x", "Tekanan kasus x"),
    "fp_y": Term("f_{p,y}", "Pressure of case y", "Tekanan kasus y"),
    "T": Term("T", "One side's tension in the case", "Tarik satu sisi per kasus", main=True),
    "T_all": Term("ΣT", "Tension in all rods", "Tarik seluruh angkur"),
    "t_N": Term("t_N", "Rods' weighted arm along N", "Lengan terbobot searah N", main=True),
    "t_B": Term("t_B", "Rods' weighted arm along B", "Lengan terbobot searah B", main=True),
    "k_N": Term("k_N", "Limit of the block, along N", "Batas blok sudut searah N"),
    "k_B": Term("k_B", "Limit of the block, along B", "Batas blok sudut searah B"),
    "C_0": Term("C_0", "Reference force of the block", "Gaya acuan blok sudut"),
    "u_N": Term("u_N", "Relative moment, along N", "Momen relatif searah N"),
    "u_B": Term("u_B", "Relative moment, along B", "Momen relatif searah B"),
    "p_c": Term("p_c", "Parameter of the cubic", "Parameter persamaan kubik"),
    "c_3": Term("c_3", "Largest root of the cubic", "Akar terbesar persamaan kubik"),
    "c_m": Term("c_m", "Mean of its other two roots", "Rerata dua akar lainnya"),
    "T_c": Term(
        "T_c",
        "Least tension in the rods for which Pu + Tc ≤ fp,max · YN · YB",
        "Tarik angkur terkecil agar Pu + Tc ≤ fp,max · YN · YB",
    ),
    "C_c": Term("P_u+T_c", "Force on the corner block", "Gaya pada blok sudut"),
    "Y_N": Term("Y_N", "Side of the block along N", "Sisi blok sudut searah N", main=True),
    "Y_B": Term("Y_B", "Side of the block along B", "Sisi blok sudut searah B", main=True),
    "w_c": Term("w_c", "Share of the corner block", "Porsi blok sudut"),
    "fp_c": Term("f_{p,c}", "Pressure of the corner block", "Tekanan blok sudut", main=True),
    "T_N": Term(
        "T_N", "Tension that one row shares equally", "Tarik yang merata pada satu baris", main=True
    ),
    "T_B": Term(
        "T_B",
        "Tension in both rows, linear along B",
        "Tarik kedua baris, linear searah B",
        main=True,
    ),
    "S_N": Term("ΣT_N", "Tension in all rods, case x", "Tarik total dari kasus x"),
    "S_B": Term("ΣT_B", "Tension in all rods, case y", "Tarik total dari kasus y"),
    "anchor_tension": Term("T_u"),
    "rod_tension": Term("N_ua", main=True),
    "T_group": Term("N_{ua,g}", "Tension in all rods", "Tarik seluruh angkur"),
    "MT_x": Term("M_{T,x}", "Moment of the rods' tension about x", "Momen tarik angkur sumbu x"),
    "MT_y": Term("M_{T,y}", "Moment of the rods' tension about y", "Momen tarik angkur sumbu y"),
    "e_row": Term("e'_r", "Eccentricity in a row", "Eksentrisitas tarik dalam baris"),
    "e_N": Term("e'_N", "Eccentricity of the tension, along N", "Eksentrisitas tarik searah N"),
    "e_B": Term("e'_B", "Eccentricity of the tension, along B", "Eksentrisitas tarik searah B"),
    # Bending
    "Z": Term("Z", "Plastic modulus per width", "Modulus plastis per lebar"),
    "phi_Fy": Term("φF_y", "Design stress in bending", "Tegangan lentur desain"),
    "m": Term("m", "Cantilever along N", "Kantilever searah N"),
    "n": Term("n", "Cantilever along B", "Kantilever searah B"),
    "X": Term("X", "Use of the bearing strength", "Parameter pemakaian kuat tumpu"),
    "lambda": Term("λ", "Factor on the inner cantilever", "Faktor kantilever dalam"),
    "l_in": Term("λn'", "Cantilever within the column", "Kantilever di dalam profil"),
    "l_corner": Term(
        "l_KC", "Cantilever of the open corner", "Kantilever sudut terbuka", main=True
    ),
    "l": Term("l", "Longest cantilever", "Kantilever terpanjang", main=True),
    "l_p": Term("l_p", "Pressed length of the cantilever", "Panjang kantilever yang tertekan"),
    "m_pl": Term("M_pl", "Moment from the pressure", "Momen akibat tekanan", main=True),
    "m_pl_x": Term("M_{pl,x}", "Moment in case x", "Momen pelat kasus x", main=True),
    "m_pl_y": Term("M_{pl,y}", "Moment in case y", "Momen pelat kasus y", main=True),
    "m_mixed": Term(
        "M_{pl,xy}", "Weighted moment of the two cases", "Momen terbobot kedua kasus", main=True
    ),
    "m_corner": Term(
        Text("M_{pl,cb}", "M_{pl,bs}"), "Moment from the corner block", "Momen akibat blok sudut"
    ),
    "m_bearing": Term("M_pl", "Moment on the pressed side", "Momen pelat sisi tekan"),
    "x": Term("x", "Lever arm of the row", "Lengan baris angkur"),
    "m_row": Term(
        "M_{pl,T}", "Moment from a row of rods", "Momen akibat satu baris angkur", main=True
    ),
    "y": Term("y", "Outer rod past the column's side", "Angkur terluar melewati sisi kolom"),
    "x_rod": Term("x_a", "Lever arm of the outer rod", "Lengan angkur terluar"),
    "b_rod": Term("b_eff", "Width that one rod bends", "Lebar efektif satu angkur"),
    "x_web": Term("x_w", "Rod to the web", "Angkur ke badan kolom"),
    "q_web": Term("q_{T,w}", "Pull on a face of the web", "Tarikan pada satu muka badan"),
    "m_rod": Term("M_{pl,a}", "Moment at one rod", "Momen di satu angkur", main=True),
    "t_required": Term(Text("t_{p,req}", "t_{p,perlu}")),
    # The weld and the wall
    "r_outer": Term("r_a", "Outer rod to the column", "Angkur terluar ke dinding kolom"),
    "b_wall": Term("b_a", "Length that one rod loads", "Panjang yang dibebani satu angkur"),
    "q_rod": Term("q_a", "Pull of a rod on the wall", "Tarikan angkur pada dinding", main=True),
    "base_plate:phi_rn_BM": Term(main=False),
    "t_wall": Term("t_k", "Thickness of that wall", "Tebal dinding kolom"),
    "L_flange": Term("L_f", "Weld of a flange", "Panjang las satu sayap"),
    "L_web": Term("L_h", "Weld on a face of the web", "Panjang las satu muka badan"),
    "Iw_x": Term("I_{w,x}", "Second moment of the weld about x", "Momen inersia las sumbu x"),
    "Iw_y": Term("I_{w,y}", "Second moment of the weld about y", "Momen inersia las sumbu y"),
    "Lw": Term("L_w", "Length of the weld", "Panjang las"),
    "q_M": Term("q_M", "Force from the moments", "Gaya las akibat momen"),
    "q_n": Term("q_n", "Normal force on the weld", "Gaya normal pada las", main=True),
    "q_v": Term("q_v", "Shear along the weld", "Gaya geser pada las"),
    "q_vr": Term("q_{v,r}", "Resultant shear on the weld", "Resultan geser pada las"),
    "q_w": Term("q_u", "Resultant on the weld", "Resultan gaya pada las", main=True),
    "q_wall": Term("q_{u,BM}", "Force on the base metal", "Gaya pada logam dasar"),
    "q_w_rod": Term("q_{u,a}", "Resultant beside a rod", "Resultan di dekat angkur"),
    "q_eq": Term(
        Text("q_eq", "q_ek"), "Equivalent force across the weld", "Gaya melintang ekuivalen"
    ),
}
