"""The codes, how each clause was confirmed, and the versions of all that a report rests on."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from kaidah_report.blocks import (
    Badge,
    Block,
    Bullets,
    Column,
    Faint,
    Heading,
    Inline,
    Paragraph,
    Row,
    Stored,
    Strong,
    Table,
    lines,
    titled,
)
from kaidah_report.wording import Words, uncapitalised

_LEVELS = {
    "text": ("Confirmed in its own text", "Dicocokkan dengan naskahnya"),
    "secondary": ("Confirmed in a secondary source", "Dicocokkan dengan sumber sekunder"),
    "recalled": ("From memory (†)", "Dari ingatan (†)"),
}
_GATE = (" (only to decide what applies)", " (hanya untuk menentukan keberlakuan)")


def clauses_of(trace: Stored) -> list[Stored]:
    """Each clause once, by source and number, with the translation of its source if it has one."""
    found = {
        (clause["source"], clause["number"], clause["provides"]): (clause, check)
        for check in trace["checks"]
        for clause in check["clauses"]
    }

    def place(key: tuple[str, str, str]) -> list[object]:
        parts = re.split(r"(\d{1,9})", key[1])
        return [found[key][0]["method"], key[0], [x.zfill(9) for x in parts], key[2]]

    ordered = (found[key] for key in sorted(found, key=place))
    levels = {(*key[:2], clause["basis"]["level"]) for key, (clause, _) in found.items()}
    bases = Counter(each[:2] for each in levels)
    return [
        {
            **x,
            "named": check.get("words", {}).get(x["source"]),
            "shared": bases[x["source"], x["number"]] > 1,
        }
        for x, check in ordered
    ]


def source_of(clause: Stored, say: Words) -> str:
    return say.text(clause["named"]) or str(clause["source"])


def is_recalled(clause: Stored) -> bool:
    return bool(clause["basis"]["level"] == "recalled")


def by_source(clauses: Iterable[Stored], say: Words) -> dict[str, list[Stored]]:
    found: dict[str, list[Stored]] = {}
    for clause in clauses:
        found.setdefault(source_of(clause, say), []).append(clause)
    return found


def numbers(clauses: Iterable[Stored], say: Words) -> str:
    """Clauses by their numbers, and by their titles where one number has two bases or is none."""

    def one(clause: Stored) -> str:
        number, title = say.place(clause["number"]), say.text(clause["title"])
        if number and clause["shared"]:
            number = f"{number} ({uncapitalised(title)})"
        return (number or title) + (say(*_GATE) if clause.get("gate") else "")

    return "; ".join(dict.fromkeys(map(one, clauses)))


def recalled_rows(trace: Stored, say: Words) -> list[str]:
    rows = {
        say.of(check).word(origin["entry"])
        for check in trace["checks"]
        for each in check["inputs"]
        for origin in each["origins"]
        if origin["kind"] == "catalogue" and origin.get("recalled")
    }
    return sorted(rows)


def superseded(trace: Stored, say: Words) -> Iterator[Paragraph]:
    """The editions in use that later ones have replaced."""
    if found := trace.get("superseded"):
        pairs = (old + say(" by ", " oleh ") + new for old, new in found.items())
        start = say("These editions are superseded: ", "Edisi berikut telah diganti: ")
        end = say(
            ". The verdicts do not show that the later editions are met.",
            ". Hasil di sini tidak membuktikan bahwa edisi yang baru terpenuhi.",
        )
        yield Paragraph([Strong(start), "; ".join(pairs), end])


def codes(trace: Stored, clauses: list[Stored], say: Words) -> Iterator[Block]:
    """Each standard that a check used, with how far it is confirmed, and the methods relied on."""
    rows, methods = [], []
    for source, own in by_source(clauses, say).items():
        levels = [each["basis"]["level"] for each in own]
        if own[0]["method"]:
            methods += [source + "†" * ("recalled" in levels)] * any(not x["gate"] for x in own)
        else:
            rows.append(Row([source, *(str(levels.count(level) or "–") for level in _LEVELS)]))
    columns = [Column(say("Standard", "Standar"), 25)]
    columns += [Column(say(*words), 25, True) for words in _LEVELS.values()]
    caption = say(
        "Standards, with a count of the rules used", "Standar, dengan jumlah ketentuan yang dipakai"
    )
    yield from [Table(columns, rows, caption)] if rows else []
    yield from superseded(trace, say)
    title = say("Other references and methods: ", "Rujukan dan metode lain: ")
    yield from [Paragraph([Strong(title), "; ".join(methods) + "."])] if methods else []


def sources(trace: Stored, used: list[Stored], say: Words, *, full: bool) -> Iterator[Block]:
    yield Heading(say("Sources and versions", "Rujukan dan versi"), 1, "sources", "A")
    table = _each_clause(clauses_of(trace), say) if full else _by_basis(used, say)
    caption = say("How each clause was confirmed", "Dasar konfirmasi tiap pasal")
    yield from [table._replace(caption=caption)] if table.rows else []
    title = say("Unconfirmed catalogue rows", "Data katalog yang belum dikonfirmasi")
    yield from titled(title, 4, Bullets(recalled_rows(trace, say) if full else []))
    yield _versions(trace, say)


def _by_basis(clauses: list[Stored], say: Words) -> Table:
    """The conclusion has those from memory."""
    rows = []
    for source, own in by_source((x for x in clauses if not is_recalled(x)), say).items():
        for level, words in _LEVELS.items():
            if alike := [each for each in own if each["basis"]["level"] == level]:
                rows.append(Row([source, numbers(alike, say), Faint(say(*words))]))
    titles = say("Source", "Rujukan"), say("Clauses", "Pasal"), say("Basis", "Dasar")
    note = say(
        "The conclusion lists any clauses that rest on memory (†). "
        "The full report names the source that confirmed each clause. It also lists the methods "
        "that no result rests on.",
        "Pasal yang berasal dari ingatan (†), jika ada, tercantum pada kesimpulan. "
        "Laporan lengkap menyebutkan sumber yang dipakai untuk mencocokkan tiap pasal. Laporan "
        "itu juga memuat metode yang tidak menjadi dasar hasil mana pun.",
    )
    return Table([Column(*x) for x in zip(titles, (24, 49, 27), strict=True)], rows, note=note)


def _each_clause(clauses: list[Stored], say: Words) -> Table:
    rows = []
    for clause in clauses:
        adopted = clause["adopted_from"] and say("as in ", "seperti ") + clause["adopted_from"]
        departure = Badge(say.departure(clause), "out_of_scope") if clause["replaces"] else ""
        basis = say.display.basis(clause)
        cells: list[Inline] = [
            f"{source_of(clause, say)} {say.place(clause['number'])}" + "†" * is_recalled(clause),
            lines(say.text(clause["title"]), Faint(adopted), departure),
            Badge(basis, "incomplete") if is_recalled(clause) else Faint(basis),
        ]
        rows.append(Row(cells))
    titles = say("Clause", "Pasal"), say("Subject", "Perihal"), say("Basis", "Dasar")
    return Table([Column(*each) for each in zip(titles, (26, 34, 40), strict=True)], rows)


def _versions(trace: Stored, say: Words) -> Table:
    packages = dict.fromkeys(
        (x["distribution"] or x["name"], x["version"]) for x in trace["plugins"]
    )
    files = [(x["name"], "", x["sha256"]) for x in trace["files"]]
    found = [("Kaidah", trace["kaidah"], "")]
    found += [(name, version, "") for name, version in packages if name != "kaidah"]
    found += [
        (say("Catalogue ", "Katalog ") + x["name"], x["version"], x["sha256"])
        for x in trace["catalogues"]
        if x["version"] or (x["name"], "", x["sha256"]) not in files
    ]
    found += files
    columns = [Column(say("Name", "Nama"), 30), Column(say("Version", "Versi"), 12)]
    rows = [Row([name, version, Faint(digest)]) for name, version, digest in found]
    caption = say("Software, catalogues and input files", "Program, katalog, dan berkas masukan")
    return Table([*columns, Column("SHA-256", 58)], rows, caption)
