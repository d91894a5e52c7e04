"""One member's part of the trace: its summary and its working."""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import count
from typing import Any, Literal

import numpy as np

from kaidah._base.text import Text
from kaidah._declare.clauses import Clause
from kaidah._declare.inputs import Input
from kaidah._declare.origin import Origin
from kaidah._engine.batch import plain
from kaidah._engine.findings import Findings, LimitResult, unit_of
from kaidah._engine.outcome import Outcome
from kaidah._formula.expr import Expr, in_order
from kaidah._formula.ops import Array, table_cells
from kaidah._graph.graph import End, Judgement
from kaidah._graph.unknowns import not_given
from kaidah._inputs.references import keys_of
from kaidah._trace.terms import mentioned, named, words

Json = dict[str, Any]
_SIDES: tuple[Literal["worst", "best"], ...] = ("worst", "best")
_OF_AN_END = (
    "kind",
    "terms",
    "when",
    "row",
    "item",
    "demand",
    "capacity",
    "unit",
    "ratio",
    "verdict",
)


def summary(result: Findings) -> Json:
    """A result without its working."""
    limits, chapter = result.limits.values(), result._job.check.chapter
    counted = [each for each in limits if not each.advisory]
    failing = [each for each in counted if each.verdict == "fail"]
    top = [each for each in counted if each.ratio is not None and each.ratio == result.ratio]
    governing = next(iter([each for each in top if each in failing] or failing or top), None)
    return {
        "id": result.id,
        "type": result.type,
        "title": result._job.check.title.as_json(),
        "description": result._job.description,
        "tags": dict(result.tags),
        "verdict": result.verdict,
        "ratio": result.ratio,
        "governing": governing and {"name": governing.name, "title": governing.title.as_json()},
        "load": result.load,
        "needs": [need.as_json() for need in result.needs],
        **({"chapter": chapter} if isinstance(chapter, str) else {}),
    }


