"""The plates and the bolts of a spliced web."""

import kaidah_connections.provisions as code
from kaidah import Calc, Text
from kaidah.maths import Expr, maximum, minimum, sqrt
from kaidah_connections.checks import bolting
from kaidah_connections.checks.bolting import Ply
from kaidah_connections.checks.limits import limit
from kaidah_connections.checks.parts import strengths_of
from kaidah_connections.checks.splice.inputs import Inputs
from kaidah_connections.provisions import Grid
from kaidah_materials.provisions import fasteners, plates

LIMITS = (
    *bolting.strength_limits("Vuy", "web.t", "web.t", "web_", Text("web", "badan")),
    limit(
        "web_plates",
        "Web plates: shear, bending and axial force",
        "Pelat badan: geser, lentur, dan aksial",
        "Vuy",
        "web.t",
    ),
    limit(
        "web_block",
        "Web and its plates: block shear",
        "Badan dan pelatnya: geser blok",
        "Vuy",
        "web.t",
    ),
)


def judge(
    calc: Calc,
    splice: Inputs,
    V: Expr,
    N: Expr,
    T: Expr,
    hole: fasteners.HoleSize,
    filler: Expr | None,
) -> None:
    """One pair of plates, under a shear `V` and a force `N` of which `T` is tension."""
    s, plate, calc = splice.section, splice.web, calc.sub("w")
    dh, dn = hole["dh"], hole["dn"]
    steel, own = strengths_of(calc.sub("p"), plate.steel, plate.t), splice.steel.at(calc, s.tf)
    grid, t = Grid(plate.rows, plate.columns, plate.pitch, plate.pitch), 2 * plate.t
    reach = calc.step("L_b", plate.end + (plate.columns - 1) * plate.pitch)
    M = calc.step("M_e", V * (splice.gap + plate.end + reach) / 2)
    plies = Ply(t, steel.Fu, plate.end, plate.end), Ply(s.tw, own.Fu, None, plate.end)
    V_bolt = code.bolt_group_shear(calc, grid=grid, Vx=N, Vy=V, M=M)
    has = bolting.strengths(calc, splice.bolt, dh, grid, plies, 2, False, filler)
    bolting.judge_strengths(calc, splice.bolt, V_bolt, has, 2, prefix="web_")
    bolting.slots_stay_across(calc, splice.bolt, V_bolt == 0)

    calc.group(Text("Web plates", "Pelat badan"))
    h, free = calc.step("h", plate.depth), splice.gap + 2 * plate.end
    Ag, An = h * t, calc.step("An", maximum(h - plate.rows * dn, 0) * t)
    shear = minimum(
        plates.plate_shear_yield(calc, Agv=Ag, Fy=steel.Fy),
        code.plate_shear_rupture(calc, Anv=An, Fu=steel.Fu),
    )
    axial = minimum(
        plates.plate_tension_rupture(calc, Ae=An, Ag=Ag, Fu=steel.Fu),
        plates.plate_compression(
            calc, Ag=Ag, slenderness=free * sqrt(12) / plate.t, Fy=steel.Fy, E=steel.E
        ),
    )
    one = code.plate_flexure(calc, t=plate.t, depth=h, Lb=free, Fy=steel.Fy, E=steel.E)
    Znet = calc.step("Z_net", t * bolting.net_modulus(h, dn, grid))
    bending = minimum(2 * one, code.plate_flexural_rupture(calc, Znet=Znet, Fu=steel.Fu))
    normal = N / calc.step("phi_N_net", axial) + M / calc.step("phi_M_net", bending)
    used = calc.step("u_plates", sqrt(normal**2 + (V / calc.step("phi_V_net", shear)) ** 2))
    calc.judge("web_plates", used, 1, under=plates.plate_shear_yield)

    # Tension pulls a block out along the member; shear tears the plates along the bolts.
    lengthwise = Grid(plate.columns, plate.rows, plate.pitch, plate.pitch)
    between = (plate.rows - 1) * (plate.pitch - dn) / 2 + dn / 2
    # With only two rows, the plates can also tear outward from each.
    outward = minimum(between, plate.end) if plate.rows == 2 else between
    pulled = minimum(
        bolting.block_shear(
            calc.sub("m"), s.tw, own.Fy, own.Fu, dn, lengthwise, plate.end, between
        ),
        bolting.block_shear(
            calc.sub("n"), t, steel.Fy, steel.Fu, dn, lengthwise, plate.end, outward
        ),
    )
    torn = bolting.block_shear(calc.sub("v"), t, steel.Fy, steel.Fu, dn, grid, plate.end, plate.end)
    used = calc.step("u_block", sqrt((T / (2 * pulled)) ** 2 + (V / torn) ** 2))
    calc.judge("web_block", used, 1, under=plates.block_shear)
