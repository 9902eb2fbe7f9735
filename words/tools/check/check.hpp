// The checker behind --check.
#pragma once

namespace boreal {

class Machine;

/// From now on, each definition is checked as it is linked.
void startChecking(Machine& machine);

} // namespace boreal
