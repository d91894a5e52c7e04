"""The inputs of `steel.stringer`."""

from collections.abc import Mapping
from typing import Any

from kaidah import Fact, Record, given, known
from kaidah.maths import Force, ForcePerLength, Length, Number, Stress
from kaidah_floors.checks import fields
from kaidah_materials import Section, Steel, shared, vertical_earthquake


class Landing(Record):
    """The level part of a stringer, from a crank to a support."""

    length: Length = given("Length of the landing", "Panjang bordes", above=0)
    width: Length = given("Tributary width of the landing", "Lebar tributari bordes", above=0)
    dead: Stress = given("Dead load of the landing", "Beban mati bordes", at_least=0)


class Inputs(Record):
    """What describes a stringer, and its loads."""

    section: Section = given("Section", "Penampang")
    steel: Steel = shared("steel")
    run: Length = given("Length of the flight, on plan", "Panjang datar tangga", above=0)
    rise: Length = given("Height of the flight", "Tinggi tangga", above=0)
    width: Length = given("Tributary width of the flight", "Lebar tributari tangga", above=0)
    lower: Landing = given("Lower landing", "Bordes bawah", left_out="part")
    upper: Landing = given("Upper landing", "Bordes atas", left_out="part")
    dead: Stress = fields.unfactored(
        "Dead load of the flight on plan, without the stringer",
        "Beban mati tangga pada denah, tanpa balok tangga",
    )
    railing: ForcePerLength = given(
        "Weight of a railing, on plan", "Berat railing, pada denah", left_out="part", at_least=0
    )
    live: Stress = fields.more_than_least("Spread live load", "Beban hidup merata")
    point: Force = fields.more_than_least("Point live load", "Beban hidup terpusat")
    house: bool = fields.house()
    SDS: Number = vertical_earthquake.acceleration()
    Lb: Length = given(
        "Unbraced length of the top flange",
        "Panjang tak terkekang sayap atas",
        left_out=Fact(),
        above=0,
    )
    held: bool | None = given(
        "Whether treads and landings stop it twisting, and hold each crank sideways",
        "Apakah injakan dan bordes menahan puntir, serta mengekang tiap tekukan ke samping",
        left_out=Fact(choices=(True, False)),
    )
    sliding: bool | None = given(
        "Whether one support lets it slide along the stair",
        "Apakah salah satu tumpuan bebas bergeser searah tangga",
        left_out=Fact(choices=(True, False)),
    )
    butt_welded: bool | None = given(
        "Whether the cranks' welds have complete penetration",
        "Apakah las di tekukan berpenetrasi penuh",
        left_out=Fact(choices=(True, False)),
    )
    stiffener: Length = given(
        "Thickness of a plate that joins the flanges at each crank, over their whole width",
        "Tebal pengaku selebar sayap yang menghubungkan kedua sayap di tiap tekukan",
        left_out="part",
        above=0,
    )
    live_ratio: Number = fields.live_ratio()
    total_ratio: Number = fields.total_ratio()

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> dict[str, Any]:
        if fields["lower"] or fields["upper"]:
            return {}
        return dict.fromkeys(("butt_welded", "stiffener"), "alternative")

    @property
    def landings(self) -> dict[str, Landing]:
        """Those that it has, by name."""
        both = {"lower": self.lower, "upper": self.upper}
        return {name: landing for name, landing in both.items() if known(landing)}
