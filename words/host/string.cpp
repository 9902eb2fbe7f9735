// Strings: what the C library does faster, or alone knows.

#include "kernel/base/unicode.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/quick.hpp"
#include "words/host/words.hpp"

#include <cstring>

namespace boreal {
namespace {

/// memmem is never slow, but first fills a table, which a short text does not repay.
std::size_t offsetOf(std::string_view wanted, std::string_view text) {
  if (text.size() <= 64)
    return text.find(wanted);
  const void* const found = memmem(text.data(), text.size(), wanted.data(), wanted.size());
  return found == nullptr ? std::string_view::npos
                          : static_cast<std::size_t>(static_cast<const char*>(found) - text.data());
}

void search(Machine& m) {
  const std::string_view wanted = m.popText();
  const Cell length = m.pop();
  const Cell address = m.pop();
  const std::string_view text = m.memory.text(address, length);
  const std::size_t place = offsetOf(wanted, text);
  const Cell offset = place == std::string_view::npos ? 0 : static_cast<Cell>(place);
  m.push(address + offset);
  m.push(length - offset);
  m.pushFlag(place != std::string_view::npos);
}

bool decodeFirst(Task& task, Cell* top) {
  if (top[0] <= 0 || !task.tasks.memory.allows(top[1], top[0], Access::Read))
    return false;
  const Decoded first = decodeUtf8({toPointer<const char>(top[1]), static_cast<std::size_t>(top[0])});
  top[1] = first.code;
  top[0] = static_cast<Cell>(first.length);
  return true;
}

bool recallWidth(Task& /*task*/, Cell* top) {
  const int columns = knownColumnsOf(static_cast<UCell>(top[0]));
  if (columns == unknownColumns)
    return false;
  top[0] = std::abs(columns);
  return true;
}

constexpr HostWord stringTable[] = {
    quick("SEARCH", "( c-addr1 u1 c-addr2 u2 -- c-addr3 u3 flag )", "string",
          "Find the second string in the first, and leave the rest from there, or with false the whole.",
          [](Machine& m) { search(m); }),
    HostWord{"DECODE-UTF8", "( c-addr u1 -- xchar u2 )", "internal",
             "The first character of a string, and its size. A byte that starts none stands for itself.",
             [](Machine& m) {
               const std::string_view text = m.popText();
               const Decoded first = text.empty() ? Decoded{0, 0} : decodeUtf8(text);
               m.push(first.code);
               m.pushSize(first.length);
             }}
        .with(bareShortcut<2, decodeFirst>),
    HostWord{"XC-WIDTH", "( xchar -- n )", "xchar-ext", "How many columns a character takes on a terminal.",
             [](Machine& m) {
               const auto code = static_cast<UCell>(m.pop());
               m.push(code > 0x10FFFF ? 1 : std::abs(columnsOf(static_cast<char32_t>(code))));
             }}
        .with(bareShortcut<1, recallWidth>),
};

} // namespace

constinit const Subject stringWords{stringTable};

} // namespace boreal
