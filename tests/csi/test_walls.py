"""Piers and spandrels, from an export and a schedule to their checks."""

import tomllib
from cmath import rect
from itertools import pairwise
from math import radians

import pytest
from wall_building import BARS, FORCES, Building

from kaidah import InputError, Project
from kaidah_csi.schedule.reader import read_schedule
from kaidah_csi.schedule.walls import WallSchedule

FLAT, ELL = [(0, 4)], [(0, 4), (4, 4 - 2j)]


@pytest.fixture
def building(folder):
    return Building(folder)


@pytest.mark.parametrize("angle", [0, 79])
@pytest.mark.parametrize(
    ("legs", "expected"),
    [
        (list(pairwise([0, 1, 2.5, 4])), ("rectangle", 4000, None, None)),
        (ELL, ("L", 4150, (2150, 300), (-1, -1j))),
        ([(0, 1), (0, 3j)], ("L", 3150, (1150, 300), (1j, 1))),
        ([(0, 4), (-1j, 0), (0, 1j)], ("T", 4150, (2000, 300), (1, 1j))),
        ([(0, 2), (0, 3j), (2, 2 + 3j)], ("C", 2300, (3150, 300), (1, 1j))),
        ([(0, 4), (-1j, 1j), (4 - 1j, 4 + 1j)], ("I", 4300, (2000, 300), None)),
        ([(0, 4), (0, 2j), (4, 4 - 2j)], None),
        ([(0, 4), (0, 2j), (4, 4 + 1j)], None),
        ([(0, 4), (-0.5j, 2j)], None),
        ([(0, 4), (4, 5 + 2j)], None),
        ([(0, 2), (3, 5)], None),
        (list(pairwise([0, 4, 4 + 2j, 2j, 0])), None),
    ],
)
def test_a_shape_comes_from_the_corners(building, legs, expected, angle):
    turn = rect(1, radians(angle))
    walls = building.pier("P", [(a * turn, b * turn) for a, b in legs], axis=turn).walls()
    if not expected:
        assert not walls.shapes and "its shape is not" in walls.parts["pier"]["L1-P"].fault.en
        return
    shape, (name, length, flange, axes) = walls.shapes["L1-P"], expected
    assert (shape.name, shape.length, shape.h) == (name, pytest.approx(length, abs=0.2), 300)
    assert shape.flange == (flange and pytest.approx(flange, abs=0.2))
    if axes:
        assert (shape.x / turn, shape.y / turn) == pytest.approx(axes, abs=1e-3)


def test_a_pier_of_two_thicknesses_or_with_a_hole_is_not_taken(building):
    building.pier("stepped", [(0, 1), (1, 4)], thick=(0.5, 0.3)).pier("notched", [(9, 13)])
    building.pier("unequal", [(20, 24), (20, 20 + 2j)], thick=(0.3, 0.5))
    building.panel(1, "Pier", "notched", 13, 14, 0, 1)
    walls = building.walls()
    shapes = walls.shapes
    assert "give each thickness a pier label" in walls.parts["pier"]["L1-stepped"].fault.en
    assert [(id, x.length, x.h, x.flange) for id, x in shapes.items()] == [
        ("L1-unequal", 4250, 300, (2150, 500))
    ]
    del building.tables["Area Assignments - Section Properties"]
    assert not building.walls().shapes


@pytest.fixture(scope="module")
def checked(shared_folder):
    building = Building(shared_folder)
    for storey, M in ((1, 300), (2, 900), (3, 100)):
        building.pier("AAB"[storey - 1], FLAT, storey, forces=[f"|-900|100|0|0|0|{M}"])
    building.pier("short", [(5.2, 6.4)], forces=["|-200|20|0|0|0|30"])
    building.spandrel("S1", 4, 4.6)
    building.spandrel("S2", 4.6, 5.2)
    ell = [(a + 10j, b + 10j) for a, b in ELL]
    # A shear of 90 kN in the web, which lies 1/3 m from the centroid, twists nothing.
    building.pier("ell", ell, forces=["|-900|90|0|-30|70|400"])
    building.pier("turned", [(a + 20, b + 20) for a, b in ell], axis=1j, forces=["|-9|1|2|0|7|4"])
    envelope = "Max|-500|90|5|0|70|400", "Min|-900|-120|-5|0|-60|-300"
    building.pier("spectrum", [(a + 40, b + 40) for a, b in ell], forces=envelope)
    building.pier("zed", [(60, 64), (60, 60 + 2j), (64, 64 - 2j)])
    building.panel(1, "Pier", "None", 70, 74, 0, 3)
    building.pier("weak", [(80, 84)]).pier("bowed", [(90, 94)], forces=["|-9000|0|0|0|460|0"])
    bars = f"{BARS}\npier,vertical,horizontal,mutu beton,fy\nweak,2D16-250,2D13-200,25,BJTS 280\n"
    bars += "\nspandrel,bars,hoops,fy hoops,f'c [MPa],fy\nS2,3D19,3D13-100,280,35,520\n"
    return building.load(bars=bars).out, building.run()


