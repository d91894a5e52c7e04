import math
from pathlib import Path

import pytest

import kaidah
from kaidah_cbf.examples import BRACE, MIDDLE, NEW, OLD

EXAMPLES = Path(__file__).parents[2] / "examples/checks"
LINK = """
format = 1
codes = ["SNI 1729:2002"]
defaults = { steel = "BJ 41" }

[[check]]
id = "brace"
type = "cbf.brace"
configuration = "chevron"
section = "WF 200x200x8x12"
length = "3.4 m"
P_fuse = "@link.P_brace"
Pu = "200 kN"

[[check]]
id = "link"
type = "ebf.link"
section = "WF 350x350x14x22"
e = "35 cm"
bay = "3.4 m"
storey_height = "3 m"
position = "centre"
Vu = "240 kN"
"""
BOX = {"shape": "box", "d": "200 mm", "b": "100 mm", "t": "10 mm"}
ROOT, ROOT_2020 = math.sqrt(200000 / 250), math.sqrt(200000 / 375)


def brace(codes=MIDDLE, **changes):
    inputs = {name: value for name, value in (BRACE | changes).items() if value is not None}
    return kaidah.run("cbf.brace", codes=codes, **inputs)


@pytest.mark.parametrize("name", ["cbf", "damper"])
def test_the_example_projects_pass(name):
    assert {result.verdict for result in kaidah.Project(EXAMPLES / f"{name}.toml").run()} == {
        "pass"
    }


def test_references_carry_the_forces_through_the_frame():
    run = kaidah.Project(EXAMPLES / "cbf.toml").run()
    B1 = run["B1"]
    assert run["beam"]["Q_unbalanced"] == pytest.approx(
        0.8 * (B1["T_expected"] - B1["C_post_buckling"])
    )
    assert run["gusset"].limits["whitmore_yield"].demand == pytest.approx(B1["T_expected"])
    assert run["under-damper"].limits["compression"].demand == pytest.approx(
        run["damper"]["P_brace"]
    )


def test_a_brace_that_carries_its_loads_may_still_buckle_before_its_link_yields(tmp_path):
    (path := tmp_path / "link.toml").write_text(LINK)
    run = kaidah.Project(path).run()
    compression = run["brace"].limits["compression"]
    assert compression.demand == pytest.approx(run["link"]["P_brace"])
    assert 200e3 < compression.capacity < compression.demand
    assert run["brace"].verdict == "fail"


@pytest.mark.parametrize(
    ("codes", "system", "configuration", "limit"),
    [
        (OLD, "SRBKK", "V", 2625 / math.sqrt(250)),
        (OLD, "SRBKB", "X", 1900 / math.sqrt(250)),
        (MIDDLE, "SCBF", "V", 200),
        (NEW, "OCBF", "V terbalik", 4 * ROOT),
        (NEW, "OCBF", "diagonal", 200),
    ],
)
def test_slenderness_limits(codes, system, configuration, limit):
    result = brace(codes, system=system, configuration=configuration)
    assert result["slenderness_limit"] == pytest.approx(limit)


@pytest.mark.parametrize(
    ("codes", "system", "I", "box", "pipe"),
    [
        (OLD, "SRBKK", 170 / 250**0.5, 290 / 250**0.5, 36),
        (OLD, "SRBKB", 250 / 250**0.5, 290 / 250**0.5, 36),
        (MIDDLE, "SRBKK", 0.30 * ROOT, 0.55 * ROOT, 0.038 * ROOT**2),
        (MIDDLE, "SRBKB", 0.38 * ROOT, 0.64 * ROOT, 0.044 * ROOT**2),
        (NEW, "SRBKK", 0.32 * ROOT_2020, 0.65 * ROOT_2020, 0.053 * ROOT_2020**2),
        (NEW, "SRBKB", 0.40 * ROOT_2020, 0.76 * ROOT_2020, 0.062 * ROOT_2020**2),
    ],
)
def test_wall_limits(codes, system, I, box, pipe):
    sections = (BRACE["section"], BOX, "PIPE 216.3x8.2")
    limits = [brace(codes, system=system, section=each)["flange_limit"] for each in sections]
    assert limits == pytest.approx([I, box, pipe])


def test_a_box_is_the_same_either_way_round():
    tall, wide = (brace(section=each) for each in (BOX, BOX | {"d": "100 mm", "b": "200 mm"}))
    for name in ("phi_Pn", "slenderness", "C_expected", "M_connection"):
        assert tall[name] == pytest.approx(wide[name])
    assert tall.limits["web"].verdict == wide.limits["flange"].verdict == "fail"


@pytest.mark.parametrize(("configuration", "factor"), [("X", 1), ("V", 1.5)])
def test_an_ordinary_brace_of_2002_has_its_own_factors(configuration, factor):
    result = brace(OLD, system="SRBKB", configuration=configuration)
    assert result.limits["compression"].capacity == pytest.approx(0.8 * result["phi_Pn"])
    assert result.limits["compression"].demand == pytest.approx(factor * 445937, rel=1e-5)
    assert result.limits["tension"].demand == pytest.approx(factor * 375793, rel=1e-5)


