"""What tasks do to the process: its input, its messages, its signals and its end."""

import os
import resource
import signal
import subprocess
import time
from pathlib import Path

from running import BOREAL, LEVELS, PATIENCE_SECONDS, Case

KINDS = ("tasker.fs", "unix/pthread.fs")


class Tasks(Case):
    def start(self, code):
        process = subprocess.Popen([BOREAL, "-e", code], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                   stderr=subprocess.PIPE, cwd=self.folder)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def test_a_fault_names_its_task_and_ends_it_alone(self):
        for kind in KINDS:
            for body, message in (("0 @", "invalid memory address"), ("BEGIN 1 AGAIN", "limit in this task"),
                                  ("RECURSE 1+", "return stack overflow"),
                                  ("BEGIN 1e AGAIN", "stack overflow"),
                                  ("DROP DROP", "stack underflow"), ("{: a :} a RECURSE a", "overflow")):
                for level in LEVELS:
                    with self.subTest(kind=kind, body=body, level=level):
                        self.write("a.fs", f"REQUIRE {kind}\n: bad {body} ;\n"
                                           ": work 1 SWAP PASS bad ;\n4096 TASK mine\n")
                        run = self.boreal(*level, "a.fs", "-e", "0 mine work mine JOIN 7 .")
                        self.assertEqual((run.status, run.output), (1, "7 "))
                        self.assertRegex(run.errors,
                                         f"(?s)^a.fs:[23]:.*{message}.*in task 1, mine, which has")

    def test_bye_in_any_task_loses_no_output(self):
        for kind in KINDS:
            code = f"""REQUIRE {kind}  "log" W/O CREATE-FILE THROW CONSTANT log
                       :NONAME ." out" "kept" log WRITE-FILE THROW 3 (BYE) ; EXECUTE-TASK JOIN ." never" """
            self.assertEqual(self.boreal("-e", code), (3, "out", ""))
            self.assertEqual((self.folder / "log").read_text(), "kept")
            code = f"""REQUIRE {kind}  1 CHANNEL CONSTANT c
                       :NONAME ." out" 1 c >CHANNEL BEGIN PAUSE AGAIN ; EXECUTE-TASK c CHANNEL> BYE"""
            self.assertEqual(self.boreal("-e", code), (0, "out", ""))

    def test_tasks_go_on_while_the_first_waits_for_its_input(self):
        for kind in KINDS:
            process = self.start(f'REQUIRE {kind}  '
                                 ':NONAME 5 MS ." tick" CR STDOUT FLUSH-FILE DROP ; EXECUTE-TASK')
            self.assertEqual(process.stdout.readline(), b"tick\n")
            self.assertEqual(process.communicate(b"JOIN 1 .\n", PATIENCE_SECONDS), (b"1 ", b""))

    def test_a_task_that_reads_a_pipe_lets_the_others_run(self):
        os.mkfifo(self.folder / "gate")
        code = """REQUIRE tasker.fs
            : reader "cat gate" R/O OPEN-PIPE THROW >R  PAD 9 R@ READ-LINE THROW DROP PAD SWAP TYPE
              R> CLOSE-PIPE 2DROP ;
            ' reader EXECUTE-TASK  PAUSE  .( first )  "echo second > gate" SYSTEM  JOIN"""
        self.assertEqual(self.boreal("-e", code), (0, "first second", ""))

    def test_pause_inside_an_included_file(self):
        self.write("a.fs", "1 . PAUSE\n3 .")
        self.write("b.fs", "2 . PAUSE\n4 .")
        code = 'REQUIRE tasker.fs  :NONAME "b.fs" INCLUDED ; EXECUTE-TASK  INCLUDE a.fs  JOIN'
        self.assertEqual(self.boreal("-e", code), (0, "1 2 3 4 ", ""))

    def test_an_idle_program_sleeps_in_the_system(self):
        process = self.start("""REQUIRE tasker.fs  ' STOP EXECUTE-TASK  :NONAME 1000000 MS ; EXECUTE-TASK
                                PAUSE .( idle) CR""")
        self.assertEqual(process.stdout.readline(), b"idle\n")

        def state():
            lines = Path(f"/proc/{process.pid}/status").read_text().splitlines()
            return [line for line in lines if line.startswith("State") or "ctxt_switches" in line]

        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            before = state()
            time.sleep(0.1)
            if before == state() and "sleeping" in before[0]:
                break
            self.assertLess(time.monotonic(), deadline)

    def test_signals_reach_a_program_whatever_its_tasks_do(self):
        for kind in KINDS:
            for body in ("BEGIN AGAIN", "BEGIN PAUSE AGAIN", "1000000 MS"):
                for number in (signal.SIGINT, signal.SIGTERM):
                    with self.subTest(kind=kind, body=body, signal=number):
                        process = self.start(f"""REQUIRE {kind}  "log" W/O CREATE-FILE THROW CONSTANT log
                            :NONAME "kept" log WRITE-FILE THROW  ." up" CR STDOUT FLUSH-FILE DROP {body} ;
                            EXECUTE-TASK JOIN""")
                        self.assertEqual(process.stdout.readline(), b"up\n")
                        process.send_signal(number)
                        self.assertEqual(process.wait(PATIENCE_SECONDS), -number)
                        self.assertEqual((self.folder / "log").read_text(), "kept")

    def test_ten_thousand_wait_at_once(self):
        code = """REQUIRE tasker.fs  1 CHANNEL CONSTANT c  VARIABLE sum
            : worker 4096 NEWTASK ACTIVATE c CHANNEL> sum +! ;
            : run 10000 0 DO worker LOOP  PAUSE  10000 0 DO I c >CHANNEL LOOP  PAUSE sum ? ;  run"""
        self.assertEqual(self.boreal("-e", code), (0, "49995000 ", ""))

    def test_too_many_is_a_throw(self):
        code = "REQUIRE tasker.fs  : more BEGIN ['] STOP EXECUTE-TASK DROP AGAIN ;  ' more CATCH . PAUSE"
        self.assertEqual(self.boreal("-e", code, caps={resource.RLIMIT_AS: 1 << 29}), (0, "-59 ", ""))

    def test_a_built_program_starts_tasks(self):
        for kind in KINDS:
            code = f"REQUIRE {kind}  4096 TASK t  : MAIN [: 1 MS 5 . ;] t INITIATE t JOIN ;  MAIN"
            self.assertEqual(self.boreal("--build", "prog", "-e", code), (0, "5 ", ""))
            self.assertEqual(self.command("./prog"), (0, "5 ", ""))

    def test_threads_under_stress(self):
        for turn in range(int(os.environ.get("STRESS_RUNS", 20))):
            run = self.boreal(*LEVELS[2 + turn % 2], str(Path(__file__).with_name("stress.fs")))
            self.assertEqual(run, (0, "0 ", ""))
