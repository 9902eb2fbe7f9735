#include "kernel/native/graph/passes.hpp"

#include <utility>

namespace boreal::native {
namespace {

class Replacements {
public:
  explicit Replacements(Graph& graph) : graph_(graph), replacements_(graph, Reg::None) {}

  [[nodiscard]] Reg of(Reg reg) const {
    while (replacements_[reg] != Reg::None)
      reg = replacements_[reg];
    return reg;
  }

  bool findIn(Block& block) {
    bool found = false;
    for (std::size_t i = block.parameters.size(); i-- > 0;) {
      const Reg value = soleValue(block, i);
      if (value == Reg::None)
        continue;
      replacements_[block.parameters[i]] = value;
      block.parameters.erase(block.parameters.nth(i));
      for (const BlockId source : block.from)
        graph_[source].arguments.erase(graph_[source].arguments.nth(i));
      found = true;
    }
    return found;
  }

private:
  [[nodiscard]] Reg soleValue(const Block& block, std::size_t parameter) const {
    Reg sole = Reg::None;
    for (const BlockId source : block.from) {
      const Reg value = of(graph_[source].arguments[parameter]);
      if (value == block.parameters[parameter])
        continue;
      if (sole != Reg::None && sole != value)
        return Reg::None;
      sole = value;
    }
    return sole;
  }

  Graph& graph_;
  PerRegister<Reg> replacements_;
};

} // namespace

void dropFixedParameters(Graph& graph) {
  Replacements replacements(graph);
  bool any = false;
  for (bool found = true; std::exchange(found, false); any |= found)
    for (Block& block : graph.blocks())
      found |= replacements.findIn(block);
  if (!any)
    return;
  const auto replace = [&](Reg& reg) { reg = replacements.of(reg); };
  for (Block& block : graph.blocks()) {
    for (Action& action : block.actions)
      forEachOperand(action, replace);
    for (Reg& argument : block.arguments)
      replace(argument);
  }
}

} // namespace boreal::native
