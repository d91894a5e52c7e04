"""The anchorage of bars that stop in a joint."""

from collections.abc import Sequence
from typing import Any

import kaidah_joint.provisions as code
from kaidah import Calc, Limit, Text, known
from kaidah.maths import Expr, cases, constant, maximum, minimum, mm, otherwise, stack, when
from kaidah_joint.checks.joint.forces import asks_for_facts
from kaidah_joint.checks.joint.inputs import LEAST_INSET, Beam, JointInputs
from kaidah_materials import Bars

LIMITS = (
    Limit(
        "anchorage",
        Text("Anchorage of the beam's bars", "Penyaluran tulangan balok"),
        demand="fy",
        capacity="column.h",
    ),
    Limit(
        "anchorage_compression",
        Text("Anchorage in compression", "Penyaluran tulangan tekan"),
        demand="fy",
        capacity="column.h",
    ),
    Limit(
        "anchorage_inner",
        Text("Hooks of a second layer", "Kait tulangan lapis kedua"),
        demand="fy",
        capacity="column.h",
    ),
)

_FACES = ("top", "bottom")
_LAYER_GAP = 25 * mm
_LAYERS = "one layer, or perhaps more"
_OUTSIDE = Text(
    "bars that stop in a beam wider than its column are not covered",
    "tulangan yang berhenti pada balok yang lebih lebar dari kolomnya tidak dicakup",
)
_SIDE = Text(
    "the hooks lack the side cover for their shorter length: enlarge the column, or use "
    "thinner bars in the beam",
    "selimut samping kait tidak cukup untuk panjang tereduksinya: perbesar kolom, atau gunakan "
    "tulangan balok yang lebih kecil",
)
_THROUGH = Text(
    "Bars that match on both sides pass through the joint.",
    "Tulangan yang sama pada kedua sisi menerus melalui joint.",
)
_HOOKED = Text(
    "Bars that stop in the joint end in standard hooks at its far side.",
    "Tulangan yang berhenti di joint berkait standar pada sisi jauhnya.",
)


def _stops(joint: JointInputs, face: str) -> Expr:
    """Whether any bars of the "top" or the "bottom" cannot run on into a second beam."""
    if len(joint.beams) == 1:
        return constant(True)
    left, right = joint.beams
    if known(left.torsion_bars) != known(right.torsion_bars):
        return constant(True)
    differ: Expr = left.offset != right.offset
    for name in (face, "torsion_bars") if known(left.torsion_bars) else (face,):
        one, other = getattr(left, name), getattr(right, name)
        differ = differ | (one.count != other.count) | (one.diameter != other.diameter)
    if known(left.fy) or known(right.fy):
        differ = differ | (joint.yield_of(left) != joint.yield_of(right))
    return differ if face == "top" else differ | (left.h != right.h)


def _one_layer(beam: Beam, face: str) -> Expr:
    """Whether even one bar in a second layer would move the centroid further in than it is."""
    bars: Bars = getattr(beam, face)
    layers = bars.diameter + _LAYER_GAP
    return beam.h - beam.depth(face) < LEAST_INSET + bars.diameter / 2 + 0.75 * layers / bars.count


def _hook_room(calc: Calc, joint: JointInputs, face: str, room: Expr) -> Expr:
    """The length that a face's hooks have. Those of a second layer nest inside the first's."""
    each = (
        cases(
            when(_one_layer(beam, face), room),
            otherwise(room - getattr(beam, face).diameter - _LAYER_GAP),
            jump=_LAYERS,
        )
        for beam in joint.beams
    )
    return calc.sub(face).step("l_inner", minimum(*each))


def _judge_inner(
    calc: Calc, joint: JointInputs, needed: Expr, room: Expr, stops: Sequence[Expr], straight: bool
) -> list[Expr]:
    """Judge the hooks of a second layer. It returns the least length that each face's bars have."""
    if straight:
        calc.skip("anchorage_inner")
        return [room, room]
    rooms = [_hook_room(calc, joint, face, room) for face in _FACES]
    under = code.anchorage if joint.frame == "SRPMK" else code.development
    nested = stack(stops) & (stack(rooms) < room)
    calc.judge("anchorage_inner", needed, stack(rooms), when=nested, under=under)
    return rooms


