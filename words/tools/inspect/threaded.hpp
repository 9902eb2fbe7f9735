// SEE-THREADED: the cells that the linker laid down.
#pragma once

#include "kernel/base/types.hpp"

namespace boreal {

class Machine;

/// Writes a line for each cell, with an arrow for each jump. The code after a DOES> follows its definer's.
void seeThreaded(Machine& machine, Xt word);

} // namespace boreal
