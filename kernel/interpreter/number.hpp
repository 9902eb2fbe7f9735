// Numbers and quoted text, as the outer interpreter reads them.
#pragma once

#include "kernel/base/types.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace boreal {

struct ParsedInteger {
  UDoubleCell value = 0;
  /// How many digits follow the last point, or -1 for a single number, which has none.
  Cell pointPlace = -1;
  /// It needs more bits than its one or two cells have.
  bool tooLarge = false;
};

constexpr bool isUsableBase(Cell base) { return base >= 2 && base <= 36; }
/// Throws -24 unless the base is usable.
void requireBase(Cell base);
/// 36 or more for a character that is no digit.
unsigned digitValue(char c);

/// Takes the prefixes # & $ % and 0x, a minus before or after the prefix, points, and 'c'.
std::optional<ParsedInteger> parseInteger(std::string_view text, Cell base);

enum class FloatSyntax : std::uint8_t {
  Literal, ///< A digit first, and an E always.
  Data,    ///< What >FLOAT takes.
};
/// The nearest double, with ties to even.
std::optional<Float> parseFloat(std::string_view text, FloatSyntax syntax);

struct Unescaped {
  std::string text;
  /// How much was read, the closing quote included.
  std::size_t length = 0;
  bool closed = false;
};
/// Reads up to a double quote, with the escapes of S\".
Unescaped unescape(std::string_view text);

} // namespace boreal
