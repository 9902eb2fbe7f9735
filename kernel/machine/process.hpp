// What the program, as opposed to a machine inside another program, asks of the operating system.
#pragma once

namespace boreal {

/// Secures the standard descriptors, takes the signals, and tunes the C heap.
void prepareProcess();

} // namespace boreal
