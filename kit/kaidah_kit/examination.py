"""Testing one check's declarations on variations of its worked examples."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import seed as seeded
from hypothesis import strategies as st

from kaidah._api.results import Result
from kaidah._api.run import run
from kaidah._declare.check import Limit
from kaidah._declare.properties import Property
from kaidah._engine.outcome import FAIL, VERDICTS
from kaidah._formula.ops import Array
from kaidah_kit.branches import Fork, branch_values, forks_of, jumps, taken
from kaidah_kit.laws import FINITE, Law, law_of, laws_of, unsigned
from kaidah_kit.trial import Points, Specimen, Trial, count_of, join, pick

_OTHER_UNITS = {"N": "kip", "mm": "in"}
# Hypothesis mixes in constants from the source of whatever is imported, except whole numbers
# under this one. Drawing only those keeps an edit elsewhere from moving the draws.
_SMALL = 100
_FACTORS = st.integers(-24, 24).map(lambda eighths: 2 ** (eighths / 8))


def _one_of(items: Sequence[Any]) -> st.SearchStrategy[Any]:
    """Any of the items, however many, by small whole numbers."""
    parts = [items[start : start + _SMALL] for start in range(0, len(items), _SMALL)]
    return st.one_of([st.sampled_from(part) for part in parts])


class Examination:
    """`faults` holds what went wrong; `limits` and `properties` are those that must bite."""

    def __init__(
        self,
        results: Sequence[Result],
        limits: Sequence[Limit],
        properties: Sequence[Property],
        effort: int,
        quick: bool = False,
    ) -> None:
        self.specimens = [Specimen(result) for result in results]
        self.laws = [*map(law_of, properties), *(law for each in limits for law in laws_of(each))]
        self.faults: dict[str, str] = {}
        self.forks: dict[Fork, set[int]] = {}  # the branches not yet reached
        self._reached: set[tuple[Fork, int]] = set()
        self._bitten: Counter[str] = Counter()
        self._quick = quick
        self._failed: set[str] = set()
        self._alone: set[str] = set()
        self._probed: Counter[tuple[Fork, frozenset[int]]] = Counter()
        with np.errstate(all="ignore"):
            self._survey(effort)
            self._explore(effort)
        for text in self._unproven(limits):
            self.faults[text] = text

    def _survey(self, effort: int) -> None:
        """A fixed pass, so that what bites does not depend on Hypothesis's version."""
        for seed, specimen in enumerate(self.specimens):
            if specimen.graph.peeked or not specimen.base:  # one slow run for each point
                self._examine(specimen, pick(specimen.base, [0]), seed)
                continue
            points = join(specimen.sweep(), specimen.cloud(seed, 200 * effort, {}))
            # A law that has held in two examples is then tried in every third.
            laws = [
                law
                for index, law in enumerate(self.laws)
                if not self._quick or self._bitten[law.text] < 2 or (index + seed) % 3 == 0
            ]
            self._compare_alone(self._examine(specimen, points, seed, laws))

    def _explore(self, effort: int) -> None:
        quick = [each for each in self.specimens if each.base and not each.graph.peeked]

        @seeded(0)  # `derandomize` would take its seed from this function's source
        @settings(
            max_examples=8 * effort,
            database=None,
            deadline=None,
            phases=[Phase.generate],  # `_smallest` shrinks, a whole batch at a time
            suppress_health_check=list(HealthCheck),
        )
        @given(st.data())
        def search(data: st.DataObject) -> None:
            specimen = quick[data.draw(_one_of(range(len(quick))))]
            names = _one_of(list(specimen.groups))
            centre = data.draw(st.dictionaries(names, _FACTORS, max_size=4))
            seed = data.draw(st.integers(0, _SMALL - 1))
            self._examine(specimen, specimen.cloud(seed, 48, centre), seed)

        if quick:
            search()

    def _examine(
        self, specimen: Specimen, points: Points, seed: int, laws: Sequence[Law] | None = None
    ) -> Trial:
        trial = Trial(specimen, points)
        growth = np.random.default_rng(seed).choice([1.01, 1.1, 1.5], trial.count)
        growth[0] = 1.1
        ratioed = [each for each in trial.batch.outcomes if each.kind == "ratio"]
        tests = _Tests(trial, growth)
        for law in (*(self.laws if laws is None else laws), FINITE, *map(unsigned, ratioed)):
            broken, bites = tests.run(law)
            self._bitten[law.text] += bool(np.any(bites))
            if np.any(broken) and law.text not in self.faults:
                at = int(np.argmax(broken))
                point = _smallest(specimen, pick(points, [at]), law, growth[at])
                grown = f" (by a factor of {growth[at]})" if law.text.endswith("grows") else ""
                self._fault(law.text, f"not true{grown}", specimen, point)
        judged = {
            j.limit.name: (o.status == FAIL) & trial.possible
            for j, o in trial.batch.outcomes.items()
        }
        failures = sum(judged[j.limit.name] * 1 for j in trial.batch.outcomes if not j.advisory)
        self._failed |= {name for name, fails in judged.items() if fails.any()}
        self._alone |= {name for name, fails in judged.items() if (fails & (failures <= 1)).any()}
        self._follow_branches(trial)
        return trial

    def _follow_branches(self, trial: Trial) -> None:
        forks, probe = forks_of(trial.batch.graph), {}
        for node, took in taken(trial, trial.possible).items():
            if fork := forks.get(node):
                seen = frozenset(np.unique(took[took >= 0]).tolist())
                self._reached |= {(fork, branch) for branch in seen}
                values = enumerate(branch_values(node))
                self.forks.setdefault(fork, {branch for branch, x in values if x.op != "gap"})
                self._probed[fork, seen] += 1
                if node.sort == "number" and not node.data.jump and self._probed[fork, seen] <= 2:
                    probe[node] = np.where(trial.valid, took, -1)
        for node, point, a, b in jumps(trial, probe):
            text = f"{forks[node]} does not jump between branches"
            cure = (
                f"it goes from {a:.6g} to {b:.6g}; if the code does so, say why in cases(jump=...)"
            )
            self._fault(text, cure, trial.specimen, point)

    def unreached(self) -> Iterator[tuple[Fork, int]]:
        """The branches that were seen, whether or not another check reaches them."""
        return (
            (fork, b) for fork, bs in self.forks.items() for b in bs if not self.reaches(fork, b)
        )

    def reaches(self, fork: Fork, branch: int) -> bool:
        """Whether some point took a branch."""
        return (fork, branch) in self._reached

    def _compare_alone(self, trial: Trial) -> None:
        """A member alone and in other units, and its load rows together, match the batch."""
        specimen, valid = trial.specimen, np.flatnonzero(trial.valid)
        if not len(valid):
            return
        job, loads = specimen.job, list(specimen.graph.loads)
        # Off the example's round numbers, where another unit's rounding could cross a boundary.
        point = pick(trial.points, valid[-1:])
        moved = {p: x * (1 + 1e-6 * np.sin(i)) for i, (p, x) in enumerate(point.items(), 1)}
        point = specimen.settle(moved)
        some = valid[-1:] if specimen.graph.envelopes else valid[-5:]
        rows = pick(point, np.zeros(len(some), int)) | {n: trial.points[n][some] for n in loads}
        together, own = Trial(specimen, join(rows, pick(trial.points, valid[:5]))), count_of(rows)
        bounded = any(x.at_most or x.at_least for x in specimen.declared.values())
        if not together.possible.all():
            return
        inputs = specimen.written(point, _OTHER_UNITS)
        if bounded:  # a value on its bound must not be rounded past it
            exact = specimen.written(point, {})
            held = {p.partition(".")[0].partition("[")[0] for p in point if point[p] != moved[p]}
            inputs |= {name: exact[name] for name in held}
        inputs |= {name: (rows[name], specimen.declared[name].of.unit) for name in loads}
        alone = run(job.check(), codes=job.codes.names, registry=job.context.registry, **inputs)
        ratio = np.fmax.reduce(together.batch.ratios[:own])
        same = alone.verdict == VERDICTS[together.batch.verdicts[:own].max()]
        judged = alone.verdict in ("pass", "fail") and np.isfinite(ratio)
        if not same or (judged and not np.isclose(alone.ratio or 0, ratio, rtol=1e-6)):
            text = "the answer is the same alone or in a batch, and in any units"
            self._fault(text, f"{alone} alone, but a ratio of {ratio} in a batch", specimen, point)

    def _fault(self, text: str, what: str, specimen: Specimen, point: Points) -> None:
        start = f"{text}: {what}, in this variation of '{specimen.result.id}'"
        self.faults.setdefault(text, f"{start}\n\n{specimen.project(point)}\n")

    def _unproven(self, limits: Sequence[Limit]) -> Iterator[str]:
        for law in self.laws:
            if not self._bitten[law.text] and law.text not in self.faults:
                yield f"{law.text}: it never bites. Mend it, or add an example in which it matters."
        for limit in limits:
            if not (limit.demand and limit.capacity) and not limit.exempt:
                yield f"{limit.name}: declare its `demand` and `capacity`, or why it is `exempt`."
            if limit.name not in self._failed:
                yield f"{limit.name}: it never fails. Add an example in which it does."
            elif limit.name not in self._alone and not (limit.never_alone or limit.advisory):
                yield f"{limit.name}: it never fails alone. Add an example, or set `never_alone`."


