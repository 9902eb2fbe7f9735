#include "kernel/compiler/definition_stack.hpp"

namespace boreal {
namespace {

[[noreturn]] void failFull(std::size_t limit, std::string_view what) {
  fail(Throw::DictionaryOverflow, "definition too long: the limit is {} {} (raise it with -m)", limit, what);
}

} // namespace

DefinitionStack::DefinitionStack(Memory& memory, std::size_t capacity)
    : memory_(capacity * sizeof(Cell)), values_(vectorIn<Cell>(memory_)) {
  memory.expose(memory_, Access::Write);
}

void DefinitionStack::overflow() const { failFull(values_.size(), "slots"); }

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
  if (indices_.size() == indices_.capacity())
    failFull(indices_.size(), "jumps");
  indices_.push_back(static_cast<Cell>(index));
}

std::size_t RelocationStack::pop() {
  const auto index = static_cast<std::size_t>(indices_.back());
  indices_.pop_back();
  return index;
}

} // namespace boreal
