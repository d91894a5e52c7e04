"""What a column's load row may say of its own combination: end moments, and the sustained load."""

from collections.abc import Sequence
from functools import reduce

from kaidah import Calc, Text, known
from kaidah.maths import Expr, cases, maximum, missing, otherwise, sqrt, when
from kaidah_concrete.checks.column.inputs import ColumnInputs

Pair = tuple[Expr, Expr]
_UNSAID = "a row that does not say takes the column's own value"
_NO_ROW = Text(
    "an end moment is above the moment of every load row: give it as `Mux` or `Muy` too",
    "ada momen ujung yang melebihi momen semua baris beban: isi juga sebagai `Mux` atau `Muy`",
)


def end_moments(col: ColumnInputs, *, circle: bool) -> list[list[Pair]]:
    """For each plane of bending, the moments at the foot and the head that the rows have.

    Like any load, an end that is left out is zero if the other is given.
    """
    x, y = (
        [(foot if known(foot) else 0 * head, head if known(head) else 0 * foot)]
        if known(foot) or known(head)
        else []
        for foot, head in ((col.Mux_foot, col.Mux_head), (col.Muy_foot, col.Muy_head))
    )
    return [x + y] if circle else [x, y]


def bent_by(calc: Calc, ends: Sequence[Pair], M: Expr, M1_M2: Expr) -> Pair:
    """The greatest moment along the column, and M1/M2. The row's own moment is `M`.

    In a round column, the lesser end counts by its part in the plane of the greater.
    """
    feet, heads = zip(*ends, strict=True)
    sizes = (
        abs(end[0]) if len(end) == 1 else sqrt(end[0] ** 2 + end[1] ** 2) for end in (feet, heads)
    )
    M2 = calc.step("M_end", maximum(*sizes))
    ratio = cases(
        when(M2 <= 0, M1_M2),
        when(M > 1.001 * M2, 1),  # a load acts between the ends
        otherwise(reduce(Expr.__add__, (foot * head for foot, head in ends)) / M2**2),
        jump=_UNSAID,
    )
    return maximum(M, M2), calc.step("r_row", ratio)


def ask_for_end(calc: Calc, M: Expr, peak: Expr) -> None:
    """End moments only shape the magnifier, so the greatest needs a row of its own."""
    calc.scope((peak <= 1.001 * calc.greatest("M_rows", M)) | missing(_NO_ROW), _NO_ROW)


def sustained_share(calc: Calc, col: ColumnInputs) -> Expr:
    """The row's own, or else the column's."""
    if not known(part := col.Pu_sustained):
        return col.beta_dns
    own = when(part > 0, part / maximum(col.Pu, part))
    return calc.step("beta_row", cases(own, otherwise(col.beta_dns), jump=_UNSAID))
