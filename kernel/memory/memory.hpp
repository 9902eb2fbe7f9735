// All the memory that a Forth program can name.
#pragma once

#include "kernel/base/error.hpp"
#include "kernel/memory/data_space.hpp"
#include "kernel/memory/heap.hpp"
#include "kernel/memory/layout.hpp"
#include "kernel/memory/user_area.hpp"

#include <map>
#include <span>
#include <string_view>

namespace boreal {

/// What stops a bad access by Forth code.
enum class Guards : std::uint8_t {
  Hardware, ///< Fences and faults.
  Software, ///< The checked engine, which finds the same mistakes by itself.
  Checked,  ///< That, and an Inspector.
};

/// C++ never follows an address from Forth before this class has vouched for it.
class Memory {
public:
  explicit Memory(std::size_t dataBytes, const Layout& layout = {}, Guards guards = Guards::Hardware);

  /// Lets words reach a mapping of another part, until it is withdrawn.
  void expose(const Mapping& mapping, Access access);
  void withdraw(const Mapping& mapping);
  /// Ends the boot dictionary's part of data space.
  void seal();

  [[nodiscard]] bool allows(Cell address, Cell length, Access access) const {
    const auto size = static_cast<UCell>(length);
    if (shadow != nullptr) [[unlikely]]
      return shadow->knows(address, size, access) || admits(address, size, access);
    return data.contains(address, size) || literals.memory().contains(address, size) ||
           allowsElsewhere(address, size, access);
  }
  /// These throw -9 unless the whole range is allowed. Any address will do for an empty range.
  void require(Cell address, Cell length, Access access) const {
    if (!allows(address, length, access)) [[unlikely]]
      refuse(address, length, access);
  }
  [[nodiscard]] std::string_view text(Cell address, Cell length) const {
    require(address, length, Access::Read);
    return {length == 0 ? "" : toPointer<const char>(address), static_cast<std::size_t>(length)};
  }
  [[nodiscard]] std::span<char> buffer(Cell address, Cell length) const;
  [[nodiscard]] Cell fetch(Cell address) const;

  /// The first address from this one on that is refused.
  [[nodiscard]] Cell firstRefused(Cell address, Access access) const;
  /// The error for a touch of this address that the processor refused. -1 stands for an unknown address.
  [[nodiscard]] ForthError faultAt(Cell address) const;

  [[nodiscard]] Settings& settings() const { return *reinterpret_cast<Settings*>(variables_.begin()); }
  /// The first task's. Those of other tasks lie on the heap.
  [[nodiscard]] UserArea& firstUserArea() const {
    return *reinterpret_cast<UserArea*>(variables_.begin() + sizeof(Settings));
  }

  void save(ImageWriter& image) const;
  void restore(ImageReader& image);

  [[nodiscard]] Inspector* inspector() const { return heap.inspector; }

  const Layout layout;
  /// Null unless the checked engine runs.
  const std::unique_ptr<Shadow> shadow;
  DataSpace data;
  Heap heap;
  /// The strings of definitions.
  StringPool literals;
  /// The strings that interpreted words return. Each lasts until 8 MiB more have been made.
  StringPool transients;
  /// Once C code shares the process, this vouches for the memory that is not the machine's.
  bool (*allowsForeign)(Cell address, UCell length, Access access) = nullptr;

private:
  /// Empty if the address is not the machine's.
  [[nodiscard]] Extent regionAt(Cell address) const;
  /// As allows(), and the shadow learns of it.
  [[nodiscard]] bool admits(Cell address, UCell size, Access access) const;
  [[nodiscard]] bool allowsElsewhere(Cell address, UCell size, Access access) const;
  [[noreturn]] void refuse(Cell address, Cell length, Access access) const;

  Mapping variables_;
  /// By the address of their end.
  std::map<Cell, Extent> exposed_;
};

} // namespace boreal
