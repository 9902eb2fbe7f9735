// The translation of integer arithmetic and comparisons.

#include "kernel/native/translator/translator.hpp"

#include <bit>

namespace boreal::native {
namespace {

using enum Op;

/// In the order of Condition.
constexpr std::array comparisons{Equal,     NotEqual, Less,          GreaterEqual, Greater,
                                 LessEqual, ULess,    UGreaterEqual, UGreater,     ULessEqual};

Cell constantResult(Op op, Cell a, Cell b) {
  Cell result = 0;
  evaluate(op, std::array{a, b}, {&result, 1});
  return result;
}

bool isShift(Op op) { return op == LShift || op == RShift || op == ARShift; }

/// How many low bits the result may have, from those of the operands.
int resultWidth(Op op, int left, int right, const Value& by) {
  const int shift = by.isConstant() ? static_cast<int>(by.parts.offset & (cellBits - 1)) : 0;
  switch (op) {
  case And:
  case UMin: return std::min(left, right);
  case Or:
  case Xor:
  case Min:
  case Max:
  case UMax: return std::max(left, right);
  case Multiply: return left + right;
  case LShift: return by.isConstant() ? left + shift : cellBits;
  case RShift: return left - shift;
  case ARShift: return left == cellBits ? cellBits : left - shift;
  default: return cellBits;
  }
}

} // namespace

Value Translator::binary(Op op, Value a, Value b) {
  if (a.isConstant() && b.isConstant())
    return Value::constant(constantResult(op, a.parts.offset, b.parts.offset));
  if (a.isConstant() && op != Subtract && !isShift(op))
    std::swap(a, b);
  if (b.is(0) && (op == Or || op == Xor || isShift(op)))
    return a;
  if (op == And && b.isConstant()) {
    const UCell possible = ~UCell{0} >> (cellBits - builder_.widthOf(a));
    if ((possible & static_cast<UCell>(b.parts.offset)) == 0 ||
        (possible & ~static_cast<UCell>(b.parts.offset)) == 0)
      return (possible & static_cast<UCell>(b.parts.offset)) == 0 ? Value::constant(0) : a;
  }
  const int width = resultWidth(op, builder_.widthOf(a), builder_.widthOf(b), b);
  const Operand right = stacks_.operand(b);
  const Reg result = builder_.operate(op, a.sameAs(b) ? right.reg : stacks_.inRegister(a), right);
  builder_.narrow(result, width);
  return Value::in(result);
}

Value Translator::difference(const Value& a, const Value& b) {
  return b.isConstant() ? sum(a, Value::constant(constantResult(Subtract, 0, b.parts.offset)))
                        : binary(Subtract, a, b);
}

/// The constants of both sides are added up and left for later.
Value Translator::sum(Value a, Value b) {
  Address left = stacks_.address(a);
  Address right = stacks_.address(b);
  const Cell offset = constantResult(Add, std::exchange(left.offset, 0), std::exchange(right.offset, 0));
  const auto flatten = [this](Address& side) { side = {0, stacks_.inRegister(Value::sum(side))}; };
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
  Value result = Value::sum(right);
  result.site = builder_.site;
  return result;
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
  const Cell offset = constantResult(Multiply, std::exchange(parts.offset, 0), b.parts.offset);
  const int shift = std::countr_zero(factor);
  if (std::has_single_bit(factor) && parts.base == Reg::None && parts.shift + shift <= Address::widestShift)
    return Value::sum({offset, Reg::None, parts.index, static_cast<std::uint8_t>(parts.shift + shift)});
  const Reg reg = stacks_.inRegister(Value::sum(parts));
  if (std::has_single_bit(factor) && shift <= Address::widestShift)
    return Value::sum({offset, Reg::None, reg, static_cast<std::uint8_t>(shift)});
  if (factor == 3 || factor == 5 || factor == 9)
    return Value::sum({offset, reg, reg, static_cast<std::uint8_t>(std::countr_zero(factor - 1))});
  // A shift and a sum give their result sooner than a multiplication.
  const auto shifted = [&](UCell by) {
    return binary(LShift, Value::in(reg), Value::constant(std::countr_zero(by)));
  };
  const Value result = std::has_single_bit(factor)       ? shifted(factor)
                       : std::has_single_bit(factor - 1) ? sum(shifted(factor - 1), Value::in(reg))
                       : std::has_single_bit(factor + 1) ? difference(shifted(factor + 1), Value::in(reg))
                                                         : binary(Multiply, Value::in(reg), b);
  return sum(result, Value::constant(offset));
}

Value Translator::compare(Condition condition, Value a, Value b) {
  if (a.isConstant() && b.isConstant())
    return binary(comparisons[static_cast<std::size_t>(condition)], a, b);
  if (a.isConstant()) {
    std::swap(a, b);
    condition = mirrored(condition);
  }
  if (condition <= Condition::NotEqual && b.isConstant()) {
    if (a.isFlag() && (b.is(0) || b.is(-1)))
      return (condition == Condition::Equal) == b.is(0) ? a.negated() : a;
    // A sum that is still needed is computed first, so that its register can take the place of the old one.
    if (a.kind == Value::Kind::Sum && a.parts.index == Reg::None && !stacks_.holds(a))
      b.parts.offset = constantResult(Subtract, b.parts.offset, std::exchange(a.parts.offset, 0));
  }
  if (b.is(0) && builder_.widthOf(a) < cellBits &&
      (condition == Condition::Less || condition == Condition::GreaterEqual))
    return Value::constant(toFlag(condition == Condition::GreaterEqual));
  const Operand right = stacks_.operand(b);
  return Value::flag(condition, stacks_.inRegister(a), right);
}

Value Translator::isTrue(const Value& value) {
  return compare(Condition::NotEqual, value, Value::constant(0));
}

Value Translator::select(const Value& flag, const Value& ifTrue, const Value& ifFalse) {
  const Reg first = stacks_.inRegister(ifTrue);
  return Value::in(builder_.make({.act = Act::Select,
                                  .condition = flag.condition,
                                  .a = flag.parts.base,
                                  .b = flag.compared(),
                                  .address = {0, first, stacks_.inRegister(ifFalse)}}));
}

Value Translator::isWide(const Value& low, const Value& high) {
  if (high.is(0) || high.is(-1))
    return compare(high.is(0) ? Condition::Less : Condition::GreaterEqual, low, Value::constant(0));
  if (low.isRegister() && high.sameAs(Value::flag(Condition::Less, low.parts.base, Operand(0))))
    return Value::constant(0);
  return compare(Condition::NotEqual, high, binary(ARShift, low, Value::constant(cellBits - 1)));
}

/// Flags are joined as single bits, which are cheaper to make.
Value Translator::logic(Op op, const Value& a, const Value& b) {
  if (!a.isFlag() || !b.isFlag())
    return op == Xor && a.isFlag() && b.is(-1) ? a.negated() : binary(op, a, b);
  if (const auto one = op == Or    ? eitherOf(a, b)
                       : op == And ? eitherOf(a.negated(), b.negated())
                                   : std::nullopt)
    return op == Or ? *one : one->negated();
  if (const Condition each = op == Or ? Condition::NotEqual : Condition::Equal;
      op != Xor && a.condition == each && b.condition == each && !(builder_.isBit(a) && builder_.isBit(b))) {
    const auto differenceIn = [this](const Value& flag) {
      const Address& parts = flag.parts;
      return binary(Xor, Value::in(parts.base),
                    parts.index == Reg::None ? Value::constant(parts.offset) : Value::in(parts.index));
    };
    const Value first = differenceIn(a);
    return compare(each, binary(Or, first, differenceIn(b)), Value::constant(0));
  }
  const Value first = Value::in(builder_.bitOf(a));
  return isTrue(binary(op, first, Value::in(builder_.bitOf(b))));
}

Value Translator::conjunction(Value a, Value b) {
  if (a.isConstant() || (b.isFlag() && !a.isFlag()))
    std::swap(a, b);
  if (a.isFlag() && b.is(1))
    return Value::in(builder_.bitOf(a));
  if (a.isFlag() && !b.isFlag() && !b.is(0) && !b.is(-1))
    return select(a, b, Value::constant(0));
  // Only whether the result is zero matters, so a flag stands in for it.
  if (!a.isFlag() && frame_ != nullptr && onlyTests(frame_->next().op)) {
    const Operand right = stacks_.operand(b);
    return Value::flag(Condition::AnyBits, stacks_.inRegister(a), right);
  }
  return logic(And, a, b);
}

std::pair<Value, Value> Translator::makePair(Action action) {
  action.e = builder_.graph.fresh();
  return {Value::in(builder_.make(action)), Value::in(action.e)};
}

void Translator::calculateDouble(Op op) {
  if (op == UMStar || op == MStar) {
    const Reg b = stacks_.popRegister();
    const auto [low, high] = makePair({.act = Act::Multiply, .op = op, .a = stacks_.popRegister(), .b = b});
    stacks_.push(low);
    stacks_.push(high);
    return;
  }
  const auto input = [this] {
    const Value value = stacks_.pop();
    return value.isConstant() ? value : Value::in(stacks_.inRegister(value));
  };
  const auto combine = [&](const Value& a, const Value& b) {
    return op == DPlus ? sum(a, b) : difference(a, b);
  };
  const Value highB = input();
  const Value lowB = input();
  const Value highA = input();
  const Value lowA = input();
  const Value low = Value::in(stacks_.inRegister(combine(lowA, lowB)));
  const Value carries = compare(Condition::Below, op == DPlus ? low : lowA, lowB);
  stacks_.push(low);
  stacks_.push(combine(combine(highA, highB), carries.isFlag() ? Value::in(builder_.bitOf(carries))
                                                               : Value::constant(carries.parts.offset & 1)));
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
    const Value high = stacks_.pop();
    const Value low = stacks_.pop();
    const Value offset = difference(stacks_.pop(), low);
    stacks_.push(compare(Condition::Below, offset, difference(high, low)));
    return true;
  }
  const auto constant = Value::constant;
  const Value b = stacks_.pop();
  const Value a = info.effect.data.in == 2 ? stacks_.pop() : b;
  const auto result = [&] {
    switch (op) {
    case Add: return sum(a, b);
    case Subtract: return difference(a, b);
    case Multiply: return product(a, b);
    case LShift:
      return b.isConstant() ? product(a, constant(constantResult(LShift, 1, b.parts.offset)))
                            : binary(op, a, b);
    case And: return conjunction(a, b);
    case Or:
    case Xor: return logic(op, a, b);
    case OnePlus: return sum(a, constant(1));
    case OneMinus: return sum(a, constant(-1));
    case CellPlus: return sum(a, constant(sizeof(Cell)));
    case TwoStar: return product(a, constant(2));
    case Cells: return product(a, constant(sizeof(Cell)));
    case TwoSlash: return binary(ARShift, a, constant(1));
    case Invert: return logic(Xor, a, constant(-1));
    case Negate:
      return Value::in(a.isFlag() ? builder_.bitOf(a) : builder_.operate(op, stacks_.inRegister(a)));
    case Log2:
    case Abs: return Value::in(builder_.operate(op, stacks_.inRegister(a)));
    case ZeroEqual: return compare(Condition::Equal, a, constant(0));
    case ZeroNotEqual: return isTrue(a);
    case ZeroLess: return compare(Condition::Less, a, constant(0));
    case ZeroGreater: return compare(Condition::Greater, a, constant(0));
    default:
      if (const auto* found = std::ranges::find(comparisons, op); found != comparisons.end())
        return compare(static_cast<Condition>(found - comparisons.begin()), a, b);
      return binary(op, a, b);
    }
  };
  stacks_.push(result());
  return true;
}

} // namespace boreal::native
