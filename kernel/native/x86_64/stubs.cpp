// The ways between C++ and native code, under the System V convention.

#include "kernel/native/x86_64/registers.hpp"

namespace boreal::native::x86_64 {
namespace {

using namespace asmjit::x86::regs;
using x86::Gp;
using x86::Mem;

constexpr std::array savedByCallee{rbx, rbp, r12, r13, r14, r15};

/// Copies the machine's registers to or from the task.
void exchange(Assembler& a, bool storing) {
  const auto move = [&](const Gp& reg, int offset) {
    storing ? a.mov(at(taskPointer, offset), reg) : a.mov(reg, at(taskPointer, offset));
  };
  move(dataPointer, inTask::sp);
  move(returnPointer, inTask::rp);
  for (int i = 0; i < mostArguments; ++i)
    move(cellRegisters[i], inTask::registers + i * int{sizeof(Cell)});
}

} // namespace

/// A test costs less than to save rsp: whatever uses the stack next would wait until that came back from
/// memory.
void callAligned(Assembler& a, const asmjit::Operand& function) {
  const asmjit::Label aligned = a.newLabel();
  const asmjit::Label done = a.newLabel();
  a.test(spl, 8);
  a.short_().jz(aligned);
  a.push(rdx);
  a.emit(x86::Inst::kIdCall, function);
  a.pop(rdx);
  a.short_().jmp(done);
  a.bind(aligned);
  a.emit(x86::Inst::kIdCall, function);
  a.bind(done);
}

void emitStubs(Assembler& a, Cell address, Fixtures& fixtures, Stubs& stubs) {
  const Environment& environment = fixtures.environment;
  const auto here = [&] { return address + static_cast<Cell>(a.offset()); };
  const Mem entryFrame = at(taskPointer, inTask::entryFrame);

  a.align(asmjit::AlignMode::kCode, 16);
  stubs.enter = reinterpret_cast<Cell (*)(Cell, Task*)>(here());
  for (const Gp& reg : savedByCallee)
    a.push(reg);
  a.mov(rax, rdi);
  a.mov(taskPointer, rsi);
  a.xor_(zero.r32(), zero.r32());
  exchange(a, false);
  a.push(entryFrame);
  a.mov(entryFrame, rsp);
  a.call(rax);
  exchange(a, true);
  a.mov(eax, answer::resume);
  const asmjit::Label exit = a.newLabel();
  a.bind(exit);
  a.pop(entryFrame);
  for (auto reg = savedByCallee.rbegin(); reg != savedByCallee.rend(); ++reg)
    a.pop(*reg);
  a.ret();

  const asmjit::Label elsewhere = a.newLabel();
  const asmjit::Label leave = a.newLabel();
  for (std::size_t service = 0; service < fixtures.services.size(); ++service) {
    a.align(asmjit::AlignMode::kCode, 16);
    fixtures.services[service] = here();
    exchange(a, true);
    a.mov(rdi, taskPointer);
    a.mov(rsi, rdx);
    a.mov(rdx, at(rsp));
    a.mov(rax, toCell(environment.servers[service]));
    callAligned(a, rax);
    exchange(a, false);
    a.cmp(rax, answer::leave);
    if (service == static_cast<std::size_t>(Service::Throw)) {
      a.je(leave);
      a.mov(rsp, at(taskPointer, inTask::handlerFrame));
      a.jmp(rax);
    } else {
      a.jae(elsewhere);
      a.ret();
    }
  }
  stubs.link = fixtures.services[static_cast<std::size_t>(Service::Link)];

  a.bind(elsewhere);
  a.je(leave);
  a.jmp(rax);
  a.bind(leave);
  a.mov(rsp, entryFrame);
  a.jmp(exit);
}

} // namespace boreal::native::x86_64
