"""The check of a pile under a lateral load."""

from collections.abc import Mapping
from typing import Any

import kaidah_piles.provisions as code
from kaidah import Calc, Falls, Holds, InputError, Limit, Rises, Symmetric, Text, Within, known
from kaidah.maths import Expr, cases, largest, minimum, missing, otherwise, smallest, when
from kaidah_piles.checks import omissions
from kaidah_piles.checks.lateral import soil, strength
from kaidah_piles.checks.lateral.inputs import LateralInputs
from kaidah_piles.checks.strata import liquefied
from kaidah_piles.provisions import HeadLoads, Outline, Shaft

_AXIAL = Text(
    "give `P_max`: the values are for a pile with no axial load, and compression adds to them",
    "isi `P_max`: nilainya untuk tiang tanpa beban aksial, dan gaya tekan memperbesarnya",
)
_LIQUEFIES = Text(
    'a layer liquefies, which a closed form cannot show: use `method` = "p-y"',
    'ada lapisan yang terlikuifaksi, yang tidak dicakup rumus tertutup: pakai `method` = "p-y"',
)
_TURNED = Text(
    'a fixed head leaves `M` to its cap, and the pile could not take it too: give `head` = "free", '
    "or let other piles or tie beams take `M`",
    "kepala terjepit menyerahkan `M` kepada pile cap, dan tiang tidak mampu ikut memikulnya: isi "
    '`head` = "bebas", atau pikulkan `M` pada tiang lain atau sloof',
)
_NO_STRENGTH = Text(
    "`P_min` alone cracks the pile, so it may take no lateral load",
    "`P_min` saja sudah meretakkan tiang, sehingga tiang tidak boleh memikul beban lateral",
)
_PINNED = Text(
    "The heads are taken as free. A cap that grips them would cause a greater moment.",
    "Kepala tiang dianggap bebas. Pile cap yang menjepitnya akan menimbulkan momen lebih besar.",
)
_SOIL = Text("Soil and group", "Tanah dan kelompok")
_DEFLECTION = Text("Deflection", "Defleksi")
_BENDING = Text("Bending", "Lentur")
_STABILITY = Text("Stability", "Stabilitas")
_HA = Text("Allowable lateral load", "Daya dukung lateral izin")


def _pushed_one_way(v: Mapping[str, Any]) -> Any:
    return (v["M"] >= 0) | (v["H"] < 0)


