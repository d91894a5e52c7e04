"""A limit state with several parts cites the clause of the part that governs."""

import pytest
from toy import plugin, words

import kaidah
from kaidah import RECALLED, Check, Edition, Limit, Registry, given
from kaidah.maths import Force, kN, maximum, minimum, stack

CODE = Edition("C 1:2000")
for _number in "123":

    @CODE.clause(_number, provides=f"c.rule_{_number}", title=words("Rule"), basis=RECALLED)
    def rule(calc, force):
        return calc.step("R", 2 * force)


class Joint(Check):
    type, title = "c.joint", words("Joint")
    a: Force = given("A", "A")
    P: Force = kaidah.load("P", "P")
    limits = tuple(
        Limit(x, words(x)) for x in ["listed", "least", "nested", "needed", "one", "all"]
    )

    def calculate(self, calc):
        first, second = calc.use("c.rule_1", force=self.a), calc.use("c.rule_2", force=5 * kN)
        calc.judge("listed", self.P, stack([first, second]))
        calc.judge("least", self.P, calc.step("R_least", minimum(first, second)))
        calc.judge("nested", self.P, stack([stack([99 * kN, 98 * kN]), minimum(second, first)]))
        calc.judge("needed", maximum(first, second), 99 * kN)
        calc.judge("one", self.P, minimum(first, second), under="c.rule_1")
        calc.judge("all", self.P, minimum(first, second), under="c.rule_3")


@pytest.fixture(scope="module")
def results():
    registry = Registry(only=(), extra={"c": plugin(checks=[Joint], clauses=[CODE])})
    inputs = {"a": ([4, 6], "kN"), "P": "3 kN"}
    return kaidah.run_many("c.joint", codes=[CODE.name], registry=registry, **inputs)


@pytest.mark.parametrize(("member", "numbers"), [(0, "111213"), (1, "222123")])
def test_each_member_cites_its_own_governing_part(results, member, numbers):
    result = results[member]
    assert [x.clause for x in result.limits.values()] == [f"C 1:2000 {n}" for n in numbers]
    (check,) = result.trace()["checks"]
    assert [check["clauses"][x["clause"]]["number"] for x in check["limits"]] == list(numbers)
