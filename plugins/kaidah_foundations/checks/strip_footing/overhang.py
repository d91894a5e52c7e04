"""The more loaded overhang of a strip footing, as a cantilever from its wall."""

import kaidah_foundations.provisions as code
from kaidah import Calc, Falls, Limit, Rises, Symmetric, Text
from kaidah.maths import Expr, constant, maximum, minimum
from kaidah_foundations.checks.footing import overhangs
from kaidah_foundations.checks.strip_footing.inputs import StripInputs
from kaidah_materials import strips
from kaidah_materials.provisions import concrete as rc
from kaidah_materials.strips import STRIP, Mat, detail

OUTPUTS = {
    "Mu_face": Text("Moment on a metre of the overhang", "Momen per meter kantilever"),
    "Vu_face": Text("Shear on a metre of the overhang", "Geser per meter kantilever"),
}
# Crack control sets the spacing, unless the footing is too thin to be allowed.
_SPACING = detail("spacing", "Largest spacing of bars", "Spasi maksimum tulangan", "bars.spacing")
LIMITS = (
    *(_SPACING if x.name == "spacing" else x for x in strips.mat_limits("bars", "Mu")),
    Limit("shear", Text("One-way shear", "Geser satu arah"), demand="Mu", capacity="fc"),
    Limit(
        "bearing",
        Text("Bearing under the wall", "Tumpu di bawah dinding"),
        demand="Pu",
        capacity="fc",
    ),
    *overhangs.DETAILING_LIMITS,
    detail("distribution", "Steel along the wall", "Tulangan memanjang", "distribution.spacing"),
    detail(
        "distribution_spacing",
        "Spacing of bars along the wall",
        "Spasi tulangan memanjang",
        "distribution.spacing",
    ),
)
PROPERTIES = (Symmetric("Mu"), Rises("Mu_face", "Mu"), Falls("Mu_face", "wall"))


def judge(calc: Calc, strip: StripInputs, P: Expr, M: Expr) -> None:
    """`P` and `M` act on a metre of the soil. The footing's own weight bends nothing."""
    calc.group(strips.FLEXURE)
    h, fc, fy, bars = strip.h, strip.fc, strip.fy, strip.bars
    d = calc.step("d", h - strip.cover - bars.diameter / 2)
    soil = overhangs.pressure(calc, P, M, strip.B, STRIP)
    a = code.wall_overhang(calc, B=strip.B, t=strip.wall, masonry=strip.wall_material == "masonry")
    Mu = calc.step("Mu_face", STRIP * soil.moment(a))
    widest = minimum(rc.one_way_spacing(calc, h=h), rc.crack_spacing(calc, fy=fy, cc=strip.cover))
    least = strips.judge_mats(calc, [Mat("across", bars, d, Mu)], h, fc, fy, widest)

    calc.group(Text("Shear and bearing", "Geser dan tumpu"))
    v = calc.step("a_shear", maximum(a - d, 0))
    Vu = calc.step("Vu_face", STRIP * soil.shear(v))
    phi_Vc = strips.shear_strength(calc, d, fc)
    calc.judge("shear", Vu, phi_Vc, under=rc.concrete_shear)
    bearing = rc.footing_bearing(calc, A1=strip.wall * STRIP, spread=constant(1), fc=fc)
    calc.judge("bearing", P, bearing)

    calc.group(strips.DETAILING)
    room = calc.step("l_available", a - strip.cover)
    length = overhangs.anchorage(calc, bars, strip.hooked, strip.cover, fc, fy)
    rule = rc.hook_length if strip.hooked else rc.development_length
    calc.judge("anchorage", length, room, under=rule)
    calc.judge("depth", code.footing_depth(calc), d)
    along = calc.step("As_along", strips.area_in(strip.distribution))
    calc.judge("distribution", least["As_min"], along, under=rc.shrinkage_steel)
    calc.judge("distribution_spacing", strip.distribution.spacing, least["s_max"])
