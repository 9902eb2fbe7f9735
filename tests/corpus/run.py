#!/usr/bin/env python3
"""Runs each Forth program of a folder on Gforth and on `boreal --gforth`, and lists those that differ.

A program counts if a Gforth runs it to status 0, twice with the same output. It runs in a scratch copy of
the folder, with no input. Programs that name the shell, the network, C or an absolute path are left out.
That is a precaution and no sandbox: read what you run."""

import argparse
import hashlib
import json
import resource
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple, Optional

import programs

MOST_OUTPUT = 16 << 20


class Result(NamedTuple):
    status: Optional[int]
    output: str
    errors: str


class Runner:
    def __init__(self, folder: Path, scratch: Path, seconds: float) -> None:
        self.folder, self.scratch, self.seconds = folder, scratch, seconds
        self.copy = scratch / "programs"
        shutil.copytree(folder, self.copy, ignore=shutil.ignore_patterns(".git"),
                        ignore_dangling_symlinks=True)

    def run(self, command: list[str], program: Path) -> Result:
        """The status is None if time ran out."""
        here = self.copy / program.parent.relative_to(self.folder)
        before = set(here.iterdir())
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
            try:
                status: Optional[int] = subprocess.run(
                    [*command, str(here / program.name), "-e", "bye"], cwd=here, stdin=subprocess.DEVNULL,
                    stdout=output, stderr=errors, timeout=self.seconds, check=False,
                    env={"HOME": str(self.scratch), "PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"},
                    preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (MOST_OUTPUT << 6,) * 2),
                ).returncode
            except subprocess.TimeoutExpired:
                status = None
            output.seek(0)
            errors.seek(0)
            result = Result(status, *(file.read(MOST_OUTPUT).decode("latin-1") for file in (output, errors)))
        # Neither the scratch folder nor the name of the Forth is a difference between two runs.
        result = result._replace(output=result.output.replace(str(self.scratch), "").replace(command[0], ""),
                                 errors=result.errors.replace(f"{here}/", ""))
        for made in set(here.iterdir()) - before:
            shutil.rmtree(made) if made.is_dir() else made.unlink()
        return result

    def expected(self, gforth: list[str], program: Path, cache: Optional[Path]) -> Optional[str]:
        """What this Gforth prints, or None if it fails or prints something else each time."""
        key = hashlib.sha256(f"{gforth} {program}".encode() + program.read_bytes()).hexdigest()
        if cache and (cache / key).exists():
            kept: Optional[str] = json.loads((cache / key).read_text())
            return kept
        first = self.run(gforth, program)
        # A program that takes "-e bye" for its own arguments ends at the prompt, behind the banner.
        ran = first.status == 0 and "comes with ABSOLUTELY NO WARRANTY" not in first.output
        steady = ran and self.run(gforth, program)[:2] == first[:2]
        output = first.output if steady else None
        if cache:
            cache.mkdir(parents=True, exist_ok=True)
            (cache / key).write_text(json.dumps(output))
        return output


def difference(result: Result, expected: str) -> str:
    if result.status is None:
        return "ran out of time"
    if result.status != 0:
        messages = [line for line in result.errors.splitlines() if "error:" in line]
        return messages[0] if messages else f"status {result.status}"
    pairs = enumerate(zip(result.output, expected))
    at = next((i for i, (ours, theirs) in pairs if ours != theirs), min(len(result.output), len(expected)))
    near = slice(max(at - 20, 0), at + 40)
    return f"printed {result.output[near]!r}, not {expected[near]!r}"


def command_of(text: str) -> list[str]:
    program, *flags = shlex.split(text)
    found = shutil.which(program)
    if found is None:
        raise argparse.ArgumentTypeError(f"cannot find the program {program}")
    return [str(Path(found).absolute()), *flags]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev corpus", description=__doc__)
    parser.add_argument("boreal", type=command_of, help=argparse.SUPPRESS)
    parser.add_argument("folder", type=Path, metavar="DIR")
    parser.add_argument("--gforth", type=command_of, action="append", metavar="COMMAND",
                        help="the Gforth to compare with (gforth); with several, agreeing with one is enough")
    parser.add_argument("--flags", default="--gforth", help="Boreal's flags (--gforth)")
    parser.add_argument("--cache", type=Path, metavar="DIR", help="keep Gforth's results here")
    parser.add_argument("--timeout", type=float, default=10, metavar="SECONDS", help="for each run (10)")
    arguments = parser.parse_args()
    if not arguments.folder.is_dir():
        parser.error(f"{arguments.folder} is not a folder")
    if not arguments.gforth and shutil.which("gforth") is None:
        parser.error("cannot find the program gforth")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    folder = arguments.folder.resolve()
    gforths = arguments.gforth or [command_of("gforth")]
    found = programs.find(folder)
    left_out = programs.reaching_out(found)
    counted = same = 0
    with tempfile.TemporaryDirectory() as scratch:
        runner = Runner(folder, Path(scratch), arguments.timeout)
        for program in sorted(set(found) - left_out):
            outputs = [runner.expected(gforth, program, arguments.cache) for gforth in gforths]
            expected = [output for output in outputs if output is not None]
            if not expected:
                continue
            counted += 1
            result = runner.run(arguments.boreal + shlex.split(arguments.flags), program)
            if result.status == 0 and result.output in expected:
                same += 1
            else:
                print(f"{program.relative_to(folder)}: {difference(result, expected[0])}", flush=True)
    print(f"{len(found)} programs, {len(left_out)} left out, {counted} run on Gforth, "
          f"{same} the same on Boreal ({same / max(counted, 1):.1%})")
    return 0 if 0 < counted == same else 1


if __name__ == "__main__":
    sys.exit(main())
