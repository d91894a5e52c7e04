"""A made-up concrete frame: two storeys, two bays along X, one beam along Y and a cantilever.

Its forces follow simple rules, so that each derived fact can be worked out from them.
"""

from command import kaidah

from kaidah import Project

COMBINATIONS = {
    "U1": {"Dead": 1.4},
    "U2": {"Dead": 1.3, "Live": 1, "QX": 1.3},
    "U3": {"Dead": 1.3, "Live": 1, "QX": -1.3},
    "U4": {"Dead": 0.8, "QY": 1.3},
    "S1": {"Dead": 1, "Live": 1},
    "S2": {"Dead": 1.1, "QX": 0.91},
}
PATTERNS = {"Dead": "Dead", "Live": "Live", "QX": "Seismic", "QY": "Seismic"}
SCHEDULE = """section,b [mm],h [mm],top support,bottom support,top span,bottom span,\
stirrups support,stirrups span
G,300,500,4D19,3D19,3D19,3D19,3D10-100,2D10-150
"""
FEW = "enough_combinations=true"  # the code asks for more, and these keep the tests quick
ANSWERS = ("system=beton SRPMK", "cover=40 mm", "slab_bars=0 mm2", "anchorage=kait", FEW)
FORCES = "Station:m|P:kN|V2:kN|V3:kN|T:kN-m|M2:kN-m|M3:kN-m"
SECTIONS = "Frame Section Property Definitions - Concrete"
POSTS = {"C1": (0, 0), "C2": (6, 0), "C3": (12, 0), "C4": (6, 5)}
BEAMS = {"B1": ((0, 0), (6, 0)), "B2": ((6, 0), (12, 0)), "B3": ((6, 0), (6, 5))}
BEAMS["B4"] = (12, 0), (14.8, 0)


def beam_forces(label, case, share):
    """Shear runs evenly from -40 to 40 kN under the dead load, and half that under the live."""
    w, x = {"Dead": 1, "Live": 0.5}.get(case, 0), 2 * share - 1
    if label == "B4":
        return 0, -20 * w * (1 - share), 0, 0, 0, -25 * w * (1 - share) ** 2
    sway = case == ("QY" if label == "B3" else "QX")
    return 0, 40 * w * x + 15 * sway, 0, 0, 0, w * (20 - 55 * x * x) - 40 * sway * x


def column_forces(storey, case, share):
    """The head's moment is minus half the foot's."""
    P, M = {"Dead": (-300, 4), "Live": (-100, 2)}.get(case, (30, 30))
    return P * (3 - storey), M / 2, M / 2, 0, M * (1 - 1.5 * share), M * (1 - 1.5 * share)


