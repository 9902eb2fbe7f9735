"""Whole programs on the library: options.fs, and the report and the finder of tutorials/examples."""

import json
import signal
import subprocess

from case import ROOT, Case
from pseudo_terminal import PATIENCE_SECONDS

EXAMPLES = ROOT / "tutorials/examples"
CHECKED = ("boreal", "--check", "--check-memory")

TOOL = """require options.fs
"FIRST [SECOND]" "Show what was given." usage!
"-v --verbose" "Say more." flag-option verbose?
5 "-n --top N" "Show N rows." integer-option top
"x" "--name TEXT" "Use this name." text-option name
: .argument ( c-addr u -- )  ." [" type ." ]" ;
: tool ( -- )  verbose? . top . name type  ['] .argument each-argument  #arguments . ;
' tool run-as-main
"""


class Options(Case):
    def setUp(self):
        super().setUp()
        self.write("tool.fs", TOOL)

    def test_the_forms_of_a_call(self):
        for arguments, output in ((["a"], "0 5 x[a]1 "), (["", "-vn7", "-"], "-1 7 x[][-]2 "),
                                  (["-3", "--top", "-1", "--name="], "0 -1 [-3]1 "),
                                  (["--name", "", "--top=2", "--", "-v", "--"], "0 2 [-v][--]2 ")):
            self.assertEqual(self.pipe(*CHECKED, "tool.fs", *arguments), (0, output, ""))

    def test_a_wrong_call(self):
        for arguments, message in (("", "an argument is missing"),
                                   ("a b c", '"c" is one argument too many'),
                                   ("-vx", "there is no option -x"), ("-n", "--top needs a value"),
                                   ("--top=a", '--top needs a whole number, and not "a"'),
                                   ("--verbose=1", "--verbose takes no value")):
            errors = f"tool.fs: {message}\nusage: tool.fs [OPTION]... FIRST [SECOND]\nSee tool.fs --help.\n"
            self.assertEqual(self.pipe("boreal", "tool.fs", *arguments.split()), (2, "", errors))

    def test_a_built_program_has_the_help(self):
        self.output("--build", "tool", "tool.fs")
        self.assertEqual(self.pipe("./tool", "--help"), (0, """usage: tool [OPTION]... FIRST [SECOND]
Show what was given.

  -v --verbose  Say more.
  -n --top N    Show N rows.
  --name TEXT   Use this name.
  --help        Show this help.
""", ""))


class Endings(Case):
    def build(self, body, before=""):
        self.write("tool.fs", f"""require options.fs  {before}
            :noname 1 ['] . clean-up {body} ; run-as-main""")
        self.output("--build", "tool", "tool.fs")

    def test_only_a_bug_has_a_backtrace(self):
        for body, errors in {'"absent" slurp-file': "tool: cannot open absent: No such file or directory\n",
                             '1 abort" no"': "tool: no\n", '"no" die': "no\n"}.items():
            self.build(body)
            self.assertEqual(self.pipe("./tool"), (1, "1 ", errors))
        self.build("0 @ .")
        self.assertIn("tool.fs:2:", self.pipe("./tool")[2])

    def test_signals_leave_no_message_and_no_child(self):
        self.build('"sh" command "-c" +arg "echo up; exec sleep 1000" +arg command-run .',
                   "require process.fs")
        for number, status in ((signal.SIGINT, 130), (signal.SIGTERM, -signal.SIGTERM)):
            with subprocess.Popen(["./tool"], cwd=self.home, text=True, stdout=subprocess.PIPE,
                                  stderr=subprocess.PIPE) as tool:
                assert tool.stdout
                self.assertEqual(tool.stdout.readline(), "up\n")
                tool.send_signal(number)
                self.assertEqual(tool.communicate(timeout=PATIENCE_SECONDS), ("1 ", ""))
                self.assertEqual(tool.returncode, status)

    def test_what_c_made_while_building(self):
        self.build('"ab" re regex-match? .  db sql-changes .',
                   'require regex.fs  require sqlite.fs  "b" regex constant re  "" open-database constant db')
        status, output, errors = self.pipe("./tool")
        self.assertEqual((status, output), (1, "-1 1 "))
        self.assertIn("a database does not survive --build", errors)

    def test_a_missing_library_names_its_package_when_it_is_used(self):
        self.write("lacking.fs", """BEGIN-LIBRARY  REQUIRE c.fs  REQUIRE support/imports.fs
            "libabsent.so.1" "libabsent1" begin-imports  FUNPTR: int absent(void);  end-imports
            END-LIBRARY""")
        status, output, errors = self.pipe("boreal", "lacking.fs", "-e", "1 . absent")
        self.assertEqual((status, output), (1, "1 "))
        self.assertIn("the Debian package libabsent1 is needed", errors)


class Examples(Case):
    def test_they_are_short(self):
        for name, most in {"report.fs": 40, "service.fs": 40, "duplicates.fs": 25}.items():
            self.assertLessEqual(len((EXAMPLES / name).read_text().splitlines()), most)

    def test_the_report(self):
        self.write("a.csv", "Date,Amount\n2026-02-01,0.10\n2026-01-31,-5\n")
        self.write("b.csv", "Sales\namount;date\n0,20;2026-02-28\n1.300;01/02/2026\n")
        report = (*CHECKED, str(EXAMPLES / "report.fs"))
        self.assertEqual(self.pipe(*report, "a.csv"),
                         (0, "2026-01          -5.00\n2026-02           0.10\ntotal            -4.90\n", ""))
        status, output, errors = self.pipe(*report, "--json", "--comma", "--dates=dmy", "b.csv", "b.csv")
        self.assertEqual((status, json.loads(output), errors), (0, {"2026-02": 2600.4}, ""))
        for flag, value in (("--comma", "01/02/2026"), ("--dates=mdy", "1.300")):
            status, output, errors = self.pipe(*report, flag, "b.csv")
            self.assertEqual((status, output), (1, ""))
            self.assertRegex(errors, rf'\Areport.fs: b.csv, line 4: .*"{value}".* two ways.*\n\Z')

    def test_the_finder(self):
        for name, text in {"d/a": "one", "d/b/c d": "one", "d/e": "two", "d/f": "six", "g/h": "six"}.items():
            self.write(name, text)
        (self.home / "d/link").symlink_to("e")
        finder = (*CHECKED, str(EXAMPLES / "duplicates.fs"))
        self.assertEqual(self.pipe(*finder, "d", "g"), (0, "d/a\nd/b/c d\n\nd/f\ng/h\n\n", ""))
        self.assertEqual(self.pipe(*finder, "x"),
                         (1, "", "duplicates.fs: cannot open the folder x: No such file or directory\n"))
