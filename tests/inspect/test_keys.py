"""DBG at a terminal of 24 lines."""

import os
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from pseudo_terminal import AT_PROMPT, Terminal, environment

AT_STEP = "q: quit"


class Keys(unittest.TestCase):
    def setUp(self):
        folder = Path(self.enterContext(TemporaryDirectory()))
        program = Path(os.environ["BOREAL"]).resolve()
        self.terminal = Terminal([str(program), "--quiet"], folder, environment(folder, program))
        self.addCleanup(self.terminal.close)
        self.after("", ": square dup * ;  : area {: r :} r square 3 * ;\r")

    def after(self, *keys):
        for key in keys:
            self.terminal.send(key)
            self.terminal.wait_for(AT_PROMPT, AT_STEP)
        return [" ".join(line.split()) for line in self.terminal.lines()]

    def test_the_mark_moves_and_the_old_picture_goes(self):
        screen = self.after("5 dbg area\r", " ", "\r")
        self.assertEqual(screen[-5:-1],
                         [": area {: r :} r ▸square 3 * ;", "stack 5", "return empty", "locals r=5"])
        self.assertEqual(sum("▸" in line for line in screen), 1)

    def test_into_out_and_continue(self):
        self.assertEqual(self.after("5 dbg area\r", "n", "n", "i")[-4:-1],
                         [": square ▸DUP * ;", "stack 5", "return →area"])
        self.assertIn(": area {: r :} r square ▸3 * ;", self.after("o"))
        self.assertEqual(self.after("c")[-2:], ["75 done", "ok <1> 75"])

    def test_quit_and_interrupt_come_back_to_the_prompt(self):
        self.after("5 dbg area\r", "n", "n", "n", "q")
        self.assertEqual(self.after(".\r")[-1], ". 25 ok")
        self.assertIn("interrupt", "\n".join(self.after("5 dbg area\r", "\x03")))
        self.assertEqual(self.after("2 area .\r")[-1], "2 area . 12 ok")
