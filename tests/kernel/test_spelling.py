"""An auditor makes a fingerprint again with Python's own `json`, so the quick way must agree."""

import hashlib
import json

from hypothesis import example, given, settings
from hypothesis import strategies as st

from kaidah.services import fingerprint

TEXTS = st.text() | st.lists(st.sampled_from([*'\\",:[]}', "1e-7", "0.00001"])).map("".join)
NUMBERS = st.floats(allow_nan=False, allow_infinity=False) | st.floats(-1e-3, 1e-3) | st.integers()
DATA = st.recursive(
    NUMBERS | TEXTS | st.none() | st.booleans(),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(TEXTS, inner, max_size=4),
    max_leaves=10,
)


@settings(max_examples=30)
@given(DATA)
@example([1e-5, -1.5e-7, 1e16, 1e15, 10.00001, 0.0001, -2.2250738585072014e-308, -0.0])
@example({"a\\": 1e-5, 'b"': [",1e-7,", 1e-7], "é\x7f\x1f\u2028": "\\\\"})
@example(["\ud800", 2**70, 1e-5])
def test_a_fingerprint_is_the_hash_of_sorted_json(data):
    trace = {"project": {}, "checks": data}
    text = json.dumps(trace, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
    digest = hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()
    assert fingerprint(trace) == digest[:16]
