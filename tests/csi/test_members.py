"""Materials, sections, overwrites and local axes. Strengths are model-computed."""

import re

import pytest
from command import kaidah
from pytest import approx

POST = "0,0,0", "0,0,4"
OTHER = "5,0,0", "5,0,4"
DEFINITIONS = "Frame Section Property Definitions - "


def test_a_members_own_material_replaces_its_sections(building):
    own, plain = building.member(*POST, P=-1200, material="BJ37"), building.member(*OTHER, P=-1200)
    results = building.run()
    assert (results[own].verdict, results[plain].verdict) == ("fail", "pass")
    assert results[own]["phi_Pn"] == approx(993e3, rel=0.01)


def test_the_checks_grade_replaces_an_overwrite_only_if_it_is_weaker(etabs):
    id = etabs.member(*POST, "K400", material="C20")
    assert [etabs.run(f'fc = "{fc} MPa"')[id]["fc"] for fc in (30, 15)] == [20, 15]


@pytest.mark.parametrize("material", ["Mystery", "C20", "Kayu kelas II"])
def test_an_overwrite_to_no_known_steel_holds_only_its_member(sap, said, material):
    own, plain = sap.member(*POST, material=material), sap.member(*OTHER)
    results = sap.run()
    assert (results[own].verdict, results[plain].verdict) == ("incomplete", "pass")
    assert material in said(results[own])


@pytest.mark.parametrize(
    ("table", "headings", "row"),
    [
        ("01 - General", "Material|Type", "M|Aluminum"),
        ("01 - General", "Material|Type", "M|Other"),
        ("02 - Basic Mechanical Properties", "Material|E1:KN/m2", "M|69000000"),
        ("03c - Aluminum Data", "Material|Fcy:KN/m2", "M|240000"),
        ("03d - Cold Formed Data", "Material|Fy:KN/m2", "M|550000"),
    ],
)
def test_a_third_material_gets_no_check_and_is_counted(sap, table, headings, row):
    sap.known("sections", "A200|M|I/Wide Flange|0.2|0.2|0.012|0.008|")
    sap.add(f"Material Properties {table}", headings, row)
    sap.member(*POST, "A200")
    assert "neither steel nor concrete" in kaidah("import", sap.save(), "-o", sap.folder.path).err
    plain = sap.member(*OTHER)
    assert list(sap.run()) == [plain]
    (left,) = kaidah("check", sap.folder.project, "--format", "json").json["unjudged"]
    assert (left["count"], "neither steel nor concrete: M (" in left["what"]) == (1, True)


def overwrite(building, sap_heading, etabs_heading, value):
    if building.sap:
        building.add(
            "Overwrites - Steel Design - AISC 360-16", f"Frame|{sap_heading}", f"1|{value}"
        )
    else:
        title = "Steel Frame Design Overwrites - AISC 360-16"
        building.add(title, f"Unique Name|{etabs_heading}", f"1|{value}")


@pytest.mark.parametrize(
    ("sap_heading", "etabs_heading", "value", "name", "expected"),
    [
        ("XLMinor", "Unbraced Length Ratio (Minor)", 2, "Lcy", 8000),
        ("XLMajor", "Unbraced Length Ratio (Major)", 0.5, "Lcx", 2000),
        ("XLMinor", "Unbraced Length Ratio (Minor)", 0, "Lcy", 4000),
        ("XLLTB", "Unbraced Length Ratio (LTB)", 1.5, "Lb", 6000),
        ("K2Minor", "Effective Length Factor (K2 Minor)", 2, "Lcy", 8000),
        ("K1Minor", "Effective Length Factor (K1 Minor)", 0.7, "Lcy", 4000),
        ("Fy:KN/m2", "Yield Stress, Fy:kN/m²", 240000, "steel.Fy", 240),
        ("Fy:KN/m2", "Yield Stress, Fy:kN/m²", 500000, "steel.Fy", 410),
    ],
)
def test_steel_design_overwrites(etabs, sap, sap_heading, etabs_heading, value, name, expected):
    for building in (etabs, sap):
        id = building.member(*POST, P=-100)
        overwrite(building, sap_heading, etabs_heading, value)
        assert building.run()[id][name] == approx(expected)


def test_a_value_for_the_group_does_not_undo_a_longer_overwrite(sap):
    id = sap.member(*POST, P=-100)
    overwrite(sap, "XLLTB|K2Minor", "", "1.5|2")
    result = sap.run('Lb = "4 m"', "K = 1.0")[id]
    assert (result["Lb"], result["Ky"]) == (6000, 2)
    result = sap.run('Lb = "7 m"', "K = 2.5")[id]
    assert (result["Lb"], result["Lcy"] / result["Ly"]) == (7000, 2.5)


