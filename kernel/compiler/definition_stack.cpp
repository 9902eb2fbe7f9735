#include "kernel/compiler/definition_stack.hpp"

namespace boreal {
namespace {

template <class T>
void requireRoom(const FencedVector<T>& stack, std::string_view what) {
  if (stack.size() == stack.capacity())
    fail(Throw::DictionaryOverflow, "definition too long: the limit is {} {} (raise it with -m)",
         stack.size(), what);
}

} // namespace

DefinitionStack::DefinitionStack(Memory& memory, std::size_t capacity)
    : memory_(capacity * sizeof(Cell)), values_(vectorIn<Cell>(memory_)) {
  memory.expose(memory_, Access::Write);
}

SlotIndex DefinitionStack::push(const Slot& slot, Scope scope) {
  requireRoom(values_, "slots");
  details_.push_back({slot.position, scope, slot.kind});
  values_.push_back(slot.value);
  return static_cast<SlotIndex>(size() - 1);
}

void DefinitionStack::set(SlotIndex index, Cell value, SlotKind kind) {
  values_[base_ + static_cast<std::size_t>(index)] = value;
  details_[base_ + static_cast<std::size_t>(index)].kind = kind;
}

void DefinitionStack::leave(std::size_t outer) {
  values_.resize(base_);
  details_.resize(base_);
  base_ = outer;
}

RelocationStack::RelocationStack(Memory& memory, std::size_t capacity)
    : memory_(capacity * sizeof(Cell)), indices_(vectorIn<Cell>(memory_)) {
  memory.expose(memory_, Access::Write);
}

void RelocationStack::push(std::size_t index) {
  requireRoom(indices_, "jumps");
  indices_.push_back(static_cast<Cell>(index));
}

std::size_t RelocationStack::pop() {
  const auto index = static_cast<std::size_t>(indices_.back());
  indices_.pop_back();
  return index;
}

} // namespace boreal
