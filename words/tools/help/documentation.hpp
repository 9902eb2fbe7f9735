// What is written about a word: in its table if it is a primitive, and around its name in the source if not.
#pragma once

#include "kernel/base/types.hpp"

#include <string>
#include <vector>

namespace boreal {

class Machine;

/// A part that was not written, or can no longer be read, is empty.
struct WordDocumentation {
  /// The comments that follow the name and contain "--", as "( C: -- orig ) ( flag -- )".
  std::string stack;
  /// A declaration of locals that follows the name and its stack comments, as "{: a b -- c :}".
  std::string locals;
  /// The \ lines above the name, or failing those the \ comment behind it, as one line.
  std::string help;
  /// As "core-ext", "gforth", "boreal" or "internal". Empty for a word of the user's.
  std::string set;
};

struct WordSource {
  std::uint32_t firstLine = 0;
  std::vector<std::string> lines;
};

/// Each file is read once, and again when it has changed. An alias without comments has its target's.
WordDocumentation documentationOf(Machine& machine, Xt word);
/// From the comment above the word to the end of its definition. No lines for a primitive.
WordSource sourceOf(Machine& machine, Xt word);

} // namespace boreal
