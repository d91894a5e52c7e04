"""Liquefaction, and the site class that follows from it. The values are model-computed."""

import pytest

import kaidah
from kaidah import InputError

SITE = {"PGA": 0.3, "magnitude": 7.5, "water_table": "2 m", "firm_depth": "4 m"}
SITE |= {"level_ground": True}
DRY = {"thickness": "2 m", "soil": "sand", "unit_weight": "18 kN/m3"}
SAND = DRY | {"N": 8, "fines": 10}


def boring(*layers, **changes):
    inputs = SITE | {"efficiency": 0.6, "layers": list(layers)} | changes
    return kaidah.run("soil.liquefaction", codes=[], **{k: v for k, v in inputs.items() if v})


def sondir(*rows, **changes):
    readings = [{"depth": (z, "m"), "qc": (qc, "MPa"), "fs": (fs, "kPa")} for z, qc, fs in rows]
    return boring(efficiency=None, sondir=readings, unit_weight="18 kN/m3", **changes)


@pytest.mark.parametrize(
    ("wet", "verdict"),
    [
        ({}, "fail"),
        ({"N": 30}, "pass"),
        ({"soil": "gravel"}, "fail"),
        ({"soil": "clay", "N": None, "fines": None}, "pass"),
        ({"soil": "clay", "PI": 6}, "out_of_scope"),
        ({"soil": "silt", "PI": 11}, "fail"),
        ({"soil": "silt", "PI": 12}, "pass"),
        ({"soil": "clayey silt"}, "incomplete"),
        ({"soil": None}, "incomplete"),
        ({"N": None}, "incomplete"),
        ({"fines": None}, "fail"),
        ({"N": 18, "fines": None}, "incomplete"),
        ({"N": 30, "fines": None}, "pass"),
    ],
)
def test_what_a_wet_layer_is_made_of(wet, verdict):
    layer = {name: value for name, value in (SAND | wet).items() if value is not None}
    assert boring(DRY, layer).verdict == verdict


def test_a_log_that_names_no_soil_asks_for_it():
    found = boring({"thickness": "4 m", "N": 30, "fines": 5, "unit_weight": "18 kN/m3"})
    assert found.verdict == "incomplete"


def test_a_short_log_passes_only_on_ground_that_is_known():
    dense, rock = SAND | {"N": 40}, DRY | {"soil": "rock"}
    assert boring(DRY, dense, firm_depth=None).verdict == "out_of_scope"
    assert boring(DRY, dense, firm_depth="4.5 m").verdict == "out_of_scope"
    assert boring(DRY, dense, rock, firm_depth=None).verdict == "pass"


def test_the_dry_middle_of_a_layer_does_not_hide_its_wet_base():
    sand, site = SAND | {"N": 14}, {"water_table": "5 m", "PGA": 0.18}
    half = sand | {"thickness": "5 m"}
    assert boring(half, half, **site).verdict == "fail"
    assert boring(sand | {"thickness": "10 m"}, **site).verdict == "out_of_scope"


def test_a_low_safety_factor_is_not_taken():
    found = boring(DRY, SAND, PGA=0.16, safety_factor=1)
    assert 1 < found["FS_min"] < 1.1
    assert found.verdict == "fail"


def test_ground_that_is_remedied_is_computed_and_still_liquefies():
    found = boring(DRY, SAND, remedied=True)
    assert (found.verdict, found["liquefies"]) == ("computed", True)


def test_a_mechanical_sleeve_does_not_turn_loose_sand_into_clay():
    rows = ((3, 1.3, 38), (4, 20, 100))
    assert sondir(*rows).verdict == "fail"
    assert sondir(*rows, cone="electric").verdict == "pass"


def test_soil_that_a_sondir_missed_does_not_pass():
    assert sondir((1, 0, 0), (3, 20, 100), (4, 20, 100)).verdict == "pass"
    assert sondir((3, 0, 0), (4, 20, 100)).verdict == "incomplete"
    assert sondir((3, 0.02, 1), (4, 20, 100)).verdict == "incomplete"
    assert sondir((3, 9999, 100), (4, 20, 100)).verdict == "incomplete"
    assert sondir((1, 5, 50), (4, 20, 100)).verdict == "out_of_scope"


