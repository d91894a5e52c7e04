"""Where a column's bars and hoops lie."""

from collections.abc import Iterable, Sequence
from functools import reduce

from attrs import frozen

import kaidah_concrete.provisions as code
from kaidah import Calc, Text, known
from kaidah.maths import (
    Expr,
    cases,
    constant,
    cos,
    maximum,
    minimum,
    missing,
    mm,
    otherwise,
    pi,
    sin,
    stack,
    when,
)
from kaidah_concrete.checks.column.inputs import MOST_LEGS, ColumnInputs
from kaidah_concrete.provisions import Circle, Rectangle
from kaidah_materials import Hoops

_UNEVEN = Text(
    "give `bars_along_b` and an even number of bars: these do not divide among four faces",
    "isi `bars_along_b` dan jumlah tulangan genap: jumlah ini tidak terbagi rata pada empat muka",
)
_SPARE = Text(
    "a leg must hook round a bar, and the hoops may need legs that have none: add bars, or give "
    "no more legs than a face has bars",
    "kaki sengkang harus mengait tulangan, dan kaki yang tidak mengait mungkin diperlukan: tambah "
    "tulangan, atau isi jumlah kaki paling banyak sebanyak tulangan pada satu muka",
)
_POSITIONS = Text("Positions of the bars", "Posisi tulangan")


@frozen(eq=False)
class Axis:
    """A plane of bending: `across` and `along` place the bars, and shear runs `along`.

    `name` is the axis of the moment and `shear` that of the shear. `per_face` bars lie `pitch`
    apart on the compressed face.
    """

    name: str
    shear: str
    outline: Rectangle | Circle
    width: Expr
    across: Expr
    along: Expr
    d: Expr
    Ig: Expr
    core: Expr
    pitch: Expr
    per_face: int = 0


@frozen(eq=False)
class Cage:
    """A rectangle has two `axes`. So has a circle: with a bar at the extreme fibre, and between."""

    circle: bool
    axes: Sequence[Axis]
    count: int
    Ag: Expr
    Ach: Expr
    Ast: Expr
    least: Expr
    most: Expr

    @property
    def planes(self) -> Sequence[Axis]:
        """The axes that differ in anything but the places of their bars."""
        return self.axes[:1] if self.circle else self.axes


def cage_of(calc: Calc, col: ColumnInputs) -> Cage:
    """The section's geometry. Without bars it has four, whose size and places are unknown."""
    count, db = col.bars.count or 4, col.bars.diameter
    title = Text("From a face to the bars' centres", "Jarak muka ke pusat tulangan")
    inset = calc.step("d_c", col.cover + col.hoops.diameter + db / 2, title)
    Ast = calc.step("Ast", count * col.bars.bar_area)
    cage = (_round if known(col.diameter) else _rectangular)(calc, col, count, inset, Ast)
    calc.possible(2 * col.cover < cage.least, "the cover leaves no core")
    for axis in cage.planes:
        calc.possible(axis.pitch >= db, "the bars overlap")
    return cage


def _round(calc: Calc, col: ColumnInputs, count: int, inset: Expr, Ast: Expr) -> Cage:
    D = col.diameter
    radius, core = calc.step("r_s", D / 2 - inset), calc.step("Dc", D - 2 * col.cover)
    pitch = calc.step("s_bar", 2 * radius * sin(pi / count))
    d = code.round_shear_depth(calc, diameter=D)
    Ig, axes = calc.step("Ig", pi * D**4 / 64), []
    for name, start in (("1", 0), ("2", 1)):
        angles = pi * stack(range(start, 2 * count, 2)) / count
        angles = calc.step(f"psi_{name}", angles, unit="deg")
        x = calc.step(f"x_bar_{name}", radius * sin(angles), _POSITIONS)
        y = calc.step(f"y_bar_{name}", -radius * cos(angles), _POSITIONS)
        # Two legs across half the core have the volume ratio of a ring round all of it.
        axes.append(Axis(name, "x", Circle(D), D, x, y, d, Ig, core / 2, pitch))
    Ag, Ach = calc.step("Ag", pi * D**2 / 4), calc.step("Ach", pi * core**2 / 4)
    return Cage(True, axes, count, Ag, Ach, Ast, D, D)


