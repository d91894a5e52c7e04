"""A project's concrete building: its checks, their members, and runs of them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from kaidah import InputError, Problem, Project, Registry, Result, Run
from kaidah.services import Origin
from kaidah_csi.design.needs import FACES, Needs, Shape, fitting
from kaidah_csi.schedule.entries import Cell, Entry, Schedule, Value
from kaidah_csi.schedule.walls import WallSchedule
from kaidah_csi.serving.source import WALLS, Served
from kaidah_csi.serving.trial import Adding, Trial

_BARS = {
    "rc.beam": ("top", "bottom", "hoops", "hoops_mid"),
    "rc.column": ("bars", "hoops", "hoops_mid"),
    "rc.wall": ("vertical", "horizontal"),
    "rc.coupling_beam": ("bars", "hoops"),
}
_ODD = 3.5  # mm, a size that nobody makes, and that the smallest section can hold
_FIRST_GUESS = {"column": 0.01, "round": 0.0078}  # a share of b h
_TRIED = Origin("file", file="the bars being tried")


class Element(NamedTuple):
    """A member as its check took it. `table` is "pier" or "spandrel" for those.

    Their `section` is their label. A pier's `length` is its height.
    """

    id: str
    table: str
    section: str
    storey: str
    length: float | None
    check: str
    result: Result

    @property
    def key(self) -> str:
        """A pier and a column may have the same id."""
        return f"{self.table} {self.id}".strip()

    @property
    def shape(self) -> Shape | None:
        """None if its size is unknown."""
        get, type = self.result.get, self.result.type
        sides = ("h", "length") if type == "rc.wall" else "bh"
        b, h = (get("diameter") or get(side) for side in sides)
        kinds = {"rc.wall": "pier", "rc.coupling_beam": "spandrel"}
        kind = "round" if get("diameter") else kinds.get(type, type.removeprefix("rc."))
        flange = (get("flange.width"), get("flange.thickness")) if get("flange.width") else None
        return Shape(kind, b, h, get("cover"), flange) if b and h else None

    def entry(self, parts: Iterable[tuple[str, Value]]) -> Entry:
        """Its row of a schedule that no file holds."""
        name, storey = (self.section, self.storey) if self.table else (self.id, "")
        return _entry(name, storey, self.table, parts)


class Subject(NamedTuple):
    """A member to design, and what is known of its needs at first."""

    element: Element
    shape: Shape
    needs: Needs


class Building:
    """Its runs read the export once. `progress` is told each run's number, and each check's id."""

    def __init__(
        self,
        path: Path,
        registry: Registry,
        codes: Sequence[str],
        progress: Callable[[int, str], None],
    ) -> None:
        self.path, self._registry, self._codes, self._trial = path, registry, codes, Trial()
        self._progress, self._runs = progress, 0
        self.samples: set[str] = set()
        """One member of each check, since a check cannot run without any."""
        self.cramped: list[Element] = []
        """The members to design that have no room for any bars inside their cover."""
        self._project = Project(path, registry=registry)
        imported = {
            id: (str(entry.get("type")), table)
            for id, entry in self._project.entries.items()
            if isinstance(table := entry.get("table"), dict) and "export" in table
        }
        sources = {str(table["export"]) for type, table in imported.values() if type in _BARS}
        if len(sources) != 1:
            found = "several exports" if sources else "no export. Start with `kaidah import`"
            raise InputError(Problem(str(path), f"it takes concrete members from {found}."))
        (self.source,) = sources
        own = {id: x for id, x in imported.items() if x[1]["export"] == self.source}
        self._tables = {id: x.get("members") for id, (type, x) in own.items() if type in _BARS}
        self.checks = list(self._tables)
        self.joints = [id for id, (type, _) in own.items() if type == "rc.joint"]

    def reopen(self) -> None:
        """Read the project again. Of what its runs have found, only the model is kept."""
        self._project = Project(self.path, registry=self._registry)
        model = self.served.model
        self._trial = Trial(cache={k: x for k, x in self._trial.cache.items() if x is model})

    @property
    def served(self) -> Served:
        """The export and the schedules, as the last run saw them."""
        found: Served = self._trial.served[self.source]
        return found

    def run(
        self, checks: Sequence[str], entries: Sequence[Entry] = (), members: set[str] | None = None
    ) -> Run:
        """Run some checks, or all if none is named, with `entries` added to the schedule."""
        return self._run(checks, lambda *_: entries, members)

    def _run(self, checks: Sequence[str], adding: Adding, members: set[str] | None) -> Run:
        self._trial.adding, self._trial.members = adding, members
        self._runs += 1
        progress = partial(self._progress, self._runs)
        with self._trial.running():
            return self._project.run(codes=self._codes, only=checks, progress=progress)

    def elements(self, run: Run) -> Iterator[Element]:
        """The beams, columns, piers and spandrels that a run has judged."""
        members = {member.id: member for member in self.served.model.members}
        for check, table in self._tables.items():
            for result in run.checks.get(check, ()):
                id = result.id[len(check) + 1 :]
                if table in WALLS:
                    x = self.served.walls.parts[table][id]
                    long = (
                        x.levels[1] - x.levels[0] if table == "pier" else result.get("clear_span")
                    )
                    yield Element(id, table, x.label, x.storey, long, check, result)
                else:
                    m = members[id]
                    yield Element(id, "", m.section, m.storey, m.length, check, result)

    def subjects(self) -> tuple[dict[str, Subject], Run]:
        """The members to design, and the run that found them.

        It gives odd bars to each member that the schedules lack. The project has bars of its own
        for any member that is not judged with them.
        """
        run, found = self._run(self.checks, _odd_bars, None), {}
        elements = list(self.elements(run))
        self.samples = {*{x.check: x.key for x in elements}.values()}
        walled = self._in_special_walls(elements)
        for element in elements:
            get, type, shape = element.result.get, element.result.type, element.shape
            if not (shape and all(get(f"{name}.diameter") == _ODD for name in _BARS[type])):
                continue
            facts = ["fc", "fy", "fyt", "cover", *["frame"] * (shape.kind not in WALLS)]
            if lacking := [name for name in facts if get(name) is None]:
                cure = "Give each under [defaults], or with `kaidah import --set NAME=VALUE`."
                message = f"the bars of {element.key} need {', '.join(lacking)}. {cure}"
                raise InputError(Problem(str(self.path), message))
            if shape.kind not in WALLS and not fitting(shape, Needs()):
                self.cramped.append(element)
                continue
            first = Needs(
                bars=_FIRST_GUESS.get(shape.kind, 0) * shape.b * shape.h,
                uncut=get("support") == "cantilever" or bool(element.table) or element.id in walled,
            )
            found[element.key] = Subject(element, shape, first)
        return found, run

    def _in_special_walls(self, elements: Iterable[Element]) -> set[str]:
        """The columns that may be a wall's boundary elements."""
        piers = (x for x in elements if x.table == "pier")
        special = [x.id for x in piers if x.result.get("ductility") == "special"]
        parts, neighbours = self.served.walls.parts["pier"], self.served.neighbours
        return {id for pier in special for id, _ in neighbours.columns_in(parts[pier])}


