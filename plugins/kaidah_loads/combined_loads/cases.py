"""Load cases: their kinds, which of them have no signs, and which are missing."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kaidah import InputError, Text
from kaidah.services import Context, Loads, fold
from kaidah_loads.checks.combinations import KINDS

Indices = NDArray[np.int_]
QUAKES = ("Ex", "Ey")
_IN_PLANE = {"Mu", "Mux", "Vu", "seismic"}
_NAMES = {
    "D": "d|dl|dead|mati|sdl|sidl|superdead|selfweight|beratsendiri|matitambahan",
    "L": "l|ll|live|hidup",
    "Lr": "lr|roof|rooflive|atap|hidupatap",
    "R": "r|rain|hujan",
    "W": "(w|wind|angin)[xy]?",
    "Ex": "(e|eq|quake|gempa|rs|rsp|spec)x",
    "Ey": "(e|eq|quake|gempa|rs|rsp|spec)y",
}
_STEP = re.compile(r" \(step [^()]+\)$", re.IGNORECASE)
_SPECTRUM = re.compile(
    r"(?<![a-z])r\W?s|rs[xy]?$|spe[ck]|dyn|dinami|resp|ragam|modal|cqc|srss"
    r"|(?<![a-z])(din[xy]?|max|maks)(?![a-z])"
    r"|^(eq?|gempa)?[\W_]*(d(in)?[\W_]*[xy]|[xy][\W_]*d(in)?)$",  # EQDX, beside a static EQSX
    re.IGNORECASE,
)


def whole(name: str) -> str:
    """The case of which a name such as "EQX (step 2)" is one form."""
    return _STEP.sub("", name)


def cases_of(loads: Loads) -> tuple[list[str], Indices]:
    if loads.case is not None:
        return list(loads.cases), np.asarray(loads.case, int)
    seen: dict[str, int] = {}
    codes = [seen.setdefault(loads.name(row), len(seen)) for row in range(loads.count)]
    return list(seen), np.array(codes, int)


def _meant(word: str, cases: Collection[str]) -> list[str]:
    """The cases that a word names: exactly or, failing that, as people vary a spelling."""
    word = whole(word)
    return [word] if word in cases else [case for case in cases if fold(case) == fold(word)]


def _note_stray(key: str, word: str, cases: Collection[str], context: Context) -> None:
    names = ", ".join(cases)
    context.incomplete(
        Text(
            f"`{key}` names {word!r}, which is no load case: name one of {names}",
            f"`{key}` menyebut {word!r}, yang bukan kasus beban: pilih dari {names}",
        )
    )


def kinds_of(
    names: Sequence[str], stated: Mapping[str, Any], named: Collection[str], context: Context
) -> dict[str, str]:
    """Each whole case's kind. It may be "" if the user's own combinations have `named` the case."""
    kinds = {
        case: next((kind for kind, words in _NAMES.items() if re.fullmatch(words, fold(case))), "")
        for case in map(whole, names)
    }
    for word, kind in stated.items():
        if not (meant := _meant(word, kinds)):
            _note_stray("kinds", word, kinds, context)
        kinds |= {case: str(kind) or kinds[case] for case in meant}
    for case, kind in kinds.items():
        if kind not in KINDS and (kind or case not in named):
            raise InputError(
                f"the load case {case!r} is of no known kind. Add kinds = "
                f'{{ "{case}" = "D" }}, with one of {", ".join(KINDS)}.'
            )
    return kinds


def unsigned_of(
    loads: Loads, listed: Sequence[Any], kinds: Mapping[str, str], context: Context
) -> set[str]:
    """The whole cases that come from a response spectrum, by their source, name or listing."""
    found = set(map(whole, loads.unsigned))
    found |= {c for c, kind in kinds.items() if kind in ("", *QUAKES) and _SPECTRUM.search(c)}
    for word in map(str, listed):
        meant = _meant(word, kinds) or [c for c, kind in kinds.items() if fold(kind) == fold(word)]
        if not meant:
            _note_stray("unsigned", word, kinds, context)
        found.update(meant)
    return found


def grid(loads: Loads, names: Sequence[str], case: Indices) -> tuple[Indices, Indices]:
    """For each place at which cases act together, its member and each case's row, or -1."""
    member = np.zeros(loads.count, int) if loads.member is None else np.asarray(loads.member, int)
    if (place := loads.place) is None:  # the n-th row of each case belongs together
        key = member * len(names) + case
        order = np.argsort(key, kind="stable")
        place = np.empty(loads.count, int)
        place[order] = np.arange(loads.count) - np.searchsorted(key[order], key[order])
    stride = int(place.max()) + 1
    keys, group = np.unique(member * stride + place, return_inverse=True)
    rows = np.full((len(keys), len(names)), -1)
    rows[group, case] = np.arange(loads.count)
    owner = keys // stride
    present = np.zeros((owner.max() + 1, len(names)), bool)
    present[member, case] = True
    uneven = np.flatnonzero(((rows < 0) & present[owner]).any(axis=0))
    if len(uneven) or (rows >= 0).sum() < loads.count:
        which = repr(names[uneven[0]]) if len(uneven) else "a case"
        raise InputError(
            f"a member has more rows of one load case than of {which}. "
            "Give each case one row at each station."
        )
    return owner, rows


