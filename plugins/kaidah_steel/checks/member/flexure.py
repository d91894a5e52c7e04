"""A member in bending, about each axis."""

from collections.abc import Sequence
from typing import NamedTuple

import kaidah_steel.provisions as code
from kaidah import Calc, Falls, Limit, Rises, Symmetric, Text, known
from kaidah.maths import Expr, cases, constant, maximum, minimum, otherwise, when
from kaidah_steel.checks.gradient import gradient, peak_of
from kaidah_steel.checks.member.diagrams import UNSAID, row_diagram, row_moments
from kaidah_steel.checks.member.inputs import Inputs
from kaidah_steel.checks.member.lengths import lateral, unbraced
from kaidah_steel.checks.parts import Parts

LIMITS = (
    Limit(
        "flexure_x",
        Text("Strong-axis flexure", "Lentur sumbu kuat"),
        demand="Mux",
        capacity="Cb",
        never_alone="the interaction includes it",
    ),
    Limit(
        "flexure_y",
        Text("Weak-axis flexure", "Lentur sumbu lemah"),
        demand="Muy",
        capacity="steel.Fy",
        when=lambda v: v["lambda_f_y"] <= v["lambda_p_y"],
        never_alone="the interaction includes it",
    ),
)
OUTPUTS = {
    "section_class": Text("Class of the section in bending", "Klasifikasi penampang dalam lentur"),
    "Mp": Text("Plastic moment", "Momen plastis"),
    "Lp": Text("Unbraced length for the plastic moment", "Batas panjang untuk momen plastis"),
    "Lr": Text("Unbraced length for inelastic buckling", "Batas panjang untuk tekuk inelastis"),
    "phi_Mnx": Text("Design strong-axis moment", "Kuat lentur desain sumbu kuat"),
    "phi_Mny": Text("Design weak-axis moment", "Kuat lentur desain sumbu lemah"),
}
PROPERTIES = (
    Falls("phi_Mnx", "Lb", when=lambda v: v["Lb"] < v["Lr"]),
    Rises("phi_Mnx", "Cb"),
    Symmetric("Mux"),
    Symmetric("Muy"),
)


class FreeFlange(NamedTuple):
    """A flange that no brace holds over `length`, and the design strength if it is compressed."""

    length: Expr
    phi_Mnx: Expr


class Flexure(NamedTuple):
    """The design strengths in bending, and what they rest on."""

    phi_Mnx: Expr
    phi_Mny: Expr
    Lb: Expr
    Cb: Expr
    uniform: Expr  # phi_Mnx under a uniform moment
    belied: Expr  # whether the inputs show that Cb may not hold in this load row
    free: FreeFlange | None


def judge(calc: Calc, m: Inputs, parts: Parts, Lcy: Expr, L_free: Expr | None) -> Flexure:
    """Judge each moment alone."""
    of, Lb = parts._asdict(), lateral(calc, m)
    flagpole = Lcy >= 1.9 * unbraced(calc, m, "y")
    Cb = _Cb(calc, m, flagpole)
    belied = (abs(m.Mux) > 1.05 * peak_of(m.moments) if m.moments else flagpole) & (Cb > 1)
    if diagram := row_diagram(calc, m):
        moments, said = diagram
        own = when(said, _of_moments(calc.sub("r"), moments, flagpole))
        Cb, belied = calc.step("Cb_row", cases(own, otherwise(Cb), jump=UNSAID)), belied & ~said
    phi_Mnx = code.flexure_x(calc, **of, Lb=Lb, Cb=Cb)
    phi_Mny = code.flexure_y(calc, **of, Lb=Lb)
    Mx, My = abs(m.Mux), abs(m.Muy)
    calc.judge("flexure_x", Mx, phi_Mnx, when=Mx > 0)
    calc.judge("flexure_y", My, phi_Mny, when=My > 0)
    uniform = code.flexure_x(calc.sub("u"), **of, Lb=Lb, Cb=constant(1))
    free = None
    if L_free is not None and known(m.Lb) and known(m.Mux):
        free = FreeFlange(L_free, code.flexure_x(calc.sub("free"), **of, Lb=L_free, Cb=constant(1)))
    return Flexure(phi_Mnx, phi_Mny, Lb, Cb, uniform, belied, free)


def _Cb(calc: Calc, m: Inputs, flagpole: Expr) -> Expr:
    if not (moments := m.moments):
        return m.Cb
    calc.possible(constant(len(moments) >= 5), "`moments` needs at least five values")
    if len(moments) < 5:
        return m.Cb
    return _of_moments(calc.sub("m"), moments, flagpole)


