// Attaches EXPLAIN and the lessons to a machine.
#pragma once

namespace boreal {

class Machine;

/// Does what --explain and --tutorial ask for. The boot dictionary has been loaded.
void startWatching(Machine& machine);

} // namespace boreal
