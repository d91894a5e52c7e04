import pytest

import kaidah
from kaidah import InputError
from kaidah_seismic import Drift, Irregularity, Redundancy, Separation, Torsion

OLD, NEW = ["SNI 1726:2012"], ["SNI 1726:2019"]
FRAME = {"system": "concrete SRPMK", "risk_category": "II", "SDC": "D", "rho": 1.3}
STOREY = {"height": "4 m", "P": "5000 kN", "V": "1000 kN"}


def drift(*storeys, **inputs):
    storeys = [STOREY | each for each in storeys or [{"delta_e": "5 mm"}]]
    return kaidah.run(Drift(storeys=storeys, **FRAME | inputs), codes=NEW)


def torsion(*storeys, SDC="D"):
    return kaidah.run(Torsion(storeys=storeys, SDC=SDC, eccentricity_applied=0.05), codes=NEW)


def in_mm(**values):
    return {name: f"{value} mm" for name, value in values.items()}


@pytest.mark.parametrize(
    ("inputs", "limit"),
    [
        ({}, 80 / 1.3),
        ({"SDC": "C", "rho": None}, 80),
        ({"system": "SCBF", "rho": None}, 80),
        ({"system": "dual SRPMK SDSK"}, 80),
        ({"risk_category": "III", "rho": 1}, 60),
        ({"torsion": "1b", "at_edge": True, "rho": 1}, 80 / 1.3),
        ({"risk_category": "IV", "rho": 1}, 40),
        ({"flexible_finishes": True, "rho": 1}, 100),
    ],
)
def test_drift_limit(inputs, limit):
    result = drift(**inputs)
    assert (result.verdict, result["drift_limit"]) == ("pass", pytest.approx([limit]))


def test_five_storeys_do_not_get_the_low_rise_limit():
    result = drift(*[in_mm(drift_e=5)] * 5, flexible_finishes=True, rho=1)
    assert result["drift_limit"] == pytest.approx([80] * 5)


def test_every_form_of_sway_gives_the_same_drift():
    for second in (in_mm(delta_e=-12), in_mm(drift_e=-8), {"drift_ratio_e": 0.002}):
        assert drift(in_mm(delta_e=-4), second)["drift"] == pytest.approx([22, 44])
    assert drift(in_mm(drift_e=4), drift_scale=1.5)["drift"] == pytest.approx([33])


@pytest.mark.parametrize("name", FRAME)
def test_drift_waits_for_what_is_not_filled_in(name):
    stated = {"flexible_finishes": True, "rho": 1}
    result = drift(in_mm(drift_e=16), **stated | {name: None})
    assert result.verdict == "incomplete"
    assert name in str(result.needs[0])


def test_a_small_drift_holds_whatever_rho_is():
    assert drift(rho=None).verdict == "pass"


def test_the_scale_on_modal_drifts_leaves_theta_alone():
    storey = {"drift_e": "8 mm", "P": "30000 kN", "V": "800 kN"}
    result = drift(storey, rho=1, drift_scale=1.4)
    assert result.verdict == "pass"
    assert (result["theta"], result["drift"]) == (pytest.approx([0.075]), pytest.approx([61.6]))


@pytest.mark.parametrize(
    ("edge", "inputs", "verdict", "taken"),
    [
        (-12, {"torsion": "1a"}, "fail", 66),
        (12, {"torsion": "1b", "SDC": "C"}, "pass", 66),
        (12, {"torsion": "1b", "SDC": "B"}, "pass", 55),
        (11, {"torsion": "1b", "SDC": "D"}, "pass", 60.5),
        (11, {"torsion": "1b", "SDC": "E"}, "out_of_scope", 60.5),
        (11, {"torsion": "1a", "SDC": "E"}, "pass", 60.5),
        (12, {"torsion": "none"}, "pass", 55),
        (12, {}, "incomplete", None),
        (None, {"torsion": "1a"}, "incomplete", 55),
        (None, {"torsion": "1a", "at_edge": False}, "incomplete", 55),
        (None, {"torsion": "1a", "at_edge": True}, "pass", 55),
        (None, {"torsion": "1a", "risk_category": "IV"}, "fail", 55 / 1.5),
    ],
)
def test_torsional_irregularity_puts_the_drift_at_the_edge(edge, inputs, verdict, taken):
    storey = in_mm(drift_e=10) | (in_mm(edge_drift_e=edge) if edge else {})
    result = drift(storey, flexible_finishes=False, **inputs)
    assert (result.verdict, result.get("drift")) == (verdict, pytest.approx([taken]))


