"""The bowing of a wall's legs out of their planes, between two floors."""

import kaidah_walls.provisions as code
from kaidah import Calc, Limit, Text, known
from kaidah.maths import (
    Expr,
    cases,
    constant,
    maximum,
    minimum,
    otherwise,
    smallest,
    stack,
    total,
    when,
)
from kaidah_materials.declarations import listed, rule
from kaidah_materials.provisions import concrete
from kaidah_walls.checks.wall.edges import centre_of, second_moment
from kaidah_walls.checks.wall.inputs import WallInputs
from kaidah_walls.checks.wall.legs import Leg
from kaidah_walls.checks.wall.section import Section

LIMITS = (
    rule("second_order", "Second-order moment", "Momen orde kedua", "clear_height", "fc"),
    Limit(
        "out_of_plane",
        Text("Bending out of plane, with slenderness", "Lentur keluar bidang, dengan kelangsingan"),
        demand="Mu_out",
        capacity="fc",
        when=lambda v: v["shape"] == "rectangle",
    ),
    Limit(
        "shear_out",
        Text("Shear out of plane", "Geser keluar bidang"),
        demand="Vu_out",
        capacity="fc",
    ),
)
_NEGLECTED = "slenderness may be neglected up to its limit"
_BRACED = 8  # thicknesses of a leg that the leg across it holds straight
_SIMPLE = Text(
    "where a slender leg meets the simplified method for walls (SNI 2847:2019, 11.5.3; 2013, "
    "14.5), its second-order moment is not judged",
    "bila bagian yang langsing memenuhi metode sederhana untuk dinding (SNI 2847:2019, 11.5.3; "
    "2013, 14.5), momen orde keduanya tidak dinilai",
)
_COLUMN = Text(
    "so narrow a pier is slender in its own plane too: check it as `rc.column`",
    "pilar sesempit ini juga langsing pada bidangnya: periksa sebagai `rc.column`",
)


def storey_of(calc: Calc, wall: WallInputs) -> Expr:
    """The clear height, which is at most the wall's own."""
    return calc.between(
        wall.clear_height, minimum(wall.h, wall.height), wall.height, worse="higher"
    )


def judge_slenderness(calc: Calc, section: Section, within: Expr) -> Expr:
    """Judge each leg as a column in single curvature. It returns the web's magnifier."""
    wall, most = section.wall, concrete.second_order_limit(calc)
    held = calc.step("l_held", wall.K * storey_of(calc, wall))
    limit = concrete.slenderness_limit(calc, M1_M2=constant(1), sways=None)["limit"]
    calc.scope(maximum(held, storey_of(calc, wall)) <= limit * 0.3 * wall.length, _COLUMN)
    sustained = _sustained_share(calc, wall)
    magnified, pressed, growth, moments, strengths = [], [], [], [], []
    for leg in section.legs:
        sheet = leg.sheet.sub("bow")
        bows = sheet.step("slenderness", held / (0.3 * leg.h)) > limit
        # A flanged wall carries `Mu_out` in the planes of its flanges.
        P = sheet.step("P_leg", _force_in(sheet, section, leg)) if wall.flanges else wall.Pu
        M = 0 * wall.Mu_out if wall.flanges else abs(wall.Mu_out)
        simple = code.bearing_wall(
            sheet,
            Pu=P,
            M=M,
            Ag=leg.Acv,
            h=leg.h,
            clear_height=storey_of(calc, wall),
            K=wall.K,
            fc=wall.fc,
        )
        magnified.append(bows & ~simple)
        pressed.append(P > 0)
        lever = sheet.step("e_bars", total(leg.rows.area * leg.rows.offset) / total(leg.rows.area))
        member = concrete.moment_magnifier(
            sheet,
            Pu=P,
            M2=M,
            M1_M2=constant(1),
            h=leg.h,
            length=held,
            Ig=sheet.step("Ig", leg.length * leg.h**3 / 12),
            Es_Ise=section.block["Es"] * leg.As * lever**2,
            fc=wall.fc,
            beta_dns=sustained,
        )
        found = concrete.uniaxial_strength(
            sheet,
            block=section.block,
            outline=concrete.Rectangle(leg.length, leg.h),
            steel=concrete.Steel(leg.As / 2, leg.bars.vertical.diameter, wall.fy),
            depth=leg.h / 2 + stack([-lever, lever]),
            P=maximum(P, 0),
            factored=True,
        )
        # The limit on the magnifier, rearranged so that it stays finite past the buckling load.
        growth.append(sheet.step("growth", member["Cm"] + most * member["share"]))
        moments.append(sheet.step("Mc", member["Mc"]))
        strengths.append(sheet.step("phi_Mn", found["phi"] * sheet.step("Mn", found["M"])))
        if leg is section.legs[0]:
            slender = bows
            share = minimum(member["share"], 1 - 1 / most)  # no wall that passes bows more
    calc.assume(_SIMPLE)
    calc.judge("second_order", listed(growth), most, when=listed(magnified))
    applies = listed(a & b & within for a, b in zip(magnified, pressed, strict=True))
    calc.judge(
        "out_of_plane",
        listed(moments),
        listed(strengths),
        when=applies,
        under=concrete.moment_magnifier,
    )
    if wall.flanges:
        calc.skip("shear_out")
        return constant(1)
    _judge_shear(calc.sub("out"), section)
    return calc.step(
        "delta_out", cases(when(slender, 1 / (1 - share)), otherwise(1), jump=_NEGLECTED)
    )


