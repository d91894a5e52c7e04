"""The check of a pad's settlement."""

import kaidah_foundations.provisions as code
from kaidah import Calc, Falls, Limit, Rises, Text, known
from kaidah.maths import (
    Expr,
    cases,
    constant,
    maximum,
    minimum,
    missing,
    mm,
    otherwise,
    running_total,
    total,
    when,
)
from kaidah_foundations.checks import omissions
from kaidah_foundations.checks.settlement.inputs import SettlementInputs
from kaidah_foundations.checks.settlement.slices import Slices, cut
from kaidah_materials import Layer, thicknesses
from kaidah_materials.clay import bearing_factor
from kaidah_materials.provisions import settlement as soil

_CLAYS = ("clay", "clayey silt", "silt", "peat")
_NO_SOIL = Text("give each layer's `soil`", "isi `soil` (jenis tanah) tiap lapisan")
_PEAT = Text(
    "peat under the pad goes on creeping, which is not covered",
    "gambut di bawah telapak terus mengalami rangkak, yang tidak dicakup",
)
_MORE = Text(
    "with finer slices, or with the stress from a like pad at the `neighbour`, it would settle "
    "more than is allowed: enlarge the pad",
    "dengan irisan yang lebih halus, atau dengan tegangan dari telapak serupa di `neighbour`, "
    "penurunannya melebihi izin: perbesar telapak",
)
_YIELDS = Text(
    "by its `su`, a clay under the pad is too near failure for this method: enlarge the pad",
    "menurut `su`, lempung di bawah telapak terlalu dekat dengan keruntuhan untuk metode ini: "
    "perbesar telapak",
)
_FLEXIBLE = Text(
    "The pad weighs as much as the soil that it replaces, and settles as the centre of a flexible "
    "area does.",
    "Telapak sama berat dengan tanah yang digantikannya, dan turun seperti pusat bidang yang "
    "fleksibel.",
)


class FootingSettlement(SettlementInputs):
    """Immediate settlement and primary consolidation, down to the end of the log."""

    type = "footing.settlement"
    title = Text("Settlement of a pad", "Penurunan fondasi telapak")
    chapter = "foundations"
    outputs = {
        "immediate": Text("Immediate settlement", "Penurunan seketika"),
        "consolidation": Text("Consolidation settlement", "Penurunan konsolidasi"),
        "settlement": Text("Total settlement", "Penurunan total"),
    }
    limits = (
        Limit(
            "settlement",
            Text("Total settlement", "Penurunan total"),
            demand="P",
            capacity="allowable_settlement",
        ),
        Limit(
            "distortion",
            Text("Differential settlement", "Beda penurunan"),
            capacity="neighbour.distance",
            exempt="either foundation may be the one that settles more",
        ),
    )
    omits = omissions.SETTLEMENT
    properties = (
        Rises("settlement", "surcharge"),
        Falls("immediate", "layers.Es"),
        Rises("consolidation", "layers.Cc"),
    )

    def calculate(self, calc: Calc) -> None:
        calc.group(Text("Stresses under the pad", "Tegangan di bawah telapak"))
        calc.assume(_FLEXIBLE)
        q = calc.step("q_net", self.P / (self.B * self.L), unit="kPa")
        slices = cut(calc, self, q)
        if any(x.soil == "peat" for x in self.layers):
            peat = slices.each(int(x.soil == "peat") for x in self.layers)
            calc.scope(total(peat * slices.t) <= 0, _PEAT)

        calc.group(Text("Settlement", "Penurunan"))
        settlement, allowed = self._settlement(calc, slices), self.allowable_settlement
        calc.judge("settlement", settlement, allowed)
        fine = calc.sub("fine")
        closer = self._settlement(fine, cut(fine, self, q, fine=True))
        calc.scope((settlement > allowed) | (closer <= allowed), _MORE)
        self._bar_yielding(calc)
        if known(self.neighbour.distance):
            apart = calc.step("Delta_s", abs(settlement - self.neighbour.settlement))
            most = code.differential_settlement(calc, distance=self.neighbour.distance)
            calc.judge("distortion", apart, most)
            calc.skip("differential")
        else:
            calc.skip("distortion")

    def _bar_yielding(self, calc: Calc) -> None:
        """The load spreads at 2 to 1, and needs a safety factor of 2.5 by Skempton's Nc."""
        tested = [i for i, x in enumerate(self.layers) if x.soil in _CLAYS and known(x.su)]
        if not tested:
            return
        h = thicknesses(calc, self.layers)
        base = running_total(h)
        for i in tested:
            z = maximum(base[i] - h[i] - self.depth, 0)
            B, L = minimum(self.B, self.L) + z, maximum(self.B, self.L) + z
            Nc = bearing_factor(B, L, self.depth + z)
            holds = 2.5 * self.P / (B * L) <= Nc * self.layers[i].su
            calc.scope((base[i] <= self.depth) | holds, _YIELDS)

    def _settlement(self, calc: Calc, slices: Slices) -> Expr:
        t = _within(calc, "t_soil", slices, [x.soil != "rock" for x in self.layers], self.layers)
        Es = calc.step("Es_slice", slices.each(x.Es for x in self.layers))
        elastic = soil.immediate_settlement(calc, t=t, added=slices.added, Es=Es)
        immediate = calc.step("immediate", total(elastic))
        slow = calc.step("consolidation", self._consolidation(calc, slices))
        return calc.step("settlement", immediate + slow)

    def _consolidation(self, calc: Calc, slices: Slices) -> Expr:
        layers = self.layers
        clays = [x.soil in _CLAYS or known(x.Cc) for x in layers]
        if not any(clays):
            return 0 * mm
        e0, Cc, Cr = (
            calc.step(f"{name}_slice", slices.each(getattr(x, name) for x in layers))
            for name in ("e0", "Cc", "Cr")
        )
        OCR = None
        if any(known(x.OCR) for x in layers):
            OCR = calc.step("OCR_slice", slices.each(x.OCR if known(x.OCR) else 1 for x in layers))
        t, stress, added = (
            _within(calc, "t_clay", slices, clays, layers),
            slices.stress,
            slices.added,
        )
        return total(
            soil.consolidation(calc, t=t, stress=stress, added=added, e0=e0, Cc=Cc, Cr=Cr, OCR=OCR)
        )


def _within(
    calc: Calc, name: str, slices: Slices, counted: list[bool], layers: tuple[Layer, ...]
) -> Expr:
    """The slices' thicknesses in the layers that count, and zero in the others."""
    if all(counted) and all(x.soil for x in layers):
        return slices.t
    flags = (
        constant(c) if x.soil else missing(_NO_SOIL) for c, x in zip(counted, layers, strict=True)
    )
    within = cases(when(slices.t <= 0, 0), when(slices.each(flags), slices.t), otherwise(0))
    return calc.step(name, within, unit="m")
