"""What describes a panel of a basement floor."""

from typing import Literal

from kaidah import Check, Fact, given
from kaidah.maths import Length, Stress, UnitWeight
from kaidah_foundations.checks import ground_water
from kaidah_materials import Spaced, shared, strips
from kaidah_materials.provisions import concrete as rc


class FloorInputs(Check):
    """A panel, the water under it, the loads on it, and its bars."""

    fc: Stress = shared("fc")
    fy: Stress = shared("fy")
    cover: Length = shared("cover", optional=True)
    exposure: rc.Exposure = strips.exposure("cast_on_soil", "exposed")
    system: Literal["beams", "flat", "raft"] = given(
        "Whether beams or walls hold the panel, or only caps, or it is a raft",
        "Apakah panel ditumpu balok atau dinding, hanya pile cap, atau berupa rakit",
        aliases={"balok": "beams", "walls": "beams", "datar": "flat", "rakit": "raft"},
    )
    h: Length = given("Thickness", "Tebal", above=0)
    span: Length = given(
        "Span between the centres of its supports", "Bentang antara sumbu tumpuan", above=0
    )
    cross_span: Length = given(
        "The other span, if all four edges are held",
        "Bentang lainnya, bila keempat tepi ditumpu",
        left_out="part",
        above=0,
    )
    support: Literal["simple", "one_end", "both_ends"] | None = given(
        "Ends that are continuous, in the direction that has fewer",
        "Ujung yang menerus, pada arah yang paling sedikit",
        left_out=Fact(),
    )
    even_spans: bool | None = given(
        "Whether the spans that it is continuous with differ from its own by at most 20 %",
        "Apakah bentang yang menerus dengannya berbeda paling besar 20 % dari bentangnya",
        left_out=Fact(choices=()),
    )
    water_height: Length = ground_water.head()
    dead: Stress = given(
        "Finishes that are there whenever the water is",
        "Beban mati tambahan yang selalu ada saat air naik",
        default="0 kPa",
        left_out="part",
        at_least=0,
    )
    live: Stress = given(
        "Live load", "Beban hidup", left_out=Fact(0, None, worse="higher"), at_least=0
    )
    unit_weight: UnitWeight = strips.concrete_weight()
    top: Spaced = given("Top bars, each way", "Tulangan atas, dua arah", left_out=Fact())
    bottom: Spaced = given("Bottom bars, each way", "Tulangan bawah, dua arah", left_out=Fact())
