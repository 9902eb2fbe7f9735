#!/usr/bin/env python3
"""Run a checkout of gerryjackson/forth2012-test-suite, unmodified, at every level."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

LEVELS = ("-O0", "-O1", "-O2", "-O2 --translate-all", "--check-memory")
SECONDS = 300

# How the suite's testers begin the report of a failed test.
FAILED_TEST = re.compile(r"^.*(INCORRECT (\w+ )?RESULT|WRONG NUMBER OF|NUMBER OF (\w+ )?RESULTS).*:.*$",
                         re.MULTILINE)


@dataclass(frozen=True)
class Part:
    name: str
    driver: str
    # Patterns for what a clean run prints.
    verdicts: tuple[str, ...]


PARTS = (
    Part("word sets", "runtests.fth",
         (r"^0 tests failed out of", r"^Total +0$", r"^Forth tests completed")),
    Part("floating point", "fp/runfptests.fth",
         (r"^No failures, defects nor flaws", r"^FP tests finished")),
)


def run_part(command: list[str], suite: Path, part: Part) -> tuple[str, list[str]]:
    """What the part printed, and what is wrong with it. It runs in a copy, since it writes files."""
    with tempfile.TemporaryDirectory(prefix="boreal-conformance-") as scratch:
        driver = Path(shutil.copytree(suite, Path(scratch) / "suite")) / part.driver
        try:
            run = subprocess.run([*command, driver.name, "-e", "bye"], cwd=driver.parent, timeout=SECONDS,
                                 input="a line for ACCEPT\n", capture_output=True, errors="replace")
        except subprocess.TimeoutExpired:
            return "", [f"no answer in {SECONDS} s"]
    if run.returncode != 0:
        return run.stdout, [f"status {run.returncode}", run.stderr]
    problems = [found[0] for found in FAILED_TEST.finditer(run.stdout)]
    problems += [f"no line matches {line}" for line in part.verdicts if not re.search(line, run.stdout, re.M)]
    return run.stdout, problems


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("boreal", type=Path)
    parser.add_argument("checkout", type=Path)
    parser.add_argument("-v", "--verbose", action="store_true", help="show all that the suite prints")
    options = parser.parse_args()
    folders = [path for path in (options.checkout / "src", options.checkout) if (path / "core.fr").is_file()]
    if not folders:
        parser.error(f"{options.checkout} has no src/core.fr")

    failed = 0
    for level in LEVELS:
        for part in PARTS:
            output, problems = run_part([str(options.boreal.resolve()), *level.split()], folders[0], part)
            if options.verbose:
                print(output)
            print(f"{'FAIL' if problems else 'ok  '} {part.name} at {level}", *problems, sep="\n  ")
            failed += bool(problems)
    print(f"{len(LEVELS) * len(PARTS) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
