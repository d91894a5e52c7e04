"""One check's members, with their inputs and load rows, ready to be judged."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from attrs import define, field, frozen

from kaidah._base.text import Text
from kaidah._declare.check import Check
from kaidah._declare.codes import Codes
from kaidah._declare.origin import Origin
from kaidah._formula.expr import Gap
from kaidah._formula.ops import Array
from kaidah._inputs.binder import Bound, Leaf
from kaidah._inputs.context import Context
from kaidah._inputs.loads import Plan


@frozen(eq=False)
class Column:
    """One input for every member: its distinct values, and which of them each member has."""

    variants: Sequence[Bound]
    index: Array | None = None

    def of(self, member: int) -> Bound:
        """One member's value."""
        return self.variants[0 if self.index is None else self.index[member]]

    def kinds(self) -> Array | None:
        """A number for each member that differs where the formulas do; None if they never do."""
        seen: dict[Hashable, int] = {}
        numbers = [seen.setdefault((v.shape, v.gaps), len(seen)) for v in self.variants]
        return np.array(numbers)[self.index] if len(seen) > 1 else None

    def arrays(self, members: Array) -> Iterator[tuple[str, Array]]:
        """Each leaf's values, for members of one kind."""
        used, which = [0], None
        if self.index is not None:
            used, which = np.unique(self.index[members], return_inverse=True)  # type: ignore[assignment]
        for path, leaf in self.variants[used[0]].leaves.items():
            if isinstance(leaf.value, np.ndarray):
                yield path, leaf.value[members, None]
            elif len(used) == 1 or leaf.declared.form != "quantity":
                one = isinstance(leaf.value, float)
                yield path, np.float64(leaf.value) if one else np.asarray(leaf.value)
            else:
                yield (
                    path,
                    np.array([self.variants[i].leaves[path].value for i in used])[which, None],
                )


@define(eq=False)
class Job:
    """`locate(member, path)` says where a member's input was written."""

    check: type[Check]
    codes: Codes
    context: Context
    ids: Sequence[str]
    columns: Mapping[str, Column]
    plan: Plan | None
    locate: Callable[[int, str], Origin]
    tags: Sequence[Mapping[str, str]] = field(factory=list)
    description: str = ""
    lenient: bool = False  # in a table, what the check cannot do without is a need, not an error
    said: Mapping[str, Sequence[Gap | Text]] = field(factory=dict)  # by a reader, of single members
    points: Mapping[str, Sequence[tuple[float, float, float]]] = field(factory=dict)
    remarked: dict[Hashable, list[Any]] = field(factory=dict, init=False)

    def leaves(self, member: int) -> dict[str, Leaf]:
        """One member's inputs."""
        return {
            p: v for column in self.columns.values() for p, v in column.of(member).leaves.items()
        }
