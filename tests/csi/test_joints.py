"""Where a joint's beams lie, and whose its hoops are."""

from shutil import copytree

import pytest
from concrete_frame import SCHEDULE, Frame

from kaidah import Project

HEADINGS = "Story|Label|Cardinal Point|Mirror2|Offset CSys|XI:mm|YI:mm|ZI:mm|XJ:mm|YJ:mm|ZJ:mm"
INSERTED = (
    "L1|B1|8 (Top Center)|No|Global|0|60|0|0|-100.4|0",
    "L1|B2|8 (Top Center)|No|Local|0|0|40|0|0|400",
    "L1|B3|7 (Top Left)|No|||||||",
    "L1|C4|2 (Bottom Center)|No|||||||",
    "L2|B1|9 (Top Right)|Yes|||||||",
    "L2|B4|10 (Centroid)|No|Global|0|0|-300|0|0|-300",
    "L2|B3|10 (Centroid)|No|Global|0|0|-50|0|0|-50",
)
COLUMNS = "\nmember,bars,bars along b,legs along b,hoops support,hoops span\n"
COLUMNS += "L1-C2,16D22,4,6,4D13-90,4D13-120\n"
COLUMNS += "\nmember,bars,bars along b,legs along b,hoops\nL2-C2,16D22,4,6,4D13-80\n"


@pytest.fixture(scope="module")
def frame(shared_folder):
    frame = Frame(shared_folder)
    frame.add("Frame Assignments - Insertion Point", HEADINGS, *INSERTED)
    frame.results = frame.load(schedule=SCHEDULE + COLUMNS).run("joints")
    return frame


def notes(joint, path):
    return str(next(x for x in joint.working()["inputs"] if x["path"] == path)["origins"])


def test_a_beam_lies_where_the_insertion_points_put_it(frame, said):
    """The columns are 700 mm along X and 500 mm along Y, and the beams are 300 mm wide."""
    found = frame.results
    assert found["L1-C1-X"]["beams[1].offset"] == 60
    assert [found["L1-C2-X"][f"beams[{n}].offset"] for n in (1, 2)] == [-100, -40]
    assert abs(found["L1-C2-Y"]["beams[1].offset"]) == 150
    assert found["L1-C4-Y"]["beams[1].offset"] == -200  # the other reading misses the column
    assert (found["L1-C2-X"]["Aj"], found["L2-C2-Y"]["Aj"]) == (300 * 700, 700 * 500)
    assert "insertion points" in notes(found["L1-C1-X"], "beams[1].offset")
    assert "Assumed" not in said(found["L2-C2-Y"])
    for id in ("L1-C3-X", "L2-C1-X"):
        assert found[id].verdict != "pass" and "insertion points" in said(found[id])


def test_a_beam_that_is_set_far_lower_holds_its_joint(frame, said):
    held = [id for id, joint in frame.results.items() if "different levels" in said(joint)]
    assert held == ["L2-C3-X"]


def test_insertion_points_that_cannot_be_read_hold_the_joints(frame, said, tmp_path):
    copytree(frame.folder.path, tmp_path, dirs_exist_ok=True)
    export = tmp_path / "model.csv"
    export.write_bytes(export.read_bytes().replace(b"7 (Top Left)", b"Somewhere"))
    run = Project(tmp_path / frame.folder.project.name).run(only=["joints"])
    joints = {each.id: each for each in run if each.type == "rc.joint"}
    assert joints["joints/L2-C2-Y"].verdict == "incomplete"  # it passes in the whole export
    assert all("insertion points cannot be read" in said(each) for each in joints.values())


def test_hoops_by_zone_leave_the_joints_unknown(frame, said):
    found = frame.results
    assert found["L1-C2-Y"].verdict == "incomplete"
    assert "--set hoops_through=true" in said(found["L1-C2-Y"])
    assert found["L2-C2-Y"].verdict == "pass"
    for id, spacing in (("L1-C1-X", 90), ("L2-C2-Y", 80)):
        assert found[id]["hoops.spacing"] == spacing
        assert "node to node" in notes(found[id], "hoops.spacing")
