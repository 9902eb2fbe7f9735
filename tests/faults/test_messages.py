"""The form of a message, and the hints under it."""

import contextlib
import os
import pty
import subprocess

from running import BOREAL, LEVELS, PATIENCE_SECONDS, Case


class Form(Case):
    def test_an_undefined_word(self):
        self.assertEqual(self.report("\n\n: square dupp * ;"), [
            "a.fs:3:10: error: undefined word: dupp",
            "  : square dupp * ;",
            "           ^~~~",
            "  did you mean DUP?"])

    def test_an_error_that_is_thrown_again_blames_no_word_made_since(self):
        report = self.report("marker m  : a 1 0 / . ;  ' a catch m\n: innocent 1 2 + . cr 3 . ;  throw")
        self.assertEqual(report, ["a.fs:2:30: error: division by zero", *report[1:3]])

    def test_the_marker_stands_under_the_token(self):
        cases: tuple[tuple[str | bytes, str, str], ...] = (
            ("\t1\tzzz", "        1       zzz", "                ^~~"),
            ("( äöü ) zzé", "( äöü ) zzé", "        ^~~"),
            ("( 日本 ) 語語", "( 日本 ) 語語", "         ^~~~"),
            ("( e\u0301 ) zzz", "( e\u0301 ) zzz", "      ^~~"),
            (b"( \xe4\xf6 ) zzz", "( äö ) zzz", "       ^~~"),
            ("( \x1b[2J ) zzz", "(  [2J ) zzz", "         ^~~"),
        )
        for source, line, marker in cases:
            with self.subTest(source):
                self.assertEqual(self.report(source)[1:3], ["  " + line, "  " + marker])

    def test_a_long_line_is_cut_round_the_token(self):
        place, line, marker = self.report("1 DROP " * 20000 + "zzzzzz" + " 2 DROP" * 100)
        self.assertEqual(place, "a.fs:1:140001: error: undefined word: zzzzzz")
        self.assertRegex(line, r"^  \.\.\..{60,80}\.\.\.$")
        self.assertEqual(line.index("zzzzzz"), marker.index("^~~~~~"))

    def test_the_chain_of_includes(self):
        self.write("lib/b.fs", "\n  INCLUDE c.fs")
        self.write("lib/c.fs", '"1 zzz" EVALUATE')
        self.assertEqual(self.report("INCLUDE lib/b.fs"), [
            "lib/c.fs:1:9: error: undefined word: zzz",
            "  1 zzz",
            "    ^~~",
            "lib/c.fs:1:9: note: in text that is evaluated from here",
            '  "1 zzz" EVALUATE',
            "          ^~~~~~~~",
            "lib/b.fs:2:11: note: included from here",
            "a.fs:1:9: note: included from here"])

    def test_the_backtrace_is_the_same_at_every_level(self):
        self.write("b.fs", ": inner  1+ @ ;")
        source = "INCLUDE b.fs\n: middle inner 2* ;\n: outer middle . ;\n7 outer"
        for flags in LEVELS:
            with self.subTest(flags):
                self.assertEqual(self.report(source, *flags), [
                    "a.fs:4:3: error: invalid memory address: 8",
                    "  7 outer",
                    "    ^~~~~",
                    "  boreal --check-memory finds overruns, and freed blocks that are still in use",
                    "b.fs:1:13: note: in inner",
                    "  : inner  1+ @ ;",
                    "              ^",
                    "a.fs:2:10: note: called from middle",
                    "a.fs:3:9: note: called from outer"])

    def test_a_deep_backtrace_is_short(self):
        self.assertIn("a.fs:1:5: note: in f, recursively", self.report(": f RECURSE 1+ ; 0 f"))
        chain = "".join(f": w{n + 1} w{n} . ;\n" for n in range(40))
        lines = self.report(f": w0 @ ;\n{chain}0 w40")
        self.assertLess(len(lines), 25)
        self.assertIn("calls that are not shown", "".join(lines))
        self.assertEqual(lines[-1], "a.fs:41:7: note: called from w40")

    def test_a_block(self):
        self.write("blocks.fb", " " * (1024 + 128) + "1 zzz".ljust(896))
        self.assertEqual(self.report("1 LOAD")[0], "block 1:2:3: error: undefined word: zzz")