class _Tests:
    """Runs laws on a trial, growing each input at most once."""

    def __init__(self, trial: Trial, growth: Array) -> None:
        @cache
        def grow(name: str, flip: bool) -> Trial:
            specimen = trial.specimen
            points = specimen.grown(trial.points, name, -1.0 if flip else growth)
            return Trial(specimen, points, (trial, name))

        self._trial, self._grow = trial, grow

    def run(self, law: Law) -> tuple[Array, Array]:
        return law.test(self._trial, self._grow)


def _smallest(specimen: Specimen, point: Points, law: Law, growth: float) -> Points:
    """Put inputs back to the example's values, or round them, for as long as the law breaks."""
    for _ in range(0 if specimen.graph.peeked else 60):
        simpler = [
            point | {p: specimen.base[p][:1] for p in paths} for paths in specimen.groups.values()
        ]
        simpler += [
            point
            | specimen.settle(
                {
                    p: np.array([float(f"{point[p][0]:.2g}")])
                    for p in paths
                    if point[p] != specimen.base[p][0]
                }
            )
            for paths in specimen.groups.values()
        ]
        simpler = [each for each in simpler if any(each[p] != point[p] for p in point)]
        if not simpler:
            break
        tries = join(*simpler)
        broken, _ = _Tests(Trial(specimen, tries), np.full(count_of(tries), growth)).run(law)
        if not np.any(broken):
            break
        point = pick(tries, [int(np.argmax(broken))])
    return point
