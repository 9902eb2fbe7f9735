"""--coverage."""

import subprocess

from project import Project

LIBRARY = """
    : sign ( n -- n )
      DUP 0< IF
        DROP -1
      ELSE 0> IF 1 ELSE
        0
      THEN THEN ;
    : sum, ( n -- n )
      0 SWAP 0 ?DO
        I +
      LOOP ;
    : unused ( -- )  BEGIN
      KEY IF EXIT THEN AGAIN
    ;
    : risky ( n -- )
      THROW
      1 DROP ;
    : array ( -- )  CREATE
      DOES> DROP ;
"""


class Lcov(Project):
    def setUp(self):
        super().setUp()
        self.library = self.write("lib.fs", LIBRARY)
        self.write("t/a.fs", "REQUIRE ../lib.fs T{ -5 sign 5 sign -> -1 1 }T T{ 1 ' risky CATCH NIP -> 1 }T")
        self.write("t/b.fs", "REQUIRE ../lib.fs T{ 6 sign 5000 sum, -> 1 12497500 }T array a T{ a a -> }T")

    def record(self, kind):
        text = (self.folder / "out.info").read_text().partition(f"SF:{self.library}\n")[2]
        lines = text.partition("end_of_record")[0].splitlines()
        return [line.partition(":")[2] for line in lines if line.startswith(kind + ":")]

    def test_counts_add_up_over_the_files_at_every_level(self):
        for level in ["-O0"], ["-O1"], ["-O2"], ["--translate-all"]:
            with self.subTest(level):
                self.assertEqual(self.boreal(*level, "--test", "t", "--coverage", "out.info").returncode, 0)
                self.assertEqual(self.record("DA"), "1,3 2,3 3,1 4,2 5,0 6,3 7,1 8,1 9,5000 10,5000 11,0 "
                                                    "12,0 14,1 15,1 16,0 17,1 18,2".split())
                self.assertEqual(self.record("BRDA"), "2,0,0,1 2,0,1,2 4,0,0,2 4,0,1,0 8,0,0,1 8,0,1,0 "
                                                      "10,0,0,1 10,0,1,4999 12,0,0,- 12,0,1,-".split())
                self.assertEqual(self.record("FNDA"),
                                 ["3,sign", "1,sum%2C", "0,unused", "1,risky", "1,array"])

    def test_genhtml_reads_it(self):
        self.boreal("--coverage", "out.info", "--test", "t")
        run = subprocess.run(["genhtml", "--branch-coverage", "-o", "html", "out.info"], cwd=self.folder,
                             capture_output=True, text=True, timeout=120)
        self.assertEqual((run.returncode, run.stderr), (0, ""))
        for total in "13 of 17 lines", "4 of 5 functions", "6 of 10 branches":
            self.assertIn(total, run.stdout)

    def test_a_line_that_ran_has_taken_a_branch_as_lcov_2_demands(self):
        self.library = self.write("lib.fs", """
            : a ( flag -- )  1 THROW IF 1 . THEN ;
            : b ( -- ) ;  : c ( flag -- )  IF 2 . THEN ;
            : d ( flag -- )  IF 3 . THEN ;
        """)
        self.boreal("--coverage", "out.info", "lib.fs", "-e", "1 ' a CATCH b b bye")
        self.assertEqual(self.record("BRDA"), "1,0,0,- 1,0,1,- 1,1,0,1 2,0,0,- 2,0,1,- 2,1,0,2 "
                                              "3,0,0,- 3,0,1,-".split())
        self.assertEqual((self.record("BRF"), self.record("BRH")), (["8"], ["2"]))

    def test_any_run_can_be_measured_even_one_that_fails(self):
        run = self.boreal("--coverage", "out.info", "lib.fs", "-e", "0 sign 1 risky")
        self.assertEqual(run.returncode, 1)
        self.assertEqual(self.record("DA")[:5], ["1,1", "2,1", "3,0", "4,1", "5,1"])

    def test_a_file_that_cannot_be_written_is_told_before_the_run(self):
        run = self.boreal("--test", "t", "--coverage", "no/out.info")
        self.assertEqual((run.returncode, run.stdout), (1, ""))
        self.assertIn("cannot write no/out.info", run.stderr)

    def test_a_source_file_is_not_overwritten(self):
        run = self.boreal("--test", "--coverage", "lib.fs", "t")
        self.assertEqual(run.returncode, 2)
        self.assertIn(": sign", self.library.read_text())
