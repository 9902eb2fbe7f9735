// The heap's blocks under --check-memory: set apart, and not used again soon.
#pragma once

#include "words/tools/memcheck/places.hpp"

#include <deque>

namespace boreal::memcheck {

/// Stands at the start of a slot of the heap, where Forth cannot reach it. The block's bytes follow, and then
/// a gap.
struct Block {
  static constexpr int sizeBits = 42;

  [[nodiscard]] Cell begin() const { return toCell(this + 1); }
  [[nodiscard]] Cell end() const { return begin() + static_cast<Cell>(size); }
  [[nodiscard]] Trail allocated() const { return trail(allocatedAt, allocatedFrom); }
  [[nodiscard]] Trail freed() const { return trail(freedAt, freedFrom); }

  UCell size : sizeBits;
  UCell allocatedAt : Trail::bits;
  UCell isFreed : 1;
  /// For the search for leaks.
  UCell isReached : 1;
  UCell allocatedFrom : Trail::bits;
  UCell freedAt : Trail::bits;
  UCell freedFrom : Trail::bits;
  /// How often RESIZE has moved it.
  UCell moves : 4;

private:
  static Trail trail(UCell place, UCell caller) {
    return {static_cast<std::uint32_t>(place), static_cast<std::uint32_t>(caller)};
  }
};
static_assert(sizeof(Block) == 16);

class Blocks {
public:
  Blocks(Memory& memory, Places& places) : heap_(memory.heap), shadow_(*memory.shadow), places_(places) {}

  /// Returns null if there is no room.
  Block* allocate(UCell bytes, UCell spare = 0);
  void free(Block& block);
  Block* resize(Block& block, UCell bytes);

  /// The block, live or freed, in whose slot the address lies.
  [[nodiscard]] Block* around(Cell address) const;
  /// The block that is most likely to be meant by an address outside all of them.
  [[nodiscard]] const Block* nearest(Cell address) const;
  void eachLive(const std::function<void(Block&)>& visit) const;
  [[nodiscard]] UCell used() const { return used_; }

private:
  void releaseOldest();

  Heap& heap_;
  Shadow& shadow_;
  Places& places_;
  UCell used_ = 0;
  /// The live blocks with their gaps.
  UCell room_ = 0;
  /// Freed blocks whose slots are held back, the oldest first, and the memory that they cost.
  std::deque<Block*> quarantine_;
  UCell quarantined_ = 0;
};

} // namespace boreal::memcheck
