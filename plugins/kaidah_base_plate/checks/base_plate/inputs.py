"""What a user says of a column base."""

from collections.abc import Mapping
from typing import Literal

from kaidah import Check, Fact, given, known, load
from kaidah.maths import Expr, Force, Length, Moment, Stress, constant
from kaidah_base_plate.provisions import Anchors, Lug, Pedestal, Plate, Stiffeners
from kaidah_base_plate.provisions.geometry import breadth
from kaidah_base_plate.provisions.parts import UNTRIED, AnchorBars
from kaidah_materials import Bars, Fillet, Section, Steel, shared


class Inputs(Check):
    """The column, its plate, the concrete below, and the loads."""

    section: Section = given("Section of the column", "Penampang kolom")
    plate: Plate = given("Base plate", "Pelat dasar")
    steel: Steel = shared("steel")
    column_steel: Steel = given("Steel of the column", "Baja kolom", left_out=Fact())
    pedestal: Pedestal = given("Pedestal or footing", "Pedestal atau fondasi")
    fc: Stress = shared("fc")
    cover: Length = shared("cover", optional=True)
    anchors: Anchors = given("Anchor rods", "Angkur")
    weld: Fillet = given("Fillet weld all round the column", "Las sudut keliling", left_out=Fact())
    complete_penetration: bool = given(
        "Whether the column has a complete-penetration groove weld instead",
        "Apakah kolom memakai las tumpul penetrasi penuh sebagai gantinya",
        default=False,
        left_out="part",
    )
    milled: bool | None = given(
        "Whether the column's end is finished to bear on the plate",
        "Apakah ujung kolom diratakan agar menumpu pada pelat",
        left_out=Fact(),
    )
    shear_by: Literal["friction", "rods", "lug"] | None = given(
        "What carries all the shear; by default the lug, if there is one",
        "Pemikul seluruh geser; bawaannya kunci geser, jika ada",
        left_out=UNTRIED,
        aliases={
            "anchors": "rods",
            "angkur": "rods",
            "gesekan": "friction",
            "friksi": "friction",
            "shear key": "lug",
            "kunci geser": "lug",
        },
    )
    lug: Lug = given("Shear lug", "Kunci geser", left_out="part")
    stiffeners: Stiffeners = given("Stiffeners", "Pengaku", left_out="part")
    cracked: bool | None = given(
        "Whether the concrete may crack in service",
        "Apakah beton dapat retak",
        left_out=Fact(choices=(True, False)),
    )
    supplementary_bars: bool = given(
        "Whether supplementary reinforcement restrains breakout (condition A)",
        "Apakah ada tulangan suplementer yang menahan jebol (kondisi A)",
        default=False,
        left_out="part",
    )
    tension_bars: AnchorBars = given(
        "Anchor reinforcement for ONE row of rods, not the total; hooked at the bottom",
        "Tulangan angkur tarik PER BARIS angkur, bukan jumlah total; ujung bawahnya berkait",
        left_out="part",
    )
    shear_bars: Bars = given(
        "Legs of the closed ties that carry the shear, in ONE direction, not the total",
        "Kaki sengkang tertutup pemikul geser PER ARAH, bukan jumlah total",
        left_out="part",
    )
    fy: Stress = shared("fy", optional=True)
    fyt: Stress = shared("fyt", optional=True)
    seismic: bool | None = given(
        "Whether earthquake gives over 20 % of its tension or shear, in design category C to F",
        "Apakah gempa memberi lebih dari 20 % tarik atau geser dasar kolom, pada KDS C sampai F",
        left_out=Fact(choices=(True, False)),
    )
    overstrength: bool | None = given(
        "Whether the earthquake loads include Ω0, or are the most that the frame can deliver",
        "Apakah beban gempa sudah memuat Ω0, atau sebesar yang mampu disalurkan rangka",
        left_out=UNTRIED,
    )
    ordinary_frame: bool | None = given(
        "Whether the seismic frame is an ordinary one",
        "Apakah rangka penahan gempanya rangka biasa",
        left_out=UNTRIED,
    )
    pinned_column: bool = given(
        "Whether the column is excused the least shear, having one storey and two pinned ends",
        "Apakah kolom bebas dari geser minimum, karena satu tingkat dengan kedua ujung sendi",
        default=False,
        left_out="method",
    )
    ductile_foundation: bool | None = given(
        "Whether the foundation yields or rocks before the base can break in bending",
        "Apakah fondasi leleh atau terungkit sebelum dasar kolom dapat patah akibat lentur",
        left_out=UNTRIED,
    )
    storey_height: Length = given(
        "Height of the storey above", "Tinggi tingkat di atasnya", left_out=Fact(), above=0
    )
    Pu: Force = load("Factored axial force; uplift is negative", "Aksial terfaktor; tarik negatif")
    Mux: Moment = load("Factored moment, strong axis", "Momen terfaktor, sumbu kuat")
    Muy: Moment = load("Factored moment, weak axis", "Momen terfaktor, sumbu lemah")
    Vu: Force = load("Factored shear along N", "Geser terfaktor searah N")
    Vuy: Force = load("Factored shear along B", "Geser terfaktor searah B")

    def validate(self) -> Mapping[str, Expr]:
        plate, pedestal, lug = self.plate, self.pedestal, self.lug
        rules = {
            "the column is deeper than the plate is long": self.section.d <= plate.N,
            "the column is wider than the plate": breadth(self.section) <= plate.B,
            "the plate is longer than its pedestal": plate.N <= pedestal.N,
            "the plate is wider than its pedestal": plate.B <= pedestal.B,
            "the anchors pass through the pedestal": self.anchors.embedment < pedestal.h,
            "the lug passes through the pedestal": lug.embedment < pedestal.h,
            "the lug is wider than the plate": lug.width < plate.B,
            "the lug is longer than the plate": (lug.width if lug.cross else lug.t) < plate.N,
        }
        if known(ribs := self.stiffeners) and self.section.shape in ("I", "KC"):
            rules["the stiffeners stand past the flange"] = ribs.spread + ribs.t <= self.section.bf
            if ribs.sides:
                cure = "a King Cross has stiffeners on all four flanges: remove `sides`"
                rules[cure] = constant(self.section.shape) == "I"
        if known(lug) and self.shear_by:
            cure = 'a lug takes the shear first: remove `lug`, or write shear_by = "lug"'
            rules[cure] = constant(self.shear_by) == "lug"
        return rules
