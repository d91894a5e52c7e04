"""Concrete that bows under compression. Columns' and slabs' clauses share these rules."""

from kaidah import Calc, Text
from kaidah.maths import Expr, Force, Length, Moment, MPa, Stress, mm, pi, sqrt

__all__ = ["buckling_load", "concrete_modulus", "least_moment"]


def concrete_modulus(fc: Stress) -> Stress:
    """The modulus of elasticity, for concrete of normal weight."""
    return 4700 * sqrt(fc / MPa) * MPa


def buckling_load(calc: Calc, EI: Expr, length: Length) -> Force:
    """Euler's load, as the step "Pc"."""
    return calc.step("Pc", pi**2 * EI / length**2, Text("Buckling load", "Beban tekuk kritis"))


def least_moment(calc: Calc, Pu: Force, h: Length) -> Moment:
    """The moment of a compression at its least eccentricity, as the step "M2_min"."""
    return calc.step("M2_min", Pu * (15 * mm + 0.03 * h))
