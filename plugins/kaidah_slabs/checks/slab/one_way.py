"""A slab that spans along x alone."""

from typing import cast

import kaidah_slabs.provisions as code
from kaidah import Calc
from kaidah.maths import Expr, kN, maximum, mm
from kaidah_materials import strips
from kaidah_materials.strips import STRIP, Mat
from kaidah_slabs.checks import one_way_strip
from kaidah_slabs.checks.slab.inputs import SlabInputs

_FACES = {"simple": ["bottom"], "cantilever": ["top"]}


def _actions(calc: Calc, slab: SlabInputs, D: Expr, w: Expr) -> code.SpanActions:
    x, none = slab.x, 0 * kN * mm
    ln = calc.step("ln", x.span - (x.support / 2 if x.position == "cantilever" else x.support))
    if x.position == "simple":
        return {"positive": w * x.span**2 / 8, "negative": none, "V": w * ln / 2}
    if x.position == "cantilever":
        return {"positive": none, "negative": w * ln**2 / 2, "V": w * ln}
    edge = (x.edge or "unrestrained") if x.position == "end" else None

    def beside(sheet: Calc, span: Expr) -> code.SpanActions:
        return code.approximate_moments(
            sheet, w=w, D=D, L=slab.live, ln=ln, beside=span - x.support, spans=x.spans, edge=edge
        )

    near = beside(calc, x.adjacent)
    if not x.two_sided:
        return near
    hogging = maximum(near["negative"], beside(calc.sub("opposite"), x.opposite)["negative"])
    return {"positive": near["positive"], "negative": hogging, "V": near["V"]}


def judge(calc: Calc, slab: SlabInputs, D: Expr, qu: Expr) -> list[Mat]:
    """Judge all but the materials, and give the mats of main bars."""
    calc.skip("punching", "transfer", "drift", "corner_bars", "integrity_bars", "sway")
    x, mats, wu = slab.x, [], calc.step("wu", qu * STRIP)
    if x.position != "cantilever":
        calc.skip("upward")
    calc.group(strips.FLEXURE)
    actions = _actions(calc, slab, D, wu)
    for face in _FACES.get(x.position or "", ["bottom", "top"]):
        bars, sheet = x.bars(face), calc.sub(f"{face}_x")
        Mu = sheet.step("Mu", actions["negative"] if face == "top" else actions["positive"])
        if (face, x.position) == ("top", "interior"):
            Mu = sheet.step("Mu_first", code.first_support(sheet, spans=x.spans, direct=False) * Mu)
        d = sheet.step("d", x.depth(slab.h - slab.cover - bars.diameter / 2))
        mats.append(Mat(f"{face}_x", bars, d, Mu))
    one_way_strip.judge_bars(
        calc, mats, slab.distribution, h=slab.h, cover=slab.cover, fc=slab.fc, fy=slab.fy
    )
    one_way_strip.judge_shear(calc, actions["V"], mats, slab.fc)
    calc.group(strips.DETAILING)
    position = cast(code.Position, x.position)  # one that is left out is tried in turn
    least = code.one_way_thickness(calc, span=x.span, position=position, fy=slab.fy)
    calc.judge("thickness", least, slab.h)
    return mats