def test_a_sondir_has_one_method():
    with pytest.raises(InputError, match="Boulanger-Idriss"):
        sondir((3, 5, 50), method="Youd")


PROJECT = """
format = 1
codes = ["SNI 1726:2019"]
[[check]]
id = "ground"
type = "soil.liquefaction"
PGA = {PGA}
magnitude = 7
water_table = "2 m"
level_ground = true
efficiency = 0.6
layers = [
  {{ depth = "2 m", soil = "sand", N = 8, fines = 5, unit_weight = "18 kN/m3" }},
  {{ depth = "6 m", soil = "sand", N = 8, fines = 5, unit_weight = "18 kN/m3" }},
  {{ depth = "30 m", soil = "sand", N = 45, fines = 5, unit_weight = "20 kN/m3" }},
]
[[check]]
id = "site"
type = "seismic.site_class"
layers = "@ground.layers"
liquefies = "@ground.liquefies"
{more}
"""


@pytest.mark.parametrize(
    ("PGA", "more", "verdict", "found"),
    [
        (0.1, "sensitive = false", "computed", "SD"),
        (0.1, "", "incomplete", "SD"),
        (0.1, "sensitive = true", "out_of_scope", "SF"),
        (0.4, "sensitive = false\nperiod = '0.5 s'", "computed", "SD"),
        (0.4, "sensitive = false\nperiod = '0.51 s'", "out_of_scope", "SF"),
        (0.4, "sensitive = true\nperiod = '0.3 s'", "out_of_scope", "SF"),
        (0.4, "liquefiable = false\nperiod = '1 s'", "out_of_scope", "SF"),
        (0.4, "sensitive = false", "incomplete", None),
    ],
)
def test_liquefaction_sets_the_site_class(tmp_path, PGA, more, verdict, found):
    path = tmp_path / "site.toml"
    path.write_text(PROJECT.format(PGA=PGA, more=more))
    site = kaidah.Project(path).run()["site"]
    assert (site.verdict, site.get("site_class")) == (verdict, found)


def test_the_boring_of_idriss_and_boulanger():
    """Their boring of 2008, against the table in github.com/mhviraf/LiquPy from 2.6 m to 7.9 m.

    That table's resistance follows the procedure of 2008, so only the demand is compared.
    """
    log = [(1.8, 19, 4), (2.2, 19, 5), (3, 20, 4), (3.8, 20, 6), (4.4, 20, 8), (5.4, 20, 9)]
    log += [(5.8, 20, 21), (7, 20, 18), (7.4, 20, 26), (8.4, 20, 20)]
    layers = [
        {"depth": (z, "m"), "soil": "sand", "unit_weight": (weight, "kN/m3"), "N": N, "fines": 1}
        for z, weight, N in log
    ]
    site = {"PGA": 0.28, "magnitude": 6.9, "water_table": "1.8 m", "efficiency": 0.75}
    found = kaidah.run("soil.liquefaction", codes=[], layers=layers, stick_up="1.5 m", **site)
    stresses = [41.952, 50.104, 57.237, 65.389, 72.522, 80.674, 88.826, 95.959]
    ratios = [0.2113, 0.2312, 0.2429, 0.252, 0.2574, 0.2613, 0.2635, 0.2644]
    assert found.get("sigma_v", "kPa")[2:] == pytest.approx(stresses, rel=1e-3)
    assert found["CSR"][2:] == pytest.approx(ratios, rel=1e-3)


def test_ground_that_may_be_cut_or_sloping_is_questioned_unless_it_is_far_from_liquefying():
    def verdict(N, level):
        inputs = SITE | {"efficiency": 0.6, "layers": [DRY, SAND | {"N": N}], "level_ground": level}
        return kaidah.run("soil.liquefaction", codes=[], **inputs).verdict

    assert [verdict(20, x) for x in (True, None, False)] == ["pass", "incomplete", "out_of_scope"]
    assert (verdict(40, None), verdict(8, None)) == ("pass", "fail")
