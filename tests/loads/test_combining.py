from pathlib import Path

import pytest
from command import kaidah

from kaidah import InputError, Project

EXAMPLE = (Path(__file__).parents[2] / "examples" / "checks" / "loads.toml").read_text()


@pytest.fixture
def column(tmp_path):
    def run(*changes):
        text = EXAMPLE
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "p.toml").write_text(text)
        return Project(tmp_path / "p.toml").run(only=["column"])["column"]

    return run


def test_the_trace_names_the_governing_combination_and_verifies(column, tmp_path):
    result = column()
    assert result.limits["flexure_x"].load == "1.36 D + L + 1.3 Ex + 0.39 Ey"
    assert result.limits["flexure_x"].demand == pytest.approx(96.6e6)
    assert result.limits["compression"].demand == pytest.approx((680 + 200 + 117 + 15.6) * 1e3)
    assert "1.36 × D (p.toml, line" in result.explain("Pu")
    kaidah("check", tmp_path / "p.toml", "--trace", tmp_path / "t.json")
    assert kaidah("verify", tmp_path / "t.json").status == 0


def test_a_spectrum_case_takes_every_sign_of_each_component(column):
    signed, unsigned = (
        list(zip(r.rows("Pu"), r.rows("Mux"), strict=True))
        for r in (column(), column('"Ex"', '"RSX"'))
    )
    worst = (pytest.approx(1012.6e3), pytest.approx(96.6e6))
    assert (worst in signed, worst in unsigned) == (False, True)


def test_dead_cases_add_and_wind_cases_take_turns(column):
    result = column('"L"', '"SDL"', '"Ex"', '"Wx"', '"Ey"', '"Wy"', "SDS = 0.8", "")
    assert (max(result.rows("Pu")), min(result.rows("Pu"))) == pytest.approx((980e3, 540e3))


@pytest.mark.parametrize(
    ("old", "new", "need"),
    [("SDS = 0.8", "", "no combination has the load case Ex"), ('"D"', '"Lr"', "give a dead load")],
)
def test_a_case_is_never_dropped_in_silence(column, old, new, need):
    result = column(old, new)
    assert (result.verdict, need in result.needs[0].en) == ("incomplete", True)


def test_an_unknown_case_needs_its_kind(column):
    with pytest.raises(InputError, match="'Tank' is of no known kind"):
        column('"L"', '"Tank"')
    assert (
        column('"L"', '"Tank"', "cases = [", 'kinds = { Tank = "L" }\ncases = [').ratio
        == column().ratio
    )


def test_ones_own_combinations(column):
    result = column('"@strength"', '[{ name = "all", D = 2, L = 1, Ex = -1, Ey = 0.5 }]')
    assert (result.load, result["Pu"]) == ("all", 1310e3)
    assert sorted(result.rows("Pu")) == [1110e3, 1310e3]
    assert any("both ways" in need.en for need in result.needs)


def test_cases_from_a_file_with_stations(column, tmp_path):
    rows = "name,Pu [kN],Mux [kNm]\nD,100,10\nD,90,-20\nL,50,5\nL,50,-8\n"
    (tmp_path / "c.csv").write_text(rows)
    change = EXAMPLE[EXAMPLE.index("cases = [") :], 'cases = "c.csv"\n'
    assert column(*change).limits["flexure_x"].demand == pytest.approx((1.2 * 20 + 1.6 * 8) * 1e6)
    (tmp_path / "c.csv").write_text(rows + "L,1,1\n")
    with pytest.raises(InputError, match="more rows of one load case than of 'D'"):
        column(*change)


def member(tmp_path, cases, keys="", combinations='"@strength"', method="strength"):
    """A beam under cases that are given as (name, Pu in kN, Mux in kNm)."""
    rows = ", ".join(f'{{ name = "{n}", Pu = "{P} kN", Mux = "{M} kNm" }}' for n, P, M in cases)
    text = EXAMPLE[: EXAMPLE.index("combinations = ")].replace(
        "rho =", f'method = "{method}"\nrho ='
    )
    (tmp_path / "p.toml").write_text(
        f"{text}combinations = {combinations}\n{keys}\ncases = [{rows}]"
    )
    return Project(tmp_path / "p.toml").run(only=["column"])["column"]


def pairs(result):
    return [(P / 1e3, M / 1e6) for P, M in zip(result.rows("Pu"), result.rows("Mux"), strict=True)]


@pytest.mark.parametrize(
    ("cases", "moment", "load"),
    [
        ([("D", -100), ("L", 50), ("Ex", 135)], 1.36 * 100 + 1.3 * 135, "1.36 D - 1.3 Ex"),
        ([("D", 10), ("L", 50), ("Lr", -20), ("Ex", 0)], 12 + 80, "1.2 D + 1.6 L"),
        ([("D", 10), ("L", 50), ("LL", -40), ("Ex", 0)], 12 + 80, "1.2 D + 1.6 L"),
        ([("D", 10), ("L", -5), ("R", -9), ("W", 60), ("Ex", 0)], 12 + 60, "1.2 D + W"),
    ],
)
def test_a_load_that_relieves_is_also_taken_away(tmp_path, cases, moment, load):
    flexure = member(tmp_path, [(name, 0, M) for name, M in cases]).limits["flexure_x"]
    assert (flexure.demand, flexure.load) == (pytest.approx(moment * 1e6), load)


