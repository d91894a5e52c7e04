"""An export's storey and modal results, as the inputs of the seismic checks."""

from collections.abc import Mapping, Sequence
from operator import itemgetter
from typing import Any, NamedTuple

import polars as pl
from attrs import evolve

from kaidah import Text
from kaidah.services import Origin, Row
from kaidah.units import Dimension
from kaidah_csi.model.loading import LATERAL, Loading
from kaidah_csi.model.structure import Model
from kaidah_csi.reading.facts import Facts, once
from kaidah_csi.reading.results import SHAPES, cases_of
from kaidah_csi.reading.table import FORCE, LENGTH, NUMBER

_PAIRS = {
    "Story Max Over Avg Drifts": ("drift", "Max Drift", "Avg Drift"),
    "Story Max Over Avg Displacements": ("delta", "Maximum", "Average"),
}
_NOISE = {NUMBER: 2e-6, LENGTH: 2e-3, FORCE: 10.0}
Missing = dict[str, list[str]]
"""For each table, the storeys whose rows it lacks."""


def heights(model: Model) -> dict[str, float]:
    """The storeys that the model defines, from the top."""
    facts = Facts(model)
    for table in model.named("Story Definitions", "Story Data"):
        facts.note(table, table.texts("Name", "Story"), height=table.quantities(LENGTH, "Height"))
    return {name: height for name in facts if (height := facts.of(name).get("height"))}


def _rows(model: Model, title: str, kind: Dimension, **columns: Sequence[str]) -> pl.DataFrame:
    """Every table of a title in one frame, with each column's magnitude."""
    frames, tables = [], model.named(title)
    for index, table in enumerate(tables):
        along = table.filled("Direction", "Item") if table.has("Direction", "Item") else None
        frames.append(
            cases_of(table).with_columns(
                storey=table.filled("Story") if table.has("Story") else pl.lit(""),
                along=pl.lit("") if along is None else along.str.tail(1).str.to_uppercase(),
                place=table.texts("Location"),
                z=pl.Series(table.quantities(LENGTH, *["Z"] * (kind == NUMBER)), dtype=pl.Float64),
                table=pl.lit(index),
                row=table.cells["row"],
                **{name: table.numbers(*each, kind=kind).abs() for name, each in columns.items()},
            )
        )
    if not frames:
        texts = dict.fromkeys(("case", "step", "number", "storey", "along", "place"), pl.String)
        return pl.DataFrame(schema=texts | dict.fromkeys((*columns, "z"), pl.Float64))
    keys, noise = ("storey", "case", "step", "number", "along", "place"), _NOISE[kind]
    frame, found = once(
        pl.concat(frames).filter(~SHAPES), keys, dict.fromkeys(columns, noise), tables
    )
    model.conflicts += [each for each in found if each not in model.conflicts]
    return frame


def _under(frame: pl.DataFrame, case: str, direction: str = "") -> pl.DataFrame:
    return frame.filter((pl.col("case") == case) & pl.col("along").is_in([direction, ""]))


def _worst(frame: pl.DataFrame, by: pl.Expr) -> dict[str, dict[str, Any]]:
    """Each storey's worst step."""
    worst = frame.sort(by.fill_nan(0), descending=True, maintain_order=True)
    return {row["storey"]: row for row in worst.unique("storey", keep="first").to_dicts()}


def _upward(model: Model, frame: pl.DataFrame) -> list[str]:
    """Every storey that the model is known to have. The programs list them from the top."""
    defined = list(heights(model))
    listed = frame.sort("z", descending=True, maintain_order=True)["storey"].to_list()
    others = [member.storey for member in model.members if member.role == "column"]
    for table in model.named("Story Drifts", "Story Max Over Avg Drifts", "Story Forces"):
        others += table.texts("Story").unique(maintain_order=True).to_list()
    return [name for name in dict.fromkeys([*defined, *listed, *others]) if name][::-1]


