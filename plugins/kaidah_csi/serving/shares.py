"""The rows of `seismic.dual_system`: each storey's shear, and the parts in walls and columns."""

from collections.abc import Mapping

import polars as pl
from attrs import evolve

from kaidah import InputError, Text
from kaidah.services import Input, Origin, Row, Unknown
from kaidah_csi.model import storeys
from kaidah_csi.model.framing import depth_way
from kaidah_csi.model.reinforcing import lacks
from kaidah_csi.reading.facts import few
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.source import Served

_LACKS = lacks(
    "storeys", "Story Forces", "Pier Forces", "Pier Section Properties", "Element Forces - Columns"
)
_NO_CASE = Text(
    "export the forces of an earthquake case for the storeys, the piers and the columns, and name "
    "it in `static_{axis}` or `drift_{axis}`",
    "ekspor gaya satu kasus gempa untuk tingkat, pilar dan kolom, dan sebutkan dalam "
    "`static_{axis}` atau `drift_{axis}`",
)
_EVERY_COLUMN = Text(
    "Every column is taken as part of the moment frames, unless it stands in a wall.",
    "Semua kolom dianggap bagian dari rangka pemikul momen, kecuali yang menyatu dengan dinding.",
)
_UNSIGNED = Text(
    "A response spectrum has no signs, so the members' shears are added by their size.",
    "Respons spektrum tidak bertanda, jadi geser komponen dijumlahkan menurut besarnya.",
)
_ALONG = 0.7  # the cosine of 45 degrees
_ALONE = Unknown(
    Text(
        "check the frames alone for the required share of each storey's shear. Then state that "
        "share, as `frame_share = 0.25` under the export's [sources]",
        "periksa rangka saja terhadap porsi geser tingkat yang disyaratkan. Lalu tulis porsi itu, "
        "seperti `frame_share = 0.25` di bawah [sources] ekspor",
    )
)
_STATED = Text("`frame_share` times the storey's shear", "`frame_share` kali geser tingkat")


def share_row(served: Served, inputs: Mapping[str, Input], axis: str, own: Row | None) -> Row:
    """One direction, under a static earthquake if there is one, since it keeps its signs."""
    model, low = served.model, axis.lower()
    tables = model.titled("Story Forces")
    draft = Draft(
        served, inputs, axis, tables[0].sheet.origin(None) if tables else Origin("missing"), own
    )
    share = served.source.get("frame_share")
    if share is not None and not (isinstance(share, float | int) and 0 < share <= 1):
        raise InputError(f"in [sources.{served.name}], `frame_share` is a number such as 0.25.")
    if not (tables and model.wall_forces("pier") and model.loaded(supports=False)):
        draft.put("storeys", _LACKS)
        return draft.row()
    totals = storeys.shears(model, axis)
    walls, frames = served.walls.results("pier"), model.results(supports=False)
    held = {*walls["case"].unique()} & {*frames["case"].unique()} & totals.keys()
    named = [*served.names(f"static_{low}"), *served.names(f"drift_{low}")]
    named += [case for case in totals if served.loading.kind(case) == f"E{low}"]
    cases = sorted((x for x in named if x in held), key=lambda x: x in served.loading.spectra)
    if not cases:
        draft.put(
            "storeys", Unknown(Text(*(x.format(axis=low) for x in (_NO_CASE.en, _NO_CASE.id))))
        )
        return draft.row()
    rows = _storeys(draft, cases[0], axis, totals[cases[0]], share)
    draft.offer("storeys", rows or _LACKS)
    draft.warn(_EVERY_COLUMN)
    return draft.row()


def _storeys(
    draft: Draft, case: str, axis: str, totals: Mapping[str, Row], share: float | None
) -> list[Row]:
    served, model = draft.served, draft.served.model
    piers = {x.id: (x.storey, x.axis, x.levels[0]) for x in served.walls.parts["pier"].values()}
    columns = {
        m.id: (m.storey, complex(*depth_way(m)), min(_levels(served, m.ends), default=0.0))
        for m in model.members
        if m.role == "column"
    }
    walled = _walled(served, axis)
    free = {id: x for id, x in columns.items() if id not in walled}
    ends = {id: x for id, x in columns.items() if walled.get(id)}
    walls = _sums(draft, served.walls.results("pier"), case, axis, piers)
    frames, more = (
        _sums(draft, model.results(supports=False), case, axis, x) for x in (free, ends)
    )
    rows, lacking = [], []
    for storey in dict.fromkeys([*(x for x, _, _ in piers.values()), *list(totals)[::-1]]):
        wall, frame = walls.get(storey, 0) + more.get(storey, 0), frames.get(storey, 0)
        sign = 1 if wall + frame > 0 else -1
        if storey not in totals or storey not in frames or not totals[storey].values["V"]:
            lacking.append(storey)
            continue
        V, origin = totals[storey].values["V"], totals[storey].origin
        values = {"V": V, "V_walls": sign * wall, "V_frames": sign * frame}
        origins = {
            name: evolve(
                table.sheet.origin(None),
                note=Text(f"the sum over {storey} under {case}", f"jumlah {storey} akibat {case}"),
            )
            for name, table in (
                ("V_walls", model.wall_forces("pier")[0]),
                ("V_frames", model.loaded(supports=False)[0]),
            )
        }
        if share:
            values["frame_strength"] = max(share * V, sign * frame)
            origins["frame_strength"] = evolve(origin, note=_STATED)
        cells = {"frame_strength": _ALONE, **{k: (x, "N") for k, x in values.items()}}
        rows.append(Row(cells, origin, origins))
    if names := few(lacking):
        draft.hold(
            Text(
                f"under {case}, {names} has no storey shear, or no columns outside its walls",
                f"akibat {case}, {names} tidak punya geser tingkat, atau kolom di luar dindingnya",
            )
        )
    return rows


def _walled(served: Served, axis: str) -> dict[str, bool]:
    """The columns that act with a wall along an axis, and whether its forces lack their shear."""
    found: dict[str, bool] = {}
    for pier in served.walls.parts["pier"].values():
        for id, leg in served.neighbours.columns_in(pier):
            if pier.framed or abs(leg.way.real if axis == "X" else leg.way.imag) > _ALONG:
                found[id] = found.get(id, True) and not pier.framed
    return found


def _levels(served: Served, ends: tuple[str, str] | None) -> list[float]:
    return [served.model.points[end][2] for end in ends or () if end in served.model.points]


def _sums(
    draft: Draft,
    forces: pl.DataFrame,
    case: str,
    axis: str,
    members: Mapping[str, tuple[str, complex, float]],
) -> dict[str, float]:
    """The shear at each storey's foot. A member has its storey, its local 2 and its own foot."""
    rows = forces.filter(pl.col("case") == case, pl.col("id").is_in(list(members)))
    if unsigned := rows["step"].is_in(["Max", "Min"]).any():
        draft.warn(_UNSIGNED)
    feet = rows.sort("number", "station", maintain_order=True).unique("id", keep="first")
    floors: dict[str, float] = {}
    for storey, _, level in members.values():
        floors[storey] = min(level, floors.get(storey, level))
    found: dict[str, float] = {}
    for id, V2, V3 in feet.sort("id").select("id", "V2", "V3").iter_rows():
        storey, way, level = members[id]
        parts = [(x.real if axis == "X" else x.imag) for x in (V2 * way, V3 * way * 1j)]
        if level < floors[storey] + 100:  # else it is an upper piece, whose shear is counted below
            found[storey] = found.get(storey, 0) + sum(map(abs, parts) if unsigned else parts)
    return found
