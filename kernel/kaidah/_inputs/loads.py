"""Load rows: reading those written inline, and joining any to their members."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from attrs import field, frozen

from kaidah._base.errors import InputError, Problem, shown
from kaidah._declare.inputs import Input
from kaidah._declare.origin import Origin
from kaidah._declare.quantities import check_bounds
from kaidah._declare.sources import Loads
from kaidah._formula.bounds import Bounds
from kaidah._formula.ops import Array
from kaidah._inputs.binder import Binder, placed
from kaidah._inputs.scope import Scope

LEFT_OUT = Origin("default")


def inline_loads(
    rows: Sequence[Any], prefixes: Sequence[str], inputs: Mapping[str, Input], context: Scope
) -> Loads:
    """Rows such as `{ name = "push", Pu = "446 kN" }`, each written at its prefix."""
    binder = Binder(context)
    columns: dict[str, Array] = {}
    origins: dict[tuple[int, str], Origin] = {}
    for index, (row, prefix) in enumerate(zip(rows, prefixes, strict=True)):
        if not isinstance(row, Mapping) or not row.keys() - {"name", "id"}:
            sample = ", ".join(f"{name} = ..." for name in inputs)
            error = InputError(f"{shown(row)} holds no load. Write {{ name = ..., {sample} }}.")
            binder.faults.append((prefix.rstrip("."), None, error))
            continue
        binder.unknown_keys(row, ["name", "id", *inputs], prefix)
        for name in (name for name in inputs if name in row):
            bound = binder.bind(inputs[name], row[name], prefix + name)
            context._gaps.extend(bound.gaps)
            column = columns.setdefault(name, np.zeros(len(rows)))
            leaf = bound.leaves.get(prefix + name)
            column[index] = leaf.value if leaf else np.nan  # another check's unknown value
            origin = leaf.origin if leaf else Origin("missing")
            origins[index, name] = origin or context.origin(prefix + name)
    if binder.faults:
        raise InputError(*binder.problems())
    names = [str(row.get("name", f"#{index}")) for index, row in enumerate(rows, 1)]
    owners = [str(row["id"]) for row in rows if "id" in row]
    if 0 < len(owners) < len(rows):
        raise InputError("only some load rows have an `id`. Give one to each, or to none.")
    ids = {id: index for index, id in enumerate(dict.fromkeys(owners))}
    return Loads(
        len(rows),
        columns,
        names.__getitem__,
        lambda row, name: origins.get((row, name), LEFT_OUT),
        list(ids),
        np.array([ids[id] for id in owners]) if owners else None,
    )


@frozen(eq=False)
class Plan:
    """Load rows in member order: member `i` has `counts[i]` rows from `starts[i]`."""

    loads: Loads
    columns: Mapping[str, Array]
    starts: Array
    counts: Array
    order: Array | None = None
    bounds: Mapping[str, Bounds] = field(factory=dict)  # of the columns, if reading them found any

    def _source_row(self, row: int) -> int:
        return row if self.order is None else int(self.order[row])

    def name(self, row: int) -> str:
        """The name of a row."""
        return self.loads.name(self._source_row(row))

    def left_out(self, row: int, component: str) -> bool:
        """Whether a row's component is zero because it was not given."""
        if component in self.columns and self.columns[component][row] != 0:
            return False  # without making its origin, which is slow
        return self.origin(row, component).kind == "default"

    def origin(self, row: int, component: str) -> Origin:
        """Where a row's component came from."""
        if component not in self.columns:
            return LEFT_OUT
        return self.loads.origin(self._source_row(row), component)


def plan(loads: Loads, ids: Sequence[str]) -> Plan:
    """Join load rows to the members `ids`, which must include every id of `loads`."""
    if loads.member is None:
        return Plan(loads, loads.columns, np.zeros(len(ids), int), np.full(len(ids), loads.count))
    member, columns, order = loads.member, loads.columns, None
    if (member[1:] < member[:-1]).any():
        order = np.argsort(member, kind="stable")
        columns = {name: column[order] for name, column in columns.items()}
    counts = np.bincount(member, minlength=len(loads.ids) + 1)  # the last is for "no rows"
    position = {id: index for index, id in enumerate(loads.ids)}
    at = np.array([position.get(id, -1) for id in ids], int)
    return Plan(loads, columns, (np.cumsum(counts) - counts)[at], counts[at], order)


def check_loads(loads: Loads, inputs: Mapping[str, Input]) -> list[Problem]:
    """The first impossible value in each column that a plugin read."""
    problems = []
    for name, column in loads.columns.items():
        if loads.count:
            row = int(column.argmin())
            try:
                least = float(column[row])
                check_bounds((least, least), inputs[name], least)
            except InputError as error:
                problems += placed(error, loads.origin(row, name), name)
    return problems
