"""The editions and methods that answer for slabs, and what SNI 2847:2013 shares with 2019."""

import kaidah_slabs.provisions as code
from kaidah import RECALLED, Basis, Edition, Method
from kaidah_materials.concrete_sources import ACI_11, later
from kaidah_materials.provisions import concrete as rc

SNI_2013, SNI_2019 = Edition("SNI 2847:2013"), Edition("SNI 2847:2019")
PBI = Method("PBI 1971")
YIELD_LINES = Method("Yield lines (Johansen)")
PRACTICE = Method("Design practice for floors")
WOOD_ARMER = Method("Wood-Armer")
SOURCES = (SNI_2013, SNI_2019, PBI, YIELD_LINES, PRACTICE, WOOD_ARMER)

ACI_14 = Basis("secondary", "the parent ACI 318-14 in github.com/BitLess246/civilEngineering")
TEXTBOOK = Basis(
    "secondary",
    "ACI 318-11 in inch-pound units, as McCormac and Brown's Design of Reinforced Concrete (9th "
    "edition, chapter 16) restates it; the rule is unchanged in ACI 318-14, as far as is known",
)

SNI_2013.adopt(
    SNI_2019.name,
    {
        rc.two_way_spacing: "13.3.2",
        code.unbalanced_moment: "13.6.9.2",
        code.uneven_moment: "13.6.9.2",
        code.edge_moment: "13.6.3.6",
        code.flexural_transfer: "13.5.3.2",
        rc.punching: "11.11.7",
    },
    basis=ACI_11,
)
SNI_2013.adopt(SNI_2019.name, {code.first_support: "8.3.3, 13.6.3.4"}, basis=RECALLED)
SNI_2013.adopt(
    SNI_2019.name,
    {
        code.plate_thickness: "9.5.3.2",
        code.panel_thickness: "9.5.3.3",
        code.direct_design_limits: "13.6.1",
        code.static_moment: "13.6.2, 13.6.3",
        code.column_strip: "13.6.4, 13.6.5",
    },
    basis=TEXTBOOK,
)
SNI_2013.adopt(
    SNI_2019.name,
    {code.plate_drift: "21.13.6"},
    basis=later("18.14.5", "it takes the shear from combinations with E, in place of 1.2D + L"),
)
SNI_2013.adopt(SNI_2019.name, {rc.slab_cover: "7.7.1"}, basis=later("20.5.1.3.1"))
SNI_2013.adopt(SNI_2019.name, {rc.gravity_load: "9.2.1"}, basis=later("5.3.1"))
SNI_2013.adopt(SNI_2019.name, {code.approximate_moments: "8.3.3"}, basis=later("6.5"))
SNI_2013.adopt(SNI_2019.name, {code.one_way_thickness: "9.5.2.1"}, basis=later("7.3.1.1"))
SNI_2013.adopt(SNI_2019.name, {rc.one_way_spacing: "7.6.5"}, basis=later("7.7.2.3"))
SNI_2013.adopt(SNI_2019.name, {code.least_moment: "10.10.6.5"}, basis=later("6.6.4.5.4"))
SNI_2013.adopt(SNI_2019.name, {code.bowing: "10.10.6"}, basis=later("6.6.4.4.4(a) and 6.6.4.5"))
