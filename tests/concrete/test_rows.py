"""Load rows that say where they act, and what their own combination does to a column."""

import pytest
from pytest import approx

from .members import BEAM, COLUMN, beam, column, failing

BARE = {name: value for name, value in BEAM.items() if name != "Mu"}
CURTAILED = BARE | {"top_mid": "2D22", "bottom_mid": "4D22"}
SLENDER = {name: x for name, x in COLUMN.items() if name != "Pu"}
SLENDER |= {"frame": "SRPMB", "clear_height": "10 m", "curvature": "single"}
PLAIN_COMBINATION = [{"name": "U", "D": 1.2, "L": 1.6}]


@pytest.mark.parametrize(
    ("Mu", "verdicts"),
    [
        (-100, ["pass", "pass", "pass", "pass"]),
        (-200, ["incomplete", "pass", "fail", "fail"]),
        (250, ["incomplete", "fail", "pass", "fail"]),
        (-400, ["fail", "fail", "fail", "fail"]),
    ],
)
def test_a_row_is_judged_where_it_acts(Mu, verdicts):
    assert [beam(CURTAILED, Mu=f"{Mu} kNm", zone=zone).verdict for zone in range(4)] == verdicts
    assert beam(CURTAILED, Mu=f"{Mu} kNm").verdict == verdicts[0]


@pytest.mark.parametrize(
    ("bars", "limit"),
    [
        ({"top_mid": "1D32"}, "continuous_bars"),
        ({"top_mid": "2D13"}, "minimum_steel"),
        ({"bottom_mid": "7D22"}, "bar_spacing"),
        ({"bottom_mid": "4D32+3D32"}, "maximum_steel"),
        ({"bottom_mid": "3Ø22"}, "deformed_bars"),
    ],
)
def test_the_span_has_the_rules_for_bars_too(bars, limit):
    assert limit in failing(beam(BEAM | bars, zone=1))


@pytest.mark.parametrize(
    ("support", "zones", "Mu", "verdict"),
    [
        ("both_ends", (1, 2), -200, "incomplete"),
        ("both_ends", (1, 2), -100, "pass"),
        ("both_ends", (1, 2, 3), -200, "pass"),
        ("cantilever", (1,), -200, "incomplete"),
        ("cantilever", (1, 3), -200, "pass"),
    ],
)
def test_bars_that_stop_need_a_row_where_they_stop(support, zones, Mu, verdict):
    rows = [{"zone": zone, "Mu": f"{Mu if zone == 1 else -50} kNm"} for zone in zones]
    found = beam(CURTAILED, loads=rows, support=support, deflection_checked=True)
    assert found.verdict == verdict


def test_a_piece_in_the_span_needs_no_row_where_the_bars_stop():
    assert (
        beam(CURTAILED, loads=[{"zone": 2, "Mu": f"{Mu} kNm"} for Mu in (250, 9)]).verdict == "pass"
    )


def test_hinges_have_the_supports_bars():
    whole, curtailed = beam(), beam(CURTAILED, Mu="-100 kNm")
    for name in ("Mpr_negative", "Mpr_positive", "Ve", "As_top"):
        assert curtailed[name] == whole[name]


@pytest.mark.parametrize(("zones", "verdict"), [((1, 1), "pass"), ((1, 2), "incomplete")])
def test_a_combination_keeps_a_zone_that_its_cases_share(zones, verdict):
    cases = [{"name": x, "Mu": "-70 kNm", "zone": z} for x, z in zip("DL", zones, strict=True)]
    loads = {"combinations": PLAIN_COMBINATION, "cases": cases}
    assert beam(CURTAILED, loads=loads).verdict == verdict


def test_a_slender_column_holds_on_its_rows_own_curvature_and_sustained_load():
    row = {"Pu": "3000 kN", "Mux": "300 kNm", "Muy": "200 kNm"}
    assert "second_order" in failing(column(SLENDER, loads=[row]))
    row |= {"Mux_foot": "300 kNm", "Mux_head": "-100 kNm"}
    assert "second_order" in failing(column(SLENDER, loads=[row]))
    row |= {"Muy_head": "200 kNm", "Pu_sustained": "1500 kN"}
    assert column(SLENDER, loads=[row]).verdict == "pass"
    assert "second_order" in failing(column(SLENDER, loads=[row, {"Pu": "3000 kN"}]))


@pytest.mark.parametrize(("foot", "verdict"), [(200, "pass"), (-204, "incomplete")])
def test_the_greatest_end_moment_needs_a_row_of_its_own(foot, verdict):
    assert column(Mux="200 kNm", Mux_foot=f"{foot} kNm", Mux_head="50 kNm").verdict == verdict


def test_a_spectrum_hides_the_signs_of_the_end_moments():
    ends = {"Mux": "100 kNm", "Mux_foot": "100 kNm", "Mux_head": "-50 kNm"}
    cases = [{"name": "D", "Pu": "900 kN"} | ends, {"name": "RSX"} | ends]
    own = [{"name": "U1", "D": 1.4}, {"name": "U2", "D": 1.2, "Ex": 1}]
    found = column(SLENDER, loads={"combinations": own, "cases": cases})
    assert found.rows("Mux_head").tolist() == approx([-70e6, 0, 0])
