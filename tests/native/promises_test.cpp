// What Boreal promises holds in native code too.

#include "kernel/host/signals.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>

#include <sys/resource.h>
#include <sys/time.h>

#include <array>
#include <csignal>
#include <fstream>

namespace boreal::test {
namespace {

bool has(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::string nativeText(TestMachine& machine, std::string_view name) {
  return machine.run(format("see-native {}", name)).output;
}

bool isNative(TestMachine& machine, std::string_view name) {
  return !has(nativeText(machine, name), "no machine code");
}

/// The same output whether the words are translated at once or when they are hot.
void checkOutput(std::string_view program, std::string_view expected) {
  for (const bool atOnce : {false, true}) {
    TestMachine machine(atLevel(2, atOnce));
    const Result result = machine.run(program);
    CHECK(result.errors == "");
    CHECK(result.output == expected);
  }
}

} // namespace

TEST_CASE("a word is translated when it is hot, and a loop while it runs") {
  TestMachine machine;
  machine.run(": sum 0 swap 0 ?do i + loop ;  10 sum drop");
  CHECK(has(nativeText(machine, "sum"), "not hot"));
  CHECK(machine.run("100000 sum .").output == "4999950000 ");
  CHECK(has(nativeText(machine, "sum"), "entered at the loop"));
}

TEST_CASE("a loop's items, index and locals stay in registers, and its shuffles vanish") {
  TestMachine machine(atLevel(2, true));
  CHECK(machine.run(": f 3 var k  0 1 rot 0 ?do tuck + k xor swap swap loop + ;  5 f .").output == "2 ");
  const std::string text = nativeText(machine, "f");
  const std::size_t head = text.find("align");
  REQUIRE(head != std::string::npos);
  CHECK_FALSE(has(text.substr(head, text.find("jne", head) - head), "ptr"));
}

TEST_CASE("a test for zero uses the flags of the shift or sum before it, unless they have changed") {
  TestMachine machine(atLevel(2, true));
  CHECK(machine.run(": f dup 32 lshift dup if nip 0 else drop 32 then + ;  1 f .  0 f .").output ==
        "4294967296 32 ");
  CHECK_FALSE(has(nativeText(machine, "f"), "test"));
  checkOutput("variable v  : f dup 9 rshift 1 v +! if 1+ then ;  : g 2dup + -rot xor 0= if drop 0 then ;\n"
              ": t 0 3000 0 do i f i - +  i 5 g 0= - loop ;  -1 v !  t .",
              "2489 ");
}

TEST_CASE("two comparisons of one value with constants give the same flag at any bounds") {
  constexpr std::array tests{"=", "<>", "<", ">=", ">", "<=", "u<", "u>=", "u>", "u<="};
  constexpr std::array bounds{"-1", "0", "3", "4", "5", "7"};
  std::string program = R"(
    create samples  1 63 lshift dup , 1- ,  -2 , -1 , 0 , 1 , 2 , 3 , 4 , 5 , 6 , 7 , 8 ,
    : show ( xt -- )  0 13 0 do  2* samples i cells + @ third execute -  loop . drop ;
  )";
  for (std::size_t i = 0; i < 2 * tests.size() * tests.size(); ++i)
    program += format(":noname dup {} {} swap {} {} {} ; show\n", bounds[i % 6], tests[i % 10],
                      bounds[i / 7 % 6], tests[i / 10 % 10], i < 100 ? "or" : "and");
  checkOutput(program, TestMachine(atLevel(0)).run(program).output);
}

TEST_CASE("an EXECUTE that has run one word, or one kind of word, still runs any other") {
  checkOutput(R"(
    : adder create , does> @ + ;  1 adder one  2 adder two  : triple 3 * ;  7 constant seven  : both seven + ;
    create steps ' one , ' one ,
    : send ( n i -- n' )  cells steps + @ execute ;
    : run ( n -- )  1 swap 0 do  i 1 and send  1000003 mod  loop . ;
    5000 run  ' two steps !  5000 run  ' triple steps cell+ !  20 run  ' both steps !  20 run
    :noname  0 steps ! 2 ['] run catch . drop ; execute
  )",
              "5001 7501 236193 679053 -9 ");
  checkOutput(R"(
    : adder create , does> @ + ;  1 adder one  2 adder two  : triple 3 * ;
    create steps ' one , ' two ,
    : run ( n -- )  1 swap 0 do  i 1 and cells steps + @ execute  loop . ;
    5000 run  ' triple steps !  4 run  :noname ['] one 8 + steps ! 2 ['] run catch . drop ; execute
  )",
              "7501 17 -9 ");
}

TEST_CASE("COMPARE gives its order, or only whether there is one, for all small strings") {
  const std::string program = R"(
    : text ( u -- c-addr u )  s" abababac" third 3 and /string drop swap 2 rshift ;
    : differ compare 0<> ;
    : run  20 0 do  20 0 do  i text j text compare .  i text j text differ .  loop loop ;  run run run run
  )";
  checkOutput(program, TestMachine(atLevel(0)).run(program).output);
}

