"""A fact that nobody stated never decides a verdict."""

import copy
import json
from pathlib import Path

import jsonschema
import numpy as np
import post
import pytest
from post import POST, STATED
from toy import plugin, words

import kaidah
from kaidah import Check, DefinitionError, Example, Fact, Limit, Registry, Rises, given, known, load
from kaidah.maths import Number
from kaidah.services import run_json
from kaidah.testing import conformance
from kaidah_audit.replay import faults

REGISTRY = post.registry()
SCHEMA = json.loads((Path(__file__).parents[2] / "docs" / "trace.schema.json").read_text("utf-8"))


def run(kind="post.post", **inputs):
    """Every result's trace must also fit the schema, and replay."""
    result = kaidah.run(kind, registry=REGISTRY, **inputs)
    jsonschema.validate(trace := result.trace(), SCHEMA)
    assert list(faults(trace)) == []
    return result


def without(*names, **more):
    return run(**POST | {k: v for k, v in STATED.items() if k not in names} | more)


def needs(result):
    return [need.en for need in result.needs]


def notes(result):
    return "\n".join(note.text.en for note in result.notes)


def project(tmp_path, text):
    (tmp_path / "p.toml").write_text("format = 1\n" + text)
    return kaidah.Project(tmp_path / "p.toml", registry=REGISTRY).run()


@pytest.mark.parametrize("case", conformance("post", REGISTRY), ids=str)
def test_the_plugin_conforms(case):
    case()


def test_what_holds_at_worst_passes_with_its_worst_ratio():
    result = run(**POST, P="5 kN")  # 120 / (2 x 3) / 2 = 10 kN
    assert (result.verdict, result.ratio, result.needs) == ("pass", 0.5, [])
    assert "Push: holds whatever `roof`, `K`, `c`, `free` are" in notes(result)


def test_what_fails_at_best_fails_with_its_best_ratio():
    result = without("K", "roof", "free", P="300 kN")  # 120 x 1.25 = 150 kN
    assert (result.verdict, result.ratio) == ("fail", 2)
    assert "Push: fails whatever `roof`, `K`, `free` are" in notes(result)


@pytest.mark.parametrize(
    ("name", "loads", "cure"),
    [
        ("roof", {"P": "30 kN"}, "`roof` = false"),
        ("end", {"T": "20 kN"}, '`end` = "hooked" or "bent"'),
        ("K", {"P": "45 kN"}, "`K` is at most 1.66"),  # 75 / 45
        ("free", {"P": "45 kN"}, "`free` is at most 1220 mm"),  # 100 / 45 - 1
        ("c", {"P": "47 kN"}, "`c` is at least 1.18"),  # 47 / 40
    ],
)
def test_a_fact_that_decides_is_named_with_what_would_pass(name, loads, cure):
    result = without(name, **loads)
    (need,) = needs(result)
    assert result.verdict == "incomplete"
    assert need.startswith(f"give `{name}` (")
    assert need.endswith(f"it holds if {cure}")
    assert without(**loads).verdict == "pass"


def test_only_the_facts_that_decide_are_asked_for():
    assert needs(run(**POST, P="5 kN", T="40 kN")) == [
        'give `end` (End): it holds if `end` = "hooked"'
    ]


def test_facts_that_decide_only_together_are_all_asked_for():
    result = without("K", "roof", P="60 kN")
    assert [need.partition("it holds if ")[2] for need in needs(result)] == [
        "`roof` = false and `K` = 1"
    ] * 2


def test_an_open_end_never_fails():
    assert without("c", P="1e6 kN").verdict == "incomplete"


def test_a_limit_state_of_one_choice_only_is_judged():
    result = without("roof", length="15 m", P="1 kN")
    assert result.limits["overhang"].verdict == "incomplete"
    assert without("roof", P="1 kN").limits["overhang"].ratio == 0.2


def test_a_choice_that_other_inputs_rule_out_is_not_tried():
    assert without("roof", length="25 m", P="30 kN").verdict == "pass"
    assert without("roof", length="35 m", P="30 kN").verdict == "out_of_scope"
    with pytest.raises(kaidah.InputError, match="never over 20 m"):
        without(length="25 m", roof=True)


def test_a_check_can_tell_a_tried_choice_from_a_stated_one():
    class Hut(Check):
        type = "toy.hut"
        title = words("Hut")
        floors: Number = given("Floors", "Lantai")
        roof: bool | None = given("Roof", "Atap", left_out=Fact())
        limits = (Limit("held", words("Held"), exempt="a rule"),)

        def calculate(self, calc):
            if self.roof and calc.tries("roof"):
                calc.possible(self.floors < 2, "a floor lies above")
            calc.judge("held", 1, 0.5 if self.roof else 2)

    hut = {"registry": Registry(extra={"hut": plugin([Hut])})}
    cases = ({"floors": 1}, {"floors": 2}, {"floors": 2, "roof": True})
    verdicts = [kaidah.run("toy.hut", **hut, **inputs).verdict for inputs in cases]
    assert verdicts == ["incomplete", "pass", "fail"]


