"""Standard descriptors that are closed, full, non-blocking or shared with other programs."""

import os

from children import READY, Case

OPEN = '"data" R/W OPEN-FILE THROW VALUE f '


class Closed(Case):
    def test_no_file_takes_the_place_of_one(self):
        hot = ": sum 0 100000 0 DO I + LOOP ; sum . "
        for closing, code, status in (("2>&-", OPEN + "oops", 1), (">&-", OPEN + "1 . CR", 1),
                                      (">&-", hot * 2, 1), (">&-", OPEN, 0), ("<&-", OPEN, 0),
                                      ("<&- >&- 2>&-", OPEN + '"echo x" SYSTEM 1 . oops', 1)):
            with self.subTest(closing=closing, code=code):
                (self.folder / "data").write_text(".( interpreted)")
                self.assertEqual(self.shell(f'"$0" -e "$1" {closing}', code)[:2], (status, b""))
                self.assertEqual(self.file("data"), b".( interpreted)")


class Refused(Case):
    def test_a_cap_on_file_sizes_is_told_by_the_read_and_by_the_close(self):
        code = ('"data" R/W CREATE-FILE THROW VALUE f  PAD 3000 f WRITE-FILE .  PAD 1 f READ-FILE . . '
                "f CLOSE-FILE .")
        self.assertEqual(self.shell('ulimit -f 1; "$0" -e "$1"', code), (0, b"0 -539 0 -539 ", b""))

    def test_a_write_to_standard_error_does_not_hide_lost_output(self):
        for code in ('1 . "x" STDERR WRITE-FILE DROP', '1 . "[IF]" 1 -ROT EVALUATE', "1 . KEY? DROP"):
            with self.subTest(code):
                status, _, errors = self.shell('"$0" -e "$1" >/dev/full', code)
                self.assertEqual(status, 1)
                self.assertEqual(errors.count(b"cannot write to standard output: No space left"), 1)

    def test_each_file_that_is_not_written_at_the_end_is_named(self):
        code = '"x" "/dev/full" W/O OPEN-FILE THROW WRITE-FILE THROW 1 .'
        errors = self.shell('"$0" -e "$1" >/dev/full', code)[2]
        self.assertRegex(errors, b"(?s)standard output: .*/dev/full: ")


class AtTheEnd(Case):
    def test_pipes_are_closed_and_awaited(self):
        code = '"b" "sleep 0.1; sort" W/O OPEN-PIPE THROW WRITE-LINE THROW .( a)'
        self.assertEqual(self.shell('"$0" -e "$1"; echo c', code)[1], b"ab\nc\n")

    def test_a_file_on_standard_input_is_left_just_after_what_was_read(self):
        for code, text in (("", b"BYE\nrest"), ("KEY KEY? BYE", b"xrest"),
                           ("PAD 2 ACCEPT oops", b"long\r\nrest"), ("PAD 2 STDIN READ-FILE BYE", b"12rest"),
                           ("PAD 9 STDIN READ-LINE BYE", b"one\rrest"),
                           ("", b'"read x" SYSTEM\noops\nBYE\nrest')):
            with self.subTest(code=code, text=text):
                (self.folder / "in").write_bytes(text)
                self.assertEqual(self.shell('{ "$0" -e "$1"; cat; } <in', code)[1], b"rest")


class Reading(Case):
    def test_a_non_blocking_input_is_waited_for(self):
        for code in ("", "KEY DROP 1 . BYE", "PAD 9 ACCEPT 3 / . BYE",
                     "PAD 9 STDIN READ-LINE 2DROP 3 / . BYE", "PAD 3 STDIN READ-FILE DROP 3 / . BYE"):
            with self.subTest(code):
                reader, writer = os.pipe()
                os.set_blocking(reader, False)
                child = self.asleep(self.ready(self.start("-e", READY + code, stdin=reader)))
                os.write(writer, b"1 .\n")
                os.close(reader)
                os.close(writer)
                self.assertEqual(self.finish(child), (0, b"1 ", b""))

    def test_a_non_blocking_output_is_waited_for(self):
        reader, writer = os.pipe()
        os.set_blocking(writer, False)
        child = self.start("-e", READY + "100000 0 DO I . LOOP BYE", stdout=writer)
        os.close(writer)
        self.asleep(self.ready(child))
        with open(reader, "rb") as output:
            self.assertEqual(output.read(), b"".join(b"%d " % n for n in range(100000)))
        self.assertEqual(self.finish(child)[0], 0)

    def test_loops_that_wait_for_a_key_or_drain_the_keys_stop_at_the_end(self):
        for ready, key in (("KEY?", "KEY"), ("XKEY?", "XKEY"), ("EKEY?", "EKEY")):
            with self.subTest(ready):
                code = f"2 0 DO BEGIN {ready} UNTIL KEY . LOOP  BEGIN {ready} WHILE {key} DROP REPEAT " * 2
                self.assertEqual(self.finish(self.start("-e", code), b"a"), (0, b"97 -1 -1 -1 ", b""))

    def test_read_line_answers_without_another_byte(self):
        child = self.start("-e", "2 0 DO PAD 4 STDIN READ-LINE 2DROP . STDOUT FLUSH-FILE DROP LOOP KEY . BYE")
        for sent, answer in ((b"full", b"4 "), (b"a\r", b"1 "), (b"\nA", b"65 ")):
            child.stdin.write(sent)
            self.assertEqual(child.stdout.read(9), answer)

    def test_output_is_shown_before_the_rest_of_a_line_is_awaited(self):
        child = self.start()
        child.stdin.write(b"1 .\n2")
        self.assertEqual(child.stdout.read(9), b"1 ")

    def test_accept_gives_the_bytes_as_they_came(self):
        for data in (b"\xff\xfeab", b"\xfe\xffab", b"\xef\xbb\xbfab", b"ab\x1a"):
            with self.subTest(data):
                child = self.start("-e", "PAD PAD 9 ACCEPT TYPE BYE")
                self.assertEqual(self.finish(child, data), (0, data, b""))
