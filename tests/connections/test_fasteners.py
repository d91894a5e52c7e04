"""Bolts and welds, against published values and sums over single bolts."""

from itertools import product
from math import hypot, pi

import numpy as np
import pytest
from pytest import approx

import kaidah
from kaidah import InputError

OLD, MIDDLE, NEW = ["SNI 1729:2002"], ["SNI 1729:2015"], ["SNI 1729:2020"]
GROUP = {
    "bolt": "M20 A325",
    "rows": 3,
    "pitch": "70 mm",
    "gauge": "80 mm",
    "end": "40 mm",
    "edge": "45 mm",
    "t1": "10 mm",
    "t2": "12 mm",
    "steel": "BJ 37",
    "Vuy": "90 kN",
}
LINES = {
    "weld": "6 mm E70",
    "pattern": "two lines",
    "length": "200 mm",
    "width": "100 mm",
    "joint": "lap",
    "t1": "10 mm",
    "t2": "12 mm",
    "steel": "BJ 37",
    "Vuy": "100 kN",
}
FILLET = 0.75 * 0.6 * 482.633 * 6 / 2**0.5


def bolts(codes=NEW, **changes):
    return kaidah.run("steel.bolts", codes=codes, **GROUP | changes)


def weld(codes=NEW, **changes):
    return kaidah.run("steel.weld", codes=codes, **LINES | changes)


@pytest.mark.parametrize(
    ("bolt", "codes", "stress"),
    [
        ("M20 A325", NEW, 372),
        ("m20 A325M", NEW, 372),
        ("M20 A325-X", NEW, 469),
        ("M20 A325X", MIDDLE, 457),
        ("M20-A490-N", NEW, 469),
        ("M20 A307", NEW, 186),
        ("M 20 8.8", NEW, 0.45 * 800),
        ("M20 10,9 X", NEW, 0.563 * 1040),
        ("M20 F10T", OLD, 400),
        ("M20 A325-X", OLD, 415),
    ],
)
def test_shear_strength_by_grade_and_edition(bolt, codes, stress):
    assert bolts(codes, bolt=bolt)["phi_Rnv"] == approx(0.75 * stress * pi * 100)


def test_a_long_joint_weakens_its_bolts():
    assert bolts(rows=15)["phi_Rnv"] == approx(0.833 * bolts(rows=14)["phi_Rnv"])


@pytest.mark.parametrize(("rows", "columns"), [(2, 2), (3, 2), (2, 5), (7, 3)])
@pytest.mark.parametrize("sign", [1, -1])
def test_the_worst_bolt_is_the_worst_of_them_all(rows, columns, sign):
    at = [
        ((i - (columns - 1) / 2) * 80, (j - (rows - 1) / 2) * 70)
        for i, j in product(range(columns), range(rows))
    ]
    n, Ix, Iy = len(at), sum(y * y for _, y in at), sum(x * x for x, _ in at)
    M = sign * 7e6
    found = bolts(
        rows=rows,
        columns=columns,
        Vux="-20 kN",
        Muz=(M, "Nmm"),
        Mux=(M, "Nmm"),
        Muy="2 kNm",
        Pu="-30 kN",
    )
    shears = (hypot(-20e3 / n - M * y / (Ix + Iy), 90e3 / n + M * x / (Ix + Iy)) for x, y in at)
    assert found["V_bolt"] == approx(max(shears))
    assert found["T_bolt"] == approx(max(30e3 / n + M * y / Ix + 2e6 * x / Iy for x, y in at))


def test_tear_out_is_shared_only_along_the_line():
    end, inner = 0.9 * 19 * 370, 0.75 * 372 * pi * 100
    assert bolts(end="30 mm")["phi_Rn_tearout"] == approx((10 * end + 12 * end + inner) / 3)
    assert bolts(end="30 mm", Muz="1 kNm")["phi_Rn_tearout"] == approx(10 * end)


def test_published_bearing_at_an_inner_hole():
    """AISC Design Guide 29, example 5.1: with 2.06 in clear, bearing governs at 102 kip."""
    bolt = {"size": {"d": "0.875 in"}, "grade": "A325", "dh": "0.9375 in"}
    found = bolts(
        bolt=bolt, pitch="3 in", t1="1 in", t2="1 in", steel={"Fy": "50 ksi", "Fu": "65 ksi"}
    )
    least = min(found.get(name, "kip") for name in ("phi_Rn_bearing", "phi_Rn_tearout_inner1"))
    assert least == approx(102, rel=0.01)


def test_tension_needs_a_word_on_prying_and_compression_does_not():
    assert bolts(Pu="-60 kN").verdict == "incomplete"
    assert bolts(Pu="-60 kN", prying=1).verdict == "pass"
    assert bolts(Pu="-600 kN").verdict == "fail"
    assert bolts(Pu="600 kN").verdict == "pass"


