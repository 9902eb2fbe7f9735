// Which value each of the processor's registers holds.
#pragma once

#include "kernel/native/listing/listing.hpp"

#include <bit>

namespace boreal::native {

constexpr Reg lowestOf(RegisterSet registers) { return static_cast<Reg>(std::countr_zero(registers)); }

class Seating {
public:
  [[nodiscard]] RegisterSet taken() const { return taken_; }
  [[nodiscard]] Reg valueIn(Reg seat) const { return values_[indexOf(seat)]; }
  /// None if it is in no register.
  [[nodiscard]] Reg seatOf(Reg value) const {
    for (RegisterSet left = taken_; left != 0; left &= left - 1)
      if (valueIn(lowestOf(left)) == value)
        return lowestOf(left);
    return Reg::None;
  }

  void seat(Reg value, Reg seat) {
    values_[indexOf(seat)] = value;
    taken_ |= bit(seat);
  }
  void free(RegisterSet seats) { taken_ &= ~seats; }

  template <class Visit>
  void forEach(RegisterSet among, Visit visit) const {
    for (RegisterSet left = taken_ & among; left != 0; left &= left - 1)
      visit(lowestOf(left), valueIn(lowestOf(left)));
  }

private:
  static std::size_t indexOf(Reg seat) { return static_cast<std::size_t>(seat); }

  RegisterSet taken_ = 0;
  std::array<Reg, 64> values_;
};

} // namespace boreal::native
