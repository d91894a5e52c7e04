"""The pressure on a wall, and the moments and shear that it causes."""

import kaidah_foundations.provisions as code
from kaidah import Calc, Falls, Rises, Text, known
from kaidah.maths import Expr, maximum, sqrt
from kaidah_foundations.checks.basement_wall.inputs import WallInputs
from kaidah_foundations.checks.ground_water import WATER
from kaidah_materials.strips import STRIP

OUTPUTS = {
    "Mu_base": Text("Moment at the base, on a metre", "Momen di dasar, per meter"),
    "Mu_span": Text("Moment in the span, on a metre", "Momen lapangan, per meter"),
    "Vu": Text("Shear at the base, on a metre", "Geser di dasar, per meter"),
    "R_top": Text("Greatest force on a metre of the prop", "Gaya terbesar per meter penopang"),
}
PROPERTIES = (
    Rises("Mu_base", "water_height"),
    Rises("Mu_base", "height"),
    Falls("Mu_base", "friction_angle"),
    Rises("Mu_span", "earthquake"),
)
_ASSUMED = Text(
    "The backfill reaches the wall's top, and its cohesion is not counted.",
    "Urugan mencapai puncak dinding, dan kohesinya tidak diperhitungkan.",
)


def moments_and_shear(calc: Calc, wall: WallInputs) -> tuple[dict[str, Expr], Expr]:
    """Under a uniform pressure, the soil's triangle, and the water's extra triangle."""
    calc.group(Text("Pressure and actions", "Tekanan dan gaya dalam"))
    calc.assume(_ASSUMED)
    H = wall.height
    a = calc.between(wall.water_height, 0, H, worse="higher")
    K = code.earth_pressure(calc, phi=wall.friction_angle, active=wall.pressure == "active")
    if known(wall.K):
        K = calc.step("K_design", maximum(K, wall.K))
    elif not wall.level_backfill:
        K = calc.step("K_design", code.steepest_pressure(calc, phi=wall.friction_angle))
    factor = code.earth_load_factor(calc)
    w0 = calc.step("w_uniform", (factor * K * wall.surcharge + wall.earthquake) * STRIP)
    w1 = calc.step("w_soil", factor * K * wall.soil_weight * H * STRIP)
    w2 = calc.step("w_water", factor * maximum(1 - K, 0) * WATER * a * STRIP)
    load = calc.step("W", w0 * H + w1 * H / 2 + w2 * a / 2)
    about_base = w0 * H**2 / 2 + w1 * H**2 / 6 + w2 * a**2 / 6
    if wall.top == "free":
        return {"base": calc.step("Mu_base", about_base)}, calc.step("Vu", load)
    M0 = calc.step("M_free", about_base)
    R = calc.step("R_fixed", 3 * w0 * H / 8 + w1 * H / 10 + w2 * a**3 * (5 * H - a) / (40 * H**3))
    # A base that turns raises these two, so they take it as pinned, with each load at its peak.
    calc.step("R_top", M0 / H)
    water = w2 * a**2 / (6 * H) * (H - a + 2 * a / 3 * sqrt(a / (3 * H)))
    span = calc.step("Mu_span", w0 * H**2 / 8 + w1 * H**2 / (9 * sqrt(3)) + water)
    return {"base": calc.step("Mu_base", M0 - R * H), "span": span}, calc.step("Vu", load - R)
