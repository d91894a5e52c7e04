"""The materials that some exports define."""

import re
from typing import NamedTuple

from kaidah.services import Origin, fold
from kaidah_csi.reading.facts import Facts, Tables
from kaidah_csi.reading.table import STRESS

_KINDS = ("steel", "concrete", "aluminum", "cold formed", "rebar", "tendon", "masonry")
_BY_NAME = {
    "timber": r"kayu|madera|wood|timber|glulam|bambu|bamboo",
    "aluminum": r"alumini?um|^60\d\dt\d",
}
LEAST_STEEL_E = 150e3
SAME_GRADE = 1.02  # so that 60 ksi is 420 MPa, and 4 ksi is 28 MPa


class Material(NamedTuple):
    """Strengths and stiffness are in MPa. What the export does not say is empty or None."""

    name: str = ""
    kind: str = ""
    """Steel, concrete or the export's word for another type, in small letters."""
    fc: float | None = None
    Fy: float | None = None
    Fu: float | None = None
    E: float | None = None
    lightweight: bool = False
    origin: Origin | None = None


class Materials:
    """Each material by name."""

    def __init__(self, tables: Tables) -> None:
        self._facts = facts = Facts(tables)
        for table in tables.titled("Material Properties"):
            title = fold(table.name)
            kind = next((each for each in _KINDS if fold(each) in title), "")
            general = re.search("general|summary|basic", title)
            strengths = kind and table.has("Fy", "Fc", "Fcy", "Fm")
            if not (general or strengths):
                continue
            names = tables.use(table).texts("Material", "Name")
            if general:
                facts.note(table, names, type=table.texts("Type"))
                facts.note(table, names, E=table.quantities(STRESS, "E1", "E"))
                continue
            facts.suggest(table, names, listed=[kind] * len(names))
            if kind in ("steel", "concrete", "rebar"):
                stresses = {name: table.quantities(STRESS, name) for name in ("Fy", "Fu", "Fc")}
                facts.note(table, names, **stresses, LtWtConc=table.texts("LtWtConc"))

    def __getitem__(self, name: str) -> Material:
        known = self._facts.of(name)
        named = (kind for kind, words in _BY_NAME.items() if re.search(words, fold(name)))
        fc, Fy, Fu, E = (known.get(key) or None for key in ("Fc", "Fy", "Fu", "E"))
        return Material(
            name,
            next(named, known.get("type", known.get("listed", "")).casefold()),
            fc,
            Fy,
            Fu,
            E,
            known.get("LtWtConc", "").casefold() == "yes",
            self._facts.origin(name, "Fc", "Fy") if known else None,
        )

    @property
    def only_concrete(self) -> bool:
        """Whether the export has concrete, and no structural steel."""
        kinds = {self[name].kind for name in self._facts}
        return "concrete" in kinds and "steel" not in kinds
