"""Axial force with bending, second-order effects and effective length."""

import kaidah_steel.provisions as code
from kaidah import RECALLED, Basis, Calc
from kaidah.maths import (
    Force,
    Length,
    Number,
    Stress,
    cases,
    constant,
    maximum,
    minimum,
    otherwise,
    pi,
    sqrt,
    when,
)
from kaidah_steel.editions import (
    ALIGNMENT,
    END_MOMENTS,
    EQUATIONS_10,
    SNI_1729_2002,
    SNI_1729_2015,
    later,
)
from kaidah_steel.provisions import SecondMoment

# Past the buckling load a factor stays huge, and so fails, instead of turning negative.
_BUCKLED = 0.001
_RESTATED = Basis("secondary", "both equations, as several public programs restate them")


@SNI_1729_2015.clause("H1", answers=code.combined, basis=EQUATIONS_10)
def combined(calc: Calc, axial: Number, bending: Number) -> Number:
    left = cases(
        when(axial >= 0.2, axial + constant(8) / 9 * bending),
        otherwise(axial / 2 + bending),
        jump="the two lines meet only on the limit itself",
    )
    return calc.step("interaction", left)


@SNI_1729_2015.clause("Appendix 8.2.1", answers=code.amplification, basis=later("Appendix 8"))
def B1(
    calc: Calc, Pu: Force, E: Stress, I: SecondMoment, length: Length, Cm: Number | float = 1
) -> Number:
    Pe = calc.step("Pe1", pi**2 * E * I / length**2)
    return calc.step("B1", maximum(Cm / maximum(1 - Pu / Pe, _BUCKLED), 1))


@SNI_1729_2015.clause("Appendix 8.2.1", answers=code.Cm, basis=END_MOMENTS)
def Cm(calc: Calc, ratio: Number) -> Number:
    return calc.step("Cm", 0.6 - 0.4 * ratio)


@SNI_1729_2002.clause("7.4.3.2", answers=code.sway_amplification, basis=RECALLED)
def B2_2002(calc: Calc, P: Force, H: Force, drift: Length, height: Length) -> Number:
    return calc.step("B2", 1 / maximum(1 - P * drift / (H * height), _BUCKLED))


@SNI_1729_2015.clause("Appendix 8.2.2", answers=code.sway_amplification, basis=later("Appendix 8"))
def B2(calc: Calc, P: Force, H: Force, drift: Length, height: Length) -> Number:
    """As if every column were in a moment frame."""
    Pe = calc.step("Pe_storey", 0.85 * H * height / drift)
    return calc.step("B2", 1 / maximum(1 - P / Pe, _BUCKLED))


@SNI_1729_2015.clause("Appendix 7.2", answers=code.sway_limits, basis=later("Appendix 7.2"))
def sway_limits(calc: Calc) -> code.SwayLimits:
    return {
        "most": calc.step("B2_max", constant(1.5)),
        "unity": calc.step("B2_K1", constant(1.1)),
    }


@SNI_1729_2015.clause("C2.3", answers=code.reduced_stiffness, basis=later("C2.3"))
def reduced_stiffness(calc: Calc, Pu: Force, Py: Force) -> code.ReducedStiffness:
    p = minimum(maximum(Pu / Py, 0.5), 1 - _BUCKLED)
    frame = calc.step("stiffness", constant(0.8))
    return {"frame": frame, "member": frame * calc.step("tau_b", 4 * p * (1 - p))}


@ALIGNMENT.clause("", answers=code.K, basis=_RESTATED)
def K(calc: Calc, GA: Number, GB: Number, sway: bool) -> Number:
    if sway:
        return calc.step("K", sqrt((1.6 * GA * GB + 4 * (GA + GB) + 7.5) / (GA + GB + 7.5)))
    return calc.step(
        "K", (3 * GA * GB + 1.4 * (GA + GB) + 0.64) / (3 * GA * GB + 2 * (GA + GB) + 1.28)
    )
