#include "kernel/optimiser/optimiser.hpp"

namespace boreal {

Code optimise(const Code& code, const OptimiserContext& context) {
  Code result = simplify(inlineWords(code, context));
  // A label that goes lets the peephole see further, and that may decide another jump.
  for (int round = 0; round < 3 && labelCount(result) != 0; ++round) {
    const Code threaded = removeDeadCode(threadJumps(result));
    if (threaded == result)
      break;
    result = simplify(threaded);
    if (result == threaded)
      break;
  }
  if (context.hotAfter)
    result = addCounters(result, *context.hotAfter);
  return combine(std::move(result));
}

} // namespace boreal
