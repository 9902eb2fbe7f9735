#include "kernel/optimiser/optimiser.hpp"

namespace boreal {

void addCounters(Code& code) {
  enum class Use : std::uint8_t { Unseen, Seen, LoopHead };
  PerLabel<Use> uses;
  std::size_t loops = 0;
  bool meddles = false;
  for (const Instruction& instruction : code) {
    meddles |= instruction.op == Op::ExitChecked;
    if (instruction.op == Op::Label) {
      uses.resize(std::max(uses.size(), instruction.label() + 1));
      uses[instruction.label()] = Use::Seen;
    } else if (instruction.label() < uses.size() && instruction.info().hasTarget() &&
               uses[instruction.label()] == Use::Seen) {
      uses[instruction.label()] = Use::LoopHead;
      ++loops;
    }
  }

  // A word that meddles with return addresses has no entry in native code. But the counter of a loop at its
  // very start would be taken for one.
  const bool hasEntry = !meddles || code.front().op == Op::Label;
  std::size_t from = code.size();
  std::size_t to = from + loops + (hasEntry ? 1 : 0);
  code.resize(to);
  while (from != 0) {
    const Instruction instruction = code[--from];
    if (instruction.op == Op::Label && uses[instruction.label()] == Use::LoopHead)
      code[--to] = {Op::Hot, 0, instruction.origin};
    code[--to] = instruction;
  }
  if (hasEntry)
    code.front() = {Op::Hot, 0, code.front().origin};
}

} // namespace boreal
