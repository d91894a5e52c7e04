"""The example building with walls passes, by the commands of its README."""

import csv
import shlex
import shutil
from collections import Counter
from pathlib import Path

import pytest
from command import kaidah

from kaidah import Project

EXAMPLE = Path(__file__).parents[2] / "examples" / "tower"


DEAD = 1.2 + 0.2 * (2 / 3 * 1.36 * 0.55)  # with the vertical earthquake; Fa is 1.36


@pytest.fixture(scope="module")
def tower(tmp_path_factory):
    """What the commands print, the rows of their results, and the run behind them."""
    runs, run = [], Project.run
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(shutil.copytree(EXAMPLE, tmp_path_factory.mktemp("example") / "tower"))
        commands = (EXAMPLE / "README.md").read_text("utf-8").split("```")[1].replace("\\\n", "")
        imported = kaidah(*shlex.split(commands.splitlines()[1])[1:])
        assert imported.status == 0 and "No model knows" not in imported.out
        patch.setattr(Project, "run", lambda *a, **k: runs.append(run(*a, **k)) or runs[-1])
        done = kaidah("check", "project.toml", "--results", "results.csv")
        return done, Path("results.csv").read_text("utf-8-sig").splitlines(), runs[-1]


def raw(label, end, at):
    """A force in kN under each load case, straight from the export's rows."""
    rows = csv.reader((EXAMPLE / "model.csv").read_text("utf-8").splitlines())
    return {x[2]: float(x[at]) for x in rows if x[:2] == label.split("-") and x[4:5] == [end]}


def test_a_spandrels_gravity_shear_follows_from_its_rows(tower):
    ends = (raw("L3-S1", end, 6) for end in ("Left", "Right"))
    Vg = max(abs(DEAD * V["Dead"] + V["Live"]) for V in ends)
    assert tower[2]["coupling-beams/L3-S1"].get("Vg", "kN") == pytest.approx(Vg, rel=1e-4)


def test_a_piers_sustained_share_follows_from_its_rows(tower):
    P, pier = raw("L1-P1", "Bottom", 5), tower[2]["walls/L1-P1"]
    most = -(DEAD * P["Dead"] + P["Live"]) + 1.3 * (abs(P["EQX"]) + 0.3 * abs(P["EQY"]))
    at = pier.rows("Pu").argmax()
    assert pier.rows("Pu")[at] == pytest.approx(most * 1e3, rel=1e-4)
    assert pier.rows("beta_row")[at] == pytest.approx(-DEAD * P["Dead"] / most, rel=1e-4)
    assert pier.get("beta_dns") == 1  # under 1.4D


def test_every_member_passes(tower):
    done, rows, _ = tower
    assert done.status == 0 and "364 pass" in done.out, done.out
    assert "wall" not in done.out.partition("does not cover")[2]
    types = Counter(cell for row in rows for cell in row.split(",") if cell.startswith("rc."))
    assert types == {
        "rc.beam": 128,
        "rc.column": 64,
        "rc.joint": 128,
        "rc.wall": 32,
        "rc.coupling_beam": 8,
    }