def test_a_schedules_grades_win_over_the_defaults_and_the_model(checked, said):
    found = [checked[1][id] for id in ("L1-weak", "L1-S2", "L1-S1")]
    grades = [[each.get(name) for name in ("fc", "fy", "fyt")] for each in found]
    assert grades == [[25, 280, 420], [35, 520, 280], [30, 420, 420]]
    assert "`fc` of 35 MPa is over" in said(found[1]) and "`fy` of" not in said(found[1])


def test_a_sustained_share_that_decides_names_its_tables(checked, said):
    assert "`beta_dns` if you export 'Load Pattern Definitions'" in said(checked[1]["L1-bowed"])


def loads(result, *names):
    """Each row's, in kN and m."""
    columns = ((result.rows(x) / (1e6 if x[0] in "MT" else 1e3)).round() for x in names)
    return set(zip(*columns, strict=True))


def test_a_wall_is_whole_across_its_labels(checked):
    results = checked[1]
    walls = [results[id] for id in ("L1-A", "L2-A", "L3-B")]
    assert [(x.verdict, x.get("height"), x.get("fc")) for x in walls] == [("pass", 9000, 30)] * 3
    assert [x.get("elevation") for x in walls] == [0, 0, 3000]


def test_an_opening_gives_a_pier_its_height_and_a_spandrel_its_span(checked):
    results = checked[1]
    assert (results["L1-short"].get("clear_height"), results["L1-short"].get("K")) == (2400, 1.25)
    assert (results["L1-S1"].get("clear_span"), results["L1-S1"].get("Vg")) == (1200, 16e3)


def test_forces_are_turned_to_the_flanged_walls_axes(checked):
    names, results = ("Pu", "Mu", "Mu_out", "Vu", "Vu_out"), checked[1]
    assert loads(results["L1-ell"], *names, "Tu") == {(900, -400, -70, 90, 0, 0)}
    # Local 2 points away from the tips, and local 3 to the web's free end.
    assert loads(results["L1-turned"], *names) == {(9, 7, -4, 2, 1)}
    assert loads(results["L1-spectrum"], *names[:4]) == {
        (P, M, out, -120) for P in (500, 900) for M in (-400, 300) for out in (-70, 60)
    }


def test_only_what_has_no_check_is_counted(checked, said):
    printed, results = checked
    assert printed.endswith("cover these:\n  1 wall panel\n")
    assert results["L1-zed"].verdict == "incomplete" and "its shape" in said(results["L1-zed"])


def test_a_pier_without_corners_waits_for_its_shape(building, said):
    building.pier("flat", [(0, 2), (2, 4)]).pier("ell", ELL).pier("single", [(9, 13)])
    del building.tables["Wall Object Connectivity"]
    building.load()
    results = building.run()
    assert [results[f"L1-{x}"].verdict for x in ("flat", "ell", "single")] == [
        *["incomplete"] * 2,
        "pass",
    ]
    assert "Wall Object Connectivity" in said(results["L1-flat"])
    building.load("flat_piers=true")
    results = building.run()
    assert [results[f"L1-{x}"].verdict for x in ("flat", "ell")] == ["pass", "incomplete"]


def test_an_ordinary_narrow_pier_is_a_column(building):
    building.pier("wall", FLAT).pier("post", [(9, 9.6)], forces=["|-300|10|2|0|5|20"])
    building.load("system=dual SRPMK SDSB", bars="pier,bars,hoops\npost,8D16,3D10-100\n")
    text = building.folder.project.read_text()
    assert 'ductility = "ordinary"' in text and "seismic.dual_system" in text
    (post,) = Project(building.folder.project).run(only=["piers"])
    assert [post.type, *map(post.get, ("h", "b", "Pu", "Mux"))] == ["rc.column", 600, 300, 3e5, 2e7]


