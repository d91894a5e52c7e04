"""What no model knows: asked once, and written among the project's defaults."""

import re
import tomllib
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from kaidah import InputError, Registry, Text
from kaidah.services import Input, did_you_mean, fold, inputs_of, read_quantity, toml_value
from kaidah_csi.serving.steel_answers import Stated

SITE = "seismic.spectrum"
_DRIFT, _SOURCE, _SHARED = "seismic.drift", "sources.model", "defaults"
_SITE_CHECK = f'[[check]]\nid = "site"\ntype = "{SITE}" # its inputs are among the defaults\n\n'
_FLAGS = {"true": True, "yes": True, "ya": True, "false": False, "no": False, "tidak": False}
_OF_SOURCE = Input(Text("", ""), form="flag")


class Question(NamedTuple):
    """An input of the first of `types`, which is written for each of them. It is asked only if the
    project has a check of a type in `asked_for`. With no `types`, it is a key of the source."""

    types: tuple[str, ...]
    asked_for: tuple[str, ...] = ()
    sample: str = ""


_CONCRETE = ("rc.beam", "rc.column")
_WALLS = ("rc.wall", "rc.coupling_beam")
_STEEL, _JOINT, _BRACE, _V = ("steel.member",), ("steel.joint",), ("cbf.brace",), ("cbf.beam",)
_SEISMIC = (_DRIFT, "seismic.torsion", "loads.combinations")
QUESTIONS = {
    "site_class": Question((SITE,), _SEISMIC, "SD"),
    "Ss": Question((SITE,), _SEISMIC, "0.9"),
    "S1": Question((SITE,), _SEISMIC, "0.4"),
    "TL": Question((SITE,)),
    "risk_category": Question((SITE, _DRIFT), _SEISMIC, "II"),
    "system": Question(
        (_DRIFT, "seismic.modal"),
        (_DRIFT, "seismic.modal", *_CONCRETE, *_WALLS, *_STEEL),
        "concrete SRPMK",
    ),
    "frame": Question(_CONCRETE, _CONCRETE, "SRPMK"),
    "rho": Question((_DRIFT, "loads.combinations"), (_DRIFT, "loads.combinations"), "1.3"),
    "cover": Question(_CONCRETE, ("rc.beam", *_WALLS), "40 mm"),
    "slab_bars": Question(("rc.joint",), ("rc.joint",), "0 mm2"),
    "anchorage": Question(("rc.joint",), ("rc.joint",), "hooked"),
    "hoops_through": Question(()),
    "aggregate": Question(_CONCRETE),
    "flexible_finishes": Question((_DRIFT,)),
    "p_delta_included": Question((_DRIFT,), _STEEL, "no"),
    "SDC": Question((_DRIFT, "seismic.torsion")),
    "fc": Question(_CONCRETE),
    **dict.fromkeys(("fy", "fyt"), Question(_CONCRETE, _WALLS, "420 MPa")),
    "ductility": Question(_WALLS),
    "flat_piers": Question(()),
    "anchored_in_walls": Question(()),
    **dict.fromkeys(("method", "clear_height", "roughened"), Question(("rc.wall",))),
    "beta_dns": Question(("rc.wall", "rc.column")),
    "steel": Question(("steel.member",)),
    **dict.fromkeys(("no_earthquake", "no_live"), Question(())),
    "cross_beams_brace": Question((), _STEEL, "yes"),
    "beam_Lb": Question((), (*_JOINT, *_V), "2 m"),
    "Ry": Question((), (*_JOINT, *_BRACE), "1.5"),
    "Rt": Question((), _BRACE, "1.2"),
    "Omega0": Question((), _JOINT, "3"),
    "hinge": Question((), _JOINT, "300 mm"),
    **dict.fromkeys(("continuity_plates", "panel_modelled"), Question(_JOINT, _JOINT, "yes")),
    "doubler": Question(_JOINT),
    "brace_lap": Question((), _BRACE, "300 mm"),
    "wu": Question(_V, _V, "25 kN/m"),
    **dict.fromkeys(("continuous", "one_sided"), Question(_V, _V, "yes")),
    "lateral_bracing": Question(_V, _V, "100 kN"),
}


