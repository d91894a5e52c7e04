"""The welds between a beam and its end plate."""

from kaidah import Calc
from kaidah.maths import Expr, constant, maximum, stack
from kaidah_connections.checks.end_plate.inputs import Inputs
from kaidah_connections.checks.limits import limit, rule
from kaidah_connections.checks.parts import least_fillet, round_flange
from kaidah_materials.provisions import fasteners

LIMITS = (
    limit("flange_weld", "Flange welds", "Las sayap", "Mu", "flange_weld.size"),
    limit("web_weld", "Web welds", "Las badan", "Vu", "web_weld.size"),
    limit("web", "Beam web at its welds", "Badan balok pada las", "Vu", "steel.Fu"),
    rule("weld_size", "Least weld size", "Ukuran las minimum", "plate.t", "web_weld.size"),
)


def judge(calc: Calc, joint: Inputs, force: Expr, normal: Expr, Fu: Expr) -> None:
    """The half of the web away from the tension bolts takes the shear."""
    s, t, web = joint.section, joint.plate.t, calc.sub("w")
    shear = web.step("f_v", abs(joint.Vu) / (s.d - 2 * (s.tf + s.fillet)))
    normal = web.step("f_n", normal)
    along = fasteners.fillet_strength(web, weld=joint.web_weld, Fu=Fu)
    across = fasteners.fillet_strength(
        calc.sub("n"), weld=joint.web_weld, Fu=Fu, sin_theta=constant(1)
    )
    calc.judge("web_weld", stack([shear, normal]), stack([along, across]))
    base = fasteners.weld_base_metal(web, t=s.tw, Fu=joint.steel.Fu)
    calc.judge("web", 2 * maximum(shear, 0.6 * normal), base)
    fillets = {"w": (joint.web_weld, s.tw)}
    if joint.groove_welded:
        calc.skip("flange_weld")
    else:
        fillets["f"] = (joint.flange_weld, s.tf)
        strength = fasteners.fillet_strength(
            calc.sub("f"), weld=joint.flange_weld, Fu=Fu, sin_theta=constant(1)
        )
        calc.judge("flange_weld", force, strength * round_flange(s))
    least = [least_fillet(calc.sub(name), w, t, part) for name, (w, part) in fillets.items()]
    calc.judge("weld_size", stack(least), stack(weld.size for weld, _ in fillets.values()))
