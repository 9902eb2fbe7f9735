// The public words, and the page that lists them.
#pragma once

#include "kernel/base/types.hpp"

#include <string>
#include <vector>

namespace boreal {

class Machine;

/// The boot dictionary's words in every vocabulary but INTERNALS, the oldest first.
std::vector<Xt> publicWords(const Machine& machine);

/// The text of docs/glossary.md.
std::string glossary(Machine& machine);

} // namespace boreal
