"""The pressure on a basement wall, and its least steel and thickness."""

import kaidah_foundations.provisions as code
from kaidah import RECALLED, Basis, Calc
from kaidah.maths import (
    Angle,
    Area,
    Force,
    Length,
    MPa,
    Number,
    Stress,
    cases,
    cos,
    maximum,
    mm,
    otherwise,
    sin,
    when,
)
from kaidah_foundations.editions import PRACTICE, SNI_2019, SOIL
from kaidah_materials.concrete_sources import HOSPITAL, later


@SOIL.clause(
    "",
    answers=code.earth_pressure,
    basis=Basis(
        "secondary",
        "Rankine in McCormac and Brown's Design of Reinforced Concrete (9th edition, chapter 13), "
        "and Jaky as several geotechnical programs restate him",
    ),
)
def earth_pressure(calc: Calc, phi: Angle, active: bool) -> Number:
    return calc.step("K", (1 - sin(phi)) / (1 + sin(phi)) if active else 1 - sin(phi))


@SOIL.clause("", answers=code.steepest_pressure, basis=RECALLED)
def steepest_pressure(calc: Calc, phi: Angle) -> Number:
    """Rankine's active pressure and Jaky's K0 (1 + sin slope) both come to this."""
    return cos(phi) ** 2


@SNI_2019.clause("5.3.8", answers=code.earth_load_factor, basis=HOSPITAL)
def earth_factor(calc: Calc) -> Number:
    return calc.step("gamma_H", 1.6)


@SNI_2019.clause("11.6.1", answers=code.wall_steel, basis=later("11.6.1"))
def wall_steel(calc: Calc, db: Length, fy: Stress) -> Number:
    rho = cases(
        when((db <= 16 * mm) & (fy >= 420 * MPa), 0.002),
        otherwise(0.0025),
        jump="two classes of bar",
    )
    return calc.step("rho_t_min", rho)


@SNI_2019.clause("11.3.1.1", answers=code.wall_thickness, basis=later("11.3.1.1"))
def wall_thickness(calc: Calc, height: Length) -> Length:
    return calc.step("h_min", maximum(height / 25, 190 * mm))


@PRACTICE.clause("", answers=code.equivalent_steel, basis=RECALLED)
def equivalent_steel(calc: Calc, Pu: Force, fy: Stress) -> Area:
    return Pu / (0.9 * fy)
