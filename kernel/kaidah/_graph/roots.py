"""A root finder for `Calc.root`, over whole arrays at once."""

from collections.abc import Callable

import numpy as np

from kaidah._formula.expr import Expr
from kaidah._formula.ops import Array
from kaidah._formula.program import Program

_ITERATIONS = 120


def bracketing(residual: Expr, unknown: Expr) -> tuple[Callable[..., list[Array]], list[Expr]]:
    """A solver of `residual == 0`, and the arguments that it takes after its first three."""
    program = Program([residual], [unknown]).aim([residual])

    def solver(low: Array, high: Array, tolerance: Array, *fixed: Array) -> list[Array]:
        given = dict(zip(program.fixed, fixed, strict=True))

        def f(x: Array) -> Array:
            return program.run(given | {unknown: x})[0]

        a, b, fa, fb = np.broadcast_arrays(low, high, f(low), f(high))
        a, b, fa, fb = (np.where(fa == 0, *pair) for pair in ((b, a), (a, b), (fb, fa), (fa, fb)))
        active = fa * fb < 0
        for turn in range(_ITERATIONS):
            if not active.any():
                break
            # Illinois steps, with a bisection now and then to get past kinks.
            x = (a + b) / 2 if turn % 4 == 3 else b - fb * (b - a) / (fb - fa)
            x = np.where(active, x, b)
            fx = f(x)
            crossed = active & (fx * fb < 0)
            a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa / 2)
            b, fb = x, fx
            active &= (np.abs(fb) > 1e-5 * tolerance) & (np.abs(b - a) > 1e-13 * np.abs(b))
        return [b]

    return solver, program.fixed
