"""Writing the project for an export, and bringing an earlier one up to date."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, count, product
from textwrap import wrap
from typing import Any, NamedTuple

from kaidah import InputError
from kaidah.services import one_line, toml_value
from kaidah_csi.model.census import Census
from kaidah_csi.model.steel_system import System
from kaidah_csi.model.structure import Member, Model
from kaidah_csi.reading.facts import few
from kaidah_csi.reading.results import each_case
from kaidah_csi.serving.cases import is_combination, kind_by_name, listed_cases
from kaidah_csi.serving.source import STEEL_FRAMES
from kaidah_csi.writing import blanks
from kaidah_csi.writing.steel import steel_checks
from kaidah_csi.writing.survey import Survey
from kaidah_csi.writing.walls import wall_checks

_HEAD = """# Made by `kaidah import`. Members and forces are read from the export on every run.
# Put your own values in the lines marked ?, and remove their first #. The values shown are samples.
# Importing again keeps all that you write here.
format = 1
title = {title}
codes = ["SNI 1726:2019", "SNI 1729:2020", "SNI 2847:2019", "SNI 7860:2020", "SNI 8460:2017"]

[defaults] # for whatever the export does not give
# steel = "BJ 37" # ?
# fc = "25 MPa" # ?
# fy = "420 MPa" # ?
# fyt = "280 MPa" # ?
# cover = "40 mm" # ?
# frame = "SRPMK" # ?
"""
COMBINING = """[[check]]
id = "{use}"
type = "loads.combinations"
method = "{method}"
"""
_STOREY_TABLES = {
    "drift": "Story Drifts",
    "torsion": "Story Max Over Avg",
    "modal": "Modal Participating Mass",
}
_LISTING = r"(?m)^# (?:Combinations|Load cases): .*\n(?:#  .*\n)*"


class _Check(NamedTuple):
    group: str
    text: str


def case_names(model: Model) -> tuple[list[str], list[str]]:
    """The names of the combinations, and of the load cases."""
    types: dict[str, str] = {}
    tables = [*model.loaded(supports=False), *model.loaded(supports=True), *model.wall_forces()]
    for table in tables + model.named("Story Drifts", "Story Forces", "Base Reactions"):
        for case, kind in listed_cases(each_case(table)).select("case", "type").rows():
            types[case] = kind or types.get(case, "")  # some tables have no column of types
    combinations = [case for case, kind in types.items() if is_combination(case, kind)]
    return combinations, [case for case in types if case not in combinations]


def _listing(model: Model) -> str:
    """The export's cases, as a comment to choose from."""
    lines = []
    for title, names in zip(("Combinations", "Load cases"), case_names(model), strict=True):
        text = f"{title}: {', '.join(map(toml_value, names[:60]))}{' and more' * (len(names) > 60)}"
        lines += wrap(text, 96, subsequent_indent=" ", break_long_words=False) if names else []
    return "".join(f"# {line}\n" for line in lines)


def _listed(files: Sequence[str], checks: Sequence[_Check]) -> dict[str, str]:
    """The lines that every import writes anew."""
    groups = sorted(check.group for check in checks)
    return {
        "files": f"files = {toml_value(list(files))}",
        "groups": f"groups = {toml_value(groups)}",
    }


def _settings(survey: Survey) -> Iterator[str]:
    """The lines of [sources.model]. One that the model settles stays empty, and so up to date."""
    for line in _asked(survey):
        key, value = [*line.split(" ", 3), "", ""][0:3:2]
        if value in ('""', "[]") and (found := survey.loading.settings.get(key)):
            names = few([found] if isinstance(found, str) else found)
            line = f"{key} = {value} # if empty, the model's own: {one_line(names)}"
        yield line


def told_kinds(survey: Survey, cases: Sequence[str]) -> dict[str, str]:
    """The kinds of those load cases whose patterns tell them."""
    told = {case: survey.loading.kind(case) for case in cases}
    return {case: kind for case, kind in told.items() if kind not in ("", "E", "other")}


