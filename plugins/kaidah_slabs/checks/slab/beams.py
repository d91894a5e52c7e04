"""The beams around a two-way panel: the clear spans between them, and their stiffness.

The least thickness of the panel follows from both.
"""

from collections.abc import Mapping, Sequence
from typing import Protocol

import kaidah_slabs.provisions as code
from kaidah import Calc, Text
from kaidah.maths import Expr, cases, maximum, minimum, otherwise, when
from kaidah_slabs.checks.slab.inputs import SlabInputs

_FLEXIBLE = Text(
    "flexible or very unequal beams are not covered: each needs alpha_f l2/l1 of at least 1",
    "balok yang lentur atau sangat berbeda tidak dicakup: tiap "
    "balok perlu alpha_f l2/l1 paling sedikit 1",
)


class Side(Protocol):
    """A panel's span along one axis, and the beams that run that way."""

    @property
    def span(self) -> Expr: ...
    @property
    def beam_width(self) -> Expr: ...
    @property
    def beam_depth(self) -> Expr: ...
    @property
    def position(self) -> code.Position | None: ...


def clear_spans(calc: Calc, slab: SlabInputs, ln: Mapping[str, Expr]) -> list[Expr]:
    """The slab's own clear spans, which columns wider than the beams do not shorten."""
    return [
        calc.step(f"ln_slab_{axis}", maximum(ln[axis], along.span - across.beam_width))
        for axis, (along, across) in slab.axes.items()
    ]


def _stiffness(calc: Calc, along: Side, across: Side, h: Expr) -> Expr:
    """A beam's stiffness as a T, over that of the slab that it carries."""
    bw, web = along.beam_width, along.beam_depth - h
    flange, stem = code.beam_flange(calc, bw=bw, web=web, h=h) * h, bw * web
    own = (flange * h**2 + stem * web**2) / 12
    Ib = calc.step("Ib", own + flange * stem / (flange + stem) * (along.beam_depth / 2) ** 2)
    return calc.step("alpha_f", Ib / (across.span * h**3 / 12))


def mean_stiffness(
    calc: Calc, axes: Mapping[str, tuple[Side, Side]], h: Expr, *, balanced: bool
) -> Expr:
    """The mean stiffness ratio of the beams, which must be stiff enough to be supports."""
    alpha = {axis: _stiffness(calc.sub(axis), *spans, h) for axis, spans in axes.items()}
    for axis, other in ("xy", "yx"):
        along, across = axes[axis]
        crossing = alpha[other] if balanced else None
        stiff = code.stiff_beams(
            calc, alpha_f=alpha[axis], l1=along.span, l2=across.span, alpha_across=crossing
        )
        calc.scope(stiff, _FLEXIBLE)
    return calc.step("alpha_fm", (alpha["x"] + alpha["y"]) / 2)


def spans_one_way(along: Side, across: Side) -> Expr:
    """Whether the panel is so long that it bends as a strip `along` this axis."""
    return across.span > 2 * along.span


def two_way_thickness(calc: Calc, clear: Sequence[Expr], alpha: Expr, fy: Expr) -> Expr:
    """The least thickness of a panel, from its clear spans and its beams' mean stiffness."""
    longer = maximum(*clear)
    return code.panel_thickness(
        calc, ln=longer, beta=longer / minimum(*clear), alpha_fm=alpha, fy=fy
    )


def least_thickness(
    calc: Calc, axes: Mapping[str, tuple[Side, Side]], clear: Sequence[Expr], alpha: Expr, fy: Expr
) -> Expr:
    """The same for a panel of any shape. A long one must also be as thick as a one-way slab."""
    panel = two_way_thickness(calc.sub("panel"), clear, alpha, fy)
    long = []
    for axis, (along, across) in axes.items():
        position = along.position or "interior"  # the caller tries the others
        strip = code.one_way_thickness(calc.sub(axis), span=along.span, position=position, fy=fy)
        long.append(when(spans_one_way(along, across), maximum(panel, strip)))
    return calc.step("h_min", cases(*long, otherwise(panel), jump="a long panel spans one way"))
