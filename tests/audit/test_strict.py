"""`verify --strict` accepts only the trace that the project gives."""

import builtins
import hashlib
import io
import json
import os
import re

import pytest
from command import kaidah
from floor import HEAD, beam, write

from kaidah import Project
from kaidah.services import dump_trace
from kaidah_audit.difference import first_difference

OWN = 'catalogues = [{ kind = "section", file = "sections.csv" }]\n'
SECTIONS = "name,shape,d [mm],bf [mm],tw [mm],tf [mm],r [mm],source\nOwn,I,400,200,8,13,0,a list\n"
LIGHT = beam("B1", 'Mux = "150 kNm"', section="Own")
HEAVY = beam("B2", 'loads = "data/loads.csv"')
ROWS = "name,Mux [kNm],Vu [kN]\nlight,150,80\nlighter,90,40\n"
FILES = {
    "p.toml": HEAD + OWN + LIGHT + HEAVY,
    "sections.csv": SECTIONS,
    "data/loads.csv": ROWS + "heavy,320,120\n",
}


def traced(folder, files, *options, command="check"):
    write(folder, files)
    done = kaidah(command, folder / "p.toml", "--trace", folder / "run.json", *options)
    assert done.status != 2, done.err
    return json.loads((folder / "run.json").read_text("utf-8"))


def strict(folder, trace, *options):
    (folder / "run.json").write_text(json.dumps(trace), "utf-8")
    return kaidah("verify", folder / "run.json", "--strict", *options)


def test_a_true_trace_holds_though_it_fails_or_its_files_have_moved(tmp_path):
    trace = traced(tmp_path / "here", FILES)
    assert (trace["verdict"], strict(tmp_path / "here", trace).status) == ("fail", 0)
    (tmp_path / "here").rename(tmp_path / "moved")
    assert strict(tmp_path, trace, "--inputs", tmp_path / "moved").status == 0
    done = strict(tmp_path, trace)
    assert (done.status, "NOT proved" in done.out, "not found" in done.out) == (1, True, True)


@pytest.mark.parametrize(
    ("file", "old", "new", "named"),
    [
        ("p.toml", HEAVY, "", "lacks the check B2"),
        ("p.toml", HEAVY, HEAVY + beam("B3", 'Mux = "1 kNm"'), "has the check B3"),
        ("data/loads.csv", "heavy,320,120\n", "", "check B2, number of load rows"),
        ("data/loads.csv", "320", "230", "check B2, input Mux"),
        ("data/loads.csv", "heavy", "wind", "check B2, load rows"),
        ("p.toml", "BJ 37", "BJ 50", "check B1, input steel"),
        ("sections.csv", ",13,", ",18,", "check B1, input section.tf"),
        ("p.toml", "2020", "2015", "check B1, codes"),
        ("p.toml", "Floor", "Roof", "project, title"),
    ],
)
def test_the_trace_of_other_files_under_the_true_hashes(tmp_path, file, old, new, named):
    false = traced(tmp_path, FILES | {file: FILES[file].replace(old, new)})
    true = traced(tmp_path, FILES)
    done = strict(tmp_path, false | {key: true[key] for key in ("files", "catalogues")})
    assert (done.status, "does NOT hold" in done.out, named in done.out) == (1, True, True)
    plain = kaidah("verify", tmp_path / "run.json")
    assert (plain.status, plain.out.splitlines()[-1][:11]) == (0, "Not proved:")


def test_a_trace_that_hides_a_superseded_edition_gets_a_note(tmp_path):
    trace = traced(tmp_path, {"p.toml": HEAD.replace("2020", "2015") + beam("B1", 'Vu = "1 kN"')})
    assert "superseded" not in strict(tmp_path, trace).out.replace(tmp_path.name, "")
    del trace["superseded"]
    done = strict(tmp_path, trace)
    assert (done.status, "superseded. Here: SNI 1729:2015" in done.out) == (0, True)


def test_a_basis_upgraded_and_the_files_unlisted(tmp_path):
    trace = traced(tmp_path, FILES)
    assert "lacks the file p.toml" in strict(tmp_path, trace | {"files": []}).out
    clause = next(x for x in trace["checks"][0]["clauses"] if x["basis"]["level"] != "text")
    clause["basis"]["level"] = "text"
    done = strict(tmp_path, trace)
    assert (done.status, f"{clause['number']}, basis, level" in done.out) == (1, True)


def places(holder):
    for key in list(holder) if isinstance(holder, dict) else range(len(holder)):
        yield holder, key
        if isinstance(holder[key], dict | list):
            yield from places(holder[key])


