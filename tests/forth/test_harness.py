"""The harness and its runner must fail what is wrong, or no other test means anything."""

import os
import tempfile
import unittest
from pathlib import Path

from run import Failure, run_file

RIGHT = [
    "T{ 1 2 SWAP -> 2 1 }T",
    "7 1e T{ -> }T DROP FDROP",
    "T{ 1 2e 0e 0e F/ -> 1 2e 0e 0e F/ FNEGATE }T",
    "T{ 2e FSQRT 1e-12 -> 1.41421356237e 0e ~}T",
    'T{ 7 "ab" -> 7 "ab" }T$',
    'T{ "1 0 /" THROWS "1 2e" THROWS -> -10 0 }T',
    'T{ "5 1 ." OUTPUT -> 5 "1 " }T$',
    ": t 3 0 DO T{ I I + -> I 2* }T LOOP ; t",
    "HEX T{ 10 -> #16 }T",
    "\\ stdin: A\nT{ KEY -> 65 }T",
    "\\ stderr: unclosed [IF]\nT{ -> }T 1 [IF]",
]

WRONG = {
    "T{ 1 2 -> 2 2 }T": "wrong result",
    "T{ 1 2 -> 2 }T": "wrong number of results",
    "T{ 1e -> }T": "wrong number of results",
    "T{ 0e -> -0e }T": "wrong result",
    "T{ 1e -> 1.00001e ~}T": "wrong result",
    "T{ 1e -> 1e 0e F/ ~}T": "wrong result",
    "T{ 0e 0e F/ -> 1e ~}T": "wrong result",
    'T{ "ab" -> "aB" }T$': "wrong text",
    'T{ 1 "ab" -> 2 "ab" }T$': "wrong result",
    "1 T{ DROP -> }T": "beneath",
    "T{ 1 }T": "must have the form",
    "T{ -> }T T{ 1 DROP": "must have the form",
    "T{ -> }T 1": "left items",
    "T{ -> }T nonesuch": "undefined word",
    "T{ -> }T BYE": "stopped before its end",
    "T{ -> }T 1 [IF]": "standard error",
    "\\ stderr: this\nT{ -> }T": "no 'this'",
    "1 DROP": "tests nothing",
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
