"""Line editing, completion, pasting and the history."""

from case import LEFT, UP, Case, control


def pasted(text):
    return f"\x1b[200~{text}\x1b[201~"


class Editing(Case):
    def test_the_cursor_moves_and_the_answer_follows_the_whole_line(self):
        session = self.start()
        self.assertEqual(session.enter(f"3 + .{control('A')}2 "), "2 3 + . 5  ok")
        self.assertEqual(session.enter(f"1 oops{control('W')}2 + ."), "1 2 + . 3  ok")
        self.assertEqual(session.enter(f"17 .{LEFT * 3}{control('D')}"), "1 . 1  ok")

    def test_utf8_is_edited_by_characters_in_any_locale(self):
        self.variables["LANG"] = "C"
        keys = f'"äö語x"{LEFT}\x7f\x7fü{control("E")} nip .'
        self.assertEqual(self.start().enter(keys), '"äöü" nip . 6  ok')

    def test_a_line_may_be_wider_than_the_window(self):
        answer = self.start(columns=20).enter("0" + " 1+" * 20 + " .")
        self.assertTrue(answer.endswith(" . 20  ok"), answer)

    def test_editrc_may_choose_the_keys_of_vi(self):
        self.write(".editrc", "bind -v\n")
        session = self.start()
        self.assertEqual(session.enter("91 .\x1b0x"), "1 . 1  ok")
        self.assertEqual(session.enter(pasted("2 .")), "2 . 2  ok")

    def test_editrc_may_switch_editing_off_and_the_line_is_still_echoed_and_interrupted(self):
        self.write(".editrc", "edit off\n")
        session = self.spawn("boreal", "-q", "-e", "key? drop 6 7 * .")
        session.expect("42 ")
        session.send("oops")
        session.expect("oops")
        session.send(control("C"))
        session.expect("^C")
        session.send("2 4\x7f3 + .\rbye\r")
        self.assertEqual(session.status(), 0)
        self.assertIn("2 3 + . 5  ok", session.lines())

    def test_a_paste_is_answered_line_by_line_and_its_tabs_complete_nothing(self):
        session = self.start()
        lines = session.press(pasted(": w\r\n\tdup\t* ;\r\n3 w .") + "\r", prompts=3)
        self.assertEqual([" ".join(line.split()) for line in lines],
                         [": w compiled", "dup * ; ok", "3 w . 9 ok"])

    def test_a_paste_that_is_not_marked_loses_nothing(self):
        session = self.start()
        self.assertEqual(session.press("0\r" + "\t1+\r" * 200 + ".\r", prompts=202)[-1], ". 200  ok")


class Completion(Case):
    def test_a_word_is_completed_in_the_case_that_was_typed(self):
        session = self.start()
        self.assertEqual(session.enter("1 nega\t."), "1 negate . -1  ok")
        self.assertEqual(session.enter("1 NEGA\t."), "1 NEGATE . -1  ok")

    def test_the_common_start_is_added_and_then_the_choices_are_listed(self):
        session = self.start("-e", ": zebra-one 1 ; : zebra-two 2 ;")
        self.assertEqual(session.enter("zeb\t\tt\t."), "zebra-\nzebra-one  zebra-two\nzebra-two . 2  ok")

    def test_only_the_search_order_is_offered(self):
        session = self.start("-e", "vocabulary v also v definitions : zebra 1 ; previous")
        self.assertIn("undefined word: zeb\n", session.enter("zeb\t"))
        session.enter("also v")
        self.assertEqual(session.enter("zeb\t."), "zebra . 1  ok")

    def test_a_headers_names_are_completed_in_their_own_case(self):
        self.write("own.h", "enum { Zebra = 1, zebu };  struct point { int x, height; };")
        session = self.start("-e", "require c.fs  header: own.h")
        self.assertEqual(session.enter("c:Z\t."), "c:Zebra . 1  ok")
        self.assertEqual(session.enter("0 c:poi\th\t ."), "0 c:point.height . 4  ok")

    def test_a_file_is_completed_where_include_would_look(self):
        self.write("folder/words.fs", "1 .")
        self.write("library/other.fs", "2 .")
        session = self.start("-I", "library")
        self.assertEqual(session.enter("include fo\tw\t"), "include folder/words.fs  1  ok")
        self.assertEqual(session.enter("require ot\t"), "require other.fs  2  ok")


class History(Case):
    def kept(self, name=".local/state/boreal/history"):
        return (self.home / name).read_text(encoding="utf-8").splitlines()

    def test_a_line_is_recalled_in_a_later_run_even_after_a_kill(self):
        first = self.start()
        first.enter(".( é)")
        first.enter("2 .")
        first.process.kill()
        self.assertEqual(self.start().enter(UP + UP), ".( é) é ok")

    def test_two_terminals_lose_no_line(self):
        self.variables["XDG_STATE_HOME"] = str(self.home / "state")
        sessions = [self.start(), self.start()]
        for number in range(6):
            sessions[number % 2].enter(f"{number} .")
        for session in sessions:
            session.send(control("D"))
            session.status()
        self.assertEqual(self.kept("state/boreal/history"), [f"{number} ." for number in range(6)])

    def test_the_file_is_private_and_holds_no_blank_repeated_or_accepted_line(self):
        session = self.start()
        for typed in ("1 .", "1 .", "  "):
            session.enter(typed)
        session.begin("pad 9 accept")
        session.enter("secret")
        self.assertEqual(self.kept(), ["1 .", "key? drop 6 7 * . pad 9 accept"])
        self.assertEqual((self.home / ".local/state/boreal/history").stat().st_mode & 0o777, 0o600)

    def test_search(self):
        self.write(".local/state/boreal/history", "11 .\n22 .\n33 .\n")
        self.assertEqual(self.start().enter(control("R") + "22"), "22 . 22  ok")

    def test_a_damaged_file_keeps_its_good_lines(self):
        self.variables["BOREAL_HISTORY"] = "lines"
        (self.home / "lines").write_bytes(b"1 .\n\xff\xfe\n2 .")
        self.assertEqual(self.start().enter(UP + UP), "1 . 1  ok")
        self.assertTrue((self.home / "lines").read_bytes().endswith(b"\n2 .\n1 .\n"))

    def test_the_file_stays_where_it_is_after_set_dir(self):
        self.variables["BOREAL_HISTORY"] = "lines"
        self.write("data/other", "")
        session = self.start()
        session.enter('"data" SET-DIR .')
        session.enter("1 .")
        self.assertEqual(self.kept("lines")[-1], "1 .")

    def test_a_file_that_cannot_be_written_is_mentioned_once(self):
        self.write(".local", "")
        session = self.start()
        self.assertIn("cannot keep the history", session.enter("1 ."))
        self.assertEqual(session.enter("2 ."), "2 . 2  ok")

    def test_it_can_be_switched_off(self):
        self.variables["BOREAL_HISTORY"] = ""
        self.assertEqual(self.start().enter("1 ."), "1 . 1  ok")
        self.assertEqual(list(self.home.iterdir()), [])
