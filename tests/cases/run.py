#!/usr/bin/env python3
"""Type each case of the *.txt files into a fresh Boreal, and compare what comes back.

After a file's title, each case has a line "== name", the lines of its input, and any of these:

  -> TEXT   all of standard output, apart from spacing
  !! TEXT   standard error contains TEXT, in any case, and the status is 1
  ?? TEXT   the same, but the status stays 0

With neither of the last two, standard error must be empty. A file whose first line is "flags: OPTIONS" runs
its cases with those too, and there a case may expect only silence.
"""

import argparse
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SECONDS = 120
MARKS = ("-> ", "!! ", "?? ")


class Case:
    def __init__(self, path: Path, flags: list[str], text: str) -> None:
        self.flags = flags
        title, *self.lines = text.splitlines()
        self.name = f"{path.name}: {title}"

    def marked(self, mark: str) -> list[str]:
        return [line.removeprefix(mark) for line in self.lines if line.startswith(mark)]

    def typed(self) -> str:
        return "".join(line + "\n" for line in self.lines if line and not line.startswith(MARKS))

    def complaints(self, command: list[str]) -> Iterator[str]:
        printed, errors, warnings = map(self.marked, MARKS)
        if not (printed or errors or warnings or self.flags):
            yield "it expects nothing"
        try:
            with tempfile.TemporaryDirectory(prefix="boreal-case-") as scratch:
                run = subprocess.run(command + self.flags, input=self.typed(), cwd=scratch, timeout=SECONDS,
                                     capture_output=True, encoding="utf-8", errors="replace")
        except subprocess.TimeoutExpired:
            yield f"no answer in {SECONDS} s"
            return
        if run.stdout.split() != " ".join(printed).split():
            yield f"it printed {run.stdout[:400]!r} instead of {' '.join(printed)!r}"
        if run.returncode != int(bool(errors)):
            yield f"its status is {run.returncode}"
        for text in errors + warnings:
            if text.casefold() not in run.stderr.casefold():
                yield f"{text!r} is not in {run.stderr[:400]!r}"
        if run.stderr and not errors + warnings:
            yield f"it complained: {run.stderr[:400]!r}"


def cases_in(path: Path) -> list[Case]:
    title, *texts = re.split(r"^== ", path.read_text("utf-8"), flags=re.MULTILINE)
    flags = title.splitlines()[0].split()[1:] if title.startswith("flags: ") else []
    return [Case(path, flags, text) for text in texts]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("boreal", type=Path)
    parser.add_argument("files", type=Path, nargs="*", help="default: every case file beside this script")
    parser.add_argument("--flags", default="", help="options for boreal, such as --flags=-O0")
    options = parser.parse_intermixed_args()
    command = [str(options.boreal.resolve()), *shlex.split(options.flags)]

    files = options.files or sorted(Path(__file__).parent.glob("*.txt"))
    cases = [case for path in files for case in cases_in(path)]
    failed = 0
    for case in cases:
        if complaints := list(case.complaints(command)):
            failed += 1
            print(f"FAIL {case.name}", *complaints, sep="\n  ")
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed or not cases else 0


if __name__ == "__main__":
    sys.exit(main())
