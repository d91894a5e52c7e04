"""The `size` command, and what it prints."""

import json
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

import typer
from tabulate import tabulate

from kaidah import InputError, Project, Registry, Text
from kaidah.services import Display, exit_status, one_line, summary
from kaidah_sizing.sizable import imports_concrete, only_bars, usual
from kaidah_sizing.trials import Sizer, Sizing, Tried

_HEADINGS = (
    Text("Entry", "Pilihan"),
    Text("Verdict", "Hasil"),
    Text("Ratio", "Rasio"),
    Text("Governed by", "Ditentukan oleh"),
)
_SKIPPED = Text(
    "Not sized, having no catalogue product of their own. With --input, these can be:",
    "Tidak dicari ukurannya, karena tanpa produk katalog sendiri. Dengan --input, ini bisa:",
)
_BARS = " To design the bars of its concrete members, give only --schedule FILE."
_AGAIN = Text(
    "Every other input was held as it is, those taken from other checks too.\n"
    "A new size changes the weight, the stiffness and so the forces: analyse and check again.",
    "Semua masukan lain tetap, termasuk yang diambil dari pemeriksaan lain.\n"
    "Ukuran baru mengubah berat, kekakuan dan gaya dalam: ulangi analisis dan pemeriksaan.",
)


def size(
    context: typer.Context,
    project: Annotated[Path, typer.Argument(metavar="PROJECT", help="The project file (TOML).")],
    id: Annotated[str, typer.Argument(metavar="[ID]", help="One check, or one member.")] = "",
    input: Annotated[
        str, typer.Option(metavar="NAME", help="The input to size, such as bolt.grade.")
    ] = "",
    by: Annotated[
        Literal["current", "storey", "member", "all"],
        typer.Option(help="Which members of a table share a size."),
    ] = "current",
    top: Annotated[int, typer.Option(min=1, help="How many entries to give.")] = 3,
    any_shape: Annotated[bool, typer.Option("--any-shape", help="Try other shapes too.")] = False,
    schedule: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Design an imported frame's bars, as CSV or XLSX."),
    ] = None,
    format: Annotated[Literal["text", "json"], typer.Option(help="What to print.")] = "text",
    lang: Annotated[str, typer.Option(metavar="en|id", help="The language.")] = "en",
    codes: Annotated[
        list[str] | None, typer.Option(metavar="EDITION", help="Replace the project's editions.")
    ] = None,
) -> None:
    """Find the lightest, or cheapest, catalogue entries that pass, or a concrete frame's bars.

    Exit status: 0 if each check has one, 1 if one has none, 3 if one could not be fully judged.
    """
    registry: Registry = context.obj
    display = Display(registry.language(lang))
    opened = Project(project, registry=registry)
    if schedule and (id or input):
        raise InputError("--schedule designs the whole frame. Leave out the ID and --input.")
    if schedule or (not (id or input) and only_bars(opened.entries, registry)):
        _design_bars(
            context, project=project, schedule=schedule, format=format, lang=lang, codes=codes
        )
    run = opened.run(codes=codes or (), only=[id] if id else [])
    sizings: list[Sizing] = []
    skipped: dict[str, list[str]] = {}
    for check in run.checks:
        if id and id != check and not id.startswith(f"{check}/"):
            continue
        if id != check and id:
            id = run[id].id  # an unknown member is an error
        sizer = Sizer(run, registry, check, id)
        if (name := input or usual(sizer.check.type, sizer.inputs)) in sizer.inputs:
            sizings += sizer.sizings(name, by, top, any_shape)
        elif sizer.inputs:
            skipped[check] = list(sizer.inputs)
    if not sizings:
        bars = _BARS * imports_concrete(opened.entries)
        raise InputError(f"{project.name}: {_nothing(id, input, skipped)}{bars}")
    if format == "json":
        checks = [_as_json(each) for each in sizings]
        print(json.dumps({"format": 1, "checks": checks, "not_sized": skipped}))
    else:
        lines = [line for each in sizings for line in _lines(each, display)]
        if skipped and not input:
            listed = (f"  {check}: {', '.join(names)}" for check, names in skipped.items())
            lines += [display.text(_SKIPPED), *listed, ""]
        print(*map(one_line, lines), display.text(_AGAIN), sep="\n")
    statuses = {exit_status(each.verdict) for each in sizings}
    raise typer.Exit(1 if 1 in statuses else max(statuses))


