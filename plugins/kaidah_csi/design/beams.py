"""The most practical bars and hoops of a beam that meet some needs."""

from collections.abc import Iterator
from functools import lru_cache
from math import ceil, inf

from kaidah_csi.design.needs import (
    CROWDED,
    FACES,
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

_CLEAR = 30  # mm between bars, for the concrete to pass
_TIGHT = 25  # mm, where a narrow beam has no more
_USUAL = ((300, 13), (400, 16), (550, 19), (750, 22), (inf, 25))  # by depth
_MOST_LEGS = 8
_Layers = tuple[int, int]


@lru_cache(maxsize=2**15)
def propose_beam(shape: Shape, needs: Needs) -> Proposal:
    """It has one size of long bar, in at most two layers, and one size of hoop."""
    return min(_candidates(shape, needs), key=lambda pair: pair[0])[1]


def _candidates(shape: Shape, needs: Needs) -> Iterator[tuple[tuple[float, ...], Proposal]]:
    usual = next(size for depth, size in _USUAL if shape.h <= depth)
    for size, hoop in fitting(shape, needs, _CLEAR):
        clear, inside = max(_CLEAR, size, needs.clear), 2 * (shape.cover + hoop)
        fit = max(int((shape.b - inside + clear) / (size + clear)), 2)
        deep = shape.h - inside >= 4 * (size + clear)
        most, widest_allowed = min(fit, _MOST_LEGS), [x[0] for x in needs.spacings(size)]
        for legs in range(min(ceil(needs.legs), most), most + 1):
            faces = _faces(needs, size, min(max(legs, ceil(needs.outer)), fit), fit, deep)
            proposal, cost = _proposal(shape, needs, size, faces, hoop, legs)
            cost *= 1 + 0.15 * steps_from(usual, size) + 0.08 * any(x for _, x in faces)
            ends = needs.lean * (proposal.gives.top + proposal.gives.bottom)
            thin = size <= SIZES[0] < usual
            yield (round(proposal.short, 2), lack(size, needs.size), thin, ends, cost), proposal
            spacings = [proposal.gives.spacing, proposal.gives.spacing_mid]
            if spacings == widest_allowed and not proposal.short:
                break  # more legs would only add steel


def _faces(needs: Needs, size: int, least: int, fit: int, deep: bool) -> list[_Layers]:
    """The span's top bars run on to the supports, and the supports' bottom bars into the span."""
    top, bottom, top_mid, bottom_mid = (ceil(getattr(needs, x) / area(size) - 1e-6) for x in FACES)
    top = max(top, top_mid)
    most = int(min(fit * (1 + deep), needs.most / area(size)))

    def layers(count: int, least: int) -> _Layers:
        count = max(min(count, most), least)
        if count <= fit:
            return count, 0
        inner = max(count - fit, 2)  # a layer has a bar against each side of the hoop
        return max(count - inner, least, inner), inner

    through = least if needs.uncut else min(max(ceil(needs.outer), ceil(needs.legs)), least)
    return [
        layers(top, least),
        layers(bottom, least),
        layers(top if needs.uncut else top_mid, through),
        layers(max(bottom, bottom_mid), least),
    ]


def _proposal(
    shape: Shape, needs: Needs, size: int, faces: list[_Layers], hoop: int, legs: int
) -> tuple[Proposal, float]:
    """With its cost, which is its steel and how awkward its hoops are."""
    (at_ends, in_span), leg = needs.spacings(size), area(hoop)
    across, up = shape.b - 2 * shape.cover, shape.h - 2 * shape.cover

    def steel(legs: int, spacing: int) -> float:
        return leg * (legs * up + 2 * across) / spacing

    def spaced(spacings: list[int], legs: int, needed: float) -> int:
        return widest(spacings, leg, max(needed / legs, needs.leg))

    spacing = spaced(at_ends, legs, max(needs.hoops, needs.hoops_mid))
    in_span = [each for each in in_span if each >= spacing]
    legs_mid, spacing_mid = min(
        ((n, spaced(in_span, n, needs.hoops_mid)) for n in range(2, min(legs, faces[2][0]) + 1)),
        key=lambda x: (lack(needs.hoops_mid, x[0] * leg / x[1]), steel(*x) * awkwardness(x[1])),
    )
    widest_gap = gap(shape, shape.b, size, hoop)
    areas = [sum(each) * area(size) for each in faces]
    parts: dict[str, Value] = {
        name: "+".join(f"{count}D{size}" for count in each if count)
        for name, each in zip(FACES, faces, strict=True)
    }
    parts |= {"hoops": f"{legs}D{hoop}-{spacing}", "hoops_mid": f"{legs_mid}D{hoop}-{spacing_mid}"}
    count, thick = _torsion_bars(needs)
    if count:
        parts["torsion_bars"] = f"{count}D{thick}"
    if needs.skin < inf:
        parts["side_bars"] = f"{2 * max(ceil(shape.h / needs.skin) - 1, 1)}D{SIZES[0]}"
    gives = Needs(
        **dict(zip(FACES, areas, strict=True)),
        outer=min(outer for outer, _ in faces),
        clear=min(max(_CLEAR, size, needs.clear), widest_gap),
        hoops=legs * leg / spacing,
        hoops_mid=legs_mid * leg / spacing_mid,
        leg=leg / spacing_mid,
        legs=legs,
        hoop_size=hoop,
        torsion=count * area(thick),
        torsion_count=count,
        spacing=spacing,
        spacing_mid=spacing_mid,
        size=size,
        most=max(areas),
    )
    short = sum(lack(getattr(needs, x), getattr(gives, x)) for x in _MEASURED)
    short += 10 * lack(gives.most, needs.most)
    short += CROWDED * (widest_gap < max(_TIGHT, size, needs.clear))
    bars, hoops = (
        sum(areas) / 2 + gives.torsion,
        (steel(legs, spacing), steel(legs_mid, spacing_mid)),
    )
    cost = 0.4 * hoops[0] * awkwardness(spacing) + 0.6 * hoops[1] * awkwardness(spacing_mid)
    total = bars + 0.4 * hoops[0] + 0.6 * hoops[1]
    return Proposal(tuple(parts.items()), gives, total, short and short + 0.01), bars + cost


_MEASURED = (*FACES, "outer", "hoops", "hoops_mid", "leg", "legs")


def _torsion_bars(needs: Needs) -> tuple[int, int]:
    """Their count, which is even, and their size."""
    if not (needs.torsion or needs.torsion_count):
        return 0, 0
    least = max(2 * ceil(needs.torsion_count / 2), 2)
    sizes = [each for each in SIZES if each >= needs.torsion_size] or SIZES[-1:]
    options = [(max(2 * ceil(needs.torsion / area(x) / 2), least), x) for x in sizes]
    return next((each for each in options if each[0] <= least + 2), options[-1])
