"""The units of a table that has no row of them, from a system such as "KN, m, C"."""

import re
from collections.abc import Sequence

from kaidah import InputError
from kaidah.services import fold
from kaidah.units import Dimension
from kaidah_csi.reading.table import AREA, FORCE, LENGTH, MOMENT, RESULTS, STRESS, unit_of

_TIME = Dimension(0, 0, 1)
_LENGTHS = "length t3 t2 tf tw t2b tfb filletradius cornerradius height xorr x y z"
_LENGTHS += " cover spacingc diameter"
_LENGTHS += "".join(f" jtoffset{axis}{end}" for axis in "xyz" for end in "ij")
_OF_MODELS = {
    **dict.fromkeys(_LENGTHS.split(), LENGTH),
    **dict.fromkeys(("globalx", "globaly", "globalz", "u1", "u2", "u3"), LENGTH),
    **dict.fromkeys(("station", "elemstation", "monitoreddispl"), LENGTH),
    **dict.fromkeys(("fy", "fu", "fc", "e1"), STRESS),
    "period": _TIME,
}
_OF_RESULTS = RESULTS | dict.fromkeys(("globalfx", "globalfy", "globalfz"), FORCE)


def implied_units(title: str, names: Sequence[str], system: str) -> list[str]:
    """The unit of each column; none at all without a system."""
    if not system:
        return [""] * len(names)
    force, length, *_ = [*re.split(r"[\s,-]+", system.strip()), ""]
    force += "f" * (force == "kg")
    if [unit and unit.dimension for unit in map(unit_of, (force, length))] != [FORCE, LENGTH]:
        raise InputError(f'{system[:40]!r} is no system of units. Write it like "kN, m".')
    spelt = {
        FORCE: force,
        LENGTH: length,
        AREA: f"{length}2",
        MOMENT: f"{force}-{length}",
        STRESS: f"{force}/{length}2",
        _TIME: "sec",
    }
    title, keys = fold(title), [fold(name) for name in names]
    kinds = _OF_RESULTS if re.search("forces|reactions", title) else _OF_MODELS
    if "framesectionprop" in title:
        kinds = kinds | {"area": AREA}
    if "displacements" in title:
        return ["rad" if key in ("r1", "r2", "r3") else length * (key in kinds) for key in keys]
    return [spelt.get(kinds.get(key, Dimension()), "") for key in keys]
