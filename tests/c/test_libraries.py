"""Finding libraries and their symbols, and the ways in which their functions may end."""

from process import LEVELS, Case

JUMPS = """
#include <setjmp.h>
static jmp_buf *current;
void give_up(int code) { longjmp(*current, code); }
static int once(long (*f)(long, double), long n) {
  jmp_buf here, *outer = current;
  current = &here;
  int code = setjmp(here);
  if (code == 0) code = f(n, 0.5);
  current = outer;
  return code;
}
double protect(long (*f)(long, double), long n, int times) {
  double sum = 0;
  while (times--) sum += once(f, n);
  return sum;
}
int crash(long (*f)(long, double)) { return *(volatile int *)(long)once(f, 1); }
"""

THROWS = """
#include <stdexcept>
static int open;
struct Guard { Guard() { ++open; } ~Guard() { --open; } };
extern "C" int risky(int n) {
  Guard guard;
  if (n == 3000) throw std::out_of_range("too far");
  if (n < 0) throw n;
  return n;
}
extern "C" int guards() { return open; }
extern "C" void *pointer() { return (void *)risky; }
"""


class Finding(Case):
    def test_a_linker_script(self):
        self.compile_library("lib/libone.so.1", "int one(void) { return 1; }")
        self.compile_library("lib/libtwo.so.2", "int two(void) { return 2; }")
        self.write("lib/libtwo.so", "INPUT(libtwo.so.2)")
        self.write("lib/libboth.so",
                   "/* GROUP ( libnot.so ) */\nGROUP ( libone.so.1 libx.a AS_NEEDED ( -ltwo ) )")
        self.write("lib/libbad.so", "INPUT(libgone.so.1)")
        self.environment["LD_LIBRARY_PATH"] = str(self.folder / "lib")
        self.assertEqual(self.output_of(typed="""require c.fs
            library: both  library: ncurses  library: pthread  extern: int tigetnum(const char *);
            extern: int one(void);  extern: int two(void);  one . two ."""), "1 2 ")
        self.assertIn("libgone.so.1", self.run_boreal(typed="require c.fs  library: bad").stderr)

    def test_a_library_uses_the_symbols_of_earlier_ones_also_in_a_built_program(self):
        self.compile_library("libbase.so", "int start = 40;  int stride(void) { return 2; }")
        self.compile_library("libuser.so",
                             "extern int start, stride(void);  int sum(void) { return start + stride(); }")
        self.write("main.fs", r"""require c.fs  library: ./libbase.so  library: ./libuser.so
            extern: int sum(void);
            c-library first
            \c int sum(void);  int twice(void) { return 2 * sum(); }
            c-function twice twice -- n
            end-c-library  c-library second
            \c int twice(void), gone(void);
            c-function gone gone -- n
            c-function again twice -- n
            end-c-library  : main  again . sum . ;""")
        self.assertEqual(self.output_of("main.fs", "-e", "main"), "84 42 ")
        self.output_of("--build", "program", "main.fs")
        self.assertEqual(self.run_command(self.folder / "program").stdout, "84 42 ")
        alone = self.run_boreal(typed="require c.fs  library: ./libuser.so")
        self.assertIn("undefined symbol: st", alone.stderr)

    def test_unrelated_libraries_keep_their_own_functions(self):
        for name in ("one", "two"):
            self.compile_library(f"lib{name}.so", f"int own(void) {{ return '{name[0]}'; }} "
                                                  f"int {name}(void) {{ return own(); }}")
        self.assertEqual(self.output_of(typed="""require c.fs  library: ./libone.so  library: ./libtwo.so
            extern: int one(void);  extern: int two(void);  one emit two emit"""), "ot")

    def test_each_thread_has_its_own_thread_local_variable(self):
        self.compile_library("libown.so", "__thread long mine = 5;  long get(void) { return mine; }")
        code = """require c.fs  require unix/pthread.fs  library: ./libown.so
            extern: __thread long mine;  extern: long get(void);
            : work ( n -- )  0 do  1 mine +!  loop  get . ;
            3000 work  :noname 2000 work ; execute-task join  mine ?"""
        for flags in LEVELS:
            self.assertEqual(self.output_of(*flags, typed=code), "3005 2005 3005 ")