def _design_bars(context: typer.Context, **options: Any) -> None:
    """Hand over to the plugin that reads exports, whose command ends the program."""
    root = context.find_root()
    commands: Any = root.command
    if not (command := commands.get_command(root, "design-bars")):
        raise InputError("designing bars needs the plugin 'csi', which is turned off.")
    context.invoke(command.callback, **options)


def _nothing(id: str, input: str, skipped: Mapping[str, Sequence[str]]) -> str:
    what = f"'{id}' has no" if id else "no check has a"
    names = ", ".join(dict.fromkeys(name for each in skipped.values() for name in each))
    if not names:
        return (
            f"nothing can be sized: {what} catalogue input, such as a section, a bolt or a grade, "
            "that is given and is judged."
        )
    lacking = f"catalogue input named {input!r}" if input else "catalogue product of its own"
    return f"{what} {lacking} to size. With --input, name one of: {names}."


def _as_json(sizing: Sizing) -> dict[str, Any]:
    def entry(tried: Tried) -> dict[str, Any]:
        found = summary(tried.worst)
        return {
            **tried.candidate._asdict(),
            "verdict": found["verdict"],
            "ratio": found["ratio"],
            "member": found["id"],
            "limit_state": found["governing"] and found["governing"]["name"],
            "needs": [need["en"] for need in found["needs"]],
        }

    lighter = sizing.next_lighter
    return {key: value for key, value in sizing._asdict().items() if key != "measure"} | {
        "verdict": sizing.verdict,
        "best": [entry(each) for each in sizing.best],
        "next_lighter": entry(lighter) if lighter else None,
    }


def _reason(tried: Tried, sizing: Sizing, display: Display) -> str:
    found = summary(tried.worst)
    unjudged = found["verdict"] == "out_of_scope" or not found["governing"]
    reason = display.text(
        next(iter(found["needs"]), None) if unjudged else found["governing"]["title"]
    )
    return f"{reason} ({found['id']})" if sizing.members > 1 else reason


def _lines(sizing: Sizing, display: Display) -> Iterator[str]:
    def say(en: str, id: str) -> str:
        return display.text(Text(en, id))

    count = (
        say(f"{sizing.members} members", f"{sizing.members} komponen") if sizing.members > 1 else ""
    )
    group = "" if [sizing.group] == sizing.current else sizing.group
    title = ", ".join(filter(None, (sizing.id, group, count)))
    yield f"{title}: {sizing.input}, {say('now', 'sekarang')} {', '.join(sizing.current[:4])}"
    rows = [
        [
            one_line(tried.candidate.name),
            ""
            if tried.candidate.cost is None
            else f"{display.number(tried.candidate.cost)} {tried.candidate.unit}",
            display.verdict(tried.worst.verdict),
            display.ratio(tried.worst.ratio),
            one_line(_reason(tried, sizing, display)),
        ]
        for tried in sizing.best
    ]
    headings = [display.text(each) for each in (_HEADINGS[0], sizing.measure, *_HEADINGS[1:])]
    yield from (
        f"  {line}"
        for line in (tabulate(rows, headings, disable_numparse=True).splitlines() if rows else ())
    )
    if lighter := sizing.next_lighter:
        which = (
            say("The one before", "Satu di bawahnya")
            if rows
            else say("None passes. The last", "Tidak ada yang memenuhi. Yang terakhir")
        )
        state = (
            f"{display.verdict(lighter.worst.verdict)} {display.ratio(lighter.worst.ratio)}".strip()
        )
        yield f"  {which}, {lighter.candidate.name}: {state}, {_reason(lighter, sizing, display)}"
    if not rows and sizing.now == "pass":
        yield say("  It passes as it is now.", "  Yang sekarang sudah memenuhi.")
    if sizing.verdict == "incomplete":
        yield say("  None passes in full yet:", "  Belum ada yang memenuhi sepenuhnya:")
        yield from (f"    {display.text(need)}" for need in sizing.best[0].worst.needs)
    yield ""
