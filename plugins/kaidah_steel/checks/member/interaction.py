"""Axial force with bending, by whichever of two ways the edition answers."""

from functools import reduce
from operator import or_
from typing import NamedTuple

import kaidah_steel.provisions as code
from kaidah import Calc, Limit, Provision, Text
from kaidah.maths import Expr, cases, constant, missing, otherwise, when
from kaidah_steel.checks.member.flexure import Flexure
from kaidah_steel.checks.member.inputs import Inputs
from kaidah_steel.checks.member.lengths import unbraced
from kaidah_steel.checks.member.sway import GREATEST_B2, Sway
from kaidah_steel.checks.parts import Parts

LIMIT = Limit(
    "interaction",
    Text("Axial force with bending", "Interaksi aksial dan lentur"),
    demand="Mux",
    capacity="Cb",
)
OUTPUTS = {"interaction": Text("Left side of the interaction", "Ruas kiri persamaan interaksi")}
_SWAY = Text(
    "the frame sways: give `storey_x` or `storey_y`, or second-order moments",
    "rangka bergoyang: isi `storey_x` atau `storey_y`, atau momen orde kedua",
)


class Axis(NamedTuple):
    """The bending about one axis, before the sway that goes with it."""

    bending: code.Bending
    sway: Sway


class Used(NamedTuple):
    """The share of the member's strength that its forces use, by the provision `rule`."""

    rule: Provision[..., Expr]
    share: Expr
    uniform: Expr  # at most, if the moment about x were uniform
    swayed: Expr | None  # at most, under any sway that nobody stated
    free: Expr | None  # if the compressed flange were the one that no brace holds


def judge(
    calc: Calc, m: Inputs, parts: Parts, axial: code.Axial, flexure: Flexure, x: Axis, y: Axis
) -> Used:
    """First-order moments cannot pass where a sway that nobody stated may decide."""
    # An edition that is silent here is asked for the other way, so it cannot pass by its silence.
    whole = not calc.waives(code.beam_column) and calc.covers(code.beam_column)
    used = (_whole if whole else _summed)(calc, m, parts, axial, flexure, x, y)
    lacking = [
        each.sway.lacking & (each.bending.M > 0) for each in (x, y) if each.sway.lacking is not None
    ]
    if used.swayed is not None:
        lacking.append(used.swayed > 1)
    limit: Expr | float = 1
    if lacking:
        limit = cases(when(reduce(or_, lacking) & (used.share <= 1), missing(_SWAY)), otherwise(1))
    calc.judge("interaction", used.share, limit, under=used.rule)
    return used


def _share(demand: Expr, strength: Expr) -> Expr:
    """Demand over strength. With no demand, the strength need not be known."""
    return cases(when(demand > 0, demand / strength), otherwise(0))


def _summed(
    calc: Calc, m: Inputs, parts: Parts, axial: code.Axial, flexure: Flexure, x: Axis, y: Axis
) -> Used:
    """Raise each moment for sway and for bowing, and add up the shares of the strengths."""
    p, angle = parts.shape, m.section.shape == "L"
    P_ratio = calc.step("P_ratio", _share(axial.Pc, axial.phi_Pn) + _share(axial.Pt, axial.phi_Tn))
    inertias = (p.A * p.r_min**2,) * 2 if angle else (p.Ix, p.Iy)
    ratios = []
    for axis, (bending, sway), I in zip("xy", (x, y), inertias, strict=True):
        ratio = sway.raised(calc.step(f"M{axis}_ratio", _share(bending.M, bending.phi_Mn)))
        if not m.second_order:
            L, own = unbraced(calc, m, axis), calc.sub(axis)
            ratio *= code.amplification(own, Pu=axial.Pc, E=sway.E, I=I, length=L, Cm=bending.Cm)
        ratios.append(ratio)
    rule = code.unsymmetric if angle and not calc.waives(code.unsymmetric) else code.combined
    bent = ratios[0] + ratios[1]
    share, swayed = rule(calc, axial=P_ratio, bending=bent), None
    if unstated := [r for r, each in zip(ratios, (x, y), strict=True) if each.sway.unstated]:
        more = (GREATEST_B2 - 1) * sum(unstated)
        swayed = rule(calc.sub("sway"), axial=P_ratio, bending=bent + more)
    free = None
    if flexure.free:
        weaker = ratios[0] * flexure.phi_Mnx / flexure.free.phi_Mnx
        free = rule(calc.sub("free"), axial=P_ratio, bending=weaker + ratios[1])
    return Used(rule, share, share * flexure.phi_Mnx / flexure.uniform, swayed, free)


def _whole(
    calc: Calc, m: Inputs, parts: Parts, axial: code.Axial, flexure: Flexure, x: Axis, y: Axis
) -> Used:
    """Raise each moment for sway alone, and ask the edition's rule for the whole member."""

    def ask(
        calc: Calc, x: code.Bending, y: code.Bending, uniform: tuple[Expr, Expr] | None = None
    ) -> Expr:
        Lb, phi_Mnx = uniform or (flexure.Lb, x.phi_Mn)
        return code.beam_column(
            calc,
            **parts._asdict(),
            axial=axial,
            x=x._replace(phi_Mn=phi_Mnx),
            y=y,
            Lb=Lb,
            Cb=constant(1) if uniform else flexure.Cb,
            moments=m.moments if not uniform and len(m.moments or ()) >= 5 else None,
            second_order=bool(m.second_order),
        )

    raised = [bending._replace(M=sway.raised(bending.M)) for bending, sway in (x, y)]
    share, swayed = ask(calc, raised[0], raised[1]), None
    if x.sway.unstated or y.sway.unstated:
        worst = [
            bending._replace(M=GREATEST_B2 * bending.M) if each.sway.unstated else bending
            for bending, each in zip(raised, (x, y), strict=True)
        ]
        swayed = ask(calc.sub("sway"), worst[0], worst[1])
    uniform = ask(calc.sub("u"), raised[0], raised[1], (flexure.Lb, flexure.uniform))
    free = ask(calc.sub("free"), raised[0], raised[1], flexure.free) if flexure.free else None
    return Used(code.beam_column, share, uniform, swayed, free)
