"""Designs that must not pass, each beside a like one that does. The values are model-computed."""

import pytest

import kaidah

CODES = ["SNI 2847:2019", "SNI 1726:2019"]
MIX = {"fc": "25 MPa", "fy": "420 MPa"}
PAD = {"cover": "75 mm", "hooked": True, "B": "2 m", "L": "2 m", "h": "450 mm", "friction": 0.4}
PAD |= {"column_b": "300 mm", "column_h": "300 mm", "bars_x": "D16-150", "bars_y": "D16-150"}
PAD |= {"soil_cover": "1 m", "soil_weight": "18 kN/m3", "q_allowable": "250 kPa"}


def run(kind, inputs, **changes):
    return kaidah.run(f"rc.{kind}", codes=CODES, **MIX | inputs | changes)


def near(value):
    return pytest.approx(value, rel=1e-3)


def test_a_tie_beam_that_can_turn_at_one_end_sags_more():
    beam = {"cover": "40 mm", "exposure": "exposed", "fyt": "280 MPa", "b": "300 mm", "h": "450 mm"}
    beam |= {"clear_span": "6 m", "dead": "17.5 kN/m", "live": "0 kN/m", "SDS": 0.3}
    beam |= {"top": "4D16", "bottom": "3D16", "hoops": "D10-150", "column_load": "300 kN"}
    held = [run("tie_beam", beam, support=each) for each in ("both_ends", None, "one_end")]
    assert [each.verdict for each in held] == ["pass", "incomplete", "fail"]
    assert [held[2].get(M, "kNm") for M in ("Mu_top", "Mu_bottom")] == near([116.14, 95.03])


@pytest.mark.parametrize("moment", ["Mx", "My"])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_factored_row_must_stand_for_each_service_row(moment, sign):
    def verdict(service, *rows):
        loads = [{"name": f"row {i}", **row} for i, row in enumerate(rows)]
        return run("footing", PAD, service=[service], loads=loads).verdict

    light, heavy = {"Pu": "500 kN"}, {"Pu": "1100 kN"}
    assert verdict({"P": "850 kN"}, light) == "out_of_scope"
    assert verdict({"P": "850 kN"}, light, heavy) == "pass"
    bent = {"P": "400 kN", moment: (sign * 100, "kNm")}
    assert verdict(bent, light) == "out_of_scope"
    assert verdict(bent, light, light | {f"Mu{moment[1]}": (sign * 130, "kNm")}) == "pass"


def test_a_tie_beam_needs_closed_ties():
    beam = {"cover": "40 mm", "exposure": "exposed", "fyt": "280 MPa", "b": "300 mm", "h": "450 mm"}
    beam |= {"clear_span": "5 m", "dead": "5 kN/m", "live": "0 kN/m", "SDS": 0.3}
    beam |= {"top": "4D16", "bottom": "3D16", "column_load": "300 kN"}
    tie = {"diameter": "10 mm", "spacing": "150 mm"}
    found = [run("tie_beam", beam, hoops=tie | {"legs": legs}).verdict for legs in (2, 1)]
    assert found == ["pass", "out_of_scope"]


def test_a_wall_is_asked_about_a_slope_only_if_one_could_fail_it():
    wall = {"cover": "50 mm", "exposure": "exposed", "h": "300 mm", "height": "3 m", "top": "free"}
    wall |= {"soil_weight": "20 kN/m3", "friction_angle": "30 deg", "water_height": "0 m"}
    wall |= {"surcharge": "0 kPa", "earthquake": "0 kPa", "axial": "0 kN/m"}
    wall |= {"soil_face": "D16-200", "inner_face": "D16-200", "horizontal": "D13-200"}
    found = [run("basement_wall", wall, level_backfill=x).verdict for x in (True, None, False)]
    assert found == ["pass", "incomplete", "fail"]
    assert run("basement_wall", wall, soil_face="D16-125").verdict == "pass"
    assert run("basement_wall", wall, K=0.55).verdict == "pass"
