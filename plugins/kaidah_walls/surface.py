"""The interaction surface of a wall in plain arrays, for speed.

Nothing here is trusted: the solver's answer is proved by the steps of `rc.wall_strength`, and an
estimate only chooses which load rows are judged.

Angles are measured after the section is squeezed into a square, which makes the contour of its
moments roughly round however thin the wall is. `k` is the neutral axis's share of the depth.

Beside a wide compressed flange phi can fall faster than Pn rises, so that one Pu has several
neutral axes. The deepest has the least eccentricity, and so the least moment. That one is taken.
"""

from typing import NamedTuple

import numpy as np

from kaidah_materials.section_arrays import CLOSE, bracket, clip, corner
from kaidah_walls.strains import STEPS, Array, bar_stress, in_block, ramped_phi, strain_past_yield

_OFF_AXIS = 1e-8  # the block's formulas divide by the sine and the cosine
_SHALLOWEST, _DEEPEST = 1e-7, 4.0
_NUDGE = 1e-7
_SOLVED = 1e3 * CLOSE
_DOUBT = 0.1
"""Rows within this share of a member's highest estimate are too close to call."""
_FEW = 8  # solving this many rows costs less than a table
_NEAR = 0.4
"""No fold lies below 0.65 / 0.9 of the greatest ductile force. The rest lets the axis turn."""
_LEVELS, _ANGLES, _DEPTHS = 64, 48, 32


class Section(NamedTuple):
    """One or many sections. The fields from `pulled` on are lists, with items on their first axis.

    Moments are taken about the point `pulled` under tension, and about `pushed` otherwise.
    """

    length: Array
    width: Array
    fy: Array
    stress: Array
    beta1: Array
    eps_cu: Array
    Es: Array
    phi_least: Array
    phi_slope: Array
    phi_most: Array
    pulled: Array
    pushed: Array
    plate_x: Array
    plate_y: Array
    plate_b: Array
    plate_h: Array
    x: Array
    y: Array
    area: Array
    db: Array

    def take(self, index: Array) -> "Section":
        """Some of many sections."""
        return Section(*(each[..., index] for each in self))

    def facing(self, angle: Array) -> tuple[Array, Array, Array, Array]:
        """The way in which compression grows, and each plate's reach and depth that way."""
        nx, ny = (
            np.copysign(np.maximum(abs(n), _OFF_AXIS), n) for n in (np.cos(angle), np.sin(angle))
        )
        nx, ny = nx / self.length, ny / self.width
        size = np.hypot(nx, ny)
        nx, ny = nx / size, ny / size
        deep = self.plate_b * abs(nx) + self.plate_h * abs(ny)
        return nx, ny, self.plate_x * nx + self.plate_y * ny + deep / 2, deep

    def neutral_axis(self, angle: Array, k: Array) -> tuple[Array, Array]:
        """Its true angle and depth."""
        nx, ny, _, _ = self.facing(angle)
        return np.arctan2(ny, nx), k * (self.length * abs(nx) + self.width * abs(ny))

    def respond(self, angle: Array, k: Array) -> tuple[Array, Array, Array]:
        """The design strengths: the axial force, and the moments over the length and the width."""
        P, m1, m2, past_yield = self.nominal(angle, k)
        phi = self.phi(past_yield)
        return phi * P, phi * m1, phi * m2

    def phi(self, past_yield: Array) -> Array:
        """The resistance factor when the outermost bar's strain is this far past yield."""
        return ramped_phi(past_yield, self.phi_least, self.phi_slope, self.phi_most)

    def nominal(self, angle: Array, k: Array) -> tuple[Array, Array, Array, Array]:
        """The same strengths without phi, and the outermost bar's strain past yield."""
        nx, ny, reach, deep = self.facing(angle)
        c, top = k * (self.length * abs(nx) + self.width * abs(ny)), reach.max(axis=0)
        a = self.beta1 * c
        part, qy, qx = corner(self.plate_b * abs(nx) / deep, np.maximum(a - top + reach, 0) / deep)
        whole = self.stress * self.plate_b * self.plate_h
        depth = top - self.x * nx - self.y * ny
        fs = bar_stress(depth, c, self.fy, self.eps_cu, self.Es)
        Fs = self.area * (fs - self.stress * in_block(depth, a, self.db))
        P = (whole * part).sum(axis=0) + Fs.sum(axis=0)
        M1 = (whole * (part * self.plate_x + np.sign(nx) * qx * self.plate_b)).sum(axis=0)
        M2 = (whole * (part * self.plate_y + np.sign(ny) * qy * self.plate_h)).sum(axis=0)
        centre = np.where(P < 0, self.pulled, self.pushed)
        M1 = M1 + (Fs * self.x).sum(axis=0) - P * centre[0]
        M2 = M2 + (Fs * self.y).sum(axis=0) - P * centre[1]
        past_yield = strain_past_yield(depth.max(axis=0), c, self.fy, self.eps_cu, self.Es)
        return P, M1 / self.length, M2 / self.width, past_yield


