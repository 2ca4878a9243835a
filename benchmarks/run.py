"""Measures each job beside its baseline, in one run, and prints the ratios as a table.

python benchmarks/run.py [--repeat N] [--only GROUP...] [--assembly FILE.step --gear CODE]
"""

import argparse
import contextlib
import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import inputs
import psutil
from freecad_resize import resize_seconds

from gear_cad.gears import bodies, find_gear
from gear_cad.kernel.turning import turned_solid

Command = list[str | Path]
Job = Callable[[], object]
IMPORT: Command = [sys.executable, "-c", "import cadquery"]
READ_STEP = "import sys, cadquery; cadquery.importers.importStep(sys.argv[1])"
GEAR_CAD: Command = [sys.executable, "-m", "gear_cad"]
EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "joint.yaml"
GROUPS = ("quick", "build", "check", "select", "freecad")
BRACKETS = 200
TIMED_GEARS = ("DSC-25-100-CO", "DSC-25-100-PO", "DSH-25-100-AH", "DTC-25-100-PE")


class Row(NamedTuple):
    job: str
    measured: float
    baseline: float
    unit: str
    target: float  # the most that measured / baseline may be


class Bench:
    def __init__(self, folder: Path, repeat: int) -> None:
        self.folder, self.repeat, self._count = folder, repeat, itertools.count()
        self.environment = {name: value for name, value in os.environ.items() if "DONTWRITE" not in name}
        self.environment["GEAR_CAD_CACHE"] = str(folder / "cache")

    def fresh(self) -> Path:
        return self.folder / f"fresh-{next(self._count)}"

    def _start(self, command: Command, cold: bool = False) -> psutil.Popen:
        environment = self.environment | ({"GEAR_CAD_CACHE": str(self.fresh())} if cold else {})
        return psutil.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def process(self, command: Callable[[], Command], cold: bool = False) -> Job:
        def run() -> None:
            # 1 is a verdict on the input, and a fair run. Anything else did not do the job.
            if (code := self._start(arguments := command(), cold).wait()) not in (0, 1):
                sys.exit(f"exit {code} from: {' '.join(map(str, arguments))}")

        return run

    def medians(self, *jobs: Job) -> list[float]:
        """The jobs take turns, as a shared machine's speed drifts."""
        times: list[list[float]] = [[] for _ in jobs]
        for _ in range(self.repeat + 1):
            for job, taken in zip(jobs, times, strict=True):
                start = time.perf_counter()
                job()
                taken.append(time.perf_counter() - start)
        # The first round warms the disk's cache, the bytecode and our own cache.
        return [statistics.median(taken[1:]) for taken in times]

    def race(self, name: str, job: Job, target: float, baseline: Job | None = None) -> Row:
        """The baseline is the import, unless another is given."""
        return Row(name, *self.medians(job, baseline or self.process(lambda: IMPORT)), "s", target)

    def megabytes(self, command: Command) -> float:
        """The peak of the whole process tree, sampled in a run of its own with nothing cached."""
        process, peak = self._start(command, cold=True), 0
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                peak = max(
                    peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True)))
                )
            time.sleep(0.01)
        return peak / 2**20


def quick_commands(bench: Bench) -> Iterator[Row]:
    jobs: dict[str, Command] = {
        "`--help`": ["--help"],
        "`list`": ["list"],
        "`show`": ["show", "DSC-25-100-CO"],
        "`select`": ["select", EXAMPLE],
        "an unchanged rebuild": ["build", EXAMPLE, "-o", bench.fresh()],
    }
    for name, arguments in jobs.items():
        yield bench.race(name, bench.process(lambda a=arguments: [*GEAR_CAD, *a]), 0.25)


def builds(bench: Bench) -> Iterator[Row]:
    def to_step(codes: list[str]) -> Command:
        return [*GEAR_CAD, "build", *codes, "--format", "step", "--jobs", "2", "-o", bench.fresh()]

    one = bench.process(lambda: to_step(["DSC-25-100-CO"]), cold=True)
    yield bench.race("one gear to STEP, nothing cached", one, 1.2)
    joint = bench.process(lambda: [*GEAR_CAD, "build", EXAMPLE, "-o", bench.fresh()])
    yield bench.race("a whole joint with drawings", joint, 1)
    codes = [variant.code for variant in bodies()]
    yield bench.race(
        f"all {len(codes)} bodies to STEP, on two cores", bench.process(lambda: to_step(codes)), 15
    )
    memory = [bench.megabytes(to_step(some)) for some in (codes, codes[::5])]
    yield Row("its memory, against a fifth of the bodies", *memory, "MB", 1.2)

    parts = [part for code in TIMED_GEARS for part in find_gear(code).members if not part.keyways]
    yield bench.race(
        "making solids, against a Workplane script with a cut per hole",
        lambda: [turned_solid(part) for part in parts],
        0.2,
        lambda: [inputs.cut_hole_by_hole(part) for part in parts],
    )


