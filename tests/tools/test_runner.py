"""boreal --test."""

import signal
import subprocess

from project import BOREAL, Project

# Each text, with how many tests pass and fail, and a part of the output.
TEXTS = [
    ("T{ 1 2 SWAP -> 2 1 }T  t{ 1e -> 1e }t", 2, 0, ""),
    ("7 1e T{ -> }T DROP FDROP", 1, 0, ""),
    ("T{ 1 2e 0e 0e F/ -> 1 2e 0e 0e F/ FNEGATE }T", 1, 0, ""),
    ("T{ 2e FSQRT 1e-12 -> 1.41421356237e 0e ~}T", 1, 0, ""),
    ('T{ 7 "ab" -> 7 "ab" }T$', 1, 0, ""),
    ('T{ "1 0 /" THROWS "1 2e" THROWS -> -10 0 }T', 1, 0, ""),
    ('T{ "5 1 ." OUTPUT -> 5 "1 " }T$', 1, 0, ""),
    (": t 3 0 DO T{ I I + -> I 2* }T LOOP ; t", 3, 0, ""),
    ("HEX T{ 10 -> #16 }T", 1, 0, ""),
    ("T{ -> }T BYE", 1, 0, ""),
    ("TESTING T{ 1 -> 2 }T\nTRUE VERBOSE !\nTESTING sums\nT{ 1 2e -> 1 2e XR}T", 1, 0, "TESTING sums"),
    ("SET-NEAR T{ 1e -> 1.0000000000001e }T T{ 1e -> 1.1e }T SET-EXACT T{ 1e -> 1.0000000000001e }T",
     1, 2, ""),
    ("SET-NEAR 0.5e ABS-NEAR F! T{ 1e -> 1.1e R}T 0e ABS-NEAR F! 0.1e REL-NEAR F! T{ 1e -> 1.1e }T",
     2, 0, ""),
    ("0.2e TOLERANCE F! T{ 1e -> 1.1e ~}T", 1, 0, ""),
    (":NONAME .\" [\" 2DUP TYPE .\" ]\" ERROR1 ; ERROR-XT ! T{ 1 -> }T T{ #ERRORS @ -> 1 }T",
     1, 1, "[wrong number of results]"),
    ('T{ -> }T "by hand" ERROR', 1, 1, "a.fs:1: failed: by hand"),
    ("T{ 1 2 -> 2 2 }T", 0, 1, "wrong result"),
    ("T{ 1 2 -> 2 }T", 0, 1, "wrong number of results"),
    ("T{ 1e -> }T", 0, 1, "expected: (empty)\n  actual:   F: 1e\n"),
    ("HEX T{ FF -> FE }T", 0, 1, "expected: $FE\n"),
    ("T{ 0e -> -0e }T", 0, 1, "wrong result"),
    ("T{ 1e -> 1.00001e ~}T", 0, 1, "wrong result"),
    ("T{ 1e -> 1e 0e F/ ~}T", 0, 1, "wrong result"),
    ("T{ 0e 0e F/ -> 1e ~}T", 0, 1, "wrong result"),
    ('T{ "ab" -> "aB" }T$', 0, 1, 'wrong text\n  T{ "ab" -> "aB" }T$\n  expected: "aB"\n  actual:   "ab"\n'),
    ('T{ 1 "ab" -> 2 "ab" }T$', 0, 1, "wrong result"),
    ("T{ 1 -> 1 }T$", 0, 1, "needs a string"),
    ("T{ 1 2 -> 3 4 5 }T$ T{ -> }T", 1, 1, "wrong number of results"),
    ("1 T{ DROP -> }T DROP", 0, 1, "beneath"),
    ("T{ 2000 0 DO I LOOP -> }T T{ -> }T", 1, 1, "1024"),
    ("T{ 1 }T", 0, 1, "must have the form"),
    ("T{ 1 -> 1 T{ -> }T DROP", 1, 1, "must have the form"),
    # The standard's own tests have both of these slips.
    ("T{ 1 DROP T{ -> }T", 1, 0, ""),
    ("1 2 -> 1 2 }T  3 -> 4 }T", 1, 1, "wrong result"),
    ("T{ -> }T }T", 1, 1, "must have the form"),
    ("T{ -> }T T{ 1 DROP", 1, 1, "has no end"),
    ("T{ -> }T nonesuch T{ -> }T", 1, 1, "an error outside a test"),
    ("T{ -> }T BYE\nT{ -> }T", 1, 1, "before all its tests"),
    ("T{ -> }T 3 (BYE)", 1, 1, "status 3"),
    ('T{ -> }T "kill -9 $PPID" SYSTEM', 0, 1, "signal 9"),
    ("1 DROP", 0, 0, ""),
    # A test that throws
    ("T{ 1 0 / -> 5 }T T{ 1 -> 1 }T", 1, 1, "a.fs:1: failed: the test threw -10: division by zero"),
    ("T{ 1 -> nonesuch }T T{ 1 -> 1 }T", 1, 1, "nonesuch"),
    ("8 2e T{ 1 2 3e 0 @\n  \\ }T\n  -> 5 }T 8 = FDROP [IF] T{ DEPTH FDEPTH -> 0 0 }T [THEN]",
     1, 1, "threw -9"),
    ("T{ : f IF\n nonesuch THEN ;\n -> }T : g 1 ; T{ g -> 1 }T", 1, 1, "a.fs:1: failed"),
    (": t T{ -> }T T{ ABORT -> }T ; t : g 1 ; T{ g -> 1 }T", 2, 1, "threw -1"),
    (": r RECURSE 1 ; T{ r -> }T T{ DROP -> }T T{ -> }T", 1, 2, "threw -5"),
    ("T{ ABORT ->\nT{ -> }T", 1, 1, "threw -1"),
    ("T{ 1 2 -> 1 2 }T$ T{ -> }T", 1, 1, "threw -9"),
    (": { T{ ; : } }T ; { ABORT -> 1 } { -> }", 1, 1, "threw -1"),
]

