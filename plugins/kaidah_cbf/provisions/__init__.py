"""What the checks of a braced frame ask of a seismic code, and the records that they pass."""

from kaidah_cbf.provisions.bay import Bracing
from kaidah_cbf.provisions.braces import (
    Expected,
    connection,
    ductile_brace,
    expected,
    layout,
    net_section,
    ordinary_grade,
    protected,
    protected_brace,
    share,
)
from kaidah_cbf.provisions.frame import (
    BraceForces,
    ColumnForces,
    SectionModulus,
    apex,
    beam_loads,
    column_force,
    continuous,
    ductile_beam,
    ductile_column,
    gathered,
)
from kaidah_cbf.provisions.gussets import (
    CornerForces,
    EdgeDemands,
    eccentric_lap,
    edge_forces,
    gusset_weld,
    hinge,
    seismic_bolts,
    uniform_force,
    whitmore,
)
from kaidah_cbf.provisions.member import Member
from kaidah_materials.provisions.steel_ductility import DesignForces
from kaidah_materials.provisions.steel_ductility import brace_factors as factors
from kaidah_materials.provisions.steel_ductility import brace_slenderness as slenderness

__all__ = [
    "BraceForces",
    "Bracing",
    "ColumnForces",
    "CornerForces",
    "DesignForces",
    "EdgeDemands",
    "Expected",
    "Member",
    "SectionModulus",
    "apex",
    "beam_loads",
    "column_force",
    "connection",
    "continuous",
    "ductile_beam",
    "ductile_brace",
    "ductile_column",
    "eccentric_lap",
    "edge_forces",
    "expected",
    "factors",
    "gathered",
    "gusset_weld",
    "hinge",
    "layout",
    "net_section",
    "ordinary_grade",
    "protected",
    "protected_brace",
    "seismic_bolts",
    "share",
    "slenderness",
    "uniform_force",
    "whitmore",
]
