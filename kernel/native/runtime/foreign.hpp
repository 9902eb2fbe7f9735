// The services round a direct call of a C function. Native code asks for them only when something is amiss.
#pragma once

#include "kernel/foreign/declaration.hpp"
#include "kernel/native/listing/back_end.hpp"
#include "kernel/task/foreign_calls.hpp"

namespace boreal::native {

inline Cell beforeForeignCall(const Task& task) {
  showOutput(task);
  errno = static_cast<int>(task.errorNumber);
  return answer::resume;
}

/// A callback may have changed what the calling code relies on, so the interpreter goes on in its place.
inline Cell afterForeignCall(Task& task, Change effect) {
  if (isQuietCallback(task))
    return answer::resume;
  finishForeignCall(task);
  task.stacks.sp -= effect.net();
  std::copy_n(task.native.registers.begin(), effect.out, task.stacks.sp);
  task.native.continuation = {toPointer<const CodeCell>(*task.stacks.rp++)};
  return answer::leave;
}

/// Comes before that service. If C has jumped out of a callback, the task is still as it was inside that, but
/// for what native code has stored since the call.
template <Cell (*serve)(Task*, Cell, Cell)>
Cell afterAnyJump(Task* task, Cell argument, Cell returnPc) {
  Stacks& stacks = task->stacks;
  Cell* const sp = stacks.sp;
  const Float* const result = stacks.fp;
  if (endCallbacksFrom(*task, stacks.rp)) {
    stacks.sp = sp;
    const Xt callee = std::exchange(task->foreign.callee, nullptr);
    if (foreign::Declaration::of(callee, task->tasks.memory).effect().floats.out != 0)
      *--stacks.fp = *result;
  }
  return serve(task, argument, returnPc);
}

} // namespace boreal::native
