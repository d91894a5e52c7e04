"""The steps of walls, coupling beams and dual systems."""

from kaidah import Term

_SECTION = {
    "rho_l": Term("ρ_l", "Ratio of the vertical bars", "Rasio tulangan vertikal", main=True),
    "rho_t": Term("ρ_t", "Ratio of the horizontal bars", "Rasio tulangan horizontal", main=True),
    "d_end": Term("d'", "From the edge to the bars' centre", "Jarak tepi ke pusat tulangan"),
    "e_curtain": Term("e_l", "Curtain from the centre line", "Jarak lapis tulangan dari sumbu"),
    "s_pairs": Term("s_e", "Spacing of the end pairs", "Spasi pasangan tulangan ujung"),
    "l_group": Term("l_e", "Length of the end group", "Panjang kelompok tulangan ujung"),
    "n_spaces": Term("n_s", "Spaces between web rows", "Jumlah spasi tulangan badan"),
    "s_rows": Term("s_r", "Spacing of the web rows as laid", "Spasi terpasang tulangan badan"),
    "row_at": Term("u_i", "Places of the rows", "Posisi baris tulangan"),
    "row_area": Term("A_ri", "Areas of the rows", "Luas tiap baris"),
    "row_db": Term("d_{b,r}", "Diameters in the rows", "Diameter tiap baris"),
    "row_offset": Term("e_i", "Bars from the centre line", "Jarak tulangan dari sumbu"),
    "As_leg": Term("A_vf", "Area of the vertical bars", "Luas tulangan vertikal"),
    "Acv": Term("A_cv", "Area in shear", "Luas bidang geser", main=True),
    "aspect": Term("h_w/l_w", "Height over length", "Rasio tinggi terhadap panjang"),
    "T_max_row": Term("N_t", "Tension in this row", "Gaya tarik pada baris ini"),
    "T_max": Term("N_{t,max}", "Greatest tension", "Gaya tarik terbesar"),
    "P_min": Term("P_min", "Least axial force", "Gaya aksial terkecil"),
    "P_max": Term("P_max", "Greatest compression", "Gaya tekan terbesar"),
    "P_max_row": Term("P_u^+", "Compression in this row", "Gaya tekan pada baris ini"),
    "plate_x": Term("x_p", "Centres of the rectangles along x", "Pusat tiap persegi, searah x"),
    "plate_y": Term("y_p", "Centres of the rectangles along y", "Pusat tiap persegi, searah y"),
    "plate_b": Term("b_p", "Sides of the rectangles along x", "Sisi tiap persegi, searah x"),
    "plate_h": Term("h_p", "Sides of the rectangles along y", "Sisi tiap persegi, searah y"),
    "x_bar": Term("x_i", "Places of the bars along x", "Posisi tulangan searah x"),
    "y_bar": Term("y_i", "Places of the bars along y", "Posisi tulangan searah y"),
    "A_bar": Term("A_si", "Areas of the bars", "Luas tiap tulangan"),
    "db_bar": Term("d_bi", "Diameters of the bars", "Diameter tiap tulangan"),
    "Ast": Term("A_st", "Area of all vertical bars", "Luas seluruh tulangan vertikal"),
    "b_o": Term("b_o", "Overhang of the flange", "Tonjolan sayap"),
    "b_eff": Term("b_eff", "Effective overhang", "Tonjolan sayap efektif", main=True),
    "Ag": Term("A_g", "Gross area", "Luas bruto"),
    "A_acting": Term("A_{g,eff}", "Area of the effective section", "Luas penampang efektif"),
    "x_c": Term("x̄", "Centroid along x", "Titik berat searah x"),
    "y_c": Term("ȳ", "Centroid along y", "Titik berat searah y"),
    "As_web_acting": Term("A_{sw,eff}", "Bars in the effective web", "Tulangan pada badan efektif"),
    "As_flange_acting": Term(
        "A_{sf,eff}", "Bars in the effective flange", "Tulangan pada sayap efektif"
    ),
    "e_flange": Term(
        "e_f", "Flange bars from its centre line", "Jarak tulangan sayap dari sumbunya"
    ),
    "e_web": Term("e_w", "Web bars from the centre line", "Jarak tulangan badan dari sumbu"),
    "centre": Term("p_c", "Plastic centroid", "Pusat plastis"),
    "centre_steel": Term("p_s", "Centroid of the bars", "Titik berat tulangan"),
    "x_ref": Term("x_0", "Point for moments, x", "Titik acuan momen, x"),
    "y_ref": Term("y_0", "Point for moments, y", "Titik acuan momen, y"),
    "b_all": Term("B", "Overall width", "Lebar total penampang"),
    "h_all": Term("H", "Depth in the plane of bending", "Tinggi penampang pada bidang lentur"),
    "z_edge": Term("z_0", "Place of the compressed edge", "Posisi serat tekan terluar"),
    "z_strip": Term("z_j", "Depths at which the strips start", "Kedalaman awal tiap jalur"),
    "a_strip": Term("a_j", "Stress block in each strip", "Blok tegangan pada tiap jalur"),
    "sense": Term("k_M", "Sign of the moment", "Tanda momen"),
    "M_pos": Term("M_{u,+}", "Greatest positive moment", "Momen positif terbesar"),
    "M_neg": Term("M_{u,−}", "Greatest negative moment", "Momen negatif terbesar"),
    "M_neg_row": Term("M_{u,r}", "Negative moment in this row", "Momen negatif pada baris ini"),
    "Mc_in": Term("M_c1", "Moment in the web's plane", "Momen sebidang badan", main=True),
    "Mc_out": Term("M_c2", "Moment out of the web's plane", "Momen keluar bidang badan", main=True),
    "Mc": Term("M_c", "Design moment", "Momen desain", main=True),
    "phi_Mn": Term("φM_n", "Design moment strength", "Kuat lentur desain", main=True),
    "phi_ramp": Term(
        "φ_j", "Samples of the factor, for the solver", "Sampel faktor reduksi untuk iterasi"
    ),
    "theta": Term("θ", "Direction of compression from x", "Arah tekan dari sumbu x"),
    "c_load": Term("c_u", "Neutral axis under this load", "Sumbu netral pada beban ini"),
    "z_plate": Term("z_p", "Compressed corner of each rectangle", "Sudut tertekan tiap persegi"),
    "d_bar": Term("d_i", "Depths of the bars", "Kedalaman tulangan"),
    "rc.wall_strength:a": Term("a", "Depth of the stress block", "Tinggi blok tegangan", main=True),
    "a_plate": Term("a_p", "Stress block in each rectangle", "Blok tegangan pada tiap persegi"),
    "theta_plate": Term("θ_p", "Slope of the neutral axis", "Kemiringan sumbu netral"),
    "Cc": Term("C_c", "Force in the concrete", "Gaya tekan beton"),
    "Mn_in": Term("M_n1", "Nominal moment in plane", "Momen nominal sebidang badan"),
    "Mn_out": Term("M_n2", "Nominal moment out of plane", "Momen nominal keluar bidang"),
    "Mn_load": Term(
        "M_nu", "Nominal moment along the load", "Momen nominal searah beban", main=True
    ),
    "rc.wall_strength:Pn": Term("P_n", "Nominal axial strength", "Kuat aksial nominal"),
    "rc.wall_strength:epsilon_t": Term("ε_t", "Net tensile strain", "Regangan tarik neto"),
    "rc.wall_strength:residual_P": Term(
        "ΔP", "Axial force out of balance", "Sisa keseimbangan gaya aksial"
    ),
    "rc.wall_strength:residual_M": Term(
        "ΔM", "Moment off the load's direction", "Simpangan momen dari arah beban"
    ),
    "rc.wall_strength:balanced": Term("", "Equilibrium is proved", "Keseimbangan terbukti"),
    "P_peak": Term("P_M", "Axial force at the greatest moment", "Gaya aksial pada momen terbesar"),
    "Mn": Term("M_n", "Nominal moment", "Momen nominal"),
    "Mpr": Term("M_pr", "Probable moment", "Momen mungkin"),
    "rc.wall:c": Term(
        "c", "Neutral axis at the greatest compression", "Sumbu netral pada gaya tekan terbesar"
    ),
    "l_held": Term("(Kl_u)", "Effective length", "Panjang efektif"),
    "beta_row": Term("β_{dns,u}", "Sustained share in this row", "Bagian tetap pada baris ini"),
    "slenderness": Term("λ", "Slenderness", "Kelangsingan", main=True),
    "P_leg": Term("P_w", "Share of the axial force", "Bagian gaya aksial"),
    "e_bars": Term(
        "e_s", "Mean distance of the bars from the axis", "Jarak rata-rata tulangan dari sumbu"
    ),
    "Ig": Term("I_g", "Gross second moment", "Momen inersia bruto"),
    "z_leg": Term("z_c", "Centroid of the effective section", "Titik berat penampang efektif"),
    "I_leg": Term("I_eff", "Second moment of the effective section", "Inersia penampang efektif"),
    "P_bent": Term("P_M", "Force from the moment across it", "Gaya akibat momen tegak lurusnya"),
    "phi_P_simple": Term(
        "φP_ns", "Strength by the simplified method", "Kuat tekan metode sederhana"
    ),
    "is_simple": Term("", "The simplified method is met", "Metode sederhana terpenuhi"),
    "phi_Tcr": Term("φT_cr", "Design cracking torsion", "Torsi retak desain"),
    "growth": Term("k_δ", "Measure of the second-order effect", "Ukuran efek orde kedua"),
    "delta_out": Term("δ_2", "Magnifier out of plane", "Pembesaran momen keluar bidang"),
}
_SHEAR = {
    "d": Term("d", "Effective depth", "Tinggi efektif"),
    "alpha_c": Term(
        "α_c", "Factor of the concrete's share", "Koefisien sumbangan beton", main=True
    ),
    "Vs": Term("V_s", "Shear strength of the bars", "Kuat geser tulangan", main=True),
    "Vn_max": Term(
        "V_{n,max}", "Upper limit of the shear strength", "Batas atas kuat geser", main=True
    ),
    "Vn": Term("V_n", "Nominal shear strength", "Kuat geser nominal", main=True),
    "phi_Vn": Term("φV_n", "Design shear strength", "Kuat geser desain", main=True),
    "brittle": Term("", "Shear comes before flexure", "Geser mendahului lentur"),
    "phi_w": Term("φ_w", "Factor for shear in the wall", "Faktor reduksi geser dinding", main=True),
    "Vu_flange": Term("V_uf", "Shear in one flange", "Geser pada satu sayap", main=True),
    "N_joint": Term("N_u", "Axial force across the joint", "Gaya aksial pada sambungan"),
    "N_leg": Term(
        "N_w", "Share of the force across the joint", "Bagian gaya aksial pada sambungan"
    ),
    "mu": Term("μ", "Coefficient of friction", "Koefisien friksi"),
    "V_friction_max": Term(
        "V_{nf,max}", "Upper limit of the shear friction", "Batas atas geser friksi"
    ),
    "V_friction": Term(
        "V_nf", "Nominal strength in sliding", "Kuat geser friksi nominal", main=True
    ),
    "phi_V_friction": Term(
        "φV_nf", "Design strength in sliding", "Kuat geser friksi desain", main=True
    ),
    "is_pier": Term("", "It is a wall pier", "Segmen adalah pilar dinding"),
    "is_column": Term("", "It is a column by shape", "Pilar berbentuk kolom"),
    "s_pier": Term("s_{max,p}", "Largest spacing in a pier", "Spasi maksimum pada pilar"),
    "rho_all": Term("ρ_g", "Ratio of all vertical bars", "Rasio seluruh tulangan vertikal"),
    "V_pier_row": Term(
        "V_up", "Size of the pier's shear in this row", "Besar geser pilar pada baris ini"
    ),
    "V_pier": Term("V_{up,max}", "Greatest shear in the pier", "Geser pilar terbesar"),
    "V_max_row": Term("V_u^+", "Size of the shear in this row", "Besar geser pada baris ini"),
    "V_max": Term("V_{u,max}", "Greatest shear", "Geser terbesar"),
    "sheared": Term("", "Shear steel is needed", "Tulangan geser diperlukan"),
    "rho_l_wall": Term(
        "ρ_{l,0}", "Least vertical ratio of any wall", "Rasio vertikal minimum dinding biasa"
    ),
    "rho_t_wall": Term(
        "ρ_{t,0}", "Least horizontal ratio of any wall", "Rasio horizontal minimum dinding biasa"
    ),
    "rho_l_min": Term("ρ_{l,min}", "Least vertical ratio", "Rasio vertikal minimum"),
    "rho_t_min": Term("ρ_{t,min}", "Least horizontal ratio", "Rasio horizontal minimum"),
    "s_l_max": Term("s_{l,max}", "Largest vertical bar spacing", "Spasi vertikal maksimum"),
    "s_t_max": Term("s_{t,max}", "Largest horizontal bar spacing", "Spasi horizontal maksimum"),
    "rho_untied": Term("ρ_0", "Greatest ratio without ties", "Rasio terbesar tanpa ikat silang"),
    "curtains_special": Term(
        "n_{l,0}", "Curtains of a special wall", "Jumlah lapis pada dinding khusus"
    ),
    "curtains_required": Term("n_{l,min}", "Curtains required", "Jumlah lapis tulangan perlu"),
}
_BOUNDARY = {
    "x_e": Term("x_e", "Centroid of the effective section, x", "Titik berat penampang efektif, x"),
    "y_e": Term("y_e", "Centroid of the effective section, y", "Titik berat penampang efektif, y"),
    "I_along": Term("I_1", "Second moment in plane", "Momen inersia sebidang badan"),
    "I_across": Term("I_2", "Second moment out of plane", "Momen inersia keluar bidang"),
    "I_product": Term("I_12", "Product of inertia", "Momen inersia silang"),
    "k_in": Term("k_1", "Stress for a unit moment in plane", "Tegangan per satuan momen sebidang"),
    "k_out": Term(
        "k_2", "Stress for a unit moment out of plane", "Tegangan per satuan momen keluar bidang"
    ),
    "sigma": Term("σ", "Stress at the edge", "Tegangan tepi", main=True),
    "sigma_max": Term("σ_max", "Greatest stress at the edge", "Tegangan tepi terbesar"),
    "sigma_limit": Term(
        "σ_lim", "Stress that needs a boundary element", "Batas tegangan tepi", main=True
    ),
    "c_limit": Term(
        "c_lim", "Neutral axis that needs a boundary element", "Batas sumbu netral", main=True
    ),
    "yielding": Term("", "The section is in the hinge zone", "Penampang di daerah sendi plastis"),
    "needs_boundary": Term(
        "", "A special boundary element is needed", "Elemen batas khusus diperlukan", main=True
    ),
    "confined": Term("", "The edges must be confined", "Tepi harus dikekang"),
    "l_be": Term("l_be", "Length of a boundary element", "Panjang elemen batas", main=True),
    "boundary_length_required": Term(
        "l_{be,min}", "Length of boundary element required", "Panjang elemen batas perlu", main=True
    ),
    "boundary_height_required": Term(
        "h_{be,min}", "Height of boundary element required", "Tinggi elemen batas perlu", main=True
    ),
    "M_max_row": Term("M_u^+", "Size of the moment in this row", "Besar momen pada baris ini"),
    "M_max": Term("M_{u,max}", "Greatest moment", "Momen terbesar"),
    "h_be_min": Term(
        "b_{be,min}",
        "Least thickness of a boundary element",
        "Tebal elemen batas minimum",
        main=True,
    ),
    "db_least": Term(
        "d_{b,min}", "Thinnest bar inside the hoops", "Tulangan terkecil di dalam sengkang"
    ),
    "rho_edge": Term("ρ_be", "Ratio of the bars at the edge", "Rasio tulangan di tepi"),
    "rho_edge_max": Term(
        "ρ_{be,0}", "Greatest ratio at an untied edge", "Rasio tepi terbesar tanpa sengkang"
    ),
    "s_edge": Term(
        "s_{max,e}", "Largest spacing of edge ties", "Spasi maksimum sengkang ikat tepi"
    ),
    "hx_edge": Term(
        "h_{x,e}", "Largest spacing of tied bars", "Spasi tumpuan maksimum sengkang ikat"
    ),
    "bc_along": Term("b_c1", "Length of the core", "Panjang inti"),
    "bc_across": Term("b_c2", "Width of the core", "Lebar inti"),
    "n_rows": Term("n_r", "Rows of bars inside the hoops", "Baris tulangan di dalam sengkang"),
    "n_legs": Term("n_k", "Legs that hold a bar", "Kaki yang menumpu tulangan"),
    "gaps": Term("n_g", "Bar spacings between held bars", "Spasi di antara tulangan tertumpu"),
    "hx": Term("h_x", "Largest spacing of held bars", "Spasi terbesar tulangan tertumpu"),
    "hx_be": Term(
        "h_{x,max}", "Limit on the spacing of held bars", "Spasi maksimum tulangan tertumpu"
    ),
    "rho_sh_across": Term(
        "ρ_sh1", "Confinement by the legs across", "Rasio pengekang, kaki arah tebal", main=True
    ),
    "rho_sh_along": Term(
        "ρ_sh2", "Confinement by the legs along", "Rasio pengekang, kaki arah panjang", main=True
    ),
    "Ag_be": Term("A_{g,be}", "Gross area of the boundary element", "Luas bruto elemen batas"),
    "Ach": Term("A_ch", "Area of the core", "Luas inti"),
    "rho_be": Term("ρ_{sh,min}", "Confinement ratio required", "Rasio pengekang perlu"),
}
_COUPLING = {
    "Acw": Term("A_cw", "Area of the section", "Luas penampang"),
    "span_ratio": Term(
        "l_n/h", "Clear span over depth", "Rasio bentang terhadap tinggi", main=True
    ),
    "V_threshold": Term(
        "V_lim", "Shear that needs diagonals", "Geser yang mensyaratkan diagonal", main=True
    ),
    "z": Term(
        "z",
        "Between the groups at the wall's face",
        "Jarak antara kelompok di muka dinding",
        main=True,
    ),
    "rc.coupling_beam:alpha": Term(
        "α", "Slope of the diagonals", "Sudut tulangan diagonal", main=True
    ),
    "Avd": Term("A_vd", "Area of one diagonal group", "Luas satu kelompok diagonal", main=True),
    "rho_deep": Term("ρ_{v,min}", "Least stirrups of a deep beam", "Sengkang minimum balok tinggi"),
    "s_deep": Term("s_{v,max}", "Widest spacing in a deep beam", "Spasi maksimum balok tinggi"),
    "phi_d": Term("φ_d", "Factor for diagonal bars", "Faktor reduksi tulangan diagonal"),
    "bc_b": Term("b_c1", "Width of the core", "Lebar inti"),
    "bc_h": Term("b_c2", "Depth of the core", "Tinggi inti"),
    "n_diagonal": Term("n_{d,min}", "Fewest bars in a group", "Jumlah minimum tiap kelompok"),
    "s_diagonal": Term("s_max", "Largest spacing of the hoops", "Spasi sengkang maksimum"),
    "hx_diagonal": Term("h_{x,max}", "Largest spacing of the legs", "Spasi kaki maksimum"),
    "rho_sh": Term("ρ_sh", "Confinement provided", "Rasio pengekang terpasang"),
    "n_abreast": Term("n_b", "Bars that fit in a layer", "Tulangan yang muat satu lapis"),
    "n_layers": Term("n_l", "Layers of bars", "Jumlah lapis"),
    "n_full": Term("n_f", "Full layers", "Jumlah lapis penuh"),
    "n_outer": Term("n_o", "Bars in the outer layer", "Tulangan pada lapis terluar"),
    "edge_min": Term("e_min", "Least distance to a group", "Jarak tepi kelompok minimum"),
    "As": Term("A_s", "Area of the bars on a face", "Luas tulangan tiap sisi", main=True),
    "rho": Term("ρ", "Steel ratio", "Rasio tulangan"),
    "s_bar": Term("s_b", "Spacing of the bars", "Spasi tulangan"),
    "b_min": Term("b_min", "Least width", "Lebar minimum"),
}
_DUAL = {
    "seismic.dual_system:V": Term("V", "Storey shear", "Geser tingkat"),
    "V_walls": Term("V_w", "Shear in the walls", "Geser dinding"),
    "V_frames": Term("V_f", "Shear in the frames", "Geser rangka"),
    "wall_share": Term("r_w", "Walls' share", "Porsi dinding", main=True),
    "frame_share": Term("r_f", "Frames' share", "Porsi rangka", main=True),
    "V_required": Term(
        "V_{f,min}", "Shear required of the frames", "Geser minimum untuk rangka", main=True
    ),
    "frame_scale": Term(
        "k_f", "Factor on the frames' forces", "Faktor skala gaya rangka", main=True
    ),
    "V_resisted": Term(
        "V_{f,n}", "Shear that the frames resist", "Geser yang mampu dipikul rangka"
    ),
    "least_share": Term(
        "r_{f,min}", "Least share that the frames resist", "Porsi terkecil yang dipikul rangka"
    ),
}
STEPS = {**_SECTION, **_SHEAR, **_BOUNDARY, **_COUPLING, **_DUAL}
