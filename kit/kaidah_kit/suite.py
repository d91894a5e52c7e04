"""All the tests that a plugin's declarations imply."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial

from attrs import frozen

from kaidah._api.results import Result
from kaidah._base.errors import InputError, did_you_mean, shown
from kaidah._base.text import Text
from kaidah._declare.check import Check, Limit
from kaidah._declare.inputs import inputs_of
from kaidah._declare.properties import Example
from kaidah._plugins.registry import Registry, installed
from kaidah_kit.examination import Examination
from kaidah_kit.examples import confirmed, result_of, run_example
from kaidah_kit.facts import broken_laws, declares, undeclared
from kaidah_kit.notation import notation_faults
from kaidah_kit.stand_ins import faults_in_use, stand_ins
from kaidah_kit.stored import stored
from kaidah_kit.trial import Specimen
from kaidah_kit.undeclared import misspelt_parameters


@frozen
class Case:
    """One test. Calling it raises `AssertionError` if it does not hold."""

    name: str
    test: Callable[[], object]

    def __call__(self) -> None:
        self.test()

    def __str__(self) -> str:
        return self.name


def conformance(
    plugin: str, registry: Registry | None = None, *, effort: int = 1, quick: bool = False
) -> list[Case]:
    """Tests of a plugin's worked examples, properties, branches, citations and languages.

    They are seeded, and so repeat exactly. A higher `effort` tries that many times the inputs.
    If `quick`, each property and each fact is tried on fewer of the examples.
    """
    registry = registry or installed()
    if plugin not in registry.plugins:
        hint = did_you_mean(plugin, registry.plugins)
        raise InputError(f"no plugin is named {shown(plugin)}.{hint}")
    if error := registry.plugins[plugin].error:
        return [Case("loads", partial(_expect_none, [f"the plugin '{plugin}' {error}"]))]
    suite = _Suite(plugin, registry, effort, quick)
    tests: dict[str, Callable[[], Iterable[str]]] = {"declarations": suite.declarations}
    tests |= {f"{kind} properties": partial(suite.properties, kind) for kind in suite.types}
    modern = [kind for kind, check in suite.own.items() if declares(check)]
    tests |= {f"{kind} unknowns": partial(suite.unknowns, kind) for kind in modern}
    tests["branches"] = suite.branches
    outside = stored(plugin, registry).examples
    for kind in dict.fromkeys(each.type for each in outside):
        own = [each for each in outside if each.type == kind]
        tests[f"{kind} outside values"] = partial(_differences, own, registry)
    if any(each.plugin_name == plugin for each in registry.hook.kaidah_notation.get_hookimpls()):
        tests["notation"] = suite.notation
    for clause in stand_ins(plugin, registry):
        tests[f"{clause} ({clause.provides}) in use"] = partial(faults_in_use, clause, registry)
    return [
        *(
            Case(f"{e.type} example: {e.name}", partial(suite.example, index))
            for index, e in enumerate(suite.examples)
        ),
        *(Case(name, partial(lambda t: _expect_none(t()), test)) for name, test in tests.items()),
    ]


def _differences(examples: Iterable[Example], registry: Registry) -> Iterator[str]:
    for example in examples:
        try:
            run_example(example, registry)
        except AssertionError as error:
            yield str(error)


def _expect_none(faults: Iterable[str]) -> None:
    if found := list(faults):
        raise AssertionError("\n".join(f"- {fault}" for fault in found))


class _Suite:
    def __init__(self, plugin: str, registry: Registry, effort: int, quick: bool) -> None:
        self.plugin, self.registry, self.effort, self.quick = plugin, registry, effort, quick
        self.examples = registry.examples(plugin)
        self.own = {k: c for k, c in registry.checks.items() if registry.plugin_of(k) == plugin}
        books = registry._library.editions.values()
        self.extensions = [e for b in books for e in b.extensions if e.clause.plugin == plugin]
        others = [*(each.type for each in self.examples), *(each.check for each in self.extensions)]
        self.types = list(dict.fromkeys([*self.own, *others]))
        self.examination = cache(self._examination)
        self._result = cache(lambda index: result_of(self.examples[index], registry))

    def _results(self, kind: str | None = None) -> list[Result]:
        """The results of one type's examples, or of all. Each is worked out once for every test."""
        return [self._result(i) for i, e in enumerate(self.examples) if kind in (None, e.type)]

    def example(self, index: int) -> None:
        confirmed(self.examples[index], self._result(index))

    def _limits(self, kind: str) -> list[Limit]:
        added = (limit for each in self.extensions if each.check == kind for limit in each.limits)
        return [*(self.own[kind].limits if kind in self.own else ()), *added]

    def _examination(self, kind: str) -> Examination:
        results = self._results(kind)
        properties = self.own[kind].properties if kind in self.own else ()
        return Examination(results, self._limits(kind), properties, self.effort, self.quick)

    def properties(self, kind: str) -> Iterator[str]:
        examination = self.examination(kind)
        results = [specimen.result for specimen in examination.specimens]
        yield from examination.faults.values()
        if not results:
            yield f"{kind} needs a worked example, from the kaidah_examples hook."
        elif check := self.own.get(kind):
            if not any(each.values for each in self.examples if each.type == kind):
                yield f"{kind} needs an example with `values` from outside its own code."
            if not {result.verdict for result in results} & {"pass", "computed"}:
                yield f"{kind} needs an example that passes in full."
            for name in check.outputs.keys() - {name for each in results for name in each.values}:
                yield f"no example gives the declared output '{name}'."

    def unknowns(self, kind: str) -> Iterator[str]:
        check = self.own[kind]
        if names := ", ".join(undeclared(inputs_of(check))):
            yield f"say with `left_out` what it means to leave out: {names}."
        for each in check.omits:
            if each.name in {limit.name for limit in check.limits}:
                yield f"'{each.name}' is both a limit state and an omission."
            if each.judged_by and each.judged_by not in self.registry.checks:
                yield f"the omission '{each.name}' names {each.judged_by}, which is no check."
        specimens = [Specimen(result) for result in self._results(kind)]
        yield from broken_laws(specimens, self.effort, quick=self.quick)

    def notation(self) -> Iterator[str]:
        return notation_faults(self.plugin, self.registry, self._results())

    def branches(self) -> Iterator[str]:
        clauses = (c for c in self.registry.clauses() if c.plugin == self.plugin)
        written = {clause.provides for clause in clauses if not clause.adopted_from}
        examinations = [self.examination(kind) for kind in self.types]
        for fork, branch in dict.fromkeys(
            pair for each in examinations for pair in each.unreached()
        ):
            ours = fork.owner in (written if fork.plugin else self.own)
            if ours and not any(each.reaches(fork, branch) for each in examinations):
                yield f"{fork}: branch {branch + 1} of {fork.size} is never reached."

    def _undescribed(self) -> Iterator[str]:
        answered = {each.provides for each in self.registry.clauses() if each.plugin == self.plugin}
        for name, asked in self.registry.provisions.items():
            if name in answered and not asked.merged_into:
                parts = [*asked.takes.values(), *asked.gives.values()]
                lacking = [x.name for x in parts if not x.description or x.annotation is None]
                if lacking or not asked.summary:
                    what = ", ".join(lacking) or "what it asks"
                    yield f"the provision {name} needs a type and a description for: {what}."
                if stray := asked.later.difference(each.name for each in parts):
                    yield f"the provision {name} has no '{min(stray)}', which `later` names."

    def declarations(self) -> Iterator[str]:
        books = {c.source for c in self.registry.clauses() if c.plugin == self.plugin}
        marks = [f"'{self.plugin}'", *(f"{name} is based on" for name in books)]
        yield from (each for each in self.registry.problems if any(m in each for m in marks))
        yield from misspelt_parameters(self.plugin, self.registry)
        yield from self._undescribed()
        for clause in self.registry.clauses():
            if clause.plugin == self.plugin:
                yield from _in_both(f"{clause} ({clause.provides})", [clause.title])
                if clause.basis.level != "recalled" and not clause.basis.source:
                    yield f"{clause}: its basis must name the source that confirmed it."
        for kind, check in self.own.items():
            yield from _in_both(kind, _texts(check))
            if not check.properties:
                yield f"{kind} declares no `properties`, such as Rises(output, input)."


def _texts(check: type[Check]) -> list[Text]:
    inputs = (each.title for each in inputs_of(check).values())
    modes = [each.title for each in check.limits] + [each.title for each in check.omits]
    return [check.title, *check.outputs.values(), *inputs, *modes]


def _in_both(owner: str, texts: Iterable[Text]) -> Iterator[str]:
    for text in texts:
        if not (isinstance(text, Text) and text.en.strip() and text.id.strip()):
            yield f"{owner}: {text!r} needs both English and Indonesian."
