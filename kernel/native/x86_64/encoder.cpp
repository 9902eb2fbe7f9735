// Actions to x86-64 instructions.

#include "kernel/dictionary/word.hpp"
#include "kernel/native/x86_64/registers.hpp"

#include <bit>

namespace boreal::native::x86_64 {
namespace {

using x86::CondCode;
namespace Inst = x86::Inst;
using x86::rax;
using x86::rdx;

class Encoder {
public:
  Encoder(x86::Assembler& assembler, const Listing& listing, const Fixtures& fixtures, MachineCode& code)
      : a(assembler), fixtures_(fixtures), code_(code),
        labels_(static_cast<std::size_t>(listing.labelCount)) {
    for (asmjit::Label& label : labels_)
      label = a.newLabel();
  }

  void encode(const Action& action) {
    switch (action.act) {
    case Act::BindLoop: a.align(asmjit::AlignMode::kCode, 16); [[fallthrough]];
    case Act::Bind: a.bind(labelOf(action)); break;
    case Act::Jump: a.jmp(labelOf(action)); break;
    case Act::Branch: a.j(test(action), labelOf(action)); break;
    case Act::SetFlag:
    case Act::SetBit: setFlag(action); break;
    case Act::Compute: compute(action.d, action.address); break;
    case Act::Load: load(action); break;
    case Act::Store: store(action); break;
    case Act::Probe: a.mov(x86::edx, memory(action.address, 4)); break;
    case Act::Adjust: adjust(action.address); break;
    case Act::Operate:
      isFloat(action.d) || isFloat(action.a) ? operateOnFloats(action) : operate(action);
      break;
    case Act::Multiply: multiply(action); break;
    case Act::Divide:
    case Act::DivideWide: divide(action); break;
    case Act::Call:
      a.call(action.address.offset);
      code_.calls.emplace_back(action.address.offset, a.offset());
      break;
    case Act::Execute:
    case Act::ExecuteLast: execute(action.act == Act::ExecuteLast); break;
    case Act::Serve:
      constant(rdx, action.address.offset);
      a.call(fixtures_.services[static_cast<std::size_t>(action.b.constant)]);
      break;
    case Act::Return: a.ret(); break;
    case Act::CheckRoom:
      a.cmp(x86::rsp, x86::qword_ptr_rel(static_cast<std::uint64_t>(fixtures_.stackFloor)));
      a.jb(labelOf(action));
      break;
    case Act::Mark: code_.marks.emplace_back(action.b.constant, a.offset()); break;
    }
  }

  void finish() {
    for (const auto& [slow, back] : unresolved_) {
      a.bind(slow);
      a.lea(rax, x86::ptr_rel(static_cast<std::uint64_t>(
                     fixtures_.services[static_cast<std::size_t>(Service::Resolve)])));
      a.jmp(back);
    }
  }

private:
  const asmjit::Label& labelOf(const Action& action) const {
    return labels_[static_cast<std::size_t>(action.label)];
  }

  static asmjit::Operand source(const Operand& operand) {
    return operand.isConstant() ? asmjit::Operand(asmjit::imm(operand.constant))
                                : asmjit::Operand(gp(operand.reg));
  }

  void move(const x86::Gp& to, const x86::Gp& from) {
    if (to != from)
      a.mov(to, from);
  }
  void move(const x86::Xmm& to, const x86::Xmm& from) {
    if (to != from)
      a.movaps(to, from);
  }
  void constant(const x86::Gp& to, Cell value) {
    if (value == 0)
      a.xor_(to.r32(), to.r32());
    else
      a.mov(value >> 32 == 0 ? to.r32() : to, value);
  }

  [[nodiscard]] Cell pointerCell(Reg pointer) const {
    const Stacks& stacks = *fixtures_.environment.stacks;
    return pointer == pointerOf(FloatStack) ? toCell(&stacks.fp) : toCell(&stacks.lp);
  }

