import numpy as np
import pytest

import kaidah

OLD, NEW = ["SNI 2847:2013"], ["SNI 2847:2019"]
LIGHT = {
    "fc": "30 MPa",
    "fy": "420 MPa",
    "fyt": "420 MPa",
    "cover": "40 mm",
    "length": "4 m",
    "h": "250 mm",
    "height": "14 m",
    "clear_height": "3.2 m",
    "curtains": 2,
    "vertical": "D13-200",
    "horizontal": "D13-200",
}
LOADS = {"Pu": "1200 kN", "Mu": "1800 kNm", "Vu": "400 kN"}
FLANGE = {"width": "1.4 m", "thickness": "300 mm", "vertical": "D16-200", "horizontal": "D13-200"}
ORDINARY = {"ductility": "ordinary", "roughened": True, "beta_dns": 0.6}


def wall(codes=NEW, **changes):
    loads = {} if "loads" in changes else LOADS
    return kaidah.run("rc.wall", codes=codes, **LIGHT | loads | changes)


def failing(result):
    return {name for name, limit in result.limits.items() if limit.verdict == "fail"}


def test_a_light_wall_passes_with_its_size_bars_and_forces():
    assert wall().verdict == "pass"


def test_a_stress_between_the_two_limits_asks_about_the_next_storey():
    between = {"Mu": "2700 kNm"}  # 5.25 MPa
    assert wall(**between).verdict == "incomplete"
    assert wall(**between, boundary_continues=False).verdict == "pass"
    assert failing(wall(**between, boundary_continues=True)) == {"boundary_elements"}


def test_only_the_later_edition_asks_a_slender_wall_for_two_curtains():
    single = {"curtains": 1, "vertical": "D16-200", "horizontal": "D16-200"}
    assert failing(wall(**single)) == {"curtains"}
    assert wall(OLD, **single).verdict == "pass"


def test_the_displacement_method_asks_for_hoops_only_within_the_hinge():
    swayed = {"method": "displacement", "delta_u": "-200 mm", "Pu": "3000 kN"}
    assert failing(wall(**swayed)) == {"boundary_elements"}
    assert wall(**swayed, elevation="4.1 m").verdict == "pass"
    assert wall(**swayed | {"height": "7.9 m", "delta_u": "1 mm"}).verdict == "out_of_scope"


def test_a_joint_is_clamped_by_the_least_load_and_not_by_the_rows_own():
    heavy = {"Pu": "3000 kN", "Mu": "1000 kNm", "Vu": "1600 kN"}
    smooth = ORDINARY | {"roughened": False}
    assert wall(**smooth, loads=[heavy]).verdict == "pass"
    assert failing(wall(**smooth, loads=[heavy, {"Pu": "500 kN"}])) == {"sliding"}


def test_phi_for_shear_rests_on_the_greatest_moment_over_all_rows():
    rows = [{"Pu": f"{P} kN", "Mu": "1800 kNm", "Vu": "400 kN"} for P in (1000, 22000)]
    balanced = wall(Pu="11000 kN")["Mn"]
    assert wall(loads=rows[1:])["Mn"] < 0.8 * balanced
    assert wall(loads=rows)["Mn"] == pytest.approx(balanced, rel=0.02)


@pytest.mark.parametrize("shape", ["L", "T"])
def test_the_free_end_is_weaker_in_tension_than_the_flange(shape):
    pushed, pulled = (
        wall(**ORDINARY, shape=shape, flange=FLANGE, Pu="0 kN", Mu=f"{M} kNm")
        for M in (3000, -3000)
    )
    assert pushed["phi_Mn"] > 1.1 * pulled["phi_Mn"]
    assert any("one sign only" in str(note) for note in pushed.notes)


def test_tension_off_the_bars_centroid_fails_though_the_bars_could_carry_it():
    heavy = ORDINARY | {
        "shape": "L",
        "flange": FLANGE | {"vertical": "D25-100"},
        "crossties": "D10-200",
    }
    limit = wall(**heavy)["phi_Tn"]
    assert "flexure" in failing(wall(**heavy, Pu=(-0.9 * limit, "N"), Mu="0 kNm", Vu="0 kN"))


def test_of_several_neutral_axes_the_weakest_counts():
    flange = {"width": "6 m", "thickness": "250 mm", "vertical": "D13-200", "horizontal": "D13-200"}
    wide = ORDINARY | {"shape": "L", "flange": flange, "length": "3 m", "height": "30 m"}
    # Model-computed by tracing the whole curve. The shallowest axis gives about 15,000 kNm at both.
    for Pu, phi_Mn in ((27750, 9803), (30750, 8282)):
        result = wall(**wide, Pu=f"{Pu} kN", Mu="-9000 kNm")
        assert result.get("phi_Mn", "kNm") == pytest.approx(phi_Mn, rel=0.005)


def test_a_wide_flange_bows_under_its_force_from_the_moment():
    thin = ORDINARY | {"shape": "L", "cover": "20 mm", "clear_height": "4.5 m", "Pu": "500 kN"}
    flange = FLANGE | {"width": "3.5 m", "thickness": "150 mm", "vertical": "D10-200"}
    for Mu, verdict in (("5000 kNm", "pass"), ("-5000 kNm", "fail")):
        assert wall(**thin, flange=flange, Mu=Mu).limits["second_order"].verdict == verdict


