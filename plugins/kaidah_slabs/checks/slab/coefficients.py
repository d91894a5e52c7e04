"""The moments of a panel on beams, from the coefficients that the user read in a table."""

import kaidah_slabs.provisions as code
from kaidah import Calc, Text, known
from kaidah.maths import Expr, cases, maximum, minimum, otherwise, sqrt, when
from kaidah_materials.strips import STRIP
from kaidah_slabs.checks.slab import beams
from kaidah_slabs.checks.slab.inputs import SlabInputs
from kaidah_slabs.checks.slab.span import Span

_TOO_SMALL = Text(
    "these coefficients are too small to hold the panel's load: check them, their axes, "
    "`position`, `spans` and `edge`",
    "koefisien ini terlalu kecil untuk memikul beban panel: periksa nilainya, sumbunya, "
    "`position`, `spans` dan `edge`",
)
_SWAPPED = Text(
    "the longer span has the greater `X_span`: give the table's Mlx to the shorter span",
    "bentang yang lebih panjang memiliki `X_span` lebih besar: berikan Mlx tabel kepada bentang "
    "yang lebih pendek",
)
_HEAVY = Text(
    "the live load is over twice the dead load, so an unloaded neighbour cannot hold the panel's "
    "edges: give the `X_span` of a simply supported panel",
    "beban hidup melebihi dua kali beban mati, sehingga panel tetangga yang tidak dibebani tidak "
    "dapat menjepit tepinya: isi `X_span` untuk panel yang terletak bebas",
)
_LONG = Text(
    "a panel longer than 2 to 1 needs the thickness of a one-way slab: give the `position` of its "
    "shorter span",
    "panel yang lebih panjang dari 2 banding 1 memerlukan tebal pelat satu arah: isi `position` "
    "bentang pendeknya",
)
_THICKER: tuple[code.Position, ...] = ("simple", "end")


def moments(calc: Calc, along: Span, across: Span, qu: Expr) -> dict[str, Expr]:
    """The moment on a strip of each mat of bars that runs `along` one axis."""
    lx = minimum(along.span, across.span)
    # In a squarer panel, held edges can make the longer span sag more.
    calc.scope((along.span < 1.5 * across.span) | (along.X_span <= across.X_span), _SWAPPED)
    found = code.panel_coefficients(
        calc, w=qu * STRIP, lx=lx, X_span=along.X_span, X_support=along.X_support
    )
    hogging = found["negative"]
    if known(along.adjacent):  # a support takes the mean of the spans that meet on it
        mean = minimum((along.span + along.longer_neighbour) / 2, across.span)
        hogging = hogging * calc.step("k_neighbour", maximum(mean / lx, 1) ** 2)
    return {"bottom": found["positive"], "top": hogging}


def require_equilibrium(calc: Calc, slab: SlabInputs, D: Expr) -> None:
    """Coefficients that cannot hold the load were misread."""
    # Past the limit of direct design, an unloaded neighbour is too light to hold an edge.
    heavy = slab.live > 2 * D
    x, y = slab.x, slab.y
    carried = code.panel_equilibrium(
        calc,
        lx=x.span,
        ly=y.span,
        Xx=_held(calc.sub("x"), x, heavy),
        Xy=_held(calc.sub("y"), y, heavy),
    )
    holds = carried >= 0.99  # the tables are rounded
    calc.scope(holds | heavy, _TOO_SMALL)
    calc.scope(holds | ~heavy, _HEAVY)


def _held(calc: Calc, span: Span, heavy: Expr) -> Expr:
    """The coefficient of a simple span that is as strong, by yield lines."""
    if span.position == "simple":
        return span.X_span
    held = span.X_span + span.X_support
    if span.edge == "unrestrained" and span.position != "interior":
        held = (sqrt(span.X_span) + sqrt(held)) ** 2 / 4
    free = when(heavy | (span.spans < 2), span.X_span)
    return calc.step("X_held", cases(free, otherwise(held), jump="no neighbour holds its edges"))


def require_position(calc: Calc, slab: SlabInputs, least: Expr) -> None:
    """A long panel with no `position` must be thick enough for any that its inputs allow."""
    for axis, (along, across) in slab.axes.items():
        if along.position:
            continue
        simple, end = (
            code.one_way_thickness(
                calc.sub(f"{position}_{axis}"), span=along.span, position=position, fy=slab.fy
            )
            for position in _THICKER
        )
        continuous = (along.X_support > 0) & (along.spans >= 2)
        decided = (slab.h >= simple) | (continuous & (slab.h >= end)) | (slab.h < least)
        calc.scope(~beams.spans_one_way(along, across) | decided, _LONG)
