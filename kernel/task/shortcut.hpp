// The usual case of a word in C++, which native code reaches without putting its registers away.
#pragma once

#include "kernel/task/task.hpp"

namespace boreal {

/// The body finds the word's inputs from top[0] up, and puts the results in their place. It runs under the
/// machine's lock, and may not throw, wait or run Forth. If it returns false it has done nothing, and the
/// word itself runs.
template <int inputs, bool (*body)(Task& task, Cell* top)>
Cell* shortcut(Cell* sp, Cell* /*rp*/, CodeAddress /*ip*/, Task* task) {
  task->enterKernel();
  task->native.registers[0] = sp + inputs <= task->native.dataBase && body(*task, sp) ? 1 : 0;
  task->leaveKernel();
  if (task->runner->interruptIsPending() && !task->critical && task->runner->takeInterrupt()) [[unlikely]]
    task->abandon({.value = static_cast<Cell>(Throw::Interrupt)});
  return sp;
}

} // namespace boreal
