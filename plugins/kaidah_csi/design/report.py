"""What `kaidah size` and `kaidah quantities` say of a concrete frame."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from math import inf
from textwrap import wrap
from typing import Any

from tabulate import tabulate

from kaidah import Result, Run, Text
from kaidah.services import Display, one_line, summary
from kaidah_csi.design.building import Building
from kaidah_csi.design.required import compared, read_required
from kaidah_csi.design.saving import Grid
from kaidah_csi.design.takeoff import COUNTED, Amounts, amounts, total, wall_amounts
from kaidah_csi.reading.facts import few
from kaidah_csi.serving.joints import planes

Json = dict[str, Any]
_NOT_OF_SIZE = (
    "concrete",
    "bar_grade",
    "cover",
    "deformed_bars",
    "deformed_hoops",
    "joint_surface",
)
_ROOM = Text("Room for bars inside the cover", "Ruang untuk tulangan di dalam selimut")
_NO_JOINTS = Text(
    "No joint is checked, so `stirrups joint` only repeats the columns' end hoops. Joints need the "
    "tables 'Point Object Connectivity', 'Beam Object Connectivity' and 'Column Object "
    "Connectivity'.",
    "Tidak ada joint yang diperiksa, jadi `stirrups joint` hanya mengulang sengkang tumpuan kolom. "
    "Joint memerlukan tabel 'Point Object Connectivity', 'Beam Object Connectivity' dan 'Column "
    "Object Connectivity'.",
)
_WALLS = ("rc.wall", "rc.coupling_beam")
_PARTS = {
    "top": Text("top [mm²]", "atas [mm²]"),
    "bottom": Text("bottom [mm²]", "bawah [mm²]"),
    "bars": Text("bars [mm²]", "tulangan [mm²]"),
    "hoops": Text("stirrups [mm²/m]", "sengkang [mm²/m]"),
}


def quantities(building: Building, run: Run) -> Json:
    """The amounts by storey, and the program's required steel where the export has it."""
    served, elements = building.served, {x.key: x for x in building.elements(run)}.values()
    storeys: dict[str, list[Amounts]] = {}
    heights: dict[str, float] = {}
    for each in elements:
        own = (
            wall_amounts(each)
            if each.result.type in _WALLS
            else amounts(each, served.schedule.parts)
        )
        storeys.setdefault(each.storey, []).append(own)
        levels = served.walls.parts["pier"][each.id].levels if each.table == "pier" else ()
        tops = (*levels, *(z for *_, z in each.result.points))
        heights[each.storey] = max([heights.get(each.storey, -inf), *tops])
    sums = {name: total(storeys[name]) for name in sorted(storeys, key=lambda x: -heights[x])}
    frame = ((x.id, x.result) for x in elements if not x.table)
    required = served.model.optional(read_required)
    return {
        "storeys": [{"storey": name, **each._asdict()} for name, each in sums.items()],
        "total": total(sums.values())._asdict(),
        "required": [each._asdict() for each in compared(required, frame)],
    }


def unmet(building: Building, run: Run, designed: Collection[str]) -> list[Json]:
    """Each limit state that still fails, by the section that would have to change."""
    joints = planes(building.served.framing.nodes)
    judged = [(x.key, x.key, x.section, x.result) for x in building.elements(run)]
    for check in building.joints:
        for result in run.checks[check]:
            column = joints[id := result.id[len(check) + 1 :]][0].below
            judged.append((id, column.id, column.section, result))
    found: dict[object, Json] = {}

    def row_of(section: str, type: str, name: str, title: Text, *, grow: bool) -> Json:
        new = {"section": section, "type": type, "limit_state": name, "grow": grow}
        more: Json = {"title": title.as_json(), "ratio": None, "ids": []}
        return found.setdefault((*new.values(),), new | more)

    for each in building.cramped:
        row_of(each.section, each.result.type, "room", _ROOM, grow=True)["ids"].append(each.key)
    for id, key, section, result in judged:
        for limit in result.limits.values() if result.verdict == "fail" else ():
            if limit.verdict == "fail" and not limit.advisory:
                grow = key in designed and limit.name not in _NOT_OF_SIZE
                row = row_of(section, result.type, limit.name, limit.title, grow=grow)
                row["ratio"] = max(row["ratio"] or 0, limit.ratio or 0) or None
                row["ids"].append(id)
    return list(found.values())


def verdicts(run: Run) -> dict[str, dict[str, int]]:
    """How many results of each type of check have each verdict."""
    found: dict[str, Counter[str]] = {}
    for results in run.checks.values():
        found.setdefault(results[0].type, Counter()).update(map(str, results.verdicts))
    return {type: dict(counts) for type, counts in found.items()}


def undecided(results: Sequence[Result]) -> list[Json]:
    """Why some results are neither a pass nor a fail, the commonest reason first."""
    found: dict[str, Json] = {}
    for result in (each for each in results if each.verdict not in ("pass", "fail")):
        # One that names a table to export tells more than the input that it would give.
        for need in sorted(summary(result)["needs"], key=lambda x: "export '" not in x["en"])[:1]:
            found.setdefault(need["en"], {"need": need, "ids": []})["ids"].append(result.id)
    return sorted(found.values(), key=lambda each: -len(each["ids"]))


def _table(rows: Sequence[Sequence[Any]], headings: Sequence[Any], words: int = 99) -> list[str]:
    """The first `words` columns stand to the left, and the rest to the right."""
    cells = [[one_line(str(cell)) for cell in row] for row in rows]
    sides = ["left" if at < words else "right" for at in range(len(headings))]
    text = tabulate(cells, [*map(str, headings)], disable_numparse=True, colalign=sides)
    return [*text.splitlines(), ""]


