#include "words/host/c/hosting.hpp"

#include "kernel/host/modes.hpp"
#include "kernel/host/probe.hpp"
#include "kernel/task/foreign_calls.hpp"

#include <unistd.h>

#include <cstdio>

namespace boreal::foreign {
namespace {

/// Runs when C calls exit. Nothing can be told of a failure by then.
void saveWhatIsBuffered() {
  Task* const task = Task::running();
  if (task == nullptr || task->foreign.callee == nullptr)
    return;
  const InsideCallback inside(*task);
  try {
    task->tasks.files.flushAll();
  } catch (...) { // NOLINT(bugprone-empty-catch)
  }
  modes::restore();
}

} // namespace

void shareProcess(Memory& memory, Files& files) {
  [[maybe_unused]] static const int once = std::atexit(saveWhatIsBuffered);
  memory.allowsForeign = [](Cell address, UCell length, Access access) {
    return canTouch(address, length, access == Access::Write);
  };
  if (files.out().descriptor() == STDOUT_FILENO)
    files.out().follow([] { std::fflush(stdout); });
}

} // namespace boreal::foreign