def checks(bench: Bench, assembly: Path | None, gear: str) -> Iterator[Row]:
    if assembly:
        yield from check_rows(bench, assembly, gear, "your assembly")
        return
    yield from check_rows(bench, inputs.write_assembly(bench.folder / "two.step", 2), gear, "two joints")
    machine = inputs.write_assembly(bench.folder / "machine.step", 2, BRACKETS)
    yield from check_rows(bench, machine, gear, f"two joints and {BRACKETS} brackets")
    files = [inputs.write_assembly(bench.folder / f"joints-{count}.step", count) for count in (10, 1)]
    many, few = (bench.process(lambda f=f: [*GEAR_CAD, "check", f, "--gear", gear], cold=True) for f in files)
    yield bench.race("`check` on ten times the joints", many, 12, few)


def check_rows(bench: Bench, file: Path, gear: str, what: str) -> Iterator[Row]:
    """Each against importing CadQuery and reading the file."""
    check: Command = [*GEAR_CAD, "check", *(["--gear", gear] if gear else [])]
    read: Command = [sys.executable, "-c", READ_STEP, file]
    mended = iter(
        [inputs.write_mended(bench.fresh().with_suffix(".step"), file, n) for n in range(bench.repeat + 1)]
    )
    cold, again, changed, reading = bench.medians(
        bench.process(lambda: [*check, file], cold=True),
        bench.process(lambda: [*check, file]),
        bench.process(lambda: [*check, next(mended)]),
        bench.process(lambda: read),
    )
    yield Row(f"`check` on {what}, {file.stat().st_size / 1e6:.1f} MB, nothing cached", cold, reading, "s", 1)
    yield Row("its memory", bench.megabytes([*check, file]), bench.megabytes(read), "MB", 1.5)
    yield Row("again, unchanged", again, reading, "s", 0.4)
    yield Row("again, with one part changed", changed, reading, "s", 0.4)


def selections(bench: Bench) -> Iterator[Row]:
    traces = [inputs.write_trace(bench.folder / f"trace-{rows}.csv", rows) for rows in (10**6, 10**5)]
    million, tenth = (bench.process(lambda t=trace: [*GEAR_CAD, "select", t]) for trace in traces)
    yield bench.race("`select` on ten times the rows", million, 12, tenth)
    yield bench.race("`select` on a million-row trace", million, 1)


def in_freecad(bench: Bench) -> Iterator[Row]:
    if (seconds := resize_seconds()) is None:
        print("FreeCAD is not installed, so its row is left out.", file=sys.stderr)
    else:
        row = bench.race("a change of size in FreeCAD, engine warm", lambda: None, 0.2)
        yield row._replace(measured=seconds)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeat", type=int, default=5, help="runs of each job; the median counts")
    parser.add_argument("--assembly", type=Path, help="your own STEP file for the `check` rows")
    parser.add_argument(
        "--gear", default=inputs.ASSEMBLY_GEAR, help="the gear that it is for; '' to have it found"
    )
    parser.add_argument("--only", choices=GROUPS, nargs="+", default=GROUPS, help="these groups of rows")
    arguments = parser.parse_args()
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.repeat)
        print("| Job | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|")
        rows = (
            quick_commands(bench),
            builds(bench),
            checks(bench, arguments.assembly, arguments.gear),
            selections(bench),
            in_freecad(bench),
        )
        for row in itertools.chain(*(rows[GROUPS.index(group)] for group in arguments.only)):
            ratio, digits = row.measured / row.baseline, 2 if row.unit == "s" else 0
            missed += ratio > row.target
            figures = " | ".join(f"{value:.{digits}f} {row.unit}" for value in (row.measured, row.baseline))
            verdict = " (missed)" if ratio > row.target else ""
            print(f"| {row.job} | {figures} | {ratio:.2f} | {row.target:g}{verdict} |", flush=True)
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
