#include "kernel/native/translator/stack_model.hpp"

#include <algorithm>
#include <utility>

namespace boreal::native {
namespace {

/// Following more items than this would cost more time than it saves.
constexpr std::array<int, allStacks.size()> mostFollowed{24, 24, 64, INT16_MAX};
/// A stack pointer is moved before an offset can step over a fence.
constexpr int widestOffset = 4096;

} // namespace

Value StackModel::peek(StackId stack, int depth, bool floats) {
  if (const Value known = state[stack].get(depth); !known.isHome())
    return known;
  const Op fetch = floats || stack == FloatStack ? Op::FFetch : Op::Fetch;
  const Reg reg = builder_.load(state.homeOf(stack, depth), fetch, !state.has(stack, depth));
  state[stack].reach(depth + 1);
  Value& value = state[stack].at(depth) = Value::in(reg);
  value.stored = true;
  return value;
}

Value StackModel::pop(StackId stack) {
  const Value value = peek(stack, 0);
  drop(stack);
  return value;
}

void StackModel::drop(StackId stack) {
  VirtualStack& own = state[stack];
  if (!state.has(stack, 0))
    builder_.add({.act = Act::Probe, .address = state.homeOf(stack, 0)});
  if (!own.items.empty())
    own.items.pop_back();
  ++own.offset;
  state.returns -= stack == ReturnStack ? 1 : 0;
}

void StackModel::require(int items) {
  if (items > 0 && !state.has(DataStack, items))
    builder_.add({.act = Act::Probe, .address = state.homeOf(DataStack, items)});
}

void StackModel::push(const Value& value, StackId stack) {
  VirtualStack& own = state[stack];
  if (own.size() >= mostFollowed[stack]) {
    store(stack, own.size() - 1);
    own.items.erase(own.items.begin());
  }
  if (std::abs(own.offset) > widestOffset)
    point(stack);
  --own.offset;
  own.items.push_back(value);
  own.items.back().stored = value.isHome();
  state.returns += stack == ReturnStack ? 1 : 0;
}

void StackModel::set(StackId stack, int depth, const Value& value) {
  state[stack].reach(depth + 1);
  state[stack].at(depth) = value;
  state[stack].at(depth).stored = false;
}

void StackModel::shuffle(StackId stack, int taken, std::span<const Cell> sources) {
  // The items at the bottom that stay where they are need not even be loaded.
  int staying = 0;
  while (staying < std::min(taken, static_cast<int>(sources.size())) && sources[staying] == staying)
    ++staying;
  boost::container::small_vector<Value, 6> moved;
  for (const Cell source : sources.subspan(static_cast<std::size_t>(staying))) {
    const int depth = taken - 1 - static_cast<int>(source);
    // A sum of two registers that is copied is computed once, and then needs only one.
    if (const Value value = state[stack].get(depth);
        value.kind == Value::Kind::Sum && value.parts.base != Reg::None && value.parts.index != Reg::None &&
        std::count(sources.begin(), sources.end(), source) > 1)
      inRegister(value);
    moved.push_back(peek(stack, depth));
  }
  for (int i = staying; i < taken; ++i)
    drop(stack);
  for (const Value& value : moved)
    push(value, stack);
}

Reg StackModel::inRegister(const Value& value, bool floats) {
  if (value.isConstant() || value.isRegister())
    return builder_.compute(value, floats);
  const Value pending = value;
  const Reg reg = builder_.compute(pending);
  builder_.narrow(reg, builder_.widthOf(pending));
  for (VirtualStack& stack : state)
    for (Value& item : stack.items)
      if (item.sameAs(pending))
        item = {{0, reg}, Value::Kind::Sum, {}, item.stored};
  return builder_.compute(Value::in(reg), floats);
}

Operand StackModel::operand(const Value& value) {
  return value.isConstant() ? builder_.operand(value) : inRegister(value);
}

Address StackModel::address(const Value& value) {
  return value.kind == Value::Kind::Sum ? value.parts : Address{0, inRegister(value)};
}

bool StackModel::holds(const Value& value) const {
  return std::ranges::any_of(state, [&](const VirtualStack& stack) {
    return std::ranges::any_of(stack.items, [&](const Value& item) { return item.sameAs(value); });
  });
}

void StackModel::store(StackId stack, int from, int to) {
  for (int depth = std::min(to, state[stack].size()); depth-- > from;) {
    Value& item = state[stack].at(depth);
    if (std::exchange(item.stored, true))
      continue;
    if (!item.isConstant() && !item.isRegister())
      inRegister(item);
    builder_.store(state.homeOf(stack, depth), item);
  }
}

void StackModel::storeAll() {
  for (const StackId stack : allStacks)
    store(stack);
}

void StackModel::sendHome(StackId stack) {
  store(stack);
  std::ranges::fill(state[stack].items, Value{});
}

void StackModel::point(StackId stack, int offset) {
  const Cell bytes = (std::exchange(state[stack].offset, offset) - offset) * Cell{sizeof(Cell)};
  if (bytes != 0)
    builder_.add({.act = Act::Adjust, .address = {bytes, pointerOf(stack)}});
  // A frame of dead locals is never written, and must not creep over the fence unnoticed.
  if (bytes < 0 && stack == LocalsStack)
    builder_.add({.act = Act::Probe, .address = {0, pointerOf(stack)}});
}

} // namespace boreal::native
