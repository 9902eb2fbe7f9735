// The translation of integer arithmetic and comparisons.

#include "kernel/native/translator/translator.hpp"

#include <bit>

namespace boreal::native {
namespace {

using enum Op;

struct Comparison {
  Op op;
  Condition condition;
  Condition swapped;
};

constexpr Comparison comparisons[] = {
    {Equal, Condition::Equal, Condition::Equal},
    {NotEqual, Condition::NotEqual, Condition::NotEqual},
    {Less, Condition::Less, Condition::Greater},
    {GreaterEqual, Condition::GreaterEqual, Condition::LessEqual},
    {Greater, Condition::Greater, Condition::Less},
    {LessEqual, Condition::LessEqual, Condition::GreaterEqual},
    {ULess, Condition::Below, Condition::Above},
    {UGreaterEqual, Condition::AboveEqual, Condition::BelowEqual},
    {UGreater, Condition::Above, Condition::Below},
    {ULessEqual, Condition::BelowEqual, Condition::AboveEqual},
};

Cell folded(Op op, Cell a, Cell b) {
  Cell result = 0;
  evaluate(op, std::array{a, b}, {&result, 1});
  return result;
}

bool onlyTests(Op op) {
  return op == JumpIfZero || op == JumpIfTrue || op == ZeroEqual || op == ZeroNotEqual;
}

} // namespace

Reg Translator::into(Op op, Reg a, Operand b) {
  const Reg result = stacks_.reuse(a, b.reg);
  builder_.add({.act = Act::Operate, .op = op, .d = result, .a = a, .b = b});
  return result;
}

Value Translator::binary(Op op, Value a, Value b) {
  if (a.isConstant() && b.isConstant())
    return Value::constant(folded(op, a.parts.offset, b.parts.offset));
  if (a.isConstant() && op != Subtract && op != LShift && op != RShift && op != ARShift)
    std::swap(a, b);
  const Operand right = stacks_.operand(b);
  return Value::in(into(op, stacks_.inRegister(a), right));
}

/// The constants of both sides are added up and left for later.
Value Translator::sum(Value a, Value b) {
  Address left = stacks_.address(a);
  Address right = stacks_.address(b);
  const Cell offset = folded(Add, std::exchange(left.offset, 0), std::exchange(right.offset, 0));
  const auto flatten = [this](Address& side) { side = {0, stacks_.inRegister({side, Value::Kind::Sum})}; };
  if (left.index != Reg::None || right == Address{})
    std::swap(left, right);
  if (left != Address{}) {
    if (left.index != Reg::None)
      flatten(left);
    if (right.base != Reg::None && right.index != Reg::None)
      flatten(right);
    right = {0, left.base, right.index != Reg::None ? right.index : right.base, right.shift};
  }
  right.offset = offset;
  return {right, Value::Kind::Sum, {}, false};
}

Value Translator::product(Value a, Value b) {
  if (a.isConstant())
    std::swap(a, b);
  const auto factor = static_cast<UCell>(b.parts.offset);
  if (!b.isConstant() || a.isConstant())
    return binary(Multiply, a, b);
  if (factor <= 1)
    return factor == 0 ? b : a;
  Address parts = stacks_.address(a);
  const Cell offset = folded(Multiply, std::exchange(parts.offset, 0), b.parts.offset);
  const int shift = std::countr_zero(factor);
  if (std::has_single_bit(factor) && parts.base == Reg::None && parts.shift + shift <= Address::widestShift)
    return {{offset, Reg::None, parts.index, static_cast<std::uint8_t>(parts.shift + shift)},
            Value::Kind::Sum};
  const Reg reg = stacks_.inRegister({parts, Value::Kind::Sum});
  if (std::has_single_bit(factor) && shift <= Address::widestShift)
    return {{offset, Reg::None, reg, static_cast<std::uint8_t>(shift)}, Value::Kind::Sum};
  if (factor == 3 || factor == 5 || factor == 9)
    return {{offset, reg, reg, static_cast<std::uint8_t>(std::countr_zero(factor - 1))}, Value::Kind::Sum};
  const Reg result = std::has_single_bit(factor) ? into(LShift, reg, Operand(shift))
                                                 : into(Multiply, reg, stacks_.operand(b));
  return {{offset, result}, Value::Kind::Sum};
}

Value Translator::compare(Condition condition, Value a, Value b) {
  const Comparison& comparison = comparisons[static_cast<std::size_t>(condition)];
  if (a.isConstant() && b.isConstant())
    return binary(comparison.op, a, b);
  if (a.isConstant()) {
    std::swap(a, b);
    condition = comparison.swapped;
  }
  if (condition <= Condition::NotEqual && b.isConstant()) {
    if (a.kind == Value::Kind::Flag && b.parts.offset == 0) {
      a.condition = condition == Condition::Equal ? opposite(a.condition) : a.condition;
      return a;
    }
    if (a.kind == Value::Kind::Sum && a.parts.index == Reg::None)
      b.parts.offset = folded(Subtract, b.parts.offset, std::exchange(a.parts.offset, 0));
  }
  const Operand right = stacks_.operand(b);
  return Value::flag(condition, stacks_.inRegister(a), right);
}

Value Translator::isTrue(const Value& value) {
  return compare(Condition::NotEqual, value, Value::constant(0));
}

Value Translator::conjunction(Value a, Value b) {
  if (a.isConstant())
    std::swap(a, b);
  if (b.isConstant() && (b.parts.offset == 0 || b.parts.offset == -1))
    return b.parts.offset == 0 ? b : a;
  if (a.kind == Value::Kind::Flag && b.isConstant() && b.parts.offset == 1) {
    const Reg result = stacks_.fresh();
    builder_.add(
        {.act = Act::SetBit, .condition = a.condition, .d = result, .a = a.parts.base, .b = a.compared()});
    return Value::in(result);
  }
  // Only whether the result is zero matters, so a flag stands in for it.
  if (frame_ != nullptr && onlyTests(frame_->next().op)) {
    const Operand right = stacks_.operand(b);
    return Value::flag(Condition::AnyBits, stacks_.inRegister(a), right);
  }
  return binary(And, a, b);
}

void Translator::calculateDouble(Op op) {
  if (op == UMStar || op == MStar) {
    const Reg b = stacks_.popRegister();
    const Reg a = stacks_.popRegister();
    const Reg low = stacks_.reuse(a, b);
    const Reg high = stacks_.fresh();
    builder_.add({.act = Act::Multiply, .op = op, .d = low, .e = high, .a = a, .b = b});
    stacks_.push(low);
    stacks_.push(high);
    return;
  }
  stacks_.settle();
  const Op half = op == DPlus ? Add : Subtract;
  const Reg highB = stacks_.popRegister();
  const Reg lowB = stacks_.popRegister();
  const Reg highA = stacks_.popRegister();
  const Reg lowA = stacks_.popRegister();
  const Reg low = stacks_.fresh();
  const Reg high = stacks_.fresh();
  builder_.add({.act = Act::Operate, .op = half, .d = low, .a = lowA, .b = lowB});
  builder_.add({.act = Act::SetBit,
                .condition = Condition::Below,
                .d = Reg::Scratch,
                .a = op == DPlus ? low : lowA,
                .b = lowB});
  builder_.add({.act = Act::Operate, .op = half, .d = high, .a = highA, .b = highB});
  builder_.add({.act = Act::Operate, .op = half, .d = high, .a = high, .b = Reg::Scratch});
  stacks_.push(low);
  stacks_.push(high);
}

bool Translator::calculate(Op op) {
  const Primitive& info = primitive(op);
  if (info.role != Role::Pure)
    return false;
  if (info.effect.data.out == 2) {
    calculateDouble(op);
    return true;
  }
  if (op == Within) {
    // ( x low high ) becomes ( x-low high-low ), one step at a time.
    for (const Op part : {Over, Subtract, MinusRot, Subtract, UGreater}) {
      stacks_.nextInstruction();
      operate({part});
    }
    return true;
  }
  const auto constant = Value::constant;
  const Value b = stacks_.pop();
  const Value a = info.effect.data.in == 2 ? stacks_.pop() : b;
  const auto result = [&] {
    switch (op) {
    case Add: return sum(a, b);
    case Subtract:
      return b.isConstant() ? sum(a, constant(folded(Subtract, 0, b.parts.offset))) : binary(op, a, b);
    case Multiply: return product(a, b);
    case LShift:
      return b.isConstant() ? product(a, constant(folded(LShift, 1, b.parts.offset))) : binary(op, a, b);
    case And: return conjunction(a, b);
    case Or:
    case Xor: return b.sameAs(constant(0)) ? a : a.sameAs(constant(0)) ? b : binary(op, a, b);
    case OnePlus: return sum(a, constant(1));
    case OneMinus: return sum(a, constant(-1));
    case CellPlus: return sum(a, constant(sizeof(Cell)));
    case TwoStar: return product(a, constant(2));
    case Cells: return product(a, constant(sizeof(Cell)));
    case TwoSlash: return binary(ARShift, a, constant(1));
    case Invert: return binary(Xor, a, constant(-1));
    case Negate:
    case Abs: return Value::in(into(op, stacks_.inRegister(a)));
    case ZeroEqual: return compare(Condition::Equal, a, constant(0));
    case ZeroNotEqual: return isTrue(a);
    case ZeroLess: return compare(Condition::Less, a, constant(0));
    case ZeroGreater: return compare(Condition::Greater, a, constant(0));
    default:
      for (const Comparison& comparison : comparisons)
        if (comparison.op == op)
          return compare(comparison.condition, a, b);
      return binary(op, a, b);
    }
  };
  stacks_.push(result());
  return true;
}

/// A negative dividend is complemented, divided and complemented again, which rounds down. What is
/// divided then has 63 bits, so the rounded-up reciprocal fits a cell and is exact.
void Translator::divideByConstant(Op op, Cell divisor) {
  const Reg dividend = stacks_.popRegister();
  const Reg quotient = stacks_.fresh();
  const Reg other = stacks_.fresh();
  const auto set = [this](Reg d, Op how, Reg a, Operand b) {
    builder_.add({.act = Act::Operate, .op = how, .d = d, .a = a, .b = b});
  };
  const auto bits = static_cast<int>(std::bit_width(static_cast<UCell>(divisor - 1)));
  if (std::has_single_bit(static_cast<UCell>(divisor))) {
    set(quotient, ARShift, dividend, Operand(bits));
  } else {
    const Reg reciprocal = stacks_.fresh();
    builder_.compute(reciprocal,
                     Value::constant(static_cast<Cell>((UDoubleCell{1} << (63 + bits)) / divisor + 1)));
    set(other, ARShift, dividend, Operand(63));
    set(quotient, Xor, dividend, other);
    builder_.add({.act = Act::Multiply, .op = UMStar, .e = quotient, .a = quotient, .b = reciprocal});
    set(quotient, RShift, quotient, Operand(bits - 1));
    set(quotient, Xor, quotient, other);
  }
  if (op != Divide) {
    set(other, Multiply, quotient, stacks_.operand(Value::constant(divisor)));
    stacks_.push(into(Subtract, dividend, other));
  }
  if (op != Mod)
    stacks_.push(quotient);
}

bool Translator::divide(Op op) {
  const auto code = [](boreal::Throw error) { return Value::constant(static_cast<Cell>(error)); };
  if (op == Op::Throw) {
    const Value thrown = stacks_.pop();
    const Value held = thrown.isConstant() ? thrown : Value::in(stacks_.inRegister(thrown));
    throwIf(isTrue(held), held);
    return true;
  }
  if (op != Divide && op != Mod && op != DivideMod && op != UMSlashMod)
    return false;
  const Value known = stacks_.pop();
  if (known.isConstant() && known.parts.offset > 0 && op != UMSlashMod) {
    divideByConstant(op, known.parts.offset);
    return true;
  }
  const Reg divisor = stacks_.inRegister(known);
  const Reg high = op == UMSlashMod ? stacks_.popRegister() : Reg::None;
  const Reg low = stacks_.popRegister();
  const Reg remainder = op == Divide ? Reg::None : stacks_.fresh();
  const Reg quotient = op == Mod ? Reg::None : stacks_.fresh();
  throwIf(Value::flag(Condition::Equal, divisor, Operand(0)), code(boreal::Throw::DivisionByZero));
  Action action{
      .act = Act::Divide, .d = quotient, .e = remainder, .a = low, .b = divisor, .address = {0, high}};
  if (op == UMSlashMod) {
    throwIf(Value::flag(Condition::AboveEqual, high, divisor), code(boreal::Throw::OutOfRange));
    action.act = Act::DivideWide;
  }
  if (op == UMSlashMod || op == Mod)
    builder_.add(action);
  else
    throwFrom(builder_.addJump(action), code(boreal::Throw::OutOfRange));
  for (const Reg result : {remainder, quotient})
    if (result != Reg::None)
      stacks_.push(result);
  return true;
}

} // namespace boreal::native
