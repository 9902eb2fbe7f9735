"""Each place that can wait lets the other tasks go on. Where one did not, its test would never end."""

import os
import signal
import subprocess
from itertools import product

from running import BOREAL, LEVELS, PATIENCE_SECONDS, Case

KINDS = ("tasker.fs", "unix/pthread.fs")
DESCRIPTORS = """REQUIRE c.fs  REQUIRE unix/libc.fs
    EXTERN: int eventfd(unsigned, int);  EXTERN: int timerfd_create(int, int);
    EXTERN: int timerfd_settime(int, int, void *, void *);  EXTERN: int signalfd(int, void *, int);
    EXTERN: int sigprocmask(int, void *, void *);  EXTERN: int kill(int, int) AS signal;
    EXTERN: int inotify_init(void);  EXTERN: int inotify_add_watch(int, char *, unsigned);
    CREATE one 1 ,  CREATE soon 0 , 0 , 0 , 1 ,  CREATE usr1 512 , 120 ALLOT"""
# How to make a descriptor, how to make it ready, and how many bytes then come.
EVENTS = {
    "eventfd": ("0 0 eventfd", "one 8 f WRITE-FILE THROW", 8),
    "timerfd": ("1 0 timerfd_create", "f FILENO 0 soon 0 timerfd_settime DROP", 8),
    "signalfd": ("0 usr1 0 sigprocmask DROP  -1 usr1 0 signalfd", "GETPID 10 signal DROP", 128),
    "inotify": ('inotify_init  DUP Z" ." $100 inotify_add_watch DROP',
                '"new" W/O CREATE-FILE 2DROP  "new" DELETE-FILE THROW', 32),
}
SOCKETS = 'REQUIRE unix/socket.fs  "127.0.0.1" 0 LISTEN-ON CONSTANT server '
CONNECTED = SOCKETS + """"127.0.0.1" server SOCKET-PORT OPEN-SOCKET CONSTANT near
    server ACCEPT-SOCKET CONSTANT far """


