"""Word. python-docx holds the styles and the pages, and the body is put into its file as text."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from functools import partial
from io import BytesIO
from itertools import chain
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from docx.document import Document as Word
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import nsdecls
from lxml import etree

from kaidah_report.blocks import clean
from kaidah_report.document import Document
from kaidah_report.word import front, template
from kaidah_report.word.body import Body
from kaidah_report.word.equations import Fitted
from kaidah_report.word.media import Media, link_to
from kaidah_report.word.styling import Styling, modernise

_MEMBERS, _TWIP = 100, 635


def document(report: Document) -> bytes:
    worker = ThreadPoolExecutor(1)
    try:
        return _document(report, Media(worker))
    finally:
        worker.shutdown(cancel_futures=True)


def _document(report: Document, media: Media) -> bytes:
    firm = report.options.template
    with nullcontext() if firm is None else template.refusing_damage():
        word = template.blank() if firm is None else template.opened(firm)
        styling = Styling(word, report.say.display.lang)
        body = Body(styling, template.text_width(word) // _TWIP, media)
        margins, about = front.Margins(word), word.core_properties
        about._element.clear()
    if firm is None:
        modernise(word)
    blocks = report.body(partial(Fitted, points=body.room), _MEMBERS)
    margins.fill(report, body)
    about.title = clean(report.title)[:255]
    about.author = clean(report.trace["project"].get("firm", ""))[:255]
    about.identifier, about.language = report.fingerprint, str(report.say.display.lang)
    cover = list(front.cover(report, body))
    chapters = [body.write(block) for block in blocks]
    drawing = report.say("drawing figures", "membuat gambar")
    for name, content in media.files(lambda count: report.tell(f"{drawing} {count}")):
        kind = f"image/{name.rpartition('.')[2]}"
        part = Part(PackURI(f"/word/media/{name}"), kind, content)
        word.part.rels.add_relationship(RELATIONSHIP_TYPE.IMAGE, part, link_to(name))
    parts = chain(cover, front.contents(report, body), chapters, [body.para("KaidahGap")])
    return _saved(word, body.apart(parts))


def _saved(word: Word, body: Iterable[str]) -> bytes:
    """With no dates in it, so that one trace always gives the same file."""
    shell, result = BytesIO(), BytesIO()
    word.save(shell)
    page = etree.tostring(word.element.body.sectPr, encoding="unicode")
    start = f'<?xml version="1.0" encoding="UTF-8"?>\n<w:document {nsdecls("w", "m", "r")}><w:body>'
    with ZipFile(shell) as source, ZipFile(result, "w", ZIP_DEFLATED, compresslevel=3) as target:
        for name in source.namelist():
            target.compression = ZIP_STORED if name.endswith(".png") else ZIP_DEFLATED
            with target.open(name, "w") as file:
                if name == word.part.partname.membername:
                    for part in chain([start], body, [page, "</w:body></w:document>"]):
                        file.write(part.encode())
                else:
                    file.write(source.read(name))
    return result.getvalue()
