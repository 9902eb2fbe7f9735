// Random Forth programs that use all that the optimiser and the translator must get right.
#pragma once

#include "tests/support/test_machine.hpp"

#include <cstdint>
#include <string>

namespace boreal::test {

/// Defines the data that the programs work on. Its cells are at MEMORY.
extern const char* const randomPrelude;
inline constexpr int randomMemoryBytes = 256;

/// The program ends, never underflows, and keeps no address as data, so all levels must agree on it.
std::string randomProgram(std::uint64_t seed, int words);

struct Outcome {
  Cell code;
  /// The THROW code, the output, the stacks and the memory.
  std::string text;
};
/// Runs a program after the prelude, and forgets it again.
Outcome outcomeOf(TestMachine& machine, const std::string& program);

} // namespace boreal::test
