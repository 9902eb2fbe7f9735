// A translation before it has registers: blocks of actions in single-assignment form.
#pragma once

#include "kernel/native/listing/listing.hpp"

#include <boost/container/small_vector.hpp>

namespace boreal::native {

/// Blocks are numbered so that only the jumps back to the head of a loop go to a lower number. The label of
/// an action is such a number.
using BlockId = LabelId;
inline constexpr BlockId noBlock = noLabel;

using Registers = boost::container::small_vector<Reg, 6>;

/// Only a Jump may go to a block that has parameters or more than one way in.
struct Block {
  /// The last one leaves the block. A block without any has been removed.
  std::vector<Action> actions;
  /// The registers that each Jump to this block sets, and what this block's Jump sets them to.
  Registers parameters;
  Registers arguments;
  /// Where a Branch or CheckRoom goes if it does not jump.
  BlockId next = noBlock;
  /// It seldom runs.
  bool cold = false;
  /// It holds only what a jump forward needs on its way, and stands out of line.
  bool aside = false;

  // What Graph::survey() finds.

  /// In ascending order. The entry has none, and neither has the handler of a THROW.
  boost::container::small_vector<BlockId, 2> from;
  /// A block before it that every path to it passes.
  BlockId dominator = noBlock;
  /// The head of the innermost loop that it lies in, and for a head the last block that jumps back to it.
  BlockId loop = noBlock;
  BlockId loopEnd = noBlock;

  [[nodiscard]] bool isRemoved() const { return actions.empty(); }
  [[nodiscard]] const Action& last() const { return actions.back(); }
  /// It runs other Forth code, and no register lasts through that.
  [[nodiscard]] bool calls() const;

  template <class Visit>
  void forEachSuccessor(Visit visit) const {
    if (isRemoved() || last().label == noLabel)
      return;
    visit(last().label);
    if (last().act != Act::Jump)
      visit(next);
  }
};

class Graph {
public:
  /// Block 0 is the entry.
  BlockId addBlock();
  Reg fresh(bool floats = false) {
    return static_cast<Reg>(static_cast<std::size_t>(Reg::FirstVirtual) + 2 * registerCount_++ +
                            (floats ? 1 : 0));
  }
  void clear();

  Block& operator[](BlockId id) { return blocks_[static_cast<std::size_t>(id)]; }
  const Block& operator[](BlockId id) const { return blocks_[static_cast<std::size_t>(id)]; }
  [[nodiscard]] BlockId size() const { return size_; }
  [[nodiscard]] std::span<Block> blocks() { return {blocks_.data(), static_cast<std::size_t>(size_)}; }
  [[nodiscard]] std::size_t registerCount() const { return registerCount_; }

  /// Finds the ways into each block, the dominators and the loops. A block that leads only to cold blocks,
  /// or to an error, becomes cold.
  void survey();
  [[nodiscard]] bool dominates(BlockId first, BlockId second) const;
  /// Some block of the loop that is not cold calls.
  [[nodiscard]] bool loopCalls(BlockId head) const;

private:
  bool findDominators();

  /// Those beyond size_ only keep their memory for the next translation.
  std::vector<Block> blocks_;
  BlockId size_ = 0;
  std::size_t registerCount_ = 0;
};

/// A table with an entry for each virtual register.
template <class T>
class PerRegister {
public:
  explicit PerRegister(const Graph& graph, const T& first = {}) : items_(graph.registerCount(), first) {}

  T& operator[](Reg reg) { return items_[numberOf(reg)]; }
  const T& operator[](Reg reg) const { return items_[numberOf(reg)]; }

private:
  boost::container::vector<T> items_;
};

template <class T>
class PerBlock {
public:
  explicit PerBlock(const Graph& graph, const T& first = {})
      : items_(static_cast<std::size_t>(graph.size()), first) {}

  T& operator[](BlockId id) { return items_[static_cast<std::size_t>(id)]; }
  const T& operator[](BlockId id) const { return items_[static_cast<std::size_t>(id)]; }

private:
  boost::container::vector<T> items_;
};

/// These visit the virtual registers that an action reads, and those that it sets.
template <class AnyAction, class Visit>
void forEachOperand(AnyAction& action, Visit visit) {
  if (isVirtual(action.a))
    visit(action.a);
  if (isVirtual(action.b.reg))
    visit(action.b.reg);
  if (isVirtual(action.address.base))
    visit(action.address.base);
  if (isVirtual(action.address.index))
    visit(action.address.index);
}

template <class AnyAction, class Visit>
void forEachResult(AnyAction& action, Visit visit) {
  if (isVirtual(action.d))
    visit(action.d);
  if (isVirtual(action.e))
    visit(action.e);
}

} // namespace boreal::native
