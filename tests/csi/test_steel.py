import re

import pytest
from steel_frame import SteelFrame

from kaidah import InputError, Project

SHARED = ("rho=1.3", "p_delta_included=no", "beam_Lb=1.5 m", "Ry=1.5")
MOMENT = ("system=baja SRPMK", "Omega0=3", "hinge=0 mm", "continuity_plates=yes", "doubler=40 mm")
BRACED = ("system=steel SRBKK", "Rt=1.2", "brace_lap=400 mm", "wu=25 kN/m", "continuous=yes")
BRACED += ("one_sided=no", "lateral_bracing=250 kN")


def results(frame, *only):
    run = Project(frame.folder.project).run(only=only)
    return {x.id: x for x in run}, " / ".join(
        f"{x['count']} {x['what']['en']}" for x in run.unjudged
    )


def chevrons(folder):
    frame = SteelFrame(folder)
    for z in (4, 8):
        frame.member("Beam", (0, z), (6, z), section="V", pinned="IJ")
        frame.member("Brace", (0, z - 4), (3, z))
        frame.member("Brace", (3, z), (6, z - 4))
    return frame


@pytest.fixture(scope="module")
def moment(shared_folder):
    frame = SteelFrame(shared_folder, (0, 6, 12))
    frame.member("Beam", (0, 4), (2, 4))
    frame.member("Beam", (6, 4), (2, 4))
    frame.member("Beam", (6, 4), (12, 4))
    frame.member("Beam", (12, 4), (14, 4))
    frame.member("Beam", (0, 8), (6, 8), pinned="I")
    frame.member("Beam", (6, 8), (12, 8), section="X", pinned="I")
    frame.member("Column", (6, 5, 0), (6, 5, 4))
    frame.member("Beam", (6, 4), (6, 5, 4), pinned="J")
    frame.member("Column", (20, 0), (20, 3))
    frame.add("Joint Assignments - Restraints", "", "p6_5_0|Yes|Yes|Yes", "p20_0_0|Yes|Yes|Yes")
    return results(frame.load(*SHARED, *MOMENT, "panel_modelled=no"))


def test_a_joint_takes_its_members_and_their_forces(moment):
    joint = moment[0]["steel-joints/L1-C2-X"]
    assert joint.verdict == "pass"
    names = "column.d", "beams[1].section.bf", "beams[1].span", "beams[2].span", "height", "roof"
    assert [joint[name] for name in names] == [428, 180, 6000, 6000, 4000, False]
    assert joint["beams[1].Vg"] == pytest.approx(1.3 * 40e3 + 20e3)
    assert joint["Pu"] == pytest.approx(2 * (1.3 * 200e3 + 100e3 + 3 * 50e3))
    assert moment[0]["steel-joints/L2-C2-X"]["roof"]


def test_pins_and_cantilevers_make_no_joint_and_odd_joints_do_not_pass(moment, said):
    joints = {id[13:]: x for id, x in moment[0].items() if id.startswith("steel-joints/")}
    assert set(joints) == {"L1-C1-X", "L1-C2-X", "L1-C2-Y", "L1-C3-X", "L2-C2-X", "L2-C3-X"}
    assert joints["L1-C3-X"].get("beams[2].span") is None
    for id, words in (("L1-C2-Y", "weak axis"), ("L2-C3-X", "different steels")):
        assert joints[id].verdict == "incomplete"
        assert words in said(joints[id])
    assert "moment joint" not in moment[1]
    assert "6 steel members whose capacity design" in moment[1]
    assert "whose connections are in no check" in moment[1]


def test_members_take_the_system_the_storey_and_a_free_end(moment):
    column, beam, arm, post = (
        moment[0][id]
        for id in ("columns-H/L1-C1", "beams-W/L1-B3", "beams-W/L1-B4", "columns-H/L1-C5")
    )
    assert [x.get("ductility") for x in (column, beam, arm, post)] == ["highly"] * 2 + [None] * 2
    assert (beam["role"], beam["Lb"], beam["steel.Ry"], arm["Lb"]) == ("beam", 1500, 1.5, 2000)
    storey = [column[f"storey_y.{name}"] for name in ("P", "H", "drift", "height")]
    assert storey == pytest.approx([1.3 * 2400e3 + 800e3, 200e3, 6, 4000])
    assert (post["Kx"], post["Ky"], post.get("storey_x.P"), column.get("Kx")) == (
        2.1,
        2.1,
        None,
        None,
    )


