"""Formulas made ready to run over many chunks of load rows."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Self

import numpy as np

from kaidah._formula.bounds import Bounds, bounded, bounds_of, deciding
from kaidah._formula.evaluate import Frame
from kaidah._formula.expr import Expr, in_order
from kaidah._formula.ops import Array, highest, lowest
from kaidah._formula.scratch import Scratch, slots_of
from kaidah._formula.shortcuts import quickest, writer

_WITH_DATA = ("item", "items", "table", "solver", "solved")
_NEUTRAL = {"add": 0, "mul": 1, "and": 1, "or": -1}
_DECISIVE = {"and": -1, "or": 1}


def _is_point(bounds: Bounds | None) -> bool:
    return bounds is not None and bounds[0] == bounds[1]


class _Unloaded:
    """The nodes that no load row changes."""

    def __contains__(self, node: Any) -> bool:
        return not node.varies


class Program:
    """The part of some formulas that depends on `variables`.

    It computes a repeated formula once, and drops each value after its last use, which keeps a
    chunk in the processor's cache. Given the `members`, it leaves out branches that none takes,
    and operations whose result their values already settle. Given the variables' `bounds` too, it
    leaves out what those settle.
    """

    def __init__(
        self,
        roots: Sequence[Expr],
        variables: Iterable[Expr],
        members: Frame | None = None,
        bounds: Mapping[Expr, Bounds | None] | None = None,
    ) -> None:
        self._bounds = dict(bounds or {})
        self._moving = {each for each in variables if not _is_point(self._bounds.get(each))}
        self._members = members
        self._same: dict[Expr, Expr] = {}
        self._args: dict[Expr, list[Expr]] = {}
        self._marks: dict[Expr, Hashable] = {}
        seen: dict[Hashable, Expr] = {}
        loads = all(each.varies for each in self._moving)
        for node in in_order(roots, _Unloaded() if loads else ()):
            args = [self._same.get(arg, arg) for arg in node.args]
            if not self._moving.isdisjoint(args):
                self._add(node, args, seen)

    def aim(self, roots: Sequence[Expr]) -> Self:
        """Make ready to give these of the roots, from the variables and `fixed`."""
        self._roots = [self._same.get(root, root) for root in roots]
        needed = dict.fromkeys(self._roots)
        last_use: dict[Expr, Expr] = {}
        for node, args in reversed(self._args.items()):
            if node in needed:
                last_use |= {arg: node for arg in args if arg not in needed}
                needed |= dict.fromkeys(args)
        self.fixed = [node for node in needed if node not in self._moving]
        steps = {node: args for node, args in self._args.items() if node in needed}
        writers = {node: writing for node in steps if (writing := writer(node))}
        slots = slots_of(steps, writers, last_use)
        self._scratch = Scratch(len(set(slots.values())))
        self._writers = {node: (writers[node], slot) for node, slot in slots.items()}
        self._steps = [
            (
                node,
                quickest(node, known=self._bounds.get(node) is not None),
                args,
                [arg for arg in set(args) if last_use.get(arg) is node],
            )
            for node, args in steps.items()
        ]
        return self

    def bounds(self, node: Expr) -> Bounds | None:
        """A node's bounds over every member and row, where they are known."""
        node = self._same.get(node, node)
        if self._bounds and self._members is not None and node not in self._bounds:
            fixed = node not in self._moving
            self._bounds[node] = bounds_of(node, self._members[node]) if fixed else None
        return self._bounds.get(node)

    def is_fixed(self, root: Expr) -> bool:
        """Whether a root turns out not to depend on the variables."""
        return self._same.get(root, root) not in self._moving

    def _add(self, node: Expr, args: list[Expr], seen: dict[Hashable, Expr]) -> None:
        if node.op == "cases" and node.size is None:
            args = self._branches(args)
        elif node.op in _NEUTRAL:
            args = self._operands(node, args)
        elif node.op in ("min", "max") and node.size is None and self._bounds:
            args = [args[at] for at in deciding(node.op, [self.bounds(arg) for arg in args])]
        if len(args) == 1 and self._changes_nothing(node, args[0]):
            self._moving.add(node)
            self._same[node] = args[0]
            return
        if self._bounds:
            self._bounds[node] = bounded(node, [self.bounds(arg) for arg in args])
            if _is_point(self._bounds[node]):
                return
        self._moving.add(node)
        data = id(node.data) if node.op in _WITH_DATA else None
        key = node.op, node.size, data, *map(self.mark, args)
        if (first := seen.setdefault(key, node)) is node:
            self._args[node] = args
        else:
            self._same[node] = first

    def _changes_nothing(self, node: Expr, only: Expr) -> bool:
        if node.op == "abs":
            return (bounds := self.bounds(only)) is not None and bounds[0] >= 0
        return node.op in ("step", "cases", "min", "max", *_NEUTRAL)

    def mark(self, node: Expr) -> Hashable:
        """Two nodes with one mark have the same values, as the ends of a range often do."""
        node = self._same.get(node, node)
        if self._members is None or node in self._moving:
            return id(node)
        if node not in self._marks:
            value = self._members[node]
            self._marks[node] = value.dtype, value.shape, value.tobytes()
        return self._marks[node]

    def _operands(self, node: Expr, args: list[Expr]) -> list[Expr]:
        """Both arguments of an operation, or the one that is its result, as in `x + 0`."""
        for fixed, other in (args, args[::-1]):
            if self._members is not None and fixed not in self._moving:
                if (least := lowest(value := self._members[fixed])) != highest(value):
                    continue
                if other.size == node.size and least == _NEUTRAL[node.op]:
                    return [other]
                if fixed.size == node.size and least == _DECISIVE.get(node.op):
                    return [fixed]
        return args

    def _branches(self, args: Sequence[Expr]) -> list[Expr]:
        """The arguments of a `cases`, without the branches that no member can take."""
        kept: list[Expr] = []
        for test, value in zip(args[:-1:2], args[1::2], strict=True):
            if self._members is not None and test not in self._moving:
                if lowest(self._members[test]) > 0:
                    return [*kept, value]
                if highest(self._members[test]) < 0:
                    continue
            kept += [test, value]
        return [*kept, args[-1]]

    def run(self, given: Mapping[Expr, Array], block: tuple[int, int] | None = None) -> list[Array]:
        """The roots' values, from those of the variables and of `fixed`.

        Given the shape of the `block`, it is quicker, but the next run writes over these values.
        """
        value_of = (values := dict(given)).__getitem__
        writers, arrays = (self._writers, self._scratch.shaped(block)) if block else ({}, ())
        with np.errstate(all="ignore"):
            for node, operation, args, spent in self._steps:
                operands = [*map(value_of, args)]
                if writing := writers.get(node):
                    values[node] = writing[0](*operands, out=arrays[writing[1]])
                else:
                    values[node] = operation(operands)
                for arg in spent:
                    del values[arg]
        return [values[root] for root in self._roots]
