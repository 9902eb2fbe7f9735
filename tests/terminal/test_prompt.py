"""What the prompt answers."""

from case import Case
from pseudo_terminal import AT_PROMPT


class Answers(Case):
    def test_output_follows_the_input_and_ends_in_ok(self):
        session = self.start()
        self.assertEqual(session.enter("2 3 + ."), "2 3 + . 5  ok")
        self.assertEqual(session.enter(""), "  ok")
        self.assertEqual(session.enter("1 . cr 2 ."), "1 . cr 2 . 1\n2  ok")

    def test_a_definition_lists_what_is_open(self):
        session = self.start()
        for typed, answer in [(": w", "compiled"), ("when dup", "compiled (when)"),
                              ("do begin", "compiled (when do begin)"), ("until ;", "compiled (when)"),
                              (";", "compiled"), (";", "ok")]:
            self.assertEqual(session.enter(typed), f"{typed}  {answer}")

    def test_a_structure_at_the_prompt_may_span_lines(self):
        session = self.start()
        self.assertEqual(session.enter("3 0 do"), "3 0 do  compiled (do)")
        self.assertEqual(session.enter("i . loop"), "i . loop 0 1 2  ok")

    def test_the_stack_is_shown_in_the_current_base_until_that_is_switched_off(self):
        session = self.start()
        self.assertEqual(session.enter("-1 255"), "-1 255  ok <2> -1 255")
        self.assertEqual(session.enter("2.5e hex"), "2.5e hex  ok <2> -1 FF F:<1> 2.5e0")
        self.assertEqual(session.enter("show-stack off"), "show-stack off  ok")

    def test_a_deep_stack_shows_only_its_top(self):
        self.assertEqual(self.start().enter("99 0 do i loop"),
                         "99 0 do i loop  ok <99> ... 93 94 95 96 97 98")

    def test_the_edge_of_the_window_cuts_no_number(self):
        self.assertEqual(self.start(columns=40).enter("123456789 20 spaces"),
                         "123456789 20 spaces\n ok <1> 123456789")

    def test_an_error_empties_the_stack_and_the_session_goes_on(self):
        session = self.start()
        self.assertIn("1 2 dupp\nstdin:1:5: error: undefined word: dupp\n", session.enter("1 2 dupp"))
        self.assertEqual(session.enter("depth ."), "depth . 0  ok")
        session.send("bye\r")
        self.assertEqual(session.status(), 0)

    def test_banner_ok_and_redefinitions_appear_only_at_a_terminal(self):
        session = self.spawn("boreal")
        session.expect(AT_PROMPT)
        self.assertRegex(session.lines()[0], r"^Boreal \d.*HELP.*BYE")
        self.assertEqual(session.enter(": dup ;"), ": dup ; redefined dup  ok")
        self.assertEqual(session.enter("warnings off : drop ;"), "warnings off : drop ;  ok")
        self.assertEqual(self.output(typed=": dup ; 1 .\n2\n"), "1 ")

    def test_output_that_is_redirected_holds_no_prompt(self):
        session = self.spawn("sh", "-c", "boreal >out")
        session.send("2 3 + .\rbye\r")
        self.assertEqual(session.status(), 0)
        self.assertEqual((self.home / "out").read_text(), "5 ")


class Keys(Case):
    def test_accept_echoes_rubs_out_and_keeps_to_its_buffer(self):
        session = self.start()
        session.begin("pad 4 accept pad swap type")
        self.assertTrue(session.press("aé\x7fbcdef\r")[0].endswith("42 abcd abcd ok"))

    def test_accept_shows_nothing_after_stty_has_switched_the_echo_off(self):
        session = self.start()
        session.send('"stty -echo" system key? drop 6 7 * . pad 9 accept . "stty echo" system\r')
        session.expect("42 ")
        self.assertTrue(session.press("secret\r")[-1].endswith(" 42 6  ok"))

    def test_accept_rubs_out_with_the_keys_that_stty_has_set(self):
        session = self.start()
        session.enter('"stty erase % kill @ werase !" system')
        session.begin("pad pad 9 accept type")
        self.assertTrue(session.press("no@a bad!bx%\r")[0].endswith("42 a b a b ok"))

    def test_key_needs_no_enter_and_does_not_echo(self):
        session = self.start()
        session.begin("key? . key .")
        session.expect("0 ")
        self.assertTrue(session.press("A")[0].endswith("42 0 65  ok"))

    def test_ekey_knows_arrows_function_keys_modifiers_and_characters(self):
        session = self.start()
        for keys, code in {"\x1b[A": "k-up", "\x1bOP": "k-f1", "\x1b[3~": "k-delete", "é": "233",
                           "\x1b[1;5C": "k-right k-ctrl-mask or", "\x1b": "27"}.items():
            with self.subTest(code):
                session.begin(f"ekey {code} = .")
                self.assertTrue(session.press(keys)[0].endswith("42 -1  ok"))

    def test_keys_come_from_a_pipe_too(self):
        code = "pad 9 accept pad swap type key emit ekey k-left = . key . ekey k-eof = . bye"
        self.assertEqual(self.output("-e", code, typed="line\nx\x1b[D"), "linex-1 -1 -1 ")

    def test_a_hint_is_broken_between_words(self):
        whole = self.pipe("boreal", typed="1 map@\n")[2].splitlines()[-1]
        lines = self.start(columns=30).enter("1 map@").splitlines()
        hint = [line for line in lines[lines.index("    ^~~~") + 1:] if line]
        self.assertGreater(len(hint), 1)
        self.assertEqual("  " + " ".join(line.strip() for line in hint), whole)
