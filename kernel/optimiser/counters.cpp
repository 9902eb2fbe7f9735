#include "kernel/optimiser/optimiser.hpp"

namespace boreal {

Code addCounters(const Code& code, Cell turns) {
  enum class Use : std::uint8_t { Unseen, Seen, LoopHead };
  PerLabel<Use> uses(labelCount(code));
  for (const Instruction& instruction : code) {
    if (instruction.op == Op::Label)
      uses[instruction.label()] = Use::Seen;
    else if (instruction.info().hasTarget() && uses[instruction.label()] == Use::Seen)
      uses[instruction.label()] = Use::LoopHead;
  }

  Code result{{Op::Hot, turns, code.front().origin}};
  for (const Instruction& instruction : code) {
    result.push_back(instruction);
    if (instruction.op == Op::Label && uses[instruction.label()] == Use::LoopHead)
      result.emplace_back(Op::Hot, turns, instruction.origin);
  }
  return result;
}

} // namespace boreal