class CheckTracer:
    """Writes one member's working, under each load row that governs one of its limit states."""

    def __init__(self, result: Findings, more: Iterable[int] = ()) -> None:
        self.result, self.job, self.batch = result, result._job, result._batch
        self.graph, at = self.batch.graph, result._place
        self.ends = {
            each: {side: self.batch.end(each, at, side) for side in _SIDES}
            for each in self.graph.judgements
            if each.ends
        }
        outcomes = [*self.batch.outcomes.values()]
        outcomes += [outcome for ends in self.ends.values() for _, outcome in ends.values()]
        worst_rows = (each.row for each in outcomes if each.row is not None)
        rows = [int(row[at]) for row in (self.batch.governing, *worst_rows)]
        rows += [int(row[at]) for row in self.batch.enveloping.values()]
        rows += self.batch.lent.get(at, [])
        rows += [int(self.batch.starts[at]) + row for row in more]
        self.rows = list(dict.fromkeys(rows)) if self.graph.loads else []
        self.frame = self.batch.alone(at, self.rows)
        self.steps = {step: str(step.data.name) for step in self.graph.steps}
        self.step_names = set(self.steps.values())
        self.used = set(self.graph.used)
        for side in _SIDES:
            self._add_steps(side)
        self.clauses: dict[Clause, int] = {}
        self.tables: dict[str, Json] = {}
        self.groups: dict[Text, int] = {}
        self.glossary = self.job.context.registry.glossary(self.job.check, self.job.codes.names)

    def _add_steps(self, side: Literal["worst", "best"]) -> None:
        """Name the steps that only the worst, or the best, ends have."""
        ends = [each[side][0] for each in self.ends.values()]
        roots = [root for end in ends for root in end.judgement.roots]
        roots += [x for end in ends for x in end.at.values() if isinstance(x, Expr)]
        for node in in_order(roots, _Written(self.steps), deep=True):
            if node.op == "input":
                self.used.add(node.data.name)
            elif node.op == "step":
                names = (f"{node.data.name}_{side}{n if n > 1 else ''}" for n in count(1))
                taken = self.step_names, self.graph.inputs
                self.steps[node] = next(x for x in names if not any(x in each for each in taken))
                self.step_names.add(self.steps[node])

    def stored(self, *, figures: bool = True) -> Json:
        """The member's part of the trace."""
        result, plan = self.result, self.job.plan
        steps = [self._step(step) for step in self.steps]
        limits = [self._limit(each) for each in self.graph.judgements]
        waits = [*self.batch.gaps, *(g for g, at in self.batch.waits.items() if at[result._place])]
        drawn = self.job.context.registry.hook.kaidah_figures(result=result) if figures else []
        outputs, headline = self.graph.outputs, self.job.check.headline
        headline = headline if isinstance(headline, tuple | list) else ()  # or an input's name
        stored = {
            **summary(result),
            "codes": result.codes,
            "calculation": self.job.check.calculation,
            "unloaded": self.batch._unloaded,
            "waits": [{"verdict": g.verdict, "reason": g.reason.as_json()} for g in waits],
            "row_count": int(self.batch.counts[result._place]),
            "rows": [plan.name(row) for row in self.rows] if plan else [],
            "inputs": self._inputs(),
            "steps": steps,
            "outputs": [self._name(node) for node in self.graph.outputs.values()],
            "limits": limits,
            "omits": [
                {"name": each.name, "title": each.title.as_json(), "judged_by": each.judged_by}
                for each in result.omits
            ],
            "notes": [{"kind": note.kind, "text": note.text.as_json()} for note in result.notes],
            "clauses": [_clause_json(clause) for clause in self.clauses],
            "tables": self.tables,
            "figures": [figure.as_json() for each in drawn for figure in each],
            "groups": [group.as_json() for group in self.groups],
            "headline": [self._name(outputs[name]) for name in headline if name in outputs],
        }
        absent = (path for path, x in self.graph.left_out.items() if x.left_out != "alternative")
        stored["mentioned"] = mentioned(stored, absent, self.glossary)
        return stored | {"words": words(stored, self.glossary)}

    def _grouped(self, group: Text | None) -> Json:
        return {"group": self.groups.setdefault(group, len(self.groups))} if group else {}

    def _name(self, node: Expr) -> str:
        return self._input_name(node.data.name) if node.op == "input" else self.steps[node]

    def _input_name(self, path: str) -> str:
        return f"{path}.given" if path in self.step_names else path

    def _block(self, node: Expr) -> tuple[int, int]:
        return 1, len(self.rows) if node.varies else 1

    def _values(self, node: Expr) -> list[Any]:
        return plain(node, self.frame[node], self._block(node))

    def _per_row(self, node: Expr, value: Array) -> list[Any]:
        """Whole numbers that describe a node, for each row and, in a list, for each item."""
        like = Expr("", size=node.size)
        return plain(like, np.asarray(value), self._block(node))

    def _cite(self, clause: Clause | None) -> int | None:
        return None if clause is None else self.clauses.setdefault(clause, len(self.clauses))

    def _inputs(self) -> list[Json]:
        member, plan = self.result._member, self.job.plan
        leaves = self.job.leaves(member)
        stored: list[Json] = []

        def add(path: str, declared: Input, values: list[Any], origins: list[Origin]) -> Json:
            entry: Json = {
                "name": self._input_name(path),
                "path": path,
                "title": declared.title.as_json(),
                "form": "load" if declared.load else declared.form.replace("record", "label"),
                "unit": declared.of.unit if declared.form == "quantity" else "",
                "values": values,
                "origins": [origin.as_json() for origin in origins],
            }
            if entry["unit"] == "MPa" and all(x is not None and abs(x) < 1 for x in values):
                entry["show"] = "kPa"  # a pressure on a floor or in the ground
            entry |= named(self.glossary.input(path), entry["unit"])
            stored.append(entry)
            return entry

        for path, leaf in leaves.items():
            value = leaf.value[member].item() if isinstance(leaf.value, np.ndarray) else leaf.value
            each = add(path, leaf.declared, [value], [leaf.origin or self.job.locate(member, path)])
            if leaf.text:
                each["text"] = leaf.text
        for path, node in self.graph.inputs.items():
            if node.varies and plan:
                origins = [plan.origin(row, path) for row in self.rows]
                add(path, node.data.declared, self._values(node), origins)
            elif path not in leaves and path in self.used:
                note = node.data.gap.reason
                add(path, node.data.declared, [None], [Origin("missing", note=note)])
        _add_symbols(stored, self.step_names)
        return stored

    def _step(self, node: Expr) -> Json:
        step = node.data
        title = step.title or self.job.check.outputs.get(step.name)
        stored = {
            "name": self.steps[node],
            "title": title and title.as_json(),
            "clause": self._cite(step.clause),
            "eq": step.eq,
            "formula": self._formula(node.args[0]),
            "unit": unit_of(node),
            "show": step.unit,
            "values": self._values(node),
            **self._grouped(step.group),
        }
        entry = self.glossary._step(step)
        stored |= named(entry and entry.term, stored["unit"])
        if step.fact:
            stored["fact"] = step.written
            if entry and entry.term.title:
                stored["title"] = not_given(entry.term.title, step.fact).as_json()
        return stored

    def _limit(self, judgement: Judgement) -> Json:
        """The end that results show, under the verdict of all the ends."""
        end, outcome = self.batch.end(judgement, self.result._place, "shown")
        stored = self._judged(end.judgement, outcome, self.result._limit(judgement))
        stored |= self._grouped(end.judgement.group or judgement.group)
        if judgement.ends:
            stored["ends"] = {side: self._end(*each) for side, each in self.ends[judgement].items()}
        return stored

    def _end(self, end: End, outcome: Outcome) -> Json:
        stored = self._judged(end.judgement, outcome, self.result._measured(end.judgement, outcome))
        at = [
            {"input": name} | ({"step": self.steps[x]} if isinstance(x, Expr) else {"choice": x})
            for name, x in end.at.items()
        ]
        return {key: stored[key] for key in _OF_AN_END} | {"at": at}

    def _judged(self, judgement: Judgement, outcome: Outcome, found: LimitResult) -> Json:
        at = self.result._place
        return {
            "name": found.name,
            "title": found.title.as_json(),
            "kind": judgement.kind,
            "clause": self._cite(self.batch.clause(judgement, outcome, at)),
            "mandated_by": self._cite(judgement.mandated_by),
            "advisory": found.advisory,
            "detailing": found.detailing,
            "terms": [self._formula(term) for term in judgement.terms],
            "when": None if judgement.when is None else self._formula(judgement.when),
            "row": None if outcome.row is None else self.rows.index(outcome.row[at]),
            "item": None if outcome.item is None else int(outcome.item[at]),
            "demand": found.demand,
            "capacity": found.capacity,
            "unit": found.unit,
            "ratio": found.ratio,
            "verdict": found.verdict,
            "needs": [need.as_json() for need in found.needs],
        }

    def _formula(self, node: Expr) -> Any:
        op, data = node.op, node.data
        if op in ("input", "step"):
            return self._name(node)
        if op == "const":
            return data if node.sort == "number" else {"op": node.sort, "value": data}
        if op == "quantity":
            return {"op": op, "number": data[0], "unit": data[1], "value": data[2]}
        if op == "gap":
            return {"op": op, "verdict": data.verdict, "reason": data.reason.as_json()}
        if op == "greatest":
            row = self.rows.index(self.batch.enveloping[node][self.result._place])
            return {"op": op, "args": [self._name(data)], "row": row}
        if op in ("solved", "external"):
            return {"op": op, "origin": data[1].as_json()}
        stored: Json = {"op": op, "args": [self._formula(arg) for arg in node.args]}
        if op == "cases":
            taken = self._per_row(node, self.frame.taken(node))
            stored |= {"eqs": list(data.eqs), "jump": data.jump, "taken": taken}
        elif op == "item":
            stored["index"] = data
        elif op == "items":
            stored["indices"] = list(data)
        elif op == "table":
            stored |= self._lookup(node)
        return stored

    def _lookup(self, node: Expr) -> Json:
        table = node.data
        stored = {
            "columns": list(table.columns),
            "rows": {key: list(cells) for key, cells in table.rows.items()},
            "unit": table.unit,
            "column_unit": table.column_unit,
            "ends": table.ends,
        }
        name = table.name
        while self.tables.setdefault(name, stored) != stored:
            name += "'"
        row, left, right, _ = table_cells(table, *(self.frame[arg] for arg in node.args))
        cells = {
            "row": row,
            "left": np.where(row < 0, -1, left),
            "right": np.where(row < 0, -1, right),
        }
        return {"table": name, "cells": {key: self._per_row(node, at) for key, at in cells.items()}}


