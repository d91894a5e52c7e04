"""The moments that a storey's sway and a column's own length magnify."""

from functools import reduce

import kaidah_concrete.provisions as code
from kaidah import Calc, Holds, Rises, Text, known
from kaidah.maths import Expr, cases, constant, maximum, minimum, otherwise, sqrt, total, when
from kaidah_concrete.checks.column.cage import Cage
from kaidah_concrete.checks.column.ends import ask_for_end, bent_by, end_moments, sustained_share
from kaidah_concrete.checks.column.inputs import ColumnInputs
from kaidah_concrete.checks.declarations import listed, rule
from kaidah_materials.provisions import concrete

LIMITS = (
    rule("second_order", "Second-order moment", "Momen orde kedua", "clear_height", "fc"),
    rule("sway", "Magnifier of a sway storey", "Pembesaran momen tingkat bergoyang", "Q"),
)
PROPERTIES = (
    Rises("Mc", "clear_height"),
    Holds(
        "magnifying never lowers a moment",
        lambda v: v["Mc"] ** 2 >= 0.999999 * (v["Mux"] ** 2 + v["Muy"] ** 2),
    ),
)

_SIGN = Text(
    "the sign of `M1_M2` matters here. It is positive in single curvature, the reverse of "
    'SNI 2847:2019: give `curvature` = "single" or "double" to be sure',
    "tanda `M1_M2` berpengaruh di sini. Positif berarti kelengkungan tunggal, kebalikan dari "
    'SNI 2847:2019: isi `curvature` = "single" atau "double" agar pasti',
)
_SOFT = Text(
    "the storey's sway magnifies its moments past the limit: stiffen the storey",
    "goyangan tingkat memperbesar momen melampaui batas: perkaku tingkat ini",
)
_STOREYS = "a storey sways or does not"
_NEGLECTED = "slenderness may be neglected up to its limit"
_UNBENT = "an axis with next to no moment has no ratio of end moments"
_BOWED = "a magnified moment may act anywhere along the column"
_MOST_Q = 0.99
_MOST_K = 10  # in a storey that sways, K says only whether the column is slender


def _stability_index(calc: Calc, col: ColumnInputs) -> Expr:
    """Only a column that is known to be stocky can hold at every Q."""
    if known(col.Q):
        return col.Q
    high = _MOST_Q if known(col.K) and known(col.clear_height) else None
    return minimum(calc.between(col.Q, 0, high, worse="higher"), _MOST_Q)


def _end_ratio(calc: Calc, col: ColumnInputs) -> Expr:
    """M1/M2, positive in single curvature."""
    if col.curvature is None or not known(col.M1_M2):
        low, high = {"single": (0, 1), "double": (-1, 0)}.get(str(col.curvature), (-1, 1))
        return calc.between(col.M1_M2, low, high, worse="higher")
    signed = abs(col.M1_M2) if col.curvature == "single" else -abs(col.M1_M2)
    return calc.step("r_M", signed, Text("M1/M2 with its sign", "M1/M2 beserta tandanya"))


def _unless_free(calc: Calc, col: ColumnInputs, M1_M2: Expr, sways: Expr) -> Expr:
    """End moments help only between held ends. A K above 1 with no sway in Q means a free end."""
    if not (known(col.K) and known(col.Q)):
        return M1_M2
    free = cases(when((col.K > 1) & ~sways, 1), otherwise(M1_M2), jump="an end is held or is not")
    title = Text("M1/M2, or 1 with a free end", "M1/M2, atau 1 bila ujungnya bebas")
    return calc.step("r_held", free, title)


def _lengths(calc: Calc, col: ColumnInputs, cage: Cage, sways: Expr) -> tuple[Expr, Expr]:
    """The length that says whether the column is slender, and the one between held ends."""

    def either(swaying: Expr | float, held: Expr | float) -> Expr:
        return cases(when(sways, swaying), otherwise(held), jump=_STOREYS)

    K = calc.between(col.K, either(1, 0.5), either(_MOST_K, 1), worse="higher")
    lu = calc.between(col.clear_height, cage.least / 100, None, worse="higher")
    # The sway is magnified once, by Q. What is left is a column whose ends are held.
    # Without Q, a K above 1 may belong to that sway, so the best end must not count it.
    held = either(1, K if known(col.Q) else minimum(K, 1))
    return either(maximum(K, 1), K) * lu, calc.step("K_held", held) * lu


