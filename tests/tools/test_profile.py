"""--profile, --profile-stacks and PROFILE."""

import re

from project import Project

# The two words have the same loop, so their turns give their shares.
SPLIT = """
    : seventy ( x -- x )  7000000 0 DO DUP * 3 + LOOP ;
    : thirty  ( x -- x )  3000000 0 DO DUP * 3 + LOOP ;
    : both ( x -- x )  seventy thirty ;
    : main ( n -- )  1 SWAP 0 DO both LOOP . ;
"""
BUSY = ": busy? ( d -- flag )  CPUTIME D+ 2SWAP D- 100000. D< ;  : now ( -- d )  CPUTIME D+ ;\n"


def rows(text):
    found = re.findall(r"^ *([\d.]+)% +([\d.]+)%  (\S+) *(.*)$", text, re.MULTILINE)
    return {name: (float(own), float(total), rest) for own, total, name, rest in found}


class Profile(Project):
    def is_native(self):
        return "no machine code" not in self.boreal("--translate-all", "-e", ": f 1 ; f SEE-NATIVE f").stdout

    def test_two_inlined_words_get_their_shares(self):
        self.write("split.fs", SPLIT)
        for arguments in ["--profile", "split.fs", "-e", "20 main"], ["split.fs", "-e", "20 PROFILE main"]:
            with self.subTest(arguments):
                run = self.boreal(*arguments)
                self.assertRegex(run.stdout, r"^-?\d+ $")
                table = rows(run.stderr)
                self.assertAlmostEqual(table["seventy"][0], 70, delta=5, msg=run.stderr)
                self.assertAlmostEqual(table["thirty"][0], 30, delta=5, msg=run.stderr)
                self.assertLess(table["main"][0], 3)
                self.assertGreater(table["main"][1], 95)
                self.assertRegex(table["thirty"][2], r"(native|threaded), inlined +split.fs:2$")

    def test_threaded_code_is_told_apart_too(self):
        self.write("split.fs", SPLIT)
        run = self.boreal("-O1", "--profile", "split.fs", "-e", "8 main")
        self.assertGreater(rows(run.stderr)["seventy"][0], rows(run.stderr)["thirty"][0])
        self.assertIn("threaded, inlined", rows(run.stderr)["thirty"][2])
        self.assertIn("the level is -O1", run.stderr)

    def test_folded_stacks(self):
        self.write("split.fs", SPLIT + ": a;b ( n -- ) ?DUP IF 1- RECURSE 0 DROP ELSE 4 main THEN ;")
        run = self.boreal("--profile-stacks", "out.txt", "split.fs", "-e", "5000 a;b")
        self.assertEqual(run.returncode, 0)
        stacks = dict(line.rsplit(" ", 1) for line in (self.folder / "out.txt").read_text().splitlines())
        self.assertGreater(int(stacks["a%3Bb;main;both;seventy"]), 0)
        self.assertGreater(int(stacks["a%3Bb;main;both;thirty"]), 0)

    def test_it_says_why_a_hot_word_stayed_threaded(self):
        if not self.is_native():
            self.skipTest("this build makes no machine code")
        self.write("a.fs", ": peek ( -- )  30000000 0 DO RP@ DROP LOOP R> >R ;")
        run = self.boreal("a.fs", "-e", "PROFILE peek  SEE-NATIVE peek")
        self.assertIn("peek stayed threaded: " + run.stdout.removeprefix("no machine code: "), run.stderr)

    def test_a_built_in_word_has_a_row_under_the_name_that_was_written(self):
        self.write("a.fs", BUSY + ': f now BEGIN 1000 0 DO "1.5e300" >FLOAT DROP FDROP LOOP\n'
                                  "2DUP busy? 0= UNTIL ;")
        table = rows(self.boreal("a.fs", "-e", "PROFILE f").stderr)
        self.assertGreater(table[">FLOAT"][0], 40)
        self.assertGreater(table["f"][1], 90)

    def test_what_native_code_calls_belongs_to_its_caller(self):
        for code, word in [("40 ALLOCATE THROW FREE THROW", "ALLOCATE"), ('"dup" FIND-NAME DROP', None),
                           ("I S>F FSIN FDROP", None), ('PAD 80 "xy" SEARCH DROP 2DROP', "SEARCH"),
                           ('"1.5\\0" DROP atof FDROP', "atof")]:
            with self.subTest(code):
                self.write("a.fs", BUSY + f"REQUIRE c.fs  EXTERN: double atof(const char *);\n"
                                          f": work 1000 0 DO {code} LOOP ;\n"
                                          ": f now BEGIN work 2DUP busy? 0= UNTIL 2DROP ;")
                report = self.boreal("a.fs", "-e", "f PROFILE f").stderr
                self.assertGreater(rows(report)["work"][1], 70, report)
                if word:
                    self.assertGreater(rows(report)[word][0], 10, report)

    def test_waiting_neither_counts_nor_is_cut_short(self):
        self.write("a.fs", BUSY + ": spin now BEGIN 2DUP busy? 0= UNTIL 2DROP ;\n"
                                  ": f UTIME 200 MS UTIME 2SWAP D- 200000. D< . spin ;")
        run = self.boreal("--profile", "a.fs", "-e", "f")
        self.assertEqual(run.stdout, "0 ")
        self.assertGreater(rows(run.stderr)["spin"][1], 70)

    def test_a_wait_in_c_is_not_cut_short(self):
        run = self.boreal("--profile", "-e", "REQUIRE c.fs EXTERN: int usleep(unsigned time); 50000 usleep .")
        self.assertEqual(run.stdout, "0 ")

    def test_words_that_are_gone_keep_their_rows(self):
        self.write("a.fs", "MARKER gone\n" + SPLIT + "3 main gone\n1 50000000 0 DO DUP * LOOP DROP")
        self.assertLessEqual({"seventy", "(a.fs:8)"}, set(rows(self.boreal("--profile", "a.fs").stderr)))

    def test_the_table_comes_however_the_run_ends(self):
        self.write("split.fs", SPLIT + ": bad 2 main 5 THROW ;  : out 2 main 3 (BYE) ;")
        for flags, code, status, tables in [(["-q"], "PROFILE bad", 1, 1), (["--profile"], "bad", 1, 1),
                                            (["--profile"], "PROFILE out", 3, 2)]:
            with self.subTest(code):
                run = self.boreal(*flags, "split.fs", "-e", code)
                self.assertEqual((run.returncode, run.stderr.count("%  seventy")), (status, tables))

    def test_each_test_file_gets_a_table(self):
        for name in "a.fs", "b.fs":
            self.write(name, SPLIT + "T{ 2 main -> }T")
        run = self.boreal("--test", ".", "--profile", "--profile-stacks", "out.txt")
        self.assertEqual((run.returncode, run.stderr.count("%  seventy")), (0, 2))
        self.assertEqual((self.folder / "out.txt").read_text().count("main;both;seventy "), 2)

    def test_mistakes(self):
        self.assertIn("needs the name of a word", self.boreal("-e", "PROFILE").stderr)
        self.assertIn("undefined word: nonesuch", self.boreal("-e", "PROFILE nonesuch").stderr)
        self.assertIn("cannot write no/out", self.boreal("--profile-stacks", "no/out").stderr)
