"""Slabs and stairs under the forces of an analysis."""

import pytest

import kaidah

MIX = {"fc": "25 MPa", "fy": "420 MPa", "cover": "20 mm", "exposure": "indoors"}
X = {"span": "3 m", "position": "end", "bottom": "D10-200", "top": "D10-200"}
SLAB = MIX | {"supports": "one_way", "h": "130 mm", "x": X, "y": {"bottom": "D10-250"}}
SPAN, SUPPORT = {"Mux": "6 kNm/m"}, {"Mux": "-9 kNm/m", "Vux": "20 kN/m"}
STAIR = MIX | {"h": "200 mm", "width": "1.2 m", "span": "3.8 m", "position": "simple"}
STAIR |= {"bottom": "D13-200", "distribution": "D10-200"}
PROJECT = """format = 1
codes = ["SNI 2847:2019", "SNI 1727:2020"]
[[check]]
id = "strength"
type = "loads.combinations"
[[check]]
id = "slabs"
type = "rc.analysed_slab"
fc = "25 MPa"
fy = "420 MPa"
cover = "20 mm"
exposure = "indoors"
supports = "one_way"
table = "slabs.csv"
loads = { combinations = "@strength", cases = "forces.csv" }
"""


def slab(*rows, **more):
    return kaidah.run("rc.analysed_slab", codes=["SNI 2847:2019"], loads=list(rows), **SLAB | more)


def stair(*rows, **more):
    return kaidah.run(
        "rc.analysed_stair", codes=["SNI 2847:2013"], loads=list(rows), **STAIR | more
    )


def test_the_rows_of_a_span_and_its_support_pass():
    assert slab(SPAN, SUPPORT).verdict == "pass"


@pytest.mark.parametrize(
    ("rows", "more", "reason"),
    [
        ([SPAN | {"Vux": "20 kN/m"}], {}, "hogging"),
        ([SUPPORT], {}, "sagging"),
        ([SPAN, {"Mux": "-9 kNm/m"}], {}, "shear"),
        ([SPAN, {"Mux": "-9 kNm/m", "Vuy": "5 kN/m"}], {}, "shear"),
        ([SPAN | {"Muy": "9.5 kNm/m"}, SUPPORT], {}, "axes"),
        ([SPAN, SUPPORT], {"x": X | {"top": None}}, "x.top"),
        ([SPAN, SUPPORT, {"Muxy": "2 kNm/m"}], {}, "y.top"),
        (
            [SPAN | {"Muy": "4 kNm/m"}, SUPPORT | {"Muy": "-4 kNm/m"}],
            {"supports": "columns", "y": X},
            "punching",
        ),
    ],
)
def test_what_the_rows_or_the_bars_lack_bars_a_pass(rows, more, reason):
    result = slab(*rows, **more)
    assert result.verdict == "out_of_scope"
    assert reason in " ".join(map(str, result.needs))


@pytest.mark.parametrize("twist", ["7 kNm/m", "-7 kNm/m"])
def test_twisting_fails_bars_that_hold_the_bending(twist):
    both = {"y": {"bottom": "D10-200", "top": "D10-200"}}
    assert slab(SPAN, SUPPORT | {"Muxy": twist}, **both).limits["flexure"].verdict == "fail"


@pytest.mark.parametrize(
    "more",
    [
        {"x": X | {"span": None}},
        {"supports": "beams"},
        {"y": {"span": "3 m"}},
        {"y": X | {"position": "cantilever"}},
    ],
)
def test_a_slab_that_is_half_described_is_refused(more):
    with pytest.raises(kaidah.InputError):
        slab(SPAN, SUPPORT, **more)


def test_tension_weakens_a_flight_and_compression_does_not_help_it():
    rows = [{"Mu": "45 kNm", "Vu": "30 kN", "Pu": f"{P} kN"} for P in (0, 300, -100, 700)]
    plain, pushed, pulled, strut = (stair(row) for row in rows)
    assert [x.verdict for x in (plain, pushed, pulled, strut)] == [
        "pass",
        "pass",
        "fail",
        "out_of_scope",
    ]
    assert pushed.limits["flexure"].ratio == plain.ratio


@pytest.mark.parametrize(("Pu", "verdict"), [(30, "pass"), (150, "fail"), (360, "fail")])
def test_a_thin_flight_bows_under_compression(Pu, verdict):
    """By strain compatibility and the magnifier, the last two are at 1.13 and 1.57 or more."""
    thin = {"h": "150 mm", "width": "1 m", "span": "3 m", "bottom": "D16-110"}
    result = stair({"Mu": "69.7 kNm", "Vu": "30 kN", "Pu": f"{Pu} kN"}, **thin)
    assert result.verdict == result.limits["compression"].verdict == verdict
    assert result["delta"] == pytest.approx(1 / (1 - Pu / (0.75 * 1449.6)), rel=1e-3)


@pytest.mark.parametrize(("Muy", "verdict"), [(1.7, "pass"), (1.9, "fail"), (-1.9, "fail")])
def test_bars_across_a_one_way_slab_are_main_bars_if_it_bends_that_way(Muy, verdict):
    rows = SPAN | {"Muy": f"{Muy} kNm/m"}, SUPPORT | {"Mux": "-6 kNm/m"}
    assert slab(*rows, y={"bottom": "D13-380", "top": "D13-380"}).verdict == verdict


def test_one_mat_alone_does_not_hold_a_pull():
    rows = {"Mu": "20 kNm"}, {"Vu": "30 kN", "Pu": "-60 kN"}
    assert stair(*rows).verdict == "out_of_scope"
    assert stair(*rows, top="D10-200").verdict == "pass"


def test_a_table_of_slabs_takes_load_cases_from_a_table(tmp_path):
    members = "id,h [mm],x.span [m],x.position,x.bottom,x.top,y.bottom\n"
    members += "S1,130,3,end,D10-200,D10-200,D10-250\nS2,130,3,end,D10-200,D10-300,D10-250\n"
    forces = "name,Mux [kNm/m],Vux [kN/m]\nD,4,0\nD,-6,10\nL,2,0\nL,-3,5\n"
    for name, text in {"p.toml": PROJECT, "slabs.csv": members, "forces.csv": forces}.items():
        (tmp_path / name).write_text(text)
    _, first, second = kaidah.Project(tmp_path / "p.toml").run()
    assert (first.verdict, second.verdict) == ("pass", "fail")
    assert second.limits["flexure"].demand == pytest.approx(12e6)


@pytest.mark.parametrize(("Pu", "verdict"), [("250 kN", "pass"), ("350 kN", "fail")])
def test_a_pushed_flight_bows_under_the_least_eccentricity(Pu, verdict):
    rows = [{"Mu": M, "Vu": "5 kN", "Pu": Pu} for M in ("2 kNm", "-2 kNm")]
    flight = {"fy": "280 MPa", "h": "150 mm", "width": "1 m", "span": "5 m", "top": "D13-200"}
    assert stair(*rows, **flight, position="interior").verdict == verdict
