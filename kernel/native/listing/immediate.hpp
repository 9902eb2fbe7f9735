// The only way by which a number gets into a field of an instruction.
#pragma once

#include "kernel/base/error.hpp"

#include <type_traits>

namespace boreal::native {

/// An immediate, a displacement or a scale, for a field that holds the numbers from least to most. A back end
/// names its fields by this type. Above it every number is a whole cell, and nothing is narrowed.
template <Cell least, Cell most>
class Immediate {
public:
  using Narrowed = std::conditional_t<least >= INT32_MIN && most <= INT32_MAX, std::int32_t, Cell>;

  static constexpr bool holds(Cell number) { return number >= least && number <= most; }

  /// Throws a ForthError if the number does not fit, and the code then stays threaded.
  constexpr Immediate(Cell number) : value_(static_cast<Narrowed>(number)) {
    if (!holds(number))
      fail(Throw::Unsupported, "{} does not fit a field that holds {} to {}", number, least, most);
  }

  [[nodiscard]] constexpr Narrowed value() const { return value_; }

private:
  Narrowed value_;
};

} // namespace boreal::native
