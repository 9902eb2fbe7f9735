"""EXPLAIN at a terminal of 24 lines."""

import os
import re
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from prompt import Prompt


class Pager(unittest.TestCase):
    def setUp(self):
        folder = Path(self.enterContext(TemporaryDirectory()))
        self.prompt = Prompt(Path(os.environ["BOREAL"]).resolve(), ["-O0"], folder, rows=24)
        self.addCleanup(self.prompt.close)

    def after(self, *keys):
        """The titles of the steps that are on the screen."""
        for key in keys:
            self.prompt.press(key)
        return re.findall(r"^── \d+ ── (\S+)", "\n".join(self.prompt.lines()), re.MULTILINE)

    def test_each_step_takes_the_place_of_the_last(self):
        self.assertEqual(self.after("explain 1 2 +\r"), ["1"])
        self.assertEqual(self.after(" "), ["2"])
        self.assertEqual(self.after("\x1b[C"), ["+"])
        self.assertEqual(self.after("\r"), ["+"])
        self.assertEqual(self.prompt.lines()[-1], " ok <1> 3")

    def test_back_shows_earlier_steps_and_runs_nothing_twice(self):
        self.assertEqual(self.after("explain 1 2 +\r", " ", " ", "b"), ["2"])
        self.assertEqual(self.after("\x1b[D", "b"), ["1"])
        self.assertEqual(self.after(" ", " ", " "), ["+"])
        self.assertEqual(self.prompt.lines()[-1], " ok <1> 3")

    def test_quit_runs_the_rest_unseen(self):
        self.assertEqual(self.after("explain 1 2 +\r", "q"), ["1"])
        self.assertEqual(self.prompt.lines()[-1], " ok <1> 3")
        self.assertEqual(self.after("explain dup drop\r"), ["1", "dup"])

    def test_a_single_step_does_not_wait(self):
        self.assertEqual(self.after("explain 7\r"), ["7"])
        self.assertFalse(self.prompt.stepping)

    def test_output_stays_above_the_drawing(self):
        self.after("explain 42 . 1\r", " ", " ")
        self.assertEqual(self.prompt.lines()[1], "42")

    def test_an_error_keeps_the_last_drawing(self):
        self.assertEqual(self.after("explain 1 oops\r", " "), ["1"])
        self.assertIn("undefined word: oops", "\n".join(self.prompt.lines()))

    def test_an_interrupt_while_linking_leaves_no_word(self):
        self.after(": w if 1 then explain ;\r", " ", "\x03")
        self.prompt.press("[defined] w .\r")
        self.assertEqual(self.prompt.lines()[-1], "[defined] w . 0  ok")
