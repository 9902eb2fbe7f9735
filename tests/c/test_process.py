"""What Forth and C share in a process: output, signals, children, and the tools' view of it."""

import re
import signal
import subprocess

from process import BOREAL, LEVELS, Case

HEAD = """require c.fs
extern: int printf(const char *, ..., int);
extern: ssize_t write(int, const void *, size_t) as c-write;
"""


class Output(Case):
    def test_it_comes_out_in_order(self):
        code = HEAD + """
            : show  3000 0 do  ." f"  z" c%d" i printf drop
              i 1000 mod 0= if ." g" 1 "w" c-write drop then  loop ;
            show  z" %d" 1 printf drop"""
        expected = "".join(f"fc{i}{'' if i % 1000 else 'gw'}" for i in range(3000)) + "1"
        for flags in LEVELS:
            self.assertEqual(self.output_of(*flags, typed=code), expected)

    def test_callbacks_commands_and_errors_keep_their_place(self):
        self.compile_library("libback.so", '#include <stdio.h>\nvoid back(void (*f)(void)) '
                                           '{ printf("2"); f(); printf("4"); }')
        self.write("main.fs", HEAD + """library: ./libback.so  extern: void back(void (*)(void));
            :noname ." 3" ; callback: void three(void);
            ." 1" three back  s" printf 5" system  z" %d" 6 printf drop  nothing""")
        run = subprocess.run([*BOREAL, "main.fs"], cwd=self.folder, stdout=subprocess.PIPE,
                             stderr=subprocess.STDOUT, text=True, timeout=60)
        self.assertRegex(run.stdout, r"^123456main.fs")

    def test_a_hot_loop_sees_what_a_callback_stores(self):
        self.compile_library("libback.so", "void back(void (*f)(void)) { f(); }")
        code = """require c.fs  library: ./libback.so  extern: void back(void (*)(void));
            variable calls  :noname 1 calls +! ; callback: void bump(void);
            : sum  0 5000 0 do  calls @ +  bump back  calls @ +  loop ;  sum ."""
        for flags in LEVELS:
            self.assertEqual(self.output_of(*flags, typed=code), "25000000 ")

    def test_nothing_is_lost_whichever_side_ends_the_program(self):
        code = HEAD + """
            extern: FILE *fopen(const char *, const char *);  extern: int fputs(const char *, FILE *);
            extern: void exit(int) as c-exit;
            z" by C" z" c.txt" z" w" fopen fputs drop
            s" by Forth" s" forth.txt" w/o create-file throw write-file throw  ." shown" 3 """
        for ending in ("(bye)", "c-exit"):
            run = self.run_boreal(typed=code + ending)
            files = [(self.folder / name).read_text() for name in ("c.txt", "forth.txt")]
            self.assertEqual((run.returncode, run.stdout, files), (3, "shown", ["by C", "by Forth"]), ending)


class Faults(Case):
    def test_a_fault_names_the_function_and_its_callers(self):
        code = """require c.fs  extern: size_t strlen(const char *) as length;
            : inner length ;  : outer 5000 0 do i 4000 < pad and inner drop loop ;  outer
            1 2 + ."""
        for flags in LEVELS:
            run = self.run_boreal(*flags, typed=code)
            self.assertEqual(run.stdout, "3 ")
            self.assertRegex(run.stderr,
                             r"(?s)invalid memory address: 0, in strlen, declared as length.*inner.*outer")

    def test_c_may_run_out_of_stack(self):
        self.compile_library("libdeep.so", "int deep(int n) { return deep(n + 1) + n; }")
        for flags in LEVELS:
            self.assertEqual(self.output_of(*flags, typed="""require c.fs  library: ./libdeep.so
                extern: int deep(int);  : try 0 deep ;  ' try catch .  ' try catch ."""), "-9 -9 ")

    def test_an_interrupt_waits_for_the_function_to_return(self):
        self.compile_library("libslow.so", """#include <signal.h>
            long finished;  void slow(int turn) { if (turn == 3000) raise(SIGINT); ++finished; }""")
        code = """require c.fs  library: ./libslow.so  extern: void slow(int);  extern: long finished;
            : run 0 begin 1+ dup slow again ;  ' run catch .  finished ?"""
        for flags in LEVELS:
            self.assertEqual(self.output_of(*flags, typed=code,
                                            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)),
                             "-28 3000 ")

    def test_bye_in_a_callback_waits_too(self):
        self.compile_library("libback.so", '#include <stdio.h>\nvoid back(int (*f)(void)) '
                                           '{ printf("%d", f()); printf("%d", f()); }')
        run = self.run_boreal(typed="""require c.fs  library: ./libback.so  extern: void back(void *);
            :noname ." once " 7 (bye) ; callback: int leave-now(void);  leave-now back ." not here" """)
        self.assertEqual((run.returncode, run.stdout), (7, "once 00"))

    def test_a_callback_from_a_thread_of_cs_own_is_refused(self):
        run = self.run_boreal(typed="""require c.fs
            extern: int pthread_create(pthread_t *, void *, void *(*)(void *), void *);
            extern: int pthread_join(pthread_t, void **);
            :noname 1+ ; callback: void *start(void *);  variable thread  variable result  -1 result !
            thread 0 start 5 pthread_create .  thread @ result pthread_join .  result ?""")
        self.assertEqual(run.stdout, "0 0 0 ")
        self.assertIn("it did not run", run.stderr)


