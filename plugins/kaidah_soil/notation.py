"""How reports write the soil tests."""

from kaidah import Notation, Term, Text

_FS = Text("{FS}", "{FK}")
_KINDS = {"clay": ("1", "1", "1"), "sand": ("0.5", "0,5", "2"), "silt": ("0.75", "0,75", "3")}
_LIQUEFACTION = {
    "z_base": Term("z_b", "Depth of the base", "Kedalaman dasar lapisan"),
    "soil.liquefaction:depth": Term("z_m", "Depth", "Kedalaman yang ditinjau", main=True),
    "sigma_top": Term("σ_v0", "Total stress at the top", "Tegangan total di puncak lapisan"),
    "sigma_total": Term("σ_v", "Total vertical stress", "Tegangan vertikal total", main=True),
    "sigma_tested": Term(
        Text("σ'_{v,test}", "σ'_{v,uji}"),
        "Effective stress in the test",
        "Tegangan efektif saat pengujian",
        main=True,
    ),
    "alpha": Term("α", "Term for the depth", "Suku kedalaman", main=True),
    "beta": Term("β", "Term for the magnitude", "Suku magnitudo", main=True),
    "rd": Term("r_d", "Stress reduction factor", "Faktor reduksi tegangan", main=True),
    "CSR": Term("{CSR}", "Cyclic stress ratio", "Rasio tegangan siklik", main=True),
    "dry": Term("", "Above the water table", "Di atas muka air tanah"),
    "cohesive": Term("", "Cohesive soil or rock", "Tanah kohesif atau batuan"),
    "FC": Term("{FC}", "Fines content", "Kadar butir halus"),
    "rod": Term("l_R", "Length of the rods", "Panjang batang"),
    "Delta_N": Term("ΔN", "Addition for fines", "Tambahan akibat butir halus", main=True),
    "m": Term("m", "Exponent of the overburden", "Eksponen tekanan tanah", main=True),
    "N1_60cs_trial": Term("(N_1)_{60cs}^*", "Trial blow count", "N coba"),
    "N1_60cs_trial_7": Term("(N_1)_{60cs}^*", "Count of the last trial", "N dari iterasi terakhir"),
    "N1_60cs": Term("(N_1)_60cs", "Count in clean sand", "N ekuivalen pasir bersih", main=True),
    "N_curve": Term("N_cs", "Count, up to the curve's end", "N, hingga ujung kurva"),
    "f": Term("f", "Exponent for the density", "Eksponen kepadatan", main=True),
    "qc": Term("q_c", "Cone resistance", "Tahanan konus"),
    "fs": Term("f_s", "Local friction", "Hambatan lekat lokal"),
    "fs_electric": Term(
        "f_se", "Friction of an electric cone", "Hambatan lekat konus elektrik", main=True
    ),
    "q_net": Term("q_n", "Net cone resistance", "Tahanan konus neto"),
    "F": Term("F_r", "Friction ratio", "Rasio gesekan", main=True),
    **{
        f"{name}_{kind}": Term(
            f"{symbol}{n}",
            f"{en}, n = {point}",
            f"{id}, n = {comma}",
            main=(name, kind) == ("Ic", "sand"),
        )
        for name, symbol, en, id in (
            ("Q", "Q_", "Normalised resistance", "Tahanan ternormalisasi"),
            ("Ic", "I_c", "Behaviour index", "Indeks perilaku"),
        )
        for kind, (point, comma, n) in _KINDS.items()
    },
    "Ic": Term("I_c", "Soil behaviour type index", "Indeks tipe perilaku tanah", main=True),
    "k_fines": Term("k_FC", "Factor for fines", "Faktor butir halus", main=True),
    "qc1Ncs_trial": Term("q_c1Ncs^*", "Trial resistance", "Tahanan coba"),
    "qc1Ncs_trial_7": Term("q_c1Ncs^*", "Resistance of the last trial", "Tahanan iterasi terakhir"),
    "qc1Ncs": Term(
        "q_c1Ncs", "Resistance in clean sand", "Tahanan ekuivalen pasir bersih", main=True
    ),
    "q_curve": Term("q_cs", "Resistance, up to the curve's end", "Tahanan, hingga ujung kurva"),
    "CRR": Term("{CRR}", "Cyclic resistance ratio", "Rasio tahanan siklik", main=True),
    "MSF_max": Term(
        "{MSF}_max", "Greatest magnitude factor", "Faktor magnitudo terbesar", main=True
    ),
    "MSF": Term("{MSF}", "Magnitude scaling factor", "Faktor skala magnitudo", main=True),
    "C_sigma": Term("C_σ", "Coefficient of overburden", "Koefisien tegangan vertikal", main=True),
    "K_sigma": Term("K_σ", "Factor for the vertical stress", "Faktor tegangan vertikal", main=True),
    "FS": Term(_FS, "Factor of safety", "Faktor keamanan", main=True),
    "FS_min": Term(Text("{FS}_min", "{FK}_min"), main=True),
    "FS_required": Term(
        Text("{FS}_req", "{FK}_perlu"), "Required factor of safety", "Faktor keamanan perlu"
    ),
    "liquefies": Term("", "Some soil liquefies", "Ada tanah yang terlikuifaksi"),
}

