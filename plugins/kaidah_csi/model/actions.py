"""What a concrete member's check needs of its forces besides the rows: for all members at once."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import polars as pl
from attrs import evolve

from kaidah import Text
from kaidah.services import Origin
from kaidah_csi.model.framing import Framing
from kaidah_csi.model.loading import LATERAL, Factors, Loading
from kaidah_csi.model.structure import Model
from kaidah_csi.reading.results import exact_sum
from kaidah_csi.reading.table import Table

_ID, _CASE, _AT = pl.col("id"), pl.col("case"), pl.col("at")
_PLACE = ("id", "station", "nth")
_TIP = 0.15  # of a cantilever's greatest moment; an edge beam's torsion leaves some at its tip


class Derived(NamedTuple):
    """A value, the row of the export that gives it or stands for it, and that row's case."""

    value: float
    table: int
    row: int
    case: str


Found = Mapping[str, Derived]


class Actions:
    """Each property is by member, and leaves out those for which the export does not tell."""

    def __init__(
        self, model: Model, loading: Loading, framing: Framing, strength: Sequence[str]
    ) -> None:
        self._model, self._loading, self._framing = model, loading, framing
        self._strength = list(strength)
        self._leaves = list(dict.fromkeys(x for name in strength for x in loading.leaves(name)))
        self._still: dict[str, pl.DataFrame | None] = {}

    def origin(self, found: Derived, column: str, note: Text) -> Origin:
        """The cell that a value comes from, with a note that may name its `{case}`."""
        sheet = self._forces()[0][found.table].sheet
        en, id = (each.replace("{case}", found.case) for each in (note.en, note.id))
        return evolve(sheet.origin(found.row, column), note=Text(en, id))

    def _forces(self) -> tuple[list[Table], pl.DataFrame]:
        return self._model.loaded(supports=False), self._model.results(supports=False)

    def _ids(self, role: str) -> list[str]:
        ids = [m.id for m in self._model.members if m.role == role and m.profile.kind != "steel"]
        ids += [
            m.id for m in self._model.members if role == "steel" and m.profile.kind != "concrete"
        ]
        return ids

    def _rows(self, role: str, cases: Sequence[str], *columns: str) -> pl.LazyFrame:
        rows = self._forces()[1].lazy()
        rows = rows.filter(_CASE.is_in(list(cases)), _ID.is_in(self._ids(role)))
        return rows.select(
            "id", "case", "step", "number", "station", "nth", "table", "row", *columns
        )

    @cached_property
    def _adding(self) -> dict[str, Factors]:
        """The exported cases whose rows, or the mean of whose Max and Min, are sums of loads."""
        rows, loading, found = self._forces()[1], self._loading, {}
        for case, steps in rows.group_by("case").agg(pl.col("step").unique()).sort("case").rows():
            factors = loading.factors(case) or {}
            plain = {load: x for load, x in factors.items() if load not in loading.spectra}
            lateral = any(loading.kinds[load] in LATERAL for load in plain)
            if plain and (steps == [""] or ({*steps} == {"Max", "Min"} and not lateral)):
                found[case] = plain
        return found

    def _weights(self, wanted: Factors) -> Factors | None:
        """The factors on exported cases that add up to some loads. Bare cases serve first."""
        bare = {
            case: x for case, x in self._adding.items() if len(x) == 1 and x.keys() <= wanted.keys()
        }
        for cases in filter(None, (bare, self._adding)):
            loads = sorted({*wanted, *(load for each in cases.values() for load in each)})
            A = np.array([[each.get(load, 0) for each in cases.values()] for load in loads])
            b = np.array([wanted.get(load, 0) for load in loads])
            x = np.linalg.lstsq(A, b, rcond=1e-6)[0]
            if np.allclose(A @ x, b, atol=1e-6) and abs(x).sum() < 50:  # else rounding swamps it
                return {case: float(w) for case, w in zip(cases, x, strict=True) if abs(w) > 1e-9}
        return None

    def _parts(self, role: str, column: str, parts: dict[str, Factors]) -> pl.LazyFrame | None:
        """A force at each station under some loads, each set of which has a combination's name."""
        distinct = {tuple(sorted(loads.items())): name for name, loads in reversed(parts.items())}
        terms = []
        for loads, name in distinct.items():
            if (weights := self._weights(dict(loads))) is None:
                return None
            terms += [(case, name, weight, len(weights)) for case, weight in weights.items()]
        if not terms:
            return None
        factors = pl.LazyFrame(terms, ["case", "part", "weight", "terms"], orient="row")
        rows = self._rows(role, [case for case, *_ in terms], column)
        first = pl.min("table", "row")
        means = rows.group_by(*_PLACE, "case").agg(pl.mean(column), first)
        sums = means.join(factors, on="case").group_by(*_PLACE, "part")
        found = sums.agg(
            exact_sum(pl.col(column) * pl.col("weight")), first, whole=pl.len() == pl.max("terms")
        )
        return found.filter(pl.col("whole").all().over("id")).rename({"part": "case"})

    def _loads(self, name: str, keep: Sequence[str] = (), drop: Sequence[str] = ()) -> Factors:
        kinds = self._loading.kinds
        factors = (self._loading.factors(name) or {}).items()
        return {k: x for k, x in factors if kinds[k] not in drop and (not keep or kinds[k] in keep)}

    @cached_property
    def _told(self) -> bool:
        return all(self._loading.factors(name) for name in self._leaves)

    @cached_property
    def _bays(self) -> pl.LazyFrame:
        """Each piece's bay, and the stretch of it that lies 2h or more from its supports."""
        rows, members = [], {m.id: m for m in self._model.members}
        for id, (bay, start, way) in self._framing.pieces.items():
            hinge, (low, high) = 2 * (members[id].profile.depth or 0), bay.faces
            middle = low + hinge * bay.held[0], high - hinge * bay.held[1]
            tip = None if all(bay.held) else bay.faces[bay.held[0]]
            rows.append((id, bay.id, start, way, *bay.faces, *sorted(middle), tip))
        numbers = dict.fromkeys(("start", "way", "face", "far", "low", "high", "tip"), pl.Float64)
        return pl.LazyFrame(rows, {"id": pl.String, "bay": pl.String, **numbers}, orient="row")

    def _placed(self, rows: pl.LazyFrame) -> pl.LazyFrame:
        at = pl.col("start") + pl.col("way") * pl.col("station")
        rows = rows.join(self._bays, on="id", how="left")
        return rows.with_columns(pl.col("bay").fill_null(_ID), at=at)

    def _shears(self, rows: pl.LazyFrame | None) -> tuple[Found, Found]:
        """The greatest in each bay, and from the last station in each hinge zone to the other's."""
        if rows is None:
            return {}, {}
        peaks = self._placed(_greatest(rows, pl.col("V2").abs(), "id", "station")).collect().lazy()
        low = _AT.filter(_AT <= pl.col("low") + 1).max().over("bay")
        high = _AT.filter(_AT >= pl.col("high") - 1).min().over("bay")
        middle = peaks.filter(_AT >= low.fill_null(-np.inf), _AT <= high.fill_null(np.inf))
        pieces = peaks.select("id", "bay").unique()
        whole, within = (_greatest(each, pl.col("value"), "bay") for each in (peaks, middle))
        return _found(pieces.join(whole, on="bay")), _found(pieces.join(within, on="bay"))

    @cached_property
    def gravity_shears(self) -> tuple[Found, Found]:
        """Under the gravity loads that go with an earthquake: at most, and in the middle."""
        quakes = [name for name in self._leaves if self._told and self._loading.weight(name, "E")]
        parts = {name: self._loads(name, drop=LATERAL) for name in quakes}
        return self._shears(self._parts("beam", "V2", parts))

    def in_earthquakes(self, column: str) -> pl.DataFrame | None:
        """A force of the steel members, with its `gravity` part and the earthquake's `factor`."""
        weights = {name: self._loading.weight(name, "E") for name in self._leaves if self._told}
        parts = {name: self._loads(name, drop=LATERAL) for name in weights if weights[name]}
        gravity = self._parts("steel", column, parts) if parts.keys() <= {*self._strength} else None
        if gravity is None:
            return None
        own = [(x, next(y for y in parts if parts[y] == parts[x]), weights[x]) for x in parts]
        cases = pl.LazyFrame(own, ["case", "part", "factor"], orient="row")
        gravity = gravity.select(*_PLACE, part=_CASE, gravity=column)
        rows = self._rows("steel", list(parts), column).join(cases, on="case")
        return rows.join(gravity, on=[*_PLACE, "part"]).collect()

    def without_sway(self, column: str) -> pl.DataFrame | None:
        """A force of the steel members under the gravity loads of each case that has no wind."""
        if column not in self._still:
            names = (x for x in self._strength if self._told and x in self._leaves)
            calm = (name for name in names if not self._loading.weight(name, "W"))
            parts = {name: self._loads(name, drop=LATERAL) for name in calm}
            self._still[column] = None
            if (found := self._parts("steel", column, parts)) is not None:
                found = found.select(*_PLACE, column, part=_CASE).join(_part_of(parts), on="part")
                self._still[column] = found.sort("id", "station", "nth").collect()
        return self._still[column]

    @cached_property
    def middle_shears(self) -> Found:
        """The greatest factored shear beyond the hinge zones."""
        return self._shears(self._rows("beam", self._strength, "V2"))[1]

    @cached_property
    def _moments(self) -> pl.LazyFrame:
        rows = self._rows("beam", self._strength, "M3").group_by("id", "station")
        peaks = rows.agg(top=(-pl.min("M3")).clip(0), bottom=pl.max("M3").clip(0))
        return self._placed(peaks).collect().lazy()

    @cached_property
    def free_tips(self) -> set[str]:
        """The bays with a free end whose forces agree, as they would not beside an unseen wall."""
        size, apart = pl.max_horizontal("top", "bottom"), (_AT - pl.col("tip")).abs()
        bays = self._moments.filter(pl.col("tip").is_not_null()).group_by("bay")
        free = bays.agg(free=size.sort_by(apart).first() <= _TIP * size.max()).filter("free")
        return set(free.collect()["bay"])

    @cached_property
    def middles(self) -> pl.DataFrame:
        """Each beam's stations `low` and `high` at its bay's quarter points, maybe beyond its ends.

        A cantilever's middle runs on to its tip.
        """
        face, far, tip = pl.col("face"), pl.col("far"), pl.col("tip")
        ends = (
            pl.when(tip == face).then(-np.inf).otherwise(face + (far - face) / 4),
            pl.when(tip == far).then(np.inf).otherwise(far - (far - face) / 4),
        )
        a, b = ((at - pl.col("start")) * pl.col("way") for at in ends)
        sure = tip.is_null() | pl.col("bay").is_in(list(self.free_tips))
        bays = self._bays.filter(sure, ~_ID.is_in(list(self._framing.overlong)))
        return bays.select(
            "id", low=pl.min_horizontal(a, b), high=pl.max_horizontal(a, b)
        ).collect()

    @cached_property
    def end_ratios(self) -> Found:
        """A column's greatest M1/M2 about either axis, positive in single curvature.

        Max and Min rows do not tell which signs act together, so they leave it unknown.
        """
        rows = self._rows("column", self._strength, "M2", "M3")
        rows = rows.filter((~pl.col("step").is_in(["Max", "Min"])).all().over("id"))
        ratios = []
        for M in map(pl.col, ("M2", "M3")):
            foot, head = M.get(pl.col("station").arg_min()), M.get(pl.col("station").arg_max())
            most = pl.max_horizontal(foot.abs(), head.abs())
            # A load between the ends, or no moment at all, counts as an even moment.
            bent = (most > 0) & (M.abs().max() <= 1.001 * most)
            ratios.append(pl.when(bent).then(foot * head / most**2).otherwise(1.0))
        cases = rows.group_by("id", "case", "number").agg(
            pl.min("table", "row"), x=ratios[0], y=ratios[1]
        )
        return _found(_greatest(cases, pl.max_horizontal("x", "y"), "id"))

    @cached_property
    def _dead(self) -> tuple[pl.LazyFrame, pl.LazyFrame] | None:
        """The columns' P under each `part`, a set of factored dead loads, and each case's part."""
        names = [name for name in self._strength if self._told and name in self._leaves]
        parts = {name: self._loads(name, keep=["D"]) for name in names}
        if (dead := self._parts("column", "P", parts)) is None:
            return None
        return dead.select(*_PLACE, part=_CASE, dead="P").collect().lazy(), _part_of(parts)

    @cached_property
    def dead_loads(self) -> pl.DataFrame | None:
        """At each station of a column, the `dead` load's P in each case of the load rows."""
        if self._dead is None:
            return None
        dead, parts = self._dead
        return dead.join(parts, on="part").drop("part").collect()

    @cached_property
    def sustained_shares(self) -> Found:
        """The greatest share of a column's compression that its factored dead load is."""
        if self._dead is None or not set(self._strength) <= set(self._leaves):
            return {}
        dead, parts = self._dead
        dead = dead.group_by("id", "part").agg(pl.min("dead"))
        rows = self._rows("column", self._strength, "P")
        total = _greatest(rows, -pl.col("P"), "id", "case", "step").filter(pl.col("value") > 0)
        rows = total.join(parts, on="case").join(dead, on=["id", "part"])
        return _found(_greatest(rows, (-pl.col("dead") / pl.col("value")).clip(0, 1), "id"))


def _part_of(parts: dict[str, Factors]) -> pl.LazyFrame:
    """For each `case`, the `part`: the first that has the same loads."""
    first = {tuple(sorted(loads.items())): name for name, loads in reversed(parts.items())}
    own = [(name, first[tuple(sorted(x.items()))]) for name, x in parts.items()]
    return pl.LazyFrame(own, ["case", "part"], orient="row")


def _greatest(rows: pl.LazyFrame, value: pl.Expr, *keys: str) -> pl.LazyFrame:
    """Each group's row with the greatest `value`, and of equals the first in the export."""
    rows = rows.with_columns(value=value)
    rows = rows.filter(pl.col("value") == pl.max("value").over(keys))
    columns = [name for name in ("value", "table", "row", "case") if name not in keys]
    return rows.sort("table", "row", "case").group_by(keys).agg(pl.first(*columns))


def _found(rows: pl.LazyFrame) -> Found:
    listed = rows.select("id", *Derived._fields).collect().iter_rows()
    return {id: Derived(*rest) for id, *rest in listed}
