"""What no model knows: asked once, and written among the project's defaults."""

import re
import tomllib
from collections.abc import Callable, Container, Iterable, Mapping
from textwrap import shorten
from typing import Any, NamedTuple

from kaidah import InputError, Registry, Text, given
from kaidah.maths import Number
from kaidah.services import Input, did_you_mean, fold, inputs_of, one_line
from kaidah_csi.serving.answers import Stated
from kaidah_csi.writing import choosing
from kaidah_csi.writing.editing import SOURCE, put, put_in_check
from kaidah_csi.writing.project_file import case_names
from kaidah_csi.writing.survey import Survey
from kaidah_csi.writing.values import editions_among, value_of
from kaidah_csi.writing.walls import are_special, retyped

SITE = "seismic.spectrum"
_DRIFT, _SHARED = "seismic.drift", "defaults"
_SITE_CHECK = f'[[check]]\nid = "site"\ntype = "{SITE}" # its inputs are among the defaults\n\n'
_FLAG = Input(Text("", ""), form="flag")


class _OfSource(Stated):
    hoops_through: bool = given(
        "Whether the columns' end hoops go on through the joints",
        "Apakah sengkang tumpuan kolom menerus melalui joint",
    )
    frame_share: Number = given(
        "The share of the earthquake for which the frames alone were checked",
        "Porsi gempa yang telah diperiksa pada rangka saja",
    )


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
_OF_SITE = ("site_class", "Ss", "S1", "risk_category")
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
    "hoops_through": Question((), ("rc.joint",), "yes"),
    "aggregate": Question(_CONCRETE),
    "flexible_finishes": Question((_DRIFT,)),
    "p_delta_included": Question((_DRIFT,), _STEEL, "no"),
    "SDC": Question((_DRIFT, "seismic.torsion")),
    "SDS": Question(("loads.combinations",)),
    "fc": Question(_CONCRETE),
    **dict.fromkeys(("fy", "fyt"), Question(_CONCRETE, _WALLS, "420 MPa")),
    "ductility": Question(_WALLS),
    "flat_piers": Question(()),
    "anchored_in_walls": Question(()),
    "hooks_confined": Question(()),
    **dict.fromkeys(("method", "clear_height", "roughened"), Question(("rc.wall",))),
    "beta_dns": Question(("rc.wall", "rc.column")),
    "steel": Question(("steel.member",)),
    **dict.fromkeys(("no_earthquake", "no_live", "enough_combinations"), Question(())),
    **dict.fromkeys(("overwrites", "frame_share"), Question(())),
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

    def __init__(
        self, text: str, registry: Registry, survey: Survey, update: Callable[[str], str] = str
    ) -> None:
        self.text, self._checks, self._update = text, registry.checks, update
        self._editions, self._survey = registry.editions, survey
        self._given: set[str] = set()

    def _declared(self, name: str) -> Input:
        types = QUESTIONS[name].types
        return inputs_of(self._checks[types[0]] if types else _OfSource).get(name, _FLAG)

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
        """Each is NAME=VALUE. One that is given wins over what the system implies."""
        pairs, ids = [each.partition("=") for each in settings], self._types()
        for name, equals, value in sorted(pairs, key=lambda pair: _turn(pair[0].strip(), ids)):
            if not (equals and value.strip()):
                raise InputError(f"--set {name}: write it as NAME=VALUE, like --set Ss=0.9.")
            try:
                self._set(name.strip(), value.strip())
            except InputError as error:
                raise InputError(f"--set {name}: {error}") from None

    def _set(self, name: str, text: str) -> None:
        names = {fold(each): each for each in (*QUESTIONS, *choosing.KEYS, "codes")}
        owner, dot, own = name.rpartition(".")
        if dot:
            self._input(owner, own, text)
        elif (key := names.get(fold(name), "")) == "codes":
            self._put("", key, editions_among(text, self._editions))
        elif key in choosing.KEYS:
            self.text = choosing.choose(self.text, self._survey, key, text)
        elif key:
            self._answer(key, text)
            self._given.add(key)
        elif takers := [id for id, x in self._types().items() if name in self._inputs(x)]:
            raise InputError(f"name its check or its type too, like --set {takers[0]}.{name}=...")
        else:
            raise InputError(f"there is no such question.{did_you_mean(name, names.values())}")

    def _types(self) -> dict[str, str]:
        checks = tomllib.loads(self.text).get("check", ())
        return {str(each.get("id")): str(each.get("type")) for each in checks}

    def _inputs(self, type: str) -> Mapping[str, Input]:
        return inputs_of(self._checks[type]) if type in self._checks else {}

    def _input(self, owner: str, name: str, text: str) -> None:
        """An input of one check or, among the defaults, of each check of a type."""
        types = self._types()
        if owner not in types and self._survey.walls.parts["pier"]:  # some wait for the answers
            self.text = self._update(self.text)
            types = self._types()
        if owner not in types and owner not in types.values():
            hint = did_you_mean(owner, [*types, *types.values()])
            raise InputError(f"the project has no check, and no type of check, {owner!r}.{hint}")
        inputs, value = self._inputs(type := types.get(owner, owner)), text
        if name == "type" and owner in types:
            if text not in self._checks:
                raise InputError(f"there is no such type.{did_you_mean(text, self._checks)}")
        elif name not in inputs or inputs[name].load:
            hint = did_you_mean(name, [key for key, each in inputs.items() if not each.load])
            raise InputError(f"{type} has no input {name!r} to set.{hint}")
        else:
            value = value_of(inputs[name], text)
        if owner in types:
            self.text = put_in_check(self.text, owner, name, value)
        else:
            self._put(_defaults_of(owner), name, value)

    def ask(self, prompt: Callable[[str], str], say: Callable[[str], object]) -> None:
        """Put each open question. An empty reply leaves it open."""
        for use, title in choosing.USES.items():
            while use in choosing.unchosen(self.text, self._survey):
                names = one_line(", ".join(case_names(self._survey.model)[0]))
                say(f"The export has {shorten(names, 600, placeholder=' ...')}")
                if not (reply := prompt(f"{title} ({use}, such as U*, ENV): ").strip()):
                    break
                try:
                    self._set(use, reply)
                except InputError as error:
                    say(str(error))
        for name in QUESTIONS:
            while name in self._raised():
                title, sample = self._declared(name).title.en, QUESTIONS[name].sample
                if not (reply := prompt(f"{title} ({name}, such as {sample}): ").strip()):
                    break
                try:
                    self._answer(name, reply)
                except InputError as error:
                    say(str(error))

    def open(self) -> list[str]:
        """The questions that have no answer, either from the user or from the model."""
        raised = [*choosing.unchosen(self.text, self._survey), *self._raised()]
        return [x for x in raised if x != "hoops_through" or not self._survey.gives_joint_hoops()]

    def _raised(self) -> list[str]:
        types = set(self._types().values())
        raised = (name for name, each in QUESTIONS.items() if types & {*each.asked_for})
        source = tomllib.loads(self.text).get("sources", {}).get("model", {})
        idle = (*_OF_SITE, "rho") if source.get("no_earthquake") else ()
        return [name for name in raised if name not in idle and not self._known(name)]

    def _answer(self, name: str, text: str) -> None:
        if not QUESTIONS[name].types:
            self._put(SOURCE, name, value_of(self._declared(name), text))
            return
        declared = self._declared(name)
        value, special = value_of(declared, text), self._special()
        for table in [_SHARED] if declared.shared else map(_defaults_of, QUESTIONS[name].types):
            self._put(table, name, value)
        if name == "system":
            self._imply(value)
        if self._special() != special:
            self.text = retyped(self.text, special=not special)
        if name == "clear_height":  # a default for rc.column would reach the frame's columns too
            self._put(SOURCE, "pier_clear_height", value)
        if name == "rho" or (name == "system" and 'type = "steel.member"' in self.text):
            self._put(SOURCE, name, value)
            self.text = self._update(self.text) if name == "system" else self.text
        if name == "p_delta_included":
            self._put(SOURCE, "p_delta", value)
            self._put(_defaults_of("steel.member"), "second_order", value)
        types = self._types().values()
        if SITE not in types and all(map(self._known, _OF_SITE)):
            self.text = re.sub(r"(?m)^(?=\[\[check\]\])", _SITE_CHECK, self.text, count=1)
            for type in (_DRIFT, "seismic.torsion") if not self._known("SDC") else ():
                self._put(_defaults_of(type), "SDC", "@site.SDC")
            if not self._known("SDS"):
                self._put(_defaults_of("loads.combinations"), "SDS", "@site.SDS")

    def _special(self) -> bool:
        return are_special(tomllib.loads(self.text).get(_SHARED, {}))

    def _imply(self, system: str) -> None:
        frame = re.match(r"(concrete|dual) (SRPM.)(?! SRB| BRB)", system)
        if frame and "frame" not in self._given:
            self._put(_SHARED, "frame", frame[2])
        if (walls := re.search("SDS[KB]", system)) and "ductility" not in self._given:
            self._answer("ductility", walls[0])

    def _put(self, table: str, key: str, value: Any) -> None:
        self.text = put(self.text, table, key, value)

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


def _turn(name: str, ids: Container[str]) -> int:
    """What adds checks or changes their type comes first, and single checks' inputs last."""
    owner, dot, own = name.rpartition(".")
    if not dot:
        return {"ductility": 0, "system": 2, "strength": 2}.get(fold(name), 3)
    if own == "type":
        return 1 if owner in ids else 4
    return 5


def _defaults_of(type: str) -> str:
    return f'{_SHARED}."{type}"'
