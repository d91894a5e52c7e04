"""A quantity that nobody stated, in a formula: the node that holds its range."""

from __future__ import annotations

from typing import Literal, TypeAlias

from attrs import frozen

from kaidah._declare.facts import Worse, check_range
from kaidah._formula.expr import Expr, Operand, adapt, wrap

Side: TypeAlias = Literal["low", "high"]


@frozen
class Span:
    """The data of a `between` node, whose arguments are the input and then its closed ends."""

    name: str
    worse: Worse
    closed: tuple[Side, ...]

    def side(self, worst: bool) -> Side:
        """The end at which things are worst, or best."""
        return "low" if (self.worse == "lower") == worst else "high"

    @property
    def shown(self) -> Side:
        """The end under which results show their values: the worst, if it has a value."""
        return self.side(True) if self.side(True) in self.closed else self.closed[0]


def of_every_item(path: str) -> str:
    """A path without its places in lists: `storeys.V` for `storeys[2].V`."""
    return "".join(piece.rpartition("]")[2] for piece in path.split("["))


def between(leaf: Expr, low: Operand | None, high: Operand | None, worse: Worse) -> Expr:
    """An input that was left out, with the ends at which it is tried."""
    check_range(low, high, worse)
    given: dict[Side, Operand | None] = {"low": low, "high": high}
    ends = {side: adapt(wrap(x), "number", leaf.dim) for side, x in given.items() if x is not None}
    if not ends:
        return leaf
    # With a worse end, the items of a list have their worst together.
    name = of_every_item(leaf.data.name) if worse else leaf.data.name
    return Expr("between", [leaf, *ends.values()], dim=leaf.dim, data=Span(name, worse, (*ends,)))
