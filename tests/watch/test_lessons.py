"""boreal --tutorial, led through a pipe."""

import os
import re
import subprocess
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from pages import blocks_of

LESSONS = sorted((Path(__file__).resolve().parents[2] / "tutorials").glob("[0-9]*.md"))

# Comments, strings and prototypes.
NO_CODE = r'(?<!\S)(\( .*?\)|\.?".*?"|extern: .*)'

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
    15: ": evens 0 swap 0 ?do i + loop ;",
    16: ": power {: x n :} x n 1 ?do x * loop ;",
    17: ": largest {: a n :} 0 n 0 ?do a i cells + @ max loop ;",
    18: ": occurrences {: a n c :} 0 n 1 +do a i + c@ c = - loop ;",
    19: "require text.fs : distinct 0 -rot [: 2drop 1+ ;] each-word ;",
    20: "require text.fs : lines 0 -rot [: 2drop 1+ ;] each-file-line ;",
    21: ": leap? dup 4 mod 0= swap 100 mod 0<> and ;",
    22: ": bare 1- ;",
    23: "require c.fs extern: long strtol(char *s, char **end, int base); : hex> drop 0 16 strtol ;",
    24: "require tasker.fs 1 channel constant queue : feed drop ;",
    25: ": rec-minutes 3 - s>number? drop d>s 60 * translate-cell ;",
    26: "require text.fs : score >integer 0= if 0 then ; "
        ": terminated dup allocate throw {: a n z :} a z n move 0 z n + c! z ;",
}


def run(arguments, typed="", home=None):
    with TemporaryDirectory() as folder:
        return subprocess.run(
            [os.environ["BOREAL"], *arguments],
            input=typed,
            capture_output=True,
            encoding="utf-8",
            env=os.environ | {"LC_ALL": "C.UTF-8", "TMPDIR": folder, "XDG_STATE_HOME": home or folder},
            timeout=60,
        )


def lesson(number, *lines):
    """The output, with each run of blanks as one space."""
    return " ".join(run(["--tutorial", str(number)], "".join(f"{line}\n" for line in lines)).stdout.split())


def blocks(number):
    return blocks_of(LESSONS[number - 1].read_text(encoding="utf-8").splitlines())


def transcript(number):
    return [e.typed for block in blocks(number) if block.kind == "forth-session" for e in block.exchanges()]


def taught(number):
    """The tokens that a lesson's prose has as code. Hints do not count."""
    text = LESSONS[number - 1].read_text(encoding="utf-8").split("<details>")[0]
    prose = re.sub(r"^```.*?^```", "", text, flags=re.DOTALL | re.MULTILINE)
    return set(" ".join(re.findall(r"`(.*?)`", prose, re.DOTALL)).lower().split())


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

    def test_an_answer_that_misses_the_point_is_rejected(self):
        for number, answer, complaint in [
            (4, ": distance - abs ;", "this exercise is about `if`"),
            (7, ": sum-below 0 swap 0 do i + loop ;", "`0 sum-below .` did not come to an end"),
            (14, ": weeks 10080 * ;", "without `10080`"),
            (1, ": cube bye ;", "ran BYE"),
        ]:
            with self.subTest(answer):
                self.assertIn(complaint, lesson(number, "exercise", answer))

    def test_a_task_that_lives_on_hinders_neither_a_check_nor_the_next_lesson(self):
        for library in ("tasker.fs", "unix/pthread.fs"):
            output = lesson(1, f"require {library}  ' stop execute-task drop", "exercise",
                            ": cube dup dup * * ;", "next", "6 7 * .")
            self.assertRegex(output, "Right!.*Lesson 15: .* 42 ")

    def test_an_answer_may_follow_one_that_was_left_open(self):
        self.assertIn("Right!", lesson(1, "exercise", ': cube ." oops ;', ": cube dup dup * * ;"))

    def test_no_exercise_needs_a_word_that_the_text_has_not_taught(self):
        glossary = (LESSONS[0].parents[1] / "docs/glossary.md").read_text(encoding="utf-8")
        words = {name.lower() for name in re.findall(r"^\| `(\S+)` ", glossary, re.MULTILINE)}
        for number in WRONG:
            track = [1, *range(2 if number < 15 else 15, number + 1)]
            answer = re.sub(NO_CODE, lambda found: found[0].split()[0], "\n".join(blocks(number)[-1].lines))
            own = {name for names in re.findall(r"\{: (.*?) :\}|var (\S+)|(?<!\S): (\S+)", answer)
                   for name in " ".join(names).split()}
            with self.subTest(number):
                needed = set(answer.lower().split()) & words
                self.assertEqual(needed - own - set().union(*map(taught, track)), set())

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

    def test_a_slip_does_not_cost_the_stack_that_the_next_step_needs(self):
        self.assertRegex(lesson(1, "", "plus", "+", "."), r"put back.*▸ \. 5 ")

    def test_a_slip_that_keeps_the_definition_open_starts_it_again(self):
        output = lesson(10, "", 'dup 0< do ." negative ;', *[""] * 6)
        self.assertRegex(output, "start it again.*negative zero positive")

    def test_a_long_line_gets_past_the_small_ring(self):
        self.assertIn("MOD (", lesson(2, "apropos remainder"))


