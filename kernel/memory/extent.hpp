// A stretch of addresses, and what a program may do there.
#pragma once

#include "kernel/base/types.hpp"

namespace boreal {

enum class Access : std::uint8_t { Read, Write };

struct Extent {
  Cell begin = 0;
  Cell end = 0;
  Access access = Access::Write;

  [[nodiscard]] bool contains(Cell address, UCell length = 1) const {
    return address >= begin && address < end && length <= static_cast<UCell>(end - address);
  }
};

} // namespace boreal