# The exact solution


class _Problem(NamedTuple):
    section: Section
    P: Array
    bearing: Array

    def take(self, index: Array) -> "_Problem":
        return _Problem(self.section.take(index), self.P[index], self.bearing[index])

    def residuals(self, angle: Array, k: Array) -> tuple[Array, Array]:
        s = self.section
        P, m1, m2 = s.respond(angle, k)
        turn = (np.arctan2(m2, m1) - self.bearing + np.pi) % (2 * np.pi) - np.pi
        return (P - self.P) / (s.stress * s.length * s.width), turn

    def balance(self, angle: Array, turns: int) -> Array:
        # The search runs over k / (1 + k), against which the axial force is nearly straight.
        low, high = (np.full_like(angle, k / (1 + k)) for k in (_SHALLOWEST, _DEEPEST))
        z = bracket(lambda z: self.residuals(angle, z / (1 - z))[0], low, high, turns)
        return z / (1 - z)

    def newton(self, angle: Array, k: Array) -> tuple[Array, Array, Array]:
        """Quick, and nearly always enough. Also returns the problems that it leaves open."""
        left, rest = np.arange(len(angle)), self
        for _ in range(10):
            f, g = rest.residuals(angle[left], k[left])
            far = np.maximum(abs(f), abs(g) / 100) > _SOLVED
            left, rest, f, g = left[far], rest.take(far), f[far], g[far]
            if not len(left):
                break
            t0, k0 = angle[left], k[left]
            (ft, gt), (fk, gk) = rest.residuals(t0 + _NUDGE, k0), rest.residuals(t0, k0 + _NUDGE)
            ft, gt, fk, gk = ft - f, gt - g, fk - f, gk - g
            det = (ft * gk - fk * gt) / _NUDGE
            dt, dk = (np.nan_to_num(each / det) for each in (fk * g - f * gk, f * gt - ft * g))
            angle[left] = t0 + clip(dt, -0.25, 0.25)
            k[left] = clip(k0 + dk, k0 / 2, np.minimum(1.5 * k0, _DEEPEST))
        return angle, k, left

    def nested(self, turns: int) -> tuple[Array, Array]:
        """Slow, but it keeps a root bracketed."""
        low, high = self.bearing - np.pi / 2, self.bearing + np.pi / 2
        angle = bracket(lambda t: self.residuals(t, self.balance(t, turns))[1], low, high, turns)
        return angle, self.balance(angle, turns)

    def root(self, angle: Array, k: Array) -> tuple[Array, Array]:
        """One solution, from a guess at it."""
        angle, k, left = self.newton(angle, k)
        if len(left):  # from a better start
            rest = self.take(left)
            angle[left], k[left], still = rest.newton(*rest.nested(6))
            left = left[still]
        if len(left):
            angle[left], k[left] = self.take(left).nested(30)
        return angle, k

    def held(self, phi: Array, angle: Array, k: Array) -> tuple[Array, Array, Array]:
        """The one solution at Pn = P / `phi`, and by how much `phi` is above that point's own."""
        s = self.section
        fixed = self._replace(section=s._replace(phi_least=phi, phi_most=phi))
        angle, k = fixed.root(angle.copy(), k.copy())
        return angle, k, phi - s.phi(s.nominal(angle, k)[3])

    def deepen(self, angle: Array, k: Array) -> None:
        """Replace each solution by the one with the least phi, where there are several."""
        s = self.section
        past_yield = s.nominal(angle, k)[3]
        own, at_yield = s.phi(past_yield), s.eps_cu + s.fy / s.Es
        ductile = (
            k * (at_yield + past_yield) / (at_yield + (s.phi_most - s.phi_least) / s.phi_slope)
        )
        near = np.maximum(_NEAR * s.respond(angle, ductile)[0], 0) < self.P
        if not len(some := np.flatnonzero(near & (own > s.phi_least))):
            return
        # Only a section that is no longer ductile at the greatest Pn can have another solution.
        deep, deep_k, excess = self.take(some).held(s.phi_least[some], angle[some], k[some])
        brittle = s.phi_least[some] - excess < s.phi_most[some] - CLOSE
        some, deep, deep_k = some[brittle], deep[brittle], deep_k[brittle]
        phis = np.linspace(s.phi_least[some], own[some], STEPS, endpoint=False)
        each = np.tile(np.arange(len(some)), STEPS)
        excess = self.take(some[each]).held(phis.ravel(), deep[each], deep_k[each])[2]
        reached = excess.reshape(phis.shape) >= 0
        folded = np.flatnonzero(reached.any(axis=0))
        first, rest = reached.argmax(axis=0)[folded], self.take(some[folded])
        low, high = phis[np.maximum(first - 1, 0), folded], phis[first, folded]
        start = deep[folded], deep_k[folded]
        phi = bracket(lambda phi: rest.held(phi, *start)[2], low, high, 12)
        angle[some[folded]], k[some[folded]], _ = rest.held(phi, *start)


