// What the terminal says when a line is done.
#pragma once

#include <string>

namespace boreal {

class Machine;

/// " ok" and the top of the stacks, or " compiled" and the structures that are open. It starts a new
/// line if it does not fit on this one.
std::string promptStatus(Machine& machine);

} // namespace boreal
