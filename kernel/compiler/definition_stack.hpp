// :S and :RELADR, where definitions are assembled.
#pragma once

#include "kernel/code/archive.hpp"
#include "kernel/memory/fenced_vector.hpp"
#include "kernel/memory/memory.hpp"

namespace boreal {

/// The locals that can be seen: 0 for none, or one more than the index of the newest.
using Scope = std::uint32_t;

/// The slots of all open definitions. Indices count from the start of the innermost one.
/// Forth can write to the values, so nothing trusts them before the semicolon has checked them.
class DefinitionStack {
public:
  DefinitionStack(Memory& memory, std::size_t capacity);

  SlotIndex push(const Slot& slot, Scope scope) {
    if (values_.size() == values_.capacity())
      overflow();
    details_.push_back({slot.position, scope, slot.kind});
    values_.push_back(slot.value);
    return static_cast<SlotIndex>(size() - 1);
  }
  void set(SlotIndex index, Cell value, SlotKind kind);
  [[nodiscard]] Slot operator[](std::size_t index) const {
    const Detail& detail = details_[base_ + index];
    return {values_[base_ + index], detail.position, detail.kind};
  }
  [[nodiscard]] Scope scopeAt(std::size_t index) const { return details_[base_ + index].scope; }
  [[nodiscard]] std::size_t size() const { return values_.size() - base_; }
  [[nodiscard]] const Cell* data() const { return values_.data() + base_; }

  /// Starts an inner definition, and returns what leave() needs to go back to the outer one.
  std::size_t enter() { return std::exchange(base_, values_.size()); }
  void leave(std::size_t outer);

private:
  struct Detail {
    Position position;
    Scope scope;
    SlotKind kind;
  };

  [[noreturn]] void overflow() const;

  Mapping memory_;
  FencedVector<Cell> values_;
  boost::container::vector<Detail> details_;
  std::size_t base_ = 0;
};

/// The indices of the slots that hold relative addresses. Lowering replaces them with indices of cells,
/// and the linker pops those.
class RelocationStack {
public:
  RelocationStack(Memory& memory, std::size_t capacity);

  void push(std::size_t index);
  std::size_t pop();
  void clear() { indices_.resize(base_); }
  [[nodiscard]] std::size_t size() const { return indices_.size() - base_; }
  [[nodiscard]] const Cell* data() const { return indices_.data() + base_; }

  std::size_t enter() { return std::exchange(base_, indices_.size()); }
  void leave(std::size_t outer) { indices_.resize(std::exchange(base_, outer)); }

private:
  Mapping memory_;
  FencedVector<Cell> indices_;
  std::size_t base_ = 0;
};

} // namespace boreal
