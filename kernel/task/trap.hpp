// How running code is left in a hurry.
#pragma once

#include "kernel/memory/memory.hpp"

namespace boreal {

/// Why the running code was abandoned. A signal handler may fill it in.
struct Trap {
  enum class Cause : std::uint8_t { Throw, Fault, BadWord, UnsetDeferred, BadRange, NoRoom };

  Cause cause = Cause::Throw;
  /// The THROW code, the address, the token or the bytes to allot.
  Cell value = 0;
  Cell length = 0;
  Access access = Access::Read;
  /// The processor's and the machine's registers. Any of them may be junk.
  Cell pc = 0;
  Cell ip = 0;
  Cell rp = 0;
  /// The word on top of the processor's stack: in a leaf of the C library, where it was called from.
  Cell caller = 0;
};

} // namespace boreal
