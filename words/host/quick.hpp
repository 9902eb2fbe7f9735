// Words in C++ that native code can call at little cost.
#pragma once

#include "kernel/machine/machine.hpp"
#include "kernel/task/shortcut.hpp"

namespace boreal {

/// After a failure the word runs again by a full call, which can throw.
template <class Body>
[[gnu::flatten]] bool runInPlace(Task& task, Cell* top) {
  task.stacks.sp = top;
  try {
    Body{}(task.engine->machine());
    return true;
  } catch (...) {
    return false;
  }
}

/// For a word with a fixed effect on the data stack alone, which neither waits nor runs Forth, and which
/// fails only before it has pushed or changed anything.
template <class Body>
constexpr HostWord quick(std::string_view name, std::string_view stack, std::string_view set,
                         std::string_view help, Body body) {
  return HostWord(name, stack, set, help, body).with(shortcut<0, runInPlace<Body>>);
}

} // namespace boreal
