// How a fault or an interrupt stops the code that a thread runs.
#pragma once

#include "kernel/base/types.hpp"

namespace boreal {

/// Makes them traps of the running task. Calling it again does no harm.
void installTraps();

/// What the kernel may need of a processor's stack, between two entries into Forth.
inline constexpr std::size_t processorStackReserve = 96 * kibi;

/// The address below which this thread's stack has too little room left for another word.
const char* processorStackFloor();

} // namespace boreal
