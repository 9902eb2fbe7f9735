"""Boreal as a child process that a test can talk to and send signals."""

import os
import signal
import subprocess
import time
import unittest
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

BOREAL = str(Path(os.environ["BOREAL"]).resolve())
PATIENCE_SECONDS = 120
# Tells the test that the program has come this far.
READY = '"!" STDERR WRITE-FILE THROW '


def usual_signals():
    """A test runner in the background hands down signals that are ignored."""
    for number in (signal.SIGINT, signal.SIGHUP, signal.SIGQUIT):
        signal.signal(number, signal.SIG_DFL)


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(TemporaryDirectory()))

    def start(self, *arguments, **how):
        for stream in ("stdin", "stdout", "stderr"):
            how.setdefault(stream, subprocess.PIPE)
        how.setdefault("preexec_fn", usual_signals)
        child = self.enterContext(subprocess.Popen([BOREAL, *arguments], cwd=self.folder, bufsize=0, **how))
        self.addCleanup(child.kill)
        return child

    def ready(self, child):
        self.assertEqual(child.stderr.read(1), b"!")
        return child

    def until(self, condition: Callable[[], bool]) -> None:
        end = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            self.assertLess(time.monotonic(), end)
            time.sleep(0.002)

    def asleep(self, child):
        status = Path(f"/proc/{child.pid}/stat")
        self.until(lambda: status.read_text().rpartition(") ")[2][0] in "SZ")
        return child

    def finish(self, child, typed=None):
        output, errors = child.communicate(typed, timeout=PATIENCE_SECONDS)
        return child.returncode, output, errors

    def shell(self, script, *arguments, typed=b""):
        """The script finds Boreal in $0."""
        done = subprocess.run(["sh", "-c", script, BOREAL, *arguments], input=typed, capture_output=True,
                              cwd=self.folder, timeout=PATIENCE_SECONDS, preexec_fn=usual_signals)
        return done.returncode, done.stdout, done.stderr

    def file(self, name):
        return (self.folder / name).read_bytes()
