"""Hints, HELP and APROPOS for someone who comes from another language."""

import re
from pathlib import Path

from running import LEVELS, Case

DOCS = Path(__file__).resolve().parents[2] / "docs"


class Habits(Case):
    def test_each_gets_a_hint(self):
        for source, hint in {
            "5 print": ". prints a number",
            'print("hello")': ". prints a number",
            'printf("%d\\n", 5);': ". prints a number",
            "1 2 ==": "= compares numbers",
            "1 2 !=": "<> is",
            "7 2 %": "MOD gives the remainder",
            "1 0 &&": "AND joins",
            "1 0 ||": "OR joins",
            ": f 5 return ;": "EXIT returns early",
            ": f 5 0 do break loop ;": "LEAVE leaves",
            "2+3": "2 3 +",
            "2 + 3": "2 3 +",
            ": f {: a b :} a*b ;": "2 3 +",
            "x = 5": "5 VAR x",
            "x=5": "5 VAR x",
            "int total = 5;": "5 VAR x",
            "var x = 5": "5 VAR x",
            "0 var x\nx = 5": "6 TO x",
            "0 var x\nx += 1": "+TO x",
            "0 var x  x++": "+TO x",
            "# comment": "a comment starts with \\",
            "#comment": "a comment starts with \\",
            "1 2 # two numbers": "a comment starts with \\",
            ": f # doubles it": "a comment starts with \\",
            "variable x  x 5 !": "the address goes on top",
            "5 var x  x @": "pushes its value",
            'include "file.fs"': "has no quotes",
            "import os": "REQUIRE loads",
            "#include <stdio.h>": "REQUIRE loads",
            "def square(x):": ": square DUP * ;",
            "square(3)": "its arguments come first",
            "exit()": "BYE leaves",
            "if x > 0:": "the condition comes first",
            "while x > 0:": "BEGIN test WHILE",
            "for i in range(10):": "?DO I . LOOP",
            ": f 1 if 2 elif": "WHEN test1",
            "items[0]": "CELLS + @",
            "'hello'": "double quotes",
            "1 2 + . ;": "no mark ends a statement",
            "None": "use 0",
            "2**8": "F** raises",
            "(2 + 3) * 4": "2 3 +",
            "int main() {": ": square DUP * ;",
            "float x = 1.5;": "5 VAR x",
            "5 to x": "5 VAR x",
            "variable x  5 to x": "5 x ! stores",
            ": f if 1 else if 2 then ;": "WHEN test1",
        }.items():
            with self.subTest(source):
                self.assertIn(hint, self.report(source)[3])

    def test_a_slip_in_forth_is_not_taken_for_a_habit(self):
        for source, hint in {
            ": f 1 dupp = ;": "did you mean DUP?",
            ": sizes ;  size": "did you mean sizes?",
            ": f <# # # holdd #> ;": "did you mean HOLD",
            ": top-row ;  top-rwo": "did you mean top-row?",
            "2 +": "the stack effect of +",
        }.items():
            with self.subTest(source):
                self.assertIn(hint, self.report(source)[3])

    def test_a_name_that_holds_a_real_address_is_not_taken_for_a_habit(self):
        freed = "allocate throw constant row  row free throw"
        for source in (f"8 {freed}  row @", f"variable v  8 {freed}  v row !",
                       "here 4 allot constant b  : t ;  b @"):
            with self.subTest(source):
                self.assertIn(": note: ", self.report(source, "--check-memory")[3])
        self.assertIn("--check-memory finds", self.report(f"100000000 {freed}  row @")[3])
        self.assertIn("pushes its value", self.report("5 constant x  x @", "--check-memory")[3])

    def test_apropos_takes_the_terms_of_other_languages(self):
        terms = {"print": [".", "TYPE"], "break": ["LEAVE"], "dict": ["MAP!"], "%": ["MOD"]}
        for term, names in terms.items():
            output = self.boreal("-e", f"apropos {term}").output
            for name in names:
                self.assertIn(f"\n{name} ( ", "\n" + output)

    def test_apropos_starts_with_the_word_that_a_python_programmer_means(self):
        for term, name in {"print": ".", "append": "V-PUSH", "glob": "EACH-FILE", "directory": "EACH-FILE",
                           "os.listdir()": "EACH-IN-FOLDER", "json.loads": ">JSON", "strip": "TRIM",
                           "open": "OPEN-FILE", "subprocess.run": "COMMAND", "re.sub": "REGEX-REPLACE",
                           "argparse": "RUN-AS-MAIN", "strptime": ">DATE", "finally": "CLEAN-UP"}.items():
            output = self.boreal("-e", f"apropos {term}").output
            self.assertEqual(re.findall(r"^(\S+) \( ", output, re.MULTILINE)[0], name, term)

    def test_help_explains_habits_and_notation(self):
        for subject, text in {"print": "TYPE a string", "flag": "0 is false", "xt": "execution token",
                              "c-addr": "is a string", "ior": "error code", "n1": "signed integer",
                              "char": "CHAR ("}.items():
            self.assertIn(text, " ".join(self.boreal("-e", f"help {subject}").output.split()))

    def test_the_table_advises_only_words_that_exist(self):
        glossary = (DOCS / "glossary.md").read_text(encoding="utf-8").replace("\\", "")
        for line in (DOCS / "c-and-python.md").read_text(encoding="utf-8").splitlines():
            advice = " ".join(re.findall(r"`(.*?)`", line.partition("` | ")[2]))
            for name in re.findall(r"(?<!\S)[^a-z\s]*[A-Z][^a-z\s]*(?!\S)", advice):
                if name != "F:":
                    self.assertTrue(f"\n| `{name}` " in glossary, name)


class Backtraces(Case):
    def test_the_library_s_own_calls_are_left_out(self):
        report = self.report("require vector.fs  : f 5 vector v@ ;\nf")
        self.assertEqual([line for line in report if "note" in line], ["a.fs:1:33: note: in f"])

    def test_an_underflow_points_into_the_word_at_every_level(self):
        for source in (": f var a a 1+ ;\nf", ": f {: a b :} a b + ;\n1 f", ": f {: a b :} b a ;\n1 f",
                       ": f {: a :} a 1+ ;  : g 1 drop f ;  : h ;\ng", ": f {: a :} a + ;\n1 f",
                       ": f {: a :} ;\nf", ": f 1+ ;\nf"):
            for level in LEVELS:
                with self.subTest(source, level=level):
                    report = "\n".join(self.report(source, *level))
                    self.assertRegex(report, r"underflow(?s:.*)a.fs:1:\d+: note: in f")
