"""A concrete member's class of frame must suit the R of the analysis that loads it."""

import kaidah

HEAD = """
format = 1
codes = ["SNI 1726:2019", "SNI 1727:2020", "SNI 2847:2019"]

[[check]]
id = "building"
type = "frame.model"
grid_x = ["0 m", "6 m"]
grid_y = ["0 m", "6 m"]
base = "fixed"
fc = "25 MPa"
rc_column = { b = "400 mm", h = "400 mm" }
rc_beam = { b = "300 mm", h = "500 mm" }
dead = "5 kPa"
live = "1 kPa"
storeys = [{ height = "4 m" }]

[[check]]
id = "strength"
type = "loads.combinations"
SDS = 0.3
rho = 1.3
"""
SPECTRUM = """
[[check]]
id = "R{R}"
type = "frame.spectrum"
model = "@building"
SDS = 0.3
SD1 = 0.1
R = {R}
Ie = 1
V_x = "30 kN"
V_y = "30 kN"
V_drift = "0 kN"
"""
BEAM = """
[[check]]
id = "{frame}{R}"
type = "rc.beam"
frame = "{frame}"
b = "300 mm"
h = "500 mm"
fc = "25 MPa"
loads = {{ analysis = "@R{R}", members = "beams", at = ["A1-B1"], combinations = "@strength" }}
"""
TOO_LOW = {
    ("SRPMB", 3): False,
    ("SRPMB", 5): True,
    ("SRPMM", 5): False,
    ("IMF", 8): True,
    ("SRPMK", 8): False,
}


def test_forces_for_a_more_ductile_system_are_too_low(tmp_path):
    spectra = "".join(SPECTRUM.format(R=R) for R in (3, 5, 8))
    beams = "".join(BEAM.format(frame=frame, R=R) for frame, R in TOO_LOW)
    (tmp_path / "p.toml").write_text(HEAD + spectra + beams)
    results = [x for x in kaidah.Project(tmp_path / "p.toml").run() if x.type == "rc.beam"]
    assert ["which no system" in str(x.needs) for x in results] == list(TOO_LOW.values())


def test_each_member_of_a_table_has_its_own_class(tmp_path):
    beams = BEAM.format(frame="SRPMK", R=8).replace('"A1-B1"', '"A1-B1", "A2-B2", "A1-A2"')
    (tmp_path / "p.toml").write_text(HEAD + SPECTRUM.format(R=8) + beams + 'table = "beams.csv"')
    (tmp_path / "beams.csv").write_text("id,frame\nL1/A1-B1,imf\nL1/A2-B2,\nL1/A1-A2,SMF")
    results = [x for x in kaidah.Project(tmp_path / "p.toml").run() if x.type == "rc.beam"]
    assert ["which no system" in str(x.needs) for x in results] == [True, False, False]
