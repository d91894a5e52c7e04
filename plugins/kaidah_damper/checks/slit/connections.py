"""The end connections, which must outlast the hardened damper."""

import kaidah_damper.provisions as code
from kaidah import Calc, Holds, Limit, Text, known
from kaidah.maths import Expr, constant, minimum
from kaidah_damper.checks.slit.inputs import Inputs
from kaidah_damper.checks.slit.strength import Spring
from kaidah_materials import Strengths
from kaidah_materials.provisions import steel_ductility

LIMITS = (
    Limit(
        "connection_moment",
        Text("Moment on the connections", "Momen pada sambungan"),
        demand="strips",
        capacity="connection_moment",
    ),
    Limit(
        "connection",
        Text("Connections outlast the damper", "Sambungan lebih kuat daripada peredam"),
        demand="t",
        capacity="connection_strength",
    ),
)
OUTPUTS = {
    "P_ultimate": Text("Force at the deformation capacity", "Gaya ultimit"),
    "k_post": Text("Post-yield stiffness", "Kekakuan pascaleleh"),
    "V_for_brace": Text(
        "Shear for designing braces and connections", "Geser untuk desain bresing dan sambungan"
    ),
    "M_connection": Text("Moment at each end connection", "Momen pada tiap sambungan ujung"),
}
PROPERTIES = (
    Holds("the damper softens once it yields", lambda v: v["k_post"] < v["kd"]),
    Holds("the frame outlasts the damper", lambda v: v["V_for_brace"] > v["P_ultimate"]),
)


def harden(
    calc: Calc, damper: Inputs, steel: Strengths, spring: Spring, capacity: Expr
) -> code.Hardening:
    """The greatest force that the damper reaches, and its stiffness on the way there."""
    calc.group(Text("Connections and braces", "Sambungan dan bresing"))
    Ry = _Ry(calc, damper, steel)
    # Py_shear is first yield at mid-width; the whole width yields at 1.5 times that.
    plastic = calc.step("P_plastic", minimum(spring.flexure, 1.5 * spring.shear))
    return code.hardening(
        calc, Py=spring.Py, plastic=plastic, Ry=Ry, delta_y=spring.delta_y, capacity=capacity
    )


def judge(calc: Calc, damper: Inputs, V: Expr, height: Expr) -> None:
    """Judge each end of a damper of this height under the shear `V`."""
    calc.judge("connection", V, damper.connection_strength, under=code.hardening)
    M, strength = calc.step("M_connection", V * height / 2), damper.connection_moment
    # On a tall damper the moment pulls the fasteners harder than the shear slides them.
    tall = None if known(strength) else height > damper.length / 2
    calc.judge("connection_moment", M, strength, when=tall, under=code.hardening)


def _Ry(calc: Calc, damper: Inputs, steel: Strengths) -> Expr:
    if not calc.covers(steel_ductility.Ry):
        return steel.Ry
    # A damper of unknown origin counts as rolled, which is the harder on the frame.
    parent = damper.parent
    rolled = parent.rolled if known(parent) else constant(not known(damper.plate_depth))
    return steel_ductility.Ry(calc, steel=steel, rolled=rolled)