def test_the_checks_of_piers_follow_the_last_answer_whatever_its_turn(building):
    def piers():
        checks = tomllib.loads(building.folder.project.read_text())["check"]
        return [(x["type"], x.get("frame")) for x in checks if x["id"].endswith("piers")]

    building.pier("wall", FLAT).pier("post", [(9, 9.6)]).pier("stick", [(12, 12.4)])
    building.add("Frame Assignments - Summary", "Story|Label|Analysis Section", "L1|C1|H")
    building.load("system=concrete SDSK", "ductility=ordinary", "slender-piers.K=1.1")
    assert piers() == [("rc.column", None)] * 2
    building.load("system=concrete SDSK")
    assert piers() == [("rc.wall", None), ("rc.column", "SRPMK")]
    building.load("ductility=ordinary")
    assert piers() == [("rc.column", None)] * 2


def test_the_clear_height_reaches_a_pier_that_is_a_column_and_no_frame_column(building):
    building.pier("stick", [(12, 12.4)])
    del building.tables["Wall Object Connectivity"]
    building.load("flat_piers=yes", "clear_height=2.4 m", bars="pier,bars,hoops\n*,8D16,3D10-100")
    stick = building.run()["L1-stick"]
    assert (stick.type, stick["clear_height"], stick["K"]) == ("rc.column", 2400, 1.25)
    assert "rc.column" not in tomllib.loads(building.folder.project.read_text())["defaults"]


def test_a_dual_system_shares_each_storeys_shear(building):
    building.pier("across", [(0, 4j)], axis=1j).pier("along", [(5, 9)])
    for label, forces in (("across", "0|7|-20"), ("along", "0|60|9")):
        row = f"L1|{label}|EX|LinStatic||Bottom|{forces}|0|0|0"
        building.add("Pier Forces", "", row)
    headings = "Story|Column|" + FORCES.replace("Location", "Station:m")
    rows = (f"L1|C{n}|EX|LinStatic||{at}|0|10|3|0|0|0" for n in (1, 2) for at in (0, 3))
    building.add("Element Forces - Columns", headings, *rows)
    building.add("Story Forces", "Story|Output Case|P:kN|VX:kN|VY:kN", "L1|EX|0|-100|0")
    building.load("system=dual SRPMK SDSK")
    building.folder.edit("strength = [", 'static_x = "EX"\nstrength = [')

    def shares():
        return list(Project(building.folder.project).run(only=["dual-system"]))

    x, y = shares()
    assert [*x.get("wall_share"), *x.get("frame_share")] == pytest.approx([0.8, 0.2])
    assert (x.verdict, y.verdict) == ("incomplete", "incomplete")
    building.folder.edit("strength = [", "frame_share = 0.25\nstrength = [")
    assert shares()[0].verdict == "pass"


def scheduled(folder, text):
    (file := folder.path / "bars.csv").write_text(text)
    members = {f"L{n}-{x}": (f"L{n}", x) for n in (1, 2, 3) for x in ("P1", "P2")}
    found = WallSchedule(read_schedule(file, "bars.csv"), "pier", members).parts
    return {id: {name: cell.value for name, cell in own.items()} for id, own in found.items()}


def test_a_pier_takes_its_most_particular_row(folder):
    parts = scheduled(
        folder,
        "Dinding;Lantai;Tulangan vertikal;Vertikal sayap;Panjang elemen batas [cm];Keterangan\n"
        "P*;;D10-200;;;tipikal\nP1;L1 s/d L2;2D13-200;;;\nP1;L2;D16-200;D19-200;60;\n",
    )
    assert parts["L1-P1"] == {"curtains": 2, "vertical": "D13-200"}
    assert parts["L2-P1"] == {
        "vertical": "D16-200",
        "flange.vertical": "D19-200",
        "boundary_length": 600,
    }
    assert parts["L3-P1"] == parts["L1-P2"] == {"vertical": "D10-200"}


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("P1,L9,D13-200", "no pier is on a storey 'L9'"),
        ("P1,L1 to L2,D13-200\nP1,L2 to L3,D16-200", "'L2-P1' is also at"),
        ("P1,,3D13-200", "has a count"),
        (",L1,D13-200", "have no pier"),
    ],
)
def test_a_doubtful_row_is_refused(folder, rows, words):
    with pytest.raises(InputError, match=words):
        scheduled(folder, f"pier,storey,vertical\n{rows}\n")
