// Addresses, moves, loads and stores.

#include "kernel/native/x86_64/encoder.hpp"

namespace boreal::native::x86_64 {

asmjit::Operand Encoder::source(const Action& action) {
  const Operand& operand = action.b;
  if (operand.reg == Reg::Memory)
    return memory(action.address, sizeof(Cell));
  if (isFloat(operand.reg))
    return xmm(operand.reg);
  if (operand.reg == Reg::FramePointer)
    return at(x86::rsp, operand.constant);
  return operand.isConstant() ? asmjit::Operand(asmjit::imm(operand.constant))
                              : asmjit::Operand(gp(operand.reg));
}

void Encoder::move(const x86::Gp& to, const x86::Gp& from) {
  if (to != from)
    a.mov(to, from);
}

void Encoder::move(const x86::Xmm& to, const x86::Xmm& from) {
  if (to != from)
    a.movaps(to, from);
}

void Encoder::constant(const x86::Gp& to, Cell value) {
  if (value == 0 && tested_ == Reg::None)
    a.xor_(to.r32(), to.r32());
  else
    a.mov(value >> 32 == 0 ? to.r32() : to, value);
}

x86::Mem Encoder::pooled(Cell value) {
  auto known = std::ranges::find(constants_, value, &decltype(constants_)::value_type::second);
  if (known == constants_.end())
    known = constants_.emplace(known, a.newLabel(), value);
  return at(known->first);
}

x86::Mem Encoder::pointerCell(Reg pointer) {
  return at(taskPointer, pointer == pointerOf(FloatStack) ? inTask::fp : inTask::lp);
}

x86::Gp Encoder::baseRegister(Reg base) {
  if (base < Reg::DataPointer)
    return gp(base);
  if (base == Reg::TaskPointer)
    return taskPointer;
  if (base == Reg::FramePointer)
    return x86::rsp;
  if (base == pointerOf(DataStack) || base == pointerOf(ReturnStack))
    return base == pointerOf(DataStack) ? dataPointer : returnPointer;
  if (std::exchange(inRdx_, base) != base)
    a.mov(rdx, pointerCell(base));
  return rdx;
}

x86::Mem Encoder::memory(const Address& address, std::uint32_t size) {
  if (address.index == Reg::None)
    return at(address.base == Reg::None ? zero : baseRegister(address.base), address.offset, size);
  if (address.base == Reg::None)
    return atIndex(gp(address.index), address.shift, address.offset, size);
  return at(baseRegister(address.base), gp(address.index), address.shift, address.offset, size);
}

/// The two registers differ.
void Encoder::subtract(const x86::Gp& to, const x86::Gp& from, Cell value) {
  const Cell negated = wrappedDifference(0, value);
  if (Signed32::holds(negated)) {
    a.lea(to, at(from, negated, 0));
  } else {
    a.mov(to, negated);
    a.add(to, from);
  }
}

void Encoder::adjust(const Address& address) {
  const x86::Gp pointer = baseRegister(address.base);
  a.add(pointer, address.offset);
  if (pointer == rdx)
    a.mov(pointerCell(address.base), rdx);
}

void Encoder::compute(Reg to, const Address& address) {
  tested_ = to == tested_ ? Reg::None : tested_;
  if (isFloat(to) && isFloat(address.base)) {
    move(xmm(to), xmm(address.base));
  } else if (isFloat(to)) {
    address.offset == 0 ? a.xorps(xmm(to), xmm(to)) : a.movsd(xmm(to), pooled(address.offset));
  } else if (address.isConstant()) {
    constant(gp(to), address.offset);
  } else if (address == Address{0, address.base} && address.base < Reg::DataPointer) {
    move(gp(to), gp(address.base));
  } else if (address == Address{0, Reg::None, to, address.shift}) {
    a.shl(gp(to), address.shift);
    tested_ = address.shift != 0 ? to : Reg::None;
  } else if (address == Address{0, to, address.index} ||
             (address == Address{0, address.base, to} && address.base < Reg::DataPointer)) {
    a.add(gp(to), gp(address.base == to ? address.index : address.base));
    tested_ = to;
  } else if (address.base == Reg::None && address.shift == 1) {
    compute(to, {address.offset, address.index, address.index});
  } else if (address == Address{0, address.base, address.index} && address.base < Reg::DataPointer &&
             gp(address.base) == x86::rbp && address.index != address.base) {
    // This base needs an offset, and a sum of three parts takes a cycle more.
    compute(to, {0, address.index, address.base});
  } else {
    a.lea(gp(to), memory(address, 0));
  }
}

void Encoder::load(const Action& action) {
  const auto from = [&](std::uint32_t size) { return memory(action.address, size); };
  switch (action.op) {
  case Op::CFetch: a.movzx(gp(action.d).r32(), from(1)); break;
  case Op::WFetch: a.movzx(gp(action.d).r32(), from(2)); break;
  case Op::SWFetch: a.movsx(gp(action.d), from(2)); break;
  case Op::LFetch: a.mov(gp(action.d).r32(), from(4)); break;
  case Op::SLFetch: a.movsxd(gp(action.d), from(4)); break;
  case Op::FFetch: a.movsd(xmm(action.d), from(8)); break;
  case Op::SFFetch:
    a.movss(xmm(action.d), from(4));
    a.cvtss2sd(xmm(action.d), xmm(action.d));
    break;
  default: a.mov(gp(action.d), from(8));
  }
}

void Encoder::store(const Action& action) {
  const Op op = action.op;
  const std::uint32_t size = op == Op::CStore                        ? 1
                             : op == Op::WStore                      ? 2
                             : op == Op::LStore || op == Op::SFStore ? 4
                                                                     : 8;
  const x86::Mem to = memory(action.address, size);
  if (op == Op::FStore) {
    a.movsd(to, xmm(action.b.reg));
  } else if (op == Op::SFStore) {
    a.cvtsd2ss(x86::xmm15, xmm(action.b.reg));
    a.movss(to, x86::xmm15);
  } else if (op == Op::PlusStore) {
    a.emit(Inst::kIdAdd, to, source(action));
  } else if (action.b.isConstant() && action.b.constant != 0) {
    a.mov(to, size < 4 ? action.b.constant & ((1 << 8 * size) - 1) : action.b.constant);
  } else {
    const x86::Gp value = action.b.isConstant() ? zero : gp(action.b.reg);
    a.mov(to, size == 1   ? x86::Gp(value.r8())
              : size == 2 ? x86::Gp(value.r16())
              : size == 4 ? x86::Gp(value.r32())
                          : value);
  }
}

} // namespace boreal::native::x86_64
