"""The sheet on which a check and its clauses write their working."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from typing import Any

from kaidah._base.errors import DefinitionError, did_you_mean
from kaidah._base.text import Text
from kaidah._base.units import base_unit, parse_unit
from kaidah._declare.check import Limit
from kaidah._declare.clauses import Asked, Clause
from kaidah._declare.facts import Worse
from kaidah._declare.fitting import answered, checked, kinds, passed
from kaidah._declare.inputs import known
from kaidah._declare.origin import Origin
from kaidah._declare.provisions import Provision
from kaidah._formula.expr import Expr, Operand, adapt, condition, unify, void_among, wrap
from kaidah._formula.functions import all_of, cases, missing, otherwise, when
from kaidah._graph.citing import clause_behind, has_rivals, is_a_rival
from kaidah._graph.graph import Graph, Judgement, Note, Step
from kaidah._graph.ranges import between
from kaidah._graph.roots import bracketing

_UNSOLVED = Text("the solver found no equilibrium", "penyelesai tidak menemukan keseimbangan")


def _is_unanswered(value: Any) -> bool:
    return isinstance(value, defaultdict) or (isinstance(value, Expr) and value.sort == "void")


def _by_name(answer: Any) -> Mapping[str, Expr]:
    return defaultdict(lambda: answer) if isinstance(answer, Expr) else answer


def _whole(test: Expr | bool) -> Expr:
    test = condition(test)
    return all_of(test) if test.size else test


class Calc:
    """What `calculate` and each clause receive."""

    def __init__(self, graph: Graph, limits: Sequence[Limit], peek: Callable[[Expr], Any]) -> None:
        self._graph, self._peek = graph, peek
        self._open = {limit.name: limit for limit in limits}
        self._uncovered: list[Expr] = []
        self._bugs: list[Exception] = []  # raised by clauses that lacked no answer
        self._at_fault: list[Clause] = []  # those that an error passed through, innermost first
        self._clause: Clause | None = None
        self._arguments: Mapping[str, Any] = {}
        self._suffixes: tuple[tuple[str, Clause | None], ...] = ()

    # Steps

    def step(
        self,
        name: str,
        value: Operand,
        title: Text | None = None,
        *,
        eq: str = "",
        unit: str = "",
        per_cent: bool = False,
    ) -> Expr:
        """Name a value. `unit` is "rad" or "deg" for angles.

        Reports show the symbol that the plugin's `Notation` gives the name or, without one, read
        a name such as `phi_Vn` as a symbol. `per_cent` marks a number that is held as a
        `Percentage` is: 45 for 45 %.
        """
        expr, full = wrap(value), "_".join([name, *(suffix for suffix, _ in self._suffixes)])
        if not name.isidentifier():
            raise DefinitionError(f"the step name '{name}' must be an identifier.")
        if expr.op in ("step", "input") and expr.data.name == full:
            if self._clause is None:
                self._graph.outputs[full] = expr
            return expr
        if (unit or per_cent) and expr.sort != "void":
            adapt(expr, "number", parse_unit(unit).dimension)
        data = Step(full, name, self._clause, eq, title, unit, per_cent)
        data.suffixes, data.group = self._suffixes, self._graph.group
        node = Expr("step", [expr], dim=expr.dim, sort=expr.sort, data=data)
        self._graph.steps.append(node)
        return node

    def group(self, title: Text) -> None:
        """Report the steps and limit states that follow, in clauses too, under this heading.

        It holds until the next call. A later call with the same title adds to the same group.
        """
        if not isinstance(title, Text):
            raise DefinitionError("group() takes a Text, in English and in Indonesian.")
        self._graph.group = title

    def greatest(self, name: str, value: Expr, title: Text | None = None) -> Expr:
        """A step with the greatest value over all of a member's load rows; it does not vary."""
        if not value.varies:
            return self.step(name, value, title)
        if value.size or value.sort != "number":
            raise DefinitionError("greatest() takes one number for each load row.")
        each = value if value.op in ("step", "input") else self.step(f"{name}_row", value)
        self._graph.envelopes.append(Expr("greatest", dim=value.dim, data=each))
        return self.step(name, self._graph.envelopes[-1], title)

    def between(
        self, fact: Expr, low: Operand | None, high: Operand | None, *, worse: Worse = None
    ) -> Expr:
        """An input if it is given. If not, it is tried at the ends of this range, as a `Fact` is.

        Use it where the range is itself a formula: `calc.between(self.Lz, 0, self.length)`.
        """
        leaf = fact.args[0] if fact.op == "between" else fact
        if leaf.op != "input" or leaf.data.declared.load:
            raise DefinitionError("between() takes an input that is no load.")
        return fact if known(leaf) else between(leaf, low, high, worse)

    def tries(self, fact: str) -> bool:
        """Whether a flag or a choice was left out, so that this call only tries one value of it."""
        return fact in self._graph.tried

    def sub(self, suffix: str) -> Calc:
        """The same sheet, with `_suffix` after each step's name: for a second axis or side."""
        other = copy(self)
        other._suffixes = (*self._suffixes, (str(suffix), self._clause))
        return other

    def __getitem__(self, name: str) -> Expr:
        """An earlier step, by name."""
        if name in self._graph.outputs:
            return self._graph.outputs[name]
        found = [step for step in self._graph.steps if step.data.name == name]
        own = [step for step in found if step.data.clause is None] or found
        if len(own) > 1:
            raise DefinitionError(f"several steps are named '{name}': use calc.sub().")
        if not own and not self._uncovered:
            hint = did_you_mean(name, [step.data.name for step in self._graph.steps])
            raise DefinitionError(f"no step is named '{name}'.{hint}")
        return (own or self._uncovered)[0]

    # Clauses

    def use(self, provision: str, /, **arguments: Any) -> Expr:
        """Ask for a provision by its name. Calling the `Provision` itself lets mypy check it."""
        answer: Expr = self._use(provision, arguments)
        return answer

    def use_all(self, provision: str, /, **arguments: Any) -> Mapping[str, Expr]:
        """As `use`, for a clause that returns several values by name."""
        return _by_name(self._use(provision, arguments))

    def covers(self, provision: Asked) -> bool:
        """Whether an edition in force, or a method, answers the provision. See also `waives`."""
        self._graph.asked[str(provision)] = None
        return self._graph.codes.covers(str(provision))

    def waives(self, provision: Asked) -> bool:
        """Whether the edition in force says that it has no such rule. Silence is no waiver.

        Leave a limit state out only on this. If the edition that it builds on has the rule, the
        result says so.
        """
        self._graph.asked[provision := str(provision)] = None
        if (waiver := self._graph.codes.waiver(provision)) is None:
            return False
        name, why = waiver
        if rule := self._graph.codes.library.editions[name].before.get(provision):
            self.warn(
                Text(f"{name} waives {rule}: {why.en}", f"{name} meniadakan {rule}: {why.id}")
            )
        return True

    def inherited(self, **arguments: Any) -> Any:
        """Inside a clause: the answer of the one that it replaces, by `based_on` or `adopt_all`."""
        own = self._clause
        book = own and self._graph.codes.library.editions.get(own.source)
        earlier = own and (own.replaces or (book and book.before.get(own.provides)))
        if not earlier or (own and not own.replaces and earlier.function is own.function):
            raise DefinitionError("inherited() needs a clause that replaces another.")
        return self._run(earlier, (), {**self._arguments, **arguments})

    def _ask(self, provision: Provision[..., Any], arguments: Mapping[str, Any]) -> Any:
        answer = self._use(provision.name, arguments)
        return _by_name(answer) if provision.several else answer

    def _use(self, provision: str, arguments: Mapping[str, Any]) -> Any:
        self._graph.asked[provision] = None
        if clause := self._graph.codes.answers.get(provision):
            return self._run(clause, (), arguments)
        self._uncovered.append(Expr("gap", sort="void", data=self._graph.codes.gap(provision)))
        return self._uncovered[-1]

    def _run(self, clause: Clause, before: Sequence[Any], arguments: Mapping[str, Any]) -> Any:
        inner = copy(self)
        inner._clause = clause
        own, unanswered = kinds(clause.function), len(self._uncovered)
        asked = self._graph.codes.library.provisions.get(clause.provides)
        try:
            later = asked.later if asked else ()  # a house rule that predates these passes them on
            inner._arguments = {name: arguments[name] for name in later if name in arguments}
            given = passed(asked, clause.function, arguments) if asked else arguments
            given = {name: checked(value, own.get(name)) for name, value in given.items()}
            answer = checked(clause.function(inner, *before, **given), own.get("return"))
            self._graph.answers.append((clause, answer))
            if clause.replaces and isinstance(answer, dict):
                answer = {name: inner._marked(name, value) for name, value in answer.items()}
            elif clause.replaces:
                answer = inner._marked(clause.provides.rpartition(".")[2], answer)
            return answered(asked, str(clause), answer) if asked else answer
        except DefinitionError as error:
            self._at_fault.append(clause)
            raise DefinitionError(f"{clause} ({clause.provides}): {error}") from error
        except Exception as error:
            self._at_fault.append(clause)
            lacking = any(map(_is_unanswered, arguments.values()))
            if not (lacking or before or len(self._uncovered) > unanswered):
                self._bugs.append(error)
            raise

    def _marked(self, name: str, value: Any) -> Any:
        """A house rule's answer as a step, since reports find a departure by its steps."""
        if not self._clause or isinstance(value, bool) or not isinstance(value, Expr | int | float):
            return value
        expr = wrap(value)
        owner = expr.data.clause if expr.op == "step" else None
        named = owner and owner.provides == self._clause.provides
        return value if named or expr.sort == "void" else self.step(name, expr)

    # Verdicts

    def judge(
        self,
        limit: str,
        demand: Operand,
        capacity: Operand,
        *,
        when: Expr | None = None,
        under: Asked = "",
        screen: Expr | None = None,
    ) -> None:
        """Judge `demand <= capacity`, on every item of a list, wherever `when` holds.

        It cites the clause in which it is called, or the one that answers the provision `under`,
        or else the one behind the capacity. Of a list or a minimum, it cites the part that governs,
        unless `under` is the clause of no part.
        If the exact ratio is slow, `screen` is a quick estimate of it, and only each member's
        highest rows by that estimate are judged exactly.
        """
        terms = unify([demand, capacity])
        terms = [adapt(term, "number", term.dim) for term in terms]
        self._add(limit, "ratio", terms, when, under, screen)

    def require(
        self, limit: str, test: Expr | bool, *, when: Expr | None = None, under: Asked = ""
    ) -> None:
        """Judge a rule that holds or not and has no ratio, such as a forbidden system."""
        self._add(limit, "rule", [condition(test)], when, under, None)

    def skip(self, *limits: str) -> None:
        """Rule out limit states, or omissions, that do not exist for this shape of input."""
        for name in limits:
            if name in self._open or self._graph.omits.pop(name, None) is None:
                self._close(name)

    def scope(self, test: Expr | bool, otherwise: Text) -> None:
        """Make the check `out_of_scope`, with this reason, unless the condition holds."""
        count = sum(each.kind == "scope" for each in self._graph.judgements)
        limit = Limit(f"scope_{count + 1}", otherwise)
        self._graph.judgements.append(
            Judgement(limit, "scope", (_whole(test),), None, self._clause)
        )

    def warn(self, text: Text, *, when: Expr | None = None) -> None:
        """Add a warning, which changes no verdict."""
        test = None if when is None else ~_whole(~when)
        self._graph.notes.append(Note("warning", text, test, self._clause))

    def assume(self, text: Text) -> None:
        """State an assumption that the result rests on."""
        self._graph.notes.append(Note("assumption", text, None, self._clause))

    def possible(self, test: Expr, otherwise: str) -> None:
        """Refuse the input as physically impossible unless the condition holds or is unknown."""
        if test.varies:
            raise DefinitionError("possible() cannot depend on a load.")
        self._graph.possible.append(("", otherwise, _whole(test)))

    def _close(self, name: str) -> Limit:
        if name not in self._open:
            raise DefinitionError(f"the limit state '{name}' is not declared, or is judged twice.")
        return self._open.pop(name)

    def _add(
        self,
        name: str,
        kind: Any,
        terms: Sequence[Expr],
        applies: Expr | None,
        under: Asked,
        screen: Expr | None,
    ) -> None:
        under = str(under)
        if under:
            self._graph.asked[under] = None
        clause = self._graph.codes.answers.get(under) if under else self._clause
        rivals = False
        if under and clause is None:
            gap = self._use(under, {})
            terms = [*terms[:-1], adapt(gap, terms[-1].sort, terms[-1].dim)]
        elif clause is None:
            clause, rivals = clause_behind(terms[::-1]), kind == "ratio" and has_rivals(terms)
        elif under and kind == "ratio":
            rivals = is_a_rival(clause, terms[-1])
        applies = None if applies is None else condition(applies)
        if applies is not None and applies.size and not any(term.size for term in terms):
            applies = ~all_of(~applies)
        limit, group = self._close(name), self._graph.group
        self._graph.judgements.append(
            Judgement(
                limit, kind, tuple(terms), applies, clause, screen, group=group, rivals=rivals
            )
        )

    # Values that no formula gives

    def solve(
        self,
        solver: Callable[..., Sequence[Any]],
        arguments: Sequence[Operand],
        unknowns: Mapping[str, str],
        proof: Callable[..., tuple[Expr, Mapping[str, Expr]]],
    ) -> Mapping[str, Expr]:
        """Values found by iteration and then proved, so that a trace replays without the solver.

        `solver` takes the arguments as arrays that broadcast to (members, rows), with a list's
        items on an axis before those, and returns one array for each of `unknowns` (name: unit).
        `proof` takes the unknowns as steps and returns a condition that shows equilibrium, and the
        results by name. Each result is unknown wherever the condition fails.
        """
        args = [wrap(argument) for argument in arguments]
        found = Expr("solver", args, size=len(unknowns), data=solver)
        gap = void_among(args)
        guesses = []
        for index, (name, unit) in enumerate(unknowns.items()):
            dim = parse_unit(unit).dimension
            guess = Expr("solved", [found], dim=dim, size=None, data=(index, Origin("solver")))
            angle = "rad" if unit == "rad" else ""
            guesses.append(self.step(name, gap[0] if gap else guess, unit=angle))
        holds, results = proof(*guesses)
        unsolved = otherwise(missing(_UNSOLVED))
        return {name: cases(when(holds, value), unsolved) for name, value in results.items()}

    def root(
        self,
        name: str,
        residual: Callable[[Calc, Expr], Expr],
        low: Expr,
        high: Expr,
        *,
        tolerance: Operand,
    ) -> Expr:
        """Where `residual(calc, x)` is zero, between bounds at which its signs differ."""
        low, high = unify([low, high])
        if gap := void_among([low, high]):
            return gap[0]
        scratch, x = copy(self), Expr("unknown", dim=low.dim)
        scratch._graph = Graph(self._graph.check, self._graph.codes)
        solver, fixed = bracketing(residual(scratch, x), x)

        def proof(guess: Expr) -> tuple[Expr, dict[str, Expr]]:
            left = self.step(f"residual_{name}", residual(self, guess))
            return abs(left) <= tolerance, {name: guess}

        unknowns = {f"{name}_trial": base_unit(low.dim)}
        return self.step(
            name, self.solve(solver, [low, high, tolerance, *fixed], unknowns, proof)[name]
        )

    def estimate(self, function: Callable[..., Any], arguments: Sequence[Operand]) -> Expr:
        """A `screen` for `judge`, from a function of arrays like a solver. No trace holds it."""
        args = [wrap(argument) for argument in arguments]
        return Expr("solver", args, size=1, data=lambda *arrays: [function(*arrays)])[0]

    def peek(self, value: Expr) -> Any:
        """A member's actual value, or None if unknown. Such a check runs one member at a time."""
        if value.varies:
            raise DefinitionError("peek() cannot depend on a load.")
        self._graph.peeked = True
        return self._peek(value)

    def external(
        self, name: str, value: float | Sequence[float], unit: str, origin: Origin
    ) -> Expr:
        """A step whose value, in N and mm, came from another program, as `origin` says."""
        size = None if isinstance(value, int | float) else len(value)
        leaf = Expr("external", dim=parse_unit(unit).dimension, size=size, data=(value, origin))
        return self.step(name, leaf, unit="rad" if unit == "rad" else "")

    def attach(self, key: str, value: object) -> None:
        """Keep an object in the result's `attachments` for a hook to use. No trace holds it."""
        self._graph.attachments[key] = value
