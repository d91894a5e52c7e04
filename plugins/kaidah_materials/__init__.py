"""Sections, grades, bars, bolts, welds and soil logs. Any plugin may import this library."""

from collections.abc import Mapping, Sequence
from typing import Any

from kaidah import Method, Notation, hookimpl
from kaidah.services import CatalogueKind, Context, Input, Row
from kaidah_materials.bars import FRAME_ALIASES, Bars, Frame, Hoops, Spaced
from kaidah_materials.catalogues import KINDS, catalogue_kind
from kaidah_materials.fasteners import Bolt, BoltGrade, BoltSize, Fillet
from kaidah_materials.geometry import GEOMETRY
from kaidah_materials.member_table import own_members
from kaidah_materials.properties import Properties
from kaidah_materials.section import Section
from kaidah_materials.settlement import ELASTIC, TERZAGHI
from kaidah_materials.shared import shared
from kaidah_materials.soil import Layer, Reading, thicknesses
from kaidah_materials.soil_logs import read_log
from kaidah_materials.steel import GRADES, LOW_RY, Steel, Strengths
from kaidah_materials.vertical_earthquake import QUAKE_2012, QUAKE_2019
from kaidah_materials.walls import DESIGN_WALL, as_designed, wall_factor

__all__ = [
    "DESIGN_WALL",
    "FRAME_ALIASES",
    "LOW_RY",
    "Bars",
    "Bolt",
    "BoltGrade",
    "BoltSize",
    "Fillet",
    "Frame",
    "Hoops",
    "Layer",
    "Properties",
    "Reading",
    "Section",
    "Spaced",
    "Steel",
    "Strengths",
    "as_designed",
    "catalogue_kind",
    "own_members",
    "shared",
    "thicknesses",
    "wall_factor",
]
KAIDAH_API = 1


@hookimpl
def kaidah_clauses() -> Sequence[Method]:
    return [GEOMETRY, GRADES, TERZAGHI, ELASTIC, QUAKE_2012, QUAKE_2019]


@hookimpl
def kaidah_notation() -> Notation:
    from kaidah_materials.notation import NOTATION

    return NOTATION


@hookimpl
def kaidah_catalogue_kinds() -> Sequence[CatalogueKind]:
    return KINDS


@hookimpl
def kaidah_rows(source: Any, inputs: Mapping[str, Input], context: Context) -> list[Row] | None:
    return read_log(source, inputs, context)