def test_2002_combines_tension_and_shear():
    fuv = 50e3 / (pi * 100)
    assert bolts(OLD, Vuy="150 kN")["phi_Rnt_v"] == approx(0.75 * (807 - 1.9 * fuv) * pi * 100)


@pytest.mark.parametrize(
    "changes",
    [
        {"Muy": "1 kNm", "prying": 1},
        {"rows": 1, "Vuy": "10 kN", "ex": "50 mm"},
        {"bolt": {"size": "M20", "grade": "4.6", "slip_class": "A"}},
        {"bolt": {"size": "M20", "grade": "A325", "hole": "SSLT"}, "Vux": "10 kN"},
    ],
)
def test_what_the_bolts_cannot_do_is_out_of_scope(changes):
    assert bolts(**changes).verdict == "out_of_scope"


@pytest.mark.parametrize(
    ("run", "changes", "message"),
    [
        (bolts, {"pitch": "20 mm"}, "overlap"),
        (bolts, {"end": "10 mm"}, "breaks through"),
        (bolts, {"bolt": "A325"}, "M20 A325"),
        (bolts, {"bolt": "M21 A325"}, "no bolt catalogue"),
        (weld, {"weld": "6 E70"}, "6 mm E70"),
        (weld, {"weld": "6 mm E12"}, "class of electrode"),
    ],
)
def test_bad_input(run, changes, message):
    with pytest.raises(InputError, match=message):
        run(**changes)


@pytest.mark.parametrize(
    ("name", "Fu"), [("E70XX", 482.6), ("e7018", 482.6), ("E6013", 413.7), ("E4918", 490)]
)
def test_electrodes(name, Fu):
    assert weld(weld=f"6 mm {name}")["weld.electrode.Fu"] == approx(Fu, rel=1e-3)


def test_direction_counts_only_when_concentric_and_not_in_2002():
    across = {"Vuy": "0 kN", "Vux": "-100 kN"}
    assert weld()["phi_rn"] == approx(FILLET)
    assert weld(**across)["phi_rn"] == approx(1.5 * FILLET)
    assert weld(**across, Muz="1 kNm")["phi_rn"] == approx(FILLET)
    assert weld(OLD, **across)["phi_rn"] == approx(FILLET * 370 / 482.633)


def test_a_long_weld_counts_for_less():
    assert weld(length="1200 mm").limits["weld"].capacity == approx(0.8 * FILLET)


@pytest.mark.parametrize(
    ("pattern", "Sx", "Sy"),
    [("two lines", 200**2 / 3, 100 * 200), ("box", 100 * 200 + 200**2 / 3, 100 * 200 + 100**2 / 3)],
)
def test_welds_as_lines(pattern, Sx, Sy):
    found = weld(pattern=pattern, Vuy="0 kN", Mux="3 kNm", Muy="-2 kNm")
    assert found["f_u"] == approx(3e6 / Sx + 2e6 / Sy)


def test_both_fillets_of_a_tee_draw_on_one_plate():
    assert weld(joint="tee").limits["part"].ratio == approx(2 * weld().limits["part"].ratio)
    assert weld(joint=None).verdict == "pass"
    assert weld(joint=None, tie="no", Vuy="330 kN").verdict == "incomplete"
    assert weld(pattern="I").verdict == "incomplete"


def test_batches():
    shears = np.array([90.0, 900.0])
    group = GROUP | {"bolt": np.array(["M20 A325", "M16 8.8"]), "Vuy": (shears, "kN")}
    assert list(kaidah.run_many("steel.bolts", codes=NEW, **group).verdicts) == ["pass", "fail"]
    lines = LINES | {"Vuy": (shears, "kN")}
    assert list(kaidah.run_many("steel.weld", codes=NEW, **lines).verdicts) == ["pass", "fail"]


@pytest.mark.parametrize("codes", [OLD, NEW])
def test_a_wide_hole_does_not_pass_as_a_standard_one(codes):
    wide = {"size": "M20", "grade": "A325", "dh": "24 mm", "slip_class": "A"}
    assert bolts(codes, bolt=wide).verdict == "out_of_scope"
    oversize = wide | {"hole": "oversize"}
    assert bolts(codes, bolt=oversize, end="45 mm", flat_bar=False).verdict == "pass"


def test_a_standing_plate_yields_before_it_tears():
    found = weld(joint="tee", weld="8 mm E70", Vuy="0 kN", Pu="-500 kN")
    assert found.limits["part"].ratio == approx(500e3 / (0.9 * 240 * 200 * 10))
    sheared = weld(joint="tee", Vuy="300 kN")
    assert sheared.limits["part"].ratio == approx(300e3 / (0.6 * 240 * 200 * 10))