def _asked(survey: Survey) -> Iterator[str]:
    """What [sources.model] asks for, and then the checks that combine bare load cases."""
    model = survey.model
    combinations, cases = case_names(model)
    loaded = bool(model.groups or model.supports or model.wall_forces())
    combine = loaded and cases and not combinations
    uses = {"strength": "strength"} | ({"service": "allowable"} if model.supports else {})
    told = told_kinds(survey, cases)
    kinds = {case: told.get(case) or kind_by_name(case) for case in cases}
    quake = bool({"Ex", "Ey"} & {*kinds.values()})
    if combine:
        yield '# The export has no combinations. A kind is D, L, Lr, R, W, Ex, Ey or "none".'
        whence = "from the load patterns" if kinds == told else "? guessed from the names"
        yield f"kinds = {toml_value(kinds)} # {whence}"
        yield from (f'{use}_factors = "@{use}"' for use in uses)
        yield from ["# no_earthquake = true # ? if these members need none"] * (not quake)
        live = bool({"L", "Lr"} & {*kinds.values()})
        yield from ["# no_live = true # ? if these members carry none"] * (not live)
    elif loaded:
        yield 'strength = [] # ? the factored combinations, by name or like "U*"'
        yield from ["service = [] # ? the service combinations, for the piles"] * (len(uses) - 1)
    if model.named("Story Drifts", "Story Max Over Avg"):
        for axis in "xy":
            yield f'drift_{axis} = "" # ? the elastic seismic case for drift and torsion'
        yield 'gravity = "" # ? the service gravity combination, for P-delta'
    if model.named("Modal Participating Mass"):
        for kind, axis in product(("static", "spectrum"), "xy"):
            yield f'{kind}_{axis} = "" # ? the {kind} seismic case'
    for use, method in uses.items() if combine else ():
        yield "\n" + COMBINING.format(use=use, method=method).rstrip()
        yield from ["# SDS = 0.8 # ?"] * (quake or not all(kinds.values()))


def _check(id: str, kind: str, members: Mapping[str, str], use: str, asks: Sequence[str]) -> _Check:
    source = {"export": "model", **members}
    lines = [
        "[[check]]",
        f"id = {toml_value(id)}",
        f'type = "{kind}"',
        f"table = {toml_value(source)}",
    ]
    lines += [f"loads = {toml_value(source | {'use': use})}"] if use else []
    return _Check(_group(source, kind), "\n".join([*lines, *asks]) + "\n")


def _group(table: Any, kind: Any) -> str:
    """What a check covers, whatever the user has renamed it to."""
    if not isinstance(table, Mapping) or table.get("export") != "model":
        return ""
    members = table.get("members")
    return f"{members} {kind if members == 'support' else table.get('section', '')}".strip()


def _type(survey: Survey, members: Sequence[Member]) -> str:
    """The check for the material of most of a group. If none is known, bars mean concrete."""
    kinds = [member.profile.kind for member in members]
    lead = kinds.count("concrete") - kinds.count("steel")
    first = members[0]
    barred = any(survey.schedule.parts[member.id] for member in members)
    seems = barred or survey.model.sections.seems_concrete(first.section)
    if not (lead > 0 or (not lead and seems)):
        return "steel.member"
    return "rc.beam" if first.role == "beam" and first.profile.shape != "circle" else "rc.column"


def _checks(survey: Survey, taken: Iterable[str] = ()) -> Iterator[_Check]:
    ids, model = set(taken), survey.model
    for members in model.groups.values():
        role, section, kind = members[0].role, members[0].section, _type(survey, members)
        stem = re.sub(r"[^\w.]+", "-", f"{role}s {section}").strip("-")  # safe to type in a shell
        names = chain([stem], (f"{stem}-{n}" for n in count(2)))
        ids.add(id := next(name for name in names if name not in ids))
        asks = blanks.of_members(kind, members, survey)
        yield _check(id, kind, {"members": role, "section": section}, "strength", asks)
    if survey.framing.nodes:
        id = next(
            name
            for name in ("joints", *(f"joints-{n + 2}" for n in range(len(ids))))
            if name not in ids
        )
        yield _check(
            id, "rc.joint", {"members": "joint"}, "", blanks.of_building("rc.joint", model)
        )
    walls = wall_checks(survey.walls, survey.defaults)
    for stem, kind, named, use, lines in (*walls, *steel_checks(survey.steelwork, survey.system)):
        id = next(x for x in chain([stem], (f"{stem}-{n}" for n in count(2))) if x not in ids)
        ids.add(id)
        yield _check(id, kind, named, use, lines)
    if model.supports:
        supports = {"members": "support"}
        columns = [*model.standing.values()] or [m for m in model.members if m.role != "beam"]
        if not columns or not all(column.profile.kind == "concrete" for column in columns):
            asks = blanks.of_building("base_plate", model)
            yield _check("base-plates", "base_plate", supports, "strength", asks)
        yield _check(
            "piles", "pile.group", supports, "service", blanks.of_building("pile.group", model)
        )
    for name, title in _STOREY_TABLES.items():
        if model.named(title):
            kind = f"seismic.{name}"
            yield _check(name, kind, {"members": name}, "", blanks.of_building(kind, model))


