#!/usr/bin/env python3
"""Times the language server's diagnostics beside boreal --check, and --profile beside a plain run."""

import argparse
import random
import resource
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from client import Client

LINES = 5000
BODIES = ["{a} * {b} + 65535 and", "dup {a} < if {b} + else {call} then", "3 0 do i + {a} xor loop",
          "dup >r {call} r> + bias @ +", "{{: x :}} x {call} x {a} + max"]

PROGRAMS = {
    "loop": ": step dup * 3 + ;  : main 1 500000000 0 do step loop drop ;",
    "calls": ": fib dup 2 < if exit then dup 1- recurse swap 2 - recurse + ;  : main 41 fib drop ;",
    "deep": ": down ?dup if 1- recurse 1+ else 0 then ;  : main 30000 0 do 5000 down drop loop ;",
    "built in": ': main 6000000 0 do "1.5e300" >float drop fdrop loop ;',
}


def long_file() -> str:
    chance = random.Random(1)
    lines = ["variable bias", ": w1 ( n -- n' )  1+ ;"]
    for number in range(2, LINES):
        body = chance.choice(BODIES).format(a=chance.randrange(1000), b=chance.randrange(1000),
                                            call=f"w{chance.randrange(1, number)}")
        lines.append(f": w{number} ( n -- n' )  {body} ;")
    return "\n".join(lines) + "\n"


def processor_time(*command: str | Path) -> float:
    def used() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    before = used()
    subprocess.run(command, stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return used() - before


def time_diagnostics(boreal: Path, scratch: Path, runs: int) -> None:
    path = scratch / "long.fs"
    path.write_text(long_file())
    client = Client(boreal).start()
    client.open(path.as_uri(), path.read_text())
    assert client.diagnostics(path.as_uri()) == []
    edits, hovers, checks = [], [], []
    end = {"line": LINES, "character": 0}
    for version in range(2, runs + 2):
        start = time.perf_counter()
        client.change(path.as_uri(), version, {"range": {"start": end, "end": end}, "text": "dupp "})
        assert len(client.diagnostics(path.as_uri())) == 1
        edits.append(time.perf_counter() - start)
        assert client.at("hover", path.as_uri(), LINES - 1, 2)
        hovers.append(time.perf_counter() - start)
        start = time.perf_counter()
        processor_time(boreal, "--check", path)
        checks.append(time.perf_counter() - start)
    client.close()
    print(f"A file of {LINES} definitions, one a line: wall-clock ms, median and longest of {runs}")
    for name, times in ("boreal --check", checks), ("edit to diagnostics", edits), ("edit to hover", hovers):
        middle = statistics.median(times)
        ratio = middle / statistics.median(checks)
        print(f"  {name:20} {middle * 1000:6.1f} {max(times) * 1000:6.1f}  {ratio:.2f}x")


def time_profiler(boreal: Path, runs: int) -> None:
    print(f"Processor time with --profile over that without: median of {runs} pairs")
    for name, code in PROGRAMS.items():
        ratios = [processor_time(boreal, "--profile", "-e", code + " main") /
                  processor_time(boreal, "-e", code + " main") for _ in range(runs)]
        print(f"  {name:20} {statistics.median(ratios):6.3f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("boreal", type=Path)
    parser.add_argument("--runs", type=int, default=11)
    parser.add_argument("--only", choices=["lsp", "profile"])
    options = parser.parse_args()
    if options.only != "profile":
        with tempfile.TemporaryDirectory(prefix="boreal-bench-") as scratch:
            time_diagnostics(options.boreal.resolve(), Path(scratch), options.runs)
    if options.only != "lsp":
        time_profiler(options.boreal.resolve(), options.runs)


if __name__ == "__main__":
    main()
