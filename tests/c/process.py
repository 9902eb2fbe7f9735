"""Boreal as a process in a scratch folder, with a C compiler at hand."""

import os
import shlex
import subprocess
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
# An emulator and a cross compiler may stand in for the usual ones.
WRAPPER = shlex.split(os.environ.get("BOREAL_WRAPPER", ""))
BOREAL = [*WRAPPER, str(Path(os.environ["BOREAL"]).resolve())]
CC = shlex.split(os.environ.get("CC") or "cc")
LEVELS = (["-O0"], ["-O1"], ["-O2"], ["-O2", "--translate-all"])


class Case(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(TemporaryDirectory()))
        self.environment = {**os.environ, "XDG_CACHE_HOME": str(self.folder / "cache")}

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def compile_library(self, name: str, source: str, *options: str) -> Path:
        library = self.write(name, "")
        subprocess.run([*CC, "-shared", "-fPIC", *options, "-x", "c", "-", "-o", library], input=source,
                       text=True, check=True, timeout=120)
        return library

    def run_command(self, *command: str | Path, typed: str = "",
                    **how: Any) -> subprocess.CompletedProcess[str]:
        how = {"cwd": self.folder, "env": self.environment, **how}
        return subprocess.run(command, input=typed, timeout=120, capture_output=True, encoding="utf-8",
                              errors="replace", **how)

    def run_boreal(self, *arguments: str | Path, **how: Any) -> subprocess.CompletedProcess[str]:
        return self.run_command(*BOREAL, *arguments, **how)

    def output_of(self, *arguments: str | Path, **how: Any) -> str:
        run = self.run_boreal(*arguments, **how)
        self.assertEqual((run.returncode, run.stderr), (0, ""), run.stdout)
        return run.stdout