  x86::Gp baseRegister(Reg base) {
    if (base < Reg::DataPointer)
      return gp(base);
    if (base == pointerOf(DataStack) || base == pointerOf(ReturnStack))
      return base == pointerOf(DataStack) ? dataPointer : returnPointer;
    a.mov(rdx, pointerCell(base));
    a.mov(rdx, x86::qword_ptr(rdx));
    return rdx;
  }

  x86::Mem memory(const Address& address, std::uint32_t size) {
    x86::Mem result;
    result.setSize(size);
    if (!Operand::fits(address.offset)) {
      a.mov(rdx, address.offset);
      if (address.base != Reg::None)
        a.add(rdx, gp(address.base));
      result.setBase(rdx);
    } else {
      address.base != Reg::None ? result.setBase(baseRegister(address.base))
                                : result.setAddrType(x86::Mem::AddrType::kAbs);
      result.setOffset(address.offset);
    }
    if (address.index != Reg::None)
      result.setIndex(gp(address.index), address.shift);
    return result;
  }

  void adjust(const Address& address) {
    if (address.base == pointerOf(DataStack) || address.base == pointerOf(ReturnStack)) {
      a.add(baseRegister(address.base), address.offset);
    } else {
      a.mov(rdx, pointerCell(address.base));
      a.add(x86::qword_ptr(rdx), address.offset);
    }
  }

  void compute(Reg to, const Address& address) {
    const bool isConstant = address.base == Reg::None && address.index == Reg::None;
    if (isFloat(to) && isFloat(address.base)) {
      move(xmm(to), xmm(address.base));
    } else if (isFloat(to)) {
      isConstant ? constant(rdx, address.offset) : void(a.lea(rdx, memory(address, 0)));
      a.movq(xmm(to), rdx);
    } else if (isConstant) {
      constant(gp(to), address.offset);
    } else if (address == Address{0, address.base} && address.base < Reg::DataPointer) {
      move(gp(to), gp(address.base));
    } else if (address == Address{0, Reg::None, to, address.shift}) {
      a.shl(gp(to), address.shift);
    } else if (address == Address{0, to, address.index} || address == Address{0, address.base, to}) {
      a.add(gp(to), gp(address.base == to ? address.index : address.base));
    } else {
      a.lea(gp(to), memory(address, 0));
    }
  }

  /// Sets the processor's flags, and returns the code under which the condition holds.
  CondCode test(const Action& action) {
    constexpr std::array codes{CondCode::kE, CondCode::kL, CondCode::kG,  CondCode::kB, CondCode::kA,
                               CondCode::kZ, CondCode::kA, CondCode::kAE, CondCode::kNZ};
    const Condition condition = action.condition;
    if (condition >= Condition::FloatEqual) {
      a.movaps(x86::xmm15, xmm(action.a));
      a.cmpsd(x86::xmm15, xmm(action.b.reg), 0);
      a.movd(x86::edx, x86::xmm15);
      a.and_(x86::edx, 1);
    } else if (condition >= Condition::FloatLess) {
      a.ucomisd(xmm(action.b.reg), xmm(action.a));
    } else if (condition < Condition::NoBits && action.b.isConstant() && action.b.constant == 0) {
      a.test(gp(action.a), gp(action.a));
    } else {
      a.emit(condition >= Condition::NoBits ? Inst::kIdTest : Inst::kIdCmp, gp(action.a), source(action.b));
    }
    const CondCode code = codes[static_cast<std::size_t>(condition) / 2];
    return static_cast<int>(condition) % 2 == 0 ? code : x86::negateCond(code);
  }

  void setFlag(const Action& action) {
    const x86::Gp result = gp(action.d);
    const x86::Gp bit = action.d == action.a || action.d == action.b.reg ? rdx : result;
    a.xor_(bit.r32(), bit.r32());
    a.set(test(action), bit.r8());
    move(result, bit);
    if (action.act == Act::SetFlag)
      a.neg(result);
  }

