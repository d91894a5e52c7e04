"""A made-up steel frame in the XZ plane, whose forces follow simple rules.

A joint is written as (x, z), or (x, y, z), in metres.
"""

from math import dist

from command import kaidah
from concrete_frame import COMBINATIONS, FEW, FORCES, PATTERNS, Frame

from kaidah_csi.model.framing import Framing
from kaidah_csi.model.steel_system import Steelwork
from kaidah_csi.model.structure import Model

SECTIONS = {"Column": "H", "Beam": "W", "Brace": "D"}


def forces(role, case, share, storeys):
    """P, V2 and M3. A column carries its own storey and those above."""
    w, sway, x = {"Dead": 1, "Live": 0.5}.get(case, 0), case == "QX", 2 * share - 1
    if role == "Beam":
        return 0, 40 * w * x + 15 * sway, w * (20 - 55 * x * x) - 40 * sway * x
    if role == "Brace":
        return -10 * w + 100 * sway, 0, 0
    return (-200 * w - 50 * sway) * storeys, 10 * sway, 20 * sway * x


class SteelFrame(Frame):
    """Two storeys of 4 m, with columns at each of `posts`. Add its beams and braces."""

    def __init__(self, folder, posts=(0, 6), *, combined=True):
        self.folder, self.tables, self.counts = folder, {}, {}
        combinations = COMBINATIONS if combined else {}
        self.names = [*PATTERNS, *combinations]
        for storey in (1, 2):
            for x in posts:
                self.member("Column", (x, 4 * storey - 4), (x, 4 * storey))
            if combined:
                self._storey(storey)
        if not combined:
            rows = "QX|LinStatic|200|0", "QY|LinStatic|0|200"
            self.add("Base Reactions", "Output Case|Case Type|FX:kN|FY:kN", *rows)
        feet = (f"p{x}_0_0|Yes|Yes|Yes" for x in posts)
        self.add("Joint Assignments - Restraints", "UniqueName|UX|UY|UZ", *feet)
        floors = (f"p{x}_0_{z}|D1" for x in posts for z in (4, 8))
        self.add("Joint Assignments - Diaphragms", "UniqueName|Diaphragm", *floors)
        sizes = "H|S|428|407|35|20|22", "W|S|400|180|13|8|16", "D|S|200|200|16|10|13"
        self.add(
            "Frame Section Property Definitions - Steel I/Wide Flange",
            "Name|Material|Total Depth:mm|Top Flange Width:mm|Top Flange Thickness:mm|"
            "Web Thickness:mm|Fillet Radius:mm",
            *sizes,
            "V|S|900|400|40|24|28",
            "X|T|400|180|13|8|16",
        )
        grades = "S|250|410", "T|290|500"
        self.add("Material Properties - Steel Data", "Material|Fy:MPa|Fu:MPa", *grades)
        self.add("Load Pattern Definitions", "Name|Type", *map("|".join, PATTERNS.items()))
        for name, factors in combinations.items():
            terms = (f"{name}|Linear Add|{case}|{x}" for case, x in factors.items())
            self.add("Load Combination Definitions", "Name|Type|Load Name|SF", *terms)

    def member(self, role, a, b, *, section="", pinned=""):
        """Returns its id. `pinned` names the released ends, such as "IJ"."""
        a, b = (at if len(at) == 3 else (at[0], 0, at[1]) for at in (a, b))
        storey = -int(-max(a[2], b[2]) // 4)
        n = self.counts[role, storey] = self.counts.get((role, storey), 0) + 1
        named = f"L{storey}|{'D' if role == 'Brace' else role[0]}{n}"
        ends = ["p{}_{}_{}".format(*at) for at in (a, b)]
        points = ("{}|{}|{}|{}".format(name, *at) for name, at in zip(ends, (a, b), strict=True))
        self.add("Point Object Connectivity", "UniqueName|X:m|Y:m|Z:m", *points)
        headings = f"Story|{role}Bay|UniquePtI|UniquePtJ"
        self.add(f"{role} Object Connectivity", headings, f"{named}|{'|'.join(ends)}")
        row = f"{named}|{section or SECTIONS[role]}"
        self.add("Frame Assignments - Summary", "Story|Label|Analysis Section", row)
        if pinned:
            words = "|".join("Yes" if end in pinned else "No" for end in "IJ")
            self.add("Frame Assignments - Releases", "Story|Label|M3I|M3J", f"{named}|{words}")
        for name in self.names:
            for share in (0, 0.5, 1):
                terms = COMBINATIONS.get(name, {name: 1}).items()
                parts = ([x * F for F in forces(role, c, share, 3 - storey)] for c, x in terms)
                P, V, M = map(sum, zip(*parts, strict=True))
                type = "Combination" if name in COMBINATIONS else "LinStatic"
                row = (
                    f"{named}|{name}|{type}|{share * dist(a, b):.4f}|{P:.4f}|{V:.4f}|0|0|0|{M:.4f}"
                )
                headings = f"Story|{role}|Output Case|Case Type|{FORCES}"
                self.add(f"Element Forces - {role}s", headings, row)
        return named.replace("|", "-")

    def load(self, *answers):
        settings = (word for each in (FEW, *answers) for word in ("--set", each))
        self.done = kaidah("import", self.save(), "-o", self.folder.project, *settings)
        assert self.done.status == 0, self.done.err
        return self

    def steelwork(self):
        model = Model.of([(self.save(), "model.csv")], "")
        return Steelwork(model, Framing(model))
