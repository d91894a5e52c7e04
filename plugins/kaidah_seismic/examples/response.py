"""Worked examples of the rules that judge a building's response."""

from functools import partial

from kaidah import Example
from kaidah_seismic.examples.demand import ARITHMETIC, KULON_PROGO, NEW, OLD, of, rows

_modal = partial(Example, type="seismic.modal", verdict="pass")
_MODES = {
    "V": "3360.82 kN",
    "Vt": "1294.585 kN",
    "scale_applied": 2.21,
    "V_drift": "0 kN",
    "periods": of("s", 1.18, 0.9, 0.4),
    "mass_ratios": [0.75, 0.02, 0.15],
    "combination": "SRSS",
    "system": "steel SRPMK",
}
_DUAL = {"system": "dual SRPMK SDSK", "frame_share": 0.3, "combination": "CQC"}
_MODAL = [
    _modal(
        "Padang",
        inputs=_MODES,
        codes=OLD,
        values={"scale_factor": 2.206},
        source="a design report for a steel hotel in Padang, which gives V and Vt",
    ),
    _modal(
        "a dual system near a fault",
        inputs={
            **_MODES,
            **_DUAL,
            "Vt": "3000 kN",
            "V_drift": "3360.82 kN",
            "drift_scale_applied": 1.2,
        },
        codes=NEW,
        values={"scale_factor": 1.1203, "drift_scale": 1.1203, "mass_total": 0.92},
        source=ARITHMETIC,
    ),
]

_drift = partial(Example, type="seismic.drift", codes=NEW, verdict="pass")
_FRAME = {"system": "concrete SRPMK", "risk_category": "II", "SDC": "D", "rho": 1.3}
_TWISTED = {
    "height": "4 m",
    "drift_e": "6 mm",
    "edge_drift_e": "8 mm",
    "P": "20000 kN",
    "V": "800 kN",
}
_DRIFTS = [
    _drift(
        "Kulon Progo",
        inputs={
            **_FRAME,
            "at_edge": True,  # they are more than the source's drifts of either edge
            "storeys": rows(
                height=of("m", 4, *[3.6] * 5),
                delta_e=of("mm", 4.119, 10.86, 17.93, 24.15, 28.78, 31.83),
                P=of("kN", 19462.88, 16025.52, 12623.96, 9222.40, 6172.26, 3122.13),
                V=of("kN", 890.70, 838.03, 740.06, 609.11, 457.98, 261.41),
            ),
        },
        values={
            "drift": of("mm", 22.65, 37.08, 38.89, 34.21, 25.47, 16.78),
            "drift_limit": of("mm", 61.54, *[55.38] * 5),
            "theta": [0.0225, 0.0358, 0.0335, 0.02616, 0.01733, 0.01012],
            "theta_max": 0.0909,
        },
        source=f"model-computed from the inputs of {KULON_PROGO}",
    ),
    _drift(
        "eccentric braces, from drift ratios",
        inputs={
            **_FRAME,
            "torsion": "none",
            "system": "steel SRBE",
            "flexible_finishes": False,
            "p_delta_included": False,
            "storeys": rows(
                height=of("m", 4, 4),
                drift_ratio_e=(0.004, 0.003),
                P=of("kN", 27500, 12000),
                V=of("kN", 1000, 600),
            ),
        },
        values={
            "drift": of("mm", 64, 48),
            "drift_limit": of("mm", 80, 80),
            "theta": [0.11, 0.06],
            "drift_ratio": 0.016 / 0.89,
        },
        source=ARITHMETIC,
        codes=OLD,
    ),
    _drift(
        "scaled modal drifts, at the edge of a building that twists",
        inputs={
            **_FRAME,
            "torsion": "1a",
            "at_edge": False,
            "drift_scale": 1.2,
            "storeys": [_TWISTED],
        },
        values={"drift": ["52.8 mm"], "theta": [0.05]},
        source=ARITHMETIC,
    ),
    _drift(
        "the centre's drift serves in category B",
        inputs={
            **_FRAME,
            "SDC": "B",
            "torsion": "1a",
            "storeys": [_TWISTED],
        },
        values={"drift": ["33 mm"], "theta": [0.0375]},
        source=ARITHMETIC,
    ),
]

_torsion = partial(Example, type="seismic.torsion", codes=NEW, verdict="pass")
_TORSIONS = [
    _torsion(
        "Kulon Progo",
        inputs={
            "SDC": "D",
            "eccentricity_applied": 0.065,
            "storeys": rows(
                delta_a=of("mm", 3.689, 9.857, 16.387, 22.226, 26.864, 30.186),
                delta_b=of("mm", 1.724, 4.678, 7.801, 13.444, 16.642, 18.964),
            ),
        },
        values={"drift_ratio": [1.363, 1.352, 1.353, 1.017, 1.184, 1.177], "irregularity": "1a"},
        source=KULON_PROGO,
    ),
    _torsion(
        "greatest and average drifts, over a held basement",
        inputs={
            "SDC": "E",
            "other_direction": "none",
            "eccentricity_applied": 0.1,
            "width": "20 m",
            "Fx": of("kN", 50, 100, 200),
            "storeys": rows(drift_max=of("mm", 0, 13.2, 13.2), drift_avg=of("mm", 0, 10, 10)),
        },
        values={"Ax": [1, 1.21, 1.21], "Mta": of("kNm", 50, 121, 242)},
        source=ARITHMETIC,
    ),
    _torsion(
        "regular both ways, and designed with no accidental torsion",
        inputs={
            "SDC": "D",
            "eccentricity_applied": 0,
            "other_direction": "none",
            "includes_eccentricity": True,
            "storeys": rows(delta_a=of("mm", 11, 22), delta_b=of("mm", 9, 18)),
        },
        values={"drift_ratio": [1.1, 1.1], "irregularity": "none"},
        source=ARITHMETIC,
    ),
]

