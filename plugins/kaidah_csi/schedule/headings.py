"""What the headings of a bar schedule mean, in English or Indonesian."""

import re

from kaidah import InputError

KEYS = ("section", "member", "storey", "position", "wall")
GRADES = {"fc": (10, 100), "fy": (200, 800), "fyt": (200, 800)}
"""The strengths that a schedule may state, and their ranges in MPa."""
_ZONES = {
    "support": "support|tumpuan|tump|end|ujung",
    "span": "span|midspan|lapangan|lap|mid|middle|tengah",
    "joint": "joint|hbk|sambungan",
}
_ENDS = {"left": "left|kiri", "right": "right|kanan"}
LEGS = "leg|kaki"
HOOPS = "stirrup|hoop|tie|link|sengkang|begel|beugel"
_PARTS = (
    ("fc", "fc"),
    ("fc", "f", "c"),
    ("fc", "mutu|grade", "beton|concrete"),
    ("fc", "kuat", "tekan"),
    ("fyt", "fyt|fys|fyv"),
    ("fyt", "fy|mutu|grade", HOOPS),
    ("fy", "fy"),
    ("fy", "mutu|grade", "baja|tulangan|steel|rebar|bar"),
    ("legs_along_b", LEGS, "b"),
    ("bars_along_b", "along|searah|sisi|muka", "b"),
    ("legs", LEGS),
    ("hoops", HOOPS),
    ("hoops", "tulangan|tul|reinforcement", "geser|shear|transversal|transverse"),
    ("torsion_bars", "torsion|torsi|puntir"),
    ("side_bars", "side|skin|web|samping|pinggang|badan|peminggang"),
    ("cover", "cover|selimut|decking"),
    ("top", "top|atas"),
    ("bottom", "bottom|bot|bawah"),
    ("", "kuat|strength"),
    ("tension", "tension|tensile|tarik"),
    ("compression", "compression|tekan"),
    ("size", "size|dimension|dimensi|ukuran|bxh"),
    ("size", "b", "h"),
    ("b", "b|width|lebar"),
    ("h", "h|depth|height|tinggi"),
    ("bars", "bar|rebar|reinforcement|longitudinal|main|tulangan|tul|utama|pokok"),
    ("wall", "pier|wall|spandrel|coupling|dinding|pilar|perangkai|kopel"),
    ("storey", "storey|story|floor|level|lantai|tingkat"),
    ("position", "position|location|zone|posisi|lokasi|daerah"),
    ("member", "member|id|label|element|elemen|batang|komponen"),
    (
        "section",
        "section|type|mark|name|beam|column|penampang|tipe|jenis|kode|nama|notasi|balok|kolom",
    ),
)
_BY_FORCE = ("tension", "compression")
_ZONED = ("top", "bottom", "hoops", "legs", "legs_along_b", *_BY_FORCE)


def has_word(text: str, words: str) -> bool:
    """Whether a text has one of some words, which stand between bars."""
    return any(
        re.fullmatch(f"({words})s?", word) for word in re.findall(r"[a-z]+", text.casefold())
    )


def zone_of(text: str) -> str:
    """The one zone that a text names: "support", "left", "right", "span" or "joint"."""
    zones = [zone for zone, words in _ZONES.items() if has_word(text, words)]
    if zones in ([], ["support"]) and (ends := [k for k, x in _ENDS.items() if has_word(text, x)]):
        return ends[0] if len(ends) == 1 else "support"
    return zones[0] if len(zones) == 1 else ""


def part_of(heading: str) -> str:
    """A part of an entry, one of `KEYS`, or "size" for b and h together; empty for a remark."""
    return next((part for part, *words in _PARTS if all(has_word(heading, x) for x in words)), "")


def in_zone(part: str, zone: str) -> list[str]:
    """The parts that a cell gives. With no zone, it holds along the whole member."""
    if part not in _ZONED:
        return [part]
    if zone == "joint":
        return [f"{part}_joint"] * (part in ("hoops", "legs"))
    if part in _BY_FORCE and not zone:
        raise InputError(
            "which face is in tension depends on the zone. Add `support` or `span` to the heading, "
            "or write `top` and `bottom`."
        )
    if zone in _ENDS:
        return [part if part == "legs_along_b" else f"{part}_{zone}"]
    return {"support": [part], "span": [f"{part}_mid"]}.get(zone, [part, f"{part}_mid"])


def unit_of(heading: str) -> str:
    """The unit of length that a heading names, if any."""
    return next((unit for unit in ("mm", "cm", "m") if has_word(heading, unit)), "")
