// Each pass alone, from code to code.

#include "kernel/optimiser/optimiser.hpp"
#include "tests/optimiser/code_text.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

template <class Pass>
std::string after(Pass pass, std::string_view code) {
  return textOf(pass(parseCode(code)));
}

} // namespace

TEST_CASE("simplify folds constants with the primitives' own bodies") {
  CHECK(after(simplify, "2 3 + 4 * EXIT") == "20 EXIT");
  CHECK(after(simplify, "1 2 3 ROT 2DUP < EXIT") == "2 3 1 0 EXIT");
  CHECK(after(simplify, "-1 2 UM* EXIT") == "-2 1 EXIT");
  CHECK(after(simplify, "9223372036854775807 1+ EXIT") == "-9223372036854775808 EXIT");
  CHECK(after(simplify, "1+ 2 + CELL+ 11 - EXIT") == "EXIT");
  CHECK(after(simplify, "3 + CELLS 100 + EXIT") == "8 * 124 + EXIT");
}

TEST_CASE("simplify leaves what may throw, and stops at a label") {
  CHECK(after(simplify, "1 0 / EXIT") == "1 0 / EXIT");
  CHECK(after(simplify, "0 @ DROP EXIT") == "0 @ DROP EXIT");
  CHECK(after(simplify, "1 0: 2 + EXIT") == "1 0: 2 + EXIT");
}

TEST_CASE("simplify reduces strength") {
  CHECK(after(simplify, "8 / EXIT") == "3 ARSHIFT EXIT");
  CHECK(after(simplify, "8 MOD EXIT") == "7 AND EXIT");
  CHECK(after(simplify, "4 /MOD EXIT") == "DUP 3 AND SWAP 2 ARSHIFT EXIT");
  CHECK(after(simplify, "-8 / EXIT") == "-8 / EXIT");
  CHECK(after(simplify, "1 PICK 2 ROLL EXIT") == "OVER ROT EXIT");
  CHECK(after(simplify, "0: 1 (+LOOP)>0 EXIT") == "0: (LOOP)>0 EXIT");
}

TEST_CASE("simplify moves an array's address to its use") {
  CHECK(after(simplify, "1000 SWAP CELLS + @ EXIT") == "8 * 1000 + @ EXIT");
}

TEST_CASE("simplify joins tests with their jumps") {
  CHECK(after(simplify, "0= J=0>0 0: EXIT") == "J<>0>0 0: EXIT");
  CHECK(after(simplify, "< 0= J=0>0 0: EXIT") == ">= J=0>0 0: EXIT");
  CHECK(after(simplify, "SWAP U< 0<> J=0>0 0: EXIT") == "U> J=0>0 0: EXIT");
  CHECK(after(simplify, "?DUP J=0>0 0: EXIT") == "(?DUP-J=0)>0 0: EXIT");
  CHECK(after(simplify, "?DUP 0= J=0>0 0: EXIT") == "(?DUP-J<>0)>0 0: EXIT");
  CHECK(after(simplify, "0 J=0>0 7 J=0>0 0: EXIT") == "JMP>0 0: EXIT");
  CHECK(after(simplify, "F< 0= EXIT") == "F< 0= EXIT");
}

TEST_CASE("threadJumps sends a jump to where it ends up") {
  CHECK(after(threadJumps, "J=0>0 DUP 0: JMP>1 DROP 1: NIP EXIT") == "J=0>1 DUP 0: JMP>1 DROP 1: NIP EXIT");
  CHECK(after(threadJumps, "JMP>0 DUP 0: EXIT") == "EXIT DUP 0: EXIT");
  CHECK(after(threadJumps, "J=0>0 JMP>1 0: DUP 1: NIP EXIT") == "J<>0>1 0: DUP 1: NIP EXIT");
  CHECK(after(threadJumps, "0: JMP>1 1: JMP>0") == "0: JMP>1 1: JMP>1");
}

TEST_CASE("threadJumps takes a constant flag past its test") {
  const auto cleaned = [](const Code& code) { return removeDeadCode(threadJumps(code)); };
  CHECK(after(cleaned, "J=0>0 -1 JMP>1 0: 0 1: J=0>2 DUP 2: NIP EXIT") ==
        "J=0>0 JMP>1 0: JMP>2 1: DUP 2: NIP EXIT");
}

TEST_CASE("removeDeadCode keeps what a path reaches") {
  CHECK(after(removeDeadCode, "EXIT DUP EXIT") == "EXIT");
  CHECK(after(removeDeadCode, "JMP>3 1: DUP JMP>1 3: DROP EXIT") == "DROP EXIT");
  CHECK(after(removeDeadCode, "J=0>5 J=0>2 DUP 2: 5: 7: EXIT") == "J=0>0 J=0>0 DUP 0: EXIT");
  CHECK(after(removeDeadCode, "0: JMP>0") == "0: JMP>0");
}

TEST_CASE("addCounters counts entries and loops, but not forward jumps") {
  const auto withCounters = [](const Code& code) {
    Code counted = code;
    addCounters(counted);
    return counted;
  };
  CHECK(after(withCounters, "0: J=0>1 JMP>0 1: EXIT") == "(HOT) 0: (HOT) J=0>1 JMP>0 1: EXIT");
  CHECK(after(withCounters, ">R 0: J=0>0 (EXIT?)") == ">R 0: (HOT) J=0>0 (EXIT?)");
}

TEST_CASE("combine joins literal operands, tests and indexed accesses, but never across a label") {
  const auto combineFast = [](const Code& code) { return combine(code, false); };
  CHECK(after(combineFast, "5 +") == "5&+");
  CHECK(after(combineFast, "DUP 5 < J=0>0 0:") == "DUP&5&<&J=0>0 0:");
  CHECK(after(combineFast, "8 * 1000 + @") == "8&*&1000&+&@");
  CHECK(after(combineFast, "5 0: +") == "5 0: +");
}

TEST_CASE("only the last part of a superinstruction leaves the straight line") {
  for (std::size_t handler = primitiveCount; handler < handlerCount(); ++handler) {
    const std::span<const Op> parts = partsOf(static_cast<Handler>(handler));
    CHECK(std::all_of(parts.begin(), parts.end() - 1,
                      [](Op op) { return primitive(op).role < Role::Varying; }));
    CHECK(std::none_of(parts.begin(), parts.end(), [](Op op) { return op == Op::Throw || op == Op::Hot; }));
  }
}

} // namespace boreal::test
