// The page that lists the public words.
#pragma once

#include <string>

namespace boreal {

class Machine;

/// The text of docs/glossary.md.
std::string glossary(Machine& machine);

} // namespace boreal
