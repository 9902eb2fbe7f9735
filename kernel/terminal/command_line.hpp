// The options of the program.
#pragma once

#include "kernel/machine/options.hpp"

#include <span>
#include <stdexcept>

namespace boreal {

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Takes the options that stand before the first file or -e. The rest become the machine's arguments.
Options parseCommandLine(std::span<const char* const> arguments);

} // namespace boreal