class Answers:
    """A project's text, as answers are put into it. `update` adds a system's checks."""

    def __init__(self, text: str, registry: Registry, update: Callable[[str], str] = str) -> None:
        self.text, self._checks, self._update = text, registry.checks, update

    def _declared(self, name: str) -> Input:
        types = QUESTIONS[name].types
        return inputs_of(self._checks[types[0]] if types else Stated).get(name, _OF_SOURCE)

    def _known(self, name: str) -> bool:
        """Whether the defaults give it, or every check that would take it."""
        data, types = tomllib.loads(self.text), QUESTIONS[name].types
        defaults = data.get(_SHARED, {}) if types else data.get("sources", {}).get("model", {})
        takers = [check for check in data.get("check", ()) if check.get("type") in types]
        tables = defaults, *(defaults.get(type, {}) for type in types)
        return any(name in each for each in tables) or bool(
            takers and all(name in x for x in takers)
        )

    def take(self, settings: Iterable[str]) -> None:
        """Each is NAME=VALUE. A `frame` that is given wins over the one that the system implies."""
        pairs = [each.partition("=") for each in settings]
        for name, equals, value in sorted(pairs, key=lambda pair: pair[0].strip() != "system"):
            if not (equals and value.strip()):
                raise InputError(f"--set {name}: write it as NAME=VALUE, like --set Ss=0.9.")
            names = {fold(each): each for each in QUESTIONS}
            if fold(name) not in names:
                hint = did_you_mean(name, QUESTIONS)
                raise InputError(f"--set {name}: there is no such question.{hint}")
            try:
                self._answer(names[fold(name)], value.strip())
            except InputError as error:
                raise InputError(f"--set {name}: {error}") from None

    def ask(self, prompt: Callable[[str], str], say: Callable[[str], object]) -> None:
        """Put each open question. An empty reply leaves it open."""
        for name in QUESTIONS:
            while name in self.open():
                title, sample = self._declared(name).title.en, QUESTIONS[name].sample
                if not (reply := prompt(f"{title} ({name}, such as {sample}): ").strip()):
                    break
                try:
                    self._answer(name, reply)
                except InputError as error:
                    say(str(error))

    def open(self) -> list[str]:
        """The questions that the project's checks raise, and that have no answer."""
        types = {check.get("type") for check in tomllib.loads(self.text).get("check", ())}
        raised = (name for name, each in QUESTIONS.items() if types & {*each.asked_for})
        return [name for name in raised if not self._known(name)]

    def _answer(self, name: str, text: str) -> None:
        if not QUESTIONS[name].types:
            self._put(_SOURCE, name, _value(self._declared(name), text))
            return
        declared = self._declared(name)
        value = _value(declared, text)
        for table in [_SHARED] if declared.shared else map(_defaults_of, QUESTIONS[name].types):
            self._put(table, name, value)
        if name == "system" and (frame := re.match(r"(concrete|dual) (SRPM.)(?! SRB| BRB)", value)):
            self._put(_SHARED, "frame", frame[2])
        if name == "system" and (walls := re.search("SDS[KB]", value)):
            self._answer("ductility", walls[0])
        if name in ("system", "rho") and 'type = "steel.member"' in self.text:
            self._put(_SOURCE, name, value)
            self.text = self._update(self.text) if name == "system" else self.text
        if name == "p_delta_included":
            self._put(_SOURCE, "p_delta", value)
            self._put(_defaults_of("steel.member"), "second_order", value)
        types = {check.get("type") for check in tomllib.loads(self.text).get("check", ())}
        if SITE not in types and all(map(self._known, ("site_class", "Ss", "S1", "risk_category"))):
            self.text = re.sub(r"(?m)^(?=\[\[check\]\])", _SITE_CHECK, self.text, count=1)
            for type in (_DRIFT, "seismic.torsion") if not self._known("SDC") else ():
                self._put(_defaults_of(type), "SDC", "@site.SDC")
            self._put(_defaults_of("loads.combinations"), "SDS", "@site.SDS")

    def _put(self, table: str, key: str, value: Any) -> None:
        """Write a key under a heading, in place of its last value."""
        line, heading = f"{key} = {toml_value(value)}\n", re.escape(f"[{table}]")
        found = re.search(rf"(?m)^{heading}.*\n(?:(?!\[|\n\[).*\n)*", self.text)
        if found:
            block = re.sub(rf"(?m)^(# )?{key} *=.*\n", "", found[0]) + line
            text = self.text[: found.start()] + block + self.text[found.end() :]
        else:
            at = max(self.text.find(f"[{_SOURCE}]"), 0)
            text = f"{self.text[:at]}[{table}]\n{line}\n{self.text[at:]}"
        try:
            tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            raise InputError(
                f"it cannot be put under [{table}]. Write it there yourself."
            ) from None
        self.text = text

    def finished(self) -> str:
        """The text, without the blanks that are answered, or tables for checks that it lacks."""
        data = tomllib.loads(self.text)
        defaults = data.get(_SHARED, {})
        blocks = re.split(r"(?m)^(?=\[\[check\]\])", self.text)
        for at, block in enumerate(blocks[1:], 1):
            type = re.search(r'(?m)^type = "(.*?)"', block)
            for key in defaults.get(type[1], ()) if type else ():
                blocks[at] = re.sub(rf"(?m)^# {re.escape(key)} = .* # \?.*\n", "", blocks[at])
        return "".join(blocks)


def _defaults_of(type: str) -> str:
    return f'{_SHARED}."{type}"'


def _value(declared: Input, text: str) -> Any:
    """An answer as the project will hold it. One that the check could not read is refused now."""
    if declared.form in ("flag", "choice"):
        words: Mapping[str, Any] = _FLAGS
        if declared.form == "choice":
            words = {word: word for word in declared.of} | dict(declared.aliases)
        for word, value in words.items():
            if fold(word) == fold(text):
                return value
        choices = declared.of if declared.form == "choice" else ("true", "false")
        raise InputError(f"{text[:40]!r} is not one of its choices.{did_you_mean(text, choices)}")
    if declared.form != "quantity" or (declared.catalogue and text[0].isalpha()):
        return text
    number = read_quantity(text, declared.of)
    with suppress(ValueError):
        return float(text.replace(",", ".")) and number
    return text