def test_an_overwrite_that_no_check_takes_holds_its_member(sap, said):
    id, plain = sap.member(*POST), sap.member(*OTHER)
    overwrite(sap, "B2Major|RLLF", "", "1.3|0.6")
    results = sap.run()
    assert (results[id].verdict, results[plain].verdict) == ("incomplete", "pass")
    assert "overwrites `B2Major`" in said(results[id]) and "not used: `RLLF`" in said(results[id])
    sap.folder.edit("strength = [", "overwrites = false\nstrength = [")
    assert sap.results()[id].verdict == "pass"


def test_a_concrete_columns_overwrites_make_it_more_slender(etabs):
    id = etabs.member(*POST, "K400", P=-100)
    headings = "Unique Name|Unbraced Length Ratio (Minor)|Effective Length Factor (K Minor)"
    etabs.add("Concrete Column Overwrites - ACI 318-19", headings, "1|2|1.2")
    assert etabs.run('clear_height = "4 m"')[id]["K"] == approx(2.4)


def beam(building, y=0, **more):
    return building.member(f"0,{y},3", f"6,{y},3", "B550", **more)


@pytest.mark.parametrize("angle", [180, -180])
def test_a_beam_upside_down_hogs_under_a_positive_moment(building, angle):
    """Its 3D19 on top give 152 kNm, and its 4D22 below give more than 200."""
    turned, plain = beam(building, M3=200, angle=angle), beam(building, 5, M3=200)
    results = building.run('clear_span = "5.6 m"')
    assert [min(results[id].rows("Mu")) for id in (turned, plain)] == [-200e6, -100e6]
    assert results[turned].verdict == "fail" != results[plain].verdict


@pytest.mark.parametrize(("odd", "why"), [({"angle": 270}, "turned"), ({"M2": 80}, "weak-axis")])
def test_one_odd_beam_leaves_the_others_as_they_were(etabs, said, odd, why):
    plain = beam(etabs, M3=-60)
    alone = etabs.run('clear_span = "5.6 m"')[plain]
    other = beam(etabs, 5, M3=-60, **odd)
    results = etabs.run('clear_span = "5.6 m"')
    assert (results[plain].verdict, results[plain].needs) == (alone.verdict, alone.needs)
    assert results[other].verdict != "pass" and why in said(results[other])


def test_a_member_can_be_moved_to_a_check_of_its_own(etabs):
    plain, other = beam(etabs), beam(etabs, 5, M2=80)
    etabs.load()
    etabs.folder.edit('section = "B550"', f'section = "B550", without = ["{other}"]')
    assert list(etabs.results()) == [plain]
    assert "1 member in no check" in kaidah("check", etabs.folder.project).out
    chosen = f'{{ export = "model", members = "beam", only = ["{other}"] }}'
    own = f'[[check]]\nid = "own"\ntype = "rc.column"\ntable = {chosen}\nloads = {chosen}\n'
    etabs.folder.edit("[[check]]", f"{own}[[check]]")
    assert max(etabs.results()[other].rows("Muy")) == 80e6
    assert "in no check" not in kaidah("check", etabs.folder.project).out


def test_a_member_that_lacks_a_case_or_a_station_holds_no_other(sap, said):
    ids = [sap.member(f"{x},0,0", f"{x},0,4") for x in range(3)]
    rows = sap.tables["Element Forces - Frames"][1]
    rows += [row.replace("U1", "U2") for row in rows[:5]]
    whole, short, lacking = map(sap.run().get, ids)
    assert [r.verdict for r in (whole, short, lacking)] == ["pass", "incomplete", "incomplete"]
    assert "stations or steps" in said(short) and "no U2" in said(lacking)


@pytest.mark.parametrize("order", [1, -1])
def test_the_order_of_the_sheets_loses_no_size(etabs, order):
    id = etabs.member(*POST, "K")
    tables = [
        ("Concrete Column Reinforcing", "Name|Tie Bar Size", "K|10"),
        ("Summary", "Name|Material|Shape|Area:cm²", "K|C40|Concrete Rectangular|1500"),
        ("Concrete Rectangular", "Name|Material|Depth:mm|Width:mm", "K|C40|500|300"),
    ]
    for title, *table in tables[::order]:
        etabs.add(DEFINITIONS + title, *table)
    result = etabs.run()[id]
    assert (result["h"], result["b"]) == (500, 300)


def test_a_beam_with_no_section_table_is_concrete_by_its_design_or_its_name(etabs):
    designed, named, other = (
        etabs.member(f"0,{y},3", f"6,{y},3", name) for y, name in enumerate(("X", "B30x55", "Y"))
    )
    title = "Concrete Beam Flexure Envelope - ACI 318-19"
    etabs.add(title, "Story|Label|UniqueName|As Top:mm²", "L3|B1|1|O/S")
    types = [etabs.run()[id].type for id in (designed, named, other)]
    assert types == ["rc.beam", "rc.beam", "steel.member"]
    assert etabs.folder.project.read_text().count("whether this is steel or concrete") == 2


