import json
from pathlib import Path

import numpy as np
import pytest
from command import kaidah as command
from pytest import approx

import kaidah
from kaidah_audit.replay import faults

from .members import COLUMN, NEW, OLD, column, failing

EXAMPLE = Path(__file__).parents[2] / "examples" / "checks" / "concrete.toml"
ROUND = COLUMN | {"b": None, "h": None, "diameter": "600 mm", "bars": "10D22"}


def test_the_example_passes_and_its_trace_replays(tmp_path):
    trace = tmp_path / "trace.json"
    assert command("check", EXAMPLE, "--trace", trace).status == 0
    assert list(faults(json.loads(trace.read_text("utf-8")))) == []


@pytest.mark.parametrize("base", [COLUMN, ROUND])
@pytest.mark.parametrize(("Pu", "limit"), [("9000 kN", "compression"), ("-4000 kN", "tension")])
def test_a_load_beyond_the_axial_limits_fails(base, Pu, limit):
    result = column(base, Pu=Pu, Mux="10 kNm")
    assert limit in failing(result)
    assert result.get("phi_Mn") is None


def test_a_moment_at_the_very_limit_of_axial_force_is_still_judged():
    limits = column()
    for Pu in (limits["phi_Pn_max"] * (1 + 5e-13), -limits["phi_Tn"]):
        flexure = column(Pu=(Pu, "N"), Mux="900 kNm").limits["flexure"]
        assert flexure.verdict in ("fail", "incomplete")


def test_turning_the_section_and_its_loads_changes_nothing():
    first = {"b": "400 mm", "h": "700 mm", "bars_along_b": 3, "hoops": "3D13-90", "legs_along_b": 5}
    second = {
        "b": "700 mm",
        "h": "400 mm",
        "bars_along_b": 6,
        "hoops": "5D13-90",
        "legs_along_b": 3,
    }
    shared = {"bars": "14D22", "hoops_mid": None, "Pu": "1500 kN"}
    one = column(**first, **shared, Mux="300 kNm", Muy="-80 kNm", Vuy="200 kN")
    two = column(**second, **shared, Mux="80 kNm", Muy="300 kNm", Vux="-200 kN")
    ratios = [{name: x.ratio for name, x in each.limits.items() if x.ratio} for each in (one, two)]
    assert ratios[0] == approx(ratios[1])
    assert one["Mn_x"] == approx(two["Mn_y"])
    assert one["Mn_x"] > 1.5 * one["Mn_y"]


def test_the_third_equation_of_confinement_is_new_in_2019():
    heavy = {"Pu": "5500 kN"}
    assert column(code=OLD, **heavy)["Ash_s_required"] == approx(
        0.3 * (600**2 / 520**2 - 1) * 30 / 420 * 520
    )
    assert column(**heavy)["Ash_s_required"] == approx(0.2 * 16 / 14 * 5.5e6 / (420 * 520))
    assert column(Pu="3200 kN")["Ash_s_required"] == column(code=OLD)["Ash_s_required"]


def test_stated_support_cannot_exceed_what_the_legs_reach():
    assert "every_bar" in failing(column(Pu="4000 kN", hoops="4D16-100", supported_bars=16))


def test_a_lightly_loaded_hinge_loses_its_concrete_shear():
    Vs = 0.75 * 0.66 * 30**0.5 * 600 * 534.5
    assert column(Pu="500 kN")["phi_Vn_y"] == approx(Vs)
    assert column(Pu="600 kN")["phi_Vn_y"] > 1.25 * Vs


def test_the_probable_moment_is_the_greatest_between_the_axial_loads():
    each = [column(Pu=(P, "kN"))["Mpr_x"] for P in range(500, 6001, 500)]
    both = column(Pu=(np.array([500.0, 6000.0]), "kN"))
    assert max(each) * 0.999 <= both["Mpr_x"] <= max(each) * 1.01
    assert both["Ve_y"] == approx(2 * both["Mpr_x"] / 3200)
    assert column(Ve_max="200 kN")["Ve_y"] == 200e3


