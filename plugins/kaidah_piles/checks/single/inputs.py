"""What describes one pile and its soil."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Fact, given, load
from kaidah.maths import Force, ForcePerLength, Length, Number, Stress
from kaidah_materials import Layer, Reading
from kaidah_piles.checks.pile import (
    OfPiles,
    head_depth,
    liquefaction_depths,
    liquefaction_factors,
    water_table,
)

_Soil = Literal["clay", "silt", "sand"]
_SOILS = {"lempung": "clay", "lanau": "silt", "pasir": "sand"}


class SingleInputs(OfPiles):
    """A pile, and its soil as given values, an SPT log or a sondir log."""

    method: Literal["Decourt", "Meyerhof", "Reese-Wright", "sondir"] = given(
        "Method",
        "Metode",
        aliases={"Décourt": "Decourt", "Decourt-Quaresma": "Decourt", "CPT": "sondir"},
    )
    installation: Literal["driven", "bored"] | None = given(
        "Driven or bored",
        "Dipancang atau dibor",
        aliases={"pancang": "driven", "bor": "bored"},
        left_out=Fact(choices=()),
    )
    length: Length = given("Embedded length", "Panjang tertanam", above=0, left_out=Fact())
    head_depth: Length = head_depth()
    safety_factor: Number = given("Safety factor", "Faktor keamanan", at_least=1, left_out=Fact())
    layers: tuple[Layer, ...] | None = given("SPT log", "Data SPT", left_out="alternative")
    sondir: tuple[Reading, ...] | None = given("Sondir log", "Data sondir", left_out="alternative")
    Np: Number = given(
        "Mean N about the tip", "N rata-rata di sekitar ujung", at_least=0, left_out="alternative"
    )
    Ns: Number = given(
        "Mean N along the shaft",
        "N rata-rata sepanjang selimut",
        at_least=0,
        left_out="alternative",
    )
    K: Stress = given(
        "Decourt's soil coefficient", "Koefisien tanah Decourt", above=0, left_out="alternative"
    )
    tip_soil: _Soil | None = given(
        "Soil at the tip", "Tanah di ujung", aliases=_SOILS, left_out=Fact()
    )
    shaft_soil: _Soil | None = given(
        "Soil along a bored shaft", "Tanah sepanjang selimut bor", aliases=_SOILS, left_out=Fact()
    )
    qc: Stress = given(
        "Cone resistance at the tip", "Tahanan konus di ujung", at_least=0, left_out="alternative"
    )
    JHL: ForcePerLength = given(
        "Cumulative friction", "Jumlah hambatan lekat", at_least=0, left_out="alternative"
    )
    adhesion: Number = given(
        "Adhesion factor in clay (Meyerhof)",
        "Faktor adhesi lempung (Meyerhof)",
        above=0,
        at_most=1,
        left_out="method",
    )
    su_per_blow: Stress = given(
        "Your correlation for clay that has no `su`: its strength for each blow",
        "Korelasi untuk lempung tanpa `su`: kuat geser per pukulan",
        above=0,
        at_most="12.5 kPa",
        left_out="alternative",
    )
    pile_fc: Stress = given(
        "Concrete strength of a bored pile",
        "Kuat tekan beton tiang bor",
        catalogue="concrete.fc",
        above=0,
        left_out=Fact(),
    )
    Ta_material: Force = given(
        "Allowable tension of the pile, its splices and its head",
        "Tarik izin bahan tiang, sambungan dan kepalanya",
        above=0,
        left_out=Fact(),
    )
    neutral_depth: Length = given(
        "Depth down to which the soil settles more than the pile",
        "Kedalaman bidang netral",
        above=0,
        left_out="part",
    )
    surcharge: Stress = given(
        "A wide load on the ground, such as a fill that the log does not hold",
        "Beban merata di permukaan, misalnya timbunan yang tidak ada pada data tanah",
        above=0,
        left_out="part",
    )
    water_table: Length = water_table()
    FS: tuple[Number, ...] | None = liquefaction_factors()
    FS_depth: tuple[Length, ...] | None = liquefaction_depths()
    P: Force = load("Service axial load", "Beban aksial layan")

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> Mapping[str, Any]:
        meanings: dict[str, Any] = (
            {"safety_factor": "method"} if fields["method"] == "sondir" else {}
        )
        if fields["pile"] or fields["method"] == "Reese-Wright":
            meanings["installation"] = "alternative"
        if fields["installation"] != "bored" or fields["method"] != "Decourt" or fields["layers"]:
            meanings |= {"tip_soil": "alternative", "shaft_soil": "alternative"}
        return meanings | ({"neutral_depth": Fact()} if fields["surcharge"] else {})
