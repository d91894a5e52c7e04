"""Whether the load rows are as large as an earthquake demands of the anchors and of the base."""

from collections.abc import Mapping

import kaidah_base_plate.provisions as code
from kaidah import Calc, Limit, Text
from kaidah.maths import Expr, constant, kN, m, missing
from kaidah_base_plate.checks.base_plate.anchorage import Anchorage
from kaidah_base_plate.checks.base_plate.inputs import Inputs
from kaidah_base_plate.checks.base_plate.rod_tension import Uses
from kaidah_base_plate.provisions.parts import stated
from kaidah_materials import Strengths
from kaidah_materials.provisions import steel_ductility

LIMITS = (
    Limit(
        "seismic",
        Text("Overstrength, or ductile rods", "Kuat lebih atau angkur daktail"),
        exempt="it holds or not, with no number",
    ),
    Limit(
        "seismic_forces",
        Text(
            "Overstrength at a frame's base",
            "Kuat lebih pada dasar rangka",
        ),
        exempt="it holds or not, with no number",
    ),
)
_PINNED = 0.1 * kN * m  # no more than an analysis leaves at a pin


def _overstrength(calc: Calc, base: Inputs) -> Expr:
    """What was stated, as a step, so that a report shows it beside the rule."""
    flag = stated(base.overstrength, "overstrength")
    return flag if base.overstrength is None else calc.step("with_overstrength", flag)


def judge_anchors(calc: Calc, base: Inputs, anchors: Anchorage, uses: Uses, sheared: Expr) -> None:
    """Earthquake loads must include overstrength, unless the rods yield first in tension."""
    if not base.seismic:
        calc.skip("seismic")
        return
    holds, T = _overstrength(calc, base), anchors.tension
    if not base.overstrength:
        holds |= ~sheared & code.ductility(
            calc, rods=anchors.rods, steel_use=T.rod / anchors.Nsa, concrete_use=uses.nominal
        )
    calc.require("seismic", holds, when=T.pulled | sheared, under=code.ductility)


def judge_frame(calc: Calc, base: Inputs, steel: Strengths, breaks: Expr) -> None:
    """Judge whether the load rows hold the forces that the frame's code requires."""
    forces = code.seismic_forces
    # A project need name no code for seismic steel frames, but any such code gives Ry.
    named = calc.covers(forces) or calc.covers(steel_ductility.Ry)
    if not named or calc.waives(forces):
        calc.skip("seismic_forces")
        return
    _least_shear(calc, base, steel.Fy)
    if not base.seismic:
        calc.skip("seismic_forces")
        return
    enough = forces(calc, overstrength=_overstrength(calc.sub("2"), base))
    calc.require("seismic_forces", enough, under=forces)
    if not (base.ductile_foundation or calc.waives(code.least_moment)):
        _least_moment(calc, base, steel, breaks)


def _moduli(calc: Calc, base: Inputs) -> Mapping[str, Expr]:
    column = base.section.properties(calc)
    return {"x": column.Zx, "y": column.Zy}


def _least_shear(calc: Calc, base: Inputs, Fy: Expr) -> None:
    """It binds about both axes, and on a gravity column too."""
    as_splice = calc.waives(code.least_shear)
    rule = code.splice_shear if as_splice else code.least_shear
    # A splice's shear binds an ordinary frame as well.
    ordinary = False if as_splice else base.ordinary_frame
    if calc.waives(rule) or ordinary or base.pinned_column:
        return
    moduli = _moduli(calc, base)
    H, reached = calc.between(base.storey_height, 2 * m, 30 * m, worse="lower"), constant(True)
    for axis, name, V in (("x", "Vu", base.Vu), ("y", "Vuy", base.Vuy)):
        least = rule(calc.sub(axis), Fy=Fy, Z=moduli[axis], H=H)
        reached &= calc.greatest(f"{name}_max", abs(V)) >= least
    calc.scope(reached | (missing(_ORDINARY) if ordinary is None else constant(False)), _TOO_LITTLE)


def _least_moment(calc: Calc, base: Inputs, steel: Strengths, breaks: Expr) -> None:
    """A base that `breaks` before it yields must carry the column's own strength in bending."""
    enough, moduli = constant(True), _moduli(calc, base)
    for axis, name, M in (("x", "Mux", base.Mux), ("y", "Muy", base.Muy)):
        Z = moduli[axis]
        least = code.least_moment(calc.sub(axis), Ry=steel.Ry, Fy=steel.Fy, Z=Z)
        most = calc.greatest(f"{name}_max", abs(M))
        # Below the plastic moment the rows fall short whatever Ry is, so it is not asked for.
        enough &= (abs(M) <= _PINNED) | ((most >= steel.Fy * Z) & (most >= least))
    excused = missing(_ASK) if base.ductile_foundation is None else constant(False)
    calc.scope(~breaks | enough | excused, _BRITTLE)


_TOO_LITTLE = Text(
    "the load rows do not reach the least shear of a base in a seismic building: give one row a "
    "`Vu` of `V_least_x` and one a `Vuy` of `V_least_y`, unless it is a `pinned_column`",
    "baris beban belum mencapai geser minimum dasar kolom gedung tahan gempa: beri satu baris `Vu` "
    "sebesar `V_least_x` dan satu baris `Vuy` sebesar `V_least_y`, kecuali pada `pinned_column`",
)
_ORDINARY = Text(
    f"give `ordinary_frame`: unless it is true, {_TOO_LITTLE.en}",
    f"isi `ordinary_frame`: kecuali jika true, {_TOO_LITTLE.id}",
)
_BRITTLE = Text(
    "the base breaks before its rods, plate or `tension_bars` yield: strengthen the anchorage or "
    "the weld, or raise the earthquake rows' moments to `M_least_x` and `M_least_y`",
    "dasar kolom patah sebelum angkur, pelat atau `tension_bars` leleh: perkuat pengangkuran atau "
    "las, atau naikkan momen pada baris gempa sampai `M_least_x` dan `M_least_y`",
)
_ASK = Text(
    f"give `ductile_foundation`: unless it is true, {_BRITTLE.en}",
    f"isi `ductile_foundation`: kecuali jika true, {_BRITTLE.id}",
)
