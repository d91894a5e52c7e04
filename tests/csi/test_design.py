"""`kaidah size` on an imported concrete frame, and `kaidah quantities`."""

import json
from contextlib import nullcontext
from itertools import product
from math import pi

import pytest
from command import kaidah
from concrete_frame import ANSWERS, FEW, SECTIONS, Frame

from kaidah import InputError, run
from kaidah_csi.design import saving
from kaidah_csi.design.beams import propose_beam
from kaidah_csi.design.columns import propose_column
from kaidah_csi.design.designer import Type
from kaidah_csi.design.lessons import faults
from kaidah_csi.design.needs import Needs, Shape
from kaidah_csi.model.structure import Model
from kaidah_csi.schedule.entries import Schedule
from kaidah_csi.schedule.reader import read_schedule

BEAM = Shape("beam", 300, 500, 40)


def imported(frame, *answers):
    floors = (f"F{z}|p0_0_{z}|p12_0_{z}|p6_5_{z}" for z in (4, 8))
    frame.add("Floor Object Connectivity", "UniqueName|UniquePt1|UniquePt2|UniquePt3", *floors)
    settings = (word for each in (*ANSWERS, *answers) for word in ("--set", each))
    assert kaidah("import", frame.save(), "-o", frame.folder.project, *settings).status == 0
    return frame.folder.project


def test_the_designed_schedule_passes_and_the_project_uses_it(folder):
    frame = Frame(folder)
    before = imported(frame).read_text()
    done = kaidah("size", folder.project, "--format", "json")
    found = json.loads(done.out)
    assert done.status == 0, found["unmet"] + found["undecided"]
    assert folder.project.read_text().replace('schedules = ["project-bars.csv"]\n', "") == before
    passing = [found["verdicts"][f"rc.{each}"] for each in ("beam", "column", "joint")]
    assert passing == [{"pass": 8}, {"pass": 8}, {"pass": 10}]
    assert len(found["types"]) <= 4
    assert found["types"][0]["top"] > found["types"][0]["top_mid"]
    # The model's own 16D22 are more than these columns need.
    assert found["types"][-1]["bars"] == "16D19"
    written = (folder.path / "project-bars.csv").read_bytes()
    again = kaidah("size", folder.project)
    assert (again.status, "this file exists" in again.err) == (2, True)
    assert (folder.path / "project-bars.csv").read_bytes() == written


def test_a_small_ordinary_frame_gets_thin_bars_and_hoops_in_its_joints(folder, monkeypatch):
    frame, told = Frame(folder), []
    frame.tables[f"{SECTIONS} Rectangular"][1][:] = "K|C30|400|400", "G 300x500|C30|400|150"
    for _, rows in frame.tables.values():  # each kind of support is a batch, and takes time
        rows[:] = [row for row in rows if "|B4|" not in row]
    for role in ("Beams", "Columns"):
        cells = [row.split("|") for row in frame.tables[f"Element Forces - {role}"][1]]
        lighter = ([*x[:5], *(f"{0.3 * float(y):.4f}" for y in x[5:])] for x in cells)
        frame.tables[f"Element Forces - {role}"][1][:] = map("|".join, lighter)
    imported(frame, "frame=SRPMB", "hoops_through=no")
    monkeypatch.setattr("kaidah_cli.commands.progress", lambda: nullcontext(told.append))
    done = kaidah("size", folder.project)
    assert done.status == 0 and "rc.joint: 10 pass" in done.out, done.out + done.err
    rows = [x.parts for x in read_schedule(folder.path / "project-bars.csv", "")]
    assert all("D8-" in x["hoops"].value for x in rows if "top" in x)
    assert [x["hoops_joint"].value for x in rows if "bars" in x] == ["2D10-200"]
    assert "run 1: columns-K" in told and told[-1].startswith("run ")


def test_a_section_without_room_for_bars_is_named(folder):
    forces = (f"L1|C{n}|U1|Combination|||0|-50|0|0|0|0|0" for n in (1, 2))
    members = folder.grid("Summary", "L1|C1|Column|1|KP|N/A", "L1|C2|Column|1|K1|N/A")
    sizes = folder.grid("Rectangular", "KP|C|0.11|0.11", "K1|C|0.3|0.3")
    model = folder.workbook(folder.grid("Columns", *forces), members, sizes)
    answers = "frame=SRPMB", "cover=40 mm", "fc=25 MPa", "fy=420 MPa", "fyt=420 MPa"
    folder.load(model, *(word for each in answers for word in ("--set", each)))
    folder.fill('strength = ["U*"]', "Q = 0", 'clear_height = "0.6 m"')
    done = kaidah("size", folder.project)
    assert done.status == 1, done.out + done.err
    assert "KP must grow, as no practical bars pass: Room for bars inside the cover" in done.out
    assert "No joint is checked" in done.out
    assert [x.section for x in read_schedule(folder.path / "project-bars.csv", "")] == ["K1"]


