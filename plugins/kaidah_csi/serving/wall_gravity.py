"""What a spandrel's or a pier's check needs to know of its gravity loads."""

from collections.abc import Sequence

import polars as pl
from attrs import evolve

from kaidah import Text
from kaidah_csi.model.reinforcing import lacks
from kaidah_csi.model.walls import Part
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.source import Served

_DEFINITIONS = tuple(f"Load {each} Definitions" for each in ("Pattern", "Case", "Combination"))
_NO_SHEAR = lacks("Vg", *_DEFINITIONS, "Spandrel Forces")
_NO_SHARE = lacks("beta_dns", *_DEFINITIONS, "Pier Forces")
_GRAVITY = Text("the gravity loads of {case}", "beban gravitasi dari {case}")
_WHOLE_LOAD = Text(
    "the greatest factored load on its span, from the shears at its two ends",
    "beban terfaktor terbesar pada bentangnya, dari geser di kedua ujungnya",
)
_DEAD = Text(
    "the dead load's share in {case}, the greatest of all, for a load row without its own",
    "porsi beban mati pada {case}, yang terbesar, bagi baris tanpa nilainya sendiri",
)


def give_sustained_share(draft: Draft, pier: Part) -> None:
    """Its load rows have shares of their own, which `stations` adds."""
    actions = draft.served.actions
    if actions and (share := actions.sustained_shares.get(pier.id)):
        draft.offer("beta_dns", round(share.value, 4), actions.origin(share, "P", _DEAD))
    else:
        draft.put("beta_dns", _NO_SHARE)


def give_gravity_shear(draft: Draft, pieces: Sequence[Part]) -> None:
    """Of the first of one beam's pieces. Where no gravity part can be told, a bound serves."""
    served, own, actions = draft.served, pieces[0], draft.served.actions
    shears = actions.gravity_shears[0] if actions else {}
    if actions and all(each.id in shears for each in pieces):
        most = max(shears[each.id] for each in pieces)
        draft.offer("Vg", (round(most.value, 1), "N"), actions.origin(most, "V2", _GRAVITY))
        return
    loads = served.cached(("span loads", *served.strength), lambda: _span_loads(served))
    if own.id in loads:
        load, table, row = loads[own.id]
        load *= sum(each.span for each in pieces) / own.span
        origin = served.model.wall_forces("spandrel")[table].sheet.origin(row, "V2")
        draft.offer("Vg", (round(load, 1), "N"), evolve(origin, note=_WHOLE_LOAD))
    else:
        draft.put("Vg", _NO_SHEAR)


def _span_loads(served: Served) -> dict[str, tuple[float, int, int]]:
    """An earthquake's shear is even along the span. The whole load bounds either end's share."""
    if not served.strength:
        return {}
    rows = served.walls.results("spandrel").filter(pl.col("case").is_in(served.strength))
    loads = rows.group_by("id", "case", "step", "number", maintain_order=True).agg(
        pl.first("table", "row"), load=pl.max("V2") - pl.min("V2")
    )
    ordered = loads.sort("load", maintain_order=True).select("id", "load", "table", "row")
    return {id: (load, table, row) for id, load, table, row in ordered.iter_rows()}
