"""What describes a basement wall."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Check, Fact, given
from kaidah.maths import Angle, Expr, ForcePerLength, Length, Number, Stress, UnitWeight, constant
from kaidah_materials import Spaced, shared, strips
from kaidah_materials.provisions import concrete as rc

_LOAD = Fact(0, None, worse="higher")


class WallInputs(Check):
    """A wall, the ground behind it, and its bars."""

    fc: Stress = shared("fc")
    fy: Stress = shared("fy")
    cover: Length = shared("cover", optional=True)
    exposure: rc.Exposure = strips.exposure("exposed", "cast_on_soil")
    h: Length = given("Thickness", "Tebal", above=0)
    height: Length = given("Height", "Tinggi", above=0)
    top: Literal["propped", "free"] = given(
        "Its top",
        "Puncak dinding",
        aliases={"ditopang": "propped", "bebas": "free", "cantilever": "free"},
    )
    pressure: Literal["at_rest", "active"] = given(
        "State of the soil",
        "Keadaan tanah",
        default="at_rest",
        aliases={"diam": "at_rest", "aktif": "active"},
        left_out="method",
    )
    soil_weight: UnitWeight = given(
        "Unit weight of the soil; saturated, if there is water",
        "Berat isi tanah; jenuh, jika ada air",
        at_least="10 kN/m3",
    )
    friction_angle: Angle = given(
        "Angle of friction", "Sudut geser dalam", at_least=0, at_most="50 deg"
    )
    level_backfill: bool | None = given(
        "Whether the ground behind the wall rises no higher than its top",
        "Apakah tanah di belakang dinding tidak lebih tinggi dari puncaknya",
        left_out=Fact(choices=(True, False)),
    )
    K: Number = given(
        "Pressure coefficient, with any slope of the ground, if it is higher",
        "Koefisien tekanan, termasuk kemiringan tanah, jika lebih besar",
        left_out="method",
        above=0,
    )
    water_height: Length = given(
        "Highest water, above the base",
        "Muka air tertinggi dari dasar",
        left_out=Fact(),
        at_least=0,
    )
    surcharge: Stress = given(
        "Load on the ground", "Beban di permukaan tanah", left_out=_LOAD, at_least=0
    )
    earthquake: Stress = given(
        "Added uniform seismic pressure, at strength level",
        "Tambahan tekanan gempa merata, tingkat kekuatan",
        left_out=_LOAD,
        at_least=0,
    )
    axial: ForcePerLength = given(
        "Factored vertical load", "Beban vertikal terfaktor", left_out=_LOAD, at_least=0
    )
    soil_face: Spaced = given(
        "Vertical bars on the soil's side", "Tulangan vertikal sisi tanah", left_out=Fact()
    )
    inner_face: Spaced = given(
        "Vertical bars on the inside", "Tulangan vertikal sisi dalam", left_out=Fact()
    )
    horizontal: Spaced = given(
        "Horizontal bars on each face", "Tulangan horizontal tiap sisi", left_out=Fact()
    )

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> Mapping[str, Any]:
        """A stated coefficient holds any slope."""
        return {"level_backfill": "alternative"} if fields["K"] else {}

    def validate(self) -> Mapping[str, Expr]:
        return {
            "the water stands above the wall": self.water_height <= self.height,
            "a propped wall cannot move enough for active pressure": constant(
                (self.top, self.pressure) != ("propped", "active")
            ),
        }