def test_either_end_of_a_range_may_be_the_worse():
    items = [{"weight": "3 kN"}, {"weight": "4 kN"}]
    assert run("post.sum", items=items, limit="7 kN").verdict == "pass"
    assert needs(run("post.sum", items=items, limit="3.5 kN")) == [
        "give `share` (Share): it decides the verdict"
    ]


def test_the_items_of_a_list_are_asked_for_together():
    result = run("post.sum", items=[{}, {"weight": "4 kN"}, {}], share=1, limit="10.11 kN")
    assert needs(result) == [
        "give `items.weight` (Weight): it holds if `items.weight` is at most 3.05 kN"
    ]


def test_a_calculation_waits_for_a_fact_that_changes_its_outputs():
    assert run("post.sum", items=[{"weight": "1 kN"}]).verdict == "computed"
    assert needs(run("post.sum", items=[{}])) == ["give `items.weight` (Weight)"]


def test_values_say_which_end_they_belong_to():
    result = run(**POST, P=(np.array([1, 5, 2]), "kN"))
    assert (result.get("Pn", "kN"), result.get("peak", "kN"), result["K"]) == (20, 10, 2)
    assert "values shown are for `roof` = false, `K` at its greatest" in notes(result)


def test_a_batch_gives_each_member_its_own_verdict():
    P = np.array([[1, 20], [30, 2], [5, 60]])
    inputs = POST | {k: v for k, v in STATED.items() if k != "roof"}
    results = kaidah.run_many("post.post", registry=REGISTRY, **inputs, P=(P, "kN"))
    assert list(results.verdicts) == ["pass", "incomplete", "fail"]
    assert [result.load for result in results] == ["#1", "#0", "#1"]
    assert all(list(faults(result.trace())) == [] for result in results)


LENDER = """
[[check]]
id = "a"
type = "post.post"
R = "120 kN"
length = "2 m"
free = "1 m"
c = 1
roof = false
P = "1 kN"

[[check]]
id = "b"
type = "post.post"
length = "2 m"
P = "1 kN"
"""


def test_a_value_that_rests_on_an_unknown_is_not_lent(tmp_path):
    assert project(tmp_path, LENDER + 'R = "@a.plain"\nK = "@a.K"')["b"].verdict == "pass"
    borrower = project(tmp_path, LENDER + 'R = "@a.Pn"')["b"]
    assert borrower.verdict == "incomplete"
    assert "give `K` in 'a', on which @a.Pn depends" in needs(borrower)


def test_a_fact_that_could_not_be_lent_names_its_cure(tmp_path):
    borrower = project(
        tmp_path, LENDER + 'R = "3 kN"\nK = "@a.K"\nc = 1\nfree = "1 m"\nroof = false'
    )["b"]
    assert "give `K` in 'a', on which @a.K depends" in needs(borrower)


def test_parts_and_omissions_are_listed(tmp_path):
    bare, with_lug = without(P="1 kN"), without(P="1 kN", lug="1 kN")
    assert "lug: not given, so not there" in notes(bare)
    assert "not there" not in notes(with_lug)
    assert [each.name for each in bare.omits] == ["fire"]
    assert "Tidak dinilai\n  - Kebakaran\n  - Las kunci (lihat post.sum)" in with_lug.explain(
        lang="id"
    )
    done = project(tmp_path, LENDER + 'R = "1 kN"')
    assert run_json(done)["checks"][0]["omits"] == [
        {"name": "fire", "title": "Fire", "judged_by": ""}
    ]
    page = REGISTRY.hook.kaidah_report(trace=done.trace(), suffix=".md", lang="en", units="kN-m")
    assert b"Not judged by this check" in page
    assert b"At worst" in page


def test_the_working_shows_both_ends():
    text = without("roof", "K", P="30 kN").explain("push")
    assert "At worst (roof = yes; K = 2): fail, ratio 1.60" in text
    assert "At best (roof = no; K = 1): pass, ratio 0.40" in text
    assert "Pn_worst = " in text


@pytest.mark.parametrize(
    ("tamper", "fault"),
    [
        (lambda x: x.update(verdict="pass", ratio=0.4, needs=[]), "its verdict is stored as pass"),
        (lambda x: x["ends"]["worst"].update(verdict="pass"), "at its worst, its verdict"),
        (lambda x: x["ends"]["best"].update(capacity=1.0), "at its best, its capacity"),
        (lambda x: x["ends"].update(worst=x["ends"]["best"], best=x["ends"]["worst"]), "its best"),
    ],
)
def test_verify_replays_both_ends(tamper, fault):
    trace = copy.deepcopy(without("roof", P="30 kN").trace())
    tamper(trace["checks"][0]["limits"][0])
    assert fault in next(faults(trace))


