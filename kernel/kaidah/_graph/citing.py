"""Which clause a limit state cites."""

from collections.abc import Callable, Iterator, Sequence

from kaidah._declare.clauses import Clause
from kaidah._formula.expr import Expr

_WORST = ("max", "min")  # of demands, and of capacities


def clause_behind(terms: Sequence[Expr]) -> Clause | None:
    """The clause of the step nearest to a term, preferring a code's to a method's."""
    found: list[Clause] = []
    seen: set[Expr] = set()
    for term in terms:
        level = [term]
        while level and all(clause.method for clause in found):
            seen.update(level)
            steps = [node for node in level if node.op == "step" and node.data.clause]
            found += [step.data.clause for step in steps]
            rest = set(level).difference(steps)
            behind = (arg for node in level if node in rest for arg in node.args)
            level = [arg for arg in dict.fromkeys(behind) if arg not in seen]
    return next((clause for clause in found if not clause.method), found[0] if found else None)


def has_rivals(terms: Sequence[Expr]) -> bool:
    """Whether a term is a list, or the worst of several values, whose parts differ in clause."""
    parts = ([*_parts(term, worst)] for term, worst in zip(terms, _WORST, strict=False))
    return any(len({id(clause_behind([x])) for x in each}) > 1 for each in parts if each[1:])


def is_a_rival(clause: Clause, capacity: Expr) -> bool:
    """Whether a clause is behind only some of a capacity's parts."""
    parts = [*_parts(capacity, "min")]
    return len(parts) > 1 and len({clause_behind([x]) is clause for x in parts}) > 1


def governing_clause(
    terms: Sequence[Expr], item: int | None, value: Callable[[Expr, int | None], float]
) -> Clause | None:
    """The clause behind the parts that govern. `value` gives a node's, at an item if a list."""
    parts = []
    for node, worst in zip(terms, _WORST, strict=False):
        at = item
        while (inner := _unnamed(node)).op in ("stack", worst):
            if inner.op == "stack":
                node, at = [(x, i) for x in inner.args for i in range(x.size or 1)][at or 0]
            else:
                values = [value(x, at) for x in inner.args]
                node = inner.args[values.index((min if worst == "min" else max)(values))]
        parts.append(node)
    return clause_behind(parts[::-1])


def _unnamed(node: Expr) -> Expr:
    """What a check's own step stands for."""
    while node.op == "step" and not node.data.clause:
        node = node.args[0]
    return node


def _parts(node: Expr, worst: str) -> Iterator[Expr]:
    if (inner := _unnamed(node)).op in ("stack", worst):
        for arg in inner.args:
            yield from _parts(arg, worst)
    else:
        yield node
