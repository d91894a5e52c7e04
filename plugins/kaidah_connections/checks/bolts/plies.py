"""The thinner ply of a bolt group, where its holes weaken it."""

from typing import NamedTuple

import kaidah_connections.provisions as code
from kaidah import Calc, Text
from kaidah.maths import Expr, maximum, minimum, missing, mm, pi, sqrt, unit
from kaidah_connections.checks import bolting
from kaidah_connections.checks.bolts.inputs import Inputs
from kaidah_connections.checks.limits import limit
from kaidah_connections.provisions import Grid
from kaidah_materials.provisions import plates, steel_members

LIMITS = (
    limit(
        "pull_through",
        "Plies: a head or nut pulls through",
        "Pelat: tembus oleh kepala baut atau mur",
        "prying",
        "t2",
    ),
    limit("block_shear", "Plies: block shear", "Pelat: geser blok", "Vuy", "t1"),
    limit(
        "net_section",
        "Plies: yielding and rupture at the holes",
        "Pelat: leleh dan keruntuhan pada lubang",
        "Vuy",
        "width",
    ),
)
_ASK_BAR = Text(
    "give `flat_bar`: the holes take more of the ply than the code allows in a tension member",
    "isi `flat_bar`: lubang mengambil penampang pelat melebihi batas standar untuk batang tarik",
)
_HOLED = Text(
    "the holes take more of a tension member's section than the code allows: use smaller bolts, or "
    "a greater `width`",
    "lubang mengambil penampang batang tarik melebihi batas standar: pakai baut lebih kecil, atau "
    "perbesar `width`",
)


class _Way(NamedTuple):
    """The group as a force along one axis meets it: its lines, the edge ahead, the edge beside."""

    force: Expr
    grid: Grid
    ahead: Expr
    beside: Expr


class _Metal(NamedTuple):
    t: Expr
    Fy: Expr
    Fu: Expr
    dn: Expr


def judge(calc: Calc, group: Inputs, grid: Grid, t: Expr, dn: Expr, M: Expr) -> None:
    """The force along the part is axial, and the other one shears it."""
    steel = group.steel.at(calc.sub("p"), maximum(group.t1, group.t2))
    metal = _Metal(t, steel.Fy, steel.Fu, dn)
    y = _Way(abs(group.Vuy), grid, group.end, group.edge)
    x = _Way(abs(group.Vux), grid.turned, group.edge, group.end)
    axial, shear = (y, x) if group.runs == "y" else (x, y)

    # Sheared off its side, a part loads the nearer of several lines more than the others.
    Ubs = 0.5 if shear.grid.columns > 1 else 1
    used = shear.force / _blocks(calc.sub("v"), shear, metal, Ubs)
    if group.pulled:
        used = sqrt(used**2 + (axial.force / _blocks(calc.sub("n"), axial, metal, 1)) ** 2)
    calc.judge("block_shear", calc.step("u_block", used), 1, under=plates.block_shear)

    least = calc.step("b_least", shear.grid.length + 2 * axial.beside)
    calc.possible(group.width >= 0.999 * least, "`width` is less than the holes and edges need")
    if group.runs == "y":
        calc.possible(
            group.ex <= least / 2,
            "`ex` lies beside a part that runs along y: give that moment as `Muz`",
        )
    width = calc.between(group.width, least, None, worse="lower")
    sheet = calc.sub("p")
    Ag, An = width * t, sheet.step("An", maximum(width - shear.grid.rows * dn, 0) * t)
    along = plates.plate_tension_yield(sheet, Ag=Ag, Fy=steel.Fy)
    if group.pulled:
        _limit_holes(sheet, group.flat_bar, Ag, An, axial.force, along)
        along = minimum(along, plates.plate_tension_rupture(sheet, Ae=An, Fu=steel.Fu))
        if axial.grid.columns > 1:  # the two strips outside the lines tear off together
            strip = (width - shear.grid.length) / 2
            outer = bolting.block_shear(calc.sub("o"), *metal, axial.grid, axial.ahead, strip)
            along = minimum(along, 2 * outer)
    across = minimum(
        plates.plate_shear_yield(sheet, Agv=Ag, Fy=steel.Fy),
        code.plate_shear_rupture(sheet, Anv=An, Fu=steel.Fu),
    )
    Znet = sheet.step("Z_net", t * bolting.net_modulus(width, dn, shear.grid))
    bending = minimum(
        code.plate_flexure(sheet, t=t, depth=width, Lb=0 * mm, Fy=steel.Fy, E=steel.E),
        code.plate_flexural_rupture(sheet, Znet=Znet, Fu=steel.Fu),
    )
    M = sheet.step("M", M + shear.force * axial.grid.length / 2)  # at the first holes
    normal = axial.force / sheet.step("phi_N_net", _some(along))
    normal += M / sheet.step("phi_M_net", _some(bending, "Nmm"))
    used = sqrt(normal**2 + (shear.force / sheet.step("phi_V_net", _some(across))) ** 2)
    if axial.grid.rows > 1:  # one row gives the force no length to spread over; bearing limits it
        spread = code.whitmore_yield(
            calc.sub("w"), across=shear.grid.length, along=axial.grid.length, t=t, Fy=steel.Fy
        )
        used = maximum(used, axial.force / spread)
    calc.judge("net_section", calc.step("u_net", used), 1, under=plates.plate_tension_rupture)


def _limit_holes(
    calc: Calc, flat_bar: bool | None, Ag: Expr, An: Expr, pull: Expr, yielding: Expr
) -> None:
    """An edition may limit the holes of a tension member. A stray pull does not make one."""
    rule = steel_members.least_net_area
    if flat_bar is False or calc.waives(rule) or not calc.covers(rule):
        return
    holds = (pull <= 0.2 * yielding) | (An >= rule(calc, A=Ag))
    calc.scope(holds if flat_bar else holds | missing(_ASK_BAR), _HOLED)


def judge_heads(calc: Calc, group: Inputs, T: Expr) -> None:
    """A head or a nut, about 1.6 diameters wide, may shear through the ply under it."""
    t = minimum(group.t1, group.t2) if group.planes == 1 else group.t2
    sheet = calc.sub("h")
    Anv = sheet.step("Anv", pi * (1.6 * group.bolt.d) * t)
    strength = code.plate_shear_rupture(sheet, Anv=Anv, Fu=group.steel.Fu)
    calc.judge("pull_through", group.prying * T, strength, when=T > 0)


def _some(strength: Expr, least: str = "N") -> Expr:
    """Holes may leave no strength at all, and the ratio must stay a number."""
    return maximum(strength, unit(least))


def _blocks(calc: Calc, way: _Way, metal: _Metal, Ubs: float) -> Expr:
    """A block tears to the edge beside it, or comes out from between the outer lines."""
    grid = way.grid
    between = grid.turned.length - (grid.columns - 1) * metal.dn
    paths = [bolting.block_shear(calc.sub("1"), *metal, grid, way.ahead, between + way.beside, Ubs)]
    if grid.columns > 1:
        half = (between + metal.dn) / 2
        paths.append(2 * bolting.block_shear(calc.sub("2"), *metal, grid, way.ahead, half, Ubs))
    return _some(calc.step("phi_Rn_block", minimum(*paths)))
