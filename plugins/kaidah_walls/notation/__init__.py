"""The symbols and words of walls, coupling beams and dual systems."""

from kaidah import Notation, Term, Text
from kaidah_walls.notation.steps import STEPS

_INPUTS = {
    "b": Term("b", "Width", "Lebar", listed="schedule"),
    "rc.coupling_beam:h": Term("h", "Depth", "Tinggi", listed="schedule"),
    "rc.wall:h": Term("h", "Thickness", "Tebal dinding", listed="schedule"),
    "length": Term("l_w", "Length", "Panjang dinding", listed="schedule"),
    "height": Term("h_w", "Height of the whole wall", "Tinggi seluruh dinding", unit="m"),
    "clear_height": Term("h_u", "Clear height", "Tinggi bersih", unit="m"),
    "clear_span": Term("l_n", "Clear span", "Bentang bersih", unit="m"),
    "ductility": Term("", "Class of wall", "Kelas dinding"),
    "shape": Term("", "Shape in plan", "Bentuk penampang"),
    "column": Term("", "Column in the wall", "Kolom pada dinding", main=False),
    "method": Term("", "Method for boundary elements", "Cara elemen batas"),
    "curtains": Term("n_l", "Curtains of bars", "Jumlah lapis tulangan"),
    "vertical": Term("l", "Vertical bars", "Tulangan vertikal", listed="schedule"),
    "horizontal": Term("t", "Horizontal bars", "Tulangan horizontal", listed="schedule"),
    "end_bars": Term("e", "Bars at each end", "Tulangan tiap ujung", listed="schedule"),
    "end_spacing": Term("s_{e,0}", "Spacing of the end bars", "Spasi tulangan ujung"),
    "hoops": Term("s", "Hoops", "Sengkang", listed="schedule"),
    "crossties": Term("k", "Ties through the web", "Ikat silang badan"),
    "legs_along": Term("n_{k,2}", "Legs along the length", "Kaki arah panjang"),
    "boundary_length": Term("l_{be,0}", "Reach of the hoops", "Panjang sengkang dari ujung"),
    "boundary_height": Term(
        "h_be", "Height of the boundary elements", "Tinggi elemen batas", unit="m"
    ),
    "boundary_continues": Term(
        "", "Boundary elements in the next storey", "Elemen batas di tingkat sebelah"
    ),
    "flange": Term("", "Flange", "Sayap"),
    "flange.width": Term("b_f", "Width of the flange", "Lebar sayap", listed="schedule"),
    "flange.thickness": Term("t_f", "Thickness of the flange", "Tebal sayap", listed="schedule"),
    "flange.vertical": Term("lf", "Vertical bars of the flange", "Tulangan vertikal sayap"),
    "flange.horizontal": Term("tf", "Horizontal bars of the flange", "Tulangan horizontal sayap"),
    "flange.end_bars": Term("ef", "Bars at a flange's tip", "Tulangan ujung sayap"),
    "flange.hoops": Term("sf", "Hoops of the flange", "Sengkang sayap"),
    "flange.end_spacing": Term("s_{ef,0}", "Spacing of the tip bars", "Spasi tulangan ujung sayap"),
    "flange.legs_along": Term("n_{kf,2}", "Legs along the flange", "Kaki arah lebar sayap"),
    "flange.boundary_length": Term(
        "l_{bef,0}", "Reach of the flange's hoops", "Panjang sengkang sayap"
    ),
    "delta_u": Term("δ_u", "Design displacement", "Perpindahan desain"),
    "delta_u_out": Term("δ_u2", "Displacement across the web", "Perpindahan tegak lurus badan"),
    "elevation": Term(
        "z_w", "Height above the critical section", "Tinggi di atas penampang kritis", unit="m"
    ),
    "shares_force": Term(
        "", "Other segments share the shear", "Segmen lain ikut memikul geser", main=False
    ),
    "roughened": Term("", "Roughened joints", "Sambungan dikasarkan"),
    "K": Term("K", "Effective length factor", "Faktor panjang efektif"),
    "Pu_sustained": Term(Text("P_{u,sus}", "P_{u,tetap}")),
    "beta_dns": Term("β_dns", "Sustained share of the load", "Bagian tetap beban aksial"),
    "Ve_max": Term("V_{e,max}", "Cap on the capacity shear", "Batas geser kapasitas"),
    "diagonals": Term("d", "One diagonal group", "Satu kelompok diagonal", listed="schedule"),
    "edge": Term("e", "From a face to a group's centre", "Jarak tepi ke pusat kelompok"),
    "bars": Term("", "Top and bottom bars", "Tulangan atas dan bawah", listed="schedule"),
    "legs_along_b": Term("n_x", "Legs parallel to b", "Jumlah kaki sejajar b"),
    "Vg": Term("V_g", "Factored gravity shear", "Geser gravitasi terfaktor"),
    "Pu": Term("P_u", "Factored axial force", "Gaya aksial terfaktor"),
    "Mu": Term("M_u", "Factored moment", "Momen terfaktor"),
    "Vu": Term("V_u", "Factored shear", "Gaya geser terfaktor"),
    "Mu_out": Term("M_u2", "Moment out of the web's plane", "Momen keluar bidang badan"),
    "Vu_out": Term("V_u2", "Shear across the web", "Geser tegak lurus badan"),
    "Tu": Term("T_u", "Factored torsion", "Torsi terfaktor"),
    "storeys.V": Term("V", "Storey shear", "Geser tingkat"),
    "storeys.V_walls": Term("V_w", "Shear in the walls", "Geser dinding"),
    "storeys.V_frames": Term("V_f", "Shear in the frames", "Geser rangka"),
    "storeys.frame_strength": Term(
        "V_{f,0}", "Shear checked on the frames", "Geser yang diperiksa pada rangka"
    ),
}
_SUFFIXES = {
    "bow": Term("2", "out of plane", "keluar bidang"),
    "out": Term("2", "out of plane", "keluar bidang"),
    "in": Term("1", "in plane", "sebidang badan"),
    "at": Term("i", "samples", "sampel", main=False),
    "n": Term("n", "nominal", "nominal", main=False),
    "deep": Term("P", "at the greatest compression", "pada gaya tekan terbesar", main=False),
    "pr": Term("pr", "probable stress", "tegangan mungkin", main=False),
    "pure": Term("0", "with no axial force", "tanpa gaya aksial", main=False),
    "simple": Term("s", "simplified method", "metode sederhana", main=False),
    "joint": Term("j", "at the joint", "pada sambungan"),
    "pier": Term("p", "pier", "pilar"),
    "column": Term("k", "as a column", "sebagai kolom"),
    "most": Term("max", "at most", "batas atas", main=False),
    "least": Term("min", "at the least axial force", "pada gaya aksial terkecil", main=False),
    "end": Term("e", "at the end", "di ujung", main=False),
    "vertical": Term("l", "vertical", "vertikal", main=False),
    "horizontal": Term("t", "horizontal", "horizontal", main=False),
    "web": Term("w", "web", "badan"),
    "flange": Term("f", "flange", "sayap"),
    "across": Term("f", "flanges in bending", "lentur sayap"),
    "junction": Term("a", "flanged end", "ujung bersayap"),
    "tip": Term("b", "flange's tip", "ujung sayap"),
    "back": Term("c", "flange's root", "pangkal sayap"),
    "tied": Term("0", "with ties only", "dengan sengkang ikat", main=False),
}
_WORDS = {
    "special": "khusus",
    "ordinary": "biasa",
    "rectangle": "persegi panjang",
    "none": "tidak ada",
    "tied": "bersengkang ikat",
    "hooped": "bersengkang SRPMK",
    "confined": "dikekang",
    "stress": "tegangan",
    "displacement": "perpindahan",
}

NOTATION = Notation(
    steps=STEPS,
    inputs=_INPUTS,
    suffixes=_SUFFIXES,
    words={word: Text(word, id) for word, id in _WORDS.items()},
    borrows=("concrete",),
)
