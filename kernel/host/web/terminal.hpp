// Standard input, and what the driver of a terminal does with it on Linux.
#pragma once

#include <cstddef>
#include <span>

namespace boreal::web {

/// True if readInput() has something to give, or the end. Unless single keys are wanted, a terminal gives
/// whole lines, and lets them be edited only while the program waits: what is typed ahead is left for the
/// prompt.
bool hasInput(bool waiting);
std::size_t readInput(std::span<char> buffer);
/// True once after Ctrl-C, which drops what was typed before it.
bool takeInterruptKey();

} // namespace boreal::web
