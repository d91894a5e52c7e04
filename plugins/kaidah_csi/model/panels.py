"""The area objects of a model's walls: their corners, thicknesses and labels."""

from collections import defaultdict

from kaidah_csi.model.outlines import Panel
from kaidah_csi.model.structure import Model
from kaidah_csi.reading.facts import Facts
from kaidah_csi.reading.table import LENGTH


class Panels:
    """Those whose corners the export places."""

    def __init__(self, model: Model) -> None:
        self._model, self._properties = model, Facts(model)
        self.named: dict[str, list[Panel]] = defaultdict(list)
        """Each wall object, or the pieces of its mesh, by its unique name."""
        self.labelled: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        """The unique names of the panels of each kind and id."""
        self._read()

    def _read(self) -> None:
        model, sections, corners = self._model, Facts(self._model), dict[str, list[str]]()
        for table in model.named("Wall Property Definitions"):
            thickness = table.quantities(LENGTH, "Wall Thickness", "Thickness")
            self._properties.note(
                table, table.texts("Name"), thickness=thickness, material=table.texts("Material")
            )
        assigning = ("Summary", "Section Prop", "Pier", "Spandrel")
        for table in model.named(*(f"Area Assignments - {each}" for each in assigning)):
            names, storeys = table.texts("Unique Name"), table.texts("Story")
            sections.note(table, names, section=table.texts("Section Property"))
            for kind in ("pier", "spandrel"):
                given = table.texts(f"{kind} Name", f"{kind} Label", kind)
                for name, storey, label in zip(names, storeys, given, strict=True):
                    self.labelled[kind, f"{storey}-{label}"][name] = None
        for table in model.named("Wall Object Conn"):
            points = (table.texts(f"UniquePt{n}") for n in "1234")
            for name, *own in zip(table.texts("Unique Name"), *points, strict=True):
                corners.setdefault(name, []).extend(filter(None, own))
        pieces = list(corners.items())
        for table in model.named("Elements - Areas") if not corners else ():
            table = table.rows((table.texts("Object Type") == "Wall").arg_true())
            points = (table.texts(f"Elm Jt{n}") for n in "1234")
            rows = zip(table.texts("Object Name"), *points, strict=True)
            pieces += [(name, list(filter(None, own))) for name, *own in rows]
        for name, own in pieces:
            if len(own) > 2 and all(point in model.points for point in own):
                known = self._properties.of(section := sections.of(name).get("section", ""))
                origin = self._properties.origin(section, "thickness") if known else None
                fc = model.sections.materials[known.get("material", "")].fc
                self.named[name].append(
                    Panel([model.points[x] for x in own], known.get("thickness"), fc, origin)
                )

    def of_pier(self, id: str) -> list[Panel]:
        """All of a pier's, or none."""
        names = self.labelled.get(("pier", id), ())
        whole = all(name in self.named for name in names)
        return [panel for name in names if whole for panel in self.named[name]]

    def is_defined(self, thickness: float) -> bool:
        """Whether some wall of the model is so thick, or the export does not list them."""
        listed = [self._properties.of(name).get("thickness", 0) for name in self._properties]
        return not listed or any(abs(thickness - each) < 0.6 for each in listed)
