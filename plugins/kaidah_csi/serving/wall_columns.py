"""The `column` of a pier in which frame columns stand, by how their own checks took them."""

from collections.abc import Callable, Mapping, Sequence

from attrs import evolve

from kaidah import Text
from kaidah_csi.model.walls import Part
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.lenders import Checked

Columns = Callable[[], Mapping[str, Sequence[Checked]]]
_WORST_FIRST = ("tied", "hooped", "confined")
_AT_ENDS_AND_MIDDLE = (
    *((f"hoops.{part}", f"hoops_mid.{part}") for part in ("diameter", "spacing", "legs")),
    ("legs_along_b", "legs_along_b_mid"),
)


def give_column(draft: Draft, pier: Part, columns: Columns) -> None:
    """The least of several decides. One that no rc.column checks is taken as tied."""
    if ids := [id for id, _ in draft.served.neighbours.columns_in(pier)]:
        kinds = {id: min(map(_rank, columns().get(id, ())), default=0) for id in ids}
        id = min(kinds, key=kinds.__getitem__)
        note = Text(f"by the hoops of column {id}", f"menurut sengkang kolom {id}")
        draft.offer("column", _WORST_FIRST[kinds[id]], evolve(pier.origin, note=note))


def _rank(column: Checked) -> int:
    if column["frame"] != "SRPMK" or column["hoops.spacing"] is None:
        return 0
    return 1 + all(column[ends] == column[middle] for ends, middle in _AT_ENDS_AND_MIDDLE)
