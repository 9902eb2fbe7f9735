#include "kernel/native/graph/graph.hpp"

#include <algorithm>
#include <utility>

namespace boreal::native {

bool Block::calls() const {
  return std::ranges::any_of(
      actions, [](const Action& action) { return action.passesArguments() && action.fallsThrough(); });
}

BlockId Graph::addBlock() {
  if (static_cast<std::size_t>(size_) == blocks_.size())
    blocks_.emplace_back();
  Block& block = (*this)[size_];
  block.actions.clear();
  block.parameters.clear();
  block.arguments.clear();
  block.next = noBlock;
  block.cold = block.aside = false;
  return size_++;
}

void Graph::clear() {
  size_ = 0;
  registerCount_ = 0;
}

bool Graph::dominates(BlockId first, BlockId second) const {
  while (second > first)
    second = (*this)[second].dominator;
  return second == first;
}

bool Graph::loopCalls(BlockId head) const {
  for (BlockId id = head; id <= (*this)[head].loopEnd; ++id)
    if (!(*this)[id].cold && (*this)[id].calls())
      return true;
  return false;
}

/// Returns true if a jump back has come from a block that the loop's head does not dominate. What follows
/// that head must then be looked at again.
bool Graph::findDominators() {
  const auto meet = [this](BlockId first, BlockId second) {
    while (first != second)
      (first > second ? first : second) = (*this)[std::max(first, second)].dominator;
    return first;
  };
  for (BlockId id = 0; id < size_; ++id)
    for (const BlockId source : (*this)[id].from)
      if (source < id)
        (*this)[id].dominator = meet((*this)[id].dominator, source);
  bool changed = false;
  for (Block& block : blocks()) {
    for (const BlockId source : block.from) {
      if (block.loopEnd == noBlock)
        break;
      const BlockId common = meet(block.dominator, source);
      changed |= std::exchange(block.dominator, common) != common;
    }
  }
  return changed;
}

void Graph::survey() {
  for (Block& block : blocks()) {
    block.from.clear();
    block.dominator = block.loop = block.loopEnd = noBlock;
  }
  for (BlockId id = 0; id < size_; ++id) {
    (*this)[id].forEachSuccessor([&](BlockId successor) {
      Block& target = (*this)[successor];
      if (successor <= id)
        target.loopEnd = id;
      else if (target.from.empty())
        target.dominator = id;
      target.from.push_back(id);
    });
  }
  while (findDominators()) {
  }
  for (BlockId head = 0; head < size_; ++head)
    for (BlockId id = head; id <= (*this)[head].loopEnd; ++id)
      (*this)[id].loop = head;
  for (BlockId id = size_; id-- > 0;) {
    Block& block = (*this)[id];
    bool cold = !block.isRemoved() && (block.last().label != noLabel || block.last().act == Act::Unreachable);
    block.forEachSuccessor([&](BlockId successor) { cold = cold && (*this)[successor].cold; });
    block.cold |= cold;
  }
}

} // namespace boreal::native
