"""`verify --strict`: running a trace's project again, and comparing everything."""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from kaidah import InputError, KaidahError, Project, Registry, Run, __version__
from kaidah.services import dump_trace
from kaidah_audit.difference import ENGINE, engine_of, first_difference, origins_in, unlisted
from kaidah_audit.findings import Audit
from kaidah_audit.replay import listed
from kaidah_audit.scalar import Stored

Find = Callable[[str], Path]


class Unproved(Exception):
    """The project could not be run as it was. The arguments say why."""


def against_project(trace: Stored, find: Find, registry: Registry) -> list[tuple[bool, str]]:
    """Whether the project gives this very trace: (holds, finding)."""
    file, codes = trace["project"].get("file"), trace["project"].get("codes")
    if not file:
        raise Unproved("the trace names no project file. Make it with `kaidah check --trace`.")
    try:
        project = Project(find(file), registry=registry, find=find)
        run = project.run(codes=[codes] if codes else [])
        ids = sorted(each["id"] for each in (*trace["checks"], *trace["others"]))
        difference = next(unlisted(ids, sorted(result.id for result in run), ("check",)), None)
        again = {} if difference else _again(trace, run, registry)
        # An edition that was installed since then changes no result.
        later = {"superseded": None}
        difference = difference or first_difference({**trace, **later}, {**again, **later})
    except KaidahError as error:
        problems = error.problems[:5] if isinstance(error, InputError) else [error]
        raise Unproved(*_absent_plugins(trace, registry), *map(str, problems)) from None
    if difference:
        if absent := list(_absent_plugins(trace, registry)):
            raise Unproved(*absent, f"without it, {difference}")
        found = [f"the first difference: {difference}"]
        found += [f"the project's verdict is {run.verdict}, and the trace's {trace['verdict']}"] * (
            run.verdict != trace["verdict"]
        )
        if trace["kaidah"] != __version__:
            found.append(f"Kaidah {trace['kaidah']} made the trace, and this is {__version__}")
        return [(False, each) for each in found]
    same = [f"{file} gives the same checks, members, inputs, load rows, clauses and verdicts"]
    if engines := _engines(trace):
        same.append(
            f"the results of {listed(engines)} agree to 1 part in {1 / ENGINE:,.0f} with those here"
        )
    if trace.get("superseded") != (older := again.get("superseded")):
        known = listed(list(older)) if older else "none"
        same.append(f"NOTE: the trace differs on which editions are superseded. Here: {known}")
    if codes:
        same.append(f"NOTE: it was run with --codes {codes}, in place of the project's editions")
        with suppress(KaidahError):
            same.append(f"NOTE: under its own editions, the project is {project.run().verdict}")
    return [(True, each) for each in same]


def _again(trace: Stored, run: Run, registry: Registry) -> Stored:
    """The run's own trace, made in the same way."""
    audited = any("claims" in each for each in (*trace["checks"], *trace["others"]))
    true = (Audit(run, registry) if audited else run).trace(every=not trace["others"])
    present = set(map(engine_of, _engines(true)))
    if engines := [each for each in _engines(trace) if engine_of(each) not in present]:
        raise Unproved(
            f"{listed(engines)} gave no results here. Install it, as docs/analysis.md says."
        )
    again: dict[str, Any] = json.loads(dump_trace(true))
    if "folder" in trace["project"]:
        again["project"]["folder"] = trace["project"]["folder"]
    return again


def _engines(trace: Stored) -> list[str]:
    origins = (origin for check in trace["checks"] for origin in origins_in(check))
    return sorted({origin["source"] for origin in origins if origin["kind"] == "engine"})


def _absent_plugins(trace: Stored, registry: Registry) -> Iterator[str]:
    for each in trace["plugins"]:
        if each["name"] not in registry.plugins or registry.plugins[each["name"]].error:
            yield (
                f"the plugin {each['name']} ({each['distribution']} {each['version']}) is not in "
                "use here. Install it if you trust it."
            )
