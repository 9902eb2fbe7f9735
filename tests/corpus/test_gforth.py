"""The flag --gforth, the colour words at a terminal, and the tool that compares Boreal with a Gforth."""

import contextlib
import os
import pty
import subprocess
import sys
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

BOREAL = str(Path(os.environ["BOREAL"]).resolve())
TOOL = str(Path(__file__).resolve().parent / "run.py")
QUERY = '"gforth" environment? dup . if type then '


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(TemporaryDirectory()))

    def run_here(self, *command, typed=""):
        return subprocess.run(command, cwd=self.folder, input=typed, capture_output=True, text=True,
                              timeout=120, check=False)


class Flag(Case):
    def test_it_acts_from_its_place_on(self):
        self.assertEqual(self.run_here(BOREAL, "-e", QUERY, "--gforth", "-e", QUERY).stdout, "0 -1 0.7.3")

    def test_a_file_of_the_same_name_does_not_take_its_place(self):
        (self.folder / "gforth.fs").write_text("1 .")
        self.assertEqual(self.run_here(BOREAL, "--gforth", "-e", QUERY).stdout, "-1 0.7.3")

    def test_accept_takes_an_empty_line_and_a_last_one_without_an_end(self):
        run = self.run_here(BOREAL, "--gforth", "-e", "begin pad 9 accept . again", typed="\nab")
        self.assertEqual((run.returncode, run.stdout), (0, " 0 ab 2 "))


class Explain(Case):
    def test_it_names_the_recognizer(self):
        own = ": rec-any nip translate-cell ;  ' rec-any action-of rec-forth >body >back "
        cases = (("", "`dup", "REC-TICK"), ("", "5", "REC-NUMBER"), (own, "zzz", "rec-any"))
        for before, token, name in cases:
            with self.subTest(token):
                self.assertIn(name, self.run_here(BOREAL, "-e", before, "-e", f"explain {token}").stdout)


class Colours(unittest.TestCase):
    def written(self, code, **variables):
        master, slave = pty.openpty()
        subprocess.run([BOREAL, "-e", f"{code} bye"], stdin=subprocess.DEVNULL, stdout=slave, check=True,
                       env={"TERM": "xterm"} | variables, timeout=120)
        os.close(slave)
        written = b""
        with contextlib.suppress(OSError):
            while piece := os.read(master, 4096):
                written += piece
        os.close(master)
        return written.decode().replace("\x1b[", "<")

    def test_the_themes(self):
        self.assertEqual(self.written("error-hl-ul default-color"), "<0;91;4m<0m")
        self.assertEqual(self.written("light-mode error-color dark-mode info-color"), "<0;31m<0;96m")
        self.assertEqual(self.written("uncolored-mode error-hl-inv"), "<0;7m")
        self.assertEqual(self.written("magenta-input input-color default-input input-color"), "<0;95m<0;1m")
        self.assertEqual(self.written("error-color", NO_COLOR="1"), "")


class Tool(Case):
    def test_it_counts_and_lists_and_leaves_the_folder_alone(self):
        programs = {"same.fs": '1 . "made" w/o create-file throw drop', "fails.fs": "nonsense",
                    "differs.fs": QUERY, "shell.fs": '"true" system', "uses-shell.fs": "require shell.fs",
                    "unsteady.fs": "ntime d."}
        for name, text in programs.items():
            (self.folder / name).write_text(text)
        run = self.run_here(sys.executable, "-B", TOOL, BOREAL, ".", "--gforth", BOREAL, "--timeout", "100")
        self.assertEqual(run.stdout, "differs.fs: printed '-1 0.7.3', not '0 '\n"
                         "6 programs, 2 left out, 2 run on Gforth, 1 the same on Boreal (50.0%)\n")
        self.assertEqual((run.returncode, {path.name for path in self.folder.iterdir()}), (1, set(programs)))
