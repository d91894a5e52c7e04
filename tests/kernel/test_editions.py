import json
from importlib.metadata import EntryPoint

import pytest
import toy
from toy import BAR, plugin, words

import kaidah
from kaidah import RECALLED, DefinitionError, Edition, InputError, Limit, Record, Registry, given
from kaidah.maths import Force, mm
from kaidah.services import dump_trace
from kaidah_audit.replay import faults


def run(codes, *editions, **inputs):
    registry = toy.registry(firm=plugin(clauses=editions))
    return kaidah.run("toy.bar", codes=codes, registry=registry, **{**BAR, "P": "1 kN", **inputs})


def house():
    return Edition("House", based_on="TOY 1:2000")


def test_an_adopted_clause_has_its_new_number():
    assert run(["toy 1-2020"]).limits["axial"].clause == "TOY 1:2020 2.7"


def test_a_house_rule_replaces_a_clause_and_is_marked():
    rule = house()

    @rule.clause("H1", provides="toy.strength", title=words("Less"), basis=RECALLED)
    def less(calc, **arguments):
        return calc.step("Pn", 0.5 * calc.sub("code").inherited(**arguments))

    result = run(["House"], rule)
    assert result["Pn"] == 10_000
    assert "House H1 in place of TOY 1:2000 1.1" in result.explain()


def test_an_edition_makes_advice_mandatory():
    rule = house()
    rule.mandate("toy.bar", "advice", "H2", title=words("Length"), basis=RECALLED)
    result = run(["House"], rule, L="4 m")
    assert (result.verdict, result.limits["advice"].clause) == ("fail", "House H2")


@pytest.mark.parametrize(
    ("extra", "verdict"),
    [({}, "incomplete"), ({"floor": "9 kN"}, "pass"), ({"floor": "90 kN"}, "fail")],
)
def test_an_edition_adds_a_limit_state_and_an_input(extra, verdict):
    rule = house()

    class Extra(Record):
        floor: Force = given("Least strength", "Kuat terkecil", optional=True)

    limits = [Limit("floor", words("Floor"))]

    @rule.extend("toy.bar", "H3", title=words("Floor"), basis=RECALLED, inputs=Extra, limits=limits)
    def floor(calc, check, extra):
        calc.judge("floor", extra.floor, calc["Pn"])

    assert run(["House"], rule, **extra).verdict == verdict


def test_a_provision_never_has_two_answers():
    with pytest.raises(InputError, match="both stand for TOY 1"):
        run(["House", "TOY 1:2020"], house())
    rival = Edition("OTHER 9:1999")
    rival.adopt("TOY 1:2000", {"toy.strength": "9"}, basis=RECALLED)
    with pytest.raises(InputError, match="both answer toy.strength"):
        run(["OTHER 9:1999", "TOY 1:2020"], rival)


def test_clashes_name_both_plugins():
    with pytest.raises(DefinitionError, match="'toy' and 'copy'.*toy.bar"):
        toy.registry(copy=plugin(checks=[toy.Bar]))
    with pytest.raises(DefinitionError, match="'toy' and 'copy'.*toy.strength"):
        toy.registry(copy=plugin(clauses=[toy.OLD]))


def test_a_clause_checks_its_arguments_dimensions():
    class Wrong(toy.Bar):
        def calculate(self, calc):
            calc.use("toy.strength", A=3 * mm, f=self.f, L=self.L)

    with pytest.raises(DefinitionError, match="TOY 1:2000 1.1.*is mm, but mm2"):
        kaidah.run(Wrong(**BAR), codes=["TOY 1:2000"], registry=toy.registry())


def entry_points(monkeypatch, *pairs):
    points = [EntryPoint(name, value, "kaidah") for name, value in pairs]
    monkeypatch.setattr("kaidah._plugins.registry.entry_points", lambda group: points)


def test_a_broken_plugin_is_named_and_the_others_work(monkeypatch):
    entry_points(monkeypatch, ("broken", "no_such_module"), ("toy", "toy"))
    registry = Registry()
    assert "toy.bar" in registry.checks
    assert registry.problems == [
        "the plugin 'broken' did not load: ModuleNotFoundError: No module named 'no_such_module'"
    ]
    assert not Registry(without=["toy"]).checks


def test_two_entry_points_of_one_name_clash(monkeypatch):
    entry_points(monkeypatch, ("toy", "toy"), ("toy", "json"))
    with pytest.raises(DefinitionError, match="both offer a plugin named 'toy'"):
        Registry()


def test_a_plugin_from_the_future_is_refused():
    future = plugin(checks=[toy.Bar])
    future.KAIDAH_API = 99
    assert "needs plugin API 99" in toy.registry(future=future).plugins["future"].error


def test_an_edition_that_answers_nothing_leaves_checks_unjudged():
    real = kaidah.installed()
    empty = [
        kaidah.Edition(f"Empty {name}", stands_for=name) for name in set(real.editions.values())
    ]
    registry = kaidah.Registry(extra={"empty": toy.plugin(clauses=empty)})
    examples = {e.type: e for e in real.examples() if e.verdict == "pass" and e.codes}
    judged = set()
    for example in (e for e in examples.values() if not e.type.startswith("frame.")):
        codes = [f"Empty {real.editions[name]}" for name in example.codes]
        result = kaidah.run(example.type, codes=codes, registry=registry, **example.inputs)
        if result.verdict not in ("out_of_scope", "incomplete"):
            judged.add(example.type)
    # These rest on methods, not on editions.
    of_ground = {"pile.lifting", "footing.settlement", "soil.flotation"}
    assert judged == of_ground | {"steel.purlin", "steel.deck_slab"}


@pytest.mark.parametrize("advice", [(), (Limit("advice", words("Advice"), advisory=True),)])
def test_a_calculation_that_trips_on_an_unanswered_provision_is_not_computed(advice):
    class Advised(kaidah.Check):
        type = "toy.advised"
        title = words("Advised")
        calculation = True
        limits = advice

        def calculate(self, calc):
            dict(calc.use_all("toy.strength"))["Pn"]

    registry = toy.registry(advised=plugin(checks=[Advised]))
    result = kaidah.run("toy.advised", codes=[toy.BARE.name], registry=registry)
    assert result.verdict == "out_of_scope"
    assert list(faults(json.loads(dump_trace(result.trace())))) == []


def test_a_trace_names_the_edition_that_supersedes_its_own_or_its_house_rules_base():
    later = {"TOY 1:2000": "TOY 1:2030"}
    assert run(["TOY 1:2000"]).trace()["superseded"] == later
    assert run(["House"], house()).trace()["superseded"] == later
    assert "superseded" not in run(["TOY 1:2030"]).trace()
