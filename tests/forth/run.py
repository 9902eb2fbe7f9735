#!/usr/bin/env python3
r"""Run Forth test files with boreal --test, each in an empty scratch folder of its own.

A file also fails if it writes to standard error. Files that tests include go into a folder below this one.
These comments are read:

  \ stdin: TEXT     a line of standard input
  \ stderr: TEXT    standard error must contain this, and need not be empty
  \ unchecked: WHY  the file is left out under --check-memory
"""

import argparse
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
SECONDS = 300


class Failure(Exception):
    pass


def test_files() -> list[Path]:
    return sorted(FOLDER.glob("*.fs"))


def directives(path: Path, name: str) -> list[str]:
    return re.findall(rf"^\\ {name}: ?(.*)$", path.read_text("utf-8", "replace"), re.MULTILINE)


def run_file(command: list[str], path: Path) -> int:
    """Returns the number of tests that passed."""
    with tempfile.TemporaryDirectory(prefix="boreal-forth-") as scratch:
        try:
            run = subprocess.run(
                [*command, "--test", str(path.resolve())],
                input="".join(line + "\n" for line in directives(path, "stdin")),
                cwd=scratch, timeout=SECONDS, capture_output=True, encoding="utf-8", errors="replace")
        except subprocess.TimeoutExpired:
            raise Failure(f"no answer in {SECONDS} s") from None
    if run.returncode != 0:
        raise Failure(f"status {run.returncode}\n{run.stdout}{run.stderr}")
    messages = directives(path, "stderr")
    for text in messages:
        if text not in run.stderr:
            raise Failure(f"no {text!r} on standard error\n{run.stderr}")
    if run.stderr and not messages:
        raise Failure(f"it wrote to standard error\n{run.stderr}")
    return int(run.stdout.splitlines()[-1].split()[0])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("boreal", type=Path)
    parser.add_argument("files", type=Path, nargs="*", help="default: every test file beside this script")
    parser.add_argument("--flags", default="", help="options for boreal, such as --flags='-O0 --boot /x'")
    parser.add_argument("--wrapper", default="", help="an emulator that runs boreal")
    options = parser.parse_intermixed_args()
    command = [*shlex.split(options.wrapper), str(options.boreal.resolve()), *shlex.split(options.flags)]

    files = options.files or test_files()
    if "--check-memory" in command:
        files = [path for path in files if not directives(path, "unchecked")]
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
