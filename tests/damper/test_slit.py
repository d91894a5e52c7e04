import math
from itertools import pairwise

import numpy as np
import pytest

import kaidah
from kaidah_damper.examples import FULL, SPECIMENS

specimens = pytest.mark.parametrize("test", SPECIMENS, ids=lambda each: each.name)


def damper(codes=(), **changes):
    inputs = {name: value for name, value in (FULL | changes).items() if value is not None}
    return kaidah.run("damper.slit", codes=codes, **inputs)


def warnings(result):
    return [note.text.en for note in result.notes if "lies outside" in note.text.en]


@specimens
def test_the_spring_follows_each_specimen(test):
    result = kaidah.run("damper.slit", **test.inputs())
    # SL-3 yielded at 0.77 of the prediction; the other five within 6 %.
    expected = 0.77 if test.name == "SL-3" else 1
    assert test.measured / result.get("Py", "kN") == pytest.approx(expected, abs=0.06)
    assert 0.22 <= 0.27 * test.kd / result.get("kd", "kN/mm") <= 0.30  # the c that it implies
    assert result.get("P_ultimate", "kN") == pytest.approx(test.peak, rel=0.11)
    assert result["delta_y0"] == pytest.approx(test.delta_y, abs=0.006)
    assert not warnings(result)


@specimens
def test_design_values_lie_on_the_safe_side_of_each_specimen(test):
    result = kaidah.run("damper.slit", **test.inputs())
    assert result.get("V_for_brace", "kN") >= test.peak
    assert 0.7 * test.delta_max <= result["delta_capacity"] <= test.delta_max


@pytest.mark.parametrize(
    ("changes", "word"),
    [
        ({"l0": "130 mm"}, "l0/b"),
        ({"l0": "210 mm"}, "l0/b"),
        ({"t": "12 mm"}, "b/t"),
        ({"t": "18 mm"}, "b/t"),
        ({"c": 1}, "c lies"),
    ],
)
def test_untested_proportions_are_warned_of(changes, word):
    assert not warnings(damper())
    assert [text[: len(word)] for text in warnings(damper(**changes))] == [word]


def test_rounded_ends_shorten_the_strips_of_oh_kim_and_ryu():
    result = damper(t="19 mm", l0="140 mm", r="20 mm", slit="40 mm")
    assert result["l_eff"] == pytest.approx(105.7, abs=0.05)
    assert result["Py"] == pytest.approx(16 * 240 * 19 * 30**2 / (2 * 105.71), rel=1e-3)


def test_the_braces_balance_the_hardened_damper():
    result, length = damper(), math.hypot(3500, 3000)
    assert 2 * result["P_brace"] * 3500 / length == pytest.approx(2.05 * 1.5 * result["Py"])
    assert result["kb"] == pytest.approx(2 * 2e5 * 6353 * 3500**2 / length**3, rel=1e-3)
    assert 1 / result["k_series"] == pytest.approx(1 / result["kb"] + 1 / result["kd"])


def test_the_dashpot_dissipates_what_a_simulated_loop_does():
    result = damper(drift="22 mm")
    k1, k2, Py = result["k_series"], result["k_post_series"], result["Py"]
    phase = np.linspace(0, 4 * np.pi, 8001)
    x, forces, slip = 22 * np.sin(phase), [0.0], 0.0
    for before, now in pairwise(x):
        slip = np.clip(slip + (k1 - k2) * (now - before), *np.array([-1, 1]) * Py * (1 - k2 / k1))
        forces.append(slip + k2 * now)
    force = np.array(forces[4000:])
    loop = np.sum((force[1:] + force[:-1]) / 2 * np.diff(x[4000:]))
    assert math.pi * result["C_damper"] * (2 * math.pi / 1.2) * 22**2 == pytest.approx(loop, 1e-3)


def test_the_required_coefficient_is_twice_the_ratio_times_root_km():
    mass = 40e3 * (1.2 / (2 * math.pi)) ** 2
    assert damper()["C_required"] == pytest.approx(2 * 0.04 * math.sqrt(40e3 * mass))


@pytest.mark.parametrize("drift", ["0 mm", "2 mm"])
def test_an_elastic_damper_adds_no_damping(drift):
    result = damper(drift=drift)
    assert result["C_damper"] == 0
    assert result.limits["damping"].verdict == "fail"


def test_the_padang_strips_do_not_fit_their_parent():
    limits = damper(strips=8, t="15 mm", b="53 mm", l0="350 mm").limits
    assert limits["fit_depth"].verdict == limits["fit_thickness"].verdict == "fail"


@pytest.mark.parametrize(
    "codes", [[], ["SNI 1729:2002"], ["SNI 1729:2020", "SNI 7860:2020"], ["SNI 2847:2019"]]
)
def test_it_runs_under_any_codes(codes):
    assert damper(codes).verdict == "pass"


def test_expected_strength_is_never_assumed_away():
    assert damper(steel="BJ 37").limits["connection"].verdict == "incomplete"
    assert damper(["SNI 1729:2002"], steel="BJ 37", parent=None)["Ry"] == 1.5


@pytest.mark.parametrize("name", ["Vu", "drift", "parent", "slit", "connection_strength", "c"])
def test_a_missing_input_never_passes(name):
    assert damper(**{name: None}).verdict == "incomplete"


