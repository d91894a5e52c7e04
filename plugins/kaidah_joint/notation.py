"""The symbols and words of a beam-column joint."""

from kaidah import Notation, Term, Text
from kaidah_joint.checks.joint.inputs import Beam, Column

_STEPS = {
    "fs": Term("f_s", "Probable stress of the bars", "Tegangan mungkin tulangan", main=True),
    "T": Term("T", "Force in the bars", "Gaya tulangan", main=True),
    "a": Term("a", "Depth of the stress block", "Tinggi blok tegangan"),
    "M": Term("M", "Moment of the beam", "Momen balok"),
    "Vcol": Term(Text("V_col", "V_kol"), "Shear of the column", "Geser kolom", main=True),
    "Vj": Term("V_j", "Joint shear", "Geser joint", main=True),
    "bj": Term("b_j", "Effective width", "Lebar efektif"),
    "Aj": Term("A_j", main=True),
    "along": Term("n_{f,1}"),
    "across": Term("n_{f,2}"),
    "gamma": Term("γ"),
    "Vn": Term("V_n", "Nominal shear strength", "Kuat geser nominal", main=True),
    "phi_Vn": Term("φV_n", main=True),
    "ldh": Term("l_dh", "Length of a hook", "Panjang penyaluran kait", main=True),
    "ld": Term("l_d", "Length of a straight bar", "Panjang penyaluran lurus", main=True),
    "l_available": Term(Text("l_av", "l_ada"), "Length available", "Panjang tersedia", main=True),
    "l_inner": Term(
        Text("l_{av,h}", "l_{ada,k}"),
        "Length for the inner hooks",
        "Panjang untuk kait terdalam",
        main=True,
    ),
    "psi_r": Term("ψ_r", "Factor for confining hoops", "Faktor sengkang pengekang"),
    "psi_c": Term("ψ_c", "Factor for the hook's cover", "Faktor selimut kait"),
    "r_bend": Term("r_b"),
    "l_compression": Term(
        "l_c", "Length needed in compression", "Panjang perlu dalam tekan", main=True
    ),
    "l_hook": Term(
        "l_{dh,c}", "Length of a covered hook", "Panjang kait dengan selimut", main=True
    ),
    "s_straight": Term("s_b", "Spacing of the straight bars", "Spasi tulangan lurus"),
    "cb": Term("c_b", "Concrete around the bar", "Beton di sekeliling tulangan"),
    "l_bars": Term("l_s", "Between the corner bars", "Jarak antar tulangan sudut"),
    "s_bars": Term("s_l"),
    "n_held": Term("n_h", "Held bars on each face", "Tulangan terkekang tiap muka"),
    "n_legs": Term("n_{l,max}", "Bars that the legs reach", "Tulangan di ujung kaki"),
    "gaps": Term("n_g"),
    "hx_least": Term("h_{x,min}", "Least possible hx", "hx terkecil yang mungkin"),
    "nl_joint": Term("n_{l,j}", "Held bars in the joint", "Tulangan terkekang pada joint"),
    "hx_joint": Term("h_{x,j}", "Spacing of the held bars", "Jarak tulangan terkekang"),
    "bc": Term("b_c", "Width of the core", "Lebar inti"),
    "hc": Term("h_c", "Depth of the core", "Tinggi inti"),
    "hoop_share": Term("k_sh", "Share of the column's hoops", "Bagian dari sengkang kolom"),
    "s_max": Term("s_max", "Largest spacing of the hoops", "Spasi maksimum sengkang", main=True),
    "Ash_s_required": Term(Text("(A_sh/s)_req", "(A_sh/s)_perlu")),
    "rho_provided": Term(
        Text("ρ_{sh,prov}", "ρ_{sh,ada}"),
        "Confinement ratio provided",
        "Rasio pengekangan terpasang",
        main=True,
    ),
    "h_required": Term("h_min", "Least depth of the joint", "Tinggi joint minimum", main=True),
    "v_min": Term("v_min", "Least stress for the ties", "Tegangan minimum untuk sengkang"),
    "Av_s_required": Term("(A_v/s)_1", main=True),
    "Av_s_across": Term(
        "(A_v/s)_2", "Ties required across the beams", "Sengkang perlu melintang balok", main=True
    ),
    "Mn": Term("M_n", "Nominal moment of the beam", "Momen nominal balok", main=True),
    "Cc": Term("C_c", "Force in the concrete", "Gaya tekan beton"),
    "Mn_most": Term("M_{n,max}"),
    "Mn_deeper": Term("ΔM_n", "Gain if the bars lie deeper", "Tambahan bila tulangan lebih dalam"),
    "sum_Mnb": Term("ΣM_nb", main=True),
    "sum_Mnc": Term("ΣM_nc", "Columns' nominal moments", "Jumlah momen nominal kolom", main=True),
    "sum_Mnb_most": Term("ΣM_{nb,max}"),
    "sum_Mnb_judged": Term(
        "ΣM_nb^*", "Beams' moments that are judged", "Jumlah momen balok yang dinilai"
    ),
}
_FACES = {"top": ("top", "top", "atas"), "bottom": ("bot", "bottom", "bawah")}
_SUFFIXES = {"any": Term("*", "with any bars", "dengan tulangan apa pun", main=False)}
for _face, (_short, _en, _id) in _FACES.items():
    _SUFFIXES[_face] = Term(Text(_short, _id), _en, _id)
    _SUFFIXES[f"side_{_face}"] = Term(Text(f"{_short},0", f"{_id},0"), _en, _id, main=False)
    for _n in "12":
        _titles = f"{_en} of beam {_n}", f"{_id} balok {_n}"
        _SUFFIXES[f"{_face}_{_n}"] = Term(Text(f"{_short},{_n}", f"{_id},{_n}"), *_titles)
        _SUFFIXES[f"n_{_face}_{_n}"] = Term(
            Text(f"y,{_short},{_n}", f"y,{_id},{_n}"), *_titles, main=False
        )

