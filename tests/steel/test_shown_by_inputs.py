"""What a member's own inputs show about Cb, sway and suction. The values are model-computed."""

import math

import pytest

import kaidah

BJ41 = {"name": "BJ 41", "Ry": 1.5}
SWAYS = {"GA": 3, "GB": 10, "sway": True}


def run(check, year=2015, steel=BJ41, **inputs):
    codes = [f"SNI 1729:{year}", *[f"SNI 7860:{year}"] * (year > 2002)]
    return kaidah.run(f"steel.{check}", codes=codes, steel=steel, **inputs)


def beam(*places, load="60 kN", **inputs):
    points = [{"at": (at, "m"), "dead": load} for at in places]
    loads = {"points": points} if points else {"dead_line": "8 kN/m", "live_line": "2 kN/m"}
    return run("beam", section="WF 300x150x6.5x9", span="6 m", **loads, **inputs)


@pytest.mark.parametrize(
    ("places", "Lb", "most"),
    [
        ((), 6, 1.136),
        ((), 3, 1.299),
        ((), 2, 1.014),
        ((), 1.5, 1.061),
        ((), 2.5, 1.021),
        ((3,), 6, 1.316),
        ((3,), 3, 1.667),
        ((3,), 1.5, 1.25),
        ((2, 4), 6, 1.136),
        ((2, 4), 2, 1.0),
        ((2,), 4, 1.667),
        ((4,), 4, 1.667),
    ],
)
def test_a_beam_takes_no_more_Cb_than_its_loads_allow(places, Lb, most):
    found = beam(*places, load="6000 kN", Lb=(Lb, "m"), Cb=2.3)
    assert found["Cb_used"] == pytest.approx(most, abs=0.002)


def test_a_lower_Cb_stands():
    assert [beam(3, Lb="3 m", Cb=Cb)["Cb_used"] for Cb in (1, 1.2)] == [1, 1.2]


def test_point_loads_on_one_free_flange_sway_it_together():
    def force(*places):
        found = beam(*places, load="10 kN", Lb="1 m", held_at_points="no", bearing="100 mm")
        return found.get("P_sw", "kN")

    assert force(2.8, 3.2) == pytest.approx(28, rel=0.002)
    assert force(2.1, 3.9) == pytest.approx(21)
    assert force(1, 5) == pytest.approx(14)


def purlin(**inputs):
    stated = {"sag_rods": 1, "sheeting_restrains": True, "cleats": True, "span": "4 m"}
    stated |= {"live": "0.96 kPa", "wind": "0.77 kPa", "dead": "0.15 kPa"}
    return run("purlin", steel="BJ 37", **stated | inputs)


def lipped(d, r=3.2):
    sizes = {"d": d, "bf": 75, "lip": 25, "t": 3.2, "r": r}
    return {"shape": "lipped", **{name: (size, "mm") for name, size in sizes.items()}}


@pytest.mark.parametrize(("d", "R"), [(165, 0.7), (166, 0.65), (216, 0.65), (217, 0.4)])
def test_roofing_on_the_tension_flange_gives_a_share_of_the_yield_moment(d, R):
    found = purlin(section=lipped(d), span="2 m", spacing="1 m", slope="10 deg", suction="3 kPa")
    assert found["phi_Mnx_uplift"] == pytest.approx(0.9 * R * 240 * found["Sx"])


def test_a_deep_purlin_under_suction_needs_its_bottom_flange_braced():
    roof = {"section": lipped(250), "spacing": "2 m", "slope": "10 deg", "suction": "3.2 kPa"}
    found = [purlin(**roof, **more).verdict for more in ({}, {"Lb": "4 m"}, {"Lb": "2 m"})]
    assert found == ["fail", "fail", "pass"]


def test_suction_acts_with_the_full_weight_on_a_steep_roof():
    roof = {"section": "CNP 150x65x20x2.3", "spacing": "1.2 m", "slope": "70 deg"}
    assert purlin(**roof, suction="1.25 kPa").limits["uplift"].ratio >= 0.904
    assert purlin(**roof, suction="1.5 kPa").limits["uplift"].verdict == "fail"


def test_crippling_ends_at_a_bend_of_five_thicknesses():
    roof = {"spacing": "1 m", "slope": "10 deg", "suction": "1 kPa", "cleats": False}
    found = [purlin(section=lipped(200, r), **roof).limits["crippling"].verdict for r in (15, 17)]
    assert found == ["pass", "out_of_scope"]


COLUMN = {"section": "WF 300x300x10x15", "length": "4 m", "Lb": "4 m", "Pu": "1200 kN"}


@pytest.mark.parametrize("axis", "xy")
@pytest.mark.parametrize(
    ("year", "K", "second_order", "verdict"),
    [
        (2015, 1, False, "incomplete"),
        (2015, 1, True, "pass"),
        (2015, 0.7, True, "out_of_scope"),
        (2002, 1, True, "out_of_scope"),
        (2002, 1.2, True, "pass"),
    ],
)
def test_ends_that_sway_count_whatever_K_is(axis, year, K, second_order, verdict):
    about = {f"restraints_{axis}": SWAYS, f"K{axis}": K, f"Mu{axis}": "-30 kNm"}
    assert run("member", year, **COLUMN, **about, second_order=second_order).verdict == verdict


