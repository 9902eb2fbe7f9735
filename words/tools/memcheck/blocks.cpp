#include "words/tools/memcheck/blocks.hpp"

#include <cstring>

namespace boreal::memcheck {
namespace {

/// While the heap is this small, every block has a wide gap. Later the smallest have only the next header.
constexpr UCell smallHeap = mebi;
constexpr UCell wideGap = 112;
constexpr UCell widestGap = 4 * kibi;
/// The quarantine holds this much, or a quarter as much as is live.
constexpr UCell leastQuarantine = 4 * mebi;
/// A small block is cleared, since what it held could hide a leak.
constexpr UCell smallBlock = kibi;
/// A freed block of this size gives its pages back at once, and then costs only its shadow.
constexpr UCell largeBlock = mebi;
/// RESIZE moves a block, so that the old address is caught. One that keeps growing would take quadratic time.
constexpr UCell mostMoves = 15;

UCell roomOf(const Block& block) { return block.size + 2 * sizeof(Block); }
UCell costOf(const Block& block) { return block.size < largeBlock ? roomOf(block) : block.size / cellSize; }

} // namespace

Block* Blocks::allocate(UCell bytes, UCell spare) {
  if (bytes >> Block::sizeBits != 0)
    return nullptr;
  const Trail trail = places_.here();
  const UCell gap = std::min(room_ < smallHeap ? wideGap + bytes / 2 : bytes / 32 * 4, widestGap);
  const UCell room = sizeof(Block) + std::max<UCell>(bytes + spare + gap, 1);
  Cell slot = heap_.allocateSlot(room);
  for (; slot == 0 && !quarantine_.empty() && room <= cellSize * quarantined_;
       slot = heap_.allocateSlot(room))
    releaseOldest();
  if (slot == 0)
    return nullptr;
  auto* const block = new (toPointer<void>(slot)) Block{bytes, trail.place, 0, 0, trail.caller, 0, 0, 0};
  used_ += bytes;
  room_ += roomOf(*block) + wideGap;
  if (bytes <= smallBlock) {
    std::memset(toPointer<char>(block->begin()), 0, bytes);
    shadow_.learn({block->begin(), block->end()});
  }
  return block;
}

void Blocks::free(Block& block) {
  const Trail trail = places_.here();
  quarantine_.push_back(&block);
  block.isFreed = 1;
  block.freedAt = trail.place;
  block.freedFrom = trail.caller;
  shadow_.forget(block.begin(), block.end());
  used_ -= block.size;
  room_ -= roomOf(block) + wideGap;
  quarantined_ += costOf(block) + wideGap;
  if (block.size >= largeBlock) {
    const char* const first = pageStart(&block) + Mapping::pageSize();
    releasePages({const_cast<char*>(first), const_cast<char*>(pageStart(toPointer<char>(block.end())))});
  }
  while (quarantine_.size() > 1 && quarantined_ > std::max(leastQuarantine, room_ / 4))
    releaseOldest();
}

void Blocks::releaseOldest() {
  const Block* const oldest = quarantine_.front();
  quarantine_.pop_front();
  // The headers have long left the processor's cache.
  if (constexpr std::size_t ahead = 8; quarantine_.size() > ahead)
    __builtin_prefetch(quarantine_[ahead], 1);
  quarantined_ -= costOf(*oldest) + wideGap;
  heap_.freeSlot(toCell(oldest));
}

Block* Blocks::resize(Block& block, UCell bytes) {
  const bool keepsGrowing = block.moves == mostMoves && bytes > smallBlock / 4;
  if (keepsGrowing && bytes >= block.size / 2 &&
      bytes <= static_cast<UCell>(heap_.slotAt(toCell(&block)).end - block.begin())) {
    const Cell end = block.begin() + static_cast<Cell>(bytes);
    shadow_.forget(std::min(end, block.end()), block.end());
    shadow_.learn({std::max(std::min(end, block.end()), end - Cell{smallBlock}) & -cellSize, end});
    used_ += bytes - block.size;
    room_ += bytes - block.size;
    block.size = bytes;
    return &block;
  }
  Block* const moved = allocate(bytes, keepsGrowing ? bytes / 2 : 0);
  if (moved == nullptr)
    return nullptr;
  moved->moves = std::min<UCell>(block.moves + 1, mostMoves);
  std::memcpy(toPointer<char>(moved->begin()), toPointer<char>(block.begin()),
              std::min<UCell>(bytes, block.size));
  free(block);
  return moved;
}

Block* Blocks::around(Cell address) const {
  const Extent slot = heap_.slotAt(address);
  auto* const block = toPointer<Block>(slot.begin);
  // C may have written over it.
  return block != nullptr && block->end() <= slot.end ? block : nullptr;
}

const Block* Blocks::nearest(Cell address) const {
  // Overruns are far more common than underruns, so the way back from a block's start counts double.
  const auto distance = [address](const Block* block) {
    return address < block->begin() ? 2 * (block->begin() - address) - cellSize : address - block->end();
  };
  const Block* best = around(address);
  for (UCell step = cellSize; step <= Mapping::fence; step *= 2)
    for (const UCell near : {static_cast<UCell>(address) - step, static_cast<UCell>(address) + step})
      if (const Block* const block = around(static_cast<Cell>(near));
          block != nullptr && (best == nullptr || distance(block) < distance(best)))
        best = block;
  return best;
}

void Blocks::eachLive(const std::function<void(Block&)>& visit) const {
  heap_.eachLiveSlot([&](Cell slot) {
    if (Block* const block = around(slot); block != nullptr && block->isFreed == 0)
      visit(*block);
  });
}

} // namespace boreal::memcheck
