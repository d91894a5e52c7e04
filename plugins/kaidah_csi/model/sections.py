"""The sections that some exports define, as the inputs of the member checks."""

import re
from fractions import Fraction
from math import pi
from typing import Any, NamedTuple

from kaidah import Text
from kaidah.services import Origin, fold
from kaidah_csi.model.materials import LEAST_STEEL_E, Material, Materials
from kaidah_csi.reading.facts import Facts, Tables
from kaidah_csi.reading.table import AREA, LENGTH

_SIZES = {
    "depth": ("Total Depth", "t3", "Depth", "Outside Diameter", "Diameter"),
    "width": ("Top Flange Width", "t2", "Total Width", "Flange Width", "Width"),
    "tf": ("Top Flange Thickness", "tf", "Flange Thickness", "Horizontal Leg Thickness"),
    "tw": ("Web Thickness", "tw", "Wall Thickness", "Vertical Leg Thickness"),
    "t2b": ("Bottom Flange Width", "t2b"),
    "tfb": ("Bottom Flange Thickness", "tfb"),
    "radius": ("Fillet Radius", "Corner Radius"),
}
_SHAPES = {
    "filled|encase|double|coldformed|builtup|hybrid|cover|castell|cellular|nonprism": "",
    "wideflange": "I",
    "tube": "box",
    "pipe": "pipe",
    "channel": "channel",
    "rectang": "rectangle",
    "angle": "L",
    "circle": "circle",
}
_CONCRETE_NAME = r"(?i)(B[AI]?|K[PL]?|G|TB|S|balok|kolom|sloof)\d*[-_ ]*\d\d+ ?[x/] ?\d\d+"
_LEAST_CONCRETE_E = 14e3
_DESIGN_WALL = 0.93  # of the nominal wall, in AISC's tables of tubes
_PLATES = Text(
    "The section's plates differ in thickness, and all are taken as thin as the thinnest.",
    "Tebal pelat penampang berbeda, dan semuanya dianggap setipis yang tertipis.",
)
_THINNED = Text(
    "The export's wall is already the tube's design wall, so it is not thinned again.",
    "Tebal dinding dari ekspor sudah tebal desain, jadi tidak dikurangi lagi.",
)
_THINNER = Text(
    "The tube's wall is thinned to agree with the export's own area.",
    "Tebal dinding dikurangi agar sesuai dengan luas penampang dalam ekspor.",
)
_SMALLER = Text(
    "the export's own area is less than the section's dimensions give: write `section`",
    "luas penampang dalam ekspor lebih kecil dari hasil dimensinya: isi `section`",
)


class Profile(NamedTuple):
    """A section in a material. Sizes are inputs; a shape that Kaidah cannot rebuild has none."""

    kind: str
    """Steel, concrete or another type, as `Material.kind`; empty if the export does not tell."""
    material: Material
    shape: str
    sizes: dict[str, Any]
    origin: Origin | None
    depth: float | None
    width: float | None
    warnings: tuple[Text, ...] = ()
    doubts: tuple[Text, ...] = ()
    lacks_sizes: bool = False
    """Whether only a table that was not exported keeps it from being rebuilt."""

    @property
    def foreign(self) -> bool:
        """Whether it is known to be neither steel nor concrete."""
        return self.kind not in ("steel", "concrete", "")

    @property
    def grade(self) -> Any:
        """The material as the input `fc` or `steel`; None if the export lacks its strength."""
        fc, Fy, Fu, E = self.material[2:6]
        if self.kind == "concrete":
            return (fc, "MPa") if fc else None
        if self.kind != "steel" or not Fy:
            return None
        softer = E if E and E < 195e3 else None
        return _with("MPa", Fy=Fy, Fu=Fu if Fu and Fu >= Fy else None, E=softer)


