"""A signal that ends the run loses nothing, and the process then dies of it."""

import os
import signal

from children import PATIENCE_SECONDS, READY, Case

UNSAVED = ('"out" W/O CREATE-FILE THROW VALUE f  "kept" f WRITE-FILE THROW  1 BLOCK 1024 120 FILL UPDATE '
           '"cat >piped" W/O OPEN-PIPE THROW VALUE p  "sent" p WRITE-FILE THROW ')


class Ending(Case):
    def assert_saved(self):
        self.assertEqual(self.file("out"), b"kept")
        self.assertEqual(self.file("blocks.fb"), bytes(1024) + b"x" * 1024)
        self.assertEqual(self.file("piped"), b"sent")
        for path in self.folder.iterdir():
            path.unlink()

    def test_each_signal(self):
        for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGPIPE, signal.SIGINT, signal.SIGALRM,
                       signal.SIGUSR1, signal.SIGXCPU):
            with self.subTest(number):
                child = self.ready(self.start("-e", f"{UNSAVED} {READY} BEGIN AGAIN"))
                child.send_signal(number)
                self.assertEqual(self.finish(child)[0], -number)
                self.assert_saved()

    def test_no_catch_takes_it_wherever_the_program_is(self):
        for level in ("-O0", "--translate-all"):
            for doing in ("BEGIN AGAIN", "KEY", "PAD 9 ACCEPT", "1000000 MS", "REFILL",
                          '"1 DROP" EVALUATE', "2 BLOCK 1 BLOCK 2DROP", '"exec cat" SYSTEM'):
                with self.subTest(level=level, doing=doing):
                    code = f"{UNSAVED} : w {doing} ; : t {READY} BEGIN ['] w CATCH DROP AGAIN ; t"
                    child = self.ready(self.start(level, "-e", code))
                    child.terminate()
                    self.assertEqual(child.wait(PATIENCE_SECONDS), -signal.SIGTERM)
                    self.assertEqual(self.finish(child)[2], b"")
                    self.assert_saved()

    def test_buffered_output_is_written(self):
        child = self.start("-e", '1 . "up" W/O CREATE-FILE 2DROP BEGIN AGAIN')
        self.until((self.folder / "up").exists)
        child.terminate()
        self.assertEqual(self.finish(child), (-signal.SIGTERM, b"1 ", b""))

    def test_the_reader_leaves(self):
        for ending in ("BEGIN 1 . AGAIN", "1 . BYE"):
            with self.subTest(ending):
                reader, writer = os.pipe()
                os.close(reader)
                child = self.start("-e", UNSAVED + ending, stdout=writer)
                os.close(writer)
                self.assertEqual(self.finish(child), (-signal.SIGPIPE, None, b""))
                self.assert_saved()

    def test_a_reader_that_takes_nothing_holds_up_neither_the_files_nor_the_end(self):
        child = self.asleep(self.ready(self.start("-e", f"{UNSAVED} {READY} BEGIN 1 . AGAIN")))
        child.terminate()
        self.assertEqual(child.wait(PATIENCE_SECONDS), -signal.SIGTERM)
        self.until(lambda: (self.folder / "piped").exists() and self.file("piped") != b"")
        self.assert_saved()


class Interrupts(Case):
    def test_what_was_ignored_stays_so(self):
        for number in (signal.SIGINT, signal.SIGHUP, signal.SIGTERM):
            with self.subTest(number):
                child = self.ready(self.start("-e", f"{READY} KEY EMIT BYE",
                                              preexec_fn=lambda: signal.signal(number, signal.SIG_IGN)))
                child.send_signal(number)
                self.assertEqual(self.finish(child, b"x"), (0, b"x", b""))

    def test_an_uncaught_one_ends_a_script_on_standard_input(self):
        child = self.start()
        child.stdin.write(f"1 . {READY} BEGIN AGAIN\n2 .\n".encode())
        self.ready(child).send_signal(signal.SIGINT)
        status, output, errors = self.finish(child)
        self.assertEqual((status, output), (-signal.SIGINT, b"1 "))
        self.assertIn(b"error: interrupted", errors)

    def test_a_throw_of_the_same_code_is_an_error_like_any_other(self):
        self.assertEqual(self.finish(self.start(), b"-28 THROW\n2 .")[:2], (1, b"2 "))

    def test_it_stops_a_loop_round_a_command(self):
        for command in ("true", "exec sleep 1000", "trap '' INT; sleep 0.01"):
            for send in (os.kill, os.killpg):
                with self.subTest(command=command, send=send):
                    child = self.start("-e", f'{READY} BEGIN "{command}" SYSTEM AGAIN', process_group=0)
                    send(self.asleep(self.ready(child)).pid, signal.SIGINT)
                    self.assertEqual(child.wait(PATIENCE_SECONDS), -signal.SIGINT)

    def test_one_that_is_caught_in_a_blocked_write_drops_nothing(self):
        code = f": w {READY} 0 BEGIN DUP 7 .R 1+ AGAIN ; ' w CATCH CR . BYE"
        child = self.asleep(self.ready(self.start("-e", code)))
        child.send_signal(signal.SIGINT)
        status, output, _ = self.finish(child)
        numbers, last = output.split(b"\n")
        self.assertEqual((status, last), (0, b"-28 "))
        self.assertEqual(numbers, b"".join(b"%7d" % n for n in range(len(numbers) // 7 + 1))[:len(numbers)])
