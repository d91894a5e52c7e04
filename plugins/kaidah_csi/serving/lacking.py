"""The tables that would give a member's section, material, length and forces."""

from collections.abc import Iterator

from kaidah import Text
from kaidah.services import Unknown
from kaidah_csi.model.reinforcing import lacks
from kaidah_csi.model.structure import Member
from kaidah_csi.serving.drafts import Draft

_SUMMARY, _DEFINITIONS = "Frame Assignments - Summary", "Frame Section Property Definitions"
_MATERIALS = {
    "steel": "Material Properties - Steel Data",
    "fc": "Material Properties - Concrete Data",
}
_OF_SHAPE = {
    "I": "Steel I/Wide Flange",
    "box": "Steel Tube",
    "pipe": "Steel Pipe",
    "channel": "Steel Channel",
    "L": "Steel Angle",
    "rectangle": "Concrete Rectangular",
    "circle": "Concrete Circle",
}
_FORCES = {"pier": "Pier Forces", "spandrel": "Spandrel Forces", "support": "Joint Reactions"}
_OTHER_SHAPE = Unknown(
    Text(
        "give its section in the check: Kaidah cannot rebuild the model's shape",
        "isi penampangnya dalam pemeriksaan: Kaidah tidak dapat menyusun bentuk dalam model",
    )
)


def no_forces(members: str) -> Text:
    """For a check of such members, whose export has no table of their forces."""
    table = _FORCES.get(members, f"Element Forces - {members.title()}s")
    return Text(
        f"export '{table}', and import both files", f"ekspor '{table}', lalu impor kedua berkas"
    )


def name_tables(draft: Draft, member: Member) -> None:
    """Each is told only if its input is asked for."""
    profile = member.profile
    if not (profile.sizes or profile.lacks_sizes):
        for name in ("section", "h"):
            draft.put(name, _OTHER_SHAPE)
    for name, tables in _tables(member):
        if name in draft.inputs and name not in draft.values:
            said = "diameter" if (name, profile.shape) == ("h", "circle") else name
            draft.put(
                name,
                _either(name, *tables) if draft.inputs[name].required else lacks(said, *tables),
            )


def _either(name: str, *tables: str) -> Unknown:
    """The reason of a required input stands in place of the request for it."""
    titles = ", ".join(f"'{title}'" for title in tables)
    return Unknown(
        Text(f"give `{name}`, or export {titles}", f"isi `{name}`, atau ekspor {titles}")
    )


def _tables(member: Member) -> Iterator[tuple[str, list[str]]]:
    profile = member.profile
    own = " - ".join(filter(None, (_DEFINITIONS, _OF_SHAPE.get(profile.shape))))
    tables = [*[_SUMMARY] * (not member.section), own]
    if profile.lacks_sizes:
        yield from ((name, tables) for name in ("section", "h"))
    for name, table in _MATERIALS.items():
        yield name, [table] if profile.material.name else [*tables, table]
    if not member.length:
        yield from ((name, [_SUMMARY]) for name in ("length", "span"))
