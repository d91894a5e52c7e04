"""What a user says of a wall."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Fact, InputError, Record, given, known, load
from kaidah.maths import (
    Count,
    Expr,
    Force,
    Length,
    Moment,
    Number,
    Stress,
    floor,
)
from kaidah_materials import Bars, Hoops, Spaced, shared
from kaidah_walls.checks.materials import Ductility, ductility


class Reinforced(Record):
    """The bars of a web or a flange."""

    vertical: Spaced = given(
        "Vertical bars of each curtain", "Tulangan vertikal tiap lapis", left_out=Fact()
    )
    horizontal: Spaced = given(
        "Horizontal bars of each curtain", "Tulangan horizontal tiap lapis", left_out=Fact()
    )
    end_bars: Bars = given(
        "Bars at each end, in pairs across the thickness",
        "Tulangan di tiap ujung, berpasangan pada arah tebal",
        left_out="part",
    )
    end_spacing: Length = given(
        "Spacing of those pairs", "Spasi pasangan tulangan ujung", left_out=Fact(), above=0
    )
    hoops: Hoops = given(
        "Hoops at each end, with their legs across the thickness",
        "Sengkang di tiap ujung, dengan kaki pada arah tebal",
        left_out="part",
    )
    legs_along: Count = given(
        "Legs of those hoops along the length",
        "Jumlah kaki sengkang pada arah panjang",
        default=2,
        left_out="part",
        at_least=2,
        at_most=10,
    )
    boundary_length: Length = given(
        "From each end to the far side of its hoops",
        "Jarak dari ujung ke sisi terjauh sengkangnya",
        left_out=Fact(),
        above=0,
    )

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> Mapping[str, Any]:
        """A part that is not there has no size."""
        sizes = {"end_spacing": "end_bars", "boundary_length": "hoops"}
        return {size: "alternative" for size, part in sizes.items() if not known(fields[part])}

    def validate(self) -> Mapping[str, Expr]:
        return {
            "`end_bars` stand in pairs, so their number is even": 2 * floor(self.end_bars.count / 2)
            == self.end_bars.count,
            "the end bars overlap": self.end_spacing >= self.end_bars.diameter,
            "a hoop has at least two legs": self.hoops.legs >= 2,
        }


class Flange(Reinforced):
    """A wall that crosses the end of the web. Its end bars stand at its free ends only."""

    width: Length = given(
        "Width, with the web's thickness", "Lebar sayap, termasuk tebal badan", above=0
    )
    thickness: Length = given("Thickness", "Tebal sayap", above=0)


class Outline(Record):
    """The concrete of a wall."""

    length: Length = given(
        "Length in plan, over any flanges", "Panjang dinding, termasuk sayap", above=0
    )
    h: Length = given("Thickness", "Tebal dinding", above=0)
    height: Length = given("Height of the whole wall", "Tinggi seluruh dinding", above=0)
    clear_height: Length = given(
        "Clear height between the floors that hold it, or beside an opening",
        "Tinggi bersih di antara lantai penumpu, atau di sisi bukaan",
        left_out=Fact(),
        above=0,
    )
    fc: Stress = shared("fc")
    fy: Stress = shared("fy", optional=True)
    fyt: Stress = shared("fyt", optional=True)
    cover: Length = shared("cover", optional=True)
    ductility: Ductility = ductility()
    curtains: Count = given(
        "Curtains of bars", "Jumlah lapis tulangan", left_out=Fact(), at_least=1, at_most=2
    )


class WallInputs(Reinforced, Outline):
    """The inputs of `rc.wall`."""

    shape: Literal["rectangle", "L", "T", "C", "I"] = given(
        "Shape in plan",
        "Bentuk penampang",
        default="rectangle",
        left_out="part",
        aliases={"persegi": "rectangle", "U": "C", "H": "I"},
    )
    flange: Flange = given(
        "The flange, or each of two equal flanges",
        "Sayap, atau tiap sayap dari dua yang sama",
        left_out="alternative",
    )
    column: Literal["none", "tied", "hooped", "confined"] = given(
        "A column in the wall that has its own check: with ties, with the hoops of an SRPMK, or "
        "confined over the whole storey",
        "Kolom pada dinding yang diperiksa tersendiri: bersengkang ikat, bersengkang SRPMK, atau "
        "dikekang setinggi tingkat",
        default="none",
        left_out="part",
        aliases={"tidak ada": "none", "ikat": "tied", "SRPMK": "hooped", "dikekang": "confined"},
    )
    crossties: Spaced = given(
        "Ties through the web that hold its vertical bars",
        "Ikat silang yang menumpu tulangan vertikal badan",
        left_out=Fact(),
    )
    method: Literal["stress", "displacement"] = given(
        "What decides the need for boundary elements",
        "Cara menentukan keperluan elemen batas",
        default="stress",
        left_out="method",
        aliases={"tegangan": "stress", "perpindahan": "displacement"},
    )
    delta_u: Length = given(
        "Design displacement at the top, along the web",
        "Perpindahan desain di puncak, searah badan",
        left_out=Fact(),
    )
    delta_u_out: Length = given(
        "The same across the web, for flanges",
        "Perpindahan desain tegak lurus badan, untuk sayap",
        left_out=Fact(),
    )
    elevation: Length = given(
        "Height of this section above the critical section",
        "Tinggi penampang ini di atas penampang kritis",
        default="0 m",
        left_out="method",
        at_least=0,
    )
    boundary_height: Length = given(
        "Height that the hoops reach above the critical section",
        "Tinggi sengkang elemen batas di atas penampang kritis",
        left_out=Fact(),
        above=0,
    )
    boundary_continues: bool | None = given(
        "Whether the stress method needs boundary elements in the storey below or above",
        "Apakah cara tegangan mensyaratkan elemen batas pada tingkat di bawah atau di atasnya",
        left_out=Fact(choices=(False, True)),
    )
    shares_force: bool = given(
        "Whether other segments share the shear, and the limit on their sum is checked elsewhere",
        "Apakah segmen lain ikut memikul geser, dan batas jumlahnya diperiksa terpisah",
        default=False,
        left_out="method",
    )
    roughened: bool | None = given(
        "Whether construction joints are roughened to 6 mm",
        "Apakah sambungan pelaksanaan dikasarkan 6 mm",
        left_out=Fact(choices=(False, True)),
    )
    K: Number = given(
        "Effective length factor out of plane; 2 if the top is free",
        "Faktor panjang efektif keluar bidang; 2 bila puncaknya bebas",
        default=1,
        left_out="method",
        at_least=0.5,
    )
    beta_dns: Number = given(
        "Sustained share of the axial load",
        "Bagian tetap dari beban aksial",
        left_out=Fact(0, 1, worse="higher"),
        at_least=0,
        at_most=1,
    )
    Ve_max: Force = given(
        "Cap on a pier's capacity shear: the shear with overstrength",
        "Batas geser kapasitas pilar: geser dengan faktor kuat lebih",
        left_out="method",
        above=0,
    )
    Pu: Force = load(
        "Factored axial force, compression positive", "Gaya aksial terfaktor, tekan positif"
    )
    Mu: Moment = load(
        "Factored moment in the web's plane; positive compresses the free end of an L or a T",
        "Momen terfaktor sebidang badan; positif menekan ujung bebas dinding L atau T",
    )
    Vu: Force = load("Factored shear along the web", "Gaya geser terfaktor searah badan")
    Mu_out: Moment = load(
        "Factored moment out of that plane; positive compresses the flange tips of an L or a C",
        "Momen terfaktor keluar bidang badan; positif menekan ujung sayap dinding L atau C",
    )
    Vu_out: Force = load("Factored shear across the web", "Gaya geser terfaktor tegak lurus badan")
    Tu: Moment = load("Factored torsion", "Torsi terfaktor")
    Pu_sustained: Force = load("The sustained part of Pu", "Bagian tetap dari Pu", optional=True)

    @property
    def special(self) -> bool:
        """Whether it is a special structural wall."""
        return self.ductility == "special"

    @property
    def flanges(self) -> int:
        """How many flanges it has."""
        return {"rectangle": 0, "L": 1, "T": 1}.get(self.shape, 2)

    @property
    def sides(self) -> tuple[int, ...]:
        """The signs of y on which a flange stands out from the web."""
        return (1, -1) if self.shape in ("T", "I") else (1,)

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> Mapping[str, Any]:
        """Each class and method asks only for its own facts."""
        special = fields["ductility"] == "special"
        unread = ["roughened"] if special else []
        if not special:  # a pier is judged by its stress under either method
            unread.append("boundary_continues")
        return {**super().leaving_out(fields), **dict.fromkeys(unread, "alternative")}

    def validate(self) -> Mapping[str, Expr]:
        if known(self.flange) != bool(self.flanges):
            raise InputError(
                'a flanged wall needs both `flange` and a `shape` of "L", "T", "C" or "I".'
            )
        return {
            **super().validate(),
            "`length` is less than the thickness `h`": self.length >= self.h,
            "`clear_height` is more than the whole `height`": self.clear_height <= self.height,
            "`elevation` is above the wall's `height`": self.elevation <= self.height,
            "the flange is no wider than the web": self.flange.width > self.h,
            "the flanges leave no web": max(self.flanges, 1) * self.flange.thickness < self.length,
        }
