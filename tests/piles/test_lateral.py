"""A pile under a lateral load. The values are model-computed, or from the package openpile."""

import pytest

import kaidah
from kaidah import InputError
from kaidah_piles import kaidah_figures, springs
from kaidah_piles.examples import CODES, GROUP
from kaidah_piles.examples.ground import HELD, HETENYI, MATLOCK, PY, PY_SAND, SAND, SOFT, SPUN

STUB = PY | {"length": "4 m", "layers": [SOFT | {"su": "80 kPa", "eps50": 0.005}], "H": "140 kN"}


def run(base, without="", **changes):
    inputs = {name: value for name, value in base.items() if name not in without.split()}
    return kaidah.run("pile.lateral", codes=CODES, **inputs | changes)


def failing(result):
    return [name for name, each in result.limits.items() if each.verdict == "fail"]


def needs(result):
    return " ".join(need.en for need in result.needs)


def test_sand_agrees_with_openpile():
    result = run(PY_SAND, P_max="0 kN")
    assert result["deflection"] == pytest.approx(17.614, rel=0.02)
    assert result.get("M_max", "kNm") == pytest.approx(297.18, rel=0.02)


def test_soft_clay_agrees_with_openpile():
    pile = {"diameter": "500 mm", "length": "18 m", "EI": "90000 kN.m2", "P_max": "0 kN"}
    result = run(PY | pile, layers=[SOFT], H="110 kN", Ma="300 kNm")
    assert result["deflection"] == pytest.approx(58.89, rel=0.02)
    assert result.get("M_max", "kNm") == pytest.approx(231.03, rel=0.02)
    assert failing(result) == ["deflection"]


@pytest.mark.parametrize("head", ["free", "fixed"])
@pytest.mark.parametrize("P", ["0 kN", "7000 kN"])
def test_the_closed_form_is_safe_beside_springs_that_do_not_yield(head, P):
    sand = SAND | {"nh": "5000 kN/m3", "friction_angle": "50 deg", "unit_weight": "900 kN/m3"}
    yielding = run(PY, layers=[sand], head=head, P_max=P, H="60 kN")
    closed = run(MATLOCK, head=head, P_max=P)
    for name in ("deflection", "M_max"):
        assert 0.98 < closed[name] / yielding[name] < (1.02 if P == "0 kN" else 1.5)


@pytest.mark.parametrize("base", [PY_SAND, STUB, SPUN, HETENYI | {"M": "0 kNm"}, MATLOCK])
@pytest.mark.parametrize("head", ["free", "fixed"])
def test_a_pile_holds_its_own_allowable_load(base, head):
    idle = run(base, "H M", head=head, Ma="150 kNm")
    loaded = run(base, head=head, Ma="150 kNm", H=(0.999 * idle["Ha"], "N"))
    assert (idle.verdict, loaded.verdict) == ("computed", "pass")
    assert loaded.ratio > 0.7


def test_the_trace_holds_the_proof():
    result = run(PY_SAND, head="fixed")
    assert abs(result["residual_H_fixed"]) < 1e-3
    assert result["residual_turn_fixed"] < 1e-10 > abs(result["residual_head_fixed"])
    assert sum(result["F_springs_fixed"]) == pytest.approx(180e3)


@pytest.mark.parametrize("node", [0, 7, 20])
def test_a_wrong_answer_of_the_solver_is_not_taken(node, monkeypatch):
    iterate = springs._iterate

    def slipped(*arguments):
        y = iterate(*arguments)
        y[:, node] += 0.01
        return y

    monkeypatch.setattr(springs, "_iterate", slipped)
    assert "no equilibrium" in needs(run(PY_SAND))


def test_a_short_pile_turns_in_its_soil():
    assert failing(run(STUB)) == ["turning"]
    assert run(STUB, H="125 kN").verdict == "pass"
    assert failing(run(STUB, H="900 kN")) == ["turning"]  # no equilibrium exists


