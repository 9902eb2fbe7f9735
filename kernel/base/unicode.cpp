#include "kernel/base/unicode.hpp"

#include <array>
#include <atomic>
#include <bit>
#include <clocale>
#include <cwchar>

namespace boreal {
namespace {

/// What the C library has answered, as its distance from unknownColumns.
constinit std::array<std::atomic<std::uint8_t>, 0x20000> notedColumns{};

} // namespace

Decoded decodeUtf8(std::string_view text) {
  constexpr char32_t lowest[] = {0, 0, 0x80, 0x800, 0x10000};
  const auto first = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(first));
  const Decoded byte{first, 1, length == 0};
  if (length < 2 || length > 4 || length > text.size())
    return byte;
  char32_t code = first & (0x7FU >> length);
  for (const char next : text.substr(1, length - 1)) {
    if (!isContinuation(next))
      return byte;
    code = code << 6 | (static_cast<unsigned char>(next) & 0x3FU);
  }
  return code < lowest[length] || code > 0x10FFFF ? byte : Decoded{code, length};
}

void appendUtf8(std::string& text, char32_t code) {
  const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>((extra == 0 ? 0 : 0xFF80 >> extra) | code >> (6 * extra));
  for (int i = extra; i-- > 0;)
    text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

int knownColumnsOf(std::uint64_t code) {
  if (code < 0xA0)
    return code >= ' ' && code < 0x7F ? 1 : -1;
  return unknownColumns +
         (code < notedColumns.size() ? notedColumns[code].load(std::memory_order_relaxed) : 0);
}

int columnsOf(char32_t code) {
  if (const int known = knownColumnsOf(code); known != unknownColumns)
    return known;
  // Source text is UTF-8 whatever the user's locale is.
  static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  if (utf8 == nullptr)
    return 1;
  const locale_t before = uselocale(utf8);
  const int columns = wcwidth(static_cast<wchar_t>(code));
  uselocale(before);
  if (code < notedColumns.size())
    notedColumns[code].store(static_cast<std::uint8_t>(columns - unknownColumns), std::memory_order_relaxed);
  return columns;
}

} // namespace boreal
