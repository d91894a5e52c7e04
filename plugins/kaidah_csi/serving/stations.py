"""What a concrete member's load rows say besides their forces, each from its own combination."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

import polars as pl

from kaidah import InputError, Text
from kaidah.services import Input, inputs_of
from kaidah_csi.model.actions import Actions
from kaidah_csi.serving.concrete import stands_alone
from kaidah_csi.serving.source import WALLS, Served

_ID, _STATION = pl.col("id"), pl.col("station")
_FORCES = ("P", "V2", "V3", "T", "M2", "M3")
_NEAR = 5.0  # mm
_ROUNDING = 1e5  # Nmm
_FOOT = Text("this case's moment at the column's foot", "momen kasus ini di kaki kolom")
_HEAD = Text("this case's moment at the column's head", "momen kasus ini di puncak kolom")
NOTES = {
    "zone": Text("from its station", "dari stasiunnya"),
    "Mux_foot": _FOOT,
    "Muy_foot": _FOOT,
    "Mux_head": _HEAD,
    "Muy_head": _HEAD,
    "Pu_sustained": Text("the dead load's part of it", "bagian beban matinya"),
}
"""The load components that no cell holds, and how each is found."""


def described(served: Served, frame: pl.DataFrame, inputs: Collection[str]) -> pl.DataFrame:
    """The rows, with a column for each component of `NOTES` that can be told."""
    if "zone" in inputs and _bars_change(served) and served.actions:
        return _zoned(frame, served.actions.middles)
    if "Pu_sustained" in inputs and served.what == "column" and served.actions:
        return _sustained(served, served.actions, _with_ends(served, frame))
    if "Pu_sustained" in inputs and served.what == "pier" and served.actions:
        return _sustained(served, served.actions, frame)
    return frame


def hiding_a_peak(frame: pl.DataFrame) -> list[str]:
    """The members of two stations whose shear changes its sign, by enough to matter."""
    low, high = _STATION.min(), _STATION.max()
    sizes = frame.group_by("id").agg(
        two=((_STATION == low) | (_STATION == high)).all(),
        peak=pl.max_horizontal(pl.col("M2", "M3").abs()).max(),
    )
    rows = frame.join(sizes.filter("two"), on="id")
    # Under an even load, the moment bulges by V²/2w beyond that at the nearer end.
    ends = ((pl.col(V).max(), -pl.col(V).min()) for V in ("V2", "V3"))
    bulges = (
        pl.min_horizontal(a, b).clip(0) ** 2 * (high - low) / (2 * (a + b)).clip(1) for a, b in ends
    )
    hides = pl.max_horizontal(bulges) > 0.02 * pl.col("peak").first() + _ROUNDING
    found = rows.group_by("id", "case", "step", "number").agg(hides=hides)
    return found.filter("hides")["id"].unique().to_list()


def _ids(served: Served) -> list[str]:
    return [each.id for each in (served.parts if served.what in WALLS else served.members)]


def _bars_change(served: Served) -> bool:
    scheduled = (served.schedule.parts[member.id] for member in served.members)
    pairs = ((x.get(face), x.get(f"{face}_mid")) for x in scheduled for face in ("top", "bottom"))
    differ = any(end and middle and end.value != middle.value for end, middle in pairs)
    return differ or bool(stating(served, "top_mid", "bottom_mid"))


def stating(served: Served, *names: str) -> list[str]:
    """The members for which the user gave one of some inputs, in the check or in `fill`."""
    if any(map(served.written, names)):
        return _ids(served)
    table: Any = served.entry.get("table")
    if isinstance(table, Mapping) and "fill" in table:
        inputs = inputs_of(served.context.registry.checks[served.entry["type"]])
        inputs = {"id": Input(Text("", ""), name="id", form="text"), **inputs}
        with suppress(InputError):  # the table reports it
            rows = served.context.rows(table["fill"], inputs)
            return [str(x.values.get("id")) for x in rows if x.values.keys() & set(names)]
    return []


def _zoned(frame: pl.DataFrame, middles: pl.DataFrame) -> pl.DataFrame:
    """`middles` holds the stations between which each beam's span bars serve."""
    frame = pl.concat([frame.with_columns(between=False), at_cuts(frame, middles)])
    inside = pl.min_horizontal(_STATION - pl.col("low"), pl.col("high") - _STATION)
    sure = pl.when(inside < -_NEAR).then(1.0).when(inside > _NEAR).then(2.0)
    zone = sure.when(inside.is_not_null()).then(3.0).otherwise(0.0)
    placed = frame.join(middles, on="id", how="left", maintain_order="left")
    return placed.with_columns(zone=zone).drop("low", "high")


def at_cuts(frame: pl.DataFrame, wanted: pl.DataFrame) -> pl.DataFrame:
    """Rows at each member's `wanted` places that have no station, from those on either side."""
    cuts = wanted.unpivot(index="id", value_name="cut").drop("variable")
    places = frame.select("id", "table", "station", "nth").unique().join(cuts, on="id")
    cut, own = pl.col("cut"), ["id", "table", "cut"]
    places = places.filter(((_STATION - cut).abs() > _NEAR).all().over(own)).sort("station", "nth")
    before, after = (
        frame.join(
            places.filter(side).unique(own, keep=keep, maintain_order=True),  # type: ignore[arg-type]
            on=["id", "table", "station", "nth"],
            maintain_order="left_right",
        )
        for side, keep in ((cut > _STATION, "last"), (cut < _STATION, "first"))
    )
    pairs = before.join(after, on=[*own, "case", "step", "number"], maintain_order="left")
    length = pl.col("station_right") - _STATION
    t = (cut - _STATION) / length
    forces = {x: (1 - t) * pl.col(x) + t * pl.col(f"{x}_right") for x in _FORCES}
    # The change of shear is the load between them, which is taken as evenly spread.
    forces["M3"] += (pl.col("V2_right") - pl.col("V2")) * length * t * (1 - t) / 2
    found = pairs.with_columns(**forces, station=cut, nth=pl.col("nth") * 0)
    return found.select(*frame.columns, between=True)


def _with_ends(served: Served, frame: pl.DataFrame) -> pl.DataFrame:
    """Max and Min rows do not tell which signs act together, so they say nothing."""
    own = set(stating(served, "M1_M2", "curvature"))
    ids = [m.id for m in served.members if m.id not in own and stands_alone(served, m)]
    told = _ID.is_in(ids) & ~pl.col("step").is_in(["Max", "Min"])
    rows = frame.filter(told | (_ID.is_in(ids) & (pl.col("type") == "LinRespSpec")))
    if rows.is_empty():
        return frame
    keys = ["id", "case", "step", "number"]
    ends = {
        f"Mu{axis}_{end}": pl.col(M).get(at)
        for axis, M in (("x", "M3"), ("y", "M2"))
        for end, at in (("foot", _STATION.arg_min()), ("head", _STATION.arg_max()))
    }
    found = frame.join(rows.group_by(keys).agg(**ends), on=keys, how="left", maintain_order="left")
    return found.with_columns(pl.col(*ends).fill_null(0.0))


def _sustained(served: Served, actions: Actions, frame: pl.DataFrame) -> pl.DataFrame:
    dead, own = actions.dead_loads, stating(served, "beta_dns")
    if dead is None or set(own) >= set(_ids(served)):
        return frame
    keys = ["id", "case", "station", "nth"]
    found = frame.join(dead.filter(~_ID.is_in(own)), on=keys, how="left", maintain_order="left")
    return found.with_columns(Pu_sustained=0.0 - pl.col("dead").fill_null(0.0)).drop("dead")