class Sections:
    """Each section by name, whatever the order of the tables that describe it."""

    def __init__(self, tables: Tables) -> None:
        self.materials, self._facts = Materials(tables), Facts(tables)
        self._profiles: dict[tuple[str, str, str], Profile] = {}
        facts = self._facts
        for table in tables.titled("Frame Section Propert", "Frame Sections"):
            concrete = re.search("reinforc|rebar|concrete(column|beam)", fold(table.name))
            sized = table.has(*_SIZES["depth"]) and not concrete
            if not (concrete or sized or table.has("Shape", "Material")):
                continue
            names = tables.use(table).texts("Name", "SectionName")
            if concrete:
                facts.note(table, names, reinforced=[True] * len(names))
                continue
            title = table.name.partition("Definitions -")[2]
            shapes = [
                _shape(each or title) if each or sized else "" for each in table.texts("Shape")
            ]
            facts.note(table, names, shape=shapes, area=table.quantities(AREA, "Area"))
            # The tables of a composite section may name either of its materials.
            plain = [name * (shape != "?") for name, shape in zip(names, shapes, strict=True)]
            facts.note(table, plain, material=table.texts("Material"))
            facts.suggest(table, names, material=table.texts("Material"))
            words = [fold(each + title) for each in table.texts("Shape")]
            facts.note(table, names, reinforced=["concrete" in each or None for each in words])
            if sized:
                sizes = {key: table.quantities(LENGTH, *each) for key, each in _SIZES.items()}
                facts.note(table, names, **sizes)
                listed = table.texts("Section in File", "SectInFile")
                library = table.texts("File Name", "FileName")
                facts.suggest(table, names, listed=listed, library=library)
        for table in tables.named("Frame Assignments - Section", "Frame Section Assignments"):
            names = table.texts("Section Property", "AnalSect")
            facts.suggest(table, names, assigned=table.texts("Shape", "SectionType"))

    def profile(self, section: str, material: str = "", designed_as: str = "") -> Profile:
        """A section in its own material or another. `designed_as` is the program's design."""
        if (key := (section, material, designed_as)) not in self._profiles:
            self._profiles[key] = self._profile(*key)
        return self._profiles[key]

    def seems_concrete(self, section: str) -> bool:
        """A guess, where no table tells. It chooses only which inputs are asked for."""
        return self.materials.only_concrete or bool(re.fullmatch(_CONCRETE_NAME, section))

    def _profile(self, section: str, name: str, designed_as: str) -> Profile:
        known = self._facts.of(section)
        assigned = known.get("assigned", "")
        shape = (told := known.get("shape", _shape(assigned))).strip("?")
        material = self.materials[name or known.get("material", "")]
        solid = shape in ("rectangle", "circle")
        concrete = solid or "reinforced" in known or "concrete" in fold(assigned)
        hint = designed_as or ("concrete" if concrete else "steel" if shape else "")
        kind = _kind(material, hint)
        origin = self._facts.origin(section, "depth") if "depth" in known else None
        found = Profile(kind, material, shape, {}, origin, known.get("depth"), known.get("width"))
        if not origin or found.foreign:
            return found._replace(lacks_sizes=not origin and told != "?")
        if kind == "steel":
            return _steel(found, section, known)
        if shape == "circle":
            return found._replace(sizes=_with("mm", diameter=found.depth))
        return found._replace(sizes=_with("mm", h=found.depth, b=found.width) if solid else {})


def _shape(words: str) -> str:
    """Kaidah's name for a shape; "?" for one that it cannot rebuild."""
    found = (shape for pattern, shape in _SHAPES.items() if re.search(pattern, fold(words)))
    return next(found, "") or "?" * bool(words)


def _kind(material: Material, hint: str) -> str:
    """A stiffness that no steel or concrete has outweighs a shape, and steel's type too."""
    kind, E = material.kind, material.E
    if not kind and E and E >= LEAST_STEEL_E:
        return "steel"
    least = {"steel": LEAST_STEEL_E, "concrete": 0 if kind else _LEAST_CONCRETE_E}
    return f"E = {E:.0f} MPa" if E and E < least.get(kind or hint, 0) else kind or hint


def _with(unit: str, **numbers: float | None) -> dict[str, Any]:
    return {name: (number, unit) for name, number in numbers.items() if number}


def _steel(profile: Profile, name: str, known: dict[str, Any]) -> Profile:
    shape, d, b = profile.shape, known["depth"], known.get("width")
    tf, tw, r = (known.get(key) for key in ("tf", "tw", "radius"))
    mirrored = (known.get("t2b") or b, known.get("tfb") or tf) == (b, tf)
    if shape == "pipe" and tw:
        t, sizes, area = tw, _with("mm", d=d, t=tw), pi * (d - tw) * tw
    elif not (b and tf and tw and mirrored):
        return profile
    elif shape in ("I", "channel"):
        sizes = _with("mm", d=d, bf=b, tf=tf, tw=tw, r=r)
        t, area = tw, 2 * b * tf + (d - 2 * tf) * tw
    elif shape in ("box", "L"):
        t = min(tf, tw)
        sizes, corner = _with("mm", d=d, b=b, t=t, r=r), max(r or 2 * t, t)
        box = 2 * t * (d + b - 2 * t) - (4 - pi) * t * (2 * corner - t)
        area = box if shape == "box" else t * (d + b - t)
        profile = profile._replace(warnings=(_PLATES,) * (tf != tw))
    else:
        return profile
    profile = profile._replace(sizes={"section": {"shape": shape, **sizes}})
    share = (known.get("area") or area) / area if area > 0 else 1
    if share < (0.8 if shape in ("box", "pipe") else 0.95):
        return profile._replace(doubts=(_SMALLER,))
    if shape in ("box", "pipe") and share < 0.97:
        return _walled(profile, min(share, _DESIGN_WALL), _THINNER)
    if shape in ("box", "pipe") and _is_design_wall(known.get("listed", name), known, t):
        return _walled(profile, 1, _THINNED)
    return profile


def _walled(profile: Profile, factor: float, why: Text) -> Profile:
    sizes = profile.sizes | {"wall_factor": round(factor, 4)}
    return profile._replace(sizes=sizes, warnings=(*profile.warnings, why))


def _is_design_wall(name: str, known: dict[str, Any], t: float) -> bool:
    """Whether the wall is 0.93 of the one in the tube's name, or gives AISC's own area.

    The area alone cannot tell: the program works it out from any wall that the user types.
    """
    last = re.search(r"(?i)[x×*] ?(\d+/[1-9]\d*|\d*\.?\d+)$", name.strip())
    if last:
        walls = (float(Fraction(last[1])) * unit for unit in (1, 25.4))
        return any(abs(t - _DESIGN_WALL * nominal) < 0.01 * nominal for nominal in walls)
    return "area" in known and bool(re.search(r"(?i)AISC ?1[3-9]", known.get("library", "")))
