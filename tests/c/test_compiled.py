"""Gforth's C-LIBRARY and its kin."""

import shlex
from concurrent.futures import ThreadPoolExecutor

from process import CC, LEVELS, Case

TWICE = r"""
c-library twice
\c static int twice(int n) { return 2 * n; }
c-function twice twice n -- n
end-c-library  21 twice .
"""

EVERYTHING = r"""
c-library every/thing
s" m" add-lib  s" -DSEVEN=7  -DEIGHT=8" add-cflags  s" -Wl,-O1" add-ldflags
\c #define _GNU_SOURCE
\c #include <math.h>
\c #include <stdio.h>
\c #include <string.h>
\c struct pair { int a, b; };
\c static short counter = -2;
\c static int sum(struct pair p) { return p.a + p.b; }
\c static int negated(int n) { return -n; }
\c static long long halve(long long n) { return n / 2; }
\c static double apply(double (*f)(long, double)) { return f(3, 0.5); }
\c #define LARGER(a, b) ((a) > (b) ? (a) : (b))
\c void absent(void);
c-function c-pow pow r r -- r
c-function larger LARGER n n -- n
c-function halve halve d -- d
c-function from strchrnul s n -- s
c-function sum sum a{*(struct pair *)} -- n
c-function show printf s n{(int)} r -- void
c-function apply apply func -- r
c-weak-function absent absent -- void
c-value seven SEVEN -- n
c-value negator negated -- a
c-variable counter counter
c-funptr call-int {((int (*)(int))ptr)} n -- n
5 to callback#  c-callback scaler n r -- r
end-c-library
: test  2e 5e c-pow f>s .  -3 4 larger .  -9. halve d.  s" left,right" ',' from type space
  pad 1 over l! 2 over 4 + l! sum .  s" %d:%.1f " 5 2.5e show  seven .  counter sw@ .  6 negator call-int . ;
test  create table  :noname s>f f* ; scaler ,  :noname s>f f+ ; scaler ,
table @ apply f.  table cell+ @ apply f.
"""


class Compiled(Case):
    def cached(self):
        return sorted(path.name for path in (self.folder / "cache/boreal").iterdir())

    def test_each_kind_of_declaration_at_every_level(self):
        for flags in LEVELS:
            self.assertEqual(self.output_of(*flags, typed=EVERYTHING),
                             "32 4 -4 ,right 3 5:2.5 7 -2 -6 1.5 3.5 ")

    def test_the_compiler_runs_once_for_one_source(self):
        self.assertEqual(self.output_of(typed=TWICE), "42 ")
        (name,) = self.cached()
        self.assertRegex(name, r"^twice-[0-9A-F]+\.so$")
        without = {**self.environment, "CC": "false"}
        self.assertEqual(self.output_of(typed="hex\n\n" + TWICE, env=without), "42 ")
        self.assertEqual(self.output_of(typed=TWICE.replace("2 * n", "3 * n")), "63 ")
        self.assertEqual(len(self.cached()), 2)

    def test_a_damaged_cache_is_filled_again_and_none_is_needed(self):
        self.output_of(typed=TWICE)
        self.write(f"cache/boreal/{self.cached()[0]}", "damaged")
        self.assertEqual(self.output_of(typed=TWICE), "42 ")
        self.environment["XDG_CACHE_HOME"] = str(self.write("file", ""))
        self.assertEqual(self.output_of(typed=TWICE), "42 ")

    def test_processes_fill_the_cache_at_once(self):
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(lambda _: self.output_of(typed=TWICE), range(4))), ["42 "] * 4)
        self.assertEqual(len(self.cached()), 1)

    def test_a_name_stays_one_argument(self):
        odd = "a b,'c' $(touch made) `touch made`; *"
        self.compile_library(f"{odd}/lib{odd}.so", "int answer(void) { return 42; }")
        self.write(f"{odd}/answer.h", "int answer(void);")
        self.environment["XDG_CACHE_HOME"] = str(self.folder / odd)
        self.assertEqual(self.output_of(typed=f"""
            : odd s" {odd}" ;  odd c-library-name  odd add-lib  odd add-libpath  odd add-incdir
            \\c #include <answer.h>
            c-function answer answer -- n
            end-c-library  answer ."""), "42 ")
        self.assertFalse(list(self.folder.rglob("made")))

    def test_an_error_shows_its_line(self):
        source = TWICE.replace("2 * n", "2 * m")
        self.write("bad.fs", source)
        for run, name in ((self.run_boreal("bad.fs"), "bad.fs"), (self.run_boreal(typed=source), "")):
            self.assertEqual(run.returncode, 1)
            self.assertRegex(run.stderr, rf"{name}:3:\d+: error: the C compiler says: .*'m'")
            self.assertIn(r"\c static int twice(int n) { return 2 * m; }", run.stderr)
        self.assertEqual(self.cached(), [])

    def test_other_failures_are_told(self):
        for source, compiler, message in (
                (TWICE.replace("end-c", 's" nothing-here" add-lib end-c'), CC, "nothing-here"),
                (TWICE.replace("twice twice", "twice thrice"), CC, "thrice"),
                (TWICE.replace("n -- n", "q -- n"), CC, "type in a C declaration: q"),
                ("end-c-library", CC, "without C-LIBRARY"),
                (TWICE, ["no-such-compiler"], "no-such-compiler")):
            run = self.run_boreal(typed=source, env={**self.environment, "CC": shlex.join(compiler)})
            self.assertEqual(run.returncode, 1)
            self.assertIn(message, run.stderr)

    def test_a_header_beside_the_source_counts(self):
        self.write("src/main.fs", 'c-library own\n\\c #include "own.h"\n'
                                  'c-value own OWN -- n\nend-c-library own .')
        for value in (1, 2):
            self.write("src/own.h", f"#define OWN {value}")
            self.assertEqual(self.output_of("src/main.fs"), f"{value} ")

    def test_declarations_outside_a_library_are_compiled_at_the_first_call(self):
        self.assertEqual(self.output_of(typed=r"""
            : type ." wrong" ;  s" nothing-here" add-lib  clear-libs
            \c #include <stdlib.h>
            c-function c-labs labs n -- n
            -4 c-labs .
            c-function c-atof atof s -- r
            s" 2.5" c-atof f."""), "4 2.5 ")

    def test_cpp(self):
        self.assertEqual(self.output_of(typed=r"""
            s" unused" c++-library-name end-c-library  c++-library templates
            \c template <class T> T square(T x) { return x * x; }
            c-function square square n -- n
            end-c-library  7 square ."""), "49 ")
