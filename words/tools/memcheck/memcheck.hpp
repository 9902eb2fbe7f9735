// The tool behind --check-memory.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

/// It has no words. It gives each machine whose options ask for it an Inspector.
extern const Subject memoryChecking;

/// Reports the blocks that nothing points to, if the machine is checked. False if there are none.
bool reportLeaks(Machine& machine);

} // namespace boreal
