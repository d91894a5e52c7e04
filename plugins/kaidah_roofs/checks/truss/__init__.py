"""A plane roof truss of angles: its loads, its forces, and every member and end."""

from collections.abc import Mapping

from attrs import evolve

import kaidah_roofs.provisions as code
from kaidah import Calc, Check, Falls, InputError, Limit, Rises, Text, known
from kaidah.maths import largest, maximum, stack
from kaidah_roofs.checks import ends
from kaidah_roofs.checks.ends.parts import Moved, member
from kaidah_roofs.checks.truss import loads, members, statics
from kaidah_roofs.checks.truss.inputs import ROLES, Inputs
from kaidah_roofs.checks.truss.layout import Layout, layout
from kaidah_roofs.checks.truss.omissions import OMITS

_MOVED = Moved("suction", "suction", "top.")
_LOADS = Text("Loads", "Beban")
_ANALYSIS = Text("Analysis and reactions", "Analisis dan reaksi tumpuan")
_DEFLECTION = Text("Deflection", "Lendutan")
_ENDS = Text("Connections: 1 top, 2 bottom, 3 web", "Sambungan: 1 atas, 2 bawah, 3 pengisi")
_METHOD = Text(
    "The joints are pins, and K = 1. The stiffness method gives the forces, and the full report "
    "proves that they balance every joint. The live load lies on either half of the span or on "
    "both. Each slope takes the wind's pressure or its suction, whichever is worse for the member.",
    "Titik buhul berupa sendi, dan K = 1. Gaya batang dihitung dengan metode kekakuan, dan laporan "
    "lengkap membuktikan keseimbangan tiap titik buhul. Beban hidup berada pada salah satu atau "
    "kedua setengah bentang. Tiap sisi atap memikul tekanan atau isapan angin, mana yang lebih "
    "buruk bagi batang.",
)
_OVERHANG = Text(
    "An overhang takes its live load and its wind apart from the span. Wind under it is not added, "
    "so `suction` must include that.",
    "Tritisan memikul beban hidup dan angin terpisah dari bentang. Angin di bawahnya tidak "
    "ditambahkan, sehingga `suction` harus sudah mencakupnya.",
)
_RIGID = Text(
    "Both supports are taken as rigid under the thrust `H`. If they are columns or walls that can "
    "lean, leave `sliding` out, so that the truss must hold either way.",
    "Kedua tumpuan dianggap kaku terhadap gaya dorong `H`. Jika berupa kolom atau dinding yang "
    "dapat bergoyang, kosongkan `sliding`, agar rangka harus kuat pada kedua keadaan.",
)


