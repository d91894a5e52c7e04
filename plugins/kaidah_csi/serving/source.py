"""A project's [sources.NAME], as one check asks for it."""

import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Any, TypeVar, cast

from kaidah import InputError, Text
from kaidah.services import Context, decode, did_you_mean, read_bytes
from kaidah_csi.model import storeys
from kaidah_csi.model.actions import Actions
from kaidah_csi.model.census import Census
from kaidah_csi.model.combining import CombinedActions, OwnLoading, listed_steps
from kaidah_csi.model.definitions import Definitions
from kaidah_csi.model.framing import Framing
from kaidah_csi.model.loading import Loading, read_loading
from kaidah_csi.model.neighbours import Neighbours
from kaidah_csi.model.reinforcing import Reinforcing
from kaidah_csi.model.steel_system import Steelwork, System
from kaidah_csi.model.structure import ROLES, Member, Model
from kaidah_csi.model.wall_actions import CombinedWallActions, WallActions
from kaidah_csi.model.walls import Part, Walls
from kaidah_csi.reading.table import Table
from kaidah_csi.schedule.entries import Entry, Schedule
from kaidah_csi.schedule.reader import read_schedule
from kaidah_csi.schedule.walls import WallSchedule
from kaidah_csi.serving.cases import Cases, listed_cases
from kaidah_csi.serving.doubts import tell_doubts
from kaidah_csi.serving.keys import CHOOSING, check_keys
from kaidah_csi.serving.trial import TRIAL

STOREY_CHECKS = ("drift", "torsion", "modal")
WALLS = ("pier", "spandrel")
_OF_BARS = ("entries", "schedule", *WALLS)
STEEL_FRAMES = ("moment_joint", "frame_brace", "braced_beam", "braced_column")
_DEFAULTS = r"\s*\[\s*defaults"
_T = TypeVar("_T")


