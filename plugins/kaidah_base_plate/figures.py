"""The plate in plan and in section, under the governing load row."""

from collections.abc import Iterator
from math import dist

from kaidah import Figure, Mark, Result, Text

Point = tuple[float, float]
_BLOCK = Text("Pressure block", "Blok tekan")


def _box(x0: float, x1: float, y0: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def _centred(length: float, width: float) -> list[Point]:
    return _box(-length / 2, length / 2, -width / 2, width / 2)


def _dimension(start: Point, end: Point, label: str = "") -> Mark:
    return Mark("dimension", [start, end], label=label, value=(dist(start, end), "mm"))


def _column(r: Result) -> Iterator[Mark]:
    shape, d = r.get("section.shape"), r["section.d"]
    if shape == "pipe":
        yield Mark("circle", [(0, 0)], "steel", radius=d / 2)
        yield Mark("circle", [(0, 0)], "plain", radius=d / 2 - r["section.t"])
    elif shape == "box":
        b, t = r["section.b"], r["section.t"]
        for sign in (-1, 1):
            yield Mark("polygon", _box(sign * d / 2, sign * (d / 2 - t), -b / 2, b / 2), "steel")
            yield Mark("polygon", _box(-d / 2, d / 2, sign * b / 2, sign * (b / 2 - t)), "steel")
    else:
        bf, tw, inner = r["section.bf"] / 2, r["section.tw"] / 2, d / 2 - r["section.tf"]
        half = [(-d / 2, bf), (-inner, bf), (-inner, tw), (inner, tw), (inner, bf), (d / 2, bf)]
        outline = [*half, *((x, -y) for x, y in reversed(half))]
        yield Mark("polygon", outline, "steel")
        if shape == "KC":
            yield Mark("polygon", [(y, x) for x, y in outline], "steel")


def _stiffeners(r: Result) -> Iterator[Mark]:
    if not (t := r.get("stiffeners.t")) or r.get("section.shape") not in ("I", "KC"):
        return
    N, B, d, count = r["plate.N"], r["plate.B"], r["section.d"], round(r["stiffeners.count"])
    places = [(i - (count - 1) / 2) * (r.get("stiffeners.spacing") or 0) for i in range(count)]
    boxes = [_box(d / 2, N / 2, y - t / 2, y + t / 2) for y in places]
    if r["section.shape"] == "KC":
        boxes += [_box(x - t / 2, x + t / 2, d / 2, B / 2) for x in places]
    elif r.get("stiffeners.sides"):
        flange, tip = (d - r["section.tf"]) / 2, r["section.bf"] / 2
        boxes += [_box(x - t / 2, x + t / 2, tip, B / 2) for x in (-flange, flange)]
    for box in boxes:
        yield Mark("polygon", box, "steel")
        yield Mark("polygon", [(-x, -y) for x, y in box], "steel")


def _blocks(r: Result) -> Iterator[Mark]:
    """The block in the corner, or one for each axis that has a share of the load."""
    N, B, alpha = r["plate.N"], r["plate.B"], r.get("alpha")
    if r.get("w_c") == 1:
        corner = _box(N / 2 - r["Y_N"], N / 2, B / 2 - r["Y_B"], B / 2)
        yield Mark("polygon", corner, "accent", label=_BLOCK)
        return
    if alpha and (Y := r.get("Y_x")):
        yield Mark("polygon", _box(N / 2 - Y, N / 2, -B / 2, B / 2), "accent", label=_BLOCK)
    if alpha is not None and alpha < 1 and (Y := r.get("Y_y")):
        label = "" if alpha else _BLOCK
        yield Mark("polygon", _box(-N / 2, N / 2, B / 2 - Y, B / 2), "accent", label=label)


def _plan(r: Result) -> Iterator[Mark]:
    N, B, f, n = r["plate.N"], r["plate.B"], r["f"], round(r["n_row"])
    length, width = r["pedestal.N"], r["pedestal.B"]
    yield Mark("polygon", _centred(length, width), "concrete")
    yield Mark("polygon", _centred(N, B), "plain")
    yield from _blocks(r)
    yield from _column(r)
    yield from _stiffeners(r)
    g, radius = r.get("g"), r["anchors.diameter"] / 2
    for x in (-f, f):
        if g is None:  # only the line of the row is known
            yield Mark("line", [(x, -B / 2), (x, B / 2)], "limit")
        else:
            for i in range(n):
                label = f"{2 * n} Ø{2 * radius:.0f}" if x < 0 and i == n - 1 else ""
                yield Mark("circle", [(x, i * r["s"] - g)], "limit", radius=radius, label=label)
    low, left = -0.58 * width, -0.58 * length
    yield _dimension((-N / 2, low), (N / 2, low), "N")
    yield _dimension((left, -B / 2), (left, B / 2), "B")
    yield _dimension((-f, -low), (f, -low))
    if g:
        yield _dimension((-left, -g), (-left, g))


def _section(r: Result) -> Iterator[Mark]:
    """Along N, or along B if the moment about y has the larger share."""
    alpha = r.get("alpha")
    along_N = alpha is None or alpha >= 0.5
    side = "N" if along_N else "B"
    length, t, hef = r[f"plate.{side}"], r["plate.t"], r["anchors.embedment"]
    ribs = r.get("stiffeners.height") or 0
    half, rise = r[f"pedestal.{side}"] / 2, max(0.35 * length, 1.1 * ribs)
    wide = r["section.d"] if along_N else r.get("section.b") or r.get("section.bf")
    column = (wide if wide and r.get("section.shape") != "KC" else r["section.d"]) / 2
    bottom = -(r.get("pedestal.h") or 1.15 * hef)
    yield Mark("polygon", _box(-half, half, bottom, 0), "concrete")
    yield Mark("polygon", _box(-length / 2, length / 2, 0, t), "steel")
    yield _dimension((half, 0), (half, t), "t")
    yield Mark("polygon", _box(-column, column, t, t + rise), "steel")
    if ribs and (along_N or r.get("stiffeners.sides") or r.get("section.shape") == "KC"):
        for i in (-1, 1):
            rib = [(i * column, t), (i * length / 2, t), (i * column, t + ribs)]
            yield Mark("polygon", rib, "plain")
        yield _dimension((half, t), (half, t + ribs))
    yield _dimension((-1.15 * half, -hef), (-1.15 * half, 0), "h_ef")
    below = bottom - 0.15 * half
    yield _dimension((-half, below), (half, below))
    if r.get("pedestal.h"):
        yield _dimension((half, bottom), (half, 0), "h_a")
    deep, corner = r.get("lug.embedment") or 0, r.get("w_c") == 1
    name = f"Y_{side}" if corner else "Y"  # the block that the plan shows
    if Y := r.get(name):
        # Its middle, to which its label points, lies under the lug.
        depth = min(max(min(0.15 * length, 0.4 * hef), 3.5 * deep), -bottom)
        start, end = length / 2 - Y, length / 2
        block = _box(start, end, -depth, 0)
        blend = alpha is not None and 0 < alpha < 1  # which has no one pressure
        if blend:
            yield Mark("polygon", block, "accent", label=_BLOCK)
        else:
            yield Mark("polygon", block, "accent", label="f_p", value=(r["fp"], "MPa"))
        if corner or not blend:
            yield _dimension((start, below), (end, below), "" if corner else "Y")
    if deep and (wide := r.get("lug.t" if along_N else "lug.width")):
        yield Mark("polygon", _box(-wide / 2, wide / 2, -deep, 0), "steel")
    offset = r.get("f" if along_N else "g") or 0
    rod = r["anchors.diameter"] / 2
    for x in (-offset, offset):
        yield Mark("polygon", _box(x - rod, x + rod, -hef, 1.6 * t), "limit")
    if T := r.get("anchor_tension" if along_N else "rod_tension"):
        pull = [(-offset, t + 1.1 * rise), (-offset, 1.6 * t)]
        yield Mark("arrow", pull, "limit", label="T" if along_N else "T_rod", value=(T, "N"))
    if P := r.get("Pu"):
        push = [(0.0, t + 1.6 * rise), (0.0, t + rise)]
        yield Mark("arrow", push if P > 0 else push[::-1], label="Pu", value=(P, "N"))
    if M := r.get("Mux" if along_N else "Muy"):
        turn = [
            (column / 4, t + 1.15 * rise),
            (column, t + 1.15 * rise),
            (1.3 * column, t + rise / 2),
        ]
        yield Mark("line", turn[:2])
        yield Mark("arrow", turn[1:], label="M_ux" if along_N else "M_uy", value=(abs(M), "N*mm"))


def figures(result: Result) -> list[Figure]:
    """Drawn with the pressed edge on the right, whatever the moments' signs."""
    needed = ("f", "n_row", "section.d", "plate.B", "plate.t", "pedestal.N", "pedestal.B")
    if any(result.get(name) is None for name in (*needed, "anchors.embedment", "anchors.diameter")):
        return []
    return [
        Figure(Text("Base plate in plan", "Denah pelat dasar"), list(_plan(result))),
        Figure(
            Text("Section and loads", "Potongan dan beban"),
            list(_section(result)),
        ),
    ]
