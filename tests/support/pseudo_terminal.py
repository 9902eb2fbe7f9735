"""A program on a pseudo-terminal, with a model of the screen that it writes to.

Nothing here sleeps: a test waits for what the program writes, or for its end.
"""

import contextlib
import fcntl
import os
import pty
import select
import signal
import struct
import subprocess
import termios
from collections.abc import Sequence
from pathlib import Path

import pyte  # type: ignore

PATIENCE_SECONDS = 120

# The line editor asks for marked pastes each time that it starts to read a line.
AT_PROMPT = "\x1b[?2004h"


def environment(folder: Path, program: Path) -> dict[str, str]:
    """None of the user's settings, and the folder as the home."""
    sanitizers = {name: value for name, value in os.environ.items() if name.endswith("SAN_OPTIONS")}
    return sanitizers | {
        "PATH": f"{program.parent}:{os.environ['PATH']}",
        "HOME": str(folder),
        "TERM": "xterm",
        "LANG": "C.UTF-8",
        "NO_COLOR": "1",
        "BOREAL_SOURCE": str(Path(__file__).resolve().parents[2]),
    }


def become_foreground() -> None:
    """A test runner in the background hands down signals that are ignored."""
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGTSTP):
        signal.signal(number, signal.SIG_DFL)


class Terminal:
    def __init__(self, command: Sequence[str], folder: Path, variables: dict[str, str], rows: int = 24,
                 columns: int = 80) -> None:
        self.screen = pyte.Screen(columns, rows)
        self.stream = pyte.ByteStream(self.screen)
        self.written = b""
        self.matched = 0
        self.master, slave = pty.openpty()
        self.resize(rows, columns)
        self.first_modes = self.modes()
        self.process = subprocess.Popen(command, stdin=slave, stdout=slave, stderr=slave, cwd=folder,
                                        env=variables, start_new_session=True, preexec_fn=become_foreground)
        os.close(slave)

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.master)

    def modes(self) -> object:
        return termios.tcgetattr(self.master)

    def resize(self, rows: int, columns: int) -> None:
        self.screen.resize(rows, columns)
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def send(self, keys: str) -> None:
        os.write(self.master, keys.encode())

    def receive(self) -> bool:
        """Returns false when the program has closed the terminal."""
        if not select.select([self.master], [], [], PATIENCE_SECONDS)[0]:
            raise TimeoutError(f"nothing came after {self.written[-300:]!r}")
        data = b""
        with contextlib.suppress(OSError):
            data = os.read(self.master, 1 << 16)
        self.written += data
        self.stream.feed(data)
        return bool(data)

    def wait_for(self, *texts: str) -> str | None:
        """The first of the texts to be written after the last that was awaited, or None at the end."""
        while True:
            places = [(self.written.find(text.encode(), self.matched), text) for text in texts]
            if found := [(start + len(text.encode()), text) for start, text in places if start >= 0]:
                self.matched, text = min(found)
                return text
            if not self.receive():
                return None

    def expect(self, text: str) -> None:
        if self.wait_for(text) is None:
            raise EOFError(f"the program ended without {text!r}, after {self.written[-300:]!r}")

    def status(self) -> int:
        self.wait_for()
        return self.process.wait(PATIENCE_SECONDS)

    def lines(self, first: int = 0) -> list[str]:
        """The screen from a row to the cursor."""
        end = self.screen.cursor.y + (self.screen.cursor.x > 0)
        rows = (self.screen.buffer[y] for y in range(first, end))
        return ["".join(row[x].data for x in range(self.screen.columns)).rstrip() for row in rows]
