"""The overhangs of a pad, as cantilevers from the faces of its column."""

from collections.abc import Mapping
from typing import NamedTuple

import kaidah_foundations.provisions as code
from kaidah import Calc, Falls, Limit, Rises, Symmetric, Text
from kaidah.maths import Expr, cases, maximum, minimum, otherwise, stack, when
from kaidah_foundations.checks.footing.inputs import FootingInputs
from kaidah_materials import Spaced, strips
from kaidah_materials.provisions import concrete as rc
from kaidah_materials.strips import STRIP, Mat, detail

OUTPUTS = {
    "Mu_x": Text("Moment on a metre of the bars along x", "Momen per meter tulangan arah x"),
    "Mu_y": Text("Moment on a metre of the bars along y", "Momen per meter tulangan arah y"),
}
LIMITS = (
    *strips.mat_limits("bars_x", "Muy"),
    Limit("shear", Text("One-way shear", "Geser satu arah"), demand="Muy", capacity="fc"),
)
DETAILING_LIMITS = (
    detail("anchorage", "Development of the bars", "Penyaluran tulangan", "fy", "B"),
    detail("depth", "Least depth", "Tinggi efektif minimum", capacity="h"),
)
PROPERTIES = (Symmetric("Mux"), Rises("Mu_y", "Mux"), Falls("Mu_x", "column_b"))


class Pressure(NamedTuple):
    """The soil's factored pressure along one axis: at the edge, its fall, and a ratio.

    `centre` is the pressure under the column over the mean.
    """

    edge: Expr
    slope: Expr
    centre: Expr

    def moment(self, a: Expr) -> Expr:
        """On a unit width, at a distance `a` from the edge."""
        return self.edge * a**2 / 2 - self.slope * a**3 / 6

    def shear(self, a: Expr) -> Expr:
        """On a unit width, at a distance `a` from the edge."""
        return self.edge * a - self.slope * a**2 / 2


def pressure(calc: Calc, P: Expr, M: Expr, length: Expr, width: Expr) -> Pressure:
    """A trapezoid of pressure or, past the kern, a triangle."""
    M = calc.step("M", minimum(M, P * length / 4))  # beyond this it is out of scope
    whole = 6 * M <= P * length

    def either(trapezoid: Expr | float, triangle: Expr) -> Expr:
        return cases(when(whole, trapezoid), otherwise(triangle))

    contact = calc.step("l_contact", either(length, 3 * (length / 2 - M / P)))
    edge = either(P / length + 6 * M / length**2, 2 * P / contact) / width
    edge = calc.step("q_edge", edge, unit="kPa")
    slope = calc.step("q_slope", either(12 * M / (length**3 * width), edge / contact))
    centre = calc.step("k_centre", either(1, length * (2 * contact - length) / contact**2))
    return Pressure(edge, slope, centre)


def corner_lift(calc: Calc, P: Expr, x: Expr, y: Expr) -> Expr:
    """A bound on what a lifted corner adds to each overhang. `x` and `y` are moment over side."""
    beyond = minimum(x, y, x + y - P / 6, P / 4)
    return calc.step("k_corner", cases(when(beyond > 0, 1 + 0.4 * beyond / P), otherwise(1)))


def judge(
    calc: Calc, pad: FootingInputs, k: Expr, soil: Mapping[str, Pressure], d: Mapping[str, Expr]
) -> None:
    """Judge the more loaded overhang along each axis. `k` allows for a corner that lifts."""
    mats, shears, strengths, lengths, rooms = [], [], [], [], []
    for axis, length, width, column, bars in (
        ("x", pad.B, pad.L, pad.column_b, pad.bars_x),
        ("y", pad.L, pad.B, pad.column_h, pad.bars_y),
    ):
        sheet = calc.sub(axis)
        calc.group(strips.FLEXURE)
        a = sheet.step("a_face", (length - column) / 2)
        band = rc.footing_band(sheet, along=length, across=width)
        Mu = sheet.step("Mu", k * band * STRIP * soil[axis].moment(a))
        mats.append(Mat(axis, bars, d[axis], Mu))
        calc.group(strips.SHEAR)
        v = sheet.step("a_shear", maximum(a - d[axis], 0))
        shears.append(sheet.step("Vu", k * STRIP * soil[axis].shear(v)))
        strengths.append(strips.shear_strength(sheet, d[axis], pad.fc))
        calc.group(strips.DETAILING)
        lengths.append(anchorage(sheet, bars, pad.hooked, pad.cover, pad.fc, pad.fy))
        rooms.append(sheet.step("l_available", a - pad.cover))
    calc.judge("anchorage", stack(lengths), stack(rooms))
    calc.judge("depth", code.footing_depth(calc), d["y"])
    calc.group(strips.FLEXURE)
    strips.judge_mats(calc, mats, pad.h, pad.fc, pad.fy, rc.two_way_spacing(calc, h=pad.h))
    calc.group(strips.SHEAR)
    calc.judge("shear", stack(shears), stack(strengths), under=rc.concrete_shear)


def anchorage(
    calc: Calc, bars: Spaced, hooked: bool | None, cover: Expr, fc: Expr, fy: Expr
) -> Expr:
    """The length that a footing's bottom bars need beyond the critical section."""
    db = bars.diameter
    if hooked:
        return rc.hook_length(calc, db=db, fy=fy, fc=fc)
    cb = minimum(cover + db / 2, bars.spacing / 2)
    return rc.development_length(calc, db=db, fy=fy, fc=fc, cb=cb, top=False)
