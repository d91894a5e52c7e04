"""A group that takes a model's reactions must be told of its cap."""

import shutil
from pathlib import Path

import pytest

import kaidah

EXPORT = Path(__file__).parents[2] / "examples" / "export"
WEIGHT, HEIGHT = 'weight = "40 kN"\n', 'height = "0.8 m"\n'
TABLE = 'table = { export = "model", members = "support" }'
OWN = ", ".join(f'{{ id = "Base-{n}", weight = "40 kN" }}' for n in range(1, 5))


def asked(tmp_path, changes):
    path = shutil.copytree(EXPORT, tmp_path / "export") / "project.toml"
    head, *checks = path.read_text(encoding="utf-8").split("[[check]]")
    (group,) = (check for check in checks if 'type = "pile.group"' in check)
    for old, new in changes.items():
        assert old in group
        group = group.replace(old, new)
    path.write_text(f"{head}[[check]]{group}", encoding="utf-8")
    return {
        any("lack the cap" in need.en for need in result.needs)
        for result in kaidah.Project(path).run()
    }


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, False),
        ({WEIGHT: 'weight = "0 kN"\n', HEIGHT: 'height = "0 m"\n'}, False),
        ({WEIGHT: ""}, True),
        ({HEIGHT: ""}, True),
        ({WEIGHT: "", TABLE: f"table = [{OWN}]"}, False),
        ({HEIGHT: "", TABLE: f"table = [{OWN}]"}, True),
    ],
)
def test_reactions_lack_the_cap(tmp_path, changes, expected):
    assert asked(tmp_path, changes) == {expected}


def test_only_the_group_whose_cell_is_empty_lacks_its_cap(tmp_path):
    rows = ["id,weight [kN]", "Base-1,40", "Base-2,", "Base-3,0", "Base-4,40"]
    (tmp_path / "caps.csv").write_text("\n".join(rows))
    assert asked(tmp_path, {WEIGHT: "", TABLE: 'table = "../caps.csv"'}) == {True, False}
