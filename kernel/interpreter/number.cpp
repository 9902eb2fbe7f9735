#include "kernel/interpreter/number.hpp"

#include "kernel/base/error.hpp"
#include "kernel/base/unicode.hpp"

#include <cstdlib>

namespace boreal {
namespace {

[[gnu::always_inline]] inline bool take(std::string_view& text, std::string_view prefix) {
  if (!sameName(text.substr(0, prefix.size()), prefix))
    return false;
  text.remove_prefix(prefix.size());
  return true;
}

inline std::string_view takeDigits(std::string_view& text, unsigned base = 10, std::size_t most = SIZE_MAX) {
  std::size_t count = 0;
  while (count < std::min(text.size(), most) && digitValue(text[count]) < base)
    ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

UCell valueOf(std::string_view digits, unsigned base) {
  UCell value = 0;
  for (const char digit : digits)
    value = value * base + digitValue(digit);
  return value;
}

/// One character in UTF-8, with or without the closing quote.
std::optional<ParsedInteger> parseCharacter(std::string_view text) {
  const Decoded character = decodeUtf8(text);
  if (text.size() != character.length && text.substr(character.length) != "'")
    return std::nullopt;
  return ParsedInteger{character.code};
}

void appendEscape(std::string& result, std::string_view& text) {
  constexpr std::string_view letters = "abeflnqrtvz";
  constexpr std::string_view meanings("\a\b\033\f\n\n\"\r\t\v\0", letters.size());
  if (digitValue(text.front()) < 8) {
    result += static_cast<char>(valueOf(takeDigits(text, 8, 3), 8));
    return;
  }
  const char letter = text.front();
  text.remove_prefix(1);
  if (letter == 'x')
    result += static_cast<char>(valueOf(takeDigits(text, 16, 2), 16));
  else if (letter == 'u' || letter == 'U')
    appendUtf8(result, valueOf(takeDigits(text, 16, letter == 'u' ? 4 : 8), 16) & 0x1FFFFF);
  else if (letter == 'm')
    result += "\r\n";
  else
    result += letters.find(letter) == std::string_view::npos ? letter : meanings[letters.find(letter)];
}

} // namespace

void requireBase(Cell base) {
  if (!isUsableBase(base))
    fail(Throw::InvalidNumber, "BASE is {}, but it must be from 2 to 36", base);
}

unsigned digitValue(char c) {
  if (c >= '0' && c <= '9')
    return static_cast<unsigned>(c - '0');
  const char letter = toUpper(c);
  return letter >= 'A' && letter <= 'Z' ? static_cast<unsigned>(letter - 'A' + 10) : 99;
}

std::optional<ParsedInteger> parseInteger(std::string_view text, Cell base) {
  // Most numbers are a few plain digits.
  if (std::string_view rest = text; base == 10 && text.size() - 1 < 19 && takeDigits(rest) == text)
    return ParsedInteger{valueOf(text, 10)};
  if (text.size() > 1 && take(text, "'"))
    return parseCharacter(text);
  bool negative = take(text, "-");
  if (!negative)
    take(text, "+");
  const std::size_t withPrefix = text.size();
  if (take(text, "#") || take(text, "&"))
    base = 10;
  else if (take(text, "$") || (base < 34 && text.size() > 2 && take(text, "0x")))
    base = 16;
  else if (take(text, "%"))
    base = 2;
  if (!negative && text.size() < withPrefix)
    negative = take(text, "-");
  requireBase(base);

  ParsedInteger number;
  bool anyDigit = false;
  for (const char c : text) {
    if (c == '.') {
      number.pointPlace = 0;
      continue;
    }
    if (c == '_' && anyDigit)
      continue;
    if (digitValue(c) >= base)
      return std::nullopt;
    const bool wide = number.value >> 120 != 0;
    number.tooLarge |= wide && number.value > (~UDoubleCell{0} - digitValue(c)) / static_cast<UCell>(base);
    number.value = number.value * static_cast<UCell>(base) + digitValue(c);
    number.pointPlace += number.pointPlace >= 0 ? 1 : 0;
    anyDigit = true;
  }
  if (!anyDigit)
    return std::nullopt;
  number.tooLarge |= number.pointPlace < 0 && number.value >> 64 != 0;
  if (negative) {
    number.tooLarge |= number.value > UDoubleCell{1} << (number.pointPlace < 0 ? 63 : 127);
    number.value = -number.value;
  }
  return number;
}

std::optional<Float> parseFloat(std::string_view text, FloatSyntax syntax) {
  const bool data = syntax == FloatSyntax::Data;
  if (data && text.find_first_not_of(' ') == std::string_view::npos)
    return 0.0;
  const auto takeSign = [&text] { return take(text, "-") ? '-' : take(text, "+") ? '+' : ' '; };
  const char sign = takeSign();
  const std::string_view whole = takeDigits(text);
  const std::string_view fraction = take(text, ".") ? takeDigits(text) : "";
  if (whole.empty() && fraction.empty())
    return std::nullopt;
  const bool marked = take(text, "E") || (data && take(text, "D"));
  const char exponentSign = takeSign();
  const std::string_view exponent = takeDigits(text);
  if (!text.empty() || (!data && !marked))
    return std::nullopt;
  const std::string_view digits = exponent.substr(std::min(exponent.find_first_not_of('0'), exponent.size()));
  const auto size = static_cast<Cell>(digits.size() > 12 ? 1'000'000'000'000 : valueOf(digits, 10));
  const Cell power = (exponentSign == '-' ? -size : size) - static_cast<Cell>(fraction.size());
  // Up to these sizes the digits and the power of ten are exact floats, so one operation rounds correctly.
  if (whole.size() + fraction.size() <= 15 && std::abs(power) <= 22) {
    Float value = 0;
    for (const std::string_view part : {whole, fraction})
      for (const char digit : part)
        value = value * 10 + (digit - '0');
    Float scale = 1;
    for (Cell i = std::abs(power); i > 0; --i)
      scale *= 10;
    value = power < 0 ? value / scale : value * scale;
    return sign == '-' ? -value : value;
  }
  // The C library rounds correctly. It is given no point, so the locale does not matter.
  return std::strtod(format("{}{}{}e{}", sign, whole, fraction, power).c_str(), nullptr);
}

Unescaped unescape(std::string_view text) {
  Unescaped result;
  const std::size_t size = text.size();
  while (!text.empty() && !result.closed) {
    const char c = text.front();
    text.remove_prefix(1);
    if (c == '"')
      result.closed = true;
    else if (c == '\\' && !text.empty())
      appendEscape(result.text, text);
    else
      result.text += c;
  }
  result.length = size - text.size();
  return result;
}

} // namespace boreal
