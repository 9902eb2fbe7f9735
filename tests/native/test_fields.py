import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# AsmJit's own ways to make an operand in memory, all of which cut an offset or a scale short in silence.
UNCHECKED = re.compile(r"ptr(_abs|_rel)?\(|(set|add)(Offset|Index|Shift)|cloneAdjusted"
                       r"|\bMem[({]|x86::Assembler")


class Sources(unittest.TestCase):
    def test_a_back_end_reaches_the_assembler_only_through_its_checks(self):
        sources = [path for encoder in (ROOT / "kernel/native").glob("*/encoder.hpp")
                   for path in encoder.parent.iterdir() if path.stem != "assembler"]
        self.assertIn("moves.cpp", [path.name for path in sources])
        for path in sources:
            with self.subTest(path.name):
                self.assertIsNone(UNCHECKED.search(path.read_text("utf-8")))
