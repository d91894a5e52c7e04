import math
from pathlib import Path

import pytest
from command import kaidah as command

import kaidah

OLD = ("SNI 1729:2002",)
SNI_2015 = ("SNI 1729:2015", "SNI 7860:2015")
SNI_2020 = ("SNI 1729:2020", "SNI 7860:2020")
editions = pytest.mark.parametrize("codes", [OLD, SNI_2015, SNI_2020], ids=lambda c: c[-1])

# A welded section has no fillets, so its properties are exact.
PLATES = {"shape": "I", "d": "400 mm", "bf": "200 mm", "tw": "10 mm", "tf": "20 mm", "r": "0 mm"}
PY, VY, MP = 250 * 11_600, 0.6 * 250 * 3600, 250 * 1_844_000
STIFFENERS = {"width": "95 mm", "thickness": "12 mm", "spacing": "200 mm", "end_distance": "200 mm"}
USUAL = {
    "section": PLATES,
    "steel": {"Fy": "250 MPa", "Ry": 1.3, "tested": True},
    "e": "1 m",
    "bay": "7 m",
    "storey_height": "4 m",
    "plastic_drift": "10 mm",
    "position": "centre",
    "stiffeners": STIFFENERS,
    "lateral_bracing": "150 kN",
    "Vu": "100 kN",
}


def link(codes=SNI_2020, **changes):
    return kaidah.run("ebf.link", codes=codes, **USUAL | changes)


def long(ratio):
    """The length that gives this `length_ratio` with no axial force."""
    return (ratio * MP / VY, "mm")


def near(value, rel=1e-6):
    return pytest.approx(value, rel=rel)


def failing(result):
    return {name for name, limit in result.limits.items() if limit.verdict == "fail"}


def test_the_example_project_passes():
    done = command("check", Path(__file__).parents[2] / "examples/checks/ebf.toml")
    assert done.status == 0, done.out + done.err


def test_the_published_link_of_a_hotel_in_padang():
    """The report's plastic modulus leaves out the fillets."""
    steel = {"Fy": "2500 kg/cm2", "Ry": 1.5}
    section = PLATES | {"d": "356 mm", "bf": "352 mm", "tw": "14 mm", "tf": "22 mm"}
    result = link(OLD, section=section, steel=steel, e="35 cm", Pu="5022.92 kg")
    assert [result.get("Vp", "kg"), result.get("phi_Vn", "kg")] == near([65_520, 58_968])
    assert 1.6 * 35 / result["length_ratio"] == near(178.694, 1e-4)
    assert result["gamma_limit"] == 0.08


@editions
@pytest.mark.parametrize(("ratio", "Vn"), [(1.9, VY), (2.1, VY * 2 / 2.1)])
@pytest.mark.parametrize("sign", [1, -1])
def test_shear_or_flexure_sets_the_strength(codes, ratio, Vn, sign):
    assert link(codes, e=long(ratio), Vu=(sign * 0.89 * Vn, "N")).verdict == "pass"
    assert failing(link(codes, e=long(ratio), Vu=(sign * 0.91 * Vn, "N"))) == {"shear"}


@pytest.mark.parametrize(
    ("codes", "gain"), [(OLD, 1.18), (SNI_2015, 1 / 0.85), (SNI_2020, 1 / 0.85)]
)
@pytest.mark.parametrize("sign", [1, -1])
def test_axial_force_counts_above_15_per_cent(codes, gain, sign):
    low, high = (link(codes, Pu=(sign * p * PY, "N")) for p in (0.149, 0.16))
    assert [low["Vp"], low["Mp"]] == near([VY, MP])
    assert [high["Vp"], high["Mp"]] == near([VY * math.sqrt(1 - 0.16**2), MP * gain * 0.84])
    assert high["V_for_brace"] == low["V_for_brace"]
    assert "length" not in failing(link(codes, e=long(2), Pu=(sign * 0.149 * PY, "N")))
    assert "length" in failing(link(codes, e=long(2), Pu=(sign * 0.151 * PY, "N")))


@pytest.mark.parametrize(
    ("codes", "v", "longest"),
    [
        (SNI_2020, 0.2 / 0.49, 1.6),
        (SNI_2020, 0.2 / 0.6, 1.6 * (1.15 - 0.3 * 0.6)),
        (OLD, 0.2 / 0.6 / 0.29, 1.6),
        (OLD, 0.2 / 0.6 / 0.5, 1.6 * (1.15 - 0.5 * 0.5)),
    ],
)
def test_little_shear_shortens_the_longest_link(codes, v, longest):
    result = link(codes, Pu=(0.2 * PY, "N"), Vu=(-v * VY, "N"))
    assert result.limits["length"].capacity == near(longest)


