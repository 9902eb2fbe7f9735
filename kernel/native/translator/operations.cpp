// The translation of primitives that move items, touch memory or work on floats.

#include "kernel/native/translator/translator.hpp"

namespace boreal::native {

using enum Op;

/// A primitive with no translation of its own is run by the same body that the interpreter uses.
void Translator::operate(const Instruction& instruction) {
  const Op op = instruction.op;
  if (op == Execute)
    execute();
  else if (op == QueryDup)
    queryDup();
  else if (!moveItems(instruction) && !fold(op) && !calculate(op) && !accessMemory(op) &&
           !accessLocal(instruction) && !divide(op) && !operateOnFloats(op))
    runStep(op);
}

bool Translator::fold(Op op) {
  const Primitive& info = primitive(op);
  if (info.role != Role::Pure)
    return false;
  const Change change = info.effect.data;
  std::array<Cell, 4> items{};
  for (int i = 0; i < change.in; ++i) {
    const Value value = stacks_.state[DataStack].get(change.in - 1 - i);
    if (!value.isConstant())
      return false;
    items[i] = value.parts.offset;
  }
  evaluate(op, std::span(items).first(change.in), std::span(items).first(change.out));
  for (int i = 0; i < change.in; ++i)
    stacks_.drop();
  for (const Cell result : std::span(items).first(change.out))
    stacks_.push(Value::constant(result));
  return true;
}

bool Translator::moveItems(const Instruction& instruction) {
  const auto shuffle = [this](StackId stack, Op like) {
    // Running the primitive on the numbers of its inputs shows what it does.
    const Change change = primitive(like).effect.data;
    std::array<Cell, 6> sources{0, 1, 2, 3};
    evaluate(like, std::span(sources).first(change.in), std::span(sources).first(change.out));
    stacks_.shuffle(stack, change.in, std::span(sources).first(change.out));
  };
  const auto copyReturn = [this](int depth) { stacks_.push(stacks_.peek(ReturnStack, depth)); };
  const auto transfer = [this](StackId from, StackId to, int count) {
    const Value top = stacks_.pop(from);
    if (count == 2)
      stacks_.push(stacks_.pop(from), to);
    stacks_.push(top, to);
  };
  if (instruction.info().role == Role::Shuffle) {
    shuffle(DataStack, instruction.op);
    return true;
  }
  switch (instruction.op) {
  case Literal: stacks_.push(Value::constant(instruction.operand)); break;
  case FLiteral: stacks_.push(Value::constant(instruction.operand), FloatStack); break;
  case String:
    stacks_.push(Value::constant(static_cast<Cell>(static_cast<UCell>(instruction.operand) + sizeof(Cell))));
    stacks_.push(Value::constant(instruction.operand));
    accessMemory(Fetch);
    break;
  case UserBase: {
    const Reg area = stacks_.fresh();
    builder_.load(area, {inTask::user, Reg::TaskPointer});
    stacks_.push(area);
    break;
  }
  case FDup: shuffle(FloatStack, Dup); break;
  case FDrop: shuffle(FloatStack, Drop); break;
  case FSwap: shuffle(FloatStack, Swap); break;
  case FOver: shuffle(FloatStack, Over); break;
  case FRot: shuffle(FloatStack, Rot); break;
  case ToR: transfer(DataStack, ReturnStack, 1); break;
  case TwoToR: transfer(DataStack, ReturnStack, 2); break;
  case RFrom: transfer(ReturnStack, DataStack, 1); break;
  case TwoRFrom: transfer(ReturnStack, DataStack, 2); break;
  case Unloop: stacks_.drop(ReturnStack); [[fallthrough]];
  case RDrop: stacks_.drop(ReturnStack); break;
  case TwoRFetch: copyReturn(1); [[fallthrough]];
  case I:
  case RFetch: copyReturn(0); break;
  case Limit:
  case J:
  case K: copyReturn(instruction.info().effect.returns.in - 1); break;
  case Pick: {
    const Value index = stacks_.state[DataStack].get(0);
    if (!index.isConstant() || static_cast<UCell>(index.parts.offset) > 15)
      return false;
    stacks_.drop();
    // The cell beneath the stack can be loaded, but PICK must not take it for an item.
    if (index.parts.offset + 1 >= stacks_.state[DataStack].size())
      builder_.add({.act = Act::Probe,
                    .address = stacks_.state.homeOf(DataStack, static_cast<int>(index.parts.offset) + 1)});
    stacks_.push(stacks_.peek(DataStack, static_cast<int>(index.parts.offset)));
    break;
  }
  default: return false;
  }
  return true;
}

bool Translator::accessLocal(const Instruction& instruction) {
  const Op op = instruction.op;
  if (op != Enter && op != Leave && instruction.info().operand != OperandKind::Local)
    return false;
  const bool inMemory = frame_->routine.localsInMemory;
  const auto number = static_cast<int>(instruction.operand);
  const bool floats = op == FLocalFetch || op == FLocalStore;
  const StackId stack = floats ? FloatStack : DataStack;
  if (op == Enter && inMemory) {
    stacks_.sendHome(LocalsStack);
    stacks_.state[LocalsStack].offset -= number;
    builder_.store(stacks_.state.homeOf(LocalsStack, 0), Value::constant(0));
  } else if (op == Enter || op == Leave) {
    for (int i = 0; i < number; ++i)
      op == Enter ? stacks_.push({}, LocalsStack) : stacks_.drop(LocalsStack);
  } else if (op == LocalAddress) {
    const Reg address = stacks_.fresh();
    builder_.add({.act = Act::Compute, .d = address, .address = stacks_.state.homeOf(LocalsStack, number)});
    stacks_.push(address);
  } else if (op == LocalStore || op == FLocalStore) {
    Value value = stacks_.pop(stack);
    if (inMemory) {
      builder_.store(stacks_.state.homeOf(LocalsStack, number), value);
      return true;
    }
    // The old value goes first, so that the new one can have its register.
    stacks_.set(LocalsStack, number, Value::constant(0));
    stacks_.set(LocalsStack, number, value.isSimple() ? value : Value::in(stacks_.inRegister(value)));
  } else if (inMemory) {
    const Reg value = stacks_.fresh(floats);
    builder_.load(value, stacks_.state.homeOf(LocalsStack, number));
    stacks_.push(value);
  } else {
    Value value = stacks_.peek(LocalsStack, number, floats);
    if (!value.isConstant() && isFloat(value.parts.base) != floats)
      value = Value::in(stacks_.inRegister(value, floats));
    stacks_.push(value, stack);
    forgetDeadLocals(*frame_, frame_->index + 1);
  }
  return true;
}

bool Translator::accessMemory(Op op) {
  const Effect& effect = primitive(op).effect;
  if (primitive(op).role != Role::Memory || op == Move || op == Fill || op == Compare || op == ToBody)
    return false;
  const Address address = stacks_.address(stacks_.pop());
  if (effect.data.out + effect.floats.out != 0) {
    const Reg result =
        effect.floats.out != 0 ? stacks_.fresh(true) : stacks_.reuse(address.base, address.index);
    mark();
    builder_.add({.act = Act::Load, .op = op, .d = result, .address = address});
    stacks_.push(result);
  } else {
    const Operand value =
        effect.floats.in != 0 ? stacks_.popRegister(FloatStack) : stacks_.operand(stacks_.pop());
    mark();
    builder_.add({.act = Act::Store, .op = op, .b = value, .address = address});
  }
  return true;
}

bool Translator::operateOnFloats(Op op) {
  const auto compareFloats = [this](Condition condition, bool swapped) {
    const Reg b = stacks_.popRegister(FloatStack);
    const Reg a = stacks_.popRegister(FloatStack);
    stacks_.push(Value::flag(condition, swapped ? b : a, swapped ? a : b));
  };
  switch (op) {
  case FAdd:
  case FSubtract:
  case FMultiply:
  case FDivide: {
    const Reg b = stacks_.popRegister(FloatStack);
    stacks_.push(into(op, stacks_.popRegister(FloatStack), b));
    break;
  }
  case FNegate:
  case FAbs:
  case FSqrt: stacks_.push(into(op, stacks_.popRegister(FloatStack))); break;
  case SToF:
  case FToS: {
    const Reg source = stacks_.popRegister(op == SToF ? DataStack : FloatStack);
    const Reg result = stacks_.fresh(op == SToF);
    builder_.add({.act = Act::Operate, .op = op, .d = result, .a = source});
    stacks_.push(result);
    break;
  }
  case FLess:
  case FGreater: compareFloats(Condition::FloatLess, op == FGreater); break;
  case FLessEqual:
  case FGreaterEqual: compareFloats(Condition::FloatLessEqual, op == FGreaterEqual); break;
  case FEqual: compareFloats(Condition::FloatEqual, false); break;
  default: return false;
  }
  return true;
}

} // namespace boreal::native
