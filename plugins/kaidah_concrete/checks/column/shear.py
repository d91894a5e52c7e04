"""A column in shear, from the analysis and from its own hinges."""

from collections.abc import Sequence

from attrs import evolve

import kaidah_concrete.provisions as code
from kaidah import Calc, Limit, Symmetric, Text, known
from kaidah.maths import Expr, cases, constant, maximum, minimum, otherwise, pi, sqrt, when
from kaidah_concrete.checks.column.cage import Axis, Cage, doubt_legs, legs_of
from kaidah_concrete.checks.column.inputs import ColumnInputs
from kaidah_concrete.checks.column.strength import Section
from kaidah_concrete.checks.declarations import listed
from kaidah_concrete.checks.stirrups import (
    HINGING,
    SHEAR,
    STIRRUP_LIMITS,
    Web,
    doubt_cap,
    judge_stirrups,
    web_of,
    zones,
)
from kaidah_materials import Hoops
from kaidah_materials.provisions import concrete

OUTPUTS = {
    "phi_Vn_x": Text("Design shear strength along x", "Kuat geser desain searah x"),
    "phi_Vn_y": Text("Design shear strength along y", "Kuat geser desain searah y"),
    "Ve_x": Text("Capacity-design shear along x", "Geser desain kapasitas searah x"),
    "Ve_y": Text("Capacity-design shear along y", "Geser desain kapasitas searah y"),
}
LIMITS = (
    Limit("shear", Text("Shear", "Geser"), demand="Vuy", capacity="fyt"),
    Limit(
        "capacity_shear",
        Text("Shear from hinging", "Geser akibat sendi plastis"),
        demand="hoops.spacing",
        capacity="clear_height",
    ),
)
# A deeper column of an ordinary frame may become a short one, whose hoops serve a greater shear.
HOOP_LIMITS = tuple(
    evolve(each, when=lambda v: (v["frame"] != "SRPMB") | ~(v["clear_height"] <= 5 * v["h"]))
    for each in STIRRUP_LIMITS
)
PROPERTIES = (Symmetric("Vuy"),)

_TWISTED = Text(
    "torsion above the threshold is not covered in a column",
    "torsi di atas ambang batas tidak dicakup pada kolom",
)
_HINGE_SHEARS = {
    "SRPMB": code.ordinary_column_shear,
    "SRPMM": code.intermediate_column_shear,
    "SRPMK": code.special_column_shear,
}
_SKEW = Text(
    "the two shears together use over 1.5 times their strengths, which is not covered: add hoops",
    "kedua geser bersama memakai lebih dari 1,5 kali kekuatannya, yang tidak dicakup: tambah "
    "sengkang",
)


def judge_shear(calc: Calc, section: Section) -> None:
    """Judge the shear from analysis and from hinging, in each plane and zone."""
    col, cage = section.col, section.cage
    shears = [sqrt(col.Vux**2 + col.Vuy**2)] if cage.circle else [abs(col.Vuy), abs(col.Vux)]
    concretes = [
        concrete.concrete_shear(
            calc.sub(a.shear), bw=a.width, d=a.d, fc=col.fc, Nu=col.Pu, Ag=cage.Ag
        )
        for a in cage.planes
    ]
    each = zip(cage.planes, shears, concretes, strict=True)
    planes = [_webs(calc, col, cage, *plane) for plane in each]
    calc.judge("shear", *_by_zone(shears, planes))
    perimeter = pi * col.diameter if cage.circle else 2 * (col.b + col.h)
    threshold = code.torsion_threshold(calc, Acp=cage.Ag, pcp=perimeter, fc=col.fc, Nu=col.Pu)
    calc.scope(abs(col.Tu) <= threshold, _TWISTED)
    if not cage.circle:
        strengths = [minimum(*(web.phi_Vn for web in plane)) for plane in planes]
        x, y = (V / strength for V, strength in zip(shears, strengths, strict=True))
        calc.scope((x + y <= code.biaxial_shear_limit(calc)) | (maximum(x, y) > 1), _SKEW)
    calc.group(HINGING)
    hinging = _judge_hinging(calc, section, shears, planes)
    calc.group(SHEAR)
    webs: list[Web] = []
    uses: list[tuple[Axis, Hoops, Expr]] = []
    found = zip(cage.planes, planes, shears, hinging, concretes, strict=True)
    for axis, plane, Vu, Ve, Vc in found:
        V = maximum(Vu, Ve)
        if col.frame != "SRPMB":
            webs += plane
        else:  # a short column's hoops also serve the shear from hinging
            short = code.short_column(calc, side=axis.outline.h, clear_height=col.clear_height)
            high = concrete.stirrups_needed(calc.sub(axis.shear), V=Ve, Vc=Vc)
            webs += [evolve(web, needed=web.needed | (short & high)) for web in plane]
            V = cases(when(short, V), otherwise(Vu), jump="it is short or not")
            V = calc.sub(axis.shear).step("V_legs", V)
        if col.frame == "SRPMK" and known(col.Ve_max) and not cage.circle:
            # Without the legs that hold no bar, shear may come before the hinges.
            least = code.phi_brittle_shear(calc.sub("tied"), brittle=constant(True))
            V *= concrete.phi_shear(calc) / least
        both = zip((col.hoops, col.hoops_mid), plane, strict=False)
        uses += [(axis, hoops, V / web.phi_Vn) for hoops, web in both]
    judge_stirrups(calc, webs)
    doubt_legs(calc, col, cage, uses)


