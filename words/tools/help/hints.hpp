// The likely cause of an error, and its cure.
#pragma once

#include "kernel/base/error.hpp"

namespace boreal {

class Machine;

/// Adds notes that point into the word, if an underflow was noticed only at its call or after it.
void placeUnderflow(Machine& machine, ForthError& error);

/// One line, or nothing. It looks at the machine as the error left it.
std::string hintFor(Machine& machine, const ForthError& error);

} // namespace boreal
