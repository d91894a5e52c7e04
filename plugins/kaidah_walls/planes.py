"""A wall bent in one plane, in plain arrays. The steps that use these answers prove them."""

import numpy as np

from kaidah_materials.section_arrays import bracket, clip
from kaidah_walls.strains import STEPS, Array, bar_stress, in_block, ramped_phi, strain_past_yield


def peak(low: Array, high: Array, centroid: Array, *fields: Array) -> list[Array]:
    """The axial force from `low` to `high` at which the nominal moment in one plane is greatest."""
    if np.all(low == high):
        return [low + 0 * centroid]
    fy, stress, beta1, eps_cu, Es, width, start, end, depth, area = fields
    whole, k, reach = end.max(axis=0), np.full((1, 1), 0.5), 0.48
    for _ in range(5):
        trials = np.maximum(k + reach * np.linspace(-1, 1, 9), 1e-3)
        c = trials * whole
        part = clip(beta1 * c - start, 0, end - start)
        Cc, Fs = stress * width * part, area * bar_stress(depth, c, fy, eps_cu, Es)
        P = Cc.sum(axis=0) + Fs.sum(axis=0)
        M = (Cc * (centroid - start - part / 2)).sum(axis=0) + (Fs * (centroid - depth)).sum(axis=0)
        best = M.argmax(axis=1)[:, None]
        k, reach = np.take_along_axis(np.broadcast_to(trials, M.shape), best, 1), reach / 4
    return [clip(np.take_along_axis(P, best, 1), low, high)]


def deepest(Pu: Array, least: Array, slope: Array, most: Array, *fields: Array) -> list[Array]:
    """Pn at the deepest neutral axis where phi Pn is `Pu`. phi rises at `slope` past yield."""
    fy, stress, beta1, eps_cu, Es, width, start, end, depth, area, db = fields
    whole, outermost = end.max(axis=0), depth.max(axis=0)
    crushing = stress * (width * (end - start)).sum(axis=0)

    def nominal(c: Array) -> Array:
        a = np.minimum(beta1 * c, whole)
        fs = bar_stress(depth, c, fy, eps_cu, Es)
        bars = area * (fs - stress * in_block(depth, a, db))
        return stress * (width * clip(a - start, 0, end - start)).sum(axis=0) + bars.sum(axis=0)

    def excess(c: Array) -> Array:
        phi = ramped_phi(strain_past_yield(outermost, c, fy, eps_cu, Es), least, slope, most)
        return (phi * nominal(c) - Pu) / crushing

    low, high = whole / 1e6, 4 * whole
    for past_yield in np.linspace(0, (most - least) / slope, STEPS + 1):  # from the deepest
        c = outermost * eps_cu / (eps_cu + fy / Es + past_yield)
        open_, short = low < c, excess(c) < 0
        low, high = np.where(open_ & short, c, low), np.where(open_ & ~short, c, high)
    return [nominal(bracket(excess, low, high, 60))]
