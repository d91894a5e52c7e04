"""The check of a butt plate: it carries each flange's force across to the other column's flange."""

import kaidah_connections.provisions as code
from kaidah import Calc, Falls, Rises, Symmetric, Text
from kaidah.maths import Expr, constant, maximum, minimum, missing, sqrt, stack
from kaidah_connections.checks import columns, seismic
from kaidah_connections.checks.butt_splice.inputs import Inputs
from kaidah_connections.checks.limits import (
    ENDURANCE,
    LAMELLAR,
    MEMBERS,
    SEISMIC,
    limit,
    omission,
    rule,
)
from kaidah_connections.checks.parts import least_fillet, round_flange, strengths_of
from kaidah_connections.checks.splice.omissions import SECOND_ORDER
from kaidah_materials import Section, Strengths
from kaidah_materials.provisions import fasteners, plates

_IN_FRAME = Text(
    "a butt plate in a column of a seismic frame is not covered: use a bolted splice",
    "pelat antara pada kolom rangka penahan gempa tidak dicakup: pakai sambungan berbaut",
)
_WELD_LIMITS = (
    limit("flange_weld", "Flange welds", "Las sayap", "Mux", "weld.size"),
    limit("web_weld", "Web welds", "Las badan", "Vuy", "weld.size"),
    limit("web", "Column web at its welds", "Badan kolom pada las", "Vuy", "steel.Fu"),
    rule("weld_size", "Least weld size", "Ukuran las minimum", "larger.tf", "weld.size"),
)


