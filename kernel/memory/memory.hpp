// All the memory that a Forth program can name.
#pragma once

#include "kernel/memory/data_space.hpp"
#include "kernel/memory/heap.hpp"
#include "kernel/memory/stacks.hpp"

#include <span>
#include <string_view>
#include <vector>

namespace boreal {

/// The variables that both Forth and the kernel use.
struct UserArea {
  Cell base = 10;
  Cell state = 0;
  Cell in = 0;
  Cell parser = 0;
  Cell blk = 0;
  Cell dpl = -1;
  Cell warnings = -1;
  Cell explaining = 0;
  Cell showStack = -1;
  /// Holds an xt that runs when a file or the user's input ends, or 0.
  Cell atSourceEnd = 0;
  /// Holds an xt that runs before the program ends, or 0.
  Cell atExit = 0;
  /// These hold the xts that IS has given to EMIT and TYPE, or 0.
  Cell emitAction = 0;
  Cell typeAction = 0;
};

/// Wishes for addresses below 2 GiB, which native code can name in 32 bits.
namespace layout {
inline constexpr std::uintptr_t code = 0x2000'0000;
inline constexpr std::uintptr_t headers = 0x3400'0000;
inline constexpr std::uintptr_t literals = 0x3A00'0000;
inline constexpr std::uintptr_t user = 0x3F00'0000;
inline constexpr std::uintptr_t data = 0x4000'0000;
} // namespace layout

enum class Access : std::uint8_t { Read, Write };

/// C++ never follows an address from Forth before this class has vouched for it.
class Memory {
public:
  Memory(std::size_t dataBytes, const StackSizes& stackSizes);

  /// Lets words reach a mapping of another part, which must live as long as this object is used.
  void expose(const Mapping& mapping, Access access) { exposed_.push_back({&mapping, access}); }

  [[nodiscard]] bool allows(Cell address, Cell length, Access access) const;
  /// These throw -9 unless the whole range is allowed. Any address will do for an empty range.
  void require(Cell address, Cell length, Access access) const;
  [[nodiscard]] std::string_view text(Cell address, Cell length) const;
  [[nodiscard]] std::span<char> buffer(Cell address, Cell length) const;
  [[nodiscard]] Cell fetch(Cell address) const;

  /// The error for a touch of this address that the processor refused. -1 stands for an unknown address.
  [[nodiscard]] ForthError faultAt(Cell address) const;

  [[nodiscard]] UserArea& user() const { return *reinterpret_cast<UserArea*>(user_.begin()); }

  DataSpace data;
  Stacks stacks;
  Heap heap;
  /// The strings of definitions.
  StringPool literals;
  /// The strings that interpreted words return. Each lasts until 8 MiB more have been made.
  StringPool transients;

private:
  struct Exposed {
    const Mapping* mapping;
    Access access;
  };

  Mapping user_;
  std::vector<Exposed> exposed_;
};

} // namespace boreal
