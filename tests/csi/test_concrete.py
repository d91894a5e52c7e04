import pytest
from concrete_frame import SCHEDULE, SECTIONS, Frame
from pytest import approx

from kaidah import InputError

BEAMS, COLUMNS = "beams-G-300x500", "columns-K"


@pytest.fixture(scope="module")
def frame(shared_folder):
    frame = Frame(shared_folder, angle=90).load()
    frame.results = frame.run("joints")
    return frame


def values(result, *names):
    return [result.get(name) for name in names]


def origin(result, path):
    return next(x for x in result.working()["inputs"] if x["path"] == path)["origins"][0]


def test_a_beam_takes_its_supports_and_shears_from_the_model(frame):
    results = frame.results
    assert values(results["L1-B1"], "clear_span", "support") == [5300, "one_end"]
    assert values(results["L1-B3"], "clear_span", "fy", "fyt") == [4500, 420, 400]
    assert values(results["L1-B4"], "clear_span", "support") == [2450, "cantilever"]
    # 1.3 x 40 + 20 at the ends. On B3 the hinge zones reach past the stations at a fifth.
    assert values(results["L1-B3"], "Vg", "Vg_mid", "Vu_mid") == approx([72e3, 43.2e3, 43.2e3])
    assert results["L1-B1"]["Vu_mid"] == approx(43.2e3 + 1.3 * 15e3)
    assert "gravity loads of U2" in origin(results["L1-B1"], "Vg")["note"]["en"]
    assert {name.split()[0] for name in results["L1-B1"].loads} == {"U1", "U2", "U3", "U4"}


def test_a_column_takes_its_bars_and_its_slenderness_from_the_model(frame):
    column = frame.results["L1-C1"]
    assert values(column, "bars.count", "bars.diameter", "bars_along_b") == [16, 22, 4]
    assert values(column, "hoops.legs", "legs_along_b", "hoops.spacing", "cover") == [4, 6, 90, 45]
    assert values(column, "clear_height", "M1_M2", "curvature") == [3500, 0.5, "double"]
    assert values(column, "Q", "beta_dns") == approx([(1.3 * 2400 + 800) * 0.0015 / 200, 1])


def test_a_joint_has_its_members_turned_to_each_plane(frame):
    results = frame.results
    below, above, x, y = (results[id] for id in ("L1-C2", "L2-C2", "L1-C2-X", "L1-C2-Y"))
    names = "column.b", "column.h", "column.bars_along_b", "hoops.legs", "cross_legs", "roof"
    assert values(x, *names) == [500, 700, 4, 4, 6, False]
    assert values(y, *names) == [700, 500, 6, 6, 4, False]
    strengths = "column.Mn_x", "column.Mn_above"
    # The column above is turned by 90 degrees.
    assert values(x, *strengths) == approx([below.rows("Mn_x").min(), above.rows("Mn_y").min()])
    assert values(y, *strengths) == approx([below.rows("Mn_y").min(), above.rows("Mn_x").min()])
    assert values(x, "beams[2].top.count", "transverse_beams[1]") == [4, 300]
    assert values(y, "beams[2].b", "transverse_beams[2]") == [None, 300]
    assert results["L2-C2-X"]["roof"] is True
    assert (x["slab_bars"], x.verdict) == (0, "pass")
    assert "on the column's axis" in str([note.text.en for note in x.notes])
    joints = {id for id, result in results.items() if result.type == "rc.joint" and "L1" in id}
    assert joints == {"L1-C1-X", "L1-C2-X", "L1-C2-Y", "L1-C3-X", "L1-C4-Y"}


def test_a_joints_values_stand_in_the_working_of_its_members(frame):
    joint, column = (frame.results[id].working() for id in ("L1-C2-Y", "L1-C2"))
    stored = {each["name"]: each["values"] for each in (*column["inputs"], *column["steps"])}
    cited = {x["path"]: x for x in joint["inputs"] if x["origins"][0].get("check") == column["id"]}
    names = {path: each["origins"][0]["name"] for path, each in cited.items()}
    assert (names["column.h"], names["column.Mn_x"]) == ("b", "Mn_y")
    assert all(approx(each["values"][0]) in stored[names[path]] for path, each in cited.items())


