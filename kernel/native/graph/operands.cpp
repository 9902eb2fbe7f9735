#include "kernel/native/graph/known_memory.hpp"
#include "kernel/native/graph/passes.hpp"

#include <algorithm>

namespace boreal::native {
namespace {

/// In actions.
constexpr std::ptrdiff_t farthestMoved = 12;

/// The float and locals stacks are reached through a scratch register, which the action itself may need.
bool isMovable(const Action& action) {
  const Reg base = action.address.base;
  return (action.act == Act::Load || action.act == Act::Peek) &&
         (action.op == Op::Fetch || action.op == Op::FFetch) && base != pointerOf(FloatStack) &&
         base != pointerOf(LocalsStack);
}

/// Faults keep their order, and no load may pass what could change its cell or its stack pointer.
bool mayPass(const Action& load, const Action& other) {
  if (other.act <= Act::Peek)
    return true;
  return load.act == Act::Peek && (other.act == Act::Load || other.act == Act::Probe ||
                                   (other.act == Act::Store && !mayOverlap(other.address, load.address)) ||
                                   (other.act == Act::Adjust && other.address.base != load.address.base));
}

/// Brings the action into a form in which the value is its operand b, and may lie in memory.
bool makeRoomFor(Action& action, Reg value) {
  Action made = action;
  if (const Address& sum = action.address; action.act == Act::Compute && isVirtual(sum.base) &&
                                           isVirtual(sum.index) && sum.offset == 0 && sum.shift == 0)
    made = {.act = Act::Operate,
            .op = Op::Add,
            .d = action.d,
            .a = sum.base,
            .b = sum.index,
            .site = action.site};
  const bool compares = made.act == Act::Branch && made.condition < Condition::NoBits;
  if (made.a == value && !made.b.isConstant() && (compares || made.commutes())) {
    std::swap(made.a, made.b.reg);
    made.condition = compares ? mirrored(made.condition) : made.condition;
  }
  if (made.b.reg != value || !made.readsMemory())
    return false;
  action = made;
  return true;
}

} // namespace

void takeOperandsFromMemory(Graph& graph) {
  PerRegister<std::uint32_t> uses(graph);
  for (const Block& block : graph.blocks()) {
    for (const Action& action : block.actions)
      forEachOperand(action, [&](Reg reg) { ++uses[reg]; });
    for (const Reg argument : block.arguments)
      ++uses[argument];
  }
  for (Block& block : graph.blocks()) {
    std::vector<Action>& actions = block.actions;
    // The later load comes first, so that it is the one to be taken if an action uses two.
    for (auto load = actions.end(); load != actions.begin();) {
      if (!isMovable(*--load) || uses[load->d] != 1)
        continue;
      const auto end = load + std::min(farthestMoved, actions.end() - load);
      for (auto user = load + 1; user != end; ++user) {
        bool usesIt = false;
        forEachOperand(*user, [&](Reg reg) { usesIt |= reg == load->d; });
        if (usesIt && user->b.reg != Reg::Memory && makeRoomFor(*user, load->d)) {
          user->b = Reg::Memory;
          user->address = load->address;
          user->site = load->act == Act::Load ? load->site : user->site;
          load = actions.erase(load);
        }
        if (usesIt || !mayPass(*load, *user) || (user->b.reg == Reg::Memory && load->act == Act::Load))
          break;
      }
    }
  }
}

} // namespace boreal::native
