"""How a PDF's source reaches typst must never show in the PDF."""

import io

from pypdf import PdfReader

from kaidah_report import typesetting
from kaidah_report.formats import render
from kaidah_report.maths.notations import needs_other_fonts
from kaidah_report.maths.typst_lines import set_line


def test_a_source_in_many_parts_gives_the_same_pdf_whose_links_lead_to_headings(trace, monkeypatch):
    whole = render(trace, ".pdf", "en", "kN-m")
    monkeypatch.setattr(typesetting, "_PART", 5000)
    assert render(trace, ".pdf", "en", "kN-m") == whole
    reader = PdfReader(io.BytesIO(whole), strict=True)
    links = [each.get_object() for page in reader.pages for each in page.get("/Annots", ())]
    assert [each for each in links if "/A" in each] == []
    names = [each["/Dest"] for each in links if isinstance(each["/Dest"], str)]
    assert set(names) <= set(reader.named_destinations)
    assert names.count("c0") > 1  # the contents have one, and the summary another


def test_only_another_script_calls_for_the_fonts_of_the_machine():
    assert not needs_other_fonts(set_line("φ V_1 ≤ h"))
    assert needs_other_fonts("梁")
