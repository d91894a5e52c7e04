"""The rows of `cbf.brace`, and of the `cbf.beam` and `cbf.column` that its braces load."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from math import hypot
from typing import Any

from attrs import evolve

from kaidah import Text
from kaidah.services import Origin
from kaidah_csi.model.bracing import BracedBay
from kaidah_csi.model.structure import Member
from kaidah_csi.serving import answers
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.lenders import Checked, checked_members
from kaidah_csi.serving.steel import braced
from kaidah_csi.serving.steel_lenders import (
    UNSEEN,
    NotJudged,
    SteelRows,
    buckling,
)

_LAYOUT = ("configuration", "bay", "storey_height")
_NO_LAYOUT = Text(
    "it is no diagonal, X, V or inverted V of one storey: give its `configuration`, `bay` and "
    "`storey_height`, or leave it out with `without`",
    "bukan diagonal, X, V atau V terbalik dalam satu tingkat: isi `configuration`, `bay` dan "
    "`storey_height`, atau keluarkan dengan `without`",
)
_UNLIKE = Text(
    "the braces of one storey of its bay differ in strength: give it a check of its own",
    "bresing pada satu tingkat di bentangnya berbeda kekuatan: periksa tersendiri",
)
_PIECES = Text(
    "its pieces differ in section or steel: give it a check of its own",
    "potongannya berbeda penampang atau baja: periksa tersendiri",
)
_POINT_LOADS = Text(
    "other members bear on it within the bay: give their factored load as `Qu`",
    "komponen lain bertumpu padanya di dalam bentang: isi beban terfaktornya sebagai `Qu`",
)
_SHARED = Text(
    "it also stands in another braced bay: give that bay's force as `P_other`",
    "kolom ini juga bagian dari bentang berbresing lain: isi gayanya sebagai `P_other`",
)
_BELOW = Text(
    "it carries braces that do not stand in its own storey, which is not covered",
    "kolom ini memikul bresing yang tidak berada di tingkatnya sendiri, dan itu tidak dicakup",
)
_HANGS = Text(
    "gravity pulls on it, which is not covered",
    "gravitasi menarik kolom ini, dan itu tidak dicakup",
)
_ENDS = Text("from where the braces end", "dari letak ujung bresing")
_LEAN = Text("from the way its line's braces lean", "dari arah miring bresing pada garisnya")
_FREE = Text("its effective length over the storey", "panjang efektifnya dibagi tinggi tingkat")
_MOST = Text(
    "the gravity loads of {case}, and the share that its storey's braces carry until they buckle",
    "beban gravitasi dari {case}, dan bagian yang dipikul bresing tingkatnya sebelum menekuk",
)
_LEAST = Text("the gravity loads of {case}", "beban gravitasi dari {case}")


class BraceRows(SteelRows):
    """A brace keeps its `steel.member` check too, which judges its bending."""

    type, lent = "cbf.brace", ("section", "steel", "length")

    def places(self) -> Mapping[str, tuple[Member, Sequence[str]]]:
        return {m.id: (m, m.ends or ()) for m in self.served.members}

    def fill(self, draft: Draft, id: str) -> None:
        served, bracing, brace = (
            self.served,
            self.steelwork.bracing,
            self.steelwork.frame.members[id],
        )
        self.strike("yield", id)
        (member,) = self.checked(draft, [brace])
        self.give_member(draft, member)
        length, K = buckling(member)
        draft.put("length", (length, "mm"), member.origin("length"))
        draft.offer("K", K, member.origin("K"))
        self.lend(draft, member, "An", "U", "connection_length", "connected_by", "side_welds_only")
        if (system := answers.system(served)).concentric:
            draft.offer("system", system.braced, answers.origin(served, "system"))
        if bay := bracing.bay_of.get(id):
            values = bay.configuration, (bay.width, "mm"), (bay.head - bay.foot, "mm")
            for name, value in zip(_LAYOUT, values, strict=True):
                draft.offer(name, value, evolve(brace.origin, note=_ENDS))
        elif not all(map(draft.stated, _LAYOUT)):
            draft.hold(_NO_LAYOUT if self.steelwork.frame.seen else UNSEEN)
        if bay and (share := bracing.tension_shares.get(id)):
            draft.offer("tension_share", share, evolve(brace.origin, note=_LEAN))


class _Loaded(SteelRows):
    """A member that must carry what some storeys' braces can deliver."""

    @cached_property
    def _braces(self) -> dict[str, list[Checked]]:
        return checked_members(self.served, "cbf.brace")

    def storey(self, draft: Draft, bay: BracedBay, record: type) -> tuple[dict[str, Any], Origin]:
        """A bay's braces as one record."""
        first, *others = self.checked(draft, bay.braces, self._braces)
        if any(each.record(record) != first.record(record) for each in others):
            raise NotJudged(_UNLIKE)
        return dict(first.record(record)), first.origin()