PLATE = {"parent": None, "plate_depth": "400 mm", "added_damping": None, "Vu": "1 kN"}


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"t": "6.6 mm"}, "pass"),
        ({"t": "6.5 mm"}, "out_of_scope"),
        ({"t": "1.5 mm"}, "fail"),
        ({"l0": "300 mm"}, "pass"),
        ({"l0": "310 mm"}, "out_of_scope"),
        ({"l0": "85 mm", "drift": "2 mm", "connection_strength": "2000 kN"}, "out_of_scope"),
        ({"steel": {"Fy": "350 MPa", "Ry": 1.1}}, "pass"),
        ({"steel": {"Fy": "360 MPa", "Ry": 1.1}}, "out_of_scope"),
        ({"c": 0.5, "added_damping": "1 %"}, "out_of_scope"),
    ],
)
def test_a_damper_far_from_the_tests_never_passes(changes, verdict):
    assert damper(**PLATE | changes).verdict == verdict


@pytest.mark.parametrize(
    ("moment", "verdict"), [(None, "incomplete"), ("90 kNm", "pass"), ("85 kNm", "fail")]
)
def test_a_tall_damper_needs_its_connections_flexural_strength(moment, verdict):
    tall = PLATE | {"plate_depth": "450 mm"}  # 391.5 kN x 225 mm = 88.1 kNm
    assert damper(**tall, connection_moment=moment).verdict == verdict


def test_the_maximum_earthquake_is_judged_or_named():
    assert "maximum_earthquake" in {each.name for each in damper().omits}
    assert any("drift_mce" in note.text.en for note in damper(drift="20 mm").notes)
    verdicts = [damper(drift="14 mm", drift_mce=x).verdict for x in ("-22 mm", "-23 mm")]
    assert verdicts == ["pass", "fail"]


@pytest.mark.parametrize(
    ("drift", "mce", "verdict"),
    [
        ("20.4 mm", None, "pass"),  # 1.37 x 22.38 / 1.5 = 20.44 mm
        ("-20.5 mm", None, "incomplete"),
        ("21 mm", "22 mm", "pass"),
        ("21 mm", "-10 mm", "out_of_scope"),
    ],
)
def test_a_maximum_earthquake_that_no_specimen_survived_must_be_stated(drift, mce, verdict):
    result = damper(drift=drift, drift_mce=mce)
    assert result.verdict == verdict
    assert verdict == "pass" or "drift_mce" in str(result.needs)


def test_the_best_specimen_sets_that_bound():
    capacity = [kaidah.run("damper.slit", **x.inputs())["delta_capacity"] for x in SPECIMENS]
    best = max(x.delta_max / each for x, each in zip(SPECIMENS, capacity, strict=True))
    assert best == pytest.approx(1.37, abs=0.005)


@pytest.mark.parametrize(("r", "capacity"), [(0, 22.38), (19, 22.38), (50, 12.48), (90, 8.37)])
def test_large_round_ends_shorten_the_length_that_bends(r, capacity):
    result = damper(strips=4, slit="180 mm", r=f"{r} mm", Vu="10 kN")
    assert result["delta_capacity"] == pytest.approx(capacity, abs=0.01)
    assert result.limits["deformation"].verdict == ("pass" if r < 50 else "fail")


@pytest.mark.parametrize(
    ("Fy", "Fu", "verdict"),
    [(100, 250, "out_of_scope"), (190, 300, "out_of_scope"), (205, 520, "out_of_scope"),
     (205, 400, "pass")],
)  # fmt: skip
def test_a_steel_that_hardens_more_than_the_tested_one_never_passes(Fy, Fu, verdict):
    steel = {"Fy": f"{Fy} MPa", "Fu": f"{Fu} MPa", "Ry": 1.1}
    assert damper(**PLATE, steel=steel, drift="6 mm").verdict == verdict


def test_a_parent_with_no_web_is_out_of_scope():
    assert damper(parent="PIPE 216.3x8.2").verdict == "out_of_scope"


@pytest.mark.parametrize("changes", [{"r": "11 mm"}, {"strips": 2.5}, {"bay": "0.5 m"}, {"c": 2}])
def test_impossible_input_is_refused(changes):
    with pytest.raises(kaidah.InputError, match=next(iter(changes))):
        damper(**changes)


def test_the_figures_show_each_slit_and_the_spring():
    result = damper(r="10 mm")
    drawing, plot = result.trace()["checks"][0]["figures"]
    slits = [m for m in drawing["marks"] if m["shape"] == "polygon" and m["style"] == "plain"]
    assert len(slits) == 15
    assert plot["marks"][0]["points"][1] == [result["delta_y"], result["Py"]]
    assert len(damper(c=None).trace()["checks"][0]["figures"]) == 1


def test_the_frame_outlasts_strips_that_yield_in_shear():
    steel = {"Fy": "240 MPa", "Ry": 1}
    result = damper(strips=6, t="12 mm", b="60 mm", l0="40 mm", steel=steel)
    assert result["V_for_brace"] == pytest.approx(2.05 * 6 * 12 * 60 * 240 / math.sqrt(3))


@pytest.mark.parametrize(
    ("r", "verdict"), [(None, "out_of_scope"), ("0 mm", "pass"), ("30 mm", "pass")]
)
def test_wide_slits_must_state_their_ends(r, verdict):
    assert damper(slit="60 mm", length="1500 mm", r=r).verdict == verdict


def test_a_storey_is_no_softer_than_its_damper():
    result = damper(storey_stiffness="3 kN/mm", added_damping="50 %")
    assert (result.limits["damping"].verdict, result.verdict) == ("pass", "out_of_scope")


@pytest.mark.parametrize(("tested", "verdict"), [(False, "incomplete"), (True, "pass")])
def test_an_ry_below_the_editions_needs_tests(tested, verdict):
    steel = {"name": "BJ 37", "Ry": 1.2, "tested": tested}
    assert damper(["SNI 1729:2002"], steel=steel).verdict == verdict
