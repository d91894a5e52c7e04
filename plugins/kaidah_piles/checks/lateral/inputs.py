"""What describes a pile that is pushed sideways, and its soil."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from kaidah import Fact, given, load
from kaidah.maths import Expr, Force, Kind, Length, Moment, Number, Stress, UnitWeight
from kaidah_materials import Layer
from kaidah_piles.checks.layout import OfGroup
from kaidah_piles.checks.pile import (
    head_depth,
    liquefaction_depths,
    liquefaction_factors,
    water_table,
)

_Stiffness = Annotated[Expr, Kind("a bending stiffness", "kN·m2")]


class LateralInputs(OfGroup):
    """The pile and its group, the soil, the pile's strength and its loads."""

    method: Literal["Hetenyi", "Reese-Matlock", "p-y"] = given(
        "Method", "Metode", aliases={"Hetényi": "Hetenyi", "Matlock-Reese": "Reese-Matlock"}
    )
    length: Length = given("Embedded length", "Panjang tertanam", above=0)
    head_depth: Length = head_depth()
    head: Literal["fixed", "free"] | None = given(
        "Whether the head is free to turn, or fixed in its cap",
        "Kepala tiang bebas berputar, atau terjepit pada pile cap",
        aliases={"bebas": "free", "terjepit": "fixed", "jepit": "fixed"},
        left_out=Fact(),
    )
    earthquake: Literal["design", "strong"] | None = given(
        "The earthquake that the loads belong to",
        "Gempa yang menimbulkan beban",
        aliases={"rencana": "design", "kuat": "strong"},
        left_out=Fact(),
    )
    EI: _Stiffness = given("Bending stiffness", "Kekakuan lentur", left_out=Fact(), above=0)
    Ec: Stress = given(
        "Modulus of a precast pile's concrete, in place of `EI`",
        "Modulus beton tiang pracetak, pengganti `EI`",
        left_out="alternative",
        above=0,
        at_most="60 GPa",
    )
    kh: UnitWeight = given(
        "Lateral subgrade modulus (Hetenyi)",
        "Modulus reaksi tanah lateral (Hetenyi)",
        left_out=Fact(),
        above=0,
        at_most="1000 MN/m3",
    )
    nh: UnitWeight = given(
        "Growth of the subgrade modulus with depth (Reese-Matlock)",
        "Konstanta modulus reaksi tanah (Reese-Matlock)",
        left_out=Fact(),
        above=0,
        at_most="100 MN/m3",
    )
    layers: tuple[Layer, ...] | None = given(
        "Soil log (p-y)", "Data tanah (p-y)", left_out="alternative"
    )
    water_table: Length = water_table()
    FS: tuple[Number, ...] | None = liquefaction_factors()
    FS_depth: tuple[Length, ...] | None = liquefaction_depths()
    level_ground: bool | None = given(
        "Whether the ground is level, with no bank or shore near enough for it to spread",
        "Apakah tanah datar, tanpa tebing atau pantai yang memungkinkan sebaran lateral",
        left_out=Fact(choices=()),
    )
    crust_holds: bool | None = given(
        "Whether the firm soil above a layer that liquefies is known to stay in place",
        "Apakah tanah kokoh di atas lapisan yang terlikuifaksi diketahui tetap di tempatnya",
        left_out=Fact(choices=()),
    )
    Ma: Moment = given(
        "Allowable moment of the pile, under its axial loads",
        "Momen izin tiang, pada beban aksialnya",
        left_out=Fact(),
        above=0,
    )
    phi_Mn: Moment = given(
        "Design moment strength of a reinforced shaft, in place of `Ma`",
        "Kuat lentur desain tiang bertulang, pengganti `Ma`",
        left_out="alternative",
        above=0,
    )
    P_min: Force = given(
        "Least service axial load on a pile, with tension negative",
        "Beban aksial layan terkecil pada satu tiang, tarik negatif",
        left_out=Fact(),
    )
    P_max: Force = given(
        "Greatest service axial load on a pile",
        "Beban aksial layan terbesar pada satu tiang",
        left_out=Fact(),
        at_least=0,
    )
    H: Force = load("Service lateral load on one pile", "Beban lateral layan pada satu tiang")
    M: Moment = load(
        "Moment on its head, positive if it adds to the deflection",
        "Momen pada kepalanya, positif bila menambah defleksi",
    )

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> Mapping[str, Any]:
        meanings = {"rows": "part", "columns": "part"} if not fields["piles"] else {}
        if fields["pile"] or fields["phi_Mn"]:
            meanings["Ma"] = "alternative"
        return meanings | ({"EI": "alternative"} if fields["Ec"] else {})

    def validate(self) -> Mapping[str, Expr]:
        return {"`P_min` is more than `P_max`": self.P_min <= self.P_max}
