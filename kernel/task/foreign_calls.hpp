// What surrounds a call of a C function, whether libffi or native code makes it.
#pragma once

#include "kernel/task/task.hpp"

#include <cerrno>

namespace boreal {

/// Comes before C runs, so that what C writes follows what Forth has written.
inline void showOutput(const Task& task) {
  if (Stream& out = task.tasks.files.out(); out.hasOutput())
    out.drain();
}

/// Comes after it has returned: what ended a callback goes on.
inline void finishForeignCall(Task& task) {
  task.foreign.eventful = false;
  if (task.foreign.failure)
    std::rethrow_exception(std::exchange(task.foreign.failure, nullptr));
}

/// Takes a task from a C function into the kernel, and at its end leaves all as C had it.
class InsideCallback {
public:
  explicit InsideCallback(Task& task)
      : task_(task), callee_(task.foreign.callee), sp_(task.stacks.sp), fp_(task.stacks.fp),
        entryFrame_(task.native.entryFrame), fromNativeCode_(task.hasLeftKernel()) {
    task.enterKernel();
    task.foreign.callee = nullptr;
    ++task.tasks.runningCallbacks;
  }
  InsideCallback(const InsideCallback&) = delete;
  InsideCallback& operator=(const InsideCallback&) = delete;
  ~InsideCallback() {
    --task_.tasks.runningCallbacks;
    task_.stacks.sp = sp_;
    task_.stacks.fp = fp_;
    task_.native.entryFrame = entryFrame_;
    task_.foreign.callee = callee_;
    task_.foreign.eventful = true;
    if (fromNativeCode_)
      task_.leaveKernel();
    else
      task_.tasks.unlock(task_);
    errno = errorNumber_;
  }

private:
  int errorNumber_ = errno;
  Task& task_;
  Xt callee_;
  Cell* sp_;
  Float* fp_;
  void* entryFrame_;
  bool fromNativeCode_;
};

} // namespace boreal
