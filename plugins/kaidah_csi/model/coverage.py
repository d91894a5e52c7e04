"""Which combinations for strength the code asks of a model's loads, and no chosen one covers.

A combination counts by its form, and its factors may be rounded.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product
from math import copysign
from typing import NamedTuple

import numpy as np
import polars as pl

from kaidah_csi.model.loading import Loading
from kaidah_csi.model.structure import Model

_WHOLE = 0.95  # of a factor that the code gives, since people round them
_ROUNDED = 0.05  # in a dead load's factor beside an earthquake
_LEAST_SDS = 0.33  # under it, the design category may be one that needs no vertical earthquake
_FORMS = {True: "1.2D + L", False: "0.9D"}


class Quake(NamedTuple):
    """What the project says of its earthquake. The defaults ask for nothing."""

    rho: float = 1
    SDS: float = 0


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

    def gaps(self, quake: Quake, *, live: bool) -> list[Gap]:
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
        if self._has("W"):
            winds = self._whole(lateral, "W")
            found += self._lacking(winds, "W", live) or self._of_winds(winds, live)
        if self._has("E"):
            quakes = self._whole(lateral, "E")
            found += self._of_earthquakes(quakes, live) or self._too_weak(quakes, quake, live)
        return found + self._left_out(live)

    def _left_out(self, live: bool) -> list[Gap]:
        """The patterns that no combination holds, though it has others of their kind."""
        kinds, used = self._loading.kinds, self._used
        held = {kinds[load] for load in used} & {"D", "Lr", "W", "L" * live}
        unused = (load for load, kind in kinds.items() if kind in held and load not in used)
        return [Gap(f"... + {load}", kinds[load]) for load in unused if self._acts([load])]

    @cached_property
    def _used(self) -> set[str]:
        factors = self._loading.factors
        return {load for name in self._names for load, x in (factors(name) or {}).items() if x}

    @cached_property
    def _weights(self) -> list[str]:
        """The dead loads that act together: the most that stand in one combination of gravity."""
        loading = self._loading
        still = (x for x in self._names if not loading.weight(x, "E", "W", "other"))
        each = ((loading.factors(name) or {}).items() for name in still)
        dead = ([load for load, x in own if x and loading.kinds[load] == "D"] for own in each)
        return max(dead, key=len, default=[])

    def _dead(self, name: str) -> float:
        """The least factor on those."""
        factors = self._loading.factors(name) or {}
        own = (factors.get(load, 0) for load in self._weights)
        return min(own, default=self._loading.weight(name, "D"))

    def _has(self, kind: str) -> bool:
        return self._acts([load for load, x in self._loading.kinds.items() if x == kind])

    def _acts(self, loads: Sequence[str]) -> bool:
        """Whether a combination has one of these loads, or a load case of one causes any force."""
        loading, model = self._loading, self._model

        def holds(name: str) -> bool:
            return any(map((loading.factors(name) or {}).get, loads))

        if any(map(holds, loading.combinations)):
            return True
        cases = list(filter(holds, loading.exported))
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
            self._dead(name) >= dead - 0.01
            and (not kind or weight(name, kind) >= 1.59)
            and (kind == "Lr" or not weight(name, "W"))
            for name in self._names
        )

    def _form(self, name: str, live: bool) -> bool | None:
        """True if its gravity loads are raised, False if lowered, and None if neither."""
        dead, acting = self._loading.weight(name, "D"), self._loading.weight(name, "L")
        if dead < 0.95:
            return None if acting else False
        return True if self._dead(name) > 1.19 and (acting > 0.49 or not live) else None

    def _whole(self, forms: dict[str, bool], kind: str) -> dict[str, bool]:
        """Those in which a lateral load is not a mere companion. Its pattern may hold its scale."""
        weights = {name: self._loading.weight(name, kind) for name in self._names}
        least = _WHOLE * min(1, max(weights.values()))
        return {name: heavy for name, heavy in forms.items() if weights[name] > least}

    def _lacking(self, forms: dict[str, bool], kind: str, live: bool) -> list[Gap]:
        absent = (x for x in _FORMS if x not in forms.values())
        return [Gap(f"{_written(heavy, live)} + {kind}", kind) for heavy in absent]

    def _of_winds(self, forms: dict[str, bool], live: bool) -> list[Gap]:
        """Both senses along each axis that has wind, if every wind's direction can be told."""
        senses = self._senses("W")
        if not self._are_told(senses, "W"):
            return []
        have = {x[:3] for name, heavy in forms.items() for x in self._sways(name, heavy, senses)}
        asked = product(_FORMS, sorted({axis for _, axis, _ in have}), "+-")
        lacking = (each for each in asked if each not in have)
        return [Gap(f"{_written(x, live)} {sense} W{axis}", "W") for x, axis, sense in lacking]

    def _are_told(self, senses: dict[str, tuple[str, float]], kind: str) -> bool:
        return bool(senses) and all(
            self._loading.kinds[x] != kind or x in senses for x in self._used
        )

    def _too_weak(self, forms: dict[str, bool], quake: Quake, live: bool) -> list[Gap]:
        """The forms that are covered only by combinations without ρ or the vertical earthquake."""
        weight, Ev = self._loading.weight, 0.2 * quake.SDS * (quake.SDS >= _LEAST_SDS)
        dead = {True: 1.2 + Ev, False: 0.9 - Ev}

        def is_enough(name: str, heavy: bool) -> bool:
            short = dead[heavy] - self._dead(name) if heavy else weight(name, "D") - dead[heavy]
            return short <= _ROUNDED and (quake.rho <= 1 or weight(name, "E") > _WHOLE * quake.rho)

        enough = {name: heavy for name, heavy in forms.items() if is_enough(name, heavy)}
        names = [gap.name for gap in self._of_earthquakes(enough, live)]
        return [
            Gap(f"{dead[heavy]:.3g}D{' + L' * (heavy and live)} + {quake.rho:g}E", "E")
            for heavy in _FORMS
            if any(name.startswith(_written(heavy, live)) for name in names)
        ]

    def _of_earthquakes(self, forms: dict[str, bool], live: bool) -> list[Gap]:
        """Each axis in both senses. If some have the other axis in both senses, all must."""
        senses = self._senses("E")
        if not self._are_told(senses, "E"):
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

    def _senses(self, kind: str) -> dict[str, tuple[str, float]]:
        """Each lateral pattern's axis, and its sense beside the first one along that axis."""
        loading, pushes = self._loading, dict[str, tuple[str, float]]()
        for case, (axis, sign) in loading.pushes.items():
            if loading.kind(case) == (f"E{axis}" if kind == "E" else kind):
                factors = (loading.factors(case) or {}).items()
                pushes |= {load: (axis, copysign(1, sign * x)) for load, x in factors}
        first = dict(pushes[load] for load in reversed(loading.kinds) if load in pushes)
        return {load: (axis, sign * first[axis]) for load, (axis, sign) in pushes.items()}

    def _sways(
        self, name: str, heavy: bool, senses: dict[str, tuple[str, float]]
    ) -> Iterator[_Sway]:
        factors = self._loading.factors(name) or {}
        terms = [
            (senses[load][0], sense, abs(x))
            for load, x in factors.items()
            if x and load in senses
            for sense in ("+-" if load in self._loading.spectra else "+-"[x * senses[load][1] < 0])
        ]
        most = max((size for *_, size in terms), default=0)
        for axis, sense, size in terms:
            others = [x for across, x, _ in terms if across != axis] or [""]
            yield from (_Sway(heavy, axis, sense, x) for x in others if size > most / 2)

    def _spreads(self) -> bool:
        """Whether the model is no plane frame."""
        plan = np.array([point[:2] for point in self._model.points.values()]).reshape(-1, 2)
        return len(plan) > 2 and bool(np.linalg.matrix_rank(plan - plan[0], tol=100) == 2)


def _written(heavy: bool, live: bool) -> str:
    return _FORMS[heavy] if live else _FORMS[heavy].removesuffix(" + L")
