import pytest

import kaidah
from kaidah.services import Unknown

BEAM = {
    "fc": "30 MPa",
    "fy": "420 MPa",
    "fyt": "420 MPa",
    "cover": "40 mm",
    "b": "400 mm",
    "h": "900 mm",
    "clear_span": "1.5 m",
    "hoops": "3D13-100",
}
DIAGONALS = {"diagonals": "6D25", "edge": "160 mm", "legs_along_b": 6}


def beam(**changes):
    return kaidah.run("rc.coupling_beam", codes=["SNI 2847:2019"], **BEAM | changes)


def dual(**storey):
    storeys = [{"V": "1000 kN", "V_walls": "800 kN", "V_frames": "200 kN"} | storey]
    return kaidah.run("seismic.dual_system", codes=["SNI 1726:2019"], storeys=storeys)


@pytest.mark.parametrize(
    ("span", "Vu", "verdict"), [(1790, -655, "fail"), (1790, 645, "pass"), (1800, 655, "pass")]
)
def test_a_short_beam_under_high_shear_needs_diagonals(span, Vu, verdict):
    result = beam(clear_span=(span, "mm"), Vu=(Vu, "kN"), bars="4D22", Vg="0 kN")
    assert result.limits["needs_diagonals"].verdict == verdict


def test_tension_uses_up_the_diagonals():
    assert beam(**DIAGONALS, Vu="680 kN").verdict == "pass"
    assert beam(**DIAGONALS, Vu="680 kN", Pu="-400 kN").limits["flexure"].verdict == "fail"


def test_diagonals_do_not_count_in_a_long_beam_nor_a_beam_in_high_compression():
    assert beam(**DIAGONALS, Vu="100 kN", clear_span="3.6 m").verdict == "out_of_scope"
    assert beam(**DIAGONALS, Vu="100 kN", Pu="1100 kN").verdict == "out_of_scope"


def test_straight_bars_must_carry_the_shear_of_their_own_hinges():
    strong = {"bars": "6D25", "Vu": "100 kN"}
    assert beam(**strong).limits["shear"].verdict == "fail"
    assert beam(**strong, ductility="ordinary").verdict == "pass"


def test_gravity_bends_the_ends_when_the_moment_is_left_out():
    result = beam(bars="3D19", clear_span="4.5 m", Vg="100 kN", Vu="150 kN")
    assert result.get("Mc", "kNm") == pytest.approx(112.5 + 75)


def test_diagonals_between_ordinary_walls_get_the_usual_phi_and_no_more_than_420_mpa():
    special = beam(**DIAGONALS, Vu="680 kN")
    ordinary = beam(**DIAGONALS, Vu="680 kN", ductility="ordinary", fy="550 MPa")
    assert ordinary["phi_Vn"] == pytest.approx(special["phi_Vn"] * 0.75 / 0.85)


@pytest.mark.parametrize(("span", "verdict"), [("3.6 m", "fail"), ("3.7 m", "pass")])
def test_a_deep_beam_between_ordinary_walls_needs_close_stirrups(span, verdict):
    light = {"ductility": "ordinary", "bars": "6D25", "hoops": "2D10-400", "Vu": "100 kN"}
    limits = beam(**light, clear_span=span).limits
    assert limits["minimum_hoops"].verdict == limits["hoop_spacing"].verdict == verdict


def test_straight_bars_beside_diagonals_are_refused():
    with pytest.raises(kaidah.InputError, match="Leave `bars` out"):
        beam(**DIAGONALS, bars="4D22", Vu="100 kN")


def test_frames_that_attract_too_little_must_be_checked_for_more():
    assert dual(V_frames="250 kN").verdict == "pass"
    assert dual().verdict == "incomplete"
    assert dual(frame_strength="250 kN").verdict == "pass"
    assert dual(frame_strength="240 kN").verdict == "fail"
    assert dual(frame_strength="250 kN")["frame_scale"] == pytest.approx([1.25])


@pytest.mark.parametrize("frames", [0, -300])
def test_frames_that_push_against_the_walls_prove_nothing(frames):
    shears = {"V_walls": (1000 - frames, "kN"), "V_frames": (frames, "kN")}
    unproved = dual(**shears)
    assert unproved.verdict == "incomplete"
    assert (unproved.get("frame_scale"), unproved.get("least_share")) == ([None], 0)
    assert any("analyse them alone" in str(note) for note in unproved.notes)
    verdicts = [dual(**shears, frame_strength=(V, "kN")).verdict for V in (240, 250)]
    assert verdicts == ["fail", "pass"]


@pytest.mark.parametrize(
    ("walls", "warned"), [(690, True), (710, False), (990, False), (1010, True)]
)
def test_shears_that_do_not_add_up_are_questioned(walls, warned):
    assert any("add up" in str(note) for note in dual(V_walls=(walls, "kN")).notes) == warned


def test_a_storeys_unknown_strength_tells_its_reason_only_if_it_decides():
    unknown = Unknown(kaidah.Text("analyse the frames", "analisis rangka"))
    assert dual(frame_strength=unknown).needs[1:] == [unknown.reason]
    assert dual(frame_strength=unknown, V_frames="300 kN").needs == []
