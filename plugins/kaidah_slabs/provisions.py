"""What slabs and stairs ask of a code. `kaidah_materials.provisions.concrete` has the rest.

Loads are uniform and act downward. Moments and shears are sizes, and so never negative.
"""

from typing import Literal, NotRequired, TypedDict

from kaidah import Calc, provision
from kaidah.maths import (
    Area,
    Condition,
    Expr,
    Force,
    ForcePerLength,
    Length,
    Moment,
    Number,
    Stress,
)
from kaidah_materials.provisions.concrete import Position, flexural_transfer, one_way_thickness

__all__ = [
    "ColumnStrip",
    "Edge",
    "PanelMoments",
    "Position",
    "SpanActions",
    "StaticMoment",
    "approximate_moments",
    "beam_flange",
    "bowing",
    "column_strip",
    "design_moment",
    "direct_design_limits",
    "edge_moment",
    "first_support",
    "flexural_transfer",
    "least_moment",
    "one_way_thickness",
    "panel_coefficients",
    "panel_equilibrium",
    "panel_thickness",
    "plate_drift",
    "plate_thickness",
    "static_moment",
    "stiff_beams",
    "transfer_width",
    "unbalanced_moment",
    "uneven_moment",
]

Edge = Literal["unrestrained", "integral"]
"""Whether an end span is free to turn on its outer support, or is cast with it."""


@provision("rc.plate_thickness", "Thickness of a flat plate", "Tebal pelat datar")
def plate_thickness(calc: Calc, *, ln: Length, exterior: bool, fy: Stress) -> Length:
    """The thickness at which a flat plate's deflection need not be calculated.

    ln: the longer clear span, between the faces of the columns.
    exterior: whether the panel lies at the floor's edge, which has no beam.
    fy: the specified yield stress of the bars.
    gives: the least thickness, as a step named "h_min".
    """
    raise NotImplementedError


@provision("rc.panel_thickness", "Thickness of a slab on beams", "Tebal pelat dengan balok")
def panel_thickness(
    calc: Calc, *, ln: Length, beta: Number, alpha_fm: Number, fy: Stress
) -> Length:
    """The thickness at which the deflection of a panel on four beams need not be calculated.

    ln: the longer clear span.
    beta: the longer clear span over the shorter.
    alpha_fm: the mean over the beams of a beam's bending stiffness over that of its slab.
    fy: the specified yield stress of the bars.
    gives: the least thickness, as a step named "h_min".
    """
    raise NotImplementedError


class SpanActions(TypedDict):
    """The worst factored actions in a strip, whichever spans carry the live load.

    positive: the sagging moment.
    negative: the hogging moment, at the face of the support that it shares with its neighbour.
    V: the shear at the face of a support.
    """

    positive: Moment
    negative: Moment
    V: Force


@provision("rc.approximate_moments", "Moments by coefficients", "Momen dengan koefisien")
def approximate_moments(
    calc: Calc,
    *,
    w: ForcePerLength,
    D: Stress,
    L: Stress,
    ln: Length,
    beside: Length,
    spans: Number,
    edge: Edge | None,
) -> SpanActions:
    """The actions in one span of a continuous one-way slab, without an analysis.

    The clause states the limits of its method with `calc.scope`.

    w: the factored load on the strip.
    D: the unfactored dead load on the floor, with its own weight.
    L: the unfactored live load.
    ln: the clear span.
    beside: the clear span of its neighbour.
    spans: the number of spans in the run.
    edge: how an end span's outer end is held. It is None for an interior span.
    """
    raise NotImplementedError


@provision(
    "rc.first_support",
    "Moment at the first interior support",
    "Momen pada tumpuan interior pertama",
)
def first_support(calc: Calc, *, spans: Number, direct: bool) -> Number:
    """What an interior span's top bars carry because they may also serve an end span.

    spans: the number of spans in the run.
    direct: whether the moments come from `static_moment`, or else from `approximate_moments`.
    gives: the factor on an interior span's hogging moment, which is 1 or more.
    """
    raise NotImplementedError


@provision("rc.direct_design_limits", "Limits of direct design", "Batasan desain langsung")
def direct_design_limits(
    calc: Calc, *, D: Stress, L: Stress, l1: Length, l2: Length, beside: Length, spans: Number
) -> None:
    """Where `static_moment` holds. The clause states this with `calc.scope`.

    It is asked for each direction and each neighbour.

    D: the unfactored dead load on the floor, with its own weight.
    L: the unfactored live load.
    l1: the span in this direction, centre to centre.
    l2: the span across it.
    beside: the neighbouring span in this direction.
    spans: the number of spans in this direction.
    """
    raise NotImplementedError


