// One run of the program: the boot dictionary, the arguments, and then the user's input.
#pragma once

#include "frontends/terminal/command_line.hpp"
#include "kernel/machine/machine.hpp"

namespace boreal {

/// Returns the exit status.
int runSession(Machine& machine, SessionOptions options = {});
/// Ends the process with that status. All output has been written then, and the system frees the memory
/// faster than destructors would.
[[noreturn]] void runLastSession(Machine& machine, SessionOptions options);

} // namespace boreal
