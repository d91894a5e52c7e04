"""A check's formulas for one shape of input: what `Calc` writes and the evaluator reads."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, Protocol

from attrs import define, field, frozen

from kaidah._base.text import Text
from kaidah._declare.check import Check, Limit, Omission
from kaidah._declare.clauses import Clause
from kaidah._declare.codes import Codes
from kaidah._declare.inputs import Input
from kaidah._formula.expr import Expr, Gap, in_order


@frozen(eq=False)
class Symbol:
    """The data of an input node. `gap` is set when the input was not given."""

    name: str
    declared: Input
    gap: Gap | None = None


@define(eq=False)
class Step:
    """The data of a step node. A clause's step is renamed if its name is taken."""

    name: str
    written: str
    clause: Clause | None
    eq: str = ""
    title: Text | None = None
    unit: str = ""
    per_cent: bool = False
    fact: Text | None = None  # which value it gives to an input that was left out
    suffixes: Sequence[tuple[str, Clause | None]] = ()  # each with the clause that added it
    group: Text | None = None


@frozen(eq=False)
class Judgement:
    """A limit state, or a bound on the check's scope, with the formulas that decide it."""

    limit: Limit
    kind: Literal["ratio", "rule", "scope", "greatest"]
    terms: tuple[Expr, ...]  # demand and capacity, or one condition
    when: Expr | None = None
    clause: Clause | None = None
    screen: Expr | None = None
    mandated_by: Clause | None = None
    ends: Sequence["End"] = ()
    """If it rests on facts that nobody stated, these decide it, and not its own terms."""
    group: Text | None = None
    rivals: bool = False  # its parts have clauses of their own, and the one that governs is cited

    @property
    def roots(self) -> list[Expr]:
        """The terms, and then the condition for applying, if any."""
        return [*self.terms] if self.when is None else [*self.terms, self.when]

    @property
    def deciding(self) -> list["Judgement"]:
        """What is judged to decide it: itself, or its distinct ends."""
        return list(dict.fromkeys(end.judgement for end in self.ends)) or [self]

    @property
    def varies(self) -> bool:
        """Whether it depends on the load row."""
        return any(root.varies for root in self.roots)

    @property
    def advisory(self) -> bool:
        """Whether it is shown without setting the verdict."""
        return self.limit.advisory and self.mandated_by is None


@frozen(eq=False)
class End:
    """A judgement with each unknown fact at one of its choices, or at one end of its range."""

    judgement: Judgement
    world: int  # which combination of choices
    at: Mapping[str, Any]  # by fact: its choice, or its step, or None at an open end
    worst: bool  # whether it must hold for the limit state to pass
    best: bool  # whether it must fail for the limit state to fail


@frozen(eq=False)
class Unsettled:
    """An output that rests on unknown facts, in each world and at each end. None if absent."""

    facts: Sequence[str]
    others: Sequence[tuple[int, Expr | None]]


class Retrying(Protocol):
    """How a graph's limit states are tried at other values of its unknown facts."""

    declared: dict[str, Input]

    def facts(self, judgement: Judgement) -> Mapping[str, Sequence[Any]]:
        """Each fact that a judgement rests on, with its choices or the sides of its range."""

    def again(self, judgement: Judgement, fact: str, at: Any) -> Judgement:
        """A judgement with one fact held at a choice, at a side, or at a formula."""

    def ends_of(self, judgement: Judgement, fact: str) -> tuple[Expr | None, Expr | None]:
        """The low and the high end of a fact's range; None for one that is open."""


@frozen(eq=False)
class Note:
    """A remark that applies where `when` holds."""

    kind: Literal["warning", "assumption"]
    text: Text
    when: Expr | None
    clause: Clause | None


@define(eq=False, slots=False)
class Graph:
    """Everything that one call of `calculate` wrote. Read the properties once it is finished."""

    check: type[Check]
    codes: Codes
    inputs: dict[str, Expr] = field(factory=dict)
    steps: list[Expr] = field(factory=list)
    outputs: dict[str, Expr] = field(factory=dict)
    judgements: list[Judgement] = field(factory=list)
    notes: list[Note] = field(factory=list)
    possible: list[tuple[str, str, Expr]] = field(factory=list)  # input, message, condition
    envelopes: list[Expr] = field(factory=list)  # leaves whose `data` is taken over all rows
    attachments: dict[str, Any] = field(factory=dict)
    answers: list[tuple[Clause, Any]] = field(factory=list)  # what each clause gave
    asked: dict[str, None] = field(factory=dict)  # the provisions, whether answered or not
    group: Text | None = None  # of what is written next
    peeked: bool = False  # its form depends on one member's values
    tried: Sequence[str] = ()  # the facts that were left out, and have one of their choices
    omits: dict[str, Omission] = field(factory=dict)
    left_out: dict[str, Input] = field(factory=dict)  # by path, those that say what that means
    worlds: Sequence[Sequence[Expr]] = ()  # if choices are tried, each one's `possible` conditions
    unsettled: Mapping[str, Unsettled] = field(factory=dict)
    retrying: Retrying | None = None
    probes: dict[str, Expr] = field(factory=dict)  # leaves that stand for a fact at any value

    def formulas(self) -> Iterator[Expr]:
        """Everything that a batch may evaluate, at every end of the unknown facts."""
        yield from (*self.inputs.values(), *self.steps, *self.outputs.values(), *self.envelopes)
        for each in (one for whole in self.judgements for one in (whole, *whole.deciding)):
            yield from each.roots + ([] if each.screen is None else [each.screen])
        yield from (test for *_, test in self.possible)
        yield from (test for tests in self.worlds for test in tests)
        yield from (note.when for note in self.notes if note.when is not None)
        yield from (x for each in self.unsettled.values() for _, x in each.others if x is not None)

    @cached_property
    def loads(self) -> dict[str, Expr]:
        """The inputs that vary by load row."""
        return {name: node for name, node in self.inputs.items() if node.varies}

    @cached_property
    def named(self) -> dict[str, Expr]:
        """Inputs and steps by name; a step hides an input of the same name."""
        return self.inputs | {step.data.name: step for step in self.steps} | self.outputs

    @cached_property
    def used(self) -> set[str]:
        """The inputs that some formula reads."""
        judged = (root for each in self.judgements for root in each.roots)
        nodes = in_order(
            [*self.steps, *self.outputs.values(), *judged, *(x.data for x in self.envelopes)]
        )
        return {node.data.name for node in nodes if node.op == "input"}
