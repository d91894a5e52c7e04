"""The P-delta effect on each storey."""

import kaidah_seismic.provisions as code
from kaidah import Calc, Limit, Rises, Symmetric, Text, Within, known
from kaidah.maths import Length, Number, cases, largest, minimum, otherwise, when
from kaidah_seismic.checks.drift.inputs import Inputs
from kaidah_seismic.provisions import listed

LIMITS = (
    Limit("stability", code.stability.title, demand="storeys.P", capacity="storeys.V"),
    Limit(
        "p_delta_drift",
        Text("Drift with the P-delta effect", "Simpangan dengan pengaruh P-delta"),
        demand="storeys.P",
        capacity="storeys.V",
    ),
)
OUTPUTS = {
    "drift_ratio": Text(
        "Greatest design drift over storey height, with any P-delta effect",
        "Rasio simpangan desain terbesar terhadap tinggi tingkat, termasuk pengaruh P-delta",
    ),
    "theta": code.stability.title,
    "theta_max": Text("Greatest stability coefficient", "Koefisien stabilitas maksimum"),
}
PROPERTIES = (
    Symmetric("storeys.V"),
    Rises("drift_ratio", "storeys.drift_ratio_e"),
    Within("theta_max", above=0, at_most=0.25),
)
_PAIRED = Text(
    "each `V` is the shear that causes its sway: a larger one would understate θ",
    "tiap `V` adalah geser penyebab simpangannya: geser yang lebih besar memperkecil θ",
)
_AMPLIFY = Text(
    "theta exceeds 0.10: member forces must include the P-delta effect",
    "theta melebihi 0,10: gaya elemen harus memperhitungkan pengaruh P-delta",
)


def judge(
    calc: Calc, inputs: Inputs, hsx: Length, drift: Length, limit: Length, Cd: Number, Ie: Number
) -> None:
    Px = calc.step("Px", listed(inputs.storeys, "P"))
    Vx = calc.step("Vx", abs(listed(inputs.storeys, "V")))
    calc.assume(_PAIRED)
    # Theta compares a drift with the shear that causes it, so the scale acts on neither.
    paired = drift / inputs.drift_scale if known(inputs.drift_scale) else drift
    found = code.stability(
        calc, Px=Px, Vx=Vx, drift=paired, hsx=hsx, Cd=Cd, Ie=Ie, beta=inputs.beta
    )
    theta, matters = found["theta"], found["matters"]
    calc.judge("stability", theta, found["theta_max"])
    if inputs.p_delta_included:
        calc.skip("p_delta_drift")
    else:  # drift / (1 - theta), written so that a theta over 1 cannot turn its sign
        calc.judge("p_delta_drift", drift, limit * (1 - theta), when=matters)
        calc.warn(_AMPLIFY, when=matters)
        grown = when(matters, drift / (1 - minimum(theta, 0.25)))
        drift = cases(grown, otherwise(drift), jump="P-delta counts from theta = 0.10")
    calc.step("drift_ratio", largest(drift / hsx))
