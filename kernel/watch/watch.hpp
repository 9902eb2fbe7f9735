// Attaches EXPLAIN and the lessons to a machine.
#pragma once

namespace boreal {

class Machine;
struct Options;

/// Sets the level and the ring that the lesson named by --tutorial was written for.
void applyLessonOptions(Options& options);

/// Does what --explain and --tutorial ask for. The boot dictionary has been loaded.
void startWatching(Machine& machine);

} // namespace boreal
