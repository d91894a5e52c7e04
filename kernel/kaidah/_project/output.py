"""What every command that runs a project prints, writes and returns."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from kaidah._api.results import Result, Results
from kaidah._base.display import Display
from kaidah._base.errors import InputError, Problem, did_you_mean, shown
from kaidah._base.files import read_bytes, writable, write_file
from kaidah._engine.batch import Batch
from kaidah._engine.findings import finite, unit_of
from kaidah._engine.notes import alike
from kaidah._engine.outcome import IDLE, VERDICTS
from kaidah._formula.ops import Array
from kaidah._plugins.registry import Registry
from kaidah._project.project import Run

_DETAILED = 200
_TEMPLATE_LIMIT = 20 * 2**20
_DETAILS = ("summary", "standard", "full")


def exit_status(verdict: str) -> int:
    """A command's exit status for a verdict."""
    return {"pass": 0, "computed": 0, "fail": 1}.get(verdict, 3)


def run_json(run: Run) -> dict[str, Any]:
    """What `--format json` prints. A large table's limit states have only verdicts and ratios."""
    checks = []
    for results in run.checks.values():
        batches = [batch for _, batch in results._groups]
        values = {batch: _values(batch) for batch in batches}
        brief = {batch: _brief_limits(batch) for batch in batches if len(results) > _DETAILED}
        omits = {batch: _omits(batch) for batch in batches}
        notes = {batch: _notes(results, members, batch) for members, batch in results._groups}
        for result in results:
            batch, place = result._batch, result._place
            limits = brief[batch][place] if brief else _limits(result)
            checks.append(_result_json(result, values[batch][place], limits))
            checks[-1] |= {"notes": notes[batch][place], "omits": omits[batch]}
    unjudged = [each | {"what": each["what"]["en"]} for each in run.unjudged]
    return {"format": 1, "verdict": run.verdict, "unjudged": unjudged, "checks": checks}


def _values(batch: Batch) -> list[dict[str, Any]]:
    """For each member, the outputs that could be computed."""
    members: list[dict[str, Any]] = [{} for _ in range(batch.count)]
    for name, node in batch.graph.outputs.items():
        unit = unit_of(node)
        for found, value in zip(members, batch.values(node), strict=True):
            if value is not None:
                found[name] = {"value": value, "unit": unit}
    return members


def _notes(results: Results, members: Array, batch: Batch) -> list[list[dict[str, str]]]:
    """For each member, its notes. Most of a table's members have the same ones."""
    firsts = alike(results._job, members, batch)
    written = {
        at: [{"kind": x.kind, "text": x.text.en} for x in results[int(members[at])].notes]
        for at in set(firsts)
    }
    return [written[at] for at in firsts]


def _omits(batch: Batch) -> list[dict[str, str]]:
    return [
        {"name": each.name, "title": each.title.en, "judged_by": each.judged_by}
        for each in batch.graph.omits.values()
    ]


def _limits(result: Result) -> list[dict[str, Any]]:
    return [
        each._asdict() | {"title": each.title.en, "needs": [need.en for need in each.needs]}
        for each in result.limits.values()
    ]


def _brief_limits(batch: Batch) -> list[list[dict[str, Any]]]:
    """For each member, the limit states that apply."""
    members: list[list[dict[str, Any]]] = [[] for _ in range(batch.count)]
    for judgement, outcome in batch.outcomes.items():
        name, advisory = judgement.limit.name, judgement.advisory
        rows = zip(members, outcome.status.tolist(), outcome.ratio.tolist(), strict=True)
        for limits, status, ratio in rows if judgement.kind != "scope" else ():
            if status != IDLE:
                limits.append(
                    {
                        "name": name,
                        "verdict": VERDICTS[status],
                        "ratio": finite(ratio),
                        "advisory": advisory,
                    }
                )
    return members


def _result_json(
    result: Result, values: dict[str, Any], limits: list[dict[str, Any]]
) -> dict[str, Any]:
    return {
        "id": result.id,
        "type": result.type,
        "verdict": result.verdict,
        "ratio": result.ratio,
        "load": result.load,
        "codes": result.codes,
        "values": values,
        "limit_states": limits,
        "needs": [need.en for need in result.needs],
    }


def write_report(
    path: Path,
    trace: Mapping[str, Any],
    registry: Registry,
    display: Display,
    *,
    inputs: Iterable[Path] = (),
    attach: Mapping[str, bytes] | None = None,
    detail: str = "standard",
    template: Path | None = None,
    progress: Callable[[str], None] | None = None,
) -> None:
    """Write a trace's report in the format that the file's extension names.

    It carries the files in `attach`, if its format can. `detail` is "summary", "standard" or
    "full". A Word report takes its styles from the file `template`.
    """
    if detail not in _DETAILS:
        raise InputError(f"{shown(detail)} is no level of detail.{did_you_mean(detail, _DETAILS)}")
    inputs = [*inputs, template] if template else list(inputs)
    writable(path, inputs)  # before the long work
    try:
        content = registry.hook.kaidah_report(
            trace=trace,
            suffix=path.suffix.lower(),
            lang=display.lang,
            units=display.units,
            detail=detail,
            template=template and read_bytes(template, _TEMPLATE_LIMIT),
            progress=progress,
        )
    except InputError as error:
        if template and (faults := [x.message for x in error.problems if x.place == "template"]):
            raise InputError(*(Problem(str(template), fault) for fault in faults)) from None
        raise
    if content is None:
        cure = "End the name in .pdf, .docx, .html, .xlsx or .md."
        raise InputError(Problem(str(path), f"no plugin writes this kind of report. {cure}"))
    if attach:
        suffix = path.suffix.lower()
        content = (
            registry.hook.kaidah_attach(report=content, suffix=suffix, files=attach) or content
        )
    write_file(path, content, inputs=inputs)