def _block(*arrays: Array) -> tuple[int, ...]:
    return np.broadcast_shapes(*(each.shape[-2:] for each in arrays))


def solve(Pu: Array, M1: Array, M2: Array, *fields: Array) -> tuple[Array, Array]:
    """The neutral axis's angle and depth at which phi Pn is `Pu` and the moment lies along M."""
    block = _block(Pu, M1, M2, *fields)
    Pu, M1, M2, *flat = (
        np.broadcast_to(each, (*each.shape[:-2], *block)).reshape(*each.shape[:-2], -1)
        for each in (Pu, M1, M2, *fields)
    )
    section = Section(*flat)
    # Adding zero turns -0.0, whose bearing is a half turn, into 0.0.
    whole = _Problem(section, Pu, np.arctan2(M2 / section.width, M1 / section.length + 0.0))
    pulled, pushed = (section.respond(whole.bearing, k)[0] for k in (_SHALLOWEST, _DEEPEST))
    able = np.flatnonzero((Pu > pulled) & (Pu < pushed))
    problem = whole.take(able)
    angle, k = problem.root(problem.bearing.copy(), problem.balance(problem.bearing, 5))
    if len(section.plate_x) > 1:
        problem.deepen(angle, k)
    theta, c = np.full((2, len(Pu)), np.nan)
    theta[able], c[able] = problem.section.neutral_axis(angle, k)
    return theta.reshape(block), c.reshape(block)


# Estimates


def _tabulate(section: Section) -> tuple[Array, Array]:
    """Levels of P, and the squeezed moment's size at each level and at even bearings."""
    turns = np.linspace(-np.pi, np.pi, _ANGLES + 1)
    z = np.linspace(0.01, 0.86, _DEPTHS) ** 2
    grid = section.respond(np.repeat(turns[1:], _DEPTHS), np.tile(z / (1 - z), _ANGLES))
    P, *moments = (each.reshape(_ANGLES, -1) for each in grid)
    P = np.minimum.accumulate(P[:, ::-1], axis=1)[:, ::-1]  # where it folds, the deepest counts
    low, high = P[:, 0].max(), P[:, -1].min()
    levels = low + (high - low) * np.linspace(0, 1, _LEVELS) ** 2
    m1, m2 = (
        np.array([np.interp(levels, *run) for run in zip(P, m, strict=True)]).T for m in moments
    )
    rings = zip(np.arctan2(m2, m1), np.hypot(m1, m2), strict=True)
    return levels, np.array([np.interp(turns, *ring, period=2 * np.pi) for ring in rings])


def _between(position: Array, count: int) -> tuple[Array, Array]:
    index = clip(position, 0, count - 2).astype(int)
    return index, clip(position - index, 0, 1)


def estimate_ratio(Pu: Array, M1: Array, M2: Array, *fields: Array) -> Array:
    """Each row's moment over its strength, or NaN where that row may be the member's worst.

    The kernel judges every such row exactly, so an error below half of `_DOUBT` changes no result.
    """
    count, rows = block = _block(Pu, M1, M2, *fields)
    found = np.zeros(block)
    if rows <= _FEW:
        return found + np.nan
    Pu, M1, M2 = (np.broadcast_to(np.nan_to_num(each), block) for each in (Pu, M1, M2))
    columns = [np.broadcast_to(f, (*f.shape[:-2], count, 1))[..., 0] for f in fields]
    alike: dict[bytes, list[int]] = {}
    for member, row in enumerate(np.vstack(columns).T):
        if np.isfinite(row).all():  # of a section that is not known, any row shows why
            alike.setdefault(row.tobytes(), []).append(member)
    for members in alike.values():
        section = Section(*(column[..., members[:1]] for column in columns))
        levels, table = _tabulate(section)
        m1, m2 = M1[members] / section.length, M2[members] / section.width
        level = np.interp(Pu[members], levels, np.arange(_LEVELS))
        i, s = _between(level, _LEVELS)
        j, t = _between((np.arctan2(m2, m1) / np.pi + 1) * _ANGLES / 2, _ANGLES + 1)
        below, above = (table[row, j] * (1 - t) + table[row, j + 1] * t for row in (i, i + 1))
        ratio = np.hypot(m1, m2) / (below * (1 - s) + above * s)
        coarse = level < 6  # next to pure tension, the table is too coarse to trust
        highest = np.where(coarse, 0, ratio).max(axis=1, keepdims=True)
        doubtful = np.where(coarse, ratio > 0, ratio > (1 - _DOUBT) * highest)
        found[members] = np.where(doubtful, np.nan, ratio)
    return found
