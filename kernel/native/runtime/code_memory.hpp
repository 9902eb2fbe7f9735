// Executable memory. It is never mapped writable: code gets there through a file in memory.
#pragma once

#include "kernel/memory/mapping.hpp"

#include <span>

namespace boreal::native {

class CodeMemory {
public:
  static constexpr std::size_t size = 32 * mebi;

  /// Throws a ForthError if the system refuses.
  CodeMemory();
  CodeMemory(const CodeMemory&) = delete;
  CodeMemory& operator=(const CodeMemory&) = delete;
  ~CodeMemory();

  /// Where the next code will lie.
  [[nodiscard]] Cell next() const { return toCell(view_.begin() + used_); }
  [[nodiscard]] std::size_t left() const { return size - used_; }
  [[nodiscard]] bool contains(Cell address) const {
    return address >= toCell(view_.begin()) && address < next();
  }

  /// These throw a ForthError if the system has no room.
  void append(std::span<const std::uint8_t> code);
  void write(Cell address, std::span<const std::uint8_t> code);
  /// Gives the code from this address on back to the system.
  void rewind(Cell address);

private:
  Mapping view_;
  int file_;
  std::size_t used_ = 0;
};

} // namespace boreal::native