def _bond_distance(calc: Calc, joint: JointInputs, face: str) -> Expr | None:
    """The concrete around a face's straight bars, or None if other bars may lie among them."""
    beam, *others = joint.beams
    if others or known(beam.torsion_bars) or not calc.covers(code.bond_distance):
        return None
    bars, inset = getattr(beam, face), beam.h - beam.depth(face)
    db = bars.diameter
    least, layers = LEAST_INSET + db / 2, db + _LAYER_GAP
    pitch = (beam.b - 2 * inset) / maximum(bars.count - 1, 1)
    single = when(_one_layer(beam, face), pitch)
    spacing = cases(single, otherwise(minimum(pitch, layers)), jump=_LAYERS)
    spacing = calc.step("s_straight", maximum(spacing, 2 * db))
    return code.bond_distance(calc, edge=minimum(inset, least), spacing=spacing)


def judge_anchorage(calc: Calc, joint: JointInputs) -> None:
    """Judge the length of the top and the bottom bars, wherever they stop."""
    if len(joint.beams) == 2:
        calc.assume(_THROUGH)
    straight = joint.anchorage == "straight"
    if calc.tries("anchorage") and not asks_for_facts(calc, joint):
        calc.assume(_HOOKED)
        straight = False
    judge = _judge_special if joint.frame == "SRPMK" else _judge_other
    judge(calc, joint, [_stops(joint, face) for face in _FACES], straight)


def _bar(joint: JointInputs, face: str) -> dict[str, Any]:
    """What the length of a face's thickest bar depends on, in any frame."""
    db = maximum(*(beam.thickest(face) for beam in joint.beams))
    return {"db": db, "fy": joint.highest_yield, "fc": joint.fc}


def _judge_special(calc: Calc, joint: JointInputs, stops: Sequence[Expr], straight: bool) -> None:
    pulled = stack(
        code.anchorage(calc.sub(face), **_bar(joint, face), straight=straight, top=face == "top")
        for face in _FACES
    )
    room = joint.column.h - (joint.clear_cover + joint.hoops.diameter)
    core = room - code.cover_loss(calc) * joint.clear_cover if straight else room
    core = calc.step("l_available", core)
    calc.judge("anchorage", pulled, core, when=stack(stops), under=code.anchorage)
    rule = code.compression_anchorage
    pushed = stack(
        rule(calc.sub(face), **_bar(joint, face), straight=straight, hoops=joint.hoops)
        for face in _FACES
    )
    calc.judge("anchorage_compression", pushed, room, when=stack(stops), under=rule)
    _judge_inner(calc, joint, maximum(pulled, pushed), core, stops, straight)


def _judge_other(calc: Calc, joint: JointInputs, stops: Sequence[Expr], straight: bool) -> None:
    tail, lengths = joint.clear_cover + joint.hoops.diameter, []
    alike: dict[str, Any] = {"tail": tail, "intermediate": joint.frame == "SRPMM"}
    for face in _FACES:
        sheet, bar = calc.sub(face), _bar(joint, face) | alike
        if straight and (cb := _bond_distance(sheet, joint, face)) is not None:
            bar["cb"] = cb
        lengths.append(code.development(sheet, **bar, straight=straight, top=face == "top"))
    room = calc.step("l_available", joint.column.h - tail)
    calc.judge("anchorage", stack(lengths), room, when=stack(stops), under=code.development)
    rooms = _judge_inner(calc, joint, stack(lengths), room, stops, straight)
    calc.skip("anchorage_compression")
    for beam in joint.beams:
        within = 2 * abs(beam.offset) + beam.b <= joint.column.b
        calc.scope(within | ~(stops[0] | stops[1]), _OUTSIDE)
    if not straight and not calc.waives(code.side_cover):
        for face, stop, own in zip(_FACES, stops, rooms, strict=True):
            covered = _has_side_cover(calc.sub(f"side_{face}"), joint, face, tail, own)
            calc.scope(covered | ~stop, _SIDE)


def _has_side_cover(calc: Calc, joint: JointInputs, face: str, tail: Expr, room: Expr) -> Expr:
    c = joint.column
    ledge = minimum(*((c.b - beam.b) / 2 - abs(beam.offset) for beam in joint.beams))
    beside, inside = tail + ledge, tail + c.bars.diameter
    if calc.covers(code.side_cover):
        return code.side_cover(calc, **_bar(joint, face), beside=beside, inside=inside, room=room)
    least = code.usual_bounds(calc, special=False)["side_cover"]
    return (beside >= least) | (inside >= least)
