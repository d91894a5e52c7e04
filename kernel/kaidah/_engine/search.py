"""Finding each member's worst load row for each limit state, a chunk at a time."""

from collections.abc import Container, Hashable, Iterator, Mapping, Sequence

import numpy as np

from kaidah._engine.outcome import SLACK
from kaidah._formula.bounds import Bounds, bounds_of
from kaidah._formula.evaluate import Frame
from kaidah._formula.expr import Expr
from kaidah._formula.ops import Array, highest, lowest
from kaidah._formula.program import Program
from kaidah._graph.graph import Judgement

CHUNK = 32_000
_OPEN = 1 + 2 * SLACK  # an unjudged row ranks above all that hold and below all that fail
_SHORTLIST = 8
_Found = tuple[Array, Array, Array]


def severity(judgement: Judgement, values: Sequence[Array], *, sound: bool = False) -> Array:
    """A rank for each row and item, from the values of the judgement's roots.

    They are `sound` if every one is known, and every capacity is above zero.
    """
    applies = None if judgement.when is None else values[-1]
    if applies is not None and lowest(applies) > 0:
        applies = None
    if applies is not None and highest(applies) < 0:
        return np.float64(-np.inf)
    if judgement.kind == "greatest":
        return np.where(np.isfinite(values[0]), values[0], np.inf)
    if judgement.kind == "ratio" and sound:
        rank = values[0] / values[1]
    elif judgement.kind == "ratio":
        demand, capacity = values[:2]
        rank, least = demand / capacity, lowest(capacity)
        if not least > 0:
            rank = np.where(capacity > 0, rank, np.inf)
        if not np.isfinite(least + highest(capacity) + lowest(demand) + highest(demand)):
            rank = np.where(np.isfinite(demand) & np.isfinite(capacity), rank, _OPEN)
    else:
        rank = 1.0 - values[0]
        rank = rank if values[0].all() else np.where(values[0] == 0, _OPEN, rank)
    if applies is not None:
        rank = np.minimum(rank, applies * np.inf)  # much faster than `where` on a ragged mask
        rank = rank if applies.all() else np.where(applies == 0, _OPEN, rank)
    return rank


class _Block:
    """Some members, whose rows are searched together. Those that are `cut` go on in another."""

    def __init__(self, cut: Array, sound: Container[Judgement]) -> None:
        self._cut, self._places, self._sound = cut.any(), np.arange(len(cut)), sound
        # Limit states often share a demand. Its array is kept, so that its id stays its own.
        self._peaks: dict[tuple[int, int], tuple[Array, Array | None, Array | None]] = {}

    def worst(
        self, judgement: Judgement, values: Sequence[Array], block: tuple[int, ...]
    ) -> tuple[Array, Array]:
        """The rank of each member's worst row, and that row's column in the block."""
        column = None if self._cut else self._plainly_worst(judgement, values, block)
        if column is not None:  # a rank only serves to compare a member's blocks
            return self._places, column
        rank = severity(judgement, values, sound=judgement in self._sound)
        rank = rank.max(axis=0) if rank.ndim == 3 else rank
        if rank.shape != block:  # the same under every row of this block
            rank = np.broadcast_to(rank, (block[0], 1))
        column = rank.argmax(axis=1)
        return rank[self._places, column], column

    def _plainly_worst(
        self, judgement: Judgement, values: Sequence[Array], block: tuple[int, ...]
    ) -> Array | None:
        """Each member's worst row, if only one term varies: then no ranks are needed."""
        if any(each.ndim == 3 for each in values):
            return None
        terms, applies = list(values), None
        if judgement.when is not None and (last := terms.pop()).shape[-1:] > (1,):
            applies = None if last.min() > 0 else last
            if last.shape != block or not (applies is None or last.all()):
                return None
        varying = [index for index, each in enumerate(terms) if each.shape[-1:] > (1,)]
        if not varying:
            return None if applies is None else applies.argmax(axis=1)
        if len(varying) > 1 or (term := terms[varying[0]]).shape != block:
            return None
        if judgement.kind in ("rule", "scope"):
            return (term if applies is None else np.maximum(term, -2 * applies)).argmin(axis=1)
        sound = judgement in self._sound
        if varying == [0]:
            return self._peak(term, applies, sound)
        plain = applies is None and lowest(terms[0]) > 0 and (sound or np.isfinite(term.sum()))
        return term.argmin(axis=1) if plain else None

    def _peak(self, demand: Array, applies: Array | None, sound: bool) -> Array | None:
        if (key := (id(demand), id(applies))) not in self._peaks:
            counted = demand if applies is None else np.minimum(demand, applies * np.inf)
            peak = counted.argmax(axis=1) if sound or np.isfinite(demand.sum()) else None
            self._peaks[key] = demand, applies, peak
        return self._peaks[key][2]


