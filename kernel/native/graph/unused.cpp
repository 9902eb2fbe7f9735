#include "kernel/native/graph/passes.hpp"

#include <algorithm>
#include <utility>

namespace boreal::native {
namespace {

using Used = PerRegister<bool>;

bool isNeeded(const Action& action, const Used& used) {
  bool needed = !action.isRemovable();
  forEachResult(action, [&](Reg reg) { needed |= used[reg]; });
  return needed;
}

/// Works backwards. Returns true if a jump back, which has been passed, has an argument that is used after
/// all.
bool markUses(Graph& graph, Used& used) {
  const auto markArguments = [&](const Block& source, const Block& target) {
    bool marked = false;
    for (std::size_t i = 0; i < source.arguments.size(); ++i)
      if (used[target.parameters[i]])
        marked |= !std::exchange(used[source.arguments[i]], true);
    return marked;
  };
  bool again = false;
  for (BlockId id = graph.size(); id-- > 0;) {
    const Block& block = graph[id];
    for (auto action = block.actions.rbegin(); action != block.actions.rend(); ++action)
      if (isNeeded(*action, used))
        forEachOperand(*action, [&](Reg reg) { used[reg] = true; });
    for (const BlockId source : block.from)
      again |= markArguments(graph[source], block) && source >= id;
  }
  return again;
}

} // namespace

void removeUnused(Graph& graph) {
  Used used(graph);
  while (markUses(graph, used)) {
  }
  for (Block& block : graph.blocks()) {
    std::erase_if(block.actions, [&](const Action& action) { return !isNeeded(action, used); });
    for (Action& action : block.actions)
      if (action.e != Reg::None)
        forEachResult(action, [&](Reg& reg) { reg = used[reg] ? reg : Reg::None; });
    for (std::size_t i = block.parameters.size(); i-- > 0;) {
      if (used[block.parameters[i]])
        continue;
      block.parameters.erase(block.parameters.nth(i));
      for (const BlockId source : block.from)
        graph[source].arguments.erase(graph[source].arguments.nth(i));
    }
  }
}

} // namespace boreal::native
