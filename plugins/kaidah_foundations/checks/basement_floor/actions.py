"""The pressures on a basement floor, and the moments and shear that they cause."""

from typing import NamedTuple

import kaidah_foundations.provisions as code
from kaidah import Calc, Rises, Text, known
from kaidah.maths import Expr, constant, maximum, minimum, missing
from kaidah_foundations.checks.basement_floor.inputs import FloorInputs
from kaidah_foundations.checks.ground_water import WATER
from kaidah_materials import strips
from kaidah_materials.provisions import concrete as rc
from kaidah_materials.strips import STRIP

OUTPUTS = {
    "qu_up": Text("Factored net upward pressure", "Tekanan ke atas neto terfaktor"),
    "Mu_top": Text("Moment on a metre of the top bars", "Momen per meter tulangan atas"),
    "Mu_bottom": Text("Moment on a metre of the bottom bars", "Momen per meter tulangan bawah"),
    "Vu": Text("Shear at an edge, on a metre", "Geser di tepi, per meter"),
}
PROPERTIES = (Rises("qu_up", "water_height"), Rises("Mu_top", "span"), Rises("Vu", "live"))
_ON_SUPPORTS = Text(
    "The panel spans between rigid supports, with both mats as given up to them and through "
    "them. The soil gives no support.",
    "Panel membentang di antara tumpuan kaku, dengan kedua lapis tulangan seperti yang diisi "
    "sampai melewati tumpuan. Tanah tidak ikut menumpu.",
)
_ASK_SPANS = Text(
    "give `even_spans`: the moments of a continuous floor hold only for nearly equal spans",
    "isi `even_spans`: momen pelat menerus hanya berlaku untuk bentang yang hampir sama",
)
_UNEVEN = Text(
    "spans that differ by over 20 % need an analysis: judge its forces with rc.analysed_slab",
    "beda bentang lebih dari 20 % perlu dianalisis: periksa gayanya dengan rc.analysed_slab",
)


class Actions(NamedTuple):
    """The shorter span, and on a metre along it, each face's moment and the shear."""

    span: Expr
    top: Expr
    bottom: Expr
    shear: Expr


def actions(calc: Calc, floor: FloorInputs) -> Actions:
    """The worse of the highest water under an empty floor, and a loaded floor with no water."""
    calc.group(strips.LOADS)
    calc.assume(_ON_SUPPORTS)
    water = calc.step("u", WATER * floor.water_height, unit="kPa")
    D = calc.step("D", floor.unit_weight * floor.h + floor.dead, unit="kPa")
    net = code.earth_load_factor(calc) * water - code.steadying_factor(calc) * D
    up = calc.step("qu_up", maximum(net, 0), unit="kPa")
    down = calc.step("qu_down", rc.gravity_load(calc, D=D, L=floor.live), unit="kPa")

    calc.group(strips.FLEXURE)
    L, width = floor.span, STRIP
    if known(floor.cross_span):
        L = calc.step("L_short", minimum(floor.span, floor.cross_span), unit="m")
        long = calc.step("L_long", maximum(floor.span, floor.cross_span), unit="m")
        width = code.short_share(calc, short=L, long=long) * STRIP
    held = _coefficients(calc, floor)
    edge, middle = held["hogging"], held["sagging"]
    top = calc.step("Mu_top", maximum(up / middle, down / edge) * width * L**2)
    bottom = calc.step("Mu_bottom", maximum(up / edge, down / middle) * width * L**2)
    calc.group(strips.SHEAR)
    Vu = calc.step("Vu", held["shear"] * maximum(up, down) * STRIP * L / 2)
    return Actions(L, top, bottom, Vu)


def _coefficients(calc: Calc, floor: FloorInputs) -> rc.SpanCoefficients:
    if floor.support in ("one_end", "both_ends"):
        if not floor.even_spans:
            calc.scope(missing(_ASK_SPANS) if floor.even_spans is None else False, _UNEVEN)
        return rc.span_coefficients(calc, support=floor.support)
    # Walls hold a lone panel's edges to some degree: it is taken both as fixed and as pinned.
    return {"hogging": constant(12), "sagging": constant(8), "shear": constant(1)}
