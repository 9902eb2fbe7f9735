// What --test, --coverage, --profile and --lsp do to a run of the program.
#pragma once

#include "frontends/terminal/command_line.hpp"

namespace boreal {

/// The function makes a machine, runs a session in it and ends the process. Returns the exit status if no
/// such session runs in this process.
int runWithTools(CommandLine line, void (*runMachine)(CommandLine));

} // namespace boreal
