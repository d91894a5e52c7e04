"""Reading text as people save it, and writing files safely."""

import codecs
import errno
import os
import re
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath
from typing import Concatenate, ParamSpec

from kaidah._base.errors import InputError, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS = os.name == "nt"
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *(\..*)?", re.I)
_LONGEST_PATH = 259  # on Windows, unless long paths are turned on
_PAUSES = (0.05, 0.1, 0.2, 0.4)  # seconds
_P = ParamSpec("_P")


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of an ordinary file of at most `limit` bytes."""
    try:
        if not path.exists():
            raise InputError(Problem(str(path), f"no such file. {_why_absent(path)}"))
        if not path.is_file():
            raise InputError(Problem(str(path), "this is not a file. Name a file."))
        if path.stat().st_size > limit:
            message = f"the file is over the limit of {limit / 2**20:g} MiB. Split it."
            raise InputError(Problem(str(path), message))
        return path.read_bytes()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        message = (
            f"cannot be read ({reason}). Close it in other programs and check its permissions."
        )
        raise InputError(Problem(str(path), message)) from None


def _why_absent(path: Path) -> str:
    if re.search("[\b\t\n\f\r]", str(path)):  # as TOML reads "data\new.csv"
        return "Write paths with forward slashes."
    with suppress(OSError, ValueError):
        # Windows ignores case, and hides the ending that Notepad or Excel adds to a name.
        for name in sorted(os.listdir(path.parent)):
            if name != path.name and path.name.lower() in (name.lower(), Path(name).stem.lower()):
                return f"Did you mean '{name}'?"
    return "Check the name and the folder."


def decode(data: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252 bytes, with plain line ends."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for encoding in encodings or ("utf-8", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(Problem(name, "this is not a text file. Save it as UTF-8 text."))


def sha256(data: bytes) -> str:
    """The hash by which a trace identifies a file."""
    import hashlib

    return hashlib.sha256(data).hexdigest()


def typed(path: Path) -> str:
    """A path as it must be typed in a command that we suggest."""
    return str(path) if re.fullmatch(r"[\w./\\:~-]+", str(path)) else f'"{path}"'


def writable(path: Path, inputs: Iterable[Path]) -> Path:
    """The file that a path leads to. A name that must not be written is refused."""
    if _WINDOWS and (part := _forbidden_part(path)):
        message = f"Windows does not allow {part} in a file's name. Choose another name."
        raise InputError(Problem(str(path), message))
    try:
        target = Path(os.path.realpath(path))
        if target.exists() and not target.is_file():
            raise InputError(Problem(str(path), "this is not a file. Name a file to write."))
        if target.exists() and any(each.exists() and target.samefile(each) for each in inputs):
            raise InputError(Problem(str(path), "this file is an input. Choose another name."))
    except (OSError, ValueError) as error:
        raise InputError(_unwritten(path, error)) from None
    return target


def write_file(path: Path, content: str | bytes, *, inputs: Iterable[Path] = ()) -> None:
    """Write the whole file or nothing, and never over one of `inputs`."""
    target = writable(path, inputs)
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    scratch = target.parent / f".{os.urandom(4).hex()}.tmp"  # short, as a path has a limit
    try:
        try:
            with scratch.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())  # a network drive may say only now that it is full
            _replace(scratch, target)
        finally:
            with suppress(OSError):
                scratch.unlink()
    except (OSError, ValueError) as error:
        raise InputError(_unwritten(path, error)) from None


def _forbidden_part(path: Path) -> str:
    """Windows would send such a file to a device, or hide it inside another file."""
    pure = PureWindowsPath(path)
    for part in pure.parts[bool(pure.anchor) :]:
        if found := _DEVICE.fullmatch(part) or re.search(r'([<>:"|?*\x00-\x1f])', part):
            return f"'{found[1]}'"
    return ""


def _replace(scratch: Path, target: Path) -> None:
    """On Windows, a virus scanner or a cloud folder holds a file for a moment after it changes."""
    for pause in _PAUSES if _WINDOWS else ():
        with suppress(PermissionError):
            return os.replace(scratch, target)
        time.sleep(pause)
    os.replace(scratch, target)


def _unwritten(path: Path, error: Exception) -> Problem:
    number = getattr(error, "errno", None)
    if number in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        cure = "Free some space, or write it on another disk."
    elif number == errno.ENAMETOOLONG or (
        _WINDOWS and number == errno.ENOENT and len(str(path.absolute())) > _LONGEST_PATH - 13
    ):
        cure = "Check that the folder exists, and choose a shorter path."
    elif number in (errno.ENOENT, errno.ENOTDIR):
        cure = "Check that the folder exists."
    elif number in (errno.EACCES, errno.EPERM, errno.EBUSY, errno.EROFS):
        cure = "Close it if it is open in another program, and check that it is not read-only."
    else:
        cure = "Choose another name or folder."
    reason = getattr(error, "strerror", None) or error
    return Problem(str(path), f"cannot be written ({reason}). {cure}")


class _Attempts:
    def __init__(self) -> None:
        self.problems: list[Problem] = []

    def __call__(
        self,
        write: Callable[Concatenate[Path, _P], object],
        path: Path,
        /,
        *args: _P.args,
        **options: _P.kwargs,
    ) -> bool:
        try:
            write(path, *args, **options)
        except InputError as error:
            self.problems += error.problems
        except OSError as error:  # from a writer's own temporary files
            self.problems.append(_unwritten(path, error))
        else:
            return True
        return False


@contextmanager
def each_output() -> Iterator[_Attempts]:
    """Lets a command write its other files and print its verdict when one file fails.

    It gives `attempt`, and `attempt(write_file, path, ...)` says whether the file was written.
    The failures are raised together when the block ends, so exit only after it.
    """
    attempt = _Attempts()
    yield attempt
    if attempt.problems:
        raise InputError(*attempt.problems)
