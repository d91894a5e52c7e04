"""The columns of moment frames, whose ductility is ordinary, intermediate or special (highest)."""

from kaidah import Calc, provision
from kaidah.maths import Condition, Force, Length, Moment, Number


@provision("rc.special_column_size", "Limits on size", "Batasan dimensi")
def special_column_size(calc: Calc, *, least: Length, most: Length) -> None:
    """A special column's proportions. The clause judges or skips "width".

    least: the smaller side, or the diameter.
    most: the larger side, or the diameter.
    """
    raise NotImplementedError


@provision("rc.column_hinge_length", "Length of the hinge zone", "Panjang daerah sendi plastis")
def column_hinge_length(calc: Calc, *, side: Length, clear_height: Length) -> Length:
    """How far from each end a column of an intermediate or special frame needs close hoops.

    side: the larger side of the section.
    clear_height: the height between the beams or slabs.
    gives: that length, as a step named "hinge_length".
    """
    raise NotImplementedError


@provision(
    "rc.intermediate_hoop_spacing",
    "Largest spacing of confining hoops",
    "Spasi maksimum sengkang pengekang",
)
def intermediate_hoop_spacing(calc: Calc, *, side: Length, db: Length, dt: Length) -> Length:
    """How close the hoops must be at the ends of an intermediate frame's column.

    side: the smaller side of the section.
    db: the diameter of the long bars.
    dt: the diameter of the hoops.
    gives: the largest spacing.
    """
    raise NotImplementedError


@provision(
    "rc.special_column_hoops",
    "Largest spacing beyond the hinge zone",
    "Spasi maksimum di luar sendi plastis",
)
def special_column_hoops(calc: Calc, *, db: Length) -> Length:
    """How close a special column's hoops must be between its hinge zones.

    db: the diameter of the long bars.
    gives: the largest spacing.
    """
    raise NotImplementedError


@provision("rc.phi_brittle_shear", "Factor for shear", "Faktor reduksi geser")
def phi_brittle_shear(calc: Calc, *, brittle: Condition) -> Number:
    """The factor on the shear strength of a special frame's column.

    brittle: whether its nominal shear strength is below the shear at its nominal moments.
    gives: the factor.
    """
    raise NotImplementedError


@provision("rc.short_column", "Short columns", "Kolom pendek")
def short_column(calc: Calc, *, side: Length, clear_height: Length) -> Condition:
    """Whether an ordinary frame's column is so short that it must carry the shear from hinging.

    side: the depth of the section along the shear. It may be a list.
    clear_height: the height between the beams or slabs.
    gives: true where it must.
    """
    raise NotImplementedError


@provision("rc.ordinary_column_shear", "Capacity-design shear", "Gaya geser desain kapasitas")
def ordinary_column_shear(calc: Calc, *, M: Moment, clear_height: Length, most: Force) -> Force:
    """The shear in an ordinary frame's short column with a hinge at each end.

    M: the greatest nominal moment over the range of its axial loads.
    clear_height: the height between the beams or slabs.
    most: the shear that the beams or a raised earthquake can deliver, which may cap the answer. It
        may have been left out, so test it with `known`.
    gives: the shear to design for, as a step named "Ve".
    """
    raise NotImplementedError


@provision("rc.intermediate_column_shear", "Capacity-design shear", "Gaya geser desain kapasitas")
def intermediate_column_shear(calc: Calc, *, M: Moment, clear_height: Length, most: Force) -> Force:
    """The shear in an intermediate frame's column with a hinge at each end.

    M: the greatest nominal moment over the range of its axial loads.
    clear_height: the height between the beams or slabs.
    most: the shear that the beams or a raised earthquake can deliver, which may cap the answer. It
        may have been left out, so test it with `known`.
    gives: the shear to design for, as a step named "Ve".
    """
    raise NotImplementedError