def _lacking(storeys: Sequence[str], frame: pl.DataFrame) -> list[str]:
    """Those with fewer steps than another storey."""
    steps = dict(frame.group_by("storey").agg(pl.struct("step", "number").n_unique()).rows())
    return [name for name in storeys if steps.get(name, 0) < max(steps.values(), default=1)]


def _forces(model: Model, column: str) -> dict[str, dict[str, float]]:
    """By case, each storey's greatest force."""
    found: dict[str, dict[str, float]] = {}
    if all(table.has(column) for table in model.named("Story Forces")):
        rows = _rows(model, "Story Forces", FORCE, F=[column]).group_by("case", "storey")
        for case, storey, force in rows.agg(pl.max("F")).iter_rows():
            found.setdefault(case, {})[storey] = force
    return found


def shears(model: Model, direction: str) -> dict[str, dict[str, Row]]:
    """By case, each storey's greatest shear `V`, from the top."""
    found: dict[str, dict[str, Row]] = {}
    tables, column = model.named("Story Forces"), f"V{direction}"
    if all(table.has(column) for table in tables):
        for row in _rows(model, "Story Forces", FORCE, V=[column]).iter_rows(named=True):
            own = found.setdefault(row["case"], {})
            if row["storey"] not in own or own[row["storey"]].values["V"] < row["V"]:
                origin = tables[row["table"]].sheet.origin(row["row"], column)
                own[row["storey"]] = Row({"V": row["V"]}, origin)
    return found


def _summed(forces: dict[str, dict[str, float]], factors: Mapping[str, float]) -> dict[str, float]:
    """For the storeys that have every one of some cases."""
    each = [(forces.get(case, {}), factor) for case, factor in factors.items()]
    storeys = set.intersection(*(set(own) for own, _ in each)) if each else ()
    return {storey: sum(own[storey] * factor for own, factor in each) for storey in storeys}


class Sway(NamedTuple):
    """A storey's stability index, and its terms as a `steel.member` takes them."""

    Q: float
    origin: Origin
    storey: dict[str, Any]
    """Empty if its height is unknown."""


def stability(
    model: Model, loading: Loading, cases: Mapping[str, Sequence[str]], strength: Sequence[str]
) -> dict[str, Sway]:
    """Each storey's stability index, in the worse direction. `cases` are those along X and Y.

    It is the greatest factored load that goes with a lateral one, times the elastic drift ratio,
    over the storey's shear.
    """
    weights, loads = _forces(model, "P"), dict[str, tuple[float, str]]()
    for name in [x for x in strength if loading.weight(x, *LATERAL)] or strength:
        factors = (loading.factors(name) or {}).items()
        gravity = {load: x for load, x in factors if loading.kinds[load] not in LATERAL}
        plain = all(loading.factors(load) == {load: 1} for load in gravity)
        for storey, P in (weights.get(name) or _summed(weights, gravity if plain else {})).items():
            loads[storey] = max(loads.get(storey, (0, "")), (P, name))
    found: dict[str, dict[str, Sway]] = {}
    for axis, case in ((way, case) for way in "XY" for case in cases[way]):
        for row in drifts(model, case, (), axis)[0]:
            storey, V = row.values["name"], row.values.get("V", (0,))[0]
            if V and storey in loads:
                (P, name), drift = loads[storey], row.values["drift_ratio_e"]
                terms = f"{P / 1e3:.0f} kN ({name}) × {drift:.4g} / {V / 1e3:.0f} kN ({case})"
                height = (row.values["height"] or (0,))[0]
                sizes = {"drift": (drift * height, "mm"), "height": (height, "mm")}
                own = Sway(
                    round(min(P * drift / V, 0.99), 5),
                    evolve(row.origin, note=Text(terms, terms)),
                    {"P": (P, "N"), "H": (V, "N"), **sizes} if drift * height else {},
                )
                axes = found.setdefault(storey, {})
                axes[axis] = max(axes.get(axis, own), own, key=itemgetter(0))
    return {name: max(x.values(), key=itemgetter(0)) for name, x in found.items() if len(x) == 2}


