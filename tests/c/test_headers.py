"""HEADER:, its cache, and what the tools know of its names."""

import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from process import LEVELS, Case

OWN = r"""
#include <stddef.h>
#include <stdint.h>
#define ANSWER (6 * SEVEN)
#define SEVEN 7
#define HALF (1.0f / 2)
#define GREETING ((const unsigned char *)"h\151" " there")
#define NOWHERE ((void *)-1)
#define SECOND offsetof(struct pair, b)
#define first_of inner.x
#define length strlen
#define TWICE(x) (2 * (x))
#define PLACE (&counter)
#define BROKEN (1 +
#define OPEN TWICE(
#define ALSO_OPEN OPEN
#define EMPTY
#define byte_t unsigned char
enum { lower = 1, LOWER = -2 };
struct pair { int a; short b; struct { double x; } inner; unsigned bit : 3; __int128 wide; };
typedef struct hidden hidden_t;
struct strange { int a; } __attribute__((scalar_storage_order("big-endian")));
typedef int (*order_t)(const void *, const void *);
size_t strlen(const char *);
int renamed(int);
int renamed(int) __asm__("abs");
int printf(const char *, ...);
int absent(struct strange *);
__int128 too_wide(void);
extern char **environ;
static int counter = 10;
static inline int next(void) { return ++counter; }
"""


class WithHeader(Case):
    def setUp(self):
        super().setUp()
        self.write("own.h", OWN)

    def using(self, code, *flags, **how):
        return self.output_of(*flags, typed=f"require c.fs  header: own.h\n{code}", **how)


class Names(WithHeader):
    def test_each_kind_at_every_level(self):
        code = """
            create p c:/pair allot
            : show  c:ANSWER . c:HALF f. c:GREETING zcount type space c:NOWHERE . c:SECOND .
              c:lower . c:LOWER .
              -3 p c:pair.b!  p c:pair.b@ .  2e p c:pair.first_of!  p c:pair.inner.x@ f.  13 p c:pair.bit!
              p c:pair.bit@ .  0 c:pair.wide .  c:environ @ 0<> .  c:next .  c:counter sl@ . ;  show
            : hot  0 5000 0 do  i negate c:renamed +  c:GREETING c:length +  loop ;  hot ."""
        for flags in LEVELS:
            self.assertEqual(self.using(code, *flags),
                             "42 0.5 hi there -1 4 1 -2 -3 2. 5 32 -1 11 11 12537500 ")

    def test_making_one_leaves_no_trace(self):
        self.assertEqual(self.using("""
            create bytes  c:SEVEN c,  c:GREETING c:strlen c,  c:/pair c,  here bytes - .  bytes 2 + c@ .
            : now  c:ANSWER ; immediate  : later  now literal ;  later .
            "named" nextname  c:lower constant  named .
            1 if  c:LOWER .  then  -4 ' c:renamed execute .  [defined] strlen .
            : compiles  postpone c:SECOND ; immediate  :noname compiles ; execute .""", "--check-memory"),
                         "3 48 42 1 -2 4 0 4 ")

    def test_pasted_declarations_know_its_types_and_constants(self):
        self.assertEqual(self.using("""
            struct: both { struct pair p; byte_t name[ANSWER + lower]; uint16_t n; };  0 both.n .
            extern: int printf(const char *, ..., byte_t) as print;  z" %d " 257 print drop
            :noname - ; callback: order_t order;  funptr: order_t call;  5 3 order call ."""), "92 1 2 ")

    def test_what_cannot_be_used_says_why(self):
        reasons = {"TWICE": "macro with parameters", "PLACE": "(&counter)", "BROKEN": "(1 +",
                   "EMPTY": "nothing", "printf": "EXTERN:", "absent": "cannot find the C function absent",
                   "too_wide": "__int128", "/strange": "scalar_storage_order", "/hidden_t": "struct hidden",
                   "pair.wide@": "only an address", "pair.bit": "bit-field", "order_t": "c:/order_t"}
        uses = "".join(f"c:{name}\n" for name in reasons)
        run = self.run_boreal(typed=f"require c.fs  header: own.h\n{uses}")
        errors = [line for line in run.stderr.splitlines() if "error:" in line]
        for (name, reason), error in zip(reasons.items(), errors, strict=True):
            self.assertIn(f"c:{name}", error)
            self.assertIn(reason, error)

    def test_an_unknown_attribute_is_refused_here_and_warned_of_when_pasted(self):
        body = "s { char c; int i; } __attribute__((packd));"
        self.write("odd.h", f"struct {body}")
        run = self.run_boreal(typed=f"require c.fs  header: odd.h\nstruct: {body}  /s .\nc:/s")
        self.assertEqual(run.stdout, "8 ")
        self.assertRegex(run.stderr, "stdin:2:.*warning: ignoring the unknown C attribute packd")
        self.assertRegex(run.stderr, "stdin:3:.*error: .*cannot obey this C attribute: packd")

    def test_an_enum_that_nothing_describes_is_an_int_with_a_warning(self):
        run = self.run_boreal(typed="require c.fs  struct: s { char c; enum shade e; };  /s .")
        self.assertEqual((run.returncode, run.stdout), (0, "8 "))
        self.assertIn("warning: enum shade is taken for an int", run.stderr)

    def test_help_hints_and_the_checker(self):
        shown = self.using("help c:strlen  help c:ANSWER  help c:pair.b!")
        for text in ("c:strlen ( addr -- u )", "size_t strlen(const char *);", "#define ANSWER (6 * 7)",
                     "c:pair.b! ( n addr -- )"):
            self.assertIn(text, shown)
        run = self.run_boreal("--check", typed="""require c.fs  header: own.h
            c:answer
            c:pair.iner.x@
            : f ( addr -- )  c:pair.a@ c:renamed ;""")
        self.assertIn("did you mean c:ANSWER?", run.stderr)
        self.assertIn("did you mean c:pair.inner.x@?", run.stderr)
        self.assertEqual(run.stderr.count("warning"), 1)
        self.assertIn("f takes 1 cell and leaves 1", run.stderr)

    def test_marker_takes_a_header_away(self):
        self.write("more.h", "#undef SEVEN\n#define SEVEN 8\n")
        code = "c:ANSWER .  marker undo  header: more.h  c:ANSWER .  undo  c:ANSWER . c:SEVEN ."
        self.assertEqual(self.using(code), "42 48 42 7 ")

    def test_a_header_that_is_at_odds_with_an_earlier_one_is_read_alone(self):
        self.write("other.h", "struct pair { char c; };")
        self.assertEqual(self.using("header: other.h  c:/pair .  c:ANSWER ."), "1 42 ")

    def test_a_built_program_needs_no_compiler_header_or_cache(self):
        self.write("main.fs", "require c.fs  header: own.h\n"
                              ": main  c:GREETING c:length . c:next . c:HALF f. ;")
        self.output_of("--build", "program", "main.fs")
        shutil.rmtree(self.folder / "cache")
        (self.folder / "own.h").unlink()
        self.assertEqual(self.run_command(self.folder / "program", env={}).stdout, "8 11 0.5 ")


