// SEE: a word as Forth that could be typed in again.
#pragma once

#include "kernel/base/types.hpp"
#include "words/tools/inspect/listing.hpp"

namespace boreal {

class Machine;

/// The lines, each with its end, that define a word of any kind.
std::string sourceFor(Machine& machine, Xt word);

/// A colon definition, for the stepper.
struct Decompiled {
  /// The colon, the name and the stack comment.
  std::string head;
  Tokens tokens;
};
Decompiled decompile(Machine& machine, Xt word);

} // namespace boreal
