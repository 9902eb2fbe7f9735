#include "kernel/native/allocator/liveness.hpp"

#include <algorithm>
#include <utility>

namespace boreal::native {

template <class Visit>
void Liveness::forEachUse(Visit visit) const {
  for (BlockId id = 0; id < graph_.size(); ++id) {
    Time time = spans_[id].first;
    for (const Action& action : graph_[id].actions) {
      forEachOperand(action, [&](Reg reg) {
        if (!action.passesArguments() || !lives_[reg].isConstant)
          visit(reg, Use{time, id});
      });
      ++time;
    }
    for (const Reg argument : graph_[id].arguments)
      if (!lives_[argument].isConstant)
        visit(argument, Use{time - 1, id});
  }
}

Liveness::Liveness(const Graph& graph) : graph_(graph), spans_(graph), lives_(graph) {
  std::vector<Reg> defined;
  defined.reserve(graph.registerCount());
  Time time = 0;
  for (BlockId id = 0; id < graph.size(); ++id) {
    const auto define = [&](Reg reg) { lives_[defined.emplace_back(reg)].home = id; };
    std::ranges::for_each(graph[id].parameters, define);
    for (const Action& action : graph[id].actions) {
      forEachResult(action, define);
      if (action.makesConstant())
        lives_[action.d] = {id, true, action.address.offset};
    }
    spans_[id].first = time;
    time += static_cast<Time>(graph[id].actions.size());
    spans_[id].last = time - 1;
  }

  forEachUse([this](Reg reg, const Use& /*use*/) { ++lives_[reg].useCount; });
  std::uint32_t total = 0;
  for (const Reg reg : defined)
    lives_[reg].firstUse = std::exchange(total, total + std::exchange(lives_[reg].useCount, 0));
  uses_.resize(total);
  forEachUse([this](Reg reg, const Use& use) { uses_[lives_[reg].firstUse + lives_[reg].useCount++] = use; });

  std::vector<BlockId> pending;
  for (const Reg reg : defined)
    spread(reg, pending);
  deaths_.resize(time);
  PerRegister<BlockId> liveIn(graph, noBlock);
  for (BlockId id = 0; id < graph.size(); ++id)
    findDeaths(id, liveIn);
}

/// Goes back from each use to the block that sets the register.
void Liveness::spread(Reg reg, std::vector<BlockId>& pending) {
  const auto reach = [&](BlockId id) {
    auto& entering = spans_[id].entering;
    if (id == lives_[reg].home || (!entering.empty() && entering.back() == reg))
      return;
    entering.push_back(reg);
    pending.push_back(id);
  };
  for (const Use& use : usesOf(reg))
    reach(use.block);
  while (!pending.empty()) {
    const BlockId id = pending.back();
    pending.pop_back();
    std::ranges::for_each(graph_[id].from, reach);
  }
}

/// A register counts as live while liveIn names this block for it.
void Liveness::findDeaths(BlockId id, PerRegister<BlockId>& liveIn) {
  const Block& block = graph_[id];
  Span& span = spans_[id];
  std::array<int, 2> live{};
  const auto need = [&](Reg reg) {
    if (std::exchange(liveIn[reg], id) == id)
      return false;
    int& most = span.pressure[isFloat(reg) ? 1 : 0];
    most = std::max(most, ++live[isFloat(reg) ? 1 : 0]);
    return true;
  };
  block.forEachSuccessor([&](BlockId successor) { std::ranges::for_each(spans_[successor].entering, need); });
  for (const Reg argument : block.arguments)
    if (!lives_[argument].isConstant)
      need(argument);
  for (std::size_t i = block.actions.size(); i-- > 0;) {
    const Action& action = block.actions[i];
    forEachResult(action, [&](Reg reg) { live[isFloat(reg) ? 1 : 0] -= liveIn[reg] == id ? 1 : 0; });
    unsigned deaths = 0;
    unsigned operand = 0;
    forEachOperand(action, [&](Reg reg) {
      if (!action.passesArguments() || !lives_[reg].isConstant)
        deaths |= (need(reg) ? 1U : 0U) << operand;
      ++operand;
    });
    deaths_[span.first + i] = static_cast<std::uint8_t>(deaths);
  }
}

Time Liveness::nextUse(Reg reg, Time from) const {
  const std::span<const Use> uses = usesOf(reg);
  auto use = std::partition_point(uses.begin(), uses.end(), [from](const Use& it) { return it.time < from; });
  while (use != uses.end() && graph_[use->block].cold)
    ++use;
  return use == uses.end() ? never : use->time;
}

} // namespace boreal::native
