"""Strip footings, settlement, basement floors and flotation. The values are model-computed."""

import numpy as np
import pytest

import kaidah
from kaidah import InputError
from kaidah_foundations.examples import EXAMPLES

STRIP, FLOOR = "under masonry", "an edge panel"
AFLOAT, PAD = "a podium on piles", "sand over stiff clay"
SAND = {"depth": "12 m", "soil": "sand", "unit_weight": "19 kN/m3", "Es": "30 MPa"}


def run(name, **changes):
    example = next(each for each in EXAMPLES if each.name == name)
    given = {key: x for key, x in {**example.inputs, **changes}.items() if x is not None}
    return kaidah.run(example.type, codes=example.codes, **given)


@pytest.mark.parametrize(
    ("name", "changes", "verdict"),
    [
        (STRIP, {"centred": None}, "incomplete"),
        (STRIP, {"centred": False}, "out_of_scope"),
        (FLOOR, {"even_spans": None}, "incomplete"),
        (FLOOR, {"even_spans": False}, "out_of_scope"),
        (FLOOR, {"even_spans": None, "support": "simple", "span": "4 m"}, "pass"),
        (STRIP, {"Pu": "-1 kN/m"}, "out_of_scope"),
        (STRIP, {"Mu": "82 kNm/m", "q_allowable": "400 kPa"}, "out_of_scope"),
        (STRIP, {"service": [{"P": "100 kN/m", "M": "-40 kNm/m"}]}, "out_of_scope"),
        (STRIP, {"service": [{"P": "220 kN/m"}]}, "out_of_scope"),
        (STRIP, {"service": [{"P": "20 kN/m"}], "q_allowable": "100 kPa"}, "out_of_scope"),
        (STRIP, {"service": [{"P": "150 kN/m"}], "Vu": "70 kN/m"}, "out_of_scope"),
        (STRIP, {"service": None}, "incomplete"),
        (STRIP, {"wall_material": None}, "pass"),
        (FLOOR, {"system": "flat"}, "out_of_scope"),
        (FLOOR, {"system": "raft"}, "out_of_scope"),
        (FLOOR, {"water_height": None}, "incomplete"),
        (FLOOR, {"water_height": "5 m"}, "fail"),
        (FLOOR, {"water_height": "0 m", "live": "30 kPa"}, "fail"),
        (AFLOAT, {"bay": None}, "incomplete"),
        (AFLOAT, {"Ta": None}, "incomplete"),
        (AFLOAT, {"bay": {"area": "64 m2", "weight": "1500 kN"}}, "fail"),
        (AFLOAT, {"water_height": "5.4 m", "Ta": "900 kN", "safety_factor": 1}, "fail"),
        (AFLOAT, {"water_height": "5.2 m", "Ta": "900 kN", "safety_factor": 1}, "pass"),
        (PAD, {"layers": [SAND]}, "pass"),
        (PAD, {"layers": [SAND | {"depth": "5 m"}]}, "out_of_scope"),
        (PAD, {"layers": [SAND], "surcharge": "20 kPa"}, "out_of_scope"),
        (PAD, {"layers": [SAND | {"soil": "clay"}]}, "incomplete"),
        (PAD, {"layers": [SAND | {"soil": None}]}, "incomplete"),
        (PAD, {"layers": [SAND | {"soil": "sandy silt", "Cc": 0.2, "e0": 1}]}, "fail"),
        (PAD, {"layers": [SAND | {"soil": "peat", "Cc": 0.001, "e0": 5}]}, "out_of_scope"),
        (PAD, {"layers": [{"depth": "1 m", "unit_weight": "17 kN/m3"}, SAND]}, "pass"),
        (PAD, {"neighbour": {"settlement": "0 mm", "distance": "6 m"}}, "fail"),
        (PAD, {"neighbour": {"settlement": "46 mm", "distance": "6 m"}}, "fail"),
    ],
)
def test_verdicts(name, changes, verdict):
    assert run(name, **changes).verdict == verdict


@pytest.mark.parametrize("sign", [1, -1])
def test_a_strip_that_lifts_takes_a_triangle_of_pressure(sign):
    found = run(STRIP, Mu=(sign * 73.5, "kNm/m"), Vu=None)
    assert found.get("q_edge", "kPa") == pytest.approx(2 * 210 / (3 * (0.8 - 0.35)))


def test_either_span_of_a_floor_may_be_the_shorter():
    assert run(FLOOR)["Mu_top"] == run(FLOOR, span="5 m", cross_span="6 m")["Mu_top"]


@pytest.mark.parametrize(("B", "L", "factor"), [(2, 2, 1.122), (2, 4, 1.532), (4, 2, 1.532)])
def test_the_slices_of_one_deep_layer_add_up_to_the_elastic_half_space(B, L, factor):
    """Schleicher's factors for a flexible centre, on soil that does not spread sideways."""
    deep = [SAND | {"depth": "60 m"}]
    found = run(PAD, B=(B, "m"), L=(L, "m"), P=(100 * B * L, "kN"), layers=deep)
    assert found["immediate"] == pytest.approx(factor * 0.1 * 2000 / 30, rel=0.04)


def test_a_log_that_ends_above_the_pad_is_refused():
    with pytest.raises(InputError, match="ends above"):
        run(PAD, depth="12 m")


@pytest.mark.parametrize(("name", "output"), [(AFLOAT, "u"), (PAD, "Delta_sigma")])
def test_a_plot_holds_pressures_in_the_results_own_unit(name, output):
    result = run(name)
    (figure,) = (each for each in result.trace()["checks"][0]["figures"] if "x" in each)
    plotted = max(x for x, _ in figure["marks"][0]["points"])
    assert plotted == pytest.approx(np.max(result[output]))


_STIFF = {"depth": "14 m", "soil": "clay", "unit_weight": "17 kN/m3", "Es": "15 MPa"}
_STIFF |= {"e0": 1, "Cc": 0.3, "Cr": 0.04, "OCR": 2}
_CRUST = SAND | {"depth": "3 m", "unit_weight": "18 kN/m3", "Es": "20 MPa"}
_SQUARE = {"B": "2.5 m", "L": "2.5 m", "depth": "1.2 m", "P": "700 kN", "water_table": "1.5 m"}
_SQUARE |= {"layers": [_CRUST, _STIFF], "neighbour": None}


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        # As an integral, it settles 35.2 mm. Five slices give 32.6 mm.
        ({"allowable_settlement": "34 mm"}, "out_of_scope"),
        ({"allowable_settlement": "36 mm"}, "pass"),
        ({"neighbour": {"settlement": "33 mm", "distance": "2.7 m"}}, "out_of_scope"),
        ({"neighbour": {"settlement": "33 mm", "distance": "7 m"}}, "pass"),
        # 2.5 times 37.9 kPa on the clay, over an Nc of 6.84, is 13.8 kPa.
        ({"layers": [_CRUST, _STIFF | {"su": "13.5 kPa"}]}, "out_of_scope"),
        ({"layers": [_CRUST, _STIFF | {"su": "14 kPa"}]}, "pass"),
    ],
)
def test_what_the_slices_of_one_pad_leave_out(changes, verdict):
    assert run(PAD, **_SQUARE | {"allowable_settlement": "40 mm"} | changes).verdict == verdict