_irregularity = partial(Example, type="seismic.irregularity", codes=NEW, verdict="pass")
_STOREYS = {
    "height": of("m", 4, 4, 4, 4),
    "weight": of("kN", 5000, 5000, 5000, 3000),
    "stiffness": of("kN/mm", 500, 450, 400, 350),
    "strength": of("kN", 4000, 3800, 3400, 3000),
    "width": of("m", 24, 24, 24, 24),
}
_REGULAR = {
    "SDC": "E",
    "torsion": "none",
    "reentrant_x": 0.1,
    "reentrant_y": 0.2,
    "opening": 0.4,
    "diaphragm_change": 0.1,
    "out_of_plane_offset": False,
    "non_parallel": False,
    "in_plane_offset": False,
    "storeys": rows(**_STOREYS),
}
_METHODS = {
    "model": "analysed_in_3d",
    "directions": "orthogonal_applied",
    "supports": "overstrength_applied",
}
_OFFSET = {
    **_REGULAR,
    **dict.fromkeys(("out_of_plane_offset", "non_parallel", "in_plane_offset"), True),
    **dict.fromkeys(_METHODS.values(), True),
}
_IRREGULARITIES = [
    _irregularity(
        "regular",
        inputs=_REGULAR,
        values={"regularity": "regular", "V1": "none", "V2": "no", "collector_factor": 1},
        source=ARITHMETIC,
    ),
    _irregularity(
        "offset and skew walls",
        inputs={
            **_OFFSET,
            "SDC": "C",
            "storeys": rows(**_STOREYS, drift=of("mm", 30, 26, 24, 20)),
        },
        values={"regularity": "minor", "orthogonal": "yes", "overstrength": "yes"},
        source=ARITHMETIC,
        codes=OLD,
    ),
    _irregularity(
        "a stiff top storey",
        inputs={
            **_REGULAR,
            "even_drifts": True,
            "storeys": rows(**_STOREYS | {"stiffness": of("kN/mm", 500, 450, 400, 700)}),
        },
        values={"V1": "none", "regularity": "regular"},
        source=ARITHMETIC,
    ),
    _irregularity(
        "extreme torsion in category E",
        inputs={**_REGULAR, "torsion": "1b"},
        verdict="fail",
        fails=["torsion"],
    ),
    *(
        _irregularity(
            f"offsets, without {name}",
            inputs={**_OFFSET, name: False},
            verdict="fail",
            fails=[limit],
        )
        for limit, name in _METHODS.items()
    ),
]

_redundancy = partial(Example, type="seismic.redundancy", source=ARITHMETIC, verdict="pass")
_TESTED = {"SDC": "D", "torsion": "none", "rho_applied": 1.1}
_SHEARS = of("kN", 1000, 700, 300)
_REDUNDANCIES = [
    _redundancy(
        "four braces in each direction",
        inputs={
            **_TESTED,
            "torsion_after_loss": False,
            "storeys": rows(V=_SHEARS, strength_loss=(0.25, 0.25, 0.5)),
        },
        codes=NEW,
        values={"rho": 1},
    ),
    _redundancy(
        "two perimeter bays",
        inputs={**_TESTED, "regular_plan": True, "storeys": rows(V=_SHEARS, bays=(2, 2, 1))},
        codes=OLD,
        values={"rho": 1},
    ),
    _redundancy(
        "one bay, with two braces",
        inputs={**_TESTED, "storeys": rows(V=_SHEARS, bays=[1] * 3, strength_loss=[0.5] * 3)},
        codes=NEW,
        values={"rho": 1.3},
        verdict="fail",
        fails=["rho"],
    ),
]

_SEPARATIONS = [
    Example(
        "two wings",
        "seismic.separation",
        {
            "system": "steel SRBKK",
            "risk_category": "III",
            "delta_max": "20 mm",
            "delta_M_neighbour": "60 mm",
            "gap": "120 mm",
        },
        codes=NEW,
        values={"delta_M": "80 mm", "delta_MT": "100 mm"},
        source=ARITHMETIC,
        verdict="pass",
    )
]

EXAMPLES = [*_MODAL, *_DRIFTS, *_TORSIONS, *_IRREGULARITIES, *_REDUNDANCIES, *_SEPARATIONS]
