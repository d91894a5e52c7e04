"""The symbols of a slab on deck."""

from kaidah import Term, Text

STEPS = {
    "bay": Term("l", "Bay between props", "Bentang antarperancah", unit="m"),
    "k_sag": Term("k_{+}", "Sagging coefficient", "Koefisien momen positif"),
    "k_point": Term("k_{P,+}", "Sagging coefficient of P", "Koefisien momen positif P"),
    "k_hog": Term("k_{−}", "Hogging coefficient", "Koefisien momen negatif"),
    "k_point_hog": Term("k_{P,−}", "Hogging coefficient of P", "Koefisien momen negatif P"),
    "k_end": Term("k_1", "Coefficient of the end reaction", "Koefisien reaksi ujung"),
    "k_inner": Term("k_2", "Coefficient of the inner reaction", "Koefisien reaksi dalam"),
    "k_deflection": Term("k_δ", "Coefficient of deflection", "Koefisien lendutan"),
    "q_concrete": Term("q_b", "Weight of the concrete", "Berat beton", main=True, unit="kPa"),
    "q_pond": Term("q_g", "Ponded concrete", "Berat genangan beton", unit="kPa"),
    "form_weight": Term("q_dg", unit="kPa"),
    "q_self": Term("q_s", unit="kPa"),
    "qu_dead": Term("q_{u,D}", "Factored dead load", "Beban mati terfaktor", unit="kPa"),
    "qu_empty": Term(
        "q_{u,0}", "Factored load before casting", "Beban terfaktor sebelum cor", unit="kPa"
    ),
    "Pu_line": Term("P_u", "Factored line load", "Beban garis terfaktor"),
    "Mu_sag": Term("M_{u,+}", "Sagging moment", "Momen positif", main=True),
    "Mu_hog": Term("M_{u,−}", "Hogging moment", "Momen negatif", main=True),
    "Ru_end": Term("R_{u,1}", "End reaction", "Reaksi ujung", main=True),
    "Ru_inner": Term("R_{u,2}", "Inner reaction", "Reaksi dalam", main=True),
    "inner_used": Term("η", "Interaction", "Interaksi", main=True),
    "As_mesh": Term("A_{s,m}", "Mesh in 1 m", "Luas tulangan pelat per meter"),
    "As_least": Term("A_{s,min}", "Least mesh in 1 m", "Tulangan minimum per meter"),
    "bearing_least": Term("l_{b,min}", "Least width of support", "Lebar tumpuan minimum"),
    "rows_met": Term(
        Text("n_rows", "n_baris"), "Rows whose terms are met", "Baris tabel yang terpenuhi"
    ),
    "As_top": Term("A_{s,−}", "Top steel in 1 m", "Luas tulangan atas per meter"),
    "q_row": Term(Text("q_tab", "q_tabel"), unit="kPa"),
    "span_row": Term(Text("L_tab", "L_tabel"), unit="m"),
    "thickness_row": Term(Text("t_tab", "t_tabel")),
    "q_extra": Term("Δq", "Own weight beyond the row's", "Berat sendiri di luar tabel", unit="kPa"),
    "deck.load_table:q": Term(
        "q", "Superimposed load", "Beban layan tambahan", main=True, unit="kPa"
    ),
}
_CELLS = {
    "spans": Term("n_i", "Spans", "Jumlah bentang", main=False),
    "span": Term("L_i", main=False, unit="m"),
    "thickness": Term("t_i", main=False),
    "service_load": Term("q_i", "Load allowed", "Beban izin", main=False, unit="kPa"),
    "props": Term("n_{p,i}", "Props", "Perancah", main=False),
    "top_steel": Term("A_{s,i}", "Top steel", "Tulangan atas", main=False),
}
INPUTS = {
    "deck": Term(listed="schedule"),
    "deck.t": Term("t"),
    "deck.rib_height": Term("h_r"),
    "deck.rib_width": Term("w_r", "Mean width of a rib", "Lebar rusuk rata-rata"),
    "deck.rib_spacing": Term("s_r"),
    "deck.weight": Term("q_d", unit="kPa"),
    "deck.table_fc": Term("f'_{c,0}", "Concrete of the table", "Kuat beton tabel", main=False),
    "deck.I": Term("I", "Second moment of the sheet", "Momen inersia lembaran"),
    "deck.phi_M_sag": Term("φM_{n,+}", "Sagging strength", "Kuat lentur positif"),
    "deck.phi_M_hog": Term("φM_{n,−}", "Hogging strength", "Kuat lentur negatif"),
    "deck.phi_R_end": Term("φR_{n,1}", "Strength at an end", "Kuat tumpu ujung"),
    "deck.phi_R_inner": Term("φR_{n,2}", "Strength at an inner support", "Kuat tumpu dalam"),
    "deck.least_bearing": Term("l_{b,0}", "Least support", "Lebar tumpuan minimum", main=False),
    **{f"deck.rows.{name}": term for name, term in _CELLS.items()},
    "spans": Term("n", "Continuous spans", "Jumlah bentang menerus"),
    "shortest_span": Term("L_min", unit="m"),
    "props": Term("n_p", "Lines of props", "Jumlah baris perancah"),
    "bearing": Term("l_b", "Width of support", "Lebar tumpuan"),
    "top_bars": Term(Text("top", "atas"), "Further top bars", "Tulangan atas tambahan"),
}
