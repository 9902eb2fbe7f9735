// The walk through a listing: tests, jumps and calls.

#include "kernel/dictionary/word.hpp"
#include "kernel/native/x86_64/encoder.hpp"

#include <bit>

namespace boreal::native::x86_64 {
namespace {

/// The code under which the condition holds, after Encoder::test.
CondCode codeOf(Condition condition) {
  constexpr std::array codes{CondCode::kE,  CondCode::kL,  CondCode::kG,  CondCode::kB,
                             CondCode::kA,  CondCode::kZ,  CondCode::kNC, CondCode::kA,
                             CondCode::kAE, CondCode::kNZ, CondCode::kNE};
  const CondCode code = codes[static_cast<std::size_t>(condition) / 2];
  return static_cast<int>(condition) % 2 == 0 ? code : x86::negateCond(code);
}

bool setsZeroFlag(const Action& action) {
  const Op op = action.op;
  // The masks of a byte and of two are done by a move.
  return action.act == Act::Operate &&
         (op == Op::Or || op == Op::Xor || op == Op::Subtract ||
          (op == Op::And && action.b != Operand(0xFF) && action.b != Operand(0xFFFF)) ||
          ((op == Op::LShift || op == Op::RShift || op == Op::ARShift) && action.b.isConstant() &&
           action.b.constant % 64 != 0));
}

/// The flags, if they were those of this register, still are.
bool leavesAlone(const Action& action, Reg tested) {
  return action.act == Act::Store
             ? action.op != Op::PlusStore
             : (action.act == Act::Load || action.act == Act::Peek) && action.d != tested;
}

bool keepsScratch(const Action& action) {
  const Act act = action.act;
  return (act == Act::Load || act == Act::Peek || act == Act::Store || act == Act::Compute ||
          act == Act::Probe || act == Act::Adjust) &&
         action.d != Reg::Scratch;
}

} // namespace

Encoder::Encoder(Assembler& assembler, const Listing& listing, const Fixtures& fixtures, MachineCode& code)
    : a(assembler), listing_(listing), fixtures_(fixtures), code_(code),
      labels_(static_cast<std::size_t>(listing.labelCount)) {
  for (asmjit::Label& label : labels_)
    label = a.newLabel();
}

void Encoder::encodeAll() {
  std::uint32_t site = noSite;
  const auto noteSite = [&](std::uint32_t next) {
    if (next != noSite && std::exchange(site, next) != next)
      code_.marks.emplace_back(site, a.offset());
  };
  noteSite(0);
  if (listing_.frameCells != 0)
    a.sub(x86::rsp, listing_.frameCells * sizeof(Cell));
  for (const Action& action : listing_.actions) {
    noteSite(action.site);
    encode(action);
    if (!keepsScratch(action))
      inRdx_ = Reg::None;
    if (action.act != Act::Compute && !leavesAlone(action, tested_))
      tested_ = setsZeroFlag(action) ? action.d : Reg::None;
    selected_ =
        action.act == Act::Select && action.d != action.a && action.d != action.b.reg ? &action : nullptr;
  }
  addSlowPaths();
  addDetours();
  addTables();
  addConstants();
}

void Encoder::leaveFrame() {
  if (listing_.frameCells != 0)
    a.add(x86::rsp, listing_.frameCells * sizeof(Cell));
}

void Encoder::encode(const Action& action) {
  switch (action.act) {
  case Act::BindLoop: a.align(asmjit::AlignMode::kCode, 32); [[fallthrough]];
  case Act::Bind: a.bind(labelOf(action)); break;
  case Act::Jump: a.jmp(labelOf(action)); break;
  case Act::Branch: a.j(test(action), labelOf(action)); break;
  case Act::Switch: jumpByTable(action); break;
  case Act::Select: select(action); break;
  case Act::SetFlag:
  case Act::SetBit: setFlag(action); break;
  case Act::Compute: compute(action.d, action.address); break;
  case Act::Peek:
  case Act::Load: load(action); break;
  case Act::Locate: a.lea(gp(action.d), at(labelOf(action))); break;
  case Act::Receive: break;
  case Act::Store: store(action); break;
  case Act::Probe: a.test(memory(action.address, 4), x86::edx); break;
  case Act::Adjust: adjust(action.address); break;
  case Act::Operate:
    isFloat(action.d) || isFloat(action.a) ? operateOnFloats(action) : operate(action);
    break;
  case Act::Multiply: multiply(action); break;
  case Act::Divide:
  case Act::DivideWide: divide(action); break;
  case Act::Call:
    // The distance is patched while other threads run it, so its four bytes must share a cache line.
    while ((a.code()->baseAddress() + a.offset() + 1) % 64 > 60)
      a.nop();
    a.call(action.address.offset);
    code_.calls.emplace_back(action.address.offset, a.offset());
    break;
  case Act::Execute:
  case Act::ExecuteLast: execute(action.act == Act::ExecuteLast); break;
  case Act::Serve:
    constant(rdx, action.address.offset);
    a.call(fixtures_.services[static_cast<std::size_t>(action.b.constant)]);
    break;
  case Act::Step: step(action); break;
  case Act::CallForeign:
    callForeign(listing_.foreignCalls[static_cast<std::size_t>(action.b.constant)]);
    break;
  case Act::Apply:
    a.mov(rdx, x86::rcx);
    callC(action.address.offset);
    a.movsxd(rax, x86::eax);
    break;
  case Act::Unreachable: a.int3(); break;
  case Act::Return:
    leaveFrame();
    a.ret();
    break;
  case Act::CheckRoom:
    a.cmp(x86::rsp, at(taskPointer, inTask::stackFloor));
    a.jb(labelOf(action));
    break;
  }
}

const asmjit::Label& Encoder::labelOf(const Action& action) const {
  return labels_[static_cast<std::size_t>(action.label)];
}

/// Sets the processor's flags, and returns the code under which the condition holds.
CondCode Encoder::test(const Action& action) {
  const Condition condition = action.condition;
  if (condition == Condition::FloatEqual || condition == Condition::NotFloatEqual) {
    a.movaps(x86::xmm15, xmm(action.a));
    a.cmpsd(x86::xmm15, xmm(action.b.reg), 0);
    a.movd(x86::edx, x86::xmm15);
    a.and_(x86::edx, 1);
  } else if (condition >= Condition::FloatLess) {
    a.ucomisd(xmm(action.b.reg), xmm(action.a));
  } else if (condition >= Condition::BitClear) {
    action.b.isConstant() ? a.bt(gp(action.a), action.b.constant & 63) : a.bt(gp(action.a), gp(action.b.reg));
  } else if (condition <= Condition::NotEqual && action.b == Operand(0) && action.a == tested_ &&
             (action.act == Act::Branch || action.act == Act::Select)) {
    // An earlier action has set the flags.
  } else if (condition < Condition::NoBits && action.b.isConstant() && action.b.constant == 0) {
    a.test(gp(action.a), gp(action.a));
  } else {
    a.emit(condition >= Condition::NoBits ? Inst::kIdTest : Inst::kIdCmp, gp(action.a), source(action));
  }
  return codeOf(condition);
}

void Encoder::setFlag(const Action& action) {
  const x86::Gp result = gp(action.d);
  if (action.d == action.a || action.d == action.b.reg) {
    a.set(test(action), result.r8());
    a.movzx(result.r32(), result.r8());
  } else {
    a.xor_(result.r32(), result.r32());
    a.set(test(action), result.r8());
  }
  if (action.act == Act::SetFlag)
    a.neg(result);
}

void Encoder::select(const Action& action) {
  const bool isTested = selected_ != nullptr && selected_->condition == action.condition &&
                        selected_->a == action.a && selected_->b == action.b;
  const CondCode code = isTested ? codeOf(action.condition) : test(action);
  if (action.d == action.address.base) {
    a.cmov(x86::negateCond(code), gp(action.d), gp(action.address.index));
  } else {
    move(gp(action.d), gp(action.address.index));
    a.cmov(code, gp(action.d), gp(action.address.base));
  }
}

void Encoder::jumpByTable(const Action& action) {
  const auto& [table, number] = tables_.emplace_back(a.newLabel(), action.b.constant);
  subtract(rdx, gp(action.a), action.address.offset);
  a.cmp(rdx, listing_.tables[number].size());
  a.jae(labelOf(action));
  a.shl(rdx, 3);
  a.add(rdx, at(table));
  a.jmp(at(rdx));
}

/// A table's label is that of a cell with its address, since only one register is free to find an entry.
void Encoder::addTables() {
  const std::uint64_t start = a.code()->baseAddress();
  for (const auto& [table, number] : tables_) {
    a.align(asmjit::AlignMode::kData, sizeof(Cell));
    a.bind(table);
    a.embedUInt64(start + a.offset() + sizeof(Cell));
    for (const LabelId label : listing_.tables[number])
      a.embedUInt64(start + a.code()->labelOffset(labels_[static_cast<std::size_t>(label)]));
  }
}

void Encoder::addConstants() {
  for (const auto& [label, value] : constants_) {
    a.align(asmjit::AlignMode::kData, sizeof(Cell));
    a.bind(label);
    a.embedInt64(value);
  }
}

void Encoder::callC(Cell function) { callAligned(a, pooled(function)); }

/// The Step gets a place in this code for its instruction.
void Encoder::step(const Action& action) {
  const asmjit::Label here = a.newLabel();
  a.mov(x86::rdi, dataPointer);
  a.mov(x86::rsi, returnPointer);
  a.bind(here);
  a.lea(rdx, at(here));
  a.mov(x86::rcx, taskPointer);
  callC(action.address.offset);
  if (action.op != Op::Label)
    a.mov(dataPointer, rax);
  if (primitive(action.op).effect.returns != Change{})
    a.mov(returnPointer, at(taskPointer, inTask::rp));
}

/// There are never fewer headers than now, so only a later word's token needs their true count.
void Encoder::execute(bool last) {
  const Environment& environment = fixtures_.environment;
  const SlowPath& path =
      slowPaths_.emplace_back(SlowPath{a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel()});
  if (last)
    leaveFrame();
  subtract(rax, cellRegisters[1], environment.headers);
  a.ror(rax, std::countr_zero(sizeof(Word)));
  a.cmp(rax, std::min<UCell>(*environment.headerCount, INT32_MAX));
  a.jae(path.unknownToken);
  a.bind(path.checked);
  a.mov(rax, at(cellRegisters[1], offsetof(Word, native)));
  a.test(rax, rax);
  a.jz(path.noCode);
  a.bind(path.call);
  last ? a.jmp(rax) : a.call(rax);
}

void Encoder::addSlowPaths() {
  for (const SlowPath& path : slowPaths_) {
    a.bind(path.unknownToken);
    a.mov(rdx, toCell(fixtures_.environment.headerCount));
    a.cmp(rax, at(rdx));
    a.jb(path.checked);
    a.bind(path.noCode);
    a.lea(rax, inCode(fixtures_.services[static_cast<std::size_t>(Service::Resolve)]));
    a.jmp(path.call);
  }
}

} // namespace boreal::native::x86_64
