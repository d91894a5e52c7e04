"""Who answers this plugin's provisions, and what each edition adopts or waives."""

import kaidah_steel.provisions as code
from kaidah import RECALLED, Basis, Edition, Method, Text

SNI_1729_2002 = Edition("SNI 1729:2002", displaces=["SNI 7860"])
SNI_1729_2015 = Edition("SNI 1729:2015")
SNI_1729_2020 = Edition("SNI 1729:2020")
SNI_7860_2015 = Edition("SNI 7860:2015")
SNI_7860_2020 = Edition("SNI 7860:2020")
EDITIONS = (SNI_1729_2002, SNI_1729_2015, SNI_1729_2020, SNI_7860_2015, SNI_7860_2020)

# These answer wherever the edition in force is silent.
ALIGNMENT = Method("Dumonteil (1992), equations for the alignment charts")
COMBINATIONS = Method("SNI 1727, strength combinations")
LEAST_LOADS = Method("SNI 1727, least loads")
AISI = Method("AISI S100-07")
AISC_22 = Method("AISC 360-22")
AISC_341 = Method("AISC 341-16")
TORSION = Method("Torsion of thin-walled members")
SERVICE = Method("The project's limit on deflection")
METHODS = (ALIGNMENT, COMBINATIONS, LEAST_LOADS, AISI, AISC_22, AISC_341, TORSION, SERVICE)


def later(section: str, change: str = "no change since 2010 is known") -> Basis:
    """A clause that was read in a later edition of the parent."""
    return Basis("secondary", f"the text of the later parent AISC 360-22, {section}; {change}")


UNNUMBERED = Basis("secondary", "AISC 360-22, L2, which sets no number: the project gives it")
REPORTS = Basis("secondary", "design reports for steel buildings in Padang and Bengkulu")
AISC_10 = Basis("secondary", "the parent AISC 360-10, by its published Design Examples")
AISC_16 = Basis("secondary", "the parent AISC 360-16, by its published Design Examples")
AISC_22_TEXT = Basis("text", "AISC 360-22")
KODESTRUCT = Basis("secondary", "the parent AISC 360-10 in github.com/Kodestruct/Kodestruct.Design")
EQUATIONS_10 = Basis(
    "secondary",
    "numbered equations of the parent AISC 360-10 in github.com/Kodestruct/Kodestruct.Design",
)
EQUATIONS_16 = Basis(
    "secondary", "numbered equations of the parent AISC 360-16 in github.com/natashahirt/menegroth"
)
END_MOMENTS = Basis("secondary", "the parent AISC 360's A-8-4, as public programs restate it")
RATIOS = Basis("secondary", "the parent AISC 341's ratios in github.com/otaithleigh/libtalley-py")
LAG_TABLE = later("Table D3.1", "2022 replaced the rules for slotted tubes, which are recalled")
THIN_PANEL = Basis("secondary", "a public program for the later parent AISC 341-22, E3.6e")
FLANGE_RULE = Basis("secondary", "the tests of github.com/sahilkur36/apeSteel, for AISC 341")
ELASTIC_PANEL = later("J10.6", "no change since 2010 is known; the seismic phi of 1 is recalled")

# SNI 1729:2020 kept these clauses of 2015, under the same numbers.
_SINCE_2016 = "no change since 2016 is known"
for _provision, _basis in {
    code.design_wall: later("B4.2", _SINCE_2016),
    code.reduced_stiffness: later("C2.3"),
    code.slenderness_limits: later("D1, E2"),
    code.tension_yield: EQUATIONS_16,
    code.tension_rupture: EQUATIONS_16,
    code.shear_lag: LAG_TABLE,
    code.other_face_lag: later("Table D3.1"),
    code.flexural_buckling: EQUATIONS_16,
    code.torsional_buckling: later("E4"),
    code.angle_slenderness: later("E5"),
    code.built_up: later("E6"),
    code.connectors: later("E6.2"),
    code.Cb: later("F1"),
    code.principal_flexure: later("F10", _SINCE_2016),
    code.combined: EQUATIONS_16,
    code.unsymmetric: later("H2"),
    code.threaded_rod: later("Table J3.2"),
    code.sway_limits: later("Appendix 7.2"),
    code.amplification: EQUATIONS_16,
    code.Cm: END_MOMENTS,
    code.sway_amplification: EQUATIONS_16,
}.items():
    SNI_1729_2020.adopt(SNI_1729_2015.name, {_provision: None}, basis=_basis)