def _by_zone(shears: Sequence[Expr], planes: Sequence[Sequence[Web]]) -> tuple[Expr, Expr]:
    """Each zone's shear and strength, so that the ends can fail while the middle is unknown."""
    pairs = [(V, web.phi_Vn) for V, plane in zip(shears, planes, strict=True) for web in plane]
    return listed(V for V, _ in pairs), listed(strength for _, strength in pairs)


def _webs(calc: Calc, col: ColumnInputs, cage: Cage, axis: Axis, Vu: Expr, Vc: Expr) -> list[Web]:
    calc = calc.sub(axis.shear)
    size = {"bw": axis.width, "d": axis.d, "fc": col.fc}
    needed = concrete.stirrups_needed(calc, V=Vu, Vc=Vc)
    if col.frame in ("SRPMM", "SRPMK"):
        needed = constant(True)
    found = []
    for sheet, hoops in zones(calc, col.hoops, col.hoops_mid, col.frame):
        share = Vc
        if col.frame == "SRPMK" and hoops is col.hoops:
            share = code.hinge_concrete_shear(calc, Vc=Vc, Pu=col.Pu, Ag=cage.Ag, fc=col.fc)
        Av = legs_of(calc, col, cage, axis, hoops) * hoops.bar_area
        found.append(web_of(sheet, Av, hoops.spacing, share, needed, fyt=col.fyt, **size))
    return found


def _unless_brittle(
    calc: Calc, section: Section, planes: Sequence[Sequence[Web]]
) -> list[list[Web]]:
    """The webs with their own phi. Under a cap, shear may come before the column's hinges."""
    col, cage, usual = section.col, section.cage, concrete.phi_shear(calc)
    moments = [
        calc.step(f"Mn_max_{a.name}", section.strongest(calc.sub(f"b{a.name}"), a, col.fy))
        for a in cage.axes
    ]

    def reduced(sheet: Calc, web: Web, M: Expr) -> Web:
        Vn = sheet.step("Vn_web", web.phi_Vn / usual)
        phi = code.phi_brittle_shear(sheet, brittle=Vn < 2 * M / col.clear_height)
        return evolve(web, phi_Vn=sheet.step("phi_Vn_capped", phi * Vn))

    each = zip(cage.planes, planes, [maximum(*moments)] if cage.circle else moments, strict=True)
    return [
        [reduced(calc.sub(a.shear), ends, M), reduced(calc.sub(a.shear).sub("mid"), middle, M)]
        for a, (ends, middle), M in each
    ]


def _judge_hinging(
    calc: Calc, section: Section, analysed: Sequence[Expr], planes: Sequence[Sequence[Web]]
) -> list[Expr]:
    """Judge the shear from hinging. It returns that shear, for each plane."""
    col, cage, special = section.col, section.cage, section.col.frame == "SRPMK"
    fy = code.probable_stress(calc, fy=col.fy) if special else col.fy
    name, title = (
        "Mpr" if special else "Mn_max",
        Text("Moment at a hinge", "Momen di sendi plastis"),
    )
    moments = [
        calc.step(f"{name}_{a.name}", section.strongest(calc.sub(f"h{a.name}"), a, fy), title)
        for a in cage.axes
    ]
    provision = _HINGE_SHEARS[str(col.frame)]
    shears = [
        provision(calc.sub(axis.shear), M=M, clear_height=col.clear_height, most=col.Ve_max)
        for axis, M in zip(
            cage.planes, [maximum(*moments)] if cage.circle else moments, strict=True
        )
    ]
    applies = None
    if col.frame == "SRPMB":
        sides = listed(
            a.outline.h for a, plane in zip(cage.planes, planes, strict=True) for _ in plane
        )
        applies = code.short_column(calc, side=sides, clear_height=col.clear_height)
    if special and known(col.Ve_max):
        planes = _unless_brittle(calc, section, planes)
    calc.judge("capacity_shear", *_by_zone(shears, planes), when=applies, under=provision)
    for Ve, Vu in zip(shears, analysed, strict=True):
        doubt_cap(calc, col.Ve_max, Ve, Vu)
    return shears
