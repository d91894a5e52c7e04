"""What load rows say of their own place and combination, and what combined load cases give."""

import pytest
from concrete_frame import COMBINATIONS, SCHEDULE, Frame
from pytest import approx

BEAMS, COLUMNS = "beams-G-300x500", "columns-K"


def by_row(result, name):
    return dict(zip(result.loads, result.rows(name).tolist(), strict=True))


@pytest.fixture(scope="module", params=["exported", "combined"])
def results(request, tmp_path_factory, shared_folder):
    """The same combinations, as the export has them and as the project makes them."""
    folder = type(shared_folder)(tmp_path_factory.mktemp(request.param))
    frame = Frame(folder)
    if request.param == "combined":
        del frame.tables["Load Combination Definitions"], frame.tables["Load Pattern Definitions"]
        for title in ("Story Forces", "Story Drifts"):
            headings, rows = frame.tables[title]
            frame.tables[title] = f"{headings}|Case Type", [f"{row}|LinStatic" for row in rows]
        for role in ("Beams", "Columns"):
            rows = frame.tables[f"Element Forces - {role}"][1]
            rows[:] = [row for row in rows if "Combination" not in row]
    frame.load("hoops_through=ya", schedule=SCHEDULE)
    if request.param == "combined":
        own = {name: x for name, x in COMBINATIONS.items() if name[0] == "U"}
        own["U5"] = {"Dead": 0.8, "QY": -1.3}
        rows = (
            ", ".join([f'name = "{name}"', *(f"{case} = {x}" for case, x in factors.items())])
            for name, factors in own.items()
        )
        folder.fill(
            'kinds = { Dead = "D", Live = "L", QX = "Ex", QY = "Ey" }',
            f"strength_factors = [{', '.join(f'{{ {row} }}' for row in rows)}]",
        )
    return frame.run("joints")


def test_a_beams_rows_say_where_they_act(results):
    beam = results["L1-B3"]  # 5 m long, with faces 0.25 m from each end
    assert (beam["top.count"], beam["top_mid.count"], beam.verdict) == (4, 3, "pass")
    zones = {name: zone for name, zone in by_row(beam, "zone").items() if name.startswith("U1")}
    places = {"0": 1, "1": 1, "1.375": 3, "2.5": 2, "3.625": 3, "4": 1, "5": 1}
    assert zones == {f"U1 at {at} m": zone for at, zone in places.items()}
    # A quarter of the way from 0.2 to 20 kNm, and the bow of 24 kN spread over 1.5 m.
    bow = 24 * 1.5 * 0.25 * 0.75 / 2
    assert by_row(beam, "Mu")["U1 at 1.375 m"] == approx(1.4e6 * (0.2 + 19.8 / 4 + bow))
    assert by_row(results["L1-B4"], "zone")["U1 at 2.8 m"] == 2  # a cantilever's tip


def test_a_columns_rows_have_their_own_combinations_ends_and_dead_load(results):
    column, row = results["L1-C1"], "U2 at 4 m"
    foot = (1.3 * 4 + 2 + 1.3 * 30) * 1e6
    names = "Mux_foot", "Muy_head", "Pu_sustained", "Pu"
    found = [by_row(column, name)[row] for name in names]
    assert found == approx([foot, -foot / 2, 1.3 * 600e3, (1.3 * 600 + 200 - 1.3 * 60) * 1e3])


def test_the_facts_that_follow_from_the_combinations(results):
    beam, column = results["L1-B3"], results["L1-C1"]
    assert [beam["Vg"], beam["Vg_mid"], column["beta_dns"]] == approx([72e3, 43.2e3, 1])
    assert (column["M1_M2"], column["curvature"]) == (0.5, "double")
    assert column["Q"] == approx((1.3 * 2400 + 800) * 0.0015 / 200)


def test_a_joints_hoops_that_are_stated_say_so(results):
    assert results["L1-C2-X"].verdict == "pass"
    assert "by `hoops_through = true`" in str(results["L1-C2-X"].working()["inputs"])


def test_what_the_user_states_wins_over_the_schedule_and_the_rows(folder, said):
    frame = Frame(folder).load("hoops_through=false")
    (folder.path / "own.csv").write_text("id,M1_M2\nL1-C1,1\n")
    table = 'export = "model", members = "column"'
    folder.edit(f"table = {{{table}", f'table = {{fill = "own.csv", {table}')
    folder.edit('type = "rc.column"', 'type = "rc.column"\nbeta_dns = 0.7')
    folder.edit('type = "rc.beam"', 'type = "rc.beam"\ntop = "5D19"')
    results = frame.run("joints")
    assert results["L1-B1"].get("top_mid.count") is None
    assert not results["L1-C1"].rows("Mux_foot").any() and results["L1-C2"].rows("Mux_foot").all()
    assert results["L1-C2"].get("Pu_sustained") is None
    joint = results["L1-C2-X"]
    assert joint.verdict == "incomplete" and "stirrups joint" in said(joint)


def test_a_combined_spectrum_hides_the_curvature(folder):
    frame = Frame(folder)
    del frame.tables["Load Combination Definitions"], frame.tables["Load Pattern Definitions"]
    del frame.tables["Story Forces"], frame.tables["Story Drifts"]
    for role in ("Beams", "Columns"):
        rows = frame.tables[f"Element Forces - {role}"][1]
        kept = (row for row in rows if "Combination" not in row and "QY" not in row)
        rows[:] = [row.replace("QX|LinStatic", "QX|LinRespSpec") for row in kept]
    frame.load()
    folder.fill(
        'kinds = { Dead = "D", Live = "L", QX = "Ex" }',
        'strength_factors = [{ name = "U1", D = 1.4 }, { name = "U2", D = 1.3, L = 1, Ex = 1 }]',
    )
    column = frame.run(COLUMNS)["L1-C1"]
    feet = by_row(column, "Mux_foot")
    assert [feet["U1 at 0 m"], feet["U2 at 0 m"]] == approx([1.4 * 4e6, 0])
    assert column.get("curvature") is None
    assert by_row(column, "Pu_sustained")["U2 at 0 m"] == approx(1.3 * 600e3)
