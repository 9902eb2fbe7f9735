"""The WebAssembly module under Node. ./dev web-test runs this, since it needs ./dev web first."""

import os
import pty
import select
import signal
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
COMMAND = Path(os.environ.get("BOREAL_SITE", TESTS.parent / "build/web")) / "boreal.js"
SECONDS = 120

#: These need C, a shell or threads. All other files of their folders must pass.
NEED_LINUX = {"calling-c.fs", "host.fs", "libc-test.fs", "socket-test.fs", "process-test.fs",
              "sqlite-test.fs", "folders-test.fs", "threads-test.fs", "leaks-test.fs"}
CASES = ("machine", "families", "brackets", "faults")


def run(code, *flags, typed=""):
    with tempfile.TemporaryDirectory(prefix="boreal-web-") as scratch:
        return subprocess.run([COMMAND, *flags, "-e", code], input=typed, cwd=scratch, timeout=SECONDS,
                              capture_output=True, text=True)


class SharedTests(unittest.TestCase):
    def check(self, runner, files):
        def run_file(path):
            return subprocess.run([sys.executable, "-B", TESTS / runner, COMMAND, path], capture_output=True,
                                  text=True)

        self.assertTrue(files)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            for path, result in zip(files, pool.map(run_file, files)):
                with self.subTest(path.name):
                    self.assertEqual(result.returncode, 0, result.stdout + result.stderr)

    def test_forth_files(self):
        patterns = ("forth/*.fs", "library/*-test.fs", "tasks/*-test.fs")
        self.check("forth/run.py", [path for pattern in patterns for path in sorted(TESTS.glob(pattern))
                                    if path.name not in NEED_LINUX])

    def test_cases(self):
        self.check("cases/run.py", [TESTS / f"cases/{name}.txt" for name in CASES])


class Module(unittest.TestCase):
    def prints(self, code, expected, typed=""):
        result = run(code, typed=typed)
        self.assertEqual((result.stdout.split(), result.stderr), (expected.split(), ""))

    def test_what_needs_linux_says_so(self):
        lines = ("sh true", '"true" r/o open-pipe', "require c.fs", "savesystem x", "require unix/socket.fs",
                 "require unix/pthread.fs ' noop execute-task", "profile noop")
        for line in lines:
            with self.subTest(line):
                result = run(f': try s\\" {line.replace(chr(34), chr(92) + "q")}" evaluate ;'
                             " ' try catch dup . throw")
                self.assertEqual(result.stdout, "-21 ")
                self.assertIn("in the browser", result.stderr)

    def test_addresses_and_sizes_keep_their_upper_half(self):
        self.prints("$100000000 constant far  : try catch . clearstack ;"
                    " here far + ' @ try  here far ' erase try  here far 1+ ' type try  far 8 + ' allot try"
                    " ' dup far + ' execute try  far 8 + allocate . ."
                    " 8 allocate throw far 8 + resize . drop  8 allocate throw far + free .",
                    "-9 -9 -9 -8 -9 -59 0 -61 -60")

    def test_deep_nesting_is_an_error(self):
        self.prints(': again "again" evaluate ;  \' again catch .'
                    " require tasker.fs  : run 4096 newtask activate ['] again catch . ;  run pause", "-5 -5")

    def test_errors_after_waits_use_up_no_stack(self):
        self.prints(": bad 1000. ns 0 @ ;"
                    " : run 2000 0 do ['] bad catch drop loop \"7 .\" evaluate ;  run", "7")

    def test_each_file_of_tests_starts_afresh(self):
        with tempfile.TemporaryDirectory(prefix="boreal-web-") as scratch:
            Path(scratch, "a.fs").write_text('T{ "/" set-dir -> 0 }T  : left-over ;')
            Path(scratch, "b.fs").write_text("T{ [defined] left-over -> false }T")
            result = subprocess.run([COMMAND, "--test", "a.fs", "b.fs"], cwd=scratch, timeout=SECONDS,
                                    capture_output=True, text=True)
        self.assertEqual((result.stdout, result.returncode), ("2 passed, 0 failed\n", 0))

    def test_a_signal_ends_an_endless_loop(self):
        code = ": spin 1 . stdout flush-file drop begin again ;  ' spin catch . bye"
        with subprocess.Popen([COMMAND, "-e", code], stdout=subprocess.PIPE) as process:
            assert process.stdout is not None
            self.assertEqual(process.stdout.read(2), b"1 ")
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.communicate(timeout=SECONDS)[0], b"-28 ")

    def test_a_terminal_has_lines_keys_and_ctrl_c(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        environment = os.environ | {"TERM": "xterm", "BOREAL_HISTORY": ""}
        code = ': spin ." spinning" begin again ;  : line ." line?" pad 9 stdin read-line 2drop pad swap ;'
        with subprocess.Popen([COMMAND, "--no-init", "-e", code + ' key? drop .( ready)'], stdin=theirs,
                              stdout=theirs, stderr=theirs, env=environment) as process:
            os.close(theirs)
            self.addCleanup(process.kill)
            for typed, expected in ((b"", b"ready"), (b"spin\r", b"spinning"), (b"\x03", b"interrupt"),
                                    (b"line evaluate 1+ .\r", b"line?"), (b"49\x7f1\r", b"42"),
                                    (b"key .\rA", b"65")):
                os.write(ours, typed)
                shown = b""
                while expected not in shown:
                    if not select.select([ours], [], [], SECONDS)[0]:
                        process.kill()
                        self.fail(shown)
                    shown += os.read(ours, 4096)
            os.write(ours, b"bye\r")
            self.assertEqual(process.wait(SECONDS), 0)