@pytest.mark.parametrize(
    ("name", "sizes", "area", "wall"),
    [
        ("HSS8X8X1/2", "203.2|203.2|11.811|11.811|23.622", 87.1, 11.811),
        ("HSS8X8X1/2", "203.2|203.2|12.7|12.7|25.4", 87.1, 11.811),
        ("SHS200x200x10", "200|200|10|10|20", 73.4, 9.3),
        ("SHS200x200x10", "200|200|10|10|20", 62.4, 8.5),
        ("BOX400", "400|400|20|16|0", "", 14.88),
    ],
)
def test_a_tubes_wall_is_thinned_once_and_fits_its_area(etabs, name, sizes, area, wall):
    id = etabs.member(*POST, name)
    headings = "Name|Material|Total Depth:mm|Total Width:mm|Flange Thickness:mm|Web Thickness:mm"
    etabs.add(f"{DEFINITIONS}Steel Tube", f"{headings}|Corner Radius:mm", f"{name}|BJ37|{sizes}")
    etabs.add(f"{DEFINITIONS}Summary", "Name|Shape|Area:cm²", f"{name}|Steel Tube|{area}")
    assert etabs.run()[id]["t_design"] == approx(wall, rel=0.003)


def test_dimensions_that_exceed_the_exports_area_do_not_pass(etabs, said):
    id = etabs.member(*POST)
    etabs.add(f"{DEFINITIONS}Summary", "Name|Shape|Area:cm²", "H200|Steel I/Wide Flange|40")
    result = etabs.run()[id]
    assert (result.verdict, "own area is less" in said(result)) == ("incomplete", True)


@pytest.mark.parametrize(("angle", "rows", "skew"), [(0, 1, False), (90, 2, False), (30, 2, True)])
def test_a_base_plate_follows_its_columns_axes(sap, said, angle, rows, skew):
    sap.member(*POST[::-1], angle=angle)
    headings = "Joint|OutputCase|CaseType|F1:KN|F2:KN|F3:KN|M1:KN-m|M2:KN-m|M3:KN-m"
    sap.add("Joint Reactions", headings, "j0,0,0|U1|Combination|1|2|300|4|5|6")
    sap.load()
    sap.folder.edit('"support", use = "strength"', '"support", depth_along = "x"')
    lines = sap.folder.project.read_text().splitlines()
    keys = "# plate", "# pedestal", "# anchors"
    result = sap.folder.run(*(x[2:] for x in lines if x.startswith(keys)))["base-plates/j0,0,0"]
    assert (result["section.d"], len(result.rows("Pu"))) == (200, rows)
    assert ("skew" in said(result)) == skew


def test_every_sample_of_an_imported_project_is_accepted(etabs):
    for n, (h, b) in enumerate(
        [(1.2, 0.9), (0.4, 0.4), (0.25, 0.25), (0.15, 0.15), (0.075, 0.075)]
    ):
        etabs.known("sections", f"R{n}|C40|Rectangular|{h}|{b}|||")
        for L in (6.0004, 3.9996):
            etabs.member(f"0,{n},{L}", f"{L},{n},{L}", f"R{n}", M3=-1)
            etabs.member(f"{L},{n + 9},0", f"{L},{n + 9},{L}", f"R{n}", P=-1)
    etabs.known("sections", "H900|BJ37|I/Wide Flange|0.9|0.6|0.04|0.02|")
    etabs.member("50,0,0", "50,0,4", "H900")
    headings = "Story|Label|Unique Name|Output Case|Case Type|FX:kN|FY:kN|FZ:kN|MX:kN-m|MY:kN-m"
    etabs.add("Joint Reactions", f"{headings}|MZ:kN-m", "B|1|j50,0,0|U1|Combination|1|2|3|4|5|6")
    etabs.folder.load(etabs.save())
    project = etabs.folder.project
    project.write_text(re.sub(r"(?m)^# (\w+ = .*# \?)", r"\1", project.read_text()))
    done = kaidah("check", project)
    assert done.status != 2, done.err
    assert "more than its length" not in done.out


def test_a_higher_overwrite_of_Fy_holds_a_member_that_is_to_yield(sap, said):
    id, plain = sap.member(*POST), sap.member(*OTHER)
    overwrite(sap, "Fy:KN/m2", "", 500000)
    results = sap.run('ductility = "moderately"')
    assert ["overwrite of Fy" in said(results[x]) for x in (id, plain)] == [True, False]


def test_what_a_missing_table_would_give_names_that_table(folder, said):
    rows = "L1|C1|Steel Tube|T", "L1|C2|Concrete Circle|O"
    headings = "Story|Label|Shape|Section Property"
    title = "Frame Assignments - Section Properties"
    grid = folder.grid(title, *rows, "L1|C3|SD Section|X", headings=headings)
    folder.load(folder.workbook(grid))
    tube, circle, other = map(said, folder.run().values())
    assert "give `section`, or export 'Frame Section Property Definitions - Steel Tube'" in tube
    assert "give `length`, or export 'Frame Assignments - Summary'" in tube
    assert "Steel Data" in tube and "export 'Element Forces - Columns'" in tube
    assert "`diameter` if you export 'Frame Section Property Definitions - Concrete Cir" in circle
    assert "cannot rebuild" in other
