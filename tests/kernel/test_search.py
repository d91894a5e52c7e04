"""The search over load rows takes many shortcuts, and none may lose a member's worst row."""

import operator

import numpy as np
import pytest
import toy
from toy import words

import kaidah
from kaidah import Check, Limit, given, load
from kaidah._engine import search
from kaidah._graph import roots
from kaidah.maths import Number, cases, maximum, minimum, otherwise, sqrt, stack, total, when

REGISTRY = toy.registry()
MEMBERS, ROWS = 1500, 4
ORDER = ["computed", "pass", "incomplete", "out_of_scope", "fail"]
# Each takes two loads, a load that is left out, and a number of the member. `sqrt` makes unknowns.
FORMS = {
    "demand": lambda c, p, q, z, k: c.judge("a", abs(p), k),
    "unknown demand": lambda c, p, q, z, k: c.judge("a", sqrt(p + 2), k),
    "capacity": lambda c, p, q, z, k: c.judge("a", abs(k), p + 2),
    "capacity, either sign": lambda c, p, q, z, k: c.judge("a", k - 1, sqrt(p + 2)),
    "both": lambda c, p, q, z, k: c.judge("a", abs(p), q + 2),
    "when": lambda c, p, q, z, k: c.judge("a", abs(p), k, when=q > 0),
    "unknown when": lambda c, p, q, z, k: c.judge("a", abs(p), k, when=sqrt(q + 2) > 1.4),
    "only when": lambda c, p, q, z, k: c.judge("a", 1, k, when=q > 1),
    "capacity when": lambda c, p, q, z, k: c.judge("a", abs(k), p + 2, when=q > 0),
    "rule": lambda c, p, q, z, k: c.require("a", sqrt(p + 2) < k),
    "rule when": lambda c, p, q, z, k: c.require("a", sqrt(p + 2) < k, when=q > 0),
    "clamps": lambda c, p, q, z, k: c.judge("a", minimum(maximum(sqrt(p + 2), 1), 1.8) + q, 3),
    "unknown clamp": lambda c, p, q, z, k: c.judge("a", maximum(p, sqrt(z - 1)), k),
    "branches": lambda c, p, q, z, k: c.judge(
        "a", cases(when(sqrt(q + 2) > 1.4, abs(p)), when(p > 0, 0.5), otherwise(k)), 2
    ),
    "neutral": lambda c, p, q, z, k: c.judge("a", abs(p + z) * (z + 1), k, when=(z > 0) | (q > 0)),
    "settled": lambda c, p, q, z, k: c.require("a", (z >= 0) | (p > k)),
    "half settled": lambda c, p, q, z, k: c.require("a", (k >= 1) | (p < k)),
    "never": lambda c, p, q, z, k: c.judge("a", abs(p), k, when=(z > 0) & (q > 0)),
}


def assert_as_bad_as_the_worst_row(form, k, p, q):
    class Probe(Check):
        type = "probe"
        title = words("Probe")
        k: Number = given("k", "k")
        p: Number = load("p", "p")
        q: Number = load("q", "q")
        z: Number = load("z", "z")
        limits = (Limit("a", words("a")), Limit("b", words("b")))

        def calculate(self, calc):
            form(calc, self.p, self.q, self.z, self.k)
            calc.judge("b", -1e9, 1)

    together = kaidah.run_many(Probe(), registry=REGISTRY, k=k, p=p, q=q)
    alone = kaidah.run_many(Probe(), registry=REGISTRY, k=k.repeat(ROWS), p=p.ravel(), q=q.ravel())
    ranks = np.array([ORDER.index(each) for each in alone.verdicts]).reshape(p.shape)
    assert list(together.verdicts) == [ORDER[each] for each in ranks.max(axis=1)]
    judged = together.verdicts != "incomplete"
    highest = np.fmax.reduce(alone.ratios.reshape(p.shape), axis=1)
    np.testing.assert_array_equal(together.ratios[judged], highest[judged])


@pytest.mark.parametrize("chunk", [search.CHUNK, 4400], ids=["few rows", "rows enough for bounds"])
@pytest.mark.parametrize("form", FORMS)
def test_a_member_does_as_badly_as_its_worst_row_alone(form, chunk, monkeypatch):
    monkeypatch.setattr(search, "CHUNK", chunk)
    random = np.random.default_rng(0)
    k, (p, q) = random.uniform(-0.2, 3, MEMBERS), random.normal(size=(2, MEMBERS, ROWS))
    assert_as_bad_as_the_worst_row(FORMS[form], k, p, q)


ARITHMETIC = [operator.add, operator.sub, operator.mul, operator.truediv, minimum, maximum]
COMPARISONS = [operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne]
RANGES = [(-2, 2), (0, 2), (1, 3), (-3, -1), (-2, 0), (1, 1)]


def any_formula(seed):
    """A judgement of a random formula, whose parts are used more than once."""

    def form(calc, *leaves):
        random, pool = np.random.default_rng(seed), list(leaves)

        def pick(choices):
            return choices[random.integers(len(choices))]

        def test():
            return pick(COMPARISONS)(pick(pool), pick([*pool, 0, 1, 2]))

        for _ in range(8):
            a, b = pick(pool[-4:]), pick([*pool, 0, 1, -2])
            either = cases(when(pick([test(), test() & ~test(), test() | test()]), a), otherwise(b))
            both = [pick(ARITHMETIC)(a, b) for _ in range(5)]
            pool.append(pick([*both, either, either, abs(a), -a, a**2, sqrt(abs(a)), sqrt(a)]))
        calc.judge("a", pool[-1], pick([1, abs(pool[-2]) + 1, pool[-3]]), when=pick([None, test()]))

    return form


def test_bounds_and_reused_arrays_change_no_verdict(monkeypatch):
    monkeypatch.setattr(search, "CHUNK", 64)
    random = np.random.default_rng(1)
    for seed in range(100):
        # Halves often tie, and lie on a bound.
        k, p, q = (
            random.integers(2 * low, 2 * high + 1, (40, ROWS)) / 2
            for low, high in random.choice(RANGES, 3)
        )
        assert_as_bad_as_the_worst_row(any_formula(seed), k[:, 0], p, q)


def test_roots_that_go_on_alone_keep_their_digits(monkeypatch):
    class Probe(Check):
        type = "probe"
        title = words("Probe")
        k: Number = given("k", "k")
        p: Number = load("p", "p")
        limits = (Limit("a", words("a")),)

        def calculate(self, calc):
            weights = stack([self.k, 2 * self.k, self.p])

            def residual(calc, x):
                return total(weights * x**3) + minimum(x, self.k) - self.p

            calc.judge("a", calc.root("x", residual, 0 * self.k, 50, tolerance=1e-6), 1)

    random = np.random.default_rng(2)
    k, p = 10 ** random.uniform(-3, 3, 300), 10 ** random.uniform(-3, 3, (300, ROWS))
    apart = kaidah.run_many(Probe(), registry=REGISTRY, k=k, p=p).ratios
    monkeypatch.setattr(roots, "_MANY", 10**9)
    assert np.isfinite(apart).all()
    np.testing.assert_array_equal(
        kaidah.run_many(Probe(), registry=REGISTRY, k=k, p=p).ratios, apart
    )