class Children(Case):
    def test_a_child_cannot_change_the_parents_code(self):
        code = """require c.fs
            extern: pid_t fork(void);  extern: pid_t waitpid(pid_t, int *, int);  extern: void _exit(int);
            marker undo  : sum 0 5000 0 do i + loop ;  sum .  variable status
            : child  s" undo : other 1 9000 0 do 3 * i xor loop drop ; other other 5 _exit" evaluate ;
            fork dup 0= [if] child [then]
            status 0 waitpid drop  status l@ 8 rshift .  sum .  : next 1 2 + ; next .  [defined] other ."""
        for flags in LEVELS:
            self.write("main.fs", code)
            self.assertEqual(self.output_of(*flags, "main.fs"), "12497500 5 12497500 3 0 ")


class Tools(Case):
    DECLARATIONS = """require c.fs  library: libm.so.6
\\ Scale by a power of two.
extern: double ldexp(double x,  /* the number */
                     int exp);
' drop callback: void ignore(long);
"""

    def test_help_and_see_show_the_prototype(self):
        shown = self.output_of(typed=self.DECLARATIONS + "help ldexp  help ignore  see ldexp")
        for text in ("ldexp ( n -- ) ( F: r -- r )", "Scale by a power of two.", "void ignore(long);"):
            self.assertIn(text, shown)
        self.assertEqual(" ".join(shown.replace("\\", "").split())
                         .count("double ldexp(double x, int exp);"), 2)

    def test_the_checker_knows_the_effect(self):
        self.write("good.fs", self.DECLARATIONS + ": f ( F: r -- r' )  1 ldexp ;  : g ( -- a )  ignore ;")
        self.write("bad.fs", self.DECLARATIONS + ": f ( n -- n )  ldexp ;")
        self.assertEqual(self.output_of("--check", "good.fs"), "")
        self.assertIn("f takes 1 cell and leaves 0, and takes 1 float",
                      self.run_boreal("--check", "bad.fs").stderr)

    def test_names_that_differ_only_in_case_get_a_warning(self):
        run = self.run_boreal(typed="require c.fs  enum: { key_a, KEY_A };  struct: s { int x, X; };"
                                    "  struct: q { int a; };  struct: Q { int A; };")
        self.assertEqual(re.findall("warning: (.*),", run.stderr), ["KEY_A hides key_a", "s.X hides s.x"])

    def test_an_unknown_type_is_named(self):
        for prototype, name in (("int abs(gint n)", "gint"), ("gint abs(int)", "gint"),
                                ("API int abs(int)", "API"), ("API gint abs(int)", "API"),
                                ("int abs(struct thing t)", "struct thing")):
            self.assertIn(f"unknown C type {name}\n",
                          self.run_boreal(typed=f"require c.fs extern: {prototype};").stderr)


class Libraries(Case):
    def test_a_path_starts_from_the_source_and_the_newest_library_wins(self):
        for name, number in (("one", 1), ("t wo", 2)):
            self.compile_library(f"src/lib{name}.so", f"int which(void) {{ return {number}; }}")
        self.write("src/main.fs", """require c.fs  library: ./libone.so  extern: int which(void) as first;
            marker undo  library: "./libt wo.so"  extern: int which(void);  first . which .
            undo  extern: int which(void);  which .""")
        self.assertEqual(self.output_of("src/main.fs"), "1 2 1 ")


class Threads(Case):
    def test_each_thread_has_its_own_calls_callbacks_and_errno(self):
        self.compile_library("libback.so", "#include <errno.h>\n"
                                           "long back(long (*f)(long), long n) "
                                           "{ n = f(n); errno = n; return n; }")
        code = """require c.fs  require unix/pthread.fs
            library: ./libback.so  extern: long back(long (*)(long), long);
            ' 1+ callback: long next-one(long);  create wrong 0 , 0 ,
            : work {: n :}  20000 0 do  next-one n back errno <>  errno n 1+ <> or  wrong n cells + +!  loop ;
            :noname 1 work ; execute-task  0 work  join  wrong 2@ . ."""
        for flags in LEVELS:
            self.assertEqual(self.output_of(*flags, typed=code), "0 0 ")
