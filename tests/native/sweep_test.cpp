// Words ( x y -- z ) give the same results on many inputs at -O0, at -O1 and as machine code, for this
// processor and for a narrow one. Nothing here knows the processor.

#include "tests/native/near_misses.hpp"
#include "tests/native/settings.hpp"
#include "tests/native/small_words.hpp"
#include "tests/native/watched_machine.hpp"
#include "tests/optimiser/random_program.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

/// HIDE keeps a number from the compiler. LATE keeps it from the translator, but not from the passes.
constexpr std::string_view sweepPrelude = R"(
  create area 10 cells allot  area 3 cells + constant spot
  variable zero  variable passed  variable tank  variable vector  defer hook
  : hide zero @ xor ;  : late passed ! passed @ ;
  : fuel  tank @ 0> dup tank +! ;
  : mix ( h x -- h' )  $9E3779B97F4A7C15 * xor dup 29 rshift + ;
  : triple 3 * ;  ' triple is hook  ' hook vector !
  :noname 1 spot +! 1+ ; value bumper  : bump bumper hide execute ;
  : down ( x n -- x' )  dup if 1- recurse 3 * 1+ else drop then ;
  create inputs
)";

constexpr std::string_view sweepDriver = R"(
  here constant inputs-end
  : digest ( h -- h' )  10 0 do 31 * area i cells + @ + loop ;
  : trial ( xt -- xt h )
    10 0 do 7 i mix area i cells + ! loop
    0 inputs-end inputs do
      over i 2@ rot catch ?dup if nip nip then mix digest
    2 cells +loop ;
)";

class Levels {
public:
  Levels() {
    std::string text(sweepPrelude);
    const std::vector<Cell>& all = edges();
    for (std::size_t i = 0; i < all.size(); ++i)
      text += format("{0} , {0} , {1} , {0} ,\n", all[i], all[(7 * i + 3) % all.size()]);
    for (int i = 0; i < 49; ++i)
      text += format("{} , {} ,\n", i / 7 - 1, i % 7 - 1);
    define(text += sweepDriver);
  }

  void define(std::string_view text) {
    for (TestMachine* machine : std::initializer_list<TestMachine*>{&full, &narrow, &optimised_, &reference_})
      REQUIRE(machine->run(text).errors == "");
  }

  void check(const std::string& body) {
    INFO(body);
    const std::string line = format(":noname {} ; trial . depth .", body);
    const Result expected = reference_.run(line);
    REQUIRE(expected.errors == "");
    REQUIRE(expected.output.ends_with(" 1 "));
    reference_->pop();
    REQUIRE(optimised_.run(line).output == expected.output);
    optimised_->pop();
    // The translator must also take what the optimiser would have folded.
    narrow->compiler.optimising = !narrow->compiler.optimising;
    for (WatchedMachine* machine : {&full, &narrow}) {
      INFO(std::string(machine == &full ? "full" : "narrow"));
      REQUIRE(machine->run(line).output == expected.output);
      REQUIRE(machine->complaint == "");
      REQUIRE((*machine)->popWord()->native != nullptr);
    }
  }

  /// Each pattern gets each edge for <x>, and another for <y>.
  void sweep(std::string_view patterns) {
    for (const std::string_view pattern : choicesIn(patterns))
      for (const Cell edge : edges())
        if (thinning.triesNext())
          check(withNumbers(pattern, edge, chance_.edge()));
  }
  /// Each of these words in turn stands for {0} in the patterns.
  void sweep(std::string_view patterns, std::string_view words) {
    for (const std::string_view word : choicesIn(words))
      sweep(fmt::format(fmt::runtime(patterns), word));
  }

  Thinning thinning;
  /// Only the first machine gets addresses that fit 32 bits.
  WatchedMachine full{WatchedMachine::Width::Full};
  WatchedMachine narrow{WatchedMachine::Width::Narrow};

private:
  TestMachine optimised_{atLevel(1)};
  TestMachine reference_{atLevel(0)};
  Chance chance_{2012};
};

} // namespace

