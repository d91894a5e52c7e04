"""Facts that a joint is asked for only where they decide. The values are model-computed."""

import pytest

import kaidah

BAR = {
    "steel": "BJ 37",
    "bolt": {"size": "M20", "grade": "A325", "edges": "machine cut"},
    "rows": 2,
    "pitch": "70 mm",
    "end": "45 mm",
    "edge": "40 mm",
    "t1": "10 mm",
    "t2": "10 mm",
    "runs": "y",
    "width": "80 mm",
    "pulled": True,
    "Vuy": "90 kN",
}
END_PLATE = {
    "kind": "extended",
    "section": "WF 250x125x6x9",  # Z is 366 cm3, so 1.1 x 1.5 x 240 x Z = 145 kNm
    "steel": {"name": "BJ 37", "Ry": 1.5},
    "bolt": "M24 A490",
    "plate": {"t": "36 mm", "width": "200 mm", "gauge": "100 mm", "pf": "45 mm", "end": "45 mm"},
    "groove_welded": True,
    "web_weld": "10 mm E70",
    "column": {"section": "WF 400x400x20x35", "Pu": "500 kN", "beams": 1, "end": "1500 mm"},
    "Vu": "50 kN",
}
SEISMIC = ["SNI 1729:2020", "SNI 7860:2020"]


@pytest.mark.parametrize(
    ("year", "more", "verdict"),
    [
        (2002, {}, "incomplete"),
        (2002, {"flat_bar": True}, "out_of_scope"),
        (2002, {"flat_bar": False}, "pass"),
        (2002, {"flat_bar": True, "width": "150 mm"}, "pass"),  # 22 mm is 14.7 %
        (2002, {"flat_bar": True, "width": "145 mm"}, "out_of_scope"),
        (2002, {"Vuy": "34 kN"}, "pass"),  # 0.2 x 0.9 x 240 x 800 = 34.6 kN
        (2002, {"Vuy": "35 kN"}, "incomplete"),
        (2002, {"pulled": False}, "pass"),
        (2020, {}, "pass"),
    ],
)
def test_holes_take_at_most_15_per_cent_of_a_flat_bar(year, more, verdict):
    assert kaidah.run("steel.bolts", codes=[f"SNI 1729:{year}"], **BAR | more).verdict == verdict


@pytest.mark.parametrize(
    ("codes", "frame", "Mu", "verdict"),
    [
        (SEISMIC, None, 60, "incomplete"),
        (SEISMIC, "none", 60, "pass"),
        (SEISMIC, "ordinary", 143, "out_of_scope"),
        (SEISMIC, "ordinary", -146, "pass"),
        (SEISMIC, "braced", 60, "out_of_scope"),
        (SEISMIC, "moment", 146, "out_of_scope"),
        (SEISMIC[:1], None, 60, "pass"),
        (SEISMIC[:1], "ordinary", 146, "out_of_scope"),
    ],
)
def test_an_end_plate_in_a_seismic_frame_carries_the_beams_hinge(codes, frame, Mu, verdict):
    joint = END_PLATE | {"seismic_frame": frame, "Mu": (Mu, "kNm")}
    assert kaidah.run("steel.end_plate", codes=codes, **joint).verdict == verdict
