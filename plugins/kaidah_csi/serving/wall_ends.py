"""The `end_support` of a frame's beam that ends in a wall, where no joint's check covers it."""

from typing import Any

from attrs import evolve

from kaidah import Text
from kaidah.services import Unknown
from kaidah_csi.model.wall_ends import INSET, WallEnds
from kaidah_csi.serving.drafts import Draft

_NOT_JUDGED = Text(
    "It ends in a wall. The anchorage of its bars there, and the wall around them, are not judged.",
    "Balok ini berakhir di dinding. Penyaluran tulangannya di sana, dan dinding di sekitarnya, "
    "tidak dinilai.",
)
_HOOKS_ALONE = Text(
    "It ends in a wall. The length of its hooks is judged, and the wall around them is not.",
    "Balok ini berakhir di dinding. Panjang kaitnya dinilai, tetapi dinding di sekitarnya tidak.",
)
_TOO_WIDE = Text(
    "its corner bars miss the wall that it ends in: thicken the wall, add a column, or release "
    "that end in the model. If you anchor them in another way, import with "
    "`--set anchored_in_walls=true`",
    "tulangan sudutnya berada di luar dinding di ujungnya: pertebal dinding, tambahkan kolom, atau "
    "lepaskan momen ujung itu dalam model. Bila diangkurkan dengan cara lain, impor dengan "
    "`--set anchored_in_walls=true`",
)
_ASK_HOOPS = Text(
    "say whether hoops confine the wall round the beams' hooks: import with "
    "`--set hooks_confined=true` or `false`",
    "nyatakan apakah sengkang mengekang dinding di sekitar kait balok: impor dengan "
    "`--set hooks_confined=true` atau `false`",
)
_NOTE = Text(
    "the wall that it ends in, with the hooks at its far side",
    "dinding di ujungnya, dengan kait pada sisi jauhnya",
)


def give_end_support(draft: Draft, id: str) -> None:
    """Of two walls, it takes the less of each value."""
    served = draft.served
    ends = served.cached("wall ends", lambda: WallEnds(served.model, served.framing))
    if not (walled := ends.of(id)):
        return
    if draft.stated("end_support"):
        draft.warn(_HOOKS_ALONE)
        return
    rooms = [] if served.source.get("anchored_in_walls") else list(filter(None, ends.rooms(id)))
    if not all(each.depth for each in rooms):
        draft.hold(_TOO_WIDE)
    rooms = [each for each in rooms if each.depth]
    draft.warn(_HOOKS_ALONE if len(rooms) == len(walled) else _NOT_JUDGED)
    if not rooms:
        return
    tail = max(INSET, draft.given("cover") or 0)
    lengths = {each.depth - tail / each.sine: each.panel.origin for each in reversed(rooms)}
    sizes = {
        "room": max(min(lengths), 0),
        "tail_cover": tail,
        "side_cover": min(each.beside for each in rooms),
    }
    support: dict[str, Any] = {name: (round(size, 1), "mm") for name, size in sizes.items()}
    if strengths := [each.panel.fc for each in rooms if each.panel.fc]:
        support["fc"] = min(strengths), "MPa"
    confined = served.source.get("hooks_confined")
    support["confined"] = Unknown(_ASK_HOOPS) if confined is None else confined
    origin = lengths[min(lengths)]
    draft.put("end_support", support, origin and evolve(origin, note=_NOTE))
