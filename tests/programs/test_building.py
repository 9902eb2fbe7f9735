"""Programs that --build and SAVESYSTEM write."""

import os
import shutil
import subprocess
from resource import RLIMIT_AS, RLIMIT_DATA, RLIMIT_FSIZE

from running import BOREAL, LEVELS, MEBI, Case

ECHO = ": MAIN  BEGIN NEXT-ARG DUP WHILE TYPE CR REPEAT 2DROP ;"


class Programs(Case):
    def build(self, source, *flags, name="prog"):
        self.write("prog.fs", source)
        run = self.boreal(*flags, "--build", name, "prog.fs")
        self.assertEqual((run.status, run.errors), (0, ""))
        (self.folder / "prog.fs").unlink()
        return run


class Starting(Programs):
    def test_main_runs_and_gets_every_argument(self):
        self.assertEqual(self.build(".( loading)\n" + ECHO).output, "loading")
        self.assertEqual(self.command("./prog", "--help", "-e", "a b", "-O0", typed="1 ."),
                         (0, "--help\n-e\na b\n-O0\n", ""))

    def test_the_arguments_are_those_of_the_run(self):
        self.build(": MAIN  ARGC ?  0 ARG TYPE SPACE  2 ARG TYPE ;")
        self.assertEqual(self.command("./prog", "a", "b").output, "3 ./prog b")

    def test_from_anywhere_with_no_environment(self):
        self.build(ECHO)
        (self.folder / "bin").mkdir()
        (self.folder / "bin/linked").symlink_to("../prog")
        for command in (f"{self.folder}/prog", f"{self.folder}/bin/linked", "linked"):
            environment = {} if "/" in command else {"PATH": f"{self.folder}/bin"}
            done = subprocess.run([command, "x"], cwd="/", env=environment, capture_output=True, check=True)
            self.assertEqual(done.stdout, b"x\n")

    def test_without_main_it_is_boreal_with_the_words_loaded(self):
        self.build(": twice 2* ;  : sum 0 SWAP 0 DO I + LOOP ;")
        for flags in LEVELS + (["-m", "1G"], ["-m", "2M", "-d", "1k"]):
            with self.subTest(flags):
                run = self.command("./prog", *flags, "-e", "4 twice .", typed=": x 5000 sum twice ; x .")
                self.assertEqual(run, (0, "8 24995000 ", ""))

    def test_counters_that_were_saved_are_passed_over_at_a_lower_level(self):
        self.build(": sum 0 SWAP 0 DO I + LOOP ;")
        for flags in LEVELS:
            self.assertEqual(self.command("./prog", *flags, "-e", "100000 sum . BYE"), (0, "4999950000 ", ""))

    def test_each_level_can_be_built(self):
        for flags in LEVELS:
            self.build(": MAIN 0 100000 0 DO I + LOOP . ;", *flags)
            self.assertEqual(self.command("./prog"), (0, "4999950000 ", ""))

    def test_the_sizes_are_kept(self):
        self.build("CREATE big 300000000 ALLOT  7 HERE 1- C!  : MAIN big 299999999 + C@ . STACK-CELLS . ;"
                   .replace("STACK-CELLS", '"STACK-CELLS" ENVIRONMENT? DROP'), "-m", "1G", "-d", "1000")
        self.assertEqual(self.command("./prog"), (0, "7 1000 ", ""))
        self.assertLess((self.folder / "prog").stat().st_size, os.stat(BOREAL).st_size + MEBI)

    def test_under_caps(self):
        self.build(": MAIN 0 100000 0 DO I + LOOP . ;")
        for caps in ({RLIMIT_AS: 256 * MEBI}, {RLIMIT_DATA: 100 * MEBI}, {RLIMIT_FSIZE: 0}):
            self.assertEqual(self.command("./prog", caps=caps), (0, "4999950000 ", ""))

    def test_hot_words_become_native_code_as_they_do_in_boreal(self):
        source = ": sum 0 SWAP 0 DO I + LOOP ;  100000 sum DROP"
        self.build(source)
        asking = "100000 sum DROP SEE-NATIVE sum"
        self.assertEqual("no machine code" in self.command("./prog", "-e", asking).output,
                         "no machine code" in self.boreal("-e", source, "-e", asking).output)

    def test_an_error_gives_file_line_and_backtrace(self):
        self.build(": inner 0 / ;\n: MAIN\n  1 inner ;")
        run = self.command("./prog")
        self.assertEqual(run.status, 1)
        self.assertRegex(run.errors,
                         r"^prog.fs:1:11: error: division by zero\n(.*\n)*prog.fs:3:5: note: .*MAIN")

    def test_the_status_is_the_program_s(self):
        self.build(": MAIN 3 (BYE) ;")
        self.assertEqual(self.command("./prog").status, 3)

    def test_gforth_s_hooks(self):
        self.build(":NONAME DEFERS 'COLD  NEXT-ARG TYPE SPACE ; IS 'COLD\n"
                   ':NONAME ." ready" BYE ; IS BOOTMESSAGE')
        self.assertEqual(self.command("./prog", "--mine", "-e", "1 ."), (0, "--mine 1 ready", ""))


