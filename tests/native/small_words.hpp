// Random bodies of words ( x y -- z ) that do little, but with few values. So a test is often made twice, a
// value computed again and a cell reached in two ways, which is what the passes look for.
#pragma once

#include "tests/optimiser/edges.hpp"

namespace boreal::test {

/// A few shuffles, operators and constants in a row, for the peephole and the translator's arithmetic.
std::string randomPhrase(Chance& chance);
/// Branches and loops over locals and the cells at SPOT.
std::string randomStatements(Chance& chance);

} // namespace boreal::test
