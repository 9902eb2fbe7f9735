// Random Forth programs that use all that the optimiser and the translator must get right.
#pragma once

#include <cstdint>
#include <string>

namespace boreal::test {

/// Defines the data that the programs work on. Its cells are at MEMORY.
extern const char* const randomPrelude;
inline constexpr int randomMemoryBytes = 256;

/// The program ends, never underflows, and keeps no address as data, so all levels must agree on it.
std::string randomProgram(std::uint64_t seed, int words);

} // namespace boreal::test
