"""A lug that carries all the shear."""

import kaidah_base_plate.provisions as code
from kaidah import Calc, Limit, Text, known
from kaidah.maths import Expr, cases, maximum, minimum, mm, otherwise, sqrt, unit, when
from kaidah_base_plate.checks.base_plate import reinforcement
from kaidah_base_plate.checks.base_plate.anchorage import Anchorage, either_way
from kaidah_base_plate.checks.base_plate.inputs import Inputs
from kaidah_base_plate.checks.base_plate.limits import rule, shear_limit
from kaidah_base_plate.checks.base_plate.weld import least_fillet, on_fillet
from kaidah_materials.provisions import fasteners, plates

LIMITS = (
    shear_limit("lug_bearing", "Bearing on the lug", "Tumpu pada kunci geser", "fc"),
    shear_limit("lug_breakout", "Breakout at the lug", "Jebol beton di kunci geser", "fc"),
    shear_limit("lug_bending", "Lug in bending and shear", "Lentur dan geser kunci geser", "lug.t"),
    shear_limit("lug_weld", "Weld of the lug", "Las kunci geser", "lug.weld.size"),
    rule(
        "lug_thickness",
        "Plate no thinner than the lug",
        "Tebal pelat di atas kunci geser",
        "lug.t",
        "plate.t",
    ),
    rule(
        "lug_anchors",
        "Rods' depth below the lug",
        "Kedalaman angkur tarik",
        "plate.N",
        "anchors.embedment",
    ),
    Limit(
        "lug_rods",
        Text("Four rods or more beside a lug", "Angkur pendamping kunci geser"),
        exempt="it counts rods, which come in pairs",
        detailing=True,
    ),
    rule(
        "lug_weld_size",
        "Least size of the lug's weld",
        "Ukuran minimum las kunci geser",
        "lug.t",
        "lug.weld.size",
    ),
)
_WAY = "the distance to the rods is measured along each shear that there is"

_INCHES = Text(
    "The lug's weld may be 0.1 mm under the least size, so that 5/16 in counts as 8 mm.",
    "Las kunci geser boleh 0,1 mm di bawah ukuran minimum, agar 5/16 in dihitung 8 mm.",
)


def judge(calc: Calc, base: Inputs, anchors: Anchorage) -> None:
    """Judge a lug that carries all the shear."""
    V_N, V_B = abs(base.Vu), abs(base.Vuy)
    lug, pedestal, fc, sheared = base.lug, anchors.pedestal, anchors.fc, V_N + V_B > 0
    across = lug.width if lug.cross else lug.t  # its size along N, and so its width against V_B
    T = anchors.tension  # under uplift with a moment, fewer than all the rods pull
    rods = calc.step("n_pulled", maximum(T.group / maximum(T.rod, unit("N")), 1)) * anchors.Nsa
    bearing = code.lug_bearing(calc, lug=lug, fc=fc, P=base.Pu, rods=rods)
    calc.judge("lug_bearing", maximum(V_N / lug.width, V_B / across), bearing, when=sheared)

    to_end, to_side = (pedestal.N - across) / 2, (pedestal.B - lug.width) / 2
    if known(base.shear_bars):
        calc.skip("lug_breakout")
        depth = minimum(lug.embedment + minimum(to_end, to_side) / 2, pedestal.h)
        reinforcement.judge_shear(calc, base, maximum(V_N, V_B), anchors.cover, depth)
    else:
        calc.skip("shear_bars")
        end, side = (
            code.lug_breakout(
                calc.sub(name), lug=lug, fc=fc, ha=pedestal.h, width=w, edge=c1, side=c2
            )
            for name, w, c1, c2 in (
                ("N", lug.width, to_end, to_side),
                ("B", across, to_side, to_end),
            )
        )
        end, side = either_way(calc, end, side)
        use = calc.step("r_cb", sqrt((V_N / end) ** 2 + (V_B / side) ** 2))
        calc.judge("lug_breakout", use, 1, when=sheared, under=code.lug_breakout)

    own, root = calc.sub("lug"), code.lug_forces(calc, lug=lug, V_N=V_N, V_B=V_B)
    Fy = base.steel.at(own, lug.t).Fy
    flexure = code.flexure(own, Fy=Fy, t=lug.t)
    shear = plates.plate_shear_yield(own, Agv=lug.width * lug.t, Fy=Fy) / lug.width
    bent = root["m"] / (flexure["Z"] * flexure["stress"])
    use = calc.step("r_lug", bent + (root["v"] / shear) ** 4)
    calc.judge("lug_bending", use, 1, when=sheared, under=code.flexure)
    calc.judge("lug_thickness", code.over_lug(calc, t=lug.t), base.plate.t)
    _weld(own, base, root, sheared)
    _rods(calc, base, anchors, V_N, V_B)


def _weld(calc: Calc, base: Inputs, root: code.LugForces, sheared: Expr) -> None:
    weld, parts = base.lug.weld, (base.lug.t, base.plate.t)
    along = root.get("along", root["weld"])  # another's clause may not say, and earns no gain
    demand, strength = on_fillet(calc, weld, base.steel.Fu, root["weld"], along)
    calc.judge("lug_weld", demand, strength, when=sheared)
    least = least_fillet(calc, weld, parts, base.lug.t)
    calc.assume(_INCHES)
    calc.judge("lug_weld_size", least, weld.size + 0.1 * mm, under=fasteners.fillet_size)


def _rods(calc: Calc, base: Inputs, anchors: Anchorage, V_N: Expr, V_B: Expr) -> None:
    """The lug's strengths hold only with enough rods, deep enough to keep their cones apart."""
    at, rods, sheared = anchors.at, base.anchors, V_N + V_B > 0
    reach = cases(
        when(V_B <= 0, at.f), when(V_N <= 0, at.g), otherwise(maximum(at.f, at.g)), jump=_WAY
    )
    least = code.lug_anchors(calc, lug=base.lug, f=calc.step("c_sl", reach))
    calc.judge("lug_anchors", least, rods.embedment, when=sheared & anchors.tension.pulled)
    calc.judge("lug_rods", code.lug_rods(calc), rods.count, when=sheared)
