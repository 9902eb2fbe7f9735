// The walk through a listing: tests, jumps and calls.

#include "kernel/dictionary/word.hpp"
#include "kernel/native/x86_64/encoder.hpp"

#include <bit>

namespace boreal::native::x86_64 {
namespace {

/// The code under which the condition holds, after Encoder::test.
CondCode codeOf(Condition condition) {
  constexpr std::array codes{CondCode::kE, CondCode::kL, CondCode::kG,  CondCode::kB, CondCode::kA,
                             CondCode::kZ, CondCode::kA, CondCode::kAE, CondCode::kNZ};
  const CondCode code = codes[static_cast<std::size_t>(condition) / 2];
  return static_cast<int>(condition) % 2 == 0 ? code : x86::negateCond(code);
}

/// These say so themselves when they overwrite rdx.
bool onlyMoves(Act act) {
  return act == Act::Load || act == Act::Store || act == Act::Compute || act == Act::Probe ||
         act == Act::Adjust || act == Act::Mark;
}

} // namespace

Encoder::Encoder(x86::Assembler& assembler, const Listing& listing, const Fixtures& fixtures,
                 MachineCode& code)
    : a(assembler), listing_(listing), fixtures_(fixtures), code_(code),
      labels_(static_cast<std::size_t>(listing.labelCount)) {
  for (asmjit::Label& label : labels_)
    label = a.newLabel();
}

void Encoder::encodeAll() {
  for (const Action& action : listing_.actions) {
    encode(action);
    if (!onlyMoves(action.act))
      inRdx_ = Reg::None;
  }
  addSlowPaths();
  addTables();
}

void Encoder::encode(const Action& action) {
  switch (action.act) {
  case Act::BindLoop: a.align(asmjit::AlignMode::kCode, 32); [[fallthrough]];
  case Act::Bind: a.bind(labelOf(action)); break;
  case Act::Jump: a.jmp(labelOf(action)); break;
  case Act::Branch: a.j(test(action), labelOf(action)); break;
  case Act::Switch: jumpByTable(action); break;
  case Act::Compare: test(action); break;
  case Act::ComputeIf: computeIf(action); break;
  case Act::SetFlag:
  case Act::SetBit: setFlag(action); break;
  case Act::Compute: compute(action.d, action.address); break;
  case Act::Load: load(action); break;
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
  case Act::Unreachable: a.int3(); break;
  case Act::Return: a.ret(); break;
  case Act::CheckRoom:
    a.cmp(x86::rsp, x86::qword_ptr(taskPointer, inTask::stackFloor));
    a.jb(labelOf(action));
    break;
  case Act::Mark: code_.marks.emplace_back(action.b.constant, a.offset()); break;
  }
}

const asmjit::Label& Encoder::labelOf(const Action& action) const {
  return labels_[static_cast<std::size_t>(action.label)];
}

/// Sets the processor's flags, and returns the code under which the condition holds.
CondCode Encoder::test(const Action& action) {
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
  return codeOf(condition);
}

void Encoder::setFlag(const Action& action) {
  const x86::Gp result = gp(action.d);
  const x86::Gp bit = action.d == action.a || action.d == action.b.reg ? rdx : result;
  a.xor_(bit.r32(), bit.r32());
  a.set(test(action), bit.r8());
  move(result, bit);
  if (action.act == Act::SetFlag)
    a.neg(result);
}

/// Nothing here may change the processor's flags.
void Encoder::computeIf(const Action& action) {
  const Address& sum = action.address;
  const bool isRegister = sum.base != Reg::None && sum == Address{0, sum.base};
  if (sum.base == Reg::None && sum.index == Reg::None)
    a.mov(rdx, sum.offset);
  else if (!isRegister)
    a.lea(rdx, memory(sum, 0));
  a.cmov(codeOf(action.condition), gp(action.d), isRegister ? gp(sum.base) : x86::Gp(rdx));
}

void Encoder::jumpByTable(const Action& action) {
  const auto& [table, number] = tables_.emplace_back(a.newLabel(), action.b.constant);
  a.lea(rax, memory({-action.address.offset, action.a}, 0));
  a.cmp(rax, listing_.tables[number].size());
  a.jae(labelOf(action));
  a.lea(rdx, x86::ptr(table));
  a.movsxd(rax, x86::dword_ptr(rdx, rax, 2));
  a.add(rax, rdx);
  a.jmp(rax);
}

/// An entry is the distance from the table's start.
void Encoder::addTables() {
  for (const auto& [table, number] : tables_) {
    a.align(asmjit::AlignMode::kData, sizeof(std::int32_t));
    a.bind(table);
    const std::size_t start = a.offset();
    for (const LabelId label : listing_.tables[number])
      a.embedInt32(
          static_cast<std::int32_t>(a.code()->labelOffset(labels_[static_cast<std::size_t>(label)]) - start));
  }
}

void Encoder::step(const Action& action) {
  a.mov(x86::rdi, dataPointer);
  a.mov(x86::rsi, returnPointer);
  constant(rdx, action.address.offset);
  a.mov(x86::rcx, taskPointer);
  constant(rax, toCell(primitive(action.op).step));
  a.mov(x86::rbp, x86::rsp);
  a.and_(x86::rsp, -16);
  a.call(rax);
  a.mov(x86::rsp, x86::rbp);
  a.mov(dataPointer, rax);
}

/// There are never fewer headers than now, so only a later word's token needs their true count.
void Encoder::execute(bool last) {
  const Environment& environment = fixtures_.environment;
  const SlowPath& path =
      slowPaths_.emplace_back(SlowPath{a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel()});
  a.lea(rax, memory({-environment.headers, cellRegister(1)}, 0));
  a.ror(rax, std::countr_zero(sizeof(Word)));
  a.cmp(rax, std::min<UCell>(*environment.headerCount, INT32_MAX));
  a.jae(path.unknownToken);
  a.bind(path.checked);
  a.mov(rax, x86::qword_ptr(cellRegisters[1], offsetof(Word, native)));
  a.test(rax, rax);
  a.jz(path.noCode);
  a.bind(path.call);
  last ? a.jmp(rax) : a.call(rax);
}

void Encoder::addSlowPaths() {
  for (const SlowPath& path : slowPaths_) {
    a.bind(path.unknownToken);
    a.cmp(rax, memory({toCell(fixtures_.environment.headerCount)}, sizeof(Cell)));
    a.jb(path.checked);
    a.bind(path.noCode);
    a.lea(rax, x86::ptr_rel(static_cast<std::uint64_t>(
                   fixtures_.services[static_cast<std::size_t>(Service::Resolve)])));
    a.jmp(path.call);
  }
}

} // namespace boreal::native::x86_64
