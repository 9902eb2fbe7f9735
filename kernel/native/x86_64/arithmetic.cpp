// Arithmetic on cells and floats.

#include "kernel/native/x86_64/encoder.hpp"

namespace boreal::native::x86_64 {

/// The processor's instructions overwrite their left operand.
void Encoder::twoAddress(asmjit::InstId id, const Action& action, bool commutes) {
  const x86::Gp result = gp(action.d);
  const bool isNeeded =
      action.d == action.b.reg || action.d == action.address.base || action.d == action.address.index;
  if (!isNeeded || action.d == action.a) {
    move(result, gp(action.a));
    a.emit(id, result, source(action));
  } else if (commutes) {
    if (action.b.reg == Reg::Memory)
      a.emit(Inst::kIdMov, result, source(action));
    a.emit(id, result, gp(action.a));
  } else {
    a.mov(rdx, gp(action.a));
    a.emit(id, rdx, source(action));
    a.mov(result, rdx);
  }
}

void Encoder::shift(asmjit::InstId id, asmjit::InstId withAnyRegister, const Action& action) {
  if (action.b.isConstant()) {
    move(gp(action.d), gp(action.a));
    a.emit(id, gp(action.d), asmjit::imm(action.b.constant & 63));
  } else if (fixtures_.hasBmi2) {
    a.emit(withAnyRegister, gp(action.d), gp(action.a), gp(action.b.reg));
  } else {
    a.mov(rdx, gp(action.a));
    a.xchg(x86::rcx, gp(action.b.reg));
    a.emit(id, rdx, x86::cl);
    a.xchg(x86::rcx, gp(action.b.reg));
    a.mov(gp(action.d), rdx);
  }
}

/// The result is b if a stands to it as the code says, or else a.
void Encoder::extreme(CondCode code, const Action& action) {
  const bool isApart = !action.b.isConstant() && action.b.reg != action.d;
  const x86::Gp other = isApart ? gp(action.b.reg) : x86::Gp(rdx);
  if (!isApart)
    a.emit(Inst::kIdMov, rdx, source(action));
  move(gp(action.d), gp(action.a));
  a.cmp(gp(action.d), other);
  a.cmov(code, gp(action.d), other);
}

void Encoder::operate(const Action& action) {
  const x86::Gp result = gp(action.d);
  switch (action.op) {
  case Op::Add: twoAddress(Inst::kIdAdd, action, true); break;
  case Op::Subtract: twoAddress(Inst::kIdSub, action, false); break;
  case Op::And:
    action.b == Operand(0xFF)     ? void(a.movzx(result.r32(), gp(action.a).r8()))
    : action.b == Operand(0xFFFF) ? void(a.movzx(result.r32(), gp(action.a).r16()))
                                  : twoAddress(Inst::kIdAnd, action, true);
    break;
  case Op::Or: twoAddress(Inst::kIdOr, action, true); break;
  case Op::Xor: twoAddress(Inst::kIdXor, action, true); break;
  case Op::Multiply:
    action.b.isConstant() ? void(a.imul(result, gp(action.a), action.b.constant))
                          : twoAddress(Inst::kIdImul, action, true);
    break;
  case Op::LShift: shift(Inst::kIdShl, Inst::kIdShlx, action); break;
  case Op::RShift: shift(Inst::kIdShr, Inst::kIdShrx, action); break;
  case Op::ARShift: shift(Inst::kIdSar, Inst::kIdSarx, action); break;
  case Op::Min: extreme(CondCode::kG, action); break;
  case Op::Max: extreme(CondCode::kL, action); break;
  case Op::UMin: extreme(CondCode::kA, action); break;
  case Op::UMax: extreme(CondCode::kB, action); break;
  case Op::Negate:
    move(result, gp(action.a));
    a.neg(result);
    break;
  case Op::Log2:
    a.mov(rdx, -1);
    a.bsr(result, gp(action.a));
    a.cmovz(result, rdx);
    break;
  case Op::Abs: {
    const x86::Gp other = action.d == action.a ? x86::Gp(rdx) : gp(action.a);
    a.mov(action.d == action.a ? other : result, gp(action.a));
    a.neg(result);
    a.cmovs(result, other);
    break;
  }
  default: fail(Throw::Unsupported, "{} has no x86-64 code", primitive(action.op).name);
  }
}

void Encoder::floatBinary(asmjit::InstId id, const Action& action) {
  // The left operand stays on the left even where the operation commutes: that decides between two NaNs.
  const x86::Xmm work = action.d == action.b.reg && action.d != action.a ? x86::xmm15 : xmm(action.d);
  move(work, xmm(action.a));
  a.emit(id, work, source(action));
  move(xmm(action.d), work);
}

void Encoder::maskSign(asmjit::InstId id, Cell mask, const Action& action) {
  a.movsd(x86::xmm15, pooled(mask));
  move(xmm(action.d), xmm(action.a));
  a.emit(id, xmm(action.d), x86::xmm15);
}

void Encoder::operateOnFloats(const Action& action) {
  switch (action.op) {
  case Op::FAdd: floatBinary(Inst::kIdAddsd, action); break;
  case Op::FSubtract: floatBinary(Inst::kIdSubsd, action); break;
  case Op::FMultiply: floatBinary(Inst::kIdMulsd, action); break;
  case Op::FDivide: floatBinary(Inst::kIdDivsd, action); break;
  case Op::FMin: floatBinary(Inst::kIdMinsd, action); break;
  case Op::FMax: floatBinary(Inst::kIdMaxsd, action); break;
  case Op::FRound:
  case Op::Floor:
  case Op::FTrunc:
    move(xmm(action.d), xmm(action.a));
    a.roundsd(xmm(action.d), xmm(action.d), action.op == Op::FRound ? 8 : action.op == Op::Floor ? 9 : 11);
    break;
  case Op::FNegate: maskSign(Inst::kIdXorps, INT64_MIN, action); break;
  case Op::FAbs: maskSign(Inst::kIdAndps, INT64_MAX, action); break;
  case Op::FSqrt:
    move(xmm(action.d), xmm(action.a));
    a.sqrtsd(xmm(action.d), xmm(action.d));
    break;
  case Op::SToF:
    a.xorps(xmm(action.d), xmm(action.d));
    a.cvtsi2sd(xmm(action.d), gp(action.a));
    break;
  case Op::FToS: a.cvttsd2si(gp(action.d), xmm(action.a)); break;
  case Op::FLocalFetch: a.movq(xmm(action.d), gp(action.a)); break;
  default: a.movq(gp(action.d), xmm(action.a));
  }
}

void Encoder::takeResults(const Action& action) {
  if (action.d != Reg::None)
    a.mov(gp(action.d), rax);
  if (action.e != Reg::None)
    a.mov(gp(action.e), rdx);
}

void Encoder::multiply(const Action& action) {
  a.mov(rax, gp(action.a));
  a.emit(action.op == Op::UMStar ? Inst::kIdMul : Inst::kIdImul, rdx, rax, gp(action.b.reg));
  takeResults(action);
}

void Encoder::divide(const Action& action) {
  const x86::Gp divisor = gp(action.b.reg);
  a.mov(rax, gp(action.a));
  if (action.act == Act::Divide) {
    a.cqo(rdx, rax);
    a.idiv(rdx, rax, divisor);
  } else {
    action.address.base == Reg::None ? constant(rdx, 0) : move(rdx, gp(action.address.base));
    a.div(rdx, rax, divisor);
  }
  takeResults(action);
}

} // namespace boreal::native::x86_64
