"""A concrete member's bars: from the schedule, or else from the model."""

from collections.abc import Mapping, Sequence

from attrs import evolve

from kaidah import Text
from kaidah.services import Unknown
from kaidah_csi.model.materials import SAME_GRADE
from kaidah_csi.model.reinforcing import NO_BEAM_BARS, Reinforcing, Stated
from kaidah_csi.model.structure import Member
from kaidah_csi.schedule.entries import Cell
from kaidah_csi.schedule.headings import GRADES
from kaidah_csi.schedule.places import layers_of
from kaidah_csi.serving.drafts import Draft

_GOES_WITH = {
    "bars_along_b": "bars",
    "legs_along_b": "hoops",
    "legs_along_b_mid": "hoops_mid",
    "spiral": "hoops",
}
_FACES = ("top", "bottom")
_LONG = ("top", "bottom", "top_mid", "bottom_mid")
_LEAST = Text("the least of its bars, which run through", "tulangan tersedikit, yang menerus")
_SPREAD = Text("side bars spread over the depth", "tulangan samping tersebar setinggi balok")
_MIXED = Text(
    "the schedule has two sizes of bar in one place, which is not covered: give one size",
    "daftar tulangan memuat dua ukuran di satu tempat, yang tidak dicakup: pakai satu ukuran",
)
_HALF = Text(
    "the schedule gives its bars at the supports or in the span, and not both: add the others",
    "daftar tulangan hanya memuat tulangan tumpuan atau lapangan: lengkapi keduanya",
)
_ENDS = {
    "heavier": Text(
        "its two supports have different bars, and only the heavier are judged: give both the "
        "same, or check the lighter end in an rc.beam of its own",
        "tulangan kedua tumpuannya berbeda, dan hanya yang lebih berat dinilai: samakan keduanya, "
        "atau periksa ujung yang lebih ringan dalam rc.beam tersendiri",
    ),
    "only": Text(
        "the schedule gives its bars at one support only: add those of the other",
        "daftar tulangan hanya memuat tulangan satu tumpuan: lengkapi tumpuan lainnya",
    ),
}
_LIGHTER = Text(
    "Its two supports have different hoops. The lighter are judged at both.",
    "Sengkang kedua tumpuannya berbeda. Yang lebih ringan dinilai pada keduanya.",
)
_PULLED = Text(
    "its span's tension bars are the top ones only if it is a cantilever: give its `support`",
    "tulangan tarik lapangannya ada di atas hanya bila ia kantilever: isi `support`",
)
_SHARED = Text(
    "this cantilever shares its type with other beams, so its span's tension bars may be on either "
    "face: give it a type of its own, or write `top` and `bottom`",
    "kantilever ini setipe dengan balok lain, jadi tulangan tarik lapangannya bisa di atas atau di "
    "bawah: beri tipe tersendiri, atau tulis `atas` dan `bawah`",
)


def give_bars(draft: Draft, member: Member) -> None:
    """Bars, hoops, cover and grades. The check's own and the member's own replace them."""
    served, beam = draft.served, "top" in draft.inputs
    shape = "beam" if beam else member.profile.shape
    found = dict(served.reinforcing.of(member.section, shape))
    if beam:
        found |= dict.fromkeys((*_FACES, "hoops"), Stated(NO_BEAM_BARS))
    parts = served.schedule.parts[member.id]
    _tell_of_ends(draft, parts)
    scheduled = _scheduled(draft, member, _by_force(draft, member, parts) if beam else parts)
    if "hoops" in scheduled or draft.stated("hoops"):  # the model's ties are not the real ones
        found = {k: x for k, x in found.items() if k not in ("hoops_mid", "legs_along_b_mid")}
    if "hoops" in scheduled and not ("hoops_mid" in scheduled or draft.stated("hoops_mid")):
        draft.hold(_HALF)
    found = {k: x for k, x in found.items() if _GOES_WITH.get(k) not in scheduled} | scheduled
    for name, (value, origin) in found.items():
        if isinstance(value, Unknown):
            draft.put(name, value)
        elif value is not None and not (name in _GOES_WITH and draft.stated(_GOES_WITH[name])):
            draft.offer(name, value, origin)
    give_grades(draft, served.schedule.parts[member.id])
    _doubt_grades(draft, parts, served.schedule.noted[member.id])