@pytest.mark.parametrize(("base", "short", "long"), [(HETENYI, 10.7, 10.9), (MATLOCK, 9.9, 10.1)])
def test_the_closed_forms_bar_a_short_pile(base, short, long):
    assert [run(base, length=(L, "m")).verdict for L in (short, long)] == ["out_of_scope", "pass"]


def test_a_reversed_load_is_no_lighter():
    both = run(HETENYI)["M_max"]
    assert run(HETENYI, H="-120 kN", M="-60 kNm")["M_max"] == both
    assert run(HETENYI, M="-60 kNm")["M_max"] < both


def test_a_fixed_head_does_not_swallow_its_moment():
    assert run(HETENYI, head="fixed").verdict == "out_of_scope"
    assert run(HETENYI, head="fixed", M="20 kNm").verdict == "pass"


def test_without_its_axial_load_a_pile_cannot_pass():
    assert "`P_max`" in needs(run(PY_SAND, "P_max"))
    assert run(PY_SAND, "P_max H").verdict == "incomplete"


def test_ground_that_may_spread_is_barred():
    assert run(SPUN, level_ground=False).verdict == "out_of_scope"
    assert "`level_ground`" in needs(run(SPUN, "level_ground"))
    assert run(SPUN, "level_ground", FS=[2, 2]).verdict == "pass"


def test_tension_lowers_the_bending_strength():
    assert failing(run(SPUN, P_min="-1300 kN")) == ["bending"]
    assert run(SPUN, "H", P_min="-1800 kN").verdict == "out_of_scope"


def test_liquefaction_takes_the_support_away():
    assert run(SPUN, FS=[1.11, 2], H="60 kN").verdict == "pass"
    assert failing(run(SPUN, FS=[1.09, 2], H="60 kN"))[0] == "deflection"
    assert run(SPUN, FS=[2, 1]).verdict != "pass"
    assert run(MATLOCK, FS=[2, 1]).verdict == "out_of_scope"
    with pytest.raises(InputError, match="same log"):
        run(SPUN, FS=[2])


@pytest.mark.parametrize("soil", [{"soil": "peat"}, {"predrilled": True}])
def test_a_pile_buckles_where_nothing_holds_it(soil):
    layers = [{"thickness": "8 m", "unit_weight": "11 kN/m3"} | soil, SAND]
    assert failing(run(SPUN, "FS", layers=layers, H="0.1 kN")) == ["buckling"]


def test_a_pile_past_its_buckling_load_has_no_deflection():
    result = run(PY, layers=[SOFT], EI="3000 kN.m2", P_max="5000 kN", H="1 kN")
    assert result.verdict == "incomplete"
    assert result.get("deflection") is None


def test_the_log_is_asked_only_for_what_the_pile_meets():
    assert run(PY_SAND, layers=[SAND, {"thickness": "5 m"}]).verdict == "pass"
    assert "`soil`" in needs(run(SPUN, layers=[SAND | {"thickness": "3 m", "soil": None}, SOFT]))
    assert "reach" in needs(run(PY_SAND, length="21 m"))
    assert "layers[1].nh" in needs(run(PY_SAND, layers=[SAND | {"nh": None}]))
    rock = {"thickness": "5 m", "soil": "rock", "unit_weight": "23 kN/m3"}
    assert run(PY_SAND, layers=[SAND, rock], length="21 m").verdict == "out_of_scope"


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"P_min": "400 kN"}, "out_of_scope"),
        ({"P_max": "600 kN"}, "out_of_scope"),
        ({"p_multiplier": 1}, "out_of_scope"),
        ({"D": "500 mm"}, "out_of_scope"),
        ({"Ha": "19 kN"}, "fail"),
    ],
)
def test_a_group_takes_only_a_load_that_was_worked_out_for_it(changes, verdict):
    inputs = GROUP | {"soil": "sand", "Hx": "120 kN", "lateral": HELD | changes}
    assert kaidah.run("pile.group", codes=CODES, **inputs).verdict == verdict