def walled(folder, *answers, pier=True):
    """A pier, and a spandrel whose shear falls from storey to storey."""
    frame = Frame(folder)
    frame.tables = {k: x for k, x in frame.tables.items() if "Material" in k or "Load" in k}
    forces = "Output Case|Case Type|Location|P:kN|V2:kN|V3:kN|T:kN-m|M2:kN-m|M3:kN-m"
    sizes = "Length:m|Depth Left:m|Thickness Left:m|Depth Right:m|Thickness Right:m|Material|"
    sizes += "|".join(f"CG {end} {axis}:m" for end in ("Left", "Right") for axis in "XYZ")
    for storey, Vu in ((1, 3000), (2, 700), (3, 100)):
        z = 4 * storey - 0.5
        row = f"L{storey}|S1|1.5|1|0.35|1|0.35|C30|4|0|{z}|5.5|0|{z}"
        frame.add("Spandrel Section Properties", f"Story|Spandrel|{sizes}", row)
        for name, end in product(("U1", "U2", "U3", "U4"), ("Left", "Right")):
            row = f"L{storey}|S1|{name}|Combination|{end}|0|{Vu}|0|0|0|{0.75 * Vu}"
            frame.add("Spandrel Forces", f"Story|Spandrel|{forces}", row)
    if pier:
        sizes = "AxisAngle:deg|Width Bottom:m|Thickness Bottom:m|Width Top:m|Thickness Top:m|"
        sizes += "|".join(f"CG {end} {axis}:m" for end in ("Bottom", "Top") for axis in "XYZ")
        row = "L1|P1|C30|0|4|0.35|4|0.35|2|0|0|2|0|4"
        frame.add("Pier Section Properties", f"Story|Pier|Material|{sizes}", row)
        places = product((1, 2, 3, 4), ("Bottom", "Top"))
        rows = (f"L1|P1|U{n}|Combination|{end}|-3000|900|0|0|0|9000" for n, end in places)
        frame.add("Pier Forces", f"Story|Pier|{forces}", *rows)
    answers = FEW, "fy=420 MPa", "fyt=420 MPa", *answers
    settings = (x for each in answers for x in ("--set", each))
    assert kaidah("import", frame.save(), "-o", folder.project, *settings).status == 0
    text = folder.project.read_text().replace("\ngroups =", "\nflat_piers = true\ngroups =")
    folder.project.write_text(text)
    return text


def test_walls_get_their_bars_and_one_that_no_bars_can_save_is_named(folder):
    walled(folder, "cover=40 mm")
    done = kaidah("size", folder.project, "--schedule", file := folder.path / "bars.xlsx")
    assert done.status == 1, done.out + done.err
    assert "S1 must grow, as no practical bars pass: Shear" in done.out
    assert "rc.wall: 1 pass" in done.out
    assert "rc.coupling_beam: 1 fail, 2 pass" in done.out
    rows = {(x.member, x.storey): x.parts for x in read_schedule(file, "")}
    assert {"end_bars", "hoops", "boundary_length"} <= rows["P1", "L1"].keys()
    assert ["diagonals" in rows["S1", storey] for storey in ("L2", "L3")] == [True, False]


def test_nothing_is_written_without_the_cover_or_over_an_input(folder):
    before = walled(folder, pier=False)
    assert "need cover" in kaidah("size", folder.project).err
    assert "only --schedule" in kaidah("size", folder.project, "--input", "bolt").err
    for name, message in (("model.csv", "this file exists"), ("bars.pdf", ".csv or .xlsx")):
        assert message in kaidah("size", folder.project, "--schedule", folder.path / name).err
    assert folder.project.read_text() == before
    assert not [*folder.path.glob("*bars*")]


def test_the_amounts_by_storey_and_the_programs_own_steel(folder):
    frame = Frame(folder)
    title, rows = (
        "Concrete Beam {} Envelope - ACI 318-14",
        ("L1|B1|9|4", "L2|B2|12.5|3", "L2|B2|2|6"),
    )
    frame.add(title.format("Flexure"), "Story|Label|As Top:cm²|As Bot:cm²", *rows)
    frame.add(title.format("Shear"), "Story|Label|VRebar (Av/s):mm²/m", "L1|B1|800", "L1|B2|O/S")
    frame.load()
    found = json.loads(kaidah("quantities", folder.project, "--format", "json").out)
    assert [each["storey"] for each in found["storeys"]] == ["L2", "L1"]
    storey, clear, whole = found["storeys"][0], 5.3 + 5.3 + 4.5 + 2.45, 6 + 6 + 5 + 2.8
    assert storey["concrete"] == pytest.approx(4 * 0.7 * 0.5 * 4 + 0.3 * 0.5 * clear)
    D10, D13, D19, D22 = (7850e-6 * pi * size**2 / 4 for size in (10, 13, 19, 22))
    beams = 7 * whole - clear / 2 + 4 * 7 * 0.76
    assert storey["bars"] == pytest.approx(beams * D19 + 4 * 16 * 4.88 * D22)
    ends, middle = 3 * 0.41 + 2 * 0.21 + 2 * 0.15, 2 * 0.41 + 2 * 0.21 + 0.15
    stirrups = 8 * ends / 0.1 + (clear - 8) * middle / 0.15
    ties = 16 / 0.09 * (4 * 0.597 + 6 * 0.397 + 7 * 0.156)
    assert storey["hoops"] == pytest.approx(stirrups * D10 + ties * D13)
    assert [list(each.values())[1:] for each in found["required"]] == [
        ["top", 1134, 1250, "L2-B2"],
        ["bottom", 851, 600, "L2-B2"],
        ["hoops", 2356, None, "L1-B2"],
    ]


