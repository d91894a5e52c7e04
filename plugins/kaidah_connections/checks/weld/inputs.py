"""What a user says of a group of fillet welds."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Check, Fact, given, load
from kaidah.maths import Area, Force, Length, Moment
from kaidah_materials import Fillet, Section, Steel, shared


class Inputs(Check):
    """The parts and the loads."""

    weld: Fillet = given("Fillet weld", "Las sudut")
    pattern: Literal["line", "two lines", "C", "box", "I"] = given(
        "One or two lines along y, three sides, four sides, or all round an I-section",
        "Satu atau dua garis arah y, tiga sisi, empat sisi, atau keliling profil I",
        aliases={"garis": "line", "dua garis": "two lines", "kotak": "box", "WF": "I"},
    )
    length: Length = given(
        "Length of a line along y", "Panjang garis arah y", left_out=Fact(), above=0
    )
    width: Length = given(
        "Width of the pattern along x; for one line, the lap",
        "Lebar pola arah x; untuk satu garis, panjang tumpang",
        left_out=Fact(),
        above=0,
    )
    section: Section = given(
        "The section, for the pattern I", "Penampang, untuk pola I", left_out=Fact()
    )
    joint: Literal["lap", "tee"] | None = given(
        "The part lies on its support (lap), or stands on it (tee)",
        "Bagian menumpang pada tumpuan (lap), atau tegak padanya (tee)",
        left_out=Fact(),
        aliases={"lewatan": "lap", "tumpang": "lap", "T": "tee"},
    )
    t1: Length = given(
        "Thickness of the attached part", "Tebal bagian yang dilas", left_out=Fact(), above=0
    )
    t2: Length = given("Thickness of the support", "Tebal tumpuan", left_out=Fact(), above=0)
    steel: Steel = shared("steel", optional=True)
    tie: Literal["no", "x", "y"] | None = given(
        "The axis along which a lapped part is pulled off its support's edge, if any",
        "Sumbu arah tarik bagian yang menumpang menjauhi tepi tumpuannya, jika ada",
        left_out=Fact(),
        aliases={"tidak": "no"},
    )
    area: Area = given(
        "Gross area of the lighter of a lapped part and its support",
        "Luas bruto terkecil dari bagian yang menumpang dan tumpuannya",
        left_out=Fact(),
        above=0,
    )
    restrained: bool | None = given(
        "Whether something keeps a single fillet from opening at its root",
        "Apakah ada yang mencegah las sudut tunggal membuka pada akarnya",
        left_out=Fact(),
    )
    ex: Length = given(
        "Eccentricity of Vuy, which adds to Muz",
        "Eksentrisitas Vuy, yang menambah Muz",
        left_out="alternative",
        at_least=0,
    )
    Vux: Force = load("Factored shear along x", "Geser terfaktor arah x")
    Vuy: Force = load("Factored shear along y", "Geser terfaktor arah y")
    Muz: Moment = load("Factored moment in the welds' plane", "Momen terfaktor sebidang")
    Pu: Force = load("Factored force normal to that plane", "Gaya terfaktor tegak lurus bidang")
    Mux: Moment = load("Factored moment about x", "Momen terfaktor terhadap x")
    Muy: Moment = load("Factored moment about y", "Momen terfaktor terhadap y")

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> dict[str, Any]:
        """A fact that this pattern cannot have is not tried."""
        pattern = fields["pattern"]
        lapped = pattern != "I" and fields["joint"] != "tee"
        lapped = lapped and (pattern != "line" or fields["tie"] in ("x", "y"))
        matters = dict.fromkeys(("length", "width", "joint", "t1"), pattern != "I") | {
            "section": pattern == "I",
            "tie": lapped,
            "area": lapped,
            "restrained": pattern == "line",
        }
        return {name: "alternative" for name in matters if not matters[name]}
