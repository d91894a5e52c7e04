"""One spelling of a trace, which anyone can make again with Python's `json`."""

import json
import re
from typing import Any

# Where writers of JSON disagree: a number with a power of ten, or small enough to get one.
_POWER, _SMALL = re.compile(rb"e[-+]?\d+"), re.compile(rb"0\.0000\d*")
_LONGEST = 32  # characters of a number


def spelt(data: Any) -> bytes:
    """`json.dumps` with sorted keys and no spaces, in UTF-8. orjson takes a fifth of its time."""
    import orjson

    try:
        return _respelt(orjson.dumps(data, option=orjson.OPT_SORT_KEYS))
    except TypeError:
        text = json.dumps(data, ensure_ascii=False, sort_keys=True, separators=(",", ":"))
        return text.encode(errors="surrogatepass")


def _respelt(text: bytes) -> bytes:
    """The text of an object, with its numbers as Python writes them."""
    bare = re.sub(rb"\\.", b"  ", text)  # so that every quote opens or closes a string
    ends = sorted(found.end() for each in (_POWER, _SMALL) for found in each.finditer(bare))
    parts, copied, counted, quotes = [], 0, 0, 0
    for end in ends:
        quotes += bare.count(b'"', counted, end)
        counted = end
        if quotes % 2 == 0 and bare[end] in b",]}":
            start = 1 + max(bare.rfind(mark, max(end - _LONGEST, 0), end) for mark in b":,[")
            parts += [text[copied:start], repr(float(text[start:end])).encode()]
            copied = end
    return b"".join([*parts, text[copied:]])
