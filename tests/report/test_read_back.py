"""A printed formula, read back and evaluated, gives its step's value: no bracket goes missing."""

import contextlib
import itertools
import math
import operator
import re
from xml.etree import ElementTree

import pytest
import toy
from hypothesis import Phase, settings
from hypothesis import given as for_all
from hypothesis import strategies as st

import kaidah
from kaidah.maths import Number, maximum, sqrt
from kaidah.services import Display, Printer
from kaidah_report.maths.notations import LaTeX, MathML, Typst
from kaidah_report.maths.typst_lines import TALL
from kaidah_report.pages.formulas import Formulas
from kaidah_report.pages.shaping import Shaping

OPERATIONS = [operator.add, operator.sub, operator.mul, operator.truediv, maximum]
OPERATIONS += [lambda a, b: -a, lambda a, b: a**2, lambda a, b: sqrt(a**2 + 1) ** b]
OPERATIONS += [lambda a, b: a * -2.5, lambda a, b: 3e-7 / a, lambda a, b: -1 * a + 0]
INPUTS = {"a": 1.7, "b": -0.61, "c": 2.3e-6}
TREES = st.recursive(
    st.sampled_from(list(INPUTS)),
    lambda tree: st.tuples(st.sampled_from(OPERATIONS), tree, tree),
    max_leaves=10,
)
SIGNS = str.maketrans({"×": "*", "·": "*", "⋅": "*", "−": "-", "^": "**", "√": "sqrt"})


def traced(trees):
    class Formula(kaidah.Check):
        type, title, calculation = "toy.formula", toy.words("Formula"), True
        a: Number = kaidah.given("a", "a")
        b: Number = kaidah.given("b", "b")
        c: Number = kaidah.given("c", "c")

        def calculate(self, calc):
            def build(node):
                return getattr(self, node) if node in INPUTS else node[0](*map(build, node[1:]))

            for at, tree in enumerate(trees):
                calc.step(f"y{at}", build(tree))

    registry = toy.registry(formula=toy.plugin([Formula]))
    return kaidah.run("toy.formula", registry=registry, **INPUTS).trace()["checks"][0]


# What is stacked is read in square brackets, which `evaluate` takes as one operand. A power is
# read with its base as it looks on the page, so a base that lacks its brackets binds wrongly.
def from_mathml(markup):
    def read(node):
        parts = [read(child) for child in node]
        form = {
            "mfrac": "[[{}]/[{}]]",
            "msup": "{}^[{}]",
            "msqrt": "sqrt[" + "{}" * len(parts) + "]",
        }
        return form[node.tag].format(*parts) if node.tag in form else node.text or "".join(parts)

    return read(ElementTree.fromstring(f"<math>{markup}</math>".replace("> <", "><")))


def from_latex(markup):
    text = re.sub(r"\\text\{(.*?)\}", r"\1", markup).replace(r"\times", "*").replace(r"\cdot", "*")
    text = re.sub(r"\\left|\\right|\\qquad", "", text).replace(r"\sqrt", "sqrt")
    forms = [(r"\\dfrac\{([^{}]*)\}\{([^{}]*)\}", r"[[\1]/[\2]]")]
    forms += [(r"\{([^{}]*)\}\^\{([^{}]*)\}", r"\1^[\2]"), (r"sqrt\{([^{}]*)\}", r"sqrt[\1]")]
    return rewritten(text, forms)


def from_typst(markup):
    text = (
        re.sub(r'op\(("[^"]*")\)', r"\1", markup)
        .replace('"', "")
        .replace("wide", "")
        .replace("thin", "")
        .replace("\\/", "/")
    )
    text = text.translate(str.maketrans(TALL, "[]"))
    text = text.replace("\\(", "[").replace("\\)", "]").replace("\\,", ";")
    forms = [(r"frac\(([^(),]*),([^(),]*)\)", r"[[\1]/[\2]]")]
    forms += [(r"attach\(([^(),]*), tr:([^(),]*)\)", r"\1^[\2]"), (r"\(([^(),]*)\)", r"[\1]")]
    return rewritten(text, forms).replace(";", ",")


def rewritten(text, forms):
    before = None
    while text != before:
        before = text
        for pattern, form in forms:
            text = re.sub(pattern, form, text)
    return text


def evaluate(text):
    source = text.translate(SIGNS).replace("[", "(").replace("]", ")")
    return eval(source.strip(), {"__builtins__": {}, "sqrt": math.sqrt, "max": max, **INPUTS})


def printed(check, formula, room, values):
    display = Display(digits=12)
    yield Printer(check, display).formula(formula, values=values)
    for notation, read in ((MathML, from_mathml), (LaTeX, from_latex), (Typst, from_typst)):
        maths = notation(check, display)
        maths.room, maths.times = room, "×" if values else "·"
        written = Formulas(check, maths.named).written(formula, 0).formula
        shaped = Shaping(maths)(written, symbols=not values, flat=room < 20)
        yield read(" ".join(maths.equation("", [maths.formula(shaped, values=values)]).lines))


@settings(max_examples=15, deadline=None, phases=[Phase.generate])
@for_all(st.lists(TREES, min_size=12, max_size=12))
def test_a_printed_formula_gives_the_steps_value(trees):
    check = traced(trees)
    known = (step for step in check["steps"] if step["values"][0] is not None)
    for step, room, values in itertools.product(known, (8.0, 40.0), (False, True)):
        for text in printed(check, step["formula"], room, values):
            # The kernel goes on with infinity, and Python does not.
            with contextlib.suppress(OverflowError, ZeroDivisionError):
                assert evaluate(text) == pytest.approx(step["values"][0], rel=1e-6, abs=1e-9), text
