"""What a load row may say of its own combination's moments along the member, for Cb and Cm."""

import kaidah_steel.provisions as code
from kaidah import Calc, known
from kaidah.maths import Expr, cases, constant, maximum, otherwise, when
from kaidah_steel.checks.gradient import peak_of
from kaidah_steel.checks.member.inputs import Inputs
from kaidah_steel.checks.member.lengths import unbraced

UNSAID = "a row that does not say takes the member's own value"
_ANGLES = ("L", "2L")  # they do not bend alike both ways, or not about x and y


def _is_whole(m: Inputs, L: Expr) -> Expr:
    """A row's moments run along `length`, and say nothing of a part of it or of more."""
    return abs(L - m.length) <= 0.05 * m.length


def _along(m: Inputs) -> list[Expr]:
    return [m.Mux_start, m.Mux_A, m.Mux_B, m.Mux_C, m.Mux_end]


def row_moments(m: Inputs) -> list[Expr]:
    """The moments about x at the ends and quarter points, or none unless all are given."""
    return _along(m) if all(map(known, _along(m))) else []


def row_diagram(calc: Calc, m: Inputs) -> tuple[list[Expr], Expr] | None:
    """The moments about x at the ends and quarter points, and whether they serve this row."""
    if not any(map(known, _along(m))):
        return None
    whole = bool(moments := row_moments(m))
    calc.possible(
        constant(whole), "give all of `Mux_start`, `Mux_A`, `Mux_B`, `Mux_C` and `Mux_end`, or none"
    )
    if not (whole and known(m.Lb) and calc.covers(code.Cb)) or m.section.shape in _ANGLES:
        return None
    # A peak between two of the points is only a little higher than they are.
    return moments, _is_whole(m, m.Lb) & (abs(m.Mux) < 1.2 * peak_of(moments))


def _is_straight(m: Inputs) -> Expr:
    """Sway adds a straight moment, so a bent one shows a load between the ends."""
    inner = enumerate((m.Mux_A, m.Mux_B, m.Mux_C), 1)
    off = [M - m.Mux_start - n / 4 * (m.Mux_end - m.Mux_start) for n, M in inner]
    return peak_of(off) <= 0.05 * peak_of([m.Mux_start, m.Mux_end])


def Cm_about(calc: Calc, m: Inputs, axis: str) -> Expr:
    """The row's own, or else the member's. Like any load, an end that is left out is zero."""
    stated = getattr(m, f"Cm{axis}")
    stated = stated if known(stated) else m.Cm
    start, end = (getattr(m, f"Mnt{axis}_{at}") for at in ("start", "end"))
    if not (known(start) or known(end)) or m.second_order or m.section.shape in _ANGLES:
        return stated
    if not calc.covers(code.Cm):
        return stated
    start, end = start if known(start) else 0 * end, end if known(end) else 0 * start
    own, M = calc.sub(axis), abs(getattr(m, f"Mu{axis}"))
    M2 = own.step("M_end", peak_of([start, end]))
    said = (M2 > 0) & _is_whole(m, unbraced(calc, m, axis))
    if axis == "x" and row_moments(m):
        said &= _is_straight(m)
    ratio = cases(when(said, -start * end / M2**2), otherwise(-1), jump=UNSAID)
    Cm = code.Cm(own, ratio=own.step("M1_M2", ratio))
    # Cm goes with the greatest moment. A row with less keeps more, as the peak may move to it.
    kept = maximum(Cm, Cm * M2 / maximum(M, Cm * M2))
    return own.step("Cm_row", cases(when(said, kept), otherwise(stated), jump=UNSAID))
