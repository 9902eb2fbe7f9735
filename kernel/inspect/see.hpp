// SEE: a word as Forth that could be typed in again.
#pragma once

#include "kernel/inspect/listing.hpp"

namespace boreal {

class Machine;
struct Word;

/// The lines, each with its end, that define a word of any kind.
std::string sourceFor(Machine& machine, const Word* word);

/// A colon definition, for the stepper.
struct Decompiled {
  /// The colon, the name and the stack comment.
  std::string head;
  Tokens tokens;
};
Decompiled decompile(Machine& machine, const Word* word);

} // namespace boreal
