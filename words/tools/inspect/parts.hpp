// From a linked word back to its slots in the Archive.
#pragma once

#include "kernel/compiler/read_slots.hpp"

namespace boreal {

class Machine;

/// The word must be a colon definition.
const Record& recordOf(const Machine& machine, Xt word);
/// The part of its definition that a colon word runs, and the parts after it, each with its word.
Parts partsFrom(const Machine& machine, Xt word);

} // namespace boreal
