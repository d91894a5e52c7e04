"""What a frame's beam is told where it ends in a wall, as no joint's check covers its bars."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from kaidah import InputError, Text
from kaidah.services import Unknown, read_quantity
from kaidah_csi.model.wall_ends import WallEnds
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.source import Served

_THINNEST = 10  # mm, of a beam's main bars
_NOT_JUDGED = Text(
    "It ends in a wall. The anchorage of its bars there, and the wall around them, are not judged.",
    "Balok ini berakhir di dinding. Penyaluran tulangannya di sana, dan dinding di sekitarnya, "
    "tidak dinilai.",
)
_CURES = Text(
    "thicken the wall, add a column, or release that end in the model. If you anchor them in "
    "another way, import with `--set anchored_in_walls=true`",
    "pertebal dinding, tambahkan kolom, atau lepaskan momen ujung itu dalam model. Bila "
    "diangkurkan dengan cara lain, impor dengan `--set anchored_in_walls=true`",
)
_NO_ROOM = Text(
    f"the wall that it ends in is too thin to hold its bars: {_CURES.en}",
    f"dinding di ujungnya terlalu tipis untuk mengangkur tulangannya: {_CURES.id}",
)


def wall_ends(served: Served) -> WallEnds:
    """Those of this export."""
    return served.cached("wall ends", lambda: WallEnds(served.model, served.framing))


def doubt_anchorage(draft: Draft, id: str) -> None:
    """Call it once the beam has its bars and its grades."""
    if not (ends := wall_ends(draft.served)).of(id):
        return
    draft.warn(_NOT_JUDGED)
    fy, fc = _number(draft, "fy"), _number(draft, "fc")
    if not (fy and fc) or draft.served.source.get("anchored_in_walls"):
        return
    most = ends.thickest_bar(id, fy, fc)
    if most < _THINNEST:
        draft.hold(_NO_ROOM)
    elif most < max(_number(draft, face, "diameter") or 0 for face in ("top", "bottom")):
        draft.hold(
            Text(
                "a hook of its bars does not fit in the wall that it ends in: use bars of at most "
                f"{int(most)} mm, {_CURES.en}",
                "kait tulangannya tidak muat dalam dinding di ujungnya: pakai tulangan paling "
                f"besar {int(most)} mm, {_CURES.id}",
            )
        )


def _number(draft: Draft, name: str, part: str = "") -> Any:
    """An input, or a length that is `part` of it, from whoever has the last word."""
    declared, raw = draft.inputs[name], draft.own.get(name, draft.values.get(name))
    if raw is None or isinstance(raw, Unknown):
        return draft.served.context.given(declared, part) if part else draft.given(name)
    with suppress(InputError):  # the check reports it
        if part:
            raw = (raw if isinstance(raw, Mapping) else declared.of.parse(str(raw))).get(part)
        return read_quantity(raw, draft.inputs["h" if part else name].of)
    return None
