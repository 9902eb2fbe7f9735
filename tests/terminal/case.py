"""What the tests of this folder share: a home of their own, and Boreal on a terminal or in a pipe."""

import os
import subprocess
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from pseudo_terminal import AT_PROMPT, PATIENCE_SECONDS, Terminal, environment

ROOT = Path(__file__).resolve().parents[2]

UP, DOWN, RIGHT, LEFT = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"


def control(letter: str) -> str:
    return chr(ord(letter) & 31)


class Session(Terminal):
    def press(self, keys: str, prompts: int = 1) -> list[str]:
        """Waits for so many prompts, and returns the screen from the line on which the keys were typed."""
        first = self.screen.cursor.y
        self.send(keys)
        for _ in range(prompts):
            self.expect(AT_PROMPT)
        return self.lines(first)

    def enter(self, typed: str) -> str:
        return "\n".join(self.press(typed + "\r"))

    def begin(self, typed: str) -> None:
        """Starts a line, and returns when the terminal is ready for the keys that it will read."""
        self.send(f"key? drop 6 7 * . {typed}\r")
        self.expect("42 ")


class Case(unittest.TestCase):
    def setUp(self) -> None:
        self.home = Path(self.enterContext(TemporaryDirectory()))
        self.variables = environment(self.home, Path(os.environ["BOREAL"]).resolve())

    def write(self, name: str, text: str) -> Path:
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def spawn(self, *command: str, rows: int = 1000, columns: int = 80) -> Session:
        session = Session(command, self.home, self.variables, rows, columns)
        self.addCleanup(session.close)
        return session

    def start(self, *arguments: str, rows: int = 1000, columns: int = 80) -> Session:
        """Boreal at its first prompt."""
        session = self.spawn("boreal", "-q", *arguments, rows=rows, columns=columns)
        session.expect(AT_PROMPT)
        return session

    def pipe(self, *command: str, typed: str = "") -> tuple[int, str, str]:
        """The status, the output and the errors."""
        done = subprocess.run(command, input=typed, capture_output=True, encoding="utf-8", cwd=self.home,
                              env=self.variables, timeout=PATIENCE_SECONDS, check=False)
        return done.returncode, done.stdout, done.stderr

    def output(self, *arguments: str, typed: str = "") -> str:
        """Of a run that must succeed in silence."""
        status, output, errors = self.pipe("boreal", *arguments, typed=typed)
        self.assertEqual((status, errors), (0, ""))
        return output