class Hints(Case):
    def test_each_names_the_cause(self):
        for source, hint in {
            "sawp": "did you mean SWAP?",
            ": counter ; countr": "did you mean counter?",
            ": f {: width :} widht ;": "did you mean width?",
            ": again2 again2 ;": "RECURSE",
            "VOCABULARY v ALSO v DEFINITIONS : hidden-word ; PREVIOUS hidden-word": "ALSO v",
            '."hello"': '." is a word, and needs a space after it',
            ": f DUP;": "; is a word, and needs a space before it",
            "// text": "a comment starts with",
            "1F": "write $1F",
            "1,000": "no commas",
            ": f WHEN 1 DO ; ; : second ;": "the definition of f is still open",
            ": f CHAR q ;": "write [CHAR] q",
            ": f VARIABLE qqqq ;": "VARIABLE was compiled, and reads a name only when it runs",
            "1 IF DROP THEN": "in the structure that THEN closed",
            "1 IF DROP ;": "in the structure that ; closed",
            "exit": "BYE leaves",
            "SEE 5": "5 is a number, and a word is needed here",
            "SWAP": "the stack effect of SWAP is ( x1 x2 -- x2 x1 )",
            "1.5 F.": "1.5 is a double-cell integer: write 1.5e for a float",
            "1e .": "1e goes on the float stack",
            "HEX 1e0 F.": "BASE is 16, and floats are read only in DECIMAL",
            ": f {: a :} ['] a ;": "a is a local, and has no execution token",
            ": f {: a :} [: a ;] ;": "a is a local of the definition around this one",
            ": f {: a :} CREATE DOES> a ;": "DOES> has ended it",
            ": f IF 1 var a THEN a ;": "not every path passes its declaration",
        }.items():
            with self.subTest(source):
                self.assertIn(hint, self.report(source)[3])

    def test_no_name_is_offered_when_none_is_near(self):
        self.assertEqual(len(self.report("qqqqqqqq")), 3)

    def test_evaluated_text_that_ends_too_soon_is_not_called_included(self):
        self.assertEqual(len(self.report('"0 [IF]" EVALUATE')), 3)

    def test_a_bracket_if_without_its_flag_is_not_left_open(self):
        self.assertNotIn("unclosed", "".join(self.report("[IF]")))

    def test_a_list_of_locals_does_not_swallow_the_semicolon(self):
        self.assertIn("2:12: error: unclosed list of locals", self.refusal(": f {: a b ;"))


class Abort(Case):
    def test_it_is_silent_and_counts_as_an_error(self):
        self.assertEqual(self.boreal("-e", "1 . abort 2 ."), (1, "1 ", ""))
        self.assertEqual(self.boreal(typed="7 -1 throw 2 .\ndepth .\n"), (1, "0 ", ""))


class Colour(Case):
    def at_terminal(self, **variables):
        master, slave = pty.openpty()
        subprocess.run([BOREAL, "-e", "zzz"], stdin=subprocess.DEVNULL, stderr=slave, check=False,
                       env={"TERM": "xterm"} | variables, timeout=PATIENCE_SECONDS)
        os.close(slave)
        written = b""
        with contextlib.suppress(OSError):
            while piece := os.read(master, 4096):
                written += piece
        os.close(master)
        self.assertIn(b"undefined word: zzz", written)
        return written

    def test_only_at_a_terminal_that_wants_it(self):
        self.assertRegex(self.at_terminal(), rb"\x1b\[[\d;]+merror:\x1b\[")
        self.assertIn(b"\x1b", self.at_terminal(NO_COLOR=""))
        self.assertNotIn(b"\x1b", self.at_terminal(NO_COLOR="1"))
        self.assertNotIn(b"\x1b", self.at_terminal(TERM="dumb"))
        self.assertNotIn("\x1b", self.boreal("-e", "zzz").errors)
