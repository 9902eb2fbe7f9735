// Strings: what the C library does faster, or alone knows.

#include "kernel/base/unicode.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

#include <cstring>

namespace boreal {
namespace {

void search(Machine& m) {
  const std::string_view wanted = m.popText();
  const Cell length = m.pop();
  const Cell address = m.pop();
  const std::string_view text = m.memory.text(address, length);
  const void* found = memmem(text.data(), text.size(), wanted.data(), wanted.size());
  const Cell offset = found == nullptr ? 0 : static_cast<const char*>(found) - text.data();
  m.push(address + offset);
  m.push(length - offset);
  m.pushFlag(found != nullptr);
}

constexpr HostWord words[] = {
    {"SEARCH", "( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 flag )", "string",
     "Find the second string in the first, and leave the rest from there, or with false the whole.", search},
    {"DECODE-UTF8", "( c-addr u1 -- xchar u2 )", "internal",
     "The first character of a string, and its size. A byte that starts none stands for itself.",
     [](Machine& m) {
       const std::string_view text = m.popText();
       const Decoded first = text.empty() ? Decoded{0, 0} : decodeUtf8(text);
       m.push(first.code);
       m.pushSize(first.length);
     }},
    {"XC-WIDTH", "( xchar -- n )", "xchar-ext", "How many columns a character takes on a terminal.",
     [](Machine& m) {
       const auto code = static_cast<UCell>(m.pop());
       const int columns = code > 0x10FFFF ? -1 : columnsOf(static_cast<char32_t>(code));
       m.push(columns < 0 ? 1 : columns);
     }},
};

} // namespace

constinit const Subject stringWords{words};

} // namespace boreal
