// What is written about a word: in its table if it is a primitive, and around its name in the source if not.
#pragma once

#include "kernel/base/types.hpp"
#include "words/tools/help/comments.hpp"

#include <string>
#include <vector>

namespace boreal {

class Machine;

struct WordSource {
  std::uint32_t firstLine = 0;
  std::vector<std::string> lines;
};

/// Each file is read once, and again when it has changed. An alias without comments has its target's.
WordDocumentation documentationOf(Machine& machine, Xt word);
/// From the comment above the word to the end of its definition. No lines for a primitive.
WordSource sourceOf(Machine& machine, Xt word);

} // namespace boreal