def test_p_delta_amplifies_the_drift():
    heavy = {"drift_e": "18 mm", "P": "25000 kN"}  # theta = 0.1125, and a drift of 72 mm in 80
    plain = {"system": "EBF", "flexible_finishes": False, "torsion": "none"}
    found = [drift(heavy, **plain, p_delta_included=x).verdict for x in (False, True, None)]
    assert found == ["fail", "pass", "incomplete"]
    unstable = drift(heavy | {"P": "250000 kN"}, **plain, p_delta_included=False)
    assert unstable.limits["p_delta_drift"].verdict == "fail"


def test_upside_down_displacements_are_questioned():
    for result in (
        drift(in_mm(delta_e=9), in_mm(delta_e=5)),
        torsion(in_mm(delta_a=9, delta_b=8), in_mm(delta_a=5, delta_b=4)),
    ):
        assert any("upside down" in str(note.text) for note in result.notes)


def test_a_building_that_does_not_move_is_questioned():
    for result in (drift(in_mm(delta_e=0)), torsion(in_mm(delta_a=0, delta_b=0))):
        assert any("no storey moves" in str(note.text) for note in result.notes)
    assert not any("no storey moves" in str(note.text) for note in drift().notes)


def test_impossible_storeys():
    with pytest.raises(InputError, match="cannot be zero"):
        drift({"drift_e": "1 mm", "V": "0 kN"})
    with pytest.raises(InputError, match="not both"):
        drift({"drift_e": "1 mm", "drift_ratio_e": 0.001})
    with pytest.raises(InputError, match="average drift exceeds"):
        torsion(in_mm(drift_max=4, drift_avg=5))


@pytest.mark.parametrize(
    ("a", "b", "kind", "Ax"),
    [
        (12, 8, "none", 1),
        (-7, -13, "1a", 1.1736),
        (14, 6, "1a", 1.3611),
        (15, 5, "1b", 1.5625),
        (10, -4, "1b", 3),
    ],
)
def test_torsional_irregularity(a, b, kind, Ax):
    result = torsion(in_mm(delta_a=a, delta_b=b))
    assert (result["irregularity"], result["Ax"]) == (kind, pytest.approx([Ax], rel=1e-4))
    assert result.verdict == ("pass" if kind == "none" else "fail")


def test_every_form_of_twist_gives_the_same_ratios():
    # The edge that has moved less drifts more in the upper storey.
    edges = [in_mm(delta_a=13, delta_b=7), in_mm(delta_a=18, delta_b=17)]
    deltas = [in_mm(delta_max=13, delta_avg=10), in_mm(delta_max=18, delta_avg=17.5)]
    drifts = [in_mm(drift_max=13, drift_avg=10), in_mm(drift_max=10, drift_avg=7.5)]
    for storeys in (edges, deltas, drifts, [a | b for a, b in zip(deltas, drifts, strict=True)]):
        assert torsion(*storeys)["drift_ratio"] == pytest.approx([1.3, 4 / 3])


def test_torsion_by_category():
    extreme = in_mm(delta_a=15, delta_b=5)
    assert torsion(extreme, SDC="B").verdict == "pass"
    assert torsion(extreme, SDC="D").limits["permitted"].verdict == "pass"
    assert torsion(extreme, SDC="E").limits["permitted"].verdict == "fail"
    assert torsion(in_mm(delta_a=5, delta_b=5), SDC=None).verdict == "incomplete"


