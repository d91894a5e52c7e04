"""Settlement, downdrag, liquefaction and lifting. The values are model-computed."""

import pytest

import kaidah
from kaidah import InputError
from kaidah_piles import kaidah_figures
from kaidah_piles.examples import CODES, GIVEN, SONDIR, placed
from kaidah_piles.examples.ground import DRAGGED, LENS, LIFTED, LIQUEFIED, OVER_CLAY, STIFF, layer

DEEP = {"rows": 3, "columns": 3, "spacing": "1.2 m", "diameter": "400 mm", "length": "12 m"}
DEEP |= {"water_table": "1 m", "allowable_settlement": "100 mm", "P": "1500 kN"}
DEEP |= {"layers": [STIFF | {"thickness": "60 m", "OCR": 1}], "distance": "90 m"}


def run(kind, base, without="", **changes):
    inputs = {name: value for name, value in base.items() if name not in without.split()}
    return kaidah.run(f"pile.{kind}", codes=CODES, **inputs | changes)


def failing(result):
    return [name for name, each in result.limits.items() if each.verdict == "fail"]


def needs(result):
    return " ".join(need.en for need in result.needs)


def test_one_slice_cannot_hide_a_thick_clay():
    assert failing(run("settlement", DEEP)) == ["settlement"]
    coarse = run("settlement", DEEP, sublayers=1)
    assert coarse["settlement_total"] < 100
    assert coarse.verdict == "out_of_scope"


def test_close_neighbours_need_the_building():
    light = DEEP | {"P": "600 kN", "neighbour": "70 mm"}
    assert run("settlement", light).verdict == "pass"
    assert "`building`" in needs(run("settlement", light, distance="5 m"))
    building = {"width": "30 m", "length": "30 m", "weight": "21600 kN"}
    assert "settlement" in failing(run("settlement", light, building=building))


def test_the_log_must_reach_as_deep_as_the_load():
    assert "log must reach" in needs(run("settlement", OVER_CLAY, layers=OVER_CLAY["layers"][:2]))


def test_floating_piles_cannot_move_their_raft_down():
    assert "no deeper" in needs(run("settlement", DEEP, P="600 kN", bearing_depth="11 m"))


def test_piles_that_stand_on_sand_over_clay_must_say_so():
    assert "`bearing_depth`" in needs(run("settlement", LENS, "bearing_depth"))


@pytest.mark.parametrize(
    ("soil", "said"),
    [("peat", "creep"), ("clay", "layers[3].Cc"), (None, "`soil`")],
)
def test_soil_below_the_raft_is_never_taken_as_stiff(soil, said):
    layers = list(OVER_CLAY["layers"])
    layers[2] = layer(12, soil, 19, N=20)
    assert said in needs(run("settlement", OVER_CLAY, layers=layers))


def test_clay_that_is_still_consolidating_settles_more():
    slow = [
        run("settlement", DEEP, layers=[DEEP["layers"][0] | {"OCR": OCR}])["settlement"]
        for OCR in (0.8, 1, 1.2)
    ]
    assert slow == sorted(slow, reverse=True)


@pytest.mark.parametrize("neighbour", ["0 mm", "55 mm"])
def test_either_group_may_settle_more(neighbour):
    assert failing(run("settlement", OVER_CLAY, neighbour=neighbour)) == ["distortion"]


def test_a_slanting_row_is_no_wider_than_a_straight_one():
    rows = placed((-1.2, 0), (0, 0), (1.2, 0)), placed((-0.8485, -0.8485), (0, 0), (0.8485, 0.8485))
    straight, slanting = (run("settlement", LENS, piles=each)["raft_pressure"] for each in rows)
    assert slanting == pytest.approx(straight, rel=1e-3)


def test_the_drag_is_a_load_on_the_soil_and_on_the_pile():
    assert failing(run("single", DRAGGED, P="1250 kN")) == ["bearing"]
    assert failing(run("single", DRAGGED, pile={"name": "SPUN 500 A1", "Pa": "1300 kN"})) == [
        "material"
    ]


