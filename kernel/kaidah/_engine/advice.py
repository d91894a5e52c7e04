"""Which unknown facts decide a limit state, and the choices or values at which it would hold."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np
from attrs import frozen

from kaidah._base.display import Display
from kaidah._base.text import Text
from kaidah._declare.inputs import Input, needed
from kaidah._engine.batch import Batch
from kaidah._engine.outcome import CONTESTED, PASS
from kaidah._formula.expr import Expr
from kaidah._formula.ops import Array
from kaidah._graph.graph import Judgement, Retrying, Symbol
from kaidah._graph.unknowns import spelt

_MOST_SEARCHED = 200  # members for which a number is sought
_ROUNDS, _RUNGS = 4, 9
_DECADES = 16  # how far an open end is followed, from a thousandth of a N or a mm


@frozen
class Cure:
    """The values of one fact at which a limit state holds, whatever the other facts are."""

    choices: tuple[Any, ...] | None = None
    side: str = ""
    bound: float | None = None  # how far from that side it holds

    def shared_with(self, other: "Cure") -> "Cure":
        """The values at which two limit states both hold; no choices if there are none."""
        if self.choices is not None or self.side != other.side:
            return Cure(tuple(x for x in self.choices or () if x in (other.choices or ())))
        if self.bound is None or other.bound is None:
            return Cure(side=self.side)
        pick = min if self.side == "low" else max
        return Cure(side=self.side, bound=pick(self.bound, other.bound))


_NONE = Cure(())
Cures = Mapping[str, Cure]


def advice(batch: Batch, judgements: Sequence[Judgement], place: int) -> Iterator[Text]:
    """What one member must be told, for those of some judgements that unknown facts decide."""
    if (retrying := batch.graph.retrying) is None:
        return
    found: dict[str, list[Cure]] = {}
    together: dict[str, Text] = {}
    for each in judgements:
        if each.ends and batch.outcomes[each].causes[CONTESTED][place]:
            if each not in batch.advised:
                batch.advised[each] = _cures(batch, retrying, each)
            cures: Cures = batch.advised[each][place]
            for name, cure in cures.items():
                found.setdefault(name, []).append(cure)
            if _NONE in cures.values() and (text := _at_best(batch, retrying, each, place, cures)):
                together |= dict.fromkeys(cures, text)
    for name, cures_of in found.items():
        declared = retrying.declared[name]
        ask = needed(name, declared).reason
        how = _in_words(name, declared, reduce(Cure.shared_with, cures_of)) or together.get(name)
        yield (
            Text(f"{ask.en}: it holds if {how.en}", f"{ask.id}: memenuhi jika {how.id}")
            if how
            else Text(f"{ask.en}: it decides the verdict", f"{ask.id}: menentukan hasilnya")
        )


def _cures(batch: Batch, retrying: Retrying, judgement: Judgement) -> dict[int, Cures]:
    """By member: the facts that each settle it alone or, if none does, all that move it."""
    members = np.flatnonzero(batch.outcomes[judgement].causes[CONTESTED])
    facts = retrying.facts(judgement)
    trials = {name: [retrying.again(judgement, name, x) for x in at] for name, at in facts.items()}
    tried = batch.retried(members, [each for own in trials.values() for each in own])
    cures: dict[str, list[Cure]] = {}
    moves: dict[str, Array] = {}
    for name, options in facts.items():
        outcomes = [tried.outcomes[each] for each in trials[name]]
        ranks = np.array([(x.ends.highest, x.ends.lowest) for x in outcomes if x.ends])
        moves[name] = (np.ptp(ranks, axis=0) > 1e-12).any(axis=0)
        possible = [_possible(tried, each) for each in trials[name]]
        holds = np.array([x.status <= PASS for x in outcomes]) & possible
        held = [tuple(x for x, yes in zip(options, own, strict=True) if yes) for own in holds.T]
        if retrying.declared[name].form != "quantity":
            cures[name] = [Cure(each) for each in held]
            continue
        cures[name] = [Cure(side=each[0]) if len(each) == 1 else _NONE for each in held]
        if len(members) <= _MOST_SEARCHED:
            for index, cure in _thresholds(batch, retrying, judgement, name, members):
                cures[name][index] = cure
    found: dict[int, Cures] = {}
    for index, member in enumerate(members.tolist()):
        alone = {name: own[index] for name, own in cures.items() if own[index] != _NONE}
        moving = [name for name in facts if moves[name][index]] or list(facts)
        found[member] = alone or dict.fromkeys(moving, _NONE)
    return found


def _possible(batch: Batch, judgement: Judgement) -> Array:
    return np.any([batch.possible_worlds[end.world] for end in judgement.ends], axis=0)


def _thresholds(
    batch: Batch, retrying: Retrying, judgement: Judgement, name: str, members: Array
) -> Iterator[tuple[int, Cure]]:
    """For members that hold at one side of a range only, how far from that side they hold."""
    ends = retrying.ends_of(judgement, name)
    if any(end is not None and end.varies for end in ends):
        return
    declared = retrying.declared[name]
    low, high = (
        np.full(len(members), np.nan) if end is None else batch.flat(batch.members[end])[members]
        for end in ends
    )
    if name not in batch.graph.probes:
        symbol = Symbol(f"{name}?", declared)
        batch.graph.probes[name] = Expr("input", dim=declared.of.dimension, data=symbol)
    probe = batch.graph.probes[name]
    trial = retrying.again(judgement, name, probe)

    def value(share: Array) -> Array:
        above = low[:, None] + 1e-3 * (10 ** (_DECADES * share) - 1)
        below = high[:, None] - 1e-3 * (10 ** (_DECADES * (1 - share)) - 1)
        inside = low[:, None] + share * (high - low)[:, None]
        found = np.where(np.isnan(inside), np.fmax(above, below), inside)
        return np.round(found) if declared.of.whole else found

    def holds(share: Array) -> Array:
        at = {probe: value(share).reshape(-1, 1)}
        tried = batch.retried(np.repeat(members, share.shape[1]), [trial], at)
        return (tried.outcomes[trial].status <= PASS).reshape(share.shape)

    rungs, every = np.linspace(0, 1, _RUNGS), np.arange(len(members))
    at_low, at_high = holds(np.tile([0.0, 1.0], (len(members), 1))).T
    good, bad = 1.0 * at_high, 1.0 * at_low
    for _ in range(_ROUNDS if (at_low != at_high).any() else 0):
        share = good[:, None] + (bad - good)[:, None] * rungs
        first = np.maximum(holds(share).argmin(axis=1), 1)  # the first rung that does not hold
        good, bad = share[every, first - 1], share[every, first]
    for index in np.flatnonzero(at_low != at_high).tolist():
        bound = _rounded(value(good[:, None])[index, 0], declared, up=bool(at_high[index]))
        bound = float(np.fmin(np.fmax(bound, low[index]), high[index]))
        yield index, Cure(side="low" if at_low[index] else "high", bound=bound)


def _rounded(value: float, declared: Input, *, up: bool) -> float:
    """To three digits in the unit that is shown, towards the side that holds."""
    factor = _shown_in(declared)[1]
    step = (
        1.0 if declared.of.whole else 10 ** (math.floor(math.log10(abs(value / factor) or 1)) - 2)
    )
    return (math.ceil if up else math.floor)(round(value / factor / step, 6)) * step * factor


def _shown_in(declared: Input) -> tuple[str, float]:
    return Display().unit(declared.of.unit, declared.of.example)


def _number(value: float, declared: Input, lang: str) -> str:
    unit, factor = _shown_in(declared)
    return f"{Display(lang).number(value / factor)} {unit}".strip()


def _in_words(name: str, declared: Input, cure: Cure) -> Text | None:
    if cure.choices is not None:
        words = [spelt(choice) for choice in cure.choices]
        en, id = (f"`{name}` = {joint.join(words)}" for joint in (" or ", " atau "))
        return Text(en, id) if words else None
    low = cure.side == "low"
    if cure.bound is None:
        en, id = ("low", "kecil") if low else ("high", "besar")
        return Text(f"`{name}` is {en} enough", f"`{name}` cukup {id}")
    en, id = (_number(cure.bound, declared, lang) for lang in ("en", "id"))
    return Text(
        f"`{name}` is at {'most' if low else 'least'} {en}",
        f"`{name}` paling {'besar' if low else 'kecil'} {id}",
    )


def _at_best(
    batch: Batch, retrying: Retrying, judgement: Judgement, place: int, names: Cures
) -> Text | None:
    """The facts at the best end, if the limit state holds there."""
    end, outcome = batch.end(judgement, place, "best")
    at = {name: end.at[name] for name in names if name in end.at}
    if outcome.status[place] > PASS or not at or any(each is None for each in at.values()):
        return None
    declared, frame = retrying.declared, batch.at(outcome.row)

    def stated(name: str, lang: str) -> str:
        if not isinstance(node := at[name], Expr):
            return f"`{name}` = {spelt(node)}"
        return f"`{name}` = {_number(batch.flat(frame[node])[place], declared[name], lang)}"

    en, id = ([stated(name, lang) for name in at] for lang in ("en", "id"))
    return Text(" and ".join(en), " dan ".join(id))