@pytest.mark.parametrize(
    ("codes", "edges", "inputs", "verdict"),
    [
        (NEW, (11, 9), {}, "pass"),
        (OLD, (11, 9), {}, "fail"),
        (NEW, (11, 9), {"other_direction": "1a"}, "fail"),
        (NEW, (11, 9), {"other_direction": None}, "incomplete"),
        (NEW, (11, 9), {"includes_eccentricity": None}, "incomplete"),
        (NEW, (11, 9), {"includes_eccentricity": False}, "out_of_scope"),
        (NEW, (13, 7), {"SDC": "C"}, "fail"),
        (NEW, (13, 7), {"SDC": "B"}, "pass"),
        (NEW, (15, 5), {"SDC": "B"}, "fail"),
        (NEW, (15, 5), {"SDC": "A"}, "pass"),
    ],
)
def test_where_a_design_may_leave_out_accidental_torsion(codes, edges, inputs, verdict):
    usual = {"SDC": "D", "other_direction": "none", "includes_eccentricity": True}
    storeys = [in_mm(delta_a=edges[0], delta_b=edges[1])]
    check = Torsion(storeys=storeys, eccentricity_applied=0, **usual | inputs)
    assert kaidah.run(check, codes=codes).verdict == verdict


@pytest.mark.parametrize(
    ("SDC", "other", "kind", "verdict"),
    [
        ("E", "1b", "1b", "fail"),
        ("E", "1a", "1a", "pass"),
        ("E", "none", "none", "pass"),
        ("E", None, "none", "incomplete"),
        ("D", "1b", "1b", "pass"),
        ("D", None, "none", "pass"),
    ],
)
def test_the_worse_direction_gives_the_type_of_torsion(SDC, other, kind, verdict):
    storeys = [in_mm(delta_a=10, delta_b=7)]
    check = Torsion(storeys=storeys, eccentricity_applied=0.05, SDC=SDC, other_direction=other)
    result = kaidah.run(check, codes=NEW)
    assert (result["irregularity"], result.verdict) == (kind, verdict)


PLAN = {
    "SDC": "D",
    "torsion": "none",
    **dict.fromkeys(("reentrant_x", "reentrant_y", "opening", "diaphragm_change"), 0),
    **dict.fromkeys(("out_of_plane_offset", "non_parallel", "in_plane_offset"), False),
}
UNITS = {"stiffness": "kN/mm", "weight": "kN", "width": "m", "strength": "kN", "drift": "mm"}


def building(count=4, plan=None, **columns):
    columns = {name: [100] * count for name in UNITS if name != "drift"} | columns
    storeys = [
        {"height": "4 m", **{name: f"{each[i]} {UNITS[name]}" for name, each in columns.items()}}
        for i in range(count)
    ]
    return kaidah.run(Irregularity(storeys=storeys, **PLAN | (plan or {})), codes=NEW)


@pytest.mark.parametrize(
    ("columns", "name", "expected"),
    [
        ({"stiffness": [80, 100, 100, 100]}, "V1", "none"),
        ({"stiffness": [79, 100, 100, 100]}, "V1", "1a"),
        ({"stiffness": [69, 100, 100, 100]}, "V1", "1b"),
        ({"stiffness": [100, 69, 100, 100]}, "V1", "1a"),
        ({"stiffness": [100, 59, 100, 100]}, "V1", "1b"),
        ({"stiffness": [69, 100, 100, 100], "drift": [12, 10, 10, 10]}, "V1", "none"),
        ({"stiffness": [69, 100, 100, 100], "drift": [14, 10, 10, 10]}, "V1", "1b"),
        ({"weight": [100, 100, 100, 30]}, "V2", "no"),
        ({"weight": [100, 100, 100, 151]}, "V2", "yes"),
        ({"weight": [151, 100, 100, 100]}, "V2", "yes"),
        ({"width": [130, 100, 100, 100]}, "V3", "no"),
        ({"width": [131, 100, 100, 100]}, "V3", "yes"),
        ({"strength": [80, 100, 100, 100]}, "V5", "none"),
        ({"strength": [100, 79, 100, 100]}, "V5", "5a"),
        ({"strength": [64, 100, 100, 100]}, "V5", "5b"),
    ],
)
def test_vertical_irregularities(columns, name, expected):
    assert building(**columns)[name] == expected


@pytest.mark.parametrize(
    ("plan", "regularity", "factor"),
    [
        ({"reentrant_x": 0.3, "reentrant_y": 0.15}, "regular", 1),
        ({"reentrant_x": 0.3, "reentrant_y": 0.16}, "minor", 1.25),
        ({"diaphragm_change": 0.6}, "minor", 1.25),
        ({"opening": 0.6, "SDC": "C"}, "minor", 1),
        ({"non_parallel": True}, "minor", 1),
        ({"torsion": "1a"}, "major", 1.25),
    ],
)
def test_horizontal_irregularities(plan, regularity, factor):
    result = building(plan=plan)
    assert (result["regularity"], result["collector_factor"]) == (regularity, factor)


