"""The beams' bars that stop in a joint. Lengths run from the column's face."""

from kaidah import Calc, provision
from kaidah.maths import Length, Number, Stress
from kaidah_materials import Hoops


@provision("rc.joint_cover_loss", "Straight bars outside the core", "Tulangan lurus di luar inti")
def cover_loss(calc: Calc) -> Number:
    """How much less a straight bar gains from the cover than from a special joint's confined core.

    gives: the share of the cover's thickness that does not count.
    """
    raise NotImplementedError


@provision(
    "rc.joint_compression_anchorage", "Anchorage in compression", "Penyaluran tekan pada joint"
)
def compression_anchorage(
    calc: Calc, *, db: Length, fy: Stress, fc: Stress, straight: bool, hoops: Hoops
) -> Length:
    """The length that a bar needs in compression, in a special frame's joint.

    db: the diameter of the bar.
    fy: the specified yield stress of the bars.
    fc: the specified cylinder strength of the concrete.
    straight: whether it ends straight, and not in a standard hook.
    hoops: the joint's hoops, with the legs that run along the beams.
    gives: the length, to the outside of the bend or to the bar's end.
    """
    raise NotImplementedError


@provision(
    "rc.joint_bond_distance", "Concrete around a straight bar", "Beton di sekeliling tulangan lurus"
)
def bond_distance(calc: Calc, *, edge: Length, spacing: Length) -> Length:
    """The concrete that keeps a straight bar from splitting out.

    An edition need not answer this, since the bars are then taken at the closest spacing allowed.

    edge: from the bar's centre to the nearest face.
    spacing: the least spacing of the bars, centre to centre.
    gives: the thickness that counts, from the bar's centre.
    """
    raise NotImplementedError
