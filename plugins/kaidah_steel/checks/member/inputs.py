"""The inputs of `steel.member`."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Fact, Record, given, load
from kaidah.maths import Area, Force, Length, Moment, Number
from kaidah_materials import Section, Steel, shared, wall_factor
from kaidah_steel.checks.fields import (
    moment_gradient,
    span_over_deflection,
)


class Restraints(Record):
    """The stiffness ratios of the alignment chart at a member's two ends."""

    GA: Number = given("Stiffness ratio at one end", "Rasio kekakuan di satu ujung", at_least=0)
    GB: Number = given("Stiffness ratio at the other", "Rasio kekakuan di ujung lain", at_least=0)
    sway: bool = given("Whether the frame sways", "Apakah rangka bergoyang")


class Storey(Record):
    """A first-order analysis of the member's storey, for B2."""

    P: Force = given("Total factored vertical load", "Beban vertikal terfaktor total", at_least=0)
    H: Force = given("Storey shear", "Geser tingkat", above=0)
    drift: Length = given("Storey drift under H", "Simpangan antartingkat akibat H", above=0)
    height: Length = given("Storey height", "Tinggi tingkat", above=0)


class Inputs(Record):
    """What describes a member, and its loads."""

    section: Section = given("Section", "Penampang")
    steel: Steel = shared("steel")
    length: Length = given("Length", "Panjang", above=0)
    Lb: Length = given(
        "Unbraced length of the compression flange",
        "Panjang tak terkekang sayap tekan",
        left_out=Fact(),
        above=0,
    )
    Cb: Number = moment_gradient()
    moments: tuple[Moment, ...] | None = given(
        "For Cb: the moments at the ends and quarter points of Lb in order, then any greater one",
        "Untuk Cb: momen di ujung dan perempat Lb berurutan, lalu momen lain yang lebih besar",
        left_out="method",
    )
    Lx: Length = given(
        "Length between braces against buckling about x, if there are any",
        "Jarak pengekang tekuk terhadap x, jika ada",
        left_out="part",
        above=0,
    )
    Ly: Length = given(
        "Length between braces against buckling about y, if there are any",
        "Jarak pengekang tekuk terhadap y, jika ada",
        left_out="part",
        above=0,
    )
    Lz: Length = given(
        "Effective length for twisting", "Panjang efektif tekuk torsi", left_out=Fact(), above=0
    )
    braced_at: Literal["centre", "flange"] | None = given(
        "Where braces at Ly that do not stop twist hold an I",
        "Tempat pengekang pada Ly, yang tidak menahan puntir, memegang profil I",
        left_out=Fact(),
        aliases={"center": "centre", "tengah": "centre", "sayap": "flange"},
    )
    K: Number = given(
        "Effective length factor",
        "Faktor panjang efektif",
        left_out="method",
        default=1,
        at_least=0.5,
    )
    Kx: Number = given(
        "K about x, if it differs", "K terhadap x, jika berbeda", left_out="method", at_least=0.5
    )
    Ky: Number = given(
        "K about y, if it differs", "K terhadap y, jika berbeda", left_out="method", at_least=0.5
    )
    restraints_x: Restraints = given(
        "End restraints, for Kx", "Kekangan ujung, untuk Kx", left_out="method"
    )
    restraints_y: Restraints = given(
        "End restraints, for Ky", "Kekangan ujung, untuk Ky", left_out="method"
    )
    second_order: bool | None = given(
        "Whether the moments include second-order effects; if not, the check allows for them",
        "Apakah momen sudah memuat efek orde kedua; jika belum, efek itu diperhitungkan",
        left_out=Fact(choices=(True, False)),
    )
    Cm: Number = given(
        "Equivalent uniform moment over the greatest moment",
        "Momen seragam ekuivalen dibagi momen terbesar",
        left_out="method",
        default=1,
        at_least=0.2,
        at_most=1,
    )
    Cmx: Number = given(
        "Cm about x, if it differs",
        "Cm terhadap x, jika berbeda",
        left_out="method",
        at_least=0.2,
        at_most=1,
    )
    Cmy: Number = given(
        "Cm about y, if it differs",
        "Cm terhadap y, jika berbeda",
        left_out="method",
        at_least=0.2,
        at_most=1,
    )
    storey_x: Storey = given(
        "The storey, for B2 on Mux", "Data tingkat, untuk B2 pada Mux", left_out="part"
    )
    storey_y: Storey = given(
        "The storey, for B2 on Muy", "Data tingkat, untuk B2 pada Muy", left_out="part"
    )
    An: Area = given(
        "Net area at the connection", "Luas neto di sambungan", left_out=Fact(), above=0
    )
    U: Number = given(
        "Shear lag factor",
        "Faktor lag geser",
        left_out=Fact(0.3, 1, worse="lower"),
        above=0,
        at_most=1,
    )
    connection_length: Length = given(
        "Length of the connection, for U",
        "Panjang sambungan, untuk U",
        left_out="alternative",
        above=0,
    )
    connected_by: Literal["flanges", "web"] | None = given(
        "The part of an I or a channel that is connected, for U",
        "Bagian profil I atau kanal yang disambung, untuk U",
        left_out=Fact(),
        aliases={"sayap": "flanges", "badan": "web"},
    )
    side_welds_only: bool | None = given(
        "Whether only welds along the member hold it, with none across its end, for U",
        "Apakah hanya ditahan las memanjang, tanpa las melintang di ujungnya, untuk U",
        left_out=Fact(),
    )
    connector_spacing: Length = given(
        "Spacing of a double angle's connectors",
        "Jarak konektor siku ganda",
        left_out=Fact(),
        above=0,
    )
    one_leg: bool | None = given(
        "Whether a single angle is a truss member loaded through one leg",
        "Apakah siku tunggal adalah batang rangka yang dibebani melalui satu kaki",
        left_out=Fact(choices=(True, False)),
    )
    wall_factor: Number = wall_factor()
    deflection: Length = given(
        "Service deflection, to be judged", "Lendutan layan, untuk dinilai", left_out="part"
    )
    span_ratio: Number = span_over_deflection(
        "Least length over deflection", "Rasio panjang terhadap lendutan minimum", 360
    )
    ductility: Literal["highly", "moderately"] | None = given(
        "Seismic ductility that its frame demands",
        "Daktilitas seismik yang disyaratkan rangkanya",
        left_out="part",
        aliases={
            "tinggi": "highly",
            "sedang": "moderately",
            "SRPMK": "highly",
            "SMF": "highly",
            "SRPMM": "moderately",
            "IMF": "moderately",
        },
    )
    role: Literal["beam", "column", "brace"] | None = given(
        "What a member with `ductility` is in its frame",
        "Peran komponen dengan `ductility` dalam rangkanya",
        left_out=Fact(),
        aliases={"balok": "beam", "kolom": "column", "bresing": "brace"},
    )
    vee: bool | None = given(
        "Whether a brace with `ductility` is one of a V or an inverted V",
        "Apakah bresing dengan `ductility` merupakan bagian dari V atau V terbalik",
        left_out=Fact(choices=()),
    )
    Pu: Force = load("Axial force, compression positive", "Gaya aksial, tekan positif")
    Mux: Moment = load("Moment about the strong axis", "Momen terhadap sumbu kuat")
    Muy: Moment = load("Moment about the weak axis", "Momen terhadap sumbu lemah")
    Vu: Force = load("Shear along the web", "Geser sejajar badan")
    Vuy: Force = load("Shear across the web", "Geser tegak lurus badan")
    Tu: Moment = load("Torsion", "Torsi")
    Mux_start: Moment = load(
        "For Cb: Mux at the start of `length`, in this row's combination",
        "Untuk Cb: Mux di awal `length`, pada kombinasi baris ini",
        optional=True,
    )
    Mux_A: Moment = load("Mux at a quarter of it", "Mux di seperempatnya", optional=True)
    Mux_B: Moment = load("Mux at its middle", "Mux di tengahnya", optional=True)
    Mux_C: Moment = load("Mux at three quarters of it", "Mux di tiga perempatnya", optional=True)
    Mux_end: Moment = load("Mux at its end", "Mux di ujungnya", optional=True)
    Mntx_start: Moment = load(
        "For Cm, if no load acts between the ends: Mux without sway, at the start of `length`",
        "Untuk Cm, jika tiada beban di antara ujung: Mux tanpa goyangan, di awal `length`",
        optional=True,
    )
    Mntx_end: Moment = load(
        "The same at its end; it has the start's sign in single curvature",
        "Yang sama di ujungnya; setanda dengan awal pada kelengkungan tunggal",
        optional=True,
    )
    Mnty_start: Moment = load(
        "Muy without sway, at the start", "Muy tanpa goyangan, di awal", optional=True
    )
    Mnty_end: Moment = load(
        "Muy without sway, at the end", "Muy tanpa goyangan, di ujung", optional=True
    )

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> dict[str, Any]:
        """A fact that this member cannot have is not tried."""
        shape = fields["section"] and fields["section"]["shape"]
        lapped = fields["connection_length"] is not None and fields["U"] is None
        matters = {
            "one_leg": shape == "L",
            "braced_at": shape == "I" and fields["Ly"] is not None,
            "connected_by": lapped and shape in ("I", "channel"),
            "side_welds_only": lapped and shape in ("I", "channel", "L", "2L"),
            "role": fields["ductility"] is not None,
            "vee": fields["ductility"] is not None and fields["role"] in (None, "brace"),
        }
        meanings: dict[str, Any] = {name: "alternative" for name in matters if not matters[name]}
        if matters["connected_by"] and shape == "channel":
            meanings["connected_by"] = Fact(choices=("web", "flanges"))
        if fields["Lb"] is not None or fields["Ly"] is not None:  # either may exceed `length`
            meanings |= {"Lx": Fact(), "Ly": Fact()}
        return meanings | ({"U": "alternative"} if lapped else {})
