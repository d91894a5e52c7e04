"""The check of liquefaction."""

import kaidah_soil.provisions as code
from kaidah import Calc, Falls, Limit, Omission, Rises, Text, Within, known
from kaidah.maths import maximum, minimum, missing, mm, smallest
from kaidah_soil.checks.liquefaction import boring, shaking, sounding
from kaidah_soil.checks.liquefaction.inputs import LiquefactionInputs

_SHORT = Text(
    "the log stops above 20 m: extend it, or give `firm_depth` if the ground below is known",
    "data tanah berhenti sebelum 20 m: perpanjang, atau isi `firm_depth` bila tanah di bawahnya "
    "diketahui",
)
_LIQUEFIES = Text(
    "This ground liquefies. It is not judged here, because the design is stated to deal with it.",
    "Tanah ini terlikuifaksi. Hal itu tidak dinilai di sini, karena dinyatakan ditangani dalam "
    "desain.",
)
_AT_REST = Text(
    "The stresses are those of the open ground, with water at rest below `water_table`.",
    "Tegangan adalah tegangan tanah bebas, dengan air diam di bawah `water_table`.",
)
_ASK_LEVEL = Text(
    "give `level_ground`: a slope, a cut or a fill changes the stresses in the soil",
    "isi `level_ground`: lereng, galian atau timbunan mengubah tegangan dalam tanah",
)
_RESHAPED = Text(
    "sloping ground, and ground that is cut or filled after its tests, are not covered: test it at "
    "its final level",
    "tanah miring, serta tanah yang digali atau ditimbun setelah diuji, tidak dicakup: uji pada "
    "elevasi akhirnya",
)


class Liquefaction(LiquefactionInputs):
    """Each layer is judged at its middle, and a sondir at each of its readings."""

    type = "soil.liquefaction"
    title = Text("Liquefaction", "Likuifaksi")
    calculation = True
    chapter = "site"
    headline = ("FS_min", "FS")

    outputs = {
        "depth": Text("Depth that is judged", "Kedalaman yang ditinjau"),
        "sigma_v": Text("Effective vertical stress", "Tegangan vertikal efektif"),
        "CSR": code.cyclic_stress.title,
        "FS": Text("Factor of safety, up to 2", "Faktor keamanan, paling besar 2"),
        "FS_min": Text("Least factor of safety", "Faktor keamanan terkecil"),
        "liquefies": Text("Whether any soil liquefies", "Apakah ada tanah yang terlikuifaksi"),
    }
    safe_side = {"CSR": "higher", "FS": "lower", "FS_min": "lower"}
    limits = (
        Limit(
            "liquefaction",
            Text("Safety against liquefaction", "Keamanan terhadap likuifaksi"),
            demand="PGA",
            exempt="a blow count also moves the factors for magnitude and overburden",
        ),
    )
    omits = (
        Omission(
            "consequences",
            Text(
                "Settlement from shaking, lateral spreading and flow slides",
                "Penurunan akibat guncangan, sebaran lateral dan longsoran aliran",
            ),
        ),
        Omission(
            "softening",
            Text(
                "Cyclic softening of clay, plastic silt and peat",
                "Pelunakan siklik lempung, lanau plastis dan gambut",
            ),
        ),
        Omission(
            "remedy",
            Text(
                "The treatment or the foundation that deals with liquefaction",
                "Perbaikan tanah atau fondasi yang menangani likuifaksi",
            ),
        ),
    )
    properties = (
        Rises("CSR", "PGA"),
        Falls("FS_min", "PGA"),
        Falls("FS_min", "magnitude"),
        Within("FS", above=0, at_most=shaking.SAFE),
    )

    def calculate(self, calc: Calc) -> None:
        calc.group(shaking.DEMAND)
        calc.assume(_AT_REST)
        rules = code.liquefaction_criteria(calc)
        required, deep = rules["safety"], rules["depth"]
        if known(self.safety_factor):
            required = maximum(self.safety_factor, required)
        required = calc.step("FS_required", required)
        if self.sondir:
            FS, reached = sounding.safety(calc, self, rules)
        else:
            FS, reached = boring.safety(calc, self, rules, required)
        if not (self.layers and self.layers[-1].soil == "rock"):
            deep = minimum(self.firm_depth, deep) if known(self.firm_depth) else deep
            calc.scope(reached + 1 * mm >= deep, _SHORT)

        least = calc.step("FS_min", smallest(FS))
        liquefies = calc.step("liquefies", least < required)
        if not self.level_ground:  # taking all the dry soil away about doubles the demand
            safe = least >= shaking.SAFE
            calc.scope(safe | missing(_ASK_LEVEL) if self.level_ground is None else safe, _RESHAPED)
        if self.remedied:
            calc.warn(_LIQUEFIES, when=liquefies)
            calc.skip("liquefaction")
        else:
            calc.judge("liquefaction", required, FS)
            calc.skip("remedy")