class _Written:
    """The nodes that need no further step: those that have one, and what a solver reads."""

    def __init__(self, steps: Mapping[Expr, str]) -> None:
        self._steps = steps

    def __contains__(self, node: Any) -> bool:
        return node in self._steps or node.op == "solved"


def _clause_json(clause: Clause) -> Json:
    return {
        "source": clause.source,
        "number": clause.number,
        "provides": clause.provides,
        "title": clause.title.as_json(),
        "basis": {"level": clause.basis.level, "source": clause.basis.source},
        "method": clause.method,
        "plugin": clause.plugin,
        "adopted_from": clause.adopted_from,
        "replaces": str(clause.replaces or ""),
    }


def _add_symbols(inputs: list[Json], steps: set[str]) -> None:
    """The shortest unambiguous symbol for each input: `d`, `height_2` or `b_beams_1`."""

    def spelt(path: str, qualified: bool) -> str:
        keys = keys_of(path)
        words = [key for key in keys if isinstance(key, str)]
        numbers = [str(key + 1) for key in keys if isinstance(key, int)]
        return "_".join([words[-1], *(words[:-1] if qualified else ()), *numbers])

    uses = Counter([*steps, *(spelt(each["path"], False) for each in inputs)])
    for each in inputs:
        symbol = spelt(each["path"], uses[spelt(each["path"], False)] > 1)
        each["symbol"] = f"{symbol}_given" if symbol in steps else symbol
