#include "kernel/native/translator/allocator.hpp"

#include "kernel/base/error.hpp"

#include <algorithm>
#include <bit>
#include <tuple>
#include <utility>

namespace boreal::native {
namespace {

/// Following more items than this would cost more time than it saves.
constexpr int mostFollowed = 24;
/// A stack pointer is moved before an offset can step over a fence.
constexpr int widestOffset = 4096;

} // namespace

void Allocator::hold(RegisterSet registers) {
  shared_ |= held_ & registers;
  held_ |= registers;
  for (; registers != 0; registers &= registers - 1)
    lastUse_[static_cast<std::size_t>(std::countr_zero(registers))] = clock_;
}

Value Allocator::peek(StackId stack, int depth, bool floats) {
  state[stack].reach(depth + 1);
  if (!state[stack].at(depth).isHome()) {
    hold(state[stack].at(depth).registers());
    return state[stack].at(depth);
  }
  const Reg reg = fresh(floats || stack == FloatStack);
  builder_.load(reg, state.homeOf(stack, depth));
  Value& value = state[stack].at(depth) = Value::in(reg);
  value.stored = true;
  return value;
}

Value Allocator::pop(StackId stack) {
  const Value value = peek(stack, 0);
  drop(stack);
  return value;
}

void Allocator::drop(StackId stack) {
  VirtualStack& own = state[stack];
  if (!own.items.empty())
    own.items.pop_back();
  else if (stack == DataStack || stack == FloatStack)
    builder_.add({.act = Act::Probe, .address = state.homeOf(stack, 0)});
  ++own.offset;
}

void Allocator::push(const Value& value, StackId stack) {
  VirtualStack& own = state[stack];
  if (own.size() >= mostFollowed && stack != LocalsStack) {
    evict(stack, own.size() - 1);
    own.items.erase(own.items.begin());
  }
  if (std::abs(own.offset) > widestOffset)
    builder_.add({.act = Act::Adjust,
                  .address = {std::exchange(own.offset, 0) * Cell{sizeof(Cell)}, pointerOf(stack)}});
  --own.offset;
  own.items.push_back(value);
  own.items.back().stored = value.isHome();
}

void Allocator::set(StackId stack, int depth, const Value& value) {
  state[stack].reach(depth + 1);
  state[stack].at(depth) = value;
  state[stack].at(depth).stored = false;
}

void Allocator::shuffle(StackId stack, int taken, std::span<const Cell> sources) {
  // The items at the bottom that stay where they are need not even be loaded.
  int staying = 0;
  while (staying < std::min(taken, static_cast<int>(sources.size())) && sources[staying] == staying)
    ++staying;
  std::array<Value, 6> moved;
  const std::span rest = sources.subspan(static_cast<std::size_t>(staying));
  for (std::size_t i = 0; i < rest.size(); ++i) {
    const int depth = taken - 1 - static_cast<int>(rest[i]);
    // A value that is copied is computed once, and one that needs two registers gives one back.
    if (const Value value = state[stack].get(depth); !value.isSimple() && value.kind == Value::Kind::Sum &&
                                                     std::count(sources.begin(), sources.end(), rest[i]) > 1)
      inRegister(peek(stack, depth));
    moved[i] = peek(stack, depth);
  }
  for (int i = staying; i < taken; ++i)
    drop(stack);
  for (std::size_t i = 0; i < rest.size(); ++i)
    push(moved[i], stack);
}

Reg Allocator::inRegister(const Value& value, bool floats) {
  if (value.isRegister() && isFloat(value.parts.base) == floats)
    return value.parts.base;
  if (floats && !value.isRegister() && !value.isConstant())
    return inRegister(Value::in(inRegister(value)), true);
  if (value.isConstant() || value.isRegister()) {
    const Reg reg = fresh(floats);
    builder_.compute(reg, value);
    return reg;
  }
  // Copies of the value on the stacks take the result too, which may free its parts for it.
  RegisterSet others = shared_;
  for (const VirtualStack& stack : state)
    for (const Value& item : stack.items)
      others |= item.sameAs(value) ? 0 : item.registers();
  const RegisterSet own = value.registers() & ~others & registersOfKind(false);
  const Reg reg = (own & bit(value.parts.base)) != 0 ? value.parts.base
                  : own != 0                         ? value.parts.index
                                                     : fresh();
  builder_.compute(reg, value);
  for (VirtualStack& stack : state)
    for (Value& item : stack.items)
      if (item.sameAs(value))
        item = {{0, reg}, Value::Kind::Sum, {}, item.stored};
  return reg;
}

Operand Allocator::operand(const Value& value) {
  return value.isConstant() && Operand::fits(value.parts.offset) ? Operand(value.parts.offset)
                                                                 : inRegister(value);
}

Address Allocator::address(const Value& value) {
  return value.kind == Value::Kind::Sum ? value.parts : Address{0, inRegister(value)};
}

Reg Allocator::fresh(bool floats) {
  const RegisterSet candidates = usable_ & registersOfKind(floats) & ~held_;
  if (candidates == 0)
    fail(Throw::Unsupported, "one of its instructions needs more registers than there are");
  while ((candidates & ~state.registers()) == 0)
    spill(candidates);
  const auto reg = static_cast<Reg>(std::countr_zero(candidates & ~state.registers()));
  hold(bit(reg));
  return reg;
}

Reg Allocator::reuse(Reg first, Reg second) {
  const RegisterSet needed = state.registers();
  for (const Reg reg : {first, second})
    if (reg != Reg::None && (bit(reg) & needed) == 0)
      return reg;
  return fresh(isFloat(first));
}

void Allocator::evict(StackId stack, int depth) {
  Value& value = state[stack].at(depth);
  if (!value.stored)
    builder_.store(state.homeOf(stack, depth), value);
  value = {};
}

/// Frees the register that has been idle longest.
void Allocator::spill(RegisterSet candidates) {
  int oldest = std::countr_zero(candidates);
  for (; candidates != 0; candidates &= candidates - 1)
    if (const int next = std::countr_zero(candidates); lastUse_[next] < lastUse_[oldest])
      oldest = next;
  for (const StackId stack : allStacks)
    for (int depth = 0; depth < state[stack].size(); ++depth)
      if ((state[stack].at(depth).registers() & bit(static_cast<Reg>(oldest))) != 0)
        evict(stack, depth);
}

void Allocator::settle() {
  for (const StackId stack : allStacks) {
    for (int depth = 0; depth < state[stack].size(); ++depth) {
      if (state[stack].at(depth).isSimple())
        continue;
      const std::pair before{held_, shared_};
      inRegister(peek(stack, depth));
      std::tie(held_, shared_) = before;
    }
  }
}

void Allocator::sendHome(StackId stack) {
  for (int depth = 0; depth < state[stack].size(); ++depth)
    evict(stack, depth);
  state[stack].items.clear();
}

} // namespace boreal::native
