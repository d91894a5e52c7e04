from types import SimpleNamespace

import pytest
import xlsxwriter
from concrete_frame import Frame

from kaidah import InputError
from kaidah_csi.schedule.entries import HEADINGS, Schedule
from kaidah_csi.schedule.notes import strengths_in
from kaidah_csi.schedule.reader import read_schedule

B1 = {"b": 350, "h": 700, "top": "5D22", "bottom": "3D22", "top_mid": "3D22", "bottom_mid": "4D22"}
B1 |= {"hoops": "3D10-100", "hoops_mid": "D10-150"}
LAYOUTS = {
    "plain": """section,b [mm],h [mm],top support,bottom support,top span,bottom span,\
stirrups support,stirrups span
B1,350,700,5D22,3D22,3D22,4D22,3D10-100,D10-150""",
    "two rows of headings": """DAFTAR PENULANGAN BALOK;;;;;;;;
;;;;;;;;
No;Tipe Balok;Dimensi (cm);Tumpuan;;;Lapangan;;
;;;Atas;Bawah;Sengkang;Atas;Bawah;Sengkang
1;B1;35 x 70;5D22;3D22;3D10-100;3D22;4D22;D10-150
Catatan: selimut 40 mm;;;;;;;;""",
    "a row for each zone": """Tipe,Lebar,Tinggi,Posisi,Tul. Atas,Tul. Bawah,Begel
B1,350,700,Tumpuan,5D22,3D22,3D10-100
,,,Lapangan,3D22,4D22,D10-150""",
    "as on a drawing": """DETAIL BALOK,,
TIPE,B1,
POSISI,TUMPUAN,LAPANGAN
DIMENSI,350x700,
TULANGAN ATAS,5D22,3D22
TULANGAN BAWAH,3D22,4D22
SENGKANG,3D10-100,D10-150""",
    "both supports, and legs in words": """TIPE,B1,,
POSISI,TUMPUAN KIRI,LAPANGAN,TUMPUAN KANAN
DIMENSI,350x700,,
TUL. ATAS,5D22,3D22,5 D22
TUL. BAWAH,3D22,4D22,3D22
TUL. GESER,D10-100\xa0(3 kaki),D10-150,tiga kaki D10-100""",
    "a row for each face": """Tipe,Dimensi,Tulangan,Kiri,Tengah,Kanan
B1,350x700,Atas,5D22,3D22,5D22
,,Bawah,3D22,4D22,3D22
,,Sengkang,3 kaki D10-100,D10-150,3D10-100""",
    "a row for each force": """Tipe,b,h,Posisi,Tumpuan,Lapangan
B1,350,700,Tarik,5D22,4D22
,,,Tekan,3D22,3D22
,,,Sengkang,D10-100,D10-150
,,,Jumlah kaki,3,-""",
    "by force": """Tipe,Dimensi,Daerah,Tulangan tarik,Tulangan tekan,Sengkang,Kuat tarik
B1,350x700,Tumpuan,5D22,3D22,"D10-100, 3 legs",525
,,Lapangan,4D22,3D22,D10-150,525""",
}


def read(tmp_path, text, encoding="utf-8"):
    (file := tmp_path / "bars.csv").write_text(text, encoding)
    return read_schedule(file, file.name)


def plain(parts):
    return {name: cell.value for name, cell in parts.items()}


def members(**sections):
    named = ((name.replace("_", "-"), section) for name, section in sections.items())
    return [SimpleNamespace(id=id, storey=id[:2], section=section) for id, section in named]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_entry(tmp_path, layout):
    (entry,) = read(tmp_path, LAYOUTS[layout], "utf-16")
    assert (entry.section, plain(entry.parts)) == ("B1", B1)


def test_each_heading_that_is_written_is_read_as_its_own_part(tmp_path):
    for part, heading in HEADINGS.items():
        cell = (
            "2D10-100"
            if "hoops" in part
            else "300"
            if "mm" in heading or "along" in part
            else "4D19"
        )
        (entry,) = read(tmp_path, f"section,{heading},member\nB1,{cell},B5")
        assert list(entry.parts) == [part]


