"""The facts about a steel member that follow from its frame, its storey and the system."""

from math import inf

import polars as pl
from attrs import evolve

from kaidah import Text
from kaidah.services import Origin
from kaidah_csi.model.materials import SAME_GRADE
from kaidah_csi.model.structure import Member
from kaidah_csi.serving import answers
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.source import Served

_DUCTILITY = {"SRPMK": "highly", "SRPMM": "moderately"}
_FREE_K = 2.1  # the design value for a strut that is fixed at one end and free at the other
_PRESSED = 500.0  # N, below which a beam's axial force is the analysis's noise
_FREE = Text("a cantilever, as nothing holds its end", "kantilever, karena ujungnya tidak ditahan")
_MAY_BE_FREE = Text(
    "Nothing in the export holds its end. If it is a cantilever, its K is at least 2.1.",
    "Ujungnya tidak ditahan apa pun dalam ekspor. Jika kantilever, K-nya paling sedikit 2,1.",
)
_CROSS_BEAMS = Text(
    "between the beams and columns that meet it, by `cross_beams_brace = true`",
    "di antara balok dan kolom yang bertemu dengannya, karena `cross_beams_brace = true`",
)
_STRONGER = Text(
    "its design overwrite of Fy is over its material's, and a stronger member loads its "
    "neighbours more: correct one, or write `steel` in the check",
    "overwrite Fy desainnya melebihi bahannya, dan batang yang lebih kuat lebih membebani "
    "tetangganya: perbaiki salah satu, atau tulis `steel` dalam pemeriksaan",
)


def give_steel(draft: Draft, member: Member) -> None:
    """Whichever of them the export and the answers settle."""
    served, frame = draft.served, draft.served.steelwork.frame
    if member.id not in frame.members:
        return
    if isinstance(grade := draft.values.get("steel"), dict):
        draft.values["steel"], origins = answers.with_ratios(served, grade)
        draft.cite(origins)
    if (ductility := _DUCTILITY.get(answers.system(served).moment)) and (
        member.id in frame.in_moment_frames and member.role in ("beam", "column")
    ):
        draft.offer("ductility", ductility, answers.origin(served, "system"))
        draft.offer("role", member.role)
    if frame.is_cantilever(member):
        _cantilever(draft, member)
    elif member.role == "beam" and "Lb" not in draft.values and (Lb := braced(served, member)):
        draft.offer("Lb", (Lb[0], "mm"), Lb[1])
    if member.role == "brace" and (lap := answers.number(served, "brace_lap")):
        draft.offer("connection_length", (lap, "mm"), answers.origin(served, "brace_lap"))
    _storey(draft, member)


def doubt_strength(draft: Draft, member: Member, overwritten: float | None) -> None:
    """The lower yield stress is not the safe one in a member that an earthquake is to yield."""
    if draft.stated("steel") or (overwritten or 0) <= SAME_GRADE * (
        member.profile.material.Fy or inf
    ):
        return
    yields = member.role == "brace" and answers.system(draft.served).braced
    if yields or "ductility" in draft.values or draft.stated("ductility"):
        draft.hold(_STRONGER)


def braced(served: Served, beam: Member) -> tuple[float, Origin] | None:
    """The length between the points that hold both flanges of a beam, as the answers have it."""
    found, steelwork = [], served.steelwork
    if spacing := answers.number(served, "beam_Lb"):
        found.append((spacing, answers.origin(served, "beam_Lb")))
        if span := served.framing.span_of(beam):
            found.append((max(span.major, span.minor), beam.origin))
    if served.source.get("cross_beams_brace") and (Lb := steelwork.frame.between_cross_beams(beam)):
        found.append((Lb, evolve(beam.origin, note=_CROSS_BEAMS)))
    return min(found, key=lambda each: each[0], default=None)


def _cantilever(draft: Draft, member: Member) -> None:
    """A typed K stands where the export has no floors, since one of them might hold the end."""
    served, origin = draft.served, evolve(member.origin, note=_FREE)
    if member.role == "beam":
        if (draft.given("Cb") or 1) > 1:
            draft.put("Cb", 1, origin)
        if member.id not in served.cached("pressed", lambda: _pressed(served)):
            return
    floors = served.model.titled("Floor Object Conn", "Connectivity - Area")
    for axis in "xy":
        name = f"K{axis}"
        if name in draft.values or draft.stated(f"restraints_{axis}"):
            continue
        if floors or not (draft.stated(name) or draft.stated("K") or draft.given("K")):
            draft.at_least(name, _FREE_K, "", origin, "K")
        elif (draft.given(name) or draft.given("K") or _FREE_K) < 2:
            draft.warn(_MAY_BE_FREE)


def _pressed(served: Served) -> set[str]:
    """The members that have an axial force in any case."""
    if not served.model.loaded(supports=False):
        return set()
    rows = served.model.results(supports=False)
    return set(rows.filter(pl.col("P").abs() > _PRESSED)["id"].unique())


def _storey(draft: Draft, member: Member) -> None:
    """First-order moments of a column or of a moment frame's beam take their storey's B2.

    The worse direction serves both axes. A free head sways more than its storey does.
    """
    served, frame = draft.served, draft.served.steelwork.frame
    if draft.own.get("second_order", draft.given("second_order")) is not False:
        return
    if member.role == "column":
        swayed = "xy" * (not frame.seen or served.framing.is_held(member))
    else:
        swayed = "x" * (member.id in frame.in_moment_frames)
    if swayed and served.actions and (sway := served.stability.get(member.storey)) and sway.storey:
        for axis in swayed:
            draft.offer(f"storey_{axis}", sway.storey, sway.origin)
