// The translation of divisions. A divisor of 0 or -1, and a quotient that may not fit, are left to the Step.

#include "kernel/native/translator/translator.hpp"

#include <bit>

namespace boreal::native {

using enum Op;

/// The dividend has 63 bits at most, so the rounded-up reciprocal fits a cell and is exact.
Value Translator::quotientByConstant(const Value& dividend, UCell divisor) {
  const auto bits = static_cast<int>(std::bit_width(divisor - 1));
  if (std::has_single_bit(divisor))
    return binary(RShift, dividend, Value::constant(bits));
  const auto reciprocal = static_cast<Cell>((UDoubleCell{1} << (63 + bits)) / divisor + 1);
  const Reg factor = stacks_.inRegister(dividend);
  const Value high = makePair({.act = Act::Multiply,
                               .op = UMStar,
                               .a = factor,
                               .b = builder_.compute(Value::constant(reciprocal))})
                         .second;
  return binary(RShift, high, Value::constant(bits - 1));
}

Translator::Division Translator::divideSigned(const Value& dividend, const Value& divisor, bool floored) {
  const bool natural = builder_.widthOf(dividend) < cellBits;
  const Value last = Value::constant(cellBits - 1);
  if (divisor.isConstant() && divisor.parts.offset > 0) {
    const auto by = static_cast<UCell>(divisor.parts.offset);
    if ((floored || natural) && std::has_single_bit(by))
      return {binary(And, dividend, Value::constant(divisor.parts.offset - 1)),
              binary(ARShift, dividend, Value::constant(std::countr_zero(by)))};
    // A negative dividend is complemented, divided and complemented again, which rounds down.
    const Value sign = natural ? Value::constant(0) : binary(ARShift, dividend, last);
    const Value raised =
        floored ? dividend : sum(dividend, binary(And, sign, Value::constant(divisor.parts.offset - 1)));
    const Value mask = floored || natural ? sign : binary(ARShift, raised, last);
    const Value quotient = binary(Xor, quotientByConstant(binary(Xor, raised, mask), by), mask);
    const Value remainder = difference(dividend, product(quotient, divisor));
    if (remainder.isRegister() && (floored || natural))
      builder_.narrow(remainder.parts.base, builder_.widthOf(divisor));
    return {remainder, quotient};
  }
  const Reg a = stacks_.inRegister(dividend);
  const Value b = Value::in(stacks_.inRegister(divisor));
  const auto [quotient, remainder] = makePair({.act = Act::Divide, .a = a, .b = b.parts.base});
  if (!floored || (natural && builder_.widthOf(divisor) < cellBits))
    return {remainder, quotient};
  // The processor rounds towards zero. That differs if the remainder's sign is not the divisor's.
  const Value differs =
      select(isTrue(remainder), binary(ARShift, binary(Xor, remainder, b), last), remainder);
  return {sum(remainder, binary(And, b, differs)), sum(quotient, differs)};
}

Translator::Division Translator::divideUnsigned(const Value& low, const Value& high, const Value& divisor) {
  if (high.is(0) && divisor.isConstant() && divisor.parts.offset > 0) {
    // An even divisor can give up a bit, and so can the dividend.
    const int spare = builder_.widthOf(low) < cellBits ? 0 : 1;
    const auto by = static_cast<UCell>(divisor.parts.offset);
    if (spare == 0 || by % 2 == 0) {
      const Value quotient = quotientByConstant(binary(RShift, low, Value::constant(spare)), by >> spare);
      return {difference(low, product(quotient, divisor)), quotient};
    }
  }
  const Reg upper = high.is(0) ? Reg::None : stacks_.inRegister(high);
  const Reg lower = stacks_.inRegister(low);
  const auto [quotient, remainder] =
      makePair({.act = Act::DivideWide, .a = lower, .b = stacks_.inRegister(divisor), .address = {0, upper}});
  return {remainder, quotient};
}

bool Translator::divide(Op op) {
  if (op != Divide && op != Mod && op != DivideMod && op != UMSlashMod && op != FMSlashMod &&
      op != SMSlashRem)
    return false;
  const int inputs = primitive(op).effect.data.in;
  const auto input = [this](int depth) {
    const Value value = stacks_.peek(DataStack, depth);
    return value.isConstant() ? value : Value::in(stacks_.inRegister(value));
  };
  const Value low = stacks_.peek(DataStack, inputs - 1);
  Target unusual{.cold = true};
  const bool usual =
      op == UMSlashMod
          ? branch(compare(Condition::AboveEqual, input(1), input(0)), unusual)
          : (inputs == 2 || branch(isWide(low, stacks_.peek(DataStack, 1)), unusual)) &&
                branch(compare(Condition::Below, sum(input(0), Value::constant(1)), Value::constant(2)),
                       unusual);
  if (usual) {
    const Value dividend = input(inputs - 1);
    const Division result = op == UMSlashMod ? divideUnsigned(dividend, input(1), input(0))
                                             : divideSigned(dividend, input(0), op != SMSlashRem);
    for (int i = 0; i < inputs; ++i)
      stacks_.drop();
    if (op != Divide)
      stacks_.push(result.remainder);
    if (op != Mod)
      stacks_.push(result.quotient);
  }
  detour(unusual, [&] { runStep(op); });
  return true;
}

} // namespace boreal::native
