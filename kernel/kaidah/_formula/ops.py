"""What each operation does to arrays.

Values broadcast to (members, rows), and lists to (items, members, rows). An unknown number is
NaN and an unknown category is "". A condition is +1, -1, or 0 when unknown, so that NaN never
slips into an `otherwise` branch.

Most values are one number for all members. NumPy's functions and reductions take ten times as long
over one number as its operators do, so single values have their own short ways.
"""

import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from kaidah._base.units import parse_unit
from kaidah._formula.expr import Expr
from kaidah._formula.lookup import Table

Array: TypeAlias = Any  # an ndarray or a NumPy scalar, of a type that the node's sort decides
UNKNOWN: dict[str, Array] = {
    "number": np.float64("nan"),
    "void": np.float64("nan"),
    "truth": np.int8(0),
    "text": np.asarray(""),
}
_YES, _NO = np.int8(1), np.int8(-1)


def is_unknown(node: Expr, value: Array) -> Array:
    """Where a node has no usable value."""
    return value == UNKNOWN[node.sort] if node.sort in ("truth", "text") else ~np.isfinite(value)


def lowest(value: Array) -> Array:
    """The least of some values; NaN if any is."""
    return value.min() if value.ndim else value


def highest(value: Array) -> Array:
    """The greatest of some values; NaN if any is."""
    return value.max() if value.ndim else value


def _truth(yes: Array, no: Array) -> Array:
    if not isinstance(yes, np.ndarray):
        return _YES if yes else _NO if no else UNKNOWN["truth"]
    return yes.view(np.int8) - no.view(np.int8)


def _equal(a: Array, b: Array) -> Array:
    known = (a != "") & (b != "") if a.dtype.kind == "U" else ~(np.isnan(a) | np.isnan(b))
    return _truth(known & (a == b), known & (a != b))


def _sum(items: Array) -> Array:
    """In order, so that a batch equals its members."""
    if len(items) == 1:
        return items[0]
    total = items[0] + items[1]
    for item in items[2:]:
        total += item
    return total


def _sum_to(items: Array) -> Array:
    return np.cumsum(items, axis=0)


_PLAIN: dict[str, Callable[..., Array]] = {
    "step": lambda value: value,
    "between": lambda unknown, *ends: unknown,
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "neg": operator.neg,
    "abs": operator.abs,
    "sqrt": np.sqrt,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "acos": np.arccos,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "floor": np.floor,
    "ceil": np.ceil,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "lt": lambda a, b: _truth(a < b, a >= b),
    "le": lambda a, b: _truth(a <= b, a > b),
    "gt": lambda a, b: _truth(a > b, a <= b),
    "ge": lambda a, b: _truth(a >= b, a < b),
    "eq": _equal,
    "ne": lambda a, b: -_equal(a, b),
    "and": np.minimum,
    "or": np.maximum,
    "not": operator.neg,
    "all": lambda items: items.min(axis=0),
    "any": lambda items: items.max(axis=0),
    "sum": _sum,
    "largest": lambda items: items.max(axis=0),
    "smallest": lambda items: items.min(axis=0),
    "sum_to": _sum_to,
    "sum_from": lambda items: _sum_to(items[::-1])[::-1],
    "diff": lambda items: np.diff(items, axis=0, prepend=0.0),
}


def constant(node: Expr) -> Array:
    """The value of a number, a word or a truth that a formula spells out."""
    if node.sort == "number":
        return np.float64(node.data)
    return np.asarray(node.data) if node.sort == "text" else _YES if node.data else _NO


def _power(node: Expr, base: Array, exponent: Array) -> Array:
    if node.args[1].op == "const" and (power := node.args[1].data) != 0:
        if power in (2, 3, 4):  # faster, and the same to the last digit on every platform
            return reduce(operator.mul, [base] * int(power))
        return np.power(base, power)
    # IEEE gives 1 for 1**NaN and NaN**0.
    return np.where(np.isnan(base + exponent), np.nan, np.power(base, exponent))


def _where(test: Array, taken: Array, other: Array) -> Array:
    return np.where(test > 0, taken, other)


