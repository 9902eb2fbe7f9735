// The translation of primitives that count the items of a stack, or reach into it by a number.

#include "kernel/native/translator/translator.hpp"

namespace boreal::native {
namespace {

/// A constant up to this one names an item that is followed.
constexpr UCell deepestFollowed = 15;

std::optional<int> smallConstant(const Value& value) {
  return value.isConstant() && static_cast<UCell>(value.parts.offset) <= deepestFollowed
             ? std::optional(static_cast<int>(value.parts.offset))
             : std::nullopt;
}

} // namespace

bool Translator::reachIntoStack(Op op) {
  switch (op) {
  case Op::Pick: return pick(DataStack);
  case Op::FPick: return pick(FloatStack);
  case Op::Roll: return roll();
  case Op::NToR:
  case Op::NFromR: return moveBlock(op);
  case Op::Depth: stacks_.push(depthOf(DataStack)); return true;
  case Op::FDepth: stacks_.push(depthOf(FloatStack)); return true;
  case Op::SpFetch:
    stackExposed_ = true;
    stacks_.sendHome(DataStack);
    stacks_.push(builder_.make({.act = Act::Compute, .address = stacks_.state.homeOf(DataStack, 0)}));
    return true;
  default: return false;
  }
}

Value Translator::depthOf(StackId stack) {
  const Address base{stack == DataStack ? inTask::dataBase : inTask::floatBase, Reg::TaskPointer};
  const Reg top = builder_.make({.act = Act::Compute, .address = stacks_.state.homeOf(stack, 0)});
  const Value bytes = difference(Value::in(builder_.load(base, Op::Fetch, false)), Value::in(top));
  return binary(Op::ARShift, bytes, Value::constant(3));
}

bool Translator::pick(StackId stack) {
  stacks_.require(stack == FloatStack && !stacks_.state[DataStack].get(0).isConstant() ? 1 : 0);
  const Value index = stacks_.pop();
  if (const std::optional<int> depth = smallConstant(index)) {
    stacks_.require(stack == DataStack ? *depth + 1 : 0);
    stacks_.push(stacks_.peek(stack, *depth), stack);
    return true;
  }
  const Reg number = stacks_.inRegister(index);
  const Value depth = binary(Op::Max, depthOf(stack), Value::constant(0));
  const auto underflow = stack == DataStack ? Throw::StackUnderflow : Throw::FloatStackUnderflow;
  throwIf(compare(Condition::AboveEqual, Value::in(number), depth),
          Value::constant(static_cast<Cell>(underflow)));
  stacks_.store(stack);
  Address item = stacks_.state.homeOf(stack, 0);
  item.index = number;
  item.shift = 3;
  stacks_.push(builder_.load(item, stack == DataStack ? Op::Fetch : Op::FFetch, true));
  return true;
}

bool Translator::roll() {
  const std::optional<int> depth = smallConstant(stacks_.state[DataStack].get(0));
  if (!depth)
    return false;
  pick(DataStack);
  std::array<Cell, deepestFollowed + 1> sources{};
  for (int i = 0; i <= *depth; ++i)
    sources[static_cast<std::size_t>(i)] = i + 1;
  stacks_.shuffle(DataStack, *depth + 2, std::span(sources).first(static_cast<std::size_t>(*depth) + 1));
  return true;
}

/// As the Step does, this turns the order of the items round.
bool Translator::moveBlock(Op op) {
  movedBlock_ = true;
  const auto [from, to] =
      op == Op::NToR ? std::pair{DataStack, ReturnStack} : std::pair{ReturnStack, DataStack};
  const std::optional<int> count = smallConstant(stacks_.state[from].get(0));
  if (!count)
    return false;
  stacks_.drop(from);
  stacks_.require(op == Op::NToR ? *count : 0);
  for (int i = 0; i < *count; ++i)
    stacks_.push(stacks_.pop(from), to);
  stacks_.push(Value::constant(*count), to);
  return true;
}

} // namespace boreal::native
