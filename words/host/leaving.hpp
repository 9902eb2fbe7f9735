// The end of a program.
#pragma once

#include "kernel/machine/machine.hpp"

namespace boreal {

/// The first C++ exception of a process costs a tenth of a short run. So the owner of the process may offer a
/// way out that needs none. It is taken at most once, and only where no word is running.
struct QuickExit : MachinePart {
  explicit QuickExit(Machine& /*machine*/) {}
  std::function<void(int status)> action;
};

[[noreturn]] inline void endProgram(Machine& m, int status) {
  if (Inspector* const inspector = m.memory.inspector())
    inspector->leaving();
  if (&m.task() == &m.tasks.first && m.stacks().rp == m.stacks().returnBase())
    if (const auto action = std::exchange(m.part<QuickExit>().action, nullptr))
      action(status);
  throw ExitRequest{status};
}

} // namespace boreal