def _sustained_share(calc: Calc, wall: WallInputs) -> Expr:
    """A load row that gives its sustained part has a share of its own."""
    if not known(wall.Pu_sustained):
        return wall.beta_dns
    own = when(wall.Pu_sustained > 0, wall.Pu_sustained / maximum(wall.Pu, wall.Pu_sustained))
    return calc.step("beta_row", cases(own, otherwise(wall.beta_dns), jump="zero says nothing"))


def _force_in(calc: Calc, section: Section, leg: Leg) -> Expr:
    """A leg's share of `Pu`. A wide leg also takes its elastic force from the moment across it."""
    wall, tf = section.wall, section.legs[1].h
    share = wall.Pu * leg.Acv / section.Ag
    if leg is section.legs[1]:
        plates, free = section.plates, (leg.length - wall.h) / len(wall.sides)
        at, side, own = plates.x, plates.b, tf / 2
        M = -wall.Mu if wall.flanges == 1 else abs(wall.Mu)
    elif len(wall.sides) == 1:
        plates, free = section.across, wall.length / wall.flanges - tf
        at, side, own, M = plates.y, plates.h, 0 * tf, -wall.Mu_out
    else:  # the web of a T or an I lies on the axis of `Mu_out`
        return share
    area = plates.b * plates.h
    centre = calc.step("z_leg", centre_of(area, at))
    inertia = calc.step("I_leg", second_moment(area, side, at, centre))
    bent = when(free > _BRACED * leg.h, maximum(M, 0) * (centre - own) * leg.Acv / inertia)
    return share + calc.step("P_bent", cases(bent, otherwise(0), jump="a narrow leg is braced"))


def _judge_shear(calc: Calc, section: Section) -> None:
    wall = section.wall
    d = calc.step("d", wall.h / 2 + smallest(section.legs[0].rows.offset))
    Vc = concrete.concrete_shear(
        calc, bw=wall.length, d=d, fc=wall.fc, Nu=minimum(wall.Pu, 0), Ag=section.Ag
    )
    strength = calc.step("phi_Vn", concrete.phi_shear(calc) * Vc)
    calc.judge(
        "shear_out",
        abs(wall.Vu_out),
        strength,
        when=wall.Vu_out != 0,
        under=concrete.concrete_shear,
    )
