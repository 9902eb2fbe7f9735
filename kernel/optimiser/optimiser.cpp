#include "kernel/optimiser/optimiser.hpp"

namespace boreal {

Code optimise(const Code& code, const OptimiserContext& context) {
  Code result = simplify(inlineWords(code, context));
  // Each round can open the way for the next, but little is left after the second.
  for (int round = 0; round < 3 && labelCount(result) != 0; ++round) {
    const std::size_t before = result.size();
    result = removeDeadCode(threadJumps(result));
    if (result.size() == before)
      break;
    result = simplify(result);
  }
  if (context.hotAfter)
    result = addCounters(result, *context.hotAfter);
  return combine(std::move(result));
}

} // namespace boreal
