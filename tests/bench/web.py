#!/usr/bin/env python3
"""Measures the site that ./dev web has built: its size, and its module under Node beside boreal -O1."""

import argparse
import gzip
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean, median

import small_programs
from errors import SetupError
from meter import Meter, Run
from program import Program
from report import table


def checked(run: Run, expected: str) -> Run:
    if run.failure or run.output.split()[:len(expected.split())] != expected.split():
        raise SetupError(run.failure or f"it printed {run.output!r}")
    return run


def milliseconds(meter: Meter, command: list[str], program: Program) -> float:
    """Of the whole process, which has by then compiled its boot files."""
    run = meter.run([*command, *program.files, "-e", f"{program.code} bye"], program.folder)
    return checked(run, program.expected or "").sample.cpu_seconds * 1000


def report_site(site: Path, meter: Meter, node: list[str], runs: int) -> None:
    sizes = {path.name: len(gzip.compress(path.read_bytes())) for path in sorted(site.iterdir())}
    rows = [[name, f"{size:,}"] for name, size in (sizes | {"all": sum(sizes.values())}).items()]
    print(table([["File", "Bytes, with gzip"], *rows]), end="\n\n")
    rows = []
    for label, command in (("boreal.js -e bye", [*node, "-e", "bye"]), ("node -e 0", ["node", "-e", "0"])):
        samples = [checked(meter.run(command, site), "").sample for _ in range(runs)]
        rows.append([label, f"{median(each.wall_seconds for each in samples) * 1000:.0f}",
                     f"{median(each.cpu_seconds for each in samples) * 1000:.0f}",
                     f"{median(each.peak_kib for each in samples) / 1024:.0f}"])
    print(table([["Starting", "wall ms", "CPU ms", "peak MiB"], *rows]), end="\n\n")


def report_speed(meter: Meter, systems: list[list[str]], runs: int) -> None:
    """The systems take turns, and the time of a run that does nothing is taken off each."""
    folder = small_programs.find_folder()
    if folder is None:
        raise SetupError("the small benchmarks come with Gforth, which is not installed")
    programs = [Program("nothing", folder)]
    programs += [small_programs.prepare(name, folder) for name in small_programs.NAMES]
    times = []
    for program in programs:
        turns = [[milliseconds(meter, system, program) for system in systems] for _ in range(runs)]
        times.append([median(column) for column in zip(*turns)])
    work = [(web - times[0][0], native - times[0][1]) for web, native in times[1:]]
    rows = [[name, f"{web:.0f}", f"{native:.0f}", f"{web / native:.1f}"]
            for name, (web, native) in zip(small_programs.NAMES, work)]
    rows.append(["Geometric mean", "", "", f"{geometric_mean(web / native for web, native in work):.1f}"])
    print(table([["Without the start", "Module, CPU ms", "-O1, CPU ms", "Ratio"], *rows]))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("boreal", type=Path)
    parser.add_argument("site", type=Path)
    parser.add_argument("-n", "--runs", type=int, default=5)
    options = parser.parse_args()
    site = options.site.resolve()
    node = ["node", str(site / "boreal.js")]
    try:
        with tempfile.TemporaryDirectory(prefix="boreal-bench-") as scratch:
            meter = Meter(Path(scratch), 120)
            report_site(site, meter, node, options.runs)
            report_speed(meter, [node, [str(options.boreal.resolve()), "-O1"]], options.runs)
    except SetupError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