TEST_CASE("a loop that waits on a variable sees a thread that is started after it was translated") {
  checkOutput(R"(
    require unix/pthread.fs  variable flag
    : await ( u -- )  0 do  flag @ if unloop exit then  loop ;
    5000 await  :noname 20 ms  flag on ; execute-task  -1 await  join  flag ?
  )",
              "-1 ");
}

TEST_CASE("a loop of a few known turns is unrolled, unless it changes its index") {
  TestMachine machine(atLevel(2, true));
  CHECK(machine.run(": f 4 0 do 3 * i + loop ;  1 f .").output == "99 ");
  CHECK_FALSE(has(nativeText(machine, "f"), "align"));
  checkOutput(": f 6 0 do 1+ r> 1+ >r loop ;  0 f .", "3 ");
}

TEST_CASE("a shortcut gives way to the word itself") {
  checkOutput(": dot drop '.' (emit) ;  : f 2000 0 do i 1997 = if ['] dot is emit then i 1994 > if 'x' emit "
              "then loop ;  f",
              "xx...");
  checkOutput(": f 0 2000 0 do 8 allocate throw dup free throw free 0<> - loop ;  f .", "2000 ");
  for (const std::string_view failure : {"emit", "1 type", "allocate", "free", "0 resize"}) {
    TestMachine machine(atLevel(2, true));
    CHECK(machine.run(format(": f {} ;  f", failure)).code == -4);
  }
}

TEST_CASE("a loop that eats its stack loads nothing from beneath the bottom") {
  checkOutput(": s 4 pick 4 0 do nip loop ;  0 1 2 3 4 s .s", "<2> 0 0 ");
  checkOutput(": s fover fover 3 0 do f+ loop ;  1e 2e s f>s .", "6 ");
  checkOutput(": s 2over 6 0 do i 5 < if + then loop ;  1 2 3 4 s .", "13 ");
}

TEST_CASE("a fault in a primitive that native code calls has its backtrace") {
  for (const std::string_view fault : {"0 pad 9 move", "0 9 0 fill", "1 62 lshift allot", "9 roll"}) {
    TestMachine machine(atLevel(2, true));
    const Result result = machine.run(format(": inner {} ;  : outer ['] inner execute 1 . ;  outer", fault));
    CHECK(has(result.errors, "in inner"));
    CHECK(has(result.errors, "called from outer"));
  }
}

TEST_CASE("a loop that keeps leaving native code still counts right") {
  checkOutput("variable n  : out r> drop ;  : odd 1 and if out then 1 n +! ;  defer d  ' odd is d "
              ": f 3000000 0 do i d loop ;  f n ?",
              "1500000 ");
}

TEST_CASE("SEE-NATIVE says why a word has no machine code") {
  TestMachine machine(atLevel(2, true));
  machine.run(": out r> drop ;  : f ['] out execute ;  : g 2 0 do rp@ drop loop ;  f g");
  CHECK(has(nativeText(machine, "out"), "beneath its own part of the return stack"));
  CHECK(has(nativeText(machine, "g"), "by its address"));
  CHECK(has(nativeText(machine, "dup"), "not a colon definition"));
}

