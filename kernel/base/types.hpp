// The machine's scalar types.
#pragma once

#include <cstddef>
#include <cstdint>

namespace boreal {

using Cell = std::int64_t;
using UCell = std::uint64_t;
using DoubleCell = __int128_t;
using UDoubleCell = __uint128_t;
using Float = double;

inline constexpr Cell cellSize = sizeof(Cell);
inline constexpr std::size_t kibi = 1024;
inline constexpr std::size_t mebi = kibi * kibi;

struct Word;

/// An execution token or a name token: the read-only address of a header.
using Xt = const Word*;

/// One cell of threaded code: the address of a primitive's machine code, or an operand.
struct CodeCell {
  Cell bits;
};
using CodeAddress = const CodeCell*;

/// The place of a slot in the open definition.
enum class SlotIndex : std::uint32_t {};

/// A place in the source. Lines and byte columns count from 1; line 0 means nowhere.
struct Position {
  std::uint32_t line = 0;
  std::uint16_t column = 0;
  std::uint16_t file = 0;

  bool operator==(const Position&) const = default;
};

template <class T>
Cell toCell(T* pointer) {
  return reinterpret_cast<Cell>(pointer);
}

template <class T>
T* toPointer(Cell address) {
  return reinterpret_cast<T*>(address);
}

constexpr Cell toFlag(bool condition) { return -static_cast<Cell>(condition); }

constexpr std::size_t roundUp(std::size_t size, std::size_t unit) { return (size + unit - 1) / unit * unit; }

template <class T>
constexpr std::size_t sizeOfItem = sizeof(T); // NOLINT(bugprone-sizeof-expression): an item may be a pointer.

} // namespace boreal
