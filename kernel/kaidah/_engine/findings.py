"""What a check found for one member."""

import math
import warnings
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from kaidah._base.errors import KaidahError, did_you_mean
from kaidah._base.text import Text
from kaidah._base.units import base_unit, convert, parse_unit
from kaidah._declare.check import Omission
from kaidah._engine.advice import advice
from kaidah._engine.batch import Batch
from kaidah._engine.notes import Remark, remarks
from kaidah._engine.outcome import CONTESTED, IDLE, PASS, VERDICTS, Outcome, Verdict
from kaidah._formula.expr import Expr, Gap
from kaidah._formula.ops import Array
from kaidah._graph.graph import Judgement
from kaidah._graph.ranges import of_every_item
from kaidah._inputs.job import Job


class Value(NamedTuple):
    """A number, a text or a list of them, in N, mm, s and rad."""

    value: Any
    unit: str


class LimitResult(NamedTuple):
    """One limit state at its worst load row. A rule that simply holds or not has no ratio."""

    name: str
    title: Text
    verdict: str  # a verdict, or "not_applicable"
    ratio: float | None
    demand: float | None
    capacity: float | None
    unit: str
    clause: str
    advisory: bool
    detailing: bool
    load: str
    needs: tuple[Text, ...]


def unit_of(node: Expr) -> str:
    """The unit in which a node's value is held."""
    if node.op == "input" and node.sort == "number":
        return str(node.data.declared.of.unit)
    if node.op == "step" and node.data.per_cent:
        return "%"
    if node.op == "step" and parse_unit(node.data.unit).angle:
        return "rad"
    return unit_of(node.args[0]) if node.op in ("step", "abs") else base_unit(node.dim)


def in_unit(value: Any, held: str, unit: str) -> Any:
    """A number, or a list of them, in another unit if one is named."""
    if not unit or value is None:
        return value
    factor = convert(1.0, held, unit)
    return [x and x * factor for x in value] if isinstance(value, list) else value * factor


def finite(value: Any) -> float | None:
    """A number, or None if it is NaN or infinite."""
    return float(value) if math.isfinite(value) else None


