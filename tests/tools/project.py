"""A folder of Forth files to use the tools on."""

import os
import subprocess
import textwrap
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

BOREAL = Path(os.environ["BOREAL"]).resolve()


class Project(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(TemporaryDirectory())).resolve()

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), "utf-8")
        return path

    def boreal(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([BOREAL, *arguments], stdin=subprocess.DEVNULL, cwd=self.folder, timeout=120,
                              capture_output=True, encoding="utf-8")
