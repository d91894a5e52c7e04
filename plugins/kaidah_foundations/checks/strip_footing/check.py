"""The check of a strip footing."""

from kaidah import Calc, Text
from kaidah.maths import maximum, missing
from kaidah_foundations.checks import omissions
from kaidah_foundations.checks.footing import scope
from kaidah_foundations.checks.strip_footing import overhang, soil
from kaidah_foundations.checks.strip_footing.inputs import StripInputs
from kaidah_materials import strips
from kaidah_materials.strips import STRIP

_HEAVIEST = Text(
    "The loads are those of the wall's most loaded metre, which the rest does not help.",
    "Beban adalah beban pada meter dinding yang paling berat, tanpa bantuan bagian lainnya.",
)
_ASK_PLACE = Text(
    "give `centred`: a wall off the centre line, as at a boundary, tilts its footing",
    "isi `centred`: dinding di luar garis tengah, seperti di batas lahan, memiringkan fondasinya",
)
_OFF_CENTRE = Text(
    "a wall off the footing's centre line is not covered",
    "dinding di luar garis tengah fondasi tidak dicakup",
)


class StripFooting(StripInputs):
    """Loads are for each unit of the wall's length, and one metre of it is judged."""

    type = "rc.strip_footing"
    title = Text("Strip footing", "Fondasi lajur")
    chapter = "foundations"
    outputs = {**soil.OUTPUTS, **overhang.OUTPUTS}
    limits = (*soil.LIMITS, *overhang.LIMITS, *strips.MATERIAL_LIMITS)
    omits = omissions.STRIP_FOOTING
    properties = (*soil.PROPERTIES, *overhang.PROPERTIES)

    def calculate(self, calc: Calc) -> None:
        calc.assume(_HEAVIEST)
        if not self.centred:
            calc.scope(missing(_ASK_PLACE) if self.centred is None else False, _OFF_CENTRE)
        calc.group(Text("Factored loads on a metre", "Beban terfaktor per meter"))
        P = calc.step("P", maximum(self.Pu, 0) * STRIP)
        # The shear's moment is taken to add, whatever the signs.
        M = calc.step("M_soil", (abs(self.Mu) + abs(self.Vu) * self.h) * STRIP)
        calc.scope((self.Pu >= 0) & (4 * M <= P * self.B), scope.LIFTS)
        soil.judge(calc, self, P, M)
        overhang.judge(calc, self, P, M)
        exposure, bars = strips.buried(self.exposure), [self.bars, self.distribution]
        strips.judge_materials(calc, self.fc, self.fy, self.cover, exposure, bars)
