// Random programs give the same output, stacks, memory and THROW code at every level.
// For a long run: RC_PARAMS='seed=1 max_success=100000' build/tests/units -tc='random programs*'

#include "tests/optimiser/random_program.hpp"
#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>
#include <rapidcheck.h>

#include <set>

namespace boreal::test {

TEST_CASE("random programs run alike at every level") {
  // Only the first machine gets addresses that fit 32 bits, so native code is tried both ways.
  TestMachine near(atLevel(2, true));
  TestMachine far(atLevel(2, true));
  TestMachine unoptimised(atLevel(2, true));
  unoptimised->compiler.optimising = false;
  TestMachine optimised(atLevel(1));
  TestMachine reference(atLevel(0));
  for (TestMachine* machine : {&near, &far, &unoptimised, &optimised, &reference})
    REQUIRE(machine->run(randomPrelude).errors.empty());

  CHECK(rc::check([&] {
    const auto seed =
        *rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()));
    const int words = *rc::gen::inRange(1, 12);
    // A machine that has thrown much code away is slow to translate more.
    TestMachine whenHot(atLevel(2));
    RC_ASSERT(whenHot.run(randomPrelude).errors.empty());
    for (std::uint64_t i = 0; i < 10; ++i) {
      const std::string program = randomProgram(seed + i, words);
      RC_LOG() << program << "\n----\n";
      const auto [code, expected] = outcomeOf(reference, program);
      RC_ASSERT(std::set<Cell>({0, 9, 42, -10, -11}).contains(code));
      RC_ASSERT(outcomeOf(optimised, program).text == expected);
      RC_ASSERT(outcomeOf(near, program).text == expected);
      RC_ASSERT(outcomeOf(far, program).text == expected);
      RC_ASSERT(outcomeOf(whenHot, program).text == expected);
      RC_ASSERT(outcomeOf(unoptimised, program).text == expected);
    }
  }));
}

} // namespace boreal::test
