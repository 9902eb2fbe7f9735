// Where a machine's memory lies. A program may have stored any address, so a saved machine needs the same
// ones again. They are only wishes: a second machine in the process gets others, and cannot be saved.
#pragma once

#include "kernel/base/types.hpp"

namespace boreal {

struct Layout {
  /// Up to this size the regions fit below 2 GiB, where native code can name them in 32 bits.
  static constexpr std::size_t mostLowRoom = 256 * mebi;

  /// The size of code space. The other regions, but for data space, follow from it.
  std::size_t room = mostLowRoom;
  bool high = false;

  [[nodiscard]] std::uintptr_t code() const { return high ? far(3) : 0x2000'0000; }
  /// The names lie beneath the first header.
  [[nodiscard]] std::uintptr_t headers() const { return high ? far(5) : 0x3400'0000; }
  [[nodiscard]] std::uintptr_t literals() const { return high ? far(6) : 0x3A00'0000; }
  static constexpr std::uintptr_t transients() { return 0x3F00'0000; }
  static constexpr std::uintptr_t variables() { return 0x4000'0000 - 768 * kibi; }
  static constexpr std::uintptr_t data() { return 0x4000'0000; }
  /// The first task's stacks lie beneath this.
  static constexpr std::uintptr_t stacks() { return far(1); }
  static constexpr std::uintptr_t heap() { return far(8); }

private:
  /// Clear of what the system and the sanitizers use. Some processors have only 39 bits of address.
  static constexpr std::uintptr_t far(UCell step) {
#ifdef __x86_64__
    return (32 + step) << 40;
#else
    return static_cast<std::uintptr_t>((8 + step) << 33);
#endif
  }
};

} // namespace boreal