TEST_CASE("words with TRY and locals, early exits, N>R and SP@ are translated") {
  const std::pair<const char*, const char*> words[] = {
      {": f { n } try n 1+ to n n 1 and throw 0 iferror then endtry n + ;", "4503000 "},
      {": ?out if r> drop then ;  : f dup 1 and ?out 1+ ;", "4500000 "},
      {": push r> swap >r >r ;  : pull r> r> swap >r ;  : f push 1 pull + ;", "4501500 "},
      {": f 1 over 1 and 1+ n>r nr> drop + ;", "4501500 "},
      {": f sp@ 2 swap +! 1+ ;", "4507500 "},
  };
  for (const auto& [definition, sum] : words) {
    const std::string program =
        format("{}  variable v ' f v !  : t 0 3000 0 do i v @ execute + loop . ; t", definition);
    INFO(program);
    TestMachine machine(atLevel(2, true));
    CHECK(machine.run(program).output == sum);
    CHECK(has(nativeText(machine, "f"), "in registers"));
  }
}

TEST_CASE("a loop is translated even in a word that must stay threaded") {
  TestMachine machine;
  CHECK(machine.run(": f rp@ drop 0 3000 0 do i + loop ;  f .").output == "4498500 ");
  CHECK(has(nativeText(machine, "f"), "entered at the loop"));
  CHECK(machine.run(": g begin rdrop again ;  g").code == -6);
}

TEST_CASE("EXECUTE works on an empty return stack") {
  checkOutput("variable v  variable old  create kept 100 cells allot\n"
              ": back kept old @ rp0 @ over - move ;\n"
              ": hi 5 . old @ rp! back ;  ' hi v !\n"
              ": f rp@ dup old ! kept rp0 @ old @ - move  rp0 @ rp! v @ execute ;  f 6 .",
              "5 6 ");
}

TEST_CASE("EXECUTE does not translate a word that has hardly run") {
  TestMachine machine;
  machine.run(": once 2 + ;  : often 1+ ;  create xts ' often , ' once ,\n"
              ": f 0 5000 0 do xts i 4000 = 1 and cells + @ execute loop ;  f");
  CHECK(machine.stack() == std::vector<Cell>{5001});
  CHECK(isNative(machine, "often"));
  CHECK_FALSE(isNative(machine, "once"));
}

TEST_CASE("a THROW finds its handler from any depth, also after native code was left") {
  checkOutput(": down dup if 1- recurse 1+ else 7 throw then ;\n"
              ": f 0 3000 0 do i 15 and ['] down catch nip + loop ;  f .",
              "21000 ");
  checkOutput(": leaves rp@ drop ;  : g leaves 3 throw ;  : f 0 3000 0 do ['] g catch + loop ;  f .",
              "9000 ");
  checkOutput(": g s\" marker m : h 1100 0 do loop ; h m\" evaluate 2 throw ;\n"
              ": f 0 1100 0 do ['] g catch + loop ;  f .",
              "2200 ");
  checkOutput(": g 16 base ! ] 1 throw ;  : f 0 3000 0 do ['] g catch + state @ + decimal loop ;  f .",
              "3000 ");
}

TEST_CASE("errors leave EVALUATE and words in C++ from native code, and keep their messages") {
  const std::string_view tries =
      ": bad 7 throw ;  : twice \"1 bad\" evaluate ;  : try-it ['] evaluate catch nip nip ;\n";
  checkOutput(format("{}: f 0 3000 0 do \"1 0 /\" try-it +  \"1 2 a-word-that-is-not-there\" try-it +\n"
                     "\"twice\" try-it +  0 ['] name>link catch nip +  loop ;  f . source-id . depth .",
                     tries),
              "-75000 0 0 ");
  TestMachine machine;
  machine.run(": f 3000 0 do \"oops\" ['] evaluate catch i 2999 = and throw 2drop loop ;");
  const Result result = machine.run("f");
  CHECK(result.code == -13);
  CHECK(has(result.errors, "undefined word: oops"));
  CHECK(has(result.errors, "in f"));
}

TEST_CASE("DEFER@ and DEFER! reach every kind of deferred word from native code") {
  checkOutput("defer d  synonym s d  ' dup value v  create xts ' d , ' s , ' v ,\n"
              ": f 0 3000 0 do i 3 mod cells xts + @  i over defer! defer@ +  ['] d defer@ drop loop ;  f .\n"
              ": g 0 3000 0 do ['] dup ['] defer@ catch nip + loop ;  g .",
              "4498500 -96000 ");
}