def schedule_lines(
    tables: Mapping[str, Grid], counts: Mapping[str, int], display: Display
) -> Iterator[str]:
    """`counts` stand in for the list of each type's members."""
    for title, (head, *rows) in tables.items():
        headings = [str(each).replace(" ", "\n", 2) for each in head]
        if head[0] == "type":
            counted = [[*row, counts[str(row[0])]] for row in rows]
            yield from _table(counted, [*headings, display.say("members", "jumlah")])
        elif title != "Members":
            yield from _table(rows, headings)


def quantity_lines(found: Json, display: Display) -> Iterator[str]:
    """`found` is what `quantities` gives."""
    say = display.say

    def row(name: str, x: Mapping[str, float]) -> list[str]:
        steel = x["bars"] + x["hoops"]
        whole = x["concrete"] and not x["without_bars"]
        weights = (f"{each:.0f}" for each in (x["bars"], x["hoops"], steel))
        volume = f"{x['concrete']:.1f}".replace(".", display.decimal)
        return [name, volume, *weights, f"{steel / x['concrete']:.0f}" if whole else ""]

    rows = [
        row(each["storey"], each)
        for each in found["storeys"]
        if each["storey"] and each["concrete"]
    ]
    headings = say(
        "Storey|Concrete [m³]|Bars [kg]|Hoops [kg]|Steel [kg]|kg/m³",
        "Lantai|Beton [m³]|Tulangan [kg]|Sengkang [kg]|Baja [kg]|kg/m³",
    )
    yield from _table([*rows, row(say("All", "Semua"), found["total"])], headings.split("|"), 1)[
        :-1
    ]
    yield from wrap(display.text(COUNTED), 100)
    if n := found["total"]["without_bars"]:
        yield say(
            f"The steel leaves out {n} members whose bars or cover are unknown.",
            f"Berat baja tanpa {n} komponen yang tulangan atau selimutnya tidak diketahui.",
        )
    if n := found["total"]["without_size"]:
        yield say(
            f"Nothing is counted for {n} members whose size or length is unknown.",
            f"{n} komponen yang ukuran atau panjangnya tidak diketahui tidak dihitung.",
        )
    yield ""
    if found["required"]:
        yield from _required_lines(found["required"], display)


def _required_lines(found: Sequence[Json], display: Display) -> list[str]:
    say = display.say
    rows = [
        [
            x["section"],
            display.text(_PARTS[x["part"]]),
            x["member"],
            x["provided"],
            "O/S" if x["required"] is None else f"{x['required']:.0f}",
            say("more", "lebih") * (x["required"] is None or x["required"] > x["provided"]),
        ]
        for x in found
    ]
    headings = say(
        "Section|Steel|Member|Provided|The program asks|",
        "Penampang|Tulangan|Komponen|Terpasang|Diminta program|",
    )
    return _table(rows, headings.split("|"), 3)


def outcome_lines(found: Json, display: Display) -> Iterator[str]:
    """The verdicts of the whole project, and what keeps any concrete member from passing."""
    say = display.say
    yield say("The whole project, with this schedule:", "Seluruh proyek, dengan daftar ini:")
    for type, counts in found["verdicts"].items():
        yield f"  {type}: " + ", ".join(f"{n} {display.verdict(x)}" for x, n in counts.items())
    alike: dict[object, list[Json]] = {}
    for each in found["unmet"]:
        shared = each["limit_state"] in _NOT_OF_SIZE  # one answer is wrong for many sections
        own = each["section"], each["type"] == "rc.joint", each["grow"]
        alike.setdefault(each["limit_state"] if shared else own, []).append(each)
    yield from (_unmet_line(rows, display) for rows in alike.values())
    if found["unchecked_joints"]:
        yield display.text(_NO_JOINTS)
    for each in found["undecided"][:5]:
        count = say(f"{len(each['ids'])} undecided", f"{len(each['ids'])} belum diputuskan")
        yield one_line(f"{count}, such as {each['ids'][0]}: {display.text(each['need'])}")
    if rest := sum(len(each["ids"]) for each in found["undecided"][5:]):
        yield say(
            f"{rest} more are undecided. `kaidah check` says why.",
            f"{rest} lainnya belum diputuskan. `kaidah check` menyebut sebabnya.",
        )


def _unmet_line(rows: Sequence[Json], display: Display) -> str:
    """One section's limit states, the worst first, or one limit state's sections."""
    say, ratios = display.say, dict[str, str]()
    for each in sorted(rows, key=lambda each: -(each["ratio"] or 0)):
        ratios.setdefault(display.text(each["title"]), display.ratio(each["ratio"]))
    why = "; ".join(f"{title} {ratio}".strip() for title, ratio in ratios.items())
    section = few(list(dict.fromkeys(each["section"] for each in rows)))
    section = section or say("The section", "Penampang")
    joint = say(" in its joints", " pada jointnya") * (rows[0]["type"] == "rc.joint")
    what = say(f"{section} fails{joint}", f"{section} tidak memenuhi{joint}")
    if rows[0]["grow"]:
        what = say(
            f"{section} must grow, as no practical bars pass{joint}",
            f"{section} harus diperbesar, sebab tiada tulangan praktis yang memenuhi{joint}",
        )
    return one_line(
        f"{what}: {why} ({few(list(dict.fromkeys(x for y in rows for x in y['ids'])))})."
    )
