"""Which of a check's inputs can be sized, and which is sized unless another is named."""

from collections.abc import Iterator, Mapping
from itertools import count
from typing import Any

from kaidah import Registry, Result
from kaidah.services import Input, inputs_of

# These describe a product that another check answers for, or choose among several.
_OWN = {"cbf.gusset": ("bolts.bolt.size",), "steel.weld": (), "pile.group": (), "pile.cap": ()}
_PRODUCTS = ("plate", "pile", "bolt", "section")
"""The first that a check has is its own: a base plate's is the plate, not the column on it."""
_GRADES = ("steel", "concrete", "bar_grade", "bolt_grade", "anchor_grade")
_WITH_BARS = ("rc.beam", "rc.column", "rc.wall", "rc.coupling_beam")
_LOADS = ("dead_load", "live_load")


def kind_of(declared: Input) -> str:
    """The kind of catalogue whose names an input takes, if any."""
    return str(
        declared.of.catalogue if declared.form == "record" else declared.catalogue.partition(".")[0]
    )


def is_given(result: Result, path: str, declared: Input) -> bool:
    """Whether a member has any value at or inside a path."""
    if declared.form == "list":
        return is_given(result, f"{path}[1]", declared.of)
    fields = inputs_of(declared.of) if declared.form == "record" else {}
    if fields:
        return any(is_given(result, f"{path}.{name}", each) for name, each in fields.items())
    return result.get(path) is not None


def sizable(result: Result, inputs: Mapping[str, Input], prefix: str = "") -> dict[str, Input]:
    """The catalogue inputs that a member gives, by dotted name, outermost first."""
    found: dict[str, Input] = {}
    for path, declared in _given(result, inputs, prefix):
        if kind_of(declared) not in ("", *_LOADS):
            found[path] = declared
        if declared.form == "record":
            found |= sizable(result, inputs_of(declared.of), f"{path}.")
    return dict(sorted(found.items(), key=lambda pair: pair[0].count(".")))


def _given(result: Result, inputs: Mapping[str, Input], prefix: str) -> Iterator[tuple[str, Input]]:
    for name, declared in inputs.items():
        listed = declared.form == "list"
        item = declared.of if listed else declared
        if item.form != "record" and not item.catalogue:
            continue
        for path in (f"{prefix}{name}[{i}]" for i in count(1)) if listed else [prefix + name]:
            if not is_given(result, path, item):
                break
            yield path, item


def usual(check: str, inputs: Mapping[str, Input]) -> str:
    """The check's own product, if it has one. A grade is the project's choice, not one check's."""
    kinds = {
        path: kind_of(each) for path, each in inputs.items() if path in _OWN.get(check, inputs)
    }
    products = [path for path, kind in kinds.items() if kind not in _GRADES]
    # A kind that a third party brings is what its check is about.
    order = {kind: at for at, kind in enumerate(_PRODUCTS)}
    return min(products, key=lambda path: order.get(kinds[path], -1), default="")


def imports_concrete(entries: Mapping[str, Mapping[str, Any]]) -> bool:
    """Whether a project has an export's concrete members."""
    return any(
        entry.get("type") in _WITH_BARS and "export" in table
        for entry in entries.values()
        if isinstance(table := entry.get("table"), Mapping)
    )


def only_bars(entries: Mapping[str, Mapping[str, Any]], registry: Registry) -> bool:
    """Whether a project has an export's concrete members, and no check with a product to size."""
    types = {str(entry.get("type")) for entry in entries.values()} & registry.checks.keys()
    return imports_concrete(entries) and not any(
        _has_product(inputs_of(registry.check(type))) for type in types if _OWN.get(type, True)
    )


def _has_product(inputs: Mapping[str, Input]) -> bool:
    items = [each.of if each.form == "list" else each for each in inputs.values()]
    return any(
        kind_of(each) not in ("", *_GRADES, *_LOADS)
        or (each.form == "record" and _has_product(inputs_of(each.of)))
        for each in items
    )


def written(result: Result, path: str, declared: Input) -> Any:
    """A member's simple input as it would be given again; None if it has none."""
    value = None if declared.form in ("record", "list") else result.get(path)
    unit = declared.of.unit if declared.form == "quantity" else ""
    return (value, unit) if unit and value is not None else value