@pytest.mark.parametrize(
    ("Mux", "second_order", "verdict"),
    [(195, False, "pass"), (-205, False, "incomplete"), (290, True, "pass"), (305, False, "fail")],
)
def test_a_ductile_beam_needs_its_sway_where_that_can_decide(Mux, second_order, verdict):
    girder = {"section": "WF 400x200x8x13", "length": "6 m", "Lb": "1.5 m", "Mux": (Mux, "kNm")}
    found = run("member", **girder, ductility="highly", role="beam", second_order=second_order)
    assert found.verdict == verdict


def test_a_ductile_column_sways_about_its_other_axis_too():
    storey = {"P": "24000 kN", "H": "1000 kN", "drift": "10 mm", "height": "4 m"}
    column = COLUMN | {"ductility": "moderately", "role": "column", "second_order": False}
    found = [run("member", **column, storey_x=storey, Muy=(M, "kNm")).verdict for M in (30, 60)]
    assert found == ["pass", "incomplete"]


@pytest.mark.parametrize(
    ("length", "ductility", "verdict"),
    [(3.9, "highly", "pass"), (4.1, "highly", "out_of_scope"), (6, "moderately", "pass")],
)
def test_a_highly_ductile_brace_ends_at_a_slenderness_of_200(length, ductility, verdict):
    pipe = {"shape": "pipe", "d": "60 mm", "t": "4 mm", "fabrication": "rolled"}
    brace = {"ductility": ductility, "role": "brace", "Pu": "5 kN", "vee": False}
    assert run("member", section=pipe, length=(length, "m"), **brace).verdict == verdict


@pytest.mark.parametrize(("length", "verdict"), [(2.35, "pass"), (2.42, "out_of_scope")])
def test_a_moderately_ductile_brace_of_2002_ends_at_1900_over_root_fy(length, verdict):
    pipe = {"shape": "pipe", "d": "60 mm", "t": "4 mm", "fabrication": "rolled"}  # r is 19.85 mm
    brace = {"ductility": "moderately", "role": "brace", "Pu": "5 kN"}
    assert run("member", 2002, section=pipe, length=(length, "m"), **brace).verdict == verdict


def test_a_box_of_2002_buckles_sideways_alike_whichever_side_is_called_its_depth():
    box, free = {"shape": "box", "t": "8 mm", "fabrication": "welded"}, {"length": "20 m"}
    free |= {"Lb": "20 m"}
    upright = run("member", 2002, section=box | {"d": "200 mm", "b": "50 mm"}, **free)
    flat = run("member", 2002, section=box | {"d": "50 mm", "b": "200 mm"}, **free)
    assert flat["phi_Mny"] == pytest.approx(upright["phi_Mnx"])
    assert flat["phi_Mny"] < 0.8 * upright["Mp"]


@pytest.mark.parametrize("year", [2002, 2020])
@pytest.mark.parametrize(("tw", "verdict"), [("5 mm", "pass"), ("4 mm", "out_of_scope")])
def test_a_king_cross_needs_a_compact_web_about_y_too(year, tw, verdict):
    cross = {"shape": "KC", "d": "1000 mm", "bf": "300 mm", "tw": tw, "tf": "20 mm"}
    cross |= {"fabrication": "welded"}
    assert run("member", year, section=cross, length="3 m", Muy="100 kNm").verdict == verdict


@pytest.mark.parametrize(("second_order", "verdict"), [(True, "pass"), (False, "fail")])
def test_sway_raises_the_moment_that_acts_with_shear_in_2002(second_order, verdict):
    storey = {"P": "25000 kN", "H": "1000 kN", "drift": "40 mm", "height": "4 m"}  # B2 is 4/3
    sway = {} if second_order else {"storey_x": storey}
    forces = {"Mux": "210 kNm", "Vu": "390 kN", "second_order": second_order, **sway}
    found = run("member", 2002, section="WF 400x200x8x13", length="1 m", Lb="1 m", **forces)
    assert found.verdict == verdict
    assert found.limits["interaction"].verdict == "pass"


@pytest.mark.parametrize(("d", "b", "axis"), [(200, 50, "x"), (50, 200, "y")])
def test_a_box_of_2015_stops_at_its_elastic_buckling_moment(d, b, axis):
    box = {"shape": "box", "d": (d, "mm"), "b": (b, "mm"), "t": "4 mm", "fabrication": "welded"}
    bent = {"length": "30 m", "Lb": "30 m", f"Mu{axis}": "10 kNm"}
    found = run("member", steel="BJ 55", section=box, **bent)
    I, J = (200 * 50**3 - 192 * 42**3) / 12, 2 * 4 * 196**2 * 46**2 / 242
    elastic = math.pi / 30e3 * math.sqrt(2e5 * I * 2e5 / 2.6 * J)
    assert found[f"phi_Mn{axis}"] == pytest.approx(0.9 * elastic, rel=0.03)


