"""The earthquake, the water and the log."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Check, Fact, given
from kaidah.maths import Expr, Length, Number, UnitWeight, constant
from kaidah_materials import Layer, Reading
from kaidah_soil.checks import rig


class LiquefactionInputs(Check):
    """A boring's `layers`, or the readings of a `sondir`, in an earthquake."""

    method: Literal["Boulanger-Idriss", "Youd"] = given(
        "Procedure",
        "Metode",
        default="Boulanger-Idriss",
        left_out="method",
        aliases={"Idriss-Boulanger": "Boulanger-Idriss", "NCEER": "Youd"},
    )
    PGA: Number = given(
        "Peak acceleration at the surface, PGA_M, in g",
        "Percepatan tanah puncak di permukaan, PGA_M, dalam g",
        above=0,
        at_most=3,
    )
    magnitude: Number = given("Moment magnitude", "Magnitudo momen", at_least=5.25, at_most=9.5)
    water_table: Length = given(
        "Depth of the highest water table",
        "Kedalaman muka air tanah tertinggi",
        left_out=Fact(),
        at_least=0,
    )
    water_table_tested: Length = given(
        "Depth of the water table during the tests, if it was another",
        "Kedalaman muka air tanah saat pengujian, bila berbeda",
        left_out="method",
        at_least=0,
    )
    level_ground: bool | None = given(
        "Whether the ground is level, and stays at the level at which it was tested",
        "Apakah muka tanah datar, dan tetap pada elevasi saat pengujian",
        left_out=Fact(choices=()),
    )
    layers: tuple[Layer, ...] | None = given(
        "The boring log, from the top", "Lapisan tanah, dari atas", left_out="alternative"
    )
    efficiency: Number = rig.efficiency()
    stick_up: Length = given(
        "Length of the rods above the ground",
        "Panjang batang di atas muka tanah",
        default="0 m",
        left_out="method",
        at_least=0,
        at_most="3 m",
    )
    CB: Number = rig.borehole()
    CS: Number = rig.sampler()
    sondir: tuple[Reading, ...] | None = given(
        "The sondir log, from the top", "Data sondir, dari atas", left_out="alternative"
    )
    cone: Literal["mechanical", "electric"] | None = given(
        "Kind of cone, if not mechanical",
        "Jenis konus, bila bukan mekanis",
        left_out="method",
        aliases={"mekanis": "mechanical", "elektrik": "electric"},
    )
    unit_weight: UnitWeight = given(
        "Total unit weight of the soil, for a sondir",
        "Berat isi total tanah, untuk sondir",
        left_out=Fact(),
        at_least="11 kN/m3",
        at_most="24 kN/m3",
    )
    firm_depth: Length = given(
        "Depth below which the ground is known not to liquefy",
        "Kedalaman yang di bawahnya tanah diketahui tidak terlikuifaksi",
        left_out="method",
        above=0,
    )
    safety_factor: Number = given(
        "Factor of safety, if over 1.1",
        "Faktor keamanan, bila lebih dari 1,1",
        left_out="method",
        at_least=1,
        at_most=2,
    )
    remedied: bool | None = given(
        "Whether ground treatment or the foundation deals with the soil that liquefies",
        "Apakah tanah yang terlikuifaksi ditangani dengan perbaikan tanah atau fondasi",
        left_out="part",
    )

    @classmethod
    def needs(cls, fields: Mapping[str, Any]) -> tuple[str, ...]:
        return () if fields["sondir"] else ("layers",)

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> Mapping[str, Any]:
        """Each kind of log has no use for the other's inputs."""
        boring, sondir = ("efficiency", "stick_up", "CB", "CS"), ("cone", "unit_weight")
        return dict.fromkeys(boring if fields["sondir"] else sondir, "alternative")

    def validate(self) -> Mapping[str, Expr]:
        return {
            "give `layers` or `sondir`, each in a check of its own": constant(
                not (self.layers and self.sondir)
            ),
            'a `sondir` needs the `method` "Boulanger-Idriss"': constant(
                not (self.sondir and self.method == "Youd")
            ),
        }