OTHER_TESTER = """
    VARIABLE #ERRORS  VARIABLE got  7 CONSTANT seven
    : T{ ;
    : -> got ! ;
    : }T got @ <> IF 1 #ERRORS +! THEN ;
    : TESTING POSTPONE \\ ;
    HEX
"""


class Runner(Project):
    def check(self, run, passed, failed):
        self.assertEqual(run.stdout.splitlines()[-1], f"{passed} passed, {failed} failed",
                         run.stdout + run.stderr)
        self.assertEqual(run.returncode, 0 if passed and not failed else 1)

    def test_texts(self):
        for text, passed, failed, output in TEXTS:
            with self.subTest(text):
                self.write("a.fs", text)
                run = self.boreal("--test", "a.fs")
                self.check(run, passed, failed)
                self.assertIn(output, run.stdout)

    def test_a_failure_gives_its_place_and_both_stacks(self):
        self.write("t/a.fs", ".( dots...)\nT{ 1 2 + 0.5e -> 4 0.5e }T\n.( more)")
        self.assertEqual(self.boreal("--test", "t").stdout,
                         "dots...\nt/a.fs:2: failed: wrong result\n  T{ 1 2 + 0.5e -> 4 0.5e }T\n"
                         "  expected: 4 F: .5e\n  actual:   3 F: .5e\nmore\n0 passed, 1 failed\n")

    def test_a_throw_has_its_backtrace(self):
        self.write("a.fs", ": half 0 / ;\nT{ 1 half -> }T")
        self.assertIn("a.fs:1:10: note: in half", self.boreal("--test", "a.fs").stderr)

    def test_each_file_beneath_a_folder_has_a_fresh_machine(self):
        for name in "t/b.fs", "t/a.fs", "t/deep/c.fs", "t/.hidden/d.fs", "t/e.txt", "f.fth":
            self.write(name, f".( {name} ) T{{ [DEFINED] mine BASE @ -> 0 #10 }}T : mine ; HEX")
        (self.folder / "t/deep/circle").symlink_to("..")
        run = self.boreal("--test", "t/", "f.fth", "t/a.fs")
        self.check(run, 4, 0)
        self.assertEqual(run.stdout.split()[:4], ["t/a.fs", "t/b.fs", "t/deep/c.fs", "f.fth"])

    def test_a_broken_or_missing_file_does_not_stop_the_others(self):
        self.write("a.fs", "nonesuch")
        self.write("b.fs", "T{ -> }T")
        run = self.boreal("--test", "a.fs", "missing.fs", "b.fs")
        self.check(run, 1, 2)
        self.assertIn("missing.fs: failed: No such file", run.stdout)

    def test_tests_in_included_files_go_on_too(self):
        self.write("bad.fs", "1 0 /")
        self.write("part.fs", "T{ ABORT -> }T\nT{ INCLUDE bad.fs -> }T\nT{ -> }T")
        self.write("a.fs", "INCLUDE part.fs T{ \"bad.fs\" ' INCLUDED CATCH NIP NIP -> -10 }T")
        run = self.boreal("--test", "a.fs")
        self.check(run, 2, 2)
        self.assertIn("part.fs:2: failed", run.stdout)

    def test_another_tester_loads_but_the_tests_still_count(self):
        self.write("tester.fr", OTHER_TESTER)
        self.write("a.fs", "INCLUDE tester.fr T{ seven 10 -> 7 #16 }T T{ 1 -> 2 }T T{ #ERRORS @ -> 1 }T")
        self.check(self.boreal("--test", "a.fs"), 2, 1)

    def test_a_file_may_wrap_the_start_of_a_test(self):
        self.write("a.fs", "VARIABLE n  : T{ 1 n +! T{ ;  T{ n @ -> 1 }T T{ n @ -> 2 }T")
        self.check(self.boreal("--test", "a.fs"), 2, 0)

    def test_options_may_stand_anywhere(self):
        self.write("lib/one.fs", "1 CONSTANT one")
        self.write("testing.fs", "not the tester")
        self.write("-a.fs", "REQUIRE one.fs T{ one -> 1 }T")
        self.check(self.boreal("-O0", "--test", "-I", "lib", "./-a.fs", "-m", "4M"), 1, 0)
        self.check(self.boreal("--test", "-I", "lib", "--", "-a.fs"), 1, 0)

    def test_a_warning_fails_the_file_under_check(self):
        self.write("a.fs", ": f ( a -- ) 1 ; T{ -> }T")
        self.check(self.boreal("--check", "--test", "a.fs"), 1, 1)

    def test_wrong_usage(self):
        for arguments in ["--test"], ["--test", "-e", "1"], ["--test", "a.fs", "--lsp"], ["--lsp", "a.fs"]:
            with self.subTest(arguments):
                run = self.boreal(*arguments)
                self.assertEqual((run.returncode, run.stdout), (2, ""))

    def test_an_interrupt_ends_the_run(self):
        self.write("a.fs", ": spin BEGIN AGAIN ; T{ .( ready) CR STDOUT FLUSH-FILE spin -> }T")
        self.write("b.fs", "T{ -> }T")
        with subprocess.Popen([BOREAL, "--test", "."], cwd=self.folder, stdin=subprocess.DEVNULL, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            assert process.stdout
            self.assertEqual(process.stdout.readline(), "ready\n")
            process.send_signal(signal.SIGINT)
            output, _ = process.communicate(timeout=60)
        self.assertEqual((output.splitlines()[-1], process.returncode),
                         ("0 passed, 1 failed", -signal.SIGINT))
