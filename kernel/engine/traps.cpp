#include "kernel/engine/traps.hpp"

#include "kernel/host/probe.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/host/thread.hpp"
#include "kernel/task/foreign_calls.hpp"

namespace boreal {
namespace {

Trap trapAt(void* context, Trap::Cause cause, Cell value) {
  const StoppedAt at = stoppedAt(context);
  const Cell caller = at.stackTop != nullptr && Task::running()->interruptible() ? *at.stackTop : 0;
  return {.cause = cause, .value = value, .pc = at.pc, .ip = at.ip, .rp = at.rp, .caller = caller};
}

/// A fault outside Forth is not the program's mistake.
bool trapFault(Cell address, void* context) {
  endProbe();
  Task* const task = Task::running();
  if (task == nullptr || task->stacks.openAt(address))
    return task != nullptr;
  if (task->foreign.callee != nullptr && task->tasks.runningCallbacks != 0)
    endCallbacksBeyond(*task, stoppedAt(context).sp);
  task->abandon(trapAt(context, Trap::Cause::Fault, address));
}

/// C++ code is not abandoned: it comes upon the interrupt when it waits, or goes back to Forth. Nor is the
/// checked engine, which looks for it.
void trapInterrupt(void* context) {
  Task* const task = Task::running();
  if (task != nullptr && task->foreign.callee != nullptr)
    task->foreign.eventful = true;
  if (task != nullptr && task->interruptible() && task->tasks.memory.shadow == nullptr && takeInterrupt())
    task->abandon(trapAt(context, Trap::Cause::Throw, static_cast<Cell>(Throw::Interrupt)));
}

} // namespace

void installTraps() { signals::takeFaults({trapFault, trapInterrupt}); }

} // namespace boreal
