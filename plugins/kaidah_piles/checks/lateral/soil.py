"""A layered soil as springs on a pile, and the pile's safety against turning in it."""

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import add
from typing import NamedTuple

import kaidah_piles.provisions as code
from kaidah import Calc, Text
from kaidah.maths import (
    Expr,
    any_of,
    cases,
    differences,
    kN,
    largest,
    maximum,
    minimum,
    missing,
    mm,
    otherwise,
    running_total,
    smallest,
    stack,
    when,
)
from kaidah_materials import Layer
from kaidah_piles.checks.lateral.inputs import LateralInputs
from kaidah_piles.checks.strata import (
    CLAYS,
    FLOATS,
    NO_SOIL,
    SANDS,
    Strata,
    liquefied,
    match_depths,
    pore_pressure,
    strata,
)
from kaidah_piles.provisions import LAYERED, Springs

_SPRINGS = 20
_SLIVER = 1e-6 * mm
_SHORT = Text("the log must reach the pile's tip", "data tanah harus mencapai ujung tiang")
_ROCK = Text(
    "there is no p-y curve for rock: give the `length` above it",
    "tidak ada kurva p-y untuk batuan: isi `length` di atas batuan",
)
_SLOPE = Text(
    "give `level_ground`: a layer liquefies, and would spread towards a slope, a bank or a shore",
    "isi `level_ground`: ada lapisan yang terlikuifaksi, dan akan menyebar ke arah lereng, tebing "
    "atau pantai",
)
_SPREADS = Text(
    "the ground may spread and push the pile, which is not covered",
    "tanah dapat menyebar dan mendorong tiang, yang tidak dicakup",
)
_ASK_CRUST = Text(
    "give `crust_holds`: firm soil lies on a layer that liquefies, and may move with the pile",
    "isi `crust_holds`: tanah kokoh berada di atas lapisan yang terlikuifaksi, dan dapat bergerak "
    "bersama tiang",
)
_BARE = Text(
    "no soil supports the pile: check each layer's `soil`, and its total `unit_weight`",
    "tidak ada tanah yang menumpu tiang: periksa `soil` dan `unit_weight` total tiap lapisan",
)
_SURFACE = Text(
    "The ground's surface is taken at the pile's head. Peat, untested soil and soil that liquefies "
    "give no support.",
    "Muka tanah diambil pada kepala tiang. Gambut, tanah yang tidak diuji dan tanah yang "
    "terlikuifaksi tidak memberi tumpuan.",
)
_Parts = Sequence[tuple[Layer, Expr]]


class Support(NamedTuple):
    """The springs, their strengths, and the length that has none, if the log may have such."""

    springs: Springs
    strength: Expr
    free_length: Expr | None


def support(calc: Calc, pile: LateralInputs, layers: Sequence[Layer], D: Expr, f: Expr) -> Support:
    """Each spring stands for a cell of soil. `f` is the group's factor on all of them."""
    calc.assume(_SURFACE)
    log, head = strata(calc, layers), pile.head_depth
    tip = calc.step("z_tip", head + pile.length, unit="m")
    L = cases(when(log.base[-1] >= tip - 1 * mm, pile.length), otherwise(missing(_SHORT)))
    # The cells grow with depth, as the pile bends most near its head.
    share = calc.step("cell_share", stack(i / _SPRINGS for i in range(1, _SPRINGS + 1)))
    ends = calc.step("z_cell", 3 * D * ((1 + L / (3 * D)) ** share - 1), unit="m")
    t = calc.step("t_cell", differences(ends), unit="m")
    z = calc.step("z_spring", ends - t / 2, unit="m")
    parts = []
    for i, layer in enumerate(layers):
        inside = minimum(ends, log.base[i] - head) - maximum(ends - t, log.top[i] - head)
        # Round-off must not put a sliver of the next layer on the pile.
        inside = cases(when(inside > _SLIVER, inside), otherwise(0))
        parts.append((layer, calc.step(f"t_inside_{i + 1}", inside, unit="m")))
        if layer.soil == "rock":
            calc.scope(log.top[i] >= tip - 1 * mm, _ROCK)
        elif not (layer.soil or layer.predrilled):
            # Its kind may make it weak or strong, so no spring that it touches is known.
            parts[-1] = layer, cases(when(inside > 0, missing(NO_SOIL)), otherwise(inside))
    weight = calc.step("w_cell", _summed((x.unit_weight, part) for x, part in parts), unit="kPa")
    water = pore_pressure(head + z, pile.water_table) - pore_pressure(head, pile.water_table)
    stress = maximum(running_total(weight) - weight / 2 - water, 0)
    stress = calc.step("sigma_spring", stress, unit="kPa")

    lost = liquefied(calc, pile.FS, len(layers)) if pile.FS else None
    if lost is not None:
        calc.scope(~lost | (log.base < tip), FLOATS)
        level = missing(_SLOPE) if pile.level_ground is None else bool(pile.level_ground)
        calc.scope(~lost | (log.base <= head) | level, _SPREADS)
        match_depths(calc, lost, pile.FS_depth, (log.top + log.base) / 2)
        lost = _with_crust(calc, pile, log, lost)
        parts = [
            (layer, cases(when(lost[i], 0), otherwise(part), jump=LAYERED))
            for i, (layer, part) in enumerate(parts)
        ]
    tested = [(layer, part) for layer, part in parts if not layer.predrilled]
    sand = _sand(calc, [each for each in tested if each[0].soil in SANDS], z, stress, D, f)
    clay = _clay(calc, [each for each in tested if each[0].soil in CLAYS], z, stress, D, f)
    if not (sand or clay):
        sand = (0 * t * kN / mm, 0 * t * kN / mm**2)
    strength = calc.step("F_ultimate", reduce(add, (each[0] for each in (sand, clay) if each)))
    return Support(Springs(z, sand, clay), strength, _free_length(calc, log, lost, head, tip))


