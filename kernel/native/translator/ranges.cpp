// Two comparisons of one value with constants, joined by AND or OR, as one.

#include "kernel/native/translator/translator.hpp"

#include <bit>

namespace boreal::native {
namespace {

/// The cells from first on, which may wrap round. It is never empty, and never all of them.
struct Range {
  [[nodiscard]] Range rest() const { return {first + count, -count}; }

  UCell first;
  UCell count;
};

/// The values for which a flag is true.
std::optional<Range> rangeOf(const Value& flag) {
  if (flag.parts.index != Reg::None || flag.condition >= Condition::NoBits)
    return std::nullopt;
  const auto bound = static_cast<UCell>(flag.parts.offset);
  const bool isOpposite = static_cast<int>(flag.condition) % 2 != 0;
  const Condition condition = isOpposite ? opposite(flag.condition) : flag.condition;
  const UCell least = condition < Condition::Below ? UCell{1} << (cellBits - 1) : 0;
  const Range range = condition == Condition::Equal ? Range{bound, 1}
                      : condition == Condition::Less || condition == Condition::Below
                          ? Range{least, bound - least}
                          : Range{least, bound + 1 - least}.rest();
  if (range.count == 0)
    return std::nullopt;
  return isOpposite ? range.rest() : range;
}

/// Nothing unless the second starts in the first or just behind it, and the two leave some cells out.
std::optional<Range> extended(const Range& first, const Range& second) {
  const UCell start = second.first - first.first;
  if (start > first.count || start + second.count <= start)
    return std::nullopt;
  return Range{first.first, std::max(first.count, start + second.count)};
}

} // namespace

std::optional<Value> Translator::eitherOf(const Value& a, const Value& b) {
  const std::optional<Range> first = rangeOf(a);
  const std::optional<Range> second = rangeOf(b);
  if (!first || !second || a.parts.base != b.parts.base)
    return std::nullopt;
  const auto from = [&](UCell start) {
    return difference(Value::in(a.parts.base), Value::constant(static_cast<Cell>(start)));
  };
  for (const auto& [low, high] : {std::pair{*first, *second}, {*second, *first}}) {
    if (const std::optional<Range> both = extended(low, high))
      return compare(Condition::Below, from(both->first), Value::constant(static_cast<Cell>(both->count)));
    // Two single values whose distance is one bit.
    if (const UCell distance = high.first - low.first;
        low.count == 1 && high.count == 1 && std::has_single_bit(distance))
      return Value::flag(Condition::NoBits, stacks_.inRegister(from(low.first)),
                         Operand(static_cast<Cell>(~distance)));
  }
  return std::nullopt;
}

} // namespace boreal::native
