"""Running a check from Python, on one member or on arrays of them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from kaidah._api.results import Result, Results
from kaidah._base.errors import InputError, Problem
from kaidah._declare.check import Check
from kaidah._declare.origin import Origin
from kaidah._declare.sources import Loads, Row
from kaidah._formula.bounds import Bounds
from kaidah._formula.ops import Array
from kaidah._inputs.binder import Binder
from kaidah._inputs.context import Context
from kaidah._inputs.entry import EntryReader
from kaidah._inputs.job import Column, Job
from kaidah._inputs.loads import Plan
from kaidah._plugins.registry import Registry, installed

_PYTHON = Origin("python")


def run(
    check: str | Check,
    /,
    *,
    codes: Sequence[str] = (),
    id: str = "",
    registry: Registry | None = None,
    **inputs: Any,
) -> Result:
    """Check one member. `check` is a type, or a check built with its inputs.

    Inputs are written as in a project file, or as (number, unit). A load given as (array, unit)
    has one value for each load row.
    """
    ready, raw = _prepare(check, codes, registry, inputs)
    if any(_has_array(raw.get(name)) for name in ready.fixed) or "table" in raw:
        raise InputError("run() checks one member. Use run_many() for arrays or tables of members.")
    if any(_has_array(raw.get(name)) for name in ready.loads):
        raw["loads"] = _array_loads(ready, raw, None).loads
    return Results(ready.job(id or ready.check.type, raw))[0]


def run_many(
    check: str | Check,
    /,
    *,
    codes: Sequence[str] = (),
    id: str = "",
    registry: Registry | None = None,
    **inputs: Any,
) -> Results:
    """Check many members at once.

    An input that differs between members is a NumPy array: of names, of pure numbers, or in
    (array, unit). A load is one value, one for each member, or an array of (members, rows).
    `table` and `loads` may instead name files, as in a project, or be pandas or Polars frames.
    """
    ready, raw = _prepare(check, codes, registry, inputs)
    id = id or ready.check.type
    if "table" in raw:
        return Results(ready.job(id, raw))
    sizes = {len(array) for value in raw.values() for array in _arrays(value)}
    if len(sizes) != 1 or 0 in sizes:
        raise InputError(f"run_many() needs arrays of one length, but has {sorted(sizes)}.")
    count = sizes.pop()
    binder = Binder(ready.context)
    binder.unknown_keys(raw, [*ready.fixed, *ready.loads, "loads"])
    ready.collect(binder)
    columns = {name: _column(ready, name, raw.get(name)) for name in ready.fixed}
    joined = None
    if any(name in raw for name in ready.loads):
        joined = _array_loads(ready, raw, count)
    elif "loads" in raw:
        loads = ready.context.loads(raw["loads"], ready.loads)
        if loads.member is not None:
            raise InputError("load rows with ids need a `table` of members.")
        joined = Plan(loads, loads.columns, np.zeros(count, int), np.full(count, loads.count))
    ready.finish()
    ids = [f"{id}/{index}" for index in range(count)]
    job = Job(ready.check, ready.codes, ready.context, ids, columns, joined, lambda *_: _PYTHON)
    return Results(job)


def _prepare(
    check: str | Check, codes: Sequence[str], registry: Registry | None, inputs: Mapping[str, Any]
) -> tuple[EntryReader, dict[str, Any]]:
    registry = registry or installed()
    if isinstance(check, Check):
        kind, inputs = type(check), vars(check) | dict(inputs)
    else:
        kind = registry.check(check)
    chosen = registry._library.choose([codes] if isinstance(codes, str) else codes)
    raw = {name: value for name, value in inputs.items() if value is not None}
    return EntryReader(kind, chosen, Context(registry, registry.shelf, entry=raw)), raw


def _arrays(raw: Any) -> Iterator[Array]:
    if isinstance(raw, np.ndarray):
        yield from [raw] if raw.ndim else []
    elif isinstance(raw, tuple) and len(raw) == 2 and isinstance(raw[0], list):
        yield np.asarray(raw[0])
    elif isinstance(raw, Mapping | list | tuple):
        for each in raw.values() if isinstance(raw, Mapping) else raw:
            yield from _arrays(each)


def _has_array(raw: Any) -> bool:
    return next(_arrays(raw), None) is not None


def _column(ready: EntryReader, name: str, raw: Any) -> Column:
    if any(array.ndim > 1 for array in _arrays(raw)):
        raise InputError(Problem(name, "only a load can have an array with rows."))
    numeric = isinstance(raw, np.ndarray) and raw.dtype.kind in "iuf"
    if not isinstance(raw, np.ndarray) or (numeric and ready.fixed[name].form == "quantity"):
        return ready.column(name, raw, [Row({}, _PYTHON)], False)
    if raw.dtype.kind == "O":
        return ready.column(name, None, [Row({name: each}, _PYTHON) for each in raw], False)
    seen: dict[Any, int] = {}
    index = np.array([seen.setdefault(each, len(seen)) for each in raw.tolist()])
    column = ready.column(name, None, [Row({name: each}, _PYTHON) for each in seen], False)
    return Column(column.variants, index)


def _array_loads(ready: EntryReader, raw: dict[str, Any], members: int | None) -> Plan:
    """Take the loads out of `raw`, as rows of each of the `members`, or of a single one."""
    if "loads" in raw:
        raise InputError("give load rows as `loads` or as arrays, not as both.")
    binder, found, bounds = Binder(ready.context), {}, dict[str, Bounds]()
    for name in [name for name in ready.loads if name in raw]:
        if leaf := binder.bind(ready.loads[name], raw.pop(name), name).leaves.get(name):
            value = np.asarray(leaf.value)
            found[name] = value[:, None] if members and value.ndim == 1 else value
            bounds |= {name: leaf.bounds} if leaf.bounds else {}
    ready.collect(binder)
    ready.finish()
    try:
        shape = np.broadcast_shapes((members or 1, 1), *(value.shape for value in found.values()))
    except ValueError:
        shape = ()
    if len(shape) != 2 or shape[0] != (members or 1):
        raise InputError(
            f"the loads' shapes do not agree: { {k: v.shape for k, v in found.items()} }."
        )
    columns = {name: np.broadcast_to(value, shape).ravel() for name, value in found.items()}
    count, width = shape
    loads = Loads(count * width, columns, lambda i: f"#{i % width}", lambda *_: _PYTHON)
    return Plan(loads, columns, np.arange(count) * width, np.full(count, width), bounds=bounds)
