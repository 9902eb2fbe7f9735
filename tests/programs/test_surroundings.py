"""What a run takes from its own process, and not from the builder's or from a folder that it has gone to."""

import os
from resource import RLIMIT_AS

from running import BOREAL, MEBI
from test_building import Programs

INTO_DATA = '"data" SET-DIR THROW '


class AfterSetDir(Programs):
    def setUp(self):
        super().setUp()
        self.write("data/prog", "precious")

    def test_the_program_is_written_where_it_was_named(self):
        for change in (INTO_DATA, 'REQUIRE c.fs  EXTERN: int chdir(char *);  Z" data" chdir THROW '):
            self.build(change + ': MAIN ." ran" ;')
            self.assertEqual(self.command("./prog"), (0, "ran", ""))
            self.assertEqual((self.folder / "data/prog").read_text(), "precious")
            (self.folder / "prog").unlink()

    def test_files_on_the_command_line(self):
        self.write("a.fs", "1 .")
        self.write("data/a.fs", "2 .")
        self.write("data/b.fs", "3 .")
        run = self.boreal("-e", INTO_DATA, "a.fs", "b.fs", "-e", "INCLUDE a.fs")
        self.assertEqual(run, (0, "1 3 2 ", ""))

    def test_the_folders_that_were_given_to_search(self):
        self.write("lib/a.fs", "1 .")
        self.write("data/lib/a.fs", "2 .")
        for command in ((BOREAL, "-I", "lib", "-e", INTO_DATA), (BOREAL, "-e", INTO_DATA, "-I", "lib"),
                        ("env", "BOREAL_PATH=lib", BOREAL, "-e", INTO_DATA)):
            self.assertEqual(self.command(*command, "-e", "INCLUDE a.fs"), (0, "1 ", ""))

    def test_a_folder_that_the_program_has_added_stays_relative_as_in_gforth(self):
        self.write("lib/a.fs", "1 .")
        self.write("data/lib/a.fs", "2 .")
        self.assertEqual(self.boreal("-e", f"FPATH PATH+ lib {INTO_DATA} INCLUDE a.fs"), (0, "2 ", ""))

    def test_a_file_that_was_opened_before(self):
        self.write("a.fs", "INCLUDE b.fs")
        self.write("b.fs", "1 .")
        self.write("data/a.fs", "")
        self.write("data/b.fs", "2 .")
        run = self.boreal("-e", f'"a.fs" R/O OPEN-FILE THROW {INTO_DATA} INCLUDE-FILE')
        self.assertEqual(run, (0, "1 ", ""))


class TasksThatFail(Programs):
    def test_the_program_s_status_tells(self):
        for kind in ("tasker.fs", "unix/pthread.fs"):
            self.build(f"""REQUIRE {kind}  : MAIN  ['] ABORT EXECUTE-TASK JOIN  NEXT-ARG EVALUATE ;""")
            for end, status in (("", 1), ("BYE", 1), ("5 (BYE)", 5)):
                self.assertEqual(self.command("./prog", end).status, status)

    def test_a_program_that_starts_from_cold(self):
        self.build("REQUIRE tasker.fs  :NONAME ['] ABORT EXECUTE-TASK JOIN BYE ; IS 'COLD")
        self.assertEqual(self.command("./prog").status, 1)

    def test_the_build_fails(self):
        run = self.boreal("--build", "prog", "-e", "REQUIRE tasker.fs  :NONAME 0 @ ; EXECUTE-TASK JOIN")
        self.assertEqual((run.status, os.listdir(self.folder)), (1, []))
        self.assertIn("prog was not written", run.errors)


class FactsOfTheBuilder(Programs):
    def test_the_processors(self):
        self.write("a.fs", "REQUIRE cilk.fs  : MAIN CORES .  2 +TO CORES  CORES . ;")
        usable = os.sched_getaffinity(0)
        self.assertEqual(self.command("taskset", "-c", str(min(usable)), BOREAL, "--build", "prog", "a.fs"),
                         (0, "", ""))
        self.assertEqual(self.command("./prog").output, f"{len(usable)} {len(usable) + 2} ")
        self.build("REQUIRE cilk.fs  77 TO CORES  : MAIN CORES . ;")
        self.assertEqual(self.command("./prog").output, "77 ")

    def test_a_cap_on_memory(self):
        run = self.boreal("--build", "prog", "-e", ": MAIN UNUSED 200000000 > . ;",
                          caps={RLIMIT_AS: 512 * MEBI})
        self.assertEqual((run, self.command("./prog")), ((0, "", ""), (0, "-1 ", "")))

    def test_the_sizes_of_the_stacks(self):
        code = ('"STACK-CELLS" ENVIRONMENT? DROP .  "RETURN-STACK-CELLS" ENVIRONMENT? DROP .'
                ' "FLOATING-STACK" ENVIRONMENT? DROP .')
        self.assertEqual(self.boreal("-d", "1000", "-r", "2000", "-f", "3000", "-e", code).output,
                         "1000 2000 3000 ")

    def test_a_folder_that_was_open(self):
        self.build('"." OPEN-DIR THROW CONSTANT old  : MAIN "." OPEN-DIR THROW DROP  old CLOSE-DIR . ;')
        self.assertEqual(self.command("./prog").output, "-521 ")

    def test_the_sender_of_a_datagram(self):
        self.build("""REQUIRE unix/socket.fs  : server "127.0.0.1" 0 LISTEN-ON-UDP ;
            : hear { s }  "x" "127.0.0.1" s SOCKET-PORT OPEN-UDP-SOCKET WRITE-SOCKET
              s PAD 9 READ-SOCKET 2DROP ;
            : answer { s }  "y" s ['] REPLY-SOCKET CATCH .  CLEARSTACK ;
            server hear  : MAIN server { s }  s answer  s hear  s answer ;""")
        self.assertEqual(self.command("./prog"), (0, "-601 0 ", ""))

    def test_the_clock(self):
        """The scheduler's note of the time is set far ahead, as by a builder that has been up for long."""
        self.write("ahead.fs",
                   "BEGIN-LIBRARY  REQUIRE support/scheduler.fs  1 62 LSHIFT next-look !  END-LIBRARY")
        self.build("""REQUIRE tasker.fs  INCLUDE ahead.fs  VARIABLE done
            : MAIN  [: 1 MS done ON ;] EXECUTE-TASK DROP  BEGIN PAUSE done @ UNTIL ." woke" ;""")
        self.assertEqual(self.command("./prog"), (0, "woke", ""))
