"""The keys that a project may give an export, and a check's view of it."""

from collections.abc import Mapping, Sequence
from typing import Any

from kaidah import InputError
from kaidah.services import did_you_mean

CHOOSING = ("only", "without")
_KEYS = ("export", "members", "section", "fill", "use", "depth_along", *CHOOSING)
_BY_AXIS = tuple(f"{name}_{axis}" for name in ("static", "spectrum") for axis in "xy")
_TEXTS = ("units", *_BY_AXIS)
_ONE_OR_MORE = ("gravity", "drift_x", "drift_y")
_LISTS = ("files", "schedules", "groups", "strength", "service", "seismic", "elastic")
_FLAGS = (
    "no_earthquake",
    "no_live",
    "enough_combinations",
    "overwrites",
    "p_delta",
    "flat_piers",
    "anchored_in_walls",
    "hooks_confined",
    "hoops_through",
    "cross_beams_brace",
)
_OTHERS = ("kinds", "strength_factors", "service_factors", "frame_share", "pier_clear_height")
_OF_STEEL = ("system", "rho", "Omega0", "Ry", "Rt", "beam_Lb", "brace_lap", "hinge")


def check_keys(asked: Mapping[str, Any], stated: Mapping[str, Any], name: str) -> None:
    """Refuse a key of a check's `table`, or of [sources.NAME], that is unknown or misshapen."""
    _check(asked, _KEYS, "an export's table")
    known = (*_TEXTS, *_ONE_OR_MORE, *_LISTS, *_FLAGS, *_OTHERS, *_OF_STEEL)
    _check(stated, known, f"[sources.{name}]")


def _check(table: Mapping[str, Any], known: Sequence[str], where: str) -> None:
    for key, value in table.items():
        if key not in known:
            raise InputError(f"{where} has no key {key!r}.{did_you_mean(key, known)}")
        texts = isinstance(value, list) and all(isinstance(each, str) for each in value)
        for keys, fits, kind in (
            (_TEXTS, isinstance(value, str), "a text"),
            ((*_LISTS, *CHOOSING), texts, "a list of texts"),
            (_ONE_OR_MORE, texts or isinstance(value, str), "a text, or a list of texts"),
            (_FLAGS, isinstance(value, bool), "true or false"),
        ):
            if key in keys and not fits:
                raise InputError(f"in {where}, `{key}` is {kind}.")
