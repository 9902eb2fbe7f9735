// The module has one thread and no signals. It hears of Ctrl-C only while it gives way to the event loop.
#pragma once

namespace boreal::web {

/// In milliseconds, on the clock that never jumps.
double now();
/// Gives way now, for at most so long, and then acts on what has happened.
void giveWay(double milliseconds, bool forInput = false);
/// How many milliseconds the module has run, without those in which it gave way.
double timeWorked();

/// True if a wait must end: there is an interrupt, or the window has changed.
bool isRoused();

/// While this is set, it stands in for the end of the process. It must throw.
inline void (*atExit)(int status) = nullptr;

} // namespace boreal::web
