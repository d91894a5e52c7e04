"""The Padang hotel's report keeps to its pages, and reads as an engineer's."""

import io
import re
from itertools import pairwise
from pathlib import Path

import pytest
from pypdf import PdfReader

from kaidah import Project
from kaidah.services import Display
from kaidah_report.formats import render
from kaidah_report.pdf import excerpt
from kaidah_report.wording import Words

EXAMPLES = Path(__file__).parents[2] / "examples"
PAGES = {"drift": 1, "girder": 2, "column": 3, "base-plate": 4}
FIRST = (
    "soil site shear modes drift strength overstrength service damper damper-brace link link-brace "
    "girder column gusset base-plate pile group cap"
)


@pytest.fixture(scope="module")
def hotel():
    return Project(EXAMPLES / "hotel-padang.toml").run().trace()


@pytest.fixture(scope="module")
def markdown(hotel):
    return re.sub(r"\(data:[^)]*\)", "", render(hotel, ".md", "id", "kN-m").decode())


def test_the_hotels_first_19_checks_take_at_most_45_pages(hotel):
    checks = [each for each in hotel["checks"] if each["id"] in FIRST.split()]
    assert len(checks) == 19
    report = render({**hotel, "checks": checks, "others": []}, ".pdf", "id", "kN-m")
    assert len(PdfReader(io.BytesIO(report)).pages) <= 45


@pytest.mark.parametrize("lang", ["en", "id"])
def test_each_kind_of_check_keeps_to_its_pages(hotel, lang):
    pdf = PdfReader(io.BytesIO(excerpt(hotel, list(PAGES), Display(lang), "standard")))
    marks = [x for each in pdf.outline for x in (each if isinstance(each, list) else [each])]
    starts = [*map(pdf.get_destination_page_number, marks), len(pdf.pages)]
    names = (re.search(r"\((\S+)\)$", mark.title)[1] for mark in marks)
    taken = {name: end - start for name, (start, end) in zip(names, pairwise(starts), strict=True)}
    assert {name: min(count, PAGES[name]) for name, count in taken.items()} == taken
    assert taken.keys() == PAGES.keys()


@pytest.mark.parametrize(
    ("project", "id", "most"),
    [
        ("hotel-kulon-progo", "beam", 2),
        ("hotel-kulon-progo", "column", 3),
        ("checks/steel", "lift-beam", 2),
    ],
)
def test_other_members_keep_to_their_pages(project, id, most):
    trace = Project(EXAMPLES / f"{project}.toml").run(only=[id]).trace()
    assert len(PdfReader(io.BytesIO(excerpt(trace, [id], Display("id"), "standard"))).pages) <= most


def test_rules_read_the_right_way_and_the_schedule_has_double_angles():
    project = Project(EXAMPLES / "hotel-kulon-progo.toml")
    report = render(project.run(only=["column", "beam", "truss"]).trace(), ".md", "en", "kN-m")
    rows = [line.split(" | ") for line in report.decode().splitlines()]
    for title in ("| Least side in a special frame", "| Strength along the span"):
        assert next(x for x in rows if x[0] == title)[1].lstrip("$ ").startswith(r"\ge")
    assert report.decode().partition("Sections and bars\n")[2].count("2L") == 3


def test_every_limit_state_has_its_numbers_and_its_verdict(hotel, markdown):
    say = Words(Display("id"))
    for check in hotel["checks"]:
        page = markdown.split(f" ({check['id']})\n", 1)[1].split("<a id=")[0].replace("\\", "")
        for limit in (
            x for x in check["limits"] if x["kind"] == "ratio" and x["ratio"] is not None
        ):
            start = f"| {limit['title']['id'].partition('`')[0]}"
            rows = [x for x in page.splitlines() if x.startswith(start) and "MEMENUHI" in x]
            assert any(say.display.ratio(limit["ratio"]) in row for row in rows), start


def test_no_identifier_or_decimal_point_reaches_the_page(markdown):
    body = markdown.partition("Rujukan dan versi")[0]
    words = re.sub(r"\$[^$]*\$", lambda x: " ".join(re.findall(r"text\{(.*?)\}", x[0])), body)
    assert re.findall(r"\S*(?:\\_|＿|`|= \?|\d\.\d+ (?:D|L|kN|mm?|MPa)\b)\S*", words) == []


def test_the_summary_has_warnings_and_tighter_rules(markdown):
    summary = markdown.partition("Ringkasan\n")[2].partition("Ketentuan yang dipakai")[0]
    assert "pendetailan: lebar pengaku, 0,98" in summary
    assert "satu parameter" in summary


