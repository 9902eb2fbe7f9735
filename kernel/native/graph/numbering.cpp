#include "kernel/native/graph/known_memory.hpp"
#include "kernel/native/graph/passes.hpp"

#include <bit>
#include <tuple>

namespace boreal::native {
namespace {

/// Reusing a value from further back than this many blocks would tie up a register for too long.
constexpr BlockId farthestReuse = 96;

bool computeTheSame(const Action& first, const Action& second) {
  return first.act == second.act && first.op == second.op && first.condition == second.condition &&
         first.a == second.a && first.b == second.b && first.address == second.address &&
         isFloat(first.d) == isFloat(second.d);
}

UCell hashOf(const Action& action) {
  UCell hash = static_cast<UCell>(action.address.offset) + static_cast<UCell>(action.op) * 64;
  for (const Reg reg : {action.a, action.b.reg, action.address.base, action.address.index})
    hash = hash * 31 + static_cast<UCell>(reg);
  return (hash * 31 + static_cast<UCell>(action.b.constant)) * 0x9E3779B97F4A7C15 >> 40;
}

class Numbering {
public:
  Numbering(Graph& graph, const Processor& processor)
      : graph_(graph), processor_(processor), values_(graph), memories_(graph),
        table_(std::bit_ceil(2 * graph.registerCount() + 1)) {}

  void run() {
    for (BlockId id = 0; id < graph_.size(); ++id) {
      Block& block = graph_[id];
      KnownMemory& memory = memories_[id];
      // Nothing is known at the head of a loop, so each turn sees the stores of other threads.
      if (!block.from.empty() && block.loopEnd == noBlock) {
        memory = memories_[block.from.front()];
        for (std::size_t i = 1; i < block.from.size(); ++i)
          memory.meet(memories_[block.from[i]]);
      }
      std::size_t kept = 0;
      for (Action& action : block.actions) {
        forEachOperand(action, [this](Reg& reg) { rename(reg); });
        takeConstants(action);
        lookThrough(action);
        if (isForwarded(action, memory))
          continue;
        block.actions[kept] = action;
        if (!isRepeated(block.actions[kept], id))
          memory.pass(block.actions[kept++], now_++);
      }
      block.actions.resize(kept);
      for (Reg& argument : block.arguments)
        rename(argument);
    }
  }

private:
  struct Known {
    Reg same = Reg::None;
    std::optional<Cell> constant;
    const Action* maker = nullptr;
  };
  struct Entry {
    const Action* action = nullptr;
    BlockId block = noBlock;
  };

  void rename(Reg& reg) const { reg = values_[reg].same == Reg::None ? reg : values_[reg].same; }
  [[nodiscard]] std::optional<Cell> constantIn(Reg reg) const {
    return isVirtual(reg) ? values_[reg].constant : std::nullopt;
  }

  void takeConstant(Action& action) const {
    Action taken = action;
    if (action.commutes() && constantIn(action.a) && !action.b.isConstant())
      std::swap(taken.a, taken.b.reg);
    const std::optional<Cell> constant = constantIn(taken.b.reg);
    if (!constant)
      return;
    taken.b = Operand(*constant);
    if (processor_.holdsConstant(taken))
      action = taken;
  }

  void takeOffset(Action& action, Reg Address::*part) const {
    const std::optional<Cell> constant = constantIn(action.address.*part);
    if (!constant)
      return;
    Action taken = action;
    Address& address = taken.address;
    address.offset = wrappedSum(address.offset, *constant << (part == &Address::index ? address.shift : 0));
    address.*part = Reg::None;
    if (address.base == Reg::None && address.shift == 0)
      std::swap(address.base, address.index);
    address.shift = address.index == Reg::None ? 0 : address.shift;
    if (processor_.holdsAddress(taken))
      action = taken;
  }

  void takeConstants(Action& action) const {
    if (action.takesConstant())
      takeConstant(action);
    if (action.formsAddress()) {
      takeOffset(action, &Address::index);
      takeOffset(action, &Address::base);
    }
  }

  [[nodiscard]] const Action* makerOf(Reg reg, Op op) const {
    const Action* maker = isVirtual(reg) ? values_[reg].maker : nullptr;
    return maker != nullptr && maker->act == Act::Operate && maker->op == op ? maker : nullptr;
  }

  /// A shift needs no mask on its count, and the test of one bit needs no shift.
  void lookThrough(Action& action) const {
    if (action.act == Act::Operate &&
        (action.op == Op::LShift || action.op == Op::RShift || action.op == Op::ARShift)) {
      if (const Action* mask = makerOf(action.b.reg, Op::And);
          mask != nullptr && (mask->b.constant & 63) == 63)
        action.b = mask->a;
    } else if (action.condition == Condition::NoBits || action.condition == Condition::AnyBits) {
      for (const auto& [bit, other] : {std::pair{action.a, action.b.reg}, {action.b.reg, action.a}}) {
        const Action* shift = makerOf(bit, Op::LShift);
        if (shift == nullptr || constantIn(shift->a) != 1 || other == Reg::None)
          continue;
        action.condition = action.condition == Condition::NoBits ? Condition::BitClear : Condition::BitSet;
        std::tie(action.a, action.b) = std::pair{other, shift->b};
        return;
      }
    }
  }

  /// A load whose value is known may also become a cheaper action.
  bool isForwarded(Action& action, const KnownMemory& memory) {
    std::optional<Operand> value;
    if (action.act == Act::Load || action.act == Act::Peek)
      value = memory.find(action, now_);
    else if (action.act == Act::Compute && isVirtual(action.address.base) &&
             action.address == Address{0, action.address.base})
      value = action.address.base;
    if (!value)
      return false;
    if (value->isConstant()) {
      action = {.act = Act::Compute, .d = action.d, .address = {value->constant}};
    } else if (isFloat(value->reg) != isFloat(action.d)) {
      const Op move = isFloat(action.d) ? Op::FLocalFetch : Op::LocalFetch;
      action = {.act = Act::Operate, .op = move, .d = action.d, .a = value->reg};
    } else {
      values_[action.d].same = value->reg;
      return true;
    }
    return false;
  }

  /// The action lies where it will stay.
  bool isRepeated(const Action& action, BlockId block) {
    if (action.makesConstant() && !isFloat(action.d)) {
      values_[action.d].constant = action.address.offset;
      // A small one is cheaper to make again than to keep.
      if (processor_.holdsConstant({.act = Act::Operate, .op = Op::Add, .b = Operand(action.address.offset)}))
        return false;
    }
    if (!action.isPure() && action.act != Act::Divide && action.act != Act::DivideWide)
      return false;
    std::size_t place = hashOf(action);
    for (; table_[place &= table_.size() - 1].action != nullptr; ++place) {
      const Entry& entry = table_[place];
      if (!computeTheSame(*entry.action, action))
        continue;
      if (block - entry.block > farthestReuse || !graph_.dominates(entry.block, block))
        break;
      values_[action.d].same = entry.action->d;
      if (action.e != Reg::None)
        values_[action.e].same = entry.action->e;
      return true;
    }
    table_[place] = {&action, block};
    values_[action.d].maker = &action;
    return false;
  }

  Graph& graph_;
  const Processor& processor_;
  PerRegister<Known> values_;
  /// At the end of each block.
  PerBlock<KnownMemory> memories_;
  std::vector<Entry> table_;
  std::uint32_t now_ = 0;
};

} // namespace

void numberValues(Graph& graph, const Processor& processor) { Numbering(graph, processor).run(); }

} // namespace boreal::native