def note_missing(
    loads: Loads,
    kinds: Mapping[str, str],
    owed: Collection[str],
    places: tuple[Indices, Indices],
    context: Context,
) -> None:
    """A case that a member lacks is unknown, not zero. `kinds` is by step, as `places` is."""
    owner, rows = places

    def need(cases: Collection[str], en: str, id: str) -> None:
        columns = [at for at, case in enumerate(kinds) if case in cases]
        lacking = np.unique(owner[~(rows[:, columns] >= 0).any(axis=1)])
        if len(lacking):
            only = None if loads.member is None else [loads.ids[at] for at in lacking]
            context.incomplete(Text(en, id), only)

    def of(*wanted: str) -> list[str]:
        return [case for case, kind in kinds.items() if kind in wanted]

    need(of("D"), "give a dead load case", "isi kasus beban mati")
    if {"L", "Lr"} & set(owed):
        need(
            of("L", "Lr"),
            "give a live load case, L or Lr: with zero forces, if there is no live load",
            "isi kasus beban hidup, L atau Lr: dengan gaya nol, bila tidak ada beban hidup",
        )
    for case in of("D", "W", *QUAKES):
        need(
            [case],
            f"other members have the load case {case}: give it here too, if only with zero forces",
            f"elemen lain memiliki kasus {case}: isi juga di sini, walaupun dengan gaya nol",
        )


def note_missing_earthquake(
    loads: Loads,
    kinds: Mapping[str, str],
    owed: Collection[str],
    no_forces: Collection[str],
    context: Context,
) -> None:
    """Combinations with earthquake need its cases. A beam bent in one plane needs only its own."""
    absent = [kind for kind in QUAKES if kind in owed and kind not in kinds.values()]
    if absent and not set(QUAKES) & set(kinds.values()):
        context.incomplete(
            Text(
                "the combinations have earthquake: give a case Ex or Ey, with zero forces if "
                "the member takes none",
                "kombinasi memuat gempa: isi kasus Ex atau Ey, dengan gaya nol bila elemen "
                "tidak memikulnya",
            )
        )
    elif absent:
        beyond = np.zeros(loads.count, bool)
        for name in loads.columns.keys() - {*_IN_PLANE, *no_forces}:
            beyond |= np.asarray(loads.columns[name]) != 0
        if beyond.any():
            context.incomplete(
                Text(
                    f"earthquake acts in both directions: give a case {absent[0]}, with zero "
                    "forces if the member takes none",
                    f"gempa bekerja pada kedua arah: isi kasus {absent[0]}, dengan gaya nol bila "
                    "elemen tidak memikulnya",
                ),
                None
                if loads.member is None
                else [loads.ids[at] for at in np.unique(np.asarray(loads.member)[beyond])],
            )
        context.warn(
            Text(
                f"there is no load case {absent[0]}, so that earthquake is taken to cause no force",
                f"tidak ada kasus {absent[0]}, sehingga gempa arah itu dianggap tanpa gaya",
            )
        )