def _doubt_grades(
    draft: Draft, parts: Mapping[str, Cell], noted: Sequence[tuple[str, Cell]]
) -> None:
    """Words beside the table are not taken as strengths, but they must not contradict them."""

    def used(name: str) -> float:
        value = draft.values.get(name)
        return float(value[0] if isinstance(value, tuple) else draft.given(name) or 0)

    for name in (name for name in GRADES if not (name in parts or draft.stated(name))):
        cells = [cell for each, cell in noted if each == name]
        if name == "fyt" and not cells and "fy" in parts and float(parts["fy"].value) < used(name):
            cells = [parts["fy"]]  # one grade of steel may be meant for all the bars
        shares = [float(cell.value) / used(name) for cell in cells if used(name)]
        if shares and not any(x > 0.95 and (x < 1.05 or name == "fc") for x in shares):
            said, own = f"{float(cells[0].value):.3g} MPa", f"{used(name):.4g} MPa"
            draft.hold(
                Text(
                    f"the schedule names {said}, but `{name}` is {own}: give it a column `{name}`",
                    f"daftar tulangan menyebut {said}, padahal `{name}` {own}: beri kolom `{name}`",
                )
            )


def _tell_of_ends(draft: Draft, parts: Mapping[str, Cell]) -> None:
    """The check has one set of bars for both supports."""
    read = {cell.read_as for name, cell in parts.items() if cell.read_as and not draft.stated(name)}
    for how in (how for how in _ENDS if how in read):
        draft.hold(_ENDS[how])
    if "lighter" in read:
        draft.warn(_LIGHTER)


def _by_force(draft: Draft, member: Member, parts: Mapping[str, Cell]) -> Mapping[str, Cell]:
    """A cantilever's tension bars stay on top in its span."""
    top, bottom = parts.get("top_mid"), parts.get("bottom_mid")
    if not (top and bottom and "by force" in (top.read_as, bottom.read_as)):
        return parts
    if layers_of(str(top.value)) == layers_of(str(bottom.value)) or all(map(draft.stated, _FACES)):
        return parts
    served, stated = draft.served, draft.own.get("support") or draft.given("support")

    def modelled(id: str) -> str:
        piece = served.framing.pieces.get(id)
        return piece.bay.support if piece else ""

    support = stated if draft.stated("support") else modelled(member.id) or stated
    if not support:
        draft.hold(_PULLED)
    words = draft.inputs["support"].aliases
    if words.get(word := str(support).strip().casefold(), word) != "cantilever":
        return parts
    alike = (id for id, x in served.schedule.parts.items() if x.get("bottom_mid") is bottom)
    others = {modelled(id) for id in alike if id != member.id} - {"", "cantilever"}
    if others or top.read_as != bottom.read_as:
        draft.hold(_SHARED)
        return parts
    return {**parts, "top_mid": bottom, "bottom_mid": top}


def give_grades(draft: Draft, parts: Mapping[str, Cell]) -> None:
    """The schedule's strengths win. A lower one is not the safe one, since it weakens hinges."""
    for name in (name for name in GRADES if name in parts and name not in draft.own):
        value, origin, _ = parts[name]
        modelled = draft.values.get(name)
        if isinstance(modelled, tuple) and not draft.stated(name):
            _compare_grades(draft, name, float(value), modelled[0])
        draft.offer(name, (value, "MPa"), origin)


