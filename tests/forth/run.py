#!/usr/bin/env python3
"""Run Forth test files under harness.fs, each in a process and a scratch folder of its own."""

import argparse
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
HARNESS = FOLDER / "harness.fs"
SECONDS = 300
TOTALS = re.compile(r"^(\d+) tests, (\d+) failed\n\Z", re.MULTILINE)


class Failure(Exception):
    pass


def test_files() -> list[Path]:
    return sorted(path for path in FOLDER.glob("*.fs") if path != HARNESS)


def directives(path: Path, name: str) -> list[str]:
    return re.findall(rf"^\\ {name}: ?(.*)$", path.read_text("utf-8", "replace"), re.MULTILINE)


def run_file(command: list[str], path: Path) -> int:
    """Returns the number of tests that passed."""
    with tempfile.TemporaryDirectory(prefix="boreal-forth-") as scratch:
        try:
            run = subprocess.run(
                [*command, str(HARNESS), str(path.resolve()), "-e", "END-TESTS"],
                input="".join(line + "\n" for line in directives(path, "stdin")),
                cwd=scratch, timeout=SECONDS, capture_output=True, encoding="utf-8", errors="replace")
        except subprocess.TimeoutExpired:
            raise Failure(f"no answer in {SECONDS} s") from None
    totals = TOTALS.search(run.stdout)
    if run.returncode != 0 or totals is None:
        reason = f"status {run.returncode}" if run.returncode else "it stopped before its end"
        raise Failure(f"{reason}\n{run.stdout}{run.stderr}")
    messages = directives(path, "stderr")
    for text in messages:
        if text not in run.stderr:
            raise Failure(f"no {text!r} on standard error\n{run.stderr}")
    if run.stderr and not messages:
        raise Failure(f"it wrote to standard error\n{run.stderr}")
    if int(totals[1]) == 0:
        raise Failure("it tests nothing")
    return int(totals[1])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("boreal", type=Path)
    parser.add_argument("files", type=Path, nargs="*", help="default: every test file beside this script")
    parser.add_argument("--flags", default="", help="options for boreal, such as --flags='-O0 --boot /x'")
    parser.add_argument("--wrapper", default="", help="an emulator that runs boreal")
    options = parser.parse_intermixed_args()
    command = [*shlex.split(options.wrapper), str(options.boreal.resolve()), *shlex.split(options.flags)]

    files = options.files or test_files()
    passed = failed = 0
    for path in files:
        try:
            passed += run_file(command, path)
        except Failure as failure:
            failed += 1
            print(f"FAIL {path.name}: {failure}")
    print(f"{passed} tests passed in {len(files) - failed} files; {failed} files failed")
    return 1 if failed or not files else 0


if __name__ == "__main__":
    sys.exit(main())