@pytest.mark.parametrize(
    ("plan", "due"),
    [
        ({"out_of_plane_offset": True}, ["analysed_in_3d", "overstrength_applied"]),
        ({"in_plane_offset": True, "SDC": "B"}, ["overstrength_applied"]),
        ({"non_parallel": True}, ["analysed_in_3d", "orthogonal_applied"]),
        ({"non_parallel": True, "SDC": "B"}, ["analysed_in_3d"]),
        ({"out_of_plane_offset": True, "SDC": "A"}, []),
        ({"torsion": "1a"}, []),
    ],
)
def test_offset_and_skew_walls_must_be_designed_for(plan, due):
    plan = plan | dict.fromkeys(due, True)
    assert building(plan=plan).verdict == "pass"
    for name in due:
        verdicts = [building(plan=plan | {name: each}).verdict for each in (None, False)]
        assert verdicts == ["incomplete", "fail"]


@pytest.mark.parametrize(("kind", "verdict"), [("none", "pass"), ("1a", "fail"), ("1b", "fail")])
def test_a_building_that_twists_needs_a_model_in_three_dimensions(kind, verdict):
    assert building(plan={"torsion": kind, "analysed_in_3d": False}).verdict == verdict


@pytest.mark.parametrize(
    ("P", "included", "ratio"), [(10, None, 0.01), (50, False, 0.01 / 0.875), (50, True, 0.01)]
)
def test_the_greatest_drift_ratio_holds_p_delta(P, included, ratio):
    storeys = [
        {"height": "4 m", "drift_e": "-10 mm", "P": f"{P} MN", "V": "1 MN"},
        {"height": "3 m", "drift_e": "6 mm", "P": "5 MN", "V": "0.5 MN"},
    ]
    frame = {"system": "steel SRBE", "risk_category": "II", "SDC": "D", "rho": 1}
    result = kaidah.run(
        "seismic.drift", codes=NEW, storeys=storeys, p_delta_included=included, **frame
    )
    assert result["drift_ratio"] == pytest.approx(ratio)


@pytest.mark.parametrize(("share", "verdict"), [(0.1, "fail"), (0.25, "pass"), (None, "pass")])
def test_a_dual_systems_share_counts_beside_a_modal_analysis(share, verdict):
    site = {"SDS": 0.8, "SD1": 0.5, "S1": 0.4, "risk_category": "II"}
    storeys = [{"height": "4 m", "weight": "5000 kN"}] * 3
    dual = {"system": "dual SRPMK SDSK", "procedure": "modal", "frame_share": share}
    result = kaidah.run("seismic.base_shear", codes=NEW, storeys=storeys, **site, **dual)
    assert result.verdict == verdict


@pytest.mark.parametrize(
    ("SDC", "V1", "V2", "verdict"),
    [
        *((SDC, "none", "no", "pass") for SDC in "BCD"),
        *((SDC, "1b", "yes", "fail") for SDC in "EF"),
    ],
)
def test_two_storeys_are_exempt_from_v1_and_v2_up_to_category_d(SDC, V1, V2, verdict):
    result = building(2, {"SDC": SDC}, stiffness=[55, 100], weight=[100, 160], drift=[5, 5])
    assert (result["V1"], result["V2"], result.verdict) == (V1, V2, verdict)


@pytest.mark.parametrize(
    ("plan", "columns", "verdict"),
    [
        ({}, {"drift": [7.7, 7.6, 6.6, 1.5]}, "pass"),
        ({}, {"drift": [7.7, 8.7, 6.6, 1.5]}, "fail"),
        ({}, {}, "incomplete"),
        ({"even_drifts": True}, {}, "pass"),
        ({"even_drifts": False}, {}, "fail"),
        ({}, {"stiffness": [55, 100, 100, 100]}, "fail"),
        ({"even_drifts": True}, {"stiffness": [55, 100, 100, 100]}, "fail"),
    ],
)
def test_the_waiver_does_not_compare_the_top_two_storeys(plan, columns, verdict):
    columns = {"stiffness": [260, 230, 190, 340]} | columns
    assert building(plan={"SDC": "E"} | plan, **columns).verdict == verdict


