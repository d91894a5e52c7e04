"""What a beam-column joint asks of a concrete code.

The provisions that other plugins ask too are in `kaidah_materials.provisions.concrete`.
"""

from kaidah_joint.provisions.anchorage import (
    bond_distance,
    compression_anchorage,
    cover_loss,
)
from kaidah_joint.provisions.detailing import (
    Relief,
    UsualBounds,
    bar_size,
    depth,
    floor_concrete,
    relief,
    strong_column,
    strong_column_ratio,
    ties,
    usual_bounds,
    usual_ties,
)
from kaidah_joint.provisions.shear import (
    bar_stress,
    block_stress,
    continuity_factor,
    face,
    face_by_width,
    intermediate_shear,
    shear_strength,
    width,
)
from kaidah_materials.provisions.concrete import joint_anchorage as anchorage
from kaidah_materials.provisions.concrete import joint_development as development
from kaidah_materials.provisions.concrete import joint_side_cover as side_cover

__all__ = [
    "Relief",
    "UsualBounds",
    "anchorage",
    "bar_size",
    "bar_stress",
    "block_stress",
    "bond_distance",
    "compression_anchorage",
    "continuity_factor",
    "cover_loss",
    "depth",
    "development",
    "face",
    "face_by_width",
    "floor_concrete",
    "intermediate_shear",
    "relief",
    "shear_strength",
    "side_cover",
    "strong_column",
    "strong_column_ratio",
    "ties",
    "usual_bounds",
    "usual_ties",
    "width",
]