class Waiting(Case):
    def in_both_kinds(self, code, shown):
        for kind in KINDS:
            with self.subTest(kind=kind, code=code[-200:]):
                self.assertEqual(self.boreal("-e", f"REQUIRE {kind} {code}"), (0, shown, ""))

    def test_descriptors_of_events(self):
        for make, trigger, size in EVENTS.values():
            self.in_both_kinds(f"""{DESCRIPTORS}  {make} FD>FILE CONSTANT f
                :NONAME PAD 999 f READ-SOME THROW . ; EXECUTE-TASK  20 MS .( first )  {trigger}  JOIN""",
                               f"first {size} ")

    def test_key_question_does_not_wait_for_an_event(self):
        self.assertEqual(self.boreal("-e", f"{DESCRIPTORS}  0 0 eventfd FD>FILE KEY?-FILE ."), (0, "0 ", ""))

    def test_ctrl_c_while_a_task_waits(self):
        os.mkfifo(self.folder / "p")
        waits = ("PAD 8 0 0 eventfd FD>FILE READ-FILE", '"p" R/O OPEN-FILE', '"p" W/O OPEN-FILE')
        for kind, wait in product(KINDS, waits):
            code = f"""REQUIRE {kind} {DESCRIPTORS}  :NONAME {wait} ; EXECUTE-TASK CONSTANT t  20 MS
                :NONAME ." up" CR STDOUT FLUSH-FILE DROP t JOIN ; CATCH .  t KILL BYE"""
            with self.subTest(kind=kind, wait=wait), subprocess.Popen(
                    [BOREAL, "-e", code], cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                    preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
                self.addCleanup(process.kill)
                assert process.stdout
                self.assertEqual(process.stdout.readline(), b"up\n")
                process.send_signal(signal.SIGINT)
                self.assertEqual(process.communicate(timeout=PATIENCE_SECONDS)[0], b"-28 ")

    def test_either_end_of_a_named_pipe_may_come_first(self):
        os.mkfifo(self.folder / "p")
        ends = (': reading "p" SLURP-FILE TYPE ;  : including "p" INCLUDED ;'
                ' : writing "p" W/O CREATE-FILE THROW >R  "1 ." R@ WRITE-FILE THROW  R> CLOSE-FILE THROW ;')
        for first, second, shown in (("reading", "writing", "1 ."), ("writing", "reading", "1 ."),
                                     ("including", "writing", "1 ")):
            self.in_both_kinds(f"{ends}  ' {first} EXECUTE-TASK  20 MS .( later )  {second} JOIN",
                               "later " + shown)

    def test_a_named_pipe_opens_when_its_writer_has_and_not_before(self):
        os.mkfifo(self.folder / "p")
        self.in_both_kinds(""":NONAME "p" R/O OPEN-FILE THROW ." open " ; EXECUTE-TASK
            20 MS .( first )  "p" W/O OPEN-FILE THROW SWAP JOIN""", "first open ")

    def test_a_task_that_is_killed_leaves_no_reader_behind(self):
        os.mkfifo(self.folder / "p")
        self.in_both_kinds("""REQUIRE unix/libc.fs  :NONAME "p" R/O OPEN-FILE ; EXECUTE-TASK  20 MS KILL
            "p" $801 0 OPEN . ERRNO .""", "-1 6 ")

    def test_a_terminal_that_nobody_reads(self):
        master, slave = os.openpty()
        self.addCleanup(os.close, master)
        self.addCleanup(os.close, slave)
        self.in_both_kinds(f""""{os.ttyname(slave)}" W/O OPEN-FILE THROW CONSTANT f  REQUIRE c.fs
            :NONAME BEGIN "some text" f WRITE-LINE THROW AGAIN ; EXECUTE-TASK DROP
            100 MS .( alive)  STDOUT FLUSH-FILE THROW  EXTERN: void _exit(int);  0 _exit""", "alive")

    def test_standard_output_that_nobody_reads(self):
        os.mkfifo(self.folder / "gate")
        for kind, make in product(KINDS, (os.pipe, os.openpty)):
            reader, writer = make()
            self.addCleanup(os.close, reader)
            self.addCleanup(os.close, writer)
            code = f"""REQUIRE {kind}  3000 CONSTANT /line  HERE /line ALLOT CONSTANT line  line /line BLANK
                :NONAME BEGIN line /line TYPE CR AGAIN ; EXECUTE-TASK DROP
                : naps 10 0 DO 10000000 STOP-NS LOOP ;  naps  "gate" W/O OPEN-FILE"""
            with self.subTest(kind=kind, make=make), subprocess.Popen([BOREAL, "-e", code], cwd=self.folder,
                                                                      stdout=writer) as process:
                try:
                    self.assertEqual(self.command("sh", "-c", "exec <gate").status, 0)
                    self.assertTrue(os.get_blocking(writer))
                finally:
                    process.kill()

    def test_a_server_in_blocking_mode(self):
        self.in_both_kinds(SOCKETS + """REQUIRE unix/libc.fs  server TRUE BLOCKING-MODE
            :NONAME server ACCEPT-SOCKET PAD 9 READ-SOCKET TYPE ; EXECUTE-TASK  20 MS
            "hello" "127.0.0.1" server SOCKET-PORT OPEN-SOCKET WRITE-SOCKET  JOIN
            server FILENO 3 0 FCNTL $800 AND .""", "hello0 ")

    def test_a_close_wakes_all_that_wait_though_the_descriptor_is_used_again(self):
        udp = SOCKETS + '"127.0.0.1" 0 LISTEN-ON-UDP CONSTANT near '
        timed = CONNECTED + "999999999 SET-SOCKET-TIMEOUT"
        for start, wait, closed in ((SOCKETS + "server TRUE BLOCKING-MODE", "server ACCEPT-SOCKET", "server"),
                                    (CONNECTED, "PAD 9 near READ-LINE THROW", "near"),
                                    (timed, "near PAD 9 READ-SOCKET", "near"),
                                    (CONNECTED, "BEGIN PAD 50000 near WRITE-SOCKET AGAIN", "near"),
                                    (udp, "near PAD 9 READ-SOCKET", "near")):
            self.in_both_kinds(f"""{start}  : waiter [: {wait} ;] CATCH -521 = IF ." closed " THEN ;
                ' waiter EXECUTE-TASK  ' waiter EXECUTE-TASK  100 MS
                {closed} CLOSE-SOCKET  "127.0.0.1" 0 LISTEN-ON DROP  JOIN JOIN""", "closed closed ")

    def test_a_line_that_another_task_has_read_ahead(self):
        self.in_both_kinds(CONNECTED + """: line PAD 9 far READ-LINE THROW DROP . ;
            ' line EXECUTE-TASK  20 MS  "a\\nb\\n" near WRITE-SOCKET  line JOIN""", "1 1 ")

    def test_a_thread_wakes_the_first_task(self):
        code = """REQUIRE unix/pthread.fs  :NONAME 20 MS server CLOSE-SERVER ; EXECUTE-TASK DROP
            server ' ACCEPT-SOCKET CATCH ."""
        self.assertEqual(self.boreal("-e", SOCKETS + code), (0, "-521 ", ""))

    def test_a_thread_starts_a_cooperative_task_while_the_first_waits(self):
        code = """REQUIRE tasker.fs  4096 NEWTASK CONSTANT t  REQUIRE unix/pthread.fs
            :NONAME 20 MS [: "hello" near WRITE-SOCKET ;] t INITIATE ; EXECUTE-TASK DROP
            far PAD 9 READ-SOCKET TYPE"""
        self.assertEqual(self.boreal("-e", CONNECTED + code), (0, "hello", ""))

    def test_lines_stay_whole(self):
        files = ('"out" W/O CREATE-FILE', '"sleep 0.1; cat > out" W/O OPEN-PIPE')
        for kind, level, file in product(KINDS, LEVELS[::3], files):
            code = f"""REQUIRE {kind}  {file} THROW CONSTANT f
                : lines {{: size :}}  PAD size 'x' FILL  400000 size / 0 DO PAD size f WRITE-LINE THROW LOOP ;
                : start 1 SWAP PASS lines ;  : writer 4096 NEWTASK TUCK start ;
                63 writer  127 writer  20000 writer  JOIN JOIN JOIN  f CLOSE-FILE THROW"""
            with self.subTest(kind=kind, level=level, file=file):
                self.assertEqual(self.boreal(*level, "-e", code), (0, "", ""))
                sizes = sorted(map(len, (self.folder / "out").read_text().splitlines()))
                self.assertEqual(sizes, [size for size in (63, 127, 20000) for _ in range(400000 // size)])
