"""Options, word files, boot files, scripts and pipelines."""

import re
import subprocess

from case import ROOT, Case
from pseudo_terminal import PATIENCE_SECONDS


class Options(Case):
    def test_version(self):
        self.assertRegex(self.output("--version"), r"^boreal \d+\.\d+\.\d+\n$")

    def test_the_man_page_and_the_manual_have_every_option_of_help(self):
        options = set(re.findall(r"(?<= )--?[A-Za-z][a-z-]*", self.output("--help")))
        self.assertLess({"-e", "--boot", "--tutorial"}, options)
        source = str(ROOT / "docs/boreal.1")
        status, page, warnings = self.pipe("groff", "-man", "-ww", "-Tascii", "-P-cbou", source)
        self.assertEqual((status, warnings), (0, ""))
        for text in (page, (ROOT / "docs/terminal.md").read_text(encoding="utf-8")):
            self.assertEqual(options - set(re.findall(r"--?[A-Za-z][a-z-]*", text)), set())

    def test_a_wrong_option_gets_one_line_and_status_2(self):
        for line in ("--nonsense", "-O7", "-m", "-m 16Q", "-d 0", "-r 99999999T", "--ring 15",
                     "--help=me", "-e", "-e 1 -O0", "--tutorial 99"):
            with self.subTest(line):
                status, output, errors = self.pipe("boreal", *line.split())
                self.assertEqual((status, output), (2, ""))
                self.assertRegex(errors, r"\Aboreal: .+\n\Z")

    def test_arguments_run_in_order_and_then_the_input(self):
        self.write("two.fs", "2 .")
        self.write("-4", "4 .")
        self.assertEqual(self.output("-e", "1 .", "two.fs", "--evaluate=3 .", "--", "-4", typed="5 ."),
                         "1 2 3 4 5 ")

    def test_an_error_in_an_argument_ends_the_run_and_one_in_the_input_does_not(self):
        self.assertEqual(self.pipe("boreal", "-e", "oops", typed="1 .")[:2], (1, ""))
        self.assertEqual(self.pipe("boreal", "missing.fs", typed="1 .")[:2], (1, ""))
        self.assertEqual(self.pipe("boreal", typed="oops 1 .\n2 .")[:2], (1, "2 "))

    def test_a_size_is_obeyed(self):
        self.assertIn("stack overflow", self.pipe("boreal", "-d", "64k", "-e", "99999 0 do i loop")[2])


class WordFiles(Case):
    def test_the_order_of_the_places(self):
        self.write("program/main.fs", "include it.fs")
        self.variables["BOREAL_PATH"] = "absent::path"
        for place in ("path", "second", "first", ".", "program"):
            self.write(f"{place}/it.fs", f".( {place})")
            self.assertEqual(self.output("-I", "first", "-Isecond", "program/main.fs"), place)

    def test_require_loads_a_file_once(self):
        self.write("it.fs", "1 .")
        self.assertEqual(self.output(typed="require it.fs require ./it.fs include it.fs"), "1 1 ")

    def test_init_is_for_the_terminal_only(self):
        self.variables["XDG_CONFIG_HOME"] = str(self.home / "settings")
        self.write("settings/boreal/init.fs", ": mine ;")
        self.assertEqual(self.start().enter("[defined] mine ."), "[defined] mine . -1  ok")
        self.assertEqual(self.start("--no-init").enter("[defined] mine ."), "[defined] mine . 0  ok")
        self.assertEqual(self.output(typed="[defined] mine ."), "0 ")

    def test_an_error_in_init_still_leads_to_the_prompt(self):
        self.write(".config/boreal/init.fs", ": mine 1 ;\noops")
        session = self.start(columns=200)
        self.assertIn("init.fs:2:1: error: undefined word: oops", session.lines()[0])
        self.assertEqual(session.enter("mine ."), "mine . 1  ok")


class BootFiles(Case):
    def setUp(self):
        super().setUp()
        self.output("--dump-boot", "my/boot")

    def append(self, text):
        path = self.home / "my/boot/control/conditionals.fs"
        path.write_text(path.read_text(encoding="utf-8") + text, encoding="utf-8")

    def test_the_files_are_those_of_the_source(self):
        def contents(folder):
            return {path.name: path.read_bytes() for path in folder.glob("*.fs")}

        self.assertEqual(contents(self.home / "my/boot"), contents(ROOT / "boot"))

    def test_an_edit_takes_effect_and_is_not_overwritten(self):
        self.append("PUBLIC : UNLESS POSTPONE 0= POSTPONE IF ; IMMEDIATE\n")
        self.assertEqual(self.pipe("boreal", "--dump-boot", "my/boot")[0], 1)
        self.assertEqual(self.output("--boot", "my/boot", typed=": w unless 7 . then ; 0 w 1 w"), "7 ")

    def test_an_error_is_reported_like_any_other(self):
        self.append(": w dupp ;\n")
        status, _, errors = self.pipe("boreal", "--boot", "my/boot")
        self.assertEqual(status, 1)
        self.assertRegex(errors,
                         r"^my/boot/control/conditionals.fs:\d+:5: error: undefined word: dupp\n  : w dupp ;")


class Pipelines(Case):
    def test_a_script_takes_its_arguments_even_if_they_look_like_options(self):
        self.write("script", "#!/usr/bin/env boreal\nnext-arg type next-arg type 4 (bye)\n").chmod(0o755)
        self.assertEqual(self.pipe("./script", "--help", "x"), (4, "--helpx", ""))

    def test_a_filter(self):
        text = "".join(f"line {number}\n" for number in range(20000))
        code = "begin pad 80 stdin read-line throw while pad swap type cr repeat bye"
        self.assertEqual(self.output("-e", code, typed=text), text)

    def test_output_to_a_file_is_buffered(self):
        code = '1 . "out" r/o open-file throw file-size throw d. bye'
        self.assertEqual(self.pipe("sh", "-c", f"boreal -e '{code}' >out; cat out"), (0, "1 0 ", ""))

    def test_a_question_is_written_before_its_answer_is_awaited(self):
        with subprocess.Popen(["timeout", str(PATIENCE_SECONDS), "boreal"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, bufsize=0, env=self.variables) as process:
            assert process.stdin and process.stdout
            process.stdin.write(b"1 . cr\n")
            self.assertEqual(process.stdout.readline(), b"1 \n")

    def test_a_reader_that_leaves_ends_an_endless_writer(self):
        self.assertEqual(self.pipe("sh", "-c", "boreal -e 'begin 1 . cr again' | head -n 1"), (0, "1 \n", ""))

    def test_output_that_cannot_be_written_is_an_error(self):
        status, _, errors = self.pipe("sh", "-c", "boreal -e '1 . bye' >/dev/full")
        self.assertEqual(status, 1)
        self.assertIn("cannot write", errors)
