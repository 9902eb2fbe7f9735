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

/// The blocks stand in the order of these.
enum class Rank : std::uint8_t { Usual, LeavesLoop, Aside, Cold };

/// A block that lies within a loop, but leads only out of it, would make each turn jump over it.
PerBlock<Rank> ranksOf(const Graph& graph) {
  PerBlock<Rank> ranks(graph);
  PerBlock<BlockId> leadsBackTo(graph, noBlock);
  for (BlockId head = 0; head < graph.size(); ++head) {
    for (BlockId id = graph[head].loopEnd; id > head; --id) {
      graph[id].forEachSuccessor([&](BlockId next) {
        // A jump back to an inner loop is taken to lead on.
        if ((next >= head && next <= id) || leadsBackTo[next] == head)
          leadsBackTo[id] = head;
      });
      if (leadsBackTo[id] != head)
        ranks[id] = Rank::LeavesLoop;
    }
  }
  for (BlockId id = 0; id < graph.size(); ++id)
    ranks[id] = graph[id].cold ? Rank::Cold : graph[id].aside ? Rank::Aside : ranks[id];
  return ranks;
}

} // namespace

void layOut(const Graph& graph, Listing& listing) {
  std::vector<BlockId> order{0};
  const PerBlock<Rank> ranks = ranksOf(graph);
  for (const Rank rank : {Rank::Usual, Rank::LeavesLoop, Rank::Aside, Rank::Cold})
    for (BlockId id = 1; id < graph.size(); ++id)
      if (ranks[id] == rank && !graph[id].isRemoved() && !onlyJumpsAhead(graph, id))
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
      // If neither way comes next, the one that goes back is the likelier, and needs only the one jump.
      const bool goesBack = next != following && next <= order[i] && last.label > order[i];
      if (last.act == Act::Branch && (last.label == following || goesBack)) {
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
