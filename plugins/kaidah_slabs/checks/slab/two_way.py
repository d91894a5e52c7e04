"""A two-way panel: its mats of bars, its shear and its thickness."""

import kaidah_slabs.provisions as code
from kaidah import Calc
from kaidah.maths import Expr, maximum, minimum
from kaidah_materials import strips
from kaidah_materials.provisions import concrete as rc
from kaidah_materials.strips import STRIP, Mat
from kaidah_materials.vertical_earthquake import Pairs
from kaidah_slabs.checks import one_way_strip
from kaidah_slabs.checks.slab import beams, coefficients, direct_design, flat_plate
from kaidah_slabs.checks.slab.inputs import SlabInputs


def judge(calc: Calc, slab: SlabInputs, D: Expr, qu: Expr, quake: Pairs) -> list[Mat]:
    """Judge all but the materials, and give the mats of bars."""
    calc.skip("shrinkage", "shrinkage_spacing", "upward")
    calc.group(strips.FLEXURE)
    ln = {axis: calc.step(f"ln_{axis}", a.span - a.support) for axis, (a, _) in slab.axes.items()}
    Mo, mats = {}, {}
    for axis, (along, across) in slab.axes.items():
        if slab.method == "direct":
            Mo[axis], moments = direct_design.moments(calc.sub(axis), slab, axis, ln[axis], D, qu)
        else:
            moments = coefficients.moments(calc.sub(axis), along, across, qu)
        for face, Mu in moments.items():
            mats[face, axis] = _mat(calc, slab, face, axis, Mu)
    if slab.method == "coefficients":
        coefficients.require_equilibrium(calc, slab, D)
    every = list(mats.values())
    strips.judge_mats(calc, every, slab.h, slab.fc, slab.fy, rc.two_way_spacing(calc, h=slab.h))

    clear = beams.clear_spans(calc, slab, ln) if slab.on_beams else list(ln.values())
    longer, shorter = maximum(*clear), minimum(*clear)
    factor = rc.span_coefficients(calc, support="one_end")["shear"]
    Vu = factor * qu * STRIP * (shorter if slab.on_beams else longer) / 2
    one_way_strip.judge_shear(calc, Vu, every, slab.fc)

    calc.group(strips.DETAILING)
    if slab.on_beams:
        calc.skip("punching", "transfer", "drift", "integrity_bars", "sway")
        alpha = beams.mean_stiffness(calc, slab.axes, slab.h, balanced=slab.method == "direct")
        if slab.method == "direct":  # it takes no panel longer than 2 to 1
            least = beams.two_way_thickness(calc, clear, alpha, slab.fy)
        else:
            least = beams.least_thickness(calc, slab.axes, clear, alpha, slab.fy)
            coefficients.require_position(calc, slab, least)
    else:
        exterior = "end" in (slab.x.position, slab.y.position)
        least = code.plate_thickness(calc, ln=longer, exterior=exterior, fy=slab.fy)
    calc.judge("thickness", least, slab.h)
    if not slab.on_beams:
        tops = {axis: mats["column_top", axis] for axis in slab.axes}
        flat_plate.judge(calc, slab, flat_plate.Floor(D, qu, quake, ln, Mo), tops)
    return every


def _mat(calc: Calc, slab: SlabInputs, face: str, axis: str, Mu: Expr) -> Mat:
    along, name = slab.axes[axis][0], f"{face}_{axis}"
    bars, sheet = along.bars(face), calc.sub(name)
    depth = slab.h - slab.cover - bars.diameter / 2
    if axis == "y":  # the bars along x lie outermost
        depth = depth - slab.x.bars(face).diameter
    d, Mu = sheet.step("d", along.depth(depth)), sheet.step("Mu", Mu)
    if slab.method == "direct" and along.position == "interior" and "top" in face:
        Mu = sheet.step("Mu_first", code.first_support(sheet, spans=along.spans, direct=True) * Mu)
    return Mat(name, bars, d, Mu)