class PileLateral(LateralInputs):
    """Deflection, bending and stability. With no load, it works out what a pile is allowed."""

    type = "pile.lateral"
    title = Text("Pile under lateral load", "Tiang dengan beban lateral")
    chapter = "foundations"
    calculation = True
    headline = ("Ha", "deflection_limit", "EI_pile")
    outputs = {
        "Ha": _HA,
        "D": Text("Size of the pile", "Ukuran tiang"),
        "EI_pile": Text("Bending stiffness", "Kekakuan lentur"),
        "p_multiplier": Text("Group's factor on the soil", "Faktor kelompok pada tanah"),
        "M_allowed": Text("Allowable moment", "Momen izin"),
        "Ma_head": Text("Allowable moment on the head", "Momen izin di kepala tiang"),
        "deflection_limit": Text("Allowable deflection", "Defleksi izin"),
        "deflection": Text("Deflection of the head", "Defleksi kepala tiang"),
        "deflection_free": Text("Deflection of a free head", "Defleksi kepala bebas"),
        "M_max": Text("Greatest moment", "Momen terbesar"),
    }
    lends = dict.fromkeys(("deflection", "deflection_free", "M_max"), "greatest")
    safe_side = {"Ha": "lower", "deflection": "higher", "M_max": "higher"}
    limits = (
        Limit("deflection", _DEFLECTION, demand="H", capacity="EI", when=_pushed_one_way),
        Limit("bending", _BENDING, demand="H", capacity="Ma", when=_pushed_one_way),
        Limit(
            "turning",
            Text("Failure of the soil", "Keruntuhan tanah"),
            demand="H",
            capacity="layers.su",
            when=_pushed_one_way,
        ),
        Limit("buckling", code.unsupported_buckling.title, demand="P_max", capacity="Ec"),
    )
    omits = omissions.LATERAL
    properties = (
        Rises("Ha", "Ma"),
        Falls("deflection", "kh"),
        Falls("deflection", "nh"),
        Within("p_multiplier", above=0, at_most=1),
        Symmetric("H", when=lambda v: v["M"] >= 0),
        Holds(
            "a fixed head moves no more than a free one",
            lambda v: v["deflection"] <= v["deflection_free"] * (1 + 1e-9),
            when=_pushed_one_way,
        ),
    )

    def calculate(self, calc: Calc) -> None:
        calc.group(_SOIL)
        outline, f, lead = self._group(calc)
        if not known(self.P_max):
            calc.scope(missing(_AXIAL), _AXIAL)
        EI, P = strength.stiffness(calc, self, outline), self.P_max if known(self.P_max) else None
        calc.group(_DEFLECTION)
        limit = code.deflection_limit(calc, strong=self.earthquake == "strong")
        shaft = Shaft(outline.D, self.length, EI, P, self.head == "fixed", limit)
        loads = self._loads(calc)
        found, held = self._response(calc, shaft, f, loads)
        if loads:
            calc.step("deflection", found["y"])
            y = calc.step("deflection_free", found["y_free"])
            calc.judge("deflection", self._at_least(y, limit), limit, under=code.deflection_limit)

        calc.group(_BENDING)
        Ma = strength.allowable_moment(calc, self)
        if loads:
            M = calc.step("M_max", found["M"] if lead is None else lead * found["M"])
            calc.judge("bending", self._at_least(M, Ma), Ma)
            if shaft.fixed:
                calc.scope((M > Ma) | (M + abs(loads.M) <= Ma), _TURNED)
        else:
            calc.skip("deflection", "bending")
            calc.scope(Ma > 0, _NO_STRENGTH)

        calc.group(_STABILITY)
        by_soil = self._stability(calc, shaft, held, loads)

        calc.group(_HA)
        # The moment grows at least as fast as the load, so scaling the load down is safe.
        M_limit = found["M_limit"] if lead is None else lead * found["M_limit"]
        by_moment = calc.step("H_moment", found["H_limit"] * Ma / M_limit)
        calc.step("Ha", minimum(found["H_limit"], by_moment, *by_soil))
        # A moment moves the head no more than that of a cantilever which is as stiff under H.
        arm = minimum((3 * EI * limit / found["H_limit"]) ** (1 / 3), self.length)
        calc.step("Ma_head", minimum(Ma, 2 / 3 * arm * minimum(found["H_limit"], *by_soil)))

    def _at_least(self, demand: Expr, capacity: Expr) -> Expr:
        """Without its axial load, a pile can only be shown to fail."""
        if known(self.P_max):
            return demand
        return cases(when(demand > capacity, demand), otherwise(missing(_AXIAL)))

    def _group(self, calc: Calc) -> tuple[Outline, Expr, Expr | None]:
        """The pile, the factor on its soil, and the factor on a leading pile's moment."""
        if not any(map(known, (self.rows, self.columns, self.spacing, self.spacing_y, self.piles))):
            return self.outline(calc), calc.step("p_multiplier", 1), None
        at = self.layout(calc)
        calc.skip("lateral_group")
        if at.s is None:
            return at.pile, calc.step("p_multiplier", 1), None
        if self.head == "free" and not calc.tries("head"):
            calc.warn(_PINNED)
        found = code.shadowing(calc, at=at, s=at.s)
        return at.pile, calc.step("p_multiplier", found["mean"]), found["moment"]

    def _loads(self, calc: Calc) -> HeadLoads | None:
        """A negative M relieves only a positive H, as a reversed load reverses both."""
        if not known(self.H):
            return None
        M = cases(when(self.H > 0, self.M), otherwise(abs(self.M)), jump="the load reverses")
        return HeadLoads(calc.step("H_head", abs(self.H)), calc.step("M_top", M))

    def _response(
        self, calc: Calc, shaft: Shaft, f: Expr, loads: HeadLoads | None
    ) -> tuple[code.Response, soil.Support | None]:
        if (self.method == "p-y") != bool(self.layers):
            raise InputError('the method "p-y" takes `layers`, and the others take `kh` or `nh`.')
        if self.layers:
            calc.skip("yielding")
            calc.group(_SOIL)
            held = soil.support(calc, self, self.layers, shaft.D, f)
            calc.group(_DEFLECTION)
            return code.on_springs(calc, shaft=shaft, springs=held.springs, loads=loads), held
        if self.FS:
            calc.scope(~liquefied(calc, self.FS, len(self.FS)), _LIQUEFIES)
        if self.method == "Hetenyi":
            return code.hetenyi(calc, shaft=shaft, kh=f * self.kh, loads=loads), None
        return code.reese_matlock(calc, shaft=shaft, nh=f * self.nh, loads=loads), None

    def _stability(
        self, calc: Calc, shaft: Shaft, held: soil.Support | None, loads: HeadLoads | None
    ) -> list[Expr]:
        """Judge what only springs that yield can show, and give the load that the soil allows."""
        if held is None:
            calc.skip("turning", "buckling")
            return []
        factor, z = code.least_safety_factor(calc), held.springs.z
        resisted = soil.turning(calc, held)
        if loads:
            used = calc.step("turning_used", largest(abs(loads.H * z + loads.M) / resisted))
            calc.judge("turning", calc.step("turning_ratio", factor * used), 1)
        else:
            calc.skip("turning")
        if held.free_length is None:
            calc.skip("buckling")
        else:
            Pcr = code.unsupported_buckling(calc, shaft=shaft, free_length=held.free_length)
            allowed, applies = calc.step("P_buckling", Pcr / factor), held.free_length > 0
            # With no load, a pile that does not buckle must not turn a calculation into a pass.
            applies = applies if loads else applies & (self.P_max > allowed)
            calc.judge("buckling", self.P_max, allowed, when=applies)
        Hu = calc.step("H_ultimate", smallest(resisted / z))
        return [calc.step("H_turning", Hu / factor)]
