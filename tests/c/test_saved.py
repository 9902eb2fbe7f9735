"""Declarations and callbacks in a program that --build has made."""

import shutil

from process import Case

PROGRAM = r"""
require c.fs  library: ./libown.so
struct: pair { int a, b; };
extern: int sum(struct pair);  extern: long each(long (*)(long), long count);  extern: long calls;
extern: size_t strlen(const char *);
:noname 2* ; callback: long doubled(long);  doubled constant stored
c-library own
\c static int thrice(int n) { return 3 * n; }
c-function thrice thrice n -- n
c-callback maker n -- n
end-c-library
' negate maker constant negator
create p /pair allot  3 p pair.a!  4 p pair.b!
: hot  0 3000 0 do  i thrice +  stored 2 each +  loop ;  hot drop
: main  stored 4 each .  negator 4 each .  doubled stored = .  calls ?  p sum .  hot .  0 ['] strlen catch . ;
"""
LIBRARY = """
struct pair { int a, b; };  long calls;
int sum(struct pair p) { return p.a + p.b; }
long each(long (*f)(long), long count) { long s = 0; ++calls; while (count) s += f(count--); return s; }
"""
EXPECTED = "20 -10 -1 2 7 13513500 -9 "


class Saved(Case):
    def setUp(self):
        super().setUp()
        self.library = self.compile_library("src/libown.so", LIBRARY)
        self.write("src/main.fs", PROGRAM)
        self.output_of("--build", "program", "src/main.fs")

    def run_program(self):
        return self.run_command(self.folder / "program", env={}, cwd="/")

    def test_it_needs_no_source_compiler_or_cache(self):
        self.assertEqual(self.run_program().stdout, EXPECTED)
        self.library.rename(self.folder / "libown.so")
        shutil.rmtree(self.folder / "src")
        shutil.rmtree(self.folder / "cache")
        self.assertEqual(self.run_program().stdout, EXPECTED)

    def test_a_missing_library_is_named(self):
        self.library.unlink()
        run = self.run_program()
        self.assertEqual(run.returncode, 1)
        self.assertRegex(run.stderr, "cannot open the C library .*libown.so")
