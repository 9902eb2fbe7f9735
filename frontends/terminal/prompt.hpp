// What the terminal says when a line is done.
#pragma once

#include <string>

namespace boreal {

class Machine;
struct ForthError;

/// " ok" and the top of the stacks, or " compiled" and the structures that are open. It starts a new
/// line if it does not fit on this one.
std::string promptStatus(Machine& machine);

/// After an uncaught error, puts the usual recognizers back if those in force do not even know BYE.
void reviveRecognizers(Machine& machine, const ForthError& error);

} // namespace boreal
