// Executable memory. No address of it is both writable and executable.
#pragma once

#include "kernel/host/sealed_mapping.hpp"

#include <span>

namespace boreal::native {

class CodeMemory {
public:
  static constexpr std::size_t size = 32 * mebi;

  /// Throws a ForthError if the system refuses.
  CodeMemory();

  /// Where the next code will lie.
  [[nodiscard]] Cell next() const { return toCell(space_.view().begin() + used_); }
  [[nodiscard]] std::size_t left() const { return size - used_; }
  [[nodiscard]] bool contains(Cell address) const {
    return address >= toCell(space_.view().begin()) && address < next();
  }

  /// Moves next() to the start of a cache line.
  void align();
  /// Throws a ForthError if there is no room.
  void append(std::span<const std::uint8_t> code);
  /// Four bytes are written by one store, so another thread may be running the code.
  void write(Cell address, std::span<const std::uint8_t> code);
  /// Gives the code from this address on back to the system.
  void rewind(Cell address);

private:
  SealedMapping space_;
  std::size_t used_ = 0;
};

} // namespace boreal::native