class Compiler(Case):
    def test_the_cache_serves_until_a_file_or_an_option_changes(self):
        self.write("a b#$/outer.h",
                   '#include "inner.h"\n#ifndef MORE\n#define MORE 0\n#endif\n#define N (M + MORE)')
        self.write("a b#$/inner.h", "#define M 1")
        code = 'require c.fs  "first" add-incdir  "a b#$" add-incdir  header: outer.h  c:N .'
        self.assertEqual(self.output_of(typed=code), "1 ")
        self.assertEqual(self.output_of(typed=code, env={**self.environment, "CC": "false"}), "1 ")
        self.write("a b#$/inner.h", "#define M 2")
        self.assertEqual(self.output_of(typed=code), "2 ")
        self.assertEqual(self.output_of(typed='"-DMORE=5" add-cflags ' + code), "7 ")
        self.write("first/outer.h", "#define N 9")
        self.assertEqual(self.output_of(typed=code), "9 ")

    def test_the_cache_may_be_damaged_shared_or_missing(self):
        self.write("n.h", "enum { N = 3 };")
        code = "require c.fs  header: n.h  c:N ."
        with ThreadPoolExecutor(2) as pool:
            self.assertEqual(list(pool.map(lambda _: self.output_of(typed=code), range(2))), ["3 "] * 2)
        (kept,) = (self.folder / "cache/boreal").iterdir()
        kept.write_bytes(kept.read_bytes()[:-30])
        self.assertEqual(self.output_of(typed=code), "3 ")
        self.environment["XDG_CACHE_HOME"] = str(self.write("file", ""))
        self.assertEqual(self.output_of(typed=code), "3 ")

    def test_an_error_says_what_to_do(self):
        self.write("needs.h", "#include <curl/not-there.h>")
        self.write("wrong.h", "\nunknown_t f(void);")
        self.write("short.h", "enum e { A };  struct s { enum e a, b; };")
        none: dict[str, str] = {}
        for code, environment, message in (
                ("header: not/there.h", none, "not/there.h: install its library's development package"),
                ("header: needs.h", none, "libcurl4-openssl-dev"),
                ("header: wrong.h", none, "wrong.h:2:1: error: unknown type name"),
                ("header: stdio.h", {"CC": "", "PATH": "/nowhere"}, "the C compiler cc: install gcc"),
                ('"-fshort-enums" add-cflags  header: short.h  c:/s', none, "another size or alignment"),
                ("header:", none, "must follow")):
            run = self.run_boreal(typed=f"require c.fs  {code}", env={**self.environment, **environment})
            self.assertEqual(run.returncode, 1)
            self.assertIn(message, run.stderr)

    def test_a_sample_of_the_systems_headers(self):
        script = Path(__file__).with_name("system_headers.py")
        run = subprocess.run([sys.executable, "-B", script, "signal.h"], capture_output=True, text=True,
                             timeout=500)
        self.assertEqual(run.returncode, 0, run.stdout + run.stderr)
