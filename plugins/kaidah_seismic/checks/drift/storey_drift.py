"""The design drift of each storey against its limit."""

import kaidah_seismic.provisions as code
from kaidah import Calc, Falls, Limit, Rises, Symmetric, known
from kaidah.maths import Expr, Length, Number, largest, maximum
from kaidah_seismic.checks.drift.inputs import Inputs
from kaidah_seismic.checks.drift.sways import (
    elastic_drifts,
    extreme_rho,
    question_forces,
    question_place,
)
from kaidah_seismic.checks.inputs import STILL, stated
from kaidah_seismic.provisions import SystemFactors

LIMITS = (
    Limit(
        "drift",
        code.design_drift.title,
        demand="storeys.delta_e",
        capacity="storeys.height",
        when=lambda v: v["drift_e"] > 0,
    ),
)
OUTPUTS = {
    "drift": code.design_drift.title,
    "drift_limit": code.drift_limit.title,
}
PROPERTIES = (
    Symmetric("storeys.delta_e"),
    Rises("drift", "storeys.drift_ratio_e"),
    Falls("drift_limit", "rho"),
)


def judge(
    calc: Calc, inputs: Inputs, hsx: Length, system: SystemFactors, Ie: Number
) -> tuple[Length, Length]:
    """Judge the drifts, and give them with their limits."""
    elastic = calc.step("drift_e", elastic_drifts(calc, inputs))
    question_forces(calc, inputs, system["R"], Ie)
    calc.warn(STILL, when=largest(elastic) <= 0)
    scaled = inputs.drift_scale * elastic if known(inputs.drift_scale) else elastic
    drift = code.design_drift(calc, drift_e=scaled, Cd=system["Cd"], Ie=Ie)

    low_rise = inputs.flexible_finishes and code.low_rise(calc, storeys=len(inputs.storeys))
    Delta_a = code.allowable_drift(
        calc, hsx=hsx, risk_category=stated(inputs, "risk_category"), low_rise=low_rise
    )
    limit = code.drift_limit(
        calc,
        Delta_a=Delta_a,
        kind=system["kind"],
        SDC=stated(inputs, "SDC"),
        rho=_rho(calc, inputs),
    )
    calc.judge("drift", drift, limit)
    question_place(calc, inputs, largest(drift / limit))
    return drift, limit


def _rho(calc: Calc, inputs: Inputs) -> Expr:
    """A structure with extreme torsion is never redundant, whatever `rho` says."""
    if not inputs.twists_extremely:
        return inputs.rho
    return maximum(inputs.rho, extreme_rho(calc.sub("least"), inputs))