def test_slenderness_and_sway_magnify_the_moment():
    stocky = column(Mux="200 kNm")
    assert stocky["Mc"] == 200e6
    assert column(Mux="200 kNm", Q=0.2)["Mc"] == approx(250e6)
    slender = column(Mux="200 kNm", clear_height="6 m")
    assert slender["Mc_x"] == approx(200e6 / (1 - 3e6 / (0.75 * slender["Pc_x"])))
    assert slender["Mc_y"] == approx(slender["delta_y"] * 3e6 * 33)
    assert "second_order" in failing(column(clear_height="30 m"))
    assert column(clear_height="6 m", Q=None).verdict == "incomplete"
    assert column(Q=None).verdict == "pass"


def test_torsion_above_the_threshold_is_out_of_scope():
    assert [column(Tu=T).verdict for T in ("5 kNm", "-90 kNm")] == ["pass", "out_of_scope"]


@pytest.mark.parametrize("left_out", ["bars", "hoops", "fy", "fyt", "cover", "b", "Pu"])
def test_whatever_is_left_out_prevents_a_pass(left_out):
    result = column(**{left_out: None})
    assert result.verdict == "incomplete"
    assert result.trace()["checks"][0]["needs"]


def test_members_without_bars_are_incomplete():
    loads = {"Pu": (np.full((3, 40), 900.0), "kN"), "Mux": (np.ones((3, 40)), "kNm")}
    sizes = {"b": (np.array([400, 500, 600]), "mm"), "h": "600 mm", "fc": "30 MPa"}
    for kind, moment in (("rc.column", "Mux"), ("rc.beam", "Mu")):
        rows = {"Pu": (loads["Pu"][0] / 10, "kN"), moment: loads["Mux"]}
        assert set(kaidah.run_many(kind, codes=[NEW], **sizes, **rows).verdicts) == {"incomplete"}


def test_no_edition_gives_no_verdict():
    assert kaidah.run("rc.column", **COLUMN).verdict == "incomplete"


def test_bars_that_do_not_divide_among_the_faces_need_a_layout():
    result = column(bars="18D25")
    assert result.verdict == "incomplete"
    assert any("bars_along_b" in str(need) for need in result.needs)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"bars": "80D32"}, "overlap"),
        ({"diameter": "600 mm"}, "round column has no `b`"),
        ({"spiral": True}, "needs a round column"),
        ({"bars_along_b": 9}, "cannot have 9"),
        ({"supported_bars": 20}, "more bars are held"),
        ({"cover": "300 mm"}, "no core"),
        ({"hoops": "1D13-100"}, "two legs"),
        ({"hoops": "40D16-100"}, "legs of `hoops` overlap across `b`"),
        ({"hoops_mid": "40D16-100"}, "legs of `hoops_mid` overlap"),
        ({"hoops": "4D16-100", "legs_along_b": 40}, "overlap across `h`"),
    ],
)
def test_the_impossible_is_refused(changes, message):
    with pytest.raises(kaidah.InputError, match=message):
        column(**changes)


@pytest.mark.parametrize("base", [COLUMN, ROUND])
def test_the_diagram_shows_every_load_and_agrees_with_the_working(base):
    result = column(base, Pu=(np.array([500.0, 2000.0, 3000.0]), "kN"), Mux="300 kNm", Muy="90 kNm")
    marks = result.trace()["checks"][0]["figures"][1]["marks"]
    M, P = np.array(next(mark for mark in marks if mark["style"] == "limit")["points"])[:-1].T
    assert np.interp(result["Pu"], P, M) == approx(result["phi_Mn"], rel=0.005)
    assert [y for _, y in marks[-2]["points"]] == [5e5, 2e6, 3e6]