class BracedBeamRows(_Loaded):
    """The beams that a V or an inverted V meets."""

    type, lent = "cbf.beam", ("section", "steel", "brace", "brace_above")

    def places(self) -> Mapping[str, tuple[Member, Sequence[str]]]:
        return {
            id: (x.pieces[0], [x.bays[0].apex]) for id, x in self.steelwork.bracing.beams.items()
        }

    def fill(self, draft: Draft, id: str) -> None:
        beam = self.steelwork.bracing.beams[id]
        self.strike("yield", *(piece.id for piece in beam.pieces))
        pieces, section = self.checked(draft, beam.pieces), self.inputs["section"].of
        made = [(each.record(section, "section."), self.grade(each)) for each in pieces]
        if any(each != made[0] for each in made):
            raise NotJudged(_PIECES)
        self.give_member(draft, pieces[0])
        for name, bay in zip(("brace", "brace_above"), beam.bays, strict=False):
            braces, origin = self.storey(draft, bay, self.inputs[name].of)
            draft.put(name, braces, origin)
        lengths = [x for piece in beam.pieces if (x := braced(self.served, piece))]
        if len(lengths) == len(pieces):
            Lb, origin = max(lengths, key=lambda each: each[0])
            draft.offer("Lb", (min(Lb, beam.bays[0].width), "mm"), origin)
        if beam.loaded and not (draft.stated("Qu") or draft.given("Qu") is not None):
            draft.hold(_POINT_LOADS)


class BracedColumnRows(_Loaded):
    """Each storey of a column, under the braces from there up."""

    type, lent = "cbf.column", ("section", "steel", "braces")

    def places(self) -> Mapping[str, tuple[Member, Sequence[str]]]:
        every = self.steelwork.bracing.columns
        return {id: (each.column, each.column.ends or ()) for id, each in every.items()}

    def fill(self, draft: Draft, id: str) -> None:
        column, bays, shared, beside = self.steelwork.bracing.columns[id]
        self.strike("yield", column.id)
        if not beside:
            raise NotJudged(_BELOW)
        if shared and not draft.stated("P_other"):
            draft.hold(_SHARED)
        (member,) = self.checked(draft, [column])
        self.give_member(draft, member)
        record = self.inputs["braces"].of.of
        storeys, origins = zip(*(self.storey(draft, bay, record) for bay in bays), strict=True)
        draft.put("braces", list(storeys))
        draft.cite({f"braces[{n}]": origin for n, origin in enumerate(origins, 1)})
        length, K = buckling(member)
        K *= length / (bays[0].head - bays[0].foot)
        if K > 1.001:
            draft.at_least("K", round(K, 4), "", evolve(member.origin("length"), note=_FREE))
        self._gravity(draft, column, bays[0])

    def _gravity(self, draft: Draft, column: Member, bay: BracedBay) -> None:
        if not (actions := self.forces):
            return
        most, least = actions.pushes, actions.pulls
        if any(m.id not in most for m in (column, *bay.braces)):
            return
        rise, run = bay.head - bay.foot, bay.width / (2 if bay.apex else 1)
        propped = max(0, *(most[m.id].value for m in bay.braces)) * rise / hypot(rise, run)
        force = max(most[column.id].value, 0) + propped
        draft.offer(
            "P_gravity", (round(force, 1), "N"), actions.origin(most[column.id], "P", _MOST)
        )
        if (relief := -least[column.id].value) < 0:
            draft.hold(_HANGS)
        origin = actions.origin(least[column.id], "P", _LEAST)
        draft.offer("P_gravity_min", (round(max(relief, 0), 1), "N"), origin)
