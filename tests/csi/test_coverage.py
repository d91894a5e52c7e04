"""The combinations for strength that the code asks for, and a model lacks."""

import pytest
from concrete_frame import Frame

from kaidah_csi.model.coverage import Coverage, Quake
from kaidah_csi.model.loading import Loading
from kaidah_csi.model.structure import Model

GRAVITY = ["1.4 G", "1.2 G 1.6 Q"]
TYPES = "G|Dead", "Q|Live", "R|Roof Live", "W|Wind", "S|Super Dead", "U|Wind", "V|Wind"
TYPES += tuple(f"{name}|Seismic" for name in ("X", "Y", "N", "Z"))


def quakes(*ways, heavy="1.34 G 1 Q", light="0.76 G"):
    return [f"{rest} {way}" for rest in (heavy, light) for way in ways]


PLAIN = quakes("1.3 X", "-1.3 X", "1.3 Y", "-1.3 Y")
CROSSED = quakes(*(f"{a}1 {x} {b}0.3 {y}" for x, y in ("XY", "YX") for a in "+-" for b in "+-"))


def gaps(folder, names, *quake, unchosen=()):
    rows = []
    for name in (*names, *unchosen):
        words = name.split()
        rows += [f"{name}|Linear Add|{x}|{k}" for k, x in zip(words[::2], words[1::2], strict=True)]
    pushes = "X|9|0", "Y|0|9", "N|-9|0", "SX|9|2", "SY|2|9", "U|9|0", "V|-9|0"
    tables = {
        "Load Combination Definitions": ("Name|Type|Load Name|SF", rows),
        "Load Pattern Definitions": ("Name|Type", TYPES),
        "Load Case Definitions": ("Name|Type", ["SX|Response Spectrum", "SY|Response Spectrum"]),
        "Base Reactions": ("Output Case|FX:kN|FY:kN", pushes),
    }
    frame = Frame.__new__(Frame)
    frame.folder, frame.tables = folder, tables
    model = Model.of([(frame.save(), "model.csv")], "")
    return [
        gap.name for gap in Coverage(model, Loading(model), names).gaps(Quake(*quake), live=True)
    ]


@pytest.mark.parametrize(
    ("names", "lacking"),
    [
        (GRAVITY + PLAIN, []),
        (GRAVITY + CROSSED + ["1.2 G 1 Q 3 X"], []),
        (GRAVITY + quakes("1 SX 0.3 SY", "0.3 SX 1 SY", heavy="1.2 G 0.5 Q", light="0.9 G"), []),
        (GRAVITY + quakes("1 X", "1 N", "1 Y", "-1 Y"), []),
        (["1.4 G 1.7 Q"], []),
        (GRAVITY[1:] + PLAIN, ["1.4D"]),
        (GRAVITY[:1] + PLAIN, ["1.2D + 1.6L"]),
        (GRAVITY + PLAIN[:-1], ["0.9D - Ey"]),
        (GRAVITY + PLAIN[1:] + ["1.2 G 1.3 X", "1.2 G 1 Q 0.4 X"], ["1.2D + L + Ex"]),
        (GRAVITY + PLAIN[:-1] + ["0.9 G 1 Q -1.3 Y"], ["0.9D - Ey"]),
        (GRAVITY + CROSSED[:1] + CROSSED[2:], ["1.2D + L + Ex - 0.3Ey"]),
        (GRAVITY + PLAIN[1:] + ["1.2 G 0.3 Q 1.3 X"], ["1.2D + L + Ex"]),
        (["1.4 G 1.4 S", "1.2 G 1 S 1.6 Q"], ["1.2D + 1.6L"]),
        (GRAVITY + quakes("1 U", "1 V"), []),
        (GRAVITY + quakes("1 U", "-1 U")[:-1], ["0.9D - Wx"]),
        ([*GRAVITY, "1.2 G 1 Q 1 X 0.3 Z"], ["0.9D + E"]),
        (
            ["1.4 G", "1.2 G 1.6 Q 0.5 R", "1.2 G 1 Q 1 W", "0.9 G 0.5 W"],
            ["1.2D + 1.6Lr", "0.9D + W"],
        ),
    ],
)
def test_only_a_combination_that_nothing_covers_is_missing(folder, names, lacking):
    assert gaps(folder, names) == lacking


def test_a_pattern_that_no_chosen_combination_holds_is_missing(folder):
    assert gaps(folder, GRAVITY, unchosen=["1 G 1 S"]) == ["... + S"]


@pytest.mark.parametrize(
    ("names", "rho", "SDS", "lacking"),
    [
        (PLAIN, 1.3, 0.9, []),
        (CROSSED, 1, 0.7, []),
        (CROSSED, 1.3, 0.7, ["1.34D + L + 1.3E", "0.76D + 1.3E"]),
        ([*PLAIN[:-1], "0.9 G -1.3 Y"], 1.3, 0.7, ["0.76D + 1.3E"]),
        (quakes("1 SX", "1 SY", heavy="1.2 G 1 Q"), 1, 0.7, ["1.34D + L + 1E"]),
        (quakes("1 SX", "1 SY", heavy="1.2 G 1 Q", light="0.9 G"), 1, 0.3, []),
    ],
)
def test_the_factors_hold_the_projects_rho_and_SDS(folder, names, rho, SDS, lacking):
    assert gaps(folder, GRAVITY + names, rho, SDS) == lacking


def test_a_missing_one_bars_a_pass_until_the_load_cases_are_combined(folder, said):
    frame = Frame(folder).load("enough_combinations=no", "strength=U*")
    beam = frame.run("beams-G-300x500")["L1-B1"]
    assert beam.verdict == "incomplete"
    assert "1.2D + 1.6L, " in said(beam) and "--set strength=code" in said(beam)
    frame.load("enough_combinations=no", "strength=code", "SDS=0.5", "rho=1.3")
    beam = frame.run("beams-G-300x500")["L1-B1"]
    assert beam.verdict == "pass"
    assert beam.rows("Vu").max() == pytest.approx(1.3 * 40e3 + 20e3 + 1.3 * 15e3)