class Served:
    """One check's view of a project's [sources.NAME]."""

    def __init__(self, asked: Mapping[str, Any], context: Context) -> None:
        self.asked, self.context, self.name = asked, context, str(asked["export"])
        if self.name not in context.sources:
            raise InputError(
                f"there is no [sources.{self.name}].{did_you_mean(self.name, context.sources)}"
            )
        stated = context.sources[self.name]
        check_keys(asked, stated, self.name)
        self.what = str(asked.get("members"))
        known = (*ROLES, "joint", "support", *WALLS, "dual", *STOREY_CHECKS, *STEEL_FRAMES)
        if self.what not in known:
            raise InputError(f"`members` is {self.what!r}.{did_you_mean(self.what, known)}")
        self._trial = TRIAL.get()
        if self._trial:
            self._trial.served[self.name] = self
        self.model = self.cached("model", lambda: self._read(stated))
        self.loading = self.cached("loading", lambda: read_loading(self.model))
        found = {
            k: x
            for k, x in self.loading.settings.items()
            if not (stated.get(k) or stated.get(f"{k}_factors"))
        }
        self.source = {**stated, **found}
        """The project's keys. One that is left empty is filled from the model's definitions."""
        self.census = self.cached("census", self._count)
        self.replaced: set[str] = set()
        """The check's own keys that replace the export's values."""
        self.numbers: dict[str, Any] = {}
        """The check's own values, as they are asked for."""
        self._written: dict[str, bool] = {}

    def written(self, key: str) -> bool:
        """Whether a key stands in the [[check]] itself, and not among the defaults."""
        if key not in self._written:
            start, at = self.context.origin("").line, self.context.origin(key)
            own = bool(start and at.line and at.line > start)
            lines = self.cached("project", lambda: _lines(self.context, at.file)) if own else []
            between = lines[start : at.line]
            self._written[key] = own and not any(re.match(_DEFAULTS, line) for line in between)
        return self._written[key]

    def cached(self, key: Any, make: Callable[[], _T]) -> _T:
        """What every check of this source shares."""
        cache = self._trial.cache if self._trial and key not in _OF_BARS else self.context.cache
        key = "csi", self.name, key
        if key not in cache:
            cache[key] = make()
        return cast(_T, cache[key])

    def _read(self, stated: Mapping[str, Any]) -> Model:
        files = ((self.context.path(file), file) for file in stated.get("files", ()))
        return Model.of(files, stated.get("units", ""))

    def _count(self) -> Census:
        census = Census(self.model)
        if any(member.profile.kind == "concrete" for member in self.model.members):
            census.joints.update(self.framing.nodes, self.framing.transfers)
        if any(member.profile.kind != "concrete" for member in self.model.members):
            entries = (x for x in self.context.entries.values() if "seismic." in str(x.get("type")))
            names = (each.get("system") for each in (self.source, *entries))
            system = next(filter(None, map(System.named, names)), None)
            if system or not self.source.get("no_earthquake"):
                census.steel = self.steelwork.to_judge(system)
        return census

    @cached_property
    def steelwork(self) -> Steelwork:
        """The steel frame's joints and braced bays."""
        return self.cached("steelwork", lambda: Steelwork(self.model, self.framing))

    def names(self, key: str) -> list[str]:
        """A key that holds one name or several."""
        value = self.source.get(key) or []
        return [value] if isinstance(value, str) else value

    def cases(self, *, supports: bool) -> Cases:
        """Those of the reactions, or of the member forces."""
        kind = self.what * (self.what in WALLS)
        rows = self.walls.results(kind) if kind else self.model.results(supports=supports)
        listed = self.cached(("cases", supports, kind), lambda: listed_cases(rows))
        return Cases(self.name, self.source, listed, self.context)

    @cached_property
    def framing(self) -> Framing:
        """The members' real lengths, and the concrete frame's bays and joints."""
        return self.cached("framing", lambda: Framing(self.model))

    @cached_property
    def reinforcing(self) -> Reinforcing:
        """The model's own bars."""
        return self.cached("reinforcing", lambda: self.model.optional(Reinforcing))

    @cached_property
    def schedule(self) -> Schedule:
        """The user's bars."""
        return self.cached("schedule", lambda: Schedule(self._entries(), self.model.members))

    def _entries(self) -> list[Entry]:
        files = self.source.get("schedules", ())
        entries = (x for file in files for x in read_schedule(self.context.path(file), file))
        own = self.cached("entries", lambda: list(entries))
        adding = self._trial and self._trial.adding
        return [*own, *adding(self, own)] if adding else own

    @cached_property
    def walls(self) -> Walls:
        """The model's piers and spandrels."""
        return self.cached("walls", lambda: Walls(self.model))

    @cached_property
    def neighbours(self) -> Neighbours:
        """What stands around them."""
        return self.cached("neighbours", lambda: Neighbours(self.model, self.walls))

    @cached_property
    def wall_schedule(self) -> WallSchedule:
        """The user's bars for the piers, or for the spandrels."""
        names = {id: (x.storey, x.label) for id, x in self.walls.parts[self.what].items()}
        return self.cached(self.what, lambda: WallSchedule(self._entries(), self.what, names))

    @cached_property
    def parts(self) -> list[Part]:
        """The piers or spandrels of this check, which the census strikes off."""
        every, section = self.walls.parts[self.what], self.asked.get("section")
        ids = self.chosen(id for id, x in every.items() if section in (None, self.walls.group(x)))
        self.census.walls.update((self.what, every[id].storey, every[id].label) for id in ids)
        return [every[id] for id in ids]

    def loaded(self) -> list[Table]:
        """The tables of this check's forces."""
        if self.what in WALLS:
            return self.model.wall_forces(self.what)
        return self.model.loaded(supports=self.what == "support")

    @cached_property
    def entry(self) -> Mapping[str, Any]:
        """The check that asks, as it is written."""
        entries = self.context.entries.values()
        asking = (
            x for x in entries if x.get("table") is self.asked or x.get("loads") is self.asked
        )
        return next(asking, {})

    @cached_property
    def _own_forces(self) -> bool:
        """Whether this check's loads are this export's forces for strength."""
        loads = self.entry.get("loads")
        if not isinstance(loads, Mapping) or loads.get("export") != self.name:
            return False
        return loads.get("use", "strength") == "strength" and bool(self.loaded())

    @cached_property
    def strength(self) -> list[str]:
        """The exported combinations of this check's loads; none if it has loads of another kind."""
        with suppress(InputError):  # the loads report it
            return self.cases(supports=False).matching("strength") if self._own_forces else []
        return []

    @cached_property
    def _combined(self) -> tuple[Loading, list[str]]:
        """What the combinations are made of, and their names: the export's, or the project's."""
        own = self.source.get("strength_factors") and not self.source.get("strength")
        wall = self.what * (self.what in WALLS)
        if own and self._own_forces and (wall or self.model.loaded(supports=False)):
            with suppress(InputError):  # the loads report it
                cases = self.cases(supports=False)
                rows = self.walls.results(wall) if wall else self.model.results(supports=False)
                steps = self.cached(("steps", wall), lambda: listed_steps(rows))
                made = cases.made(steps, kinds := cases.kinds())
                return OwnLoading(self.model, made, steps, kinds, cases.spectra(kinds)), list(made)
        return self.loading, self.strength

    def _of_combinations(self, key: str, make: Callable[[], _T]) -> _T:
        """The project's own factors may change between two runs that share a cache."""
        loading, names = self._combined
        return self.cached((key, repr([loading.factors(name) for name in names])), make)

    @cached_property
    def actions(self) -> Actions | None:
        """What follows from the forces, if they are this check's loads."""
        loading, strength = self._combined
        if not strength:
            return None
        if self.what in WALLS:
            of_walls = CombinedWallActions if isinstance(loading, OwnLoading) else WallActions
            known = self.model, loading, self.framing, strength, self.walls, self.what
            return self._of_combinations(self.what, lambda: of_walls(*known))
        kind = CombinedActions if isinstance(loading, OwnLoading) else Actions
        return self._of_combinations(
            "actions", lambda: kind(self.model, loading, self.framing, strength)
        )

    @cached_property
    def stability(self) -> Mapping[str, storeys.Sway]:
        """Each storey's stability index, from elastic cases alone."""

        def found() -> Mapping[str, storeys.Sway]:
            nonlinear, elastic = (
                Definitions(self.model).nonlinear_part,
                self.source.get("elastic", ()),
            )
            loading, strength = self._combined
            kinds = self.source.get("kinds", {}) if isinstance(loading, OwnLoading) else {}
            cases = {
                axis.upper(): self.names(f"drift_{axis}")
                or [x for x in kinds if kinds[x] == f"E{axis}"]
                for axis in "xy"
            }
            if any(nonlinear(x) and x not in elastic for own in cases.values() for x in own):
                return {}
            return storeys.stability(self.model, loading, cases, strength)

        return self._of_combinations("stability", found)

    def fill_in(self, key: str, en: str, id: str, only: Iterable[str] | None = None) -> None:
        """Ask for a key of the source."""
        place = f"`{key}`, [sources.{self.name}]"
        self.context.incomplete(Text(f"fill in {place}: {en}", f"isi {place}: {id}"), only)

    def chosen(self, ids: Iterable[str]) -> list[str]:
        """The ids that `only` and `without` leave to this check."""
        found = list(ids)
        for key in (key for key in CHOOSING if key in self.asked):
            fitting: set[str] = set()
            for pattern in self.asked[key]:
                fitting |= {id for id in found if id == pattern or fnmatchcase(id, pattern)}
            found = [id for id in found if (id in fitting) == (key == "only")]
        return found

    @cached_property
    def members(self) -> list[Member]:
        """The frame members of this check."""
        section = self.asked.get("section")
        if self.what == "frame_brace":
            every = self.steelwork.bracing.braces
        else:
            every = [m for m in self.model.members if m.role == self.what]
        found = {m.id: m for m in every if section in (None, m.section)}
        tried = self._trial and self._trial.members
        return [found[id] for id in self.chosen(found) if not tried or id in tried]

    def account(self) -> None:
        """Tell the run what is amiss in the export as a whole, and what no check has judged."""
        tell_doubts(self.model, self.context, supports=self.what == "support")
        self.context.unjudged(self.name, self.census.counts())


def _lines(context: Context, file: str) -> list[str]:
    return decode(read_bytes(context.path(file), 2**22), file).split("\n")
