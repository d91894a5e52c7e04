"""Which checks a model's piers and spandrels get."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from kaidah_csi.model.walls import Walls

_IDS = {"flat": "walls", "flanged": "flanged-walls", "narrow": "piers", "slender": "slender-piers"}
_SPECIAL = "frame = \"SRPMK\" # a special wall's pier follows the rules of a special frame's column"
_PIERS = r'(?m)^loads = \{.*members = "pier", section = "(narrow|slender)".*\n'
_SHARE = (
    "# If the frames attract under 25 % of a storey's shear, check them alone for that share.",
    "# Then write frame_share = 0.25 under [sources.model].",
)


class Planned(NamedTuple):
    """A check to write."""

    id: str
    type: str
    members: dict[str, str]
    use: str = "strength"
    lines: tuple[str, ...] = ()


def _answers(defaults: Mapping[str, Any]) -> dict[str, Any]:
    return {**defaults, **defaults.get("seismic.drift", {}), **defaults.get("rc.wall", {})}


def are_special(defaults: Mapping[str, Any]) -> bool:
    """They are, until an answer says otherwise."""
    answers = _answers(defaults)
    kind = answers.get("ductility", str(answers.get("system", ""))[-4:])
    return kind not in ("ordinary", "biasa", "SDSB")


def retyped(project: str, *, special: bool) -> str:
    """The project, with the checks of its narrow and slender piers as such walls would get them."""
    blocks = re.split(r"(?m)^(?=\[)", project)
    for at, block in enumerate(blocks):
        group = re.search(_PIERS, block)
        if not (group and block.startswith("[[check]]")):
            continue
        if group[1] == "narrow":
            old, new = ("rc.column", "rc.wall")[:: 1 if special else -1]
            blocks[at] = re.sub(rf'(?m)^type = "{old}"', f'type = "{new}"', block)
        elif not special:
            blocks[at] = block.replace(f"{_SPECIAL}\n", "")
        elif 'type = "rc.column"' in block and not re.search(r"(?m)^frame *=", block):
            blocks[at] = f"{block[: group.end()]}{_SPECIAL}\n{block[group.end() :]}"
    return "".join(blocks)


def wall_checks(walls: Walls, defaults: Mapping[str, Any] | None) -> Iterator[Planned]:
    """Some depend on the answers, and wait for `defaults` unless there is no other."""
    present = {walls.group(pier) for pier in walls.parts["pier"].values()}
    system, special = str(_answers(defaults or {}).get("system", "")), are_special(defaults or {})
    waits = defaults is None and present & {"flat", "flanged"}
    for group in (each for each in _IDS if each in present):
        members = {"members": "pier", "section": group}
        if group in ("flat", "flanged") or (group == "narrow" and special and not waits):
            yield Planned(_IDS[group], "rc.wall", members)
        elif not waits:
            yield Planned(_IDS[group], "rc.column", members, lines=(_SPECIAL,) * special)
    if walls.parts["spandrel"]:
        yield Planned("coupling-beams", "rc.coupling_beam", {"members": "spandrel"})
    if present and system.startswith("dual") and "SDS" in system:
        yield Planned("dual-system", "seismic.dual_system", {"members": "dual"}, "", _SHARE)
