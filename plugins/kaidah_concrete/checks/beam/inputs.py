"""What a user says of a beam."""

from collections.abc import Mapping
from typing import Any, Literal

from kaidah import Fact, InputError, Record, given, load
from kaidah.maths import Count, Expr, Force, Length, Moment, Number, Stress, minimum
from kaidah_concrete.checks.declarations import any_frame
from kaidah_materials import Bars, Frame, Hoops, shared

_DETERMINATE = ("simple", "cantilever")
_SUPPORTS = {
    "sederhana": "simple",
    "satu ujung menerus": "one_end",
    "kedua ujung menerus": "both_ends",
    "menerus": "both_ends",
    "continuous": "both_ends",
    "kantilever": "cantilever",
}
_MOST_LAYERS = 6


class Layers(Bars):
    """The equal bars along one face: "5D22", or "3D22+2D22" in layers from the face inward."""

    inner: tuple[Count, ...] | None = given(
        "How many of them lie in each layer behind the first",
        "Jumlah tulangan pada tiap lapis setelah lapis pertama",
        left_out="part",
        at_least=1,
    )

    @classmethod
    def parse(cls, text: str) -> Mapping[str, object]:
        if text.count("+") >= _MOST_LAYERS:
            raise InputError(f"a face has at most {_MOST_LAYERS} layers of bars.")
        first, *rest = (dict(Bars.parse(part)) for part in text.split("+"))
        inner = [int(str(layer.pop("count"))) for layer in rest]
        count = int(str(first.pop("count"))) + sum(inner)
        if any(layer != first for layer in rest):
            raise InputError(f'{text!r} mixes bars. Give one size for each face, like "3D22+2D22".')
        return first | {"count": count} | ({"inner": inner} if inner else {})

    def validate(self) -> Mapping[str, Expr]:
        return {"the first layer has no bars": self.count > sum(self.inner or ())}


class Flange(Record):
    """A slab that acts with the top of the beam."""

    width: Length = given("Effective width", "Lebar efektif", above=0)
    thickness: Length = given("Thickness", "Tebal", above=0)
    sides: Count = given(
        "Sides with a slab", "Jumlah sisi berpelat", left_out=Fact(1, 2), at_least=1, at_most=2
    )


class EndSupport(Record):
    """A support in which the beam's bars stop in hooks. Of two, give the one with less room."""

    room: Length = given(
        "From the support's face to the outside of the hooks",
        "Dari muka tumpuan sampai sisi luar kait",
        at_least=0,
    )
    fc: Stress = given(
        "The support's concrete, if it differs",
        "Mutu beton tumpuan, bila berbeda",
        left_out="alternative",
        above=0,
    )
    tail_cover: Length = given(
        "Cover beyond the hooks that is counted on",
        "Selimut di belakang kait yang diperhitungkan",
        default="0 mm",
        left_out="method",
        at_least=0,
    )
    side_cover: Length = given(
        "Cover beside the hooks that is counted on",
        "Selimut di samping kait yang diperhitungkan",
        default="0 mm",
        left_out="method",
        at_least=0,
    )
    confined: bool | None = given(
        "Whether hoops confine the concrete round the hooks, as in a boundary element",
        "Apakah sengkang mengekang beton di sekitar kait, seperti pada elemen batas",
        left_out=Fact(choices=(True, False)),
    )


