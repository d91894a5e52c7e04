"""A wall's section, and its interaction diagram with the load points."""

from collections.abc import Sequence

import numpy as np

from kaidah import Figure, Mark, Result, Text
from kaidah_materials.marks import dimension, rectangle
from kaidah_walls import surface
from kaidah_walls.checks.wall.strength import PAST_YIELD
from kaidah_walls.strains import Array
from kaidah_walls.surface import Section

_MOST_POINTS = 400


def figures_of(result: Result) -> Sequence[Figure]:
    """Nothing for a section that is not fully known."""
    if (section := _section(result)) is None:
        return []
    return [_drawing(result), _diagram(result, section)]


def _section(result: Result) -> Section | None:
    flat, ramp = result["shape"] == "rectangle", result.get("phi_ramp")
    numbers = [
        result.get(n) for n in ("length", "b_all", "fy", "f_block", "beta_1", "epsilon_cu", "Es")
    ]
    names = ("centre" if flat else "centre_steel", "centre", *(f"plate_{n}" for n in "xybh"))
    lists = [result.get(name) for name in (*names, "x_bar", "y_bar", "A_bar", "db_bar")]
    if not (ramp and all(lists)) or None in (*numbers, *ramp, *(x for each in lists for x in each)):
        return None
    phi = ramp[0], (ramp[1] - ramp[0]) / PAST_YIELD, ramp[2]
    return Section._make([*numbers, *phi, *(np.array(each)[:, None] for each in lists)])


def _rows(result: Result, part: str) -> list[tuple[float, float, float]]:
    """The real rows of a leg, unmerged: distance from its free end, offset and diameter."""
    prefix, suffix = ("flange.", "_flange") if part else ("", "")
    inset, offset = result[f"d_end{suffix}"], result[f"e_curtain{suffix}"]
    thin, half = (
        result[f"{prefix}vertical.diameter"],
        result["flange.thickness" if part else "h"] / 2,
    )
    if count := result.get(f"{prefix}end_bars.count"):
        pitch, db = result.get(f"{prefix}end_spacing") or 0, result[f"{prefix}end_bars.diameter"]
        ends = [(inset + i * pitch, half - inset, db) for i in range(int(count) // 2)]
    else:
        ends = [(inset, offset, thin)]
    step, spaces = result[f"s_rows{suffix}"], int(result[f"n_spaces{suffix}"])
    rows = ends + [
        (ends[-1][0] + i * step, offset, thin) for i in range(1, min(spaces, _MOST_POINTS))
    ]
    return rows if part else rows + [(result["length"] - at, off, db) for at, off, db in ends]


def _drawing(result: Result) -> Figure:
    lw, h, cover, shape = result["length"], result["h"], result["cover"], result["shape"]
    marks = [rectangle((lw / 2, 0), lw, h)]
    bars = [(at, side * off, db) for at, off, db in _rows(result, "") for side in (1, -1)]
    hoops, low, high = [], -h / 2, h / 2
    if reach := result.get("hoops") and result.get("boundary_length"):
        long = min(reach, lw - cover) - cover
        hoops += [((x, 0), long, h - 2 * cover) for x in (cover + long / 2, lw - cover - long / 2)]
    if shape != "rectangle":
        bf, tf = result["flange.width"], result["flange.thickness"]
        low = -bf / 2 if shape in "TI" else -h / 2
        high = low + bf
        for x in (tf / 2, lw - tf / 2)[: 2 if shape in "CI" else 1]:
            for sign in (1, -1) if shape in "TI" else (1,):
                marks += [rectangle((x, sign * (high + h / 2) / 2), tf, high - h / 2)]
                rows = _rows(result, "flange")
                bars += [
                    (x + side * off, sign * (high - at), db)
                    for at, off, db in rows
                    for side in (1, -1)
                ]
            if within := result.get("flange.hoops") and result.get("flange.boundary_length"):
                long = min(within, bf - cover) - cover
                hoops += [
                    ((x, y), tf - 2 * cover, long)
                    for y in (low + cover + long / 2, high - cover - long / 2)
                ]
        marks += [
            dimension((-0.08 * lw, low), (-0.08 * lw, high)),
            dimension((0, high + 0.06 * lw), (tf, high + 0.06 * lw)),
        ]
    marks += [rectangle(*each, "limit") for each in hoops]
    marks += [Mark("circle", [(x, y)], "steel", radius=db / 2) for x, y, db in bars]
    gap = max(0.06 * lw, 0.4 * h)
    marks += [
        dimension((0, low - gap), (lw, low - gap)),
        dimension((lw + gap, -h / 2), (lw + gap, h / 2), "h"),
    ]
    if reach and reach < lw - cover and shape not in "CI":
        marks += [dimension((lw - reach, h / 2 + gap), (lw, h / 2 + gap))]
    return Figure(Text("Section", "Penampang"), marks)


def _points(x: Array, y: Array) -> list[tuple[float, float]]:
    return [(a, b) for a, b in zip(x.tolist(), y.tolist(), strict=True) if np.isfinite(a + b)]


def _moments(section: Section, P: Array, M1: float, M2: float) -> Array:
    """The sizes of the design moments at axial forces `P`, in the direction of (`M1`, `M2`)."""
    fields = [np.asarray(each, float).reshape(*np.shape(each)[:1], 1, 1) for each in section]
    with np.errstate(all="ignore"):
        theta, c = (x[0] for x in surface.solve(*map(np.atleast_2d, (P, M1, M2)), *fields))
        nx, ny = section.length * np.cos(theta), section.width * np.sin(theta)
        _, m1, m2 = section.respond(np.arctan2(ny, nx), c / (abs(nx) + abs(ny)))
    return np.hypot(m1 * section.length, m2 * section.width)


def _diagram(result: Result, section: Section) -> Figure:
    low, high = -result["phi_Tn"], result["phi_Pn_max"]
    P, flat = low + (high - low) * np.linspace(0, 1, 41)[1:] ** 1.3, result["shape"] == "rectangle"

    def curve(M1: float, M2: float) -> list[tuple[float, float]]:
        return [(0, low), *_points(np.copysign(_moments(section, P, M1, M2), M1), P), (0, high)]

    along = curve(1.0, 0.0) + ([] if flat else curve(-1.0, 0.0)[::-1])
    marks = [
        Mark(
            "line",
            along,
            "limit",
            label=Text("Design strength along the web", "Kuat desain searah badan"),
        )
    ]
    M1, M2 = abs(result["Mu"]) if flat else result.get("Mc_in"), result.get("Mc_out")
    if M1 is not None and M2 is not None and abs(M2) > 0.005 * abs(M1):
        label = Text("In the governing load's direction", "Searah beban yang menentukan")
        marks += [Mark("line", curve(M1, M2), "plain", label=label)]
    moments = abs(result.rows("Mu")) if flat else result.rows("Mc_in")
    loads = sorted(_points(moments, result.rows("Pu")), key=lambda point: -abs(point[0]))
    if len(loads) > 1:
        marks += [
            Mark(
                "points",
                loads[:_MOST_POINTS],
                "plain",
                label=Text("Loads along the web", "Beban searah badan"),
            )
        ]
    if M1 is not None and result.get("Mc") is not None:
        point = (float(np.copysign(result["Mc"], M1)), result["Pu"])
        marks += [
            Mark("points", [point], "accent", label=Text("Governing load", "Beban yang menentukan"))
        ]
    axes = (Text("Moment", "Momen"), "N·mm"), (Text("Axial force", "Gaya aksial"), "N")
    return Figure(Text("Interaction diagram", "Diagram interaksi"), marks, x=axes[0], y=axes[1])
