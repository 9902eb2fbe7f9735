"""Ctrl-C, Ctrl-Z, resizing, and the terminal's modes after every way out."""

import signal

from case import Case, control
from pseudo_terminal import AT_PROMPT

PASTES_UNMARKED = b"\x1b[?2004l"


class Interrupts(Case):
    def test_a_running_word_is_stopped_at_every_level(self):
        for flags in (["-O0"], ["-O1"], ["-O2"], ["-O2", "--translate-all"]):
            with self.subTest(flags):
                session = self.start(*flags, "-e", ": spin 99999 0 do loop 5 5 * . begin again ;")
                session.send("spin\r")
                session.expect("25 ")
                self.assertIn("error: interrupted", "\n".join(session.press(control("C"))))
                self.assertEqual(session.enter("1 ."), "1 . 1  ok")

    def test_a_program_catches_minus_28_wherever_it_waits(self):
        for waiting in ("begin again", "key", "ekey", "pad 9 accept", "1000000 ms"):
            with self.subTest(waiting):
                session = self.start("-e", f": wait 5 5 * . {waiting} ;")
                session.send("' wait catch .\r")
                session.expect("25 ")
                self.assertRegex(session.press(control("C"))[-1], "-28  ok$")

    def test_a_loop_round_a_command_is_stopped(self):
        session = self.start("-e", ': w begin "echo $((6 * 7)); sleep 0.1" system again ;')
        session.send("w\r")
        session.expect("42")
        self.assertIn("error: interrupted", "\n".join(session.press(control("C"))))

    def test_a_line_that_is_being_typed_is_dropped_and_the_stack_stays(self):
        session = self.start()
        session.enter("7")
        session.send("oops")
        session.expect("oops")
        session.press(control("C"))
        self.assertEqual(session.enter("."), ". 7  ok")

    def test_an_open_definition_is_dropped(self):
        session = self.start()
        session.enter(": w when")
        self.assertIn("dropped the open definition", session.press(control("C"))[0])
        self.assertEqual(session.enter("[defined] w ."), "[defined] w . 0  ok")


class WaysOut(Case):
    def assert_restored(self, session, status):
        self.assertEqual(session.status(), status)
        self.assertEqual(session.modes(), session.first_modes)
        self.assertNotIn(AT_PROMPT.encode(), session.written.rpartition(PASTES_UNMARKED)[2])

    def test_the_modes_differ_while_a_line_is_edited(self):
        session = self.start()
        self.assertNotEqual(session.modes(), session.first_modes)

    def test_by_a_word_or_ctrl_d(self):
        for keys, status in {"bye\r": 0, "3 (bye)\r": 3, control("D"): 0, "key drop bye\rx": 0}.items():
            with self.subTest(keys):
                session = self.start()
                session.send(keys)
                self.assert_restored(session, status)
                self.assertEqual(session.screen.cursor.x, 0)

    def test_by_a_signal(self):
        for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGSEGV, signal.SIGBUS, signal.SIGQUIT):
            with self.subTest(number):
                session = self.start()
                session.process.send_signal(number)
                self.assert_restored(session, -number)

    def test_by_a_signal_in_the_middle_of_a_key_sequence_which_loses_no_file(self):
        session = self.start("-e", '"kept" "out" w/o create-file throw write-file throw')
        session.send("1 \x1b")
        session.expect("1 ")
        session.process.terminate()
        self.assert_restored(session, -signal.SIGTERM)
        self.assertEqual((self.home / "out").read_text(), "kept")

    def test_by_a_reader_that_leaves_after_a_key(self):
        session = self.spawn("sh", "-c", "boreal -e 'key? drop begin 1 . cr again' | head -n 1")
        self.assert_restored(session, 0)

    def test_by_ctrl_c_in_a_script_which_dies_of_it(self):
        session = self.spawn("boreal", "-e", "key? drop 6 7 * . begin again")
        session.expect("42 ")
        session.send(control("C"))
        self.assert_restored(session, -signal.SIGINT)

    def test_by_an_error_in_a_script_that_has_read_a_key(self):
        session = self.spawn("boreal", "-e", "key? drop 6 7 * . key oops")
        session.expect("42 ")
        session.send("x")
        self.assert_restored(session, 1)


class Windows(Case):
    def test_ctrl_z_gives_the_terminal_back_and_fg_draws_the_line_again(self):
        # Only the job of a shell can be stopped. This one leaves the modes as it finds them.
        session = self.spawn("sh", "-mc", "boreal -q; echo stopped; read line; fg")
        session.expect(AT_PROMPT)
        session.send("1 2")
        session.expect("1 2")
        session.send(control("Z"))
        session.expect("stopped")
        self.assertEqual(session.modes(), session.first_modes)
        session.send("\r")
        session.expect(AT_PROMPT)
        session.expect("1 2")
        self.assertEqual(session.enter(" + ."), "1 2 + . 3  ok")
        session.send("bye\r")
        self.assertEqual(session.status(), 0)
        self.assertEqual(session.modes(), session.first_modes)

    def test_resizing_keeps_the_line_and_words_see_the_new_size(self):
        session = self.start()
        session.send("form")
        session.expect("form")
        session.resize(1000, 40)
        self.assertEqual(session.enter(" . ."), "form . . 40 1000  ok")

    def test_a_dumb_terminal_gets_no_escape_sequence(self):
        self.variables["TERM"] = "dumb"
        del self.variables["NO_COLOR"]
        session = self.spawn("boreal", "-q", "-e", "key? drop 6 7 * .")
        session.expect("42 ")
        session.send("2 4\x7f3 + .\rexplain 1 drop\roops\rbye\r")
        self.assertEqual(session.status(), 0)
        self.assertIn("2 3 + . 5  ok", session.lines())
        self.assertNotIn(b"\x1b", session.written)
        self.assertEqual(session.modes(), session.first_modes)