def test_a_workbook_holds_beams_and_columns_with_merged_headings(tmp_path):
    with xlsxwriter.Workbook(file := tmp_path / "bars.xlsx") as book:
        beams, columns = book.add_worksheet(), book.add_worksheet()
        beams.merge_range("B2:B3", "Tipe")
        beams.merge_range("C2:D2", "Tulangan atas")
        beams.write_row("C3", ["Tumpuan", "Lapangan"])
        beams.write_row("B4", ["B1", "5D22", "3D22"])
        columns.write_row("A1", ["Kolom", "b", "Tulangan utama", "Sengkang", "Sengkang joint"])
        columns.write_row("A2", ["K1", 600, "16D22", "4D13-100", "4D13-75"])
    beam, column = (plain(entry.parts) for entry in read_schedule(file, file.name))
    assert beam == {"top": "5D22", "top_mid": "3D22"}
    hoops = {"hoops": "4D13-100", "hoops_mid": "4D13-100", "hoops_joint": "4D13-75"}
    assert column == dict(b=600, bars="16D22", **hoops)


def test_a_members_own_row_wins_and_may_name_a_type(tmp_path):
    text = (
        "lantai,label,tipe,atas\n,,G1,2D16\n,,G2,3D16\n,,TB,3D13\nL1,B2,G2,\nL2,B1,,4D16\n,B3,,5D16"
    )
    held = members(L1_B1="G1 30x50", L1_B2="G1 30x50", L2_B1="G1", L2_B3="G1", L2_B4="G11")
    schedule = Schedule(read(tmp_path, text), held)
    tops = [plain(parts).get("top") for parts in schedule.parts.values()]
    assert (tops, schedule.unused) == (["2D16", "3D16", "4D16", "5D16", None], ["TB"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("section,top\nB1,5X22", "row 2, cell B2.*cannot be read as bars"),
        ("section,top,other\nB1,5D22,2D22", "cell C2.*no heading"),
        ("section,top\nB1,5D22\nB1,4D22", "row 3.*row 2. Keep one"),
        ("section,top\nB1,5D22\n,4D22", "no section or member"),
        ("section,b,top\nB1,35,5D22", "too small for mm"),
        ("member,top\nL1-B9,5D22", "no member 'L1-B9'"),
        ("member,type\nL1-B1,G7", "no type 'G7'"),
        ("section,stirrups\nB1,2D10-15", "may be in cm"),
        ("pier,vertical\nP1,2D13-20", "may be in cm"),
        ("tipe,atas,mutu beton\nB1,5D22,K-300", "not a strength in MPa"),
        ("tipe,atas,fy\nB1,5D22,BjTS 40", "not a strength in MPa"),
        ("tipe,tarik,tekan\nB1,5D22,3D22", "cell B2.*depends on the zone"),
        ("tipe,sengkang\nB1,2D10-100 (3 kaki)", "cell B2.*does not have 3 legs"),
        ("tipe,sengkang,kaki\nB1,3D10-100,2", "row 2.*does not have 2 legs"),
        ("tipe,atas lapis 1,atas lapis 2\nB1,3D22,3D22", "cell B2.*in one cell"),
        ("tipe,atas,tulangan miring\nB1,3D22,2D22", "row 2.*on no face"),
        ("tipe,atas tumpuan,tarik tumpuan\nB1,3D22,2D22", "has these bars too"),
        ("tipe,atas tumpuan,atas tumpuan\nB1,3D22,2D22", "`left` and `right`"),
        ("a,b\n1,2", "no bar schedule"),
    ],
)
def test_a_doubtful_schedule_is_refused_with_its_place(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        Schedule(read(tmp_path, text), members(L1_B1="B1"))


@pytest.mark.parametrize(
    ("heading", "left", "right", "taken", "read_as"),
    [
        ("atas", "3D22", "3D22+2D22", "3D22+2D22", "heavier"),
        ("bawah", "3D25", "4D19", "3D25", "heavier"),
        ("atas", "3D22", "", "3D22", "only"),
        ("sengkang", "3D10-100", "D10-125", "D10-125", "lighter"),
        ("sengkang", "D10-10 cm", "2D10-100", "D10-10 cm", ""),
        ("sengkang", "3D10-125", "2D10-100", "3D10-125", "heavier"),
        ("sengkang", "2D10-100", "2D13-100", "2D13-100", "heavier"),
        ("sengkang 4 kaki", "2D10-100", "D10-100", "4D10-100", ""),
    ],
)
def test_two_supports_become_one(tmp_path, heading, left, right, taken, read_as):
    (entry,) = read(
        tmp_path, f"tipe,{heading} kiri,{heading} kanan,bawah lapangan\nB1,{left},{right},2D16"
    )
    (cell,) = (x for name, x in entry.parts.items() if name != "bottom_mid")
    assert (cell.value, cell.read_as) == (taken, read_as)


@pytest.mark.parametrize(
    ("unit", "text"), [("mm", "1.200"), ("", "1,200"), ("mm", "1\xa0200"), ("m", "1.200")]
)
def test_a_depth_may_have_a_mark_of_thousands_under_a_row_of_units(tmp_path, unit, text):
    (entry,) = read(tmp_path, f"tipe;h;atas\n-;{unit};-\nB1;{text};3D22")
    assert entry.parts["h"].value == 1200


def test_a_beams_middle_bars_are_its_side_bars(tmp_path):
    (entry,) = read(tmp_path, "tipe,tul. atas,tul. tengah\nB1,3D22,2D13")
    assert plain(entry.parts) == {"top": "3D22", "top_mid": "3D22", "side_bars": "2D13"}


def test_what_supports_that_differ_and_tension_bars_do_to_a_verdict(folder, said):
    schedule = """tipe,,tumpuan kiri,lapangan,tumpuan kanan
G,tarik,4D19,4D19,4D19
,tekan,3D19,3D19,3D19
,sengkang,3D10-100,2D10-150,3D10-100

member,,tumpuan kiri,lapangan,tumpuan kanan
L1-B1,atas,3D19,3D19,4D19
L1-B2,sengkang,3D10-75,2D10-150,3D10-100
L1-B4,tarik,4D19,4D19,4D19
,tekan,3D19,3D19,3D19"""
    results = Frame(folder).load(schedule=schedule).run("beams-G-300x500")
    ids = ("L2-B1", "L1-B1", "L1-B2", "L1-B4", "L2-B4")
    assert [results[id].verdict == "pass" for id in ids] == [True, False, True, True, False]
    assert results["L1-B1"].get("top.count") == 4 and "only the heavier" in said(results["L1-B1"])
    assert results["L1-B2"].get("hoops.spacing") == 100 and "lighter" in said(results["L1-B2"])
    assert "shares its type" in said(results["L2-B4"])
    span, tip = results["L2-B1"], results["L1-B4"]
    assert (span.get("top_mid.count"), span.get("bottom_mid.count")) == (3, 4)
    assert (tip.get("top.count"), tip.get("top_mid.count")) == (4, None)


def test_bars_show_that_a_member_of_unknown_material_is_concrete(folder):
    forces = folder.workbook(folder.grid("Columns", "L1|C1|U1|Combination|||0|-900|0|0|0|0|0"))
    (bars := folder.path / "bars.csv").write_text("member,b,h,bars\nC1,400,400,8D19\n")
    folder.load(forces, "--schedule", bars)
    result = folder.run()["columns/L1-C1"]
    assert (result.type, result.get("b"), result.get("bars.count")) == ("rc.column", 400, 8)


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("Mutu beton : f'c = 24,9 MPa; BjTS 420B", [("fc", 24.9), ("fy", 420)]),
        ("Beton K-300, sengkang BjTP 280, pelat BjTP 240", [("fc", 24.9), ("fyt", 280)]),
        ("K-300 300x300, fc [MPa], fy 2400 kg/cm2", []),
    ],
)
def test_a_strength_in_words_is_found(text, found):
    assert [(name, round(x, 1)) for name, x in strengths_in(text)] == found


def test_a_strength_beside_the_table_must_agree_with_the_members(folder, said):
    """The model has 30 MPa, with bars of 420 MPa and stirrups of 400 MPa."""
    schedule = "Mutu beton K-350\nmember,top,bottom,stirrups,mutu baja,remark\n"
    rests = {"L1-B1": ",fy 420", "L1-B2": ",fc 20 MPa", "L2-B1": ",BjTS 520", "L2-B2": "350,"}
    schedule += "".join(f"{id},4D19,3D19,3D10-100,{rest}\n" for id, rest in rests.items())
    found = Frame(folder).load(schedule=schedule).run("beams-G-300x500")
    assert [found[id].verdict for id in rests] == ["pass", *["incomplete"] * 3]
    assert "names 350 MPa, but `fyt` is 400 MPa" in said(found["L2-B2"])
