"""Sharing a long list of jobs with other processes, which may fail without harm.

They are started as commands, as `multiprocessing` would run a user's script again on Windows.
Jobs and results pass through a private folder. This process never waits: it does whatever is not
there when it is needed, so a result and an error are the same with any number of processors.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import starmap
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Any, TypeVar, cast

T = TypeVar("T")
Job = tuple[Any, ...]
_BATCH = 4
_WORTH = 40  # jobs that repay the start of one process
_MOST = 5  # other processes. This one could not write what more would make.


def _spare_processors() -> int:
    if getattr(sys, "frozen", False) or not Path(sys.executable or "").name.startswith("python"):
        return 0  # Python is part of another program
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0)) - 1
    return (os.cpu_count() or 1) - 1


@contextmanager
def shared(
    work: Callable[..., T], jobs: Sequence[Job], *, alone: bool = False
) -> Iterator[Iterator[T]]:
    """Gives `work(*job)` for each job, in their order. The other processes start at once."""
    count = 0 if alone else min(_spare_processors(), len(jobs) // _WORTH, _MOST)
    batches = [jobs[at : at + _BATCH] for at in range(0, len(jobs), _BATCH)]
    with ExitStack() as stack:
        folder = None
        with suppress(OSError, pickle.PicklingError, TypeError, AttributeError):
            folder = _start(stack, count, work, batches) if count else None
        yield _gathered(folder, work, batches) if folder else starmap(work, jobs)


def _gathered(
    folder: Path, work: Callable[..., T], batches: Sequence[Sequence[Job]]
) -> Iterator[T]:
    free, ahead = _claimed(folder, len(batches)), dict[int, list[T]]()
    for number in range(len(batches)):
        done = folder / f"{number}.done"
        while number not in ahead and not done.exists():
            mine = next(free, number)
            ahead[mine] = list(starmap(work, batches[mine]))
        yield from ahead.pop(number) if number in ahead else pickle.loads(done.read_bytes())


def _start(stack: ExitStack, count: int, work: object, batches: Sequence[object]) -> Path:
    folder = Path(stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True)))
    (folder / "work").write_bytes(pickle.dumps(work, pickle.HIGHEST_PROTOCOL))
    with ExitStack() as gates:  # they start up while the jobs are written, and then wait for them
        for _ in range(count):
            process = _process(folder, len(batches))
            stack.callback(process.wait)
            stack.callback(process.kill)
            gates.enter_context(cast("IO[bytes]", process.stdin))
        for number, batch in enumerate(batches):
            (folder / str(number)).write_bytes(pickle.dumps(batch, pickle.HIGHEST_PROTOCOL))
    return folder


def _process(folder: Path, count: int) -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-P", "-m", __name__, folder, str(count)],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(map(str, sys.path))},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _claimed(folder: Path, count: int) -> Iterator[int]:
    """The batches that no other process has taken."""
    for number in range(count):
        try:
            (folder / f"{number}.taken").mkdir()
        except OSError:
            continue
        yield number


def _serve(folder: Path, count: int) -> None:
    work = pickle.loads((folder / "work").read_bytes())
    sys.stdin.buffer.read()
    for number in _claimed(folder, count):
        results = list(starmap(work, pickle.loads((folder / str(number)).read_bytes())))
        part = folder / f"{number}.part"
        part.write_bytes(pickle.dumps(results, pickle.HIGHEST_PROTOCOL))
        part.rename(part.with_suffix(".done"))
        gc.collect(0)


if __name__ == "__main__":
    gc.disable()
    _serve(Path(sys.argv[1]), int(sys.argv[2]))
