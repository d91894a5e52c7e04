"""A model's piers and spandrels: their sizes, their real shapes and their forces."""

from cmath import rect
from math import isclose, radians
from typing import Any, NamedTuple

import polars as pl

from kaidah import Text
from kaidah.services import Origin
from kaidah_csi.model.materials import Material
from kaidah_csi.model.outlines import NEAR, SQUARE, Leg, Outline, legs_of, outline_of
from kaidah_csi.model.panels import Panels
from kaidah_csi.model.structure import Model
from kaidah_csi.reading.facts import Facts
from kaidah_csi.reading.results import each_member, labels, results
from kaidah_csi.reading.table import LENGTH, NUMBER

_ENDS = {"pier": ("Bottom", "Top"), "spandrel": ("Left", "Right")}
_SIZES = {"pier": ("Width", "Thickness"), "spandrel": ("Depth", "Thickness")}
_SLENDER = 6.6  # heights over length, beyond which a pier bows in its own plane
_UNSIZED = Text(
    "the export lacks its size: export 'Pier Section Properties' and 'Spandrel Section Properties'",
    "ukurannya tidak ada: ekspor 'Pier Section Properties' dan 'Spandrel Section Properties'",
)
_OTHER = Text(
    "its shape is not a flat wall, an L, a T, or a C or I with equal flanges: give each straight "
    "leg, such as each wall of a closed core, a pier label of its own, or check it apart",
    "bentuknya bukan dinding lurus, L, T, atau C atau I bersayap sama: beri tiap bagian lurus, "
    "misalnya tiap dinding inti tertutup, label pilar sendiri, atau periksa terpisah",
)
_CHANGES = Text(
    "its section changes within the storey: divide it in the model, or check it apart",
    "penampangnya berubah dalam satu tingkat: bagi dalam model, atau periksa terpisah",
)
_FRAMED = Text(
    "its label also covers frame members, and a wall with its columns (a barbell) is not covered "
    "as one section: take the pier label off them and export again, so that the wall and each "
    "column are checked for their own forces",
    "labelnya juga mencakup batang rangka, dan dinding beserta kolomnya (barbel) tidak dicakup "
    "sebagai satu penampang: lepaskan label pilar dari batang itu dan ekspor ulang, agar dinding "
    "dan tiap kolom diperiksa terhadap gayanya sendiri",
)
_FRAMED_SPANDREL = Text(
    "its forces include those of frame members: take its label off them, or check it apart",
    "gayanya mencakup gaya batang rangka: lepaskan labelnya dari batang itu, atau periksa terpisah",
)
_STEPPED = Text(
    "a leg of two thicknesses, as in a wall with thick ends (a barbell), is not covered: give "
    "each thickness a pier label of its own and export again, so that each is checked for its "
    "own forces",
    "bagian dinding dengan dua tebal, seperti dinding berujung tebal (barbel), tidak dicakup: beri "
    "tiap tebal label pilar sendiri dan ekspor ulang, agar masing-masing diperiksa terhadap "
    "gayanya sendiri",
)
_DISAGREES = Text(
    "its panels do not give its area and centroid: export all the walls from one analysis, with "
    "'Area Assignments - Section Properties' and 'Wall Property Definitions'",
    "panelnya tidak sesuai dengan luas dan titik beratnya: ekspor semua dinding dari satu "
    "analisis, beserta 'Area Assignments - Section Properties' dan 'Wall Property Definitions'",
)


class Part(NamedTuple):
    """A pier or a spandrel on one storey, as its section properties report it."""

    id: str
    storey: str
    label: str
    origin: Origin
    material: Material
    fault: Text | None
    """Why no check can take it."""
    width: float = 0
    """A pier's length in plan, or a spandrel's depth."""
    thickness: float = 0
    centres: tuple[complex, complex] = (0, 0)
    levels: tuple[float, float] = (0, 0)
    axis: complex = 1
    """The direction in plan of a pier's local axis 2."""
    panels: int = 0
    framed: bool = False
    """Whether its label also covers frame members, whose forces it then includes."""

    @property
    def line(self) -> Leg:
        """A pier in plan, as if it were flat."""
        half = self.axis * self.width / 2
        return Leg(self.centres[0] - half, self.centres[0] + half)

    @property
    def span(self) -> float:
        """A spandrel's length."""
        return abs(self.centres[1] - self.centres[0])


class Shape(NamedTuple):
    """A pier as `rc.wall` takes it. `seen` is whether the export proves it."""

    name: str
    length: float
    h: float
    x: complex
    y: complex
    seen: bool = True
    flange: tuple[float, float] | None = None
    """Its width and its thickness."""
    corner: complex | None = None
    """Where the legs of an L or a T meet, which is its shear centre."""


