"""Arrays that a program writes its results into, chunk after chunk.

New arrays cost more than the arithmetic: they are out of the cache, and off its 64-byte lines.
"""

from collections.abc import Container, Mapping, Sequence

import numpy as np

from kaidah._formula.expr import Expr
from kaidah._formula.ops import Array


def slots_of(
    steps: Mapping[Expr, Sequence[Expr]], writing: Container[Expr], last_use: Mapping[Expr, Expr]
) -> dict[Expr, int]:
    """The array of each step that is `writing`. It serves another after its value's last use."""
    # Any other operation may hand on its argument's own array, which must then stay as it is.
    kept = {arg for node, args in steps.items() if node not in writing for arg in args}
    slots: dict[Expr, int] = {}
    free: list[int] = []
    count = 0
    for node, args in steps.items():
        spent = (x for x in dict.fromkeys(args) if last_use.get(x) is node and x not in kept)
        free += [slots[each] for each in spent if each in slots]
        if node in writing:
            slots[node] = free.pop() if free else count
            count = max(count, slots[node] + 1)
    return slots


class Scratch:
    """Some arrays of numbers, which grow to hold the largest block."""

    def __init__(self, count: int) -> None:
        self._whole = np.empty((count, 0))

    def shaped(self, block: tuple[int, int]) -> Array:
        """The arrays, each with the shape of a block. What they held before is lost."""
        count, size = len(self._whole), block[0] * block[1]
        if size > self._whole.shape[1]:
            width = size + -size % 8
            memory = np.empty(count * width + 8)
            start = -memory.ctypes.data % 64 // 8
            self._whole = memory[start : start + count * width].reshape(count, width)
        return [each[:size].reshape(block) for each in self._whole]
