"""The rows of the checks of piers and spandrels."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from math import fsum

import polars as pl
from attrs import evolve

from kaidah import InputError, Text
from kaidah.services import Input, Origin, Row, Unknown
from kaidah_csi.model.reinforcing import lacks
from kaidah_csi.model.walls import Part, Shape
from kaidah_csi.reading.facts import few
from kaidah_csi.serving import answers
from kaidah_csi.serving.bars import give_grades
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.lenders import checked_members
from kaidah_csi.serving.members import LIGHT
from kaidah_csi.serving.source import Served
from kaidah_csi.serving.wall_bars import give_wall_bars
from kaidah_csi.serving.wall_columns import Columns, give_column
from kaidah_csi.serving.wall_gravity import give_gravity_shear, give_sustained_share

_Drifts = Mapping[str, tuple[Mapping[str, float], Origin]]
_CORNERS = ("Area Assignments - Pier Labels", "Wall Object Connectivity")
_CORNERS_TOO = (*_CORNERS, "Point Object Connectivity")
_TITLES = ", ".join(f"'{title}'" for title in _CORNERS_TOO)
_UNSEEN = Text(
    f"the program reports an L or a C as a rectangle, so its shape is unknown: export {_TITLES}, "
    "or write `flat_piers = true` if every pier is straight",
    f"program melaporkan L atau C sebagai persegi, jadi bentuknya tidak diketahui: ekspor "
    f"{_TITLES}, atau tulis `flat_piers = true` bila semua pilar lurus",
)
_NOT_FLAT = Text(
    f"no wall of the model has its thickness, so it is not one flat wall: export {_TITLES}",
    f"tidak ada dinding model setebal itu, jadi ini bukan satu dinding lurus: ekspor {_TITLES}",
)
_NO_COLUMN = Text("a flanged pier is no rc.column", "pilar bersayap bukan rc.column")
_OPENING = lacks("clear_height", *_CORNERS_TOO, "Beam Object Connectivity")
_SWAY = Unknown(
    Text(
        "a finished seismic.drift check of the model gives the design displacement",
        "pemeriksaan seismic.drift model yang lengkap memberi perpindahan desain",
    )
)
_NOTES = {
    "panels": Text("from the corners of its panels", "dari sudut panelnya"),
    "height": Text("from the base to the top of its wall", "dari dasar sampai puncak dindingnya"),
    "storey": Text("from floor to floor", "dari lantai ke lantai"),
    "opening": Text("beside its lower opening", "di sisi bukaannya yang terendah"),
    "K": Text("the storey's height over the clear height", "tinggi tingkat dibagi tinggi bersih"),
    "elevation": Text(
        "above the storey with the greatest moment, or the last change of section",
        "di atas tingkat dengan momen terbesar, atau perubahan penampang terakhir",
    ),
    "span": Text("the length of all its pieces", "panjang semua potongannya"),
    "sway": Text(
        "the sum of the design drifts of its storeys", "jumlah simpangan desain tingkatnya"
    ),
}


def wall_rows(served: Served, inputs: Mapping[str, Input], own: Mapping[str, Row]) -> Iterator[Row]:
    """`own` are the user's values for single members."""
    needed = {"pier": {"clear_height"}, "spandrel": {"clear_span", "diagonals"}}[served.what]
    if not needed <= inputs.keys():
        types = "rc.wall or rc.column" if served.what == "pier" else "rc.coupling_beam"
        raise InputError(f'`members = "{served.what}"` is for {types}.')
    drifts = cache(partial(_design_drifts, served))
    columns = cache(partial(checked_members, served, "rc.column"))
    fill = partial(_pier, drifts=drifts, columns=columns) if served.what == "pier" else _spandrel
    for part in served.parts:
        draft = Draft(served, inputs, part.id, part.origin, own.get(part.id))
        if reason := part.fault or fill(draft, part):
            draft.hold(reason)
            for name in (name for name, each in inputs.items() if each.required and name != "id"):
                draft.put(name, Unknown(reason))
        else:
            _material(draft, part)
            give_grades(draft, served.wall_schedule.parts[part.id])
        yield draft.row(storey=part.storey, section=part.label)
    if names := few(served.wall_schedule.unused):
        served.context.warn(
            Text(
                f"The schedule's {names} is no {served.what} of the model, and is not used.",
                f"{names} dalam daftar tulangan tidak ada dalam model, dan tidak dipakai.",
            )
        )


def _noted(part: Part, note: str) -> Origin:
    return evolve(part.origin, note=_NOTES[note])


def _material(draft: Draft, part: Part) -> None:
    material = part.material
    if material.kind not in ("", "concrete"):
        name = f"{material.name} ({material.kind})"
        draft.hold(Text(f"the model has it as {name}", f"dalam model bahannya {name}"))
    if material.lightweight:
        draft.hold(LIGHT)
    if material.fc:
        draft.offer("fc", (material.fc, "MPa"), material.origin)
    else:
        draft.put("fc", lacks("fc", "Material Properties - Concrete Data"))


def _pier(draft: Draft, pier: Part, drifts: Callable[[], _Drifts], columns: Columns) -> Text | None:
    served, column = draft.served, "hoops_mid" in draft.inputs
    shape = served.walls.shapes[pier.id]
    if column and shape.flange:
        return _NO_COLUMN
    if not shape.seen:
        if not served.walls.panels.is_defined(shape.h):
            return _NOT_FLAT
        if not served.source.get("flat_piers"):
            return _UNSEEN
    origin = _noted(pier, "panels") if shape.flange else pier.origin
    for name, size in zip("hb" if column else ("length", "h"), shape[1:3], strict=True):
        draft.offer(name, (size, "mm"), origin)
    _clear_height(draft, pier, shape, column=column)
    flange = give_wall_bars(
        draft, pier, {"length": shape.length, "thickness": shape.h}, shape.flange
    )
    give_sustained_share(draft, pier)
    if column:
        _stability(draft, pier)
        return None
    if shape.flange:
        sizes = zip(("width", "thickness"), shape.flange, strict=True)
        draft.offer("shape", shape.name, origin)
        draft.offer("flange", {name: (x, "mm") for name, x in sizes} | flange, origin)
    give_column(draft, pier, columns)
    stack = served.neighbours.stack(pier)
    _whole_wall(draft, pier, shape, stack)
    if draft.own.get("method", draft.given("method")) in ("displacement", "perpindahan"):
        _sway(draft, shape, {each.storey for each in stack}, drifts())
    return None


