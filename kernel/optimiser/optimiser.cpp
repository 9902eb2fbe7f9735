#include "kernel/optimiser/optimiser.hpp"

namespace boreal {
namespace {

/// Without these signs, threading the jumps and removing dead code would find nothing.
bool hasLooseJumps(const Code& code) {
  PerLabel<bool> used(labelCount(code));
  if (used.empty())
    return false;
  for (std::size_t i = 0; i + 1 < code.size(); ++i) {
    const Instruction& instruction = code[i];
    const Op next = code[i + 1].op;
    if (instruction.info().hasTarget())
      used[instruction.label()] = true;
    if (instruction.op == Op::Jump || (!instruction.info().fallsThrough() && next != Op::Label) ||
        (instruction.op == Op::Label &&
         (next == Op::Label || next == Op::JumpIfZero || next == Op::JumpIfTrue)))
      return true;
  }
  return std::ranges::find(used, false) != used.end();
}

} // namespace

Code optimise(const Code& code, const OptimiserContext& context) {
  Code result = context.thorough ? simplify(inlineWords(code, context)) : code;
  // A label that goes lets the peephole see further, and that may decide another jump.
  for (int round = 0; round < 3 && context.thorough && hasLooseJumps(result); ++round) {
    const Code threaded = removeDeadCode(threadJumps(result));
    if (threaded == result)
      break;
    result = simplify(threaded);
    if (result == threaded)
      break;
  }
  if (context.counted)
    addCounters(result);
  return context.thorough ? combine(result, context.memory.shadow != nullptr) : result;
}

} // namespace boreal
