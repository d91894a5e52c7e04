"""A concrete member's bars: from the schedule, or else from the model."""

from collections.abc import Mapping
from functools import lru_cache

from attrs import evolve

from kaidah import Text
from kaidah.services import Unknown
from kaidah_csi.model.reinforcing import NO_BEAM_BARS, Stated
from kaidah_csi.model.structure import Member
from kaidah_csi.schedule.entries import Cell
from kaidah_csi.schedule.headings import GRADES
from kaidah_csi.serving.drafts import Draft
from kaidah_materials import Bars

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


def give_bars(draft: Draft, member: Member) -> None:
    """Bars, hoops, cover and grades. The check's own and the member's own replace them."""
    served, beam = draft.served, "top" in draft.inputs
    shape = "beam" if beam else member.profile.shape
    found = dict(served.reinforcing.of(member.section, shape))
    if beam:
        found |= dict.fromkeys((*_FACES, "hoops"), Stated(NO_BEAM_BARS))
    scheduled = _scheduled(draft, member, served.schedule.parts[member.id])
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


def give_grades(draft: Draft, parts: Mapping[str, Cell]) -> None:
    """A strength in the schedule must not be under the one that the check will use."""
    for name in (name for name in GRADES if name in parts and not draft.stated(name)):
        value, origin = parts[name]
        used = draft.values.get(name)
        strength = used[0] if isinstance(used, tuple) else draft.given(name)
        if strength is None or float(value) < strength:
            draft.put(name, (value, "MPa"), origin)


def _scheduled(draft: Draft, member: Member, parts: Mapping[str, Cell]) -> dict[str, Stated]:
    sizes = {name: size for name, (size, _) in member.profile.sizes.items()}
    found = {
        name: Stated((value, "mm") if isinstance(value, float) else value, origin)
        for name, (value, origin) in parts.items()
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
    steel = {name: _layers(str(parts[name].value)) for name in (*_LONG, "bars") if name in parts}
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


@lru_cache(maxsize=256)
def _layers(text: str) -> list[tuple[int, str]]:
    """Each layer's count, and its bar, such as D22."""
    layers = (Bars.parse(layer) for layer in text.split("+"))
    return [
        (
            int(str(x["count"])),
            "DP"[x["surface"] == "plain"] + str(x["diameter"])[:-3].replace(",", "."),
        )
        for x in layers
    ]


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
        gaps = _layers(str(side_bars.value))[0][0] // 2 + 1
        spacing = round(member.profile.depth / gaps, 1), "mm"
        found["skin_spacing"] = Stated(spacing, evolve(side_bars.origin, note=_SPREAD))
    return found
