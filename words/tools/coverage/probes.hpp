// Counting what runs, by additions that are compiled into the code.
#pragma once

#include "words/tools/coverage/counts.hpp"

namespace boreal {

class Machine;

/// From now on, the definitions in files on disk count how often their lines and branches run.
void startCoverage(Machine& machine);
[[nodiscard]] Coverage coverageOf(Machine& machine);

} // namespace boreal
