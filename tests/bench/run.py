#!/usr/bin/env python3
"""Times Boreal beside its peers. See --help."""

import sys
import tempfile
from pathlib import Path

import checked
import duels
from contest import compete, right_output
from errors import SetupError
from groups import SCALING, STARTUP, Group, prepare_groups
from meter import Meter
from options import Options, parse_options
from report import Results, cpu_section, scaling_section, startup_section
from systems import Role, System, find_systems


def choose_systems(found: list[System], names: list[str]) -> list[System]:
    if missing := set(names) - {system.name for system in found}:
        raise SetupError(f"not found: {', '.join(sorted(missing))} (see --help)")
    return [system for system in found if not names or system.name in names]


def measure(group: Group, runs: int, meter: Meter, found: list[System], chosen: list[System]) -> Results:
    results = {}
    for program in group.programs:
        if sys.stderr.isatty():
            print(f"running {program.name}", end="\x1b[K\r", file=sys.stderr, flush=True)
        results[program.name] = compete(meter, program, chosen, runs, right_output(meter, program, found))
    if sys.stderr.isatty():
        print(end="\x1b[K", file=sys.stderr, flush=True)
    return results


def boreal_is_right(results: Results) -> bool:
    return not any(
        outcome.problem and system.role is Role.SUBJECT
        for outcomes in results.values()
        for system, outcome in outcomes.items()
    )


def benchmark(options: Options, scratch: Path) -> bool:
    """Print a section for each group as it ends, and tell whether Boreal was right throughout."""
    found = find_systems(options.boreal, scratch)
    chosen = choose_systems(found, options.systems)
    groups, notes = prepare_groups(options.groups, options.programs, options.appbench, scratch)
    for note in notes:
        print(note, file=sys.stderr)
    meter = Meter(scratch, options.timeout)

    all_right = True
    for group in groups:
        startup = group.name == STARTUP
        runs = options.startup_runs if startup else options.runs
        results = measure(group, runs, meter, found, chosen)
        section = {STARTUP: startup_section, SCALING: scaling_section}.get(group.name, cpu_section)
        print(section(group.name, runs, results), flush=True)
        all_right &= boreal_is_right(results)
    for name in duels.GROUPS:
        if name in options.groups or not (options.groups or options.programs):
            print(duels.section(name, found, meter, options.runs, options.startup_runs, scratch), flush=True)
    if checked.NAME in options.groups:
        named = [*checked.GROUPS, *(["appbench"] if options.appbench else [])]
        groups, _ = prepare_groups(named, [], options.appbench, scratch)
        text, right = checked.section(groups, found, meter, options.runs)
        print(text, flush=True)
        all_right &= right
    return all_right


def main() -> int:
    options = parse_options()
    try:
        with tempfile.TemporaryDirectory(prefix="boreal-bench-") as scratch:
            return 0 if benchmark(options, Path(scratch)) else 1
    except SetupError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