def _blocks(starts: Array, counts: Array) -> Iterator[tuple[Array, Array, Array]]:
    """Members, and their first rows and row counts, in blocks that fill a chunk."""
    pieces = -(-counts // CHUNK)  # a member with very many rows is cut into several
    member = np.repeat(np.arange(len(counts)), pieces)
    offset = CHUNK * (np.arange(len(member)) - np.repeat(np.cumsum(pieces) - pieces, pieces))
    sizes = np.minimum(counts[member] - offset, CHUNK)
    order = np.argsort(-sizes, kind="stable")
    at = 0
    while at < len(order):
        size = sizes[order[at]]
        block = order[at : at + (1 if size > CHUNK // 2 else CHUNK // size)]
        yield member[block], starts[member[block]] + offset[block], sizes[block]
        at += len(block)


def _idle(judgement: Judgement, frame: Frame, program: Program | None) -> bool:
    """Whether it is plain that it applies under no row of any member."""
    when = judgement.when
    fixed = when is not None and (program.is_fixed(when) if program else not when.varies)
    return when is not None and fixed and bool(highest(frame[when]) < 0)


def _sound(judgement: Judgement, program: Program) -> bool:
    bounds = [program.bounds(root) for root in judgement.roots]
    known = [each for each in bounds if each is not None]
    return len(known) == len(bounds) and (judgement.kind != "ratio" or known[1][0] > 0)


def _load_bounds(
    columns: Mapping[Expr, Array], starts: Array, counts: Array, known: Mapping[str, Bounds]
) -> dict[Expr, Bounds | None]:
    """The bounds of each load, if the members have rows enough to repay using them."""
    begin, end, rows = starts.min(), (starts + counts).max(), counts.sum()
    if rows < max(CHUNK, (end - begin) // 4):
        return {}
    return {
        node: known.get(node.data.name) or bounds_of(node, column[begin:end])
        for node, column in columns.items()
    }


def worst_rows(
    judgements: Sequence[Judgement],
    frame: Frame,
    columns: Mapping[Expr, Array],
    starts: Array,
    counts: Array,
    bounds: Mapping[str, Bounds],
) -> dict[Judgement, Array]:
    """For each judgement, the row of `columns` in which each member does worst.

    `bounds` are those of the loads, by name, as far as they have been found already.
    """
    judged = [each for each in judgements if not _idle(each, frame, None)]
    exact = [each for each in judged if each.screen is None]
    screens = {each: each.screen for each in judged if each.screen is not None}
    roots = [*(root for each in exact for root in each.roots), *screens.values()]
    main = Program(roots, columns, frame, _load_bounds(columns, starts, counts, bounds))
    firsts: dict[Hashable, Judgement] = {}
    twins = {
        each: firsts.setdefault((each.kind, *map(main.mark, each.roots)), each)
        for each in exact
        if not _idle(each, frame, main) and not all(map(main.is_fixed, each.roots))
    }
    exact = list(firsts.values())
    if not exact and not screens:
        return dict.fromkeys(judgements, starts)
    main.aim([*(root for each in exact for root in each.roots), *screens.values()])
    second = {each: Program(each.roots, columns, frame).aim(each.roots) for each in screens}
    fixed = {x: _shared(frame[x]) for each in (main, *second.values()) for x in each.fixed}
    sound = {each for each in exact if _sound(each, main)}
    unequal = [(node, x) for node, x in fixed.items() if x.ndim and x.shape[-2] > 1]
    found: dict[Judgement, list[_Found]] = {each: [] for each in (*exact, *second)}
    with np.errstate(all="ignore"):
        for members, first, sizes in _blocks(starts, counts):
            given = fixed | {node: value.take(members, axis=-2) for node, value in unequal}
            block, shape = _Block(counts[members] > sizes, sound), (len(members), sizes[0])
            values = iter(main.run(given | _loads_of(first, sizes, columns), shape))
            for each in exact:
                rank, at = block.worst(each, [next(values) for _ in each.roots], shape)
                found[each].append((members, rank, first + np.minimum(at, sizes - 1)))
            for each, program in second.items():
                short = _shortlist(next(values), _rows_of(first, sizes), sizes)
                chosen = {node: column[short] for node, column in columns.items()}
                rank, at = block.worst(each, program.run(given | chosen), short.shape)
                found[each].append((members, rank, short[np.arange(len(at)), at]))
    worst = {each: _worst(pieces, len(starts)) for each, pieces in found.items()}
    return {each: worst.get(twins.get(each, each), starts) for each in judgements}


def _shared(value: Array) -> Array:
    """One number for all the members if they agree, as NumPy is three times quicker with it."""
    return value[0, 0] if value.ndim == 2 and (value == value[0, 0]).all() else value


def _rows_of(first: Array, sizes: Array) -> Array:
    """A block's row numbers. Shorter members repeat their last row."""
    return first[:, None] + np.minimum(np.arange(sizes[0]), sizes[:, None] - 1)


def _loads_of(first: Array, sizes: Array, columns: Mapping[Expr, Array]) -> dict[Expr, Array]:
    """A block's loads, which need no copy if its members' rows follow each other."""
    width, begin = sizes[0], first[0]
    if sizes[-1] == width and (first[1:] - first[:-1] == width).all():
        span = slice(begin, begin + width * len(first))
        return {node: column[span].reshape(-1, width) for node, column in columns.items()}
    rows = _rows_of(first, sizes)
    return {node: column[rows] for node, column in columns.items()}


def _worst(pieces: Sequence[_Found], count: int) -> Array:
    """Each member's row of highest rank, from the blocks that held it."""
    members, ranks, rows = (np.concatenate(each) for each in zip(*pieces, strict=True))
    if len(members) > count:
        order = np.lexsort((rows, -ranks, members))
        order = order[np.unique(members[order], return_index=True)[1]]
        members, rows = members[order], rows[order]
    worst = np.empty(count, int)
    worst[members] = rows
    return worst


def _shortlist(estimate: Array, rows: Array, sizes: Array) -> Array:
    """The rows with the highest estimates, and every row that has none."""
    real = np.arange(rows.shape[1]) < sizes[:, None]
    estimate = np.where(real, np.where(np.isfinite(estimate), estimate, np.inf), -np.inf)
    counts = _SHORTLIST + (estimate == np.inf).sum(axis=1, keepdims=True)
    order = np.argsort(-estimate, axis=1, kind="stable")[:, : counts.max()]
    # A shorter list repeats its last row, which a solver can then skip.
    order = np.take_along_axis(order, np.minimum(np.arange(order.shape[1]), counts - 1), axis=1)
    return np.take_along_axis(rows, order, axis=1)
