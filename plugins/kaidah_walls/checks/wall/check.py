"""What `rc.wall` judges and promises."""

from collections.abc import Sequence

import kaidah_walls.provisions as code
from kaidah import Calc, Check, Text
from kaidah.maths import Expr
from kaidah_materials.declarations import omitted
from kaidah_walls.checks import materials
from kaidah_walls.checks.wall import (
    boundary,
    column,
    edges,
    hoops,
    legs,
    pier,
    shear,
    slenderness,
    strength,
    web,
)
from kaidah_walls.checks.wall.inputs import WallInputs
from kaidah_walls.checks.wall.section import Section, section_of

_SHEAR = Text("Shear", "Geser")
_BOUNDARY = Text("Boundary elements", "Elemen batas")
_COLUMN = Text(
    "so short a section is a column, not a wall: check it as `rc.column`",
    "penampang sependek ini adalah kolom, bukan dinding: periksa sebagai `rc.column`",
)


class Wall(WallInputs, Check):
    """One storey of a flat or flanged structural wall, or of a wall pier."""

    type = "rc.wall"
    title = Text("Structural wall", "Dinding struktural")
    chapter = "members"
    headline = ("boundary_length_required",)

    outputs = {
        **legs.OUTPUTS,
        **strength.OUTPUTS,
        **edges.OUTPUTS,
        **shear.OUTPUTS,
        **web.OUTPUTS,
        **boundary.OUTPUTS,
    }
    lends = {"phi_Mn": "least", "phi_Vn": "least", "Mc": "greatest"}
    limits = (
        *strength.LIMITS,
        *slenderness.LIMITS,
        *shear.LIMITS,
        *pier.LIMITS,
        *boundary.LIMITS,
        *hoops.LIMITS,
        *web.LIMITS,
        *materials.LIMITS,
    )
    properties = (*strength.PROPERTIES, *shear.PROPERTIES, *boundary.PROPERTIES)
    omits = (
        omitted(
            "laps",
            "Laps, cut-offs and anchorage of the bars",
            "Sambungan lewatan, pemutusan dan penyaluran tulangan",
            "rc.development",
        ),
        omitted(
            "hoop_details",
            "Hooks, closing a pier's horizontal bars into hoops, and hoops inside the foundation",
            "Kait, tulangan horizontal pilar sebagai sengkang tertutup, dan sengkang dalam fondasi",
        ),
        omitted(
            "openings",
            "Bars around openings, the segments above and below a pier, and bearing under beams",
            "Tulangan di sekitar bukaan, segmen di atas dan di bawah pilar, dan tumpuan balok",
        ),
        omitted(
            "plates",
            "Torsion below cracking, buckling of an edge, and loads on a flanged wall's faces",
            "Torsi sebelum retak, tekuk lokal tepi, dan beban pada muka dinding bersayap",
        ),
        omitted(
            "storey_stability",
            "The stability of the whole storey",
            "Stabilitas seluruh tingkat",
            "seismic.drift",
        ),
        column.OMISSION,
        materials.OTHER_MATERIALS,
    )

    def calculate(self, calc: Calc) -> None:
        calc.group(Text("Section and axial force", "Penampang dan gaya aksial"))
        section = section_of(calc, self, legs.legs_of(calc, self))
        within = strength.judge_axial(calc, section)
        calc.group(Text("Out of plane", "Keluar bidang"))
        delta = slenderness.judge_slenderness(calc, section, within)
        calc.group(strength.FLEXURE)
        strength.judge_flexure(calc, section, delta, within)
        calc.group(_SHEAR)
        shears = shear.shears_of(calc, section)
        if self.special:
            _judge_special(calc, section, shears)
        else:
            calc.scope(code.wall_or_column(calc, length=self.length, h=self.h), _COLUMN)
            shear.judge_shear(calc, section, shears, ())
            calc.skip(*(each.name for each in (*pier.LIMITS, *boundary.LIMITS, *hoops.LIMITS)))
        if self.column == "none":
            calc.skip(column.OMISSION.name)
        calc.group(materials.DETAILING)
        web.judge_webs(calc, section, shears)
        parts = [
            each
            for leg in section.legs
            for each in (leg.bars.vertical, leg.bars.horizontal, leg.bars.end_bars, leg.bars.hoops)
        ]
        materials.judge_materials(
            calc,
            self.special,
            self.fc,
            self.fy,
            [each.surface for each in (self.crossties, *parts)],
        )


def _judge_special(calc: Calc, section: Section, shears: Sequence[Expr]) -> None:
    wall, ends = section.wall, edges.edges_of(calc, section)
    moments = edges.nominal_moments(section, ends)
    Vn = shear.judge_shear(calc, section, shears, moments)
    shape = code.wall_pier(calc, length=wall.length, h=wall.h, clear_height=wall.clear_height)
    pier.judge_pier(calc, section, ends, shape, moments[0], Vn)
    calc.group(_BOUNDARY)
    hoops.judge_hoops(calc, section, boundary.judge_boundaries(calc, section, ends, shape))
