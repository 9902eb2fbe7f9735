#!/usr/bin/env python3
"""Put the faults of faults.txt into a copy of the compiler, one at a time, and see if the tests notice.

A fault has four lines: "== name", a source file, some text that stands once in that file, and an expression
to take the place of the part of that text between « and ». Spacing does not count.

The copy, in build-planted/, is built once. It has every fault behind a test of $PLANTED_FAULT.
"""

import argparse
import functools
import os
import re
import resource
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[3]
COPY = ROOT / "build-planted"
BUILD = COPY / "build"

SWITCH = """#pragma once
#include <cstdlib>
#include <type_traits>
inline int plantedFault() {
  static const int number = std::getenv("PLANTED_FAULT") ? std::atoi(std::getenv("PLANTED_FAULT")) : 0;
  return number;
}
constexpr bool isPlanted(int number) { return !std::is_constant_evaluated() && plantedFault() == number; }
"""

UNITS = "env RC_PARAMS='seed=2012 max_success=100' tests/units --abort-after=1"
SLOW = "near misses*,small random*,an edge value*,random programs*"
MESON = "meson test --no-rebuild --maxfail 1 --timeout-multiplier 10 --no-suite long"
# Parts of ./dev test, the likeliest and cheapest first, and then all of it.
STAGES = {
    "the quick units": f"{UNITS} -sf='*tests/native/*,*tests/optimiser/*' -sfe='*promises*' -tce='{SLOW}'",
    "the near misses": f"{UNITS} -tc='near misses*'",
    "the small words": f"{UNITS} -tc='small random*'",
    "the sweep": f"{UNITS} -tc='an edge value*'",
    "the random programs": f"{UNITS} -tc='random programs*'",
    "the promises": f"{UNITS} -sf='*promises*'",
    "the Forth tests": f"{MESON} forth-translated",
    "the cases": f"{MESON} cases-translated",
    # The tests of structure would object to the switches themselves.
    "the other tests": f"{MESON} --no-suite structure",
}


class Fault(NamedTuple):
    name: str
    path: str
    place: str
    wrong: str

    def span_in(self, source: str) -> tuple[int, int]:
        pattern = r"\s*".join(map(re.escape, self.place.split())).replace("«", "(").replace("»", ")")
        found = list(re.finditer(pattern, source))
        if len(found) != 1:
            sys.exit(f"{self.name}: its text stands {len(found)} times in {self.path}")
        return found[0].span(1)


def read_faults() -> dict[int, Fault]:
    _title, *texts = re.split(r"^== ", Path(__file__).with_name("faults.txt").read_text("utf-8"), flags=re.M)
    return {number: Fault(*text.strip().splitlines()) for number, text in enumerate(texts, 1)}


def planted(source: str, faults: dict[int, Fault]) -> str:
    spans = sorted((fault.span_in(source), number) for number, fault in faults.items())
    for (start, end), number in reversed(spans):
        choice = f"(isPlanted({number}) ? ({faults[number].wrong}) : ({source[start:end]}))"
        source = source[:start] + choice + source[end:]
    return '#include "planted.hpp"\n' + source


def update(path: Path, content: bytes) -> None:
    """A file that stays the same keeps its time, and is not compiled again."""
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def build(faults: dict[int, Fault], targets: list[str]) -> None:
    update(COPY / "planted.hpp", SWITCH.encode())
    names = subprocess.check_output(["git", "ls-files", "-co", "--exclude-standard"], cwd=ROOT, text=True)
    for name in names.splitlines():
        own = {number: fault for number, fault in faults.items() if fault.path == name}
        content = (ROOT / name).read_bytes()
        update(COPY / name, planted(content.decode(), own).encode() if own else content)
        shutil.copymode(ROOT / name, COPY / name)
    if not (BUILD / "build.ninja").exists():
        flags = "-Dtests=enabled -Dunity=on -Dunity_size=12 " + os.environ.get("MESON_FLAGS", "")
        subprocess.run(["meson", "setup", "build", *shlex.split(flags)], cwd=COPY, stdout=sys.stderr,
                       check=True)
    subprocess.run(["ninja", "-C", BUILD, *targets], stdout=sys.stderr, check=True)


def passes(stage: str, fault: int, seconds: int = resource.RLIM_INFINITY) -> bool:
    def limit() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    with open(COPY / f"fault-{fault}.log", "wb") as log:
        return subprocess.run(shlex.split(STAGES[stage]), cwd=BUILD, stdin=subprocess.DEVNULL, stdout=log,
                              stderr=log, env=os.environ | {"PLANTED_FAULT": str(fault)},
                              preexec_fn=limit).returncode == 0


@functools.cache
def patience(stage: str) -> int:
    """The processor time after which a stage is taken to hang. Without a fault it must pass."""
    before = os.times()
    if not passes(stage, 0):
        sys.exit(f"{stage} fail without a fault; see {COPY}/fault-0.log")
    after = os.times()
    spent = after.children_user + after.children_system - before.children_user - before.children_system
    return int(2 * spent) + 5


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("numbers", nargs="*", type=int, help="only these faults, counted from 1")
    parser.add_argument("--stages", type=int, default=len(STAGES), help="try only so many of the stages")
    arguments = parser.parse_args()
    stages = list(STAGES)[:arguments.stages]
    faults = read_faults()
    build(faults, ["all", "meson-test-prereq"] if stages == list(STAGES) else ["boreal", "tests/units"])
    numbers = arguments.numbers or list(faults)
    noticed = 0
    for number in numbers:
        finder = next((stage for stage in stages if not passes(stage, number, patience(stage))), None)
        noticed += finder is not None
        print(f"{number:3} {finder or 'NOT NOTICED':21} {faults[number].name}", flush=True)
    print(f"{noticed} of {len(numbers)} noticed")
    return 0 if noticed == len(numbers) else 1


if __name__ == "__main__":
    sys.exit(main())
