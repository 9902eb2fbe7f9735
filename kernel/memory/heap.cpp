#include "kernel/memory/heap.hpp"

#include "kernel/base/error.hpp"

#include <bit>

namespace boreal {
namespace {

struct SizeClass {
  std::size_t index;
  std::size_t size;
};

/// Steps of 16 bytes up to 128, then four steps to each doubling.
constexpr SizeClass classOf(std::size_t bytes) {
  const std::size_t last = std::max<std::size_t>(bytes, 1) - 1;
  if (last < 128)
    return {last / 16, (last | 15) + 1};
  const auto shift = static_cast<std::size_t>(std::bit_width(last)) - 3;
  return {4 * (shift - 4) + (last >> shift), ((last >> shift) + 1) << shift};
}

} // namespace

Heap::Slab& Heap::addSlab(std::size_t blockSize, std::size_t bytes) {
  Mapping memory(bytes);
  if (bytes >= 4 * mebi)
    memory.preferHugePages(0);
  const Cell key = toCell(memory.end());
  return slabs_.emplace(key, Slab{std::move(memory), blockSize, std::vector<bool>(bytes / blockSize)})
      .first->second;
}

Heap::Slab& Heap::largeSlab(std::size_t bytes) {
  const auto spare = std::ranges::find_if(
      spares_, [bytes](const Slab* slab) { return slab->blockSize >= bytes && slab->blockSize / 2 < bytes; });
  if (spare == spares_.end())
    return addSlab(bytes, bytes);
  Slab& slab = **spare;
  spareBytes_ -= slab.blockSize;
  spares_.erase(spare);
  return slab;
}

void Heap::keepSpare(Slab& slab) {
  spares_.insert(slab.blockSize > mostSpareBytes ? spares_.begin() : spares_.end(), &slab);
  spareBytes_ += slab.blockSize;
  while (spares_.size() > mostSpares || spareBytes_ > mostSpareBytes)
    dropOldestSpare();
}

void Heap::dropOldestSpare() {
  recent_ = nullptr;
  spareBytes_ -= spares_.front()->blockSize;
  slabs_.erase(toCell(spares_.front()->memory.end()));
  spares_.erase(spares_.begin());
}

Cell Heap::allocate(UCell bytes) try {
  static_assert(classOf(largestShared).index < classCount);
  Block block{};
  if (bytes > largestShared) {
    block.slab = &largeSlab(bytes);
  } else if (const SizeClass size = classOf(bytes); !freed_[size.index].empty()) {
    block = freed_[size.index].back();
    freed_[size.index].pop_back();
  } else {
    Block& fresh = fresh_[size.index];
    // A slab's outer blocks stay unused: real programs read a cell beside a block, as malloc lets them.
    if (fresh.slab == nullptr || fresh.index + 1 == fresh.slab->live.size())
      fresh = {&addSlab(size.size, mebi), 1};
    block = {fresh.slab, fresh.index++};
  }
  block.slab->live[block.index] = true;
  return toCell(block.slab->memory.begin() + block.index * block.slab->blockSize);
} catch (const ForthError&) {
  if (spares_.empty())
    return 0;
  dropOldestSpare();
  return allocate(bytes);
}

Heap::Block Heap::liveBlock(Cell address) {
  if (recent_ == nullptr || !recent_->memory.contains(address)) {
    const auto found = slabs_.upper_bound(address);
    if (found == slabs_.end() || !found->second.memory.contains(address))
      return {};
    recent_ = &found->second;
  }
  const auto offset = static_cast<std::size_t>(address - toCell(recent_->memory.begin()));
  const std::size_t index = offset / recent_->blockSize;
  if (offset % recent_->blockSize != 0 || index >= recent_->live.size() || !recent_->live[index])
    return {};
  return {recent_, index};
}

bool Heap::free(Cell address) {
  const Block block = liveBlock(address);
  if (block.slab == nullptr)
    return false;
  block.slab->live[block.index] = false;
  if (block.slab->blockSize > largestShared)
    keepSpare(*block.slab);
  else
    freed_[classOf(block.slab->blockSize).index].push_back(block);
  return true;
}

std::size_t Heap::sizeOf(Cell address) {
  const Block block = liveBlock(address);
  return block.slab == nullptr ? 0 : block.slab->blockSize;
}

bool Heap::contains(Cell address, UCell length) const {
  const auto found = slabs_.upper_bound(address);
  return found != slabs_.end() && found->second.memory.contains(address, length);
}

} // namespace boreal