for _edition in (SNI_1729_2015, SNI_1729_2020):
    _edition.adopt(AISC_22.name, {code.web_sidesway: None}, basis=later("J10.4"))

# SNI 1729:2002 has the same rules under these numbers.
SNI_1729_2002.adopt(
    SNI_1729_2015.name, {code.tension_yield: "10.1", code.tension_rupture: "10.1"}, basis=REPORTS
)
SNI_1729_2002.adopt(
    SNI_1729_2015.name,
    {
        code.amplification: "7.4.3.1",
        code.Cm: "7.4.3.1",
        code.torsional_buckling: "9.2",
        code.built_up: "9.3",
        code.combined: "11.3",
        code.threaded_rod: "13.2.2",
    },
    basis=RECALLED,
)

_JOINTS = {code.hinge_moment: "E3.4a", code.strong_column: "E3.4a"}
SNI_7860_2015.adopt(SNI_1729_2002.name, _JOINTS, basis=RECALLED)
SNI_7860_2020.adopt(
    SNI_7860_2015.name, dict.fromkeys([*_JOINTS, code.panel_zone, code.Ry]), basis=RECALLED
)
SNI_7860_2015.adopt(SNI_1729_2002.name, {code.panel_thickness: "E3.6e"}, basis=THIN_PANEL)
SNI_7860_2020.adopt(SNI_7860_2015.name, {code.panel_thickness: None}, basis=THIN_PANEL)
SNI_7860_2020.adopt(SNI_7860_2015.name, {code.listed_ratios: None}, basis=RATIOS)
SNI_7860_2020.adopt(SNI_7860_2015.name, {code.elastic_panel_zone: None}, basis=ELASTIC_PANEL)

for _edition in (SNI_1729_2002, SNI_1729_2015, SNI_1729_2020):
    _edition.waive(
        code.beam_column,
        Text("it amplifies the moments instead", "edisi ini memakai amplifikasi momen"),
    )
for _edition in (SNI_1729_2015, SNI_1729_2020):
    _edition.waive(
        code.flexure_with_shear,
        Text("it judges flexure and shear apart", "edisi ini menilai lentur dan geser terpisah"),
    )
    _edition.waive(
        code.least_net_area,
        Text("only rupture limits a member's holes", "hanya keruntuhan yang membatasi luas lubang"),
    )
for _edition in (SNI_1729_2002, SNI_1729_2015):
    _edition.waive(
        code.side_weld_lag,
        Text("its rule for side welds is for plates", "aturan las memanjangnya hanya untuk pelat"),
    )
for _edition in (SNI_1729_2002, SNI_7860_2015):
    _edition.waive(
        code.probable_moment,
        Text("its hinges take no peak factor", "sendi plastisnya tidak memakai faktor puncak"),
    )

_NO_ANGLES = Text("it has no rules for an angle in bending", "edisi ini tidak mengatur lentur siku")
SNI_1729_2002.waive(code.principal_flexure, _NO_ANGLES)
SNI_1729_2002.waive(code.unsymmetric, _NO_ANGLES)
SNI_1729_2002.waive(
    code.design_wall,
    Text("it takes a tube's nominal wall", "edisi ini memakai tebal dinding nominal"),
)
SNI_1729_2002.waive(
    code.sway_limits,
    Text("it sets no limit on the sway factor", "edisi ini tidak membatasi faktor goyangan"),
)
SNI_1729_2002.waive(
    code.elastic_panel_zone,
    Text("it has one strength for every panel zone", "edisi ini memuat satu kuat zona panel"),
)

for _limit in ("slenderness", "tension_slenderness"):  # later editions only recommend them
    SNI_1729_2002.mandate(
        "steel.member", _limit, "7.6.4", title=code.slenderness_limits.title, basis=REPORTS
    )
