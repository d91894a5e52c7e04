"""The answers that name an export's cases and combinations."""

import re
import tomllib

from kaidah import InputError
from kaidah_csi.serving.cases import kind_by_name
from kaidah_csi.writing.editing import SOURCE, put
from kaidah_csi.writing.project_file import COMBINING, case_names, told_kinds
from kaidah_csi.writing.survey import Survey
from kaidah_csi.writing.values import kinds_among, names_among

_COMBINATIONS = ("strength", "service", "seismic")
_SEVERAL = ("drift_x", "drift_y", "gravity", "elastic")
_ONE = ("static_x", "static_y", "spectrum_x", "spectrum_y")
KEYS = (*_COMBINATIONS, *_SEVERAL, *_ONE, "kinds")
USES = {
    "strength": "The factored combinations",
    "service": "The service combinations, for the piles",
}


def unchosen(project: str, survey: Survey) -> list[str]:
    """Those of `USES` that neither the project nor the model's definitions give."""
    source = tomllib.loads(project).get("sources", {}).get("model", {})
    empty = (x for x in USES if source.get(x) == [] and not source.get(f"{x}_factors"))
    found = [use for use in empty if not survey.loading.settings.get(use)]
    return found if found and case_names(survey.model)[0] else []


def choose(project: str, survey: Survey, key: str, text: str) -> str:
    """The project, with one of `KEYS` under its source."""
    combinations, cases = case_names(survey.model)
    every = [*combinations, *cases]
    if key == "kinds":
        stated = tomllib.loads(project)["sources"]["model"].get(key)
        stated = stated if isinstance(stated, dict) else {}
        return put(project, SOURCE, key, stated | kinds_among(text, cases))
    if key == "strength" and text == "code" and text not in every:
        return _combined(project, survey, cases)
    names = names_among(text, every, "combination" if key in _COMBINATIONS else "case")
    if key not in _COMBINATIONS and (not set(names) <= set(every) or (key in _ONE and names[1:])):
        raise InputError("name one case in full." if key in _ONE else "name each case in full.")
    return put(project, SOURCE, key, names[0] if key in _ONE else names)


def _combined(project: str, survey: Survey, cases: list[str]) -> str:
    """With the code's combinations of the load cases, in place of the model's own."""
    if not (cases and survey.loading.may_combine):
        raise InputError(
            "the model's combinations scale a load up, or hold one that is not among the exported "
            "load cases or has no kind in the code. Add the missing combinations to the model."
        )
    data = tomllib.loads(project)
    source, told = data["sources"]["model"], told_kinds(survey, cases)
    if "kinds" not in source:
        project = put(project, SOURCE, "kinds", {x: told.get(x) or kind_by_name(x) for x in cases})
    project = put(put(project, SOURCE, "strength", []), SOURCE, "strength_factors", "@strength")
    if any(check.get("id") == "strength" for check in data.get("check", ())):
        return project
    check = COMBINING.format(use="strength", method="strength") + "\n"
    return re.sub(r"(?m)^(?=\[\[check\]\])", check, project, count=1)
