"""Reading a stored trace."""

import json
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NoReturn

from kaidah._base.errors import InputError, Problem
from kaidah._base.files import decode, read_bytes
from kaidah._inputs.references import nest
from kaidah._trace.writer import TRACE_FORMAT

MAX_BYTES = 256 * 2**20  # about 3,000 checks with their working


def dump_trace(trace: Mapping[str, Any]) -> str:
    """A trace as the text of its file."""
    return json.dumps(trace, ensure_ascii=False, allow_nan=False, separators=(",", ":")) + "\n"


def _quickly(data: bytes) -> Any:
    import orjson

    try:
        return orjson.loads(data)
    except orjson.JSONDecodeError:
        return None


def load_trace(path: Path) -> dict[str, Any]:
    """A trace file's content. Only its syntax and format version are checked here."""

    def refuse(message: str) -> NoReturn:
        raise InputError(Problem(str(path), message)) from None

    def finite(word: str) -> float:
        if not math.isfinite(number := float(word)):
            refuse(f"the trace is malformed: it holds {word[:20]}. {cure}")
        return number

    cure = "Make it again with `kaidah check PROJECT --trace FILE`."
    data = read_bytes(path, MAX_BYTES)
    try:
        # Python's own reader is slower, but takes any encoding and says what is wrong.
        trace = _quickly(data) or json.loads(
            decode(data, str(path)), parse_float=finite, parse_constant=finite
        )
    except json.JSONDecodeError as error:
        refuse(f"line {error.lineno}, column {error.colno}: it is cut short, or not JSON. {cure}")
    except (RecursionError, ValueError):
        refuse(f"it is nested too deeply, or holds a number that is too long. {cure}")
    if not isinstance(trace, dict) or type(trace.get("format")) is not int:
        refuse(f"this is not a Kaidah trace. {cure}")
    if trace["format"] != TRACE_FORMAT:
        refuse(
            f"its format is {trace['format']}; this Kaidah reads {TRACE_FORMAT}. Upgrade Kaidah."
        )
    if "kaidah" not in trace or not isinstance(trace.get("checks"), list):
        refuse(f"this is not a Kaidah trace. {cure}")
    return trace


def at_row(values: Sequence[Any], row: int | None) -> Any:
    """A stored value under a load row. What does not vary by row is stored once."""
    return values[row if row and len(values) > 1 else 0]


def names_in(formula: Any, row: int | None = None, *, taken: bool = False) -> Iterator[str]:
    """The names that a stored formula reads or, with `taken`, that bear on it under a row."""
    if isinstance(formula, str):
        yield formula
    elif isinstance(formula, dict):
        args = formula.get("args", ())
        if taken and formula["op"] == "cases":
            branch = at_row(formula["taken"], row)
            if isinstance(branch, int) and branch >= 0:
                args = [*args[:-1][: 2 * branch + 1 : 2], args[min(2 * branch + 1, len(args) - 1)]]
        for arg in args:
            yield from names_in(arg, row, taken=taken)


def ancestry(check: Mapping[str, Any], formulas: Iterable[Any], row: int | None = 0) -> set[str]:
    """The steps and inputs that bear on some formulas, through the branches taken under a row."""
    found = {name for formula in formulas for name in names_in(formula, row, taken=True)}
    for step in reversed(check["steps"]):
        if step["name"] in found:
            found.update(names_in(step["formula"], row, taken=True))
    return found


def written_inputs(check: Mapping[str, Any]) -> dict[str, Any]:
    """A traced check's inputs and load rows, in the form that `kaidah.run` takes."""

    def written(each: Mapping[str, Any], value: Any) -> Any:
        return f"{value:.17e} {each['unit']}" if each["unit"] else value

    given = [each for each in check["inputs"] if each["form"] != "label"]
    fixed = (each for each in given if each["form"] != "load" and each["values"][0] is not None)
    inputs = nest((each["path"], written(each, each["values"][0])) for each in fixed)
    if check["rows"]:
        loads = [each for each in given if each["form"] == "load"]
        inputs["loads"] = [
            {"name": name} | {x["path"]: written(x, x["values"][row] or 0.0) for x in loads}
            for row, name in enumerate(check["rows"])
        ]
    return inputs