NOTATION = Notation(
    steps={
        **_LIQUEFACTION,
        "size": Term("D", "Opening", "Ukuran bukaan"),
        "passing": Term("P", "Passing", "Persen lolos"),
        "log_step": Term("λ", "Logarithm of the step in size", "Logaritma selang ukuran"),
        "drop": Term("ΔP", "Held on the sieve", "Tertahan pada saringan"),
        "soil_share": Term("P_75", "Share without cobbles", "Bagian tanpa kerakal"),
        "gravel": Term("G"),
        "fines": Term("F"),
        "D10": Term("D_10"),
        "D30": Term("D_30"),
        "D60": Term("D_60"),
        "Cu": Term("C_u", main=True),
        "Cc": Term("C_c", main=True),
        "above_A_line": Term("", "On or above the A line", "Pada atau di atas garis A"),
        "group_G": Term("", "Group as a gravel", "Kelompok sebagai kerikil"),
        "group_S": Term("", "Group as a sand", "Kelompok sebagai pasir"),
        "group": Term("", "USCS group", "Kelompok USCS", main=True),
        "t": Term("h", "Thickness", "Tebal lapisan"),
        "depth": Term("z_m", "Mid-depth", "Kedalaman tengah lapisan", main=True),
        "weight": Term("γh", "Weight of the layer", "Berat lapisan"),
        "sigma_v": Term(
            "σ'_v", "Effective vertical stress", "Tegangan vertikal efektif", main=True
        ),
        "N_field": Term("N", "Field blow count", "N lapangan"),
        "CR": Term("C_R", "Rod factor", "Faktor panjang batang"),
        "N60": Term("N_60", "Blow count at 60 % energy", "N pada energi 60 %", main=True),
        "CN": Term("C_N", "Overburden factor", "Faktor tekanan tanah", main=True),
        "N1_60": Term("(N_1)_60", "Corrected blow count", "N terkoreksi", main=True),
        "Dr": Term("D_r", main=True),
        "Vs": Term(
            "v_s", "Shear-wave velocity", "Kecepatan gelombang geser", main=True, unit="m/s"
        ),
    },
    inputs={
        "sieves": Term("", "Sieves", "Saringan"),
        "sieves.size": Term("D"),
        "sieves.passing": Term("P", "Passing", "Persen lolos"),
        "LL": Term("{LL}", "Liquid limit", "Batas cair"),
        "PI": Term("{PI}", "Plasticity index", "Indeks plastisitas"),
        "layers": Term("", "Soil layers", "Lapisan tanah"),
        "efficiency": Term("{ER}"),
        "water_table": Term("z_w", unit="m"),
        "CB": Term("C_B"),
        "CS": Term("C_S"),
        "method": Term("", "Procedure", "Metode"),
        "PGA": Term("{PGA}_M", "Peak ground acceleration (g)", "Percepatan tanah puncak (g)"),
        "magnitude": Term("M_w"),
        "water_table_tested": Term(
            Text("z_{w,test}", "z_{w,uji}"),
            "Water table in the test",
            "Muka air tanah saat pengujian",
            unit="m",
        ),
        "stick_up": Term("l_0", "Rods above the ground", "Batang di atas muka tanah", unit="m"),
        "sondir": Term("", "Sondir readings", "Bacaan sondir"),
        "cone": Term("", "Kind of cone", "Jenis konus"),
        "unit_weight": Term("γ", "Total unit weight", "Berat isi total"),
        "firm_depth": Term("z_f", "Depth of firm ground", "Kedalaman tanah keras", unit="m"),
        "safety_factor": Term(
            Text("{FS}_0", "{FK}_0"), "Stated factor of safety", "Faktor keamanan yang ditetapkan"
        ),
        "remedied": Term("", "Remedy in the design", "Penanganan dalam desain"),
    },
    suffixes={"low": Term(Text("low", "bwh"), "lower down", "di bagian bawah", main=False)},
    words={
        "Boulanger and Idriss (2014)": Text(
            "Boulanger and Idriss (2014)", "Boulanger dan Idriss (2014)"
        ),
        "Meisina and others (2017)": Text("Meisina and others (2017)", "Meisina dkk. (2017)"),
        "Practice for liquefaction": Text("Practice for liquefaction", "Praktik kajian likuifaksi"),
        "Boulanger-Idriss": Text("Boulanger and Idriss", "Boulanger dan Idriss"),
        "Youd": Text("Youd and others", "Youd dkk."),
        "mechanical": Text("mechanical", "mekanis"),
        "electric": Text("electric", "elektrik"),
        "Youd and others (2001)": Text("Youd and others (2001)", "Youd dkk. (2001)"),
        "Idriss and Boulanger (2008)": Text(
            "Idriss and Boulanger (2008)", "Idriss dan Boulanger (2008)"
        ),
        "Imai and Tonouchi (1982)": Text("Imai and Tonouchi (1982)", "Imai dan Tonouchi (1982)"),
    },
)
