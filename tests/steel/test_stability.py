"""Sway, the moment gradient and a joint's flange force. The values are model-computed."""

import math

import pytest

import kaidah

WF = "WF 400x200x8x13"


def run(check, year=2020, **inputs):
    codes = [f"SNI 1729:{year}", *[f"SNI 7860:{year}"] * (check == "joint")]
    return kaidah.run(f"steel.{check}", codes=codes, steel={"name": "BJ 41", "Ry": 1.5}, **inputs)


def column(drift, year=2020, axis="x", **inputs):
    storey = {"P": "24000 kN", "H": "1800 kN", "drift": (drift, "mm"), "height": "4 m"}
    stated = {"section": "WF 300x300x10x15", "length": "4 m", "Lb": "4 m", "second_order": False}
    return run("member", year, **stated, **{f"storey_{axis}": storey}, **inputs)


@pytest.mark.parametrize(("year", "axis"), [(2015, "x"), (2020, "y")])
def test_the_effective_length_method_ends_at_a_B2_of_one_and_a_half(year, axis):
    loaded = {"K": 1.5, "Pu": "800 kN", f"Mu{axis}": "-20 kNm"}
    found = [column(drift, year, axis, **loaded).verdict for drift in (84, 86)]
    assert found == ["pass", "out_of_scope"]


def test_a_storey_that_buckles_bars_a_column_without_moments():
    found = [column(x, 2002, Kx=2, Pu="1500 kN").verdict for x in (290, 310)]
    assert found == ["pass", "out_of_scope"]
    assert column(400, Pu="1500 kN").verdict == "out_of_scope"


@pytest.mark.parametrize(
    ("drift", "inputs", "reduced"),
    [
        (80, {}, True),
        (24, {}, True),
        (23, {}, False),
        (80, {"Kx": 1.2}, False),
        (80, {"restraints_x": {"GA": 1, "GB": 1, "sway": False}}, False),
    ],
)
def test_K_of_one_in_a_flexible_frame_takes_the_reduced_stiffness(drift, inputs, reduced):
    result = column(drift, Pu="1500 kN", Mux="80 kNm", **inputs)
    frame, p = 0.8 if reduced else 1, 1500 / (250 * 11.98)
    own = frame * (4 * p * (1 - p) if reduced else 1)
    B1 = 1 / (1 - 1500e3 / (own * math.pi**2 * 200e3 * 204.1e6 / 4000**2))
    B2 = 1 / (1 - 24000 * drift / (frame * 0.85 * 1800 * 4000))
    expected = 1500 / 2319 + 8 / 9 * B1 * B2 * 80 / 334.6
    assert result["interaction"] == pytest.approx(expected, rel=0.002)
    assert result.verdict == ("pass" if expected <= 1 else "fail")


def bent(moments, Mux, **inputs):
    stated = {"section": WF, "length": "6 m", "Lb": "6 m", "second_order": True} | inputs
    return run("member", **stated, moments=[(M, "kNm") for M in moments], Mux=(Mux, "kNm"))


@pytest.mark.parametrize("order", [1, -1])
def test_a_cantilever_earns_nothing_from_its_moments(order):
    moments = [-250, -140, -62, -16, 0][::order]
    free = bent(moments, 250, K=2.1)
    assert (free.verdict, free.get("phi_Mnx", "kNm")) == ("fail", pytest.approx(208.2, rel=0.002))
    assert bent(moments, 250, Kx=2.1).verdict == "pass"


def test_a_row_over_the_peak_of_the_moments_must_hold_without_their_Cb():
    moments = [-20, -10, 0, 10, 20]
    assert [bent(moments, M).verdict for M in (200, -250, 310)] == ["pass", "out_of_scope", "fail"]
    assert bent(moments, 250, Lb="2 m").verdict == "pass"
    assert bent([12.5 * M for M in moments], 250).verdict == "pass"


@pytest.mark.parametrize(
    ("inputs", "Cb"),
    [
        ({"Lb": "8 m"}, 1.14),
        ({"Lb": "4 m"}, 1.3),
        ({"Lb": "4 m", "points": [{"at": "4 m", "dead": "10 kN"}]}, 1.33),
    ],
)
def test_a_simple_span_takes_no_more_Cb_than_it_can_have(inputs, Cb):
    loads = {"dead_line": "8 kN/m", "live_line": "8 kN/m", "stiffened": True}
    result = run("beam", section=WF, span="8 m", Cb=2.3, **loads, **inputs)
    assert round(result["Cb_used"], 2) == Cb
    assert (result.limits["flexure"].verdict == "fail") == (Cb == 1.14)


def test_only_a_welded_web_relieves_the_flanges_of_a_joint():
    joint = {
        "column": "WF 400x400x20x35",
        "beams": [{"section": WF, "span": "7 m", "Vg": "100 kN", "hinge": "200 mm"}],
        "height": "4 m",
        "roof": False,
        "continuity_plates": False,
        "panel_modelled": True,
        "Pu": "2000 kN",
    }
    found = [run("joint", **joint, welded_webs=x) for x in (True, False, None)]
    assert [each.verdict for each in found] == ["pass", "fail", "incomplete"]
    assert found[1].limits["continuity"].ratio == pytest.approx(1694 / 1490, rel=0.002)


def test_a_part_of_a_rows_diagram_is_refused():
    with pytest.raises(kaidah.InputError, match="give all of `Mux_start`"):
        run("member", section=WF, length="6 m", Lb="6 m", Mux="90 kNm", Mux_start="90 kNm")


@pytest.mark.parametrize(("end", "verdict"), [(-30, "pass"), (30, "fail")])
def test_a_columns_curvature_decides(end, verdict):
    stated = {"section": "WF 300x300x10x15", "length": "8 m", "Lb": "8 m", "second_order": False}
    loads = {"Pu": "1000 kN", "Muy": "30 kNm", "Mnty_start": "30 kNm", "Mnty_end": (end, "kNm")}
    assert run("member", **stated, **loads).verdict == verdict


@pytest.mark.parametrize(("bulge", "Cm"), [(0, 0.2), (40, 1)])
def test_a_rows_bent_diagram_shows_a_load_between_its_ends(bulge, Cm):
    moments = {"Mux_start": -30, "Mux_A": -15, "Mux_B": bulge, "Mux_C": 15, "Mux_end": 30}
    moments |= {"Mux": 30, "Mntx_start": -30, "Mntx_end": 30}
    stated = {"section": WF, "length": "6 m", "Lb": "6 m", "second_order": False, "Pu": "100 kN"}
    result = run("member", **stated, **{name: (M, "kNm") for name, M in moments.items()})
    assert result.rows("Cm_row_x") == pytest.approx([Cm])
