// What changes for a machine once other C code shares its process.
#pragma once

#include "kernel/host/files.hpp"
#include "kernel/memory/memory.hpp"

namespace boreal::foreign {

/// From now on every word takes C's memory, and what C has written with stdio comes out before what
/// Forth writes after it.
void shareProcess(Memory& memory, Files& files);

} // namespace boreal::foreign