@pytest.mark.parametrize("p", [1, -1.2])
def test_a_link_that_axial_force_yields_fails(p):
    assert "shear" in failing(link(Pu=(p * PY, "N")))


@editions
@pytest.mark.parametrize(
    ("ratio", "kind", "limit"),
    [
        (1.59, "shear", 0.08),
        (1.61, "intermediate", 0.0794),
        (2.59, "intermediate", 0.0206),
        (2.61, "flexure", 0.02),
    ],
)
def test_the_class_sets_the_rotation_limit(codes, ratio, kind, limit):
    drift = limit * long(ratio)[0] * 4 / 7
    within = link(codes, e=long(ratio), plastic_drift=(0.99 * drift, "mm"))
    assert (within["link_class"], within["gamma_limit"]) == (kind, near(limit))
    assert within.verdict == "pass"
    assert failing(link(codes, e=long(ratio), plastic_drift=(-1.01 * drift, "mm"))) == {"rotation"}


@pytest.mark.parametrize(
    ("codes", "short", "other"),
    [
        (OLD, 135 / 250**0.5, 135 / 250**0.5),
        (SNI_2015, 0.38 * 800**0.5, 0.30 * 800**0.5),
        (SNI_2020, 0.40 * (800 / 1.3) ** 0.5, 0.32 * (800 / 1.3) ** 0.5),
    ],
)
def test_a_shear_links_flange_may_be_thinner(codes, short, other):
    assert [link(codes, e=long(x))["flange_limit"] for x in (1.59, 1.61)] == near([short, other])


@pytest.mark.parametrize(("Ca", "factor"), [(0.1, 2.45 * 0.907), (0.2, 0.77 * 2.73), (1.05, 1.49)])
def test_axial_force_tightens_the_web(Ca, factor):
    assert link(SNI_2015, Pu=(-0.9 * Ca * PY, "N"))["web_limit"] == near(factor * 800**0.5)


@pytest.mark.parametrize(("codes", "most"), [(OLD, 350), (SNI_2015, 345), (SNI_2020, 345)])
def test_the_yield_stress_is_bounded(codes, most):
    assert link(codes, steel={"Fy": (most, "MPa"), "Ry": 1.3}).verdict == "pass"
    assert failing(link(codes, steel={"Fy": (most + 1, "MPa"), "Ry": 1.1})) == {"steel"}


@pytest.mark.parametrize(("gamma", "spacing"), [(0.01, 440), (0.05, 330), (0.09, 220)])
def test_rotation_sets_the_stiffeners_spacing(gamma, spacing):
    assert link(plastic_drift=(gamma * 4000 / 7, "mm"))["stiffener_spacing"] == near(spacing)


@pytest.mark.parametrize(
    ("ratio", "broken"),
    [
        (1.59, {"spacing", "thickness"}),
        (1.61, {"spacing", "end_distance", "thickness"}),
        (2.59, {"spacing", "end_distance", "thickness"}),
        (2.61, {"end_distance", "thickness"}),
        (4.99, {"end_distance", "thickness"}),
        (5.01, set()),
    ],
)
def test_the_length_decides_which_stiffeners_are_needed(ratio, broken):
    section = PLATES | {"tw": "12 mm"}
    e = ratio * 1_908_800 / (0.6 * 4320)
    poor = {"width": "95 mm", "thickness": "10 mm", "spacing": "600 mm", "end_distance": "310 mm"}
    result = link(section=section, e=(e, "mm"), stiffeners=poor)
    assert failing(result) == {f"stiffener_{name}" for name in broken}


def test_an_end_panel_is_held_to_the_spacing():
    result = link(plastic_drift="45 mm", stiffeners=STIFFENERS | {"end_distance": "290 mm"})
    assert failing(result) == {"stiffener_spacing"}


def test_a_stiffener_reaches_across_the_flange():
    assert link(stiffeners=STIFFENERS | {"width": "90 mm"}).verdict == "pass"
    assert failing(link(stiffeners=STIFFENERS | {"width": "89 mm"})) == {"stiffener_width"}


@pytest.mark.parametrize(("codes", "deep"), [(OLD, 600), (SNI_2015, 635), (SNI_2020, 635)])
def test_a_deep_web_is_stiffened_on_both_sides(codes, deep):
    def fails(d, sides):
        changes = {
            "section": PLATES | {"d": (d, "mm")},
            "stiffeners": STIFFENERS | {"sides": sides},
        }
        return "stiffener_sides" in failing(link(codes, **changes))

    assert [fails(deep - 1, 1), fails(deep, 1), fails(deep, 2)] == [False, True, False]


