// The services round a direct call of a C function. Native code asks for them only when something is amiss.
#pragma once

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
  finishForeignCall(task);
  task.stacks.sp -= effect.net();
  std::copy_n(task.native.registers.begin(), effect.out, task.stacks.sp);
  task.native.continuation = {toPointer<const CodeCell>(*task.stacks.rp++)};
  return answer::leave;
}

} // namespace boreal::native
