"""The loads on a composite beam, and what they do to a simple span.

Every load is taken as spread along the span. That is exact for the moment under each of a girder's
beams. Where the deck lies along a girder, all the floor's load comes through those beams, so the
greatest moment, the shear and the deflection that it causes are somewhat less.
"""

from typing import NamedTuple

from kaidah import Calc, known
from kaidah.maths import Expr
from kaidah_floors.checks.composite_beam.inputs import Inputs
from kaidah_floors.checks.spans import STEEL, simple_sag


class Shares(NamedTuple):
    """The effects of the floor's load, over those of the same load when it is spread."""

    moment: float = 1
    shear: float = 1
    deflection: float = 1


class Weights(NamedTuple):
    """The `floor` is the slab and the beams that it carries, in each unit of the span."""

    width: Expr
    floor: Expr
    own: Expr
    shares: Shares


def _shares(beam: Inputs) -> Shares:
    n = beam.panels
    if n == 1 or beam.deck is None or beam.deck.direction == "across":
        return Shares()
    if n % 2 == 0:
        return Shares(1, 1 - 1 / n, 1 - 0.8 / n**2)
    return Shares(1 - 1 / n**2, 1 - 1 / n, (1 + 0.2 / n**2) * (1 - 1 / n**2))


def weights(calc: Calc, beam: Inputs, A: Expr) -> Weights:
    """What the beam carries before the concrete has set."""
    width = beam.spacing
    if known(beam.edge):  # an overhang also takes load from the next beam
        width = calc.step("width", (beam.spacing + beam.edge) ** 2 / (2 * beam.spacing))
    elif known(beam.other_spacing):
        width = calc.step("width", (beam.spacing + beam.other_spacing) / 2)
    if deck := beam.deck:
        slab = beam.unit_weight * deck.mean_depth(beam.thickness) + deck.weight
    else:
        slab = beam.unit_weight * beam.thickness
    slab = calc.step("q_slab", slab)
    if beam.panels > 1:
        slab = slab + beam.beams.weight * beam.panels / beam.span
    floor = calc.step("w_floor", slab * width)
    return Weights(width, floor, calc.step("w_self", STEEL * A), _shares(beam))


def scaled(share: float, load: Expr) -> Expr:
    """A load times its share, with no factor of 1 to print."""
    return load if share == 1 else share * load


def sag(beam: Inputs, w: Expr, E: Expr, I: Expr) -> Expr:
    """The deflection at midspan under a spread load."""
    return simple_sag(w, beam.span, E * I)
