// Finding out whether memory is there, by trying it.
#pragma once

#include "kernel/base/types.hpp"

namespace boreal {

/// True if each page of the range can be read, or also written. It changes no byte.
bool canTouch(Cell address, UCell length, bool writing);

/// For the handler of faults. If this thread is in canTouch(), that answers false, and this does not return.
void endProbe();

} // namespace boreal
