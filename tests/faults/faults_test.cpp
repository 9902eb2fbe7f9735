// Every kind of fault, at every level: its code, its message, and what it leaves behind.

#include "tests/machine/scratch_folder.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>
#include <malloc.h>

namespace boreal::test {
namespace {

struct Fault {
  /// The body of a word.
  std::string_view code;
  Cell thrown;
  std::string_view message;
};

/// The optimiser cannot see through a variable, so the faults that use these happen at run time.
constexpr std::string_view prelude = R"(
  VARIABLE zero  VARIABLE minus  -1 minus !  VARIABLE wild  123456789 wild !
  VARIABLE gone  DEFER unset  DEFER orphan
  MARKER away  : removed 1 ;  ' removed DUP gone ! IS orphan  away
  : framed {: a b c d e f g h :}  a b c d e f g h RECURSE h DROP ;
  : deeper  "deeper" EVALUATE ;
  : open  "/dev/null" R/W OPEN-FILE THROW ;
  : in-base ( xt n -- )  BASE ! CATCH DECIMAL THROW ;
  : sum  0 10 0 DO I + LOOP ;
)";

constexpr Fault faults[] = {
    {"zero @ @ .", -9, "invalid memory address: 0"},
    {"0 @ .", -9, "invalid memory address: 0"},
    {"1 minus @ C!", -9, "invalid memory address"},
    {"1 $8000000000000000 zero @ + +!", -9, "invalid memory address"},
    {"zero @ F@ F.", -9, "invalid memory address: 0"},
    {"HERE BEGIN DUP C@ . 65536 + AGAIN", -9, "invalid memory address"},
    {"zero @ 100 TYPE", -9, "cannot read 100 bytes at $0"},
    {"zero @ 100 EVALUATE", -9, "cannot read 100 bytes"},
    {"zero @ 100 INCLUDED", -9, "cannot read 100 bytes"},
    {"zero @ 100 STDOUT WRITE-FILE", -9, "cannot read 100 bytes"},
    {"zero @ 100 STDIN READ-FILE", -9, "cannot write 100 bytes"},
    {"zero @ 100 R/O OPEN-FILE", -9, "cannot read 100 bytes"},
    {"zero @ 100 GETENV", -9, "cannot read 100 bytes"},
    {"1e zero @ 10 REPRESENT", -9, "cannot write 10 bytes"},

    {"PAD PAD 1+ minus @ MOVE", -9, "the length -1 is negative"},
    {"PAD PAD 1+ minus @ CMOVE", -9, "the length -1 is negative"},
    {"PAD minus @ ERASE", -9, "the length -1 is negative"},
    {"PAD minus @ DUMP", -9, "negative"},
    {"PAD wild @ 1000 * 0 FILL", -9, "cannot write 123456789000 bytes"},
    {"PAD minus @ PAD 1 COMPARE .", -9, "the length -1 is negative"},
    {"wild @ 1000 * ALLOT", -8, "data space is limited to"},
    {"wild @ NEGATE ALLOT", -8, "ALLOT cannot release"},

    {"BEGIN 1 AGAIN", -3, "stack overflow: the limit is 4096 entries"},
    {"BEGIN DROP AGAIN", -4, "stack underflow"},
    {"wild @ PICK", -4, "stack underflow"},
    {"RECURSE 1 zero +!", -5, "return stack overflow: the limit is 4096 entries"},
    {"BEGIN 1 >R AGAIN", -5, "return stack overflow"},
    {"BEGIN RDROP AGAIN", -6, "return stack underflow"},
    {"BEGIN 1e AGAIN", -44, "floating-point stack overflow: the limit is 4096 entries"},
    {"BEGIN FDROP AGAIN", -45, "floating-point stack underflow"},
    {"1 2 3 4 5 6 7 8 framed", -5, "locals stack overflow: the limit is 4096 entries"},
    {"deeper", -5, "the limit is 256"},
    {"\"self.fs\" INCLUDED", -5, "the limit is 256"},

    {"1 zero @ / .", -10, "division by zero"},
    {"1 0 MOD .", -10, "division by zero"},
    {"1 1 zero @ */ .", -10, "division by zero"},
    {"1. zero @ UM/MOD . .", -10, "division by zero"},
    {"1. zero @ SM/REM . .", -10, "division by zero"},
    {"$8000000000000000 minus @ / .", -11, "out of range"},
    {"0 1 minus @ NEGATE UM/MOD . .", -11, "out of range"},
    {"0 1 minus @ FM/MOD . .", -11, "out of range"},

    {"wild @ EXECUTE", -9, "123456789 is not an execution token"},
    {"['] DUP 8 + EXECUTE", -9, "is not an execution token"},
    {"wild @ >BODY .", -9, "123456789 is not an execution token"},
    {"wild @ NAME>STRING", -9, "or a name token"},
    {"wild @ SET-CURRENT", -9, "123456789 is not a wordlist"},
    {"\"a\" wild @ SEARCH-WORDLIST", -9, "123456789 is not a wordlist"},
    {"wild @ >R", -25, "return stack imbalance"},
    {"10 0 DO EXIT LOOP", -25, "return stack imbalance"},
    {"\"a\" wild @ WRITE-FILE THROW", -521, "cannot write to 123456789: it is not an open file"},
    {"wild @ INCLUDE-FILE", -37, "123456789 is not an open file"},
    {"open DUP CLOSE-FILE THROW CLOSE-FILE THROW", -521, "it is not an open file"},
    {"wild @ FREE THROW", -60, "not an allocated block"},
    {"wild @ 8 RESIZE THROW", -61, "not an allocated block"},
    {"8 ALLOCATE THROW DUP FREE THROW FREE THROW", -60, "not an allocated block"},
    {"minus @ ALLOCATE THROW", -59, "out of memory"},

    {"[: 5 . ;] 1 in-base", -24, "from 2 to 36"},
    {"[: \"5\" EVALUATE ;] 37 in-base", -24, "BASE is 37"},
    {"\"-1 >IN ! 1\" EVALUATE", -24, ">IN is -1"},

    {"gone @ EXECUTE", -9, "no longer exists"},
    {"orphan", -9, "no longer exists"},
    {"unset", -21, "the deferred word unset has no action"},
    {"0 ['] sum !", -9, "code and word headers cannot be written"},
    {"0 MEMP 8 - !", -9, "code and word headers cannot be written"},
    {"1 FPATH !", -9, "invalid memory address"},
    {"['] sum 64 ERASE", -9, "invalid memory address"},

    {"\"nonesuch\" EVALUATE", -13, "undefined word: nonesuch"},
    {"\"3 >R\" EVALUATE", -14, "compile-only"},
    {"\"broken.fs\" INCLUDED", -22, "unclosed if"},
    {"\"absent.fs\" INCLUDED", -38, "cannot open absent.fs"},
};

/// A machine in which fault N is the word fN, and tN prints what CATCH says of it.
class Faulty {
public:
  Faulty(int level, bool translateAll) : machine(options(level, translateAll)) {
    folder_.write("self.fs", "INCLUDE self.fs");
    folder_.write("broken.fs", ": broken {: a :} \"text\" [: 1 ;] IF ;");
    REQUIRE(machine.run(prelude).errors == "");
    // The first hot loop opens the file that holds machine code, which is no leak.
    REQUIRE(machine.run("100000 0 DO LOOP").errors == "");
    for (std::size_t i = 0; i < std::size(faults); ++i)
      REQUIRE(machine.run(format(": f{0} {1} ;  : t{0} ['] f{0} CATCH . ;", i, faults[i].code)).errors == "");
  }