def test_no_part_of_a_trace_can_change_unseen(tmp_path):
    link = 'id = "L"\ntype = "ebf.link"\nsection = "WF 400x200x8x13"\nsteel = "BJ 41"\ne = "1 m"\n'
    true = traced(tmp_path, {"p.toml": f'format = 1\ncodes = ["SNI 1729:2002"]\n[[check]]\n{link}'})
    for key in ("inputs", "steps", "limits", "clauses", "notes", "figures"):
        del true["checks"][0][key][2:]
    stored = json.loads(json.dumps(true))
    assert first_difference(stored, true) is None
    for holder, key in list(places(stored)):
        honest = holder[key]
        number = type(honest) in (int, float)
        holder[key] = honest * (1 + 1e-7) + 1e-7 if number else 1 if honest is True else [honest]
        assert first_difference(stored, true), (key, honest)
        holder[key] = honest
    assert "novel" in first_difference(stored | {"novel": 1}, true)
    assert "novel" in first_difference(stored, true | {"novel": 1})


def test_only_an_engines_results_have_a_tolerance():
    def trace(found=1.0, lent=1.0, written=1.0, apart=1.0):
        def check(id, origin, value, **more):
            inputs = [
                {"name": "a", "values": [value], "origins": [origin]},
                {"name": "b", "values": [written], "origins": [{"kind": "file"}]},
            ]
            return {"id": id, "verdict": "pass", "inputs": inputs, "steps": [], **more}

        checks = [
            check("user", {"kind": "check", "check": "frame"}, lent, ratio=lent),
            check("frame", {"kind": "engine", "source": "E"}, found),
            check("apart", {"kind": "file"}, 1.0, ratio=apart),
        ]
        return {"checks": checks, "others": []}

    assert first_difference(trace(found=1.00005, lent=1.00005), trace()) is None
    for change in ({"found": 1.001}, {"lent": 1.001}, {"written": 1.00005}, {"apart": 1.00005}):
        assert first_difference(trace(**change), trace()), change


def test_members_without_working_are_compared_too(tmp_path):
    rows = "".join(f"B{n},{10 + n}\n" for n in range(25))
    files = {"p.toml": HEAD + beam("t", 'table = "m.csv"'), "m.csv": f"id,Mux [kNm]\n{rows}"}
    trace = traced(tmp_path, files)
    assert strict(tmp_path, trace).status == 0
    every = Project(tmp_path / "p.toml").run().trace(every=True)
    assert strict(tmp_path, json.loads(dump_trace(every))).status == 0
    assert "warnings" not in trace["others"][0]
    assert "lacks the check t/B0" in strict(tmp_path, trace | {"others": trace["others"][1:]}).out
    trace["others"][3]["ratio"] /= 2
    assert "member t/B3, ratio" in strict(tmp_path, trace).out


def test_members_without_working_keep_their_warnings(tmp_path):
    rows = "id,Mux [kNm],colour\n" + "".join(f"B{n},{10 + n},red\n" for n in range(25))
    trace = traced(tmp_path, {"p.toml": HEAD + beam("t", 'table = "m.csv"'), "m.csv": rows})
    assert "colour" in trace["others"][0].pop("warnings")[0]["en"]
    assert "warnings" in strict(tmp_path, trace).out.partition("first difference")[2]


def test_other_editions_are_run_again_and_said(tmp_path):
    done = strict(tmp_path, traced(tmp_path, FILES, "--codes", "SNI 1729:2015"))
    assert (done.status, "run with --codes SNI 1729:2015" in done.out) == (0, True)


def test_an_audits_findings_are_compared(tmp_path):
    files = {
        "p.toml": HEAD + beam("B1", 'Mux = "300 kNm"', 'claimed = "claims.csv"'),
        "claims.csv": "phi_Mnx [kNm],verdict\n318,OK\n",
    }
    trace = traced(tmp_path, files, command="audit")
    assert strict(tmp_path, trace).status == 0
    trace["checks"][0]["claims"]["verdict"]["status"] = "agrees"
    assert "claims, verdict, status" in strict(tmp_path, trace).out


