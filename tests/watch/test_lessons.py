"""boreal --tutorial, led through a pipe."""

import os
import subprocess
import unittest
from pathlib import Path

from pages import blocks_of

LESSONS = sorted((Path(__file__).resolve().parents[2] / "tutorials").glob("[0-9]*.md"))

# Each is a slip that a learner could make.
WRONG = {
    1: ": cube dup * dup * ;",
    2: ": follows\n+ 1+ ;",
    3: ": twice 2dup interpret interpret ;",
    4: ": distance - ;",
    5: ": absolute + ;",
    6: ": 0bail dup 0= if r> drop then ;",
    7: ": sum-below 0 swap 1+ 0 do i + loop ;",
    8: ": unless postpone 0= :if ;",
    9: ": [unless] 0= postpone [if] ;",
    10: ': grade var s when s 90 gt do ." A" ; s 75 gt do ." B" ; ." C" ; ;',
    11: ": days case 2 of 28 endof 31 endcase ;",
    12: ': fizz var n ifx n 3 mod 0= thenx ." Fizz" elifx n 5 mod 0= thenx ." Buzz" elsex n . endifx ;',
    13: ": retry postpone begin ; immediate",
    14: ": weeks 7 24 * * ;",
}


def run(arguments, typed=""):
    return subprocess.run(
        [os.environ["BOREAL"], *arguments],
        input=typed,
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        timeout=60,
    )


def lesson(number, *lines):
    """The output, with each run of blanks as one space."""
    return " ".join(run(["--tutorial", str(number)], "".join(f"{line}\n" for line in lines)).stdout.split())


def blocks(number):
    return blocks_of(LESSONS[number - 1].read_text(encoding="utf-8").splitlines())


def transcript(number):
    return [e.typed for block in blocks(number) if block.kind == "forth-session" for e in block.exchanges()]


class Exercises(unittest.TestCase):
    def test_every_lesson_has_a_wrong_answer_here(self):
        self.assertEqual([int(path.name[:2]) for path in LESSONS], list(WRONG))

    def test_the_answer_is_accepted_after_the_transcript_and_without_it(self):
        for number in WRONG:
            for start in (transcript(number), ["exercise"]):
                with self.subTest(number, start=start[0]):
                    output = lesson(number, *start, *blocks(number)[-1].lines)
                    self.assertIn("Right!", output)
                    self.assertNotIn("Not yet", output)

    def test_a_wrong_answer_is_rejected_and_can_be_mended(self):
        for number, wrong in WRONG.items():
            with self.subTest(number):
                output = lesson(number, "exercise", wrong)
                self.assertIn("Not yet", output)
                self.assertNotIn("Right!", output)
                self.assertIn("Right!", lesson(number, "exercise", wrong, *blocks(number)[-1].lines))

    def test_a_rejection_says_what_happened(self):
        for answer, complaint in {
            ": cube dup * ;": "`3 cube .` printed `9`, and it should print `27`.",
            ": cube dup dup dup * * ;": "left 1 item on the stack",
            ": cube 0 / ;": "failed: division by zero",
            ": cube begin 1 . again ;": "printed far too much",
            ": cube quit ;": "ran QUIT",
            "check": "`cube` is not defined",
        }.items():
            with self.subTest(answer):
                self.assertIn(complaint, lesson(1, "exercise", answer))

    def test_a_check_leaves_the_stack_and_the_dictionary_alone(self):
        output = lesson(8, "exercise", "11 22 : unless postpone 0= :if ;", "immediate", ". . [defined] t .")
        self.assertRegex(output, r"Not yet.*Right!.* 22 11 0$")

    def test_hints_come_one_at_a_time(self):
        self.assertNotIn("by hand", lesson(1, "exercise", "hint"))
        self.assertRegex(lesson(1, "exercise", "hint", "hint", "hint", "answer"),
                         r"makes the copy.*by hand.*no more hints.*dup dup \* \*")


class Leading(unittest.TestCase):
    def test_the_list_names_every_lesson(self):
        done = run(["--tutorial"])
        self.assertEqual(done.returncode, 0)
        for path in LESSONS:
            number, title = path.read_text(encoding="utf-8").splitlines()[0][2:].split(". ", 1)
            self.assertIn(f" {number}  {title}\n", done.stdout)

    def test_an_unknown_lesson_is_an_error(self):
        done = run(["--tutorial", "99"])
        self.assertEqual(done.returncode, 2)
        self.assertIn("there is no lesson '99'", done.stderr)

    def test_enter_types_the_line(self):
        self.assertIn("▸ 7 square . 7 square . 49", lesson(1, *[""] * len(transcript(1))))

    def test_another_line_runs_and_the_lesson_waits(self):
        self.assertTrue(lesson(1, "6 7 * .").endswith("▸ 2 3 42 ▸ 2 3"))

    def test_a_comment_may_be_left_out(self):
        self.assertIn("▸ see-threaded square", lesson(6, ": SQUARE dup  * ;"))

    def test_a_dropped_definition_starts_again(self):
        output = lesson(10, "", "", "oops")
        self.assertTrue(output.endswith(f"start it again. ▸ {transcript(10)[0]}"), output)

    def test_a_lesson_brings_its_own_ring(self):
        self.assertIn("wraps", lesson(2, "", "", ""))

    def test_a_word_of_the_learner_goes_before_a_command(self):
        self.assertIn("mine", lesson(1, ': hint ." mine" ;', "hint"))
