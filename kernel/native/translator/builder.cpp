#include "kernel/native/translator/builder.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace boreal::native {
namespace {

/// Addresses that are this near to each other share the register for their high part.
constexpr Cell nearBytes = 1 << 24;

Action testOf(Act act, const Value& flag) {
  return {.act = act, .condition = flag.condition, .a = flag.parts.base, .b = flag.compared()};
}

} // namespace

void Builder::clear() {
  graph.clear();
  widths_.clear();
  size_ = 0;
  site = noSite;
  open(false);
}

BlockId Builder::open(bool cold) {
  block = graph.addBlock();
  graph[block].cold = cold;
  return block;
}

void Builder::add(Action action) {
  if (action.takesConstant() && action.b.isConstant() && !processor_.holdsConstant(action))
    action.b = compute(Value::constant(action.b.constant));
  if (const Reg base = action.address.base;
      action.formsAddress() && (base == Reg::None || isVirtual(base)) && !processor_.holdsAddress(action))
    takeApartAddress(action);
  action.site = site;
  graph[block].actions.push_back(action);
  ++size_;
}

Reg Builder::make(Action action, bool floats) {
  action.d = graph.fresh(floats);
  add(action);
  return action.d;
}

Reg Builder::operate(Op op, Reg a, Operand b) {
  return make({.act = Act::Operate, .op = op, .a = a, .b = b}, isFloat(a));
}

Reg Builder::compute(const Value& value, bool floats) {
  if (value.isConstant())
    return make({.act = Act::Compute, .address = value.parts}, floats);
  const std::uint32_t here = std::exchange(site, value.site != noSite ? value.site : site);
  const Reg reg = value.isRegister() ? value.parts.base
                  : isBit(value)     ? operate(Op::Negate, value.parts.base)
                  : value.isFlag()   ? make(testOf(Act::SetFlag, value))
                                     : make({.act = Act::Compute, .address = value.parts});
  site = here;
  if (isFloat(reg) == floats)
    return reg;
  return make({.act = Act::Operate, .op = floats ? Op::FLocalFetch : Op::LocalFetch, .a = reg}, floats);
}

Reg Builder::bitOf(const Value& flag) {
  if (isBit(flag))
    return flag.parts.base;
  const Reg result = make(testOf(Act::SetBit, flag));
  narrow(result, 1);
  return result;
}

bool Builder::isBit(const Value& flag) const {
  return flag.isFlag() && flag.condition == Condition::NotEqual && flag.compared() == Operand(0) &&
         widthOf(Value::in(flag.parts.base)) <= 1;
}

Operand Builder::operand(const Value& value) {
  return value.isConstant() ? Operand(value.parts.offset) : compute(value);
}

/// Takes this part out of the offset.
void Builder::moveToRegister(Address& address, Cell part) {
  const Reg reg = compute(Value::constant(part));
  address.offset = wrappedDifference(address.offset, part);
  if (address.base == Reg::None)
    address.base = reg;
  else if (address.index == Reg::None)
    address.index = reg;
  else
    address.base = make({.act = Act::Compute, .address = {0, address.base, reg}});
}

void Builder::takeApartAddress(Action& action) {
  Address& address = action.address;
  const auto isHeld = [&] { return processor_.holdsAddress(action); };
  // An address shares its high part with others. A number has no use for that, and would need a third part.
  const Cell high = address.offset & -nearBytes;
  if (high != 0 && (action.act != Act::Compute || address.index != Reg::None))
    moveToRegister(address, high);
  if (!isHeld() && address.offset != 0)
    moveToRegister(address, address.offset);
  if (!isHeld() && address.shift != 0)
    address.index = operate(Op::LShift, address.index, Operand(std::exchange(address.shift, 0)));
  if (address.base == Reg::None && address.shift == 0)
    std::swap(address.base, address.index);
  if (!isHeld())
    address = {0, make({.act = Act::Compute, .address = address})};
}

Reg Builder::load(const Address& address, Op fetch, bool mayFault) {
  const Reg result = make({.act = mayFault ? Act::Load : Act::Peek, .op = fetch, .address = address},
                          primitive(fetch).effect.floats.out != 0);
  if (fetch == Op::CFetch || fetch == Op::WFetch || fetch == Op::LFetch)
    narrow(result, fetch == Op::CFetch ? 8 : fetch == Op::WFetch ? 16 : 32);
  return result;
}

void Builder::store(const Address& address, const Value& value) {
  const Operand source = value.isRegister() ? value.parts.base : operand(value);
  add({.act = Act::Store,
       .op = isFloat(source.reg) ? Op::FStore : Op::Store,
       .b = source,
       .address = address});
}

int Builder::widthOf(const Value& value) const {
  if (value.isConstant())
    return static_cast<int>(std::bit_width(static_cast<UCell>(value.parts.offset)));
  if (value.kind != Value::Kind::Sum || value.parts.offset < 0)
    return cellBits;
  int widest = static_cast<int>(std::bit_width(static_cast<UCell>(value.parts.offset)));
  for (const auto& [reg, shift] : {std::pair{value.parts.base, 0}, {value.parts.index, value.parts.shift}}) {
    if (reg == Reg::None)
      continue;
    const int width = shift + (numberOf(reg) < widths_.size() ? widths_[numberOf(reg)] : cellBits);
    widest = widest == 0 ? width : std::max(widest, width) + 1;
  }
  return std::min(widest, cellBits);
}

void Builder::narrow(Reg reg, int width) {
  if (width >= cellBits)
    return;
  widths_.resize(std::max(widths_.size(), numberOf(reg) + 1), cellBits);
  widths_[numberOf(reg)] = static_cast<std::uint8_t>(std::max(width, 1));
}

} // namespace boreal::native