TEST_CASE("an edge value may stand wherever a constant can, and every action is met on the way") {
  Levels levels;
  levels.sweep("over <x> {0} <x> rot {0} mix swap <x> late {0} mix",
               "+|-|*|and|or|xor|min|max|umin|umax|lshift|rshift|arshift|um* mix|m* mix");
  levels.sweep("drop <x> {0}", "/|mod|/mod mix|late /|0 swap um/mod mix|>r s>d r> sm/rem mix|swap /|"
                               ">r 1 rshift r> /mod mix|>r 1 rshift 0 r> um/mod mix");
  levels.sweep("<x> {0} mix", "um/mod|fm/mod|<y> d+|<y> d-");
  levels.sweep(
      "over <x> {0} over <x> swap {0} 1 and + -rot <x> late {0} if 5 + then dup <x> {0} if bump then mix",
      "=|<>|<|>|<=|>=|u<|u>|u<=|u>=|and 0<>");
  levels.sweep("drop dup <x> {0}", "< swap <y> > or|>= swap <y> <= and|= swap <y> = or|u< swap <y> u> or|"
                                   "<> swap <x> 1+ <> and|= swap <x> 4 + = or|<y> within nip|+ <y> = nip");
  levels.sweep("1 <x> late lshift and 0= +|<x> and lshift|<x> + swap cells +|<x> + 3 * +|<x> + <y> * +");

  // An offset beside a base, beside a base and an index, and beside an index alone.
  levels.sweep(
      "spot <x> - hide <x> + {0} "
      "dup cells spot swap - <x> - hide over cells + <x> + {0} "
      "spot <x> - 2 arshift hide 4 * <x> + {0} spot <x> - hide <x> late + {0} mix",
      "@ +|c@ +|sw@ +|l@ +|over swap !|over swap c!|over swap +!|over s>f f!|2 pick swap 3 swap w! +|"
      "spot 8 + 9 move|5 2 pick fill");
  levels.sweep("<x> spot {0} + spot @ +", "!|c!|w!|l!|+!");
  levels.sweep(
      "+ spot 16 <x> fill|+ <x> spot ! spot f@ fabs spot f!|<x> s>f s>f f< +|+ <x> hide 0 and @ drop");

  // The keys of a jump table, and the bounds and strides of loops.
  levels.sweep("drop case <x> of 1 endof <x> 1 {0} of 2 endof <x> 2 {0} of 3 endof <x> 4 {0} of 4 endof "
               "<x> 8 {0} of 5 endof <x> 9 {0} of 6 endof 0 swap endcase",
               "+|-");
  levels.sweep(
      "drop case <x> of 1 endof <y> of 2 endof 0 of 3 endof 1 of 4 endof 2 of 5 endof 0 swap endcase");
  levels.sweep("+ <x> {0}", "3 + <x> do i + 3 * loop|20 + <x> do i + 3 * loop|<x> 4 - hide do i + 3 * loop|"
                            "<x> 7 + do i + 3 * -2 +loop|1 - <x> 9 - ?do i + 3 * 4 +loop");
  levels.sweep("5 tank ! 0 -rot do i + fuel 0= if leave then <x> {0} +loop", " |hide");
  levels.sweep("+ 5 tank ! <y> <x> do i + fuel 0= if leave then <x> +loop");

  // What is passed to calls, and comes back from them.
  levels.define("require c.fs  extern: long labs(long);");
  levels.sweep("+ <x> {0} +",
               "3 down|vector @ execute|bump|[: throw 0 ;] catch nip|xc-size|s>f fatan f>s|1 or labs|"
               "try 1 and throw 4 iferror nip then endtry");
  levels.sweep("drop dup 1+ dup 1+ <x> late pick mix mix mix|+ s\" 1+\" evaluate <x> +");

  for (int act = 0; levels.thinning.isWhole() && act <= static_cast<int>(native::Act::BindLoop); ++act) {
    INFO("no word above leads to act ", act);
    // The allocator leaves nothing of a Receive.
    CHECK(levels.full.acts.contains(static_cast<native::Act>(act)) ==
          (act != static_cast<int>(native::Act::Receive)));
  }
}

TEST_CASE("near misses of what the passes look for run alike at every level") {
  Levels levels;
  levels.define(nearMissPrelude);
  for (const std::string& body : shapesAndNearMisses())
    if (levels.thinning.triesNext())
      levels.check(body);
}

TEST_CASE("small random words run alike at every level") {
  Levels levels;
  Chance chance(settingOf("SEED", 2012));
  for (int count = settingOf("COUNT", 500); count > 0; --count) {
    levels.check(randomStatements(chance));
    for (int i = 0; i < 4; ++i)
      levels.check(randomPhrase(chance));
  }
}

TEST_CASE("random programs run alike on a narrow processor") {
  WatchedMachine narrow(WatchedMachine::Width::Narrow);
  TestMachine reference(atLevel(0));
  REQUIRE(narrow.run(randomPrelude).errors == "");
  REQUIRE(reference.run(randomPrelude).errors == "");
  Chance chance(settingOf("SEED", 2012));
  for (int count = settingOf("COUNT", 500) / 5; count > 0; --count) {
    const std::string program = randomProgram(chance.cell(), 1 + count % 8);
    INFO(program);
    REQUIRE(outcomeOf(narrow, program).text == outcomeOf(reference, program).text);
    REQUIRE(narrow.complaint == "");
  }
}

} // namespace boreal::test
