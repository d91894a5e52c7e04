"""The parts of a column base, as users write them and as clauses receive them."""

from collections.abc import Mapping
from typing import Any

from kaidah import Fact, Record, Text, given, known
from kaidah.maths import Area, Count, Expr, Length, Stress, constant, floor, minimum, missing, mm
from kaidah_materials import Bars, Fillet

UNTRIED = Fact(choices=())
"""For a flag that only one rule reads, through `stated`. Trying it would double all the work."""


def stated(flag: bool | None, name: str) -> Expr:
    """A flag as a condition, which is unknown if the flag was left out."""
    ask = Text(f"give `{name}`: true or false", f"isi `{name}`: true atau false")
    return missing(ask) if flag is None else constant(flag)


class Plate(Record):
    """A name such as "BMK-17", or a size. N lies along the column's depth."""

    catalogue = "plate"

    N: Length = given("Length, along the column's depth", "Panjang, searah tinggi profil", above=0)
    B: Length = given("Width", "Lebar", above=0)
    t: Length = given("Thickness", "Tebal", above=0)


class Pedestal(Record):
    """The concrete under the plate, which stands at its centre."""

    N: Length = given("Length, along the plate's N", "Panjang, searah N pelat", above=0)
    B: Length = given("Width", "Lebar", above=0)
    h: Length = given(
        "Depth of the concrete, with any footing below it",
        "Tinggi beton, termasuk fondasi di bawahnya",
        left_out=Fact(),
        above=0,
    )


class AnchorGrade(Record):
    """A name such as "F1554-36", or a table of values."""

    catalogue = "anchor_grade"

    Fy: Stress = given("Yield stress", "Tegangan leleh", above=0, at_most="2000 MPa")
    Fu: Stress = given("Tensile strength", "Kuat tarik", above=0, at_most="2500 MPa")
    ductile: bool | None = given(
        "Whether it stretches 14 % and necks 30 % in a tensile test",
        "Apakah perpanjangannya 14 % dan reduksi luasnya 30 % pada uji tarik",
        left_out=Fact(),
    )

    def validate(self) -> Mapping[str, Expr]:
        return {"the tensile strength is below the yield stress": self.Fu >= self.Fy}


class Anchors(Record):
    """Cast-in rods that are not torqued, in two equal rows, one at each end of the plate."""

    count: Count = given("Number of rods in all", "Jumlah seluruh angkur", at_least=2, at_most=60)
    diameter: Length = given("Diameter", "Diameter", at_least="6 mm")
    grade: AnchorGrade = given("Steel of the rods", "Mutu angkur")
    edge: Length = given(
        "From each row to the plate's end", "Dari tiap baris ke ujung pelat", above=0
    )
    side_edge: Length = given(
        "From a row's outer rods to the plate's sides",
        "Dari angkur terluar tiap baris ke sisi pelat",
        left_out=Fact(),
        above=0,
    )
    embedment: Length = given("Effective embedment", "Kedalaman tanam efektif", above=0)
    head_area: Area = given(
        "Net bearing area of the embedded head or nut; or give `hook`",
        "Luas tumpu neto kepala atau mur tertanam; atau isi `hook`",
        left_out=Fact(),
        above=0,
    )
    hook: Length = given(
        "From the shank's inner face to the tip of a J or L hook",
        "Dari sisi dalam batang ke ujung kait J atau L",
        left_out="part",
        above=0,
    )
    welded_washer: Length = given(
        "Thickness of the plate washers, if they are welded to the plate",
        "Tebal ring pelat, jika dilas ke pelat dasar",
        left_out="part",
        above=0,
    )
    stretch: Length = given(
        "Length over which a rod is free to yield",
        "Panjang angkur yang bebas meregang",
        left_out=Fact(),
        at_least=0,
    )
    fully_threaded: bool | None = given(
        "Whether a rod that is to yield is threaded throughout, or has upset ends",
        "Apakah angkur yang harus leleh berulir penuh, atau ujung berulirnya diperbesar",
        left_out=UNTRIED,
    )
    hole: Length = given(
        "Diameter of the holes in the plate", "Diameter lubang pada pelat", left_out=Fact(), above=0
    )

    def validate(self) -> Mapping[str, Expr]:
        radius, both = self.diameter / 2, known(self.hook) and known(self.head_area)
        return {
            "the count is odd, but half the rods stand at each end": (
                2 * floor(self.count / 2) == self.count
            ),
            "the rods stick out past the plate's end": self.edge > radius,
            "the rods stick out past the plate's side": self.side_edge > radius,
            "the holes are smaller than the rods": self.hole >= self.diameter,
            "a rod has a `head_area` or a `hook`, not both": constant(not both),
        }


