"""Soil that hangs on a pile instead of holding it: because it settles, or after it liquefies."""

import kaidah_piles.provisions as code
from kaidah import Calc, InputError, Text, known
from kaidah.maths import Expr, any_of, cases, largest, maximum, minimum, otherwise, stack, when
from kaidah_piles.checks.single.inputs import SingleInputs
from kaidah_piles.checks.strata import FLOATS, WATER, liquefied, match_depths, strata
from kaidah_piles.provisions import LAYERED, Ground, summed

_SINKS = Text(
    "`neutral_depth` must lie above the tip: lengthen the pile",
    "`neutral_depth` harus berada di atas ujung tiang: perpanjang tiang",
)
_CRUST = Text(
    "Soil that liquefies gives no friction. The soil above it settles afterwards, and drags.",
    "Tanah yang terlikuifaksi tidak memberi gesekan. Tanah di atasnya kemudian turun, dan menarik "
    "tiang ke bawah.",
)


def settles(single: SingleInputs) -> bool:
    """Whether the inputs say that the soil sinks past the pile."""
    return known(single.neutral_depth) or known(single.surcharge)


def under_fill(at: Ground, medium: Expr) -> Expr:
    """Under a fill, `medium` clay sinks past a pile whose tip stands in firmer soil."""
    floats = any_of(medium & (at.top <= at.tip) & (at.base > at.tip))
    return medium & ~floats


def refuse_without_log(single: SingleInputs) -> None:
    """Mean values do not say where the soil drags."""
    if settles(single) or single.FS:
        raise InputError("`neutral_depth`, `surcharge` and `FS` need a log: `layers` or `sondir`.")


class Shaft:
    """A shaft in a log of `rows` layers or readings, of which the top ones may be left out of `at`.

    Its own `at` starts at the depth from which the soil holds it.
    """

    def __init__(self, calc: Calc, single: SingleInputs, at: Ground, rows: int) -> None:
        self._calc, self._single, self._lost = calc, single, None
        if settles(single):
            calc.skip("downdrag")
            calc.scope(single.neutral_depth < at.tip, _SINKS)
            at = at._replace(head=maximum(at.head, single.neutral_depth))
        self._neutral = at.head
        if single.FS:
            self._lost = lost = liquefied(calc, single.FS, rows)[rows - (at.top.size or rows) :]
            own = at.base if single.method == "sondir" else (at.top + at.base) / 2
            match_depths(calc, lost, single.FS_depth, own)
            calc.scope(~lost | (at.base < at.tip), FLOATS)
            ends = cases(when(lost, at.base), otherwise(0), jump=LAYERED)
            deepest = calc.step("z_liquefied", largest(ends), unit="m")
            calc.warn(_CRUST, when=deepest > at.head)
            at = at._replace(head=maximum(at.head, deepest))
        if settles(single) or single.FS:
            at = at._replace(head=calc.step("z_held", minimum(at.head, at.tip), unit="m"))
        self.at = at

    def drag(self, fs: Expr) -> Expr | None:
        """For each unit of the perimeter. `fs` is each layer's friction, where it holds a pile."""
        calc, found = self._calc, []
        if settles(self._single):
            found.append(_by_settling(calc, self._single))
        if self._lost is not None:
            crust = self.at.part(calc, "t_crust", self._neutral, self.at.head)
            firm = cases(when(self._lost, 0), otherwise(fs), jump=LAYERED)
            drag = summed(firm, crust)
            if self._single.layers and self._single.layers[0].predrilled:
                top = minimum(self._single.head_depth, self.at.top[0])
                untested = code.drag_by_weight(calc, upper=top, lower=self.at.top[0])
                sinks = when(self.at.head > self._neutral, untested)
                drag += cases(sinks, otherwise(0), jump="a layer liquefies or none does")
            found.append(calc.step("F_crust", drag, unit="kN/m"))
        return sum(found[1:], found[0]) if found else None


def _by_settling(calc: Calc, single: SingleInputs) -> Expr:
    if not single.layers:
        raise InputError("downdrag needs `layers`, with each one's `unit_weight` and `beta`.")
    log, water = strata(calc, single.layers), single.water_table
    upper = calc.step("z_from", maximum(log.top, single.head_depth), unit="m")
    t = calc.step(
        "t_settling", maximum(minimum(log.base, single.neutral_depth) - upper, 0), unit="m"
    )
    wet = calc.step("t_wet", minimum(maximum(upper + t - water, 0), t), unit="m")
    pore = WATER * (upper + t - wet / 2 - water) * wet / t
    pore = cases(when(wet > 0, pore), otherwise(0), jump=LAYERED)
    stress = log.overburden(calc) + log.unit_weights * (upper + t / 2 - log.top)
    stress -= calc.step("u_mean", pore, unit="kPa")
    if known(single.surcharge):
        stress += single.surcharge
    stress = cases(when(t > 0, maximum(stress, 0)), otherwise(0), jump=LAYERED)
    beta = calc.step("beta_drag", stack(each.beta for each in single.layers))
    return code.downdrag(calc, beta=beta, stress=calc.step("sigma_mean", stress, unit="kPa"), t=t)
