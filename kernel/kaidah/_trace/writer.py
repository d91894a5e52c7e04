"""The stored trace: results as JSON that can be read and recomputed without any plugin."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from kaidah._base.files import sha256
from kaidah._engine.findings import Findings
from kaidah._engine.outcome import VERDICTS, Verdict
from kaidah._inputs.context import Context
from kaidah._trace.member import CheckTracer, Json, summary
from kaidah._version import __version__

TRACE_FORMAT = 1


def worst(verdicts: Iterable[str]) -> Verdict:
    """The verdict of several results together; `incomplete` if there are none."""
    return VERDICTS[max((VERDICTS.index(each) for each in verdicts), default=2)]


def file_hash(data: bytes) -> str:
    """A file's SHA-256, with a text's line ends as line feeds: a checkout may change them."""
    code = {b"\xff\xfe": "utf-16-le", b"\xfe\xff": "utf-16-be"}.get(data[:2], "ascii")
    if b"\r" in data and (code != "ascii" or b"\0" not in data):  # every workbook has a zero byte
        for end in ("\r\n", "\r"):
            data = data.replace(end.encode(code), "\n".encode(code))
    return sha256(data)


def unjudged_json(context: Context) -> list[Json]:
    """What the readers counted that no check judges."""
    return [
        {"source": source, "count": count, "what": what.as_json()}
        for source, counts in context._unjudged.items()
        for count, what in counts
    ]


def _warnings(result: Findings) -> Json:
    texts = [note.text.as_json() for note in result.notes if note.kind == "warning"]
    return {"warnings": texts} if texts else {}


def trace_of(
    results: Sequence[Findings],
    context: Context,
    project: Mapping[str, Any] | None = None,
    others: Sequence[Findings] = (),
) -> Json:
    """The working of `results`, with only a summary of `others`."""
    checks = [CheckTracer(result).stored() for result in results]
    registry = context.registry
    names = {clause["plugin"] for check in checks for clause in check["clauses"]}
    names |= {registry.plugin_of(kind) for kind in {result.type for result in results}}
    origins = (o for check in checks for each in check["inputs"] for o in each["origins"])
    stocked = {origin.get("catalogue") for origin in origins}
    codes = {name for result in results for name in result.codes}
    superseded = registry._library.superseded(codes)
    return {
        "format": TRACE_FORMAT,
        "kaidah": __version__,
        "project": dict(project or {}),
        "verdict": worst(result.verdict for result in (*results, *others)),
        "plugins": [
            {"name": p.name, "distribution": p.distribution, "version": p.version}
            for p in registry.plugins.values()
            if p.name in names
        ],
        "catalogues": [
            {
                "name": c.name,
                "kind": c.kind,
                "version": c.version,
                "sha256": file_hash(c.path.read_bytes()),
            }
            for c in context.shelf.catalogues
            if c.name in stocked
        ],
        "files": [
            {"name": name, "sha256": file_hash(path.read_bytes())}
            for name, path in context._files.items()
        ],
        "checks": checks,
        "others": [summary(result) | _warnings(result) for result in others],
        "unjudged": unjudged_json(context),
        **({"superseded": superseded} if superseded else {}),
    }
