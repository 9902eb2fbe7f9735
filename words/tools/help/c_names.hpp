// The names behind c:, which HEADER: has made known and which are in no search order.
#pragma once

#include "kernel/dictionary/dictionary.hpp"

#include <string>
#include <vector>

namespace boreal {

/// True if a header has been read, and the name starts with c:.
bool isHeaderName(const Dictionary& dictionary, std::string_view name);
/// True for a word that was made for such a name. Its body is a foreign::Declaration.
bool isFromHeader(const Dictionary& dictionary, Xt word);
/// The names that one like this may be meant for: the members of its structure if it has a full stop, or
/// else all the rest. Those that C keeps for itself come only if it starts as they do.
std::vector<std::string> headerNamesLike(Machine& machine, std::string_view name);

} // namespace boreal
