"""The inputs of the steel checks."""

from kaidah import Record, Term
from kaidah_steel.checks.beam.inputs import Point
from kaidah_steel.checks.joint.inputs import Beam
from kaidah_steel.checks.member.inputs import Restraints, Storey

_MEMBER = {
    "length": Term("L", unit="m"),
    "Lb": Term("L_b", "Unbraced length", "Panjang tak terkekang", unit="m"),
    "Cb": Term("C_b"),
    "moments": Term("M", "Moments along Lb", "Momen sepanjang Lb"),
    "Lx": Term("L_x", "Length between braces, x", "Jarak pengekang tekuk x", unit="m"),
    "Ly": Term("L_y", "Length between braces, y", "Jarak pengekang tekuk y", unit="m"),
    "Lz": Term("L_cz", unit="m"),
    "braced_at": Term("", "Braced at", "Letak pengekang"),
    "K": Term("K"),
    "Kx": Term("K_x", "K about x", "K terhadap x"),
    "Ky": Term("K_y", "K about y", "K terhadap y"),
    "restraints_x": Term("x", "End restraints, x", "Kekangan ujung x"),
    "restraints_y": Term("y", "End restraints, y", "Kekangan ujung y"),
    "second_order": Term("", "Second-order moments", "Momen orde kedua"),
    "Cm": Term("C_m", "Equivalent moment factor", "Faktor momen ekuivalen", main=False),
    "Cmx": Term("C_mx", "Cm about x", "Cm terhadap x"),
    "Cmy": Term("C_my", "Cm about y", "Cm terhadap y"),
    "storey_x": Term("x", "Sway of the storey, x", "Goyangan tingkat arah x"),
    "storey_y": Term("y", "Sway of the storey, y", "Goyangan tingkat arah y"),
    "An": Term("A_n", "Net area", "Luas neto"),
    "U": Term("U"),
    "connection_length": Term("l", "Length of the connection", "Panjang sambungan"),
    "connected_by": Term("", "Connected by", "Bagian yang disambung"),
    "side_welds_only": Term("", "Side welds only", "Hanya las memanjang"),
    "connector_spacing": Term("a", "Spacing of connectors", "Jarak konektor"),
    "one_leg": Term("", "Loaded through one leg", "Dibebani melalui satu kaki"),
    "wall_factor": Term("k_t", "Design wall factor", "Faktor tebal dinding desain"),
    "deflection": Term("δ", "Service deflection", "Lendutan layan"),
    "span_ratio": Term("n_δ", "Length over deflection", "Pembagi lendutan izin", main=False),
    "ductility": Term("", "Seismic ductility", "Daktilitas seismik"),
    "role": Term("", "Role in the frame", "Peran dalam rangka"),
    "Pu": Term("P_u", "Axial force", "Gaya aksial"),
    "Mux": Term("M_ux"),
    "Muy": Term("M_uy"),
    "Vu": Term("V_u"),
    "Vuy": Term(
        "V_{u,f}",
        "Shear along the flanges, across the web",
        "Geser searah sayap, tegak lurus badan",
    ),
    "Tu": Term("M_t"),
    "Mux_start": Term("M_{ux,I}", "Mux at the start", "Mux di awal"),
    "Mux_A": Term("M_{ux,A}"),
    "Mux_B": Term("M_{ux,B}"),
    "Mux_C": Term("M_{ux,C}"),
    "Mux_end": Term("M_{ux,J}"),
    "Mntx_start": Term(
        "M_{ntx,I}", "Mux without sway, at the start", "Mux tanpa goyangan, di awal"
    ),
    "Mntx_end": Term("M_{ntx,J}", "Mux without sway, at the end", "Mux tanpa goyangan, di ujung"),
    "Mnty_start": Term("M_{nty,I}"),
    "Mnty_end": Term("M_{nty,J}"),
}
_SPANS = {
    "span": Term("L", unit="m"),
    "slope": Term("θ", unit="deg"),
    "Lb_bottom": Term(
        "L_{b,2}", "Unbraced length, bottom flange", "Jarak pengekang sayap bawah", unit="m"
    ),
    "held_against_twist": Term("", "Held against twist", "Ditahan terhadap puntir"),
    "width": Term("b_T", unit="m"),
    "dead": Term("w_D", "Dead area load", "Beban mati merata", unit="kPa"),
    "live": Term("w_L", "Live area load", "Beban hidup merata", unit="kPa"),
    "dead_line": Term("q'_D"),
    "live_line": Term("q'_L"),
    "held_at_points": Term("", "Held at point loads", "Kekangan di beban terpusat"),
    "stiffened": Term("", "Web stiffened", "Badan diperkaku"),
    "bearing": Term("l_b", "Length of bearing", "Panjang tumpu"),
    "SDS": Term("S_DS", "Short-period acceleration", "Percepatan desain periode pendek"),
    "impact": Term("k_I", "Impact factor", "Faktor kejut"),
    "live_ratio": Term("n_L", "Span over live deflection", "Pembagi lendutan hidup", main=False),
    "total_ratio": Term("n_δ", "Span over total deflection", "Pembagi lendutan total", main=False),
    "spacing": Term("s", unit="m"),
    "sag_rods": Term("n_t", "Sag rods in a span", "Trekstang per bentang"),
    "steel.purlin:Lb": Term(
        "L_b", "Unbraced length, bottom flange", "Jarak pengekang sayap bawah", unit="m"
    ),
    "sheeting_restrains": Term("", "Roofing holds the top flange", "Atap mengekang sayap atas"),
    "cleats": Term("", "On cleats", "Memakai dudukan"),
    "worker": Term("P", "Worker", "Beban pekerja"),
    "wind": Term("W", "Wind pressure", "Tekanan angin", unit="kPa"),
    "suction": Term("W'", "Wind suction", "Isapan angin", unit="kPa"),
    "diameter": Term("d_b", "Diameter", "Diameter", listed="schedule"),
    "purlins": Term("n", "Purlins carried", "Jumlah gording"),
    "angle": Term("θ", "Angle to the slope", "Sudut terhadap kemiringan", unit="deg"),
    "T": Term("T", "Pull of one purlin", "Tarikan satu gording"),
}
_JOINT = {
    "column": Term("c"),
    "height": Term("H", "Height of the storey", "Tinggi tingkat", unit="m"),
    "roof": Term("", "At the roof", "Di atap"),
    "doubler": Term("t_d", "Doubler plate", "Pelat pengganda", listed="schedule"),
    "continuity_plates": Term("", "Continuity plates", "Pelat penerus"),
    "panel_modelled": Term("", "Panel zone modelled", "Zona panel dimodelkan"),
    "welded_webs": Term("", "Beams' webs welded", "Badan balok dilas"),
    "beams": Term("", "Beams", "Balok"),
    "steel.joint:Pu": Term(
        "P_uc", "Column force, with overstrength", "Gaya kolom dengan kuat lebih"
    ),
}
INPUTS = _MEMBER | _SPANS | _JOINT
RECORDS: dict[type[Record], dict[str, Term]] = {
    Restraints: {"GA": Term("G_A"), "GB": Term("G_B"), "sway": Term("", "Sways", "Bergoyang")},
    Storey: {
        "P": Term("ΣP", "Vertical load", "Beban vertikal"),
        "H": Term("ΣH"),
        "drift": Term("Δ_H", "Storey drift", "Simpangan antartingkat"),
        "height": Term("h_s", unit="m"),
    },
    Point: {"at": Term("a", unit="m"), "dead": Term("P_D"), "live": Term("P_L")},
    Beam: {
        "section": Term("b"),
        "span": Term("L", "Span", "Bentang", unit="m"),
        "Vg": Term("V_g"),
        "hinge": Term("S_h", "Hinge from the column's face", "Jarak sendi dari muka kolom"),
    },
}
