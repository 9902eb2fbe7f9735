// Formatting, and the comparison of names.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>

namespace boreal {

std::string formatArguments(fmt::string_view pattern, fmt::format_args arguments);

/// An object, because a call of a function with this name would find std::format through its arguments.
inline constexpr struct Formatter {
  template <class... Arguments>
  std::string operator()(fmt::format_string<Arguments...> pattern, Arguments&&... arguments) const {
    return formatArguments(pattern, fmt::make_format_args(arguments...));
  }
} format;

/// A size as the command line takes it: "256M", "16K" or "100".
std::string formatSize(std::size_t size);

constexpr char toUpper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }

/// Control characters delimit tokens, as the space does.
constexpr bool isBlank(char c) { return static_cast<unsigned char>(c) <= ' '; }

constexpr bool sameName(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return toUpper(x) == toUpper(y); });
}

} // namespace boreal
