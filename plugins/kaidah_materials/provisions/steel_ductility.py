"""What a seismic code asks of a steel member that must yield and keep its strength.

A highly ductile member undergoes large plastic rotations, and a moderately ductile one small ones.
"""

from typing import TypedDict

from kaidah import Calc, provision
from kaidah.maths import Area, Condition, Force, Length, Number, Stress
from kaidah_materials.steel import Strengths

__all__ = [
    "DesignForces",
    "Ry",
    "brace_factors",
    "brace_slenderness",
    "ductile_bracing",
    "ductile_flange",
    "ductile_grade",
    "ductile_wall",
    "ductile_web",
]


@provision("steel.Ry", "Expected yield stress", "Tegangan leleh terekspektasi")
def Ry(calc: Calc, *, steel: Strengths, rolled: Condition) -> Number:
    """How much stronger than its specification a steel is likely to be.

    steel: the steel. If `steel.Ry` is known, it is the answer. One below the code's own must bar a
        pass, unless `steel.tested`.
    rolled: whether the part is a shape from a mill, rather than made of plates.
    gives: the expected yield stress over the specified one. It is unknown if neither the user nor
        the code gives it.
    """
    raise NotImplementedError


@provision("steel.ductile_grade", "Steel of a member that yields", "Baja komponen yang leleh")
def ductile_grade(calc: Calc, *, column: bool) -> Stress:
    """The strongest steel that a ductile member may have. A code with no such rule waives it.

    column: whether the member is a column, which yields only at its base.
    gives: the largest specified yield stress that is allowed.
    """
    raise NotImplementedError


@provision("steel.ductile_flange", "Seismic limit on an I's flange", "Batas seismik sayap profil I")
def ductile_flange(calc: Calc, *, steel: Strengths, highly: Condition) -> Number:
    """How thin the flange of a ductile I may be.

    steel: its steel.
    highly: whether the member is highly ductile, rather than moderately.
    gives: the largest ratio of half the flange's width to its thickness.
    """
    raise NotImplementedError


@provision("steel.ductile_web", "Seismic limit on an I's web", "Batas seismik badan profil I")
def ductile_web(calc: Calc, *, steel: Strengths, Pu: Force, A: Area, highly: bool) -> Number:
    """How thin the web of a ductile I may be, in a beam, a column or a link.

    steel: its steel.
    Pu: the factored axial force, without its sign.
    A: the gross area of the section.
    highly: whether the member is highly ductile, rather than moderately.
    gives: the largest ratio of the web's flat depth to its thickness.
    """
    raise NotImplementedError


@provision(
    "steel.ductile_wall", "Seismic limit on a tube's wall", "Batas seismik dinding profil berongga"
)
def ductile_wall(calc: Calc, *, steel: Strengths, pipe: bool, highly: bool) -> Number:
    """How thin the wall of a ductile hollow section may be.

    steel: its steel.
    pipe: whether it is round, rather than a box.
    highly: whether the member is highly ductile, rather than moderately.
    gives: the largest ratio of a pipe's diameter, or a box's flat side, to the wall's thickness.
    """
    raise NotImplementedError


@provision(
    "steel.ductile_bracing",
    "Lateral bracing of a ductile beam",
    "Pengekangan lateral balok daktail",
)
def ductile_bracing(calc: Calc, *, steel: Strengths, ry: Length, highly: bool) -> Length:
    """How far apart the lateral braces of a ductile beam may be.

    steel: its steel.
    ry: its radius of gyration about the weak axis.
    highly: whether the beam is highly ductile, rather than moderately.
    gives: the largest length between the points where both flanges are held sideways.
    """
    raise NotImplementedError


@provision("cbf.slenderness", "Slenderness of a brace", "Kelangsingan bresing")
def brace_slenderness(calc: Calc, *, special: bool, vee: bool, Fy: Stress, E: Stress) -> Number:
    """How slender a brace that yields may be. The clause names the step `slenderness_limit`.

    special: whether the frame is special, and so highly ductile, rather than ordinary.
    vee: whether the braces form a V or an inverted V, and so meet within a beam's span.
    Fy: the specified yield stress.
    E: the elastic modulus.
    gives: the largest effective length over radius of gyration.
    """
    raise NotImplementedError


class DesignForces(TypedDict):
    """What is held against what, in a brace that yields.

    Pu: the axial force to design for, with compression positive.
    phi_Pn: the strength that a compression is held against.
    """

    Pu: Force
    phi_Pn: Force


@provision("cbf.factors", "Design force of a brace", "Gaya desain bresing")
def brace_factors(
    calc: Calc, *, special: bool, vee: bool, Pu: Force, phi_Pn: Force
) -> DesignForces:
    """Any rise in a brace's force, or cut in its strength. A code with none gives both back.

    special: whether the frame is special, and so highly ductile, rather than ordinary.
    vee: whether the braces form a V or an inverted V, and so meet within a beam's span.
    Pu: the factored axial force from the analysis, with compression positive.
    phi_Pn: the design strength in compression, by the steel code.
    """
    raise NotImplementedError
