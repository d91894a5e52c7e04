"""Which of the column's bars the joint's own hoops can hold."""

from attrs import frozen

from kaidah import Calc, Text, known
from kaidah.maths import Expr, cases, ceil, floor, largest, maximum, minimum, otherwise, stack, when
from kaidah_joint.checks.joint.inputs import JointInputs

_WHOLE = "bars are whole"


@frozen(eq=False)
class Held:
    """`nl` bars are held, up to `hx` apart. Along b and along h, bars lie `pitch` apart, and held
    ones at least `gaps` pitches apart. Along each, `legs` legs have a bar to hook round."""

    nl: Expr
    hx: Expr
    pitch: Expr
    gaps: Expr
    legs: Expr


def held_bars(calc: Calc, joint: JointInputs, across: Expr) -> Held:
    """The column's `hx` and `nl`, but never better than the joint's legs allow."""
    c, count = joint.column, joint.column.bars.count
    inset = 2 * (joint.clear_cover + joint.hoops.diameter) + c.bars.diameter
    side, legs = calc.step("l_bars", stack([c.b, c.h]) - inset), stack([joint.hoops.legs, across])
    even = side / (legs - 1)
    if known(c.bars_along_b):
        along_b, laid_out = c.bars_along_b, None
    else:
        # As in rc.column, each face has as many bars. An oblong column that is typed in may not.
        along_b, laid_out = floor(count / 4) + 1, floor(count / 4) * 4 == count
        laid_out = laid_out if known(c.hoops) else laid_out & (c.b == c.h)

    def either(laid: Expr, unknown: Expr) -> Expr:
        if laid_out is None:
            return laid
        return cases(when(laid_out, laid), otherwise(unknown), jump=_WHOLE)

    on_face = maximum(stack([along_b, count / 2 + 2 - along_b]), 2)
    # Whatever the layout, some face has bars no closer than an even spread round the ring.
    pitch = either(side / (on_face - 1), 2 * (side[0] + side[1]) / count + 0 * side)
    pitch = calc.step("s_bars", pitch, Text("Spacing of the bars", "Spasi tulangan kolom"))
    holding = calc.step("n_held", either(minimum(legs, on_face), legs))
    title = Text("Bar spacings between held bars", "Jumlah spasi di antara tulangan terkekang")
    reach = calc.step("n_legs", minimum(2 * (holding[0] + holding[1]) - 4, maximum(count, 4)))
    gaps = either(ceil((on_face - 1) / (holding - 1)), ceil(count / reach) + 0 * legs)
    gaps = calc.step("gaps", gaps, title)

    title = Text("Least hx that the legs allow", "hx terkecil yang mungkin dengan kaki sengkang")
    spread = calc.step("hx_least", largest(either(gaps * pitch, even)), title)
    bunched = largest(either((on_face - holding + 1) * pitch, side))
    hx = maximum(calc.between(c.hx, spread, bunched, worse="higher"), spread)
    nl = minimum(calc.between(c.nl, 4, reach, worse="lower"), reach)
    nl, hx = calc.step("nl_joint", nl), calc.step("hx_joint", hx)
    return Held(nl, hx, pitch, gaps, holding)
