// What is already known to be allowed, so that the checked engine seldom has to ask Memory.
#pragma once

#include "kernel/host/mapping.hpp"
#include "kernel/memory/extent.hpp"

#include <array>
#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

namespace boreal {

/// A byte for each cell that the program has come near: how many of the cell's bytes it may touch, counted
/// from the first. Zero means that nothing is known. Whoever takes memory away must have it forgotten here.
/// Nothing in it moves, so any thread may use it without the machine's lock.
class Shadow {
public:
  /// One page of the shadow stands for so many addresses.
  static constexpr Cell span = 64 * kibi;

  /// For an access of at most a cell. It says no to one that lies in two cells.
  [[nodiscard]] bool knowsSmall(Cell address, UCell length, Access access) const {
    const std::int8_t* const state = find(address);
    return state != nullptr && (access == Access::Write ? *state : *state & countBits) >=
                                   static_cast<int>(address & (cellSize - 1)) + static_cast<int>(length);
  }
  [[nodiscard]] bool knows(Cell address, UCell length, Access access) const;
  [[nodiscard]] bool knowsInstruction(Cell address) const {
    const std::int8_t* const state = find(address);
    return state != nullptr && *state == instruction && (address & (cellSize - 1)) == 0;
  }

  /// The extent must begin with a cell.
  void learn(const Extent& extent);
  void learnInstruction(Cell address) { *make(address) = instruction; }
  void forget(Cell begin, Cell end);

private:
  static constexpr std::int8_t countBits = 0x0F;
  static constexpr std::int8_t readOnly = INT8_MIN;
  static constexpr std::int8_t instruction = readOnly | 0x40 | cellSize;
  /// A region has the addresses that differ only in their low 32 bits.
  static constexpr std::size_t regionCount = sizeof(void*) == 4 ? 1 : 64 * kibi;
  using Region = std::array<std::atomic<std::int8_t*>, (UCell{1} << 32) / span>;

  static std::size_t pageIndex(Cell address) { return static_cast<std::uint32_t>(address) / span; }
  static std::size_t cellIndex(Cell address) { return static_cast<UCell>(address) % span / cellSize; }

  [[nodiscard]] std::int8_t* find(Cell address) const {
    const UCell high = static_cast<UCell>(address) >> 32;
    const Region* const region =
        high < regionCount ? regions_[high].load(std::memory_order_acquire) : nullptr;
    if (region == nullptr) [[unlikely]]
      return nullptr;
    std::int8_t* const page = (*region)[pageIndex(address)].load(std::memory_order_acquire);
    if (page == nullptr) [[unlikely]]
      return nullptr;
    return page + cellIndex(address);
  }
  std::int8_t* make(Cell address);

  Mapping table_{regionCount * sizeof(std::atomic<Region*>)};
  std::atomic<Region*>* regions_ = reinterpret_cast<std::atomic<Region*>*>(table_.begin());
  std::mutex growing_;
  std::vector<Mapping> ownRegions_;
  std::vector<std::unique_ptr<std::int8_t[]>> ownPages_;
};

} // namespace boreal
