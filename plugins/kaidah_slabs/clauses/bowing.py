"""The growth of the moment in a slab that is also compressed."""

import kaidah_slabs.provisions as code
from kaidah import Calc
from kaidah.maths import Force, Length, Moment, Number, Stress, maximum
from kaidah_materials import bowing as shared
from kaidah_materials.concrete_sources import later
from kaidah_slabs.editions import SNI_2019

_BUCKLED = 0.001  # keeps the factor finite


@SNI_2019.clause("6.6.4.5.2", answers=code.bowing, basis=later("6.6.4.4.4(a) and 6.6.4.5"))
def bowing(calc: Calc, Pu: Force, b: Length, h: Length, length: Length, fc: Stress) -> Number:
    """All of the force is sustained, which halves the stiffness, and Cm is 1."""
    EI = calc.step("EI", 0.4 * shared.concrete_modulus(fc) * (b * h**3 / 12) / 2)
    Pc = shared.buckling_load(calc, EI, length)
    return calc.step("delta", 1 / maximum(1 - Pu / (0.75 * Pc), _BUCKLED))


@SNI_2019.clause("6.6.4.5.4", answers=code.least_moment, basis=later("6.6.4.5.4"))
def least_moment(calc: Calc, Pu: Force, h: Length) -> Moment:
    return shared.least_moment(calc, Pu, h)
