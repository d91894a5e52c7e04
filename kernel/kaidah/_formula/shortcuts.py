"""Quicker ways to do some operations on a whole chunk of load rows, with the same results."""

from collections.abc import Callable, Sequence
from functools import partial, reduce

import numpy as np

from kaidah._formula.bounds import is_square
from kaidah._formula.expr import Expr
from kaidah._formula.ops import Array, apply, cases

_LARGE = 4000
_POWERS_OF_TWO = (2, 4, 8, 16)
_ARITHMETIC: dict[str, np.ufunc] = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "neg": np.negative,
    "abs": np.absolute,
    "sqrt": np.sqrt,
}
_COMPARISONS: dict[str, np.ufunc] = {
    "lt": np.less,
    "le": np.less_equal,
    "gt": np.greater,
    "ge": np.greater_equal,
    "eq": np.equal,
    "ne": np.not_equal,
}


def _extreme(pick: np.ufunc, args: Sequence[Array]) -> Array:
    """NumPy's `maximum` is four times slower against one number than its `clip` is."""
    single = [each for each in args if each.ndim == 0]
    if len(single) in (0, len(args)) or np.isnan(bound := reduce(pick, single)):
        return reduce(pick, args)
    rest = reduce(pick, [each for each in args if each.ndim])
    if rest.size < _LARGE:
        return pick(rest, bound)
    return rest.clip(bound, np.inf) if pick is np.maximum else rest.clip(-np.inf, bound)


def _choose(test: Array, taken: Array, other: Array) -> Array:
    """`where` guesses each branch, so on mixed rows it is three times slower than masking bits."""
    holds = test > 0
    mixed = test.size >= _LARGE and 0.1 < np.count_nonzero(holds) / test.size < 0.9
    if not (mixed and taken.dtype == other.dtype == np.float64):
        return np.where(holds, taken, other)
    bits = np.asarray(taken).view(np.int64)
    mask = (test >> 1).astype(np.int64)  # all ones where the test fails
    return (bits ^ (mask & (bits ^ np.asarray(other).view(np.int64)))).view(np.float64)


def _compare(holds: np.ufunc, args: Sequence[Array]) -> Array:
    """Between known numbers, a comparison that does not hold fails."""
    yes = np.asarray(holds(*args)).view(np.int8)
    return yes + yes - np.int8(1)


def _square(base: Array, _: Array, out: Array) -> Array:
    return np.square(base, out=out)


def _divide(top: Array, bottom: Array, out: Array) -> Array:
    """Multiplying takes half as long, and by a power of two it gives the same digits."""
    if not bottom.ndim and float(bottom) in _POWERS_OF_TWO:
        return np.multiply(top, 1 / bottom, out=out)
    return np.divide(top, bottom, out=out)


def writer(node: Expr) -> Callable[..., Array] | None:
    """What writes a node's value into a given array, `out`, if anything does."""
    if node.size is not None:
        return None
    if node.op == "div":
        return _divide
    return _square if is_square(node) else _ARITHMETIC.get(node.op)


def quickest(node: Expr, *, known: bool) -> Callable[[Sequence[Array]], Array]:
    """What gives a node's value from its arguments' values, which may all be `known`."""
    if known and node.op in _COMPARISONS:
        return partial(_compare, _COMPARISONS[node.op])
    if node.op in ("min", "max"):
        return partial(_extreme, np.minimum if node.op == "min" else np.maximum)
    if node.op == "cases":
        return lambda args: cases(node, *args, choose=_choose)
    return partial(apply, node)
