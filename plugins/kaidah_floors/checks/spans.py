"""What these checks share: weights, factored loads, and the deflection of a simple span."""

from kaidah import Calc, Limit, Omission, Text, known
from kaidah.maths import Expr, maximum, unit

STEEL = 7850 * unit("kg/m3")
ENDURANCE = Omission(
    "fatigue_and_fire", Text("Fatigue, fire and corrosion", "Fatik, kebakaran dan korosi")
)
LIVE_DEFLECTION = Limit(
    "live_deflection",
    Text("Live deflection", "Lendutan beban hidup"),
    demand="live_ratio",
    capacity="steel.E",
)
DEFLECTION = Limit(
    "deflection", Text("Total deflection", "Lendutan total"), demand="dead", capacity="steel.E"
)
_LIGHT = Text("lightweight concrete is not covered", "beton ringan tidak dicakup")
_BUCKLED = 0.001  # keeps a sag finite once ponding has no end


def stated(value: Expr) -> Expr | None:
    """An input, or None if it was left out."""
    return value if known(value) else None


def bar_lightweight(calc: Calc, unit_weight: Expr) -> None:
    """Makers' tables, and the rules for studs that are written here, are for normal concrete."""
    calc.scope(unit_weight >= 21.5 * unit("kN/m3"), _LIGHT)


def simple_sag(w: Expr, span: Expr, EI: Expr) -> Expr:
    """The deflection at the middle of a simple span under a uniform load."""
    return 5 * w * span**4 / (384 * EI)


def ponded(sag: Expr, feedback: Expr) -> Expr:
    """The final sag, where each unit of sag holds concrete that adds `feedback` of sag."""
    return sag / maximum(1 - feedback, _BUCKLED)
