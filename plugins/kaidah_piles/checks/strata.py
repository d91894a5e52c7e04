"""A boring log as lists, with the stresses that its own weight causes."""

from collections.abc import Sequence
from typing import NamedTuple

import kaidah_piles.provisions as code
from kaidah import Calc, InputError, Text
from kaidah.maths import Expr, any_of, maximum, missing, mm, running_total, stack, unit
from kaidah_materials import Layer, thicknesses

WATER = 9.81 * unit("kN/m3")
CLAYS = ("clay", "clayey silt", "silt")
SANDS = ("sandy silt", "sand", "gravel")
NO_SOIL = Text("give each layer's `soil`", "isi `soil` (jenis tanah) tiap lapisan")
FLOATS = Text(
    "the pile ends in or above soil that liquefies: lengthen it, or improve the ground",
    "ujung tiang berada di dalam atau di atas tanah yang terlikuifaksi: perpanjang tiang, atau "
    "perbaiki tanah",
)
_ASK_DEPTHS = Text(
    'give `FS_depth`, such as "@liquefaction.depth", to show which soil it is that liquefies',
    'isi `FS_depth`, misalnya "@likuifaksi.depth", untuk menunjukkan tanah yang terlikuifaksi',
)
_OTHER_LOG = Text(
    "`FS_depth` is not that of this log's rows: give the pile and soil.liquefaction the same log",
    "`FS_depth` tidak sesuai dengan baris data tanah ini: pakai data tanah yang sama untuk tiang "
    "dan soil.liquefaction",
)


class Strata(NamedTuple):
    """The layers, and lists of the depths of their tops and bases."""

    layers: Sequence[Layer]
    top: Expr
    base: Expr

    @property
    def unit_weights(self) -> Expr:
        return stack(each.unit_weight for each in self.layers)

    def overburden(self, calc: Calc) -> Expr:
        """The total vertical stress on the top of each layer."""
        weights = running_total(self.unit_weights * (self.base - self.top))
        tops = stack([0, weights[:-1]]) if len(self.layers) > 1 else 0 * weights
        return calc.step("sigma_top", tops, unit="kPa")


def strata(calc: Calc, layers: Sequence[Layer]) -> Strata:
    """Every layer of the log, whether it was tested or not."""
    t = calc.step("t_layer", thicknesses(calc, layers), unit="m")
    base = calc.step("z_lower", running_total(t), unit="m")
    return Strata(layers, calc.step("z_upper", base - t, unit="m"), base)


def pore_pressure(depth: Expr, water_table: Expr) -> Expr:
    """The water is at rest."""
    return WATER * maximum(depth - water_table, 0)


def liquefied(calc: Calc, FS: Sequence[Expr], count: int) -> Expr:
    """Which of the `count` layers or readings of a log liquefy."""
    if len(FS) != count:
        raise InputError(
            f"`FS` has {len(FS)} values, but the log has {count} rows. Give the pile and "
            "soil.liquefaction the same log."
        )
    calc.skip("liquefaction")
    return code.liquefies(calc, FS=stack(FS))


def match_depths(calc: Calc, lost: Expr, depths: Sequence[Expr] | None, own: Expr) -> None:
    """Factors from another log would put the `lost` soil in the wrong place. `own` are this log's.

    A predrilled top may be missing from `own`.
    """
    if not depths:
        calc.scope(~any_of(lost) | missing(_ASK_DEPTHS), _OTHER_LOG)
    elif (extra := len(depths) - (own.size or 1)) < 0:
        calc.scope(False, _OTHER_LOG)
    else:
        calc.scope(~any_of(lost) | ~any_of(abs(stack(depths[extra:]) - own) > 60 * mm), _OTHER_LOG)