def cases(node: Expr, *args: Array, choose: Callable[..., Array] = _where) -> Array:
    """The first branch whose test holds; unknown from the first test that is."""
    value = args[-1]
    for test, branch in zip(args[-3::-2], args[-2::-2], strict=True):
        if lowest(test) > 0:
            value = branch
        elif highest(test) >= 0:
            value = choose(test, branch, value)
            if not test.all():
                value = np.where(test == 0, UNKNOWN[node.sort], value)
    if node.size is not None and value.ndim < 3:
        return np.broadcast_to(value, (node.size, *(value.shape or (1, 1))))
    return value


def branch_taken(tests: Sequence[Array]) -> Array:
    """The index of the branch that `cases` takes, or -1 where a condition is unknown."""
    taken: Array = np.asarray(len(tests))
    for index in reversed(range(len(tests))):
        taken = np.where(tests[index] > 0, index, np.where(tests[index] < 0, taken, -1))
    return taken


def _stack(node: Expr, *items: Array) -> Array:
    block = np.broadcast_shapes((1, 1), *{item.shape[-2:] for item in items})
    whole, end = np.empty((node.size or 0, *block), np.result_type(*items)), 0
    for arg, item in zip(node.args, items, strict=True):
        start, end = end, end + (arg.size or 1)
        whole[start:end] = item
    return whole


def _position(names: Sequence[Any], value: Array) -> Array:
    if not value.ndim:
        return np.int64(names.index(one) if (one := value.item()) in names else -1)
    return np.select([value == name for name in names], list(range(len(names))), -1)


def table_cells(table: Table, key: Array, across: Array) -> tuple[Array, Array, Array, Array]:
    """The row, the two columns and the second one's share; a row of -1 where there is none."""
    row = _position(list(table.rows), key)
    if not table.interpolates:
        column = _position(table.columns, across)
        return np.where(column < 0, -1, row), column, column, np.float64(0)
    size = parse_unit(table.column_unit)
    xs = np.array([size.to_base(float(x)) for x in table.columns])
    x = np.clip(across, xs[0], xs[-1])
    inside = ~np.isnan(across) if table.ends == "open" else x == across
    left = np.clip(np.searchsorted(xs, x, side="right") - 1, 0, len(xs) - 2)
    share = (x - xs[left]) / (xs[left + 1] - xs[left])
    return np.where(inside, row, -1), left + (share == 1), left + (share > 0), share


def _table(node: Expr, key: Array, across: Array) -> Array:
    table: Table = node.data
    row, left, right, share = table_cells(table, key, across)
    rows = [*table.rows.values(), [None] * len(table.columns)]  # row -1 is unknown
    if node.sort == "text":
        return np.array([[c if isinstance(c, str) else "" for c in r] for r in rows])[row, left]
    cells = np.array([[c if isinstance(c, int | float) else np.nan for c in r] for r in rows])
    value = cells[row, left] + share * (cells[row, right] - cells[row, left])
    return value * parse_unit(table.unit).factor


def _solve(node: Expr, *args: Array) -> Array:
    block = np.broadcast_shapes((1, 1), *(arg.shape[-2:] for arg in args))
    answers = node.data(*(arg if arg.ndim else arg.reshape(1, 1) for arg in args))
    return np.stack([np.broadcast_to(np.asarray(each, float), block) for each in answers])


_WITH_NODE: dict[str, Callable[..., Array]] = {
    "const": constant,
    "pi": constant,
    "quantity": lambda node: np.float64(node.data[2]),
    "gap": lambda node: UNKNOWN[node.sort],
    "external": lambda node: np.asarray(node.data[0]).reshape((-1, 1, 1) if node.size else ()),
    "pow": _power,
    "cases": cases,
    "stack": _stack,
    "item": lambda node, items: items[node.data],
    "items": lambda node, items: items[list(node.data)],
    "table": _table,
    "solver": _solve,
    "solved": lambda node, answers: answers[node.data[0]],
}


def apply(node: Expr, args: Sequence[Array]) -> Array:
    """A node's value from its arguments' values. Callers silence NumPy's warnings."""
    plain = _PLAIN.get(node.op)
    return plain(*args) if plain else _WITH_NODE[node.op](node, *args)