class Truss(Inputs, Check):
    """A truss on two supports. Loads are unfactored, with ultimate wind."""

    type = "steel.truss"
    title = Text("Roof truss", "Rangka kuda-kuda")
    chapter = "members"
    outputs = {
        **{
            f"{force}_{role}": Text(f"{en}, {group.en.lower()}", f"{id}, {group.id.lower()}")
            for role, group in members.TITLES.items()
            for force, en, id in (
                ("Pu", "Factored compression", "Gaya tekan terfaktor"),
                ("Tu", "Factored tension", "Gaya tarik terfaktor"),
            )
        },
        "R_down": Text("Factored load on each support", "Beban terfaktor pada tiap tumpuan"),
        "R_up": Text("Factored uplift on each support", "Gaya angkat terfaktor tiap tumpuan"),
        "H": Text("Factored horizontal reaction", "Reaksi horizontal terfaktor"),
        "delta": _DEFLECTION,
        "weight": Text("Weight of the truss", "Berat kuda-kuda"),
    }
    headline = ("R_down", "R_up", "H")
    limits = (
        *members.LIMITS,
        Limit("deflection", _DEFLECTION, demand="live", capacity="steel.E"),
        *(evolve(each, never_alone=members.AMONG_MANY) for each in ends.limits(_MOVED)),
    )
    omits = (*OMITS, *ends.OMITS)
    properties = (
        Rises("R_down", "roofing"),
        Rises("R_up", "suction"),
        Falls("R_up", "roofing"),
        Rises("Pu_top", "live"),
        Rises("Pu_bottom", "suction"),
        Rises("weight", "span"),
        *members.PROPERTIES,
    )

    def calculate(self, calc: Calc) -> None:
        try:
            if lacking := self.lacking_inputs():
                raise InputError(ends.asking(lacking))
            plan = layout(self)
            if self.purlins_at_joints and known(self.purlin_spacing):
                raise InputError("give `purlins_at_joints` or `purlin_spacing`, but not both")
        except InputError as error:
            ends.refuse(calc, self.limits, str(error))
            return
        if not ends.other_shapes(calc, self.limits, self.top, self.bottom, self.web):
            self._judge(calc, plan)

    def _judge(self, calc: Calc, plan: Layout) -> None:
        calc.attach("layout", (plan.bars, plan.supports))
        calc.assume(_METHOD)
        if plan.overhangs:
            calc.assume(_OVERHANG)
        if not (self.sliding or calc.tries("sliding")):
            calc.warn(_RIGID)
        if known(self.weld):
            calc.skip("bolt_slip")
        calc.group(_LOADS)
        parts = {role: member(calc.sub(role), getattr(self, role), self) for role in ROLES}
        shape = statics.geometry(calc, plan)
        service = loads.service(calc, self, plan, shape, parts)
        cases = loads.on_joints(calc, plan, shape, service, self.spacing)
        sums = loads.Combinations(calc, service)

        calc.group(_ANALYSIS)
        areas = stack(parts[role].shape.A for role in ROLES for _ in plan.bars[role])
        EA = self.steel.E * calc.step("A_all", areas)
        effects = statics.analyse(calc, plan, shape, EA, cases, bool(self.sliding))
        _reactions(calc, effects, sums)

        axial = {}
        calc.group(members.GROUP)
        for role in ROLES:
            own = calc.sub(role)
            L = own.step("L", plan.of(role, shape.L))
            N = {k: own.step(f"N_{k}", plan.of(role, each.N)) for k, each in effects.items()}
            C, T = sums.greatest(own, "Pu", N, 1), sums.greatest(own, "Tu", N, -1)
            axial[role] = members.judge(own, self, plan, role, parts[role], L, C, T)
        members.judge_slenderness(calc, list(axial.values()))

        calc.group(_DEFLECTION)
        self._deflection(calc, plan, shape, effects)

        calc.group(_ENDS)
        T = calc.step("T_ends", stack(largest(each.T) for each in axial.values()))
        C = calc.step("C_ends", stack(largest(each.C) for each in axial.values()))
        rupture = ends.judge(calc, self, list(parts.values()), T, C)

        calc.group(members.GROUP)
        for at, role in enumerate(ROLES[:2]):
            own, dx = calc.sub(role), plan.of(role, shape.dx)
            Mu = members.moment(own, self, role, axial[role].L, dx, service, sums)
            if Mu is None:
                calc.skip(f"{role}_bending")
            else:
                members.judge_bending(own, role, parts[role], axial[role], Mu, rupture[at])

    def _deflection(
        self, calc: Calc, plan: Layout, shape: statics.Geometry, of: Mapping[str, statics.Effects]
    ) -> None:
        """Under dead and live load, at whichever joint sags most."""
        live = loads.worst_live({case: each.v for case, each in of.items()})
        moved = calc.step("v_joint", of["D"].v + live)
        first, second = plan.supports
        span = (
            self.span if self.form else calc.step("L_span", abs(shape.x[second] - shape.x[first]))
        )
        most = code.deflection_limit(calc, span=span, ratio=self.span_ratio)
        calc.judge(
            "deflection", calc.step("delta", largest(moved)), most, under=code.deflection_limit
        )


def _reactions(calc: Calc, of: Mapping[str, statics.Effects], sums: loads.Combinations) -> None:
    R, H = {k: each.R for k, each in of.items()}, {k: each.H for k, each in of.items()}
    sums.greatest(calc, "R_down", R, 1)
    sums.greatest(calc, "R_up", R, -1)
    either = sums.greatest(calc, "H_right", H, 1), sums.greatest(calc, "H_left", H, -1)
    calc.step("H", largest(maximum(*either)))
