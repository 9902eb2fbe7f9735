// The heap behind ALLOCATE.
#pragma once

#include "kernel/memory/mapping.hpp"

#include <array>
#include <map>
#include <vector>

namespace boreal {

/// Keeps all its records outside the blocks that it hands out, and its blocks outside the kernel's
/// heap. So an overrun damages only the program's own data, and FREE can tell a block from a number.
class Heap {
public:
  /// Returns 0 if there is no room.
  Cell allocate(UCell bytes);
  /// Returns false if the address is not a live block.
  bool free(Cell address);
  /// The usable size of a live block, or 0.
  [[nodiscard]] std::size_t sizeOf(Cell address);
  [[nodiscard]] bool contains(Cell address, UCell length) const;

private:
  /// A mapping cut into blocks of one size. A large block has a slab to itself.
  struct Slab {
    Mapping memory;
    std::size_t blockSize;
    std::vector<bool> live;
  };
  struct Block {
    Slab* slab;
    std::size_t index;
  };
  static constexpr std::size_t largestShared = 256 * kibi;
  static constexpr std::size_t classCount = 56;

  Slab& addSlab(std::size_t blockSize, std::size_t bytes);
  Block liveBlock(Cell address);

  /// By the address of their end.
  std::map<Cell, Slab> slabs_;
  Slab* recent_ = nullptr;
  std::array<std::vector<Block>, classCount> freed_;
  std::array<Block, classCount> fresh_{};
};

} // namespace boreal