def _with_crust(calc: Calc, pile: LateralInputs, log: Strata, lost: Expr) -> Expr:
    """Firm soil that floats on a liquefied layer supports a pile only if it stays in place."""
    if pile.crust_holds:
        return lost
    floats = log.base <= largest(cases(when(lost, log.base), otherwise(0), jump=LAYERED))
    if pile.crust_holds is None:
        crust = any_of(floats & ~lost & (log.base > pile.head_depth))
        calc.scope(~crust | missing(_ASK_CRUST), _ASK_CRUST)
        return lost
    return floats


def _summed(terms: Iterable[tuple[Expr, Expr]]) -> Expr:
    """Values times their lengths in each cell. A layer that the pile misses needs no value."""
    needed = (cases(when(t > 0, value * t), otherwise(0), jump=LAYERED) for value, t in terms)
    return reduce(add, needed)


def _mean(parts: _Parts, name: str, t: Expr) -> Expr:
    terms = ((getattr(layer, name), part) for layer, part in parts)
    return _summed(terms) / maximum(t, _SLIVER)


def _sand(
    calc: Calc, parts: _Parts, z: Expr, stress: Expr, D: Expr, f: Expr
) -> tuple[Expr, Expr] | None:
    if not parts:
        return None
    t = calc.step("t_sand", reduce(add, (part for _, part in parts)), unit="m")
    phi = calc.step("phi_cell", _mean(parts, "friction_angle", t), unit="deg")
    nh = calc.step("nh_cell", _mean(parts, "nh", t), unit="kN/m3")
    pu = code.sand_resistance(calc, z=z, stress=stress, phi=phi, D=D)
    return calc.step("F_sand", f * pu * t), calc.step("k_sand", f * nh * z * t, unit="kN/m")


def _clay(
    calc: Calc, parts: _Parts, z: Expr, stress: Expr, D: Expr, f: Expr
) -> tuple[Expr, Expr] | None:
    if not parts:
        return None
    t = calc.step("t_clay", reduce(add, (part for _, part in parts)), unit="m")
    su = calc.step("su_cell", _mean(parts, "su", t), unit="kPa")
    eps50 = calc.step("eps_cell", _mean(parts, "eps50", t))
    curve = code.clay_resistance(calc, z=z, stress=stress, su=su, eps50=eps50, D=D)
    return calc.step("F_clay", f * curve["pu"] * t), curve["y50"]


def _free_length(calc: Calc, log: Strata, lost: Expr | None, head: Expr, tip: Expr) -> Expr | None:
    """From the first soil that gives no support to the last, whatever lies between."""
    if lost is None and all(x.soil not in (None, "peat") and not x.predrilled for x in log.layers):
        return None
    bare = stack(
        int(x.soil == "peat" or bool(x.predrilled)) if x.soil or x.predrilled else missing(NO_SOIL)
        for x in log.layers
    )
    gone = bare > 0 if lost is None else lost | (bare > 0)
    gone &= (log.base > head) & (log.top < tip)
    upper = smallest(cases(when(gone, maximum(log.top, head)), otherwise(tip), jump=LAYERED))
    lower = largest(cases(when(gone, minimum(log.base, tip)), otherwise(head), jump=LAYERED))
    return calc.step("L_free", maximum(lower - upper, 0), unit="m")


def turning(calc: Calc, found: Support) -> Expr:
    """The moment of all the springs' strengths about each spring, as a rigid pile turns there."""
    z, F = found.springs.z, found.strength
    above, moments = running_total(F), running_total(F * z)
    about = calc.step("M_turn", z * (2 * above - above[-1]) - 2 * moments + moments[-1])
    return cases(when(about > 0, about), otherwise(missing(_BARE)))
