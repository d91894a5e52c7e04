"""What every format must say, and what it must never do with a trace's text."""

import io
import json
import re
import shutil
from html import unescape

import openpyxl
import pytest
from command import kaidah
from markdown_it import MarkdownIt
from pypdf import PdfReader

from kaidah_report.formats import render
from kaidah_report.maths.symbols import symbol_of

FORMATS = (".html", ".md", ".xlsx", ".pdf")
HOSTILE = '=cmd|x <script>a</script> #import "b" \\$ ]'


def cells_of(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value]


def text_of(content, suffix):
    if suffix == ".pdf":
        text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    elif suffix == ".xlsx":
        text = " ".join(cell.value for cell in cells_of(content) if cell.data_type == "s")
    else:
        text = content.decode()
        text = MarkdownIt("commonmark").enable("table").render(text) if suffix == ".md" else text
        assert text.count("<script") == (suffix == ".html")
        text = unescape(re.sub("<[^>]*>", " ", text))
    return " ".join(text.replace("\u200b", "").split())


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_report_says_what_matters_first(trace, suffix):
    text = text_of(render(trace, suffix, "en", "kN-m"), suffix)
    assert text.index("Failures") < text.index("Not checked") < text.index("Checks, worst first")
    wanted = ["PT Contoh", "departs from TOY 0:1990 9.9", "77 ton", "Pn is off", "UNSAFE"]
    wanted += ["†", trace["files"][0]["sha256"], "1000", "columns/C129"]
    assert [each for each in wanted if each not in text] == []


def test_a_member_without_working_keeps_its_warning(trace):
    text = text_of(render(trace, ".md", "en", "kN-m"), ".md")
    assert "columns/C7: its hooks are left to you" in text


def test_indonesian_has_decimal_commas_and_the_units_asked_for(trace):
    text = text_of(render(trace, ".html", "id", "kgf-cm"), ".html")
    assert "TIDAK MEMENUHI" in text
    assert "509,9 kgf" in text  # 5 kN
    assert "edge 1000 kgf" in text


@pytest.mark.parametrize("suffix", FORMATS)
def test_every_text_stays_text(trace, suffix):
    trace["checks"] = [x for x in trace["checks"] if x["id"] in ("shear-link", "bar", "tower")]
    text = json.dumps({**trace, "others": trace["others"][:2]})
    for word in ("PT Contoh", "bar", "Pn", "soft", "Table 1", "edge", "L1", "TOY 1:2000", "a"):
        text = text.replace(f'"{word}"', json.dumps(HOSTILE + word))
    content = render(json.loads(text), suffix, "en", "kN-m")
    assert HOSTILE + "PT Contoh" in text_of(content, suffix)
    for cell in cells_of(content) if suffix == ".xlsx" else ():
        assert cell.data_type != "f" or "cmd|" not in re.sub('"[^"]*"', "", cell.value)


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"limits"', '"other"'),
        ('"op": "mul"', '"op": 5'),
        ('"verdict": "pass"', '"verdict": "<b>"'),
        ('"unit": "N"', '"unit": "<b>"'),
        ('"values": [5000.0', '"values": [1e999'),
        ('"id": "bar"', '"id": {}'),
    ],
)
def test_a_malformed_trace_is_refused(stored, tmp_path, suffix, old, new):
    assert old in stored
    (tmp_path / "t.json").write_text(stored.replace(old, new), "utf-8")
    done = kaidah("report", tmp_path / "t.json", tmp_path / f"r{suffix}")
    assert done.status == 2
    assert "t.json: the trace is malformed" in done.err
    assert not (tmp_path / f"r{suffix}").exists()


def test_the_command_takes_files_in_three_ways(stored, tmp_path):
    path, (a, b, c) = tmp_path / "t.json", (tmp_path / x for x in ("a.md", "b.htm", "c.HTML"))
    path.write_text(stored, "utf-8")
    assert kaidah("report", path, a, "-o", b, "--report", c, "--lang", "id").status == 0
    assert all("Ringkasan" in each.read_text("utf-8") for each in (a, b, c))
    assert [kaidah("report", path, *x).status for x in ([], [tmp_path / "a.doc"])] == [2, 2]


def test_every_symbol_leads_somewhere(trace):
    page = render(trace, ".html", "en", "kN-m").decode()
    ids, links = re.findall(' id="(.*?)"', page), re.findall('(?:data-to="|href="#)(.*?)"', page)
    assert len(ids) == len(set(ids))
    assert links
    assert set(links) <= set(ids)


def test_a_notebook_gets_maths_and_no_script(trace):
    view = render(trace, ".ipynb-html", "en", "kN-m").decode()
    assert "<mfrac>" in view
    assert "<script" not in view


@pytest.mark.parametrize(
    ("name", "symbol"),
    [
        ("phi_Vn", "φV_{n}"),
        ("phi_c", "φ_{c}"),
        ("gamma_p", "γ_{p}"),
        ("fc", "f'_{c}"),
        ("Omega0", "Ω_{0}"),
        ("Av_s_required", "(A_v/s)_{required}"),
        ("PGA_M", "{PGA}_{M}"),
        ("storey_height", ""),
    ],
)
def test_names_read_as_symbols(name, symbol):
    assert symbol_of(name) == symbol


def test_the_page_works_in_a_browser(trace, tmp_path):
    names = ("chromium", "chromium-browser", "google-chrome")
    if not (executable := next(filter(None, map(shutil.which, names)), None)):
        pytest.skip("Chromium is not installed")
    api = pytest.importorskip("playwright.sync_api")
    (tmp_path / "r.html").write_bytes(render(trace, ".html", "en", "kN-m"))
    with api.sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=executable).new_page()
        page.goto((tmp_path / "r.html").as_uri())
        first, last = (
            getattr(page.locator(".step [data-to]:visible"), x) for x in ("first", "last")
        )
        first.click()
        assert page.url.endswith("#" + first.get_attribute("data-to"))
        assert page.locator(":target").is_visible()  # its details have unfolded
        target = last.get_attribute("data-to")
        last.press("Enter")
        assert page.url.endswith("#" + target)
        page.click("button[value=fail]")
        assert page.locator("section:visible h4").all_inner_texts()[0].endswith(" Bar (weak)")
        assert page.locator("section:visible").count() == 1
        printed = text_of(page.pdf(), ".pdf")
        assert "Tower (tower)" in printed
