"""What the irregularities require of the analysis and the design."""

from collections.abc import Mapping

import kaidah_seismic.provisions as code
from kaidah import Calc, Holds, Limit, Rises, Text, Within
from kaidah.maths import Category
from kaidah_seismic.checks.inputs import stated
from kaidah_seismic.checks.irregularity.inputs import Inputs
from kaidah_seismic.provisions import severe

_METHOD = "a rule on the method"
LIMITS = (
    Limit("model", Text("Three-dimensional model", "Model tiga dimensi"), exempt=_METHOD),
    Limit("directions", Text("Both directions together", "Kedua arah sekaligus"), exempt=_METHOD),
    Limit(
        "supports",
        Text("Overstrength under an offset", "Kuat lebih di bawah pergeseran"),
        exempt=_METHOD,
    ),
)
OUTPUTS = {
    "regularity": Text("Regularity, for the procedure", "Keberaturan, untuk prosedur analisis"),
    "collector_factor": Text("Factor on collector forces", "Faktor gaya kolektor"),
    "model_3d": Text("Needs a 3D model", "Perlu model 3D"),
    "orthogonal": Text("Needs the 100/30 rule", "Perlu kombinasi 100/30"),
    "overstrength": Text("Supports need overstrength", "Pemikul perlu kuat lebih"),
}
PROPERTIES = (
    Within("collector_factor", at_least=1, at_most=1.25),
    Rises("collector_factor", "opening"),
    Holds(
        "a soft storey is a major irregularity",
        lambda v: v["regularity"] == "major",
        when=lambda v: (v["V1"] == "1a") | (v["V1"] == "1b"),
    ),
)
_MODEL_3D = Text("a three-dimensional model is required", "model tiga dimensi diperlukan")
_COLLECTORS = Text(
    "forces on collectors and diaphragm connections rise by 25 %",
    "gaya pada kolektor dan sambungan diafragma dinaikkan 25 %",
)
_SHARED = Text(
    "a column or wall shared by two directions' systems may still need 100 % and 30 %",
    "kolom atau dinding milik sistem dua arah mungkin tetap memerlukan 100 % dan 30 %",
)


def judge(calc: Calc, inputs: Inputs, found: Mapping[str, Category]) -> None:
    """What offsets and skew walls require of the design, outside category A."""
    SDC = stated(inputs, "SDC")
    needed = code.irregularity_effects(calc, found=found, SDC=SDC)
    spatial = needed["model_3d"] == "yes"
    twists = found["H1"] != "none"  # only a three-dimensional analysis shows this
    calc.warn(_MODEL_3D, when=spatial & twists)
    offset = (found["H4"] == "yes") | (found["H5"] == "yes")
    for limit, name, due in (
        (
            "model",
            "analysed_in_3d",
            spatial if inputs.analysed_in_3d is False else spatial & offset,
        ),
        ("directions", "orthogonal_applied", needed["orthogonal"] == "yes"),
        ("supports", "overstrength_applied", needed["overstrength"] == "yes"),
    ):
        calc.require(
            limit,
            stated(inputs, name),
            when=due & (SDC != "A"),
            under=code.irregularity_effects,
        )
    calc.warn(_SHARED, when=severe(SDC) & (needed["orthogonal"] == "no"))
    calc.warn(_COLLECTORS, when=needed["collector_factor"] > 1)
