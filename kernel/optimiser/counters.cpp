#include "kernel/optimiser/optimiser.hpp"

namespace boreal {

Code addCounters(const Code& code) {
  enum class Use : std::uint8_t { Unseen, Seen, LoopHead };
  PerLabel<Use> uses;
  for (const Instruction& instruction : code) {
    if (instruction.op == Op::Label) {
      uses.resize(std::max(uses.size(), instruction.label() + 1));
      uses[instruction.label()] = Use::Seen;
    } else if (instruction.info().hasTarget() && instruction.label() < uses.size() &&
               uses[instruction.label()] == Use::Seen) {
      uses[instruction.label()] = Use::LoopHead;
    }
  }

  // A word that meddles with return addresses has no entry in native code. But the counter of a loop at its
  // very start would be taken for one.
  const bool hasEntry =
      code.front().op == Op::Label || std::ranges::count(code, Op::ExitChecked, &Instruction::op) == 0;
  Code result(code.size() +
              static_cast<std::size_t>(std::ranges::count(uses, Use::LoopHead) + (hasEntry ? 1 : 0)));
  Instruction* next = result.data();
  if (hasEntry)
    *next++ = {Op::Hot, 0, code.front().origin};
  for (const Instruction& instruction : code) {
    *next++ = instruction;
    if (instruction.op == Op::Label && uses[instruction.label()] == Use::LoopHead)
      *next++ = {Op::Hot, 0, instruction.origin};
  }
  return result;
}

} // namespace boreal