def _clear_height(draft: Draft, pier: Part, shape: Shape, *, column: bool) -> None:
    """A short segment's shear follows from its opening, while it bows from floor to floor."""
    storey = round(pier.levels[1] - pier.levels[0], 1)
    if not column and (shape.flange or shape.length > 6 * shape.h):
        draft.offer("clear_height", (storey, "mm"), _noted(pier, "storey"))
        return
    clear = draft.served.neighbours.opening(pier)
    key, stated = "pier_clear_height", draft.stated("clear_height")
    if clear and not stated:
        draft.put("clear_height", (clear, "mm"), _noted(pier, "opening"))
    elif column and not stated and (clear := answers.number(draft.served, key)):
        origin = answers.origin(draft.served, key) if clear <= storey else _noted(pier, "storey")
        draft.put("clear_height", (min(clear, storey), "mm"), origin)
    elif (clear := draft.given("clear_height")) and clear > storey:
        draft.put("clear_height", (storey, "mm"), _noted(pier, "storey"))
    else:
        draft.put("clear_height", _OPENING)
    if clear and clear < storey:
        K = (draft.given("K") or 1) * storey / clear
        draft.put("K", round(K, 4), _noted(pier, "K"))


def _stability(draft: Draft, pier: Part) -> None:
    if draft.served.source.get("p_delta"):
        draft.offer("Q", 0)
    elif Q := draft.served.stability.get(pier.storey):
        draft.offer("Q", Q.Q, Q.origin)


def _whole_wall(draft: Draft, pier: Part, shape: Shape, stack: list[Part]) -> None:
    """What follows from the storeys below and above."""
    served = draft.served
    base, top = stack[0].levels[0], max(each.levels[1] for each in stack)
    draft.offer("height", (round(top - base, 1), "mm"), _noted(pier, "height"))
    changes = [
        x.levels[0]
        for x in stack
        if x.levels[0] <= pier.levels[0]
        and any(
            y.width * y.thickness > 1.01 * x.width * x.thickness
            for y in served.neighbours.next_to(x, 0)
        )
    ]
    peaks = served.cached("pier moments", lambda: _peaks(served))
    if all(each.id in peaks for each in stack):
        axes = (0, 1) if shape.flange else (0,)
        worst = [max(stack, key=lambda x: peaks[x.id][axis]).levels[0] for axis in axes]
        above = max(pier.levels[0] - max(*worst, *changes, base), 0)
        draft.offer("elevation", (round(above, 1), "mm"), _noted(pier, "elevation"))


def _sway(draft: Draft, shape: Shape, storeys: set[str], drifts: _Drifts) -> None:
    """The greatest drifts of its storeys add up to at least the displacement of its top."""
    for name, way in (("delta_u", shape.x), ("delta_u_out", shape.y))[: 1 + bool(shape.flange)]:
        if len(drifts) == 2 and all(storeys <= own.keys() for own, _ in drifts.values()):
            along = {"X": abs(way.real), "Y": abs(way.imag)}
            delta = fsum(along[axis] * drifts[axis][0][x] for axis in "XY" for x in storeys)
            origin = drifts[max(along, key=along.__getitem__)][1]
            draft.offer(name, (round(delta, 1), "mm"), evolve(origin, note=_NOTES["sway"]))
        else:
            draft.put(name, _SWAY)


def _peaks(served: Served) -> dict[str, tuple[float, ...]]:
    """Each pier's greatest moment about its two axes."""
    if not served.model.wall_forces("pier"):
        return {}
    rows = served.walls.results("pier").group_by("id").agg(pl.col("M3", "M2").abs().max())
    return {id: tuple(peaks) for id, *peaks in rows.iter_rows()}


def _design_drifts(served: Served) -> _Drifts:
    """By axis: each storey's drift with Cd/Ie, as the model's own drift check found it."""
    found = {}
    for id, entry in served.context.entries.items():
        table = entry.get("table")
        if not isinstance(table, Mapping) or table.get("export") != served.name:
            continue
        if table.get("members") == "drift":
            lender = served.context.lender(id)
            for at, drifts in enumerate(lender.values("drift")):
                if drifts is not None and lender.verdicts[at] in ("pass", "fail"):
                    names = (
                        lender.values(f"storeys[{n + 1}].name")[at] for n in range(len(drifts))
                    )
                    own = dict(zip(names, drifts, strict=True))
                    found[lender.ids[at][-1]] = own, lender.origin(at, "drift")
    return found


def _spandrel(draft: Draft, spandrel: Part) -> Text | None:
    served = draft.served
    if isinstance(pieces := served.neighbours.pieces(spandrel), Text):
        return pieces
    span = round(sum(each.span for each in pieces), 1)
    sizes = {"b": spandrel.thickness, "h": spandrel.width}
    for name, size in sizes.items():
        draft.offer(name, (size, "mm"))
    draft.offer("clear_span", (span, "mm"), _noted(spandrel, "span"))
    give_wall_bars(draft, spandrel, sizes, None)
    give_gravity_shear(draft, pieces)
    return None
