"""The search for a schedule: try bars, learn from what fails, and gather members into types."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from attrs import define

from kaidah import Result, Run
from kaidah_csi.design.beams import propose_beam
from kaidah_csi.design.building import Building, Subject
from kaidah_csi.design.columns import propose_column
from kaidah_csi.design.lessons import Fault, column_lesson, faults, member_lesson
from kaidah_csi.design.needs import Needs, Proposal, Shape
from kaidah_csi.design.wall_lessons import pier_lesson, spandrel_lesson
from kaidah_csi.design.walls import propose_pier, propose_spandrel
from kaidah_csi.model.framing import Node
from kaidah_csi.model.structure import Member
from kaidah_csi.schedule.entries import Value
from kaidah_csi.serving.joints import planes

_ROUNDS = 25  # at one stage. What still fails then is reported by the last run.
_FEW = 3  # types of one section
_NEAREST = 7  # heavier types that each may join, so that many types stay quick
_WORTH = 0.08  # the share of a section's steel that one type fewer is worth
_APART = 1.01  # a few members leave their type rather than make it so much heavier
_PROPOSERS = {"beam": propose_beam, "pier": propose_pier, "spandrel": propose_spandrel}
_CROWDED = 0.025  # the share of steel at which a column would rather have lighter beams


@define(eq=False)
class Type:
    """Members of one section that share their bars."""

    section: str
    shape: Shape
    needs: Needs
    members: list[str]
    table: str = ""
    """As in `Element`, whose keys the `members` are."""

    @property
    def proposal(self) -> Proposal:
        return self.given(Needs())

    @property
    def parts(self) -> dict[str, Value]:
        """Its row of the schedule. A column's end hoops go on through the joint at its head."""
        found = dict(self.proposal.parts)
        jointed = not self.table and self.shape.kind != "beam"
        return found | {"hoops_joint": found["hoops"]} if jointed else found

    def given(self, more: Needs) -> Proposal:
        """Its bars if it had some more needs."""
        propose = _PROPOSERS.get(self.shape.kind, propose_column)
        return propose(self.shape, self.needs.joined(more))