class StaticMoment(TypedDict):
    """The factored moments on the whole width of a frame, in one span.

    Mo: the moment of a simple span, as a step named "Mo".
    positive: the sagging moment.
    interior: the hogging moment at an interior support.
    exterior: the hogging moment at the outer support. Only an end span needs it.
    unrestrained: whether these moments are those of an end that is free to turn.
    """

    Mo: Moment
    positive: Moment
    interior: Moment
    exterior: NotRequired[Moment]
    unrestrained: Condition


@provision("rc.static_moment", "Static moment", "Momen statik", later=["unrestrained"])
def static_moment(
    calc: Calc,
    *,
    qu: Stress,
    l1: Length,
    l2: Length,
    ln: Length,
    end: bool,
    beams: bool,
    unrestrained: bool = False,
) -> StaticMoment:
    """The moments of a regular two-way floor, as shares of a simple span's moment.

    qu: the factored load.
    l1: the span in this direction, centre to centre.
    l2: the width of the frame.
    ln: the clear span.
    end: whether it is an end span.
    beams: whether stiff beams run between all the columns.
    unrestrained: whether an end span's outer end rests on a wall, and is free to turn.
    """
    raise NotImplementedError


class ColumnStrip(TypedDict):
    """The strip of a frame that runs over its columns. The middle strip takes the rest.

    width: its whole width.
    positive: its share of the frame's sagging moment.
    interior: its share of the hogging moment at an interior support.
    slab: the part of its moment that the slab carries, and not the beam.
    """

    width: Length
    positive: Number
    interior: Number
    slab: Number


@provision("rc.column_strip", "Shares of the strips", "Pembagian momen lajur")
def column_strip(calc: Calc, *, l1: Length, l2: Length, beams: bool) -> ColumnStrip:
    """How a frame's moments are spread across its width.

    l1: the span in this direction, centre to centre.
    l2: the width of the frame.
    beams: whether a stiff beam runs between the columns.
    """
    raise NotImplementedError


@provision("rc.slab_beam_flange", "Flange of a slab's beam", "Sayap balok pada pelat")
def beam_flange(calc: Calc, *, bw: Length, web: Length, h: Length) -> Length:
    """How much slab counts in the stiffness of a beam that has slab on both sides.

    bw: the width of the beam.
    web: how far it reaches below the slab.
    h: the thickness of the slab.
    gives: the whole width of the flange.
    """
    raise NotImplementedError


@provision("rc.stiff_beams", "Stiff beams", "Balok kaku")
def stiff_beams(
    calc: Calc, *, alpha_f: Number, l1: Length, l2: Length, alpha_across: Number | None
) -> Condition:
    """Whether the beams in one direction are stiff enough to act as the slab's supports.

    alpha_f: a beam's bending stiffness over that of the slab that it carries.
    l1: its span.
    l2: the span across it.
    alpha_across: that ratio for the beams across it, where the two must be in balance.
    gives: true if they are.
    """
    raise NotImplementedError


@provision("rc.unbalanced_moment", "Moment at an interior column", "Momen pada kolom interior")
def unbalanced_moment(
    calc: Calc, *, D: Stress, L: Stress, l2: Length, longer: Length, shorter: Length
) -> Moment:
    """The moment that unequal spans and uneven live load put into an interior column.

    D: the unfactored dead load on the floor, with its own weight.
    L: the unfactored live load.
    l2: the width of floor that the column carries.
    longer: the longer of the two clear spans that meet there.
    shorter: the other one.
    gives: the factored moment.
    """
    raise NotImplementedError


@provision(
    "rc.uneven_moment", "Column's moment, with earthquake", "Momen kolom, dengan gempa vertikal"
)
def uneven_moment(
    calc: Calc, *, qDu: Stress, qLu: Stress, l2: Length, longer: Length, shorter: Length
) -> Moment:
    """The moment of `unbalanced_moment`, under one combination that is factored already.

    qDu: the factored dead load on the floor.
    qLu: the factored live load.
    l2: the width of floor that the column carries.
    longer: the longer of the two clear spans that meet there.
    shorter: the other one.
    gives: the factored moment.
    """
    raise NotImplementedError