def test_weak_storeys():
    assert building(strength=[70, 100, 100, 100]).verdict == "pass"
    assert building(plan={"SDC": "E"}, strength=[70, 100, 100, 100]).verdict == "fail"
    assert building(2, strength=[60, 100]).verdict == "fail"
    assert building(2, {"SDC": "C"}, strength=[60, 100]).verdict == "pass"
    assert building(3, {"SDC": "C"}, strength=[60, 100, 100]).verdict == "fail"
    assert building(1)["regularity"] == "regular"


@pytest.mark.parametrize("name", sorted(PLAN.keys() - {"reentrant_x", "reentrant_y"}))
def test_no_type_goes_unclassified(name):
    result = building(plan={name: None})
    assert result.verdict == "incomplete"
    assert any(name in str(each) for each in result.needs)


def test_redundancy():
    def rho(codes=NEW, **inputs):
        return kaidah.run(Redundancy(**{"SDC": "D"} | inputs), codes=codes).get("rho")

    tested = {"storeys": [{"V": "100 kN", "strength_loss": 0.3}], "torsion_after_loss": False}
    bays = {"storeys": [{"V": "100 kN", "bays": 2}], "regular_plan": True}
    assert (rho(), rho(SDC="C"), rho(SDC=None)) == (1.3, 1, None)
    assert (rho(**tested, torsion="1b"), rho(OLD, **tested, torsion="1b")) == (1.3, 1.3)
    assert (rho(**tested, torsion="1a"), rho(**tested)) == (1, 1.3)
    assert rho(**tested | {"torsion_after_loss": True}) == 1.3
    assert (rho(**bays, torsion="none"), rho(**bays, torsion="1a")) == (1, 1.3)


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({}, "incomplete"),
        ({"rho_applied": 1.3}, "pass"),
        ({"SDC": "C"}, "pass"),
        ({"torsion": "1b"}, "fail"),
        ({"storeys": [{"V": "1 kN", "bays": 1}]}, "incomplete"),
        ({"storeys": [{"V": "1 kN", "bays": 1, "strength_loss": 0.34}]}, "fail"),
    ],
)
def test_a_low_rho_fails_only_where_neither_condition_can_hold(inputs, verdict):
    check = Redundancy(**{"SDC": "D", "rho_applied": 1} | inputs)
    assert kaidah.run(check, codes=NEW).verdict == verdict


def test_separation():
    own = {"system": "SCBF", "risk_category": "II", "delta_max": "-20 mm", "gap": "100 mm"}
    assert kaidah.run(Separation(**own), codes=OLD).verdict == "incomplete"
    assert kaidah.run(Separation(**own | {"gap": "99 mm"}), codes=OLD).verdict == "fail"
    assert kaidah.run(Separation(**own, beside="property line"), codes=OLD).verdict == "pass"
    assert kaidah.run(Separation(**own, delta_M_neighbour="10 mm"), codes=OLD).verdict == "fail"


@pytest.mark.parametrize(
    ("sway", "inputs", "verdict"),
    [
        (5.5, {}, "pass"),  # 2 x 5.5 x 5.5 = 60.5 mm, against 61.5 mm (model-computed)
        (5.7, {}, "incomplete"),
        (12.1, {"rho": 1}, "pass"),  # 1.2 x 5.5 x 12.1 = 79.9 mm, against 80 mm
        (12.2, {"rho": 1}, "incomplete"),
        (7.4, {"rho": 1, "SDC": "C"}, "incomplete"),
        (9.4, {"torsion": "none"}, "pass"),
        (9.4, {"at_edge": True}, "pass"),
        (14, {"SDC": "B"}, "pass"),
        (14, {"SDC": "C"}, "incomplete"),
        (11.3, {}, "fail"),
    ],
)
def test_a_drift_near_its_limit_needs_the_torsion(sway, inputs, verdict):
    storey = {"height": "4 m", "drift_e": f"{sway} mm", "P": "5000 kN", "V": "800 kN"}
    frame = {"system": "steel SRPMK", "risk_category": "II", "SDC": "D", "rho": 1.3}
    result = kaidah.run(
        "seismic.drift", codes=["SNI 1726:2019"], storeys=[storey], **frame | inputs
    )
    assert result.verdict == verdict
