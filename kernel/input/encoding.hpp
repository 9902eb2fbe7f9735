// Telling source text from other things that people try to load.
#pragma once

#include <string_view>

namespace boreal {

/// What the first bytes of a file are, as "a binary file, not Forth source". Empty if they may be source.
std::string_view notSourceText(std::string_view bytes);

} // namespace boreal