_STRONG, _FIXED = {"deflection_limit": "25 mm"}, {"head": "fixed"}
_LINE = {"rows": 1, "columns": 2, "P": "900 kN", "Mx": "0 kNm", "My": "0 kNm", "Hx": "60 kN"}
_LONE = _LINE | {"columns": 1, "P": "500 kN", "Hx": "20 kN"}
_SPUN = {"diameter": None, "pile": "SPUN 400 A2", "Hx": "220 kN"}


@pytest.mark.parametrize(
    ("held", "group", "verdict"),
    [
        ({"length": "20 m"}, {"length": "20 m"}, "pass"),
        ({"length": "20 m"}, {"length": "3 m"}, "out_of_scope"),
        ({"M_allowed": "55 kNm"}, _SPUN, "pass"),
        ({"M_allowed": "150 kNm"}, _SPUN, "out_of_scope"),
        (_STRONG, {}, "out_of_scope"),
        (_STRONG, {"Hx": "110 kN"}, "pass"),
        (_STRONG, {"seismic": 1}, "pass"),
        (_FIXED, {}, "pass"),
        (_FIXED, _LINE, "pass"),
        (_FIXED, _LINE | {"Hy": "-20 kN"}, "out_of_scope"),
        (_FIXED, _LONE, "out_of_scope"),
        (_FIXED, _LONE | {"tie_beams": True}, "pass"),
        ({"head": "free", "Ma_head": "90 kNm"}, _LONE | {"My": "40 kNm", "Ma": "99 kNm"}, "pass"),
        ({"head": "free", "Ma_head": "70 kNm"}, _LONE | {"My": "40 kNm", "Ma": "99 kNm"}, "fail"),
    ],
)
def test_a_group_must_use_the_load_as_it_was_worked_out(held, group, verdict):
    inputs = GROUP | {"soil": "sand", "Hx": "120 kN", "lateral": HELD | held} | group
    inputs = {name: value for name, value in inputs.items() if value is not None}
    assert kaidah.run("pile.group", codes=CODES, **inputs).verdict == verdict


@pytest.mark.parametrize("base", [HETENYI, MATLOCK, SPUN | {"pile": "SPUN 500 C"}])
def test_the_moment_allowed_on_the_head_does_not_move_it_too_far(base):
    strong = base | {"Ma": "2000 kNm"}
    allowed = run(strong, "H M")["Ma_head"]
    assert 0.6 < run(strong, H="0 kN", M=(allowed, "Nmm")).ratio <= 1.01


@pytest.mark.parametrize("base", [HETENYI, MATLOCK | {"head": "fixed"}, SPUN | {"head": "fixed"}])
def test_the_plots_reach_the_values(base):
    result = run(base)
    bent, moments = (
        max(abs(y) for _, y in each.marks[0].points) for each in kaidah_figures(result)
    )
    assert bent == pytest.approx(result["deflection_free"], rel=0.02)
    assert moments == pytest.approx(result["M_max"], rel=0.02)


def test_a_crust_on_liquefied_sand_supports_the_pile_only_if_it_stays():
    layers = [SAND | {"thickness": f"{t} m"} for t in (3, 2, 20)]
    site = {"layers": layers, "FS": [2, 0.6, 2], "FS_depth": ["1.5 m", "4 m", "15 m"], "H": "40 kN"}
    assert run(SPUN | site, crust_holds=True).verdict == "pass"
    assert run(SPUN | site, crust_holds=False).verdict == "fail"
    assert "`crust_holds`" in needs(run(SPUN | site, "crust_holds"))
    assert run(SPUN, "crust_holds").verdict == "pass"
    assert run(SPUN, FS_depth=["1 m", "15 m"]).verdict == "out_of_scope"
