"""A pier's or a spandrel's bars, from the schedule."""

from collections.abc import Mapping
from typing import Any

from attrs import evolve

from kaidah import Text
from kaidah.services import Unknown
from kaidah_csi.model.walls import Part
from kaidah_csi.schedule.entries import Cell
from kaidah_csi.schedule.headings import GRADES
from kaidah_csi.schedule.walls import OF_A_LEG
from kaidah_csi.serving.drafts import Draft

_NO_BARS = Unknown(
    Text(
        "no model holds a wall's bars: give them in a schedule, with `kaidah import --schedule`",
        "model tidak memuat tulangan dinding: berikan daftarnya, dengan `kaidah import --schedule`",
    )
)
_OTHER_SIZE = Text(
    "the schedule's size differs from the model's: correct one",
    "ukuran dalam daftar tulangan berbeda dari model: perbaiki",
)
_UNEQUAL = Text(
    "a coupling beam is covered only with the same bars at its top and its bottom",
    "balok kopel hanya dicakup bila tulangan atas dan bawahnya sama",
)
_NEIGHBOURS = Text(
    "whether the schedule has hoops in the storey below or above",
    "apakah daftar tulangan memuat sengkang pada tingkat di bawah atau di atasnya",
)


def give_wall_bars(
    draft: Draft, part: Part, sizes: Mapping[str, float], flange: tuple[float, float] | None
) -> dict[str, Any]:
    """The check's own bars replace them. It returns those of the flange."""
    row = draft.served.wall_schedule.parts[part.id]
    cells = {name: cell for name, cell in row.items() if name not in GRADES}
    for name, size in {**sizes, **({"flange.thickness": flange[1]} if flange else {})}.items():
        if (cell := cells.pop(name, None)) and abs(float(cell.value) - size) > max(1, size / 200):
            draft.hold(_OTHER_SIZE)
    if faces := [cells.get(face) for face in ("top", "bottom") if cells.keys() & {"top", "bottom"}]:
        if faces[0] and faces[1] and faces[0].value == faces[1].value:
            cells.setdefault("bars", faces[0])
        elif "diagonals" not in cells:
            draft.hold(_UNEQUAL)
    if "diagonals" in cells or draft.stated("diagonals"):
        cells.pop("bars", None)  # they add no strength
    if "hoops" in cells:
        cells["hoops_mid"] = cells["hoops"]
    if "legs_along_b" in cells:
        cells["legs_along_b_mid"] = cells["legs_along_b"]
    for name in ("vertical", "horizontal", "bars") if not cells else ():
        draft.put(name, _NO_BARS)
    for name, cell in cells.items():
        draft.offer(name, _written(cell), cell.origin)
    if "boundary_continues" in draft.inputs:
        _continues(draft, part)
    own = {x: cells[f"flange.{x}"] for x in OF_A_LEG if f"flange.{x}" in cells}
    own = (own or {x: cells[x] for x in OF_A_LEG if x in cells}) if flange else {}
    if not draft.stated("flange"):
        draft.cite({f"flange.{name}": cell.origin for name, cell in own.items()})
    return {name: _written(cell) for name, cell in own.items()}


def _written(cell: Cell) -> Any:
    return (cell.value, "mm") if isinstance(cell.value, float) else cell.value


def _continues(draft: Draft, pier: Part) -> None:
    """A storey that needs boundary elements has hoops, or else it fails."""
    served = draft.served
    others = [x for side in (0, 1) for x in served.neighbours.next_to(pier, side)]
    rows = [served.wall_schedule.parts[each.id] for each in others]
    hooped = any(row.keys() & {"hoops", "flange.hoops"} for row in rows)
    if (
        hooped
        or not others
        or (all(rows) and not draft.stated("hoops") and "fill" not in served.asked)
    ):
        draft.offer("boundary_continues", hooped, evolve(pier.origin, note=_NEIGHBOURS))