NOTATION = Notation(
    steps=_STEPS,
    inputs={
        "column.bars": Term(Text("c", "k"), "Bars", "Tulangan"),
        "column.hoops": Term(Text("hc", "sk"), "Its own hoops", "Sengkang kolom", main=False),
        "beams": Term("", "Beam", "Balok"),
        "beams.top": Term(Text("top", "atas")),
        "beams.bottom": Term(Text("bot", "bawah")),
        "beams.torsion_bars": Term("t"),
        "hoops": Term(Text("h", "s"), "Hoops", "Sengkang", listed="schedule"),
        "transverse_beams": Term("b_t", "Width of a transverse beam", "Lebar balok melintang"),
        "transverse_depth": Term("h_t", "Depth of the transverse beams", "Tinggi balok melintang"),
        "slab_bars": Term("A_{sf,0}", "Slab bars of each beam", "Tulangan pelat tiap balok"),
        "cross_legs": Term("n_t"),
        "roof": Term("", "The column ends here", "Kolom berakhir di sini"),
        "anchorage": Term("", "Ends of the bars", "Ujung tulangan"),
    },
    records={
        Beam: {
            "b": Term("b_w"),
            "h": Term("h_b"),
            "d": Term("d"),
            "d_top": Term(Text("d_top", "d_atas")),
            "d_bottom": Term(Text("d_bot", "d_bawah")),
            "offset": Term("e"),
            "slab_bars": Term("A_sf", "Slab bars", "Tulangan pelat"),
            "Mn_negative": Term("M_{n,neg}"),
            "Mn_positive": Term("M_{n,pos}"),
            "fc": Term("f'_cb", main=False),
            "fy": Term("f_yb", main=False),
            "frame": Term(main=False),
        },
        Column: {
            "b": Term("b", "Width", "Lebar"),
            "h": Term("h", "Depth", "Tinggi penampang"),
            "height": Term("H", "Height of the storey", "Tinggi tingkat", unit="m"),
            "hx": Term("h_x"),
            "nl": Term("n_l", "Held bars", "Tulangan terkekang"),
            "P_max": Term("P_u"),
            "Mn_x": Term("M_{nc,1}"),
            "Mn_above": Term(
                "M_{nc,2}", "Least nominal moment, above", "Momen nominal terkecil, di atas"
            ),
            "bars_along_b": Term(
                "n_b", "Bars on a face of width b", "Tulangan pada muka selebar b"
            ),
            "fc": Term("f'_cc", main=False),
            "fyt": Term("f_{yt,c}", main=False),
            "cover": Term("c_cc", main=False),
            "frame": Term(main=False),
        },
    },
    suffixes=_SUFFIXES,
    words={"hooked": Text("hooked", "berkait"), "straight": Text("straight", "lurus")},
)
