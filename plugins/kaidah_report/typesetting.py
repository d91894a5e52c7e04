"""Running typst on a source that comes in parts.

Typst reads a source on one processor, before it lays out any page. But it remembers each file that
it has read, so it can read one part while the next is being made.
"""

import re
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from kaidah_report.maths.notations import needs_other_fonts

_TEMPLATE = "report.typ"
_STYLED = f'#import "{_TEMPLATE}": *\n'
_PART = 100_000  # characters: about a dozen checks
_TO_ANCHOR = re.compile(rb"/A ?<<[\w/ \n]*/URI ?\(#([\w-]+)\)\s*>>")


class Typesetting:
    """One document's files. Part 3 has its pages in p3.typ, and what it names in n3.typ."""

    def __init__(self, root: Path, reader: Executor) -> None:
        self._root, self._reader = root, reader
        self._parts = self._pictures = self._size = self._written = 0
        self._names: dict[str, str] = {}
        self._definitions: list[str] = []
        self._pages: list[str] = []
        self._own_fonts = True  # so that it looks the same on every machine
        self._compiler = typst.Compiler(root=root, ignore_system_fonts=True)
        self._write(_TEMPLATE, files("kaidah_report").joinpath(_TEMPLATE).read_text("utf-8"))

    def named(self, markup: str) -> str:
        """Typst lays out equal content only once, if it comes from one place in the source."""
        if markup not in self._names:
            name = f"c{len(self._definitions)}"
            self._names[markup] = f"n{self._parts}.{name}"
            self._definitions.append(f"#let {name}=[{markup}]\n")
        return self._names[markup]

    def picture(self, content: bytes, suffix: str) -> str:
        """The name under which typst finds a picture."""
        name, self._pictures = f"{self._pictures}.{suffix}", self._pictures + 1
        (self._root / name).write_bytes(content)
        return name

    def add(self, markup: str) -> None:
        """What comes next on the pages."""
        self._pages.append(markup)
        self._size += len(markup)
        # Typst forgets what it has not used lately, so each reading goes over all the parts so far.
        # They grow, to keep those readings few. Any error comes again when the whole is set.
        if self._size - self._written > max(_PART, self._written // 8):
            self._end_part()
            self._reader.submit(self._compiler.compile, self._each('#import "p{}.typ"').encode())

    def pdf(self, start: str) -> bytes:
        """All the pages, as the function `start` shows them."""
        self._end_part()
        self._reader.shutdown(cancel_futures=True)
        own = self._own_fonts and not needs_other_fonts(start)
        compiler = self._compiler if own else typst.Compiler(root=self._root)
        source = f"{self._imports()}#show: {start}\n" + self._each('#include "p{}.typ"')
        try:
            pdf = compiler.compile(source.encode(), pdf_tags=False)
        except typst.TypstError as error:
            raise ValueError(f"it cannot be typeset: {error}") from error
        assert isinstance(pdf, bytes)
        return _linked(pdf)

    def _end_part(self) -> None:
        at, self._parts, self._written = self._parts, self._parts + 1, self._size
        self._write(f"n{at}.typ", _STYLED + "".join(self._definitions))
        self._write(f"p{at}.typ", self._imports() + "\n".join(self._pages))
        self._definitions, self._pages = [], []

    def _write(self, name: str, text: str) -> None:
        self._own_fonts = self._own_fonts and not needs_other_fonts(text)
        (self._root / name).write_bytes(text.encode())

    def _imports(self) -> str:
        return _STYLED + self._each('#import "n{}.typ"')

    def _each(self, line: str) -> str:
        return "".join(line.format(at) + "\n" for at in range(self._parts))


@contextmanager
def typesetting() -> Iterator[Typesetting]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as root, ThreadPoolExecutor(1) as reader:
        yield Typesetting(Path(root), reader)


def _linked(pdf: bytes) -> bytes:
    """Turns each link to "#anchor" into one to that heading, without moving any byte after it.

    Typst's own links to headings would make it lay out every page that has one twice.
    """
    return _TO_ANCHOR.sub(lambda link: (b"/Dest(%b)" % link[1]).ljust(len(link[0])), pdf)
