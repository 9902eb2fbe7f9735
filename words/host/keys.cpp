#include "words/host/keys.hpp"

#include "kernel/base/unicode.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace boreal {
namespace {

constexpr int escape = 0x1B;
constexpr Cell replacementCharacter = 0xFFFD;
/// The bytes of one key come together. After this long, an escape was the key of that name.
constexpr int sequenceMilliseconds = 50;

constexpr Key functionKey(Cell index) { return static_cast<Key>(static_cast<Cell>(Key::F1) + index); }

/// The keys that are sent as ESC [ number ~.
Key numberedKey(int number) {
  constexpr std::array editing = {Key::Unknown, Key::Home, Key::Insert, Key::Delete, Key::End,
                                  Key::Prior,   Key::Next, Key::Home,   Key::End};
  constexpr std::array functions = {11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24};
  if (const auto* found = std::find(functions.begin(), functions.end(), number); found != functions.end())
    return functionKey(found - functions.begin());
  return number < std::ssize(editing) ? editing[number] : Key::Unknown;
}

Key letteredKey(int letter) {
  constexpr std::string_view letters = "DCABHF";
  if (const std::size_t index = letters.find(static_cast<char>(letter)); index != std::string_view::npos)
    return static_cast<Key>(static_cast<Cell>(Key::Left) + static_cast<Cell>(index));
  return letter >= 'P' && letter <= 'S' ? functionKey(letter - 'P') : Key::Unknown;
}

int nextOfSequence(Console& console) { return console.peek(sequenceMilliseconds) < 0 ? -1 : console.key(); }

/// Reads what follows ESC [ or ESC O: numbers between semicolons, and a last byte.
Cell readSequence(Console& console) {
  int c = nextOfSequence(console);
  // The Linux console has its own way for F1 to F5.
  if (c == '[') {
    c = nextOfSequence(console);
    return static_cast<Cell>(c >= 'A' && c <= 'E' ? functionKey(c - 'A') : Key::Unknown);
  }
  std::array<int, 3> numbers{};
  for (std::size_t index = 0; c >= '0' && c <= '?'; c = nextOfSequence(console)) {
    if (c <= '9')
      numbers[index] = std::min(numbers[index] * 10 + c - '0', 1000);
    else
      index = std::min(index + 1, numbers.size() - 1);
  }
  // The second number is one more than the bits for shift, alt and control.
  const Cell modifiers = std::max(numbers[1] - 1, 0) & 7;
  return static_cast<Cell>(c == '~' ? numberedKey(numbers[0]) : letteredKey(c)) |
         modifiers * static_cast<Cell>(Key::ShiftMask);
}

} // namespace

Cell readCharacter(Console& console) {
  const int first = console.key();
  if (first < 0x80)
    return first;
  std::string bytes(1, static_cast<char>(first));
  const int length = std::min(std::countl_one(static_cast<std::uint8_t>(first)), 4);
  while (std::ssize(bytes) < length && isContinuation(static_cast<char>(console.peek(-1))))
    bytes += static_cast<char>(console.key());
  const Decoded character = decodeUtf8(bytes);
  return character.valid ? character.code : replacementCharacter;
}

Cell readKeyEvent(Console& console) {
  const Cell character = readCharacter(console);
  if (character < 0)
    return static_cast<Cell>(Key::EndOfInput);
  if (character != escape)
    return character;
  if (const int next = console.peek(sequenceMilliseconds); next != '[' && next != 'O')
    return escape;
  console.key();
  return readSequence(console);
}

} // namespace boreal