class WhatIsKept(Programs):
    SOURCE = """
        VARIABLE text  "on the heap" text $!
        1000000 ALLOCATE THROW CONSTANT big  5 big 999999 + C!
        64 ALLOCATE THROW CONSTANT freed  freed FREE THROW
        S" typed" 2CONSTANT typed
        VOCABULARY mine  ALSO mine DEFINITIONS  : hidden 1 ;  FORTH DEFINITIONS PREVIOUS ALSO mine
        : adder CREATE , DOES> @ + ;  10 adder 10+
        DEFER action  ' 10+ IS action
        USER own  6 own !
        "my own error" EXCEPTION CONSTANT oops
        : with-locals {: a b :} a b - ;
        MARKER gone  : later 2 ;
    """
    PROBE = ("text $@ TYPE SPACE big 999999 + C@ . freed FREE . typed TYPE SPACE hidden . 1 action . own ? "
             "5 3 with-locals . later . big FREE . ")
    SHOWN = "on the heap 5 -60 typed 1 11 6 2 2 0 "

    def test_words_data_heap_and_order(self):
        self.build(self.SOURCE)
        self.assertEqual(self.command("./prog", "-e", self.PROBE), (0, self.SHOWN, ""))
        run = self.command("./prog", "-e", "gone [DEFINED] later . : later 3 ; later .")
        self.assertEqual(run.output, "0 3 ")
        self.assertIn("my own error", self.command("./prog", "-e", "oops THROW").errors)
        self.assertIn("{: a b :}", self.command("./prog", "-e", "SEE with-locals").output)

    def test_saved_code_and_headers_are_sealed_and_can_still_be_replaced(self):
        self.build(': many 0 DO "MARKER m : w 1 2 3 + + DUP * ;" EVALUATE LOOP ;  MARKER all  3000 many')
        code = """: refused ['] ! CATCH . 2DROP ;  0 ' DUP refused  0 MEMP 20000 - refused
                  : sum 0 5000 0 DO w + LOOP . ;  sum  all  : w 2 ;  : sum 0 5000 0 DO w + LOOP . ;  sum"""
        self.assertEqual(self.command("./prog", "-e", code), (0, "-9 -9 180000 10000 ", ""))

    def test_a_saved_program_can_be_saved_again(self):
        self.build(self.SOURCE)
        self.assertEqual(self.command("./prog", "--build", "second", "-e", ": more 4 ;"), (0, "", ""))
        self.assertEqual(self.command("./second", "-e", "SAVESYSTEM second  more ."), (0, "4 ", ""))
        self.assertEqual(self.command("./second", "-e", self.PROBE + "more ."), (0, self.SHOWN + "4 ", ""))

    def test_the_machine_goes_on_after_saving_from_a_hot_word(self):
        code = ': t 0 5000 0 DO I + I 4000 = IF "SAVESYSTEM p" EVALUATE THEN LOOP . ; t'
        self.assertEqual(self.boreal("-e", code), (0, "12497500 ", ""))
        self.assertEqual(self.command("./p", "-e", "DEPTH . t"), (0, "0 12497500 ", ""))

    def test_stacks_are_empty_and_files_closed(self):
        self.build('1 2 3e  "log" W/O CREATE-FILE THROW CONSTANT log  "kept" log WRITE-FILE THROW')
        self.assertEqual((self.folder / "log").read_text(), "kept")
        code = 'DEPTH . FDEPTH . "other" W/O CREATE-FILE THROW log = .  "x" log WRITE-FILE 0<> .'
        self.assertEqual(self.command("./prog", "-e", code), (0, "0 0 0 -1 ", ""))

    def test_a_required_file_is_not_loaded_again(self):
        self.build("REQUIRE vector.fs  VECTOR CONSTANT v  7 v V-PUSH")
        self.assertEqual(self.command("./prog", "-e", "REQUIRE vector.fs  v V-POP ."), (0, "7 ", ""))

    def test_the_block_file_is_written_and_opened_again(self):
        self.build("USE mine.fb  'a' 1 BLOCK C! UPDATE  : MAIN 1 BLOCK C@ EMIT ;")
        self.assertEqual((self.folder / "mine.fb").read_bytes()[1024:1025], b"a")
        self.write("mine.fb", b"b" * 2048)
        self.assertEqual(self.command("./prog"), (0, "b", ""))


