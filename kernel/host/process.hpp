// The process as a whole.
#pragma once

#include "kernel/base/types.hpp"

#include <array>
#include <string>
#include <string_view>

namespace boreal {

/// For the program, as opposed to a machine inside another program: secures the standard descriptors, takes
/// the signals, and tunes the C heap.
void prepareProcess();

/// Throws -21 on the web, and says that this action, such as "run a command", cannot be done there.
void requireSystem(std::string_view action);

/// False on the web, where no access faults, and only the checked engine can run.
bool hasFences();
/// For code that never waits to call often. On the web that is when Ctrl-C can arrive.
void giveWayIfDue();

/// The largest size of data space that the limits on the process's memory leave room for.
std::size_t affordableSize();
int processId();
/// The microseconds that the processor has spent in this program, and in the system for it.
std::array<UCell, 2> processorTimes();
/// Lets commands start this program by its name.
void putProgramOnPath();

} // namespace boreal
