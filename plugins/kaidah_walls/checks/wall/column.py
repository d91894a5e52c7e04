"""A column that stands in a wall, and is checked by itself for its own forces."""

from collections.abc import Sequence
from functools import reduce

import kaidah_walls.provisions as code
from kaidah import Calc, Text
from kaidah.maths import Expr
from kaidah_materials.declarations import omitted
from kaidah_walls.checks.wall.edges import most_of
from kaidah_walls.checks.wall.hoops import Need
from kaidah_walls.checks.wall.inputs import WallInputs

OMISSION = omitted(
    "column",
    "The column in the wall, and the anchorage of the wall's bars in it",
    "Kolom pada dinding, dan penyaluran tulangan dinding ke dalamnya",
    "rc.column",
)
_STRONGER = Text(
    "the column adds to the wall's moment strength, so shear is taken to come first",
    "kolom menambah kuat lentur dinding, sehingga geser dianggap terjadi lebih dahulu",
)
_TIED = Text(
    "a column in a special wall needs the hoops of a boundary: detail and check it with "
    '`frame` = "SRPMK", so that `column` is "hooped"',
    "kolom pada dinding khusus memerlukan sengkang elemen batas: detail dan periksa dengan "
    '`frame` = "SRPMK", sehingga `column` menjadi "hooped"',
)
_UNCONFINED = Text(
    "the column in this wall may be a boundary element: give it its end hoops over the whole "
    'storey, so that `column` is "confined"',
    "kolom pada dinding ini mungkin merupakan elemen batas: pasang sengkang tumpuannya setinggi "
    'tingkat, sehingga `column` menjadi "confined"',
)
_PIER = Text(
    "the column raises the capacity shear of so narrow a pier: model the two as one column, or "
    "part them by a gap",
    "kolom menaikkan geser kapasitas pilar sesempit ini: modelkan keduanya sebagai satu kolom, "
    "atau pisahkan dengan celah",
)


def bound_scope(
    calc: Calc, wall: WallInputs, pier: Expr, stresses: Sequence[Expr], needs: Sequence[Need]
) -> None:
    """Bar a special wall's pass where its column may lack the hoops of a boundary."""
    if wall.column == "none":
        return
    calc.assume(_STRONGER)
    calc.scope(~pier, _PIER)
    if wall.column == "tied":  # any column has over 2.8/fy of steel
        calc.scope(False, _TIED)
    elif wall.column == "hooped":
        # The column's far face has more stress than the wall's edge, so the lower limit serves.
        low = code.boundary_by_stress(calc.sub("column"), fc=wall.fc, continued=True)
        confined = reduce(Expr.__or__, (each.confined for each in needs))
        calc.scope((most_of(stresses) <= low) & ~confined, _UNCONFINED)