class BeamInputs(Record):
    """The inputs of `rc.beam`."""

    b: Length = given("Width of the web", "Lebar badan", above=0)
    h: Length = given("Overall depth", "Tinggi total", above=0)
    d: Length = given(
        "Effective depth, if less than the cover and the bars give",
        "Tinggi efektif, bila kurang dari hasil selimut dan susunan tulangan",
        left_out="alternative",
        above=0,
    )
    flange: Flange = given("Flange of a T or L beam", "Sayap balok T atau L", left_out="part")
    fc: Stress = shared("fc")
    fy: Stress = shared("fy", optional=True)
    fyt: Stress = shared("fyt", optional=True)
    cover: Length = shared("cover", optional=True)
    frame: Frame | None = any_frame()
    top: Layers = given("Top bars", "Tulangan atas", left_out=Fact())
    bottom: Layers = given("Bottom bars", "Tulangan bawah", left_out=Fact())
    top_mid: Layers = given(
        "Top bars in the span, if they differ",
        "Tulangan atas di lapangan, bila berbeda",
        left_out="alternative",
    )
    bottom_mid: Layers = given(
        "Bottom bars in the span, if they differ",
        "Tulangan bawah di lapangan, bila berbeda",
        left_out="alternative",
    )
    continuous: Bars = given(
        "Bars that run the whole length, on the face that has less",
        "Tulangan menerus sepanjang bentang, pada sisi yang lebih sedikit",
        left_out=Fact(),
    )
    hoops: Hoops = given("Hoops at the ends", "Sengkang di daerah tumpuan", left_out=Fact())
    hoops_mid: Hoops = given(
        "Stirrups beyond the hinge zones", "Sengkang di daerah lapangan", left_out=Fact()
    )
    torsion_bars: Bars = given(
        "Long bars for torsion, besides top and bottom",
        "Tulangan longitudinal torsi, di luar tulangan atas dan bawah",
        left_out="part",
    )
    skin_spacing: Length = given(
        "Spacing of skin bars", "Spasi tulangan samping", left_out=Fact(), above=0
    )
    aggregate: Length = given(
        "Largest aggregate", "Ukuran agregat maksimum", left_out="method", above=0
    )
    span: Length = given("Span between centres", "Bentang as ke as", left_out=Fact(), above=0)
    clear_span: Length = given("Clear span", "Bentang bersih", left_out=Fact(), above=0)
    support: Literal["simple", "one_end", "both_ends", "cantilever"] | None = given(
        "Simple, continuous at one end or both ends, or a cantilever",
        "Sederhana, menerus di satu atau kedua ujung, atau kantilever",
        left_out=Fact(choices=("both_ends", "one_end", "simple", "cantilever")),
        aliases=_SUPPORTS,
    )
    end_support: EndSupport = given(
        "A wall or other support, without a joint check, in which the bars end in hooks",
        "Dinding atau tumpuan lain, tanpa pemeriksaan joint, tempat tulangan berakhir dengan kait",
        left_out="part",
    )
    deflection_checked: bool = given(
        "Whether deflections are calculated elsewhere, which waives the least depth",
        "Apakah lendutan dihitung terpisah, sehingga tinggi minimum tidak berlaku",
        default=False,
        left_out="method",
    )
    Vg: Force = given(
        "Factored gravity shear that goes with the earthquake",
        "Geser gravitasi terfaktor yang menyertai gempa",
        left_out=Fact(),
    )
    Vg_mid: Force = given(
        "The same beyond the hinge zones",
        "Geser gravitasi di daerah lapangan",
        left_out=Fact(),
    )
    Vu_mid: Force = given(
        "Largest factored shear beyond the hinge zones",
        "Geser terfaktor terbesar di daerah lapangan",
        left_out=Fact(),
    )
    Ve_max: Force = given(
        "Shear with the earthquake doubled, which caps Ve in an SRPMM",
        "Geser dengan gempa dua kali lipat, batas atas Ve pada SRPMM",
        left_out="method",
        above=0,
    )
    Mu: Moment = load(
        "Factored moment, sagging positive", "Momen terfaktor, positif bila serat bawah tertarik"
    )
    Vu: Force = load("Factored shear", "Gaya geser terfaktor")
    Tu: Moment = load("Factored torsion", "Torsi terfaktor")
    Pu: Force = load(
        "Factored axial force, compression positive", "Gaya aksial terfaktor, tekan positif"
    )
    zone: Number = load(
        "Where the row acts: 1 at a support, 2 in the span, 3 where the bars change",
        "Letak baris beban: 1 di tumpuan, 2 di lapangan, 3 di tempat tulangan berganti",
        at_least=0,
        optional=True,
        adds=False,
    )

    @property
    def determinate(self) -> bool:
        """Whether statics alone give its forces, so that sway puts no moment into it."""
        return self.support in _DETERMINATE

    @property
    def detailed_as(self) -> str:
        """The class whose rules for hinges apply. A determinate beam has no hinges."""
        return "SRPMB" if self.determinate else str(self.frame)

    @classmethod
    def leaving_out(cls, fields: Mapping[str, Any]) -> Mapping[str, Any]:
        """A beam without hinge zones may have one set of hoops."""
        plain = fields["frame"] == "SRPMB" or fields["support"] in _DETERMINATE
        return {"hoops_mid": "part"} if plain else {}

    def validate(self) -> Mapping[str, Expr]:
        return {
            "the effective depth lies outside the beam": self.d < self.h,
            "the cover leaves no core": 2 * self.cover < minimum(self.b, self.h),
            "the hoops do not fit": 2 * (self.cover + self.hoops.diameter)
            < minimum(self.b, self.h),
            **{
                f"the legs of `{name}` overlap": hoops.legs * hoops.diameter
                <= self.b - 2 * self.cover
                for name, hoops in (("hoops", self.hoops), ("hoops_mid", self.hoops_mid))
            },
            "the flange is narrower than the web": self.flange.width >= self.b,
            "the flange is thicker than the beam": self.flange.thickness <= self.h,
            "the clear span exceeds the span": self.clear_span <= self.span,
        }
