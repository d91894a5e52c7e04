"""The hooks of a beam's bars, in a support where the beam ends."""

from kaidah import Calc, known
from kaidah.maths import Expr, cases, maximum, mm, otherwise, when
from kaidah_concrete.checks.beam.inputs import BeamInputs
from kaidah_concrete.checks.declarations import omitted, rule
from kaidah_materials.provisions import concrete

LIMITS = (
    rule(
        "anchorage",
        "Hooks in the end support",
        "Penyaluran kait di tumpuan ujung",
        "fy",
        "end_support.room",
    ),
)
OMISSION = omitted(
    "end_support",
    "The end support's own strength, its ties round the hooks, and anchorage in compression",
    "Kekuatan tumpuan ujung, sengkangnya di sekitar kait, dan penyaluran tekan",
)


def judge_anchorage(calc: Calc, beam: BeamInputs) -> None:
    """Judge the thickest of the bars that reach the end."""
    if not known(support := beam.end_support):
        calc.skip("anchorage", OMISSION.name)
        return
    sizes = [beam.top.diameter, beam.bottom.diameter]
    sizes += [beam.torsion_bars.diameter] if known(beam.torsion_bars) else []
    db, fc = calc.step("db_hook", maximum(*sizes)), support.fc if known(support.fc) else beam.fc
    if beam.detailed_as == "SRPMK":
        length = concrete.joint_anchorage(calc, db=db, fy=beam.fy, fc=fc, straight=False, top=True)
        if not support.confined:  # the short hook needs hoops, and the bars still yield and harden
            bare = calc.sub("bare")
            fs = concrete.probable_stress(bare, fy=beam.fy)
            length = maximum(length, _plain_hook(bare, beam, db, fs, fc))
        calc.judge("anchorage", length, support.room, under=concrete.joint_anchorage)
    else:
        length = _plain_hook(calc, beam, db, beam.fy, fc)
        calc.judge("anchorage", length, support.room, under=concrete.joint_development)


def _plain_hook(calc: Calc, beam: BeamInputs, db: Expr, fy: Expr, fc: Expr) -> Expr:
    """A hook is shorter only if it has cover both beyond and beside it."""
    support, bar = beam.end_support, {"db": db, "fy": fy, "fc": fc}
    tail, side = support.tail_cover, support.side_cover
    if not calc.waives(concrete.joint_side_cover):
        # With no room, the answer rests on the cover alone.
        covered = concrete.joint_side_cover(
            calc.sub("side"), **bar, beside=side, inside=side, room=0 * mm
        )
        counted = cases(when(covered, tail), otherwise(0), jump="a hook has side cover or not")
        tail = calc.step("c_tail", counted)
    return concrete.joint_development(
        calc, **bar, straight=False, top=True, tail=tail, intermediate=beam.detailed_as == "SRPMM"
    )