@pytest.mark.parametrize(
    ("needs", "parts"),
    [
        (Needs(top=800), {"top": "4D16", "top_mid": "2D16"}),
        (Needs(top=800, uncut=1), {"top_mid": "3D19"}),
        (Needs(top=1400, size=16), {"top": "5D16+2D16"}),
        (Needs(bottom=800), {"bottom_mid": "3D19"}),
        (Needs(spacing=110, spacing_mid=220), {"hoops": "2D10-100", "hoops_mid": "2D10-200"}),
        (Needs(legs=3), {"top": "3D16", "bottom": "3D16"}),
        (Needs(torsion=500, skin=280), {"torsion_bars": "4D13", "side_bars": "2D13"}),
    ],
)
def test_a_beams_bars_are_practical(needs, parts):
    proposal = propose_beam(BEAM, needs)
    assert (parts.items() <= set(proposal.parts), proposal.short) == (True, 0), proposal


def test_what_does_not_fit_falls_short():
    assert propose_beam(BEAM, Needs(top=9000)).short
    assert propose_column(Shape("column", 300, 300, 40), Needs(bars=9000)).short
    assert not propose_column(Shape("round", 500, 500, 40), Needs(bars=3000)).short


@pytest.mark.parametrize(
    ("shape", "parts", "short"),
    [
        (Shape("column", 120, 190, 40), {"bars": "4D10", "hoops": "2D8-250"}, True),
        (Shape("column", 180, 600, 40), {"bars": "6D16", "bars_along_b": 2}, False),
        (Shape("round", 250, 250, 40), {"bars": "6D13"}, False),
    ],
)
def test_a_thin_column_gets_bars_that_it_can_hold(shape, parts, short):
    proposal = propose_column(shape, Needs(bars=0.01 * shape.b * shape.h))
    assert (parts.items() <= set(proposal.parts), bool(proposal.short)) == (True, short), proposal


@pytest.mark.parametrize(("Pu", "asks"), [(380, True), (700, False)])
def test_a_slender_column_asks_for_bars_only_if_it_nearly_holds_at_the_worst_K(Pu, asks):
    sizes = dict.fromkeys("bh", "250 mm") | {"clear_height": "3.6 m", "cover": "40 mm"}
    grades = {"fc": "30 MPa", "fy": "420 MPa", "fyt": "420 MPa", "frame": "SRPMB"}
    facts = {"Q": 0, "M1_M2": 1, "beta_dns": 0.6, "bars": "4D16", "hoops": "2D10-100"}
    loads = [{"Pu": f"{Pu} kN", "Mux": "3 kNm"}]
    result = run("rc.column", codes=["SNI 2847:2019"], loads=loads, **sizes, **grades, **facts)
    assert result.limits["second_order"].verdict == "incomplete"
    assert ("second_order" in [each.name for each in faults(result, {})]) == asks


@pytest.mark.parametrize(("name", "write"), [("a.csv", saving.as_csv), ("a.xlsx", saving.as_xlsx)])
def test_each_member_reads_back_its_own_type(folder, name, write):
    members = Model.of([(Frame(folder).save(), "model.csv")], "").members
    types = [
        Type("G 300x500", BEAM, Needs(top=800), ["L1-B1", "L1-B2"]),
        Type("G 300x500", BEAM, Needs(top=1400, torsion=300), ["L2-B1"]),
        Type("K", Shape("column", 500, 700, 45), Needs(), [x.id for x in members if "C" in x.id]),
    ]
    named = saving.named(types, members, {"G-A"})
    assert list(named) == ["G-B", "G-C", "K"]
    (folder.path / name).write_bytes(write(saving.grids(named)))
    parts = Schedule(read_schedule(folder.path / name, name), members).parts
    for each in types:
        wanted = {"b": each.shape.b, "h": each.shape.h, **each.parts}
        assert all({k: x.value for k, x in parts[id].items()} == wanted for id in each.members)
    assert parts["L2-B2"] == {}


def test_a_schedule_joins_the_projects_others():
    text = '[sources.model] # mine\r\nschedules = [\r\n  "a]b.csv",\r\n]\r\nunits = ""\r\n'
    assert saving.with_schedule(text, "model", "c.csv") == (
        '[sources.model] # mine\r\nschedules = ["a]b.csv", "c.csv"]\r\nunits = ""\r\n'
    )
    with pytest.raises(InputError, match="heading"):
        saving.with_schedule("sources = {model = {files = []}}\n", "model", "c.csv")