@provision("rc.edge_moment", "Moment at an edge column", "Momen pada kolom tepi")
def edge_moment(calc: Calc, *, Mo: Moment) -> Moment:
    """The moment that a flat plate's end span puts into its edge column.

    Mo: the factored static moment on the width of floor that the column carries.
    gives: the factored moment, about an axis along the edge.
    """
    raise NotImplementedError


@provision("rc.transfer_width", "Width that transfers moment", "Lebar penyalur momen")
def transfer_width(calc: Calc, *, c: Length, h: Length, edge: bool) -> Length:
    """The width of slab whose bars carry a column's moment by flexure.

    c: the column's side across the bars.
    h: the thickness of the slab.
    edge: whether the slab lies on only one side of the column, across the bars.
    gives: the width.
    """
    raise NotImplementedError


@provision(
    "rc.plate_drift",
    "Drift that a flat plate can follow",
    "Simpangan yang dapat diikuti pelat datar",
)
def plate_drift(calc: Calc, *, D: Stress, L: Stress, area: Area, phi_Vc: Force) -> Number:
    """The sway that a flat plate with no shear steel can follow before a column punches it.

    D: the unfactored dead load on the floor, with its own weight.
    L: the unfactored live load.
    area: the floor that the column carries, outside its critical perimeter.
    phi_Vc: the design punching strength under a central force.
    gives: the largest design storey drift over the storey's height.
    """
    raise NotImplementedError


class PanelMoments(TypedDict):
    """The factored moments on a strip of a panel, in one direction.

    positive: the sagging moment.
    negative: the hogging moment.
    """

    positive: Moment
    negative: Moment


@provision(
    "rc.panel_coefficients", "Moments of a panel by coefficients", "Momen panel dengan koefisien"
)
def panel_coefficients(
    calc: Calc, *, w: ForcePerLength, lx: Length, X_span: Number, X_support: Number
) -> PanelMoments:
    """The moments of a panel on four beams, from coefficients that the user read in a table.

    w: the factored load on the strip.
    lx: the panel's shorter span, centre to centre.
    X_span: the coefficient for sagging in this direction, in thousandths.
    X_support: the coefficient for hogging, likewise.
    """
    raise NotImplementedError


@provision(
    "rc.panel_equilibrium",
    "Least coefficient for equilibrium",
    "Koefisien minimum untuk keseimbangan",
)
def panel_equilibrium(calc: Calc, *, lx: Length, ly: Length, Xx: Number, Xy: Number) -> Number:
    """Whether a panel that has only the tabulated moments as its strength can stand.

    lx: the span along x.
    ly: the span along y.
    Xx: the coefficient of a simple span that is as strong along x, in thousandths.
    Xy: that along y.
    gives: the collapse load over the design load.
    """
    raise NotImplementedError


@provision("rc.design_moment", "Design moment with twisting", "Momen desain dengan puntir")
def design_moment(calc: Calc, *, M: Expr, across: Expr, twist: Expr, width: Length) -> Moment:
    """The moment for which one mat of a slab's bars is designed, where the slab also twists.

    M: the moment per width that the mat resists, positive if it pulls the mat's face.
    across: the moment per width at right angles to it, with the same rule of signs.
    twist: the twisting moment per width, of either sign.
    width: the width of the strip.
    gives: the moment on the strip, never negative, as a step named "Mu".
    """
    raise NotImplementedError


@provision("rc.bowing", "Moment magnifier of a slab", "Faktor pembesaran momen pelat")
def bowing(calc: Calc, *, Pu: Force, b: Length, h: Length, length: Length, fc: Stress) -> Number:
    """How far a sustained compression raises the moment of a strip that has load across it.

    Pu: the factored compression on the strip.
    b: the strip's width.
    h: its thickness.
    length: its buckling length.
    fc: the specified cylinder strength of the concrete.
    gives: the factor on the moment. It is very large, but finite, if the strip buckles.
    """
    raise NotImplementedError


@provision("rc.least_slab_moment", "Least moment of a pushed slab", "Momen minimum pelat tertekan")
def least_moment(calc: Calc, *, Pu: Force, h: Length) -> Moment:
    """The moment that bows a compressed strip, however little the analysis found.

    Pu: the factored compression on the strip.
    h: its thickness.
    gives: the least moment to magnify.
    """
    raise NotImplementedError
