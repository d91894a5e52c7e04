"""Undrained clay under a load. Footings and pile groups share this rule."""

from kaidah.maths import Length, Number, minimum

__all__ = ["bearing_factor"]


def bearing_factor(B: Length, L: Length, depth: Length) -> Number:
    """Skempton's Nc under a buried rectangle, whose shorter side is `B`."""
    return 5 * (1 + 0.2 * B / L) * (1 + 0.2 * minimum(depth / B, 2.5))
