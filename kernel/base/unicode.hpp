// UTF-8, a character at a time.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace boreal {

struct Decoded {
  char32_t code = 0;
  std::size_t length = 1;
  /// If not, the code is that of the one byte.
  bool valid = true;
};

/// The first character of a text, which must not be empty.
Decoded decodeUtf8(std::string_view text);
void appendUtf8(std::string& text, char32_t code);
/// The columns that a terminal gives a character, or -1 for one that it does not print.
int columnsOf(char32_t code);
/// The same, or unknownColumns if the C library would have to be asked.
int knownColumnsOf(std::uint64_t code);
inline constexpr int unknownColumns = -2;

constexpr bool isContinuation(char c) { return static_cast<signed char>(c) < -0x40; }

} // namespace boreal
