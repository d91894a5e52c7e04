"""Shear in the plane of each leg of a wall, and sliding at a construction joint."""

from collections.abc import Sequence

import kaidah_walls.provisions as code
from kaidah import Calc, Holds, Limit, Rises, Symmetric, Text
from kaidah.maths import (
    Expr,
    cases,
    constant,
    maximum,
    minimum,
    otherwise,
    when,
)
from kaidah_materials.declarations import listed, rule
from kaidah_materials.provisions import concrete
from kaidah_walls.checks.wall.section import Section

OUTPUTS = {
    "alpha_c": Text("Factor of the concrete's share", "Koefisien sumbangan beton"),
    "Vn_max": Text("Upper limit of the shear strength", "Batas atas kuat geser"),
    "Vn": Text("Nominal shear strength", "Kuat geser nominal"),
    "phi_Vn": Text("Design shear strength", "Kuat geser desain"),
    "phi_V_friction": Text("Design strength in sliding", "Kuat geser friksi desain"),
}
_PHI = "a stronger section may bend later than it shears, which lowers phi"
LIMITS = (
    Limit("shear", Text("Shear in the web", "Geser pada badan"), demand="Vu", exempt=_PHI),
    Limit(
        "flange_shear", Text("Shear in a flange", "Geser pada sayap"), demand="Vu_out", exempt=_PHI
    ),
    Limit(
        "sliding",
        Text("Sliding at a construction joint", "Geser friksi pada sambungan pelaksanaan"),
        demand="Vu",
        exempt=_PHI,
    ),
    rule("joint_surface", "Roughened construction joints", "Sambungan pelaksanaan dikasarkan"),
)
PROPERTIES = (
    Rises("Vn", "horizontal.diameter"),
    Holds("the web never passes its limit", lambda v: v["Vn"] <= v["Vn_max"]),
    Symmetric("Vu"),
    Symmetric("Vu_out"),
)
_ROUGH = Text(
    "construction joints are roughened to 6 mm, as the code demands of every special wall "
    "(SNI 2847:2019, 18.10.9; 2013, 21.9.9)",
    "sambungan pelaksanaan dikasarkan 6 mm, sebagaimana disyaratkan untuk setiap dinding khusus "
    "(SNI 2847:2019, 18.10.9; 2013, 21.9.9)",
)
_TWISTED = Text(
    "`Tu` cracks this open section, and bars for torsion are not covered: if other members can "
    "carry it, lower the wall's torsional stiffness in the analysis",
    "`Tu` meretakkan penampang terbuka ini, dan tulangan torsi tidak dicakup: bila komponen lain "
    "dapat memikulnya, turunkan kekakuan torsi dinding dalam analisis",
)
_PERMANENT = Text(
    "the least `Pu` of the load rows is permanent, and so clamps a construction joint",
    "`Pu` terkecil dari semua baris beban bersifat tetap, sehingga menekan sambungan pelaksanaan",
)


def shears_of(calc: Calc, section: Section) -> list[Expr]:
    """The size of the shear in each leg. Two flanges also carry the torsion, as a couple."""
    wall = section.wall
    if wall.flanges < 2:
        perimeter = 2 * (wall.length + (wall.flange.width if wall.flanges else wall.h))
        cracking = code.wall_torsion(calc, Acp=section.Ag, pcp=perimeter, fc=wall.fc)
        calc.scope(abs(wall.Tu) <= cracking, _TWISTED)
        return [abs(wall.Vu), abs(wall.Vu_out)][: len(section.legs)]
    torsion = abs(wall.Tu) + abs(wall.Vu) * section.centroid[1]
    shear = abs(wall.Vu_out) / 2 + torsion / (wall.length - wall.flange.thickness)
    return [abs(wall.Vu), calc.step("Vu_flange", shear)]


def judge_shear(
    calc: Calc, section: Section, shears: Sequence[Expr], moments: Sequence[Expr]
) -> Expr:
    """Judge each leg. `moments` are a special wall's nominal ones. It returns the web's Vn."""
    wall, nominal, friction = section.wall, [], []
    rough = wall.roughened is not False
    if wall.special and wall.roughened is not None:
        code.wall_joint(calc, rough=rough)
    else:
        calc.skip("joint_surface")
    if wall.roughened is None:
        calc.assume(_ROUGH)
    calc.assume(_PERMANENT)
    N = calc.step("N_joint", minimum(wall.Pu, maximum(section.P_min, 0)))
    steel = section.legs[0].As + wall.flanges * section.legs[-1].As

    def design(sheet: Calc, index: int, Vn: Expr) -> Expr:
        if not wall.special:
            return concrete.phi_shear(sheet) * Vn
        Mu = abs((wall.Mu, wall.Mu_out)[index])
        Vu = abs((wall.Vu, wall.Vu_out)[index])
        together = 2 * Vn if index and wall.flanges == 2 else Vn
        # A column adds a moment strength that this section does not hold.
        alone = wall.column == "none"
        brittle = together * Mu < Vu * moments[index] if alone else constant(True)
        return code.phi_wall_shear(sheet, brittle=sheet.step("brittle", brittle)) * Vn

    for index, (leg, V) in enumerate(zip(section.legs, shears, strict=True)):
        sheet, fc, fy = leg.sheet, wall.fc, wall.fy
        if wall.special:
            Vn = code.special_wall_shear(
                sheet,
                Acv=leg.Acv,
                aspect=leg.aspect,
                fc=fc,
                fy=fy,
                rho_t=leg.rho_t,
                shares=wall.shares_force,
            )
        else:
            Nu = wall.Pu * leg.Acv / section.Ag if wall.flanges else wall.Pu
            Vc = code.wall_concrete_shear(sheet, length=leg.length, h=leg.h, fc=fc, Nu=Nu)
            Vn = code.ordinary_wall_shear(
                sheet, Vc=Vc, length=leg.length, h=leg.h, fc=fc, fy=fy, rho_t=leg.rho_t
            )
        nominal.append(Vn)
        under = code.special_wall_shear if wall.special else code.ordinary_wall_shear
        calc.judge(
            ("shear", "flange_shear")[index],
            V,
            sheet.step("phi_Vn", design(sheet, index, Vn)),
            under=under,
        )
        # The concrete shares a compression by area, and the bars a tension.
        pressed = cases(when(N > 0, N * leg.Acv / section.Ag), otherwise(N * leg.As / steel))
        clamp = sheet.step("N_leg", pressed) if wall.flanges else N
        Vf = code.shear_friction(sheet, Avf=leg.As, Ac=leg.Acv, N=clamp, fc=fc, fy=fy, rough=rough)
        friction.append(sheet.step("phi_V_friction", design(sheet.sub("joint"), index, Vf)))
    if not wall.flanges:
        calc.skip("flange_shear")
    calc.judge(
        "sliding",
        listed(shears),
        listed(friction),
        when=listed(V > 0 for V in shears),
        under=code.shear_friction,
    )
    return nominal[0]
