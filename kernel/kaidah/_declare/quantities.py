"""Turning what a user wrote for one quantity into a number in N, mm, s and rad."""

from functools import lru_cache
from typing import Any

import numpy as np

from kaidah._base.errors import InputError, shown
from kaidah._base.units import base_unit, parse_number, parse_unit, split_quantity
from kaidah._declare.inputs import Input
from kaidah._declare.kinds import Kind
from kaidah._formula.bounds import Bounds, extremes

_LARGEST = 1e30


def read_quantity(raw: object, kind: Kind, decimal: str | None = None) -> Any:
    """A text, a number, an array, or (either of those, unit), as a float or an array of them."""
    return read_bounded(raw, kind, decimal)[0]


def read_bounded(raw: object, kind: Kind, decimal: str | None = None) -> tuple[Any, Bounds]:
    """What `read_quantity` gives, and its least and its greatest number."""
    if isinstance(raw, str) and len(raw) < 40:
        return _read_text(raw, kind, decimal)
    return _read(raw, kind, decimal)


def _read(raw: object, kind: Kind, decimal: str | None) -> tuple[Any, Bounds]:
    number: Any
    value: Any
    if isinstance(raw, str) and (parts := split_quantity(raw)):
        number, unit = parse_number(parts[0], decimal), parts[1]
    elif isinstance(raw, tuple) and len(raw) == 2 and isinstance(raw[1], str):
        number, unit = raw
    else:
        number, unit = raw, ""
    if isinstance(number, np.ndarray | list) and (unit or isinstance(number, np.ndarray)):
        number = np.asarray(number)
        usable = number.dtype.kind in "iuf"
    else:
        usable = isinstance(number, int | float | np.number) and not isinstance(number, bool)
    if not usable:
        sample = f'"12 {kind.example}"' if kind.example else "12"
        raise InputError(f"{shown(raw)} is not {kind.noun}. Write it like {sample}.")
    if kind.example and not unit:
        sample = "(values, " if isinstance(number, np.ndarray) else f'"{str(raw)[:20]} '
        sample += f'"{kind.example}")' if isinstance(number, np.ndarray) else f'{kind.example}"'
        raise InputError(f"{shown(raw)} has no unit. Write {kind.noun}, such as {sample}.")
    if kind.per_cent and unit.strip() not in ("", "%"):
        raise InputError(f'{shown(raw)} is not {kind.noun}. Write it like 12 or "12 %".')
    size = parse_unit("" if kind.per_cent else unit, kind.dimension)
    is_angle = parse_unit(kind.example).angle
    if size.dimension != kind.dimension or (size.angle != is_angle and unit != "rad"):
        cure = f"Use a unit such as {kind.example}." if kind.example else "Leave the unit out."
        found = base_unit(size.dimension) or unit
        raise InputError(f"{shown(raw)} has the dimension {found}, but is {kind.noun}. {cure}")
    if isinstance(number, np.ndarray):
        value = number.astype(float, copy=False)
        value = value if size.factor == 1 else value * size.factor
        low, high = extremes(value) if value.size else (np.inf, -np.inf)
        bounded = low > -_LARGEST and high < _LARGEST
    else:
        bounded = -_LARGEST < number < _LARGEST
        value = low = high = size.to_base(float(number)) if bounded else 0.0
    if not bounded:
        raise InputError(f"{shown(raw)} is not a finite number. Write {kind.noun}.")
    if kind.whole and np.any(value % 1):
        raise InputError(f"{shown(raw)} is not a whole number.")
    return value, (low, high)


_read_text = lru_cache(maxsize=4096)(_read)  # defaults, limits and catalogues repeat their texts


def bounds_of(declared: Input) -> tuple[float | None, float | None, float | None]:
    """An input's `above`, `at_least` and `at_most`, in N and mm."""
    above, at_least, at_most = (
        read_quantity(bound, declared.of) if isinstance(bound, str) else bound
        for bound in (declared.above, declared.at_least, declared.at_most)
    )
    return above, at_least, at_most


def check_bounds(ends: tuple[Any, Any], declared: Input, raw: object) -> None:
    """Refuse values that are physically impossible, by the least and the greatest of them."""
    (low, high), (above, at_least, at_most) = ends, bounds_of(declared)
    for broken, words, bound in (
        (above is not None and low <= above, "above", declared.above),
        (at_least is not None and low < at_least, "at least", declared.at_least),
        (at_most is not None and high > at_most, "at most", declared.at_most),
    ):
        if broken:
            what = "one of the values" if isinstance(raw, np.ndarray) else shown(raw)
            raise InputError(f"{what} is not possible: it must be {words} {bound}.")