class Findings:
    """One member's verdict and values."""

    def __init__(self, job: Job, member: int, batch: Batch, place: int) -> None:
        self._job, self._member, self._batch, self._place = job, member, batch, place
        self.id: str = job.ids[member]
        self.type: str = job.check.type
        self.verdict: Verdict = VERDICTS[batch.verdicts[place]]
        self.ratio: float | None = finite(batch.ratios[place])
        """The highest ratio, leaving out advisory limit states and detailing rules that hold."""

    def __bool__(self) -> bool:
        if self.verdict not in ("pass", "computed"):
            message = f"a result is always true, but the verdict of '{self.id}' is {self.verdict}"
            warnings.warn(f'{message}: test result.verdict == "pass"', stacklevel=2)
        return True

    def __repr__(self) -> str:
        ratio = "" if self.ratio is None else f", ratio {self.ratio:.2f}"
        return f"<{self.type} '{self.id}': {self.verdict}{ratio}>"

    @property
    def codes(self) -> list[str]:
        """The editions in force."""
        return self._job.codes.names

    @property
    def tags(self) -> Mapping[str, str]:
        """What a table of members says of this one beside its inputs, such as its storey."""
        return self._job.tags[self._member] if self._job.tags else {}

    @property
    def points(self) -> Sequence[tuple[float, float, float]]:
        """Where the member stands in its building, in mm, if its table says."""
        return self._job.points.get(self.id, ())

    @property
    def load(self) -> str:
        """The name of the governing load row, to which `values` belong."""
        return self._row_name(self._batch.governing if self._batch.graph.loads else None)

    @property
    def loads(self) -> list[str]:
        """The names of all the member's load rows."""
        plan, start = self._job.plan, int(self._batch.starts[self._place])
        count = int(self._batch.counts[self._place]) if self._batch.graph.loads else 0
        return [plan.name(start + row) for row in range(count)] if plan else []

    @property
    def values(self) -> dict[str, Value]:
        """The declared outputs that could be computed."""
        found = (
            (n, self._batch.values(x)[self._place], x) for n, x in self._batch.graph.outputs.items()
        )
        return {
            name: Value(value, unit_of(node)) for name, value, node in found if value is not None
        }

    def row(self, **units: str) -> dict[str, Any]:
        """The verdict as one row of a table, with the values named: `row(phi_Vn="kN")`."""
        counted = [each for each in self.limits.values() if not each.advisory]
        top = (each.name for each in counted if each.ratio is not None and each.ratio == self.ratio)
        failing = (each.name for each in counted if each.verdict == "fail")
        return {
            "id": self.id,
            "type": self.type,
            "verdict": self.verdict,
            "ratio": self.ratio,
            "governing": next(top, None) or next(failing, None),
            "load": self.load,
            "needs": "; ".join(map(str, self.needs)),
            **{f"{k} [{unit}]" if unit else k: self.get(k, unit) for k, unit in units.items()},
        }

    @property
    def attachments(self) -> Mapping[str, Any]:
        """What the check kept with `calc.attach`."""
        return self._batch.graph.attachments

    def get(self, name: str, unit: str = "") -> Any:
        """An output, a step or an input ("section.d"), in N and mm or `unit`; None if unknown."""
        node = self._batch.graph.named.get(name)
        if node is None:
            leaf = self._job.leaves(self._member).get(name)
            return leaf.value if leaf and not isinstance(leaf.value, np.ndarray) else None
        return in_unit(self._batch.values(node)[self._place], unit_of(node), unit)

    def rows(self, name: str) -> NDArray[np.float64]:
        """A load or a step under each of the member's load rows, in N and mm; NaN where unknown."""
        batch, at = self._batch, self._place
        rows = range(batch.starts[at], batch.starts[at] + batch.counts[at])
        if (node := batch.graph.named.get(name)) is None or node.size or node.sort != "number":
            raise KaidahError(f"{self.type} has no number named '{name}'.")
        values = batch.alone(at, rows)[node] if rows else np.nan
        return np.array(np.broadcast_to(values, (1, len(rows)))[0])

    def __getitem__(self, name: str) -> Any:
        """As `get`, but a value that is unknown is an error that says why."""
        if (value := self.get(name)) is not None:
            return value
        if name in self._batch.graph.named or name in self._job.check.outputs:
            why = "; ".join(map(str, self.needs)) or "it does not apply to these inputs"
            raise KaidahError(f"'{name}' has no value: {why}.")
        hint = did_you_mean(name, self._batch.graph.named)
        raise KaidahError(f"{self.type} has no value named '{name}'.{hint}")

    @property
    def limits(self) -> dict[str, LimitResult]:
        """The limit states, by name."""
        judged = (each for each in self._batch.outcomes if each.kind != "scope")
        return {each.limit.name: self._limit(each) for each in judged}

    @property
    def needs(self) -> list[Text]:
        """Why anything is left unjudged."""
        counted = [each for each in self._batch.outcomes if not each.advisory]
        return self._reasons(self._batch.needs, counted)

    @property
    def omits(self) -> list[Omission]:
        """The failure modes that the check does not judge, whatever its verdict."""
        return list(self._batch.graph.omits.values())

    @property
    def provisions(self) -> list[str]:
        """The names of the provisions that the check asked for, answered or not."""
        return list(self._batch.graph.asked)

    @property
    def notes(self) -> list[Remark]:
        """Warnings and assumptions."""
        return remarks(self._job, self._member, self._batch, self._place)

    def _row_name(self, rows: Array | None) -> str:
        plan = self._job.plan
        return plan.name(int(rows[self._place])) if plan and rows is not None else ""

    def _reasons(self, causes: Mapping[Gap, Array], judgements: Sequence[Judgement]) -> list[Text]:
        found: list[Text] = []
        for gap in (gap for gap, where in causes.items() if where[self._place]):
            contested = gap is CONTESTED
            found += advice(self._batch, judgements, self._place) if contested else [gap.reason]
        # A fact that another check could not lend is cured in that check.
        for column in self._job.columns.values() if found else ():
            for path, gap in column.of(self._member).unlent.items():
                asked = (f"`{x}`" in each.en for x in (path, of_every_item(path)) for each in found)
                if gap.reason not in found and any(asked):
                    found.append(gap.reason)
        return found

    def _limit(self, judgement: Judgement) -> LimitResult:
        whole, at = self._batch.outcomes[judgement], self._place
        if not judgement.ends:
            return self._measured(judgement, whole)
        end, outcome = self._batch.end(judgement, at, "shown")
        return self._measured(end.judgement, outcome)._replace(
            name=judgement.limit.name,
            verdict="not_applicable" if whole.status[at] == IDLE else VERDICTS[whole.status[at]],
            ratio=finite(whole.ratio[at]),
            needs=tuple(self._reasons(whole.causes, [judgement])),
        )

    def _measured(self, judgement: Judgement, outcome: Outcome) -> LimitResult:
        at = self._place
        status, ratioed = outcome.status[at], judgement.kind == "ratio"
        terms = self._batch.terms(judgement, outcome, at) if ratioed else (np.nan, np.nan)
        demand, capacity = map(finite, terms)
        return LimitResult(
            judgement.limit.name,
            judgement.limit.title,
            "not_applicable" if status == IDLE else VERDICTS[status],
            finite(outcome.ratio[at]),
            demand,
            capacity,
            max(map(unit_of, judgement.terms), key=len) if ratioed else "",
            str(judgement.mandated_by or self._batch.clause(judgement, outcome, at) or ""),
            judgement.advisory,
            judgement.limit.detailing,
            self._row_name(outcome.row),
            tuple(g.reason for g, w in outcome.causes.items() if w[at]) if status > PASS else (),
        )
