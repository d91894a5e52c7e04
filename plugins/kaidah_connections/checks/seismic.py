"""Whether the load rows are as large as a code for seismic steel frames demands of a joint."""

from typing import Any, Literal, NamedTuple

import kaidah_connections.provisions as code
from kaidah import Calc, Fact, Text, given
from kaidah.maths import Expr, constant, m, maximum, missing
from kaidah_materials import Properties, Section, Steel, Strengths
from kaidah_materials.provisions import steel_ductility

SeismicFrame = Literal["none", "ordinary", "braced", "moment"]
ASK_FRAME = Text(
    "give `seismic_frame`: none, ordinary, braced or moment",
    "isi `seismic_frame`: none, ordinary, braced, atau moment",
)
_SHEAR = Text(
    "the load rows do not reach the least shear of a column splice in a seismic building: give one "
    "row a `Vuy` of `V_least_x` and one a `Vux` of `V_least_y`",
    "baris beban belum mencapai geser minimum sambungan kolom gedung tahan gempa: beri satu baris "
    "`Vuy` sebesar `V_least_x` dan satu baris `Vux` sebesar `V_least_y`",
)
_MOMENT = Text(
    "the load rows do not reach the least moment of a column splice in this frame: give one row a "
    "`Mux` of `M_least`",
    "baris beban belum mencapai momen minimum sambungan kolom pada rangka ini: beri satu baris "
    "`Mux` sebesar `M_least`",
)
_ASK_LOADS = Text("give `overstrength`: true or false", "isi `overstrength`: true atau false")
_LOADS = Text(
    "a column splice in a seismic frame needs load rows that include overstrength",
    "sambungan kolom pada rangka penahan gempa memerlukan baris beban yang memuat kuat lebih",
)
_KNEE = Text(
    "the load rows do not reach the least moment of a knee in a seismic frame: give two rows a "
    "`Mu` of `M_least`, one of each sign, with the shear that goes with it",
    "baris beban belum mencapai momen minimum lutut rangka penahan gempa: beri dua baris `Mu` "
    "sebesar `M_least`, satu untuk tiap tanda, beserta gesernya",
)
_BEAM_END = Text(
    "the load rows do not reach the least moment of a beam's joint in a seismic frame: give one "
    "row a `Mu` of `M_least`, with the shear that goes with it",
    "baris beban belum mencapai momen minimum sambungan balok pada rangka penahan gempa: beri satu "
    "baris `Mu` sebesar `M_least`, beserta gesernya",
)
_PREQUALIFIED = Text(
    "a joint of an intermediate or special moment frame must be prequalified, which is not "
    "covered: design it by SNI 7972",
    "sambungan SRPMM atau SRPMK harus terprakualifikasi, yang tidak dicakup: desain menurut "
    "SNI 7972",
)
_NO_RULES = Text(
    "these codes give no least moment for a joint of a seismic frame: name SNI 7860 among them",
    "standar ini tidak memuat momen minimum sambungan rangka penahan gempa: sertakan SNI 7860",
)


class Column(NamedTuple):
    """The smaller column at a splice, and the height of its storey."""

    shape: Properties
    steel: Strengths
    height: Expr


def frame_input() -> Any:
    """The input `seismic_frame` of a column splice."""
    return given(
        "Under SNI 7860, the seismic frame that the column is part of; braced and moment are the "
        "kinds that are not ordinary",
        "Menurut SNI 7860, rangka penahan gempa tempat kolom ini; braced dan moment adalah jenis "
        "yang bukan rangka biasa",
        left_out=Fact(choices=()),
    )


def height_input() -> Any:
    """The input `storey_height` of a column splice."""
    return given(
        "Under SNI 7860, the storey's height; in a braced or a moment frame, its clear height",
        "Menurut SNI 7860, tinggi tingkat; pada rangka braced atau moment, tinggi bersihnya",
        left_out=Fact(),
        above=0,
    )


def applies(calc: Calc) -> bool:
    """A project need name no code for seismic steel frames, but any such code gives Ry."""
    named = calc.covers(code.least_splice_shear) or calc.covers(steel_ductility.Ry)
    return named and not calc.waives(code.least_splice_shear)


def reach_shear(calc: Calc, frame: str | None, column: Column, Vux: Expr, Vuy: Expr) -> None:
    """The least shear binds about both axes, and on a gravity column too."""
    H, reached = calc.between(column.height, 2 * m, 30 * m, worse="lower"), constant(True)
    for axis, Z, name, V in (
        ("x", column.shape.Zx, "Vuy", Vuy),
        ("y", column.shape.Zy, "Vux", Vux),
    ):
        least = code.least_splice_shear(
            calc.sub(axis), frame=frame or "none", Fy=column.steel.Fy, Z=Z, H=H
        )
        reached &= calc.greatest(f"{name}_max", abs(V)) >= least
    calc.scope(reached, _SHEAR)


def reach_moment(
    calc: Calc, frame: str | None, overstrength: bool | None, column: Column, M: Expr
) -> None:
    """In a seismic frame a bolted splice takes overstrength, and perhaps a least moment."""
    if frame is None:
        calc.scope(missing(ASK_FRAME), _LOADS)
    elif frame != "none":
        calc.scope(missing(_ASK_LOADS) if overstrength is None else constant(overstrength), _LOADS)
    if frame in ("braced", "moment"):
        steel, Z = column.steel, column.shape.Zx
        least = code.least_splice_moment(calc, frame=frame, Ry=steel.Ry, Fy=steel.Fy, Z=Z)
        calc.scope(calc.greatest("M_max", M) >= least, _MOMENT)


def reach_hinge(calc: Calc, steel: Strengths, Z: Expr, haunch: Expr, Mu: Expr, Vu: Expr) -> None:
    """A knee carries the rafter's hinge either way. The hinge is a `haunch` length from it."""
    hinge = code.least_knee_moment(calc, Ry=steel.Ry, Fy=steel.Fy, Z=Z)
    least = calc.step("M_least", hinge + calc.greatest("Vu_max", abs(Vu)) * haunch, unit="kNm")
    sagging = calc.greatest("M_sag", maximum(Mu, 0))
    hogging = calc.greatest("M_hog", maximum(-Mu, 0))
    # Below the plastic moment the rows fall short whatever Ry is, so it is not asked for.
    plastic = (sagging >= steel.Fy * Z) & (hogging >= steel.Fy * Z)
    calc.scope(plastic & (sagging >= least) & (hogging >= least), _KNEE)


def reach_beam_end(
    calc: Calc, frame: str | None, section: Section, steel: Steel, Z: Expr, Mu: Expr
) -> None:
    """A joint that is alike at both flanges carries the beam's hinge, whatever the sign."""
    if frame == "none" or (frame is None and not applies(calc)):
        return
    if frame is None:
        calc.scope(missing(ASK_FRAME), _BEAM_END)
    elif frame == "moment" or not applies(calc):
        calc.scope(False, _PREQUALIFIED if frame == "moment" else _NO_RULES)
    else:
        sheet = calc.sub("beam")
        own = steel.at(sheet, section.tf, section)
        hinge = code.least_knee_moment(calc, Ry=own.Ry, Fy=own.Fy, Z=Z)
        least, M = calc.step("M_least", hinge, unit="kNm"), calc.greatest("M_max", abs(Mu))
        calc.scope((M >= own.Fy * Z) & (M >= least), _BEAM_END)
