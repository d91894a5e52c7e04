"""`kaidah tables` and `kaidah import`."""

import json
import os
import sys
import tomllib
from contextlib import suppress
from pathlib import Path
from textwrap import shorten
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer
from tabulate import tabulate

from kaidah import InputError, Problem
from kaidah.services import decode, fold, one_line, read_bytes, write_file
from kaidah.units import base_unit

if TYPE_CHECKING:
    from kaidah_csi.reading.table import Table

Units = Annotated[
    str, typer.Option(metavar='"kN, m"', help="The units of a file that states none.")
]
_PRIVATE = ("license", "guid", "notes")


def _described(table: "Table") -> dict[str, Any]:
    """Only names and ranges of numbers, so that no licence number or path is repeated."""
    from kaidah_csi.reading.table import unit_of

    columns: dict[str, Any] = {}
    for at, name in enumerate(table.names):
        if (
            name
            and not fold(name).startswith(_PRIVATE)
            and "programcontrol" not in fold(table.name)
        ):
            values, unit = table.at(at), unit_of(table.units[at])
            spelt = (
                table.units[at]
                if unit is None
                else "rad"
                if unit.angle
                else base_unit(unit.dimension)
            )
            ranged = values.count() and (
                spelt or values.count() == (table.cells[str(at)] != "").sum()
            )
            private = "information" in fold(table.name) or table.units[at] == "Text"
            columns.setdefault(
                name,
                {"unit": spelt}
                | ({"min": values.min(), "max": values.max()} if ranged and not private else {}),
            )
    return {"name": table.name, "rows": table.cells.height, "columns": columns}


def tables(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An ETABS or SAP2000 export.")],
    format: Annotated[Literal["text", "json"], typer.Option(help="What to print.")] = "text",
    units: Units = "",
) -> None:
    """Show the tables that an export holds, and in JSON their ranges in N and mm."""
    from kaidah_csi.reading.facts import few
    from kaidah_csi.reading.layouts import read_export

    found, strays, _ = read_export(file, system=units)
    if format == "json":
        print(json.dumps({"tables": [_described(table) for table in found]}))
        return
    rows = [
        (t.name, t.cells.height, shorten(", ".join(filter(None, t.names)), 70, placeholder=" ..."))
        for t in found
    ]
    print(tabulate(rows, ("Table", "Rows", "Columns")))
    for table in found:
        if table.notes:
            numbers = few([str(row + 1) for row in table.notes])
            print(f"{table.name}: skipped as notes are rows {numbers}.")
        for fault in table.faults[:1]:
            print(f"{table.name} cannot be used: {fault}")
    if strays:
        print(f"No table was found in these sheets: {', '.join(each.name for each in strays)}.")


def import_(
    context: typer.Context,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="One model's exports.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="The project to write, or to bring up to date.")
    ] = Path("project.toml"),
    units: Units = "",
    schedule: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="A bar schedule, as CSV or XLSX. It may be repeated."),
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="NAME=VALUE", help="An answer that no model knows, such as Ss=0.9."
        ),
    ] = None,
) -> None:
    """Write a project that checks an export. Importing again keeps your edits."""
    from kaidah_csi.model.structure import Model
    from kaidah_csi.writing.answers import Answers
    from kaidah_csi.writing.project_file import left_out, new_project, updated_project
    from kaidah_csi.writing.survey import Survey

    output = output / "project.toml" if output.is_dir() else output
    files = list({file.resolve(): file for file in files}.values())
    names = [beside(file, output) for file in files]
    model = Model.of(zip(files, names, strict=True), units)
    if model.disagreements:
        raise InputError(*(f"{each}." for each in model.disagreements[:5]))
    schedules = {file: beside(file, output) for file in schedule or ()}
    survey = Survey(model, schedules)
    if output.exists():
        try:
            text = updated_project(decode(read_bytes(output, 2**22), str(output)), survey, names)
        except (InputError, tomllib.TOMLDecodeError) as error:
            raise InputError(
                Problem(str(output), f"{error}. It is left as it was.".replace("..", "."))
            ) from None
    else:
        text = new_project(survey, names, files[0].stem, units)
    answers = Answers(text, context.obj, survey, lambda text: updated_project(text, survey, names))
    answers.take(settings or ())
    if sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        with suppress(EOFError):
            answers.ask(input, print)
    if survey.walls.parts["pier"]:  # the system decides some of their checks
        answers.text = updated_project(answers.text, survey, names)
    write_file(output, answers.finished(), inputs=[*files, *schedules])
    count = len(model.members) + sum(map(len, survey.walls.parts.values()))
    print(
        f"wrote {output}, with {count} members and "
        f"{len(model.supports)} supports. Fill in "
        f"its lines marked ?, then: kaidah check {output}"
    )
    if names := answers.open():
        print(f"No model knows these. Give each with --set NAME=VALUE: {', '.join(names)}.")
    if names := survey.schedule.unused:
        print(one_line(f"The schedule's {', '.join(names)} is no section of the model."))
    if model.groups and not model.loaded(supports=False):
        print("The export has no member forces. Export the Element Forces, and import both files.")
    if unread := left_out(survey):
        print("A verdict will not cover these:", *unread, sep="\n  ")


def beside(file: Path, project: Path) -> str:
    """A file as a project names it."""
    with suppress(ValueError):  # on Windows, no relative path joins two drives
        return Path(os.path.relpath(file, project.parent)).as_posix()
    return file.resolve().as_posix()
