// The translation of primitives that move items or work on floats.

#include "kernel/native/translator/translator.hpp"

namespace boreal::native {

using enum Op;

/// A primitive with no translation of its own is run by the same body that the interpreter uses. So are
/// the unusual cases of some that have one.
void Translator::operate(const Instruction& instruction) {
  const Op op = instruction.op;
  if (op == Execute) {
    execute();
  } else if (op == QueryDup) {
    queryDup();
  } else if (op == Op::Throw) {
    const Value code = stacks_.pop();
    throwIf(isTrue(code), code);
  } else if (!moveItems(instruction) && !fold(op) && !calculate(op) && !accessMemory(op) &&
             !accessLocal(instruction) && !divide(op) && !operateOnFloats(op) && !reachIntoStack(op)) {
    runStep(op);
  }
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
    stacks_.push(Value::constant(wrappedSum(instruction.operand, cellSize)));
    stacks_.push(load(Fetch, {instruction.operand}));
    break;
  case UserBase: stacks_.push(builder_.load({inTask::user, Reg::TaskPointer}, Fetch, false)); break;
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
  const auto home = [&] { return stacks_.state.homeOf(LocalsStack, number); };
  if (op == Enter && inMemory) {
    stacks_.store(LocalsStack);
    stacks_.state[LocalsStack].items.clear();
    stacks_.state[LocalsStack].offset -= number;
    builder_.store(stacks_.state.homeOf(LocalsStack, 0), Value::constant(0));
  } else if (op == Enter || op == Leave) {
    for (int i = 0; i < number; ++i)
      op == Enter ? stacks_.push({}, LocalsStack) : stacks_.drop(LocalsStack);
  } else if (op == LocalAddress) {
    stacks_.push(builder_.make({.act = Act::Compute, .address = home()}));
  } else if (op == LocalStore || op == FLocalStore) {
    Value value = stacks_.pop(stack);
    // A local may be read many times, so its value is computed once.
    if (!value.isConstant())
      value = Value::in(stacks_.inRegister(value, floats));
    inMemory ? builder_.store(home(), value) : stacks_.set(LocalsStack, number, value);
  } else if (inMemory) {
    stacks_.push(builder_.load(home(), floats ? FFetch : Fetch, false));
  } else {
    const Value value = stacks_.peek(LocalsStack, number, floats);
    stacks_.push(value.isConstant() ? value : Value::in(stacks_.inRegister(value, floats)), stack);
    forgetDeadLocals(stacks_.state, frame_->index + 1);
  }
  return true;
}

bool Translator::operateOnFloats(Op op) {
  const auto floatAt = [this](int depth) {
    return stacks_.inRegister(stacks_.peek(FloatStack, depth), true);
  };
  const auto compareFloats = [this](Condition condition, bool swapped) {
    const Reg b = stacks_.popRegister(FloatStack);
    const Reg a = stacks_.popRegister(FloatStack);
    stacks_.push(Value::flag(condition, swapped ? b : a, swapped ? a : b));
  };
  const auto convert = [this](Op how, Reg source) {
    return builder_.make({.act = Act::Operate, .op = how, .a = source}, how == SToF);
  };
  Target unusual{.cold = true};
  switch (op) {
  case FMin:
  case FMax: {
    // The processor and the C library differ on zeros and on what is not a number.
    const Reg a = floatAt(1);
    branch(Value::flag(Condition::NotFloatApart, a, floatAt(0)), unusual);
    [[fallthrough]];
  }
  case FAdd:
  case FSubtract:
  case FMultiply:
  case FDivide: {
    const Reg b = stacks_.popRegister(FloatStack);
    stacks_.push(builder_.operate(op, stacks_.popRegister(FloatStack), b));
    break;
  }
  case Floor:
  case FRound:
  case FTrunc:
    if (!processor_.roundsFloats)
      return false;
    [[fallthrough]];
  case FNegate:
  case FAbs:
  case FSqrt: stacks_.push(builder_.operate(op, stacks_.popRegister(FloatStack))); break;
  case SToF: stacks_.push(convert(op, stacks_.popRegister())); break;
  case FToS: stacks_.push(convert(op, stacks_.popRegister(FloatStack))); break;
  case DToF: {
    const Value low = stacks_.peek(DataStack, 1);
    if (branch(isWide(low, stacks_.peek(DataStack, 0)), unusual)) {
      stacks_.drop();
      stacks_.push(convert(SToF, stacks_.popRegister()));
    }
    break;
  }
  case FToD: {
    const Value low = Value::in(convert(FToS, floatAt(0)));
    branch(compare(Condition::Equal, low, Value::constant(INT64_MIN)), unusual);
    stacks_.drop(FloatStack);
    stacks_.push(low);
    stacks_.push(compare(Condition::Less, low, Value::constant(0)));
    break;
  }
  case FLess:
  case FGreater: compareFloats(Condition::FloatLess, op == FGreater); break;
  case FLessEqual:
  case FGreaterEqual: compareFloats(Condition::FloatLessEqual, op == FGreaterEqual); break;
  case FEqual: compareFloats(Condition::FloatEqual, false); break;
  default: return false;
  }
  detour(unusual, [&] { runStep(op); });
  return true;
}

} // namespace boreal::native
