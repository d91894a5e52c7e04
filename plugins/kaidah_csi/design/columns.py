"""The most practical bars and hoops of a column that meet some needs."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from math import ceil, inf, pi
from typing import NamedTuple

from kaidah_csi.design.needs import (
    CROWDED,
    HOOP_SIZES,
    SIZES,
    Needs,
    Proposal,
    Shape,
    area,
    awkwardness,
    fitting,
    gap,
    lack,
    steps_from,
    widest,
)
from kaidah_csi.schedule.entries import Value

_CLEAR = 40  # mm between bars, or 1.5 diameters
_WIDEST = 250  # mm between the bars' centres
_USUAL = ((250, 13), (350, 16), (500, 19), (700, 22), (inf, 25))  # by the lesser side
_MOST = 0.08  # the share of steel beyond which nothing is tried


class _Cage(NamedTuple):
    """`faces` are the bars along b and along h, and `pitches` their spacings."""

    area: float
    bars: int
    size: int
    faces: tuple[int, int]
    pitches: tuple[float, float]


@lru_cache(maxsize=2**15)
def propose_column(shape: Shape, needs: Needs) -> Proposal:
    """Its bars are spread evenly, and its hoops differ along its height only in their spacing."""
    usual = next(size for side, size in _USUAL if min(shape.b, shape.h) <= side)
    pairs = fitting(shape, needs, _CLEAR)
    cages = [x for size in dict(pairs) for x in _cages(shape, size, needs.clear)]
    cages = [each for each in cages if each.bars >= needs.outer] or cages
    cages = [each for each in cages if each.area <= needs.most] or [min(cages)]
    cages = sorted(each for each in cages if each.area >= needs.bars) or [max(cages)]
    ranked: list[tuple[tuple[float, float], Proposal]] = []
    for cage in cages:
        if ranked and ranked[0][0] < (0, cage.area):
            break
        unusual = 1 + 0.08 * steps_from(usual, cage.size) + 0.2 * (cage.size <= SIZES[0])
        hoops = [hoop for size, hoop in pairs if size == cage.size]
        for proposal, cost in _tied(shape, needs, cage, hoops):
            ranked.append(((round(proposal.short, 2), cost * unusual), proposal))
        ranked = [min(ranked, key=lambda pair: pair[0])]
    return ranked[0][1]


def _cages(shape: Shape, size: int, least_clear: float) -> Iterator[_Cage]:
    inset = 2 * (shape.cover + HOOP_SIZES[1]) + size
    b, h = (max(side - inset, size) for side in (shape.b, shape.h))
    closest = size + max(_CLEAR, 1.5 * size, least_clear)
    if shape.kind == "round":
        counts = range(6, max(int(0.95 * pi * b / closest), 6) + 1, 2)
        found = [(n, (2, 2), (0.0, 0.0)) for n in counts if pi * b / n <= _WIDEST]
    else:
        along = (
            range(least := ceil(x / _WIDEST), max(int(x / closest), least) + 1) for x in (b, h)
        )
        found = [
            (2 * (m + n), (m + 1, n + 1), (b / m, h / n))
            for m, n in product(*along)
            if (m == n if b == h else _even((b / m, m), (h / n, n)))
        ]
    for count, faces, pitches in found:
        if count * area(size) <= _MOST * shape.b * shape.h or size <= SIZES[0]:
            yield _Cage(count * area(size), count, size, faces, pitches)


def _even(*faces: tuple[float, int]) -> bool:
    """Of each face's pitch and gaps. A thin column's corner bars cannot stand further apart."""
    (close, gaps), (wide, _) = sorted(faces)
    return 2 * close >= wide or gaps == 1


def _legs(bars: int) -> list[int]:
    """Those that hold at least every second bar of a face, and stand symmetrically."""
    return [n for n in range(bars // 2 + 1, bars + 1) if bars % 2 or not n % 2]


def _tied(
    shape: Shape, needs: Needs, cage: _Cage, hoops: list[int]
) -> Iterator[tuple[Proposal, float]]:
    """With each cost, which is the steel and how awkward the hoops are."""
    b, h = (max(side - 2 * shape.cover, 1) for side in (shape.b, shape.h))
    (at_ends, beyond), square = needs.spacings(cage.size), shape.b == shape.h
    clear = max(_CLEAR, 1.5 * cage.size, needs.clear)
    for hoop, legs, cross in product(hoops, *map(_legs, cage.faces)):
        if square and legs != cross:
            continue
        steel = area(hoop) * min(legs / b, cross / h)
        spacing = widest(at_ends, steel, max(needs.hoops, needs.hoops_mid))
        spacing_mid = (
            spacing if needs.uncut else max(widest(beyond, steel, needs.hoops_mid), spacing)
        )
        gaps = zip(cage.faces, (legs, cross), cage.pitches, strict=True)
        held = max(ceil((bars - 1) / (n - 1)) * pitch for bars, n, pitch in gaps)
        parts: dict[str, Value] = {
            "bars": f"{cage.bars}D{cage.size}",
            "hoops": f"{legs}D{hoop}-{spacing}",
            "hoops_mid": f"{legs}D{hoop}-{spacing_mid}",
        }
        if not square:
            parts["bars_along_b"] = cage.faces[0]
            parts |= {"legs_along_b": cross, "legs_along_b_mid": cross}
        gives = Needs(
            bars=cage.area,
            outer=cage.bars,
            clear=clear,
            hoops=steel / spacing,
            hoops_mid=steel / spacing_mid,
            hoop_size=hoop,
            spacing=spacing,
            spacing_mid=spacing_mid,
            held=held,
            size=cage.size,
            most=cage.area,
        )
        short = lack(needs.bars, cage.area) + lack(held, needs.held)
        short += lack(needs.hoops, gives.hoops) + lack(needs.hoops_mid, gives.hoops_mid)
        short += CROWDED * (gap(shape, min(shape.b, shape.h), cage.size, hoop) < clear)
        half = area(hoop) * (legs * h + cross * b) / 2
        total = cage.area + half / spacing + half / spacing_mid
        cost = cage.area + sum(half * awkwardness(x) / x for x in (spacing, spacing_mid))
        cost *= 1 + 0.1 * (hoop == HOOP_SIZES[-1])  # they are hard to bend
        yield Proposal(tuple(parts.items()), gives, total, short and short + 0.01), cost
