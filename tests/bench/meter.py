"""Runs one command and measures it, through meter.c."""

import os
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from errors import SetupError
from toolchain import compile_c


@dataclass(frozen=True)
class Sample:
    """What one run cost."""

    wall_seconds: float
    cpu_seconds: float
    peak_kib: int


@dataclass(frozen=True)
class Run:
    """One finished run. The failure says why it ended badly, and is None if it did not."""

    sample: Sample
    output: str
    failure: str | None


class Meter:
    def __init__(self, scratch: Path, timeout_seconds: int) -> None:
        self._executable = compile_c(Path(__file__).with_name("meter.c"), scratch)
        self._report = scratch / "meter.txt"
        self._timeout_seconds = timeout_seconds

    def run(self, command: Sequence[str], folder: Path, stdin: Path | None = None) -> Run:
        with open(stdin or os.devnull, "rb") as source:
            process = subprocess.run(
                [str(self._executable), str(self._report), str(self._timeout_seconds), *command],
                cwd=folder,
                stdin=source,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
            )
        if process.returncode != 0:
            raise SetupError(f"cannot measure {command[0]}: {process.stderr.strip()}")
        status, wall, cpu, peak = self._report.read_text().split()
        sample = Sample(float(wall), float(cpu), int(peak))
        return Run(sample, process.stdout, self._failure(int(status), sample, process.stderr))

    def _failure(self, status: int, sample: Sample, errors: str) -> str | None:
        if status == 0:
            return None
        if sample.wall_seconds >= self._timeout_seconds:
            return f"no result after {self._timeout_seconds} s"
        ending = f"signal {-status}" if status < 0 else f"status {status}"
        message = " ".join(errors.split())[:200]
        return f"{ending}: {message}" if message else ending
