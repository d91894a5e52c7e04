"""Which of the methods in a trace its results rest on."""

from collections.abc import Iterable, Iterator
from typing import Any

from kaidah_report.blocks import Stored

_Key = tuple[str, str, str]


def relied_on(trace: Stored, clauses: Iterable[Stored]) -> list[Stored]:
    """Without the methods that were worked out for nothing, or only for comparison.

    One is a `gate` if it only decides whether a check or a limit state applies. No page shows it.
    """
    lent = _lent(trace)
    shown: set[_Key] = set()
    gates: set[_Key] = set()
    tried = set()
    for check in trace["checks"]:
        if not (left := frozenset(_key(x) for x in check["clauses"] if x["method"]) - shown):
            continue
        limits = [x for x in check["limits"] if x["verdict"] != "not_applicable"]
        judged = [x for x in limits if x["kind"] != "scope" or x["needs"]]
        outputs = check.get("headline") or check["outputs"] * (check["calculation"] or not judged)
        outputs = [*outputs, *sorted(lent.get(check["id"], ()))]
        if (key := (check["type"], left, *outputs, *(x["name"] for x in judged))) in tried:
            continue
        tried.add(key)
        steps = {x["name"]: x for x in check["steps"]}
        shown.update(_behind(check, steps, judged, outputs))
        gates.update(_behind(check, steps, limits, [x["when"] for x in limits]))
    gates -= shown
    kept = (x for x in clauses if not x["method"] or _key(x) in shown or _key(x) in gates)
    return [{**x, "gate": x["method"] and _key(x) in gates} for x in kept]


def _key(clause: Stored) -> _Key:
    return clause["source"], clause["number"], clause["provides"]


def _lent(trace: Stored) -> dict[str, set[str]]:
    """What other checks take from each."""
    found: dict[str, set[str]] = {}
    for check in trace["checks"]:
        for each in check["inputs"]:
            if (origin := each["origins"][0])["kind"] == "check":
                found.setdefault(origin["check"], set()).add(origin["name"])
    return found


def _behind(
    check: Stored, steps: dict[str, Stored], limits: list[Stored], formulas: list[Any]
) -> Iterator[_Key]:
    """The clauses behind some limit states and formulas. It uses up the `steps` that it meets."""
    cited = {x["clause"] for x in limits}
    pending = [*formulas, *(term for limit in limits for term in limit["terms"])]
    while pending:
        if isinstance(node := pending.pop(), dict):
            pending += node.get("args", ())
        elif step := steps.pop(node, None):
            cited.add(step["clause"])
            pending.append(step["formula"])
    return (_key(check["clauses"][at]) for at in cited if at is not None)
