"""The lengths over which a member is free to buckle, from those that the user gave."""

import kaidah_steel.provisions as code
from kaidah import Calc, Text, known
from kaidah.maths import Expr, maximum, minimum
from kaidah_steel.checks.member.inputs import Inputs


def longest(m: Inputs, *others: Expr) -> Expr:
    """A given length that is longer than `length` shows that the ends do not hold the member."""
    stated = [each for each in others if known(each)]
    return maximum(m.length, *stated) if stated else m.length


def unbraced(calc: Calc, m: Inputs, axis: str) -> Expr:
    """The length between the points that stop buckling about an axis."""
    own: Expr = getattr(m, f"L{axis}")
    if known(own) or not (known(m.Lb) or known(m.Ly)):
        return own if known(own) else m.length
    most = longest(m, m.Lb, m.Ly)
    # A longer double angle may have its connectors further apart.
    return calc.between(own, m.length, most, worse=None if m.section.shape == "2L" else "higher")


def effective(calc: Calc, m: Inputs, axis: str) -> Expr:
    """That length times K."""
    K, ends = getattr(m, f"K{axis}"), getattr(m, f"restraints_{axis}")
    L = unbraced(calc, m, axis)
    if not known(K):
        K = code.K(calc.sub(axis), **vars(ends)) if known(ends) else m.K
        if known(getattr(m, f"L{axis}")):  # what fixes the ends does not fix it at a brace
            K = maximum(K, minimum(1, K * m.length / L))
    if m.section.shape == "L" and m.one_leg:  # its rule already holds the ends' restraint
        K = maximum(K, 1)
    return calc.step(f"Lc{axis}", K * L, Text("Effective length", "Panjang efektif"))


def twisting(calc: Calc, m: Inputs, Lcy: Expr) -> Expr | None:
    """The effective length for twisting. An I with no braces cannot twist before it bends."""
    if m.section.shape == "I" and not (known(m.Lz) or known(m.Ly)):
        return None
    least = minimum(unbraced(calc, m, "y"), Lcy) / 2  # with warping fixed at each brace
    return calc.between(m.Lz, least, maximum(longest(m, m.Lb, m.Ly), Lcy), worse="higher")


def free_flange(calc: Calc, m: Inputs, Lz: Expr | None) -> Expr | None:
    """The length over which one flange is free, if the inputs speak of braces that allow twist."""
    stated = known(m.Lz) or (m.braced_at is not None and not calc.tries("braced_at"))
    return Lz if stated and m.section.shape in ("I", "channel") else None


def lateral(calc: Calc, m: Inputs) -> Expr:
    """The length between the points that hold the compression flange."""
    return calc.between(m.Lb, m.length / 1000, longest(m, m.Ly, m.Lz), worse="higher")
