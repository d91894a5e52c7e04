"""A job's members in groups that share a graph, and those of them that are impossible."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from kaidah._base.errors import DefinitionError, InputError, Problem
from kaidah._base.text import Text
from kaidah._declare.origin import Origin
from kaidah._engine.batch import Batch, plain
from kaidah._formula.evaluate import Frame
from kaidah._formula.expr import Expr, Gap, in_order
from kaidah._formula.ops import UNKNOWN, Array
from kaidah._graph.build import NO_LOADS, build
from kaidah._graph.graph import Graph
from kaidah._inputs.binder import placed
from kaidah._inputs.job import Job

_MAX_PROBLEMS = 50


def batches(job: Job) -> Iterator[tuple[Array, Batch]]:
    """Each group of members that share a graph, judged."""
    kinds = [kind for column in job.columns.values() if (kind := column.kinds()) is not None]
    if job.plan and not job.plan.counts.all():
        kinds.append(job.plan.counts > 0)
    if job.said:
        seen: dict[Hashable, int] = {}
        kinds.append(np.array([seen.setdefault(_held(job, id), len(seen)) for id in job.ids]))
    groups = [np.arange(len(job.ids))]
    if kinds:
        _, group = np.unique(np.stack(kinds), axis=1, return_inverse=True)
        groups = [np.flatnonzero(group.ravel() == each) for each in range(group.max() + 1)]
    for members in groups:
        graph = _graph(job, members[:1])
        if not graph.peeked:
            yield members, _batch(job, graph, members)
            continue
        for index, one in enumerate(members[:, None]):
            yield one, _batch(job, _graph(job, one) if index else graph, one)


def _held(job: Job, id: str) -> tuple[Gap, ...]:
    return tuple(each for each in job.said.get(id, ()) if isinstance(each, Gap))


def _arrays(job: Job, members: Array) -> dict[str, Array]:
    return {path: x for column in job.columns.values() for path, x in column.arrays(members)}


def _graph(job: Job, one: Array) -> Graph:
    member = int(one[0])
    bounds = {name: column.of(member) for name, column in job.columns.items()}
    shapes = {name: bound.shape for name, bound in bounds.items()}
    loaded = job.plan is not None and bool(job.plan.counts[member])
    if job.plan and loaded:
        inputs = job.codes.inputs(job.check)
        shapes |= {x: x for x in job.plan.columns if x in inputs and inputs[x].optional}
    blocked = next((bound.gaps[-1] for bound in bounds.values() if bound.blocked), None)
    # 1, 1.0 and True are equal as keys, but each input has only one form.
    key = (job.check, job.codes, tuple(shapes.values()), loaded, blocked)
    cache: dict[Any, Graph] = job.context.registry._graphs
    if key in cache:
        return cache[key]

    def peek(graph: Graph, expr: Expr) -> Any:
        arrays = _arrays(job, one)
        frame = Frame({n: arrays.get(k, UNKNOWN[n.sort]) for k, n in graph.inputs.items()})
        broken = (i for i, (*_, test) in enumerate(graph.possible) if (frame[test] < 0).any())
        if problems := impossibilities(job, ((graph, i, [member]) for i in broken)):
            raise InputError(*problems)
        return plain(expr, frame[expr], (1, 1))[0]

    try:
        graph = build(job.check, job.codes, shapes, loaded=loaded, blocked=blocked, peek=peek)
    except DefinitionError as error:
        if name := error.plugin or job.context.registry.plugin_of(job.check.type):
            error.plugin = name
            error.args = (f"{error}\nThis is a bug in the plugin '{name}', and no verdict.",)
        raise
    except InputError as error:
        if not job.lenient or any(problem.place for problem in error.problems):
            raise InputError(*placed(error, job.locate(member, ""), "")) from None
        blocked = Gap("incomplete", Text(str(error), str(error)))
        return build(job.check, job.codes, shapes, loaded=loaded, blocked=blocked, peek=peek)
    job.context.registry._asked.update(graph.asked)
    if not graph.peeked:
        cache[key] = graph
    return graph


def _batch(job: Job, graph: Graph, members: Array) -> Batch:
    gaps: list[Gap] = [*job.context._gaps, *_held(job, job.ids[members[0]])]
    gaps += [gap for column in job.columns.values() for gap in column.of(members[0]).gaps]
    if job.plan is None or not graph.loads:
        none = np.zeros(len(members), int)
        if job.plan is not None and not job.plan.counts[members[0]]:
            gaps.append(NO_LOADS)
        return Batch(graph, _arrays(job, members), {}, none, none, list(dict.fromkeys(gaps)))
    rows = job.plan.columns, job.plan.starts[members], job.plan.counts[members]
    return Batch(graph, _arrays(job, members), *rows, list(dict.fromkeys(gaps)), job.plan.bounds)


def impossibilities(job: Job, breaches: Iterable[tuple[Graph, int, list[int]]]) -> list[Problem]:
    """The problems of members that break a graph's condition of possibility, with its inputs.

    Members that break one condition at one place in the input share one problem.
    """
    found: dict[tuple[str, str, str], list[int]] = {}
    for graph, index, members in breaches:
        path, message, test = graph.possible[index]
        names = [node.data.name for node in in_order([test]) if node.op == "input"]
        names = list(dict.fromkeys(n.partition("[")[0] if len(names) > 8 else n for n in names))
        cure = f" Check {', '.join(names)}." if names else ""
        key = path, path or next(iter(names), ""), f"{message.rstrip('.')}.{cure}"
        found.setdefault(key, []).extend(members)
    problems = []
    for (path, at, message), members in found.items():
        places: dict[Origin, list[int]] = {}
        # A condition with no input to point at, which all members break, is the check's own.
        own = not at and len(members) == len(job.ids) > 1
        for member in sorted(members):
            origin = job.context.origin("") if own else job.locate(member, at)
            places.setdefault(origin, []).append(member)
        for origin, same in list(places.items())[:_MAX_PROBLEMS]:
            problems += placed(InputError(message), origin, path or _named(job, same))
    return problems


def _named(job: Job, members: Sequence[int]) -> str:
    names = ", ".join(f"'{job.ids[member]}'" for member in members[:3])
    more = f" and {len(members) - 3} more" if len(members) > 3 else ""
    return f"check{'s' * (len(members) > 1)} {names}{more}"
