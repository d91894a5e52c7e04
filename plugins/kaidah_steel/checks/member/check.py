"""Any steel member, under any number of load rows."""

import kaidah_steel.checks.member.compression as compression
import kaidah_steel.checks.member.ductility as ductility
import kaidah_steel.checks.member.flexure as flexure
import kaidah_steel.checks.member.interaction as interaction
import kaidah_steel.checks.member.shear as shear
import kaidah_steel.checks.member.tension as tension
import kaidah_steel.checks.member.torsion as torsion
import kaidah_steel.provisions as code
from kaidah import Calc, Check, Limit, Text, known
from kaidah.maths import Expr, maximum
from kaidah_materials import as_designed
from kaidah_steel.checks.member.diagrams import Cm_about
from kaidah_steel.checks.member.inputs import Inputs
from kaidah_steel.checks.member.lengths import effective, free_flange, twisting
from kaidah_steel.checks.member.sway import sway_about
from kaidah_steel.checks.omissions import OF_A_MEMBER
from kaidah_steel.checks.parts import Parts

_DEFLECTION = Text("Deflection", "Lendutan")


class Member(Inputs, Check):
    """A beam, column or brace. Its largest forces are taken to act together in each load row."""

    type = "steel.member"
    title = Text("Steel member", "Komponen struktur baja")
    chapter = "members"

    outputs = {
        **compression.OUTPUTS,
        **tension.OUTPUTS,
        **flexure.OUTPUTS,
        **shear.OUTPUTS,
        **interaction.OUTPUTS,
    }
    limits = (
        compression.COMPRESSION,
        *tension.LIMITS,
        *flexure.LIMITS,
        *shear.LIMITS,
        interaction.LIMIT,
        shear.WITH_FLEXURE,
        compression.SLENDERNESS,
        tension.SLENDERNESS,
        compression.CONNECTORS,
        Limit("deflection", _DEFLECTION, demand="deflection", capacity="length"),
        *ductility.LIMITS,
    )
    omits = OF_A_MEMBER
    properties = (
        *compression.PROPERTIES,
        *flexure.PROPERTIES,
        *shear.PROPERTIES,
        *torsion.PROPERTIES,
    )

    def calculate(self, calc: Calc) -> None:
        calc.group(Text("Compression", "Tekan"))
        s = as_designed(calc, self.section, self.wall_factor)
        steel = self.steel.at(calc, self.section.thickness, self.section)
        parts = Parts(s, s.properties(calc), steel)
        push = calc.step("Pc", maximum(self.Pu, 0))
        Lcx, Lcy = effective(calc, self, "x"), effective(calc, self, "y")
        Lz = twisting(calc, self, Lcy)
        column = compression.judge(calc, self, parts, push, Lcx, Lcy, Lz)

        calc.group(Text("Tension", "Tarik"))
        pull = calc.step("Pt", maximum(-self.Pu, 0))
        axial = code.Axial(push, pull, column["phi_Pn"], tension.judge(calc, self, parts, pull), Lz)

        calc.group(Text("Flexure", "Lentur"))
        L_free = free_flange(calc, self, Lz)
        bent = flexure.judge(calc, self, parts, Lcy, L_free)

        calc.group(Text("Shear", "Geser"))
        phi_Vn, phi_Vny = shear.judge(calc, self, parts)

        def about(axis: str, V: Expr, phi_Mn: Expr, phi_V: Expr, Lc: Expr) -> interaction.Axis:
            sway = sway_about(calc, self, parts, axis, push, Lc)
            M, Cm = getattr(self, f"Mu{axis}"), Cm_about(calc, self, axis)
            bending = code.Bending(abs(M), abs(V), phi_Mn, phi_V, Lc, Cm, sway.shown)
            return interaction.Axis(bending, sway)

        calc.group(interaction.LIMIT.title)
        bent = flexure.with_axial_force(calc, self, parts, bent)
        x = about("x", self.Vu, bent.phi_Mnx, phi_Vn, Lcx)
        y = about("y", self.Vuy, bent.phi_Mny, phi_Vny, Lcy)
        used = interaction.judge(calc, self, parts, axial, bent, x, y)
        shear.judge_with_flexure(calc, parts, x.bending, x.sway.raised(x.bending.M))
        tension.bar_full_area(calc, self, parts, axial, used.share)
        torsion.bar_torsion(calc, self, parts, used.share)
        flexure.bar_belied_Cb(calc, self, bent, used.uniform)
        flexure.bar_free_flange(calc, self, bent, used.free)
        flexure.bar_unjudged_peak(calc, self, bent, used.share)

        calc.group(_DEFLECTION)
        if known(self.deflection):
            most = calc.step("delta_limit", self.length / self.span_ratio)
            calc.judge("deflection", abs(self.deflection), most)
        else:
            calc.skip("deflection")

        calc.group(Text("Seismic ductility", "Daktilitas seismik"))
        ductility.judge(calc, self, parts, axial, column["slenderness"], bent.Lb, L_free)