def test_without_a_plugin_nothing_is_proved(tmp_path):
    done = strict(tmp_path, traced(tmp_path, FILES), "--no-plugin", "steel")
    assert (done.status, "NOT proved" in done.out, "plugin steel" in done.out) == (1, True, True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(("before", "after"), [("\n", "\r\n"), ("\r\n", "\n"), ("\r\n", "\r")])
def test_line_ends_make_no_other_file(tmp_path, before, after, encoding):
    def saved(end):
        return {name: text.replace("\n", end).encode(encoding) for name, text in FILES.items()}

    trace = traced(tmp_path, saved(before))
    write(tmp_path, saved(after))
    assert strict(tmp_path, trace).status == 0


def test_a_trace_that_hashed_windows_line_ends_still_knows_its_file(tmp_path):
    trace = traced(tmp_path, FILES)
    windows = FILES["p.toml"].replace("\n", "\r\n").encode()
    trace["files"][0]["sha256"] = hashlib.sha256(windows).hexdigest()
    assert "p.toml matches" in strict(tmp_path, trace).out


@pytest.fixture
def opened(monkeypatch):
    """The files that are opened. An audit hook would stay, and slow down every later test."""
    names = []

    def watched(original):
        return lambda file, *args, **more: names.append(str(file)) or original(file, *args, **more)

    for home in (builtins, io, os):
        monkeypatch.setattr(home, "open", watched(home.open))
    return names


@pytest.mark.parametrize("way", ["folder", "file", "listed", "absolute", "project", "link"])
def test_nothing_outside_the_named_folder_is_read(tmp_path, opened, way):
    sent, secret = tmp_path / "sent", tmp_path / "private" / "secret.csv"
    write(tmp_path, {"private/secret.csv": ROWS, "private/secret.toml": HEAD + HEAVY})
    trace = traced(sent, FILES)
    if way == "folder":
        trace["project"] |= {"folder": secret.parent.as_posix(), "file": "secret.toml"}
    elif way == "file":
        trace["project"]["file"] = "../private/secret.toml"
    elif way in ("listed", "absolute"):
        name = "../private/secret.csv" if way == "listed" else secret.as_posix()
        trace["files"].append({"name": name, "sha256": ""})
        trace["catalogues"].append({"name": name, "kind": "section", "version": "", "sha256": ""})
    elif way == "project":
        write(sent, {"p.toml": FILES["p.toml"].replace("data/loads", "../private/secret")})
    else:
        (sent / "data/loads.csv").unlink()
        try:
            (sent / "data/loads.csv").symlink_to(secret)
        except OSError:
            pytest.skip("no symbolic links here")
    assert any(name.endswith("p.toml") for name in opened)
    opened.clear()
    done = strict(sent, trace)
    kaidah("verify", sent / "run.json")
    kaidah("verify", sent / "run.json", "--strict", "--inputs", sent)
    if way != "project":
        assert kaidah("report", sent / "run.json", sent / "r.pdf", "--attach").status == 2
    assert (done.status, "is not read" in done.out) == (1, True)
    assert [
        name for name in opened if "secret" in name or (way == "link" and "loads.c" in name)
    ] == []


def test_a_file_above_the_project_is_used_while_it_has_its_hash(tmp_path):
    files = {"../loads.csv": ROWS, "p.toml": HEAD + beam("B1", 'loads = "../loads.csv"')}
    (folder := tmp_path / "job" / "calc").mkdir(parents=True)
    trace = traced(folder, files)
    assert strict(folder, trace).status == 0
    assert strict(folder, trace, "--inputs", tmp_path / "job").status == 0
    (tmp_path / "job" / "loads.csv").write_text(ROWS + "\n\n")
    assert "is not read" in strict(folder, trace).out


def test_a_traces_text_cannot_rewrite_the_terminal(tmp_path):
    trace = traced(tmp_path, FILES)
    trace["checks"][0]["id"] = "\x1b[2J\nrun.json holds"
    out = strict(tmp_path, trace).out
    assert ("\x1b" in out, "\nrun.json holds" in out) == (False, False)


FRAME = """format = 1
[[check]]
id = "frame"
type = "frame.model"
grid_x = ["0 m", "6 m"]
width = "6 m"
base = "fixed"
steel = "BJ 37"
column = "WF 300x300x10x15"
beam = "WF 400x200x8x13"
dead = "4.5 kPa"
live = "2.4 kPa"
storeys = [{ height = "3.5 m" }]
[[check]]
id = "modes"
type = "frame.modal"
model = "@frame"
"""


def test_an_engine_is_run_again_or_said_to_be_missing(tmp_path, monkeypatch):
    trace = traced(tmp_path, {"p.toml": FRAME})
    if trace["checks"][1]["verdict"] != "computed":
        pytest.skip("the analysis engine is not installed")
    elsewhere = json.loads(re.sub(r"OpenSees [\d.]+", "OpenSees 9.9", json.dumps(trace)))
    done = strict(tmp_path, elsewhere)
    assert (done.status, "agree to 1 part in 10,000" in done.out) == (0, True)
    monkeypatch.setattr("kaidah_frame.solver.engine.CHILD", tmp_path / "absent.py")
    done = strict(tmp_path, trace)
    assert (done.status, "NOT proved" in done.out, "OpenSees" in done.out) == (1, True, True)
