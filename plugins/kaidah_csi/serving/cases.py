"""Which of an export's cases a check takes: its combinations, or its load cases to be combined."""

import re
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any

import numpy as np
import polars as pl

from kaidah import InputError, Text
from kaidah.services import Context, Loads, Origin, did_you_mean, fold
from kaidah_csi.model.combining import STEPPED
from kaidah_csi.model.loading import Factors
from kaidah_csi.reading.facts import few

_NAMES = {
    "D": "d|dl|dead|mati|sdl|sidl|superdead|selfweight|beratsendiri|matitambahan",
    "L": "l|ll|live|hidup",
    "Lr": "lr|rooflive|hidupatap",
    "R": "rain|hujan",
    "W": r"(w|wind|angin)[xy]?\d*",
    "Ex": r"(e|eq|quake|gempa|rs|rsp|spec)x\d*",
    "Ey": r"(e|eq|quake|gempa|rs|rsp|spec)y\d*",
}
_ADDABLE = "^Lin(Static|RespSpec|Multi)"


def kind_by_name(case: str) -> str:
    """The kind of load that a name such as SDL suggests, if any."""
    plain = "" if re.search(r"[+.]", case) else fold(case)
    return next((kind for kind, names in _NAMES.items() if re.fullmatch(names, plain)), "")


def is_combination(case: str, type: str) -> bool:
    """The old layout has no case types, and leaves only the name to go by."""
    return type == "Combination" or not (type or kind_by_name(case))


def listed_cases(results: pl.DataFrame) -> pl.DataFrame:
    """Each case with its type and its steps."""
    type = pl.col("type")
    return results.group_by("case", maintain_order=True).agg(
        type.filter(type != "").first().fill_null(""), pl.col("step").unique()
    )


