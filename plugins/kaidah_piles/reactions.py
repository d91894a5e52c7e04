"""A model's support reactions, which lack the cap that a pile group also carries."""

from collections.abc import Mapping
from typing import Any

from kaidah import Text
from kaidah.services import Context, Input
from kaidah_materials import own_members
from kaidah_piles.checks.group.check import PileGroup

_NO_CAP = Text(
    "a model's reactions lack the cap: give its `weight` with the soil on it, and the support's "
    "`height` above the pile heads. Write 0 for what the model already holds",
    "reaksi model belum mencakup pile cap: isi `weight` beserta tanah di atasnya, dan `height` "
    "tumpuan di atas kepala tiang. Tulis 0 untuk yang sudah ada dalam model",
)


def ask_for_cap(source: Any, inputs: Mapping[str, Input], context: Context) -> None:
    """Hold a group at `incomplete` if it takes a model's reactions and says nothing of its cap."""
    if not (isinstance(source, Mapping) and source.keys() & {"analysis", "export"}):
        return
    own = context.registry.inputs(PileGroup.type)
    if inputs.get("Hx") != own["Hx"]:
        return
    if lacking := {name for name in ("weight", "height") if context.given(own[name]) is None}:
        groups = own_members(source, context)
        bare = [id for id, cells in groups.items() if lacking - cells.keys()]
        context.incomplete(_NO_CAP, bare if groups else None)
