"""A made-up export of piers and spandrels."""

from cmath import phase
from math import degrees

from command import kaidah

from kaidah import Project
from kaidah_csi.model.structure import Model
from kaidah_csi.model.walls import Walls

FORCES = "Output Case|Case Type|Step Type|Location|P:kN|V2:kN|V3:kN|T:kN-m|M2:kN-m|M3:kN-m"
BARS = "pier,vertical,horizontal\n*,2D16-250,2D13-200\n\nspandrel,bars,hoops\n*,3D19,3D13-100\n"
ANSWERS = "fy=420 MPa", "fyt=420 MPa", "cover=40 mm"


class Building:
    """Walls 0.3 m thick, in storeys of 3 m. A place in plan is x + iy, in metres."""

    def __init__(self, folder):
        self.folder, self.tables, self.count = folder, {}, 0
        self.add("Material Properties - Concrete Data", "Material|Fc:MPa", "C30|30")
        self.add(
            "Wall Property Definitions",
            "Name|Material|Wall Thickness:m",
            "W0.3|C30|0.3",
            "W0.5|C30|0.5",
        )

    def add(self, title, headings, *rows):
        held = self.tables.setdefault(title, (headings, []))[1]
        held += [row for row in rows if row not in held]

    def panel(self, storey, kind, label, a, b, low, high, t=0.3):
        self.count, points = self.count + 1, []
        for at, z in ((a, low), (b, low), (b, high), (a, high)):
            place = f"{at.real:.4f}|{at.imag:.4f}|{z}"
            points.append("p" + place.replace("|", "_"))
            self.add("Point Object Connectivity", "UniqueName|X:m|Y:m|Z:m", f"{points[-1]}|{place}")
        named = f"L{storey}|W{self.count}|w{self.count}"
        headings = "Story|WallBay|UniqueName|UniquePt1|UniquePt2|UniquePt3|UniquePt4"
        self.add("Wall Object Connectivity", headings, "|".join([named, *points]))
        for title, heading, cell in (
            (f"{kind} Labels", f"{kind} Name", label),
            ("Section Properties", "Section Property", f"W{t}"),
        ):
            headings = f"Story|Label|UniqueName|{heading}"
            self.add(f"Area Assignments - {title}", headings, f"{named}|{cell}")

    def size(self, kind, storey, label, side, numbers, more=""):
        ends = ("Bottom", "Top") if kind == "Pier" else ("Left", "Right")
        names = (side, "Thickness", *"XYZ")
        columns = [f"{x} {e}:m" if x[1:] else f"CG {e} {x}:m" for e in ends for x in names]
        headings = "|".join([f"Story|{kind}|Material", *columns, "AxisAngle:deg|# Area Objects"])
        row = "|".join([f"L{storey}|{label}|C30", *(f"{x:.5f}" for x in numbers), more or "0|1"])
        self.add(f"{kind} Section Properties", headings, row)

    def pier(self, label, legs, storey=1, axis=1, forces=("|-900|100|0|0|0|400",), thick=()):
        """As the program reports it: a rectangle of the same area, along `axis`."""
        low, high, thick = 3 * storey - 3, 3 * storey, thick or [0.3] * len(legs)
        for (a, b), t in zip(legs, thick, strict=True):
            self.panel(storey, "Pier", label, a, b, low, high, t)
        areas = [abs(b - a) * t for (a, b), t in zip(legs, thick, strict=True)]
        centre = sum(x * sum(leg) / 2 for x, leg in zip(areas, legs, strict=True)) / sum(areas)
        along = [(end / axis).real for leg in legs for end in leg]
        size = (width := max(along) - min(along)), sum(areas) / width, centre.real, centre.imag
        more = f"{degrees(phase(axis)):.4f}|{len(legs)}"
        self.size("Pier", storey, label, "Width", (*size, low, *size, high), more)
        for end, row in ((end, row) for end in ("Top", "Bottom") for row in forces):
            step, _, values = row.partition("|")
            row = f"L{storey}|{label}|U1|Combination|{step}|{end}|{values}"
            self.add("Pier Forces", f"Story|Pier|{FORCES}", row)
        return self

    def spandrel(self, label, a, b):
        self.panel(1, "Spandrel", label, a, b, 2.4, 3)
        self.size("Spandrel", 1, label, "Depth", (0.6, 0.3, a, 0, 2.7, 0.6, 0.3, b, 0, 2.7))
        for end, V in (("Left", 50), ("Right", 58)):
            row = f"L1|{label}|U1|Combination||{end}|0|{V}|0|0|0|40"
            self.add("Spandrel Forces", f"Story|Spandrel|{FORCES}", row)

    def save(self):
        grids = (self.folder.grid(t, *rows, headings=h) for t, (h, rows) in self.tables.items())
        text = "\n".join("".join(",".join(map(str, row)) + "\n" for row in grid) for grid in grids)
        (file := self.folder.path / "model.csv").write_text(text)
        return file

    def walls(self):
        return Walls(Model.of([(self.save(), "model.csv")], ""))

    def load(self, *answers, bars=BARS):
        (schedule := self.folder.path / "bars.csv").write_text(bars)
        settings = (x for each in (*ANSWERS, *answers) for x in ("--set", each))
        project = self.folder.project
        done = kaidah("import", self.save(), "-o", project, "--schedule", schedule, *settings)
        assert done.status == 0, done.err
        project.write_text(project.read_text().replace("strength = []", 'strength = ["U*"]'))
        return done

    def run(self):
        return {x.id.partition("/")[2]: x for x in Project(self.folder.project).run()}
