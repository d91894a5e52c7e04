"""Worked examples of liquefaction."""

from functools import partial
from typing import Any

from kaidah import Example

_example = partial(Example, type="soil.liquefaction", source="model-computed by a separate script")


def _log(*rows: tuple[float, str, int, int, float]) -> list[dict[str, Any]]:
    return [
        {"depth": f"{z} m", "soil": soil, "N": N, "fines": FC, "unit_weight": f"{weight} kN/m3"}
        for z, soil, N, FC, weight in rows
    ]


_BORING: dict[str, Any] = {
    "PGA": 0.25,
    "magnitude": 7,
    "water_table": "2 m",
    "level_ground": True,
    "efficiency": 0.72,
    "layers": _log(
        (2, "sand", 6, 8, 18),
        (5, "sand", 8, 3, 19),
        (9, "sand", 14, 15, 19),
        (15, "sand", 15, 40, 19.5),
        (20, "sand", 40, 10, 20),
    ),
}
_MIXED = _log((3, "sandy silt", 11, 60, 18), (5, "clay", 4, 95, 17), (8, "sand", 17, 9, 19))
_MIXED[0]["PI"], _MIXED[1]["PI"] = 5, 30
_READINGS = ((1, 3, 30), (2, 4, 30), (3, 0.6, 70), (4, 1.1, 49), (5, 7, 80), (6, 20, 150))
_SONDIR: dict[str, Any] = {
    "PGA": 0.3,
    "magnitude": 7.8,
    "water_table": "1.5 m",
    "unit_weight": "18 kN/m3",
    "level_ground": True,
    "firm_depth": "6 m",
    "sondir": [
        {"depth": f"{z} m", "qc": f"{qc} MPa", "fs": f"{fs} kPa"} for z, qc, fs in _READINGS
    ],
}

EXAMPLES = [
    _example(
        "loose sand, by Youd",
        inputs={**_BORING, "method": "Youd"},
        values={"FS": [2, 0.7044, 1.1058, 1.2389, 2], "liquefies": True},
        fails=["liquefaction"],
    ),
    _example(
        "a weaker earthquake",
        inputs={**_BORING, "PGA": 0.13, "magnitude": 7.8},
        values={"FS": [2, 1.2295, 1.6413, 1.5824, 2], "liquefies": False},
        verdict="pass",
    ),
    _example(
        "silt and clay, tested in the dry season",
        inputs={
            **_BORING,
            "layers": _MIXED,
            "PGA": 0.15,
            "water_table": "1 m",
            "water_table_tested": "3 m",
            "stick_up": "1 m",
            "firm_depth": "8 m",
            "safety_factor": 1.25,
        },
        values={"FS": [2, 2, 1.6266]},
        verdict="pass",
    ),
    _example(
        "a sondir",
        inputs=_SONDIR,
        values={"FS": [2, 0.5062, 2, 2, 0.6526, 2]},
        fails=["liquefaction"],
    ),
]