class Cases:
    """Each method gives the rows to use, and tells the context what is amiss."""

    def __init__(
        self, name: str, source: Mapping[str, Any], cases: pl.DataFrame, context: Context
    ) -> None:
        self.source = source
        self.place, self.context = f"[sources.{name}]", context
        self.types: dict[str, str] = dict(cases.select("case", "type").iter_rows())
        self.steps = {case: set(steps) for case, _, steps in cases.iter_rows()}
        self.combinations = [
            case for case, kind in self.types.items() if is_combination(case, kind)
        ]

    def _fill_in(self, key: str, en: str, id: str) -> None:
        place = f"`{key}`, {self.place}"
        self.context.incomplete(Text(f"fill in {place}: {en}", f"isi {place}: {id}"))

    def matching(self, key: str) -> list[str]:
        """The combinations that a list names. Only its own name chooses a nonlinear case."""
        chosen: list[str] = []
        for pattern in self.source.get(key, ()):
            if pattern not in self.types:
                found = [case for case in self.combinations if fnmatchcase(case, pattern)]
            elif pattern in self.combinations or self.types[pattern].startswith("Non"):
                found = [pattern]
            else:
                raise InputError(
                    f"in {self.place}, {pattern!r} is a bare load case. Name "
                    "combinations, or combine the cases with `kinds` and `strength_factors`."
                )
            if not found:
                raise InputError(
                    f"in {self.place}, these forces have no combination "
                    f"{pattern!r}.{did_you_mean(pattern, self.combinations)}"
                )
            chosen += found
        return list(dict.fromkeys(chosen))

    def combined_already(self, frame: pl.DataFrame, use: str) -> pl.DataFrame:
        """Until the user chooses, every combination is tried, so that there are ratios to read."""
        if chosen := self.matching(use):
            self._warn_of_unused(chosen)
        else:
            local = "kekuatan" if use == "strength" else "layan"
            self._fill_in(use, f"which combinations are for {use}", f"kombinasi mana untuk {local}")
            chosen = [case for case in self.combinations if self.types[case]]
        frame = self._whole(frame, chosen)
        if not any(self.steps[case] & {"Max", "Min"} for case in chosen):
            return frame
        high, low, plain = ((pl.col("step") == step).sum() for step in ("Max", "Min", ""))
        odd = (high != low) | ((high > 0) & (plain > 0))
        halves = frame.group_by("id", "case", maintain_order=True).agg(odd=odd).filter("odd")
        if names := few(halves["case"].unique(maintain_order=True).to_list()):
            reason = Text(
                f"export both the Max and the Min rows of {names}",
                f"ekspor baris Max dan Min dari {names}",
            )
            self.context.incomplete(reason, halves["id"].unique())
        return frame

    def _warn_of_unused(self, chosen: Sequence[str]) -> None:
        patterns = [*self.source.get("strength", ()), *self.source.get("service", ())]
        left = [case for case in self.types if case not in patterns]
        fitting = [case for case in left if any(fnmatchcase(case, p) for p in patterns)]
        passed = [case for case in left if case in fitting and self._may_be_combined(case)]
        if names := few([case for case in passed if not self.types[case].startswith("Non")]):
            self.context.incomplete(
                Text(
                    f"the case type of {names} is not one that Kaidah knows: export it again",
                    f"jenis kasus {names} tidak dikenal: ekspor ulang",
                )
            )
        elif names := few(passed):
            self.context.warn(
                Text(
                    f"Not checked, as only a combination is chosen by a pattern: {names}",
                    f"Tidak diperiksa, karena pola hanya memilih kombinasi: {names}",
                )
            )
        if names := few([c for c in left if c not in fitting and c in self.combinations]):
            self.context.warn(
                Text(
                    f"Not checked, being in neither `strength` nor `service`: {names}",
                    f"Tidak diperiksa, karena di luar `strength` dan `service`: {names}",
                )
            )
        if names := few([case for case in chosen if self.types[case] != "Combination"]):
            self.context.warn(
                Text(
                    f"The export does not mark {names} as combined. It is taken as it stands.",
                    f"Ekspor tidak menandai {names} sebagai "
                    "kombinasi. Nilainya dipakai apa adanya.",
                )
            )

    def _may_be_combined(self, case: str) -> bool:
        """A nonlinear case, or one of an unknown type, may hold factored loads."""
        return self.types[case] not in ("Combination", "") and self.types[case][:3] != "Lin"

    def kinds(self) -> dict[str, str]:
        """The load cases and their kinds. None is left out unless its kind is "none"."""
        stated = self.source.get("kinds", {})
        if not isinstance(stated, Mapping) or not all(isinstance(k, str) for k in stated.values()):
            raise InputError(f'in {self.place}, write kinds = {{ Dead = "D", Live = "L" }}.')
        bare = [
            case
            for case in self.types
            if stated.get(case) != "none" and (case in stated or case not in self.combinations)
        ]
        unfit = [case for case in bare if not self._adds(case)]
        if names := few(unfit):
            self.context.incomplete(
                Text(
                    f"{names} cannot be added to other cases: export combinations, "
                    'or give the kind "none"',
                    f"{names} tidak dapat dijumlahkan dengan kasus lain: ekspor kombinasi, "
                    'atau beri jenis "none"',
                )
            )
        if names := few([case for case in bare if case not in unfit and not stated.get(case)]):
            self._fill_in("kinds", f"the kind of {names}", f"jenis {names}")
        kinds = {case: stated[case] for case in bare if case not in unfit and stated.get(case)}
        if not {*kinds.values()} & {"Ex", "Ey"} and not self.source.get("no_earthquake"):
            self._fill_in(
                "no_earthquake",
                "no load case is an earthquake; export one, or say that none is needed",
                "tidak ada kasus gempa; ekspor kasusnya, atau nyatakan tidak diperlukan",
            )
        if not {*kinds.values()} & {"L", "Lr"} and not self.source.get("no_live"):
            self._fill_in(
                "no_live",
                "no load case is a live load; export one, or say that there is none",
                "tidak ada kasus beban hidup; ekspor kasusnya, atau nyatakan tidak ada",
            )
        return kinds

    def spectra(self, kinds: Mapping[str, str]) -> list[str]:
        """Those of some load cases that have no signs."""
        return [x for x in kinds if self.steps[x] == {"Max"} or self.types[x] == "LinRespSpec"]

    def to_combine(self, frame: pl.DataFrame) -> tuple[pl.DataFrame, dict[str, str]]:
        """The rows of the load cases, and their kinds."""
        spectra = self.spectra(kinds := self.kinds())
        return self._whole(frame, list(kinds)).with_columns(
            case=STEPPED,
            type=pl.when(pl.col("case").is_in(spectra))
            .then(pl.lit("LinRespSpec"))
            .otherwise("type"),
        ), kinds

    def made(self, steps: Mapping[str, str], kinds: Mapping[str, str]) -> dict[str, Factors]:
        """The factors of the project's combinations, found by combining a unit of each case."""
        cases = [step for step, whole in steps.items() if whole in kinds]
        place, case = np.divmod(np.arange(len(cases) ** 2), max(len(cases), 1))
        units = Loads(
            len(case),
            {"Mu": 1.0 * (place == case)},
            str,
            lambda *_: Origin("default"),
            cases=cases,
            case=case,
            place=place,
            unsigned=self.spectra(kinds),
        )
        asked = {"cases": units, "combinations": self.source["strength_factors"], "kinds": kinds}
        if not (found := self.context.loads(asked, {})).count:
            return {}
        made: dict[str, Factors] = {}
        for at, factors in enumerate(found.columns["Mu"].reshape(len(cases), -1).T.tolist()):
            name = found.name(at)
            name += f" ({at + 1})" * (name in made or name in self.types)
            made[name] = {case: x for case, x in zip(cases, factors, strict=True) if x}
        return made

    def _adds(self, case: str) -> bool:
        """Nonlinear results do not add, and neither do the two sides of an envelope."""
        type, steps = self.types[case], self.steps[case]
        if steps & {"Max", "Min"}:
            return steps == {"Max"} and type in ("LinRespSpec", "")
        return not type or bool(re.match(_ADDABLE, type))

    def _whole(self, frame: pl.DataFrame, chosen: Sequence[str]) -> pl.DataFrame:
        """The programs write every case, step and station of a member, so a gap is a lost row."""
        steps = frame.group_by("id", "case", "step", "number", maintain_order=True).agg(
            stations=pl.col("station").n_unique()
        )
        # Two files may round their stations differently, so each table is counted alone.
        places = frame.group_by("id", "table").agg(most=pl.col("station").n_unique())
        places = places.group_by("id").agg(pl.col("most").max())
        stations = pl.col("stations")
        steps = steps.join(places, on="id", maintain_order="left").with_columns(
            short=stations < pl.max_horizontal("most", stations.max().over("id"))
        )
        cases = (
            steps.filter(pl.col("case").is_in(chosen))
            .group_by("id", "case", maintain_order=True)
            .agg(pl.col("short").any(), count=pl.col("number").n_unique())
        )
        short = cases.filter(
            pl.col("short") | (pl.col("count") < pl.col("count").max().over("case"))
        )
        if names := few(short["case"].unique(maintain_order=True).to_list()):
            reason = Text(
                f"some of its stations or steps are missing from {names}: export every row",
                f"sebagian stasiun atau langkahnya tidak ada pada {names}: ekspor semua baris",
            )
            self.context.incomplete(reason, short["id"].unique())
        held = cases.group_by("id", maintain_order=True).agg("case")
        lacking: dict[str, list[str]] = {}
        for id, has in held.filter(pl.col("case").list.len() < len(chosen)).rows():
            lacking.setdefault(few([case for case in chosen if case not in has]), []).append(id)
        for names, ids in lacking.items():
            reason = Text(
                f"the export has no {names} for {few(ids)}: export every case for every member",
                f"ekspor tidak memuat {names} untuk {few(ids)}: ekspor semua kasus tiap elemen",
            )
            self.context.incomplete(reason, ids)
        return frame.filter(pl.col("case").is_in(chosen))
