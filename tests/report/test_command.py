import json
import shutil
from pathlib import Path

from command import kaidah


def test_a_report_never_replaces_a_file_that_its_trace_was_made_from(tmp_path):
    shutil.copytree(Path(__file__).parents[2] / "examples" / "export", tmp_path / "job")
    export, trace = tmp_path / "job" / "frame.xlsx", tmp_path / "trace.json"
    before = export.read_bytes()
    kaidah("check", tmp_path / "job" / "project.toml", "--trace", trace)
    stored = json.loads(trace.read_bytes())
    trace.write_text(json.dumps(stored | {"checks": stored["checks"][:1]}))  # a quick workbook
    done = kaidah("report", trace, export)
    assert (done.status, "is an input" in done.err) == (2, True)
    assert export.read_bytes() == before
