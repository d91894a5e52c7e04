"""The steps of shear, torsion and hoops."""

from kaidah import Term, Text

STEPS = {
    "phi_v": Term("φ_v", "Factor for shear", "Faktor reduksi geser"),
    "k_N": Term("k_N"),
    "Vc": Term("V_c", main=True),
    "Vc_hinge": Term("V_{c,p}", main=True),
    "vc": Term("v_c", main=True),
    "Vs": Term("V_s", main=True),
    "Vs_max": Term("V_{s,max}"),
    "Vs_usable": Term(
        "V_{s,eff}", "Stirrups' share at this spacing", "Kuat sengkang pada spasi ini"
    ),
    "phi_ve": Term(
        "φ_ve", "Factor for shear in an earthquake", "Faktor reduksi geser gempa", main=True
    ),
    "V_legs": Term("V_{u,s}", "Shear that the legs serve", "Geser yang dilayani kaki sengkang"),
    "Vn_web": Term("V_n", "Nominal shear strength", "Kuat geser nominal", main=True),
    "phi_Vn_capped": Term(
        "φV_ne", "Shear strength in an earthquake", "Kuat geser desain gempa", main=True
    ),
    "phi_Vn": Term("φV_n", main=True),
    "Vs_required": Term(
        Text("V_{s,req}", "V_{s,perlu}"),
        "Shear left for the stirrups",
        "Geser yang dipikul sengkang",
    ),
    "Av_s_required": Term(
        Text("(A_v/s)_req", "(A_v/s)_perlu"), "Stirrups required", "Sengkang perlu"
    ),
    "Av_s_min": Term("(A_v/s)_min", main=True),
    "s_shear": Term("s_{max,v}", main=True),
    "V_sway": Term("V_E", main=True),
    "Ve": Term("V_e", main=True),
    "phi_Tth": Term("φT_th"),
    "x1": Term("x_1", "Width of the hoop's centreline", "Lebar garis pusat sengkang"),
    "y1": Term("y_1", "Height of the hoop's centreline", "Tinggi garis pusat sengkang"),
    "Aoh": Term("A_oh", "Area inside the hoop", "Luas di dalam sengkang"),
    "ph": Term("p_h", "Length of the hoop", "Keliling sengkang"),
    "At_s": Term("A_t/s", main=True),
    "Al": Term("A_l", main=True),
    "Al_min": Term("A_{l,min}", "Least long bars for torsion", "Tulangan torsi minimum"),
    "s_torsion": Term(
        "s_{max,t}", "Largest hoop spacing in torsion", "Spasi maksimum sengkang torsi"
    ),
    "v_torsion": Term(
        "v_u", "Stress from shear and torsion", "Tegangan geser dan torsi", main=True
    ),
    "v_limit": Term("φv_n", "Limit on that stress", "Batas tegangan geser dan torsi", main=True),
    "db_torsion": Term("d_{l,min}", "Thinnest bar for torsion", "Diameter minimum tulangan torsi"),
    "s_torsion_bars": Term(
        "s_{l,max}", "Largest spacing of torsion bars", "Spasi maksimum tulangan torsi"
    ),
    "n_torsion": Term("n_{l,min}"),
    "dt_min": Term("d_{t,min}", "Thinnest tie", "Diameter sengkang minimum"),
    "s_tie": Term(
        Text("s_{max,tie}", "s_{max,ikat}"),
        "Largest spacing of ties",
        "Spasi maksimum sengkang ikat",
        main=True,
    ),
    "gaps_max": Term(
        "n_{s,max}", "Most spacings between held bars", "Spasi terbanyak antar tumpuan"
    ),
    "hinge_length": Term("l_o"),
    "s_hinge": Term("s_{max,p}", main=True),
    "s_hinge_least": Term(
        "s_{max,p1}", "Spacing allowed at any hx", "Spasi izin pada hx berapa pun"
    ),
    "s_hinge_most": Term(
        "s_{max,p2}", "Spacing allowed at the best hx", "Spasi izin pada hx terbaik"
    ),
    "s_beyond": Term(Text("s_{max,m}", "s_{max,l}"), main=True),
    "so": Term("s_o", "Spacing that follows from hx", "Spasi menurut hx"),
    "rho_basic": Term(
        "ρ_{sh,0}", "Basic ratio of confinement", "Rasio pengekangan dasar", main=True
    ),
    "rho_confinement": Term("ρ_sh", main=True),
    "heavy": Term(""),
    "kf": Term("k_f", "Factor for concrete strength", "Faktor mutu beton"),
    "kn": Term("k_n", "Factor for held bars", "Faktor efektivitas pengekangan"),
    "hx_max": Term("h_{x,max}", "Largest spacing of held bars", "Spasi maksimum tulangan tertumpu"),
}