def test_the_conclusion_has_what_was_taken_as_absent(markdown):
    assert "daktilitas seismik" in markdown.rpartition("Yang belum dinilai\n")[2]


@pytest.mark.parametrize(
    "line",
    ["Faktor keamanan, no.\xa06", "Gesekan satuan, no.\xa03", "Gaya pegas, kepala bebas, no.\xa09"],
)
def test_a_calculation_works_out_the_item_that_matters(markdown, line):
    assert line in markdown


def test_a_heading_is_not_repeated_under_itself(markdown):
    page = markdown.rpartition("Before the ground is treated (natural-ground)\n")[2]
    assert "Before the ground" not in page.partition("<a id=")[0]


def test_a_borrowed_log_has_only_the_columns_that_are_used(markdown):
    page = markdown.split(" (settlement)\n", 1)[1].partition("<a id=")[0]
    assert "nilai N-SPT" in page
    assert "kadar butir halus" not in page


def test_a_clauses_step_keeps_its_own_title(markdown):
    assert "tinggi blok tegangan, arah x" in markdown.lower()
    assert "hambatan lekat lokal" not in markdown.lower()


def _page(markdown, id):
    return markdown.split(f" ({id})\n", 1)[1].partition("<a id=")[0]


@pytest.mark.parametrize(
    ("id", "title", "result"),
    [
        ("base-plate", "Luas efektif pada ulir", "550{,}1"),
        ("base-plate", "Kuat tarik desain baja", "354{,}8"),
        ("base-plate", "Kuat cabut desain", "806{,}4"),
        ("base-plate", "Lengan tarik yang linear searah B", "211{,}1"),
        ("base-plate", "Tekanan blok sudut", "19{,}89"),
        ("cap", "Tinggi efektif |", "967"),
        ("cap", "Luas tulangan, arah x", "10796"),
        ("cap", "Keliling kritis, di tiang sudut", "1801"),
        ("base-plate", "Kuat desain tulangan per baris", "957{,}9"),
        ("base-plate", "Kuat desain sengkang per arah", "1773"),
        ("column-splice", "Modulus neto kedua pelat", "539560"),
        ("column-splice", "Kuat lentur, badan", "97{,}17"),
        ("lateral", "Momen tahanan", "55243"),
        ("base-plate", "Kedalaman agar kerucut terpisah", "1100"),
        ("lateral", "Kekakuan lentur", "86810"),
        ("lateral", "Momen, kepala terjepit", "101{,}6"),
    ],
)
def test_a_value_that_a_reviewer_recomputes_has_its_line(markdown, id, title, result):
    (line,) = (x for x in _page(markdown, id).splitlines() if x.startswith(f"| {title}"))
    assert result in line
    assert line.count("=") >= 2


def test_a_repeated_formula_is_worked_out_for_the_load_that_uses_it(markdown):
    lines = _page(markdown, "base-plate").splitlines()
    (limit,) = (x for x in lines if x.startswith("| Batas kasus y"))
    assert all(value in limit for value in ("8{,}076", "7{,}699", "20{,}27"))


def test_a_value_from_a_table_names_its_row_and_its_column(markdown):
    assert "dari Tabel sistem struktur, baris SRBE baja, kolom Cd" in _page(markdown, "shear")
    assert "dari Tabel 4, baris SD, pada " in _page(markdown, "site")


@pytest.mark.parametrize(
    ("title", "limit"),
    [("Kuat lentur nominal, x", "3{,}76"), ("Faktor ketahanan geser", "2{,}24")],
)
def test_the_girders_web_is_shown_against_its_limits(markdown, title, limit):
    (line,) = (x for x in _page(markdown, "girder").splitlines() if x.startswith(f"| {title}"))
    assert rf"\le {limit}" in line.partition(r"h / t_{\text{w}}")[2]


def test_a_square_cap_is_worked_out_one_way(markdown):
    page = _page(markdown, "cap")
    assert [f"| Momen nominal, arah {axis}" in page for axis in "xy"] == [True, False]


def test_equal_results_from_other_numbers_keep_their_lines(hotel):
    cap = _check(hotel, "cap")
    steps = [{**x, "values": [3600.0]} if x["name"] == "L_x" else x for x in cap["steps"]]
    trace = {**hotel, "checks": [{**cap, "steps": steps}], "others": []}
    assert "| Momen nominal, arah y" in render(trace, ".md", "id", "kN-m").decode()