TEST_CASE("the widths of characters are the same when they are remembered") {
  checkOutput(": f 0 3000 0 do \"a漢e\\u0301\\t\" x-width +  $20000 xc-width +  -1 xc-width + loop ;  f .",
              "24000 ");
}

TEST_CASE("return-address idioms reach through several native frames") {
  checkOutput("defer d  : out2 r> drop r> drop ;  : f 1+ d 10 + ;  : g f 100 + ;  : h 0 1000 0 do g loop ;\n"
              "' negate is d  h drop  ' out2 is d  h .",
              "1000 ");
  checkOutput("variable v  : index r> r@ swap >r ;  ' index v !  : f 0 1000 0 do v @ execute + loop ;  f .",
              "499500 ");
  checkOutput("variable v  ' r@ v !  : f 0 1000 0 do v @ execute + loop ;  f .", "499500 ");
}

TEST_CASE("every kind of word can be executed from native code") {
  checkOutput("1 constant c  2 value v  defer d  ' c is d  : maker create 4 , does> @ ;  maker m  : w 5 ;\n"
              "create xts ' c , ' v , ' d , ' m , ' w , ' depth , ' fdepth ,\n"
              ": f 0 7000 0 do xts i 7 mod cells + @ execute + loop ;  f .",
              "14000 ");
  checkOutput("variable v  ' execute v !  : f 0 1000 0 do ['] 1+ v @ execute loop ;  f .", "1000 ");
}

TEST_CASE("a caught ABORT\" keeps its message for the next THROW") {
  TestMachine machine(atLevel(2, true));
  const Result result = machine.run(": a dup 5 < abort\" small\" 1 abort\" large\" ;\n"
                                    ": f 0 10 0 do drop i ['] a catch nip loop throw ;  f");
  CHECK(result.code == -2);
  CHECK(has(result.errors, "large"));
  CHECK(has(result.errors, "in a"));
}

TEST_CASE("a later DOES> changes a word that native code has executed") {
  checkOutput(": two does> drop 2 ;  : one create does> drop 1 ;  : f 0 1000 0 do over execute + loop nip ;\n"
              "one x  ' x f .  two  ' x f .",
              "1000 2000 ");
}

TEST_CASE("DOES> changes a word that a MARKER has made the latest again") {
  checkOutput("defer d  : f 0 3000 0 do drop d loop ;  : seven does> drop 7 ;\n"
              "create x  marker m  ' x is d  f x = .  m seven  f .",
              "-1 7 ");
}

TEST_CASE("code at the prompt can still be translated and returned to after it has evaluated more") {
  checkOutput(": yield r> r> swap >r >r ;  : odd 1 yield 3 ;\n"
              "1 if s\" 1 if then\" evaluate odd 2 yield . . . then",
              "3 2 1 ");
  checkOutput("0 3000 0 do s\" 1 if 1+ then\" evaluate loop .", "3000 ");
  checkOutput("0 1100 0 do s\" 1100 0 do 1+ loop\" evaluate loop .", "1210000 ");
}

TEST_CASE("a handler finds what its word has put on the return stack since TRY") {
  for (const std::string_view failure : {"-1 throw", "0 @", "0 0 /"})
    checkOutput(format(": f 0 >r try r> 1+ >r {} iferror drop then endtry r> ;\n"
                       ": g 0 3000 0 do f + loop ;  g .",
                       failure),
                "3000 ");
}

TEST_CASE("a backtrace from native code is the interpreter's") {
  for (const std::string_view program :
       {"variable v  : f v @ execute ;  marker m  : w ;  ' w v !  f m f",
        "defer d  : f 1 d ;  marker m  : w ;  ' w is d  f m f",
        ": other here @ ;  other drop  : f rot ;  : g ['] other catch 2drop ;  g f"}) {
    TestMachine native(atLevel(2, true));
    TestMachine threaded(atLevel(0));
    CHECK(native.run(program).errors == threaded.run(program).errors);
  }
}

