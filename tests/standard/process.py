"""Boreal as a process, in a scratch folder of its own."""

import os
import subprocess
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

BOREAL = Path(os.environ["BOREAL"]).resolve()


class Case(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(TemporaryDirectory()))
        self.program = BOREAL

    def run_boreal(self, *arguments: str, typed: str = "", **how: Any) -> subprocess.CompletedProcess[str]:
        return subprocess.run([self.program, *arguments], input=typed, cwd=self.folder, timeout=60,
                              capture_output=True, encoding="utf-8", **how)

    def output_of(self, code: str) -> str:
        run = self.run_boreal(typed=code)
        self.assertEqual((run.returncode, run.stderr), (0, ""))
        return run.stdout