def test_a_shallow_neutral_plane_does_not_hide_soft_clay():
    assert run("single", DRAGGED, neutral_depth="1 m", P="1400 kN").verdict == "out_of_scope"
    assert "`neutral_depth`" in needs(run("single", DRAGGED, "neutral_depth"))
    assert run("single", DRAGGED, neutral_depth="21 m").verdict != "pass"


def test_a_drag_beyond_the_capacity_leaves_nothing():
    assert run("single", DRAGGED, surcharge="400 kPa").verdict == "fail"
    assert run("single", DRAGGED, "P", surcharge="400 kPa").verdict == "out_of_scope"


def test_a_sondir_takes_its_drag_from_the_layers():
    drag = {name: DRAGGED[name] for name in ("layers", "water_table")} | {"neutral_depth": "4 m"}
    whole, dragged = run("single", SONDIR), run("single", SONDIR, **drag)
    assert dragged.get("Qn", "kN") == pytest.approx(27.095)
    assert whole.get("Qs", "kN") - dragged.get("Qs", "kN") == pytest.approx(78.453, rel=1e-4)


@pytest.mark.parametrize("ground", [{"neutral_depth": "4 m"}, {"FS": [0.5]}])
def test_mean_values_do_not_say_where_the_soil_drags(ground):
    with pytest.raises(InputError, match="need a log"):
        run("single", GIVEN, diameter="500 mm", **ground)


def test_only_soil_that_liquefies_costs_friction():
    whole, firm = run("single", LIQUEFIED, "FS"), run("single", LIQUEFIED, FS=[2, 2, 1.1, 2])
    assert (firm["Qa"], firm["Qn"]) == (whole["Qa"], 0)
    assert run("single", LIQUEFIED)["Ta_soil"] < whole["Ta_soil"]
    assert run("single", LIQUEFIED, length="3 m").verdict == "out_of_scope"
    assert run("single", LIQUEFIED, length="7 m").verdict == "out_of_scope"


@pytest.mark.parametrize(
    ("sling", "verdict"),
    [("2 m", "fail"), ("3.5 m", "pass"), ("5 m", "fail"), (None, "incomplete")],
)
def test_a_sling_must_be_in_its_place(sling, verdict):
    assert run("lifting", LIFTED, sling=sling).verdict == verdict


@pytest.mark.parametrize(
    ("kind", "base"), [("settlement", LENS), ("lifting", LIFTED), ("single", LIQUEFIED)]
)
def test_each_has_a_figure(kind, base):
    assert len(kaidah_figures(run(kind, base))) == 1


@pytest.mark.parametrize(
    ("N", "below", "fill", "verdict"),
    [
        (4, "sand", "60 kPa", "out_of_scope"),
        (8, "sand", "60 kPa", "pass"),
        (4, "sand", None, "pass"),
        (4, "clay", "60 kPa", "pass"),
    ],
)
def test_soft_clay_under_a_fill_may_drag_below_the_neutral_plane(N, below, fill, verdict):
    tip, P = (30, "1400 kN") if below == "sand" else (7, "200 kN")
    log = [layer(12, "clay", 16, N=N, beta=0.25), layer(18, below, 20, N=tip)]
    found = run("single", DRAGGED, layers=log, surcharge=fill, neutral_depth="3 m", P=P)
    assert found.verdict == verdict


def test_factors_of_safety_must_be_those_of_the_piles_own_log():
    assert run("single", LIQUEFIED).verdict == "computed"
    assert run("single", LIQUEFIED, "FS_depth").verdict == "incomplete"
    assert run("single", LIQUEFIED, "FS_depth", FS=[2] * 4).verdict == "computed"
    for depths in ([0.5, 2.5, 7, 17], [6, 16]):
        other = [(z, "m") for z in depths]
        assert run("single", LIQUEFIED, FS_depth=other).verdict == "out_of_scope"
