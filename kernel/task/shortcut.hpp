// The usual case of a word in C++, which native code reaches without putting its registers away.
#pragma once

#include "kernel/task/task.hpp"

namespace boreal {

[[gnu::cold, gnu::noinline]] inline void takeInterruptOf(Task& task) {
  if (!task.critical && task.runner->takeInterrupt())
    task.abandon({.value = static_cast<Cell>(Throw::Interrupt)});
}

/// The body finds the word's inputs from top[0] up, and puts the results in their place. It runs under the
/// machine's lock, and may not throw, wait or run Forth. If it returns false it has done nothing, and the
/// word itself runs. The result of the shortcut is null then.
template <int inputs, bool (*body)(Task& task, Cell* top)>
[[gnu::noinline]] Cell* shortcut(Cell* sp, Cell* /*rp*/, CodeAddress /*ip*/, Task* task) {
  task->enterKernel();
  const bool done = sp + inputs <= task->native.dataBase && body(*task, sp);
  task->leaveKernel();
  if (task->runner->interruptIsPending()) [[unlikely]]
    takeInterruptOf(*task);
  return done ? sp : nullptr;
}

/// For a body that may be abandoned at any instruction, and so needs the kernel only for its lock.
template <int inputs, bool (*body)(Task& task, Cell* top)>
Cell* bareShortcut(Cell* sp, Cell* rp, CodeAddress ip, Task* task) {
  if (task->tasks.threaded()) [[unlikely]]
    return shortcut<inputs, body>(sp, rp, ip, task);
  return sp + inputs <= task->native.dataBase && body(*task, sp) ? sp : nullptr;
}

} // namespace boreal