class Designer:
    """`subjects` are by their elements' keys."""

    def __init__(self, building: Building, subjects: Mapping[str, Subject]) -> None:
        self._building, self._subjects, self._joints = building, subjects, building.joints
        self._planes = planes(building.served.framing.nodes)
        self._type = {
            id: Type(x.element.section, x.shape, x.needs, [id], x.element.table)
            for id, x in subjects.items()
        }
        self._judged: dict[str, object] = {}
        """The bars that each member was last judged with."""
        self._alone: dict[str, Needs] = {}
        """What each member needed before it joined a type."""
        self._jointed: dict[str, object] = {}
        """The bars of each joint's members, when it last did not fail."""
        self._tries: dict[tuple[str, str], int] = {}

    def design(self) -> list[Type]:
        """Beams are typed before the joints are tried, as their bars decide the columns'."""
        self._settle_members()
        self._gather(beams=True)
        self._settle()
        self._hand_down()
        self._gather(beams=False)
        self._settle()
        same: dict[object, Type] = {}
        for each in self._types():
            first = same.setdefault(
                (each.table, each.section, each.shape, each.proposal.parts), each
            )
            first.members += each.members * (first is not each)
        return list(same.values())

    def _types(self) -> list[Type]:
        return list(dict.fromkeys(self._type.values()))

    def _changed(self) -> set[str]:
        now = {each: each.proposal.parts for each in self._types()}
        return {id for id, each in self._type.items() if self._judged.get(id) != now[each]}

    def _trial(self, checks: Sequence[str], members: set[str]) -> Run:
        parts = {each: each.parts.items() for each in self._types()}
        entries = [x.element.entry(parts[self._type[id]]) for id, x in self._subjects.items()]
        return self._building.run(checks, entries, members)

    def _settle_members(self) -> None:
        for _ in range(_ROUNDS):
            if not (changed := self._changed()):
                return
            # A pier's verdict also depends on the hoops of the storeys next to it.
            piers = {self._type[id].section for id in changed if self._type[id].table == "pier"}
            changed |= {id for id, x in self._type.items() if x.table and x.section in piers}
            checks = dict.fromkeys(
                x.element.check for id, x in self._subjects.items() if id in changed
            )
            lessons: dict[str, Needs] = {}
            for each in self._building.elements(self._trial(list(checks), changed)):
                if each.key in changed:
                    self._judge(each.key, each.result, lessons)
            self._learn(lessons)

    def _judge(self, id: str, result: Result, lessons: dict[str, Needs]) -> None:
        shape, proposal = self._type[id].shape, self._type[id].proposal
        self._judged[id] = proposal.parts
        for fault in faults(result, self._tries) if result.verdict != "pass" else ():
            if shape.kind == "pier":
                _add(lessons, id, pier_lesson(result, fault, shape, proposal))
            elif shape.kind == "spandrel":
                _add(lessons, id, spandrel_lesson(result, fault, proposal))
            else:
                _add(lessons, id, member_lesson(result, fault, proposal.gives))

    def _learn(self, lessons: Mapping[str, Needs]) -> None:
        """Give each type its members' lessons, unless the others would pay much for them."""
        for each in dict.fromkeys(self._type[id] for id in lessons):
            ids, more = [id for id in each.members if id in lessons], Needs()
            for id in ids:
                more = more.joined(lessons[id])
            now, then = each.proposal, each.given(more)
            few = 2 * len(ids) < len(each.members) and not each.table
            costly = few and then.steel > _APART * now.steel
            # A short beam needs fewer bars than its type has, rather than more hoops.
            if (then.short or (costly and each.shape.kind == "beam")) and self._release(ids):
                continue
            if costly:
                each = self._move(ids, each.needs)
            each.needs = each.needs.joined(more)

    def _move(self, ids: Sequence[str], needs: Needs) -> Type:
        old = self._type[ids[0]]
        old.members = [id for id in old.members if id not in ids]
        new = Type(old.section, old.shape, needs, list(ids), old.table)
        self._type |= dict.fromkeys(ids, new)
        return new

    def _release(self, ids: Iterable[str]) -> bool:
        """Give members back their own bars, where their type's are too much for them."""
        free = [id for id in ids if id in self._alone]
        for id in free:
            self._move([id], self._alone.pop(id).joined(Needs(size=self._type[id].needs.size)))
        return bool(free)

    def _settle(self) -> None:
        for _ in range(_ROUNDS):
            self._settle_members()
            if not self._joints or all(each.table for each in self._type.values()):
                return
            lessons: dict[str, Needs] = {}
            heavy: list[str] = []
            for id, result in self._failing_joints():
                for fault in faults(result, self._tries):
                    self._of_joint(*self._planes[id], fault, lessons, heavy)
            typed = len(self._alone)
            for id in (id for id in heavy if id not in self._alone):
                _add(lessons, id, Needs(lean=1))
            self._release(dict.fromkeys(heavy))
            self._learn(lessons)
            if not (self._changed() or len(self._alone) < typed):
                return

    def _failing_joints(self) -> Iterator[tuple[str, Result]]:
        """Only those are tried that failed before, or whose members have other bars."""
        parts = {each: each.proposal.parts for each in self._types()}
        bars = {
            id: {x.id: x.id in self._type and parts[self._type[x.id]] for x in _members(node)}
            for id, (node, _) in self._planes.items()
        }
        due = {id: each for id, each in bars.items() if self._jointed.get(id) != each}
        if not due:
            return
        run = self._trial(self._joints, self._building.samples.union(*due.values()))
        self._jointed |= due
        for id, result in _results(run, self._joints):
            if id in due and result.verdict == "fail":
                self._jointed[id] = None
                yield id, result

    def _of_joint(
        self, node: Node, plane: int, fault: Fault, lessons: dict[str, Needs], heavy: list[str]
    ) -> None:
        """A joint mends its columns if it can, and else asks for thinner or fewer beam bars."""
        beams = [each.id for each in node.beams[plane] if each.id in self._type]
        stack = [node.below, *[node.above] * (fault.name == "strong_column")]
        columns = {x.id: self._type[x.id] for x in stack if x and x.id in self._type}
        asked = {id: column_lesson(fault, x.proposal.gives) for id, x in columns.items()}
        helps = [x.given(asked[id]).parts != x.proposal.parts for id, x in columns.items()]
        if fault.name == "strong_column":
            shares = (asked[id].bars / x.shape.b / x.shape.h for id, x in columns.items())
            if not any(helps) or max(shares) > _CROWDED:
                heavy += beams
                if self._alone.keys() & beams:
                    return
        elif fault.name == "shear":
            heavy += beams
        elif fault.name.startswith(("anchorage", "bar_size")) and not any(helps) and beams:
            thickest = max(self._type[id].proposal.gives.size for id in beams)
            for id in beams:
                _add(lessons, id, Needs(size=thickest / max(fault.limit.ratio or 1, 1.01)))
        for id, needs in asked.items():
            _add(lessons, id, needs)

    def _hand_down(self) -> None:
        """A wall has at least the bars of the storey above, where its section is the same."""
        above: dict[tuple[str, Shape], Needs] = {}
        for id in reversed(self._building.served.walls.parts["pier"]):
            if (each := self._type.get(f"pier {id}")) and not each.proposal.short:
                more = above.get((each.section, each.shape), each.needs)
                if not each.given(more).short:
                    each.needs = above[each.section, each.shape] = each.needs.joined(more)

    def _gather(self, *, beams: bool) -> None:
        """Join the types of each section while that costs little steel, or they are too many."""
        sections: dict[tuple[str, str, Shape], dict[object, Type]] = {}
        for each in self._types():
            if (each.shape.kind == "beam") == beams and not each.proposal.short:
                self._alone |= dict.fromkeys(each.members, each.needs)
                alike = sections.setdefault((each.table, each.section, each.shape), {})
                if (first := alike.setdefault(each.proposal.parts, each)) is not each:
                    self._join(first, each)
        for types in (list(alike.values()) for alike in sections.values()):
            worth = _WORTH * sum(each.proposal.steel * self._length(each) for each in types)
            while extras := list(self._extras(types)):
                extra, first, second = min(extras, key=lambda each: each[0])
                if extra > worth and len(types) <= _FEW:
                    break
                self._join(first, second)
                types.remove(second)

    def _extras(self, types: Sequence[Type]) -> Iterator[tuple[float, Type, Type]]:
        """The steel that each near pair would gain by sharing their bars."""
        own = {each: (each.proposal.steel, self._length(each)) for each in types}
        ranked = sorted(types, key=own.__getitem__)
        for first, second in (
            (x, y) for n, x in enumerate(ranked, 1) for y in ranked[n:][:_NEAREST]
        ):
            if not (both := first.given(second.needs)).short:
                pair = own[first], own[second]
                yield sum((both.steel - steel) * length for steel, length in pair), first, second

    def _length(self, type: Type) -> float:
        return sum(self._subjects[id].element.length or 1 for id in type.members)

    def _join(self, first: Type, second: Type) -> None:
        first.needs = first.needs.joined(second.needs)
        first.members += second.members
        self._type |= dict.fromkeys(second.members, first)


def _members(node: Node) -> list[Member]:
    return [x for x in (node.below, node.above, *node.beams[0], *node.beams[1]) if x]


def _results(run: Run, checks: Iterable[str]) -> Iterator[tuple[str, Result]]:
    """Each result, with its joint's own id."""
    return ((x.id[len(check) + 1 :], x) for check in checks for x in run.checks[check])


def _add(lessons: dict[str, Needs], id: str, more: Needs) -> None:
    if more != Needs():
        lessons[id] = lessons.get(id, more).joined(more)
