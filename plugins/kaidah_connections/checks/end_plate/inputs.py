"""What a user says of an end plate, its beam and its column."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Calc, Check, Fact, Record, Text, given, known, load
from kaidah.maths import Expr, Force, Length, Moment, m
from kaidah_connections.checks.parts import Plate
from kaidah_connections.checks.seismic import SeismicFrame
from kaidah_connections.provisions import Rows
from kaidah_materials import Bolt, Fillet, Section, Steel, shared

_SHORT = Text("the column ends before the end plate does", "kolom berakhir sebelum ujung pelat")


class EndPlateShape(Plate):
    """The plate and its holes, alike at both flanges."""

    width: Length = given("Width", "Lebar", above=0)
    gauge: Length = given(
        "Between the two lines of bolts", "Jarak antara kedua lajur baut", above=0
    )
    pf: Length = given("From a flange's face to its bolts", "Dari muka sayap ke baut", above=0)
    end: Length = given(
        "From the outer bolts to an extended plate's end",
        "Dari baut luar ke ujung pelat yang diperpanjang",
        left_out=Fact(),
        above=0,
    )


class Stiffeners(Plate):
    """A full-depth pair at each of the beam's flanges, welded on both faces."""

    width: Length = given(
        "Width of one, in contact with the flange",
        "Lebar satu pengaku yang menempel pada sayap",
        above=0,
    )
    weld: Fillet = given("Fillet to the flanges and the web", "Las sudut ke sayap dan badan")


class Column(Record):
    """An I-section, with the end plate on its flange."""

    section: Section = given("Section of the column", "Penampang kolom")
    steel: Steel = given("Its steel", "Mutu bajanya", left_out=Fact())
    Pu: Force = given(
        "Its greatest factored axial force", "Gaya aksial terfaktor terbesarnya", left_out=Fact()
    )
    end: Length = given(
        "From the beam's flange to the column's nearer end",
        "Dari sayap balok ke ujung kolom terdekat",
        left_out=Fact(),
        at_least=0,
    )
    beams: int = given(
        "Beams in this plane, each with this moment",
        "Jumlah balok sebidang dengan momen ini",
        left_out=Fact(choices=(2, 1)),
        at_least=1,
        at_most=2,
    )
    stiffeners: Stiffeners = given("Stiffeners", "Pengaku", left_out="part")
    doubler: Length = given(
        "Thickness of the column's own steel that is added to its web panel",
        "Tebal pelat pengganda panel, dalam mutu baja kolom",
        left_out="part",
        above=0,
    )

    def validate(self) -> dict[str, Expr]:
        room = (self.section.bf - self.section.tw) / 2
        return {"the stiffeners are wider than the column's flange": self.stiffeners.width <= room}

    def reach(self, calc: Calc, beyond: Expr) -> Expr:
        """How far the column goes past the beam's flange, if the plate goes `beyond` it."""
        if known(self.end):
            calc.scope(self.end >= beyond, _SHORT)
        return calc.between(self.end, beyond, 100 * m, worse="lower")


class Inputs(Check):
    """The parts and the loads."""

    kind: Literal["extended", "flush"] = given(
        "Extended beyond both flanges, or flush with them",
        "Diperpanjang melewati kedua sayap, atau rata",
        aliases={"4E": "extended", "diperpanjang": "extended", "rata": "flush"},
    )
    section: Section = given("Section of the beam", "Penampang balok")
    steel: Steel = shared("steel")
    bolt: Bolt = given("Bolt", "Baut")
    plate: EndPlateShape = given("End plate", "Pelat ujung")
    flange_weld: Fillet = given(
        "Fillet round each flange", "Las sudut keliling tiap sayap", left_out=Fact()
    )
    groove_welded: bool = given(
        "Whether the flanges have complete-penetration welds instead",
        "Apakah sayap dilas tumpul penetrasi penuh",
        default=False,
        left_out="part",
    )
    web_weld: Fillet = given(
        "Fillet on each face of the web", "Las sudut pada tiap sisi badan", left_out=Fact()
    )
    support: Literal["column", "plate"] = given(
        "Bolted to a column's flange, or to a like end plate",
        "Dibaut ke sayap kolom, atau ke pelat ujung yang sama",
        default="column",
        left_out="alternative",
        aliases={"kolom": "column", "pelat": "plate"},
    )
    column: Column = given("The column", "Kolom", left_out=Fact())
    seismic_frame: SeismicFrame | None = given(
        "Under SNI 7860, the seismic frame that the joint is part of; braced and moment are the "
        "kinds that are not ordinary",
        "Menurut SNI 7860, rangka penahan gempa tempat sambungan ini; braced dan moment adalah "
        "jenis yang bukan rangka biasa",
        left_out=Fact(choices=()),
    )
    Mu: Moment = load("Factored moment", "Momen terfaktor")
    Vu: Force = load("Factored shear", "Geser terfaktor")
    Pu: Force = load("Factored axial force; tension is negative", "Aksial terfaktor; tarik negatif")

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> dict[str, Any]:
        """Groove welds stand for the fillets, and a like plate for the column."""
        replaced = {"flange_weld": fields["groove_welded"], "column": fields["support"] == "plate"}
        return {name: "alternative" for name in replaced if replaced[name]}

    @property
    def rows(self) -> int:
        """Rows of bolts at one flange."""
        return 2 if self.kind == "extended" else 1

    @property
    def end(self) -> Expr:
        """From the outer bolts to the plate's end."""
        return self.plate.end if self.kind == "extended" else self.plate.pf + self.section.tf

    @property
    def edge(self) -> Expr:
        """From the bolts to the plate's side."""
        return (self.plate.width - self.plate.gauge) / 2

    @property
    def lines(self) -> Rows:
        """The rows in tension of an extended plate."""
        s, pf = self.section, self.plate.pf
        return Rows(s.d - s.tf / 2 + pf, s.d - 1.5 * s.tf - pf, self.plate.gauge)
