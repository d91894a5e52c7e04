"""The check of storey drift and P-delta stability."""

import kaidah_seismic.provisions as code
from kaidah import Calc, Check, Text
from kaidah.maths import constant
from kaidah_seismic.checks import omissions
from kaidah_seismic.checks.drift import stability, storey_drift
from kaidah_seismic.checks.drift.inputs import Inputs
from kaidah_seismic.checks.inputs import question_order, stated
from kaidah_seismic.provisions import listed

_FORBIDDEN = Text(
    "this system is not permitted in this design category: choose another",
    "sistem ini tidak diizinkan untuk KDS ini: pilih sistem lain",
)
_TWISTED = Text(
    "extreme torsional irregularity is not permitted in this design category: "
    "stiffen the building against twisting",
    "ketidakberaturan torsi berlebihan tidak diizinkan untuk KDS ini: "
    "perkaku gedung terhadap puntir",
)


class Drift(Inputs, Check):
    """Storey drifts against their limit, and stability, in one direction."""

    type = "seismic.drift"
    title = Text("Storey drift and P-delta", "Simpangan antartingkat dan P-delta")
    chapter = "analysis"

    outputs = storey_drift.OUTPUTS | stability.OUTPUTS
    safe_side = {
        **dict.fromkeys(("drift", "drift_ratio", "theta"), "higher"),
        **dict.fromkeys(("drift_limit", "theta_max"), "lower"),
    }
    limits = (*storey_drift.LIMITS, *stability.LIMITS)
    omits = omissions.DRIFT
    properties = (*storey_drift.PROPERTIES, *stability.PROPERTIES)

    def calculate(self, calc: Calc) -> None:
        calc.group(Text("Storey drift", "Simpangan antartingkat"))
        Ie = code.importance(calc, risk_category=stated(self, "risk_category"))
        system = code.system(calc, system=stated(self, "system"))
        if self.system and self.SDC and not calc.waives(code.system_limits):
            limits = code.system_limits(
                calc,
                system=self.system,
                SDC=stated(self, "SDC"),
                light=len(self.storeys) == 1,
                extended=True,
            )
            calc.scope(limits["permitted"], _FORBIDDEN)
        if self.twists_extremely and self.SDC and not calc.waives(code.irregularity_permitted):
            SDC = stated(self, "SDC")
            permitted = code.irregularity_permitted(calc, group="H", kind=constant("1b"), SDC=SDC)
            calc.scope(permitted, _TWISTED)
        hsx = calc.step("hsx", listed(self.storeys, "height"), unit="m")
        drift, limit = storey_drift.judge(calc, self, hsx, system, Ie)

        calc.group(Text("P-delta effect", "Pengaruh P-delta"))
        stability.judge(calc, self, hsx, drift, limit, system["Cd"], Ie)
        low, top = self.storeys[0], self.storeys[-1]
        question_order(calc, self.storeys, (abs(low.delta_e) > abs(top.delta_e)) | (low.P < top.P))
