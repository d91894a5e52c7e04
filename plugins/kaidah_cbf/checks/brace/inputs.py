"""The inputs of `cbf.brace`."""

from collections.abc import Mapping
from typing import Any

from kaidah import Fact, Record, given, load
from kaidah.maths import Area, Expr, Force, Length, Number
from kaidah_cbf.provisions.bay import (
    V_SHAPED,
    Configuration,
    Face,
    System,
    declared,
)
from kaidah_cbf.provisions.member import LEAST_U
from kaidah_materials import Section, Steel, shared, wall_factor


class Inputs(Record):
    """What describes a brace, and its loads."""

    system: System | None = declared("system")
    configuration: Configuration | None = declared("configuration")
    section: Section = given("Section of the brace", "Penampang bresing")
    steel: Steel = shared("steel")
    wall_factor: Number = wall_factor()
    length: Length = given("Unbraced length", "Panjang tak terkekang", above=0)
    K: Number = given(
        "Effective length factor", "Faktor panjang efektif", left_out="method", default=1, above=0
    )
    end_to_end: Length = given(
        "Length of the brace itself from end to end, for its expected compression",
        "Panjang bresing dari ujung ke ujung, untuk kuat tekan terekspektasi",
        left_out=Fact(),
        above=0,
    )
    bay: Length = declared("bay")
    storey_height: Length = declared("storey_height")
    An: Area = declared("An")
    U: Number = given(
        "Shear lag factor",
        "Faktor lag geser",
        left_out=Fact(LEAST_U, 1, worse="lower"),
        above=0,
        at_most=1,
    )
    connection_length: Length = given(
        "Length of the lap on a slotted tube or on an I, to work out U",
        "Panjang sambungan pada tabung bercelah atau profil I, untuk menghitung U",
        left_out="alternative",
        above=0,
    )
    connected_by: Face | None = declared("connected_by")
    side_welds_only: bool | None = given(
        "Whether an I is held only by welds along it, with none across its end, for U",
        "Apakah profil I hanya ditahan las memanjang, tanpa las melintang di ujungnya, untuk U",
        left_out=Fact(),
    )
    tension_share: Number = given(
        "Share of the line's horizontal force that braces in tension carry, in either sway",
        "Bagian gaya horizontal pada garis rangka yang dipikul bresing tarik, pada salah satu arah",
        left_out=Fact(),
        at_least=0,
        at_most=1,
    )
    P_amplified: Force = declared("P_amplified")
    P_fuse: Force = declared("P_fuse")
    P_gravity: Force = given(
        "Factored gravity force that acts with P_fuse",
        "Gaya gravitasi terfaktor yang bekerja bersama P_fuse",
        left_out=Fact(0, None, worse="higher"),
    )
    Pu: Force = load(
        "Factored axial force, compression positive", "Gaya aksial terfaktor, tekan positif"
    )

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> dict[str, Any]:
        """A fact that this brace cannot have is not tried."""
        lapped = fields["connection_length"] is not None and fields["U"] is None
        lapped_I = lapped and fields["section"] and fields["section"]["shape"] == "I"
        unused = ["P_gravity" if fields["P_fuse"] is None else "system"]
        unused += ["U"] if lapped else []
        unused += [] if lapped_I else ["connected_by", "side_welds_only"]
        return dict.fromkeys(unused, "alternative")

    def validate(self) -> Mapping[str, Expr]:
        return {
            "the lap is longer than the brace": self.connection_length < self.length,
            # A longer strut would understate the force that it delivers to the frame.
            "`end_to_end` exceeds the unbraced length; for an X, measure it to the crossing": (
                self.end_to_end <= self.length
            ),
        }

    @property
    def special(self) -> bool:
        """Whether the frame is an SRBKK."""
        return self.system == "SRBKK"

    @property
    def vee(self) -> bool:
        """Whether the braces form a V or an inverted V."""
        return self.configuration in V_SHAPED