  void load(const Action& action) {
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

  void store(const Action& action) {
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
      a.emit(Inst::kIdAdd, to, source(action.b));
    } else if (action.b.isConstant()) {
      a.mov(to, size < 4 ? action.b.constant & ((1 << 8 * size) - 1) : action.b.constant);
    } else {
      const x86::Gp value = gp(action.b.reg);
      a.mov(to, size == 1   ? x86::Gp(value.r8())
                : size == 2 ? x86::Gp(value.r16())
                : size == 4 ? x86::Gp(value.r32())
                            : value);
    }
  }

  /// The processor's instructions overwrite their left operand.
  void twoAddress(asmjit::InstId id, const Action& action, bool commutes) {
    const x86::Gp result = gp(action.d);
    if (action.d != action.b.reg || action.d == action.a) {
      move(result, gp(action.a));
      a.emit(id, result, source(action.b));
    } else if (commutes) {
      a.emit(id, result, gp(action.a));
    } else {
      a.mov(rdx, gp(action.a));
      a.emit(id, rdx, result);
      a.mov(result, rdx);
    }
  }

  void shift(asmjit::InstId id, asmjit::InstId withAnyRegister, const Action& action) {
    static const bool hasBmi2 = __builtin_cpu_supports("bmi2");
    if (action.b.isConstant()) {
      move(gp(action.d), gp(action.a));
      a.emit(id, gp(action.d), asmjit::imm(action.b.constant & 63));
    } else if (hasBmi2) {
      a.emit(withAnyRegister, gp(action.d), gp(action.a), gp(action.b.reg));
    } else {
      a.mov(rax, gp(action.a));
      a.mov(rdx, x86::rcx);
      move(x86::rcx, gp(action.b.reg));
      a.emit(id, rax, x86::cl);
      a.mov(x86::rcx, rdx);
      a.mov(gp(action.d), rax);
    }
  }

  /// The result is b if a stands to it as the code says, or else a.
  void select(CondCode code, const Action& action) {
    a.emit(Inst::kIdMov, rdx, source(action.b));
    move(gp(action.d), gp(action.a));
    a.cmp(gp(action.d), rdx);
    a.cmov(code, gp(action.d), rdx);
  }

  void operate(const Action& action) {
    const x86::Gp result = gp(action.d);
    switch (action.op) {
    case Op::Add: twoAddress(Inst::kIdAdd, action, true); break;
    case Op::Subtract: twoAddress(Inst::kIdSub, action, false); break;
    case Op::And: twoAddress(Inst::kIdAnd, action, true); break;
    case Op::Or: twoAddress(Inst::kIdOr, action, true); break;
    case Op::Xor: twoAddress(Inst::kIdXor, action, true); break;
    case Op::Multiply:
      action.b.isConstant() ? void(a.imul(result, gp(action.a), action.b.constant))
                            : twoAddress(Inst::kIdImul, action, true);
      break;
    case Op::LShift: shift(Inst::kIdShl, Inst::kIdShlx, action); break;
    case Op::RShift: shift(Inst::kIdShr, Inst::kIdShrx, action); break;
    case Op::ARShift: shift(Inst::kIdSar, Inst::kIdSarx, action); break;
    case Op::Min: select(CondCode::kG, action); break;
    case Op::Max: select(CondCode::kL, action); break;
    case Op::UMin: select(CondCode::kA, action); break;
    case Op::UMax: select(CondCode::kB, action); break;
    case Op::Negate:
      move(result, gp(action.a));
      a.neg(result);
      break;
    case Op::Abs:
      a.mov(rdx, gp(action.a));
      move(result, gp(action.a));
      a.neg(rdx);
      a.cmovns(result, rdx);
      break;
    default: fail(Throw::Unsupported, "{} has no x86-64 code", primitive(action.op).name);
    }
  }

