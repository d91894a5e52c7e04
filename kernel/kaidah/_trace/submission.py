"""What ties a report to its trace, and a trace to its input files."""

import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import Any

from kaidah._base.errors import InputError, Problem, shown
from kaidah._base.files import read_bytes, sha256
from kaidah._trace.reader import dump_trace
from kaidah._trace.spelling import spelt
from kaidah._trace.writer import file_hash

_MAX_FILE = 2**30


def _placeless(trace: Mapping[str, Any]) -> dict[str, Any]:
    """Where a trace was stored is no part of the calculation."""
    return {**trace, "project": {k: v for k, v in trace["project"].items() if k != "folder"}}


def fingerprint(trace: Mapping[str, Any]) -> str:
    """The short name of a trace's content, which every page of its reports shows."""
    return sha256(spelt(_placeless(trace)))[:16]


def has_hash(data: bytes, digest: str) -> bool:
    """Whether a file is the one that a trace lists. Some traces hash a file's own line ends."""
    if digest == file_hash(data):
        return True
    windows = data.replace(b"\r\n", b"\n").replace(b"\n", b"\r\n")
    return digest in (sha256(data), sha256(windows))


def _is_within(path: Path, folder: Path) -> bool:
    """The name is tried first, as Windows connects to a network share in order to resolve it."""
    return "\0" not in str(path) and all(
        Path(plain(path)).is_relative_to(plain(folder))
        for plain in (os.path.abspath, os.path.realpath)
    )


def file_finder(
    trace: Mapping[str, Any], stored_at: Path, folder: Path | None = None
) -> Callable[[str], Path]:
    """Finds a trace's input files by name, and refuses any that the user did not point to.

    They must lie in `folder` or, without one, in the project's folder, the trace's or the working
    one. A file elsewhere is used only if it has the trace's hash, so its sender knows it already.
    """
    project, stored_in = (trace["project"].get(key, "") for key in ("file", "folder"))
    if folder is None:
        home: Path = stored_at.parent / stored_in
        roots = [stored_at.parent, Path(), *([] if PureWindowsPath(stored_in).anchor else [home])]
    else:
        home, roots = folder, [folder]
        # A project that names "../loads.csv" lies that far below the folder that holds them all.
        climbs = [os.path.normpath(x["name"]).split(os.sep).count("..") for x in trace["files"]]
        for depth in range(min(max(climbs, default=0), 4) + 1):
            homes = sorted(folder.glob("/".join(["*"] * depth))) if depth else [folder]
            held = (x for x in homes if _is_within(x / project, folder) and (x / project).is_file())
            if found := next(held, None):
                home = found
                break
    root = next((each for each in roots if _is_within(home / project, each)), None)
    hashes = {each["name"]: each["sha256"] for each in trace["files"]}

    def is_known(name: str) -> bool:
        above = name.startswith("../") and root is not None
        with suppress(InputError):
            if folder is None and above and hashes.get(name):
                return has_hash(read_bytes(home / name, _MAX_FILE), hashes[name])
        return False

    def find(name: str) -> Path:
        inside = root is not None and _is_within(home / name, root)
        if not inside and is_known(name):
            return home / name
        if not inside:
            allowed = folder or "the project's folder"
            raise InputError(
                f"{shown(name)} lies outside {allowed}, and is not read. "
                "Name the folder that holds all the project's files with --inputs."
            )
        if not (home / project).is_file() or not (home / name).is_file():
            raise InputError(f"{shown(name)} is not found. Name its folder with --inputs.")
        return home / name

    return find


def attachment_names(trace: Mapping[str, Any]) -> dict[str, str]:
    """The name under which the trace ("") and each input file is attached. None holds a folder."""
    names = {"": "trace.json"}
    for index, each in enumerate(trace["files"], 1):
        name = each["name"].rpartition("/")[2]
        while name.casefold() in map(str.casefold, names.values()):
            name = f"{index}-{name}"
        names[each["name"]] = name
    return names


def attachments(
    trace: Mapping[str, Any], reports: Sequence[Path], find: Callable[[str], Path] | None = None
) -> dict[str, bytes]:
    """What `write_report` can attach: the trace and, with a way to `find` them, its input files."""
    if not any(path.suffix.lower() == ".pdf" for path in reports):
        raise InputError("only a PDF can carry attachments. Name a report that ends in .pdf.")
    names = attachment_names(trace)
    files = {names[""]: dump_trace(_placeless(trace)).encode()}
    if find is None:
        return files
    for each in trace["files"]:
        files[names[each["name"]]] = data = read_bytes(find(each["name"]), _MAX_FILE)
        if not has_hash(data, each["sha256"]):
            message = "it has changed since the trace was made. Run `kaidah check` again."
            raise InputError(Problem(each["name"], message))
    return files
