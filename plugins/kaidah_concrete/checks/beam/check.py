"""What `rc.beam` judges and promises."""

from kaidah import Calc, Check, Text, known
from kaidah.maths import minimum
from kaidah_concrete.checks.beam import (
    anchorage,
    flexure,
    frame_bars,
    hoops,
    layout,
    proposal,
    scope,
    section,
    shear,
    stretches,
    ties,
    torsion,
)
from kaidah_concrete.checks.beam.compression import under_compression
from kaidah_concrete.checks.beam.inputs import BeamInputs
from kaidah_concrete.checks.beam.section import FLEXURE
from kaidah_concrete.checks.declarations import DETAILING
from kaidah_concrete.checks.materials import MATERIAL_LIMITS, judge_hoop_surfaces, judge_materials
from kaidah_concrete.checks.stirrups import SHEAR, STIRRUP_LIMITS

_TORSION = Text("Torsion", "Torsi")


class Beam(BeamInputs, Check):
    """A rectangular, T or L beam whose supports have the same bars. Its span may have others.

    Where bars or hoops are left out, it proposes some, and stays incomplete until they are given.
    """

    type = "rc.beam"
    title = Text("Reinforced concrete beam", "Balok beton bertulang")
    chapter = "members"

    outputs = {
        **section.OUTPUTS,
        **stretches.OUTPUTS,
        **shear.OUTPUTS,
        **hoops.OUTPUTS,
        **proposal.OUTPUTS,
    }
    lends = {"Vc": "least", "phi_Vn": "least"}
    safe_side = {"Mpr_negative": "higher", "Mpr_positive": "higher", "Ve": "higher"}
    limits = (
        *flexure.LIMITS,
        *shear.LIMITS,
        *torsion.LIMITS,
        *STIRRUP_LIMITS,
        *ties.LIMITS,
        *flexure.STEEL_LIMITS,
        *frame_bars.STEEL_LIMITS,
        *layout.LIMITS,
        *frame_bars.LIMITS,
        *anchorage.LIMITS,
        *hoops.LIMITS,
        *MATERIAL_LIMITS,
    )
    omits = (*scope.OMISSIONS, anchorage.OMISSION)
    properties = (*section.PROPERTIES, *shear.PROPERTIES, *torsion.PROPERTIES)

    def calculate(self, calc: Calc) -> None:
        calc.group(FLEXURE)
        cut = section.section_of(calc, self)
        middle = stretches.middle_of(calc, cut)
        calc.group(SHEAR)
        d = calc.step("d_v", minimum(cut.d, middle.d) if middle else cut.d)
        moments = section.moments_of(calc, cut)
        along = stretches.stretches_of(calc, cut, middle, moments)
        calc.group(FLEXURE)
        demands = flexure.design_moments(calc, self)
        flexure.judge_flexure(calc, under_compression(calc, along, demands), demands)
        calc.group(DETAILING)
        layout.judge_bars(calc, along, demands)
        frame_bars.judge_frame_bars(calc, along, moments)
        anchorage.judge_anchorage(calc, self)

        calc.group(SHEAR)
        shears = shear.shears_of(calc, cut, moments, d, abs(self.Vu), self.Pu)
        calc.group(_TORSION)
        twist = torsion.torsion_of(calc, self, self.hoops.diameter, abs(self.Tu), self.Pu)
        torsion.judge_torsion(calc, along, twist, shears, d)
        calc.group(SHEAR)
        webs = shear.judge_shear(calc, cut, shears, d, twist["matters"])

        calc.group(DETAILING)
        hoops.judge_hoops(calc, along, d, webs)
        every = (
            self.top,
            self.bottom,
            self.top_mid,
            self.bottom_mid,
            self.continuous,
            self.torsion_bars,
        )
        judge_materials(calc, self.frame, self.fc, self.fy, self.cover, (x.surface for x in every))
        judge_hoop_surfaces(calc, self.hoops, self.hoops_mid)
        scope.bound_scope(calc, self, moments)
        if not (all(cut.given) and known(self.hoops)):
            proposal.propose(calc, cut, demands)
