#include "kernel/inspect/check.hpp"

#include "kernel/machine/machine.hpp"

namespace boreal {

void startChecking(Machine& machine) { machine.options.check = true; }

} // namespace boreal
