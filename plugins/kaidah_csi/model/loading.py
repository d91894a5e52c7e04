"""What each load case and combination is made of, and so what it is for."""

import re
from collections import defaultdict
from functools import cached_property
from math import copysign
from typing import Any

import polars as pl

from kaidah.services import fold
from kaidah_csi.model.structure import Model
from kaidah_csi.reading.results import cases_of, each_case
from kaidah_csi.reading.table import FORCE, Table

Factors = dict[str, float]
"""By load pattern. A response spectrum case counts as a pattern of its own."""
LATERAL = ("E", "W")
_KINDS = {
    "(super)?dead": "D",
    "rooflive": "Lr",
    "(reduc(ible|e))?live": "L",
    "(seismic|quake)(drift)?": "E",
    "wind": "W",
}
_MOST_NESTED = 20
_AXES = {
    "Story Forces": ("VX", "VY"),
    "Base Reactions": ("FX", "FY"),
    "Joint Reactions": ("FX", "FY"),
}


class Loading:
    """Nothing is told from a name, as `1.4DL+1.6LL` may hold no live load."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self.kinds: dict[str, str] = {}
        """Each pattern's kind: D, L, Lr, E, W or "other"."""
        self.spectra: set[str] = set()
        self._cases: dict[str, Factors] = defaultdict(dict)
        self._terms: dict[str, list[tuple[str, float]]] = defaultdict(list)
        self._types: dict[str, str] = {}
        self._found: dict[str, Factors | None] = {}
        for table in model.named("Load Pattern Definitions", "Load Patterns"):
            for name, type in zip(
                table.texts("Name", "LoadPat"), table.texts("Type", "DesignType"), strict=True
            ):
                kinds = (kind for words, kind in _KINDS.items() if re.fullmatch(words, fold(type)))
                self.kinds |= {name: next(kinds, "other")} if type else {}
        self._read_cases()
        for table in model.named("Combination Definitions", "Load Combinations"):
            names = table.texts("Name", "ComboName")
            for name, type in zip(names, table.texts("Type", "ComboType"), strict=True):
                self._types |= {name: fold(type)} if type else {}
            for name, part, factor in _terms(table, names):
                self._terms[name].append((part, factor))

    def _read_cases(self) -> None:
        for table in self._model.named("Load Case Definitions", "Load Cases", "Static 1 - Load"):
            title, names = fold(table.name), table.texts("Name", "Case")
            for name, type in zip(names, table.texts("Type", "Load Case Type"), strict=True):
                if re.search("resp(onse)?spec", title + fold(type)):
                    self.spectra.add(name)
            if "static" in title and "nonlinear" not in title:
                for name, load, factor in _terms(table, names):
                    self._cases[name][load] = self._cases[name].get(load, 0) + factor
        self.kinds |= dict.fromkeys(self.spectra, "E")

    @cached_property
    def exported(self) -> list[str]:
        """The cases and combinations that have forces or reactions."""
        model = self._model
        tables = model.loaded(supports=False) or model.wall_forces() or model.loaded(supports=True)
        return _names(tables)

    def adds(self, name: str) -> bool:
        """Whether it is a plain sum of its loads, and not an envelope."""
        return self._types.get(name, "linearadd") in ("linearadd", "add", "linear")

    def factors(self, name: str, depth: int = 0) -> Factors | None:
        """None if it is no plain sum, or the export does not say what every term is."""
        if name not in self._found:
            self._found[name] = None  # a combination may hold itself
            self._found[name] = self._factors(name, depth) if depth < _MOST_NESTED else None
        return self._found[name]

    def _factors(self, name: str, depth: int) -> Factors | None:
        if name not in self._terms:
            own = self._cases.get(name) or {name: 1.0}
            return own if own.keys() <= self.kinds.keys() else None
        found: Factors = defaultdict(float)
        for part, factor in self._terms[name]:
            if not self.adds(name) or (loads := self.factors(part, depth + 1)) is None:
                return None
            for load, share in loads.items():
                found[load] += factor * share
        return dict(found)

    def weight(self, name: str, *kinds: str) -> float:
        """The greatest factor on loads of these kinds."""
        factors = self.factors(name) or {}
        return max((abs(x) for load, x in factors.items() if self.kinds[load] in kinds), default=0)

    def kind(self, case: str) -> str:
        """The one kind of a load case's loads, if it has one. An earthquake's has its axis."""
        kinds = {self.kinds[load] for load in self.factors(case) or ()}
        kind = kinds.pop() if len(kinds) == 1 and case not in self._terms else ""
        return kind + self.pushes.get(case, ("", 0))[0] if kind == "E" else kind

    def leaves(self, name: str) -> list[str]:
        """What an envelope takes its extremes from; any other name stands for itself."""
        reached = [name]
        for each in reached:
            if self._types.get(each) == "envelope":
                reached += [part for part, _ in self._terms[each] if part not in reached]
        return [each for each in reached if self._types.get(each) != "envelope"]

    def use(self, name: str) -> str:
        """What a combination is for: "strength", "service" or "none". Empty if it cannot be told.

        Only a combination for strength has a dead load well above or a little below its own size,
        a raised live load, or a lowered dead load against a whole lateral one.
        """
        if (leaves := self.leaves(name)) != [name]:
            uses = {self.use(each) for each in leaves}
            return "" if "" in uses else "strength" if "strength" in uses else min(uses, default="")
        if self.factors(name) is None:
            return ""
        dead, live, lateral = (self.weight(name, *kinds) for kinds in (["D"], ["L", "Lr"], LATERAL))
        if name not in self._terms or not dead:
            return "none"
        lowered = 0.62 < dead < 0.95 or (dead < 0.95 and lateral > 0.99)
        return "strength" if dead > 1.19 or live > 1.01 or lowered else "service"

    def _used_for(self, use: str) -> list[str]:
        exported = set(self.exported)
        named = [name for name in self.exported if self.use(name) == use]
        return [n for n in named if self.leaves(n) == [n] or not exported >= set(self.leaves(n))]

    @property
    def combinations(self) -> list[str]:
        """Those that the export defines."""
        return list(self._terms)

    @cached_property
    def strength(self) -> list[str]:
        """The exported combinations for strength; none, unless each one's use can be told."""
        told = all(self.use(name) for name in self.exported if name in self._terms)
        return self._used_for("strength") if told else []

    @cached_property
    def lacking(self) -> list[str]:
        """The combinations for strength that are defined, and in none of the exported forces."""
        held = {leaf for name in self.strength for leaf in self.leaves(name)}
        defined = (name for name in self._terms if self.leaves(name) == [name])
        return [name for name in defined if name not in held and self.use(name) == "strength"]

    @cached_property
    def may_combine(self) -> bool:
        """Whether the code's factors on the exported load cases can replace the combinations.

        They cannot where a combination holds another kind of load, or scales its earthquake up.
        """
        bare = (self.factors(name) or {} for name in self.exported if name not in self._terms)
        alone = {load for loads in bare for load, x in loads.items() if x >= 1}
        return all(
            alone.issuperset(self.factors(name) or [""])
            and not self.weight(name, "other")
            and self.weight(name, "E") < 1.31
            and self.weight(name, "W") < 1.01
            for each in self._terms
            for name in self.leaves(each)
        )

    @cached_property
    def pushes(self) -> dict[str, tuple[str, float]]:
        """Along which axis each case pushes, if it is mainly along one, and its force's sign."""
        found: dict[str, tuple[str, float]] = {}
        for title, (x, y) in _AXES.items():
            for table in self._model.titled(title) if not found else ():
                names = {"x": (x, f"Global{x}", "F1"), "y": (y, f"Global{y}", "F2")}
                if not all(table.has(*each) for each in names.values()):
                    continue
                forces = {k: table.numbers(*each, kind=FORCE) for k, each in names.items()}
                cases, both = cases_of(table).with_columns(**forces), pl.col("x", "y")
                sums = cases.group_by("case").agg(both.abs().sum(), both.sum().name.prefix("net"))
                for case, along_x, along_y, net_x, net_y in sums.rows():
                    if max(along_x, along_y) > 2 * min(along_x, along_y):
                        axis, net = ("x", net_x) if along_x > along_y else ("y", net_y)
                        found[case] = axis, copysign(1, net)
        return found

    @cached_property
    def settings(self) -> dict[str, Any]:
        """The keys of [sources.NAME] that the definitions settle."""
        if not self.kinds:
            return {}
        service = self._used_for("service") if self.strength else []
        found: dict[str, Any] = {
            "strength": self.strength,
            "service": service,
            "seismic": [name for name in service if self.weight(name, "E")],
        }
        loads = {
            x for name in self.strength for y in self.leaves(name) for x in self.factors(y) or ()
        }
        drifting = _names(self._model.titled("Story Drifts", "Story Max Over Avg"))
        based = _names(self._model.titled("Base Reactions"))
        for axis in "xy":
            cases = [case for case in drifting if self.kind(case) == f"E{axis}"]
            used = [case for case in cases if loads & {*(self.factors(case) or ())}]
            found[f"drift_{axis}"] = used or cases
            for key, spectrum in (("static", False), ("spectrum", True)):
                own = [c for c in based if self.kind(c) == f"E{axis}"]
                own = [c for c in own if (c in self.spectra) == spectrum]
                found[f"{key}_{axis}"] = own[0] if len(own) == 1 else ""
        found["gravity"] = self._gravity(_names(self._model.titled("Story Forces")))
        return {key: value for key, value in found.items() if value}

    def _gravity(self, listed: list[str]) -> list[str]:
        """One combination of all the dead and live loads unfactored, or else their own cases."""
        whole = {load: 1.0 for load, kind in self.kinds.items() if kind in ("D", "L", "Lr")}
        alone = {
            next(iter(x)): case
            for case in listed
            if [*(x := self.factors(case) or {}).values()] == [1]
        }
        same = [name for name in listed if self.factors(name) == whole]
        return same[:1] or ([alone[load] for load in whole] if whole.keys() <= alone.keys() else [])


def read_loading(model: Model) -> Loading:
    """One that tells nothing, if a table of definitions is damaged."""

    def read(model: Model) -> Loading:
        loading = Loading(model)
        _ = loading.settings
        return loading

    return model.optional(read)


def _terms(table: Table, names: pl.Series) -> list[tuple[str, str, float]]:
    """Each row's case or combination, one of its parts, and the factor on that part."""
    parts = table.texts("Load Name", "CaseName", "Load Case/Combo")
    if (at := table.find("SF", "Load SF", "Scale Factor")) is None:
        return []
    table = table.rows((parts != "").arg_true())
    factors = table.numbers(table.names[at])
    return list(zip(names.filter(parts != ""), parts.filter(parts != ""), factors, strict=True))


def _names(tables: list[Table]) -> list[str]:
    found = (each_case(t)["case"] for t in tables)
    return list(dict.fromkeys(name for names in found for name in names))
