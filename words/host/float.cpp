// Floats: conversions, and the functions that are not hot enough for the inner interpreter.

#include "kernel/interpreter/number.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

#include <charconv>
#include <cmath>

namespace boreal {
namespace {

struct Decimal {
  std::string digits;
  /// The value is 0.digits times ten to this power.
  Cell exponent = 1;
};

/// The digits of a finite size, correctly rounded. With no count, the fewest that give the same float again.
Decimal decimalOf(Float size, std::optional<std::size_t> count) {
  // No double has more digits that are not zero.
  constexpr std::size_t most = 767;
  std::array<char, most + 16> text{};
  char* const limit = text.data() + text.size() - 1;
  char* const end = count ? std::to_chars(text.data(), limit, size, std::chars_format::scientific,
                                          static_cast<int>(std::clamp<std::size_t>(*count, 1, most) - 1))
                                .ptr
                          : std::to_chars(text.data(), limit, size, std::chars_format::scientific).ptr;
  char* const mark = std::find(text.data(), end, 'e');
  Decimal decimal{{text.data(), mark}, std::strtol(mark + 1, nullptr, 10) + 1};
  std::erase(decimal.digits, '.');
  return decimal;
}

const char* nameOf(Float notFinite) {
  return std::isnan(notFinite) ? "NaN" : notFinite < 0 ? "-infinity" : "infinity";
}

void represent(Machine& m) {
  const std::span<char> buffer = m.popBuffer();
  const Float value = m.stacks().popFloat();
  const bool finite = std::isfinite(value);
  const Decimal decimal = finite ? decimalOf(std::fabs(value), buffer.size()) : Decimal{nameOf(value), 0};
  std::ranges::fill(buffer, finite ? '0' : ' ');
  decimal.digits.copy(buffer.data(), buffer.size());
  m.push(decimal.exponent);
  m.pushFlag(std::signbit(value) && !std::isnan(value));
  m.pushFlag(finite);
}

/// The zero before the point is the first thing to go if room is short.
std::string fixedText(Float size, std::size_t decimals, std::size_t room) {
  std::string text(decimals + 320, ' ');
  const char* end = std::to_chars(text.data(), text.data() + text.size(), size, std::chars_format::fixed,
                                  static_cast<int>(decimals))
                        .ptr;
  text.resize(static_cast<std::size_t>(end - text.data()));
  if (decimals == 0)
    text += '.';
  return text.size() > room && decimals != 0 && text.starts_with('0') ? text.substr(1) : text;
}

/// With as many digits as there is room for. The result is too long if not even one fits.
std::string scientificText(Float size, std::size_t room) {
  for (std::size_t count = std::max<std::size_t>(room, 1);; --count) {
    Decimal decimal = decimalOf(size, count);
    decimal.digits.resize(count, '0');
    std::string text = format("{}E{}", decimal.digits, decimal.exponent - 1);
    if (text.size() < room)
      return text.insert(1, ".");
    if (count == 1)
      return text;
  }
}

void formatInField(Machine& m) {
  constexpr std::size_t widest = 4096;
  const Cell fewest = m.pop();
  const Cell decimals = m.pop();
  const std::span<char> field = m.popBuffer();
  const Float value = m.stacks().popFloat();
  if (decimals < 0 || field.size() > widest)
    fail(Throw::InvalidNumber, "a float needs a field of at most {} characters, and 0 or more decimals",
         widest);
  std::ranges::fill(field, ' ');
  if (!std::isfinite(value)) {
    std::string_view(nameOf(value)).copy(field.data(), field.size());
    return;
  }
  const Float size = std::fabs(value);
  const std::string sign = std::signbit(value) ? "-" : "";
  const std::size_t room = field.size() - std::min(field.size(), sign.size());
  std::string text;
  if (static_cast<UCell>(decimals) < room &&
      std::max<Cell>(decimalOf(size, {}).exponent + decimals, 0) >= fewest)
    text = fixedText(size, static_cast<std::size_t>(decimals), room);
  if (text.empty() || text.size() > room)
    text = scientificText(size, room);
  if (text.size() > room)
    std::ranges::fill(field, '*');
  else
    std::ranges::copy_backward(sign + text, field.end());
}

void setPointer(Machine& m) {
  const Cell address = m.pop();
  Stacks& stacks = m.stacks();
  if (address < toCell(stacks.floats().begin()) || address > toCell(stacks.floatBase()) ||
      address % Cell{sizeof(Float)} != 0)
    fail(Throw::InvalidAddress, "invalid memory address: ${:X} is not in the float stack",
         static_cast<UCell>(address));
  stacks.fp = toPointer<Float>(address);
}

constexpr HostWord floatTable[] = {
    {"FP@", "( -- f-addr ) ( F: i*r -- i*r )", "gforth", "The address of the top float.",
     [](Machine& m) { m.push(toCell(m.stacks().fp)); }},
    {"FP!", "( f-addr -- ) ( F: i*r -- j*r )", "gforth", "Make the float at f-addr the top one.", setPointer},
    {">FLOAT", "( c-addr u -- flag ) ( F: -- r | )", "floating",
     "Convert a string to a float, correctly rounded. A blank one gives 0. With a false flag there is no r.",
     [](Machine& m) {
       const auto value = parseFloat(m.popText(), FloatSyntax::Data);
       if (value)
         m.stacks().pushFloat(*value);
       m.pushFlag(value.has_value());
     }},
    {"REPRESENT", "( c-addr u -- n negative? finite? ) ( F: r -- )", "floating",
     "Put the first u digits of r, rounded, into a buffer. r is 0.digits times ten to the n.", represent},
    {"F>BUF-RDP", "( c-addr width decimals digits -- ) ( F: r -- )", "gforth",
     "Put the text that F.RDP writes into a buffer.", formatInField},
    {"FDIGITS", "( -- u ) ( F: r -- )", "internal", "The fewest digits that tell r from all other floats.",
     [](Machine& m) {
       const Float size = std::fabs(m.stacks().popFloat());
       m.pushSize(std::isfinite(size) ? decimalOf(size, std::nullopt).digits.size() : 1);
     }},
};

} // namespace

constinit const Subject floatWords{floatTable};

} // namespace boreal