@pytest.mark.parametrize(("codes", "flange"), [(OLD, 250 * 4000), (SNI_2020, MP / 380)])
def test_lateral_braces_hold_the_expected_flange_force(codes, flange):
    needed = 0.06 * 1.3 * flange
    assert link(codes, lateral_bracing=(1.01 * needed, "N")).verdict == "pass"
    assert failing(link(codes, lateral_bracing=(0.99 * needed, "N"))) == {"lateral_bracing"}


@pytest.mark.parametrize(
    ("qualified", "verdict"), [(True, "pass"), (False, "fail"), (None, "incomplete")]
)
def test_a_link_at_a_column_needs_a_qualified_connection(qualified, verdict):
    assert link(position="end", connection_qualified=qualified).verdict == verdict


@pytest.mark.parametrize(("position", "a"), [("centre", 3000), ("end", 6000)])
@pytest.mark.parametrize(("codes", "column"), [(OLD, 1.1), (SNI_2015, 1.25), (SNI_2020, 1.25)])
def test_the_brace_holds_up_the_yielded_link(codes, column, position, a):
    result, V = link(codes, position=position), 1.3 * VY
    assert [result["V_for_column"], result["M_beam"]] == near([column * V, 1.1 * V * 500])
    # Moments about the column, of the beam cut at the middle of the link.
    lift = result["P_brace"] * 4000 / math.hypot(a, 4000)
    assert lift * a == near(1.25 * V * (a + 500))
    assert result["P_beam"] == near(1.1 / 1.25 * lift * a / 4000)


@pytest.mark.parametrize(
    "name", ["bay", "storey_height", "plastic_drift", "position", "stiffeners", "lateral_bracing"]
)
def test_nothing_passes_with_an_input_left_out(name):
    assert link(**{name: None}).verdict == "incomplete"


@pytest.mark.parametrize(
    "section",
    [
        *("L 25x25x3", "2L 50x50x5", "UNP 50x38x5x7", "CNP 60x30x10x1.6"),
        *("BOX 50x50x1.6", "PIPE 21.7x2", "KC 150x75x5x7"),
    ],
)
def test_only_an_i_section_is_covered(section):
    assert link(section=section).verdict == "out_of_scope"


@pytest.mark.parametrize(
    ("made", "verdict"), [("welded", "pass"), ("rolled", "fail"), (None, "incomplete")]
)
def test_how_a_link_is_made_sets_its_ry_under_2002(made, verdict):
    section = PLATES | {"r": None, "fabrication": made}
    assert link(OLD, section=section, steel="BJ 41", lateral_bracing="80 kN").verdict == verdict


def test_stiffeners_are_asked_for_only_where_they_decide():
    plates = {"width": "95 mm", "thickness": "12 mm"}
    assert link(e="300 mm", plastic_drift="2 mm", stiffeners=plates).verdict == "pass"
    assert link(stiffeners=plates).verdict == "incomplete"
    assert link(e=long(2), stiffeners=plates | {"spacing": "300 mm"}).verdict == "pass"
    assert link(e=long(2), stiffeners=plates | {"spacing": "310 mm"}).verdict == "incomplete"
    assert link(section=PLATES | {"d": "640 mm"}).verdict == "incomplete"


def test_a_link_as_long_as_its_bay_is_refused():
    with pytest.raises(kaidah.InputError, match="bay"):
        link(e="7 m")


@editions
@pytest.mark.parametrize(
    ("ratio", "end", "spacing", "verdict"),
    [
        (3, 60, 2000, "out_of_scope"),
        (3, 60, 300, "pass"),
        (3, 200, 2000, "pass"),
        (2, 60, 310, "pass"),
        (5.5, 60, 2000, "pass"),
    ],
)
def test_a_stiffener_must_stand_in_each_hinge(codes, ratio, end, spacing, verdict):
    stiffeners = STIFFENERS | {"end_distance": (end, "mm"), "spacing": (spacing, "mm")}
    assert link(codes, e=long(ratio), stiffeners=stiffeners).verdict == verdict


@editions
@pytest.mark.parametrize(("e", "verdict"), [("6.3 m", "pass"), ("6.5 m", "out_of_scope")])
def test_a_link_may_not_be_so_long_that_it_buckles_sideways(codes, e, verdict):
    # ry = 47.97 mm, so 4.71 ry sqrt(E/Fy) = 6.39 m.
    assert link(codes, e=e, bay="12 m").verdict == verdict
