"""Past a limit the refusal names it, and below the limits large programs load.

The cap on processor time is far above what these need. It ends a run that would take quadratic time.
"""

from resource import RLIMIT_AS, RLIMIT_CPU, RLIMIT_NOFILE, RLIMIT_STACK

from running import LEVELS, MEBI, Case

TIME_CAP = {RLIMIT_CPU: 20}
BOTH_CAPS = TIME_CAP | {RLIMIT_AS: 512 * MEBI}

REFUSALS = {
    ": f BEGIN 1 AGAIN ; f": "stack overflow: the limit is 1048576 entries (raise it from -d 8M)",
    ": f RECURSE 1+ ; 0 f": "return stack overflow: the limit is 1048576 entries (raise it from -r 8M)",
    ": f BEGIN 1e AGAIN ; f": "stack overflow: the limit is 1048576 entries (raise it from -f 8M)",
    ": f {: a b :} a b RECURSE a ; 1 2 f": "overflow: the limit is 1048576 entries (raise it from -l 8M)",
    " " * (MEBI + 1): "line too long: the limit is 1048576 bytes (raise it with --ring)",
    ": " + "n" * 256 + " ;": "name too long: the limit is 255 bytes",
    ': f "f" EVALUATE ; f': "nested too deeply: the limit is 256",
    ": ifs 0 DO POSTPONE IF LOOP ; : f [ 65537 ifs ]": "the limit is 65536 open structures",
    ": f {: b[ 16385 CELLS ] :} ;": "too many locals: the limit is 16384 cells",
    ": f 64 0 DO ALSO LOOP ; f": "search order overflow: the limit is 64 wordlists",
    ": f <# BEGIN 65 HOLD AGAIN ; f": "pictured numeric output too long: the limit is 1024 bytes",
}


class Limits(Case):
    def test_each_is_named(self):
        for typed, message in REFUSALS.items():
            for caps in (TIME_CAP, BOTH_CAPS):
                with self.subTest(message, caps=caps):
                    self.assertIn(message, self.refusal(typed, caps=caps))

    def test_each_can_be_reached(self):
        for typed in (": f 1048576 0 DO 1 LOOP 1048576 0 DO DROP LOOP ; f", " " * MEBI,
                      ": " + "n" * 255 + " ;", ': f ?DUP IF 1- "f" EVALUATE THEN ; 256 f',
                      "256 1024 * 1024 * ALLOT",
                      ": f 0\n" + "DUP IF\n" * 65536 + "THEN\n" * 65536 + "; f"):
            with self.subTest(typed[:40]):
                self.assertEqual(self.boreal(typed=typed + "\n42 .", caps=TIME_CAP), (0, "42 ", ""))

    def test_data_space(self):
        fill = ": f BEGIN 1000000 ALLOT AGAIN ; f"
        self.assertIn("data space is limited to 256M (raise it with -m)", self.refusal(fill, caps=TIME_CAP))
        self.assertIn("data space is limited to 64M (raise it with -m)", self.refusal(fill, caps=BOTH_CAPS))
        self.assertIn("data space is limited to 2M", self.refusal(fill, "-m", "2M"))

    def test_the_other_regions(self):
        for body, message in {
            f'": w {"DUP . " * 100};" EVALUATE': "code space is limited to 4M",
            '"CREATE w" EVALUATE': "word headers are full",
            f'": w S\\" {"x" * 10000}\\" ;" EVALUATE': "string literals are limited to 4M",
            '":NONAME [ ] 1 [" EVALUATE BEGIN POSTPONE DUP AGAIN': "definition too long: the limit is",
        }.items():
            with self.subTest(message):
                errors = self.refusal(f": f BEGIN {body} AGAIN ; f", "-m", "4M", caps=BOTH_CAPS)
                self.assertRegex(errors, message + r".* \(raise it with -m\)")

    def test_a_line_of_a_file_and_a_file_that_includes_itself(self):
        self.write("long.fs", "1 DROP " * MEBI)
        self.write("self.fs", "INCLUDE self.fs")
        self.assertIn("long.fs:1:1: error: line too long: the limit is 1048576 bytes",
                      self.refusal("INCLUDE long.fs", caps=BOTH_CAPS))
        errors = self.refusal("INCLUDE self.fs", caps=TIME_CAP)
        self.assertIn("the limit is 256", errors)
        self.assertLess(len(errors.splitlines()), 10)


class Caps(Case):
    def test_running_out_of_memory_is_a_throw(self):
        for body in ("1000 ALLOCATE THROW DROP", "WORDLIST DROP", '"folder" FPATH ALSO-PATH'):
            with self.subTest(body):
                caps = TIME_CAP | {RLIMIT_AS: 256 * MEBI}
                self.assertIn("out of memory", self.refusal(f": f BEGIN {body} AGAIN ; f", caps=caps))
                run = self.boreal(typed=f": f BEGIN {body} AGAIN ; ' f CATCH .", caps=caps)
                self.assertEqual(run, (0, "-59 ", ""))

    def test_too_little_memory_to_start(self):
        run = self.boreal("-m", "1G", caps=BOTH_CAPS)
        self.assertEqual(run.status, 1)
        self.assertRegex(run.errors, r"\Aboreal: out of memory: cannot reserve \d+M more\n\Z")

    def test_a_small_processor_stack(self):
        for flags in LEVELS:
            for typed in (': f "f" EVALUATE ; f', ": f RECURSE 1+ ; 0 f",
                          ": f [ LATESTXT ] LITERAL CATCH THROW ; f"):
                with self.subTest(typed, flags=flags):
                    errors = self.refusal(typed, *flags, caps=TIME_CAP | {RLIMIT_STACK: MEBI // 4})
                    self.assertRegex(errors, "stack overflow|nested too deeply")

    def test_too_many_open_files(self):
        typed = ': f BEGIN "/dev/null" R/O OPEN-FILE THROW DROP AGAIN ; f'
        errors = self.refusal(typed, caps={RLIMIT_NOFILE: 50})
        self.assertIn("cannot open /dev/null: Too many open files", errors)


class LargePrograms(Case):
    COUNT = 100_000

    def check(self, source, expected):
        self.write("large.fs", source)
        self.assertEqual(self.boreal("large.fs", caps=TIME_CAP), (0, f"{expected} ", ""))

    def test_many_definitions(self):
        words = "".join(f": w{n + 1} w{n} 1+ ;\n" for n in range(self.COUNT))
        self.check(f": w0 0 ;\n{words} w{self.COUNT} .", self.COUNT)

    def test_one_long_definition(self):
        for phrase in ("v @ +", "v @ IF 1+ THEN", '"a" NIP +', "1 0 DO 1+ LOOP", "[: 1+ ;] EXECUTE"):
            with self.subTest(phrase):
                self.check("VARIABLE v 1 v ! : f 0\n" + f"{phrase}\n" * self.COUNT + "; f .", self.COUNT)

    def test_many_locals(self):
        declarations = "".join(f"{n} var x{n}\n" for n in range(16384))
        self.check(f": f {declarations} 0\n" + "x1 +\n" * self.COUNT + "; f .", self.COUNT)

    def test_many_locals_keep_their_scopes(self):
        many = "".join(f"{n} var x{n} " for n in range(100))
        self.check(f": f {many} IF 7 var x5 x5 ELSE 8 var X6 x5 x6 + THEN x5 x6 + + ; 1 f 0 f * .", 18 * 24)
        self.assertIn("undefined word: y", self.refusal(f": f {many} IF 1 var y ELSE y"))
