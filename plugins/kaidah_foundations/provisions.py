"""What footings, tie beams and basements ask of a code.

`kaidah_materials.provisions.concrete` has what they ask as any concrete member does.
"""

from typing import TypedDict

from kaidah import Calc, provision
from kaidah.maths import Angle, Area, Expr, Force, Length, Moment, Number, Stress

__all__ = [
    "FlotationSafety",
    "PadFactors",
    "centre_stress",
    "deep_span",
    "differential_settlement",
    "earth_load_factor",
    "earth_pressure",
    "equivalent_steel",
    "flotation_safety",
    "footing_depth",
    "low_axial_stress",
    "pad_factors",
    "plain_flexure",
    "seismic_gravity_load",
    "short_share",
    "steadying_factor",
    "steepest_pressure",
    "tie_beam_details",
    "tie_force",
    "wall_overhang",
    "wall_steel",
    "wall_thickness",
]


@provision("rc.footing_depth", "Depth of a footing", "Tinggi efektif fondasi telapak")
def footing_depth(calc: Calc) -> Length:
    """How thin a footing on soil may be.

    gives: the least effective depth of its upper layer of bottom bars.
    """
    raise NotImplementedError


@provision("rc.plain_flexure", "Flexure of plain concrete", "Lentur beton polos")
def plain_flexure(calc: Calc, *, b: Length, h: Length, fc: Stress) -> Moment:
    """The bending strength of concrete with no bars, which is cast on the soil.

    b: the width.
    h: the overall thickness.
    fc: the specified cylinder strength of the concrete.
    gives: the design moment strength, with its resistance factor.
    """
    raise NotImplementedError


class PadFactors(TypedDict):
    """The factors with which a pad is held on its soil.

    sliding: the least ratio of friction to the horizontal force, under service loads.
    steadying: the load factor on dead load that steadies the pad.
    least: the least load factor on a gravity load that presses it down.
    lateral: the largest ratio of a service to a factored lateral load.
    service: the least ratio of a service to a factored load of any kind.
    """

    sliding: Number
    steadying: Number
    least: Number
    lateral: Number
    service: Number


@provision("soil.pad_factors", "Factors for a pad on soil", "Faktor untuk telapak di atas tanah")
def pad_factors(calc: Calc) -> PadFactors:
    """A pad's safety against sliding, and how its factored loads relate to its service loads."""
    raise NotImplementedError


@provision(
    "seismic.gravity_load",
    "Gravity load with vertical earthquake",
    "Beban gravitasi dengan gempa vertikal",
)
def seismic_gravity_load(calc: Calc, *, SDS: Number, D: Expr, L: Expr) -> Expr:
    """The factored gravity load that acts with an earthquake's downward motion.

    SDS: the design acceleration on the plateau of the spectrum, in g.
    D: the unfactored dead load, on an area or on a line.
    L: the unfactored live load, in the same unit.
    gives: the factored load, in that unit.
    """
    raise NotImplementedError


@provision("seismic.tie_force", "Force in a foundation tie", "Gaya pada pengikat fondasi")
def tie_force(calc: Calc, *, SDS: Number, P: Force) -> Force:
    """The force with which two foundations must be tied together.

    SDS: the design acceleration on the plateau of the spectrum, in g.
    P: the factored dead and live load of the more heavily loaded column.
    gives: the factored force, which acts in tension or in compression.
    """
    raise NotImplementedError


@provision("rc.tie_beam_details", "Size and ties of a tie beam", "Ukuran dan sengkang sloof")
def tie_beam_details(calc: Calc, *, side: Length, ln: Length, s: Length) -> None:
    """The proportions of a tie beam. The clause judges or skips "size" and "tie_spacing".

    side: the smaller side of its section.
    ln: its clear span.
    s: the spacing of its closed ties.
    """
    raise NotImplementedError


@provision("rc.low_axial_stress", "Axial stress in a beam", "Tegangan aksial pada balok")
def low_axial_stress(calc: Calc, *, fc: Stress) -> Stress:
    """The compression up to which a member may be designed as a beam, and not as a column.

    fc: the specified cylinder strength of the concrete.
    gives: the factored axial force over the gross area.
    """
    raise NotImplementedError


@provision("rc.deep_span", "Span of a deep beam", "Bentang balok tinggi")
def deep_span(calc: Calc, *, h: Length) -> Length:
    """The span at which a beam is so short that its plane sections do not stay plane.

    h: its overall depth.
    gives: the longest clear span of such a deep beam.
    """
    raise NotImplementedError