@pytest.mark.parametrize(("codes", "factor"), [(MIDDLE, 1.1), (NEW, 1)])
def test_connection_forces_of_a_special_brace(codes, factor):
    result = brace(codes, P_amplified="900 kN")
    assert result["T_connection"] == pytest.approx(2382400, rel=1e-3)
    assert result["C_connection"] == pytest.approx(factor * 1478820, rel=1e-3)
    assert result["M_connection"] == pytest.approx(1.1 * 375 * 243.8e3, rel=1e-3)


def test_the_amplified_load_caps_an_ordinary_connection_unless_it_is_understated():
    assert brace(system="SRBKB", P_amplified="900 kN")["T_connection"] == 900e3
    assert brace(system="SRBKB", P_amplified="400 kN").verdict == "out_of_scope"


def test_a_shorter_brace_pushes_harder_on_the_frame():
    short = brace(end_to_end="3 m")
    assert short["C_expected"] == pytest.approx(brace(length="3 m")["C_expected"])
    assert short["phi_Pn"] == brace()["phi_Pn"]


@pytest.mark.parametrize(
    ("share", "verdict"), [(0.29, "fail"), (0.3, "pass"), (0.7, "pass"), (0.71, "fail")]
)
def test_the_share_of_the_tension_braces(share, verdict):
    assert brace(tension_share=share).verdict == verdict


def test_an_unreinforced_special_brace_fails_at_its_net_section():
    assert brace(An="6353 mm2").limits["net_section"].verdict == "fail"


@pytest.mark.parametrize("name", ["configuration", "An", "U", "tension_share", "loads"])
def test_a_missing_input_never_passes_but_strengths_are_still_given(name):
    result = brace(**{name: None})
    assert result.verdict == "incomplete"
    assert result["phi_Pn"] == pytest.approx(953154, rel=0.005)


def test_the_system_is_asked_for_only_where_it_decides():
    assert brace(system=None).verdict == "pass"
    assert brace(system=None, tension_share=0.9).verdict == "incomplete"


@pytest.mark.parametrize(
    ("codes", "system", "most"),
    [(OLD, "SRBKK", 350), (OLD, "SRBKB", 350), (MIDDLE, "SRBKK", 345), (NEW, "SRBKB", 380)],
)
def test_a_yielding_brace_is_of_mild_steel(codes, system, most):
    def verdict(Fy, **changes):
        steel = {"Fy": (Fy, "MPa"), "Fu": "550 MPa", "Ry": 1.1}
        limit = brace(codes, system=system, steel=steel, **changes).limits.get("steel")
        return limit and limit.verdict

    assert (verdict(most), verdict(most + 1)) == ("pass", "fail")
    assert verdict(most + 1, P_fuse="100 kN") != "fail"


@pytest.mark.parametrize("codes", [MIDDLE, NEW])
@pytest.mark.parametrize(
    ("amplified", "area"), [("1500 kN", 4878), ("2200 kN", 6456), (None, 6456)]
)
def test_rt_counts_only_against_the_expected_strength(codes, amplified, area):
    result = brace(codes, system="SRBKB", P_amplified=amplified)
    assert result["Ae_required"] == pytest.approx(area, rel=1e-3)


@pytest.mark.parametrize(
    ("codes", "part", "side_welds", "U"),
    [
        (NEW, "flanges", False, 0.9135),
        (NEW, "web", False, 0.8081),
        (NEW, "flanges", True, 0.75 * 0.9135),
        (MIDDLE, "flanges", True, 0.9135),
    ],
)
def test_an_i_lags_by_how_it_is_held(codes, part, side_welds, U):
    """Model-computed, from x = 17.3 mm for the flanges and 38.4 mm for the web."""
    held = {"connection_length": "200 mm", "connected_by": part, "side_welds_only": side_welds}
    assert brace(codes, U=None, **held)["Ae"] == pytest.approx(9000 * U, rel=1e-3)


def test_an_i_is_not_taken_to_be_held_by_its_flanges():
    result = brace(U=None, connection_length="200 mm", An="7400 mm2")
    assert result.verdict == "incomplete"
    assert "connected_by" in result.needs[0].en


def test_a_protected_brace_needs_its_gravity_force():
    assert brace(P_fuse="500 kN").verdict == "incomplete"
    assert brace(P_fuse="500 kN", P_gravity="0 kN").verdict == "pass"


def test_a_protected_connection_carries_loads_above_its_fuse():
    result = brace(P_fuse="400 kN", P_gravity="0 kN")
    assert (result["T_connection"], result["C_connection"]) == pytest.approx((445937, 445937))


def test_without_codes_or_with_a_king_cross_nothing_passes():
    assert brace([]).verdict == "incomplete"
    king_cross = {"shape": "KC", "d": "400 mm", "bf": "200 mm", "tw": "8 mm", "tf": "13 mm"}
    assert brace(section=king_cross).verdict == "out_of_scope"


