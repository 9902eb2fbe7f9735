"""Boreal on a pseudo-terminal, with a model of the screen that it writes to."""

import fcntl
import os
import pty
import select
import struct
import subprocess
import termios
from pathlib import Path

import pyte

COLUMNS = 80
PATIENCE_SECONDS = 60
AT_PROMPT = b"\x1b[?2004h"
AT_STEP = b"q: stop explaining"


def environment(folder: Path, program: Path) -> dict[str, str]:
    sanitizers = {name: value for name, value in os.environ.items() if name.endswith("SAN_OPTIONS")}
    return sanitizers | {
        "PATH": f"{program.parent}:{os.environ['PATH']}",
        "HOME": str(folder),
        "TERM": "xterm",
        "LANG": "C.UTF-8",
        "NO_COLOR": "1",
        "BOREAL_HISTORY": "",
        "BOREAL_SOURCE": str(Path(__file__).resolve().parents[2]),
    }


class Prompt:
    def __init__(self, program: Path, flags: list[str], folder: Path, rows: int = 20000) -> None:
        self.screen = pyte.Screen(COLUMNS, rows)
        self.stream = pyte.ByteStream(self.screen)
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", rows, COLUMNS, 0, 0))
        self.process = subprocess.Popen(
            [program.name, "--quiet", *flags],
            executable=program,
            stdin=slave,
            stdout=slave,
            stderr=slave,
            cwd=folder,
            env=environment(folder, program),
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        os.close(slave)
        self.stepping = False
        self.wait()

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.master)

    def wait(self) -> None:
        """Reads until Boreal wants a line, waits between two steps of EXPLAIN, or has ended."""
        seen = b""
        while AT_PROMPT not in seen and AT_STEP not in seen:
            if not select.select([self.master], [], [], PATIENCE_SECONDS)[0]:
                raise TimeoutError(f"the prompt did not come back after {seen[-200:]!r}")
            try:
                data = os.read(self.master, 1 << 16)
            except OSError:
                break
            self.stream.feed(data)
            seen = seen[-200:] + data
        self.stepping = AT_STEP in seen

    def press(self, keys: str) -> None:
        os.write(self.master, keys.encode())
        self.wait()

    def lines(self, first: int = 0) -> list[str]:
        """The screen from a row to the cursor."""
        end = self.screen.cursor.y + (self.screen.cursor.x > 0)
        rows = (self.screen.buffer[y] for y in range(first, end))
        return ["".join(row[x].data for x in range(COLUMNS)).rstrip() for row in rows]

    def enter(self, typed: str) -> list[str]:
        """Types a line, and returns what follows it on the screen. EXPLAIN is asked to print all steps."""
        if len(typed) >= COLUMNS:
            raise ValueError(f"a typed line must be shorter than {COLUMNS} characters")
        first = self.screen.cursor.y
        self.press(typed + "\r")
        while self.stepping:
            self.press("a")
        lines = self.lines(first) or [""]
        return [lines[0].removeprefix(typed.rstrip()), *lines[1:]]
