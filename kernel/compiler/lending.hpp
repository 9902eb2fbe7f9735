// Under --check-memory a local can be reached by its address only while its word runs, and only to its end.
#pragma once

#include "kernel/compiler/read_slots.hpp"

namespace boreal {

/// Stands in the cell before such a local, for the message that names it.
struct LocalLabel {
  static constexpr std::uint16_t usualSeal = 0xB0EA;

  /// Its place in the Archive.
  std::uint32_t record;
  std::uint16_t local;
  std::uint16_t seal = usualSeal;
};

/// The cells that are left free on each side of it.
inline constexpr Cell localGap = 4;

/// Sets the locals whose addresses the code takes apart in its frame, and adds the (LEND)s for them. The part
/// is one of the Archive's newest record.
void lendLocals(Code& code, const Archive& archive, const Part& part);

} // namespace boreal