class Course(unittest.TestCase):
    def test_a_lesson_has_a_name(self):
        for path in LESSONS:
            self.assertIn(f"Lesson {int(path.name[:2])}: ", lesson(path.stem[3:]))

    def test_the_first_lesson_offers_both_tracks(self):
        output = lesson(1, "exercise", ": cube dup dup * * ;", "next")
        self.assertRegex(output, "`lesson decisions`.*`lesson 2`.*Lesson 15: ")

    def test_the_next_lesson_has_a_fresh_machine_of_its_own_kind(self):
        output = lesson(1, ": mine ;", "lesson input-ring", "", "[defined] mine .", "next", "lesson none")
        self.assertRegex(output, r"Lesson 2: .*ip \. 3 .*▸ ip \. 0 ▸ ip \. Lesson 3: .*no such lesson")

    def test_a_lesson_that_is_done_is_remembered_once(self):
        home = self.enterContext(TemporaryDirectory())
        for _ in range(2):
            run(["--tutorial", "1"], "exercise\n: cube dup dup * * ;\n", home)
        self.assertEqual(Path(home, "boreal/lessons").read_text(), "first-steps\n")
        listed = run(["--tutorial"], home=home).stdout
        self.assertEqual(re.findall(r"^\* (\S+)", listed, re.MULTILINE), ["first-steps"])

    def test_progress_that_cannot_be_kept_is_told(self):
        output = run(["--tutorial", "1"], "exercise\n: cube dup dup * * ;\n", "/dev/null").stdout
        self.assertRegex(" ".join(output.split()), "Right!.*cannot keep")


class Folders(unittest.TestCase):
    def left_by(self, number, *lines):
        """What the lesson has left in the temporary folder, and what it said on standard error."""
        with TemporaryDirectory() as folder, TemporaryDirectory() as home:
            done = subprocess.run([os.environ["BOREAL"], "--tutorial", str(number)], input="\n".join(lines),
                                  capture_output=True, encoding="utf-8", timeout=60,
                                  env=os.environ | {"TMPDIR": folder, "XDG_STATE_HOME": home})
            return sorted(path.name.split("-")[0] for path in Path(folder).rglob("*")), done.stderr

    def test_no_lesson_leaves_its_folder_behind(self):
        for number in WRONG:
            if any("file=" in flag for block in blocks(number) for flag in block.flags):
                for ending in "", "bye", "lesson files\nbye":
                    with self.subTest(number, ending=ending):
                        self.assertEqual(self.left_by(number, *transcript(number), ending)[0], [])

    def test_the_learners_own_files_are_kept(self):
        left, errors = self.left_by(21, "sh echo 1 > mine.fs; echo 2 >> leap.fs")
        self.assertEqual(left, ["boreal", "leap.fs", "mine.fs"])
        self.assertIn("are kept in", errors)
