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
void finishForeignCall(Task& task);

/// Takes a task from a C function into the kernel, and at its end leaves all as C had it.
///
/// A longjmp in C may leave a callback without that end. So what is to be put back lies in a list, and not on
/// the processor's stack, and the end is made up for when the jump is noticed.
class InsideCallback {
public:
  explicit InsideCallback(Task& task);
  InsideCallback(const InsideCallback&) = delete;
  InsideCallback& operator=(const InsideCallback&) = delete;
  ~InsideCallback();

private:
  int errorNumber_ = errno;
  Task& task_;
  const Cell* rp_;
};

/// Ends the callbacks of the C function that was called with this return stack. False if none was open.
bool endCallbacksFrom(Task& task, const Cell* rp);
/// Ends those that lie beyond this top of the processor's stack.
void endCallbacksBeyond(Task& task, Cell stackTop);
/// True inside a callback, if the latest call of C has not run another.
bool isQuietCallback(const Task& task);

} // namespace boreal