class Failures(Programs):
    def test_a_failed_build_leaves_the_old_file_whole(self):
        self.build(ECHO)
        before = (self.folder / "prog").read_bytes()
        for code, message in (("nonesuch", "undefined word"), (": open", "unclosed definition"),
                              ("BYE", "before prog was written"), ("", "cannot write prog: File too large")):
            with self.subTest(code):
                run = self.boreal("--build", "prog", "-e", code, caps={} if code else {RLIMIT_FSIZE: MEBI})
                self.assertEqual(run.status, 1)
                self.assertIn(message, run.errors)
                self.assertEqual((self.folder / "prog").read_bytes(), before)
                self.assertEqual(os.listdir(self.folder), ["prog"])

    def test_what_is_no_place_for_a_program_is_refused(self):
        self.write("a.fs", ECHO)
        self.write("words", ECHO)
        (self.folder / "folder").mkdir()
        for arguments in (["a.fs"], ["words", "words"], ["folder", "a.fs"], ["missing/prog", "a.fs"]):
            with self.subTest(arguments):
                run = self.boreal("--build", *arguments)
                self.assertNotEqual(run.status, 0)
                self.assertIn(arguments[0], run.errors)
        self.assertEqual((self.folder / "a.fs").read_text() + (self.folder / "words").read_text(), ECHO * 2)

    def test_savesystem_refuses_inside_a_definition(self):
        self.assertIn("while a definition is open", self.refusal(": x [ SAVESYSTEM prog ] ;"))
        self.assertIn("needs the name", self.refusal("SAVESYSTEM"))
        self.assertEqual(os.listdir(self.folder), [])

    def test_a_damaged_file_says_so_and_runs_nothing(self):
        self.build(': MAIN ." ran" ;')
        whole = (self.folder / "prog").read_bytes()

        def flipped(place):
            return whole[:place] + bytes([whole[place] ^ 1]) + whole[place + 1:]

        for damaged, message in ((whole[:-1], "cut short"), (whole[:-100000], "cut short"),
                                 (whole + b"x", "damaged"), (flipped(len(whole) - 1), "damaged"),
                                 (flipped(len(whole) - 300000), "damaged"),
                                 (flipped(whole.index(b"Copy the top item")), "damaged")):
            self.write("prog", damaged)
            run = self.command("./prog")
            self.assertEqual((run.status, run.output), (1, ""))
            self.assertIn(message, run.errors)

    def test_boreal_itself_works_without_its_saved_dictionary(self):
        shutil.copy(BOREAL, self.folder / "cut")
        os.truncate(self.folder / "cut", os.stat(BOREAL).st_size - 1)
        run = self.command("./cut", "--build", "prog", "-e", ": MAIN 1 IF 2 . THEN ;")
        self.assertEqual(run, (0, "", ""))
        self.assertEqual(self.command("./prog"), (0, "2 ", ""))
