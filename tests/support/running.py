"""Boreal as a process in a scratch folder, perhaps under caps on its memory, time and file sizes."""

import os
import resource
import subprocess
import unittest
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

BOREAL = str(Path(os.environ["BOREAL"]).resolve())
LEVELS = (["-O0"], ["-O1"], ["-O2"], ["--translate-all"])
MEBI = 1 << 20
PATIENCE_SECONDS = 300


class Run(NamedTuple):
    status: int
    output: str
    errors: str


def as_bytes(text: str | bytes) -> bytes:
    return text.encode() if isinstance(text, str) else text


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(TemporaryDirectory()))

    def write(self, name: str, text: str | bytes) -> None:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(as_bytes(text))

    def command(self, *words: str, typed: str | bytes = "", caps: Mapping[int, int] | None = None) -> Run:
        def apply_caps() -> None:
            for kind, most in (caps or {}).items():
                resource.setrlimit(kind, (most, most))

        done = subprocess.run(words, input=as_bytes(typed), capture_output=True, cwd=self.folder, check=False,
                              preexec_fn=apply_caps, timeout=PATIENCE_SECONDS)
        return Run(done.returncode, done.stdout.decode(errors="backslashreplace"),
                   done.stderr.decode(errors="backslashreplace"))

    def boreal(self, *arguments: str, typed: str | bytes = "", caps: Mapping[int, int] | None = None) -> Run:
        return self.command(BOREAL, *arguments, typed=typed, caps=caps)

    def refusal(self, typed: str | bytes, *flags: str, caps: Mapping[int, int] | None = None) -> str:
        """The message for a mistake, after which a word that was defined before must still work."""
        run = self.boreal(*flags, typed=b": alive 42 . ;\n" + as_bytes(typed) + b"\nalive\n", caps=caps)
        self.assertEqual((run.status, run.output[-3:]), (1, "42 "), run.errors)
        return run.errors

    def report(self, source: str | bytes, *flags: str) -> list[str]:
        """The lines of the message for a file called a.fs."""
        self.write("a.fs", source)
        run = self.boreal(*flags, "a.fs")
        self.assertEqual(run.status, 1, run.errors)
        return run.errors.splitlines()
