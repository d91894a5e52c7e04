"""A tread's plate, which spans between two angles, and the angles, which span between stringers."""

import kaidah_floors.provisions as code
from kaidah import Calc, Check, Falls, Limit, Omission, Rises, Text
from kaidah.maths import Expr, constant, m, maximum, not_covered
from kaidah_floors.checks import spans
from kaidah_floors.checks.spans import STEEL, stated
from kaidah_floors.checks.tread.inputs import Inputs
from kaidah_materials.provisions import steel_members
from kaidah_materials.vertical_earthquake import Pairs, floor_pairs, worst

_LIMITS = (
    Limit(
        "plate", Text("Flexure of the plate", "Lentur pelat"), demand="dead", capacity="steel.Fy"
    ),
    Limit(
        "plate_deflection",
        Text("Deflection of the plate", "Lendutan pelat"),
        demand="going",
        capacity="steel.E",
    ),
    Limit(
        "flexure", Text("Flexure of an angle", "Lentur siku"), demand="span", capacity="steel.Fy"
    ),
    Limit(
        "shear",
        Text("Shear of an angle", "Geser siku"),
        demand="span",
        capacity="steel.Fy",
        never_alone="an angle that is longer than it is deep yields first in flexure",
    ),
    spans.LIVE_DEFLECTION,
    spans.DEFLECTION,
)
_OMITS = (
    Omission(
        "welds",
        Text("The welds of the plate and of the angles' ends", "Las pelat dan las ujung siku"),
        judged_by="steel.weld",
    ),
    Omission("stringers", Text("The stringers", "Balok tangga"), judged_by="steel.stringer"),
    Omission(
        "overhang",
        Text("An overhang, and a railing on the tread", "Kantilever, dan railing pada injakan"),
    ),
    spans.ENDURANCE,
)
_ONLY_ANGLES = Text("only single angles are covered", "hanya siku tunggal yang dicakup")
_LOOSE = Text(
    "a loose plate lifts, and lets the angles twist: weld it along both",
    "pelat yang lepas akan terangkat, dan siku terpuntir: las pelat pada kedua siku",
)


def _plate(calc: Calc, tread: Inputs, qD: Expr, live: code.StairLoads, factors: Pairs) -> None:
    steel = tread.steel.at(calc.sub("plate"), tread.t)
    a, b = calc.step("a_plate", tread.going - tread.angle.b), calc.step("strip", 1 * m)
    on_dead, on_live = factors[1]
    Pu = calc.step("Pu", on_live * live["point"])
    foot = code.point_on_plate(calc, Pu=Pu, P=live["point"], b=b, span=a, t=tread.t, E=steel.E)
    spread = calc.step("qu", worst(factors, qD, live["spread"])) * b * a**2 / 8
    Mu = calc.step("Mu_flat", maximum(spread, on_dead * qD * b * a**2 / 8 + foot["moment"]))
    calc.judge("plate", Mu, code.flat_plate(calc, b=b, t=tread.t, Fy=steel.Fy))
    # As a strip, whose second moment is t³/12 for each unit of width.
    sag = calc.step("delta_spread", 5 * (qD + live["spread"]) * a**4 / (32 * steel.E * tread.t**3))
    limit = calc.step("plate_limit", a / tread.plate_ratio)
    calc.judge("plate_deflection", calc.step("delta_flat", maximum(sag, foot["sag"])), limit)


def _angle(calc: Calc, tread: Inputs, qD: Expr, live: code.StairLoads, factors: Pairs) -> None:
    """Each angle takes half of a spread load, and all of a foot on the nosing."""
    angle, span, P = tread.angle, tread.span, live["point"]
    shape, steel = angle.properties(calc), tread.steel.at(calc, angle.thickness, angle)
    wD = calc.step("wD", qD * tread.going / 2 + calc.step("w_self", STEEL * shape.A))
    spread = live["spread"] * tread.going / 2
    # Spread as 2P/L, the point load gives both its greatest moment and its greatest shear.
    wu = calc.step("wu", worst(factors, wD, calc.step("wL", maximum(spread, 2 * P / span))))
    phi_Mn = steel_members.flexure_x(
        calc, section=angle, shape=shape, steel=steel, Lb=span, Cb=constant(1)
    )
    calc.judge("flexure", calc.step("Mu", wu * span**2 / 8), phi_Mn)
    phi_Vn = steel_members.shear(calc, section=angle, shape=shape, steel=steel)
    calc.judge("shear", calc.step("Ru", wu * span / 2), phi_Vn)

    EI = calc.step("EI", steel.E * shape.Ix)
    sag = calc.step(
        "delta_live", maximum(spans.simple_sag(spread, span, EI), P * span**3 / (48 * EI))
    )
    whole = calc.step("delta_total", sag + spans.simple_sag(wD, span, EI))
    ratios = tread.live_ratio, tread.total_ratio
    code.stair_deflection(calc, live=sag, whole=whole, span=span, ratios=ratios)


class Tread(Inputs, Check):
    """A stair's tread: a flat or chequered plate, welded to an angle along each long edge."""

    type = "steel.tread"
    title = Text("Steel stair tread", "Injakan tangga baja")
    chapter = "members"

    limits = _LIMITS
    outputs = {
        "delta_flat": Text("Deflection of the plate", "Lendutan pelat"),
        "Mu": Text("Factored moment in an angle", "Momen terfaktor pada siku"),
        "Ru": Text("Factored reaction of an angle", "Reaksi terfaktor siku"),
        "q_tread": Text("Weight of the tread, with finishes", "Berat injakan, dengan penutup"),
    }
    properties = (Falls("delta_flat", "steel.E"), Rises("Mu", "span"), Rises("q_tread", "t"))
    omits = _OMITS

    def calculate(self, calc: Calc) -> None:
        if self.angle.shape != "L":
            for limit in self.limits:
                calc.require(limit.name, not_covered(_ONLY_ANGLES))
            return
        calc.scope(bool(self.welded), _LOOSE)
        calc.group(Text("Plate, on a strip of 1 m", "Pelat, per lebar 1 m"))
        live = code.stair_loads(
            calc, spread=stated(self.live), point=stated(self.point), house=self.house
        )
        qD, factors = calc.step("q_D", STEEL * self.t + self.dead), floor_pairs(calc)
        _plate(calc, self, qD, live, factors)
        calc.group(Text("Angles", "Siku"))
        _angle(calc, self, qD, live, factors)
        calc.step("q_tread", 2 * calc["wD"] / self.going)