def _compare_grades(draft: Draft, name: str, scheduled: float, modelled: float) -> None:
    ours, theirs = f"`{name}` of {scheduled:.4g} MPa", f"{modelled:.4g} MPa"
    stated = f"`{name}` {scheduled:.4g} MPa dalam daftar tulangan"
    if scheduled > SAME_GRADE * modelled:
        draft.hold(
            Text(
                f"the schedule's {ours} is over the model's {theirs}: correct one, or write "
                f"`{name}` in the check",
                f"{stated} melebihi {theirs} dalam model: perbaiki salah satu, atau tulis "
                f"`{name}` dalam pemeriksaan",
            )
        )
    elif modelled > SAME_GRADE * scheduled:
        draft.warn(
            Text(
                f"The schedule's {ours} is used, and not the model's {theirs}.",
                f"{stated} dipakai, bukan {theirs} dalam model.",
            )
        )


def whole_ties(column: Member, parts: Mapping[str, Cell], model: Reinforcing) -> Cell | None:
    """A column's ties, if one cell of the schedule or the model gives them for all its length."""
    if "hoops" in parts:
        return parts["hoops"] if parts["hoops"] == parts.get("hoops_mid") else None
    ties, origin = model.of(column.section, column.profile.shape).get("hoops", Stated(None))
    return Cell(ties, origin) if origin else None


def _scheduled(draft: Draft, member: Member, parts: Mapping[str, Cell]) -> dict[str, Stated]:
    sizes = {name: size for name, (size, _) in member.profile.sizes.items()}
    found = {
        name: Stated((value, "mm") if isinstance(value, float) else value, origin)
        for name, (value, origin, _) in parts.items()
        if name not in sizes and name not in GRADES
    }
    if any(
        abs(float(parts[x].value) - sizes[x]) > 1 and not draft.stated(x)
        for x in parts.keys() & sizes
    ):
        draft.hold(
            Text(
                f"the schedule's size differs from the model's {member.section}: correct one",
                f"ukuran dalam daftar tulangan berbeda dari {member.section} dalam model: perbaiki",
            )
        )
    if "diameter" in sizes:
        found = {name: each for name, each in found.items() if name not in ("b", "h")}
    steel = {name: layers_of(str(parts[name].value)) for name in (*_LONG, "bars") if name in parts}
    for name in (name for name, layers in steel.items() if len({size for _, size in layers}) > 1):
        found[name] = Stated(None)
        if not draft.stated(name.removesuffix("_mid")):
            draft.hold(_MIXED)
    if "top" in draft.inputs:
        found = _changing(draft, found) | _along(draft, member, parts, steel)
    return found


def _changing(draft: Draft, found: Mapping[str, Stated]) -> dict[str, Stated]:
    """Span bars only where some differ. A face that the user states has none of the schedule's."""
    faces = [x for x in _FACES if found.keys() >= {x, f"{x}_mid"} and not draft.stated(x)]
    differ = any(found[x][0] != found[f"{x}_mid"][0] for x in faces)
    idle = {f"{x}_mid" for x in _FACES if not (differ and x in faces)}
    return {name: each for name, each in found.items() if name not in idle}


def _along(
    draft: Draft,
    member: Member,
    parts: Mapping[str, Cell],
    steel: Mapping[str, list[tuple[int, str]]],
) -> dict[str, Stated]:
    """What follows from how a beam's bars change along it."""
    found, through = {}, []
    for face in _FACES:
        given = [name for name in (face, f"{face}_mid") if name in steel]
        if len(given) == 1 and not draft.stated(face):
            draft.hold(_HALF)
        if len(given) == 2:
            counts = {name: sum(n for n, _ in steel[name]) for name in given}
            fewest = min(given, key=counts.__getitem__)
            size, bar = min((float(bar[1:]), bar) for name in given for _, bar in steel[name])
            through.append((counts[fewest] * size**2, f"{counts[fewest]}{bar}", fewest))
    if len(through) == 2:
        _, bars, name = min(through)
        found["continuous"] = Stated(bars, evolve(parts[name].origin, note=_LEAST))
    if (side_bars := parts.get("side_bars")) and member.profile.depth:
        gaps = layers_of(str(side_bars.value))[0][0] // 2 + 1
        spacing = round(member.profile.depth / gaps, 1), "mm"
        found["skin_spacing"] = Stated(spacing, evolve(side_bars.origin, note=_SPREAD))
    return found
