"""The flanges and the web where they meet the plate, and their welds."""

import kaidah_connections.provisions as code
from kaidah import Calc, Limit, Text, known
from kaidah.maths import Expr, constant, cos, largest, maximum, minimum, sqrt, stack, tan
from kaidah_connections.checks.gable_joint.forces import Forces
from kaidah_connections.checks.gable_joint.geometry import Outline
from kaidah_connections.checks.gable_joint.inputs import Inputs
from kaidah_connections.checks.limits import limit, rule
from kaidah_connections.checks.parts import least_fillet, round_flange
from kaidah_materials.provisions import fasteners, plates

LIMITS = (
    limit("flanges", "Flanges at the plate", "Sayap pada pelat ujung", "Mu", "steel.Fy"),
    limit("flange_weld", "Flange welds", "Las sayap", "Mu", "flange_weld.size"),
    limit("web", "Web in tension and shear", "Badan dalam tarik dan geser", "Vu", "steel.Fy"),
    limit("web_weld", "Web welds", "Las badan", "Vu", "web_weld.size"),
    rule("weld_size", "Least weld size", "Ukuran las minimum", "plate.t", "web_weld.size"),
    Limit(
        "slenderness",
        Text("Slenderness of the flanges and webs", "Kelangsingan sayap dan badan"),
        demand="steel.Fy",
        capacity="steel.E",
        detailing=True,
    ),
)
_LEDGE = Text(
    "the plate leaves no room for a fillet outside a flange: lengthen it, or use groove welds",
    "tidak ada tempat untuk las sudut di luar sayap: perpanjang pelat, atau pakai las tumpul",
)


def judge(
    calc: Calc, joint: Inputs, at: Outline, has: Forces, pulls: Expr, Fy: Expr, Fu: Expr
) -> Expr:
    """Each outer flange takes the whole flange force. Return that along the lowest one."""
    s, low = joint.section, at.lowest
    flanges = {"top": (s, joint.slope), "low": (low, abs(at.beta))}
    forces, yields, welds = [], [], []
    for name, (part, slope) in flanges.items():
        sheet = calc.sub(name)
        forces.append(sheet.step("F_along", has.F / cos(slope)))
        yields.append(plates.plate_tension_yield(sheet, Ag=part.bf * part.tf, Fy=Fy))
    calc.judge("flanges", stack(forces), stack(yields), under=plates.plate_tension_yield)
    fillets = {"w": (joint.web_weld, maximum(s.tw, low.tw))}
    if joint.groove_welded:
        calc.skip("flange_weld")
    else:
        calc.scope(joint.flange_weld.size <= minimum(joint.plate.above, joint.plate.below), _LEDGE)
        fillets["f"] = (joint.flange_weld, maximum(s.tf, low.tf))
        square = fasteners.fillet_strength(
            calc.sub("f"), weld=joint.flange_weld, Fu=Fu, sin_theta=constant(1)
        )
        for name, (part, slope) in flanges.items():
            sheet, length = calc.sub(name), round_flange(part)
            skew = code.skewed_fillet(sheet, skew=slope)
            welds.append(sheet.step("phi_Rn_weld", skew * square * sheet.step("L_w", length)))
        calc.judge("flange_weld", stack(forces), stack(welds), under=fasteners.fillet_strength)
    _web(calc, joint, at, has, pulls, Fy, Fu)
    least = [least_fillet(calc.sub(n), w, joint.plate.t, t) for n, (w, t) in fillets.items()]
    calc.judge("weld_size", stack(least), stack(weld.size for weld, _ in fillets.values()))
    _slenderness(calc, joint, at, Fy)
    return forces[1]


def _web(
    calc: Calc, joint: Inputs, at: Outline, has: Forces, pulls: Expr, Fy: Expr, Fu: Expr
) -> None:
    """A sloping flange pushes along the plate, and the web must hold that as well as the shear."""
    slopes = tan(at.beta) - tan(at.theta), tan(at.beta), tan(joint.slope)
    V = calc.step("V_web", has.V + calc.step("k_slope", maximum(*slopes)) * has.F)
    h = calc.step("h_web_plate", at.D - at.top - at.bottom)
    web = calc.sub("w")
    shear, normal = web.step("f_v", V / (2 * h)), web.step("f_n", largest(pulls))
    strength = fasteners.fillet_strength(web, weld=joint.web_weld, Fu=Fu)
    calc.judge("web_weld", web.step("f_u", sqrt(shear**2 + normal**2)), strength)
    pulled = plates.plate_tension_yield(web, Ag=h * at.tw, Fy=Fy)
    sheared = plates.plate_shear_yield(web, Agv=h * at.tw, Fy=Fy)
    used = calc.step("u_web", sqrt((2 * normal * h / pulled) ** 2 + (V / sheared) ** 2))
    calc.judge("web", used, 1, under=plates.plate_shear_yield)


def _slenderness(calc: Calc, joint: Inputs, at: Outline, Fy: Expr) -> None:
    """The flanges and the webs must reach their yield stress before they buckle."""
    s, low, E = joint.section, at.lowest, joint.steel.E
    depth = maximum(s.d, joint.haunch.depth) if known(joint.haunch) else s.d
    flange = calc.step("lambda_f", maximum(s.bf / s.tf, low.bf / low.tf) / 2)
    web = calc.step("lambda_w", depth / at.tw)
    stocky = calc.step("lambda_w_max", code.stocky_panel(calc, Fy=Fy, E=E))
    most = stack([code.compact_flange(calc, Fy=Fy, E=E), stocky])
    calc.judge("slenderness", stack([flange, web]), most, under=code.compact_flange)
