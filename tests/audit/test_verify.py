import ast
import json
from pathlib import Path

import pytest
import toy
from command import kaidah
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import kaidah_audit
from kaidah import Project
from kaidah_audit.replay import faults

LINK = """format = 1
codes = ["SNI 1729:2002"]
[[check]]
id = "L1"
type = "ebf.link"
section = "WF 400x200x8x13"
steel = "BJ 41"
e = "1 m"
loads = [{ name = "a", Vu = "300 kN", Pu = "10 kN" }, { name = "b", Vu = "90 kN", Pu = "400 kN" }]
"""
TOYS = """
[[check]]
id = "tower"
type = "toy.tower"
ground = "soft"
S = 1.5
floors = [{ h = "4 m", u = "10 mm" }, { h = "3 m", u = "30 mm" }]
[[check]]
id = "cube"
type = "toy.cube"
side = "@tower.top"
x = "80 mm"
[[check]]
id = "bar"
type = "toy.bar"
codes = ["TOY 1:2000"]
A = "1 cm2"
f = "200 MPa"
loads = [{ P = "1 kN" }, { P = "-3 kN" }, { P = "2 kN" }]
[[check]]
id = "sum"
type = "toy.sum"
a = "@L1.V_for_brace"
b = "1 kN"
"""
VERDICTS = ["pass", "computed", "fail", "incomplete", "out_of_scope", "not_applicable"]


@pytest.fixture(scope="module")
def trace(tmp_path_factory):
    path = tmp_path_factory.mktemp("verify") / "p.toml"
    path.write_text(LINK + TOYS)
    return Project(path, registry=toy.registry()).run().trace


def computed_places(trace):
    """The holder and key of every computed value and verdict."""

    def within(holder, key):
        if isinstance(holder[key], list):
            for index in range(len(holder[key])):
                yield from within(holder[key], index)
        else:
            yield holder, key

    def choices(formula):
        if isinstance(formula, dict):
            yield from within(formula, "taken") if "taken" in formula else ()
            for key in formula.get("cells", ()):
                yield from within(formula["cells"], key)
            for arg in formula.get("args", ()):
                yield from choices(arg)

    yield trace, "verdict"
    for check in trace["checks"]:
        yield from ((check, key) for key in ("verdict", "ratio"))
        for step in check["steps"]:
            yield from within(step, "values")
            yield from choices(step["formula"])
        for limit in check["limits"]:
            yield from ((limit, key) for key in ("verdict", "ratio", "demand", "capacity"))
        for each in check["inputs"]:
            yield from within(each, "values") if each["origins"][0]["kind"] == "check" else ()


def changed(value, key, factor, verdict):
    if key == "verdict":
        return verdict if verdict != value else VERDICTS[VERDICTS.index(value) - 1]
    if isinstance(value, str):
        return value + "x"
    if isinstance(value, bool):
        return not value
    if isinstance(value, int):
        return value + 1
    return value * factor if value else factor


@settings(max_examples=3, derandomize=True, deadline=None, phases=[Phase.generate])
@given(
    st.floats(-3, 3).filter(lambda x: abs(x - 1) > 1e-6 and abs(x) > 1e-6),
    st.sampled_from(VERDICTS),
)
def test_changing_any_computed_value_or_verdict_is_found(trace, factor, verdict):
    trace = trace()
    assert not list(faults(trace))
    places = list(computed_places(trace))
    assert len(places) > 120
    for holder, key in places:
        honest = holder[key]
        holder[key] = changed(honest, key, factor, verdict)
        assert next(faults(trace), None), (str(holder)[:300], key)
        holder[key] = honest


def test_the_interpreter_shares_no_evaluation_code():
    for name in ("scalar", "sheet", "replay"):
        tree = ast.parse((Path(kaidah_audit.__file__).parent / f"{name}.py").read_text())
        imports = [node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
        modules = {getattr(node, "module", None) or node.names[0].name for node in imports}
        assert not modules & {"numpy", "kaidah.maths", "kaidah.services"}


@pytest.fixture
def stored(tmp_path):
    (tmp_path / "p.toml").write_text(LINK)
    (tmp_path / "out").mkdir()
    kaidah("check", tmp_path / "p.toml", "--trace", tmp_path / "out" / "t.json")
    return tmp_path / "out" / "t.json"


def edit(path, change):
    trace = json.loads(path.read_text("utf-8"))
    change(trace)
    path.write_text(json.dumps(trace))


def step(trace, name):
    return next(each for each in trace["checks"][0]["steps"] if each["name"] == name)


def test_an_honest_trace_holds_with_or_without_its_plugin(stored):
    done = kaidah("verify", stored, "--strict")
    assert (done.status, "p.toml matches" in done.out, "cannot prove" in done.out) == (
        0,
        True,
        True,
    )
    done = kaidah("verify", stored, "--no-plugin", "ebf")
    assert (done.status, "not compared" in done.out) == (0, True)


def test_the_first_wrong_step_is_named(stored):
    edit(stored, lambda trace: step(trace, "Vy").update(values=[1.0]))
    done = kaidah("verify", stored)
    assert (done.status, "L1: the step Vy is stored as 1.0" in done.out) == (1, True)


def test_a_changed_input_file_is_reported(stored):
    (stored.parents[1] / "p.toml").write_text(LINK + "# later\n")
    assert "p.toml has CHANGED" in kaidah("verify", stored).out
    assert kaidah("verify", stored, "--strict").status == 1


def test_a_formula_that_is_not_the_clauses_is_reported(stored):
    def reword(trace):
        step(trace, "Vy")["formula"] = {"op": "mul", "args": [1.0, step(trace, "Vy")["formula"]]}

    edit(stored, reword)
    assert "the step Vy DIFFERS from the installed" in kaidah("verify", stored).out


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: text.replace('"format":1', '"format":2'), "Upgrade"),
        (lambda text: "[" * 100_000, "nested too deeply"),
        (lambda text: "[]", "not a Kaidah trace"),
        (lambda text: text.replace('"mul"', '"__import__"'), "not a well-formed"),
        (lambda text: text.replace('"steps"', '"stops"'), "not a well-formed"),
        (lambda text: text.replace("250.0", "NaN"), "NaN"),
    ],
)
def test_a_bad_file_is_bad_input(stored, spoil, message):
    stored.write_text(spoil(stored.read_text("utf-8")), "utf-8")
    done = kaidah("verify", stored)
    assert (done.status, message in done.err) == (2, True)


def test_an_oversized_file_is_refused_unread(stored):
    with stored.open("r+b") as file:
        file.truncate(300 * 2**20)
    assert "limit of 256 MiB" in kaidah("verify", stored).err
