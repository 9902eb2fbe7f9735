// How a fault or an interrupt stops the code that a thread runs.
#pragma once

namespace boreal {

/// Makes them traps of the running task. Calling it again does no harm.
void installTraps();

} // namespace boreal