class Walls:
    """Ids join the storey and the label. They run from the lowest up."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self.parts = {kind: self._read(kind) for kind in _ENDS}
        self._results: dict[str, pl.DataFrame] = {}
        self.panels = Panels(model if any(self.parts.values()) else Model([]))
        self.shapes: dict[str, Shape] = {}
        for id, pier in self.parts["pier"].items():
            if isinstance(found := pier.fault or self._shape(pier), Shape):
                self.shapes[id] = found
            else:
                self.parts["pier"][id] = pier._replace(fault=found)

    def _read(self, kind: str) -> dict[str, Part]:
        model, facts, ends = self._model, Facts(self._model, tolerance=2), _ENDS[kind]
        sized = model.named(f"{kind} Section Properties")
        for table in sized:
            names = [f"{x} {end}" for x in _SIZES[kind] for end in ends]
            names += [f"CG {end} {axis}" for end in ends for axis in "XYZ"]
            found: dict[str, Any] = {name: table.quantities(LENGTH, name) for name in names}
            found |= {x: table.quantities(NUMBER, f"# {x} Objects") for x in ("Area", "Line")}
            found |= {"angle": table.degrees("AxisAngle"), "material": table.texts("Material")}
            facts.note(table, labels(table), **found)
        for table in (*sized, *map(each_member, map(model.use, model.wall_forces(kind)))):
            facts.suggest(table, labels(table), storey=table.filled("Story"))
            facts.suggest(table, labels(table), label=table.filled(kind))
        parts = [self._part(kind, id, facts.of(id), facts.origin(id)) for id in facts][::-1]
        floors = {part.storey: part.levels[1] for part in parts if part.width}
        parts.sort(key=lambda part: floors.get(part.storey, 0))
        return {part.id: part for part in parts}

    def _part(self, kind: str, id: str, known: dict[str, Any], origin: Origin) -> Part:
        material = self._model.sections.materials[known.get("material", "")]
        part, ends = Part(id, known["storey"], known["label"], origin, material, None), _ENDS[kind]
        try:
            sizes = [[known[f"{size} {end}"] for end in ends] for size in _SIZES[kind]]
            (x, y, low), (u, v, high) = ([known[f"CG {e} {axis}"] for axis in "XYZ"] for e in ends)
            axis = rect(1, radians(known["angle"])) if kind == "pier" else 1
        except KeyError:
            return part._replace(fault=_UNSIZED)
        centres = complex(x, y), complex(u, v)
        reach = high - low if kind == "pier" else abs(centres[1] - centres[0])
        if min(*map(min, sizes), reach) <= NEAR:
            return part._replace(fault=_UNSIZED)
        tapers = any(not isclose(*pair, rel_tol=0.01) for pair in sizes)
        framed = bool(known.get("Line"))
        return part._replace(
            framed=framed,
            fault=(_FRAMED if kind == "pier" else _FRAMED_SPANDREL)
            if framed
            else _CHANGES
            if tapers
            else None,
            width=round(min(sizes[0]), 2),
            thickness=round(min(sizes[1]), 2),
            centres=centres,
            levels=(low, high),
            axis=axis,
            panels=int(known.get("Area", 0)),
        )

    def results(self, kind: str) -> pl.DataFrame:
        """The forces of every pier or spandrel, at the stations 0 and 1."""
        if kind not in self._results:
            for table in (tables := self._model.wall_forces(kind)):
                table.check_units()
            self._results[kind], found = results(tables, False)
            self._model.conflicts += found
        return self._results[kind]

    def _shape(self, pier: Part) -> Shape | Text:
        """The program reports any pier as a rectangle of its area, so only its panels tell."""
        flat = Shape("rectangle", pier.width, pier.thickness, pier.axis, pier.axis * 1j)
        if not (panels := self.panels.of_pier(pier.id)):
            return flat._replace(seen=pier.panels == 1) if pier.width >= pier.thickness else _OTHER
        if not (legs := legs_of(panels)):
            return _CHANGES
        if not (outline := outline_of(legs)):
            return _OTHER
        if any(len({*leg.thicknesses}) > 1 for leg in legs):
            return _STEPPED
        turn, mean = (
            outline.x / pier.axis,
            pier.width * pier.thickness / sum(x.length for x in legs),
        )
        if min(abs(turn.real), abs(turn.imag)) > SQUARE:
            return _OTHER
        # One thickness is proved by the centroid, which tells nothing of a symmetric wall.
        if any(None in leg.thicknesses for leg in legs) and (
            outline.shape == "I" or not self.panels.is_defined(mean)
        ):
            return _DISAGREES
        areas = [leg.length * (leg.thicknesses[0] or mean) for leg in legs]
        centre = sum(x * leg.middle for x, leg in zip(areas, legs, strict=True)) / sum(areas)
        same = isclose(sum(areas), pier.width * pier.thickness, rel_tol=0.01)
        return (
            _sized(outline, mean) if same and abs(centre - pier.centres[0]) < NEAR else _DISAGREES
        )

    def group(self, pier: Part) -> str:
        """The piers that share a check: "flat", "flanged", or a column by being "narrow" or
        "slender"."""
        if not (shape := self.shapes.get(pier.id)):
            return "flat"
        if shape.flange:
            return "flanged"
        if pier.levels[1] - pier.levels[0] > _SLENDER * shape.length:
            return "slender"
        return "narrow" if shape.length <= 3 * shape.h else "flat"


def _sized(outline: Outline, mean: float) -> Shape | Text:
    """The model has centre lines, and the real wall reaches to the outer faces of its corners."""
    h = round(outline.web.thicknesses[0] or mean, 1)
    thick = {round(each.thicknesses[0] or mean, 1) for each in outline.flanges}
    t = max(thick, default=0)
    length = round(outline.web.length + len(outline.flanges) * t / 2, 1)
    shape = Shape(outline.shape, length, h, outline.x, outline.y)
    if not outline.flanges:
        return shape if length >= h else _OTHER
    width = round(outline.flanges[0].length + h / 2 * (outline.shape in "LC"), 1)
    fits = len(thick) == 1 and width > h and length > max(len(outline.flanges) * t, h)
    corner = outline.web.a if len(outline.flanges) == 1 else None
    return shape._replace(flange=(width, t), corner=corner) if fits else _OTHER
