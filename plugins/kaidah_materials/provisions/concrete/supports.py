"""A beam's bars that stop in a joint or a wall. Lengths run from the support's face."""

from kaidah import Calc, provision
from kaidah.maths import Condition, Length, Stress


@provision("rc.joint_anchorage", "Anchorage in a joint", "Penyaluran tulangan pada joint")
def joint_anchorage(
    calc: Calc, *, db: Length, fy: Stress, fc: Stress, straight: bool, top: bool
) -> Length:
    """The length that a bar needs in tension, within the core of a special frame's joint.

    db: the diameter of the bar.
    fy: the specified yield stress of the bars.
    fc: the specified cylinder strength of the concrete.
    straight: whether it ends straight, and not in a standard hook.
    top: whether it is a top bar, with fresh concrete cast below it.
    gives: the length, to the outside of the bend or to the bar's end.
    """
    raise NotImplementedError


@provision(
    "rc.joint_development",
    "Development of bars that stop in a joint",
    "Penyaluran tulangan yang berhenti di joint",
    later=["cb"],
)
def joint_development(
    calc: Calc,
    *,
    db: Length,
    fy: Stress,
    fc: Stress,
    straight: bool,
    top: bool,
    tail: Length,
    intermediate: bool,
    cb: Length | None = None,
) -> Length:
    """The length that a bar needs in the joint of an ordinary or intermediate frame.

    db: the diameter of the bar.
    fy: the specified yield stress of the bars.
    fc: the specified cylinder strength of the concrete.
    straight: whether it ends straight, and not in a standard hook.
    top: whether it is a top bar, with fresh concrete cast below it.
    tail: the cover beyond a hook.
    intermediate: whether the frame is intermediate, and not ordinary.
    cb: the answer of `rc.joint_bond_distance`. Without it, take straight bars at the closest
        spacing allowed.
    gives: the length, to the outside of the bend or to the bar's end.
    """
    raise NotImplementedError


@provision("rc.joint_side_cover", "Side cover of a hook", "Selimut samping kait")
def joint_side_cover(
    calc: Calc, *, db: Length, fy: Stress, fc: Stress, beside: Length, inside: Length, room: Length
) -> Condition:
    """Whether a hook has the side cover that `rc.joint_development` counts on, or needs none.

    An edition whose length does not depend on side cover waives this.

    db: the diameter of the bar.
    fy: the specified yield stress of the bars.
    fc: the specified cylinder strength of the concrete.
    beside: the side cover that the beam's place on the column gives.
    inside: the side cover that passing inside the column's bars gives.
    room: the length that the column offers.
    gives: true where the length may be relied on.
    """
    raise NotImplementedError
