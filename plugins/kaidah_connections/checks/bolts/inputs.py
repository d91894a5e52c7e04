"""What a user says of a group of bolts."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Check, Fact, given, load
from kaidah.maths import Force, Length, Moment, Number
from kaidah_materials import Bolt, Steel, shared


class Inputs(Check):
    """The parts and the loads."""

    bolt: Bolt = given("Bolt", "Baut")
    rows: int = given(
        "Bolts in a line along y", "Jumlah baut sebaris arah y", at_least=1, at_most=60
    )
    columns: int = given(
        "Lines of bolts", "Jumlah lajur baut", default=1, left_out="part", at_least=1, at_most=20
    )
    pitch: Length = given("Spacing along y", "Spasi arah y", left_out=Fact(), above=0)
    gauge: Length = given("Spacing along x", "Spasi arah x", left_out=Fact(), above=0)
    end: Length = given(
        "Least edge distance along y", "Jarak tepi terkecil arah y", left_out=Fact(), above=0
    )
    edge: Length = given(
        "Least edge distance along x", "Jarak tepi terkecil arah x", left_out=Fact(), above=0
    )
    planes: int = given(
        "Shear planes", "Jumlah bidang geser", default=1, left_out="part", at_least=1, at_most=2
    )
    t1: Length = given(
        "One ply, or the middle one of three",
        "Tebal satu pelat, atau pelat tengah",
        left_out=Fact(),
        above=0,
    )
    t2: Length = given(
        "The other ply, or each outer one",
        "Tebal pelat lainnya, atau tiap pelat luar",
        left_out=Fact(),
        above=0,
    )
    steel: Steel = shared("steel", optional=True)
    runs: Literal["y", "x"] | None = given(
        "The axis along which the connected part runs away from the bolts",
        "Sumbu arah memanjang bagian yang disambung",
        left_out=Fact(),
    )
    width: Length = given(
        "Width of the narrower ply, across the axis in `runs`",
        "Lebar pelat tersempit, tegak lurus sumbu pada `runs`",
        left_out=Fact(),
        above=0,
    )
    pulled: bool | None = given(
        "Whether the force along that axis can be tension",
        "Apakah gaya searah sumbu itu dapat berupa tarik",
        left_out=Fact(choices=(True, False)),
    )
    flat_bar: bool | None = given(
        "Whether a ply is itself a tension member, and not a plate that joins one",
        "Apakah suatu pelat adalah batang tarik itu sendiri, bukan pelat penyambungnya",
        left_out=Fact(choices=()),
    )
    ex: Length = given(
        "Eccentricity of Vuy, which adds to Muz",
        "Eksentrisitas Vuy, yang menambah Muz",
        left_out="alternative",
        at_least=0,
    )
    prying: Number = given(
        "Bolt force over applied tension; 1 if the plies are rigid",
        "Rasio gaya baut terhadap tarik luar; 1 jika pelat kaku",
        left_out=Fact(1, None, worse="higher"),
        at_least=1,
    )
    Vux: Force = load("Factored shear along x", "Geser terfaktor arah x")
    Vuy: Force = load("Factored shear along y", "Geser terfaktor arah y")
    Muz: Moment = load("Factored moment in the group's plane", "Momen terfaktor sebidang")
    Pu: Force = load("Factored axial force; tension is negative", "Aksial terfaktor; tarik negatif")
    Mux: Moment = load("Factored moment about x", "Momen terfaktor terhadap x")
    Muy: Moment = load("Factored moment about y", "Momen terfaktor terhadap y")

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> dict[str, Any]:
        """A single row or line has no spacing."""
        counts = {"pitch": fields["rows"], "gauge": fields["columns"]}
        return {name: "alternative" for name in counts if counts[name] in (1, None)}
