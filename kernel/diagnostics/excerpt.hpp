// A line of source with a marker under one token.
#pragma once

#include "kernel/base/error.hpp"

namespace boreal {

/// The escape sequences of a message, or empty strings.
struct Palette {
  std::string_view strong, error, warning, note, marker, plain;

  static constexpr Palette coloured() {
    return {"\033[1m", "\033[1;31m", "\033[1;35m", "\033[1;36m", "\033[1;32m", "\033[0m"};
  }
};

/// Keeps the token and a bounded part of its line, so that a long text costs no more than a short one.
Excerpt excerptOf(Position position, std::string_view text, std::size_t start, std::size_t length);
/// The same for the token that starts at the position. It has no text if the line has changed since.
Excerpt excerptOf(Position position, std::string_view line);

/// The line and the marker, indented and clipped to the width of a terminal. Empty if there is no token.
std::string draw(const Excerpt& excerpt, const Palette& palette);
/// Text in which all that a terminal would not print has been replaced.
std::string visibleText(std::string_view text);

} // namespace boreal
