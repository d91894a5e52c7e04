"""A member that must yield in an earthquake and keep its strength."""

import kaidah_steel.provisions as code
from kaidah import Calc, Limit, Text, known
from kaidah.maths import Expr, constant, maximum, missing, not_covered
from kaidah_steel.checks.grade import GRADE, judge_grade
from kaidah_steel.checks.member.inputs import Inputs
from kaidah_steel.checks.parts import Parts

LIMITS = (
    GRADE,
    Limit(
        "flange",
        Text("Seismic flange or wall", "Sayap atau dinding, seismik"),
        demand="steel.Fy",
        capacity="section.tf",
        detailing=True,
    ),
    Limit(
        "web",
        Text("Seismic web", "Badan, seismik"),
        demand="Pu",
        capacity="section.tw",
        detailing=True,
    ),
    Limit(
        "bracing",
        Text("Seismic lateral bracing", "Pengekangan lateral, seismik"),
        demand="Lb",
        capacity="section.bf",
        detailing=True,
    ),
)


def judge(
    calc: Calc,
    m: Inputs,
    parts: Parts,
    axial: code.Axial,
    slenderness: Expr,
    Lb: Expr,
    L_free: Expr | None,
) -> None:
    """Judge its grade, its plates and its braces, as its `role` demands."""
    steel, highly, brace = parts.steel, m.ductility == "highly", m.role == "brace"
    if m.ductility is None or not brace:
        calc.skip("braced_frame")
    if m.ductility is None:
        calc.skip("grade", "flange", "web", "bracing", "capacity_design")
        return
    if brace:
        for holds, cure in _frame_rules(calc.sub("b"), m, parts, axial, slenderness, bool(m.vee)):
            calc.scope(holds, cure)
        if m.vee is None:
            for holds, cure in _frame_rules(calc.sub("vee"), m, parts, axial, slenderness, True):
                calc.scope(holds | missing(_ASK_VEE), cure)
        if highly and any(map(known, (m.An, m.U, m.connection_length))):
            calc.scope(calc["Ae"] >= 0.995 * parts.shape.A, _WEAK_END)
    judge_grade(calc, steel.Fy, column=m.role == "column")
    _plates(calc, parts, axial.Pc, highly, brace)
    if m.role == "beam":
        most = code.ductile_bracing(calc, steel=steel, ry=parts.shape.ry, highly=highly)
        calc.judge("bracing", Lb, most)
        if L_free is not None:
            calc.scope(L_free <= maximum(most, Lb), _ONE_FLANGE)
    else:
        calc.skip("bracing")


def _frame_rules(
    calc: Calc, m: Inputs, parts: Parts, axial: code.Axial, slenderness: Expr, vee: bool
) -> list[tuple[Expr, Text]]:
    """What its braced frame demands of a brace, each with its cure."""
    steel, special = parts.steel, m.ductility == "highly"
    most = code.brace_slenderness(calc, special=special, vee=vee, Fy=steel.Fy, E=steel.E)
    if special:
        rules = [(slenderness <= most, _SLENDER_BRACE)]
    else:  # a limit of 200 is that of any strut, which has its own limit state
        rules = [((slenderness <= most) | (most >= 200), _SLENDER_ORDINARY_BRACE)]
    design = code.brace_factors(calc, special=special, vee=vee, Pu=m.Pu, phi_Pn=axial.phi_Pn)
    Pu, phi_Pn = design["Pu"], design["phi_Pn"]
    if Pu is not m.Pu or phi_Pn is not axial.phi_Pn:
        rules.append(((Pu <= phi_Pn) & ((Pu >= 0) | (-Pu <= axial.phi_Tn)), _RAISED))
    return rules


def _plates(calc: Calc, parts: Parts, push: Expr, highly: bool, brace: bool) -> None:
    s, p, steel = parts
    if s.shape in ("I", "KC", "channel"):
        limit = code.ductile_flange(calc, steel=steel, highly=constant(highly))
        calc.judge("flange", calc.step("flange_ratio", p.b_flange / s.tf), limit)
        Pu = 3 * steel.Fy * p.A if brace else push  # a brace takes the limit's lower bound
        limit = code.ductile_web(calc, steel=steel, Pu=Pu, A=p.A, highly=highly)
        calc.judge("web", calc.step("web_ratio", p.h_web / s.tw), limit)
        return
    calc.skip("web")
    if s.shape not in ("box", "pipe"):
        calc.require("flange", not_covered(_OTHER_SHAPE))
        return
    pipe = s.shape == "pipe"
    if not (pipe or highly or brace) and calc.covers(code.frame_box_wall):
        limit = code.frame_box_wall(calc, steel=steel)
    else:
        limit = code.ductile_wall(calc, steel=steel, pipe=pipe, highly=highly)
    calc.judge("flange", calc.step("wall_ratio", maximum(p.b_flange, p.h_web) / s.t), limit)


_OTHER_SHAPE = Text(
    "a ductile member of this shape is not covered", "komponen daktail bentuk ini tidak dicakup"
)
_SLENDER_ORDINARY_BRACE = Text(
    "the brace is too slender for an ordinary braced frame: use a larger section, or judge it with "
    "cbf.brace",
    "bresing terlalu langsing untuk rangka terbreis biasa: pakai penampang yang lebih besar, atau "
    "periksa dengan cbf.brace",
)
_ASK_VEE = Text(
    "give `vee`: this brace would not do in a V or an inverted V",
    "isi `vee`: bresing ini tidak memadai pada V atau V terbalik",
)
_RAISED = Text(
    "an ordinary braced frame raises this brace's force or lowers its strength, and it then falls "
    "short: use a larger section, or judge it with cbf.brace",
    "rangka terbreis biasa menaikkan gaya atau menurunkan kekuatan bresing ini, sehingga tidak "
    "memadai: pakai penampang yang lebih besar, atau periksa dengan cbf.brace",
)
_SLENDER_BRACE = Text(
    "a highly ductile brace belongs to a special braced frame, which limits its slenderness: use "
    "a larger section, and judge it with cbf.brace",
    "bresing daktail tinggi termasuk rangka terbreis khusus, yang membatasi kelangsingannya: pakai "
    "penampang yang lebih besar, dan periksa dengan cbf.brace",
)
_WEAK_END = Text(
    "a highly ductile brace needs an effective net area of at least its gross area: reinforce its "
    "ends, and judge it with cbf.brace",
    "bresing daktail tinggi memerlukan luas neto efektif paling sedikit sebesar luas brutonya: "
    "perkuat ujungnya, dan periksa dengan cbf.brace",
)
_ONE_FLANGE = Text(
    "a ductile beam needs braces that hold both flanges or stop twist, and `Lz` is longer than "
    "they may be apart: add such braces, and give their spacing as `Lz`",
    "balok daktail memerlukan pengekang yang memegang kedua sayap atau menahan puntir, dan `Lz` "
    "melebihi jarak maksimumnya: tambahkan pengekang itu, dan isi jaraknya sebagai `Lz`",
)
