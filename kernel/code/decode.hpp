// From linked cells back to instructions, for the inliner and for native code.
#pragma once

#include "kernel/code/code_space.hpp"

#include <vector>

namespace boreal {

/// Where the inner interpreter would go on after an instruction, and where it would start it.
/// Inside a superinstruction there is no such place, and the address is null.
struct ResumePoints {
  CodeAddress before = nullptr;
  CodeAddress after = nullptr;
  /// The start of the row that it belongs to, which is enough for a backtrace.
  CodeAddress inside = nullptr;
};

/// Superinstructions come apart into their primitives. If points is given, it gets an entry for each
/// instruction.
Code decode(const CodeSpace& space, CodeAddress start, std::vector<ResumePoints>* points = nullptr);

} // namespace boreal