def left_out(survey: Survey) -> list[str]:
    """What no check of an imported project judges, as counts."""
    census = Census(model := survey.model)
    census.joints.update(survey.framing.transfers)
    census.taken.update(member.id for member in model.members)
    census.supports.update(model.supports)
    census.walls.update(
        (k, x.storey, x.label) for k, own in survey.walls.parts.items() for x in own.values()
    )
    census.shapeless.update(member.id for member in model.members if not member.profile.sizes)
    return [f"{number} {what}" for number, what in census.counts()]


def new_project(survey: Survey, files: Sequence[str], title: str, units: str) -> str:
    """A project that runs at once."""
    model = survey.model
    if not (checks := list(_checks(survey))):
        message = "the export has no steel or concrete members, reactions, drifts or modes."
        others = left_out(survey) or [f"only {few([table.name for table in model.titled('')])}"]
        held = f" It has {'; '.join(others)}."
        raise InputError(f"{message} Export those tables.{held}")
    lines = ["[sources.model]", *_listed(files, checks).values()]
    lines += [f"schedules = {toml_value(survey.schedules)}"] * bool(survey.schedules)
    lines += [f"units = {toml_value(units)}"] * bool(units)
    source = "\n".join(lines) + "\n" + _listing(model) + "\n".join(_settings(survey)) + "\n"
    return "\n".join([_HEAD.format(title=toml_value(title)), source, *(c.text for c in checks)])


def updated_project(text: str, survey: Survey, files: Sequence[str]) -> str:
    """Name the new files and add checks for new members. Checks left with none become comments."""
    text = text.replace("\r\n", "\n").rstrip("\n") + "\n"
    before = tomllib.loads(text)
    survey.defaults = before.get("defaults", {})
    survey.system = System.named(before.get("sources", {}).get("model", {}).get("system"))
    model, checks = survey.model, list(_checks(survey))
    listed = _listed(files, checks)
    if survey.schedules:
        listed["schedules"] = f"schedules = {toml_value(survey.schedules)}"
        if "schedules" not in before.get("sources", {}).get("model", {}):
            text = re.sub(r"(?m)^(\[sources\.model\].*\n)", r"\1schedules = []\n", text)
    for key, line in listed.items():
        pattern = rf'(?ms)(^\[sources\.model\].*?)^{key} = \[(?:"(?:\\.|[^"\\])*"|[^\]"])*\]'
        if not (found := re.search(pattern, text)):
            raise InputError(
                "that project was not made by `kaidah import`. Name another with --output."
            )
        text = text[: found.end(1)] + line + text[found.end() :]
    if found := re.search(_LISTING, text):
        text = text[: found.start()] + _listing(model) + re.sub(_LISTING, "", text[found.start() :])
    # A group that the last import listed and that has no check was removed on purpose.
    known, ids = set(before["sources"]["model"]["groups"]), []
    blocks = re.split(r"(?m)^(?=\[\[check\]\]|\[\[?(?:defaults|sources|catalogues)\b)", text)
    for index, block in enumerate(blocks):
        entry = tomllib.loads(block)["check"][0] if block.startswith("[[check]]") else {}
        group = _group(entry.get("table"), entry.get("type"))
        follows = group and ("section" in entry["table"] or group in STEEL_FRAMES)
        if follows and all(group != c.group for c in checks):
            commented = re.sub(r"(?m)^(?=.)", "# ", block)
            blocks[index] = f"# The export no longer has these members.\n{commented}"
        known.add(group)
        ids.append(str(entry.get("id")))
    added = (f"\n{check.text}" for check in _checks(survey, ids) if check.group not in known)
    text = "".join([*blocks, *added])
    # Settings for tables that the last export lacked
    asked = [line for line in _settings(survey) if re.match(r'\w+ = (""|\[\]) # ', line)]
    new = [line for line in asked if line.partition(" ")[0] not in before["sources"]["model"]]
    groups = listed["groups"] + "\n"
    return text.replace(groups, "\n".join([groups[:-1], *new, ""]), 1)