def test_a_braced_frame_goes_to_verdicts_once_its_gussets_are_told(folder):
    frame = chevrons(folder).load(*SHARED, *BRACED)
    assert frame.run("braced-beams")["L1-B1"].verdict == "incomplete"
    folder.fill('end_to_end = "4 m"', 'An = "11000 mm2"')
    found, left = results(frame)
    assert {x.verdict for id, x in found.items() if not id.startswith("drift")} == {"pass"}
    brace, column = found["bracing-D/L1-D1"], found["braced-columns/L1-C2"]
    names = "system", "configuration", "bay", "storey_height", "length", "tension_share"
    assert [brace[name] for name in names] == ["SRBKK", "inverted-V", 6000, 4000, 5000, 0.5]
    assert column["braces[2].T_expected"] == found["braced-beams/L2-B1"]["brace.T_expected"]
    assert column["braces[1].C_expected"] == brace["C_expected"]
    assert found["braced-columns/L2-C2"].get("braces[2].bay") is None
    assert column["P_gravity"] == pytest.approx(2 * 360e3 + 18e3 * 4 / 5)
    assert column["P_gravity_min"] == pytest.approx(0.8 * 400e3)
    assert "capacity design" not in left
    assert "10 members of the seismic steel frame whose connections" in left


def test_the_checks_follow_the_system_and_what_they_leave_is_counted(folder):
    frame = chevrons(folder).load()
    assert "system" in frame.done.out
    assert "4 steel members whose capacity design" in results(frame, "braces-D")[1]
    for system, count in (("SRBKB", 3), ("SRBE", 0)):
        frame.load(f"system=steel {system}")
        assert len(re.findall('(?m)^type = "cbf', folder.project.read_text())) == count
    folder.edit('system = "steel SRBE"\nenough', 'system = "EBF"\nenough')
    with pytest.raises(InputError, match="write `system` like"):
        frame.run("columns-H")


def test_each_layout_is_told_from_the_ends_of_its_braces(folder):
    frame = SteelFrame(folder, (0, 6, 12, 18))
    for z in (4, 8):
        for x in (0, 6, 12):
            frame.member("Beam", (x, z), (x + 6, z), pinned="IJ")
    ends = {
        "inverted-V": [((0, 0), (3, 4)), ((6, 0), (3, 4))],
        "V": [((3, 4), (0, 8)), ((3, 4), (6, 8))],
        "X": [((6, 0), (9, 2)), ((12, 4), (9, 2)), ((12, 0), (6, 4))],
        "diagonal": [((12, 4), (18, 8))],
        None: [((12, 0), (14, 4)), ((18, 0), (16, 4))],
    }
    ids = {frame.member("Brace", *each): name for name, own in ends.items() for each in own}
    bracing = frame.steelwork().bracing
    assert {id: (bay := bracing.bay_of.get(id)) and bay.configuration for id in ids} == ids
    assert [[x.configuration for x in b.bays] for b in bracing.beams.values()] == [
        ["inverted-V", "V"]
    ]
    assert (bracing.tension_shares["L1-D1"], bracing.tension_shares.get("L2-D3")) == (0.5, None)
    columns = bracing.columns
    assert (len(columns["L1-C1"].bays), columns["L1-C1"].shared) == (2, False)
    assert (columns["L1-C2-L1-D1"].shared, columns["L1-C4"].beside) == (True, False)


def test_only_a_beam_that_is_itself_held_braces_another(folder):
    frame = SteelFrame(folder)
    girder = frame.member("Beam", (0, 4), (6, 4))
    frame.member("Beam", (1, 4), (1, -2, 4))
    frame.member("Beam", (4, 4), (4, 5, 4))
    frame.add("Joint Assignments - Restraints", "", "p4_5_4|Yes|Yes|Yes")
    assert frame.load("cross_beams_brace=yes").run("beams-W")[girder]["Lb"] == 4000


def test_without_connectivity_no_joint_passes(folder, said):
    frame = SteelFrame(folder)
    frame.member("Beam", (0, 4), (6, 4))
    del frame.tables["Point Object Connectivity"]
    joints = frame.load(*SHARED, *MOMENT).run("steel-joints")
    assert "Point Object Connectivity" in said(joints["L1-C1"])
    assert {each.verdict for each in joints.values()} == {"incomplete"}


def test_bare_load_cases_give_a_joint_its_forces_too(folder):
    frame = SteelFrame(folder, combined=False)
    frame.member("Beam", (0, 4), (6, 4))
    frame.load(*SHARED, *MOMENT)
    folder.fill("SDS = 0.5")
    joint = frame.run("steel-joints")["L1-C1-X"]
    assert joint["beams[1].Vg"] == pytest.approx(1.3 * 40e3 + 20e3)
    assert joint["Pu"] == pytest.approx(2 * (1.3 * 200e3 + 100e3 + 3 * 50e3))
