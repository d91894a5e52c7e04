"""What describes a strip footing."""

from collections.abc import Mapping
from typing import Literal

from kaidah import Check, Fact, Record, given, load
from kaidah.maths import Expr, Force, ForcePerLength, Length, Number, Stress, UnitWeight
from kaidah_foundations.checks import bed
from kaidah_materials import Spaced, shared, strips
from kaidah_materials.provisions import concrete as rc


class LineService(Record):
    """Unfactored forces along the top of the footing. The moment and the shear act across it."""

    P: ForcePerLength = given("Vertical load", "Beban vertikal")
    M: Force = given("Moment, in kNm/m", "Momen, dalam kNm/m", default="0 kNm/m", left_out="part")
    V: ForcePerLength = given("Shear", "Geser", default="0 kN/m", left_out="part")


class StripInputs(Check):
    """A footing, its wall, its soil and its loads."""

    fc: Stress = shared("fc")
    fy: Stress = shared("fy")
    cover: Length = shared("cover", optional=True)
    exposure: rc.Exposure = strips.exposure("cast_on_soil", "exposed")
    B: Length = given("Width", "Lebar", above=0)
    h: Length = given("Thickness", "Tebal", above=0)
    wall: Length = given("Thickness of the wall", "Tebal dinding", above=0)
    wall_material: Literal["masonry", "concrete"] | None = given(
        "What the wall is made of",
        "Bahan dinding",
        left_out=Fact(),
        aliases={"beton": "concrete", "pasangan": "masonry", "bata": "masonry"},
    )
    centred: bool | None = given(
        "Whether the wall stands on the footing's centre line",
        "Apakah dinding berdiri pada garis tengah fondasi",
        left_out=Fact(choices=()),
    )
    bars: Spaced = given("Bottom bars across", "Tulangan bawah melintang", left_out=Fact())
    distribution: Spaced = given("Bars along the wall", "Tulangan memanjang", left_out=Fact())
    hooked: bool | None = bed.hooked()
    soil_cover: Length = bed.soil_cover()
    soil_weight: UnitWeight = bed.soil_weight()
    unit_weight: UnitWeight = strips.concrete_weight()
    q_allowable: Stress = bed.allowable_pressure()
    friction: Number = bed.friction()
    service: tuple[LineService, ...] | None = bed.service()
    Pu: ForcePerLength = load("Factored vertical load", "Beban vertikal terfaktor")
    Mu: Force = load("Factored moment across, in kNm/m", "Momen melintang terfaktor, dalam kNm/m")
    Vu: ForcePerLength = load("Factored shear across", "Geser melintang terfaktor")

    def validate(self) -> Mapping[str, Expr]:
        return {
            "the wall and the cover are wider than the footing": self.wall + 2 * self.cover < self.B
        }
