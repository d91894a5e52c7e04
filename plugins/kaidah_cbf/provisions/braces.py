"""What a seismic code says of a brace."""

from typing import TypedDict

from kaidah import Calc, provision
from kaidah.maths import Area, Category, Condition, Force, Moment, Number, Stress
from kaidah_cbf.provisions.member import Member
from kaidah_materials import Strengths


class Expected(TypedDict):
    """The forces that a brace can really reach, and so put on the frame. Both are positive.

    T: the force at which it yields in tension, named as the step `T_expected`.
    C: the force at which it first buckles, named as the step `C_expected`.
    """

    T: Force
    C: Force


@provision("cbf.expected", "Expected strengths of a brace", "Kekuatan terekspektasi bresing")
def expected(
    calc: Calc,
    *,
    A: Area,
    A_design: Area,
    Fy: Stress,
    E: Stress,
    Ry: Number,
    slenderness: Number,
    phi_Pn: Force,
) -> Expected:
    """A brace's real strengths. The clause also names what buckling leaves: `C_post_buckling`.

    A: the gross area, with a tube's nominal wall.
    A_design: the gross area, with a tube's design wall.
    Fy: the specified yield stress.
    E: the elastic modulus.
    Ry: the expected yield stress over the specified one.
    slenderness: the least effective length that the brace may have, over its radius of gyration.
    phi_Pn: the design strength in compression.
    """
    raise NotImplementedError


@provision(
    "cbf.connection",
    "Required strength of a brace's connection",
    "Kekuatan perlu sambungan bresing",
)
def connection(
    calc: Calc, *, special: bool, T: Force, C: Force, RyMp: Moment, amplified: Force
) -> Force:
    """What the ends of a brace must carry.

    The clause names three steps: the tension `T_connection`, the compression `C_connection`, and
    the moment `M_connection` on an end that cannot fold, which is zero if the code asks for none.

    special: whether the frame is special, and so highly ductile, rather than ordinary.
    T: the brace's expected strength in tension.
    C: its expected strength in compression.
    RyMp: its expected plastic moment about the weak axis.
    amplified: the force from the analysis with the overstrength factor. It may be unknown.
    gives: the tension.
    """
    raise NotImplementedError


@provision("cbf.net_section", "Net section of a brace", "Penampang neto bresing")
def net_section(calc: Calc, *, special: bool, A: Area, T: Force, steel: Strengths) -> Area:
    """The area with which a brace yields along its length before it breaks at an end.

    special: whether the frame is special, and so highly ductile, rather than ordinary.
    A: the gross area, with a tube's nominal wall.
    T: the tension that the brace's connection must carry.
    steel: the brace's steel.
    gives: the least effective net area, named as the step `Ae_required`.
    """
    raise NotImplementedError


@provision("cbf.ductile_brace", "Width to thickness of a brace", "Rasio lebar-tebal bresing")
def ductile_brace(calc: Calc, *, brace: Member, special: bool) -> None:
    """How thin the walls of a brace that buckles may be.

    The clause judges the limit states `flange` and `web`, as `brace.judge_walls` does. It names
    their limits as the steps `flange_limit` and `web_limit`.

    brace: the brace.
    special: whether the frame is special, and so highly ductile, rather than ordinary.
    """
    raise NotImplementedError


@provision("cbf.ordinary_grade", "Steel of an SRBKB's brace", "Baja bresing SRBKB")
def ordinary_grade(calc: Calc) -> Stress:
    """The strongest steel for a brace of an ordinary frame, where a code eases its usual limit.

    If no clause answers, the limit is that for any member that yields.

    gives: the largest specified yield stress that is allowed.
    """
    raise NotImplementedError


@provision("cbf.share", "Share of the braces in tension", "Bagian gaya yang dipikul bresing tarik")
def share(calc: Calc, *, special: bool, share: Number) -> None:
    """A line of braces must resist both sways alike. The clause judges or skips `tension_share`.

    special: whether the frame is special, and so highly ductile, rather than ordinary.
    share: the part of the line's horizontal force that braces in tension carry, from 0 to 1.
    """
    raise NotImplementedError


@provision("cbf.layout", "K bracing is forbidden", "Bresing tipe K dilarang")
def layout(calc: Calc, *, configuration: Category) -> Condition:
    """Which layouts of braces are allowed.

    configuration: "diagonal", "X", "V", "inverted-V" or "K".
    gives: whether this one is allowed.
    """
    raise NotImplementedError


@provision("cbf.protected", "Brace under a link or a damper", "Bresing di bawah link atau peredam")
def protected(calc: Calc, *, P_fuse: Force, P_gravity: Force) -> Force:
    """The force on a brace that stays elastic while a link or a damper yields.

    The clause also names the steps `T_connection`, `C_connection` and `M_connection`.

    P_fuse: the axial force from the yielded link or damper, without its sign.
    P_gravity: the factored gravity force that acts with it, with either sign.
    gives: the force to carry in tension and in compression, named as the step `P_required`.
    """
    raise NotImplementedError


@provision(
    "cbf.protected_brace",
    "Brace of an eccentrically braced frame",
    "Bresing pada rangka bresing eksentris",
)
def protected_brace(calc: Calc, *, brace: Member, slenderness: Number) -> None:
    """The proportions of a brace that stays elastic.

    The clause judges or skips the limit states `slenderness`, `flange` and `web`.

    brace: the brace.
    slenderness: its effective length over its radius of gyration.
    """
    raise NotImplementedError
