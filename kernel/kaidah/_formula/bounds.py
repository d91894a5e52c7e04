"""The least and the greatest value that a formula can have, from those of its arguments.

Rounding never reverses an order, so bounds worked in the same arithmetic hold to the last digit.
"""

import math
from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np

from kaidah._formula.expr import Expr
from kaidah._formula.ops import Array

_CACHED = 50_000
Bounds: TypeAlias = tuple[float, float]
"""Only a value that is known throughout has bounds: a finite number, or a decided condition."""


def bounds_of(node: Expr, value: Array) -> Bounds | None:
    """The bounds of values that are at hand."""
    if node.sort == "text" or (node.sort == "truth" and not value.all()):
        return None
    return _finite(*extremes(value))


def extremes(value: Array) -> tuple[float, float]:
    """The least and the greatest of some numbers. Both are NaN if any one is."""
    if value.size == 1:
        return float(value.item()), float(value.item())
    flat = value.ravel("K")
    if flat.size > _CACHED:  # so that memory is read once for both ends
        pieces = (flat[at : at + _CACHED] for at in range(0, flat.size, _CACHED))
        flat = np.array([(each.min(), each.max()) for each in pieces])
    return float(flat.min()), float(flat.max())


def _finite(low: float, high: float) -> Bounds | None:
    return (low, high) if math.isfinite(low) and math.isfinite(high) else None


def _around(*values: float) -> Bounds:
    return min(values), max(values)


def _negated(a: Bounds) -> Bounds:
    return -a[1], -a[0]


def _size(a: Bounds) -> Bounds:
    return max(a[0], -a[1], 0), max(-a[0], a[1])


def _quotient(a: Bounds, b: Bounds) -> Bounds | None:
    return None if b[0] <= 0 <= b[1] else _around(*(x / y for x in a for y in b))


def _least(*each: Bounds) -> Bounds:
    return min(low for low, _ in each), min(high for _, high in each)


def _greatest(*each: Bounds) -> Bounds:
    return max(low for low, _ in each), max(high for _, high in each)


def _any_of(*each: Bounds) -> Bounds:
    return _least(*each)[0], _greatest(*each)[1]


def _truth(always: bool, never: bool) -> Bounds:
    return 1 if always else -1, -1 if never else 1


def _below(a: Bounds, b: Bounds) -> Bounds:
    return _truth(a[1] < b[0], a[0] >= b[1])


def _equal(a: Bounds, b: Bounds) -> Bounds:
    return _truth(a[0] == a[1] == b[0] == b[1], a[1] < b[0] or b[1] < a[0])


_RULES: dict[str, Callable[..., Bounds | None]] = {
    "add": lambda a, b: (a[0] + b[0], a[1] + b[1]),
    "sub": lambda a, b: (a[0] - b[1], a[1] - b[0]),
    "mul": lambda a, b: _around(*(x * y for x in a for y in b)),
    "div": _quotient,
    "abs": _size,
    "sqrt": lambda a: None if a[0] < 0 else (math.sqrt(a[0]), math.sqrt(a[1])),
    "lt": _below,
    "gt": lambda a, b: _below(b, a),
    "ge": lambda a, b: _negated(_below(a, b)),
    "le": lambda a, b: _negated(_below(b, a)),
    "eq": _equal,
    "ne": lambda a, b: _negated(_equal(a, b)),
    "cases": lambda *args: _any_of(*args[1::2], args[-1]),
    **dict.fromkeys(("neg", "not"), _negated),
    **dict.fromkeys(("min", "and"), _least),
    **dict.fromkeys(("max", "or"), _greatest),
    **dict.fromkeys(("stack", "item", "items", "largest", "smallest", "all", "any"), _any_of),
}


def is_square(node: Expr) -> bool:
    """Whether a node is its first argument times itself."""
    return node.op == "pow" and node.args[1].op == "const" and bool(node.args[1].data == 2)


def bounded(node: Expr, args: Sequence[Bounds | None]) -> Bounds | None:
    """A node's bounds, if they follow from those of its arguments."""
    known = [each for each in args if each is not None]
    if len(known) < len(args):
        return None
    if is_square(node):
        low, high = _size(known[0])
        return _finite(low * low, high * high)
    found = _RULES[node.op](*known) if node.op in _RULES else None
    return found and _finite(*found)


def deciding(op: str, args: Sequence[Bounds | None]) -> list[int]:
    """The places of the arguments that can be the result of a `min` or a `max`."""
    known = {i: x if op == "min" else _negated(x) for i, x in enumerate(args) if x is not None}
    best = min(known, key=lambda place: known[place][1], default=0)
    beaten = {i for i, (low, _) in known.items() if i != best and low >= known[best][1]}
    return [place for place in range(len(args)) if place not in beaten]
