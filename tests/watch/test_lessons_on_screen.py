"""Every lesson at a terminal of 80 by 24, with and without slips."""

import os
import re
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from prompt import AT_STEP
from pseudo_terminal import AT_PROMPT, Terminal, environment
from test_lessons import LESSONS, blocks, run, transcript

AT_MORE = "space: more"


class Learner(Terminal):
    """Reads the screen before each key, and notes whenever more has come than it can hold."""

    def __init__(self, folder, *flags, columns=80):
        program = Path(os.environ["BOREAL"]).resolve()
        variables = environment(folder, program) | {"BOREAL_HISTORY": "", "TMPDIR": str(folder)}
        super().__init__([str(program), *flags], folder, variables, 24, columns)
        self.lost = []
        self.scrolled = 0
        index = self.screen.index

        def scroll():
            self.scrolled += self.screen.cursor.y == 23
            index()

        self.screen.index = scroll
        self.press("")

    def press(self, keys):
        while True:
            # The cursor's row, and those above it, have been read.
            self.scrolled = -self.screen.cursor.y - (keys != "")
            self.send(keys)
            waits = self.wait_for(AT_PROMPT, AT_STEP, AT_MORE)
            if self.scrolled > 0:
                self.lost.append(self.lines())
            if waits not in (AT_STEP, AT_MORE):
                return
            keys = " "

    def shown(self):
        """The line that is to be typed, or None in the exercise. A task may have written beneath it."""
        return next((line[2:] for line in self.lines()[:-3:-1] if line.startswith("▸ ")), None)


def slips(line):
    """A letter too many, a token too few, and a quote or bracket left open."""
    tokens = line.split()
    middle = len(tokens) // 2
    yield " ".join([*tokens[:middle], tokens[middle] + "q", *tokens[middle + 1:]])
    yield " ".join(tokens[:-1]) or "oops"
    if (unclosed := re.sub(r'["\])}](?=[^"\])}]*$)', "", line)) != line:
        yield unclosed


class OnScreen(unittest.TestCase):
    def learner(self, *flags, **options):
        learner = Learner(Path(self.enterContext(TemporaryDirectory())), *flags, **options)
        self.addCleanup(learner.close)
        return learner

    def take(self, number, with_slips):
        learner = self.learner("--tutorial", str(number))
        pending = [line.rstrip() for line in transcript(number)] if with_slips else []
        while (line := learner.shown()) is not None:
            slip = pending and pending[0] == line
            learner.press((next(slips(pending.pop(0))) if slip else "") + "\r")
        for line in ["hint", "answer", *blocks(number)[-1].lines]:
            learner.press(line + "\r")
        self.assertIn("Right!", "\n".join(learner.lines()))
        self.assertEqual(learner.lost, [])

    def test_nothing_scrolls_away_unread(self):
        for number in range(1, len(LESSONS) + 1):
            for with_slips in (False, True):
                with self.subTest(number, with_slips=with_slips):
                    self.take(number, with_slips)

    def test_the_list_waits_and_the_next_lesson_starts(self):
        self.assertEqual(self.learner("--tutorial").lost, [])
        learner = self.learner("--tutorial", "1")
        for line in ("lessons", "lesson 2", ""):
            learner.press(line + "\r")
        self.assertIn("ip . 3  ok", learner.lines())
        self.assertEqual(learner.lost, [])

    def test_a_command_that_is_typed_at_the_pager_is_not_lost(self):
        learner = self.learner("--tutorial", "1")
        learner.send("lessons\r")
        learner.wait_for(AT_MORE)
        learner.press("1234 1+ .\r")
        # The first prompt only starts to read what was typed ahead.
        learner.expect(AT_PROMPT)
        self.assertIn("1234 1+ . 1235  ok", learner.lines())

    def test_the_learner_here_notices_what_is_lost(self):
        learner = self.learner("--quiet")
        learner.press("22 0 do cr i . loop\r")
        self.assertEqual(learner.lost, [])
        learner.press("24 0 do cr i . loop\r")
        self.assertEqual(len(learner.lost), 1)

    def test_a_drawing_uses_a_wider_window(self):
        learner = self.learner("--quiet", columns=140)
        learner.press(": t " + "dup " * 20 + "explain drop\r")
        self.assertIn(" DUP " * 20 + " DROP", "\n".join(learner.lines()))


class Slips(unittest.TestCase):
    def test_after_a_slip_in_any_step_the_later_steps_go_as_they_should(self):
        def errors(number, lines):
            """With their lines. A slip may have run in part, so the numbers in them may be others."""
            done = run(["--tutorial", str(number)], "\n".join(lines) + "\n" * 40)
            self.assertIn("Your work is checked", done.stdout)
            found = re.findall(r"^stdin:(\d+):\d+: error: (.*)", done.stderr, re.MULTILINE)
            return [(int(line), re.sub(r"\d+", "N", text)) for line, text in found]

        for number in range(1, len(LESSONS) + 1):
            meant = {text for _, text in errors(number, [])}
            for step, line in enumerate(transcript(number)):
                choices = list(slips(line))
                slip = choices[-1] if len(choices) == 3 else choices[1]
                with self.subTest(number, slip=slip):
                    # The slip, the step itself once more, and then the later steps.
                    later = {text for at, text in errors(number, [""] * step + [slip]) if at > step + 2}
                    self.assertLessEqual(later, meant)
