"""The heap and native code, under the system's limits."""

from resource import RLIMIT_AS, RLIMIT_DATA, RLIMIT_FSIZE

from running import MEBI, Case

RESIDENT = """
    : resident ( -- pages )
      "/proc/self/statm" R/O OPEN-FILE THROW >R  PAD 80 R@ READ-LINE THROW DROP  R> CLOSE-FILE THROW
      PAD SWAP BL SCAN BL SKIP  0. 2SWAP >NUMBER 2DROP DROP ;
"""


class Limits(Case):
    def test_more_large_blocks_than_a_process_can_have_mappings(self):
        code = """
            70000 CONSTANT n  CREATE blocks n CELLS ALLOT
            : fill  n 0 DO  270000 ALLOCATE THROW blocks I TH !  2 +LOOP ;
            : each  n 0 DO  270000 ALLOCATE THROW blocks I TH !  LOOP ;
            : empty ( first -- )  n SWAP DO  blocks I TH@ FREE THROW  2 +LOOP ;
            each  0 empty fill  1 empty  0 empty  42 .
        """
        self.assertEqual(self.boreal("-e", code), (0, "42 ", ""))

    def test_small_blocks_are_given_back(self):
        code = RESIDENT + """
            : chain ( -- list )  0 1000000 0 DO  200 ALLOCATE THROW TUCK !  LOOP ;
            : unchain ( list -- )  BEGIN ?DUP WHILE DUP @ SWAP FREE THROW REPEAT ;
            resident  chain resident SWAP  unchain resident  . . .
        """
        after, most, before = map(int, self.boreal("-e", code).output.split())
        self.assertLess(after - before, (most - before) / 4)

    def test_resize_needs_no_room_to_spare(self):
        code = "100000000 ALLOCATE THROW  7 OVER C!  110000000 RESIZE . C@ ."
        self.assertEqual(self.boreal("-m", "1M", "-e", code, caps={RLIMIT_DATA: 270 * MEBI}), (0, "0 7 ", ""))

    def test_it_starts_under_caps_on_memory(self):
        for caps in ({RLIMIT_DATA: 200000 * 1024}, {RLIMIT_DATA: 80 * MEBI}, {RLIMIT_AS: 200 * MEBI}):
            for level in ("-O1", "-O2"):
                run = self.boreal(level, "-e", "1000000 ALLOCATE . DROP 1000000 ALLOT", caps=caps)
                self.assertEqual(run, (0, "0 ", ""))

    def test_a_cap_on_file_sizes_leaves_native_code_on(self):
        code = ": sum 0 SWAP 0 DO I + LOOP ;  100000 sum DROP SEE-NATIVE sum"
        self.assertEqual("no machine code" in self.boreal("-e", code, caps={RLIMIT_FSIZE: 512}).output,
                         "no machine code" in self.boreal("-e", code).output)