def test_a_central_load_may_use_the_simplified_method():
    assert wall(**ORDINARY, Pu="9000 kN").verdict == "pass"  # it allows 9009 kN
    assert "second_order" in failing(wall(**ORDINARY, Pu="9020 kN"))


def test_a_torsion_that_cracks_an_open_section_is_not_covered():
    assert wall(Tu="-158 kNm").verdict == "pass"
    assert wall(Tu="-161 kNm").verdict == "out_of_scope"


def test_a_special_walls_rough_joints_are_assumed_by_the_clause_and_not_passed():
    assert any("18.10.9" in str(note) for note in wall().notes)
    assert "joint_surface" not in wall().limits


def test_a_short_ordinary_section_is_sent_to_the_column_check():
    small = {"Pu": "100 kN", "Mu": "10 kNm", "Vu": "5 kN"}
    assert wall(**ORDINARY, **small, length="750 mm").verdict == "out_of_scope"
    assert wall(**ORDINARY, **small, length="760 mm").verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"shape": "L"}, "needs both `flange` and a `shape`"),
        ({"flange": FLANGE}, "needs both `flange` and a `shape`"),
        ({"end_bars": "5D19", "end_spacing": "150 mm"}, "their number is even"),
        ({"end_bars": "40D19", "end_spacing": "150 mm"}, "do not fit in the length"),
        ({"clear_height": "15 m"}, "more than the whole `height`"),
    ],
)
def test_an_impossible_wall_is_refused(changes, message):
    with pytest.raises(kaidah.InputError, match=message):
        wall(**changes)


@pytest.mark.parametrize("shape", [{}, {"shape": "L", "flange": FLANGE}], ids=["flat", "L"])
def test_the_screen_finds_the_worst_of_many_rows(shape):
    random = np.random.default_rng(1)
    P, M1, M2 = random.uniform([[-1e6], [-4e9], [-1e8]], [[6e6], [4e9], [1e8]], (3, 48))
    M2 *= 8 if shape else 1

    def ratio(rows):
        loads = {"Pu": (P[rows], "N"), "Mu": (M1[rows], "N*mm"), "Mu_out": (M2[rows], "N*mm")}
        return wall(**ORDINARY, **shape, **loads).limits["flexure"].ratio

    exact = max(ratio(slice(start, start + 8)) for start in range(0, 48, 8))
    assert ratio(slice(None)) == pytest.approx(exact, rel=1e-6)


def test_an_l_under_both_moments_agrees_with_concreteproperties():
    pytest.importorskip("concreteproperties")
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.geometry import Geometry
    from shapely import Polygon

    sparse = {"vertical": "D19-450", "length": "2 m", "flange": FLANGE | {"vertical": "D19-450"}}
    result = wall(**ORDINARY, **sparse, shape="L", Mu="1500 kNm", Mu_out="-600 kNm")
    block = profiles.RectangularStressBlock(30, 0.85, result["beta_1"], 0.003)
    concrete = Concrete("c", 0, profiles.ConcreteLinear(25000), "grey", block, 0)
    steel = SteelBar("s", 0, profiles.SteelElasticPlastic(420, 200000, 1), "black")
    corners = [(0, -125), (2000, -125), (2000, 125), (300, 125), (300, 1275), (0, 1275)]
    geometry = Geometry(Polygon(corners), concrete)
    for area, x, y in zip(result["A_bar"], result["x_bar"], result["y_bar"], strict=True):
        geometry = add_bar(geometry, area, steel, x, y) if area else geometry
    section = ConcreteSection(geometry, moment_centroid=tuple(result["centre"]))
    other = section.ultimate_bending_capacity(result["theta"] - np.pi / 2, result["Pn"])
    assert (other.m_y, other.m_x) == pytest.approx((result["Mn_in"], result["Mn_out"]), rel=0.005)


def test_the_figures_show_every_bar_and_the_governing_load():
    result = wall(length="8 m", height="20 m", vertical="D13-200")
    hook = kaidah.installed().hook.kaidah_figures(result=result)
    section, diagram = hook[0] if isinstance(hook[0], list) else hook
    assert sum(mark.shape == "circle" for mark in section.marks) == 2 * (result["n_spaces"] + 1)
    M, P = np.array(diagram.marks[0].points[:-1]).T
    assert np.interp(result["Pu"], P, M) == pytest.approx(result["phi_Mn"], rel=0.01)


def test_a_pier_is_asked_about_the_next_storey_under_either_method():
    pier = {"length": "1.2 m", "h": "300 mm", "clear_height": "3 m", "Pu": "0 kN", "Mu": "380 kNm"}
    pier |= {"method": "displacement", "delta_u": "10 mm", "Vu": "10 kN"}  # 5.3 MPa
    verdicts = [
        wall(**pier, boundary_continues=stated).limits["boundary_elements"].verdict
        for stated in (False, None, True)
    ]
    assert verdicts == ["pass", "incomplete", "fail"]


def test_a_column_in_a_special_wall_lowers_phi_and_needs_its_hoops():
    alone, hooped = wall(), wall(column="hooped")
    assert hooped.verdict == "pass"
    assert hooped["phi_Vn"] == pytest.approx(alone["phi_Vn"] * 0.6 / 0.75)
    stressed = {"Mu": "2300 kNm", "boundary_continues": False}  # 4.65 MPa, just over 0.15 fc
    verdicts = [wall(**stressed, column=x).verdict for x in ("hooped", "confined")]
    assert verdicts == ["out_of_scope", "pass"]
    assert wall(column="tied").verdict == "out_of_scope"
