#include "frontends/terminal/lessons/bookmark.hpp"

namespace boreal {

Bookmark::Bookmark(const Machine& machine)
    : cells_(machine.stacks().sp, machine.stacks().dataBase()),
      floats_(machine.stacks().fp, machine.stacks().floatBase()), parser_(machine.user().parser),
      base_(machine.user().base), explaining_(machine.user().explaining),
      current_(machine.dictionary.current), order_(machine.dictionary.order) {}

bool Bookmark::hasStacksOf(const Machine& machine) const {
  const Bookmark now(machine);
  return now.cells_ == cells_ && now.floats_.size() == floats_.size();
}

void Bookmark::restore(Machine& machine) const {
  machine.interpreter.quit();
  Stacks& stacks = machine.stacks();
  stacks.clear();
  stacks.sp = std::copy_backward(cells_.begin(), cells_.end(), stacks.dataBase());
  stacks.fp = std::copy_backward(floats_.begin(), floats_.end(), stacks.floatBase());
  machine.user().base = base_;
  machine.user().explaining = explaining_;
  if (machine.dictionary.isLive(parser_))
    machine.user().parser = parser_;
  // The lessons use only the wordlists of the boot dictionary and the library, which stay.
  machine.dictionary.current = current_;
  machine.dictionary.order = order_;
}

} // namespace boreal
