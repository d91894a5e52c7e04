"""The elastic drifts, and whether they are from the right place and the right forces."""

import kaidah_seismic.provisions as code
from kaidah import Calc, Text, known
from kaidah.maths import (
    Expr,
    Number,
    cases,
    constant,
    differences,
    largest,
    maximum,
    otherwise,
    stack,
    when,
)
from kaidah_seismic.checks.drift.inputs import Inputs, SwayedStorey
from kaidah_seismic.checks.inputs import stated
from kaidah_seismic.provisions import listed, waiting

_WHERE = Text(
    "drifts are at the centre of mass or, with torsional irregularity in C to F, at the edge",
    "simpangan diukur di pusat massa atau, bila ada ketidakberaturan torsi pada KDS C-F, di tepi",
)
_AT_EDGE = Text(
    "with torsional irregularity in either direction, the drift is taken at the edge: "
    "give each storey's `edge_drift_e`, or the edge's sways with `at_edge = true`",
    "bila ada ketidakberaturan torsi pada salah satu arah, simpangan diukur di tepi: "
    "isi `edge_drift_e` tiap tingkat, atau simpangan tepi dengan `at_edge = true`",
)
_NO_MARGIN = Text(
    "the edge of a building that twists could be over the limit: give `torsion`, "
    "or `at_edge = true` if the sways are the edge's",
    "tepi gedung yang terpuntir dapat melampaui batas: isi `torsion`, "
    "atau `at_edge = true` jika simpangannya adalah simpangan tepi",
)
_OTHER_FORCES = Text(
    "the analysis divided the earthquake by a greater R / Ie than `system` and `risk_category` "
    "allow: analyse again with theirs",
    "analisis membagi gempa dengan R / Ie yang lebih besar daripada yang diizinkan `system` dan "
    "`risk_category`: ulangi analisis dengan nilai yang sesuai",
)
_ROUNDED = 1.001
_PIVOTED = 2  # one edge over the mean of both, when the other stands still


def elastic_drifts(calc: Calc, inputs: Inputs) -> Expr:
    """The elastic drifts: the edge's, if the structure is torsionally irregular."""
    own = abs(_as_given(inputs))
    edges = [known(each.edge_drift_e) for each in inputs.storeys]
    if inputs.torsion is None and not any(edges):
        calc.assume(_WHERE)
        return own
    calc.skip("torsion")
    due = code.drift_at_edge(calc, torsion=stated(inputs, "torsion"), SDC=stated(inputs, "SDC"))
    if all(edges):
        edge = maximum(abs(listed(inputs.storeys, "edge_drift_e")), own)
        return cases(when(due, edge), otherwise(own), jump="the place moves to the edge")
    if not inputs.at_edge:  # a drift that fails at the centre still fails
        calc.scope(waiting(~due, _AT_EDGE), _AT_EDGE)
    return own


def _as_given(inputs: Inputs) -> Expr:
    by_difference = differences(listed(inputs.storeys, "delta_e"))
    if not any(known(each.drift_e) or known(each.drift_ratio_e) for each in inputs.storeys):
        return by_difference

    def own(index: int, storey: SwayedStorey) -> Expr:
        if known(storey.drift_ratio_e):
            return storey.drift_ratio_e * storey.height
        return storey.drift_e if known(storey.drift_e) else by_difference[index]

    return stack(own(*pair) for pair in enumerate(inputs.storeys))


def question_place(calc: Calc, inputs: Inputs, ratio: Expr) -> None:
    """Without `torsion`, the drifts must bear a twist: a small one if `rho` rules out type 1b."""
    placed = all(each.placed or known(each.edge_drift_e) for each in inputs.storeys)
    if inputs.torsion or inputs.at_edge or placed:
        return
    due = code.drift_at_edge(calc, torsion=constant("1a"), SDC=stated(inputs, "SDC"))
    mild = inputs.rho < extreme_rho(calc.sub("twist"), inputs)
    bears = (_PIVOTED * ratio <= 1) | (mild & (code.irregular_twist(calc) * ratio <= 1))
    decided = bears | (ratio > 1)
    calc.scope(waiting(decided | ~due, _NO_MARGIN), _NO_MARGIN)


def extreme_rho(calc: Calc, inputs: Inputs) -> Expr:
    """The redundancy factor of a structure with extreme torsion, which is never redundant."""
    SDC = stated(inputs, "SDC")
    return code.redundancy(calc, SDC=SDC, redundant=constant(False), torsion=constant("1b"))


def question_forces(calc: Calc, inputs: Inputs, R: Number, Ie: Number) -> None:
    """An analysis must not have reduced the earthquake further than this system may."""
    if used := [each.R_over_Ie for each in inputs.storeys if known(each.R_over_Ie)]:
        allowed = _ROUNDED * R / Ie
        calc.scope(waiting(largest(stack(used)) <= allowed, _OTHER_FORCES), _OTHER_FORCES)
