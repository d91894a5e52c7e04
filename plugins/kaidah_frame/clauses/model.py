"""The stiffness of cracked concrete."""

import kaidah_frame.provisions as code
from kaidah import Calc
from kaidah.maths import Stress
from kaidah_frame.editions import HOSPITAL, SNI_2019
from kaidah_frame.provisions import CrackedStiffness
from kaidah_materials.bowing import concrete_modulus


@SNI_2019.clause("6.6.3.1.1", answers=code.frame_stiffness, basis=HOSPITAL)
def frame_stiffness(calc: Calc, fc: Stress, column: bool) -> CrackedStiffness:
    return {
        "Ec": calc.step("Ec", concrete_modulus(fc)),
        "factor": calc.step("k_I", 0.7 if column else 0.35),
    }