def design_moments(calc: Calc, col: ColumnInputs, cage: Cage, Es: Expr) -> list[Expr]:
    """The magnified moment in each plane. It also judges the limits on the magnifiers."""
    moments = [sqrt(col.Mux**2 + col.Muy**2)] if cage.circle else [abs(col.Mux), abs(col.Muy)]
    storey = code.sway_magnifier(calc, Q=_stability_index(calc, col))
    delta_s, sways, most = storey["delta"], storey["sways"], concrete.second_order_limit(calc)
    stated = _end_ratio(calc, col)
    M1_M2 = _unless_free(calc, col, stated, sways)

    def limit_at(sheet: Calc, ratio: Expr) -> Expr:
        return code.slenderness_limit(sheet, M1_M2=ratio, sways=sways)["limit"]

    limit, unbent = limit_at(calc, M1_M2), limit_at(calc.sub("unbent"), constant(1))
    length, held = _lengths(calc, col, cage, sways)
    ratios, limits, growth, design, bent = [], [], [], [], []
    beta_dns, every = sustained_share(calc, col), end_moments(col, circle=cage.circle)
    for axis, M, ends in zip(cage.planes, moments, every, strict=True):
        sheet = calc if cage.circle else calc.sub(axis.name)
        peak, ratio, own_limit = M, M1_M2, limit
        if ends:
            peak, ratio = bent_by(sheet, ends, M, stated)
            ask_for_end(sheet, M, peak)
            ratio = _unless_free(sheet.sub("row"), col, ratio, sways)
            own_limit = limit_at(sheet.sub("row"), ratio)
        title = Text("Slenderness", "Kelangsingan")
        ratios.append(sheet.step("lambda", length / sqrt(axis.Ig / cage.Ag), title))
        # With next to no moment about an axis, the column bows about it in single curvature.
        straight = when(peak < col.Pu * axis.outline.h / 100, unbent)
        limits.append(
            sheet.step("lambda_stocky", cases(straight, otherwise(own_limit), jump=_UNBENT))
        )
        bent.append(ratios[-1] > own_limit)
        member = concrete.moment_magnifier(
            sheet,
            Pu=col.Pu,
            M2=delta_s * peak,
            M1_M2=ratio,
            h=axis.outline.h,
            length=held,
            Ig=axis.Ig,
            Es_Ise=Es * col.bars.bar_area * total(axis.along**2),
            fc=col.fc,
            beta_dns=beta_dns,
        )
        # The limit on the magnifier, rearranged so that it stays finite past the buckling load.
        growth.append(member["Cm"] * delta_s + most * member["share"])
        # The code lets a stocky column neglect the sway too, but it sways with its storey.
        stocky = otherwise(minimum(delta_s, most) * M)
        Mc = member["Mc"]
        if ends:  # a greater end that is not raised stays at its own station
            Mc = cases(when(Mc > delta_s * peak, Mc), otherwise(delta_s * M), jump=_BOWED)
        design.append(cases(when(ratios[-1] > limits[-1], Mc), stocky, jump=_NEGLECTED))
    slender = reduce(Expr.__or__, bent) if any(every) else maximum(*ratios) > limit
    calc.judge("second_order", listed(growth), most, when=listed(ratios) > listed(limits))
    calc.judge("sway", delta_s, most, when=slender)
    if known(col.Q):
        calc.scope((delta_s <= most) | slender, _SOFT)
    if known(col.M1_M2) and col.curvature is None:
        single = limit_at(calc.sub("single"), abs(M1_M2))
        calc.warn(_SIGN, when=(M1_M2 != 0) & (maximum(*ratios) > single))
    return design
