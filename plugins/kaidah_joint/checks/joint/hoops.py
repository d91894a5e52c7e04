"""The hoops in a special frame's joint."""

import kaidah_joint.provisions as code
from kaidah import Calc, Limit, Text, known
from kaidah.maths import Expr, cases, minimum, mm, otherwise, when
from kaidah_joint.checks.joint.held_bars import held_bars
from kaidah_joint.checks.joint.inputs import JointInputs
from kaidah_materials.provisions import concrete

OUTPUTS = {
    "Ash_s_required": Text(
        "Hoops required along the beams", "Sengkang pengekang perlu searah balok"
    )
}
LIMITS = (
    Limit(
        "hoops",
        Text("Confining hoops", "Sengkang pengekang"),
        demand="fc",
        capacity="hoops.diameter",
    ),
    Limit(
        "hoops_axial",
        Text("Hoops under high axial force", "Sengkang pada gaya aksial besar"),
        demand="column.P_max",
        capacity="hoops.diameter",
    ),
    Limit(
        "spacing",
        Text("Spacing of hoops", "Spasi sengkang"),
        demand="hoops.spacing",
        capacity="column.bars.diameter",
        detailing=True,
    ),
    Limit(
        "hx",
        Text("Spacing of held bars", "Jarak tulangan terkekang"),
        demand="column.hx",
        detailing=True,
        exempt="its limit is a constant",
    ),
    Limit(
        "every_bar",
        Text("Every bar held", "Semua tulangan terkekang"),
        demand="column.bars.count",
        capacity="column.nl",
        detailing=True,
    ),
    Limit(
        "bar_support",
        Text("Lateral support of the bars", "Tumpuan lateral tulangan"),
        capacity="hoops.legs",
        detailing=True,
        exempt="no single input moves its other side",
    ),
)
_SPARE = Text(
    "a leg must hook round a bar, and the hoops need legs that have none: use thicker or closer "
    "hoops, or more bars",
    "kaki sengkang harus mengait tulangan, dan kaki yang tidak mengait masih diperlukan: perbesar "
    "atau rapatkan sengkang, atau tambah tulangan",
)


def judge_hoops(calc: Calc, joint: JointInputs, faces: Expr, legs: Expr) -> None:
    c, hoops = joint.column, joint.hoops
    cover, held = joint.clear_cover, held_bars(calc, joint, legs)
    bc, hc = calc.step("bc", c.b - 2 * cover), calc.step("hc", c.h - 2 * cover)
    squash = joint.fc * c.b * c.h + joint.fy * c.bars.area
    need = concrete.column_confinement(
        calc,
        Ag=c.b * c.h,
        Ach=bc * hc,
        fc=joint.fc,
        fyt=joint.fyt,
        Pu=calc.between(c.P_max, 0, squash, worse="higher"),
        nl=held.nl,
    )
    apart = concrete.confinement_spacing(
        calc, side=minimum(c.b, c.h), db=c.bars.diameter, hx=held.hx
    )
    relief = code.relief(calc, faces=faces, s_column=apart["s_max"])
    calc.step("Ash_s_required", relief["share"] * need["basic"] * bc)
    provided = calc.step(
        "rho_provided", hoops.bar_area / hoops.spacing * minimum(hoops.legs / bc, legs / hc)
    )
    cited = concrete.column_confinement
    calc.judge("hoops", relief["share"] * need["basic"], provided, under=cited)
    calc.judge(
        "hoops_axial",
        relief["share"] * need["ratio"],
        provided,
        when=need["every_bar"],
        under=cited,
    )
    needed = relief["share"] * need["ratio"] * hoops.spacing / hoops.bar_area
    for at, (stated, core) in enumerate(((hoops.legs, bc), (joint.cross_legs, hc))):
        if known(stated) and known(c.bars):
            calc.scope((stated <= held.legs[at]) | (needed * core <= held.legs[at]), _SPARE)
    most = relief["spacing"]
    if not known(c.bars):  # hoops too far apart for any bars still fail
        any_bars = calc.sub("any")
        loosest = concrete.confinement_spacing(
            any_bars, side=minimum(c.b, c.h), db=60 * mm, hx=held.hx
        )["s_at_best"]
        best = code.relief(any_bars, faces=faces, s_column=loosest)["spacing"]
        most = cases(when(hoops.spacing > best, best), otherwise(most))
    calc.judge("spacing", hoops.spacing, most, under=code.relief)
    calc.judge("hx", held.hx, need["hx_max"])
    calc.judge("every_bar", c.bars.count, held.nl, when=need["every_bar"], under=cited)
    most_gaps = concrete.bar_support(calc, clear=held.pitch - c.bars.diameter)
    calc.judge("bar_support", held.gaps, most_gaps, when=held.gaps > 1)
