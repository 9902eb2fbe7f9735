#include "kernel/native/graph/known_memory.hpp"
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

bool mayChange(const Action& action, const Address& cell) {
  if (action.act == Act::Store)
    return mayOverlap(action.address, cell);
  if (action.act == Act::Step)
    return action.op == Op::Label || primitive(action.op).role > Role::Checked || action.op == Op::Allot ||
           action.op == Op::Comma;
  return action.passesArguments() || (action.act == Act::Apply && !isFloat(action.a));
}

/// The actions that may write, on the ways that lead to another turn.
std::vector<Action> writersIn(const Graph& graph, BlockId head) {
  std::vector<Action> writers;
  std::vector<bool> seen(static_cast<std::size_t>(graph.size()));
  std::vector<BlockId> pending{head};
  while (!pending.empty()) {
    const BlockId id = pending.back();
    pending.pop_back();
    if (seen[static_cast<std::size_t>(id)])
      continue;
    seen[static_cast<std::size_t>(id)] = true;
    std::ranges::copy_if(graph[id].actions, std::back_inserter(writers), [](const Action& action) {
      return action.act >= Act::Store && action.act <= Act::Return;
    });
    std::ranges::copy_if(graph[id].from, std::back_inserter(pending),
                         [&](BlockId source) { return id != head || source >= head; });
    // A THROW may land here from anywhere.
    if (graph[id].from.empty())
      writers.push_back({.act = Act::Call});
  }
  return writers;
}

void hoistFrom(Graph& graph, BlockId head, bool onlyWriter, PerRegister<BlockId>& homes) {
  const BlockId before = graph[head].dominator;
  if (before == noBlock || graph[before].last().label != head || graph.loopCalls(head))
    return;
  std::vector<Action>& out = graph[before].actions;
  const std::vector<Action> writers = onlyWriter ? writersIn(graph, head) : std::vector<Action>{};
  const auto readsFixedCell = [&](const Action& action) {
    return onlyWriter && action.act == Act::Peek && action.address.isConstant() &&
           std::ranges::none_of(writers,
                                [&](const Action& other) { return mayChange(other, action.address); });
  };
  int hoisted = 0;
  for (const BlockId id : spineOf(graph, head)) {
    std::vector<Action>& actions = graph[id].actions;
    std::size_t kept = 0;
    for (const Action& action : actions) {
      bool invariant = (action.isPure() || readsFixedCell(action)) && hoisted < mostHoisted;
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

void hoistInvariants(Graph& graph, bool onlyWriter) {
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
      hoistFrom(graph, head, onlyWriter, homes);
}

} // namespace boreal::native
