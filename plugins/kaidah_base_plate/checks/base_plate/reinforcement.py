"""Anchor reinforcement, which counts only where it fits and can be developed."""

import kaidah_base_plate.provisions as code
from kaidah import Calc, Text, known
from kaidah.maths import Expr, constant, floor, maximum, minimum, mm
from kaidah_base_plate.checks.base_plate.anchorage import Anchorage
from kaidah_base_plate.checks.base_plate.inputs import Inputs
from kaidah_base_plate.checks.base_plate.limits import moment_limit, rule, shear_limit
from kaidah_base_plate.provisions import Layout
from kaidah_materials.provisions import concrete

TENSION_LIMITS = (
    moment_limit("tension_bars", "Anchor reinforcement in tension", "Tulangan angkur tarik", "fy"),
    rule(
        "bars_above",
        "Anchor bars above the crack",
        "Penyaluran di atas retak",
        "fy",
        "anchors.embedment",
    ),
    rule(
        "bars_below",
        "Hooked end below the crack",
        "Kait bawah, di bawah retak",
        "fy",
        "pedestal.h",
    ),
)
SHEAR_LIMITS = (
    shear_limit("shear_bars", "Anchor reinforcement in shear", "Tulangan angkur geser", "fyt"),
)


def judge_tension(calc: Calc, base: Inputs, anchors: Anchorage) -> Expr:
    """Judge the bars beside one row, in place of the concrete. Return their design strength."""
    at, pulled = anchors.at, anchors.tension.pulled
    strength = code.tension_bars(calc.sub("N"), As=base.tension_bars.area, fy=base.fy)
    calc.judge("tension_bars", at.n * anchors.tension.rod, strength, when=pulled)
    calc.assume(_EACH_ROW)
    _development(calc, base, anchors.pedestal.h, anchors.cover, pulled)
    _fit(calc, base, at, anchors.cover, pulled)
    return strength


def _development(calc: Calc, base: Inputs, h: Expr, cover: Expr, pulled: Expr) -> None:
    """The bars in tension must reach their yield stress on both sides of the breakout surface."""
    bars, hef = base.tension_bars, base.anchors.embedment
    offset = calc.between(bars.offset, 0, hef / 2)
    room = code.bars_room(calc, hef=hef, h=h, cover=cover, offset=offset)
    above = below = concrete.hook_length(calc, db=bars.diameter, fy=base.fy, fc=base.fc)
    if not bars.hooked:
        cb = minimum(cover + bars.diameter / 2, 1.5 * bars.diameter)
        above = concrete.development_length(
            calc, db=bars.diameter, fy=base.fy, fc=base.fc, cb=cb, top=False
        )
    calc.judge("bars_above", above, room["above"], when=pulled, under=code.bars_room)
    calc.judge("bars_below", below, room["below"], when=pulled, under=code.bars_room)
    calc.scope(~pulled | (offset <= hef / 2), _FAR)
    calc.scope(~pulled | constant(bars.surface == "deformed"), _PLAIN)


def _fit(calc: Calc, base: Inputs, at: Layout, cover: Expr, pulled: Expr) -> None:
    """A row's bars must find room near its rods, in its own half of the pedestal."""
    bars, db = base.tension_bars, base.tension_bars.diameter
    reach = bars.offset if known(bars.offset) else base.anchors.embedment / 2
    # A pedestal's least clear spacing, or that which a straight bar's development length assumes.
    clear = maximum(40 * mm, (1.5 if bars.hooked else 2) * db)
    pitch = calc.step("s_bars", db + clear)
    inset = cover + db / 2
    along = minimum(reach, at.ca_N - inset) + minimum(reach, at.f - pitch / 2) + pitch
    across = minimum(
        2 * (at.g + minimum(reach, at.ca_B - inset)) + pitch, at.n * (2 * reach + pitch)
    )
    room = maximum(along, 0) * maximum(across, 0) / pitch**2
    most = calc.step("n_bars_max", room)
    calc.scope(~pulled | (bars.count <= most), _CROWDED)


def judge_shear(calc: Calc, base: Inputs, V: Expr, cover: Expr, depth: Expr) -> Expr:
    """Judge the ties within `depth` of the top, in place of the concrete. Return their ratio."""
    ties, db, pedestal = base.shear_bars, base.shear_bars.diameter, base.pedestal
    strength = code.shear_bars(calc.sub("V"), As=ties.area, fy=base.fyt)
    calc.judge("shear_bars", V, strength, when=V > 0)
    calc.scope((V <= 0) | (db <= code.range_of_use(calc)["tie"]), _THICK)
    if ties.surface == "plain":
        calc.scope(V <= 0, _PLAIN)
    depth = calc.step("z_ties", depth)
    layers = maximum(floor((depth - cover - db) / (db + 40 * mm)) + 1, 0)
    # Each leg hooks round a vertical bar of its own.
    legs = maximum(floor((minimum(pedestal.N, pedestal.B) - 2 * cover - db) / (100 * mm)) + 1, 2)
    calc.scope((V <= 0) | (ties.count <= calc.step("n_legs_max", layers * legs)), _MANY)
    return V / strength


_EACH_ROW = Text(
    "Each of the two rows of rods has its own `tension_bars.count` bars, hooked at the bottom.",
    "Masing-masing dari kedua baris angkur mempunyai `tension_bars.count` tulangan sendiri, yang "
    "ujung bawahnya berkait.",
)
_PLAIN = Text(
    "plain bars are not covered as anchor reinforcement: use deformed bars",
    "tulangan polos tidak dicakup sebagai tulangan angkur: pakai tulangan ulir",
)
_FAR = Text(
    "bars farther from a rod than half its embedment are not covered: leave them out of "
    "`tension_bars`",
    "tulangan yang lebih jauh dari setengah kedalaman tanam angkur tidak dicakup: keluarkan dari "
    "`tension_bars`",
)
_CROWDED = Text(
    "so many `tension_bars` do not fit beside a row, within their `offset` and the cover: count "
    "one row's bars only, use fewer and thicker bars, or enlarge the pedestal",
    "`tension_bars` sebanyak itu tidak muat di samping satu baris, dalam `offset` dan selimutnya: "
    "hitung tulangan satu baris saja, pakai lebih sedikit dan lebih besar, atau perbesar pedestal",
)
_MANY = Text(
    "so many `shear_bars` do not fit near the top: count at most `n_legs_max` legs, or enlarge the "
    "pedestal",
    "`shear_bars` sebanyak itu tidak muat di dekat puncak: hitung paling banyak `n_legs_max` kaki, "
    "atau perbesar pedestal",
)
_THICK = Text(
    "a hook round a corner bar does not develop a tie over 16 mm: use more and thinner "
    "`shear_bars`",
    "kait pada tulangan sudut tidak menyalurkan sengkang di atas 16 mm: pakai `shear_bars` yang "
    "lebih kecil dan lebih banyak",
)