def test_ones_own_combinations_lose_their_variable_loads_too(tmp_path):
    own = '[{ name = "U", D = 1.2, L = 1, W = 1 }]'
    result = member(tmp_path, [("D", 0, 50), ("L", 0, -5), ("W", 0, -9)], combinations=own)
    assert (result.verdict, result.load, result["Mux"]) == ("pass", "U (L = W = 0)", 60e6)


GRAVITY = [("D", 600, -60), ("L", 200, -20)]
WORST = pytest.approx((1.36 * 600 + 200 + 1.3 * 300, -1.36 * 60 - 20 - 1.3 * 100))


@pytest.mark.parametrize(
    ("names", "keys"),
    [
        (["EQX"], 'unsigned = ["EQX"]'),
        (["EQX"], 'unsigned = ["eq-x"]'),
        (["EQX"], 'unsigned = ["Ex"]'),
        (["EQX (step 1)", "EQX (Step 2)"], 'unsigned = ["EQX"]'),
        (["EQX (step 1)", "EQX (step 2)"], 'unsigned = ["EQX (step 2)"]'),
        (["RSX (step 1)", "RSX (step 2)"], ""),
        (["Gempa Dinamik X"], 'kinds = { "gempa dinamik x" = "Ex" }'),
        *(
            ([name], f'kinds = {{ "{name}" = "Ex" }}')
            for name in (
                "EQX-RS",
                "EX-RESP",
                "EX-DYN",
                "EX CQC",
                "EQX Max",
                "EQDX",
                "EQX_D",
                "Gempa Din X",
            )
        ),
    ],
)
def test_a_spectrum_has_no_signs_however_it_is_named(tmp_path, names, keys):
    quakes = [(name, 300 - 20 * at, 100 - 8 * at) for at, name in enumerate(names)]
    result = member(tmp_path, GRAVITY + quakes, keys)
    assert (WORST in pairs(result), result.verdict) == (True, "fail")


def test_two_spectra_never_cancel(tmp_path):
    result = member(tmp_path, [*GRAVITY, ("RSX", -300, 0), ("RSY", 100, 0)])
    assert max(result.rows("Pu")) == pytest.approx((816 + 200 + 390 + 39) * 1e3)
    kaidah("check", tmp_path / "p.toml", "--trace", tmp_path / "t.json")
    assert kaidah("verify", tmp_path / "t.json").status == 0


LIGHT = [("D", 60, 6), ("L", 20, 2), ("Ex", 30, 10), ("Ey", 0, 0)]


@pytest.mark.parametrize(
    ("cases", "more", "need"),
    [
        (LIGHT, {"keys": 'unsigned = ["EQ1"]'}, "`unsigned` names 'EQ1'"),
        (LIGHT, {"keys": 'kinds = { Tank = "L" }'}, "`kinds` names 'Tank'"),
        (LIGHT, {"method": "allowable"}, "takes factored loads"),
        ([LIGHT[0], *LIGHT[2:]], {}, "give a live load case"),
        (LIGHT[:2], {}, "give a case Ex or Ey"),
        (LIGHT[:3], {}, "give a case Ey"),
        ([*LIGHT[:2], ("Ey", 0, 10)], {}, "give a case Ex,"),
        (
            LIGHT + [(f"L{n}", 1, 1) for n in range(6)],
            {"keys": "\n".join(f'kinds.L{n} = "L"' for n in range(6))},
            "too many combinations",
        ),
    ],
)
def test_what_the_cases_leave_open_bars_a_pass(tmp_path, cases, more, need):
    assert member(tmp_path, LIGHT).verdict == "pass"
    result = member(tmp_path, cases, **more)
    assert (result.verdict, need in result.needs[0].en) == ("incomplete", True)


def test_only_a_beam_in_one_plane_needs_one_direction(tmp_path):
    rows = [
        f"{id},{case},{P},10" for id, P in (("beam", 0), ("post", 9)) for case in ("D", "L", "Ex")
    ]
    (tmp_path / "c.csv").write_text("\n".join(["id,name,Pu [kN],Mux [kNm]", *rows]))
    text = EXAMPLE[: EXAMPLE.index("cases = [")] + 'cases = "c.csv"\n'
    members = 'table = [{ id = "beam" }, { id = "post" }]\n[check.loads]'
    (tmp_path / "p.toml").write_text(text.replace("[check.loads]", members))
    run = Project(tmp_path / "p.toml").run(only=["column"])
    assert [run[f"column/{id}"].verdict for id in ("beam", "post")] == ["pass", "incomplete"]


def test_a_member_that_lacks_a_case_of_the_others_is_incomplete(tmp_path):
    rows = [f"{id},{case},10" for id in "AB" for case in ("D", "L", "Ex", "Ey")]
    (tmp_path / "c.csv").write_text("\n".join(["id,name,Pu [kN]", *rows[:-1]]))
    text = EXAMPLE[: EXAMPLE.index("cases = [")] + 'cases = "c.csv"\n'
    members = 'table = [{ id = "A" }, { id = "B" }]\n[check.loads]'
    (tmp_path / "p.toml").write_text(text.replace("[check.loads]", members))
    run = Project(tmp_path / "p.toml").run(only=["column"])
    assert [run[f"column/{id}"].verdict for id in "AB"] == ["pass", "incomplete"]
