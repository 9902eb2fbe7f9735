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
  /// So many large blocks, of so many bytes in all, are kept after FREE: fresh pages are slow to get.
  static constexpr std::size_t mostSpares = 16;
  static constexpr std::size_t mostSpareBytes = 64 * mebi;

  Slab& addSlab(std::size_t blockSize, std::size_t bytes);
  Slab& largeSlab(std::size_t bytes);
  void keepSpare(Slab& slab);
  void dropOldestSpare();
  Block liveBlock(Cell address);

  /// By the address of their end.
  std::map<Cell, Slab> slabs_;
  Slab* recent_ = nullptr;
  /// The oldest first.
  std::vector<Slab*> spares_;
  std::size_t spareBytes_ = 0;
  std::array<std::vector<Block>, classCount> freed_;
  std::array<Block, classCount> fresh_{};
};

} // namespace boreal