def test_a_column_a_file_and_a_clause_from_memory_are_listed_once(markdown):
    assert _page(markdown, "natural-ground").count("kedalaman dasar lapisan") == 1
    assert _page(markdown, "cap").count(": beban tiap tiang") == 1
    assert markdown.count("made-up-deck.csv") == 1
    assert markdown.count("Leleh geser bilah") == 1


def test_the_splices_shear_rupture_cites_its_own_clause(markdown):
    lines = _page(markdown, "column-splice").splitlines()
    assert "J4.2" in next(x for x in lines if x.startswith("| Komponen: keruntuhan pada lubang"))


def test_the_materials_have_bolts_studs_and_piles_once_each(markdown):
    table = markdown.partition("Mutu material")[2].partition("\n#")[0]
    assert [table.count(x) for x in ("**A490**", "450", "SPUN 500 A1")] == [1, 1, 1]


def test_the_references_are_those_that_the_results_rest_on(markdown):
    listed = markdown.partition("Rujukan dan metode lain")[2].partition("\n")[0]
    assert re.findall(r"Converse|Feld|Seiler|Guide \d+", listed) == [
        "Guide 1",
        "Guide 3",
        "Converse",
    ]


def test_the_codes_and_the_conclusion_name_the_superseded_editions(hotel, markdown):
    assert hotel["superseded"]["SNI 1729:2002"] == "SNI 1729:2020"
    assert "SNI 8460:2017" not in hotel["superseded"]
    assert markdown.count("SNI 1726:2012 oleh SNI 1726:2019") == 2


def _check(hotel, id):
    return next(each for each in hotel["checks"] if each["id"] == id)


def _value(check, name):
    return next(x for x in (*check["steps"], *check["inputs"]) if x["name"] == name)["values"][0]


def test_a_detail_that_overrules_a_line_is_worked_out(hotel):
    splice = _check(hotel, "column-splice")
    lesser = ("phi_M_net_w", "phi_Mn_net_w")
    steps = [{**x, "main": False} if x["name"] in lesser else x for x in splice["steps"]]
    trace = {**hotel, "checks": [{**splice, "steps": steps}], "others": []}
    page = render(trace, ".md", "id", "kN-m").decode()
    (line,) = (x for x in page.splitlines() if x.startswith("| Kuat lentur, badan"))
    assert "97{,}17" in line
    assert "| Kuat keruntuhan lentur" not in page


def test_the_summary_counts_each_basis(markdown):
    said = re.search(r"Ketentuan yang dipakai: .*", markdown)[0]
    total, *counts = map(int, re.findall(r": (\d+)", said))
    assert len(counts) == 3
    assert sum(counts) == total
    assert f"Dari {total} ketentuan yang dipakai, {counts[2]} ditulis" in markdown


def test_a_method_that_no_result_rests_on_is_not_listed(markdown):
    closing = markdown.rpartition("Pasal yang bersumber dari ingatan")[2]
    assert re.findall("Feld|Seiler|Los Angeles|Euler|Guide 24", closing) == []
    assert "Frekuensi alami lantai (hanya untuk menentukan keberlakuan)" in closing
    assert "AASHTO LRFD, diperluas" in closing.partition("Rujukan dan versi")[0]


def test_the_schedule_says_what_the_anchor_bars_are_counted_for(markdown):
    schedule = markdown.partition("Penampang dan tulangan\n")[2]
    assert "tulangan angkur tarik per baris" in schedule
    assert "kaki sengkang geser per arah" in schedule


def test_the_drifts_go_with_the_scaled_modal_shear(hotel):
    modes = _check(hotel, "modes")
    scaled = _value(modes, "Vt") * _value(modes, "drift_scale_applied")
    assert _value(_check(hotel, "drift"), "Vx")[0] == pytest.approx(scaled, rel=1e-3)


def test_the_piles_plot_has_the_moment_that_is_judged(hotel):
    marks = _check(hotel, "lateral")["figures"][1]["marks"]
    peaks = [max(abs(M) for _, M in each["points"]) / 1e6 for each in marks]
    assert peaks == pytest.approx([1.348 * 101.6, 103, 103], rel=1e-3)


def test_the_base_plates_plan_and_section_have_one_block(hotel):
    plan, section = (
        next(x["points"] for x in figure["marks"] if x["style"] == "accent")
        for figure in _check(hotel, "base-plate")["figures"]
    )
    assert section[1][0] - section[0][0] == pytest.approx(plan[2][1] - plan[1][1])