TEST_CASE("faults in native code are the interpreter's THROWs") {
  const std::pair<const char*, Cell> faults[] = {
      {": f begin 1 again ; f", -3},
      {": f begin drop again ; f", -4},
      {": f recurse 1+ ; 0 f", -5},
      {"defer d : f d 1+ ; ' f is d 0 f", -5},
      {": f 1 var a 2 var b recurse ; f", -5},
      {": f 1000 0 do i 999 = if 0 @ drop then loop ; f", -9},
      {": f 1 here 3000 0 do over 7 <> if 2dup @ < if over 7 = if -1 throw then then then\n"
       "i 2500 = if drop 8 then loop 2drop ; f",
       -9},
      {": f 1000 0 do i 999 = if i execute then loop ; f", -9},
      {": f 1000 0 do 1 999 i - / drop loop ; f", -10},
      {": f 1000 0 do 1 63 lshift i 1000 - / drop loop ; f", -11},
      {": f 1000 0 do 0 i 999 um/mod 2drop loop ; f", -11},
      {"defer d : f 1000 0 do i 999 = if d then loop ; f", -21},
      {": f begin 1e again ; f", -44},
      {": f begin fdrop again ; f", -45},
  };
  for (const Options& options : {atLevel(0), atLevel(2), atLevel(2, true)}) {
    TestMachine machine(options);
    for (const auto& fault : faults) {
      INFO(fault.first);
      CHECK(machine.run(fault.first).code == fault.second);
      CHECK(machine.run("1 2 + .").output == "3 ");
    }
  }
}

TEST_CASE("recursion goes as deep as the return stack, whatever the processor's stack holds") {
  checkOutput(": down dup if 1- recurse 1+ then ;  1000000 down .", "1000000 ");
}

TEST_CASE("an interrupt stops an endless native loop") {
  TestMachine machine;
  struct sigaction action {};
  action.sa_sigaction = [](int, siginfo_t*, void* context) { signals::interrupt(context); };
  action.sa_flags = SA_SIGINFO | SA_NODEFER;
  sigaction(SIGVTALRM, &action, nullptr);
  machine.run(": spin begin again ;");
  const itimerval soon{{0, 0}, {0, 100'000}};
  setitimer(ITIMER_VIRTUAL, &soon, nullptr);
  const Result result = machine.run("spin");
  CHECK(result.code == -28);
  CHECK(has(result.errors, "stdin:1:"));
  CHECK(isNative(machine, "spin"));
}

TEST_CASE("MARKER frees machine code, even under a word that is running") {
  TestMachine machine(atLevel(2, true));
  machine.run(": old 1+ ;  0 old drop  marker m  : new 2 + ;  0 new drop");
  CHECK(isNative(machine, "old"));
  machine.run("m");
  CHECK_FALSE(isNative(machine, "old"));
  checkOutput(": f 0 600 0 do s\" marker m : g 0 500 0 do 1+ loop ; g m\" evaluate + loop ;  f .", "300000 ");
}

TEST_CASE("after much machine code was thrown away, a loop must run longer to get some") {
  TestMachine machine;
  machine.run(": sum 0 swap 0 ?do i + loop ;\n"
              ": waste 0 do \"marker m : g 100000 0 do loop ; g m\" evaluate loop ;  100 waste");
  CHECK(machine.run("1500 sum .").output == "1124250 ");
  CHECK_FALSE(isNative(machine, "sum"));
  CHECK(machine.run("100000 sum .").output == "4999950000 ");
  CHECK(isNative(machine, "sum"));
}

TEST_CASE("no page is writable and executable") {
  TestMachine machine(atLevel(2, true));
  machine.run(": f 1+ ;  0 f drop");
  std::ifstream maps("/proc/self/maps");
  int codeMappings = 0;
  for (std::string line; std::getline(maps, line);) {
    CHECK_FALSE(has(line, " rwx"));
    codeMappings += has(line, " r-xs ") ? 1 : 0;
  }
  CHECK(codeMappings == 1);
}

TEST_CASE("without executable memory everything runs threaded") {
  TestMachine machine;
  // There is room for the kernel's heap to grow, but not for a mapping as large as that of machine code.
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  rlimit usual{};
  getrlimit(RLIMIT_AS, &usual);
  const rlimit tight{pages * Mapping::pageSize() + 16 * mebi, usual.rlim_max};
  setrlimit(RLIMIT_AS, &tight);
  const Result result = machine.run(": sum 0 swap 0 ?do i + loop ;  100000 sum .");
  setrlimit(RLIMIT_AS, &usual);
  CHECK(result.output == "4999950000 ");
  CHECK(has(nativeText(machine, "sum"), "refuses executable memory"));
}

} // namespace boreal::test
