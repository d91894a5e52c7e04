"""The check of a flight or a landing under the forces of a frame analysis."""

from collections.abc import Mapping
from typing import Any

import kaidah_slabs.provisions as code
from kaidah import Calc, Check, Fact, Falls, Limit, Symmetric, Text, given, load
from kaidah.maths import Expr, Force, Length, Moment, Stress, maximum, minimum, stack
from kaidah_materials import Spaced, shared, strips
from kaidah_materials.provisions import concrete as rc
from kaidah_materials.strips import STRIP, Mat
from kaidah_slabs.checks import omissions, one_way_strip
from kaidah_slabs.checks.analysed import faces
from kaidah_slabs.checks.slab.span import POSITIONS

_PUSHED = Text(
    "the axial force is too great for a slab: this flight works as a strut",
    "gaya aksial terlalu besar untuk pelat: tangga ini bekerja sebagai batang tekan",
)


class AnalysedStair(Check):
    """Each load row holds the factored forces on the whole `width`, at one place."""

    type = "rc.analysed_stair"
    title = Text("Concrete stair, from an analysis", "Tangga beton, dari hasil analisis")
    chapter = "members"

    fc: Stress = shared("fc")
    fy: Stress = shared("fy")
    cover: Length = shared("cover", optional=True)
    exposure: rc.Exposure = strips.exposure()
    h: Length = given("Thickness of the waist", "Tebal pelat tangga", above=0)
    width: Length = given(
        "Width on which the forces act", "Lebar yang memikul gaya dalam tersebut", above=0
    )
    span: Length = given(
        "Between the supports, along the slope", "Jarak antartumpuan, menurut kemiringan", above=0
    )
    position: code.Position = given(
        'Held at no end ("simple"), at one ("end"), at both ("interior"), or a cantilever',
        'Tanpa jepitan ("simple"), satu ujung ("end"), kedua ujung ("interior"), atau kantilever',
        aliases=POSITIONS,
    )
    bottom: Spaced = faces.bars("Bottom bars", "Tulangan bawah")
    top: Spaced = faces.bars("Top bars", "Tulangan atas")
    distribution: Spaced = given("Bars across", "Tulangan bagi", left_out=Fact())
    Mu: Moment = load(
        "Factored moment, sagging positive", "Momen terfaktor, positif bila serat bawah tertarik"
    )
    Vu: Force = load("Factored shear", "Gaya geser terfaktor")
    Pu: Force = load(
        "Factored axial force, compression positive", "Gaya aksial terfaktor, tekan positif"
    )

    outputs = {
        "Mu_bottom": Text("Sagging moment, on a metre", "Momen lapangan, per meter"),
        "Mu_top": Text("Hogging moment, on a metre", "Momen tumpuan, per meter"),
        "h_min": Text("Least thickness", "Tebal minimum"),
    }
    lends = {"Mu_bottom": "greatest", "Mu_top": "greatest"}
    limits = (
        *strips.mat_limits("bottom", "Mu"),
        strips.bending("compression", "Flexure with compression", "Lentur dengan tekan", "Mu"),
        Limit("shear", Text("Shear", "Geser"), demand="Vu", capacity="fc"),
        strips.detail("thickness", "Least thickness", "Tebal minimum", "span", "h"),
        *one_way_strip.DISTRIBUTION_LIMITS,
        *strips.MATERIAL_LIMITS,
    )
    omits = omissions.ANALYSED_STAIR
    properties = (Symmetric("Vu"), Falls("Mu_bottom", "width"))

    @classmethod
    def needs(cls, fields: Mapping[str, Any]) -> tuple[str, ...]:
        return () if fields["top"] else ("bottom",)

    def calculate(self, calc: Calc) -> None:
        calc.group(strips.FLEXURE)
        calc.scope(
            self.Pu <= rc.beam_range(calc, b=self.width, h=self.h, fc=self.fc)["P_max"], _PUSHED
        )
        share = calc.step("k_strip", STRIP / self.width)
        # Tension adds to both faces, on its longest lever. Compression is judged apart.
        pull = calc.step("M_N", maximum(-self.Pu, 0) * self.h / 2)
        moments = {
            face: calc.sub(face).step("Mu", share * maximum(bent, 0))
            for face, bent in zip(faces.FACES, (pull + self.Mu, pull - self.Mu), strict=True)
        }
        bars = {"bottom": self.bottom, "top": self.top}
        mats = faces.mats_of(calc, "", bars, dict.fromkeys(bars, self.h - self.cover), moments)
        faces.require_moments(calc, "", self.position, self.Mu)
        one_way_strip.judge_bars(
            calc, mats, self.distribution, h=self.h, cover=self.cover, fc=self.fc, fy=self.fy
        )
        self._compression(calc, mats, share)

        calc.group(strips.SHEAR)
        d = calc.step("d_shear", minimum(*(mat.d for mat in mats)))
        Vc = rc.concrete_shear(
            calc, bw=self.width, d=d, fc=self.fc, Nu=minimum(self.Pu, 0), Ag=self.width * self.h
        )
        phi_Vc = calc.step("phi_Vc", rc.phi_shear(calc) * Vc)
        calc.judge("shear", abs(self.Vu), phi_Vc, under=rc.concrete_shear)
        faces.require_shear(calc, abs(self.Vu))

        calc.group(strips.DETAILING)
        least = code.one_way_thickness(calc, span=self.span, position=self.position, fy=self.fy)
        calc.judge("thickness", least, self.h)
        every = [*(mat.bars for mat in mats), self.distribution]
        strips.judge_materials(calc, self.fc, self.fy, self.cover, self.exposure, every)

    def _compression(self, calc: Calc, mats: list[Mat], share: Expr) -> None:
        """A thin flight bows under compression, which also deepens the neutral axis."""
        h, fc, fy = self.h, self.fc, self.fy
        P = calc.step("N_strip", share * maximum(self.Pu, 0))
        length = 2 * self.span if self.position == "cantilever" else self.span
        delta = code.bowing(calc, Pu=P, b=STRIP, h=h, length=length, fc=fc)
        least, moments, strengths = code.least_moment(calc, Pu=P, h=h), [], []
        for mat in mats:
            sheet = calc.sub("pushed").sub(mat.name)
            bowed = delta * maximum(mat.Mu, least)
            moments.append(sheet.step("M_bowed", bowed + P * maximum(mat.d - h / 2, 0)))
            As = sheet.step("Ase", strips.area_in(mat.bars) + P / (calc[f"phi_{mat.name}"] * fy))
            strengths.append(rc.flexural_strength(sheet, b=STRIP, d=mat.d, As=As, fc=fc, fy=fy))
        phi_Mn = stack(each["phi_Mn"] for each in strengths)
        calc.judge("compression", stack(moments), phi_Mn, when=self.Pu > 0)