@pytest.mark.parametrize(("layout", "count"), [("diagonal", 1), ("X", 2), ("V", 2), ("K", 2)])
def test_the_figure_draws_each_brace(layout, count):
    result = brace(configuration=layout, bay="7 m", storey_height="3 m")
    (figure,) = result.trace()["checks"][0]["figures"]
    braces = [mark for mark in figure["marks"] if mark["style"] == "accent"]
    assert len(braces) == count
    assert braces[0]["value"] == result["T_expected"]


STRUT = {
    "section": "PIPE 165.2x7.1",
    "steel": {"name": "BJ 41", "Ry": 1.5, "Rt": 1.2},
    "bay": "6 m",
    "storey_height": "4 m",
}


@pytest.mark.parametrize(
    ("layout", "length", "own", "K", "C"),  # C is model-computed
    [
        ("inverted-V", 5, 4.2, 1, 966),
        ("inverted-V", 5, 4.2, 1.2, 966),
        ("X", 3.6, 3.2, 1, 1164),
        ("X", 7.2, 6.4, 1, 1164),
        ("X", 7.2, 6.4, 0.5, 1164),
        ("diagonal", 7.2, 6.4, 1, 535.3),
    ],
)
def test_a_cautious_buckling_length_does_not_relieve_the_frame(layout, length, own, K, C):
    result = brace(
        NEW, **STRUT, configuration=layout, length=(length, "m"), end_to_end=(own, "m"), K=K
    )
    assert result.get("C_expected", "kN") == pytest.approx(C, rel=1e-3)


X_ON_A_GUSSET = """
format = 1
codes = ["SNI 1729:2020", "SNI 7860:2020"]
defaults = { steel = { name = "BJ 41", Ry = 1.5, Rt = 1.2 } }

[[check]]
id = "gusset"
type = "cbf.gusset"
brace = { C_connection = "@B1.C_connection" }
t = "14 mm"
welds = { fillet = "8 mm E70", length = "300 mm", count = 4, spread = "150 mm" }
width = "500 mm"
buckling_length = "400 mm"

[[check]]
id = "B1"
type = "cbf.brace"
system = "SRBKK"
configuration = "X"
section = "PIPE 165.2x7.1"
length = "7.2 m"
end_to_end = "6.4 m"
"""


@pytest.mark.parametrize(
    ("bay", "verdict"),
    [
        ("", "incomplete"),
        ('bay = "6 m"', "incomplete"),
        ('storey_height = "4 m"', "incomplete"),
        ('bay = "6 m"\nstorey_height = "4 m"', "fail"),
    ],
)
def test_an_x_lends_its_compression_only_once_its_bay_is_known(tmp_path, bay, verdict):
    (path := tmp_path / "x.toml").write_text(X_ON_A_GUSSET + bay)
    assert kaidah.Project(path).run()["gusset"].limits["buckling"].verdict == verdict


@pytest.mark.parametrize(
    ("system", "layout", "loads", "verdict"),
    [
        ("SRBKK", "inverted-V", [-700], "out_of_scope"),  # phi_Pn = 486 kN
        ("SRBKB", "inverted-V", [-700, 50], "out_of_scope"),
        ("SRBKK", "diagonal", [-700], "out_of_scope"),
        ("SRBKK", "inverted-V", [-480], "pass"),
        ("SRBKK", "inverted-V", [-700, 400], "pass"),
        ("SRBKK", "V", [-700], "pass"),
        ("SRBKB", "X", [-700], "pass"),
    ],
)
def test_a_pull_that_would_buckle_the_brace_needs_the_other_sway(system, layout, loads, verdict):
    result = kaidah.run(
        "cbf.brace",
        codes=NEW,
        system=system,
        configuration=layout,
        section="PIPE 165.2x7.1",
        steel={"name": "BJ 41", "Ry": 1.5, "Rt": 1.2},
        length="5 m",
        An="4400 mm2",
        U=1,
        tension_share=0.5,
        loads=[{"name": str(Pu), "Pu": f"{Pu} kN"} for Pu in loads],
    )
    assert result.verdict == verdict


@pytest.mark.parametrize(
    ("ratios", "verdict"),
    [({"Rt": 1.2}, "pass"), ({"Rt": 1.3}, "incomplete"), ({"Rt": 1.3, "tested": True}, "pass")],
)
def test_an_Rt_above_the_listed_one_needs_tests(ratios, verdict):
    frame = {"system": "SRBKB", "configuration": "diagonal", "bay": "3 m", "storey_height": "4 m"}
    own = {"section": "WF 200x200x8x12", "length": "5 m", "end_to_end": "4.2 m", "Pu": "600 kN"}
    own |= {"steel": {"name": "A36", **ratios}, "An": "6800 mm2", "U": 1}
    codes = ["SNI 1729:2020", "SNI 7860:2020"]
    assert kaidah.run("cbf.brace", codes=codes, **frame, **own).verdict == verdict
