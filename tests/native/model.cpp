#include "tests/native/model.hpp"

#include "kernel/native/listing/passes.hpp"

#include <bit>

namespace boreal::native {

bool isModelled(Act act) {
  switch (act) {
  case Act::Locate:
  case Act::Receive:
  case Act::Step:
  case Act::Apply:
  case Act::Call:
  case Act::Execute:
  case Act::Serve:
  case Act::CallForeign:
  case Act::ExecuteLast:
  case Act::Unreachable:
  case Act::CheckRoom: return false;
  default: return true;
  }
}

const std::vector<Action>& everyOperation() {
  static const std::vector<Action> all = [] {
    using enum Op;
    std::vector<Action> made;
    const auto add = [&](Act act, std::initializer_list<Op> ops = {Label}) {
      for (const Op op : ops)
        made.push_back({.act = act, .op = op});
    };
    for (const Act act : {Act::Compute, Act::Divide, Act::DivideWide, Act::Probe, Act::Adjust, Act::Switch})
      add(act);
    add(Act::Operate, {Add, Subtract, Multiply, And, Or, Xor, LShift, RShift, ARShift});
    add(Act::Operate, {Min, Max, UMin, UMax, Negate, Abs, Log2, SToF, FToS, LocalFetch, FLocalFetch});
    add(Act::Operate, {FAdd, FSubtract, FMultiply, FDivide, FMin, FMax, FNegate, FAbs, FSqrt});
    add(Act::Operate, {Floor, FRound, FTrunc});
    add(Act::Multiply, {UMStar, MStar});
    for (const Act act : {Act::Load, Act::Peek})
      add(act, {Fetch, CFetch, WFetch, SWFetch, LFetch, SLFetch, FFetch, SFFetch});
    add(Act::Store, {Store, CStore, WStore, LStore, PlusStore, FStore, SFStore});
    for (const Act act : {Act::Branch, Act::Select, Act::SetFlag, Act::SetBit})
      for (int condition = 0; condition <= static_cast<int>(Condition::NotFloatApart); ++condition)
        made.push_back({.act = act, .condition = static_cast<Condition>(condition)});
    return made;
  }();
  return all;
}

Model::Model() { (*this)[Reg::FramePointer] = toCell(frame.data()); }

std::array<Cell, 2> Model::apply(Op op, std::initializer_list<Cell> inputs) {
  const Effect& effect = primitive(op).effect;
  Stacks& stacks = machine->stacks();
  const Cell* input = inputs.begin();
  for (int i = 0; i < effect.floats.in; ++i)
    stacks.pushFloat(std::bit_cast<Float>(*input++));
  for (int i = 0; i < effect.data.in; ++i)
    stacks.push(*input++);
  stacks.sp = primitive(op).step(stacks.sp, stacks.rp, nullptr, &machine->task());
  const Cell top = effect.floats.out != 0 ? std::bit_cast<Cell>(stacks.popFloat())
                   : effect.data.out != 0 ? stacks.pop()
                                          : 0;
  return {effect.data.out == 2 ? stacks.pop() : top, top};
}

Cell Model::sumOf(const Address& address) {
  return wrappedSum(wrappedSum(valueOf(address.base), address.offset), valueOf(address.index)
                                                                           << address.shift);
}

Cell Model::operandOf(const Action& action) {
  if (action.b.reg == Reg::Memory)
    return trace.emplace_back(apply(Op::Fetch, {sumOf(action.address)})[0]);
  if (action.b.reg == Reg::FramePointer)
    return apply(Op::Fetch, {sumOf({action.b.constant, Reg::FramePointer})})[0];
  return action.b.isConstant() ? action.b.constant : valueOf(action.b.reg);
}

bool Model::holds(const Action& action) {
  const Cell a = valueOf(action.a);
  const Cell b = operandOf(action);
  const auto is = [&](Op op) { return apply(op, {a, b})[0] != 0; };
  switch (action.condition) {
  case Condition::Equal: return is(Op::Equal);
  case Condition::NotEqual: return is(Op::NotEqual);
  case Condition::Less: return is(Op::Less);
  case Condition::GreaterEqual: return is(Op::GreaterEqual);
  case Condition::Greater: return is(Op::Greater);
  case Condition::LessEqual: return is(Op::LessEqual);
  case Condition::Below: return is(Op::ULess);
  case Condition::AboveEqual: return is(Op::UGreaterEqual);
  case Condition::Above: return is(Op::UGreater);
  case Condition::BelowEqual: return is(Op::ULessEqual);
  case Condition::NoBits: return !is(Op::And);
  case Condition::AnyBits: return is(Op::And);
  case Condition::BitClear: return apply(Op::RShift, {a, b})[0] % 2 == 0;
  case Condition::BitSet: return apply(Op::RShift, {a, b})[0] % 2 != 0;
  case Condition::FloatLess: return is(Op::FLess);
  case Condition::NotFloatLess: return !is(Op::FLess);
  case Condition::FloatLessEqual: return is(Op::FLessEqual);
  case Condition::NotFloatLessEqual: return !is(Op::FLessEqual);
  case Condition::FloatEqual: return is(Op::FEqual);
  case Condition::NotFloatEqual: return !is(Op::FEqual);
  case Condition::FloatApart: return is(Op::FLess) || is(Op::FGreater);
  case Condition::NotFloatApart: return !is(Op::FLess) && !is(Op::FGreater);
  }
  return false;
}

void Model::setBoth(const Action& action, Cell d, Cell e) {
  if (action.d != Reg::None)
    (*this)[action.d] = d;
  if (action.e != Reg::None)
    (*this)[action.e] = e;
}

void Model::perform(const Action& action) {
  const Cell a = valueOf(action.a);
  const Address& address = action.address;
  switch (action.act) {
  case Act::Compute: (*this)[action.d] = sumOf(address); break;
  case Act::Operate:
    (*this)[action.d] = action.op == Op::LocalFetch || action.op == Op::FLocalFetch
                            ? a
                            : apply(action.op, {a, operandOf(action)})[0];
    break;
  case Act::Select: (*this)[action.d] = valueOf(holds(action) ? address.base : address.index); break;
  case Act::SetFlag: (*this)[action.d] = holds(action) ? -1 : 0; break;
  case Act::SetBit: (*this)[action.d] = holds(action) ? 1 : 0; break;
  case Act::Multiply: {
    const auto [low, high] = apply(action.op, {a, operandOf(action)});
    setBoth(action, low, high);
    break;
  }
  case Act::Divide:
  case Act::DivideWide: {
    const auto [remainder, quotient] =
        action.act == Act::Divide ? apply(Op::SMSlashRem, {a, toFlag(a < 0), operandOf(action)})
                                  : apply(Op::UMSlashMod, {a, valueOf(address.base), operandOf(action)});
    setBoth(action, quotient, remainder);
    break;
  }
  case Act::Peek:
  case Act::Load: (*this)[action.d] = apply(action.op, {sumOf(address)})[0]; break;
  case Act::Store: apply(action.op, {trace.emplace_back(operandOf(action)), sumOf(address)}); break;
  case Act::Adjust: (*this)[address.base] = sumOf(address); break;
  case Act::Probe:
  case Act::Bind:
  case Act::BindLoop: break;
  default: fail(Throw::Unsupported, "the model does not know action {}", static_cast<int>(action.act));
  }
}

bool Model::run(const Listing& listing, int jumps) {
  const LabelUses uses(listing);
  trace.clear();
  for (std::size_t place = 0; jumps > 0;) {
    const Action& action = listing.actions.at(place++);
    LabelId target = action.label;
    if (action.act == Act::Return)
      return true;
    if (action.act == Act::Switch) {
      const std::vector<LabelId>& table = listing.tables.at(action.b.constant);
      const auto entry = static_cast<UCell>(wrappedDifference(valueOf(action.a), action.address.offset));
      target = entry < table.size() ? table[entry] : target;
    } else if (action.act == Act::Branch) {
      target = holds(action) ? target : noLabel;
    } else if (action.act != Act::Jump) {
      perform(action);
      continue;
    }
    if (target != noLabel) {
      place = uses.placeOf(target);
      --jumps;
    }
  }
  return false;
}

} // namespace boreal::native