def examined(declaration, capacity, stated=True):
    class Probe(Check):
        type = "probe"
        title = words("Probe")
        t: Number = given("t", "t", above=0, at_most=4, left_out=declaration)
        u: Number = given("u", "u", default=1, above=0, left_out="method")
        V: Number = load("V", "V")
        outputs = {"Vn": words("Vn")}
        limits = (Limit("shear", words("Shear"), demand="V", capacity="u"),)
        properties = (Rises("Vn", "u"),)

        def calculate(self, calc):
            calc.judge("shear", abs(self.V), calc.step("Vn", self.u * capacity(self.t)))

    example = Example("one", "probe", {"V": 1} | ({"t": 2} if stated else {}), verdict="pass")
    cases = conformance("probe", Registry(extra={"probe": plugin([Probe], (), [example])}))
    next(case for case in cases if case.name == "probe unknowns")()


@pytest.mark.parametrize(
    ("arguments", "fault"),
    [
        ((Fact(), lambda t: t if known(t) else 3), "turns the limit state shear from"),
        ((Fact(1, 4, worse="lower"), lambda t: 1 + abs(t - 2)), "from fail into pass"),
        ((Fact(3, 4), lambda t: t), "outside its declared range"),
        ((Fact(1, 4), lambda t: t, False), "no example gives the fact `t`"),
    ],
)
def test_the_kit_holds_a_check_to_the_law(arguments, fault):
    examined(Fact(1, 4), lambda t: t)
    with pytest.raises(AssertionError, match=fault):
        examined(*arguments)


@pytest.mark.parametrize(
    ("declare", "fault"),
    [
        (lambda: Fact(1), "which way is `worse`"),
        (lambda: given("a", "a", default=1, left_out=Fact()), "has no default"),
        (lambda: given("a", "a", left_out="fact"), "`left_out` is"),
    ],
)
def test_a_wrong_declaration_is_refused(declare, fault):
    with pytest.raises(DefinitionError, match=fault):
        declare()


def test_a_record_may_settle_a_fact_by_what_else_it_holds():
    class Foot(kaidah.Record):
        depth: Number = given("Depth", "Dalam", left_out="part", above=0)
        buried: bool | None = given("Buried", "Tertanam", left_out=Fact())

        @classmethod
        def leaving_out(cls, fields):
            return {"buried": "alternative"} if fields["depth"] else {}

    class Stand(Check):
        type = "toy.stand"
        title = words("Stand")
        foot: Foot = given("Foot", "Kaki")
        tied: bool | None = given("Tied", "Diikat", left_out=Fact())
        limits = (Limit("held", words("Held"), exempt="a rule"),)

        @classmethod
        def leaving_out(cls, fields):
            return {"tied": "part"} if fields["foot"]["depth"] else {}

        def calculate(self, calc):
            held = self.foot.buried or known(self.foot.depth)
            calc.judge("held", 1, 2 if held and not self.tied else 0.5)

    registry = Registry(extra={"stand": plugin([Stand])})
    assert kaidah.run("toy.stand", registry=registry, foot={}).verdict == "incomplete"
    settled = kaidah.run("toy.stand", registry=registry, foot={"depth": 1})
    assert settled.verdict == "pass"
    assert "buried" not in json.dumps(settled.trace())


def test_the_kit_keeps_to_the_ranges_inside_a_record_that_is_left_out():
    class Metal(kaidah.Record):
        strength: Number = given("Strength", "Kuat", above=0)

    class Hook(Check):
        type = "hook"
        title = words("Hook")
        metal: Metal = given("Metal", "Logam", left_out=Fact())
        T: Number = load("T", "T")
        limits = (Limit("pull", words("Pull"), demand="T", capacity="metal.strength"),)

        def calculate(self, calc):
            calc.judge("pull", abs(self.T), calc.between(self.metal.strength, 1.9, 2.1))

    example = Example("one", "hook", {"T": 1, "metal": {"strength": 2}}, verdict="pass")
    cases = conformance("hook", Registry(extra={"hook": plugin([Hook], (), [example])}))
    next(case for case in cases if case.name == "hook unknowns")()


def test_each_member_of_a_table_keeps_its_own_notes(tmp_path):
    rows = [
        f'{{ id = "{P}", P = "{P} kN", T = "{T} kN" }}'
        for P, T in ((5, 0), (6, 1), (40, 1), (300, 1))
    ]
    text = '[[check]]\nid = "a"\ntype = "post.post"\nR = "120 kN"\nlength = "2 m"\nc = 1\n'
    done = project(tmp_path, f"{text}table = [{', '.join(rows)}]")
    printed = [[note["text"] for note in each["notes"]] for each in run_json(done)["checks"]]
    assert printed == [[note.text.en for note in result.notes] for result in done]
    assert len(set(map(tuple, printed))) == 4
