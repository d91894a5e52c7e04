"""What a concrete frame's export or schedule shows, and a check alone could not see."""

from concrete_frame import Frame

BEAMS = "beams-G-300x500"


def said(result):
    return " ".join(each.en for each in result.needs)


def test_a_landing_holds_up_its_columns_and_a_tie_beam_is_part_of_the_frame(folder):
    frame = Frame(folder)
    frame._member(1, "B5", (0, 0, 2), (6, 0, 2), 0)
    frame._member(1, "B6", (6, 0, 0), (12, 0, 0), 0)
    results = frame.load().run(BEAMS, "columns-K")
    assert results["L1-C2"].verdict == "incomplete"
    assert "between its ends" in said(results["L1-C2"])
    assert "between its ends" not in said(results["L2-C2"])
    assert results["L1-B6"]["support"] == "one_end"


def test_a_schedules_strengths_win_and_one_over_the_models_bars_a_pass(folder):
    text = "tipe,f'c (MPa),mutu baja,mutu sengkang,atas,bawah,sengkang\n"
    text += "G,25,BjTS 520,405,4D19,3D19,3D10-100"
    beam = Frame(folder).load(schedule=text).run(BEAMS)["L1-B1"]
    assert [beam[name] for name in ("fc", "fy", "fyt")] == [25, 520, 405]
    assert "`fy` of 520 MPa is over the model's 420 MPa" in said(beam)
    assert "`fyt`" not in said(beam) and "`fc`" not in said(beam)
    assert any("`fc` of 25 MPa is used" in note.text.en for note in beam.notes)


def test_labels_under_the_heading_of_sections_are_explained(folder):
    done = Frame(folder).command(schedule="Story,Beam,Top\nL1,B1,4D19")
    assert done.status and "head its column `label`" in done.err
