"""The steps of a beam, of its proposal, and of the lengths of bars."""

from kaidah import Term, Text

STEPS = {
    "M_N": Term("M_N"),
    "Mu_negative": Term("M_{u,neg}"),
    "Mu_positive": Term("M_{u,pos}"),
    "Mn_hinge": Term("M_{n,p}", "Nominal moment of the hinge", "Momen nominal sendi plastis"),
    "e_layers": Term("e", "Centroid behind the first layer", "Titik berat dari lapis pertama"),
    "n_outer": Term("n_1", "Bars in the first layer", "Jumlah tulangan lapis pertama"),
    "P_beam_row": Term("P_b", "Compression in this row", "Gaya tekan pada baris ini"),
    "P_beam": Term("P_{b,max}", "Greatest compression", "Gaya tekan terbesar"),
    "P_bending": Term("P_0"),
    "phi_Mn_greatest": Term(
        "φM_n0", "Strength at the greatest force", "Kuat lentur pada gaya terbesar"
    ),
    "epsilon_row": Term("ε_tu", "Tensile strain in this row", "Regangan tarik pada baris ini"),
    "d_v": Term("d", "Effective depth for shear", "Tinggi efektif untuk geser"),
    "M_P": Term("ΔM_P"),
    "Ve_mid": Term(
        Text("V_{e,m}", "V_{e,l}"),
        "Capacity shear in the middle",
        "Geser kapasitas di lapangan",
        main=True,
    ),
    "Vu_end_row": Term("V_u1", "Size of the shear in this row", "Besar geser pada baris ini"),
    "Vu_end": Term("V_{u1,max}", "Greatest shear at the ends", "Geser terbesar di tumpuan"),
    "zone_last": Term("z_max", "Highest zone of the rows", "Nomor letak baris tertinggi"),
    "zone_first_row": Term("z_1", "This row's zone, negated", "Negatif nomor letak baris ini"),
    "zone_first": Term("z_{1,max}", "Lowest zone, negated", "Negatif nomor letak terendah"),
    "legs_tie": Term(
        Text("n_tie", "n_ikat"), "Legs that tie the bars", "Jumlah kaki pengikat tulangan"
    ),
    "legs_min": Term(Text("n_{h,min}", "n_{s,min}")),
    "s_clear": Term("s_c", "Clear spacing of the bars", "Spasi bersih tulangan", main=True),
    "s_clear_min": Term("s_{c,min}"),
    "s_outer": Term("s_1", "Spacing of the outer bars", "Spasi tulangan lapis luar"),
    "phi_Mn_judged": Term(
        "φM_n^*", "Strength at this axial force", "Kuat lentur pada gaya aksial ini"
    ),
    "phi_Mn_zone": Term("φM_{n,z}", "Strength where the row acts", "Kuat lentur di letak beban"),
    "s_judged": Term("s_c^*", "Clear spacing that is judged", "Spasi bersih yang dinilai"),
    "k_fs": Term("k_fs", "Factor for the service stress", "Faktor tegangan layan"),
    "s_crack": Term("s_cr", main=True),
    "h_min": Term("h_min", "Least depth", "Tinggi minimum", main=True),
    "l_braced": Term("l_{b,max}"),
    "bf_max": Term("b_{f,max}", main=True),
    "As_continuous": Term(
        Text("A_{s,c}", "A_{s,m}"), "Area of the continuous bars", "Luas tulangan menerus"
    ),
    "As_continuous_min": Term(
        Text("A_{s,c,min}", "A_{s,m,min}"), "Least continuous steel", "Tulangan menerus minimum"
    ),
    "n_continuous": Term(
        Text("n_{c,min}", "n_{m,min}"), "Fewest continuous bars", "Jumlah minimum tulangan menerus"
    ),
    "k_face": Term("k_1", "Share of strength at the face", "Bagian kekuatan di muka kolom"),
    "k_span": Term("k_2", "Share needed along the span", "Bagian perlu sepanjang bentang"),
    "bar_extension": Term(
        Text("l_ext", "l_lebih"), "Run of bars past their zone", "Perpanjangan tulangan", main=True
    ),
    "db_hook": Term(
        Text("d_{b,hook}", "d_{b,kait}"), "Thickest hooked bar", "Tulangan berkait terbesar"
    ),
    "c_tail": Term("c_e^*", "Cover beyond the hooks that counts", "Selimut belakang yang berlaku"),
    "Mu_negative_max": Term("M_{u,neg,max}", "Greatest hogging moment", "Momen negatif terbesar"),
    "Mu_positive_max": Term("M_{u,pos,max}", "Greatest sagging moment", "Momen positif terbesar"),
    "Vu_max_row": Term("V_u2", "Size of the shear in this row", "Besar geser pada baris ini"),
    "Vu_max": Term("V_{u,max}", "Greatest shear", "Geser terbesar"),
    "Tu_max_row": Term("T_u1", "Size of the torsion in this row", "Besar torsi pada baris ini"),
    "Tu_max": Term("T_{u,max}", "Greatest torsion", "Torsi terbesar"),
    "dt": Term("d_t", "Diameter of the hoops", "Diameter sengkang"),
    "b_bars": Term("b_s", "Width between the corner bars", "Lebar antar tulangan sudut"),
    "n_fit": Term("n_max", "Bars that fit in a layer", "Tulangan yang muat satu lapis"),
    "d_one": Term("d_I", "Effective depth of one layer", "Tinggi efektif satu lapis"),
    "d_two": Term("d_II", "Effective depth of two layers", "Tinggi efektif dua lapis"),
    "n": Term("n", "Number of bars", "Jumlah tulangan"),
    "n_flexure": Term("n_M", "Bars that bending needs", "Jumlah tulangan untuk lentur"),
    "n_top": Term("n_neg", "Number of top bars", "Jumlah tulangan atas"),
    "n_bottom": Term("n_pos", "Number of bottom bars", "Jumlah tulangan bawah"),
    "A_leg": Term("A_t", "Area of one leg", "Luas satu kaki"),
    "legs": Term("n_v", "Number of legs", "Jumlah kaki"),
    "s_web": Term("s_v", "Spacing that shear allows", "Spasi menurut geser"),
    "s": Term("s", "Spacing of the hoops", "Spasi sengkang"),
    "suffice": Term(""),
    "hoops_suffice": Term(""),
    "proposed_top": Term("n_{p,neg}"),
    "proposed_bottom": Term("n_{p,pos}"),
    "proposed_per_layer": Term("n_{p,1}"),
    "proposed_diameter": Term("d_{b,p}"),
    "proposed_legs": Term("n_{v,p}"),
    "proposed_hoop_diameter": Term("d_{t,p}"),
    "proposed_spacing": Term("s_p"),
    "proposed_spacing_mid": Term(Text("s_{p,m}", "s_{p,l}")),
    "cb": Term("c_b", "Concrete around the bar", "Beton di sekeliling tulangan", main=True),
    "cb_lap": Term("c_{b,l}", "Concrete around a lap", "Beton di sekeliling lewatan"),
    "psi_t": Term("ψ_t", "Factor for top bars", "Faktor posisi pengecoran"),
    "psi_s": Term("ψ_s", "Factor for the bar's size", "Faktor ukuran tulangan"),
    "ld": Term("l_d", main=True),
    "ldh": Term("l_dh", main=True),
    "ldc": Term("l_dc", main=True),
    "lst": Term("l_st", main=True),
    "lsc": Term("l_sc", main=True),
}