@pytest.mark.parametrize(("length", "verdict"), [(3.2, "pass"), (3.4, "out_of_scope")])
def test_a_highly_ductile_brace_of_2002_ends_sooner(length, verdict):
    pipe = {"shape": "pipe", "d": "60 mm", "t": "4 mm", "fabrication": "rolled"}
    brace = {"ductility": "highly", "role": "brace", "Pu": "5 kN"}
    assert run("member", 2002, section=pipe, length=(length, "m"), **brace).verdict == verdict


@pytest.mark.parametrize(
    ("more", "verdict"),
    [
        ({"K": 2.1}, "out_of_scope"),
        ({"Ky": 2, "Mux": "-290 kNm"}, "out_of_scope"),
        ({"K": 2.1, "Mux": "150 kNm"}, "pass"),
        ({"Kx": 2.1}, "pass"),
        ({"K": 2.1, "moments": [(M, "kNm") for M in (290, 145, 0, -145, -290)]}, "pass"),
    ],
)
def test_what_may_be_a_cantilever_takes_no_typed_Cb_on_trust(more, verdict):
    beam = {"section": "WF 400x200x8x13", "length": "6 m", "Lb": "6 m", "Mux": "290 kNm"}
    assert run("member", **beam | more, Cb=1.67, second_order=True).verdict == verdict


@pytest.mark.parametrize(("year", "grade"), [(2002, "BJ 41"), (2020, "A36")])
@pytest.mark.parametrize(
    ("ratios", "asked"),
    [({"Ry": 1.3}, True), ({"Ry": 1.5}, False), ({"Ry": 1.3, "tested": True}, False)],
)
def test_an_Ry_below_the_listed_one_needs_tests(year, grade, ratios, asked):
    beams = [{"section": "WF 350x175x7x11", "span": "6 m", "Vg": "80 kN", "hinge": "175 mm"}]
    joint = {"column": "WF 400x400x20x35", "height": "4 m", "roof": False, "Pu": "500 kN"}
    joint |= {"continuity_plates": True}
    found = run("joint", year, {"name": grade, **ratios}, beams=beams, **joint)
    assert found.verdict == ("incomplete" if asked else "pass")
    assert ("only tests of it" in str(found.needs)) == asked


def test_a_low_Ry_is_not_questioned_where_nothing_reads_it():
    strut = {"section": "WF 200x200x8x12", "length": "3 m", "Pu": "100 kN"}
    assert run("member", 2020, {"name": "A36", "Ry": 1.3}, **strut).verdict == "pass"


@pytest.mark.parametrize(
    ("year", "length", "Pu", "vee", "verdict"),
    [
        (2015, 2.2, 5, None, "pass"),  # 4 x sqrt(200000 / 250) x 19.85 = 2246 mm
        (2015, 2.3, 5, None, "incomplete"),
        (2015, 2.3, 5, True, "out_of_scope"),
        (2015, 2.3, 5, False, "pass"),
        (2002, 0.4, 79, None, "pass"),  # 0.85 x 704 x 250 = 149.5 kN; x 0.8 / 1.5 = 79.8 kN
        (2002, 0.4, 81, None, "incomplete"),
        (2002, 0.4, 81, True, "out_of_scope"),
        (2002, 0.4, 119, False, "pass"),
        (2002, 0.4, 121, False, "out_of_scope"),
        (2002, 0.4, -107, True, "out_of_scope"),  # 0.9 x 704 x 250 / 1.5 = 105.6 kN
        (2002, 0.4, -105, True, "pass"),
        (2002, 0.4, 151, None, "fail"),
    ],
)
def test_a_brace_of_an_ordinary_frame_may_be_one_of_a_V(year, length, Pu, vee, verdict):
    pipe = {"shape": "pipe", "d": "60 mm", "t": "4 mm", "fabrication": "rolled"}
    brace = {"ductility": "moderately", "role": "brace", "Pu": (Pu, "kN"), "vee": vee}
    brace |= {"wall_factor": 1, "An": "703 mm2", "U": 1}
    assert run("member", year, section=pipe, length=(length, "m"), **brace).verdict == verdict


def rafter(*moments, **inputs):
    loads = [{"Mux": (M, "kNm")} for M in moments]
    held = {"length": "8 m", "Lb": "1.2 m", "Ly": "1.2 m", "second_order": True}
    return run("member", section="WF 400x200x8x13", **held, loads=loads, **inputs)


def test_moments_of_both_signs_compress_the_flange_that_purlins_do_not_hold():
    held = {"braced_at": "flange"}
    assert rafter(100, -240, **held, Lz="8 m").verdict == "out_of_scope"
    assert rafter(100, -240, **held, Lz="3 m").verdict == "pass"
    assert rafter(240, **held, Lz="8 m").verdict == "pass"
    unstated = rafter(100, -240, **held)
    assert unstated.verdict == "incomplete"
    assert "Lz" in str(unstated.needs)


def test_Lb_serves_both_signs_where_nothing_shows_a_free_flange():
    assert rafter(100, -240).verdict == "pass"
