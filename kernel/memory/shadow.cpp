#include "kernel/memory/shadow.hpp"

#include <algorithm>
#include <cstring>

namespace boreal {
namespace {

/// Where the range that starts here ends, or leaves its page of the shadow.
Cell endInShadowPage(Cell address, Cell end) { return std::min(end, (address | (Shadow::span - 1)) + 1); }

std::size_t cellsBetween(Cell begin, Cell end) { return static_cast<UCell>(end - begin) / cellSize; }

} // namespace

bool Shadow::knows(Cell address, UCell length, Access access) const {
  if (length == 0)
    return true;
  if (length > Mapping::largest || find(address) == nullptr)
    return false;
  const Cell last = address + static_cast<Cell>(length) - 1;
  const Cell lastCell = last & -cellSize;
  constexpr UCell eachByte = 0x0101'0101'0101'0101;
  const UCell tested =
      eachByte * static_cast<std::uint8_t>(cellSize | (access == Access::Write ? readOnly : 0));
  for (Cell at = address & -cellSize; at < lastCell; at = endInShadowPage(at, lastCell)) {
    const std::int8_t* state = find(at);
    if (state == nullptr)
      return false;
    const std::int8_t* const end = state + cellsBetween(at, endInShadowPage(at, lastCell));
    for (UCell eight = 0; end - state >= cellSize; state += cellSize)
      if (std::memcpy(&eight, state, sizeof eight); (eight & tested) != eachByte * cellSize)
        return false;
    for (; state != end; ++state)
      if ((*state & static_cast<std::int8_t>(tested)) != cellSize)
        return false;
  }
  return knowsSmall(last, 1, access);
}

std::int8_t* Shadow::make(Cell address) {
  if (std::int8_t* const known = find(address)) [[likely]]
    return known;
  const std::lock_guard guard(growing_);
  std::atomic<Region*>& region = regions_[static_cast<UCell>(address) >> 32];
  if (region == nullptr)
    region = reinterpret_cast<Region*>(ownRegions_.emplace_back(sizeof(Region)).begin());
  std::atomic<std::int8_t*>& page = (*region)[pageIndex(address)];
  if (page == nullptr)
    page = ownPages_.emplace_back(std::make_unique<std::int8_t[]>(span / cellSize)).get();
  return page + cellIndex(address);
}

void Shadow::learn(const Extent& extent) {
  const int flag = extent.access == Access::Write ? 0 : readOnly;
  const Cell wholeEnd = extent.end & -cellSize;
  for (Cell at = extent.begin; at < wholeEnd; at = endInShadowPage(at, wholeEnd))
    std::memset(make(at), flag | int{cellSize}, cellsBetween(at, endInShadowPage(at, wholeEnd)));
  if (wholeEnd != extent.end)
    *make(wholeEnd) = static_cast<std::int8_t>(flag | (extent.end - wholeEnd));
}

void Shadow::forget(Cell begin, Cell end) {
  end = (end + cellSize - 1) & -cellSize;
  for (Cell at = begin & -cellSize; at < end; at = endInShadowPage(at, end))
    if (std::int8_t* const state = find(at))
      std::memset(state, 0, cellsBetween(at, endInShadowPage(at, end)));
}

} // namespace boreal
