// All that --check-memory knows of a machine's memory.
#pragma once

#include "words/tools/memcheck/blocks.hpp"

namespace boreal::memcheck {

struct Records {
  explicit Records(Machine& machine) : m(machine), places(machine), blocks(machine.memory, places) {}

  /// The first gap that ends behind the address.
  [[nodiscard]] auto gapFrom(Cell address) const {
    return std::ranges::upper_bound(gaps, address, {}, &Extent::end);
  }
  /// True if it lies in the locals stack of some task.
  [[nodiscard]] bool isAmongLocals(Cell address) const {
    for (const Task* task = &m.tasks.first; task != nullptr; task = m.tasks.after(*task))
      if (task->stacks.locals().contains(address))
        return true;
    return false;
  }

  Machine& m;
  Places places;
  Blocks blocks;
  /// Those of data space, in order. One lies before each of the program's named words.
  std::vector<Extent> gaps;
  /// What the return and locals stacks held when a word ended the program.
  std::vector<Cell> lastCells;
};

/// Throws -9 for an access that was refused, if it can say which object was meant.
void explainAccess(const Records& records, Cell address, Cell length, Access access);
/// The error for a FREE or RESIZE of an address that is no live block. It may have only the code.
ForthError explainRefusal(const Records& records, Cell address, Throw code);
/// Reports the blocks that nothing points to. False if there are none.
bool reportLeaks(const Records& records);

inline std::string counted(UCell count, std::string_view thing) {
  return format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

} // namespace boreal::memcheck