def _entry(name: str, storey: str, kind: str, parts: Iterable[tuple[str, Value]]) -> Entry:
    return Entry("", name, storey, {part: Cell(x, _TRIED) for part, x in parts}, _TRIED, kind)


def _odd_bars(served: Served, own: Sequence[Entry]) -> list[Entry]:
    """Without any schedule of the frame, they replace the model's column bars too."""
    parts, found = Schedule(own, served.model.members).parts, []
    scheduled = any(parts.values())
    hoops: dict[str, Value] = dict.fromkeys(("hoops", "hoops_mid"), f"2D{_ODD}-100")
    oblong: dict[str, Value] = {"bars_along_b": 2, "legs_along_b": 2, "legs_along_b_mid": 2}
    for member in (each for each in served.model.members if not parts[each.id]):
        profile = member.profile
        cage = served.reinforcing.of(member.section, profile.shape).get("bars")
        if member.role == "beam" or not (scheduled and cage and isinstance(cage.value, str)):
            bars = hoops | dict.fromkeys(FACES, f"2D{_ODD}") | {"bars": f"8D{_ODD}"}
            bars |= oblong if profile.shape != "circle" and profile.depth != profile.width else {}
            found.append(_entry(member.id, "", "", bars.items()))
    mesh: dict[str, Value] = dict.fromkeys(_BARS["rc.wall"], f"D{_ODD}-200")
    columns = _column_piers(served)
    for kind in WALLS:
        names = {id: (x.storey, x.label) for id, x in served.walls.parts[kind].items()}
        for id in (id for id, row in WallSchedule(own, kind, names).parts.items() if not row):
            bars = hoops | {"bars": f"2D{_ODD}"}
            if kind == "pier":
                column = served.walls.group(served.walls.parts[kind][id]) in columns
                bars = hoops | oblong | {"bars": f"8D{_ODD}"} if column else mesh | {"curtains": 1}
            found.append(_entry(names[id][1], names[id][0], kind, bars.items()))
    return found


def _column_piers(served: Served) -> set[str]:
    """The groups of piers that the project checks as columns."""
    tables = (
        x.get("table") for x in served.context.entries.values() if x.get("type") == "rc.column"
    )
    return {
        x.get("section", "") for x in tables if isinstance(x, dict) and x.get("members") == "pier"
    }
