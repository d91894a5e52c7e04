"""What an intermediate or a special frame asks of a column's hoops."""

import kaidah_concrete.provisions as code
from kaidah import Calc, Falls, Text
from kaidah.maths import Expr, maximum
from kaidah_concrete.checks.column.cage import doubt_legs, legs_of, ring_area
from kaidah_concrete.checks.column.strength import Section
from kaidah_concrete.checks.column.ties import Held
from kaidah_concrete.checks.declarations import listed, rule
from kaidah_materials.provisions import concrete

OUTPUTS = {
    "Ash_s_required": Text("Confining steel required", "Tulangan pengekang perlu"),
    "hinge_length": Text("Length of the hinge zone", "Panjang daerah sendi plastis"),
}
LIMITS = (
    rule("width", "Least side in a special frame", "Sisi terkecil pada SRPMK", capacity="diameter"),
    rule("confinement", "Confining steel", "Tulangan pengekang", "hoops.spacing", "fyt"),
    rule(
        "held_spacing",
        "Spacing of held bars",
        "Spasi tulangan tertumpu",
        "Pu",
        "hoops.legs",
        # If fewer bars are held than the legs reach, nothing says which of them are free.
        when=lambda v: ~(v["supported_bars"] > 0),
    ),
    rule("every_bar", "Every bar held", "Setiap tulangan tertumpu", capacity="hoops.legs"),
    rule(
        "hoop_spacing",
        "Hoop spacing in the hinge zone",
        "Spasi sengkang di sendi plastis",
        "hoops.spacing",
        "bars.diameter",
    ),
    rule(
        "hoop_spacing_mid",
        "Hoop spacing beyond it",
        "Spasi sengkang di luar sendi plastis",
        "hoops_mid.spacing",
        "bars.diameter",
    ),
)
PROPERTIES = (Falls("Ash_s_required", "fyt"),)
_SPECIAL = ("width", "confinement", "held_spacing", "every_bar", "hoop_spacing_mid")
_THICK = Text(
    "so thick a cover needs hoops of its own, which are not covered",
    "selimut setebal ini memerlukan sengkang tambahan, yang tidak dicakup",
)


def judge_hinge_zones(calc: Calc, section: Section, held: Held, s_tie: Expr) -> None:
    """Judge the hoops at the ends and between them. `s_tie` limits any column's middle hoops."""
    col, cage = section.col, section.cage
    if col.frame == "SRPMB":
        calc.skip(*_SPECIAL, "hoop_spacing")
        return
    code.column_hinge_length(calc, side=cage.most, clear_height=col.clear_height)
    if col.frame == "SRPMK":
        _judge_confinement(calc, section, held.stated, held.count, held.hx)
        return
    calc.skip("width", "confinement", "held_spacing", "every_bar")
    closest = code.intermediate_hoop_spacing(
        calc, side=cage.least, db=col.bars.diameter, dt=col.hoops.diameter
    )
    calc.judge("hoop_spacing", col.hoops.spacing, closest)
    calc.judge("hoop_spacing_mid", col.hoops_mid.spacing, s_tie)


def _judge_confinement(calc: Calc, section: Section, nl: Expr, held: Expr, hx: Expr) -> None:
    col, cage = section.col, section.cage
    db, hoops = col.bars.diameter, col.hoops
    code.special_column_size(calc, least=cage.least, most=cage.most)
    calc.scope(col.cover <= concrete.hoop_cover(calc), _THICK)
    need = concrete.column_confinement(
        calc,
        Ag=cage.Ag,
        Ach=cage.Ach,
        fc=col.fc,
        fyt=col.fyt,
        Pu=section.P_max,
        nl=nl,
        circular=cage.circle,
    )
    cores = [axis.core for axis in cage.planes]
    calc.step("Ash_s_required", need["ratio"] * maximum(*cores), unit="mm2/mm")
    leg = ring_area(cage, hoops) if cage.circle else hoops.bar_area
    provided = [legs_of(calc, col, cage, axis, hoops) * leg / hoops.spacing for axis in cage.planes]
    calc.judge(
        "confinement",
        need["ratio"] * listed(cores),
        listed(provided),
        under=concrete.column_confinement,
    )
    each = zip(cage.planes, provided, strict=True)
    doubt_legs(calc, col, cage, ((a, hoops, need["ratio"] * a.core / has) for a, has in each))
    if cage.circle:
        calc.skip("held_spacing", "every_bar")
    else:
        calc.judge("held_spacing", hx, need["hx_max"])
        calc.judge(
            "every_bar", cage.count, held, when=need["every_bar"], under=concrete.column_confinement
        )
    closest = concrete.confinement_spacing(calc, side=cage.least, db=db, hx=hx)["s_max"]
    calc.judge("hoop_spacing", hoops.spacing, closest)
    calc.judge("hoop_spacing_mid", col.hoops_mid.spacing, code.special_column_hoops(calc, db=db))
