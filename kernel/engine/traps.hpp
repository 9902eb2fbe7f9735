// How a fault or an interrupt stops the code that a thread runs.
#pragma once

#include "kernel/task/trap.hpp"

#include "kernel/base/types.hpp"

namespace boreal {

/// Makes them traps of the running task. Calling it again does no harm.
void installTraps();
/// Where a signal has stopped the running task. The context is the handler's third argument.
Trap registersOf(void* context);

} // namespace boreal