@provision("rc.equivalent_steel", "Steel equal to an axial force", "Tulangan ekuivalen gaya aksial")
def equivalent_steel(calc: Calc, *, Pu: Force, fy: Stress) -> Area:
    """The bars that stand for a small axial force in a section's bending strength.

    The check takes the moment about the tension bars, and adds this area to them.

    Pu: the factored axial force, positive in compression.
    fy: the specified yield stress of the bars.
    gives: the area whose design strength in tension is that force.
    """
    raise NotImplementedError


@provision(
    "soil.earth_pressure",
    "Earth pressure, by Jaky or Rankine",
    "Tekanan tanah, menurut Jaky atau Rankine",
)
def earth_pressure(calc: Calc, *, phi: Angle, active: bool) -> Number:
    """The push of level soil with no cohesion on a smooth upright wall.

    phi: the soil's effective angle of friction.
    active: whether the wall moves away enough for the soil to yield. If not, it is at rest.
    gives: the horizontal over the vertical effective stress.
    """
    raise NotImplementedError


@provision(
    "soil.steepest_pressure", "Earth pressure under a slope", "Tekanan tanah di bawah lereng"
)
def steepest_pressure(calc: Calc, *, phi: Angle) -> Number:
    """The push on an upright wall of soil that rises behind it as steeply as it can stand.

    phi: the soil's effective angle of friction, which is also the slope.
    gives: the horizontal stress over the unit weight times the depth below the wall's top.
    """
    raise NotImplementedError


@provision("rc.earth_load_factor", "Factor on earth and water", "Faktor beban tanah dan air")
def earth_load_factor(calc: Calc) -> Number:
    """The load factor on soil and ground water that push on a wall.

    gives: the factor, which also applies to the push from a load on the ground.
    """
    raise NotImplementedError


@provision("rc.wall_steel", "Horizontal steel of a wall", "Tulangan horizontal dinding")
def wall_steel(calc: Calc, *, db: Length, fy: Stress) -> Number:
    """The horizontal steel that a wall needs against shrinkage and changes of temperature.

    db: the diameter of those bars.
    fy: the specified yield stress of the bars.
    gives: their least area, on both faces together, over the gross area of concrete.
    """
    raise NotImplementedError


@provision("rc.wall_thickness", "Thickness of a basement wall", "Tebal dinding basemen")
def wall_thickness(calc: Calc, *, height: Length) -> Length:
    """How thin a wall that holds back soil may be.

    height: its height between supports.
    gives: the least thickness.
    """
    raise NotImplementedError


@provision("rc.wall_overhang", "Critical section under a wall", "Penampang kritis di bawah dinding")
def wall_overhang(calc: Calc, *, B: Length, t: Length, masonry: bool) -> Length:
    """Where a footing under a central wall is judged for bending.

    B: the footing's width.
    t: the wall's thickness.
    masonry: whether the wall is of masonry, and not of concrete.
    gives: the distance from the footing's edge to that section.
    """
    raise NotImplementedError


@provision("rc.steadying_factor", "Factor on steadying dead load", "Faktor beban mati penahan")
def steadying_factor(calc: Calc) -> Number:
    """The load factor on dead load that acts against the push of soil or ground water.

    gives: the factor, which is at most 1.
    """
    raise NotImplementedError


@provision("rc.short_share", "Load on the shorter span", "Beban pada bentang pendek")
def short_share(calc: Calc, *, short: Length, long: Length) -> Number:
    """How a panel on four stiff edges shares a uniform load between its two spans.

    short: the shorter span.
    long: the longer span, which carries the rest, and must then have no greater moment.
    gives: the share that the shorter span carries.
    """
    raise NotImplementedError


class FlotationSafety(TypedDict):
    """The factors by which a building's permanent weight is divided, against ground water.

    usual: the factor if the user states none.
    least: the least that the user may state.
    """

    usual: Number
    least: Number


@provision("soil.flotation_safety", "Safety against flotation", "Keamanan terhadap gaya angkat")
def flotation_safety(calc: Calc) -> FlotationSafety:
    """How much heavier than the water's uplift a building must be."""
    raise NotImplementedError


@provision("soil.centre_stress", "Stress under a rectangle", "Tegangan di bawah bidang persegi")
def centre_stress(calc: Calc, *, B: Length, L: Length, z: Length) -> Number:
    """How a uniform pressure on a rectangle spreads into the ground.

    B: one side of the rectangle.
    L: its other side.
    z: a depth below it, or a list of depths. It may be zero.
    gives: the vertical stress under the centre over the pressure.
    """
    raise NotImplementedError


@provision("footing.differential_settlement", "Differential settlement", "Beda penurunan")
def differential_settlement(calc: Calc, *, distance: Length) -> Length:
    """How unevenly two footings of a framed building may settle.

    distance: the distance between their centres.
    gives: the greatest difference between their settlements.
    """
    raise NotImplementedError
