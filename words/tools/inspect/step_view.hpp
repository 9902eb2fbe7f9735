// What DBG and ~~ show of the machine.
#pragma once

#include "words/tools/drawing/picture.hpp"

namespace boreal {

class Machine;
class SteppingCode;
struct Stop;

/// The items of a stack as text, the top one last. Only the top ones of a deep stack are there.
struct Items {
  std::size_t depth = 0;
  std::vector<std::string> top;
};

/// The line above the trace.
std::string traceHeading();
/// The stacks, and the word that is to run next.
std::string traceLine(Machine& machine, const Items& returns, std::string_view next);
/// The definition with a mark at the stop, the stacks, the locals and the keys.
Picture drawStop(Machine& machine, const SteppingCode& code, const Stop& stop, const Items& returns);

/// What ~~ writes: where it stands, and the stacks.
void writeTracePoint(Machine& machine);

} // namespace boreal
