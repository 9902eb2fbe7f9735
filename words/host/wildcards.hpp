// The shell's patterns, on UTF-8.
#pragma once

#include <string_view>

namespace boreal {

/// As fnmatch(3) with no flags, but ? and [ ] stand for a character whatever the locale is. A byte that is
/// not UTF-8 counts as one.
bool matchesWildcards(std::string_view name, std::string_view pattern);

} // namespace boreal
