"""What a judgement comes to, and how its worst and best ends make one verdict."""

from collections.abc import Mapping, Sequence
from typing import Literal, TypeAlias

import numpy as np
from attrs import frozen

from kaidah._base.text import Text
from kaidah._formula.expr import Gap
from kaidah._formula.ops import Array
from kaidah._graph.graph import End, Judgement

Verdict: TypeAlias = Literal["computed", "pass", "incomplete", "out_of_scope", "fail"]
VERDICTS: tuple[Verdict, ...] = ("computed", "pass", "incomplete", "out_of_scope", "fail")
"""From best to worst. A limit state that does not apply has the first place."""
IDLE, PASS, INCOMPLETE, OUT_OF_SCOPE, FAIL = range(5)
SLACK = 1e-12
"""A demand may exceed its capacity by this share, so that rounding never decides a tie."""
CONTESTED = Gap(
    "incomplete",
    Text("a fact that is not given decides it", "ditentukan oleh fakta yang tidak diisi"),
)
"""Stands for the names of those facts, which are found only when a reader asks."""


@frozen(eq=False)
class Ends:
    """For each member: which of a judgement's ends is its worst and its best, and their ranks."""

    worst: Array
    best: Array
    shown: Array  # the best if even that fails, and otherwise the worst
    highest: Array
    lowest: Array


@frozen(eq=False)
class Outcome:
    """One judgement for every member, at the member's worst row and list item."""

    status: Array
    ratio: Array  # NaN where there is none, and infinite for a capacity that is not positive
    item: Array | None
    row: Array | None
    causes: Mapping[Gap, Array]
    ends: Ends | None = None


def status_of(judgement: Judgement, values: Sequence[Array]) -> tuple[Array, Array]:
    """The status and the ratio, from the values of a judgement's roots."""
    ratio: Array = np.float64("nan")
    if judgement.kind == "ratio":
        demand, capacity = values[:2]
        judged, positive = np.isfinite(demand) & np.isfinite(capacity), capacity > 0
        holds = positive & (demand <= capacity * (1 + SLACK))
        ratio = _where(positive, demand / capacity, np.inf)
    else:
        judged, holds = values[0] != 0, values[0] > 0
    broken = OUT_OF_SCOPE if judgement.kind == "scope" else FAIL
    status = _where(judged, _where(holds, PASS, broken), INCOMPLETE)
    if judgement.when is not None:
        status = _where(values[-1] > 0, status, _where(values[-1] < 0, IDLE, INCOMPLETE))
        judged = judged & (values[-1] > 0)
    return status, _where(judged, ratio, np.nan)


def _where(test: Array, taken: Array, other: Array) -> Array:
    return np.where(test, taken, other) if test.ndim else np.asarray(taken if test else other)


def combined(
    ends: Sequence[End], outcomes: Sequence[Outcome], possible: Sequence[Array], starts: Array
) -> Outcome:
    """It passes if it holds at worst and fails if it fails at best. `possible` is by world."""
    status = np.array([each.status for each in outcomes])
    ratio = np.array([each.ratio for each in outcomes])
    size = np.minimum(np.fmax(ratio, 0), 1e9)  # zero where there is no ratio
    rank = status + size / (1 + size)
    counts = np.array([possible[end.world] for end in ends])
    counts |= ~counts.any(axis=0)
    judged = status != INCOMPLETE
    against = counts & (judged | np.array([end.worst for end in ends])[:, None])
    favours = counts & (judged | np.array([end.best for end in ends])[:, None])
    worst = np.where(against, rank, -1).argmax(axis=0)
    best = np.where(favours, rank, np.inf).argmin(axis=0)
    members = np.arange(len(starts))
    high, low = status[worst, members], status[best, members]
    contested = (high != low) & (high > PASS)
    shown = np.where(low == FAIL, best, worst)
    rows = np.array([starts if each.row is None else each.row for each in outcomes])
    return Outcome(
        np.where(contested, INCOMPLETE, high),
        np.where(contested, np.nan, ratio[shown, members]),
        None,
        rows[shown, members] if any(each.row is not None for each in outcomes) else None,
        _causes(outcomes, worst, best, ~contested) | {CONTESTED: contested},
        Ends(worst, best, shown, rank[worst, members], rank[best, members]),
    )


def _causes(
    outcomes: Sequence[Outcome], worst: Array, best: Array, agreed: Array
) -> dict[Gap, Array]:
    """What both ends wait for or, if they share nothing, what either does."""
    nowhere = np.zeros(len(agreed), bool)
    sides = {}
    for gap in dict.fromkeys(gap for each in outcomes for gap in each.causes):
        where = np.array([each.causes.get(gap, nowhere) for each in outcomes])
        sides[gap] = [agreed & where[end, np.arange(len(agreed))] for end in (worst, best)]
    shared = np.any([nowhere, *(a & b for a, b in sides.values())], axis=0)
    return {gap: np.where(shared, a & b, a | b) for gap, (a, b) in sides.items()}
