"""Worked examples of the base shear and the diaphragm forces."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from kaidah import Example

OLD, NEW = ["SNI 1726:2012"], ["SNI 1726:2019"]
ARITHMETIC = "model-computed from the clause, apart from the check's code"
KULON_PROGO = "a design report for a concrete hotel in Kulon Progo"
BENGKULU = "a design report for a steel apartment block in Bengkulu"
STRUCAL = "github.com/rianfahmi/strucal, registry/seismic/golden-fixtures.json"
JAMBI = "github.com/defsayurinda/studi-kasus-rs-batanghari-publik"


def of(unit: str, *values: float) -> list[str]:
    """Numbers with their unit."""
    return [f"{value} {unit}" for value in values]


def rows(**columns: Iterable[Any]) -> list[dict[str, Any]]:
    """A list of records, from its columns."""
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


_shear = partial(Example, type="seismic.base_shear", codes=NEW, verdict="pass")
_FRAME = {
    "system": "steel SRPMK",
    "SDS": 0.6,
    "SD1": 0.4,
    "S1": 0.3,
    "TL": "8 s",
    "risk_category": "II",
    "procedure": "static",
    "regularity": "regular",
    "storeys": rows(height=of("m", 10, 10, 10), weight=of("kN", 4000, 3000, 3000)),
}
_WAREHOUSE = {
    **_FRAME,
    "system": "steel SRPMB",
    "light_roof": True,
    "storeys": [{"height": "8 m", "weight": "700 kN"}],
}
_SHEARS = [
    _shear(
        "a 30 m steel frame",
        inputs=_FRAME,
        values={
            "Ta": "1.100108625891521 s",
            "T_max": "1.540152076248129 s",
            "Cs": 0.045450057224558464,
            "V": "454.50057224558464 kN",
            "k": 1.3000543129457605,
        },
        source=STRUCAL,
        tolerance=1e-12,
    ),
    _shear(
        "Jambi",
        inputs={
            "system": "dual SRPMK SDSK",
            "SDS": 0.386,
            "SD1": 0.459,
            "S1": 0.264,
            "risk_category": "IV",
            "T_computed": "1 s",
            "procedure": "modal",
            "storeys": rows(height=of("m", *[4.3] * 6), weight=of("kN", *[26526] * 6)),
        },
        values={"T_max": "0.782 s", "Cs": 0.0827, "V": "13164 kN"},
        source=f"{JAMBI}, which gives the total height and weight",
        tolerance=0.001,
    ),
    _shear(
        "Bengkulu",
        inputs={
            **_FRAME,
            "SDS": 0.8232,
            "SD1": 0.9072,
            "S1": 0.567,
            "T_computed": "0.569 s",
            "storeys": rows(
                height=of("m", 4, 4, 4, 4), weight=of("kg", *[301785.31] * 3, 225602.61)
            ),
        },
        values={"Cs": 0.1029},
        source=BENGKULU,
        codes=OLD,
    ),
    _shear("braces", inputs={**_FRAME, "system": "steel SRBKK", "height_increase": True}),
    _shear(
        "taller braces in category F",
        inputs={
            **_FRAME,
            "system": "SCBF",
            "height_increase": True,
            "S1": 0.8,
            "risk_category": "IV",
        },
    ),
    _shear("a dual system", inputs={**_FRAME, "system": "dual SRPMK SRBKK", "frame_share": 0.3}),
    _shear(
        "an intermediate frame in category D",
        inputs={**_FRAME, "system": "concrete SRPMM"},
        verdict="fail",
        fails=["system"],
    ),
    _shear(
        "a soft storey analysed statically",
        inputs={**_FRAME, "regularity": "major"},
        verdict="fail",
        fails=["procedure"],
    ),
    _shear(
        "a light warehouse",
        inputs=_WAREHOUSE,
        values={"V": "120 kN", "Mx": ["960 kNm"]},
        source=ARITHMETIC,
    ),
    _shear(
        "a light warehouse in category B, whose height has no limit",
        inputs={
            **_WAREHOUSE,
            "SDS": 0.28,
            "SD1": 0.13,
            "S1": 0.08,
            "storeys": [{"height": "21 m", "weight": "700 kN"}],
        },
        # Ta = 0.0724 × 21^0.8 = 0.8270 s, and V = 0.13 / (0.8270 × 3.5) × 700 kN.
        values={"V": "31.44 kN"},
        source=ARITHMETIC,
    ),
]

_DIAPHRAGMS = [
    Example(
        "two storeys",
        "seismic.diaphragm",
        {
            "SDS": 1.064,
            "risk_category": "II",
            "storeys": rows(weight=of("kip", 41.40, 20.90)),
            "Fx": of("kip", 4.62, 4.96),
            "collector_factor": 1.25,
            "system": "concrete SDSK",
            "SDC": "D",
        },
        codes=NEW,
        values={
            "Fpx_formula": of("kip", 6.37, 4.96),
            "Fpx_min": of("kip", 8.81, 4.45),
            "Fpx_max": of("kip", 17.62, 8.90),
            "Fpx": of("kip", 8.81, 4.96),
        },
        source="an ENERCALC printout to ASCE 7-16, publicdocs.santa-ana.org, document 548648",
        verdict="computed",
        tolerance=0.001,
    ),
    Example(
        "one storey in category B",
        "seismic.diaphragm",
        {
            "SDS": 0.25,
            "risk_category": "II",
            "storeys": rows(weight=of("kN", 1000)),
            "Fx": of("kN", 80),
            "collector_factor": 1,
            "system": "concrete SRPMB",
            "SDC": "B",
        },
        codes=OLD,
        values={"F_collector": of("kN", 80)},
        source=ARITHMETIC,
    ),
]

EXAMPLES = [*_SHEARS, *_DIAPHRAGMS]