def test_a_reference_takes_the_least_moment_over_the_rows(tmp_path):
    project = tmp_path / "lent.toml"
    taker = '[[check]]\nid = "T"\ntype = "rc.column"\nb = "1 m"\nh = "1 m"\nMux = "@K1.Mn_x"\n'
    project.write_text(EXAMPLE.read_text("utf-8") + taker, "utf-8")
    taken = command("check", project, "--format", "json").json["checks"][-1]["values"]["Mc"]
    each = [column(Pu=(P, "kN"))["Mn_x"] for P in (3900, 3000, 1100)]
    assert taken["value"] == approx(min(each))


ORDINARY = {"frame": "SRPMB", "bars": "8D19", "hoops": "3D10-100", "hoops_mid": None, "Q": 0}


@pytest.mark.parametrize("code", [OLD, NEW])
@pytest.mark.parametrize(("height", "Pu", "Mc"), [("2.8 m", 600, 208.8), ("1.95 m", 1200, 210.1)])
def test_a_free_standing_column_earns_nothing_from_its_end_moments(code, height, Pu, Mc):
    free = ORDINARY | {"b": "400 mm", "h": "400 mm", "clear_height": height, "beta_dns": 0.6}
    free |= {"K": 2, "M1_M2": 0, "Pu": (Pu, "kN"), "Mux": "160 kNm"}
    result = column(code=code, **free)
    assert result.get("Mc", "kNm") == pytest.approx(Mc, rel=2e-3)  # model-computed, with Cm = 1
    assert result.limits["flexure"].verdict == "fail"
    assert column(code=code, **free | {"K": 1}).limits["flexure"].verdict == "pass"


@pytest.mark.parametrize(("weak", "verdict"), [(0, "fail"), (-2, "fail"), (10, "pass")])
@pytest.mark.parametrize("sides", [("b", "h", "Mux", "Muy"), ("h", "b", "Muy", "Mux")])
def test_an_axis_without_moment_is_not_in_double_curvature(sides, weak, verdict):
    thin = dict(zip(sides, ("250 mm", "500 mm", "50 kNm", (weak, "kNm")), strict=True))
    thin |= {"clear_height": "2.85 m", "curvature": "double", "beta_dns": 0.6, "Pu": "1800 kN"}
    assert column(**ORDINARY | thin).limits["flexure"].verdict == verdict


@pytest.mark.parametrize(
    ("clear_height", "hoops", "fails"),
    [
        ("2 m", "3D10-280", {"stirrup_spacing"}),
        ("2 m", "3D10-170", set()),
        ("2.1 m", "3D10-280", set()),
    ],
)
def test_hoops_that_carry_a_short_columns_hinging_stand_within_half_its_depth(
    clear_height, hoops, fails
):
    small = {"frame": "SRPMB", "b": "400 mm", "h": "400 mm", "bars": "8D19", "hoops_mid": None}
    result = column(
        COLUMN | small, clear_height=clear_height, hoops=hoops, Pu="300 kN", Vuy="20 kN"
    )
    assert failing(result) == fails


@pytest.mark.parametrize(
    ("legs", "verdict"), [(None, "incomplete"), (2, "fail"), (4, "pass"), (7, "fail")]
)
def test_held_bars_ask_for_the_legs_where_some_count_of_them_would_do(legs, verdict):
    oblong = {"b": "400 mm", "bars_along_b": 3, "hoops": "3D13-90", "supported_bars": 10}
    assert column(COLUMN | oblong, legs_along_b=legs).limits["held_spacing"].verdict == verdict


@pytest.mark.parametrize(("legs", "verdict"), [(3, "fail"), (4, "out_of_scope")])
def test_a_leg_without_a_bar_cannot_save_a_capped_column(legs, verdict):
    cage = {"b": "500 mm", "h": "500 mm", "fc": "25 MPa", "bars": "8D32"}
    hoops = {"hoops": f"{legs}D13-100", "hoops_mid": f"{legs}D10-150"}
    found = column(**cage, **hoops, clear_height="2 m", Pu="1500 kN", Ve_max="340 kN")
    assert found.verdict == verdict
