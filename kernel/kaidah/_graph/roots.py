"""A root finder for `Calc.root`, over whole arrays at once."""

from collections.abc import Callable, Sequence

import numpy as np

from kaidah._formula.expr import Expr
from kaidah._formula.ops import Array
from kaidah._formula.program import Program

_ITERATIONS, _MANY = 120, 200


def bracketing(residual: Expr, unknown: Expr) -> tuple[Callable[..., list[Array]], list[Expr]]:
    """A solver of `residual == 0`, and the arguments that it takes after its first three."""
    program = Program([residual], [unknown]).aim([residual])

    def f(x: Array, fixed: Sequence[Array]) -> Array:
        return program.run(dict(zip(program.fixed, fixed, strict=True)) | {unknown: x})[0]

    def closed(state: Sequence[Array], fixed: Sequence[Array], first: int) -> Array:
        """The roots, from the `first` turn on. Those that are not `active` stay at `b`."""
        a, b, fa, fb, active, tolerance = state
        for turn in range(first, _ITERATIONS):
            if not (left := np.count_nonzero(active)):
                break
            if active.size > max(_MANY, 2 * left):  # the slow ones go on alone
                own = [_among(x, active) for x in (a, b, fa, fb, active, tolerance)]
                b = b.copy()
                b[active] = closed(own, [_among(x, active) for x in fixed], turn)[:, 0]
                break
            # Illinois steps, with a bisection now and then to get past kinks.
            x = (a + b) / 2 if turn % 4 == 3 else b - fb * (b - a) / (fb - fa)
            x = np.where(active, x, b)
            fx = f(x, fixed)
            crossed = active & (fx * fb < 0)
            a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa / 2)
            b, fb = x, fx
            active &= (np.abs(fb) > 1e-5 * tolerance) & (np.abs(b - a) > 1e-13 * np.abs(b))
        return b

    def solver(low: Array, high: Array, tolerance: Array, *fixed: Array) -> list[Array]:
        block = np.broadcast_shapes(*(each.shape[-2:] for each in (low, high, tolerance, *fixed)))
        a, b, fa, fb = (
            np.broadcast_to(x, block) for x in (low, high, f(low, fixed), f(high, fixed))
        )
        a, b, fa, fb = (np.where(fa == 0, *pair) for pair in ((b, a), (a, b), (fb, fa), (fa, fb)))
        return [closed((a, b, fa, fb, fa * fb < 0, tolerance), fixed, 0)]

    return solver, program.fixed


def _among(value: Array, chosen: Array) -> Array:
    """A value in some cells of a block, each as a member of its own."""
    if value.shape[-2:] == (1, 1):
        return value
    whole = np.broadcast_to(value, (*value.shape[:-2], *chosen.shape))
    return np.ascontiguousarray(whole[..., chosen])[..., None]
