"""The evaluator: formulas over a block of members and load rows."""

from collections.abc import Container, Mapping
from typing import Any

import numpy as np

from kaidah._base.text import Text
from kaidah._formula.expr import Expr, Gap, in_order
from kaidah._formula.ops import Array, apply, branch_taken, constant, is_unknown


class Frame:
    """Values for one block, computed when first asked for and then kept.

    A frame of load rows takes whatever does not vary from its frame of `members`.
    """

    def __init__(self, leaves: Mapping[Expr, Array], members: "Frame | None" = None) -> None:
        self._values = dict(leaves)
        self._unknown: dict[Expr, Array | None] = {}
        self._members = members
        self._behind: dict[Expr, Frame] = members._behind if members else {}

    def envelop(self, node: Expr, rows: "Frame") -> None:
        """Give a `greatest` node its value, from the frame of the rows that have it."""
        self._behind[node] = rows
        self._values[node] = rows[node.data]

    def behind(self, node: Expr) -> "Frame":
        """The frame from which a `greatest` node has its value: this one, if it is the only row."""
        return self._behind.get(node, self)

    def __getitem__(self, node: Expr) -> Array:
        if self._members is not None and not node.varies:
            return self._members[node]
        if (value := self._values.get(node)) is None:
            with np.errstate(all="ignore"):
                return self._compute(node)
        return value

    def _compute(self, root: Expr) -> Array:
        """A walk of its own, since a small batch spends most of its time here."""
        values, members, pending = self._values, self._members, [root]
        while pending:
            if (node := pending[-1]) in values:
                pending.pop()
                continue
            args = []
            for arg in node.args:
                if (value := values.get(arg)) is None:
                    if arg.op == "const":
                        value = constant(arg)
                    elif members is None or arg.varies:
                        pending.append(arg)
                    elif (value := members._values.get(arg)) is None:
                        value = members._compute(arg)
                args.append(value)
            if pending[-1] is node:
                pending.pop()
                values[node] = self[node.data] if node.op == "greatest" else apply(node, args)
        return values[root]

    def unknown(self, node: Expr) -> Array | None:
        """Where a node has no usable value; None if it has one throughout."""
        if self._members is not None and not node.varies:
            return self._members.unknown(node)
        if node not in self._unknown:
            where = is_unknown(node, self[node])
            self._unknown[node] = where if where.any() else None
        return self._unknown[node]

    def reuse(self, other: "Frame", but: Container[Expr]) -> None:
        """Take over the values of a frame that differs from this one only in some nodes."""
        self._values = {k: v for k, v in other._values.items() if k not in but} | self._values

    def taken(self, node: Expr) -> Array:
        """The index of the branch that a `cases` node takes, or -1 where that is unknown."""
        return branch_taken([self[test] for test in node.args[:-1:2]])


def _narrow(mask: Array, node: Expr) -> Array:
    return mask.any(axis=0) if mask.ndim == 3 and mask.shape[0] != node.size else mask


def _uses(frame: Frame, node: Expr, mask: Array) -> list[tuple[Expr, Array]]:
    """Each argument, and where it bears on the node's value."""
    if node.op != "cases" and mask.ndim < 3:
        return [(arg, mask) for arg in node.args]
    if node.op == "cases":
        uses, reached = [], mask
        for test, value in zip(node.args[:-1:2], node.args[1::2], strict=True):
            uses += [(test, reached), (value, reached & (frame[test] > 0))]
            reached = reached & (frame[test] < 0)
        uses.append((node.args[-1], reached))
    elif node.op in ("item", "items", "stack", "sum_to", "sum_from", "diff") and mask.ndim == 3:
        uses = [(arg, mask.any(axis=0)) for arg in node.args]
    else:
        uses = [(arg, mask) for arg in node.args]
    return [(arg, _narrow(where, arg)) for arg, where in uses]


def in_use(frame: Frame, roots: Mapping[Expr, Array]) -> dict[Expr, Array]:
    """Where each node bears on the roots, following only the branches taken."""
    masks = dict(roots)
    for node in reversed(in_order(roots)):
        for arg, where in _uses(frame, node, masks[node]) if node in masks else ():
            if where.any():
                masks[arg] = masks.get(arg, False) | where
    return masks


NO_NUMBER = Gap(
    "incomplete",
    Text(
        "a formula has no finite value for these inputs",
        "suatu rumus tidak bernilai hingga untuk masukan ini",
    ),
)


def _gap_of(node: Expr) -> Gap:
    if node.op == "gap":
        gap: Gap = node.data
        return gap
    if node.op == "input":
        return node.data.gap or NO_NUMBER
    if node.op == "table":
        name = node.data.name
        return Gap(
            "out_of_scope",
            Text(f"{name} has no value for this case", f"{name} tidak memuat kasus ini"),
        )
    return NO_NUMBER


class _Settled:
    """The nodes that are known throughout a frame, and so explain nothing."""

    def __init__(self, frame: Frame) -> None:
        self._frame = frame

    def __contains__(self, node: Any) -> bool:
        return self._frame.unknown(node) is None


def blame(frame: Frame, roots: Mapping[Expr, Array]) -> dict[Gap, Array]:
    """Why the roots are unknown where their masks hold: each cause, and where it applies."""
    settled = _Settled(frame)
    masks = {x: mask & frame.unknown(x) for x, mask in roots.items() if x not in settled}
    masks = {root: mask for root, mask in masks.items() if mask.any()}
    causes: list[tuple[Gap, Array]] = []
    for node in reversed(in_order(masks, settled)):
        if node not in masks:
            continue
        own = masks[node].any(axis=0) if masks[node].ndim == 3 else masks[node]
        for arg, where in _uses(frame, node, masks[node]):
            if (unknown := frame.unknown(arg)) is not None and (where := where & unknown).any():
                masks[arg] = masks.get(arg, False) | where
                own = own & ~(where.any(axis=0) if where.ndim == 3 else where)
        if node.op == "greatest":
            causes += blame(frame.behind(node), {node.data: own}).items()
        elif own.any():
            causes.append((_gap_of(node), own))
    found: dict[Gap, Array] = {}
    for gap, where in reversed(causes):
        found[gap] = found.get(gap, False) | where
    return found
