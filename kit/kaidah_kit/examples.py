"""Running worked examples."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from kaidah._api.results import Result
from kaidah._api.run import run
from kaidah._declare.properties import Example
from kaidah._engine.findings import finite
from kaidah._engine.outcome import FAIL, IDLE, OUT_OF_SCOPE, VERDICTS
from kaidah._plugins.registry import Registry
from kaidah.units import parse_number, split_quantity

IN_SCOPE = "in scope"


def result_of(example: Example, registry: Registry | None) -> Result:
    """An example's result, unexamined."""
    return run(
        example.type, codes=example.codes, id=example.name, registry=registry, **example.inputs
    )


def run_example(example: Example, registry: Registry | None = None) -> Result:
    """Run a worked example, and raise `AssertionError` unless it gives what it expects."""
    return confirmed(example, result_of(example, registry))


def confirmed(example: Example, result: Result) -> Result:
    """The result, or an `AssertionError` if it is not what its example expects."""
    faults = list(faults_of(example, result))
    if example.verdict not in (None, result.verdict):
        failing = (n for n, x in result.limits.items() if x.verdict == "fail" and not x.advisory)
        faults[-1] += f" ({'; '.join([*failing, *map(str, result.needs)])})"
    if example.values and not example.source:
        faults.append("its values need a `source`")
    if not example.values and example.verdict is None and example.fails is None:
        faults.append("it expects nothing: give `values`, `verdict` or `fails`")
    if faults:
        raise AssertionError(f"example '{example.name}':\n  " + "\n  ".join(faults))
    return result


def faults_of(example: Example, result: Result) -> Iterator[str]:
    """How a result differs from what its example expects."""
    for each in compared(example, result):
        if not each.agrees(example.tolerance):
            yield f"{each.name} is {each.found}, not {each.written}"
    outcomes = result._batch.outcomes.items() if example.fails is not None else ()
    failing = {j.limit.name for j, x in outcomes if x.status[0] == FAIL and not j.advisory}
    if example.fails is not None and failing != set(example.fails):
        yield f"{sorted(failing)} fail, not {sorted(example.fails)}"
    if example.verdict not in (None, result.verdict):
        yield f"the verdict is {result.verdict}, not {example.verdict}"


class Comparison(NamedTuple):
    """One expected value beside the one that is found, both in the unit of the first."""

    name: str
    written: Any
    expected: Any
    found: Any
    unit: str = ""

    def agrees(self, tolerance: float) -> bool:
        """Whether a number is near enough, or anything else is equal."""
        if isinstance(self.found, float) and isinstance(self.expected, float):
            return abs(self.found - self.expected) <= tolerance * abs(self.expected) + 1e-9
        return bool(self.found == self.expected)


def compared(example: Example, result: Result) -> Iterator[Comparison]:
    """Each of an example's values, and each item of its lists, beside the result's."""
    for name, expected in example.values.items():
        got, many = _value(result, name, ""), isinstance(expected, list)
        if got is None or many != isinstance(got, list) or (many and len(got) != len(expected)):
            yield Comparison(name, expected, expected, got)
            continue
        for index, want in enumerate(expected if many else [expected]):
            have = got[index] if many else got
            parts = split_quantity(str(want))
            if isinstance(have, str | bool) or have is None or not parts:
                yield Comparison(name, want, want, have)
                continue
            converted = _value(result, name, parts[1] or "rad")  # only a pure number needs no unit
            if parts[1]:
                have = converted[index] if many else converted
            yield Comparison(name, want, float(parse_number(parts[0])), float(have), parts[1])


def _value(result: Result, name: str, unit: str) -> Any:
    """A value or, for "ratio:shear", a limit state's ratio, or its verdict if it has none."""
    if name == IN_SCOPE:
        scopes = (x for each, x in result._batch.outcomes.items() if each.kind == "scope")
        return all(each.status[0] != OUT_OF_SCOPE for each in scopes)
    if not name.startswith("ratio:"):
        return result.get(name, unit)
    for each, outcome in result._batch.outcomes.items():
        if each.limit.name == name.removeprefix("ratio:"):
            verdict = "not_applicable" if outcome.status[0] == IDLE else VERDICTS[outcome.status[0]]
            return verdict if (ratio := finite(outcome.ratio[0])) is None else ratio
    return None
