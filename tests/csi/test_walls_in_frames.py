"""Walls among beams and columns, in an export that has combinations and their definitions."""

import pytest
from wall_building import BARS, FORCES, Building

from kaidah import Project
from kaidah_csi.design.lessons import faults, member_lesson
from kaidah_csi.design.needs import Needs
from kaidah_csi.model.framing import Framing
from kaidah_csi.model.structure import Model
from kaidah_csi.model.wall_ends import WallEnds

COMBINATIONS = {"U1": {"Dead": 1.4}, "U2": {"Dead": 1.3, "Live": 1, "EX": 1}}
BEAMS = {
    "across": (1, 1 + 5j, "G300"),
    "thin": (2, 2 + 5j, "G300"),
    "pinned": (3, 3 + 5j, "G300"),
    "through": (0.5, 0.5 + 5j, "G300"),
    "beyond": (0.5 - 5j, 0.5, "G300"),
    "along": (-5, 0, "G300"),
    "wide": (14, 19, "G500"),
    "S1": (4, 4 + 5j, "G300"),  # it ends in a column, and has a spandrel's name
}
SCHEDULE = f"""{BARS}
section,top,bottom,hoops
G300,3D22,3D19,2D10-100
G500,3D22,3D19,2D10-100

member,bars,stirrups support,stirrups span
end,12D22,4D13-100,4D13-100

member,top,bottom
thin,3D16,3D16
"""


def member(building, role, label, section, a, b):
    names = [f"p{at.real:.4f}_{at.imag:.4f}_{z}" for at, z in (a, b)]
    for name in names:
        building.add("Point Object Connectivity", "", f"{name}|{name[1:].replace('_', '|')}")
    headings = f"Story|{role}Bay|UniquePtI|UniquePtJ"
    building.add(f"{role} Object Connectivity", headings, "|".join(["L1", label, *names]))
    row = f"L1|{label}|{section}"
    building.add("Frame Assignments - Summary", "Story|Label|Analysis Section", row)


def forces(building, kind, label, place, **cases):
    """`cases` have P and V2. The earthquake and the combinations are exported."""
    wall = kind in ("Pier", "Spandrel")
    title = f"{kind} Forces" if wall else f"Element Forces - {kind}s"
    headings = f"Story|{kind}|{FORCES if wall else FORCES.replace('Location', 'Station:m')}"
    for name, factors in (COMBINATIONS | {"EX": {"EX": 1}}).items():
        P, V = (sum(x * cases.get(k, (0, 0))[n] for k, x in factors.items()) for n in (0, 1))
        type = "LinStatic" if name == "EX" else "Combination"
        building.add(title, headings, f"L1|{label}|{name}|{type}||{place}|{P:g}|{V:g}|0|0|0|0")


@pytest.fixture(scope="module")
def building(shared_folder):
    building = Building(shared_folder)
    building.pier("A", [(0, 4)], forces=()).pier("B", [(10, 14)], forces=())
    building.spandrel("S1", 4, 7)
    building.spandrel("S2", 7, 10)
    del building.tables["Spandrel Forces"]
    for label, end in ((label, end) for label in "AB" for end in ("Top", "Bottom")):
        forces(building, "Pier", label, end, Dead=(-500, 0), Live=(-150, 0), EX=(-200, 50))
    for label, shears in (("S1", (-30, -5)), ("S2", (-5, 20))):
        for end, V in zip(("Left", "Right"), shears, strict=True):
            forces(building, "Spandrel", label, end, Dead=(0, V), Live=(0, V / 2), EX=(0, 70))
    for label, (a, b, section) in BEAMS.items():
        member(building, "Beam", label, section, (a, 3), (b, 3))
        for at in (0, 5):
            forces(building, "Beam", label, at, Dead=(0, 10))
    for label, at, V in (("end", 4, 12), ("free", 30, -7)):
        member(building, "Column", label, "G500", (at, 0), (at, 3))
        for z in (0, 3):
            forces(building, "Column", label, z, EX=(0, V))
    title = "Frame Section Property Definitions - Concrete Rectangular"
    building.add(title, "Name|Material|Width:m|Depth:m", "G300|C30|0.3|0.5", "G500|C30|0.5|0.5")
    building.add("Frame Assignments - Releases", "Story|Label|M3I|M3J", "L1|pinned|Yes|No")
    patterns = "Dead|Dead", "Live|Live", "EX|Seismic"
    building.add("Load Pattern Definitions", "Name|Type", *patterns)
    for name, factors in COMBINATIONS.items():
        terms = (f"{name}|Linear Add|{case}|{x}" for case, x in factors.items())
        building.add("Load Combination Definitions", "Name|Type|Load Name|SF", *terms)
    building.add("Story Forces", "Story|Output Case|P:kN|VX:kN|VY:kN", "L1|EX|0|-105|0")
    return building


@pytest.fixture(scope="module")
def run(building):
    building.load("system=dual SRPMK SDSK", bars=SCHEDULE)
    only = ["walls", "coupling-beams", "beams-G300", "dual-system"]
    return Project(building.folder.project).run(only=only)


def test_a_spandrel_has_the_greatest_gravity_shear_of_its_pieces(run):
    shears = [run[f"coupling-beams/L1-{x}"].get("Vg", "kN") for x in ("S1", "S2")]
    assert shears == pytest.approx([1.3 * 30 + 15] * 2)


def test_each_row_of_a_pier_has_its_own_sustained_share(run):
    assert set(run["walls/L1-B"].rows("beta_row").round(4)) == {1, 650 / 1000}


def test_a_column_in_a_wall_is_told_of_and_is_no_part_of_the_frames(run, said):
    assert [run[f"walls/L1-{x}"].get("column") for x in "AB"] == ["confined", "none"]
    shares = run["dual-system/X"]
    assert (shares.get("V_walls"), shares.get("V_frames")) == ([112e3], [-7e3])
    assert shares.verdict == "incomplete" and "frame_share = 0.25" in said(shares)


def test_a_beams_hooks_are_judged_in_its_wall(run, said):
    beams = {x: run[f"beams-G300/L1-{x}"] for x in BEAMS if x != "wide"}
    told = {x for x in beams if "It ends in a wall" in said(beams[x])}
    assert told == {"across", "thin", "pinned", "along"}
    limits = {
        x: each.limits["anchorage"] for x, each in beams.items() if "anchorage" in each.limits
    }
    assert {x: (each.capacity, each.verdict) for x, each in limits.items()} == {
        "across": (250, "fail"),
        "thin": (250, "pass"),
        "along": (13950, "pass"),  # both piers, and the spandrels between them
    }
    assert beams["across"].get("end_support.side_cover") == 1000 - 150
    assert beams["across"].get("end_support.fc") == 30


def test_a_hook_that_does_not_fit_teaches_thinner_bars(run):
    beam = run["beams-G300/L1-across"]
    (fault,) = (each for each in faults(beam, {}) if each.name == "anchorage")
    size = member_lesson(beam, fault, Needs(size=22)).size
    assert beam.get("support") == "cantilever"  # so it has the ordinary hook, well covered
    assert size == pytest.approx(250 * 30**0.5 / (0.7 * 0.24 * 420))


def test_a_wide_beams_corner_bars_miss_its_wall(building):
    model = Model.of([(building.save(), "model.csv")], "")
    assert [each.depth for each in WallEnds(model, Framing(model)).rooms("L1-wide")] == [0]
