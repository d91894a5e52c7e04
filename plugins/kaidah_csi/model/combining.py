"""The combinations that a project makes of bare load cases, as if they had been exported."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property

import polars as pl

from kaidah_csi.model.actions import Actions
from kaidah_csi.model.loading import Factors, Loading
from kaidah_csi.model.structure import Model
from kaidah_csi.reading.results import exact_sum

_CASE = pl.col("case")
STEPPED = (
    pl.when(pl.col("number") != "")
    .then(pl.format("{} (step {})", "case", "number"))
    .otherwise(_CASE)
)
"""A row's case. Each step of a case, such as one of its eccentricities, is a case of its own."""


def listed_steps(results: pl.DataFrame) -> dict[str, str]:
    """Each such case, and the export's case of which it is a step or the whole."""
    distinct = results.select("case", "number").unique(maintain_order=True)
    return dict(distinct.select(step=STEPPED, whole=_CASE).iter_rows())


class OwnLoading(Loading):
    """Each load case counts as a pattern, of the kind that the project gives it."""

    def __init__(
        self,
        model: Model,
        made: Mapping[str, Factors],
        steps: Mapping[str, str],
        kinds: Mapping[str, str],
        spectra: Collection[str],
    ) -> None:
        self._model, self._cases, self._types, self._found = model, {}, {}, {}
        self._terms = {name: list(factors.items()) for name, factors in made.items()}
        self.kinds = {step: kinds[x].rstrip("xy") for step, x in steps.items() if x in kinds}
        self.exported = list(dict.fromkeys(steps.values()))
        self.spectra = {step for step, case in steps.items() if case in spectra}


class CombinedActions(Actions):
    """A combination with a spectrum has Max and Min rows, as the programs would write it."""

    def _rows(self, role: str, cases: Sequence[str], *columns: str) -> pl.LazyFrame:
        loading = self._loading
        if not set(cases) <= set(self._strength):
            return super()._rows(role, cases, *columns)
        terms: list[tuple[str, str, str, float]] = []
        for name in dict.fromkeys(cases):
            factors = loading.factors(name) or {}
            steps = {"Max": 1, "Min": -1} if loading.spectra & factors.keys() else {"": 1}
            terms += [
                (case, name, step, sign * abs(x) if case in loading.spectra else x)
                for step, sign in steps.items()
                for case, x in factors.items()
            ]
        weights = pl.LazyFrame(terms, ["case", "made", "side", "weight"], orient="row")
        rows = super()._rows(role, self._loading.exported, *columns).with_columns(case=STEPPED)
        unsigned = _CASE.is_in(list(loading.spectra))
        values = (pl.when(unsigned).then(pl.col(x).abs()).otherwise(x) for x in columns)
        sums = rows.join(weights, on="case").group_by("id", "made", "side", "station", "nth")
        found = sums.agg(*(exact_sum(x * pl.col("weight")) for x in values), pl.min("table", "row"))
        return found.rename({"made": "case", "side": "step"}).with_columns(number=pl.lit(""))

    @cached_property
    def dead_loads(self) -> pl.DataFrame | None:
        """Those of the bare cases, which are then combined like any force."""
        dead = [case for case, kind in self._loading.kinds.items() if kind == "D"]
        rows = super()._rows("column", dead, "P").filter(pl.col("number") == "")
        return rows.select("id", "case", "station", "nth", dead="P").collect()
