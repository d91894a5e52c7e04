"""The inputs that an export gives to the check of a frame member, or of the support under one."""

from kaidah import Text
from kaidah.services import Row
from kaidah_csi.model.overwrites import Design, Overwrites
from kaidah_csi.model.structure import Member
from kaidah_csi.reading.facts import few
from kaidah_csi.serving.concrete import give_concrete
from kaidah_csi.serving.drafts import Draft
from kaidah_csi.serving.lacking import name_tables
from kaidah_csi.serving.lengths import Lengths
from kaidah_csi.serving.steel import doubt_strength, give_steel
from kaidah_csi.serving.wall_ends import give_end_support

_OVERWRITTEN = Text("The model's design overwrites are used.", "Overwrite desain model dipakai.")
_TURNED_OFF = Text(
    "The model's design overwrites are left out, by `overwrites = false`.",
    "Overwrite desain model diabaikan, karena `overwrites = false`.",
)
LIGHT = Text("lightweight concrete is not covered", "beton ringan tidak dicakup")
_NONE = Overwrites({}, {}, [], [])


def member_row(draft: Draft, member: Member) -> Row:
    """Its section, its material and its lengths."""
    key = next((key for key in ("steel", "fc") if key in draft.inputs), "")
    overwrites = _overwrites(draft, member, "steel" if key == "steel" else "concrete")
    _section(draft, member)
    if key:
        _material(draft, member, key, overwrites)
    Lengths(draft, member, overwrites).give()
    if key == "fc" and member.profile.kind in ("", "concrete") and "hoops_mid" in draft.inputs:
        give_concrete(draft, member)
        if "top" in draft.inputs:
            give_end_support(draft, member.id)
    if key == "steel" and "ductility" in draft.inputs:
        give_steel(draft, member)
        doubt_strength(draft, member, overwrites.values.get("Fy"))
    if member.role == "column":
        draft.offer("role", "column")
    keys = {"section", "h", "diameter"} & draft.inputs.keys()
    if keys and not any(
        key in draft.values or key in draft.own or draft.given(key) for key in keys
    ):
        draft.served.census.shapeless.add(member.id)
    else:
        draft.served.census.shapeless.discard(member.id)  # a rerun keeps the census
    name_tables(draft, member)
    return draft.row(member.ends or (), storey=member.storey, section=member.section)


def support_row(draft: Draft, joint: str, column: Member | None) -> Row:
    """A base plate takes the column that stands on it."""
    if column and "column_steel" in draft.inputs and column.profile.kind != "concrete":
        _section(draft, column)
        _material(draft, column, "column_steel", _NONE)
    return draft.row([joint])


def _section(draft: Draft, member: Member) -> None:
    profile, replaced = member.profile, draft.stated("section")
    for name, value in profile.sizes.items():
        if not (replaced and name == "wall_factor"):
            draft.offer(name, value, profile.origin)
    for warning in () if replaced else profile.warnings:
        draft.warn(warning)
    for doubt in () if replaced else profile.doubts:
        draft.hold(doubt)


def _material(draft: Draft, member: Member, key: str, overwrites: Overwrites) -> None:
    profile, material = member.profile, member.profile.material
    kind, name = "concrete" if key == "fc" else "steel", material.name or member.section
    if profile.kind not in ("", kind):
        draft.hold(
            Text(
                f"the model has it as {name} ({profile.kind}), and this check is for {kind}",
                f"dalam model bahannya {name} ({profile.kind}), bukan bahan pemeriksaan ini",
            )
        )
        return
    if material.lightweight:
        draft.hold(LIGHT)
    grade, origin, alone = profile.grade, material.origin, member.overwritten
    strength = material.fc if key == "fc" else material.Fy
    if kind == "steel" and (Fy := overwrites.values.get("Fy")) and Fy < (strength or Fy + 1):
        grade, origin = {**(grade or {}), "Fy": (Fy, "MPa")}, overwrites.origins["Fy"]
        strength, alone = Fy, True
    if grade and strength:
        weaker = alone and strength < (draft.given(key) or strength + 1)
        (draft.put if weaker else draft.offer)(key, grade, origin)
    elif alone and key not in draft.own:
        draft.hold(
            Text(
                f"its material is overwritten to {name}: export that material's data",
                f"bahannya diganti menjadi {name}: ekspor data bahan itu",
            )
        )


def _overwrites(draft: Draft, member: Member, kind: str) -> Overwrites:
    served = draft.served
    if not served.source.get("overwrites", True):
        draft.warn(_TURNED_OFF)
        return _NONE
    found = served.cached("design", lambda: Design(served.model)).of(member, kind)
    if found.values:
        draft.warn(_OVERWRITTEN)
    if names := few(found.others):
        draft.warn(Text(f"Overwrites not used: {names}", f"Overwrite yang tidak dipakai: {names}"))
    if names := few(found.severe):
        draft.hold(
            Text(
                f"the model overwrites {names}: allow for that, then write `overwrites = false`",
                f"model mengganti {names}: perhitungkan, lalu tulis `overwrites = false`",
            )
        )
    return found
