"""The keys of [sources.NAME] that say what no model knows, mostly of its steelwork."""

from functools import lru_cache
from typing import Any

from kaidah import InputError, Record, Text, given
from kaidah.maths import Length, Number
from kaidah.services import Origin, inputs_of, read_quantity
from kaidah_csi.model.steel_system import System
from kaidah_csi.serving.source import Served


class Stated(Record):
    """Each can be given to `kaidah import` as an answer."""

    cross_beams_brace: bool = given(
        "Whether each steel beam is held against twist where another beam meets it",
        "Apakah tiap balok baja ditahan terhadap puntir di pertemuan dengan balok lain",
    )
    beam_Lb: Length = given(
        "Greatest spacing of the braces on both flanges of the steel beams",
        "Jarak terbesar pengekang pada kedua sayap balok baja",
    )
    brace_lap: Length = given(
        "Least length of a brace's connection to its gusset",
        "Panjang terkecil sambungan bresing ke pelat buhulnya",
    )
    hinge: Length = given(
        "From a column's face to its steel beams' plastic hinges",
        "Dari muka kolom ke sendi plastis balok bajanya",
    )
    pier_clear_height: Length = given(
        "Clear height of the piers that are checked as columns",
        "Tinggi bersih pilar yang diperiksa sebagai kolom",
    )
    Ry: Number = given(
        "The steel's expected over specified yield stress",
        "Rasio tegangan leleh terekspektasi baja",
    )
    Rt: Number = given(
        "The steel's expected over specified tensile strength",
        "Rasio kuat tarik terekspektasi baja",
    )
    Omega0: Number = given("The system's overstrength factor", "Faktor kuat lebih sistem")
    rho: Number = given("Redundancy factor", "Faktor redundansi")


def number(served: Served, key: str) -> float | None:
    """A length in mm, or a factor."""
    if (raw := served.source.get(key)) is None:
        return None
    try:
        return _read(key, str(raw))
    except InputError as error:
        raise InputError(f"in [sources.{served.name}], `{key}`: {error}") from None


@lru_cache
def _read(key: str, text: str) -> float:
    kind, least = inputs_of(Stated)[key].of, int(key != "hinge")
    if (value := float(read_quantity(text, kind))) < least:
        raise InputError(f"it must be at least {f'{least} {kind.unit}'.strip()}.")
    return value


def origin(served: Served, key: str) -> Origin:
    """Of a value that follows from one of the keys."""
    place = f"`{key}`, [sources.{served.name}]"
    note = Text(f"from {place}", f"dari {place}")
    return Origin("file", file=served.context.origin("").file, note=note)


def system(served: Served) -> System:
    """One that asks nothing, if the source names none."""
    if (name := served.source.get("system")) is None:
        return System()
    if (found := System.named(name)) is None:
        raise InputError(f'in [sources.{served.name}], write `system` like "steel SRPMK".')
    return found


def with_ratios(served: Served, steel: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Origin]]:
    """A grade with the stated Ry and Rt, unless it has its own, and the origins of those."""
    keys = () if "listed_as" in steel else [key for key in ("Ry", "Rt") if key not in steel]
    ratios = {key: value for key in keys if (value := number(served, key))}
    return steel | ratios, {f"steel.{key}": origin(served, key) for key in ratios}
