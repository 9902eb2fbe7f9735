// The calls that led to an error.
#pragma once

#include "kernel/base/error.hpp"

#include <span>

namespace boreal {

class Machine;

/// The user's words, innermost first. Recursion is told once, and the middle of a long trace is left out.
std::vector<Note> backtraceOf(const Machine& machine, std::span<const CodeAddress> trace);

} // namespace boreal