def _rectangular(calc: Calc, col: ColumnInputs, count: int, inset: Expr, Ast: Expr) -> Cage:
    b, h = col.b, col.h
    nb = (col.bars.count and col.bars_along_b) or count // 4 + 1
    nh = count // 2 + 2 - nb
    sb, sh = (b - 2 * inset) / (nb - 1), (h - 2 * inset) / (nh - 1)
    if count % 4 and not col.bars_along_b:
        sb = sh = 0 * mm + missing(_UNEVEN)
    sb, sh = calc.step("s_b", sb), calc.step("s_h", sh)
    grid = [(i, j) for j in range(nh) for i in range(nb) if i in (0, nb - 1) or j in (0, nh - 1)]
    x = calc.step("x_bar", stack(i for i, _ in grid) * sb - (b / 2 - inset), _POSITIONS)
    y = calc.step("y_bar", stack(j for _, j in grid) * sh - (h / 2 - inset), _POSITIONS)

    axes = []
    for name, shear, width, depth, across, along, pitch, per_face in (
        ("x", "y", b, h, x, y, sb, nb),
        ("y", "x", h, b, y, x, sh, nh),
    ):
        d = calc.step(f"d_{shear}", depth - inset)
        Ig = calc.step(f"Ig_{name}", width * depth**3 / 12)
        core = calc.step(f"bc_{name}", width - 2 * col.cover)
        outline = Rectangle(width, depth)
        axes.append(Axis(name, shear, outline, width, across, along, d, Ig, core, pitch, per_face))
    Ag, Ach = calc.step("Ag", b * h), calc.step("Ach", axes[0].core * axes[1].core)
    return Cage(False, axes, count, Ag, Ach, Ast, minimum(b, h), maximum(b, h))


def alike(col: ColumnInputs, cage: Cage) -> Expr:
    """Whether a quarter turn leaves the section as it is, so that one count of legs serves."""
    return (col.b == col.h) & constant(cage.axes[0].per_face == cage.axes[1].per_face)


def legs_of(calc: Calc, col: ColumnInputs, cage: Cage, axis: Axis, hoops: Hoops) -> Expr:
    """The legs of a zone's hoops that run along an axis's shear."""
    if cage.circle:
        return constant(2)
    if axis.shear == "y":
        return hoops.legs
    stated = col.legs_along_b if hoops is col.hoops else col.legs_along_b_mid
    legs = calc.between(stated, 2, MOST_LEGS, worse="lower")
    if known(stated) or known(col.legs_along_b):
        return legs
    return cases(when(alike(col, cage), hoops.legs), otherwise(legs), jump="it is square or not")


def doubt_legs(
    calc: Calc, col: ColumnInputs, cage: Cage, uses: Iterable[tuple[Axis, Hoops, Expr]]
) -> None:
    """Bar a pass if a zone's ratio along an axis is above the share of its legs that hold a bar."""
    if cage.circle or not known(col.bars):
        return
    tests = []
    for axis, hoops, ratio in uses:
        stated = col.legs_along_b if hoops is col.hoops else col.legs_along_b_mid
        legs = stated if axis.shear == "x" and known(stated) else hoops.legs
        share = axis.per_face / legs
        enough = (share >= 1) | (ratio <= share)
        if axis.shear == "y" or known(stated):
            tests.append(enough)
        elif not known(col.legs_along_b):  # only a square column borrows the legs of `hoops`
            tests.append(enough | ~alike(col, cage))
    calc.scope(reduce(Expr.__and__, tests), _SPARE)


def ring_area(cage: Cage, hoops: Hoops) -> Expr:
    """A ring's bar area, reduced because its length is the centreline's and not the core's."""
    return hoops.bar_area * (1 - hoops.diameter / (2 * cage.axes[0].core))
