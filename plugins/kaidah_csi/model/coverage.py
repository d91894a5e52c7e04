"""Which combinations for strength the code asks of a model's loads, and no chosen one covers.

Factors differ a little with ρ, SDS and the share of live load, so only a combination's form counts.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from math import copysign
from typing import NamedTuple

import numpy as np
import polars as pl

from kaidah_csi.model.loading import Loading
from kaidah_csi.model.structure import Model

_WHOLE = 0.95  # of a factor that the code gives, since people round them
_FORMS = {True: "1.2D + L", False: "0.9D"}


class Gap(NamedTuple):
    """A combination as the code writes it, and the kind of load that asks for it."""

    name: str
    kind: str


class _Sway(NamedTuple):
    """The axis and the sense of a main earthquake, and the sense of the other axis's, if any."""

    heavy: bool
    axis: str
    sense: str
    other: str


class Coverage:
    """`chosen` are the combinations that are checked."""

    def __init__(self, model: Model, loading: Loading, chosen: Sequence[str]) -> None:
        self._model, self._loading = model, loading
        self._names = list(dict.fromkeys(x for name in chosen for x in loading.leaves(name)))

    def gaps(self, *, live: bool) -> list[Gap]:
        """None can be told unless the export says what each chosen combination holds."""
        loading = self._loading
        if not self._names or any(x not in loading.combinations for x in self._names):
            return []
        if not all(map(loading.factors, self._names)) or not self._has("D"):
            return []
        live = live and self._has("L")
        found = [Gap("1.4D", "D")] * (not self._raises(1.4))
        found += [Gap("1.2D + 1.6L", "L")] * (live and not self._raises(1.2, "L"))
        found += [Gap("1.2D + 1.6Lr", "Lr")] * (self._has("Lr") and not self._raises(1.2, "Lr"))
        forms = {name: self._form(name, live) for name in self._names}
        lateral = {name: heavy for name, heavy in forms.items() if heavy is not None}
        names = self._whole(lateral, "W") if self._has("W") else None
        found += self._lacking(names, "W", live)
        if self._has("E"):
            found += self._of_earthquakes(self._whole(lateral, "E"), live)
        return found

    def _has(self, kind: str) -> bool:
        """Whether a combination has such a load, or a load case of it causes any force."""
        loading, model = self._loading, self._model
        if any(loading.weight(name, kind) for name in loading.combinations):
            return True
        cases = [name for name in loading.exported if loading.weight(name, kind)]
        if not (cases and model.loaded(supports=False)):
            return bool(cases)
        forces = pl.any_horizontal(pl.col("P", "V2", "V3") != 0)
        return (
            not model.results(supports=False).filter(pl.col("case").is_in(cases), forces).is_empty()
        )

    def _raises(self, dead: float, kind: str = "") -> bool:
        """Whether one has this much dead load, and 1.6 times a live one. Wind may relieve both."""
        weight = self._loading.weight
        return any(
            weight(name, "D") >= dead - 0.01
            and (not kind or weight(name, kind) >= 1.59)
            and (kind == "Lr" or not weight(name, "W"))
            for name in self._names
        )

    def _form(self, name: str, live: bool) -> bool | None:
        """True if its gravity loads are raised, False if lowered, and None if neither."""
        dead, acting = self._loading.weight(name, "D"), self._loading.weight(name, "L")
        if dead < 0.95:
            return None if acting else False
        return True if dead > 1.19 and (acting or not live) else None

    def _whole(self, forms: dict[str, bool], kind: str) -> dict[str, bool]:
        """Those in which a lateral load is not a mere companion. Its pattern may hold its scale."""
        weights = {name: self._loading.weight(name, kind) for name in self._names}
        least = _WHOLE * min(1, max(weights.values()))
        return {name: heavy for name, heavy in forms.items() if weights[name] > least}

    def _lacking(self, forms: dict[str, bool] | None, kind: str, live: bool) -> list[Gap]:
        absent = () if forms is None else (x for x in _FORMS if x not in forms.values())
        return [Gap(f"{_written(heavy, live)} + {kind}", kind) for heavy in absent]

    def _of_earthquakes(self, forms: dict[str, bool], live: bool) -> list[Gap]:
        """Each axis in both senses. If some have the other axis in both senses, all must."""
        senses = self._senses()
        loading = self._loading
        used = {x for name in self._names for x in loading.factors(name) or ()}
        if not senses or any(loading.kinds[x] == "E" and x not in senses for x in used):
            return self._lacking(forms, "E", live)  # an earthquake may lie along any axis
        have = {x for name, heavy in forms.items() for x in self._sways(name, heavy, senses)}
        axes = "xy" if self._spreads() else sorted({axis for axis, _ in senses.values()})
        crossed = any(x.other == "+" and x._replace(other="-") in have for x in have)
        found = []
        for heavy, axis, sense in product(_FORMS, axes, "+-"):
            name = f"{_written(heavy, live)} {sense} E{axis}"
            others = {x.other for x in have if x[:3] == (heavy, axis, sense)}
            lacking = [x for x in "+-" if crossed and x not in others]
            names = [f"{name} {x} 0.3E{'xy'[axis == 'x']}" for x in lacking] if others else [name]
            found += [Gap(each, "E") for each in names]
        return found

    def _senses(self) -> dict[str, tuple[str, float]]:
        """Each earthquake pattern's axis, and its sense beside the first one along that axis."""
        loading, pushes = self._loading, dict[str, tuple[str, float]]()
        for case, (axis, sign) in loading.pushes.items():
            if loading.kind(case) == f"E{axis}":
                factors = (loading.factors(case) or {}).items()
                pushes |= {load: (axis, copysign(1, sign * x)) for load, x in factors}
        first = dict(pushes[load] for load in reversed(loading.kinds) if load in pushes)
        return {load: (axis, sign * first[axis]) for load, (axis, sign) in pushes.items()}

    def _sways(
        self, name: str, heavy: bool, senses: dict[str, tuple[str, float]]
    ) -> Iterator[_Sway]:
        factors, most = self._loading.factors(name) or {}, self._loading.weight(name, "E")
        terms = [
            (senses[load][0], sense, abs(x))
            for load, x in factors.items()
            if x and load in senses
            for sense in ("+-" if load in self._loading.spectra else "+-"[x * senses[load][1] < 0])
        ]
        for axis, sense, size in terms:
            others = [x for across, x, _ in terms if across != axis] or [""]
            yield from (_Sway(heavy, axis, sense, x) for x in others if size > most / 2)

    def _spreads(self) -> bool:
        """Whether the model is no plane frame."""
        plan = np.array([point[:2] for point in self._model.points.values()]).reshape(-1, 2)
        return len(plan) > 2 and bool(np.linalg.matrix_rank(plan - plan[0], tol=100) == 2)


def _written(heavy: bool, live: bool) -> str:
    return _FORMS[heavy] if live else _FORMS[heavy].removesuffix(" + L")
