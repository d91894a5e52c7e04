"""Axial force with bending, and the second-order effects that go with it.

A code says in one of two ways how a member carries both. It may raise the moments
(`amplification`) and then add up the shares of the strengths (`combined`). Or it may have a rule
for the whole member that holds the member's bowing (`beam_column`). The sway of the storey is a
separate question in both.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypedDict

from kaidah import Calc, provision
from kaidah.maths import Condition, Force, Length, Moment, Number
from kaidah_materials import Properties, Section, Strengths


class Axial(NamedTuple):
    """A member's factored axial force, and what resists it.

    Pc: the compression, which is zero in tension.
    Pt: the tension, as a positive number, which is zero in compression.
    phi_Pn: the design strength that `compression` gave, for the mode that governs.
    phi_Tn: the design strength in tension, which is the lesser of yield and rupture.
    Lz: the effective length for twisting, as `compression` took it.
    """

    Pc: Force
    Pt: Force
    phi_Pn: Force
    phi_Tn: Force
    Lz: Length | None


class Bending(NamedTuple):
    """How a member bends about one axis.

    M: the greatest factored moment, without its sign. It holds what the storey's sway adds.
    V: the greatest factored shear that goes with it, without its sign.
    phi_Mn: the design strength that `flexure_x` or `flexure_y` gave.
    phi_Vn: the design strength that `shear` or `shear_y` gave.
    Lc: the effective length for flexural buckling about this axis.
    Cm: the equivalent uniform moment over `M`: the user's, or from `Cm`. It is 1 by default.
    sways: whether the inputs show that the ends move sideways as it buckles about this axis.
    """

    M: Moment
    V: Force
    phi_Mn: Moment
    phi_Vn: Force
    Lc: Length
    Cm: Number
    sways: Condition


@provision("steel.beam_column", "Axial force with bending", "Interaksi gaya aksial dan lentur")
def beam_column(
    calc: Calc,
    *,
    section: Section,
    shape: Properties,
    steel: Strengths,
    axial: Axial,
    x: Bending,
    y: Bending,
    Lb: Length,
    Cb: Number,
    moments: Sequence[Moment] | None,
    second_order: bool,
) -> Number:
    """How much of a whole member is used by all its forces together, in one load row.

    If an edition answers this, `steel.member` asks it in place of `amplification` and `combined`.
    An edition that waives it, or is silent, is asked for those two.
    So the clause must allow for the member's bowing, for the strength of its cross-section and for
    its buckling. Any force may be zero, and a strength that no force needs may be unknown.
    The clause names its answer as the step `interaction`. It judges nothing itself, as it is asked
    again for what the member would do under more sway or a uniform moment.

    section: the section's shape and dimensions.
    shape: its area, moduli and other properties.
    steel: its steel.
    axial: the axial force, and the strengths under it alone.
    x: the bending about the strong axis.
    y: the bending about the weak axis.
    Lb: the length between the points where the compression flange is held sideways.
    Cb: the factor for the moment's gradient along `Lb`, as `flexure_x` took it.
    moments: the shape of the moment about x along `Lb`, as the provision `Cb` takes it, or None
        if it is not known. Use only their ratios, as one shape serves every load row.
    second_order: whether the moments already hold what the member's bowing adds.
    gives: the share that is used, which is no less than any one force's share of its own
        strength. The member holds if it is at most 1.
    """
    raise NotImplementedError


@provision("steel.unsymmetric", "Axial force with bending", "Interaksi aksial dan lentur")
def unsymmetric(calc: Calc, *, axial: Number, bending: Number) -> Number:
    """What stands in place of `combined` for a single angle, named as the step `interaction`.

    A code that has one rule for every shape waives it.

    axial: the axial force over its design strength.
    bending: the sum, for both axes, of the second-order moment over its design strength.
    gives: the share that is used. The member holds if it is at most 1.
    """
    raise NotImplementedError


@provision("steel.Cm", "Equivalent uniform moment", "Faktor momen ekuivalen")
def Cm(calc: Calc, *, ratio: Number) -> Number:
    """How uniform the moment is in a member that has no load between its ends, and does not sway.

    It is asked only where the load rows give end moments. If an edition is silent, the member's
    own Cm stands.

    ratio: the lesser end moment over the greater. It is positive in double curvature.
    gives: the equivalent uniform moment over the greater end moment. It is above 0, and at most 1.
    """
    raise NotImplementedError


@provision("steel.K", "Effective length factor", "Faktor panjang efektif")
def K(calc: Calc, *, GA: Number, GB: Number, sway: bool) -> Number:
    """The buckling length of a column in a frame, from the restraint of its ends.

    GA: the sum of EI/L of the columns over that of the beams, at one end. A fixed end has 0.
    GB: the same at the other end.
    sway: whether one end is free to move sideways.
    gives: the effective length over the length.
    """
    raise NotImplementedError


@provision("steel.sway_amplification", "Amplification by sway", "Amplifikasi momen akibat goyangan")
def sway_amplification(calc: Calc, *, P: Force, H: Force, drift: Length, height: Length) -> Number:
    """How much a storey's weight, acting on its drift, raises its first-order moments.

    P: the total factored vertical load on the storey.
    H: the storey's shear.
    drift: its first-order drift under `H`.
    height: its height.
    gives: the factor. It is at least 1, and it is very large, but finite, once the storey buckles.
    """
    raise NotImplementedError


class SwayLimits(TypedDict):
    """Limits on the factor that `sway_amplification` gives.

    most: the largest for which first-order moments may be amplified at all.
    unity: the largest for which a column may take its own length as its effective length, with
        no `reduced_stiffness`.
    """

    most: Number
    unity: Number


@provision(
    "steel.sway_limits", "Limits of the effective length method", "Batasan metode panjang efektif"
)
def sway_limits(calc: Calc) -> SwayLimits:
    """How flexible a storey may be for its sway to be taken by a factor.

    A code with no such limit waives it. Every column that sways then needs its effective length
    for sway, which is longer than the column.
    """
    raise NotImplementedError


class ReducedStiffness(TypedDict):
    """Factors on the elastic stiffness.

    frame: for the sway of the storey.
    member: for the bowing of this member.
    """

    frame: Number
    member: Number


@provision(
    "steel.reduced_stiffness", "Stiffness for direct analysis", "Kekakuan untuk analisis langsung"
)
def reduced_stiffness(calc: Calc, *, Pu: Force, Py: Force) -> ReducedStiffness:
    """The softening that a flexible storey must allow for, if its columns take their own length.

    A code that allows for it in another way, such as by imperfections in the loads, waives it.

    Pu: the member's factored compression.
    Py: the force that yields its whole section.
    """
    raise NotImplementedError
