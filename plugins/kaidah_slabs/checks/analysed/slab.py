"""The check of a slab under the forces of an analysis."""

import kaidah_slabs.provisions as code
from kaidah import Calc, Limit, Rises, Symmetric, Text, known
from kaidah.maths import Expr, cases, minimum, not_covered, otherwise, sqrt, stack, when
from kaidah_materials import strips
from kaidah_materials.provisions import concrete as rc
from kaidah_materials.strips import STRIP, Mat
from kaidah_slabs.checks import omissions, one_way_strip
from kaidah_slabs.checks.analysed import faces
from kaidah_slabs.checks.analysed.slab_inputs import SlabInputs
from kaidah_slabs.checks.slab import beams

_PUNCHING = Text(
    "punching is not judged here, and governs a slab on columns: use rc.slab",
    "geser dua arah tidak dinilai di sini, padahal menentukan pada pelat di atas kolom: "
    "pakai rc.slab",
)
_TURNED = Text(
    "`Muy` exceeds `Mux`, so the slab does not span along x: check the axes and `supports`",
    "`Muy` melebihi `Mux`, jadi pelat tidak membentang searah x: periksa sumbu dan `supports`",
)
_POISSON = 0.3  # a strip that spans one way has up to this share of its moment across it


class AnalysedSlab(SlabInputs):
    """Each load row is one place in the panel, under one combination."""

    type = "rc.analysed_slab"
    title = Text("Concrete slab, from an analysis", "Pelat beton, dari hasil analisis")
    chapter = "members"
    outputs = {
        "Mu_bottom_x": Text(
            "Sagging moment along x, on a metre", "Momen lapangan arah x, per meter"
        ),
        "Mu_top_x": Text("Hogging moment along x, on a metre", "Momen tumpuan arah x, per meter"),
        "Mu_bottom_y": Text(
            "Sagging moment along y, on a metre", "Momen lapangan arah y, per meter"
        ),
        "Mu_top_y": Text("Hogging moment along y, on a metre", "Momen tumpuan arah y, per meter"),
        "h_min": Text("Least thickness", "Tebal minimum"),
    }
    lends = dict.fromkeys(("Mu_bottom_x", "Mu_top_x", "Mu_bottom_y", "Mu_top_y"), "greatest")
    limits = (
        *strips.mat_limits("x.bottom", "Muxy"),
        Limit("shear", Text("One-way shear", "Geser satu arah"), demand="Vux", capacity="fc"),
        strips.detail("thickness", "Least thickness", "Tebal minimum", "fy"),
        *strips.MATERIAL_LIMITS,
    )
    omits = omissions.ANALYSED_SLAB
    properties = (Symmetric("Muxy"), Symmetric("Vux"), Rises("Mu_top_y", "Muxy"))

    def calculate(self, calc: Calc) -> None:
        calc.group(strips.FLEXURE)
        along_x, along_y = self._mats(calc)
        mats = [*along_x, *along_y]
        strips.judge_mats(
            calc, mats, self.h, self.fc, self.fy, self._spacing(calc, along_x, along_y)
        )
        Vu = STRIP * sqrt(self.Vux**2 + self.Vuy**2)
        one_way_strip.judge_shear(calc, Vu, mats, self.fc)
        faces.require_shear(calc, abs(self.Vux) if self.supports == "one_way" else calc["Vu"])

        calc.group(strips.DETAILING)
        calc.judge("thickness", self._least_thickness(calc), self.h)
        bars = [mat.bars for mat in mats]
        strips.judge_materials(calc, self.fc, self.fy, self.cover, self.exposure, bars)

    def _mats(self, calc: Calc) -> list[list[Mat]]:
        own, twist, mats = {"x": self.Mux, "y": self.Muy}, self.Muxy, []
        for axis, other in ("xy", "yx"):
            along, M, across = self.axes[axis][0], own[axis], own[other]
            moments, depths = {}, {}
            for face, bent in zip(faces.FACES, ((M, across), (-M, -across)), strict=True):
                sheet = calc.sub(f"{face}_{axis}")
                Mu = code.design_moment(sheet, M=bent[0], across=bent[1], twist=twist, width=STRIP)
                moments[face] = sheet.step("Mu", Mu)
                depths[face], outer = self.h - self.cover, getattr(self.x, face)
                if axis == "y" and known(outer):
                    depths[face] -= outer.diameter
            bars = {"bottom": along.bottom, "top": along.top}
            mats.append(faces.mats_of(calc, axis, bars, depths, moments))
            if along.position and (axis == "x" or self.supports != "one_way"):
                faces.require_moments(calc, axis, along.position, M)
        return mats

    def _spacing(self, calc: Calc, along_x: list[Mat], along_y: list[Mat]) -> Expr:
        if self.supports != "one_way":
            return rc.two_way_spacing(calc, h=self.h)
        across = rc.one_way_spacing(calc, h=self.h)
        main = minimum(across, rc.crack_spacing(calc, fy=self.fy, cc=self.cover))
        Mx, My = calc.greatest("M_along", abs(self.Mux)), calc.greatest("M_across", abs(self.Muy))
        calc.scope(My <= Mx, _TURNED)
        across = cases(
            when(My <= _POISSON * Mx, across), otherwise(main), jump="they become main bars"
        )
        return stack([main] * len(along_x) + [across] * len(along_y))

    def _least_thickness(self, calc: Calc) -> Expr:
        if self.supports == "columns":
            return not_covered(_PUNCHING)
        if self.supports == "one_way":
            position = self.x.position or "simple"  # `validate` demands it
            return code.one_way_thickness(calc, span=self.x.span, position=position, fy=self.fy)
        clear = [
            calc.step(f"ln_slab_{axis}", along.span - across.beam_width)
            for axis, (along, across) in self.axes.items()
        ]
        alpha = beams.mean_stiffness(calc, self.axes, self.h, balanced=False)
        return beams.least_thickness(calc, self.axes, clear, alpha, self.fy)
