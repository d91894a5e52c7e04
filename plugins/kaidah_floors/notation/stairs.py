"""The symbols of a tread and a stringer."""

from kaidah import Term, Text

_TREAD, _STRINGER = "steel.tread", "steel.stringer"
STEPS = {
    "q_L": Term("q_L", "Spread live load", "Beban hidup merata", unit="kPa"),
    "P_L": Term("P_L", "Point live load", "Beban hidup terpusat"),
    "q_D": Term("q_D", "Dead load", "Beban mati", unit="kPa"),
    "q_tread": Term("q_t", unit="kPa"),
    "a_plate": Term("a", "Span of the plate", "Bentang pelat"),
    f"{_TREAD}:Pu": Term("P_u", "Factored point load", "Beban terpusat terfaktor"),
    "D_plate": Term("D", "Rigidity of the plate", "Kekakuan lentur pelat"),
    "M_point": Term("M_P", "Moment of the point load", "Momen beban terpusat", main=True),
    "Mu_flat": Term("M_{u,p}", "Moment in the plate", "Momen pada pelat", main=True),
    "phi_Mn_flat": Term(
        "φM_{n,p}", "Design moment of the plate", "Kuat lentur desain pelat", main=True
    ),
    "delta_point": Term("δ_P", "Sag under the point load", "Lendutan beban terpusat", main=True),
    "delta_spread": Term("δ_q", "Sag under the spread load", "Lendutan beban merata", main=True),
    "delta_flat": Term("δ_p"),
    "plate_limit": Term(Text("δ_{p,lim}", "δ_{p,izin}"), "Sag allowed", "Lendutan izin pelat"),
    f"{_STRINGER}:span": Term("L", "Span, on plan", "Bentang, pada denah", unit="m"),
    f"{_STRINGER}:length": Term("L_s", "Length along it", "Panjang balok", unit="m"),
    f"{_STRINGER}:x": Term("x", "Length with positive shear", "Panjang bergeser positif", unit="m"),
    "slope": Term("θ", "Slope of the flight", "Kemiringan tangga"),
    "R_lower": Term("R_A", main=True),
    "R_upper": Term("R_B"),
    "V_start": Term("V", "Shear at the start", "Geser di awal"),
    "Nu": Term("N_u", "Axial force", "Gaya aksial", main=True),
    "M_crank": Term("M_{u,k}", "Moment at a crank", "Momen di tekukan", main=True),
    "F_flange": Term("F_f", "Force in a flange", "Gaya sayap", main=True),
    "F_radial": Term("F_r", "Force that turns it", "Gaya belok sayap", main=True),
    "b_kink": Term("b_eff", "Effective width of the flange", "Lebar efektif sayap", main=True),
    "lambda_st": Term("λ_st", "Slenderness of the stiffener", "Kelangsingan pengaku"),
}


def _landing(name: str, n: int, en: str, id: str) -> dict[str, Term]:
    return {
        f"{name}.length": Term(f"L_{n}", f"Length of the {en}", f"Panjang {id}", unit="m"),
        f"{name}.width": Term(f"b_{n}", f"Width of the {en}", f"Lebar tributari {id}", unit="m"),
        f"{name}.dead": Term(
            f"q_{{SD,{n}}}", f"Dead load of the {en}", f"Beban mati {id}", unit="kPa"
        ),
    }


INPUTS = {
    f"{_TREAD}:t": Term("t_p", "Thickness of the plate", "Tebal pelat", listed="schedule"),
    "going": Term("g", "Width of the tread", "Lebar injakan"),
    "angle": Term("", "Angle", "Siku"),
    "welded": Term("", "Plate welded", "Pelat dilas"),
    **{
        f"{kind}:live": Term("q_{L,0}", "Stated live load", "Beban hidup rencana", unit="kPa")
        for kind in (_TREAD, _STRINGER)
    },
    "point": Term("P_{L,0}", "Stated point load", "Beban terpusat rencana"),
    "house": Term("", "In a dwelling", "Rumah tinggal", main=False),
    "plate_ratio": Term("n_p", "Span over the plate's sag", "Pembagi lendutan pelat", main=False),
    "run": Term("L_2", "Length of the flight", "Panjang datar tangga", unit="m"),
    "rise": Term("h_t", unit="m"),
    f"{_STRINGER}:width": Term("b_2", "Width of the flight", "Lebar tributari tangga", unit="m"),
    **_landing("lower", 1, "lower landing", "bordes bawah"),
    **_landing("upper", 3, "upper landing", "bordes atas"),
    "railing": Term("w_r", "Railing", "Berat railing"),
    "held": Term("", "Held against twist", "Terkekang terhadap puntir"),
    "sliding": Term("", "One end slides", "Satu ujung bebas bergeser"),
    "butt_welded": Term("", "Complete penetration", "Las penetrasi penuh"),
    "stiffener": Term("t_st", "Stiffener at a crank", "Tebal pengaku tekukan"),
}
SUFFIXES = {
    "lower": Term("1", "lower landing", "bordes bawah"),
    "flight": Term("2", "flight", "tangga"),
    "upper": Term("3", "upper landing", "bordes atas"),
    "plate": Term("p", "of the plate", "pelat"),
}
