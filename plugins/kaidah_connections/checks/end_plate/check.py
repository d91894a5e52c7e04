"""The check of an end plate: its forces, and then each of its parts."""

import kaidah_connections.provisions as code
from kaidah import Calc, Falls, Rises, Symmetric, Text, known
from kaidah.maths import constant, maximum, minimum, missing
from kaidah_connections.checks import seismic
from kaidah_connections.checks.bolting import Ply
from kaidah_connections.checks.end_plate import column_flange, column_web, shear, tension, welds
from kaidah_connections.checks.end_plate.inputs import Inputs
from kaidah_connections.checks.end_plate.omissions import OMISSIONS
from kaidah_connections.checks.limits import refuses
from kaidah_connections.checks.parts import strengths_of
from kaidah_materials.provisions import fasteners

_SUPPORT = Text('give `column`, or `support = "plate"`', 'isi `column`, atau `support = "plate"`')
_COLUMN_LIMITS = (*column_flange.LIMITS, *column_web.LIMITS)


class EndPlate(Inputs):
    """Four bolts at each flange (extended), or two inside each flange (flush)."""

    type = "steel.end_plate"
    title = Text("End-plate moment connection", "Sambungan momen pelat ujung")
    chapter = "connections"
    outputs = {
        "M_design": Text("Moment for design", "Momen untuk desain"),
        "T_bolt": Text("Tension on one bolt, before prying", "Tarik satu baut tanpa ungkit"),
        "phi_Tn": Text(
            "Tension that one bolt and its plate carry, as a tee",
            "Kuat tarik satu baut beserta pelatnya, sebagai profil T",
        ),
        "t_c": Text("Plate thickness at which prying vanishes", "Tebal pelat tanpa aksi ungkit"),
    }
    limits = (
        *tension.LIMITS,
        *shear.LIMITS,
        *tension.EXTENSION_LIMITS,
        *welds.LIMITS,
        *tension.FIT_LIMITS,
        *_COLUMN_LIMITS,
        *shear.LAYOUT_LIMITS,
    )
    omits = OMISSIONS
    properties = (
        Rises("phi_Tn", "plate.t"),
        Falls("phi_Tn", "Vu"),
        Rises("T_bolt", "Mu"),
        Symmetric("Mu"),
        Symmetric("Vu"),
    )

    def calculate(self, calc: Calc) -> None:
        on_column = known(self.column)
        if on_column:
            calc.possible(constant(self.support) == "column", "remove `column`, or `support`")
        if refuses(calc, self.limits, self.section, *([self.column.section] if on_column else [])):
            return
        s, plate, bolt, n = self.section, self.plate, self.bolt, 2 * self.rows
        if not self.groove_welded:
            calc.skip("groove_welds")
        if not (on_column and known(self.column.doubler)):
            calc.skip("doubler_welds")

        calc.group(Text("Bolts in tension, and the plate", "Baut dalam tarik dan pelat"))
        shape, beam = s.properties(calc), self.steel.at(calc, s.tf)
        steel = strengths_of(calc.sub("p"), plate.steel, plate.t)
        hole = fasteners.bolt_hole(calc, bolt=bolt)
        width = tension.judge_fit(calc, self, hole["dh"])
        kind = "rigid" if self.support == "column" else "splice"
        plastic = code.connection_phi(calc)["yielding"] * beam.Fy * shape.Zx
        M = code.connection_force(
            calc, name="M_design", kind=kind, force=abs(self.Mu), strength=plastic
        )
        arm = s.d - s.tf if self.kind == "extended" else s.d - 1.5 * s.tf - plate.pf
        couple = calc.step("F_M", M / calc.step("z", arm))
        pull = calc.step("T_axial", maximum(-self.Pu, 0))
        T = calc.step("T_bolt", (couple + pull / 2) / n)
        V = calc.step("V_bolt", abs(self.Vu) / (2 * n))
        B = code.bolt_combined(calc, bolt=bolt, Vu=V, planes=constant(1))
        p = tension.judge(calc, self, T, B, hole["dh"], width, steel.Fy)
        tension.judge_extension(calc, self, T, width, hole["dn"], steel)

        calc.group(Text("Welds", "Las"))
        force = calc.step("F_flange", couple + abs(self.Pu) / 2)
        if self.kind == "flush":  # its bolts hang on the web
            normal = T / p
        else:  # the web carries its share of the bending, until it yields and hardens
            normal = minimum(M / shape.Sx + abs(self.Pu) / shape.A, 1.1 * beam.Fy) * s.tw / 2
        welds.judge(calc, self, force, normal, minimum(steel.Fu, beam.Fu))

        own = behind = Ply(plate.t, steel.Fu, self.end, None)
        calc.group(Text("Flange of the column", "Sayap kolom"))
        if on_column:
            behind = column_flange.judge(calc.sub("c"), self, T, force, B, hole["dh"])
        elif self.support == "plate":
            calc.skip(*(each.name for each in _COLUMN_LIMITS))
        else:
            unknown = self.column.section
            behind = Ply(unknown.tf, self.column.steel.Fu, self.end, (unknown.bf - plate.gauge) / 2)
            for each in _COLUMN_LIMITS:
                calc.require(each.name, missing(_SUPPORT))

        calc.group(Text("Bolts in shear", "Baut dalam geser"))
        shear.judge(calc, self, V, pull / (2 * n), hole["dh"], (own, behind))
        if self.support == "column":
            seismic.reach_beam_end(calc, self.seismic_frame, s, self.steel, shape.Zx, self.Mu)