  void floatBinary(asmjit::InstId id, const Action& action) {
    // The left operand stays on the left even where the operation commutes: that decides between two NaNs.
    const x86::Xmm work = action.d == action.b.reg && action.d != action.a ? x86::xmm15 : xmm(action.d);
    move(work, xmm(action.a));
    a.emit(id, work, xmm(action.b.reg));
    move(xmm(action.d), work);
  }

  void maskSign(asmjit::InstId id, Cell mask, const Action& action) {
    a.mov(rdx, mask);
    a.movq(x86::xmm15, rdx);
    move(xmm(action.d), xmm(action.a));
    a.emit(id, xmm(action.d), x86::xmm15);
  }

  void operateOnFloats(const Action& action) {
    switch (action.op) {
    case Op::FAdd: floatBinary(Inst::kIdAddsd, action); break;
    case Op::FSubtract: floatBinary(Inst::kIdSubsd, action); break;
    case Op::FMultiply: floatBinary(Inst::kIdMulsd, action); break;
    case Op::FDivide: floatBinary(Inst::kIdDivsd, action); break;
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

  void takeResults(const Action& action) {
    if (action.d != Reg::None)
      a.mov(gp(action.d), rax);
    if (action.e != Reg::None)
      a.mov(gp(action.e), rdx);
  }

  void multiply(const Action& action) {
    a.mov(rax, gp(action.a));
    a.emit(action.op == Op::UMStar ? Inst::kIdMul : Inst::kIdImul, rdx, rax, gp(action.b.reg));
    takeResults(action);
  }

  void divide(const Action& action) {
    const x86::Gp divisor = gp(action.b.reg);
    a.mov(rax, gp(action.a));
    if (action.act == Act::DivideWide) {
      a.mov(rdx, gp(action.address.base));
      a.div(rdx, rax, divisor);
      takeResults(action);
      return;
    }
    const asmjit::Label general = a.newLabel();
    const asmjit::Label done = a.newLabel();
    a.cmp(divisor, -1);
    a.short_().jne(general);
    a.xor_(x86::edx, x86::edx);
    a.neg(rax);
    if (action.d != Reg::None)
      a.jo(labelOf(action));
    a.short_().jmp(done);
    a.bind(general);
    a.cqo(rdx, rax);
    a.idiv(rdx, rax, divisor);
    // The processor rounds towards zero. That differs if the remainder's sign is not the divisor's.
    const x86::Gp work = gp(action.d != Reg::None ? action.d : action.e);
    a.mov(work, rdx);
    a.xor_(work, divisor);
    a.short_().jns(done);
    a.test(rdx, rdx);
    a.short_().jz(done);
    a.dec(rax);
    a.add(rdx, divisor);
    a.bind(done);
    takeResults(action);
  }

  void execute(bool last) {
    const Environment& environment = fixtures_.environment;
    const x86::Gp xt = cellRegisters[1];
    const auto& [slow, back] = unresolved_.emplace_back(a.newLabel(), a.newLabel());
    a.lea(rax, memory({-environment.headers, cellRegister(1)}, 0));
    a.ror(rax, std::countr_zero(sizeof(Word)));
    a.cmp(rax, memory({environment.headerCount}, sizeof(Cell)));
    a.jae(slow);
    a.mov(rax, x86::qword_ptr(xt, offsetof(Word, native)));
    a.test(rax, rax);
    a.jz(slow);
    a.bind(back);
    last ? a.jmp(rax) : a.call(rax);
  }

  x86::Assembler& a;
  const Fixtures& fixtures_;
  MachineCode& code_;
  std::vector<asmjit::Label> labels_;
  /// For each Execute: where it goes when the xt has no code, and where that comes back to.
  std::vector<std::pair<asmjit::Label, asmjit::Label>> unresolved_;
};

} // namespace

void emitListing(x86::Assembler& assembler, const Listing& listing, const Fixtures& fixtures,
                 MachineCode& code) {
  Encoder encoder(assembler, listing, fixtures, code);
  for (const Action& action : listing.actions)
    encoder.encode(action);
  encoder.finish();
}

} // namespace boreal::native::x86_64
