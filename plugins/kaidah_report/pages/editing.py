"""Choosing which of a check's steps to work out, for which load row and item, and in what order."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from kaidah_report.blocks import Stored
from kaidah_report.pages.formulas import Formulas, op_of

_BRIEF = 4  # items
_CROWDED = 36  # lines
Key = tuple[str, int]
"""A name, and the load row that it is shown under: 0 if it does not vary."""


@dataclass
class Group:
    """`worked` are its lines. `stated` are shown by value, and `rest` only on request."""

    title: Stored | None
    limits: list[Stored] = field(default_factory=list)
    worked: list[Key] = field(default_factory=list)
    stated: list[Key] = field(default_factory=list)
    rest: list[Key] = field(default_factory=list)


def is_unloaded(limit: Stored) -> bool:
    return (limit["kind"], limit["verdict"], limit["demand"]) == ("ratio", "pass", 0)


def is_rule(limit: Stored) -> bool:
    """Whether it belongs in the closing table, and not under its working."""
    return bool(limit["detailing"] or limit["kind"] != "ratio" or is_unloaded(limit))


class Edit:
    """With `full`, every step that bears on a limit state or an output is worked out."""

    def __init__(self, formulas: Formulas, *, full: bool) -> None:
        self.formulas, self.check, self.full = formulas, formulas.check, full
        self.named, check = formulas.named, formulas.check
        self._order = {step["name"]: at for at, step in enumerate(check["steps"])}
        self._reads: dict[tuple[Key, int | None], list[Key]] = {}
        self._behind: dict[bool, dict[Key, set[Key]]] = {True: {}, False: {}}
        self._terms: dict[int, list[Key]] = {}
        self.items: dict[Key, int] = {}
        """The item for which a long list is worked out."""
        self.limits = [x for x in check["limits"] if x["kind"] != "scope" or x["needs"]]
        self._unknowns = any("ends" in limit for limit in check["limits"])
        self.applying = [x for x in self.limits if x["verdict"] != "not_applicable"]
        self.groups = [Group(title) for title in (*check.get("groups", ()), None)]
        for limit in self.applying:
            if not is_rule(limit):
                self.group_of(limit).limits.append(limit)
        self.headline: list[str] = list(check.get("headline", ()))
        self.leading = [each for group in self.groups for each in self._leading(group)]
        """The limit states whose working is shown under their own load row."""
        self._place(self._everything() if full else self._chosen())
        self.terse = set() if full else self._lesser()
        """The lines that give their formula and result, but not their numbers if those wrap."""

    def group_of(self, named: Stored) -> Group:
        return self.groups[named.get("group", -1)]

    def end_of(self, name: str) -> str:
        """ "worst" or "best", for a step that is worked out again at that end of unknown facts."""
        found = re.fullmatch(r"(.+)_(worst|best)\d*", name) if self._unknowns else None
        return (
            found[2] if found and "fact" not in self.named[name] and found[1] in self.named else ""
        )

    def terms(self, limit: Stored) -> list[Key]:
        """What a limit state prints."""
        if (found := self._terms.get(id(limit))) is None:
            found = self._terms[id(limit)] = list(self._terms_of(limit))
        return found

    def _terms_of(self, limit: Stored) -> Iterator[Key]:
        row = limit["row"] or 0
        idle = limit["verdict"] == "not_applicable"
        for term in [limit["when"]] if idle else limit["terms"]:
            item = limit["item"] if self.formulas.size(term) else None
            yield from self.formulas.reads(self.formulas.written(term, row, item).formula, row)

    def reads(self, key: Key, item: int | None = None) -> list[Key]:
        """What a step prints, in its formula and its conditions."""
        if (found := self._reads.get((key, item))) is None:
            formula, since, _ = self.formulas.step(*key, item)
            found = self._reads[key, item] = self.formulas.reads(
                {"args": [formula, *since]}, key[1]
            )
        return found

    def ancestry(self, keys: Iterable[Key], *, conditions: bool = True) -> set[Key]:
        formulas, steps, behind = self.formulas, self._order, self._behind[conditions]
        found = {key for key in keys if key[0] in steps}
        pending = list(found)
        while pending:
            if (read := behind.get(key := pending.pop())) is None:
                every = (
                    self.reads(key)
                    if conditions
                    else formulas.reads(formulas.step(*key)[0], key[1])
                )
                read = behind[key] = {each for each in every if each[0] in steps}
            if fresh := read - found:
                found |= fresh
                pending += fresh
        return found

    def _leading(self, group: Group) -> list[Stored]:
        highest = max(group.limits, key=lambda limit: limit["ratio"] or 0, default=None)
        return [x for x in group.limits if x is highest or x["verdict"] == "fail"]

    def _is_main(self, name: str) -> bool:
        step = self.named[name]
        if "notation" in step or "fact" in step:
            return bool(step.get("main")) and "fact" not in step
        method = step["clause"] is not None and self.check["clauses"][step["clause"]]["method"]
        return bool(step["eq"] or name in self.check["outputs"] or step["title"]) and not method

    def _is_nought(self, key: Key) -> bool:
        """Whether a load has no such effect, which is not worth a line."""
        formulas = self.formulas
        return formulas.value(*key) == 0 and (
            formulas.varies(key[0]) or formulas.step(*key).formula == 0
        )

    def _direct(self, keys: Iterable[Key]) -> Iterator[Key]:
        """The steps among some names and, of one that only renames another, that other too."""
        for key in keys:
            while key[0] in self._order and "fact" not in self.named[key[0]]:
                yield key
                formula = self.formulas.step(*key).formula
                if (
                    not isinstance(formula, str)
                    or self._order.get(formula, -1) >= self._order[key[0]]
                ):
                    break
                (key,) = self.formulas.reads(formula, key[1])

    def _chosen(self) -> set[Key]:
        check, chosen = self.check, set[Key]()
        governing = (check["governing"] or {}).get("name")
        for limit in self.applying:
            grave = limit["verdict"] == "fail" or limit["name"] == governing
            if is_rule(limit) and (is_unloaded(limit) or not grave):
                continue
            terms, group = self.terms(limit), self.group_of(limit)
            every = grave or (limit["row"] or 0) in self._rows(group)
            mains = (key for key in self.ancestry(terms) if self._is_main(key[0]))
            mains = (key for key in mains if not self._is_nought(key))
            chosen.update(key for key in mains if every or not self.formulas.varies(key[0]))
            chosen.update(
                self._direct(terms) if grave or any(limit is x for x in self.leading) else ()
            )
        chosen.update(key for key in self._direct(self._tightest()) if self._is_main(key[0]))
        wanted = self.headline or check["outputs"] * (check["calculation"] or not self.limits)
        outputs = [(name, 0) for name in wanted]
        chosen.update(self._direct(x for x in outputs if self.named[x[0]].get("main", True)))
        chosen.update(key for key in self.ancestry(outputs) if self._is_main(key[0]))
        chosen = {key for key in chosen if self.formulas.value(*key) is not None}
        read = {each for key in chosen for each in self.reads(key)}
        unread = chosen - read
        return chosen | {key for key in read - chosen if self._overrules(key, chosen, unread)}

    def _overrules(self, key: Key, lines: set[Key], unread: set[Key]) -> bool:
        """Whether a detail picks another detail over a line, which would then lead nowhere."""
        formulas = self.formulas
        if op_of(self.named[key[0]].get("formula")) not in ("min", "max") or formulas.size(key[0]):
            return False
        rivals = [each for each in self.reads(key) if each[0] in self._order]
        taken = [each for each in rivals if formulas.value(*each) == formulas.value(*key)]
        return bool(taken) and lines.isdisjoint(taken) and not unread.isdisjoint(rivals)

    def _tightest(self) -> Iterator[Key]:
        """What a rule prints whose ratio is the highest of all, so that the summary names it."""
        top = max(self.applying, key=lambda limit: limit["ratio"] or 0, default=None)
        if top and top["detailing"] and top["kind"] == "ratio":
            yield from self.terms(top)

    def _lesser(self) -> set[Key]:
        """In a crowded check, the lines whose values enter no leading limit state of note."""
        worked = {key for group in self.groups for key in group.worked}
        if len(worked) < _CROWDED:
            return set()
        least = (self.check["ratio"] or 0) / 2
        near = (x for x in self.leading if x["verdict"] != "pass" or (x["ratio"] or 0) >= least)
        needed = [key for limit in near for key in self.terms(limit)]
        needed += [(name, 0) for name in self.headline]
        return worked - self.ancestry(needed, conditions=False)

    def _everything(self) -> set[Key]:
        check, varies = self.check, self.formulas.varies
        keys = [key for limit in self.limits for key in self.terms(limit)]
        for limit in self.applying:
            for formula in filter(None, [*limit["terms"], limit["when"]]):
                written = self.formulas.written(formula, row := limit["row"] or 0)
                for each in (written.formula, *written.since):
                    keys += self.formulas.reads(each, row)
        keys += [(x, 0) for x in (*check["outputs"], *check.get("claims", ())) if x in self.named]
        found = self.ancestry(keys)
        # A row that no limit state has is kept because another check took a value from it.
        lent = set(range(1, len(check["rows"]))) - {row for _, row in (*keys, *found)}
        return found | self.ancestry((x, r) for r in lent for x in check["outputs"] if varies(x))

    def in_order(self, keys: Iterable[Key]) -> list[Key]:
        """In the order written, but with each load row's lines together."""
        keys = list(keys)
        rows = {row for name, row in keys if self.formulas.varies(name)}

        def place(key: Key) -> tuple[int, int]:
            apart = len(rows) > 1 and self.formulas.varies(key[0])
            return 1 + key[1] if apart else 0, self._order[key[0]]

        return sorted(keys, key=place)

    def _is_home(self, key: Key, group: Group) -> bool:
        """A line under a row that its own group does not judge goes to the group that needs it."""
        if self.group_of(self.named[key[0]]) is not group or self.end_of(key[0]):
            return False
        return self.full or not self.formulas.varies(key[0]) or key[1] in self._rows(group)

    def _rows(self, group: Group) -> set[int]:
        """The load rows under which a group is worked out."""
        limits = group.limits if self.full else self._leading(group)
        return {limit["row"] or 0 for limit in limits} or {0}

    def _place(self, chosen: set[Key]) -> None:
        """Each line stands in its own group, unless an earlier one needs it."""
        left, seen = set(chosen), set(chosen)
        for group in self.groups:
            own = [key for key in left if self._is_home(key, group)]
            needed = self.ancestry([*own, *(x for each in group.limits for x in self.terms(each))])
            rows = self._rows(group) | {row for _, row in own}
            later = {x for x in needed if self.formulas.varies(x[0]) and x[1] not in rows}
            group.worked = self.in_order((needed - later) & left)
            left -= set(group.worked)
        for key in self.in_order(left):
            self.group_of(self.named[key[0]]).worked.append(key)
        if not self.full:
            seen -= self._drop_repeats()
        self._choose_items()
        for group in self.groups:
            printed = (key for key in group.worked if self.is_printed(key))
            read = [each for key in printed for each in self.reads(key, self.items.get(key))]
            for limit in group.limits:
                if any(op_of(term) for term in limit["terms"]):  # a bare name shows its value there
                    read += self.terms(limit)
            fresh = {key for key in read if key not in seen and key[0] in self._order}
            known = (key for key in fresh if self.formulas.value(*key) is not None)
            group.stated = self.in_order(known)
            seen |= fresh

    def is_brief(self, key: Key) -> bool:
        """Whether its value stands within a line. A few items do, if no table has their length."""
        size = self.formulas.size
        if (count := size(key[0])) < self.formulas.long or count > _BRIEF or self.full:
            return count < self.formulas.long
        worked = (name for group in self.groups for name, _ in group.worked)
        tabled = (*worked, *(names[0] for names in self.formulas.columns.values()))
        return all(size(name) != count for name in tabled)

    def _unread(self) -> set[Key]:
        """The lines that lead nowhere on the page, but do so under another load row."""
        worked = [key for group in self.groups for key in group.worked]
        counts = Counter(name for name, _ in worked)
        repeated = {key for key in worked if counts[key[0]] > 1 and not self.formulas.size(key[0])}
        if not repeated:
            return repeated
        read = [each for key in worked for each in self.reads(key)]
        read += [key for limit in self.applying for key in self.terms(limit)]
        used = repeated.intersection(self._direct(dict.fromkeys(read)))
        names = {name for name, _ in used}.difference(self.headline)
        return {key for key in repeated - used if key[0] in names}

    def _drop_repeats(self) -> set[Key]:
        """A formula that was worked under one load row gives only its value under the next.

        So does a line that has an earlier one's numbers, as y has those of x in a square member.
        """
        shown: dict[str, list[Any]] = {}
        dropped = self._unread()
        for group in self.groups:
            terms = set(self._direct(key for each in group.limits for key in self.terms(each)))
            alike: dict[tuple[str, Any], Key] = {}
            for key in (
                x for x in group.worked if x not in dropped and not self.formulas.size(x[0])
            ):
                formula, before = self.formulas.step(*key).formula, shown.setdefault(key[0], [])
                first = alike.setdefault(
                    (key[0].rpartition("_")[0], self.formulas.value(*key)), key
                )
                twin = first != key and self.formulas.have_same_numbers(first, key)
                if (twin or formula in before) and key not in terms:
                    dropped.add(key)
                before.append(formula)
            group.worked = [key for key in group.worked if key not in dropped]
        return dropped

    def _follow(self, formula: Any, row: int) -> None:
        """Each list that a formula reads is worked out for the item that it reads."""
        for key, item in self.formulas.items_in(formula, row):
            if (
                key not in self.items
                and key[0] in self._order
                and self.formulas.size(key[0]) >= self.formulas.long
            ):
                self.items[key] = item
                self._follow(self.formulas.step(*key, item).formula, key[1])

    def _choose_items(self) -> None:
        size = self.formulas.size
        for limit in sorted(self.applying, key=lambda x: (is_rule(x), -(x["ratio"] or 0))):
            count = max(map(size, limit["terms"]), default=0)
            if limit["item"] is not None and count >= self.formulas.long:
                for term in filter(size, limit["terms"]):
                    row = limit["row"] or 0
                    self._follow(self.formulas.written(term, row, limit["item"]).formula, row)
                for key in self.ancestry(self.terms(limit)):
                    if size(key[0]) == count:
                        self.items.setdefault(key, limit["item"])
        usual = {size(name): item for (name, _), item in reversed(self.items.items())}
        lists = [
            key
            for group in self.groups
            for key in group.worked
            if size(key[0]) >= self.formulas.long
        ]
        for count, item in self._deciding():
            usual.setdefault(count, item)
        peaks = Counter((size(x[0]), _largest(self.formulas.value(*x))) for x in lists)
        for (count, item), _ in peaks.most_common():
            usual.setdefault(count, item)
        for key in lists:
            self.items.setdefault(key, usual[size(key[0])])

    def _deciding(self) -> Iterator[tuple[int, int]]:
        """By a list's length, the item that gives a worked extreme, or else most of a sum."""
        formulas, sums = self.formulas, []
        for name, row in (key for group in self.groups for key in group.worked):
            for total in () if formulas.size(name) else _totals(formulas.step(name, row).formula):
                read = dict.fromkeys(formulas.reads(total, row))
                keys = (x for x in read if formulas.size(x[0]) and x[0] in self._order)
                columns = [formulas.value(*key) for key in keys if self.is_printed(key)]
                if not columns or None in columns or len(set(map(len, columns))) > 1:
                    continue
                # The trace holds no terms of a sum, so the product of what they read stands in.
                weights = {
                    at: math.prod(values)
                    for at, values in enumerate(zip(*columns, strict=True))
                    if all(isinstance(x, float) for x in values)
                }
                if not any(weights.values()):
                    continue
                if total["op"] == "sum":
                    sums.append((len(columns[0]), max(weights, key=lambda at: abs(weights[at]))))
                elif isinstance(total["args"][0], str):
                    extreme = min if total["op"] == "smallest" else max
                    yield len(columns[0]), extreme(weights, key=weights.__getitem__)
        yield from sums if self.check["calculation"] else ()

    def is_printed(self, key: Key) -> bool:
        """A long list that is only gathered has its column in a table, and needs no line."""
        if self.formulas.size(key[0]) < self.formulas.long:
            return True
        formula = self.formulas.step(*key).formula
        formula = formula["args"][0] if op_of(formula) == "abs" else formula
        if isinstance(formula, str):
            return "formula" in self.named[formula]
        if op_of(formula) != "stack":
            return op_of(formula) not in ("external", "solved")
        item = self.formulas.step(*key, self.items.get(key, 0)).formula
        return bool(op_of(item)) and bool(self.formulas.reads(item, key[1]))

    def unfold(self) -> None:
        """Give each group the steps that it does not work out."""
        worked = {key for group in self.groups for key in group.worked}
        for key in self.in_order(self._everything() - worked):
            self.group_of(self.named[key[0]]).rest.append(key)
            if self.formulas.size(key[0]) >= self.formulas.long:
                self.items.setdefault(key, _largest(self.formulas.value(*key)))


def _totals(formula: Any) -> Iterator[Stored]:
    if op_of(formula) in ("sum", "largest", "smallest"):
        yield formula
    elif op_of(formula):
        for arg in formula.get("args", ()):
            yield from _totals(arg)


def _largest(values: Any) -> int:
    sizes = [abs(x) if isinstance(x, float) else -1 for x in values or [None]]
    return len(sizes) - 1 - sizes[::-1].index(max(sizes))
