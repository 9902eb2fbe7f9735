#include "kernel/native/graph/passes.hpp"

#include <algorithm>

namespace boreal::native {
namespace {

/// Each needs a register for the whole loop.
constexpr int mostHoisted = 12;

/// The blocks that every turn passes, in order. Empty if the loop has a way in besides its head.
std::vector<BlockId> spineOf(const Graph& graph, BlockId head) {
  std::vector<BlockId> spine;
  for (BlockId id = graph[head].loopEnd; id >= head; id = graph[id].dominator)
    spine.push_back(id);
  if (spine.back() != head)
    spine.clear();
  std::reverse(spine.begin(), spine.end());
  return spine;
}

void hoistFrom(Graph& graph, BlockId head, PerRegister<BlockId>& homes) {
  const BlockId before = graph[head].dominator;
  if (before == noBlock || graph[before].last().label != head || graph.loopCalls(head))
    return;
  std::vector<Action>& out = graph[before].actions;
  int hoisted = 0;
  for (const BlockId id : spineOf(graph, head)) {
    std::vector<Action>& actions = graph[id].actions;
    std::size_t kept = 0;
    for (const Action& action : actions) {
      const bool isCheap =
          action.makesConstant() && !isFloat(action.d) && Operand::fits(action.address.offset);
      bool invariant = action.isPure() && !isCheap && hoisted < mostHoisted;
      forEachOperand(action, [&](Reg reg) { invariant = invariant && homes[reg] < head; });
      if (!invariant) {
        actions[kept++] = action;
        continue;
      }
      out.insert(out.end() - 1, action);
      forEachResult(action, [&](Reg reg) { homes[reg] = before; });
      hoisted += action.makesConstant() ? 0 : 1;
    }
    actions.resize(kept);
  }
}

} // namespace

void hoistInvariants(Graph& graph) {
  if (std::ranges::all_of(graph.blocks(), [](const Block& block) { return block.loopEnd == noBlock; }))
    return;
  PerRegister<BlockId> homes(graph);
  for (BlockId id = 0; id < graph.size(); ++id) {
    for (const Reg parameter : graph[id].parameters)
      homes[parameter] = id;
    for (const Action& action : graph[id].actions)
      forEachResult(action, [&](Reg reg) { homes[reg] = id; });
  }
  // Inner loops come first, so that what leaves them may leave the next loop too.
  for (BlockId head = graph.size(); head-- > 0;)
    if (graph[head].loopEnd != noBlock)
      hoistFrom(graph, head, homes);
}

} // namespace boreal::native