def _of_moments(calc: Calc, moments: Sequence[Expr], flagpole: Expr) -> Expr:
    free_end = minimum(abs(moments[0]), abs(moments[4])) <= 0.01 * peak_of(moments)
    cantilever = free_end & flagpole
    factor = cases(when(cantilever, 1), otherwise(gradient(moments)), jump="a free end")
    return code.Cb(calc, factor=factor, moments=moments, cantilever=cantilever)


def with_axial_force(calc: Calc, m: Inputs, parts: Parts, found: Flexure) -> Flexure:
    """A single angle that also carries an axial force is judged on its principal axes."""
    if parts.section.shape != "L" or calc.waives(code.principal_flexure):
        return found
    skew = code.principal_flexure(calc, **parts._asdict(), Lb=found.Lb, Cb=found.Cb)
    phi_Mnx, phi_Mny = (
        cases(when(m.Pu == 0, M), otherwise(minimum(M, skew)), jump="another rule")
        for M in (found.phi_Mnx, found.phi_Mny)
    )
    return found._replace(phi_Mnx=phi_Mnx, phi_Mny=phi_Mny)


_OTHER_DIAGRAM = Text(
    "`Mux` is greater than all of `moments`, so their Cb may not be this row's: give the moments "
    "of the row with the greatest `Mux`, or `Cb`",
    "`Mux` melebihi semua `moments`, sehingga Cb-nya belum tentu berlaku untuk baris ini: isi "
    "momen dari baris dengan `Mux` terbesar, atau `Cb`",
)
_CANTILEVER = Text(
    "a K of about 2 suggests a cantilever, whose Cb is 1, and the member needs more: leave out "
    "`Cb`, or give `moments` in its place",
    "K sekitar 2 menunjukkan kantilever, yang Cb-nya 1, padahal komponen ini memerlukan lebih: "
    "hapus `Cb`, atau isi `moments` sebagai gantinya",
)


def bar_belied_Cb(calc: Calc, m: Inputs, found: Flexure, used: Expr) -> None:
    """Where the inputs belie its Cb, the member must hold with what a uniform moment has `used`."""
    most = cases(when(found.belied, used), otherwise(0), jump="another diagram")
    calc.scope(calc.step("used_uniform", most) <= 1, _OTHER_DIAGRAM if m.moments else _CANTILEVER)


_FREE_FLANGE = Text(
    "`Mux` has both signs, so it also compresses the flange that is free over `Lz`: give that "
    "length as `Lb`, or judge each sign in a check of its own",
    "`Mux` berganti tanda, sehingga juga menekan sayap yang bebas sepanjang `Lz`: isi panjang itu "
    "sebagai `Lb`, atau periksa tiap tanda secara terpisah",
)
_PEAK_UNJUDGED = Text(
    "a moment that is given for Cb is greater than every `Mux`, and the member may not carry it: "
    "add a load row with that moment as its `Mux`",
    "momen yang diisi untuk Cb melebihi semua `Mux`, dan komponen ini belum tentu mampu "
    "memikulnya: tambahkan baris beban dengan momen itu sebagai `Mux`",
)


def bar_free_flange(calc: Calc, m: Inputs, found: Flexure, used: Expr | None) -> None:
    """Nothing says which flange is held, so under both signs each must hold as the free one."""
    if found.free is None or used is None:
        return
    sagging, hogging = calc.greatest("M_sagging", m.Mux), calc.greatest("M_hogging", -m.Mux)
    # A slight moment of the other sign, as at a pinned end, leaves `Lb` to this row's flange.
    reverses = ((m.Mux > 0) & (hogging > 0.1 * m.Mux)) | ((m.Mux < 0) & (sagging > -0.1 * m.Mux))
    doubted = reverses & (found.free.length > 1.05 * found.Lb)
    most = cases(when(doubted, used), otherwise(0), jump="another flange")
    calc.scope(calc.step("used_free", most) <= 1, _FREE_FLANGE)


def bar_unjudged_peak(calc: Calc, m: Inputs, found: Flexure, used: Expr) -> None:
    """The moments for Cb are real ones, so a load row or the spare strength must cover them."""
    peaks = [peak_of(each) for each in (m.moments, row_moments(m)) if each]
    if not peaks:
        return
    peak, M = maximum(*peaks) if len(peaks) > 1 else peaks[0], abs(m.Mux)
    judged = peak <= 1.05 * calc.greatest("M_greatest", M)
    calc.scope(judged | (used + (peak - M) / found.phi_Mnx <= 1), _PEAK_UNJUDGED)