class Frame:
    """Edit `tables`, which holds each title's headings and rows, before `load`."""

    def __init__(self, folder, *, cases=True, angle=0):
        self.folder, self.tables = folder, {}
        self.names = [*PATTERNS] * cases + [*COMBINATIONS]
        for storey in (1, 2):
            for label, at in POSTS.items():
                turn = angle * ((storey, label) == (2, "C2"))
                self._member(storey, label, (*at, 4 * storey - 4), (*at, 4 * storey), turn)
            for label, (a, b) in BEAMS.items():
                self._member(storey, label, (*a, 4 * storey), (*b, 4 * storey), 0)
            self._storey(storey)
        feet = (f"p{x}_{y}_0|Yes|Yes|Yes" for x, y in POSTS.values())
        self.add("Joint Assignments - Restraints", "UniqueName|UX|UY|UZ", *feet)
        sizes = "K|C30|700|500", "G 300x500|C30|500|300"
        self.add(f"{SECTIONS} Rectangular", "Name|Material|Depth:mm|Width:mm", *sizes)
        grades = "Name|Longitudinal Bar Material|Tie Bar Material"
        self.add(f"{SECTIONS} Beam Reinforcing", grades, "G 300x500|S420|S400")
        cage = "|Is Designed?|Clear Cover to Ties:mm|Number Bars 3-Dir|Number Bars 2-Dir|"
        cage += "Longitudinal Bar Size|Tie Bar Size|Tie Bar Spacing:mm|"
        cage += "Number Ties 3-Dir|Number Ties 2-Dir"
        self.add(
            f"{SECTIONS} Column Reinforcing", grades + cage, "K|S420|S400|No|45|4|6|#7|#4|90|6|4"
        )
        self.add("Reinforcing Bar Sizes", "Name|Diameter:mm", "#7|22", "#4|13")
        self.add("Material Properties - Concrete Data", "Material|Fc:MPa", "C30|30")
        self.add("Material Properties - Rebar Data", "Material|Fy:MPa", "S420|420", "S400|400")
        self.add("Load Pattern Definitions", "Name|Type", *map("|".join, PATTERNS.items()))
        for name, factors in COMBINATIONS.items():
            terms = (f"{name}|Linear Add|{case}|{x}" for case, x in factors.items())
            self.add("Load Combination Definitions", "Name|Type|Load Name|SF", *terms)

    def add(self, title, headings, *rows):
        held = self.tables.setdefault(title, (headings, []))[1]
        held += [row for row in rows if row not in held]

    def _member(self, storey, label, a, b, angle):
        role = "Column" if label[0] == "C" else "Beam"
        ends = ["p{}_{}_{}".format(*at) for at in (a, b)]
        for name, at in zip(ends, (a, b), strict=True):
            self.add(
                "Point Object Connectivity",
                "UniqueName|X:m|Y:m|Z:m",
                "{}|{}|{}|{}".format(name, *at),
            )
        headings = f"Story|{role}Bay|UniquePtI|UniquePtJ"
        self.add(f"{role} Object Connectivity", headings, f"L{storey}|{label}|{'|'.join(ends)}")
        row = f"L{storey}|{label}|{'K' if role == 'Column' else 'G 300x500'}|{angle}"
        self.add("Frame Assignments - Summary", "Story|Label|Analysis Section|Axis Angle:deg", row)
        length = sum(abs(x - y) for x, y in zip(a, b, strict=True))
        rule, key = (column_forces, storey) if role == "Column" else (beam_forces, label)
        for name in self.names:
            for share in (0, 1) if role == "Column" else (0, 0.2, 0.5, 0.8, 1):
                terms = COMBINATIONS.get(name, {name: 1}).items()
                parts = ([x * each for each in rule(key, case, share)] for case, x in terms)
                values = (share * length, *map(sum, zip(*parts, strict=True)))
                type = "Combination" if name in COMBINATIONS else "LinStatic"
                row = f"L{storey}|{label}|{name}|{type}|" + "|".join(f"{x:.4f}" for x in values)
                self.add(
                    f"Element Forces - {role}s", f"Story|{role}|Output Case|Case Type|{FORCES}", row
                )

    def _storey(self, storey):
        n = 3 - storey
        rows = (f"Dead|{1200 * n}|0|0", f"Live|{400 * n}|0|0", "QX|0|200|0", "QY|0|0|200")
        self.add(
            "Story Forces", "Story|Output Case|P:kN|VX:kN|VY:kN", *(f"L{storey}|{x}" for x in rows)
        )
        rows = (f"L{storey}|QX|X|0.001|{4 * storey}", f"L{storey}|QY|Y|0.0015|{4 * storey}")
        self.add("Story Drifts", "Story|Output Case|Direction|Drift|Z:m", *rows)

    def save(self):
        grids = (self.folder.grid(t, *rows, headings=h) for t, (h, rows) in self.tables.items())
        text = "\n".join("".join(",".join(map(str, row)) + "\n" for row in grid) for grid in grids)
        (file := self.folder.path / "model.csv").write_text(text)
        return file

    def command(self, *answers, schedule=SCHEDULE):
        (file := self.folder.path / "bars.csv").write_text(schedule, "utf-8")
        settings = (word for each in answers for word in ("--set", each))
        return kaidah(
            "import", self.save(), "-o", self.folder.project, "--schedule", file, *settings
        )

    def load(self, *answers, schedule=SCHEDULE):
        done = self.command(*ANSWERS, *answers, schedule=schedule)
        assert done.status == 0, done.err
        return self

    def run(self, *only):
        run = Project(self.folder.project).run(only=only)
        return {result.id.partition("/")[2]: result for result in run}
