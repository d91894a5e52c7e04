"""A stringer that runs up one flight, and is cranked into a landing at either end or both."""

import kaidah_floors.provisions as code
from kaidah import Calc, Check, Limit, Omission, Text
from kaidah.maths import constant, cos, not_covered, sin
from kaidah_floors.checks import spans
from kaidah_floors.checks.stringer import crank, statics
from kaidah_floors.checks.stringer.inputs import Inputs
from kaidah_materials import vertical_earthquake
from kaidah_materials.provisions import steel_members

_LIMITS = (
    Limit(
        "flexure",
        Text("Flexure with axial force", "Lentur dan gaya aksial"),
        demand="dead",
        capacity="steel.E",
        when=lambda v: v["interaction"] < 1,  # beyond, its two formulas need not meet
    ),
    Limit("shear", Text("Shear", "Geser"), demand="dead", capacity="steel.Fy"),
    Limit(
        "flexure_with_shear",
        Text("Flexure with shear", "Interaksi lentur dan geser"),
        demand="dead",
        capacity="steel.E",
        detailing=True,
    ),
)
_OMITS = (
    Omission(
        "connections",
        Text("Its supports, and the welds of a stiffener", "Tumpuannya, dan las pengaku"),
    ),
    Omission("treads", Text("The treads", "Injakan"), judged_by="steel.tread"),
    vertical_earthquake.OMISSION,
    Omission(
        "sideways",
        Text(
            "Sway, the room to slide in an earthquake, and loads on the railing",
            "Goyangan, ruang geser saat gempa, dan beban pada railing",
        ),
    ),
    Omission(
        "other_beams",
        Text("Beams that rest on it, and vibration", "Balok yang bertumpu padanya, dan getaran"),
    ),
    spans.ENDURANCE,
)
_SHAPES = Text("only I sections and channels are covered", "hanya profil I dan kanal yang dicakup")
_THRUST = Text(
    "held at both ends, it is a strut between the floors: analyse it with the frame",
    "jika kedua ujungnya ditahan, balok menjadi strat antarlantai: analisis bersama rangkanya",
)
_TWIST = Text(
    "a channel or a cranked beam that is not held will twist, which is not covered",
    "kanal atau balok bertekukan yang tidak dikekang akan terpuntir, dan ini tidak dicakup",
)


class Stringer(Inputs, Check):
    """A stair's stringer on two supports, straight or cranked. Loads are unfactored, on plan."""

    type = "steel.stringer"
    title = Text("Steel stair stringer", "Balok tangga baja")
    chapter = "members"

    limits = (*_LIMITS, *crank.LIMITS, spans.LIVE_DEFLECTION, spans.DEFLECTION)
    outputs = {
        **statics.OUTPUTS,
        "delta_live": Text("Deflection under live load", "Lendutan akibat beban hidup"),
        "delta_total": Text("Deflection under all load", "Lendutan akibat beban total"),
    }
    properties = statics.PROPERTIES
    omits = _OMITS

    def calculate(self, calc: Calc) -> None:
        section = self.section
        if section.shape not in ("I", "channel"):
            for limit in self.limits:
                calc.require(limit.name, not_covered(_SHAPES))
            return
        calc.scope(bool(self.sliding), _THRUST)
        if section.shape == "channel" or self.landings:
            calc.scope(bool(self.held), _TWIST)
        calc.group(Text("Loads and forces", "Beban dan gaya dalam"))
        shape, steel = section.properties(calc), self.steel.at(calc, section.thickness, section)
        forces = statics.forces(calc, self, shape.A)
        span, slope, Mu, Ru = forces[:4]

        calc.group(Text("Strength", "Kekuatan"))
        Nu = calc.step("Nu", Ru * sin(slope))
        length = calc.step("length", span + self.run * (1 / cos(slope) - 1))
        Lb = calc.between(self.Lb, length / 1000, length, worse="higher")
        phi_Mn = steel_members.flexure_x(
            calc, section=section, shape=shape, steel=steel, Lb=Lb, Cb=constant(1)
        )
        # Treads that hold the top flange need not hold the whole section.
        strut = steel_members.compression(
            calc, section=section, shape=shape, steel=steel, Lx=length, Ly=Lb, Lz=length
        )
        B1 = steel_members.amplification(calc, Pu=Nu, E=steel.E, I=shape.Ix, length=length)
        used = steel_members.combined(calc, axial=Nu / strut["phi_Pn"], bending=B1 * Mu / phi_Mn)
        calc.judge("flexure", used, 1, under=steel_members.combined)
        phi_Vn = steel_members.shear(calc, section=section, shape=shape, steel=steel)
        calc.judge("shear", Ru, phi_Vn)
        if calc.waives(steel_members.flexure_with_shear):
            calc.skip("flexure_with_shear")
        else:
            steel_members.flexure_with_shear(
                calc,
                Mu=Mu,
                phi_Mn=phi_Mn,
                Vu=Ru,
                phi_Vn=phi_Vn,
                section=section,
                shape=shape,
                steel=steel,
            )
        crank.judge(calc, self, shape, steel, forces, Nu)

        # On the safe side, the whole span is as heavy as its heaviest part, and as steep.
        calc.group(Text("Deflection", "Lendutan"))
        EI = calc.step("EI", steel.E * shape.Ix * cos(slope))
        live = calc.step("delta_live", spans.simple_sag(forces.live, span, EI))
        whole = calc.step("delta_total", live + spans.simple_sag(forces.dead, span, EI))
        ratios = self.live_ratio, self.total_ratio
        code.stair_deflection(calc, live=live, whole=whole, span=span, ratios=ratios)
