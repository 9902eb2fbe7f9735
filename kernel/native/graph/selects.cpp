#include "kernel/native/graph/passes.hpp"
#include "kernel/native/listing/passes.hpp"

#include <algorithm>
#include <optional>

namespace boreal::native {
namespace {

/// Both arms always run, so together with the Selects they must cost less than a share of a misprediction.
constexpr int mostCost = 5;
/// More is allowed where the next Branch tests the result, as in "a and then b". One of the two then goes,
/// and the other is no harder to predict than both were.
constexpr int mostCostBeforeTest = 9;
constexpr int tooDear = 100;

/// The blocks from a Branch to where other paths join.
struct Arm {
  boost::container::small_vector<BlockId, 4> blocks;
  BlockId end = noBlock;
  int cost = 0;
  bool loads = false;
};

int costOf(const Action& action) {
  if (action.act == Act::Jump || action.makesConstant() ||
      (action.act == Act::Compute && action.address == Address{0, action.address.base}))
    return 0;
  if ((action.act > Act::SetBit && action.act != Act::Peek && action.act != Act::Load) || isFloat(action.d))
    return tooDear;
  if (action.act == Act::Load)
    return isStackPointer(action.address.base) ? tooDear : 3;
  return action.op == Op::Multiply || action.act >= Act::Select ? 2 : 1;
}

/// A test that guards an address, as against 0 or a bound, is mostly easy to predict, and stays.
std::optional<Arm> armFrom(const Graph& graph, BlockId first, const Action& branch) {
  Arm arm;
  Registers guarded{branch.a, branch.b.reg};
  for (arm.end = first; graph[arm.end].from.size() == 1; arm.end = graph[arm.end].last().label) {
    const Block& block = graph[arm.end];
    for (const Action& action : block.actions) {
      bool isGuarded = false;
      forEachOperand(action, [&](Reg reg) { isGuarded |= std::ranges::count(guarded, reg) != 0; });
      if (isGuarded)
        guarded.push_back(action.d);
      arm.loads |= action.act == Act::Load;
      arm.cost += action.act == Act::Load && isGuarded ? tooDear : costOf(action);
      if (arm.cost > mostCostBeforeTest)
        return std::nullopt;
    }
    if (block.cold || block.loopEnd != noBlock || !block.parameters.empty())
      return std::nullopt;
    arm.blocks.push_back(arm.end);
  }
  return arm;
}

/// A jump table will do better.
bool endsChainOfCases(const Graph& graph, BlockId id) {
  const Reg key = graph[id].last().a;
  std::size_t cases = 0;
  for (;; id = graph[id].from.front()) {
    const Block& block = graph[id];
    if (block.last().act != Act::Jump && (!testsConstant(block.last()) || block.last().a != key))
      break;
    cases += block.last().act == Act::Jump ? 0 : 1;
    if (cases == fewestCases || block.from.size() != 1 || block.from.front() >= id)
      break;
  }
  return cases == fewestCases;
}

/// A block that has only one way in takes its arguments by moves.
void dissolveParameters(Block& source, Block& target) {
  for (std::size_t i = 0; i < target.parameters.size(); ++i)
    source.actions.insert(
        source.actions.end() - 1,
        {.act = Act::Compute, .d = target.parameters[i], .address = {0, source.arguments[i]}});
  source.arguments.clear();
  target.parameters.clear();
}

bool testsParameter(const Block& block) {
  return block.last().act == Act::Branch && std::ranges::count(block.parameters, block.last().a) != 0;
}

/// On the other arm's way, the load reads the task instead, and so cannot fault.
void guardLoad(Graph& graph, std::vector<Action>& out, Action& load, const Action& branch, Condition runs) {
  const auto add = [&](Action action) {
    action.d = graph.fresh();
    return out.emplace_back(action).d;
  };
  const Reg wanted = add({.act = Act::Compute, .address = load.address});
  const Reg harmless = add({.act = Act::Compute, .address = {0, Reg::TaskPointer}});
  load.address = {0, add({.act = Act::Select,
                          .condition = runs,
                          .a = branch.a,
                          .b = branch.b,
                          .address = {0, wanted, harmless}})};
}

bool trySelect(Graph& graph, BlockId id) {
  Block& block = graph[id];
  const Action branch = block.last();
  const std::optional<Arm> taken = armFrom(graph, branch.label, branch);
  const std::optional<Arm> other = taken ? armFrom(graph, block.next, branch) : std::nullopt;
  if (!other || taken->end != other->end || endsChainOfCases(graph, id))
    return false;
  const Registers& ifTaken = graph[taken->blocks.back()].arguments;
  const Registers& otherwise = graph[other->blocks.back()].arguments;
  int cost = taken->cost + other->cost;
  for (std::size_t i = 0; i < ifTaken.size(); ++i)
    cost += ifTaken[i] == otherwise[i] ? 0 : isFloat(ifTaken[i]) ? tooDear : 1;
  if (testsParameter(graph[taken->end]) ? cost > mostCostBeforeTest
                                        : cost > mostCost || taken->loads || other->loads)
    return false;

  Block& end = graph[taken->end];
  block.actions.pop_back();
  for (const Arm* arm : {&*taken, &*other}) {
    for (const BlockId part : arm->blocks) {
      std::vector<Action>& actions = graph[part].actions;
      for (Action& action : std::span(actions).first(actions.size() - 1)) {
        if (action.act == Act::Load)
          guardLoad(graph, block.actions, action, branch,
                    arm == &*taken ? branch.condition : opposite(branch.condition));
        block.actions.push_back(action);
      }
      actions.clear();
    }
    end.from.erase(std::find(end.from.begin(), end.from.end(), arm->blocks.back()));
  }
  block.arguments = ifTaken;
  for (std::size_t i = 0; i < ifTaken.size(); ++i) {
    if (ifTaken[i] == otherwise[i])
      continue;
    block.arguments[i] = graph.fresh();
    block.actions.push_back({.act = Act::Select,
                             .condition = branch.condition,
                             .d = block.arguments[i],
                             .a = branch.a,
                             .b = branch.b,
                             .address = {0, ifTaken[i], otherwise[i]}});
  }
  block.actions.push_back({.act = Act::Jump, .label = taken->end});
  for (const Arm* arm : {&*taken, &*other})
    graph[arm->blocks.back()].arguments.clear();
  end.from.push_back(id);
  if (end.from.size() == 1)
    dissolveParameters(block, end);
  return true;
}

} // namespace

void selectWithoutJumps(Graph& graph) {
  bool changed = false;
  for (BlockId id = graph.size(); id-- > 0;)
    if (!graph[id].isRemoved() && graph[id].last().act == Act::Branch)
      changed |= trySelect(graph, id);
  if (changed)
    graph.survey();
}

} // namespace boreal::native
