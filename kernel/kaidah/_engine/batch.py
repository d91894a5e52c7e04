"""Judging members that share a graph. A single member is a batch of one."""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial, reduce
from operator import and_
from typing import Any, Literal

import numpy as np
from attrs import evolve

from kaidah._base.text import Text
from kaidah._declare.check import Limit
from kaidah._declare.clauses import Clause
from kaidah._declare.inputs import needed
from kaidah._engine.outcome import (
    FAIL,
    IDLE,
    INCOMPLETE,
    OUT_OF_SCOPE,
    PASS,
    VERDICTS,
    Outcome,
    combined,
    status_of,
)
from kaidah._engine.search import severity, worst_rows
from kaidah._formula.bounds import Bounds
from kaidah._formula.evaluate import Frame, blame
from kaidah._formula.expr import Expr, Gap
from kaidah._formula.ops import UNKNOWN, Array, highest, is_unknown
from kaidah._graph.build import NO_LOADS
from kaidah._graph.citing import governing_clause
from kaidah._graph.graph import End, Graph, Judgement
from kaidah._graph.unknowns import envelopes_of, formulas_of

_NOTHING = Gap(
    "incomplete", Text("no limit state could be judged", "tidak ada keadaan batas yang dinilai")
)


def plain(node: Expr, value: Array, shape: tuple[int, int]) -> list[Any]:
    """A node's values over a block as Python objects, None where unknown, one for each cell."""
    value = np.broadcast_to(value, (node.size, *shape) if node.size else shape)
    unknown = is_unknown(node, value)
    cells = value > 0 if node.sort == "truth" else value
    if unknown.any():
        cells = np.where(unknown, np.array(None), cells)
    found: list[Any] = (cells.reshape(node.size, -1).T if node.size else cells.ravel()).tolist()
    return found


