import tomllib
from functools import cache

import pytest
from concrete_frame import ANSWERS, Frame

from kaidah import InputError, Registry, Text
from kaidah.services import Display
from kaidah_cli.unknowns import deciding
from kaidah_csi.model.structure import Model
from kaidah_csi.writing.answers import Answers
from kaidah_csi.writing.survey import Survey
from kaidah_csi.writing.values import names_among

SITE = ("site_class=tanah sedang", "Ss=0,9", "S1=0.4", "risk_category=2")


def test_answers_are_written_once_and_kept(folder):
    frame = Frame(folder)
    assert "site_class, Ss, S1, risk_category, rho." in frame.command(*ANSWERS).out
    assert "slab_bars" not in folder.project.read_text().partition("[[check]]")[2]
    frame.command(*SITE, "rho=1.0")
    assert "No model knows" not in frame.command("rho=1.3").out
    defaults = tomllib.loads(text := folder.project.read_text())["defaults"]
    assert (defaults["frame"], defaults["rc.joint"]["anchorage"]) == ("SRPMK", "hooked")
    drift = frame.run("drift")["Y"]
    assert [drift[name] for name in ("SDC", "rho", "storeys[1].P")] == ["D", 1.3, 3200e3]
    frame.command()
    assert folder.project.read_text() == text


@cache
def registry():
    return Registry(only=["rc.joint", "rc.beam", "seismic.spectrum"])


def bare():
    text = 'codes = []\n\n[defaults]\n\n[sources.model]\n\n[[check]]\nid = "j"\ntype = "rc.joint"\n'
    return Answers(text, registry(), Survey(Model([]), {}))


def test_codes_and_single_inputs_can_be_set():
    answers = bare()
    settings = "j.roof=ya", "rc.joint.cross_legs=3", 'j.hoops={ legs = 4, spacing = "1 m" }'
    answers.take(['codes=["sni 2847:2013", SNI 1726:2012]', *settings, "j.roof=no"])
    data = tomllib.loads(answers.text)
    assert data["codes"] == ["SNI 2847:2013", "SNI 1726:2012"]
    assert data["defaults"] == {"rc.joint": {"cross_legs": 3}}
    assert (data["check"][0]["roof"], data["check"][0]["hoops"]["legs"]) == (False, 4)


def test_names_may_hold_a_decimal_comma():
    known = ["1,2D+1,6L", "U1", "U2", "a, b"]
    assert names_among("U*, 1,2D+1,6L,U2", known, "case") == ["U*", "1,2D+1,6L", "U2"]
    assert names_among("a, b", known, "case") == ["a, b"]


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("Sss=1", "Ss"),
        ("Ss", "NAME=VALUE"),
        ("cover=40", "no unit"),
        ("anchorage=x", "choices"),
        ("codes=SNI 2847:2091", "SNI 2847:2019"),
        ("codes=SNI 2847:2013, SNI 2847:2019", "Keep one"),
        ("strength=U*", "no combination 'U"),
        ("strength=code", "to the model"),
        ("kinds=Dead=G", "like Dead=D"),
        ("roof=yes", "--set j.roof"),
        ("k.roof=yes", "no check"),
        ("j.rof=yes", "roof"),
        ("j.hoops={ legs }", "as in a project"),
    ],
)
def test_a_bad_answer_is_refused(setting, words):
    with pytest.raises(InputError, match=words):
        bare().take([setting])


def test_a_terminal_is_asked_again_after_a_slip_and_may_pass():
    answers, replies, told = bare(), iter(["300", "300 mm2", "", "tidak"]), []
    answers.ask(lambda prompt: next(replies), told.append)
    assert (len(told), answers.open()) == (1, ["anchorage"])
    assert tomllib.loads(answers.text)["defaults"]["rc.joint"] == {"slab_bars": "300 mm2"}
    assert "hoops_through = false" in answers.text


def test_a_terminal_is_asked_for_the_combinations_that_the_model_does_not_define(folder):
    forces = folder.grid("Columns", "L1|C1|U1|Combination|||0|-9|0|0|0|0|0")
    survey = Survey(Model.of([(folder.workbook(forces), "model.xlsx")], ""), {})
    answers = Answers("[sources.model]\nstrength = []\n", registry(), survey)
    replies, told = iter(["V*", "U*"]), []
    assert answers.open() == ["strength"]
    answers.ask(lambda prompt: next(replies), told.append)
    assert 'strength = ["U*"]' in answers.text and not answers.open()
    assert told[0] == "The export has U1" and "no combination 'V*'" in told[1]


def test_a_building_without_earthquake_is_not_asked_for_its_site():
    answers = bare()
    answers.text = answers.text.replace("rc.joint", "loads.combinations")
    assert "Ss" in answers.open()
    answers.take(["no_earthquake=yes"])
    assert answers.open() == []


def test_the_unknown_that_settles_most_members_comes_first():
    def give(name, end=""):
        return Text(f"give `{name}` (It){end}", f"isi `{name}` (Itu){end}")

    alone = [[give("beams[1].A", f": it holds if `A` is at most {n}")] for n in (1, 2)]
    lines = deciding([*alone, [give("Q")], *[[give("Q"), give("K")]] * 3], Display())
    assert lines[2:] == ["  2/2  give `A` (It)", "  1/4  give `Q` (It)", "  0/3  give `K` (It)"]
