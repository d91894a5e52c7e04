"""Matching what a user wrote to a check's declared inputs."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

import numpy as np
from attrs import evolve, field, frozen

from kaidah._base.errors import InputError, Problem, did_you_mean, shown
from kaidah._base.text import fold
from kaidah._base.units import split_quantity
from kaidah._declare.facts import Fact
from kaidah._declare.inputs import Input, Record, inputs_of, needed
from kaidah._declare.origin import Origin
from kaidah._declare.quantities import check_bounds, read_bounded
from kaidah._declare.sources import Row, Unknown
from kaidah._formula.bounds import Bounds
from kaidah._formula.expr import Gap
from kaidah._inputs.references import Borrowed, Broken, Known, follow
from kaidah._inputs.scope import Scope

MAX_ITEMS = 5000
_DEFAULT = Origin("default")


@frozen(eq=False)
class Leaf:
    """One value. Without an `origin`, it was written at its own path by the caller."""

    value: Any
    declared: Input
    origin: Origin | None
    text: str = ""
    bounds: Bounds | None = None  # of a quantity


@frozen(eq=False)
class Bound:
    """One input's values by path, and the `shape` that decides which formulas apply.

    The shape is None if absent, True for a quantity, the value itself for a choice, an integer or
    a flag, and a tuple of shapes for a record or a list. `blocked` means that a required part is
    unknown, so that no formulas can be chosen. `unlent` says, by path, why another check could not
    lend a fact.
    """

    shape: Hashable = None
    leaves: Mapping[str, Leaf] = field(factory=dict)
    gaps: tuple[Gap, ...] = ()
    blocked: bool = False
    unlent: Mapping[str, Gap] = field(factory=dict)


def _joined(parts: Iterable[Bound], leaves: Mapping[str, Leaf]) -> Bound:
    parts = list(parts)
    return Bound(
        tuple(part.shape for part in parts),
        {**leaves, **{path: leaf for part in parts for path, leaf in part.leaves.items()}},
        tuple(dict.fromkeys(gap for part in parts for gap in part.gaps)),
        any(part.blocked for part in parts),
        {path: gap for part in parts for path, gap in part.unlent.items()},
    )


class Binder:
    """Binds inputs, and collects every fault as (path, origin if not the path's own, error).

    When `lenient`, as for the blank cells of a table, a missing required input is not a fault.
    """

    def __init__(self, context: Scope, *, lenient: bool = False) -> None:
        self.context, self.lenient = context, lenient
        self.faults: list[tuple[str, Origin | None, InputError]] = []

    def problems(self) -> list[Problem]:
        """The faults found, placed in the check's own entry."""
        return [
            problem
            for path, origin, error in self.faults
            for problem in placed(error, origin or self.context.origin(path), path)
        ]

    def bind(self, declared: Input, raw: Any, path: str, origin: Origin | None = None) -> Bound:
        """Bind one input, or note why it cannot be bound."""
        try:
            gaps: tuple[Gap, ...] = ()
            if isinstance(raw, str) and raw.startswith("@") and declared.form != "text":
                raw, source = follow(raw, self.context._offers)
                if reason := source.unfinished:
                    gaps = (Gap("incomplete", reason),)
            bound = self._bind(declared, raw, path, origin)
            return evolve(bound, gaps=gaps + bound.gaps) if gaps else bound
        except InputError as error:
            written = origin if origin and origin.kind in ("file", "catalogue") else None
            self.faults.append((path, written, error))
        except Broken:  # the other check's own faults are reported
            self.faults.append((path, None, InputError()))
        return Bound(blocked=True)

    def unknown_keys(self, raw: Iterable[str], known: Iterable[str], prefix: str = "") -> None:
        """Note each key that is no input."""
        names = list(known)
        for key in raw:
            if key not in names:
                error = InputError(f"there is no such input.{did_you_mean(str(key), names)}")
                self.faults.append((f"{prefix}{key}", None, error))

    def _bind(self, declared: Input, raw: Any, path: str, origin: Origin | None) -> Bound:
        if isinstance(raw, Known):
            if raw.value is None and isinstance(declared.left_out, Fact):
                return Bound(unlent={path: why} if (why := raw.why()) else {})
            if raw.value is None:
                gap = raw.why() or needed(path, declared)
                return Bound(None, {}, (gap,), declared.form != "quantity")
            origin, raw = raw.origin, raw.written(declared)
        if raw is None:
            return self._absent(declared, path)
        if isinstance(raw, Unknown):
            gap = Gap("incomplete", raw.reason)
            if declared.required:
                return Bound(None, {}, (gap,), declared.form != "quantity")
            return evolve(self._absent(declared, path), unlent={path: gap})
        if declared.form == "record":
            return self._record(declared, raw, path, origin)
        if declared.form == "list":
            return self._list(declared, raw, path, origin)
        text = raw if isinstance(raw, str) else ""
        if declared.form != "quantity":
            value = _structural(declared, raw)
            return Bound(value, {path: Leaf(value, declared, origin)})
        if declared.catalogue and text and not split_quantity(text):
            kind, _, column = declared.catalogue.partition(".")
            fields, origin = self._entry(kind, text)
            if (raw := fields.get(column)) is None:
                raise InputError(f"the catalogue gives {shown(text)} no {column}. Give the value.")
        marks = self.context._marks if origin is None or origin.kind == "file" else "."
        value, bounds = read_bounded(raw, declared.of, marks)
        check_bounds(bounds, declared, value if isinstance(value, np.ndarray) else raw)
        if declared.of.per_cent:  # whoever reads the stored text again must not scale it
            text = text.rstrip("% ")
        return Bound(True, {path: Leaf(value, declared, origin, text, bounds)})

    def _absent(self, declared: Input, path: str) -> Bound:
        if declared.default is not None:
            return self._bind(declared, declared.default, path, _DEFAULT)
        if not declared.required:
            return Bound()
        if self.lenient:
            return Bound(None, {}, (needed(path, declared),), declared.form != "quantity")
        raise InputError(f"this input is missing. Give it: {declared.title}.")

    def _entry(self, kind: str, name: str) -> tuple[Mapping[str, Any], Origin]:
        catalogue, entry = self.context.shelf.find(kind, name)
        return entry.fields, Origin(
            "catalogue",
            catalogue=catalogue.name,
            entry=entry.name,
            file=catalogue.path.name,
            row=entry.row,
            source=entry.source,
            recalled=entry.recalled,
        )

    def _record(self, declared: Input, raw: Any, path: str, origin: Origin | None) -> Bound:
        record: type[Record] = declared.of
        inputs, label = inputs_of(record), {}
        if isinstance(raw, Record):
            raw = {key: value for key, value in vars(raw).items() if value is not None}
        if isinstance(raw, str):
            parsed = record.parse(raw)
            if parsed is None and record.catalogue:
                parsed = {"name": raw}
            elif parsed is not None:
                label = {path: Leaf(raw, declared, origin)}
            raw = raw if parsed is None else parsed
        if not isinstance(raw, Mapping):
            keys = ", ".join(f"{name} = ..." for name in list(inputs)[:8])
            raise InputError(f"{shown(raw)} cannot be read. Write a table: {{ {keys} }}.")
        fields = {key: (value, origin) for key, value in raw.items()}
        if isinstance(raw, Borrowed):
            fields = {key: value for key, value in fields.items() if key in inputs}
            if raw.label:
                label = {path: Leaf(raw.label.value, declared, raw.label.origin)}
        elif "from" in raw and "from" not in inputs:
            base, source = follow(str(fields.pop("from")[0]), self.context._offers)
            if not isinstance(base, Borrowed):
                raise InputError('`from` must name a check or one of its tables, like "@B1".')
            self.context._finished(source.id)
            fields = {key: (value, None) for key, value in base.items() if key in inputs} | fields
        elif record.catalogue and "name" in raw and "name" not in inputs:
            stocked, entry = self._entry(record.catalogue, str(fields.pop("name")[0]))
            fields = {key: (v, entry) for key, v in stocked.items() if key in inputs} | fields
            label = {path: Leaf(entry.entry, declared, entry)}
        self.unknown_keys(fields, inputs, f"{path}.")
        parts = {
            name: self.bind(each, value, f"{path}.{name}", at)
            for name, each in inputs.items()
            for value, at in [fields.get(name, (None, origin))]
        }
        for name in record.needs({name: part.shape for name, part in parts.items()}):
            if name not in fields:
                each = evolve(inputs[name], optional=False)
                parts[name] = self.bind(each, None, f"{path}.{name}", origin)
        return _joined(parts.values(), label)

    def _list(self, declared: Input, raw: Any, path: str, origin: Origin | None) -> Bound:
        item: Input = declared.of
        if item.form == "record" and (isinstance(raw, str | Mapping) or hasattr(raw, "columns")):
            raw = self.context.rows(raw, inputs_of(item.of))
        if not isinstance(raw, list | tuple):
            raise InputError(f"{shown(raw)} is not a list. Write it in square brackets.")
        if len(raw) > MAX_ITEMS:
            raise InputError(f"a list holds at most {MAX_ITEMS} items. Merge some of them.")
        if not raw and declared.required:
            raise InputError("this list is empty. Give at least one item.")
        pairs = [(x.values, x.origin) if isinstance(x, Row) else (x, origin) for x in raw]
        parts = (self.bind(item, x, f"{path}[{i}]", at) for i, (x, at) in enumerate(pairs, 1))
        return _joined(parts, {} if raw else {path: Leaf([], declared, origin)})


def _structural(declared: Input, raw: Any) -> str | int | bool:
    if declared.form == "integer":
        if isinstance(raw, str) and raw.strip().isdecimal() and len(raw) < 20:
            raw = int(raw)
        if isinstance(raw, bool) or not isinstance(raw, int | float | np.integer) or raw % 1 != 0:
            raise InputError(f"{shown(raw)} is not a whole number.")
        check_bounds((raw, raw), declared, raw)
        return int(raw)
    if declared.form == "text":
        if isinstance(raw, str | int):
            return str(raw)
        raise InputError(f"{shown(raw)} is not a text. Put it in quotes.")
    words: dict[str, str | bool]
    if declared.form == "flag":
        words = {"true": True, "yes": True, "ya": True, "false": False, "no": False, "tidak": False}
    else:
        words = {word: word for word in declared.of} | dict(declared.aliases)
    spelt = f"{raw:g}" if isinstance(raw, float) else str(raw)
    if spelt in words:
        return words[spelt]
    for word, value in words.items():
        if isinstance(raw, str | int | float) and fold(word) == fold(spelt):
            return value
    raise InputError(f"{shown(raw)} is not one of its choices.{did_you_mean(spelt, words)}")


def placed(error: InputError, origin: Origin, path: str) -> list[Problem]:
    """An error's problems, each placed at an input unless it has a place of its own."""
    place = ": ".join(filter(None, (str(origin), path)))
    return [p if p.place else Problem(place, p.message) for p in error.problems]