class Batch:
    """`leaves` broadcast to (count, 1). Member `i` has `counts[i]` load rows from `starts[i]`."""

    def __init__(
        self,
        graph: Graph,
        leaves: Mapping[str, Array],
        columns: Mapping[str, Array],
        starts: Array,
        counts: Array,
        gaps: Sequence[Gap] = (),
        bounds: Mapping[str, Bounds] | None = None,
    ) -> None:
        self.graph, self.count, self.gaps = graph, len(starts), tuple(gaps)
        self.leaves, self.starts, self.counts = leaves, starts, counts
        self.columns = {node: columns[n] for n, node in graph.loads.items() if n in columns}
        self._zero = {node: np.float64(0) for n, node in graph.loads.items() if n not in columns}
        self._bounds = bounds or {}
        self.members = self._frame_of(leaves)
        self._frames: dict[bytes, Frame] = {}
        self.lent: dict[int, list[int]] = {}  # by member, further rows that references took
        self._plain: dict[Expr, list[Any]] = {}
        self.enveloping: dict[Expr, Array] = {}
        for node in graph.envelopes:
            search = Judgement(Limit("", _NOTHING.reason), "greatest", (node.data,))
            self.enveloping[node] = self._worst_rows([search])[search]
            self.members.envelop(node, self.at(self.enveloping[node]))
        self.advised: dict[Judgement, Any] = {}
        deciding = dict.fromkeys(each for whole in graph.judgements for each in whole.deciding)
        self._rows = self._worst_rows([each for each in deciding if each.varies])
        self.judged: dict[Judgement, Outcome] = {}

    @cached_property
    def outcomes(self) -> dict[Judgement, Outcome]:
        """What each of the graph's judgements comes to."""
        return {each: self.outcome(each) for each in self.graph.judgements}

    def outcome(self, judgement: Judgement) -> Outcome:
        """What one judgement comes to, worked out when it is first asked for."""
        if judgement not in self.judged:
            ends = [self.outcome(end.judgement) for end in judgement.ends]
            with np.errstate(all="ignore"):
                self.judged[judgement] = (
                    combined(judgement.ends, ends, self.possible_worlds, self.starts)
                    if ends
                    else self._judge(judgement, self._rows.get(judgement))
                )
        return self.judged[judgement]

    def end(
        self, judgement: Judgement, member: int, which: Literal["worst", "best", "shown"]
    ) -> tuple[End, Outcome]:
        """One end of a member's judgement. One that rests on no unknown fact is its own end."""
        ends = self.outcomes[judgement].ends
        if ends is None:
            return End(judgement, 0, {}, True, True), self.outcomes[judgement]
        end = judgement.ends[getattr(ends, which)[member]]
        return end, self.judged[end.judgement]

    def retried(
        self,
        members: Array,
        judgements: Sequence[Judgement],
        probes: Mapping[Expr, Array] | None = None,
    ) -> "Batch":
        """Some members under other judgements, which may read further leaves."""
        more = {node.data.name: node for node in probes or ()}
        roots = [root for each in judgements for root in formulas_of(each)]
        graph = evolve(
            self.graph,
            inputs=self.graph.inputs | more,
            judgements=list(judgements),
            envelopes=envelopes_of(roots),
        )
        leaves = {name: x[members] if x.ndim == 2 else x for name, x in self.leaves.items()}
        leaves |= {node.data.name: value for node, value in (probes or {}).items()}
        columns = {node.data.name: column for node, column in self.columns.items()}
        return Batch(graph, leaves, columns, self.starts[members], self.counts[members])

    def _worst_rows(self, varying: Sequence[Judgement]) -> dict[Judgement, Array]:
        if not varying or not self.columns or self.counts.max() == 1:
            return dict.fromkeys(varying, self.starts)
        rows = self.columns, self.starts, self.counts
        return worst_rows(varying, self.at(self.starts), *rows, self._bounds)

    def _frame_of(self, leaves: Mapping[str, Array]) -> Frame:
        fixed = {name: node for name, node in self.graph.inputs.items() if not node.varies}
        return Frame({node: leaves.get(name, UNKNOWN[node.sort]) for name, node in fixed.items()})

    def _over(self, members: Frame, rows: Array) -> Frame:
        loads = {node: column[rows] for node, column in self.columns.items()}
        return Frame(loads | self._zero, members)

    def at(self, rows: Array | None) -> Frame:
        """The values with each member under one of its rows."""
        if rows is None or not self.graph.loads:
            return self.members
        if (key := rows.tobytes()) not in self._frames:
            self._frames[key] = self._over(self.members, rows[:, None])
        return self._frames[key]

    def alone(self, member: int, rows: Sequence[int]) -> Frame:
        """The values of one member under several of its rows."""
        members = self.members
        if self.count > 1:
            own = {k: v[member : member + 1] if v.ndim else v for k, v in self.leaves.items()}
            members = self._frame_of(own)
            for node, row in self.enveloping.items():
                members.envelop(node, self._over(members, row[member : member + 1, None]))
        return self._over(members, np.array([rows], int))

    def flat(self, value: Array) -> Array:
        """A value that is no list, as one for each member."""
        block = self.count, 1
        value = np.asarray(value)
        return value[:, 0] if value.shape == block else value.reshape(1).repeat(self.count)

    def terms(self, judgement: Judgement, outcome: Outcome, member: int) -> list[Any]:
        """A member's demand and capacity, at the row and the item of an outcome."""
        frame, item = self.at(outcome.row), _item(outcome, member)
        return [_value(frame, member, term, item) for term in judgement.terms]

    def clause(self, judgement: Judgement, outcome: Outcome, member: int) -> Clause | None:
        """The clause that a member's outcome cites."""
        if not judgement.rivals or judgement.kind != "ratio" or np.isnan(outcome.ratio[member]):
            return judgement.clause
        value = partial(_value, self.at(outcome.row), member)
        return governing_clause(judgement.terms, _item(outcome, member), value) or judgement.clause

    def _judge(self, judgement: Judgement, row: Array | None) -> Outcome:
        frame, size = self.at(row), max(root.size or 0 for root in judgement.roots)
        idle = judgement.when is not None and highest(frame[judgement.when]) < 0
        block, item = (size, self.count, 1), np.zeros(self.count, int) if size else None
        if size and not idle:
            ranks = severity(judgement, [frame[root] for root in judgement.roots])
            item = np.broadcast_to(ranks, block).argmax(axis=0)[:, 0]

        def worst(root: Expr) -> Array:
            """One value for each member, or one that they all share."""
            if (value := frame[root]).ndim == 3:
                return np.broadcast_to(value, block)[item, np.arange(self.count), 0]
            return value[:, 0] if value.ndim else value

        if idle:
            return Outcome(np.full(self.count, IDLE), np.full(self.count, np.nan), item, row, {})
        values = [worst(root) for root in judgement.roots]
        status, ratio = status_of(judgement, values)
        waits = np.count_nonzero(status == INCOMPLETE)
        status, ratio = (x if x.size == self.count > 1 else self.flat(x) for x in (status, ratio))
        causes = self._causes(frame, judgement, status == INCOMPLETE) if waits else {}
        if judgement.kind == "scope":
            own = Gap("out_of_scope", judgement.limit.title)  # a gap may give the same reason
            causes[own] = causes.get(own, False) | (status == OUT_OF_SCOPE)
        for gap, where in causes.items():
            status = np.where(where, np.maximum(status, VERDICTS.index(gap.verdict)), status)
        return Outcome(status, ratio, item, row, causes)

    def _causes(self, frame: Frame, judgement: Judgement, waiting: Array) -> dict[Gap, Array]:
        found = blame(frame, dict.fromkeys(judgement.roots, waiting[:, None]))
        return {gap: self.flat(where) for gap, where in found.items()}

    @cached_property
    def possible_worlds(self) -> list[Array]:
        """For each combination of the unknown facts' choices, the members that may have it."""
        return [
            self.flat(reduce(and_, (self.members[test] >= 0 for test in tests), np.True_))
            for tests in self.graph.worlds
        ]

    @cached_property
    def impossible(self) -> list[Array]:
        """For each of the graph's conditions of possibility, the members that break it."""
        never = ~np.any(self.possible_worlds, axis=0)
        return [(self.flat(self.members[x]) < 0) & never for _, _, x in self.graph.possible]

    def unsettled(self, name: str, frame: Frame, members: Any = slice(None)) -> Array:
        """For each member of a frame, whether unknown facts change an output under any row."""
        node, differs = self.graph.outputs[name], np.False_
        for world, other in self.graph.unsettled[name].others:
            if other is None or (other.size, other.sort) != (node.size, node.sort):
                apart: Array = np.True_
            elif node.sort == "number":
                apart = ~np.isclose(frame[node], frame[other], rtol=1e-9, atol=0, equal_nan=True)
            else:
                apart = frame[node] != frame[other]
            apart = np.atleast_2d(apart.any(axis=0) if np.ndim(apart) == 3 else apart)
            differs = differs | (apart.any(axis=1) & self.possible_worlds[world][members])
        return differs

    @cached_property
    def needs(self) -> dict[Gap, Array]:
        """Each reason for being incomplete or out of scope, and the members that it applies to."""
        found: dict[Gap, Array] = dict.fromkeys(self.gaps, np.ones(self.count, bool))
        causes = [o.causes for j, o in self.outcomes.items() if not j.advisory]
        for (_, message, _), where in zip(self.graph.possible, self.impossible, strict=True):
            causes.append({Gap("out_of_scope", Text(message, message)): where})
        idle = self._judged == IDLE
        if not self.graph.check.calculation:
            causes.append({_NOTHING: idle, NO_LOADS: np.full(self.count, self._unloaded)})
        elif (idle := idle | self._unloaded).any():
            # A bare calculation owes every output, but for those that wait on loads.
            frame = self.at(self.governing)
            owed = dict.fromkeys(self.graph.outputs.values(), idle[:, None])
            unknown = blame(frame, owed).items()
            causes.append({gap: self.flat(at) for gap, at in unknown if gap != NO_LOADS})
            causes.append(self.waits)
        for gap, where in (pair for each in causes for pair in each.items()):
            found[gap] = found.get(gap, False) | where
        return {gap: where for gap, where in found.items() if where.any()}

    @cached_property
    def waits(self) -> dict[Gap, Array]:
        """The unknown facts that a bare calculation's outputs depend on, and for which members."""
        found: dict[Gap, Array] = {}
        if self.graph.check.calculation and (retrying := self.graph.retrying):
            bare, frame = (self._judged == IDLE) | self._unloaded, self.at(self.governing)
            for name, output in self.graph.unsettled.items():
                where = bare & self.unsettled(name, frame)
                for gap in (needed(fact, retrying.declared[fact]) for fact in output.facts):
                    found[gap] = found.get(gap, False) | where
        return found

    @cached_property
    def _unloaded(self) -> bool:
        takes_loads = any(node.data.declared.load for node in self.graph.inputs.values())
        return takes_loads and not self.graph.loads

    @cached_property
    def _judged(self) -> Array:
        statuses = (
            o.status for j, o in self.outcomes.items() if j.kind != "scope" and not j.advisory
        )
        return np.max([np.zeros(self.count, int), *statuses], axis=0)

    @cached_property
    def verdicts(self) -> Array:
        """Each member's place in `VERDICTS`."""
        status = self._judged
        if self._unloaded:  # no loads, no pass
            status = np.where(status == PASS, IDLE, status)
        for gap, where in self.needs.items():
            status = np.where(where, np.maximum(status, VERDICTS.index(gap.verdict)), status)
        return status

    @cached_property
    def ratios(self) -> Array:
        """Each member's highest ratio, leaving out advice and the detailing rules that hold."""
        ratios = np.full(self.count, np.nan)
        for each, outcome in self.outcomes.items():
            if not each.advisory:
                counted = outcome.status == FAIL if each.limit.detailing else True
                ratios = np.fmax(ratios, np.where(counted, outcome.ratio, np.nan))
        return ratios

    @cached_property
    def governing(self) -> Array:
        """Each member's row with the highest ratio among the limit states that depend on load."""
        row, top = self.starts, np.full(self.count, -np.inf)
        for each, outcome in self.outcomes.items():
            if outcome.row is not None:
                minor = each.advisory or each.kind == "scope"
                rank = np.where(outcome.status == FAIL, 1.0, -1.0)
                rank = np.where(np.isnan(outcome.ratio), rank, outcome.ratio)
                if minor or each.limit.detailing:
                    rank = np.where(
                        (outcome.status == FAIL) & (not minor), rank, -1 / (2 + abs(rank))
                    )
                rank = np.where(outcome.status == IDLE, -2.0, rank)
                row, top = np.where(rank > top, outcome.row, row), np.maximum(rank, top)
        return row

    def values(self, node: Expr) -> list[Any]:
        """A node's value for each member under its governing row, as `plain` gives it."""
        if node not in self._plain:
            frame = self.at(self.governing) if node.varies else self.members
            self._plain[node] = plain(node, frame[node], (self.count, 1))
        return self._plain[node]


def _item(outcome: Outcome, member: int) -> int | None:
    return None if outcome.item is None else int(outcome.item[member])


def _value(frame: Frame, member: int, node: Expr, item: int | None) -> Any:
    value = frame[node]
    value = value[item] if item is not None and value.ndim == 3 else value
    return value.item(member if value.size > 1 else 0)