class ButtSplice(Inputs):
    """A welded plate between two I or two King Cross columns, whose flanges are not in line."""

    type = "steel.butt_splice"
    title = Text("Column splice with a butt plate", "Sambungan kolom dengan pelat antara")
    chapter = "connections"
    outputs = {
        "F_flange": Text("Force in a flange of the smaller column", "Gaya sayap kolom kecil"),
        "M_plate": Text("Moment in the plate", "Momen pada pelat"),
    }
    limits = (
        limit("plate", "Plate in bending and shear", "Lentur dan geser pelat", "Mux", "plate.t"),
        limit("flange", "Flange on the plate", "Sayap pada pelat", "Mux", "steel.Fy"),
        limit(
            "flange_end",
            "Flange's end: rupture and bearing",
            "Ujung sayap: putus dan tumpu",
            "Mux",
            "steel.Fu",
        ),
        limit(
            "shear", "Column in shear at the plate", "Geser kolom pada pelat", "Vuy", "section.tw"
        ),
        *_WELD_LIMITS,
    )
    omits = (
        SECOND_ORDER,
        omission(
            "groove_welds",
            "The filler metal and access holes of the groove welds",
            "Logam pengisi dan lubang akses las tumpul",
        ),
        MEMBERS,
        LAMELLAR,
        SEISMIC,
        ENDURANCE,
    )
    properties = (
        Rises("F_flange", "Mux"),
        Rises("M_plate", "larger.d"),
        Falls("M_plate", "larger.tf"),
        *(Symmetric(name) for name in ("Mux", "Muy", "Vux", "Vuy")),
    )

    def calculate(self, calc: Calc) -> None:
        s, big, t = self.section, self.larger, self.plate.t
        if columns.refuses(calc, self.limits, s, big):
            return
        calc.group(Text("Butt plate", "Pelat antara"))
        shape, own = s.properties(calc), self.steel.at(calc, s.tf)
        on = columns.on_one_i(calc, s, self.Mux, self.Muy, self.Vux, self.Vuy)
        P, pull, M = columns.design_forces(calc, own.Fy, shape, self.Pu, on.M, "column")
        share = calc.step("k_f", s.bf * s.tf / shape.A)
        # A weak-axis moment counts as the even force that gives the same stress at a flange's tip.
        bending = M / (s.d - s.tf)
        couple = calc.step("F_M", bending if s.shape == "KC" else bending + 3 * on.M_side / s.bf)
        F = calc.step("F_flange", couple + share * P)
        calc.judge("flange", F, plates.plate_tension_yield(calc, Ag=s.bf * s.tf, Fy=own.Fy))
        self._shear(calc, on, own)
        if seismic.applies(calc):
            frame, column = self.seismic_frame, seismic.Column(shape, own, self.storey_height)
            calc.scope(
                constant(frame == "none") if frame else missing(seismic.ASK_FRAME), _IN_FRAME
            )
            seismic.reach_shear(calc, "none", column, self.Vux, self.Vuy)

        steel, sheet = strengths_of(calc.sub("p"), self.plate.steel, t), calc.sub("p")
        e = calc.step("e_flange", maximum((big.d - big.tf - (s.d - s.tf)) / 2, 0))
        moment = calc.step("M_plate", F * e)
        bent = code.flat_flexure(sheet, width=s.bf, t=t, Fy=steel.Fy)
        sheared = plates.plate_shear_yield(sheet, Agv=s.bf * t, Fy=steel.Fy)
        # The part of the flange that stands on the other flange does not shear the plate.
        V = calc.step("V_overhang", F * minimum(maximum(e - (big.tf - s.tf) / 2, 0) / s.tf, 1))
        used = calc.step("u_plates", moment / bent + (V / sheared) ** 4)
        calc.judge("plate", used, 1, under=code.flat_flexure)
        self._flange_end(calc, F, couple + share * pull, steel)

        calc.group(Text("Welds", "Las"))
        if self.groove_welded:
            calc.skip(*(each.name for each in _WELD_LIMITS))
            return
        calc.skip("groove_welds")
        if self.contact:
            P = columns.past_contact(calc, own.Fy, shape, pull)
        web = (1 / 2 if s.shape == "KC" else 1) - 2 * share
        self._welds(calc, on, couple + share * P, web * P, minimum(steel.Fu, own.Fu))

    def _shear(self, calc: Calc, on: columns.Loads, steel: Strengths) -> None:
        """The smaller column's web, and an I's flanges, where they meet the plate."""
        s, demands, strengths = self.section, [], []
        parts = [("w", on.V, s.d * s.tw), ("f", on.V_side, 2 * s.bf * s.tf)]
        for name, V, area in parts if s.shape == "I" else parts[:1]:
            yields = plates.plate_shear_yield(calc.sub(name), Agv=area, Fy=steel.Fy)
            breaks = code.plate_shear_rupture(calc.sub(name), Anv=area, Fu=steel.Fu)
            demands.append(V)
            strengths.append(minimum(yields, breaks))
        calc.judge("shear", stack(demands), stack(strengths), under=plates.plate_shear_yield)

    def _flange_end(self, calc: Calc, push: Expr, pull: Expr, plate: Strengths) -> None:
        """The plate may be of a weaker steel than a flange that bears on it or pulls it."""
        area = self.section.bf * self.section.tf
        Fu = minimum(self.steel.Fu, plate.Fu) if self.groove_welded else self.steel.Fu
        demands = [calc.step("T_end", pull)]
        strengths = [plates.plate_tension_rupture(calc, Ae=area, Fu=Fu)]
        if self.contact or self.groove_welded:
            demands.append(push)
            strengths.append(code.contact_bearing(calc.sub("p"), Apb=area, Fy=plate.Fy))
        calc.judge(
            "flange_end", stack(demands), stack(strengths), under=plates.plate_tension_rupture
        )

    def _welds(self, calc: Calc, on: columns.Loads, F: Expr, N: Expr, Fu: Expr) -> None:
        """The shorter of both columns' welds, under a flange's force `F` and a web's force `N`."""
        s, big, flange, web = self.section, self.larger, calc.sub("f"), calc.sub("w")
        strength = fasteners.fillet_strength(calc, weld=self.weld, Fu=Fu)
        length = flange.step("L_w", minimum(round_flange(s), round_flange(big)))
        force = sqrt(F**2 + (on.V_side / 2) ** 2) if s.shape == "I" else F
        calc.judge("flange_weld", flange.step("f_u", force / length), strength)
        length = web.step("L_w", 2 * minimum(_flat(s), _flat(big)))
        calc.possible(length > 0, "the webs have no flat part to weld")
        shear, normal = web.step("f_v", on.V / length), web.step("f_n", N / length)
        calc.judge("web_weld", web.step("f_u", sqrt(shear**2 + normal**2)), strength)
        calc.judge("web", 2 * shear, fasteners.weld_base_metal(web, t=s.tw, Fu=self.steel.Fu))
        least = least_fillet(calc, self.weld, self.plate.t, maximum(big.tf, big.tw))
        calc.judge("weld_size", least, self.weld.size)


def _flat(s: Section) -> Expr:
    """The length of one face of a web that can be welded."""
    flat = s.d - 2 * (s.tf + s.fillet)
    return flat - s.tw - 2 * s.fillet if s.shape == "KC" else flat
