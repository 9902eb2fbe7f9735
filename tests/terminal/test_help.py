"""HELP, APROPOS, LOCATE, and the listings that must fit the window."""

import re

from case import ROOT, Case

WORDS = "\\ Multiply by three.\n: triple ( n -- 3n )\n  3 * ;\nvariable hits  \\ How often.\n: bare ;\n"


class Help(Case):
    def ask(self, code):
        self.write("words.fs", WORDS)
        return self.output("words.fs", typed=code)

    def test_the_overview_fits_one_screen_and_its_examples_work(self):
        lines = self.start().enter("help").splitlines()
        self.assertLess(len(lines), 24)
        examples = [line[2:25].strip() for line in lines if re.match(r"  [2:A-Z]\S* \S", line)]
        examples = [example for example in examples if "," not in example]
        self.assertGreater(len(examples), 6)
        self.write("file.fs", "")
        self.output(typed="\n".join(examples))

    def test_a_primitive_and_a_boot_word(self):
        self.assertRegex(self.ask("help dup"), r"^DUP \( x -- x x \)\n  Copy .*\n  Word set: Core\.")
        self.assertRegex(self.ask("help [if]"), r"(?s)skip.*Programming-Tools extension\. Immediate")

    def test_words_of_the_user(self):
        self.assertEqual(self.ask("help triple"),
                         "triple ( n -- 3n )\n  Multiply by three.\n  Defined at words.fs:2.\n")
        self.assertIn("How often.", self.ask("help hits"))
        self.assertIn("No help", self.ask("help bare"))

    def test_a_word_that_was_typed(self):
        session = self.start()
        for line in WORDS.splitlines():
            session.enter(line)
        self.assertIn("triple ( n -- 3n )\n  Multiply by three.", session.enter("help triple"))
        self.assertIn(": triple ( n -- 3n )\n  3 * ;", session.enter("locate triple"))

    def test_apropos_searches_names_and_help(self):
        self.assertIn("triple ( n -- 3n )", self.ask("apropos RIPL"))
        self.assertIn("triple ( n -- 3n )", self.ask('apropos "by three"'))
        self.assertEqual(self.ask("apropos zzzz"), "No name or help contains zzzz\n")

    def test_apropos_keeps_the_best_matches_in_the_window(self):
        for text, last in (("map.fs", r"Also: (?s:.*)MAP@"), ("string", r"\d+\s+more")):
            lines = self.start(rows=24).press(f"cr apropos {text}\r")
            self.assertRegex("\n".join(lines), rf"\Acr apropos (?s:.*){last}")

    def test_apropos_puts_the_best_matches_first(self):
        self.assertRegex(self.ask("apropos dup"), r"\ADUP \(")
        self.assertRegex(self.ask("\\ Set the background.\n: paint ;  apropos round"),
                         r"(?s)\A[^\n]*\nFROUND \(.*\nFLOOR \(.*paint")
        self.assertIn("triple (", self.ask('apropos "three mult"'))
        self.assertNotIn("triple (", self.ask('apropos "four mult"'))
        for text, name in [('"string to float"', ">FLOAT"), ("atof", ">FLOAT"), ("printf", ".R"),
                           ("printf", "F.RDP")]:
            self.assertIn(f"\n{name} (", "\n" + self.ask(f"apropos {text}"))

    def test_a_data_file_that_is_run_as_forth(self):
        self.write("prog.fs", ": main ;")
        for name, hinted in (("data.csv", True), ("more.fs", False)):
            self.write(name, "name,age\n")
            self.assertEqual("MAIN BYE" in self.pipe("boreal", "prog.fs", name)[2], hinted)

    def test_a_build_without_main_says_so_at_a_terminal(self):
        for source, told in ((": other ;", True), (": main ;", False)):
            self.write("prog.fs", source)
            self.assertEqual(self.pipe("boreal", "--build", "prog", "prog.fs")[2], "")
            shown = self.start().enter("sh boreal --build prog prog.fs")
            self.assertEqual("there is no MAIN" in shown, told)

    def test_locate_shows_the_source(self):
        self.assertEqual(self.ask("locate triple"), "words.fs:2\n" + "".join(WORDS.splitlines(True)[:3]))
        place, source = self.ask("locate if").split("\n", 1)
        self.assertIn("\n: IF ", source)
        self.assertIn(source, (ROOT / place.split(":")[0]).read_text(encoding="utf-8"))
        self.assertIn("written in C++", self.ask("locate dup"))

    def test_a_missing_or_unknown_name_is_an_error(self):
        for code, message in {"help dupp": "did you mean DUP", "locate": "needs the name",
                              "apropos": "needs a text"}.items():
            status, _, errors = self.pipe("boreal", "-e", code)
            self.assertEqual(status, 1)
            self.assertIn(message, errors)


class Listings(Case):
    def test_no_line_is_wider_than_the_window(self):
        for columns in (40, 80):
            session = self.start("-e", "show-stack off", rows=24, columns=columns)
            for code in ("words", "here 100 dump", "help", "help when", "apropos string",
                         "12 0 do also loop order", "999 0 do i 999 * loop .s"):
                with self.subTest(code, columns=columns):
                    start = len(session.written)
                    session.enter(f"cr {code}")
                    text = re.sub(r"\x1b\[\?\d+.", "", session.written[start:].decode())
                    self.assertGreater(len(text), columns)
                    self.assertLessEqual(max(map(len, text.splitlines())), columns)

    def test_a_deep_stack_fits_the_height_and_is_whole_in_a_pipe(self):
        session = self.start(rows=10)
        session.enter("999 0 do i loop .s")
        self.assertRegex(" ".join(session.lines()), r"<999> \.\.\. .* 997 998 ")
        self.assertEqual(self.output(typed="999 0 do i loop .s").split(), ["<999>", *map(str, range(999))])

    def test_dump_shows_bytes_and_text(self):
        self.assertRegex(self.output(typed=r'"A\nz" dump'), r"^\n[0-9A-F]+: 41 0A 7A +A\.z\n$")
