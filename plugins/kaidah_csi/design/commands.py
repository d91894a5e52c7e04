"""The command to which `kaidah size` hands a concrete frame, and `kaidah quantities`."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Literal

import typer

from kaidah import InputError, Problem
from kaidah.services import Display, decode, exit_status, one_line, read_bytes, write_file

ProjectFile = Annotated[Path, typer.Argument(metavar="PROJECT", help="An imported project.")]
Format = Annotated[Literal["text", "json"], typer.Option(help="What to print.")]
Language = Annotated[str, typer.Option(metavar="en|id", help="The language.")]
_EXISTS = (
    "this file exists, and is left as it is. Name another with --schedule. To design an earlier "
    "schedule anew, take it out of `schedules` and delete it."
)
_NOTHING = (
    "nothing can be sized: no concrete member of a known size is without bars. To design "
    "them anew, take their file out of `schedules`. With --input, a grade such as fc can be sized."
)


def design_bars(
    context: typer.Context,
    project: ProjectFile,
    schedule: Path | None = None,
    format: Format = "text",
    lang: Language = "en",
    codes: list[str] | None = None,
) -> None:
    """Design a bar schedule, name it in the project, and run the project."""
    from kaidah_csi.commands import beside
    from kaidah_csi.design import report, saving
    from kaidah_csi.design.building import Building
    from kaidah_csi.design.designer import Designer
    from kaidah_csi.reading.facts import few
    from kaidah_csi.schedule.reader import read_schedule

    display = Display(context.obj.language(lang))
    file = schedule or project.with_name(f"{project.stem}-bars.csv")
    writer = {".csv": saving.as_csv, ".xlsx": saving.as_xlsx}.get(file.suffix.casefold())
    if not writer or not file.parent.is_dir():
        raise InputError(Problem(str(file), "name a .csv or .xlsx file in a folder that exists."))
    if file.exists():  # it may be a schedule that someone has edited, or any other input
        raise InputError(Problem(str(file), _EXISTS))
    building = Building(project, context.obj, codes or (), _progress(context, display))
    (subjects, first), served = building.subjects(), building.served
    if not subjects:
        cramped = few(list(dict.fromkeys(each.section for each in building.cramped)))
        why = f"no bars fit inside the cover of {cramped}. Enlarge it." if cramped else _NOTHING
        raise InputError(Problem(str(project), why))
    before = read_bytes(project, 2**22)
    text = saving.with_schedule(decode(before, str(project)), served.name, beside(file, project))
    others = ((first.path(name), name) for name in served.source.get("schedules", ()))
    taken = {entry.section for each in others for entry in read_schedule(*each)}
    designed = Designer(building, subjects).design()
    types = saving.named([x for x in designed if not x.table], served.model.members, taken)
    if read_bytes(project, 2**22) != before:
        raise InputError(Problem(str(project), "it changed meanwhile. Run the command again."))
    tables = saving.grids(types) | saving.wall_grids(designed, served.walls)
    write_file(file, writer(tables), inputs=first.files)
    write_file(project, text)

    # The verdicts come from the files alone, as `kaidah check` would read them.
    building.reopen()
    run = building.run(())
    frame = [x for check in (*building.checks, *building.joints) for x in run.checks[check]]
    found = {
        "format": 1,
        "schedule": str(file),
        "types": [
            {"type": name, "section": x.section, **x.parts, "members": x.members}
            for name, x in [*types.items(), *((x.section, x) for x in designed if x.table)]
        ],
        **report.quantities(building, run),
        "verdicts": report.verdicts(run),
        "unmet": report.unmet(building, run, subjects.keys()),
        "undecided": report.undecided(frame),
        "unchecked_joints": not building.joints and any("hoops_joint" in x.parts for x in designed),
    }
    if format == "json":
        print(json.dumps(found))
    else:
        counts = {name: len(each.members) for name, each in types.items()}
        print(*report.schedule_lines(tables, counts, display), sep="\n")
        print(*report.quantity_lines(found, display), sep="\n")
        wrote = display.say(
            f"Wrote {file}, which {project.name} uses. Edit it, and then: kaidah check {project}",
            f"{file} ditulis, dan dipakai {project.name}. Sunting, lalu: kaidah check {project}",
        )
        print(one_line(wrote), "", *report.outcome_lines(found, display), sep="\n")
    statuses = {exit_status(each.verdict) for each in frame}
    raise typer.Exit(1 if 1 in statuses or building.cramped else max(statuses))


def _progress(context: typer.Context, display: Display) -> Callable[[int, str], None]:
    """A terminal shows the run and its check, until something is printed."""
    say = context.with_resource(context.meta["progress"]())
    return lambda run, check: say(f"{display.say('run', 'putaran')} {run}: {check}")


def quantities(
    context: typer.Context, project: ProjectFile, format: Format = "text", lang: Language = "en"
) -> None:
    """Give the concrete and steel of an imported frame by storey, and what its program asks for."""
    from kaidah_csi.design import report
    from kaidah_csi.design.building import Building

    display = Display(context.obj.language(lang))
    building = Building(project, context.obj, (), _progress(context, display))
    found = report.quantities(building, building.run(building.checks))
    if format == "json":
        print(json.dumps({"format": 1, **found}))
    else:
        print("\n".join(report.quantity_lines(found, display)).rstrip())
