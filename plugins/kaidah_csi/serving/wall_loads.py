"""The forces of piers and spandrels, in the axes of their checks."""

from collections import defaultdict
from collections.abc import Collection, Mapping

import polars as pl

from kaidah import Text
from kaidah.services import Input
from kaidah_csi.model.walls import Part, Shape
from kaidah_csi.serving import forces
from kaidah_csi.serving.source import Served

_ONE_END = Text("export its forces at both its ends", "ekspor gayanya di kedua ujungnya")
_WEAK_AXIS = Text(
    "its bending out of the walls' plane is not checked, and may govern",
    "lenturnya keluar bidang dinding tidak diperiksa, dan bisa menentukan",
)


def wall_loads(
    served: Served, frame: pl.DataFrame, inputs: Mapping[str, Input], derived: Collection[str]
) -> pl.DataFrame:
    """A station is a pier's height above its foot, or a spandrel's distance from its left end."""
    ends = frame.group_by("id").agg(pl.col("station").n_unique(), pl.col("M2", "M3").abs().max())
    served.context.incomplete(_ONE_END, ends.filter(pl.col("station") < 2)["id"])
    if served.what == "spandrel":
        served.context.incomplete(_WEAK_AXIS, ends.filter(forces.BENT_SIDEWAYS)["id"])
    reaches, arms, groups = {}, {}, defaultdict(list)
    for part in served.parts:
        (a, b), (low, high) = part.centres, part.levels
        reaches[part.id] = (high - low if served.what == "pier" else abs(b - a)) or 1.0
        shape = served.walls.shapes.get(part.id) if served.what == "pier" else None
        if shape and shape.corner is not None:
            arms[part.id] = (a - shape.corner) / part.axis
        groups[_turn(part, shape)].append(part.id)
    reach = pl.col("id").replace_strict(reaches, return_dtype=pl.Float64)
    frame = frame.with_columns(pl.col("station") * reach)
    frame = _about_corners(frame, arms)
    rows = pl.concat(
        forces.as_loads(frame.filter(pl.col("id").is_in(ids)), _components(inputs, *turn), derived)
        for turn, ids in groups.items()
    )
    if "Tu" not in inputs:
        return rows
    column = pl.when(_moved(arms)).then(pl.lit("T, V2, V3")).otherwise("column Tu")
    return rows.with_columns(column.alias("column Tu"))


def _moved(arms: Mapping[str, complex]) -> pl.Expr:
    """Max and Min rows do not say which signs act together, so their torsion stays as it is."""
    return pl.col("id").is_in(list(arms)) & ~pl.col("step").is_in(["Max", "Min"])


def _about_corners(frame: pl.DataFrame, arms: Mapping[str, complex]) -> pl.DataFrame:
    """The shear in the legs of an L or a T has a moment about the centroid, which is no twist."""
    x, y = (
        pl.col("id").replace_strict(own, default=0.0, return_dtype=pl.Float64)
        for own in ({k: v.real for k, v in arms.items()}, {k: v.imag for k, v in arms.items()})
    )
    twist = pl.col("T") + x * pl.col("V3") - y * pl.col("V2")
    return frame.with_columns(T=pl.when(_moved(arms)).then(twist).otherwise("T")) if arms else frame


def _turn(pier: Part, shape: Shape | None) -> tuple[bool, int, int]:
    """Whether the web lies along local 3, and the signs of the wall's x and y in local axes."""
    if not shape:
        return False, 1, 1
    x, y = shape.x / pier.axis, shape.y / pier.axis
    signs = [1 if not shape.flange or way.real + way.imag > 0 else -1 for way in (x, y)]
    return abs(x.imag) > abs(x.real), signs[0], signs[1]


def _components(inputs: Mapping[str, Input], across: bool, x: int, y: int) -> forces.Components:
    """A positive M3 compresses the +2 side, and a positive M2 the +3 side."""
    found = dict(forces.components(list(inputs), supports=False))
    if "Mu_out" in inputs:
        found |= {"Mu": ("M3", x), "Mu_out": ("M2", y), "Vu_out": ("V3", 1)}
    other = {"M3": "M2", "M2": "M3", "V2": "V3", "V3": "V2"} if across else {}
    return {name: (other.get(column, column), sign) for name, (column, sign) in found.items()}