def test_bars_that_the_user_replaces_reach_the_joints(folder, said):
    own = "\nmember,top\nL1-B2,3D22\n"
    frame = Frame(folder).load(schedule=SCHEDULE + own)
    (folder.path / "own.csv").write_text("id,top\nL2-B2,2D25\n")
    folder.edit(
        'table = {export = "model", members = "beam"',
        'table = {fill = "own.csv", export = "model", members = "beam"',
    )
    folder.edit('type = "rc.beam"', 'type = "rc.beam"\nbottom = "4D16"')
    folder.edit(
        'members = "column", section = "K"',
        'members = "column", without = ["L2-C1"], section = "K"',
    )
    results = frame.run("joints")
    names = "beams[1].top.diameter", "beams[2].top.diameter", "beams[1].bottom.diameter"
    assert values(results["L1-C2-X"], *names) == [19, 22, 16]
    assert values(results["L2-C2-X"], *names) == [19, 25, 16]
    lone = results["L1-C1-X"]
    assert (lone.verdict, len(lone.needs)) == ("incomplete", 1) and "just one" in said(lone)
    folder.edit('type = "rc.joint"', 'type = "rc.joint"\ncolumn = { b = "900 mm" }')
    with pytest.raises(InputError, match="takes `column` from its members"):
        frame.run("joints")


def test_the_gravity_shear_is_found_from_combinations_alone(folder):
    assert Frame(folder, cases=False).load().run(BEAMS)["L1-B1"]["Vg"] == approx(72e3)


def test_what_a_missing_table_would_give_is_unknown_and_the_table_is_named(folder, said):
    frame = Frame(folder)
    del frame.tables["Load Pattern Definitions"], frame.tables["Reinforcing Bar Sizes"]
    frame.load()
    folder.fill('strength = ["U*"]')
    results = frame.run("joints")
    assert {results[id].verdict for id in ("L1-B1", "L1-C1", "L1-C1-X")} == {"incomplete"}
    assert results["L1-B1"].get("Vg") is None and "Load Pattern Def" in said(results["L1-B1"])
    assert "Reinforcing Bar Sizes" in said(results["L1-C1"])
    assert "settle that first" in said(results["L1-C1-X"])


def test_placeholder_bars_are_not_taken(folder):
    frame = Frame(folder)
    rows = frame.tables[f"{SECTIONS} Column Reinforcing"][1]
    rows[0] = rows[0].replace("|No|", "|Yes|")
    column = frame.load().run(COLUMNS)["L1-C1"]
    assert (column.verdict, column.get("bars.diameter"), column["cover"]) == (
        "incomplete",
        None,
        45,
    )


def test_doubts_hold_only_their_own_beams(folder, said):
    """A wall that was not exported leaves a moment at what looks like a free end."""
    frame = Frame(folder)
    rows = frame.tables["Element Forces - Beams"][1]
    at = next(n for n, row in enumerate(rows) if row.startswith("L2|B4|U1|Combination|2.8"))
    rows[at] = rows[at].rpartition("|")[0] + "|-30"
    own = "\nmember,h,top support,top span\nL1-B1,600\nL1-B3,,2D19+2D16,2D19\n"
    results = frame.load(schedule=SCHEDULE + own).run(BEAMS)
    assert (results["L1-B4"].get("support"), results["L2-B4"].get("support")) == (
        "cantilever",
        None,
    )
    assert results["L2-B1"].verdict == "pass"
    for id, words in (("L1-B1", "size differs"), ("L1-B3", "two sizes")):
        assert results[id].verdict != "pass" and words in said(results[id])


def test_a_combination_for_strength_that_was_not_exported_bars_a_pass(folder, said):
    frame = Frame(folder)
    frame.add("Load Combination Definitions", "", "U9|Linear Add|Dead|0.9", "U9||QY|-1")
    beam = frame.load().run(BEAMS)["L1-B1"]
    assert beam.verdict == "incomplete" and "forces of U9" in said(beam)
