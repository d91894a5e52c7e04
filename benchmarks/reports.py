"""The standard report of 200 checks in each format, and of ten times as many.

The whole command must take under 10 s for 200, and at most 12 times as long for 2,000. The checks
are those of examples/checks, taken in turn. Name formats to time only those: `.pdf .md`. With
`--small` it leaves out the 2,000, and with `--full` it also times what has no target.
"""

import itertools
import sys
import tempfile
from pathlib import Path

from timing import best_of, process, report

from kaidah import Project
from kaidah.services import dump_trace

COUNT, SECONDS, TIMES, GROWTH = 200, 10.0, 10, 12.0
REPEATS = 3  # of the 200. The 2,000 are written once.


def example_traces():
    examples = sorted((Path(__file__).parents[1] / "examples" / "checks").glob("*.toml"))
    return [Project(path).run().trace() for path in examples]


def trace_of(count, traces):
    pool = itertools.cycle(check for trace in traces for check in trace["checks"])
    checks = [distinct(index, {**next(pool), "id": f"M{index}"}) for index in range(count)]
    return {**traces[0], "checks": checks}


def distinct(index, check):
    """With numbers of its own, or it would print as one design with its earlier copies."""
    factor = 1 + index / 9973

    def nudged(each):
        return {**each, "values": [x * factor if type(x) is float else x for x in each["values"]]}

    def labelled(figure):
        """Word draws equal figures only once."""
        own = {"shape": "label", "label": {"en": f"M{index}", "id": f"M{index}"}}
        return {**figure, "marks": [*figure["marks"], figure["marks"][0] | own]}

    changed = {key: [nudged(each) for each in check[key]] for key in ("inputs", "steps")}
    return {**check, **changed, "figures": [labelled(each) for each in check["figures"]]}


def writing(stored, suffix, *options):
    command = (sys.executable, "-m", "kaidah_cli", "report", stored, stored.with_suffix(suffix))
    return process(*command, *options, statuses=(0,))


def seconds(stored, suffix, *options):
    return best_of(1, writing(stored, suffix, *options))[0]


def main():
    suffixes = [x for x in sys.argv[1:] if x.startswith(".")] or [".html", ".md", ".docx", ".pdf"]
    traces, met = example_traces(), True
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small.json"), Path(folder, "large.json")
        small.write_text(dump_trace(trace_of(COUNT, traces)), encoding="utf-8")
        if "--small" not in sys.argv:
            large.write_text(dump_trace(trace_of(TIMES * COUNT, traces)), encoding="utf-8")
        times = best_of(REPEATS, *(writing(small, suffix) for suffix in suffixes))
        for suffix, taken in zip(suffixes, times, strict=True):
            met &= report(f"{suffix}, {COUNT} checks, seconds", taken, SECONDS)
            if large.exists():
                growth = seconds(large, suffix) / taken
                met &= report(f"{suffix}, {TIMES * COUNT} checks over {COUNT}", growth, GROWTH)
            if "--full" in sys.argv:
                print(f"{suffix}, in full: {seconds(small, suffix, '--detail', 'full'):.1f} s")
        if "--full" in sys.argv:
            print(f".xlsx: {seconds(small, '.xlsx'):.1f} s")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
