"""run.py must fail what is wrong, or no other test means anything. tests/tools/ has more on --test."""

import os
import tempfile
import unittest
from pathlib import Path

from run import Failure, run_file

RIGHT = [
    "T{ 1 2 SWAP -> 2 1 }T",
    "\\ stdin: A\nT{ KEY -> 65 }T",
    "\\ stderr: unclosed [IF]\nT{ -> }T 1 [IF]",
]

WRONG = {
    "T{ 1 2 -> 2 2 }T": "wrong result",
    "T{ 1 DROP T{ -> }T": "has no end",
    "T{ -> }T 1": "left items",
    "T{ -> }T nonesuch": "undefined word",
    "T{ -> }T BYE T{ -> }T": "before all its tests",
    "T{ -> }T 1 [IF]": "standard error",
    "\\ stderr: this\nT{ -> }T": "no 'this'",
    "1 DROP": "no test was found",
}


def run_text(text):
    with tempfile.NamedTemporaryFile("w", suffix=".fs") as file:
        print(text, file=file, flush=True)
        return run_file([os.environ["BOREAL"]], Path(file.name))


class Harness(unittest.TestCase):
    def test_right_files_pass(self):
        for text in RIGHT:
            with self.subTest(text):
                self.assertGreater(run_text(text), 0)

    def test_wrong_files_fail(self):
        for text, reason in WRONG.items():
            with self.subTest(text), self.assertRaisesRegex(Failure, reason):
                run_text(text)