class AnchorBars(Bars):
    """Bars beside one row of rods: "8D22". They run down through the concrete and end in hooks."""

    count: Count = given(
        "Number of bars for one row of rods, not the total",
        "Jumlah tulangan per baris angkur, bukan jumlah total",
        at_least=1,
        at_most=400,
    )
    hooked: bool | None = given(
        "Whether their tops end in standard hooks",
        "Apakah ujung atasnya berkait standar",
        left_out=Fact(),
    )
    offset: Length = given(
        "In plan, from a bar to its nearest rod",
        "Pada denah, dari tulangan ke angkur terdekat",
        left_out=Fact(),
        at_least=0,
    )


class Stiffeners(Record):
    """Triangles of the plate's steel, from the column's flanges to the plate's edges."""

    count: int = given(
        "Number on each flange, square to it and centred on it",
        "Jumlah pada tiap sayap, tegak lurus dan sepusat dengannya",
        at_least=1,
        at_most=3,
    )
    spacing: Length = given(
        "Spacing of two or three", "Spasi dua atau tiga pengaku", left_out="alternative", above=0
    )
    t: Length = given("Thickness", "Tebal", above=0)
    height: Length = given("Height at the column", "Tinggi pada kolom", above=0)
    weld: Fillet = given(
        "Fillet on each face, to the plate and the column",
        "Las sudut di tiap muka, ke pelat dan kolom",
        left_out=Fact(),
    )
    sides: bool = given(
        "Whether four more, groove-welded to an I's flange tips, run to the plate's sides",
        "Apakah empat lagi, dilas tumpul ke ujung sayap profil I, menerus ke sisi pelat",
        default=False,
        left_out="part",
    )

    @classmethod
    def needs(cls, fields: Mapping[str, Any]) -> tuple[str, ...]:
        return ("spacing",) if fields["count"] in (2, 3) else ()

    def validate(self) -> Mapping[str, Expr]:
        return {"the stiffeners overlap": self.spacing > self.t}

    @property
    def spread(self) -> Expr:
        """Between the outer two on a flange."""
        return (self.count - 1) * self.spacing if self.count > 1 else 0 * mm


class Lug(Record):
    """At the plate's centre, of the plate's steel, and facing the shear along N."""

    width: Length = given("Width", "Lebar", above=0)
    t: Length = given("Thickness", "Tebal", above=0)
    embedment: Length = given("Depth in the concrete", "Kedalaman dalam beton", above=0)
    grout: Length = given("Thickness of the grout above it", "Tebal grout di atasnya", at_least=0)
    weld: Fillet = given("Fillet weld on each face", "Las sudut di tiap muka", left_out=Fact())
    cross: bool = given(
        "Whether an equal plate faces the shear along B",
        "Apakah ada pelat serupa yang menghadap geser searah B",
        default=False,
        left_out="part",
    )

    @property
    def arm(self) -> Expr:
        """From the base plate to the centre of the lug's bearing."""
        return self.grout + self.embedment / 2

    @property
    def bearing_depth(self) -> Expr:
        """The part of its depth that is stiff enough to bear."""
        return minimum(self.embedment, 2 * self.t)
