// A pass looks for a shape, and a faulty one also takes something that is nearly that shape.
#pragma once

#include <string>
#include <vector>

namespace boreal::test {

/// Defines the addresses that the bodies use.
extern const char* const nearMissPrelude;

/// Bodies of words ( x y -- z ): each shape that some pass looks for, and the same with any one token
/// changed.
std::vector<std::string> shapesAndNearMisses();

} // namespace boreal::test