def drifts(
    model: Model, case: str, gravity: Sequence[str], direction: str
) -> tuple[list[Row], Missing]:
    """Each storey's elastic drift ratio, with its load and shear if the export has them."""
    every, tables = (
        _rows(model, "Story Drifts", NUMBER, drift=["Drift"]),
        model.named("Story Drifts"),
    )
    storeys, frame, defined = _upward(model, every), _under(every, case, direction), heights(model)
    loads = {
        "P": _summed(_forces(model, "P"), dict.fromkeys(gravity, 1.0)),
        "V": _summed(_forces(model, f"V{direction}"), {case: 1.0}),
    }
    worst, rows = _worst(frame, pl.col("drift")), []
    levels = dict(every.group_by("storey").agg(pl.col("z").max()).rows())
    for below, storey in zip([None, *storeys], storeys, strict=False):
        if row := worst.get(storey):
            # Without the storeys' definitions, the base is taken to be at zero.
            foot = 0 if below is None else levels.get(below)
            height = defined.get(storey) or (0 if foot is None else (row["z"] or 0) - foot)
            values = {
                "name": storey,
                "height": (height, "mm") if height > 0 else None,
                "drift_ratio_e": row["drift"],
                "placed": True,  # the table gives the storey's greatest, at whichever point
            }
            values |= {name: (at[storey], "N") for name, at in loads.items() if storey in at}
            rows.append(Row(values, tables[row["table"]].sheet.origin(row["row"])))
    lacking = _lacking(storeys, frame)
    return rows, {"Story Drifts": lacking} if lacking else {}


def edges(model: Model, case: str, direction: str) -> tuple[list[Row], Missing]:
    """Each storey's greatest and average drift and displacement."""
    found: dict[str, Row] = {}
    order: list[str] = []
    missing: Missing = {}
    for title, (name, most, mean) in _PAIRS.items():
        if not (tables := model.named(title)):
            continue
        every = _rows(model, title, LENGTH, max=[most], avg=[mean])
        # A base has displacements, but no drift.
        storeys = _upward(model, every.filter(pl.col("max").max().over("storey") > 0))
        frame, order = _under(every, case, direction), order or storeys
        missing |= {title: lacking} if (lacking := _lacking(storeys, frame)) else {}
        # A ratio of rounding noise looks like torsion.
        worst = _worst(frame.filter(pl.col("avg") > 1e-6), pl.col("max") / pl.col("avg"))
        for storey, row in worst.items():
            origin = tables[row["table"]].sheet.origin(row["row"])
            first = found.get(storey, Row({"name": storey}, origin))
            values = {f"{name}_{key}": (row[key], "mm") for key in ("max", "avg")}
            found[storey] = Row({**first.values, **values}, first.origin)
    return [found[name] for name in dict.fromkeys([*order, *found]) if name in found], missing


def modes(model: Model, direction: str) -> dict[str, Any]:
    """The periods and mass ratios of the first modal case."""
    facts, first = Facts(model, tolerance=1e-4), None
    for table in model.named("Modal Participating Mass Ratios"):
        cases = table.texts("Case", "Output Case")
        first = cases[0] if first is None else first
        table = table.rows((cases == first).arg_true())
        numbered = table.has("Mode", "StepNum")
        numbers = table.filled("Mode", "StepNum") if numbered else range(1, table.cells.height + 1)
        periods = table.numbers("Period", kind=Dimension(0, 0, 1))
        ratios = table.numbers(f"U{direction}")
        facts.note(table, [f"mode {n}" for n in numbers], period=periods, mass=ratios)
    found = sorted(map(facts.of, facts), key=lambda mode: -mode["period"])
    periods_and_masses = {
        "periods": [(mode["period"], "s") for mode in found],
        "mass_ratios": [mode["mass"] for mode in found],
    }
    return periods_and_masses if found else {}


def base_shear(model: Model, case: str, direction: str) -> Any:
    """The greatest under a case; None if the export lacks it."""
    shears = _rows(model, "Base Reactions", FORCE, V=[f"F{direction}", f"GlobalF{direction}"])
    return _under(shears, case)["V"].max()