  /// All that a fault could leave behind, but for the kernel's heap.
  std::string state() {
    const auto files = std::distance(std::filesystem::directory_iterator("/proc/self/fd"), {});
    return machine.run("DEPTH . FDEPTH . RP@ . HERE . MEMP . STATE ? CS . . 8 ALLOCATE . DUP . FREE . sum .")
               .output +
           format("{} {} {} {}", files, machine->dictionary.words().size(), machine->memory.literals.used(),
                  toCell(machine->stacks().lp));
  }

private:
  [[nodiscard]] Options options(int level, bool translateAll) const {
    Options options = atLevel(level, translateAll);
    options.size = 4 * mebi;
    options.stacks = {4096, 4096, 4096, 4096};
    options.searchPath = {folder_.path()};
    return options;
  }

  ScratchFolder folder_;

public:
  TestMachine machine;
};

constexpr std::pair<int, bool> levels[] = {{0, false}, {1, false}, {2, false}, {2, true}};

TEST_CASE("faults: each has its code and its message, and changes nothing") {
  for (const auto& level : levels) {
    Faulty faulty(level.first, level.second);
    const std::string before = faulty.state();
    for (std::size_t i = 0; i < std::size(faults); ++i) {
      INFO(format("-O{} {}: {}", level.first, level.second ? "translated" : "", faults[i].code));
      const Result uncaught = faulty.machine.run(format("f{}", i));
      CHECK(uncaught.code == faults[i].thrown);
      CHECK_MESSAGE(uncaught.errors.find(faults[i].message) != std::string::npos, uncaught.errors);
      CHECK(faulty.state() == before);
      const Result caught = faulty.machine.run(format("7 t{} .", i));
      CHECK(caught.errors == "");
      CHECK_MESSAGE(caught.output.find(format("{} ", faults[i].thrown)) != std::string::npos, caught.output);
      CHECK(faulty.state() == before);
    }
  }
}

TEST_CASE("faults: the ten-thousandth is handled like the first, and leaks nothing") {
  constexpr std::size_t rounds = 10'000 / (2 * (std::size(faults) - 2)) + 1;
  for (const auto& level : levels) {
    INFO(format("-O{} {}", level.first, level.second ? "translated" : ""));
    Faulty faulty(level.first, level.second);
    // Headers of failed definitions are kept for a while, so that a stale xt can be told from a new word.
    faulty.machine.run(R"(:NONAME 5000 0 DO ": a b" ['] EVALUATE CATCH DROP 2DROP LOOP ; EXECUTE)");
    const auto round = [&faulty](bool withNesting) {
      std::string results;
      for (std::size_t i = 0; i < std::size(faults); ++i)
        if (withNesting || faults[i].message != "the limit is 256")
          results += format("{} {}", faulty.machine.run(format("f{}", i)).code,
                            faulty.machine.run(format("t{}", i)).output);
      return results;
    };
    const std::string first = round(false);
    const std::string before = faulty.state();
    const auto heapAfterBatch = [&] {
      for (std::size_t i = 0; i < rounds; ++i)
        REQUIRE(round(false) == first);
      round(true);
      return mallinfo2().uordblks;
    };
    const std::size_t heap = heapAfterBatch();
    const std::size_t later = heapAfterBatch();
    CHECK(faulty.state() == before);
    // One smallest block for each time that a fault is tried would be twice this. Plain -O2 goes on
    // translating words as they grow hot.
    if (level.first < 2 || level.second)
      CHECK(later <= heap + rounds * 32);
  }
}

TEST_CASE("faults: a word that has grown hot faults as it did when it was cold") {
  TestMachine machine;
  machine.run(
      ": peek @ ;  : divide / ;  : run EXECUTE ;  : one 1 ;\n"
      ": work ( a n xt -- x )  0 100000 0 DO  FOURTH peek FOURTH divide + OVER run +  LOOP NIP NIP NIP ;\n"
      "VARIABLE six  6 six !");
  for (const auto& [arguments, word] :
       {std::pair{"0 3 ' one", "peek"}, {"six 0 ' one", "divide"}, {"six 3 5", "run"}}) {
    const Result cold = machine.run(format("{} work", arguments));
    CHECK(machine.run("six 3 ' one work .").output == "300000 ");
    const Result hot = machine.run(format("{} work", arguments));
    CHECK(hot.code == cold.code);
    INFO(hot.errors);
    const std::string innermost = format("note: in {}\n", word);
    CHECK(hot.errors.find(innermost) != std::string::npos);
    CHECK(hot.errors.find("note: called from work\n") != std::string::npos);
  }
}

TEST_CASE("faults: a missing argument is an underflow, whatever it was to be used as") {
  for (const auto& level : levels) {
    TestMachine machine(atLevel(level.first, level.second));
    for (const char* line :
         {": w EXECUTE ; w", ": w @ . ; w", ": w MOVE ; PAD 1000 w", "STDOUT OUTFILE-EXECUTE"})
      CHECK_MESSAGE(machine.run(line).code == -4, line);
  }
}

TEST_CASE("faults: a bad string leaves a string variable as it was") {
  TestMachine machine;
  machine.run(R"($VARIABLE s  "ab" s $!)");
  for (const char* line : {"HERE HERE s $+!", "PAD -1 s $+!", "HERE HERE s 1 $INS", "PAD -1 s $!"}) {
    CHECK(machine.run(line).code == -9);
    CHECK(machine.run("s $@LEN .").output == "2 ");
  }
}

TEST_CASE("faults: an overrun of a heap block spares the heap and the dictionary") {
  TestMachine machine;
  machine.run(": overrun ( a -- )  BEGIN -1 OVER ! CELL+ AGAIN ;  : underrun  BEGIN -1 OVER ! 8 - AGAIN ;");
  for (const int size : {1, 100, 5000, 1'000'000}) {
    machine.run(format("{0} ALLOCATE THROW CONSTANT a  {0} ALLOCATE THROW CONSTANT b", size));
    CHECK(machine.run("a overrun").code == -9);
    CHECK(machine.run("b underrun").code == -9);
    CHECK(machine.run(format("a FREE . b FREE . {} ALLOCATE . FREE . : w 7 ; w .", size)).output ==
          "0 0 0 0 7 ");
  }
}

} // namespace
} // namespace boreal::test
