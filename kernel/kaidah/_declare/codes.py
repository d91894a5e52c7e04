"""Which clause answers each provision under a project's choice of editions."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from attrs import evolve, frozen

from kaidah._base.errors import DefinitionError, InputError, did_you_mean, shown
from kaidah._base.text import Text, fold
from kaidah._declare.books import Book, Books
from kaidah._declare.check import Check
from kaidah._declare.clauses import Clause, Extension, Method
from kaidah._declare.inputs import Input, inputs_of
from kaidah._formula.expr import Gap

_RESERVED = ("id", "type", "codes", "loads", "table", "claimed", "description", "registry")


class Library(Books):
    """The installed editions, from which a project chooses."""

    def __init__(self, sources: Sequence[tuple[str, Method]]) -> None:
        super().__init__(sources)
        self._chosen: dict[tuple[str, ...], Codes] = {}

    def _edition(self, name: object) -> Book:
        for book in self.editions.values():
            # The "03-" in older SNI designations is a subject group, which people often drop.
            if isinstance(name, str) and fold(name.replace(" 03-", " ")) == fold(book.name):
                return book
        hint = did_you_mean(str(name), self.editions)
        raise InputError(f"the edition {shown(name)} is not installed.{hint}")

    def superseded(self, names: Iterable[str]) -> dict[str, str]:
        """Of these editions, or those that they are based on, each that has a later one."""
        years = {
            name: name.rpartition(":")
            for name, book in self.editions.items()
            if re.fullmatch(r".+:\d{4}", name) and not book.based_on
        }
        latest = {years[name][0]: name for name in sorted(years)}
        found = {}
        for name in sorted(names):
            while base := self.editions[name].based_on:
                name = base
            if name in years and latest[years[name][0]] != name:
                found[name] = latest[years[name][0]]
        return found

    def choose(self, *layers: Sequence[str]) -> "Codes":
        """The editions in force. Each layer replaces earlier layers' editions of its standards."""
        active: dict[str, Book] = {}
        for layer in layers:
            chosen: dict[str, Book] = {}
            for book in map(self._edition, layer):
                if (other := chosen.setdefault(book.standard, book)) is not book:
                    raise InputError(
                        f"{other.name} and {book.name} both stand for {book.standard}. Name one."
                    )
            for older in active.values():
                if older.standard not in chosen and (clash := older.displaces & set(chosen)):
                    raise InputError(
                        f"{older.name} has its own rules in place of {min(clash)}. "
                        f"Name a later edition of {older.standard} here too."
                    )
            active |= chosen
            displaced = {standard for book in active.values() for standard in book.displaces}
            active = {key: book for key, book in active.items() if key not in displaced}
        names = tuple(book.name for book in active.values())
        if names not in self._chosen:
            self._chosen[names] = Codes(self, tuple(active.values()), self._answers(active))
        return self._chosen[names]

    def _answers(self, active: Mapping[str, Book]) -> dict[str, Clause]:
        answers: dict[str, Clause] = {}
        for book in active.values():
            for provision, clause in book.clauses.items():
                if (other := answers.setdefault(provision, clause)) is not clause:
                    raise InputError(f"{other} and {clause} both answer {provision}. Name one.")
            for provision, clause in book.clauses.items() if book.based_on else ():
                if clause.source == book.name and not clause.replaces:
                    method = self.always.clauses.get(provision)
                    answers[provision] = evolve(clause, replaces=method)
        stubs = {name for book in active.values() for name in book.stubs - book.waivers.keys()}
        return {k: c for k, c in self.always.clauses.items() if k not in stubs} | answers


@frozen(eq=False)
class Codes:
    """A choice of editions, with at most one answer to each provision."""

    library: Library
    books: tuple[Book, ...]
    answers: Mapping[str, Clause]

    @property
    def names(self) -> list[str]:
        """The editions in force."""
        return [book.name for book in self.books]

    def covers(self, provision: str) -> bool:
        """Whether it has an answer. A stub counts, so that no check goes round its gap."""
        stubs = (book.stubs - book.waivers.keys() for book in self.books)
        return provision in self.answers or any(provision in each for each in stubs)

    def waiver(self, provision: str) -> tuple[str, Text] | None:
        """The edition in force that has no such rule, and why; None if some edition has one."""
        if any(provision in book.clauses for book in self.books):
            return None
        found = ((b.name, b.waivers[provision]) for b in self.books if provision in b.waivers)
        return next(found, None)

    def extensions(self, check: str) -> list[Extension]:
        """What these editions add to a check."""
        return [each for book in self.books for each in book.extensions if each.check == check]

    def inputs(self, check: type[Check]) -> dict[str, Input]:
        """A check's inputs, with those that these editions add."""
        found = dict(inputs_of(check))
        for extension in self.extensions(check.type):
            for name, each in inputs_of(extension.inputs).items() if extension.inputs else ():
                if name in found or each.required:
                    raise DefinitionError(f"{extension.clause}: '{name}' must be new and optional.")
                found[name] = each
        if taken := [name for name in _RESERVED if name in found]:
            raise DefinitionError(f"{check.type}: an input cannot be named '{taken[0]}'.")
        return found

    def unserved(self, check: str, asked: Iterable[str]) -> Iterator[Text]:
        """Why a check that asked for these provisions may not lean on some edition in force."""
        for book in (book for book in self.books if book.serves and check not in book.serves):
            if any(map(book.settles, asked)):
                kinds = ", ".join(sorted(book.serves))
                yield Text(
                    f"{book.name} serves only {kinds}: give this check another edition",
                    f"{book.name} hanya untuk {kinds}: beri pemeriksaan ini edisi lain",
                )

    def gap(self, provision: str) -> Gap:
        """Why a provision has no answer."""
        able = [book for book in self.library.editions.values() if provision in book.clauses]
        names = ", ".join(sorted(book.name for book in able))
        standards = {book.standard for book in able}
        kin = [book.name for book in self.books if book.standard in standards]
        if able and not kin:
            return Gap(
                "incomplete",
                Text(
                    f"add to `codes` one of: {names}", f"tambahkan ke `codes` salah satu: {names}"
                ),
            )
        who = Text(kin[0], kin[0]) if kin else Text("any plugin", "plugin mana pun")
        en, id = (f"; {x} {names}" * bool(able) for x in ("it is by", "yang mencakupnya:"))
        return Gap(
            "out_of_scope",
            Text(
                f"{provision} is not covered by {who.en} as installed{en}",
                f"{provision} tidak dicakup oleh {who.id} yang terpasang{id}",
            ),
        )
