"""What a wall's solvers share: bars and phi at a neutral axis `c`, in plain arrays."""

from typing import Any

from kaidah_materials.section_arrays import clip

Array = Any
STEPS = 12  # across the range of phi, in the search for the deepest neutral axis


def bar_stress(depth: Array, c: Array, fy: Array, eps_cu: Array, Es: Array) -> Array:
    """Compression is positive."""
    return clip(Es * eps_cu * (1 - depth / c), -fy, fy)


def in_block(depth: Array, a: Array, db: Array) -> Array:
    """The share of each bar that displaces the concrete of a stress block of depth `a`."""
    return clip((a - depth) / db + 0.5, 0, 1)


def strain_past_yield(outermost: Array, c: Array, fy: Array, eps_cu: Array, Es: Array) -> Array:
    """Of the bar at the depth `outermost`."""
    return eps_cu * (outermost / c - 1) - fy / Es


def ramped_phi(past_yield: Array, least: Array, slope: Array, most: Array) -> Array:
    """The resistance factor when the outermost bar's strain is this far past yield."""
    return clip(least + slope * past_yield, least, most)
