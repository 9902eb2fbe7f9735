"""The tasks on both sides of a fork."""

from running import LEVELS, Case

START = """REQUIRE unix/libc.fs  REQUIRE c.fs  EXTERN: int fork(void);  EXTERN: int pipe(void *);
    : status ( pid -- n )  PAD 0 WAITPID ?IOR  PAD L@ 8 RSHIFT ;
    : child ( xt -- n )  FORK() ?DUP IF NIP status ELSE EXECUTE 0 EXIT() THEN ; """
THREADS = START + "REQUIRE unix/pthread.fs "
BUSY = THREADS + """: busy BEGIN ": x 1 ;" ['] EVALUATE CATCH IF 2DROP THEN AGAIN ; """


class Forking(Case):
    def check(self, code, shown, levels=LEVELS[::3]):
        for level in levels:
            with self.subTest(level):
                self.assertEqual(self.boreal(*level, "-e", code), (0, shown, ""))

    def test_the_child_has_the_kernel_to_itself(self):
        self.check(BUSY + """: t 10 0 DO  [: ": y 3 ; y" EVALUATE EXIT() ;] child .  LOOP ;
            : raw 10 0 DO  fork ?DUP IF status . ELSE 4 EXIT() THEN  STDOUT FLUSH-FILE DROP  LOOP ;
            : both ['] busy EXECUTE-TASK  5 MS t  STDOUT FLUSH-FILE DROP raw  KILL ;  both""",
                   "3 " * 10 + "4 " * 10, LEVELS)

    def test_the_parent_s_threads_have_ended_and_new_ones_run(self):
        self.check(THREADS + """1 CHANNEL CONSTANT c  : taker c CHANNEL> . ;
            ' taker EXECUTE-TASK CONSTANT waiting  :NONAME 999999 MS ; EXECUTE-TASK CONSTANT sleeping  20 MS
            :NONAME  waiting JOIN  sleeping KILL  ['] taker waiting INITIATE  1 c >CHANNEL  waiting JOIN
              ['] STOP CATCH . ; child .  2 c >CHANNEL  waiting JOIN""", "1 -21 0 2 ")

    def test_each_side_waits_for_its_own_descriptors(self):
        self.check(START + """REQUIRE tasker.fs
            : new-pipe ( -- reader writer )  PAD pipe ?IOR  PAD L@ FD>FILE  PAD 4 + L@ FD>FILE ;
            : reads 1 4096 NEWTASK PASS KEY-FILE EMIT ;
            : says ( char file -- )  TUCK EMIT-FILE THROW  FLUSH-FILE THROW ;
            new-pipe CONSTANT early reads  PAUSE
            : many  100 0 DO new-pipe 2DROP LOOP  new-pipe SWAP reads PAUSE  'c' SWAP says  50 MS ;
            : t FORK() ?DUP IF  100 MS status DROP  'p' early says  50 MS  ELSE many 0 EXIT() THEN ;
            t""", "cp")

    def test_a_cooperative_task_that_was_waiting_goes_on_in_the_child(self):
        self.check(START + """REQUIRE tasker.fs  PAD pipe ?IOR
            PAD 4 + L@  PAD L@ FD>FILE CONSTANT r  CONSTANT w
            :NONAME r KEY-FILE EMIT ; EXECUTE-TASK CONSTANT t  PAUSE
            :NONAME w "c" WRITE DROP t JOIN ; child .  w "p" WRITE DROP  t JOIN""", "c0 p")

    def test_the_child_of_a_thread_ends_with_that_thread(self):
        code = THREADS + """: t  [: ." bye " 7 EXIT() ;] child .
              [: [: 8 EXIT() ;] EXECUTE-TASK DROP 999999 MS ;] child .
              FORK() ?DUP IF status . ELSE ." end " THEN ;
            ' t EXECUTE-TASK JOIN"""
        self.check(code, "bye 7 8 end 0 ")

    def test_cooperative_tasks_have_ended_in_the_child_of_a_thread(self):
        self.check(START + """REQUIRE tasker.fs  1 CHANNEL CONSTANT c  : taker c CHANNEL> . ;
            UP@ CONSTANT first
            ' taker EXECUTE-TASK CONSTANT waiting  :NONAME 999999 MS ; EXECUTE-TASK CONSTANT sleeping
            :NONAME BEGIN PAUSE AGAIN ; EXECUTE-TASK CONSTANT spinning  PAUSE  REQUIRE unix/pthread.fs
            : alone  waiting JOIN  sleeping KILL  spinning JOIN  first JOIN
              ['] taker EXECUTE-TASK  1 c >CHANNEL  JOIN  ['] STOP CATCH . ;
            : twice  alone  [: ['] alone child . ;] EXECUTE-TASK JOIN ;
            :NONAME ['] twice child . ; EXECUTE-TASK JOIN  2 c >CHANNEL  waiting JOIN""",
                   "1 -21 1 -21 0 0 2 ")

    def test_a_thread_forks_while_the_last_cooperative_task_looks_for_a_successor(self):
        self.check(START + """REQUIRE tasker.fs  4096 NEWTASK CONSTANT brief  REQUIRE unix/pthread.fs
            :NONAME 100 MS  [: brief JOIN ['] STOP CATCH . ;] child . ; EXECUTE-TASK
            ' NOOP brief INITIATE  JOIN""", "-21 0 ")

    def test_an_error_in_the_child_of_a_thread(self):
        run = self.boreal("-e", "REQUIRE tasker.fs  4096 NEWTASK CONSTANT t " + THREADS +
                          ":NONAME [: ['] NOOP t INITIATE ;] child . ; EXECUTE-TASK JOIN")
        self.assertEqual(run[:2], (0, "1 "))
        self.assertIn("only threads", run.errors)

    def test_the_child_gets_workers_of_its_own(self):
        self.check(START + """REQUIRE cilk.fs  : t 5 ['] . SPAWN1 CILK-SYNC ;  t  ' t child .  t CILK-BYE""",
                   "5 5 0 5 ")

    def test_what_a_thread_writes_meanwhile_is_written_once(self):
        code = THREADS + """"log" W/O CREATE-FILE THROW CONSTANT log  VARIABLE done
            : counting 0 BEGIN 1+ DUP 0 <# #S #> log WRITE-LINE THROW  done @ UNTIL DROP ;
            : t 10 0 DO ['] NOOP child DROP LOOP ;  ' counting EXECUTE-TASK  t  done ON  JOIN"""
        self.assertEqual(self.boreal("-e", code), (0, "", ""))
        numbers = list(map(int, (self.folder / "log").read_text().split()))
        self.assertEqual(numbers, list(range(1, len(numbers) + 1)))
