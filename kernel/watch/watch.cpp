#include "kernel/watch/watch.hpp"

#include "kernel/machine/machine.hpp"

namespace boreal {

void startWatching(Machine& machine) { machine.user().explaining = toFlag(machine.options.explain); }

} // namespace boreal
