// Characters that come from web pages and word processors, and look like the plain ones that Forth needs.
#pragma once

#include <string>
#include <string_view>

namespace boreal {

/// Names the first such character in a text and says what to type instead. Empty if there is none.
std::string pastedCharacterIn(std::string_view text);
/// The same for the curly double quotes alone, which fail to end a string.
std::string curlyQuoteIn(std::string_view text);
/// The same for those that look like a space or like nothing.
std::string invisibleCharacterIn(std::string_view text);

} // namespace boreal
