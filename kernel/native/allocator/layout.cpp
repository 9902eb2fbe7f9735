#include "kernel/native/allocator/allocator.hpp"

namespace boreal::native {
namespace {

/// It is left out, and the jumps to it go to where it leads.
bool onlyJumpsAhead(const Graph& graph, BlockId id) {
  const Block& block = graph[id];
  return id != 0 && block.actions.size() == 1 && block.last().act == Act::Jump && block.loopEnd == noBlock;
}

BlockId landingOf(const Graph& graph, BlockId id) {
  while (onlyJumpsAhead(graph, id))
    id = graph[id].last().label;
  return id;
}

} // namespace

void layOut(const Graph& graph, Listing& listing) {
  std::vector<BlockId> order{0};
  for (const int rank : {0, 1, 2})
    for (BlockId id = 1; id < graph.size(); ++id)
      if (const Block& block = graph[id]; !block.isRemoved() &&
                                          (block.cold    ? 2
                                           : block.aside ? 1
                                                         : 0) == rank &&
                                          !onlyJumpsAhead(graph, id))
        order.push_back(id);

  std::vector<Action>& out = listing.actions;
  out.clear();
  listing.tables.clear();
  listing.labelCount = graph.size();
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Block& block = graph[order[i]];
    const BlockId following = i + 1 < order.size() ? order[i + 1] : noBlock;
    out.push_back(
        {.act = block.loopEnd != noBlock && !block.cold ? Act::BindLoop : Act::Bind, .label = order[i]});
    for (const Action& action : block.actions)
      if (out.emplace_back(action).label != noLabel)
        out.back().label = landingOf(graph, action.label);
    if (Action& last = out.back(); last.fallsThrough()) {
      BlockId next = landingOf(graph, block.next);
      if (last.act == Act::Branch && last.label == following) {
        last.condition = opposite(last.condition);
        std::swap(last.label, next);
      }
      out.push_back({.act = Act::Jump, .label = next});
    }
    if (out.back().act == Act::Jump && out.back().label == following)
      out.pop_back();
  }
}

} // namespace boreal::native
