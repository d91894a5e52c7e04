"""A trace that holds every operation, verdict and kind of mark."""

import json
from pathlib import Path

import pytest
import toy

from kaidah import Project, run

EXAMPLES = Path(__file__).parents[2] / "examples" / "checks"


@pytest.fixture(scope="session")
def stored():
    registry, old = toy.registry(), [toy.OLD.name]
    loads = [{"name": "a", "P": "5 kN", "Q": "1 kN"}, {"name": "b", "P": "-2 kN", "Q": "4 kN"}]
    tall = [{"h": "3 m", "u": f"{n} mm"} for n in range(12)]
    runs = {
        "bar": ("toy.bar", {**toy.BAR, "L": "2 m", "loads": loads}, old),
        "weak": ("toy.bar", {**toy.BAR, "L": "4 m", "P": "50 kN"}, old),
        "long": ("toy.bar", {**toy.BAR, "L": "20 m", "P": "1 kN"}, old),
        "idle": ("toy.bar", toy.BAR, old),
        "tower": ("toy.tower", toy.TOWER, []),
        "tall": ("toy.tower", {**toy.TOWER, "S": 9, "floors": tall}, []),
        "rock": ("toy.tower", {**toy.TOWER, "ground": "hard", "S": 3}, []),
        "cube": ("toy.cube", {"side": "30 mm", "x": "80 mm"}, []),
        "sum": ("toy.sum", {"a": "1 kN", "b": "2 kN"}, []),
        "half": ("toy.sum", {"a": "1 kN"}, []),
    }
    trace = Project(EXAMPLES / "ebf.toml").run().trace()
    for id, (kind, inputs, codes) in runs.items():
        (check,) = run(kind, codes=codes, registry=registry, **inputs).trace()["checks"]
        trace["checks"].append({**check, "id": id})
    shapes = ("line", "polygon", "circle", "points", "arrow", "dimension", "label")
    mark = {"style": "accent", "points": [[0, 0], [90, 40]], "label": _both("edge"), "radius": 5}
    marks = [{**mark, "shape": shape, "value": 9806.65, "unit": "N"} for shape in shapes]
    axis, figure = {"title": _both("sway"), "unit": "mm"}, {"title": _both("plan"), "marks": marks}
    link, bar = trace["checks"][:2]
    link["figures"] = [figure, {**figure, "x": axis, "y": axis}]
    bar["clauses"][0]["replaces"] = "TOY 0:1990 9.9"
    claim = {"status": "differs", "claimed": "77 ton", "value": 7e5, "computed": 1e4, "unit": "N"}
    bar["claims"] = {"Pn": {**claim, "follows_from": None, "unsafe": True, "causes": []}}
    bar["audit"] = {"first": "Pn", "verdict_if_claimed": "pass", "findings": [_both("Pn is off")]}
    trace["others"] = [
        {key: bar[key] for key in ("type", "title", "description", "governing", "load", "needs")}
        | {"id": f"columns/C{n}", "verdict": "pass", "ratio": n / 150}
        | {"tags": {"storey": f"L{n % 5}", "section": f"K{n % 2}"}}
        for n in range(130)
    ]
    trace["others"][7]["warnings"] = [_both("its hooks are left to you")]
    trace["project"] |= {"firm": "PT Contoh", "checker": "Checker's name"}
    return json.dumps({**trace, "verdict": "fail"})


@pytest.fixture
def trace(stored):
    return json.loads(stored)


def _both(text):
    return {"en": text, "id": text}
