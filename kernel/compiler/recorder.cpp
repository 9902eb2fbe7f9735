#include "kernel/compiler/recorder.hpp"

#include <algorithm>

namespace boreal {

Recorder::Items Recorder::itemsOn(const Stacks& stacks) const {
  Items items;
  for (Cell i = std::min<Cell>(stacks.depth() - base_, mostItems); i-- > 0;)
    items.push_back(stacks.sp[i]);
  return items;
}

void Recorder::arrange(const Items& items, std::size_t slot) {
  const auto shared = static_cast<std::size_t>(std::ranges::mismatch(left_, items).in1 - left_.begin());
  // No control word took what the leaver left, so that mark is of no use.
  if (leaver_ != SIZE_MAX && shared <= leftBefore_) {
    marks_.erase(marks_.begin() + static_cast<std::ptrdiff_t>(leaver_));
    left_.resize(leftBefore_);
  }
  leaver_ = SIZE_MAX;
  for (; left_.size() > shared; left_.pop_back())
    marks_.emplace_back(Mark::Drop, 0, slot);
  for (std::size_t i = shared; i < items.size(); ++i)
    marks_.emplace_back(Mark::Push, items[i], slot);
  left_ = items;
}

void Recorder::add(const Start& start, Mark mark, Cell text, const Counts& counts, const Stacks& stacks,
                   bool builtIn) {
  touched_ = false;
  const Cell depth = stacks.depth();
  const Items items = itemsOn(stacks);
  // The boot dictionary's words keep their state on CS, so they read no item that they leave alone.
  const bool usesStack = !builtIn || depth != start.depth || items != start.items;
  lost_ |= start.number != begun_ || counts.slots - start.counts.slots > Mark::mostSlots || depth < base_ ||
           (usesStack && std::max(depth, start.depth) - base_ > Cell{mostItems});
  if (lost_)
    return;
  if (usesStack) {
    arrange(start.items, mark.first);
    left_ = items;
  }
  const std::size_t lowest = std::min({lowestFrame_, start.counts.frames, counts.frames});
  mark.slots = counts.slots - start.counts.slots;
  mark.closed = std::min(start.counts.frames - lowest, Mark::mostFrames);
  mark.opened = std::min(counts.frames - lowest, Mark::mostFrames);
  mark.fills = lowestHole_ < mark.first;
  mark.declares = counts.locals != start.counts.locals;
  marks_.push_back(mark);
  if (text != 0)
    marks_.emplace_back(Mark::Text, text, counts.slots);
}

void Recorder::addItems(const Start& start, Xt word, std::size_t slots, const Stacks& stacks) {
  if (start.number != begun_ || stacks.depth() - base_ > Cell{mostItems} ||
      slots - start.counts.slots > Mark::mostSlots)
    return;
  arrange(start.items, start.counts.slots);
  leaver_ = marks_.size();
  marks_.emplace_back(Mark::Compiled, toCell(word), start.counts.slots).slots = slots - start.counts.slots;
  leftBefore_ = left_.size();
  left_ = itemsOn(stacks);
}

std::span<const Mark> Recorder::finish(std::size_t slots) {
  if (lost_ || touched_)
    return {};
  if (!left_.empty())
    arrange({}, slots);
  return {marks_.data(), marks_.size()};
}

} // namespace boreal
