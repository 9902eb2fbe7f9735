// The name that a mistyped one was probably meant to be.
#pragma once

#include <string>
#include <string_view>

namespace boreal {

class Machine;

/// Among the visible locals and the words in the search order. Empty if none is close.
std::string nearestName(Machine& machine, std::string_view name);
/// The same among the names behind c:, where another case of the letters is the nearest miss.
std::string nearestHeaderName(Machine& machine, std::string_view mistyped);

} // namespace boreal
