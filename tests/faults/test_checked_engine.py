"""The checked engine finds by itself what the usual one leaves to faults and signals."""

import signal
import subprocess

from running import BOREAL, PATIENCE_SECONDS, Case

PRELUDE = """variable zero  variable wild  123456789 wild !  defer unset  defer circle  ' circle is circle
: framed {: a b :}  a b recurse b drop ;
"""
MISTAKES = (
    "zero @ @", "1 zero @ 5 + c!", "zero @ f@", "1 zero @ +!", "1 zero @ atomic!@", "zero @ 100 type",
    "zero @ pad 3 move", "pad zero @ 300 move", "pad -1 erase", "zero @ wild @ 0 fill",
    "zero @ 2 pad 2 compare", "0 ['] dup !", "0 memp 8 - !", "['] dup 64 erase",
    "begin 1 again", "begin depth again", "begin 1 ?dup again", "begin drop again", "wild @ pick",
    "recurse 1 zero +!", "begin 1 >r again", "begin 1 1 n>r again", "begin rdrop again", "1 2 framed",
    "begin 1e again", "1e begin 0 fpick again", "begin fdrop again", "1 zero @ /", "wild @ execute", "unset",
    "wild @ >r", "10 0 do exit loop", "wild @ sp!", "wild @ rp!",
)
SMALL_STACKS = ("-d", "4096", "-r", "4096", "-f", "4096", "-l", "4096")


class CheckedEngine(Case):
    def test_it_gives_the_messages_of_the_usual_engine(self):
        def errors(*flags: str) -> list[str]:
            typed = PRELUDE + "".join(f": t {mistake} ; t\n" for mistake in MISTAKES)
            run = self.boreal(*SMALL_STACKS, *flags, typed=typed)
            return [line for line in run.errors.splitlines() if ": error: " in line]

        usual = errors("-O0")
        self.assertEqual(len(usual), len(MISTAKES))
        for flags in (["--software-guards"], ["--software-guards", "-O0"], ["--check-memory"]):
            self.assertEqual(errors(*flags), usual, flags)

    def test_ctrl_c_stops_every_kind_of_loop(self):
        for loop in ("begin again", "begin false until", "0 0 do loop", "circle", "60 calls", "returns"):
            code = f"""{PRELUDE} : calls dup if 1- dup recurse recurse else drop then ;
                : place r@ ;  : returns place dup >r ;
                : t 1 . stdout flush-file throw {loop} ;  ' t catch . bye"""
            with self.subTest(loop), subprocess.Popen([BOREAL, "--software-guards", "-e", code],
                                                      stdout=subprocess.PIPE) as run:
                self.addCleanup(run.kill)
                assert run.stdout is not None
                run.stdout.read(2)
                run.send_signal(signal.SIGINT)
                self.assertEqual(run.communicate(timeout=PATIENCE_SECONDS)[0], b"-28 ")


class Flag(Case):
    def test_the_greatest_leak_comes_first(self):
        report = self.report("10 allocate 2drop\n30 allocate 2drop\n20 allocate 2drop", "--check-memory")
        self.assertEqual([line[:6] for line in report if "leak" in line], ["a.fs:2", "a.fs:3", "a.fs:1"])

    def test_an_error_that_ends_the_run_is_followed_by_no_leaks(self):
        self.assertNotIn("leak", "".join(self.report("8 allocate throw 1 0 /", "--check-memory")))

    def test_it_goes_with_the_checker(self):
        report = "".join(self.report(": lose ( -- n ) 8 allocate 2drop ; lose", "--check", "--check-memory"))
        self.assertRegex(report, "warning: .*error: memory leak")

    def test_an_overrun_fails_its_test_and_a_leak_its_file(self):
        self.write("a.fs", "create b 1 ,\nT{ b cell+ @ -> 0 }T\nT{ b @ -> 1 }T : t ;")
        self.write("b.fs", "variable v variable w\nT{ v cell+ @ -> 0 }T")
        self.write("c.fs", "T{ 8 allocate nip -> 0 }T")
        run = self.boreal("--test", "--check-memory", ".")
        self.assertEqual((run.status, run.output.splitlines()[-1]), (1, "3 passed, 2 failed"))
        self.assertRegex(run.errors, "(?s)past the end of v.*c.fs:1:6: error: memory leak")

    def test_what_it_cannot_go_with_is_refused(self):
        self.write("a.fs", "")
        self.assertEqual(self.boreal("--check-memory", "--build", "out", "a.fs").status, 2)
        self.assertIn("profiler", self.boreal("--check-memory", "--profile", "a.fs").errors)
