"""The moments along a steel member in each load row's own combination, for Cb and Cm."""

from collections.abc import Mapping

import polars as pl

from kaidah import Text
from kaidah_csi.model.overwrites import Design
from kaidah_csi.serving.source import Served
from kaidah_csi.serving.stations import at_cuts, stating

_ID, _CASE, _STATION = pl.col("id"), pl.col("case"), pl.col("station")
_KEYS = ["id", "case", "step", "number"]
_UNSIGNED = pl.col("step").is_in(["Max", "Min"]) | (pl.col("type") == "LinRespSpec")
_POINTS = {"Mux_start": 0, "Mux_A": 0.25, "Mux_B": 0.5, "Mux_C": 0.75, "Mux_end": 1}
_PLANES = {"x": ("M3", "V2"), "y": ("M2", "V3")}
_ROUNDING = 2000.0  # Nmm
_ALONG = Text(
    "this case's moments along the member, between its stations",
    "momen kasus ini sepanjang batang, di antara stasiunnya",
)
_STILL = Text(
    "this case's end moment without its earthquake; no load acts between the ends",
    "momen ujung kasus ini tanpa gempanya; tiada beban di antara kedua ujung",
)
NOTES = {
    **dict.fromkeys(_POINTS, _ALONG),
    **{f"Mnt{axis}_{end}": _STILL for axis in _PLANES for end in ("start", "end")},
}
"""The load components that no cell holds, and how each is found."""


def with_moments(served: Served, frame: pl.DataFrame, kinds: Mapping[str, str]) -> pl.DataFrame:
    """The rows with those of `NOTES` that can be told. `kinds` are those of bare load cases."""
    whole = _whole(served, frame)
    own = whole.filter(~_ID.is_in(stating(served, "Cb", "moments")))
    found = [] if own.is_empty() else [_diagrams(own)]
    for axis in _PLANES if not served.source.get("p_delta") else ():
        own = whole.filter(~_ID.is_in(stating(served, "Cm", f"Cm{axis}")))
        found += [] if own.is_empty() else [_ends(served, own, axis, kinds)]
    for each in (x for x in found if not x.is_empty()):
        frame = frame.join(each, on=_KEYS, how="left", maintain_order="left")
        frame = frame.with_columns(pl.col(x for x in each.columns if x in NOTES).fill_null(0.0))
    return frame


def _whole(served: Served, frame: pl.DataFrame) -> pl.DataFrame:
    """The rows of the members whose stations run along the check's whole `length`."""
    steel, design = served.steelwork.frame, served.cached("design", lambda: Design(served.model))
    own, lengths = set(stating(served, "length")), {}
    listed = isinstance(table := served.entry.get("table"), Mapping) and "export" in table
    for member in served.members if steel.seen and listed else ():
        shares = (x for name, x in design.of(member, "steel").values.items() if name[0] == "L")
        if member.id not in own and max(shares, default=1) <= 1 and steel.is_held_fast(member):
            lengths[member.id] = member.length
    places = frame.group_by("id").agg(reach=_STATION.max() - _STATION.min()).rows()
    ids = [id for id, reach in places if reach >= 0.75 * (lengths.get(id) or float("inf"))]
    return frame.filter(_ID.is_in(ids))


def _is_straight(M: pl.Expr, V: pl.Expr) -> pl.Expr:
    """Of one case's rows: whether no load acts between the ends."""
    start, end = M.get(_STATION.arg_min()), M.get(_STATION.arg_max())
    reach = _STATION.max() - _STATION.min()
    off = (M - start - (end - start) * (_STATION - _STATION.min()) / reach).abs().max()
    # Two stations show such a load only by their shears, and a bracket's couple by their slope.
    couple = (V.abs().max() * reach - (end - start).abs()).abs() * (_STATION.n_unique() < 3)
    shown = pl.max_horizontal(off, (V.max() - V.min()) * reach / 8, couple / 2)
    return shown <= _slack(M.abs().max())


def _slack(size: pl.Expr) -> pl.Expr:
    return 0.01 * size + _ROUNDING


def _signed(found: pl.DataFrame, names: list[str]) -> pl.DataFrame:
    """Max and Min rows say nothing. A bare spectrum case keeps a value in every component, so
    that its combinations say nothing either."""
    silent = pl.when("spectrum").then("peak").otherwise(0.0)
    told = {name: pl.when("unsigned").then(silent).otherwise(name) for name in names}
    return found.select(*_KEYS, **told)


def _of_cases(rows: pl.DataFrame, M: str, V: str, **more: pl.Expr) -> pl.DataFrame:
    return rows.group_by(_KEYS).agg(
        unsigned=_UNSIGNED.any(),
        spectrum=(pl.col("type") == "LinRespSpec").any(),
        peak=pl.col(M).abs().max(),
        straight=_is_straight(pl.col(M), pl.col(V)),
        **more,
    )


def _diagrams(rows: pl.DataFrame) -> pl.DataFrame:
    """Under a load, stations that are further apart than the quarter points may hide its shape."""
    low, reach = _STATION.min(), _STATION.max() - _STATION.min()
    places = {name: low + share * reach for name, share in _POINTS.items()}
    close = rows.group_by("id").agg(close=_STATION.sort().diff().max() <= 0.26 * reach)
    between = at_cuts(rows, rows.group_by("id").agg(**places)).drop("between")
    moments = {x: pl.col("M3").get((_STATION - at).abs().arg_min()) for x, at in places.items()}
    found = _of_cases(pl.concat([rows, between]), "M3", "V2", **moments).join(close, on="id")
    fit = pl.col("close") | (pl.col("straight") | pl.col("unsigned")).all().over("id")
    return _signed(found.filter(fit), list(_POINTS))


def _ends(served: Served, rows: pl.DataFrame, axis: str, kinds: Mapping[str, str]) -> pl.DataFrame:
    """The end moments under gravity. Wind bends a member with and without sway, so it has none."""
    (M, V), names = _PLANES[axis], [f"Mnt{axis}_start", f"Mnt{axis}_end"]
    at = dict(zip(names, (_STATION.arg_min(), _STATION.arg_max()), strict=True))
    found = _of_cases(rows, M, V, **{f"all {x}": pl.col(M).get(i) for x, i in at.items()})
    if kinds:
        gravity = [case for case, kind in kinds.items() if kind not in ("Ex", "Ey")]
        if "W" in kinds.values() or not set(gravity) <= set(rows["case"]):  # or one has steps
            return found.clear()
        found = found.with_columns(**{x: pl.col(f"all {x}") * _CASE.is_in(gravity) for x in names})
    elif served.actions and (still := served.actions.without_sway(M)) is not None:
        own = still.filter(_ID.is_in(rows["id"].unique().to_list())).group_by("id", "case")
        ends = own.agg(**{x: pl.col(M).get(i) for x, i in at.items()})
        found = found.join(ends, on=["id", "case"])
    else:
        return found.clear()
    # What an earthquake adds is sway only if it does not bow the member to one side.
    a, b = (pl.col(f"all {x}") - pl.col(x) for x in names)
    bows = (a * b > 0) & (pl.min_horizontal(a.abs(), b.abs()) > _slack(pl.col("peak")))
    fit = (pl.col("straight") & ~bows) | pl.col("unsigned")
    return _signed(found.filter(fit.all().over("id")), names)
