"""Each load row's own moments, for Cb and Cm. The values are model-computed."""

import numpy as np
import polars as pl
import pytest
from steel_frame import SteelFrame

from kaidah import Project
from kaidah_csi.serving.stations import hiding_a_peak

COLUMNS = "Element Forces - Columns"


def frame_of(folder, **options):
    """About y, dead load bends a column from 10 to 5 kNm, and C2 has a load between its ends."""
    frame = SteelFrame(folder, **options)
    frame.member("Beam", (0, 4), (6, 4))
    frame.member("Column", (20, 0), (20, 3))
    frame.add("Joint Assignments - Restraints", "", "p20_0_0|Yes|Yes|Yes")
    dead = {"Dead": 1, "U1": 1.4, "U2": 1.3, "U3": 1.3, "U4": 0.8, "S1": 1, "S2": 1.1}
    rows = frame.tables[COLUMNS][1]
    for at, row in enumerate(rows):
        cells = row.split("|")
        x = float(cells[4]) / 4
        M = 10 - 5 * x + 4 * x * (1 - x) * (cells[1] == "C2")
        cells[9] = f"{M * dead.get(cells[2], 0) + float(cells[10]) / 10:.4f}"
        rows[at] = "|".join(cells)
    return frame


def columns(folder, *lines):
    folder.edit(
        'section = "H", use = "strength"}', "\n".join(['section = "H", use = "strength"}', *lines])
    )
    run = Project(folder.project).run(only=["columns-H"])
    return {x.id.partition("/")[2]: x for x in run}


def row(result, name, load):
    return result.rows(name)[result.loads.index(load)]


def test_a_held_member_has_each_rows_factors_unless_the_check_has_its_own(folder):
    frame_of(folder).load("p_delta_included=no")
    found = columns(folder, 'Lb = "4 m"')
    plain, loaded, free = found["L1-C1"], found["L1-C2"], found["L1-C3"]
    assert row(plain, "Mnty_end", "U2 at 0 m") == pytest.approx(6.5e6)
    assert row(plain, "Mntx_start", "U2 at 0 m") == 0  # it is all sway
    assert [row(plain, "Cm_row_y", f"U3 at {x} m") for x in (0, 4)] == pytest.approx([0.8, 1])
    assert row(plain, "Cb_row", "U2 at 0 m") == pytest.approx(12.5 / 5.5)
    assert row(plain, "Cb_row", "U1 at 0 m") == 1
    assert np.all(loaded.rows("Cm_row_y") == 1) and np.all(free.rows("Cm_row_y") == 1)
    assert not free.rows("Mux_start").any()
    own = columns(folder, "Cmy = 0.9", "Cb = 1.2")["L1-C1"]
    assert (own.get("Cm_row_y"), own.get("Cb_row")) == (None, None)


@pytest.mark.parametrize(
    ("type", "Cm", "Cb"), [("LinStatic", 0.8, 12.5 / 5.5), ("LinRespSpec", 1, 1)]
)
def test_bare_cases_give_them_too_but_no_spectrum_does(folder, type, Cm, Cb):
    frame = frame_of(folder, combined=False)
    for _, rows in frame.tables.values():
        rows[:] = [x.replace("QX|LinStatic", f"QX|{type}") for x in rows]
    frame.load("p_delta_included=no", "rho=1.3")
    folder.fill("SDS = 0.5")
    column = columns(folder, 'Lb = "4 m"')["L1-C1"]
    swayed = np.abs(column.rows("Mux")) > 25e6
    assert column.rows("Cm_row_y")[swayed].min() == pytest.approx(Cm)
    assert column.rows("Cb_row")[swayed] == pytest.approx(Cb)


def test_a_brackets_couple_between_two_stations_earns_no_Cm_under_1(folder):
    """Both columns have the same end moments, but only the shear of C1 is their slope."""
    frame = frame_of(folder)
    rows = frame.tables[COLUMNS][1]
    cells = [row.split("|") for row in rows]
    for foot, head in zip(cells[::3], cells[2::3], strict=True):
        slope = (float(foot[9]) - float(head[9])) / 4
        foot[7] = head[7] = f"{slope + 5 * (foot[1] == 'C2'):.4f}"
    rows[:] = ["|".join(each) for each in cells if float(each[4]) != 2]
    frame.load("p_delta_included=no")
    found = columns(folder, 'Lb = "4 m"')
    assert row(found["L1-C1"], "Cm_row_y", "U3 at 0 m") == pytest.approx(0.8)
    assert np.all(found["L1-C2"].rows("Cm_row_y") == 1)


def test_two_stations_hide_a_peak_only_where_the_shear_turns():
    shears = {"loaded": (-40e3, 40e3), "plain": (9e3, 9e3), "barely": (-40e3, 2e3)}
    rows = [(id, x, V) for id, ends in shears.items() for x, V in zip((0, 4e3), ends, strict=True)]
    rows += [("three", x, 20 * (x - 2e3)) for x in (0, 2e3, 4e3)]
    frame = pl.DataFrame(rows, ["id", "station", "V2"], orient="row")
    rest = dict.fromkeys(("case", "step", "number"), pl.lit(""))
    assert hiding_a_peak(frame.with_columns(V3=0.0, M2=0.0, M3=20e6, **rest)) == ["loaded"]