class Compiled(Case):
    def test_a_missing_function_is_an_error_only_when_it_is_called(self):
        code = r"""c-library partly
            \c int missing(int);  static int maybe(int n) { return n < 3000 ? n : missing(n); }
            c-function maybe maybe n -- n
            end-c-library  variable turn  : run  5000 0 do  i maybe turn !  loop ;
            ' run catch . turn ?  run"""
        for flags in LEVELS:
            run = self.run_boreal(*flags, typed=code)
            self.assertEqual(run.stdout, "-13 2999 ")
            self.assertIn("cannot find the C function missing", run.stderr)

    def test_so_is_one_that_no_header_declares_either(self):
        run = self.run_boreal(typed="""c-library newer
            c-function not-yet not_yet n -- a
            c-weak-function nor-this nor_this -- r
            c-function c-labs labs n -- n
            end-c-library  -3 c-labs .  ' nor-this catch .  1 not-yet""")
        self.assertEqual(run.stdout, "3 -13 ")
        self.assertIn("cannot find the C function undeclared_not_yet", run.stderr)

    def test_so_is_a_missing_variable_or_the_address_of_a_missing_function(self):
        code = r"""c-library older
            \c extern int count;  int later(void);  static int there = 7;
            c-variable count-at count
            c-value count-now count -- n
            c-value later-at later -- a
            c-function later later -- n
            c-value there there -- n
            c-function c-labs labs n -- n
            end-c-library  there .  -3 c-labs .
            ' count-at catch .  ' later-at catch .  ' later catch .  count-now"""
        for environment in (self.environment, {**self.environment, "CC": "false"}):
            run = self.run_boreal(typed=code, env=environment)
            self.assertEqual(run.stdout, "7 3 -13 -13 -13 ")
            self.assertIn("cannot find the C function address_of_count", run.stderr)
        run = self.run_boreal(typed=code.replace("static int there = 7;", "int there, *at = &count;"))
        self.assertRegex(run.stderr, "stdin:9:.*undefined symbol: count")

    def test_the_usual_headers_are_there_and_no_others(self):
        self.assertEqual(self.output_of(typed=r"""c-library usual
            \c #define _GNU_SOURCE
            \c static size_t both(char *s) { return strlen(s) + atol(s); }
            c-function both both s -- n
            c-function from strchrnul s n -- s
            end-c-library  c-library own
            \c static int div(int n) { return n / 2; }
            c-function half div n -- n
            end-c-library  "10000000000" both .  "a,b" ',' from type  8 half ."""), "10000000011 ,b4 ")
        run = self.run_boreal(typed="c-library none\nc-function here ttyname n -- a\nend-c-library")
        self.assertRegex(run.stderr, "stdin:2:.*implicit declaration of function 'ttyname'")


class Endings(Case):
    def test_a_cpp_exception_is_a_throw(self):
        self.write("throws.cpp", THROWS)
        self.run_command("c++", "-shared", "-fPIC", "throws.cpp", "-o", "libthrows.so", check=True)
        code = """require c.fs  library: ./libthrows.so
            extern: int risky(int);  extern: int guards(void);  extern: void *pointer(void);
            funptr: int call(int);
            : run  5000 0 do  i risky drop  loop ;  : indirect  5000 0 do  i pointer call drop  loop ;
            ' run catch .  ' indirect catch .  guards .  run
            -1 risky"""
        for flags in LEVELS:
            run = self.run_boreal(*flags, typed=code)
            self.assertEqual(run.stdout, "-2 -2 0 ")
            self.assertIn("risky threw a C++ exception of type std::out_of_range: too far\n", run.stderr)
            self.assertIn("risky threw a C++ exception of type int\n", run.stderr)

    def test_longjmp_may_leave_a_callback(self):
        self.compile_library("libjumps.so", JUMPS)
        code = """require c.fs  library: ./libjumps.so  extern: void give_up(int);  extern: int crash(void *);
            extern: double protect(long (*)(long, double), long n, int times);
            : leave-now {: n :}  1 2 3e  n >r  n ['] give_up catch  r> ;
            :noname  dup 2 = if  "2 leave-now" evaluate  else  leave-now  then ;
            callback: long jumps(long, double);
            :noname  fdrop  jumps swap 1 protect f>s 1+ ;  callback: long nested(long, double);
            : run {: f n times :}  7 >r  0e  3000 0 do  f n times protect f+  loop  f>s .  r> . n . ;
            jumps 1 1 run  jumps 2 2 run  nested 3 1 run  jumps 1 2000 protect f.
            : fault  jumps crash ;  ' fault catch .  :noname 5 throw ; catch .  depth . fdepth ."""
        for flags in LEVELS:
            self.assertEqual(self.output_of(*flags, typed=code),
                             "3000 7 1 12000 7 2 12000 7 3 2000. -9 5 0 0 ")
